package org.pincer.engine.arithmetic;

import java.math.BigInteger;

/** An interval [lo, hi] / 2^BITS with whole-number bounds, rounded outward at every step. */
record Ball(BigInteger lo, BigInteger hi) {
  static final int BITS = 256;
  static final Ball ONE = of(1);

  /** Encloses x 2^shift. */
  static Ball of(double x, int shift) {
    int exponent = Math.max(Math.getExponent(x), Double.MIN_EXPONENT) - 52;
    BigInteger digits = BigInteger.valueOf((long) Math.scalb(x, -exponent));
    return new Ball(digits, digits).shifted(exponent + shift + BITS);
  }

  static Ball of(double x) {
    return of(x, 0);
  }

  /** Times 2^shift. */
  Ball shifted(int shift) {
    return new Ball(lo.shiftLeft(shift), hi.negate().shiftLeft(shift).negate());
  }

  Ball negated() {
    return new Ball(hi.negate(), lo.negate());
  }

  Ball plus(Ball other) {
    return new Ball(lo.add(other.lo), hi.add(other.hi));
  }

  Ball minus(Ball other) {
    return plus(other.negated());
  }

  Ball times(int factor) {
    BigInteger by = BigInteger.valueOf(factor);
    return factor < 0
        ? new Ball(hi.multiply(by), lo.multiply(by))
        : new Ball(lo.multiply(by), hi.multiply(by));
  }

  Ball times(Ball other) {
    if (other.lo.signum() >= 0) {
      return new Ball(
              lo.multiply(lo.signum() < 0 ? other.hi : other.lo),
              hi.multiply(hi.signum() < 0 ? other.lo : other.hi))
          .shifted(-BITS);
    }
    if (other.hi.signum() <= 0) {
      return negated().times(other.negated());
    }
    BigInteger a = lo.multiply(other.lo);
    BigInteger b = lo.multiply(other.hi);
    BigInteger c = hi.multiply(other.lo);
    BigInteger d = hi.multiply(other.hi);
    return new Ball(a.min(b).min(c.min(d)), a.max(b).max(c.max(d))).shifted(-BITS);
  }

  /** Division by an interval that excludes 0. */
  Ball over(Ball other) {
    if (other.lo.signum() != other.hi.signum() || other.lo.signum() == 0) {
      throw new ArithmeticException("the divisor holds 0");
    }
    BigInteger unit = BigInteger.ONE.shiftLeft(2 * BITS);
    return times(new Ball(unit.divide(other.hi), unit.divide(other.lo)).widened(BigInteger.ONE));
  }

  Ball over(int positive) {
    BigInteger divisor = BigInteger.valueOf(positive);
    return new Ball(lo.divide(divisor), hi.divide(divisor)).widened(BigInteger.ONE);
  }

  Ball sqrt() {
    return new Ball(
        floorRoot(lo.max(BigInteger.ZERO).shiftLeft(BITS)),
        floorRoot(hi.shiftLeft(BITS)).add(BigInteger.ONE));
  }

  /**
   * Newton's method from 50 good bits, many times quicker than BigInteger.sqrt in Java 17. From any
   * positive guess one step lands at or above the answer, and the next ones descend to it.
   */
  private static BigInteger floorRoot(BigInteger n) {
    if (n.signum() == 0) {
      return n;
    }
    int half = (n.bitLength() - 104) / 2;
    long guess = (long) Math.sqrt(n.shiftRight(2 * half).doubleValue());
    BigInteger root = BigInteger.valueOf(guess).shiftLeft(half).add(BigInteger.ONE);
    do {
      root = root.add(n.divide(root)).shiftRight(1);
    } while (root.multiply(root).compareTo(n) > 0);
    return root;
  }

  Ball widened(BigInteger by) {
    return new Ball(lo.subtract(by), hi.add(by));
  }

  BigInteger magnitude() {
    return lo.abs().max(hi.abs());
  }

  /** Whether all its numbers are smaller in size than 2^power. */
  boolean isBelow(int power) {
    return exponent() < power;
  }

  /** The greatest whole e with 2^e at most its magnitude. */
  int exponent() {
    return magnitude().bitLength() - 1 - BITS;
  }

  BigInteger width() {
    return hi.subtract(lo);
  }

  Ball lowerEnd() {
    return new Ball(lo, lo);
  }

  double roughly() {
    return Math.scalb(lo.shiftRight(BITS - 60).doubleValue(), -60);
  }

  /** Sets out to hold this times 2^shift. */
  void enclose(int shift, Interval out) {
    out.set(down(lo, shift - BITS), -down(hi.negate(), shift - BITS));
  }

  /** The greatest float that is at most digits 2^shift. */
  static double down(BigInteger digits, int shift) {
    int dropped = Math.max(digits.bitLength() - 53, -1074 - shift);
    double value = Math.scalb(digits.shiftRight(dropped).doubleValue(), shift + dropped);
    return Math.min(value, Double.MAX_VALUE);
  }
}
