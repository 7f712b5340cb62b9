package org.pincer.engine.arithmetic;

import static org.pincer.engine.arithmetic.Rounding.mulDown;
import static org.pincer.engine.arithmetic.Rounding.mulUp;
import static org.pincer.engine.arithmetic.Rounding.subDown;
import static org.pincer.engine.arithmetic.Rounding.subUp;

/**
 * gamma(x), or log |gamma(x)|. The poles 0, -1, -2, ... cut the line into branches. On each, gamma
 * has one sign and log |gamma| is convex, so the size of gamma falls to one minimum and rises
 * again. Here the size is |gamma| or its logarithm.
 */
final class Gamma extends UnaryFunction {
  /** Up to here, gamma of a whole number is a float. */
  private static final int EXACT_FACTORIALS = 23;

  /** From here on, every float is whole. */
  private static final double ALL_WHOLE = 0x1p52;

  /** A minimum is flat, so placing it this well gives its value in full. */
  private static final double PLACED = 0x1p-32;

  private final boolean logarithm;

  Gamma(Arithmetic arithmetic, boolean logarithm) {
    super(arithmetic);
    this.logarithm = logarithm;
  }

  static boolean holdsPole(double lo, double hi) {
    return Math.ceil(lo) <= Math.min(hi, 0);
  }

  static boolean isPole(Rational x) {
    return x.signum() <= 0 && x.isWhole();
  }

  @Override
  boolean isDefined(double lo, double hi) {
    return !holdsPole(lo, hi);
  }

  @Override
  boolean isDefined(Rational x) {
    return !isPole(x);
  }

  /** Whether gamma is negative just above x. */
  private boolean isNegated(double x) {
    return !logarithm && x < 0 && Algebraic.isOdd(Math.floor(x));
  }

  @Override
  void enclose(double x, int n, Interval out) {
    if (x == Math.rint(x) && x <= (logarithm ? 2 : EXACT_FACTORIALS)) {
      double value = logarithm ? 0 : 1;
      for (int k = 2; k < x; k++) {
        value *= k;
      }
      out.set(value, value);
    } else if (logarithm) {
      Stirling.logGamma(x).enclose(0, out);
    } else {
      Ball sign = isNegated(x) ? Ball.ONE.negated() : Ball.ONE;
      ReferenceElementary.timesExp(sign, Stirling.logGamma(x), out);
    }
  }

  @Override
  boolean range(double lo, double hi, int n, Interval out) {
    if (lo == hi) {
      return !holdsPole(lo, hi) && at(lo, n, out);
    }
    if (lo <= -ALL_WHOLE) {
      return out.set(-INFINITY, INFINITY);
    }
    double pole = lo < 0 ? Math.floor(lo) + 1 : INFINITY;
    if (hi <= pole) {
      double least = leastSize(lo, hi);
      double most = Math.max(size(lo, true), size(hi, true));
      return isNegated(lo) ? out.set(-most, -least) : out.set(least, most);
    }
    if (!logarithm) {
      return out.set(-INFINITY, INFINITY);
    }
    // Below 0, each branch lies above the one before it, as gamma(x) = (x - 1) gamma(x - 1).
    double least = Math.min(leastSize(lo, pole), leastSize(pole, Math.min(hi, pole + 1)));
    return out.set(hi > 0 ? Math.min(least, leastSize(0, hi)) : least, INFINITY);
  }

  /** A bound of the size at x, or its limit there. */
  private double size(double x, boolean up) {
    if (x == INFINITY || holdsPole(x, x)) {
      return INFINITY;
    }
    return isNegated(x) ? -bound(x, 0, !up) : bound(x, 0, up);
  }

  /** A lower bound of the size on a part of one branch. */
  private double leastSize(double lo, double hi) {
    Interval psi = new Interval();
    if (lo >= 2 || (digamma(lo, lo, psi) && psi.lo >= 0)) {
      return size(lo, false);
    }
    if (hi < 2 && digamma(hi, hi, psi) && psi.hi <= 0) {
      return size(hi, false);
    }
    // The minimum stays between left and right, and log |gamma| lies above its tangent at t.
    double left = lo < 0 ? Math.floor(lo) : 1;
    double right = left + 1;
    double t = left + 0.5;
    while (digamma(t, t, psi) && (psi.lo > 0 || psi.hi < 0) && right - left > PLACED) {
      left = psi.hi < 0 ? t : left;
      right = psi.lo > 0 ? t : right;
      double middle = left + (right - left) / 2;
      if (middle == left || middle == right) {
        break;
      }
      t = middle;
    }
    double loss = mulUp(Algebraic.most(psi.lo, psi.hi), subUp(right, left));
    return logarithm
        ? subDown(size(t, false), loss)
        : mulDown(size(t, false), Math.max(0, subDown(1, loss)));
  }

  private boolean digamma(double lo, double hi, Interval out) {
    return apply(Op.POLYGAMMA, lo, hi, 0, 0, out);
  }

  /** psi, or z psi. */
  @Override
  boolean slope(double lo, double hi, int n, double zl, double zh, Interval out) {
    return digamma(lo, hi, out) && (logarithm || then(Op.MUL, out, zl, zh));
  }

  /** psi', or z (psi' + psi^2). */
  @Override
  boolean bend(double lo, double hi, int n, double zl, double zh, Interval out) {
    Interval psi = new Interval();
    return apply(Op.POLYGAMMA, lo, hi, 1, 1, out)
        && (logarithm
            || (digamma(lo, hi, psi)
                && then(Op.SQR, psi, 0, 0)
                && then(Op.ADD, out, psi.lo, psi.hi)
                && then(Op.MUL, out, zl, zh)));
  }
}
