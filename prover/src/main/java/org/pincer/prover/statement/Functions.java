package org.pincer.prover.statement;

import static org.pincer.checker.Arithmetic.ABS;
import static org.pincer.checker.Arithmetic.ADD;
import static org.pincer.checker.Arithmetic.DIVIDE;
import static org.pincer.checker.Arithmetic.FLOOR;
import static org.pincer.checker.Arithmetic.MAX;
import static org.pincer.checker.Arithmetic.MIN;
import static org.pincer.checker.Arithmetic.MULTIPLY;
import static org.pincer.checker.Arithmetic.NEGATE;
import static org.pincer.checker.Arithmetic.POW;
import static org.pincer.checker.Arithmetic.POWER;
import static org.pincer.checker.Arithmetic.SUBTRACT;
import static org.pincer.checker.Increasing.ASIN;
import static org.pincer.checker.Increasing.ASINH;
import static org.pincer.checker.Increasing.ATAN;
import static org.pincer.checker.Increasing.LOG;
import static org.pincer.checker.Increasing.SINH;
import static org.pincer.checker.Increasing.SQRT;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.pincer.checker.Box;
import org.pincer.checker.Comparison;
import org.pincer.checker.Evaluation;
import org.pincer.checker.Increasing;
import org.pincer.checker.Interval;
import org.pincer.checker.Periodic;
import org.pincer.checker.Rational;
import org.pincer.checker.Statement;

/** Writes each function in the checker's few operations, with the same values and domain. */
final class Functions {
  private final Nodes nodes;

  Functions(Nodes nodes) {
    this.nodes = nodes;
  }

  int of(String name, int x) {
    return switch (name) {
      case "+" -> x;
      case "-", "neg" -> nodes.apply(NEGATE, x);
      case "abs" -> nodes.apply(ABS, x);
      case "floor" -> nodes.apply(FLOOR, x);
      case "sin", "cos", "tan" -> nodes.apply(Periodic.valueOf(name.toUpperCase(Locale.ROOT)), x);
      case "sqrt",
          "exp",
          "log",
          "expm1",
          "log1p",
          "asin",
          "atan",
          "sinh",
          "tanh",
          "asinh",
          "atanh" ->
          nodes.apply(Increasing.valueOf(name.toUpperCase(Locale.ROOT)), x);
      case "sqr" -> square(x);
      case "ceil" -> of("-", of("floor", of("-", x)));
      case "sgn" -> withDomainOf(x, sign(x));
      case "ln" -> of("log", x);
      case "log2", "log10" -> {
        int base = nodes.number(name.equals("log2") ? 2 : 10);
        yield nodes.apply(DIVIDE, of("log", x), nodes.apply(LOG, base));
      }
      case "cot" -> nodes.apply(DIVIDE, of("cos", x), of("sin", x));
      case "cbrt" -> of("oddpow", x, nodes.number(Rational.ONE.over(Rational.of(3))));
      // The formulas for half an angle hold x only once, so they lose nothing in intervals.
      case "acos" -> twice(nodes.apply(ASIN, rootOfHalf(nodes.apply(SUBTRACT, one(), x))));
      case "acosh" -> twice(nodes.apply(ASINH, rootOfHalf(nodes.apply(SUBTRACT, x, one()))));
      case "cosh" -> nodes.apply(ADD, one(), twice(square(nodes.apply(SINH, half(x)))));
      case "sin2pi", "cos2pi", "tan2pi" ->
          of(name.substring(0, 3), nodes.apply(MULTIPLY, twice(nodes.pi()), x));
      case "pred", "succ" -> neighbour(name, x);
      default -> throw Unfinished.uncovered("the function " + name);
    };
  }

