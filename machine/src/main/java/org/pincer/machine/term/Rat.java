package org.pincer.machine.term;

import java.math.BigDecimal;
import java.math.BigInteger;

/** A fraction in lowest terms, with a denominator above 1. */
public class Rat extends Term {
  /** More bits than a double has, so that a quotient with a sticky last bit rounds correctly. */
  private static final int QUOTIENT_BITS = 62;

  public final BigInteger numerator;
  public final BigInteger denominator;

  private Rat(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  Rat(Rat number) {
    this(number.numerator, number.denominator);
  }

  /** The quotient, as an integer if it is whole. */
  public static Term of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw PrologError.simple(
          "evaluation_error", numerator.signum() == 0 ? "undefined" : "zero_divisor");
    }
    BigInteger common = numerator.gcd(denominator);
    common = denominator.signum() < 0 ? common.negate() : common;
    return denominator.equals(common)
        ? new Int(numerator.divide(common))
        : new Rat(numerator.divide(common), denominator.divide(common));
  }

  /** The exact value of a float. */
  public static Term of(double value) {
    if (!Double.isFinite(value)) {
      throw PrologError.simple("evaluation_error", "undefined");
    }
    BigDecimal exact = new BigDecimal(value);
    return of(exact.unscaledValue(), BigInteger.TEN.pow(exact.scale()));
  }

  public static BigInteger numerator(Term number) {
    return number instanceof Rat fraction ? fraction.numerator : whole(number);
  }

  public static BigInteger denominator(Term number) {
    if (number instanceof Rat fraction) {
      return fraction.denominator;
    }
    whole(number);
    return BigInteger.ONE;
  }

  private static BigInteger whole(Term number) {
    if (number instanceof Int whole) {
      return whole.big();
    }
    throw PrologError.type("rational", number);
  }

  /** Compares two integers or fractions. */
  public static int compare(Term a, Term b) {
    return numerator(a).multiply(denominator(b)).compareTo(numerator(b).multiply(denominator(a)));
  }

  public double toDouble() {
    int shift = QUOTIENT_BITS + denominator.bitLength() - numerator.bitLength();
    BigInteger[] parts =
        numerator
            .abs()
            .shiftLeft(Math.max(0, shift))
            .divideAndRemainder(denominator.shiftLeft(Math.max(0, -shift)));
    BigInteger sticky = parts[1].signum() == 0 ? parts[0] : parts[0].setBit(0);
    return numerator.signum() * Math.scalb(sticky.doubleValue(), -shift);
  }

  @Override
  public final boolean equals(Object other) {
    return other instanceof Rat fraction
        && fraction.numerator.equals(numerator)
        && fraction.denominator.equals(denominator);
  }

  @Override
  public final int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }

  @Override
  public String toString() {
    return numerator + "r" + denominator;
  }
}
