package org.pincer.checker;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;

/** A fraction in lowest terms, with a positive denominator. */
public record Rational(BigInteger numerator, BigInteger denominator) {
  public static final Rational ZERO = of(0);
  public static final Rational ONE = of(1);

  /** Longer fractions are left to intervals, so that no one step takes long. */
  public static final int MOST_BITS = 16_384;

  private static final Pattern NUMERAL =
      Pattern.compile("-?[0-9]+(/0*[1-9][0-9]*|(\\.[0-9]+)?(e[-+]?[0-3]?[0-9]{1,3})?)");

  public Rational {
    BigInteger common = numerator.gcd(denominator);
    common = denominator.signum() < 0 ? common.negate() : common;
    numerator = numerator.divide(common);
    denominator = denominator.divide(common);
  }

  /** The exact value of a finite float. */
  public static Rational of(double x) {
    int shift = 52 - Math.getExponent(x);
    BigInteger digits = BigInteger.valueOf((long) Math.scalb(x, shift));
    return new Rational(
        digits.shiftLeft(Math.max(0, -shift)), BigInteger.ONE.shiftLeft(Math.max(0, shift)));
  }

  public static Rational of(BigDecimal x) {
    BigDecimal plain = x.setScale(Math.max(0, x.scale()));
    return new Rational(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale()));
  }

  /** Reads a fraction such as -1/3, or a decimal such as 1.5e-7. */
  public static Rational parse(String text) {
    Refusal.damagedUnless(NUMERAL.matcher(text).matches(), "expected a decimal or a fraction");
    String[] parts = text.split("/", 2);
    return parts.length == 1
        ? of(new BigDecimal(text))
        : new Rational(new BigInteger(parts[0]), new BigInteger(parts[1]));
  }

  public int signum() {
    return numerator.signum();
  }

  public boolean isWhole() {
    return denominator.equals(BigInteger.ONE);
  }

  public int bits() {
    return Math.max(numerator.bitLength(), denominator.bitLength());
  }

  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  public Rational plus(Rational b) {
    return new Rational(
        numerator.multiply(b.denominator).add(b.numerator.multiply(denominator)),
        denominator.multiply(b.denominator));
  }

  public Rational times(Rational b) {
    return new Rational(numerator.multiply(b.numerator), denominator.multiply(b.denominator));
  }

  /** The divisor must not be 0. */
  public Rational over(Rational b) {
    return new Rational(numerator.multiply(b.denominator), denominator.multiply(b.numerator));
  }

  public Rational power(int n) {
    return new Rational(numerator.pow(n), denominator.pow(n));
  }

  public Rational floor() {
    return new Rational(numerator.subtract(numerator.mod(denominator)), denominator);
  }

  public boolean isBelow(Rational b) {
    return numerator.multiply(b.denominator).compareTo(b.numerator.multiply(denominator)) < 0;
  }

  /** The narrowest interval of floats that holds it. */
  public Interval enclosure() {
    if (signum() < 0) {
      return negate().enclosure().negate();
    }
    // This many binary places give 53 or 54 digits, or reach the last place of any float.
    int places = Math.min(1074, 53 + denominator.bitLength() - numerator.bitLength());
    BigInteger[] division =
        numerator
            .shiftLeft(Math.max(0, places))
            .divideAndRemainder(denominator.shiftLeft(Math.max(0, -places)));
    long digits = division[0].longValueExact();
    long kept = digits < 1L << 53 ? digits : digits & ~1;
    double lo = Math.scalb((double) kept, -places);
    boolean exact = kept == digits && division[1].signum() == 0;
    return lo == Interval.INFINITY
        ? new Interval(Double.MAX_VALUE, lo)
        : new Interval(lo, exact ? lo : Math.nextUp(lo));
  }

  /** A decimal if it is one, and otherwise a fraction. */
  @Override
  public String toString() {
    // A decimal has a denominator of 2^a 5^b, and each factor 5 adds log2(5) bits to it.
    int twos = denominator.getLowestSetBit();
    int places = Math.max(twos, (int) ((denominator.bitLength() - twos) / 2.321928094887362));
    BigInteger[] digits =
        BigInteger.TEN.pow(places).multiply(numerator).divideAndRemainder(denominator);
    return digits[1].signum() == 0
        ? new BigDecimal(digits[0], places).toString().replace('E', 'e')
        : numerator + "/" + denominator;
  }

  // The generated methods of a record take long to start.

  @Override
  public boolean equals(Object other) {
    return other instanceof Rational b
        && numerator.equals(b.numerator)
        && denominator.equals(b.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }
}