  int of(String name, int a, int b) {
    return switch (name) {
      case "+" -> nodes.apply(ADD, a, b);
      case "-" -> nodes.apply(SUBTRACT, a, b);
      case "*" -> nodes.apply(MULTIPLY, a, b);
      case "/" -> nodes.apply(DIVIDE, a, b);
      case "min" -> nodes.apply(MIN, a, b);
      case "max" -> nodes.apply(MAX, a, b);
      case "^" -> power(a, b);
      case "$pow" -> nodes.apply(POW, a, b);
      case "evenpow" -> nodes.apply(POW, of("abs", a), b);
      case "oddpow" -> nodes.apply(MULTIPLY, sign(a), of("evenpow", a, b));
      case "hypot" -> nodes.apply(SQRT, nodes.apply(ADD, square(a), square(b)));
      case "mod" -> of("-", a, of("*", b, of("floor", of("/", a, b))));
      case "atan2" -> angle(a, b);
      default -> throw Unfinished.uncovered("the function " + name);
    };
  }

  private int one() {
    return nodes.number(1);
  }

  private int square(int x) {
    return nodes.apply(POWER, x, nodes.number(2));
  }

  private int twice(int x) {
    return nodes.apply(MULTIPLY, nodes.number(2), x);
  }

  private int half(int x) {
    return nodes.apply(DIVIDE, x, nodes.number(2));
  }

  private int rootOfHalf(int x) {
    return nodes.apply(SQRT, half(x));
  }

  /** It is 0 where x has no value. */
  private int sign(int x) {
    return of("-", nodes.apply(Comparison.ABOVE, x), nodes.apply(Comparison.BELOW, x));
  }

  /** A value, but none where x has none. */
  private int withDomainOf(int x, int value) {
    return of("+", value, of("*", nodes.number(0), x));
  }

  /**
   * atan(y/x) and perhaps half a turn, or where the angle is steep, atan(-x/y) and a quarter turn.
   * The formulas change at a slope that no simple point has, and neither has a value at the origin.
   */
  private int angle(int y, int x) {
    int steep =
        nodes.apply(
            Comparison.ABOVE, of("-", of("*", nodes.pi(), of("abs", y)), twice(of("abs", x))));
    int flat = of("-", one(), steep);
    int above = of("-", of("*", flat, y), of("*", steep, x));
    int below = of("+", of("*", flat, x), of("*", steep, y));
    int turns = of("+", half(steep), of("*", flat, nodes.apply(Comparison.BELOW, x)));
    int side = of("-", one(), twice(nodes.apply(Comparison.BELOW, y)));
    return of(
        "+", nodes.apply(ATAN, of("/", above, below)), of("*", of("*", turns, side), nodes.pi()));
  }

  /** A negative base needs a constant whole exponent. */
  private int power(int base, int exponent) {
    Rational exact = nodes.value(exponent);
    BitSet parts = exact == null ? Nodes.cone(nodes.statement, List.of(exponent)) : new BitSet();
    if (parts.nextSetBit(0) >= nodes.statement.variables()) {
      Statement alone = new Statement();
      int root = Nodes.copy(nodes.statement, parts, alone).applyAsInt(exponent);
      Evaluation constants = new Evaluation(new Box(alone)).run();
      exact = constants.exact(root).orElse(null);
      if (exact == null && !constants.box.range(root).whole().isEmpty()) {
        throw Unfinished.uncovered("an exponent that may or may not be whole");
      }
    }
    if (exact == null || !exact.isWhole()) {
      return nodes.apply(POW, base, exponent);
    }
    double n = exact.numerator().abs().doubleValue();
    if (n > Statement.EXPONENTS.hi) {
      throw Unfinished.uncovered("whole exponents above 1000000000");
    }
    int size =
        n == 0
            ? withDomainOf(base, one())
            : n == 1 ? base : nodes.apply(POWER, base, nodes.number(n));
    return exact.signum() < 0 ? of("/", one(), size) : size;
  }

  /** The float before the one at or below a number, or after the one at or above it. */
  private int neighbour(String name, int x) {
    Rational value = nodes.value(x);
    Interval floats = value == null ? Interval.ALL : value.enclosure();
    double next = name.equals("pred") ? Math.nextDown(floats.lo) : Math.nextUp(floats.hi);
    if (Double.isInfinite(next)) {
      throw Unfinished.uncovered("pred or succ of a number that is irrational or huge");
    }
    return nodes.number(next);
  }
}
