package org.pincer.checker;

import static org.pincer.checker.Interval.INFINITY;
import static org.pincer.checker.Interval.ONE;

import java.util.function.IntToDoubleFunction;

/**
 * The elementary functions at one finite float, from Taylor series in interval arithmetic. In each
 * series below, the terms from the last one on add up to between 0 and 2 times that term, because
 * each is at most half of the one before. So the last coefficient is multiplied by [0, 2].
 */
final class Series {
  /** A constant as a float, and an interval for the rest. The tests derive both from series. */
  record Constant(double head, Interval tail) {
    Interval value() {
      return Interval.of(head).plus(tail);
    }

    /** x - k times the constant. The fused product yields the rounding error of k * head. */
    Interval reduce(double x, double k) {
      double product = k * head;
      Interval error = Interval.of(Math.fma(k, head, -product));
      return Interval.of(x).minus(Interval.of(product)).minus(error.plus(tail.times(k)));
    }
  }

  static final Constant HALF_PI =
      new Constant(0x1.921fb54442d18p0, new Interval(0x1.1a62633145c06p-54, 0x1.1a62633145c07p-54));
  static final Constant LOG_2 =
      new Constant(0x1.62e42fefa39efp-1, new Interval(0x1.abc9e3b39803fp-56, 0x1.abc9e3b39804p-56));

  /** The sum of z^i / (i + 1)!, for |z| up to 1/2. */
  private static final Interval[] EXPM1 = coefficients(15, i -> factorial(i + 1));

  /** The sums of z^i / (2i + 1)! and of z^i / (2i)!, for |z| up to 1. */
  private static final Interval[] SIN = coefficients(9, i -> factorial(2 * i + 1));

  private static final Interval[] COS = coefficients(10, i -> factorial(2 * i));

  /** The sum of z^i / (2i + 1), for |z| up to 1/2. It is accurate up to 1/25. */
  private static final Interval[] ATANH = coefficients(12, i -> 2 * i + 1);

  private Series() {}

  /** Exact up to 18!. */
  private static double factorial(int n) {
    return n == 0 ? 1 : n * factorial(n - 1);
  }

  private static Interval[] coefficients(int count, IntToDoubleFunction denominator) {
    Interval[] all = new Interval[count];
    for (int i = 0; i < count; i++) {
      all[i] = ONE.over(Interval.of(denominator.applyAsDouble(i)));
    }
    all[count - 1] = all[count - 1].times(new Interval(0, 2));
    return all;
  }

  private static Interval horner(Interval[] coefficients, Interval z) {
    double lo = 0;
    double hi = 0;
    // Bounds in the place of an interval spare the loop its allocations.
    for (int i = coefficients.length - 1; i >= 0; i--) {
      Interval sum = new Interval(lo, hi).times(z).plus(coefficients[i]);
      lo = sum.lo;
      hi = sum.hi;
    }
    return new Interval(lo, hi);
  }

  /** exp(x) = 2^k exp(r), where r = x - k log 2 is at most 0.35 in size. */
  static Interval exp(double x) {
    if (Math.abs(x) > 750) {
      return x > 0 ? new Interval(Double.MAX_VALUE, INFINITY) : new Interval(0, Double.MIN_VALUE);
    }
    int k = (int) Math.rint(x / LOG_2.head);
    Interval r = LOG_2.reduce(x, k);
    Interval near = ONE.plus(r.times(horner(EXPM1, r)));
    return near.times(Math.scalb(1.0, k / 2)).times(Math.scalb(1.0, k - k / 2));
  }

  static Interval expm1(double x) {
    return Math.abs(x) < 0.35 ? horner(EXPM1, Interval.of(x)).times(x) : exp(x).minus(ONE);
  }

  /** log(2^k m) = k log 2 + 2 atanh((m - 1)/(m + 1)), for a positive x. */
  static Interval log(double x) {
    // The factors bring m between 0.7 and 1.42, even if x is subnormal.
    int k = x < 1 ? Math.getExponent(x * 0x1.6ap60) - 60 : Math.getExponent(x * 0x1.6ap-1) + 1;
    Interval m = Interval.of(Math.scalb(x, -k));
    return twiceAtanh(m.minus(ONE).over(m.plus(ONE))).minus(LOG_2.reduce(0, k));
  }

  /** For an x above -1. */
  static Interval log1p(double x) {
    Interval at = Interval.of(x);
    return Math.abs(x) < 0.25
        ? twiceAtanh(at.over(at.plus(Interval.of(2))))
        : Increasing.LOG.of(at.plus(ONE));
  }

  private static Interval twiceAtanh(Interval t) {
    return t.times(2).times(horner(ATANH, t.power(2)));
  }

  /** Halving an angle of up to pi/4 twice, by t / (1 + sqrt(1 + t^2)), leaves |t| below 1/5. */
  static Interval atan(double x) {
    Interval t = Math.abs(x) > 1 ? ONE.over(Interval.of(x)) : Interval.of(x);
    for (int i = 0; i < 2; i++) {
      t = t.over(ONE.plus(Increasing.SQRT.of(ONE.plus(t.power(2)))));
    }
    Interval angle = t.times(4).times(horner(ATANH, t.power(2).negate()));
    return Math.abs(x) > 1 ? HALF_PI.value().times(Math.signum(x)).minus(angle) : angle;
  }

  /** The sine of r + k pi/2, for |r| up to 1. */
  static Interval sin(Interval r, long k) {
    Interval z = r.power(2).negate();
    Interval size = k % 2 == 0 ? r.times(horner(SIN, z)) : horner(COS, z);
    return Math.floorMod(k, 4) < 2 ? size : size.negate();
  }
}
