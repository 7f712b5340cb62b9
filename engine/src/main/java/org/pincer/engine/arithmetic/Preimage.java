package org.pincer.engine.arithmetic;

import static org.pincer.engine.arithmetic.Rounding.addDown;
import static org.pincer.engine.arithmetic.Rounding.divDown;
import static org.pincer.engine.arithmetic.Rounding.subDown;

/**
 * Solves f(a) in z for a function with no inverse to call. Each end of a moves inward over slices
 * on which the range of f misses z, and by the Newton step
 *
 * <pre>  (distance from f(end) to z) / (steepest slope towards z on the slice)</pre>
 *
 * This is the narrowing of Benhamou, McAllester and Van Hentenryck (1994), "CLP(Intervals)
 * revisited". The upper end is treated as the lower end of the mirror image.
 */
final class Preimage {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Enough to find the magnitude of a root and then to close in on it. */
  private static final int MOST_STEPS = 100;

  /** Ends whose sizes differ by more than this factor are split by their exponents. */
  private static final double LOPSIDED = 16;

  private final UnaryFunction f;
  private final int n;
  private final double zl;
  private final double zh;
  private final Interval atEnd = new Interval();
  private final Interval value = new Interval();
  private final Interval slope = new Interval();
  private boolean mirrored;

  Preimage(UnaryFunction f, int n, double zl, double zh) {
    this.f = f;
    this.n = n;
    this.zl = zl;
    this.zh = zh;
  }

  boolean cut(Interval a) {
    mirrored = false;
    if (!a.set(first(a.lo, a.hi), a.hi)) {
      return false;
    }
    mirrored = true;
    return a.set(a.lo, -first(-a.hi, -a.lo));
  }

  /** A lower bound of the solutions from lo to hi, or infinity if there is none. */
  private double first(double lo, double hi) {
    // The slice is [x, t], and was [x, outer] before its last split. Only x is a claim.
    double x = lo;
    double t = hi;
    double outer = hi;
    for (int step = 0; step < MOST_STEPS; step++) {
      boolean hasValue = x > -INFINITY && range(x, x, atEnd);
      if (hasValue && meets(atEnd)) {
        break;
      }
      if (!range(x, t, value) || !meets(value)) {
        if (t == hi) {
          return INFINITY;
        }
        x = t;
        t = outer > x ? outer : hi;
        continue;
      }
      double width = t - x;
      if (hasValue && slopeTowardsZ(x, t)) {
        double gap = atEnd.hi < zl ? subDown(zl, atEnd.hi) : subDown(atEnd.lo, zh);
        double reach = slope.lo > 0 ? Math.nextUp(x + (gap + (atEnd.hi - atEnd.lo)) / slope.lo) : t;
        x = slope.hi > 0 ? Math.min(t, Math.max(x, addDown(x, divDown(gap, slope.hi)))) : t;
        if (x == t && t < hi) {
          t = outer > x ? outer : hi;
          continue;
        }
        t = reach > x && reach < t ? reach : t;
      }
      if (!(t - x < width / 2)) {
        double middle = split(x, t);
        if (!(x < middle && middle < t)) {
          break;
        }
        outer = t;
        t = middle;
      }
      if (x == hi) {
        return hi < INFINITY && range(x, x, value) && meets(value) ? x : INFINITY;
      }
    }
    return x;
  }

  private boolean range(double lo, double hi, Interval out) {
    return mirrored ? f.range(-hi, -lo, n, out) : f.range(lo, hi, n, out);
  }

  private boolean meets(Interval values) {
    return values.lo <= zh && values.hi >= zl;
  }

  private boolean slopeTowardsZ(double x, double t) {
    double lo = mirrored ? -t : x;
    double hi = mirrored ? -x : t;
    return f.isDefined(lo, hi)
        && f.slope(lo, hi, n, value.lo, value.hi, slope)
        && ((atEnd.hi < zl) != mirrored || slope.set(-slope.hi, -slope.lo));
  }

  /** Prefers whole numbers, where the poles are and where values are likely to be remembered. */
  private static double split(double lo, double hi) {
    if (lo < 0) {
      return hi > 0 ? 0 : -split(-hi, -lo);
    }
    double top = Math.min(hi, Double.MAX_VALUE);
    if (top < 1 / LOPSIDED && top > LOPSIDED * lo) {
      return Math.max(Math.max(top * top, Double.MIN_VALUE), Math.sqrt(lo) * Math.sqrt(top));
    }
    double base = Math.max(lo, 1);
    double middle = top > LOPSIDED * base ? Math.sqrt(base) * Math.sqrt(top) : lo + (top - lo) / 2;
    double whole = Math.rint(middle);
    return lo < whole && whole < top ? whole : middle;
  }
}
