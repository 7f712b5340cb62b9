package org.pincer;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pincer.model.tree.Functions;

/**
 * A real function of a model's variables. It is immutable, and may be used in many places.
 *
 * <p>A {@code double} means exactly its binary value: {@code 0.1} is a little more than a tenth.
 * {@link #decimal} gives an exact decimal. A point where a function is undefined is no solution.
 *
 * <p>Operations throw {@link IllegalArgumentException} for a NaN, an infinity, or variables of two
 * different models.
 */
public sealed class Expression permits Variable, BoundName, State {
  /** The exact number pi. */
  public static final Expression PI = new Expression("pi", null);

  /** The exact base of the natural logarithm. */
  public static final Expression E = new Expression("e", null);

  /** Beyond this, exact arithmetic on a constant would take too long. */
  private static final int LARGEST_SCALE = 100_000;

  /** The symbol of a Prolog list. */
  static final String LIST = "[]";

  /** The Prolog text of a leaf, or the name of a function. */
  final String symbol;

  final List<Expression> arguments;

  /** The model of its variables, or null for a constant. */
  final @Nullable Model model;

  /** The bound names and states in it that nothing in it binds. */
  private final Set<Expression> free;

  Expression(String leaf, @Nullable Model model) {
    this(leaf, List.of(), model, Set.of());
  }

  private Expression(
      String function, List<Expression> arguments, @Nullable Model model, Set<Expression> free) {
    this.symbol = function;
    this.arguments = arguments;
    this.model = model;
    this.free = free;
  }

  Set<Expression> free() {
    return free;
  }

  /** A function of any arguments, in which it binds some names. */
  static Expression call(
      String function, List<Expression> arguments, Collection<? extends Expression> bound) {
    Model model = null;
    Set<Expression> free = new LinkedHashSet<>();
    for (Expression argument : arguments) {
      if (model == null) {
        model = argument.model;
      } else {
        model.checkOwns(argument);
      }
      free.addAll(argument.free());
    }
    bound.forEach(free::remove);
    return new Expression(function, arguments, model, free.isEmpty() ? Set.of() : free);
  }

  static Expression list(List<Expression> items) {
    return call(LIST, items, List.of());
  }

  final Expression apply(String function) {
    return new Expression(function, List.of(this), model, free());
  }

  final Expression apply(String function, Expression other) {
    return call(function, List.of(this, other), List.of());
  }

