package org.pincer.checker;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pincer.checker.Texts.show;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The operations in long decimals, from their definitions. */
final class Oracle {
  static final MathContext DIGITS = new MathContext(50);

  private Oracle() {}

  static boolean isDefined(String symbol, double x, double y) {
    return switch (symbol) {
      case "/" -> y != 0;
      case "pow" -> x > 0 || (x == 0 && y > 0);
      case "sqrt" -> x >= 0;
      case "log" -> x > 0;
      case "log1p" -> x > -1;
      case "asin" -> Math.abs(x) <= 1;
      case "atanh" -> Math.abs(x) < 1;
      default -> true;
    };
  }

  static BigDecimal value(String symbol, double first, double second) {
    BigDecimal x = new BigDecimal(first);
    BigDecimal y = new BigDecimal(second);
    return switch (symbol) {
      case "+" -> x.add(y);
      case "-" -> x.subtract(y);
      case "*" -> x.multiply(y);
      case "/" -> x.divide(y, new MathContext(80));
      case "^" -> x.pow((int) second);
      case "pow" -> first == 0 ? x : BigDecimalMath.pow(x, y, DIGITS);
      case "min" -> x.min(y);
      case "max" -> x.max(y);
      case "neg" -> x.negate();
      case "abs" -> x.abs();
      case "floor" -> x.setScale(0, RoundingMode.FLOOR);
      case "sqrt" -> x.sqrt(DIGITS);
      case "exp" -> BigDecimalMath.exp(x, DIGITS);
      case "expm1" -> BigDecimalMath.exp(x, DIGITS).subtract(BigDecimal.ONE);
      case "log" -> BigDecimalMath.log(x, DIGITS);
      case "log1p" -> BigDecimalMath.log(x.add(BigDecimal.ONE), DIGITS);
      case "sin" -> BigDecimalMath.sin(reduced(x), DIGITS);
      case "cos" -> BigDecimalMath.cos(reduced(x), DIGITS);
      case "tan" -> BigDecimalMath.tan(reduced(x), DIGITS);
      case "asin" -> BigDecimalMath.asin(x, DIGITS);
      case "atan" -> BigDecimalMath.atan(x, DIGITS);
      case "sinh" -> BigDecimalMath.sinh(x, DIGITS);
      case "tanh" -> BigDecimalMath.tanh(x, DIGITS);
      case "asinh" -> BigDecimalMath.asinh(x, DIGITS);
      case "atanh" -> BigDecimalMath.atanh(x, DIGITS);
      default -> throw new IllegalArgumentException(symbol);
    };
  }

  private static BigDecimal reduced(BigDecimal x) {
    return x.remainder(BigDecimalMath.pi(new MathContext(80)).multiply(BigDecimal.valueOf(2)));
  }

  static void assertHolds(Interval x, BigDecimal value, String what) {
    assertTrue(
        (x.lo == -Interval.INFINITY || new BigDecimal(x.lo).compareTo(value) <= 0)
            && (x.hi == Interval.INFINITY || new BigDecimal(x.hi).compareTo(value) >= 0),
        () -> what + ": " + value + " is not in " + show(x));
  }
}
