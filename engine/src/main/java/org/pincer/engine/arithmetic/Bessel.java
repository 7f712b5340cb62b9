package org.pincer.engine.arithmetic;

import static org.pincer.engine.arithmetic.Rounding.addDown;
import static org.pincer.engine.arithmetic.Rounding.addUp;
import static org.pincer.engine.arithmetic.Rounding.divUp;
import static org.pincer.engine.arithmetic.Rounding.mulDown;
import static org.pincer.engine.arithmetic.Rounding.mulUp;
import static org.pincer.engine.arithmetic.Rounding.sqrtDown;
import static org.pincer.engine.arithmetic.Rounding.sqrtUp;
import static org.pincer.engine.arithmetic.Rounding.subDown;
import static org.pincer.engine.arithmetic.Rounding.subUp;

/**
 * The Bessel function J(n, x) of the first kind and of whole order. It rises from x = 0 to x = n,
 * and then swings within
 *
 * <pre>
 *   |J| &lt;= 0.786 x^(-1/3)
 *   J^2 + Y^2 &lt;= 2 / (pi sqrt(x^2 - n^2))   for x &gt; n, and the left side grows with n
 * </pre>
 *
 * These are from Landau (2000), "Bessel functions: monotonicity and bounds", and Watson (1944), "A
 * Treatise on the Theory of Bessel Functions", sections 13.73 and 13.74.
 */
final class Bessel extends UnaryFunction {
  private static final double LANDAU = 0.786;

  /** A wider interval holds about a whole swing, so the envelope is nearly its range. */
  private static final double SWING = 8;

  /** J(0, x) falls from x = 0 to beyond this. */
  private static final double FIRST_FALL = 3;

  Bessel(Arithmetic arithmetic) {
    super(arithmetic);
  }

  /** Only for n &gt;= 0 and x &gt;= 0; range applies the symmetries. */
  @Override
  void enclose(double x, int n, Interval out) {
    if (x == 0) {
      out.set(n == 0 ? 1 : 0, n == 0 ? 1 : 0);
    } else {
      BesselSeries.enclose(n, x, out);
      out.intersect(x <= n ? 0 : -1, 1);
    }
  }

  /** J(-n, x) = J(n, -x) = (-1)^n J(n, x). */
  @Override
  boolean range(double lo, double hi, int n, Interval out) {
    if (n < 0) {
      return range(-hi, -lo, -n, out);
    }
    out.set(INFINITY, -INFINITY);
    if (n % 2 == 0) {
      return include(Algebraic.least(lo, hi), Algebraic.most(lo, hi), n, out);
    }
    if (lo < 0) {
      include(Math.max(0, -hi), -lo, n, out);
      out.set(-out.hi, -out.lo);
    }
    return hi < 0 || include(Math.max(0, lo), hi, n, out);
  }

  /** Widens out to hold the values from lo to hi, which are not negative. */
  private boolean include(double lo, double hi, int n, Interval out) {
    double monotoneTo = n == 0 ? FIRST_FALL : n;
    if (lo < monotoneTo && monotoneTo < hi) {
      return include(lo, monotoneTo, n, out) && include(monotoneTo, hi, n, out);
    }
    boolean monotone = lo == hi || hi <= monotoneTo;
    double width = subUp(hi, lo);
    double middle = Math.rint(lo + width / 2);
    if (!monotone && width > SWING) {
      return widen(-envelope(lo, n), envelope(lo, n), out);
    }
    if (!monotone && width > 1 && lo < middle && middle < hi) {
      return include(lo, middle, n, out) && include(middle, hi, n, out);
    }
    Interval a = new Interval();
    Interval b = new Interval();
    at(lo, n, a);
    at(hi, n, b);
    double least = Math.min(a.lo, b.lo);
    double most = Math.max(a.hi, b.hi);
    if (monotone) {
      return widen(least, most, out);
    }
    // With |J''| <= B, the slope is within B w / 2 of the chord's, and J within B w^2 / 8 of it.
    double bulge = mulUp(mulUp(width, width), envelope(lo, n + 2));
    if (Math.max(subDown(a.lo, b.hi), subDown(b.lo, a.hi)) >= divUp(bulge, 2)) {
      return widen(least, most, out);
    }
    double limit = envelope(lo, n);
    return widen(
        Math.max(-limit, subDown(least, divUp(bulge, 8))),
        Math.min(limit, addUp(most, divUp(bulge, 8))),
        out);
  }

  private static boolean widen(double lo, double hi, Interval out) {
    return out.set(Math.min(out.lo, lo), Math.max(out.hi, hi));
  }

  /** A bound of |J| from x on, for every order from -n to n. */
  private static double envelope(double x, int n) {
    double bound = Math.min(1, divUp(LANDAU, Algebraic.wholeRoot(x, 3, false)));
    if (x <= n + 1) {
      return bound;
    }
    // Watson's bound needs an order of at least 1/2.
    double order = Math.max(n, 0.5);
    double root = mulDown(sqrtDown(subDown(x, order)), sqrtDown(addDown(x, order)));
    return Math.min(bound, sqrtUp(divUp(2, mulDown(Arithmetic.PI_LO, root))));
  }

  /** (J(n - 1) - J(n + 1)) / 2. */
  @Override
  boolean slope(double lo, double hi, int n, double zl, double zh, Interval out) {
    return neighbours(Op.SUB, lo, hi, n, 1, out) && then(Op.DIV, out, 2, 2);
  }

  /** ((J(n - 2) + J(n + 2)) / 2 - J(n)) / 2. */
  @Override
  boolean bend(double lo, double hi, int n, double zl, double zh, Interval out) {
    return neighbours(Op.ADD, lo, hi, n, 2, out)
        && then(Op.DIV, out, 2, 2)
        && then(Op.SUB, out, zl, zh)
        && then(Op.DIV, out, 2, 2);
  }

  private boolean neighbours(Op op, double lo, double hi, int n, int distance, Interval out) {
    Interval above = new Interval();
    return range(lo, hi, n + distance, above)
        && range(lo, hi, n - distance, out)
        && then(op, out, above.lo, above.hi);
  }
}