  /** Returns the constant that is exactly this double. */
  public static Expression of(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(value + " is not a real number");
    }
    return of(new BigDecimal(value));
  }

  /** Returns the constant that is exactly this decimal. */
  public static Expression of(BigDecimal value) {
    if (Math.abs((long) value.scale()) > LARGEST_SCALE) {
      throw new IllegalArgumentException("the exponent of " + value + " is too large");
    }
    BigDecimal brief = value.stripTrailingZeros();
    String numeral = brief.scale() <= 0 ? brief.toBigInteger().toString() : brief.toPlainString();
    return new Expression(numeral, null);
  }

  /**
   * Returns the constant that is exactly this decimal, such as {@code "0.1"} or {@code "6.02e23"}.
   *
   * @throws NumberFormatException if the text is no decimal
   */
  public static Expression decimal(String text) {
    return of(new BigDecimal(text));
  }

  /** Returns the sum of the terms, which is 0 if there are none. */
  public static Expression sum(Expression... terms) {
    return sum(List.of(terms));
  }

  /** Returns the sum of the terms, which is 0 if there are none. */
  public static Expression sum(List<? extends Expression> terms) {
    return terms.isEmpty() ? of(0) : joined("+", List.copyOf(terms));
  }

  /** Returns the sum of a term for each index from 0 up to, but not including, the count. */
  public static Expression sum(int count, IntFunction<? extends Expression> term) {
    return sum(IntStream.range(0, count).mapToObj(term).toList());
  }

  /** Returns the product of the factors, which is 1 if there are none. */
  public static Expression product(Expression... factors) {
    return product(List.of(factors));
  }

  /** Returns the product of the factors, which is 1 if there are none. */
  public static Expression product(List<? extends Expression> factors) {
    return factors.isEmpty() ? of(1) : joined("*", List.copyOf(factors));
  }

  /** Returns the product of a factor for each index from 0 up to, but not including, the count. */
  public static Expression product(int count, IntFunction<? extends Expression> factor) {
    return product(IntStream.range(0, count).mapToObj(factor).toList());
  }

  /**
   * Returns the integral of a function from low to high.
   *
   * @param name what the variable of integration is called when this is printed
   * @param integrand is called once, with that variable, which has no meaning outside it
   * @throws IllegalArgumentException unless the ends are finite and in order
   */
  public static Expression integral(
      String name, double low, double high, Function<Expression, Expression> integrand) {
    BoundName.checkRange(name, low, high);
    return integral(name, of(low), of(high), integrand);
  }

  /** Returns the integral of a function between two ends, which may hold variables. */
  public static Expression integral(
      String name, Expression low, Expression high, Function<Expression, Expression> integrand) {
    BoundName variable = new BoundName(name);
    return call(
        "integral",
        List.of(variable.over(low, high), integrand.apply(variable)),
        List.of(variable));
  }

  /** One term or more in a balanced tree, so that a long list is not a deep one. */
  static Expression joined(String operator, List<? extends Expression> terms) {
    int half = (terms.size() + 1) / 2;
    return terms.size() == 1
        ? terms.get(0)
        : joined(operator, terms.subList(0, half))
            .apply(operator, joined(operator, terms.subList(half, terms.size())));
  }

  /** Returns the sum. */
  public final Expression plus(Expression other) {
    return apply("+", other);
  }

  /** Returns the sum. */
  public final Expression plus(double other) {
    return plus(of(other));
  }

  /** Returns the difference. */
  public final Expression minus(Expression other) {
    return apply("-", other);
  }

  /** Returns the difference. */
  public final Expression minus(double other) {
    return minus(of(other));
  }

  /** Returns the product. */
  public final Expression times(Expression other) {
    return apply("*", other);
  }

  /** Returns the product. */
  public final Expression times(double other) {
    return times(of(other));
  }

  /** Returns the quotient, which is undefined where the divisor is 0. */
  public final Expression div(Expression other) {
    return apply("/", other);
  }

  /** Returns the quotient, which is undefined where the divisor is 0. */
  public final Expression div(double other) {
    return div(of(other));
  }

  /** Returns the power. A negative base needs an exponent that is an integer constant. */
  public final Expression pow(Expression other) {
    return apply("^", other);
  }

  /** Returns the power. A negative base needs an exponent that is an integer constant. */
  public final Expression pow(double other) {
    return pow(of(other));
  }

  /** Returns the lesser of the two. */
  public final Expression min(Expression other) {
    return apply("min", other);
  }

  /** Returns the lesser of the two. */
  public final Expression min(double other) {
    return min(of(other));
  }

  /** Returns the least of this and the others. */
  public final Expression min(Expression... others) {
    Expression result = this;
    for (Expression other : others) {
      result = result.min(other);
    }
    return result;
  }

  /** Returns the greater of the two. */
  public final Expression max(Expression other) {
    return apply("max", other);
  }

  /** Returns the greater of the two. */
  public final Expression max(double other) {
    return max(of(other));
  }

  /** Returns the greatest of this and the others. */
  public final Expression max(Expression... others) {
    Expression result = this;
    for (Expression other : others) {
      result = result.max(other);
    }
    return result;
  }

  /** Returns the negation. */
  public final Expression negate() {
    return apply("-");
  }

  /** Returns the absolute value. */
  public final Expression abs() {
    return apply("abs");
  }

  /** Returns the sign: -1, 0 or 1. */
  public final Expression sign() {
    return apply("sgn");
  }

  /** Returns the square root. */
  public final Expression sqrt() {
    return apply("sqrt");
  }

  /** Returns the exponential. */
  public final Expression exp() {
    return apply("exp");
  }

  /** Returns the natural logarithm. */
  public final Expression log() {
    return apply("log");
  }

  /** Returns the sine of an angle in radians. */
  public final Expression sin() {
    return apply("sin");
  }

  /** Returns the cosine of an angle in radians. */
  public final Expression cos() {
    return apply("cos");
  }

  /** Returns the tangent of an angle in radians. */
  public final Expression tan() {
    return apply("tan");
  }

  /** Returns the inverse sine. */
  public final Expression asin() {
    return apply("asin");
  }

  /** Returns the inverse cosine. */
  public final Expression acos() {
    return apply("acos");
  }

  /** Returns the inverse tangent. */
  public final Expression atan() {
    return apply("atan");
  }

  /** Returns the hyperbolic sine. */
  public final Expression sinh() {
    return apply("sinh");
  }

  /** Returns the hyperbolic cosine. */
  public final Expression cosh() {
    return apply("cosh");
  }

  /** Returns the hyperbolic tangent. */
  public final Expression tanh() {
    return apply("tanh");
  }

  /** Returns the inverse hyperbolic sine. */
  public final Expression asinh() {
    return apply("asinh");
  }

  /** Returns the inverse hyperbolic cosine. */
  public final Expression acosh() {
    return apply("acosh");
  }

  /** Returns the inverse hyperbolic tangent. */
  public final Expression atanh() {
    return apply("atanh");
  }

  /** Returns the natural logarithm, as {@link #log} does. */
  public final Expression ln() {
    return apply("log");
  }

  /** Returns the logarithm to base 2. */
  public final Expression log2() {
    return apply("log2");
  }

  /** Returns the logarithm to base 10. */
  public final Expression log10() {
    return apply("log10");
  }

  /** Returns log(1 + this), with no loss of digits near 0. */
  public final Expression log1p() {
    return apply("log1p");
  }

  /** Returns exp(this) - 1, with no loss of digits near 0. */
  public final Expression expm1() {
    return apply("expm1");
  }

  /** Returns the cube root, which has the sign of this. */
  public final Expression cbrt() {
    return apply("cbrt");
  }

  /** Returns the cotangent of an angle in radians. */
  public final Expression cot() {
    return apply("cot");
  }

  /** Returns the greatest integer that is not above this. */
  public final Expression floor() {
    return apply("floor");
  }

  /** Returns the least integer that is not below this. */
  public final Expression ceil() {
    return apply("ceil");
  }

  /** Returns this - other * floor(this / other). */
  public final Expression mod(Expression other) {
    return apply("mod", other);
  }

  /** Returns this - other * floor(this / other). */
  public final Expression mod(double other) {
    return mod(of(other));
  }

  /** Returns the square root of the sum of the two squares. */
  public final Expression hypot(Expression other) {
    return apply("hypot", other);
  }

  /** Returns the square root of the sum of the two squares. */
  public final Expression hypot(double other) {
    return hypot(of(other));
  }

  /** Returns the angle of the point (x, this), above -pi and up to pi. The origin has none. */
  public final Expression atan2(Expression x) {
    return apply("atan2", x);
  }

  /** Returns the angle of the point (x, this), above -pi and up to pi. The origin has none. */
  public final Expression atan2(double x) {
    return atan2(of(x));
  }

  /** Returns the error function. */
  public final Expression erf() {
    return apply("erf");
  }

  /** Returns 1 - erf(this), with no loss of digits for a large argument. */
  public final Expression erfc() {
    return apply("erfc");
  }

  /** Returns the gamma function, which has no value at 0 and the negative integers. */
  public final Expression gamma() {
    return apply("gamma");
  }

  /** Returns the logarithm of the absolute value of the gamma function. */
  public final Expression lgamma() {
    return apply("lgamma");
  }

  /**
   * Returns the Bessel function of the first kind.
   *
   * @throws IllegalArgumentException unless the order is from -100000 to 100000
   */
  public final Expression besselj(int order) {
    if (Math.abs((long) order) > Functions.HIGHEST_ORDER) {
      throw new IllegalArgumentException("the order " + order + " is too large");
    }
    return of(order).apply("besselj", this);
  }

  /** Returns the constraint that this equals the other. */
  public final Constraint eq(Expression other) {
    return new Constraint(apply("=", other));
  }

  /** Returns the constraint that this equals the other. */
  public final Constraint eq(double other) {
    return eq(of(other));
  }

  /** Returns the constraint that this differs from the other. */
  public final Constraint ne(Expression other) {
    return new Constraint(apply("<>", other));
  }

  /** Returns the constraint that this differs from the other. */
  public final Constraint ne(double other) {
    return ne(of(other));
  }

  /** Returns the constraint that this is at most the other. */
  public final Constraint le(Expression other) {
    return new Constraint(apply("=<", other));
  }

  /** Returns the constraint that this is at most the other. */
  public final Constraint le(double other) {
    return le(of(other));
  }

  /** Returns the constraint that this is at least the other. */
  public final Constraint ge(Expression other) {
    return new Constraint(apply(">=", other));
  }

  /** Returns the constraint that this is at least the other. */
  public final Constraint ge(double other) {
    return ge(of(other));
  }

  /** Returns the constraint that this is less than the other. */
  public final Constraint lt(Expression other) {
    return new Constraint(apply("<", other));
  }

  /** Returns the constraint that this is less than the other. */
  public final Constraint lt(double other) {
    return lt(of(other));
  }

  /** Returns the constraint that this is greater than the other. */
  public final Constraint gt(Expression other) {
    return new Constraint(apply(">", other));
  }

  /** Returns the constraint that this is greater than the other. */
  public final Constraint gt(double other) {
    return gt(of(other));
  }

  /**
   * Returns the expression in the usual notation, with "..." for parts of a very large one. A
   * double is shown by a short decimal that rounds to it.
   */
  @Override
  public String toString() {
    return ExpressionText.of(this);
  }
}
