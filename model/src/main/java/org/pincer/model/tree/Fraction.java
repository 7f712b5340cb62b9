package org.pincer.model.tree;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A small rational number in lowest terms, so that an index such as n/3*3 is exactly whole. */
public record Fraction(BigInteger numerator, BigInteger denominator) {
  /** Ample for any index, and it keeps each operation cheap. Larger values stay formulas. */
  private static final int MOST_BITS = 128;

  /** Fewer decimal digits than that many bits hold. */
  private static final int MOST_DIGITS = 38;

  public static Fraction of(long whole) {
    return whole(BigInteger.valueOf(whole));
  }

  public static @Nullable Fraction parse(String decimal) {
    if (decimal.length() > MOST_DIGITS) {
      return null;
    }
    BigDecimal value = new BigDecimal(decimal);
    if (Math.abs(value.scale()) > MOST_DIGITS) {
      return null;
    }
    BigDecimal plain = value.setScale(Math.max(0, value.scale()));
    return reduced(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale()));
  }

  private static Fraction whole(BigInteger value) {
    return new Fraction(value, BigInteger.ONE);
  }

  private static @Nullable Fraction reduced(BigInteger above, BigInteger below) {
    if (below.signum() == 0 || Math.max(above.bitLength(), below.bitLength()) > MOST_BITS) {
      return null;
    }
    if (below.equals(BigInteger.ONE)) {
      return whole(above);
    }
    BigInteger common = below.signum() < 0 ? above.gcd(below).negate() : above.gcd(below);
    return new Fraction(above.divide(common), below.divide(common));
  }

  public boolean isWhole() {
    return denominator.equals(BigInteger.ONE);
  }

  /** The value of a function of {}, or null if it is undefined, large or not plainly rational. */
  public @Nullable Fraction apply(String function) {
    return switch (function) {
      case "-" -> new Fraction(numerator.negate(), denominator);
      case "abs" -> new Fraction(numerator.abs(), denominator);
      case "sgn" -> of(numerator.signum());
      case "floor" -> whole(floor(numerator));
      case "ceil" -> whole(floor(numerator.negate()).negate());
      case "sqrt" ->
          isWhole() && numerator.signum() >= 0 && numerator.sqrt().pow(2).equals(numerator)
              ? whole(numerator.sqrt())
              : null;
      default -> null;
    };
  }

  /** Likewise, with this as the first of two arguments. */
  public @Nullable Fraction apply(String function, Fraction other) {
    BigInteger left = numerator.multiply(other.denominator);
    BigInteger right = other.numerator.multiply(denominator);
    BigInteger below = denominator.multiply(other.denominator);
    return switch (function) {
      case "+" -> reduced(left.add(right), below);
      case "-" -> reduced(left.subtract(right), below);
      case "*" -> reduced(numerator.multiply(other.numerator), below);
      case "/" -> reduced(left, right);
      case "^" -> power(other);
      case "mod" -> right.signum() == 0 ? null : reduced(modulo(left, right), below);
      case "min" -> left.compareTo(right) <= 0 ? this : other;
      case "max" -> left.compareTo(right) >= 0 ? this : other;
      default -> null;
    };
  }

  /** It has the sign of the divisor. */
  private static BigInteger modulo(BigInteger a, BigInteger b) {
    return b.signum() > 0 ? a.mod(b) : a.negate().mod(b.negate()).negate();
  }

  private BigInteger floor(BigInteger above) {
    return above.subtract(above.mod(denominator)).divide(denominator);
  }

  private @Nullable Fraction power(Fraction exponent) {
    int bits = Math.max(numerator.abs().bitLength(), denominator.bitLength());
    if (!exponent.isWhole()
        || Math.abs(exponent.numerator.doubleValue()) * (bits - 1) > MOST_BITS
        || exponent.numerator.bitLength() >= Integer.SIZE - 1
        || (numerator.signum() == 0 && exponent.numerator.signum() <= 0)) {
      return null;
    }
    int times = exponent.numerator.abs().intValue();
    return exponent.numerator.signum() < 0
        ? reduced(denominator.pow(times), numerator.pow(times))
        : reduced(numerator.pow(times), denominator.pow(times));
  }
}
