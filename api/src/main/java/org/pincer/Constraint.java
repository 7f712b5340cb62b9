package org.pincer;

import java.util.List;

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
