package org.pincer.model.rp;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** A fraction in lowest terms, for indices: rounding must not pick a neighbouring element. */
record Fraction(BigInteger top, BigInteger bottom) {
  /** Far beyond any index, and short enough that a tower of powers is given up at once. */
  private static final int MOST_BITS = 512;

  static Fraction of(long whole) {
    return new Fraction(BigInteger.valueOf(whole), BigInteger.ONE);
  }

  static @Nullable Fraction of(BigDecimal decimal) {
    int scale = decimal.scale();
    if (Math.abs(scale) > MOST_BITS) {
      return null;
    }
    BigInteger power = BigInteger.TEN.pow(Math.abs(scale));
    return scale > 0
        ? reduced(decimal.unscaledValue(), power)
        : reduced(decimal.unscaledValue().multiply(power), BigInteger.ONE);
  }

  private static @Nullable Fraction reduced(BigInteger top, BigInteger bottom) {
    if (bottom.signum() == 0 || top.bitLength() + bottom.bitLength() > MOST_BITS) {
      return null;
    }
    if (bottom.equals(BigInteger.ONE)) {
      return new Fraction(top, bottom);
    }
    BigInteger common = top.gcd(bottom).multiply(BigInteger.valueOf(bottom.signum()));
    return new Fraction(top.divide(common), bottom.divide(common));
  }

  boolean isWhole() {
    return bottom.equals(BigInteger.ONE);
  }

  /** A function of this number; null if its value is no fraction that is simple to find. */
  @Nullable Fraction apply(String function) {
    return switch (function) {
      case "-" -> new Fraction(top.negate(), bottom);
      case "abs" -> new Fraction(top.abs(), bottom);
      case "sgn" -> of(top.signum());
      case "floor" -> reduced(quotient(top, bottom, RoundingMode.FLOOR), BigInteger.ONE);
      case "ceil" -> reduced(quotient(top, bottom, RoundingMode.CEILING), BigInteger.ONE);
      case "sqrt" ->
          isWhole() && top.signum() >= 0 && top.sqrt().pow(2).equals(top)
              ? new Fraction(top.sqrt(), bottom)
              : null;
      default -> null;
    };
  }

  /** Likewise, with a second argument. */
  @Nullable Fraction apply(String function, Fraction other) {
    BigInteger a = top.multiply(other.bottom);
    BigInteger b = other.top.multiply(bottom);
    BigInteger common = bottom.multiply(other.bottom);
    return switch (function) {
      case "+" -> reduced(a.add(b), common);
      case "-" -> reduced(a.subtract(b), common);
      case "*" -> reduced(top.multiply(other.top), common);
      case "/" -> reduced(a, b);
      case "min" -> a.compareTo(b) <= 0 ? this : other;
      case "max" -> a.compareTo(b) >= 0 ? this : other;
      case "mod" ->
          b.signum() == 0
              ? null
              : reduced(a.subtract(b.multiply(quotient(a, b, RoundingMode.FLOOR))), common);
      case "^" -> other.isWhole() ? power(other.top) : null;
      default -> null;
    };
  }

  private @Nullable Fraction power(BigInteger exponent) {
    boolean staysSmall = isWhole() && top.abs().bitLength() <= 1;
    if (exponent.abs().doubleValue() > (staysSmall ? Integer.MAX_VALUE : MOST_BITS)) {
      return null;
    }
    int n = exponent.abs().intValue();
    return exponent.signum() < 0
        ? reduced(bottom.pow(n), top.pow(n))
        : reduced(top.pow(n), bottom.pow(n));
  }

  private static BigInteger quotient(BigInteger a, BigInteger b, RoundingMode mode) {
    return new BigDecimal(a).divide(new BigDecimal(b), 0, mode).toBigInteger();
  }
}
