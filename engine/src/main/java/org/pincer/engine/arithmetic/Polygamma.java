package org.pincer.engine.arithmetic;

import static org.pincer.engine.arithmetic.Rounding.addDown;
import static org.pincer.engine.arithmetic.Rounding.addUp;
import static org.pincer.engine.arithmetic.Rounding.subDown;
import static org.pincer.engine.arithmetic.Rounding.subUp;

/**
 * The derivative of order n &gt;= 0 of psi = gamma' / gamma. It only serves for slopes, so floats
 * with directed rounding are tight enough. With s = n + 1 it is (-1)^s n! zeta(s, x), where
 *
 * <pre>
 *   zeta(s, x) = x^-s + zeta(s, x + 1)
 *   zeta(s, y) ~ y^-n / n + y^-s / 2 + sum B(2k) / (2k)! s (s + 1) ... (s + 2k - 2) y^(-n - 2k)
 * </pre>
 *
 * and -log y takes the place of y^-n / n for n = 0. See 6.3.18 and 6.4.11 of Abramowitz and Stegun
 * (1964). This is the Euler-Maclaurin series of a completely monotone function, so its partial sums
 * lie above and below the value in turn.
 */
final class Polygamma extends UnaryFunction {
  /** The series starts this far beyond n, where its last term is lost in rounding. */
  private static final int LARGE = 16;

  /** The sizes of the Bernoulli numbers B(2) to B(14), whose signs alternate. */
  private static final int[] NUMERATORS = {1, 1, 1, 1, 5, 691, 7};

  private static final int[] DENOMINATORS = {6, 30, 42, 30, 66, 2730, 6};

  Polygamma(Arithmetic arithmetic) {
    super(arithmetic);
  }

  @Override
  boolean isDefined(double lo, double hi) {
    return !Gamma.holdsPole(lo, hi);
  }

  @Override
  boolean isDefined(Rational x) {
    return !Gamma.isPole(x);
  }

  @Override
  void enclose(double x, int n, Interval out) {
    onBranch(x, x, n, out);
  }

  @Override
  boolean range(double lo, double hi, int n, Interval out) {
    if (Gamma.holdsPole(lo, hi)) {
      return lo < hi && out.set(-INFINITY, INFINITY);
    }
    return lo == hi ? at(lo, n, out) : onBranch(lo, hi, n, out);
  }

  private boolean onBranch(double lo, double hi, int n, Interval out) {
    if (lo > 0) {
      out.set(zeta(n, hi, false), zeta(n, lo, true));
    } else {
      // Between the poles p and p + 1, the terms before x - p are negative numbers to the power -s.
      double p = Math.floor(lo);
      double least = subDown(zeta(n, subUp(p + 1, lo), false), zeta(n, subDown(1, hi), true));
      double most = subUp(zeta(n, subDown(p + 1, hi), true), zeta(n, subUp(1, lo), false));
      out.set(zeta(n, subUp(hi, p), false), zeta(n, subDown(lo, p), true));
      then(n % 2 == 1 ? Op.ADD : Op.SUB, out, least, most);
    }
    for (int k = 2; k <= n; k++) {
      then(Op.MUL, out, k, k);
    }
    return n % 2 == 1 || out.set(-out.hi, -out.lo);
  }

  /** A bound of zeta(n + 1, x), which falls as the positive x grows. */
  private double zeta(int n, double x, boolean up) {
    if (x == INFINITY && !up) {
      return n == 0 ? -INFINITY : 0;
    }
    double sum = 0;
    double y = x;
    for (int k = 1; y < LARGE + n; k++) {
      sum = add(sum, inversePower(y, n + 1, up), up);
      y = add(x, k, !up);
    }
    // The small terms come first, and the last one of the upper bound is positive.
    double rest = over(inversePower(y, n + 1, up), 2, up);
    for (int k = NUMERATORS.length - (up ? 0 : 1); k >= 1; k--) {
      rest = add(rest, k % 2 == 1 ? term(n, y, k, up) : -term(n, y, k, !up), up);
    }
    sum = add(sum, rest, up);
    if (n > 0) {
      return add(sum, over(inversePower(y, n, up), n, up), up);
    }
    Interval log = new Interval();
    apply(Op.LOG, y, y, 0, 0, log);
    return add(sum, up ? -log.lo : -log.hi, up);
  }

  /** A bound of the size of term k of the series. */
  private static double term(int n, double y, int k, boolean up) {
    double size = times(inversePower(y, n + 2 * k, up), NUMERATORS[k - 1], up);
    for (int j = 1; n > 0 && j < 2 * k; j++) {
      size = over(times(size, n + j, up), j, up);
    }
    return over(size, 2 * k * DENOMINATORS[k - 1], up);
  }

  private static double inversePower(double y, int n, boolean up) {
    return Algebraic.power(over(1, y, up), n, up);
  }

  private static double add(double a, double b, boolean up) {
    return up ? addUp(a, b) : addDown(a, b);
  }

  private static double times(double a, double b, boolean up) {
    return up ? Rounding.mulUp(a, b) : Rounding.mulDown(a, b);
  }

  private static double over(double a, double b, boolean up) {
    return up ? Rounding.divUp(a, b) : Rounding.divDown(a, b);
  }

  @Override
  boolean slope(double lo, double hi, int n, double zl, double zh, Interval out) {
    return range(lo, hi, n + 1, out);
  }

  @Override
  boolean bend(double lo, double hi, int n, double zl, double zh, Interval out) {
    return range(lo, hi, n + 2, out);
  }
}
