package org.pincer.prover.steps;

import org.pincer.checker.Interval;
import org.pincer.checker.Rational;

/** Measures of intervals, and points in them. */
public final class Sizes {
  private Sizes() {}

  public static double width(Interval x) {
    return x.hi - x.lo;
  }

  public static double middle(Interval x) {
    return 0.5 * x.lo + 0.5 * x.hi;
  }

  public static double magnitude(Interval x) {
    return Math.max(-x.lo, x.hi);
  }

  /** Its finite number that is nearest to a point, or to 0 if the point is not finite. */
  static double nearest(Interval x, double point) {
    return Math.max(x.lo, Math.min(x.hi, Double.isFinite(point) ? point : 0));
  }

  /** The fraction with the least denominator, from continued fractions. */
  public static Rational simplest(Interval x) {
    if (x.holds(0)) {
      return Rational.ZERO;
    }
    if (x.hi < 0) {
      return simplest(x.negate()).negate();
    }
    return x.isBounded() ? simplest(Rational.of(x.lo), Rational.of(x.hi)) : Rational.of(x.lo);
  }

  private static Rational simplest(Rational lo, Rational hi) {
    Rational floor = lo.floor();
    Rational ceiling = lo.isWhole() ? lo : floor.plus(Rational.ONE);
    if (!hi.isBelow(ceiling)) {
      return ceiling;
    }
    Rational from = Rational.ONE.over(hi.plus(floor.negate()));
    Rational to = Rational.ONE.over(lo.plus(floor.negate()));
    return floor.plus(Rational.ONE.over(simplest(from, to)));
  }

  /**
   * The share of its width that an interval has kept. An unbounded one counts by its finite end.
   */
  static double share(Interval now, Interval before) {
    if (before.isBounded() || now.isEmpty()) {
      return now.isEmpty() ? 0 : before.isPoint() ? 1 : radius(now) / radius(before);
    }
    if (Double.isFinite(now.lo) != Double.isFinite(before.lo)
        || Double.isFinite(now.hi) != Double.isFinite(before.hi)) {
      return 0;
    }
    double from = Double.isFinite(before.lo) ? before.lo : before.hi;
    double to = Double.isFinite(before.lo) ? now.lo : now.hi;
    return Double.isInfinite(from) ? 1 : 1 / (1 + Math.abs(to - from) / (1 + Math.abs(from)));
  }

  /** Finite and positive, unless it is a point or unbounded. */
  static double radius(Interval x) {
    return x.isPoint() ? 0 : Math.max(Double.MIN_VALUE, 0.5 * x.hi - 0.5 * x.lo);
  }
}
