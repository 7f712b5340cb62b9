package org.pincer.checker;

/**
 * Lower bounds on the results of + * / and sqrt. Each finds the sign of the rounding error, so an
 * exact result stays exact. An overflow makes that error NaN or negative, and so steps down to the
 * largest float. Upper bounds follow by symmetry.
 */
final class Rounding {
  /** Above this size, the error of a product or a quotient cannot underflow to 0. */
  private static final double TINY = 0x1p-900;

  private Rounding() {}

  /** The error comes from Knuth's two-sum. */
  static double addDown(double a, double b) {
    double sum = a + b;
    double part = sum - a;
    return (a - (sum - part)) + (b - part) >= 0 ? sum : Math.nextDown(sum);
  }

  /** An infinite bound is no member of its interval, so 0 times it is 0. */
  static double mulDown(double a, double b) {
    if (a == 0 || b == 0) {
      return 0;
    }
    double product = a * b;
    if (Math.abs(product) < TINY) {
      return stepDown(product, (a > 0) == (b > 0));
    }
    return Math.fma(a, b, -product) >= 0 ? product : Math.nextDown(product);
  }

  /** The divisor is from +0 to infinity. A bound may be infinite, but not both. */
  static double divDown(double a, double b) {
    if (a == 0) {
      return 0;
    }
    double quotient = a / b;
    if (Math.min(Math.abs(a), Math.abs(quotient)) < TINY) {
      return stepDown(quotient, a > 0);
    }
    return Math.fma(-quotient, b, a) >= 0 ? quotient : Math.nextDown(quotient);
  }

  private static double stepDown(double rounded, boolean positive) {
    return positive ? Math.max(0, Math.nextDown(rounded)) : Math.nextDown(rounded);
  }

  static Interval sqrt(double x) {
    double root = Math.sqrt(x);
    return new Interval(
        -mulDown(-root, root) <= x ? root : Math.nextDown(root),
        mulDown(root, root) >= x ? root : Math.nextUp(root));
  }
}
