package org.pincer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** An immutable condition on variables. It has no effect until {@link Model#require} takes it. */
public final class Constraint {
  final Expression truth;

  Constraint(Expression truth) {
    this.truth = truth;
  }

  /** Returns the constraint that both hold. */
  public Constraint and(Constraint other) {
    return new Constraint(truth.apply("and", other.truth));
  }

  /**
   * Returns the constraint that at least one holds. The functions of both must be defined; see
   * {@link #ifDefined}.
   */
  public Constraint or(Constraint other) {
    return new Constraint(truth.apply("or", other.truth));
  }

  /** Returns the constraint that this does not hold. Its functions must still be defined. */
  public Constraint not() {
    return new Constraint(truth.apply("not"));
  }

  /** Returns the constraint that the other holds where this does. Elsewhere it may be undefined. */
  public Constraint implies(Constraint other) {
    return new Constraint(truth.apply("guard", other.truth));
  }

  /**
   * Returns a constraint that is false where a function of this one is undefined. As one side of
   * {@link #or}, it leaves such a point to the other side.
   */
  public Constraint ifDefined() {
    return new Constraint(truth.apply("if_defined"));
  }

  /** Returns the constraint that all hold, which is true if there are none. */
  public static Constraint allOf(List<Constraint> constraints) {
    return joined("and", "true", constraints);
  }

  /** Returns the constraint that at least one holds, as by {@link #or}; false if there are none. */
  public static Constraint anyOf(List<Constraint> constraints) {
    return joined("or", "false", constraints);
  }

  /**
   * Returns the constraint that a condition holds for every real from low to high. A real at which
   * a function of the condition is undefined does not satisfy it.
   *
   * @param name what that real is called when this is printed
   * @param condition is called once, with that real, which has no meaning outside it
   * @throws IllegalArgumentException unless the ends are finite and in order
   */
  public static Constraint forall(
      String name, double low, double high, Function<Expression, Constraint> condition) {
    BoundName.checkRange(name, low, high);
    return forall(name, Expression.of(low), Expression.of(high), condition);
  }

  /** Returns the same for exact ends, which may hold variables and the reals of outer ranges. */
  public static Constraint forall(
      String name, Expression low, Expression high, Function<Expression, Constraint> condition) {
    return quantified("forall", new BoundName(name), low, high, condition);
  }

  /**
   * Returns the constraint that a condition holds for some real from low to high. That real is no
   * variable of the model, and is in no box. The arguments are as for {@link #forall(String,
   * double, double, Function)}.
   */
  public static Constraint exists(
      String name, double low, double high, Function<Expression, Constraint> condition) {
    BoundName.checkRange(name, low, high);
    return exists(name, Expression.of(low), Expression.of(high), condition);
  }

  /** Returns the same for exact ends, which may hold variables and the reals of outer ranges. */
  public static Constraint exists(
      String name, Expression low, Expression high, Function<Expression, Constraint> condition) {
    return quantified("exists", new BoundName(name), low, high, condition);
  }

  private static Constraint quantified(
      String kind,
      BoundName name,
      Expression low,
      Expression high,
      Function<Expression, Constraint> condition) {
    List<Expression> ranges = new ArrayList<>(List.of(name.over(low, high)));
    Expression body = condition.apply(name).truth;
    // One search over a box of names costs far less than a search within a search.
    if (body.symbol.equals(kind)) {
      ranges.addAll(body.arguments.get(0).arguments);
      body = body.arguments.get(1);
    }
    List<Expression> names = ranges.stream().map(range -> range.arguments.get(0)).toList();
    return new Constraint(Expression.call(kind, List.of(Expression.list(ranges), body), names));
  }

  private static Constraint joined(String operator, String ofNone, List<Constraint> constraints) {
    return new Constraint(
        constraints.isEmpty()
            ? new Expression(ofNone, null)
            : Expression.joined(operator, constraints.stream().map(each -> each.truth).toList()));
  }

  /** Returns the constraint in the usual notation. */
  @Override
  public String toString() {
    return truth.toString();
  }
}
