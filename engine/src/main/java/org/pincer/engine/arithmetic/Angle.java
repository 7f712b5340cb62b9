package org.pincer.engine.arithmetic;

import static org.pincer.engine.arithmetic.Arithmetic.PI_HI;
import static org.pincer.engine.arithmetic.Arithmetic.PI_LO;
import static org.pincer.engine.arithmetic.Rounding.divDown;
import static org.pincer.engine.arithmetic.Rounding.divUp;
import static org.pincer.engine.arithmetic.Rounding.mulDown;
import static org.pincer.engine.arithmetic.Rounding.mulUp;
import static org.pincer.engine.arithmetic.Rounding.subDown;
import static org.pincer.engine.arithmetic.Rounding.subUp;

/**
 * atan2(y, x), the angle of the point (x, y), above -pi and up to pi. The origin has none, and the
 * negative x axis has pi. False means an empty result.
 */
final class Angle {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Transcendental functions;
  private final Interval x = new Interval();
  private final Interval y = new Interval();
  private final Interval angle = new Interval();

  Angle(Transcendental functions) {
    this.functions = functions;
  }

  boolean range(double yl, double yh, double xl, double xh, Interval out) {
    boolean below = yl < 0 && upperHalf(Math.max(0, -yh), -yl, xl, xh, angle);
    if (yh < 0 || !upperHalf(Math.max(0, yl), yh, xl, xh, out)) {
      return below && out.set(-angle.hi, -angle.lo);
    }
    return !below || out.set(-angle.hi, out.hi);
  }

  /** For y &gt;= 0 the angle falls as x grows, and nears pi/2 as y grows. */
  private boolean upperHalf(double yl, double yh, double xl, double xh, Interval out) {
    if (yh == 0) {
      return out.set(xh > 0 ? 0 : PI_LO, xl < 0 ? PI_HI : 0);
    }
    return out.set(bound(xh > 0 ? yl : yh, xh, false), bound(xl < 0 ? yl : yh, xl, true));
  }

  private double bound(double height, double across, boolean up) {
    if (across == 0) {
      return (up ? PI_HI : PI_LO) / 2;
    }
    if (across < 0) {
      double rest = bound(height, -across, !up);
      return up ? subUp(PI_HI, rest) : subDown(PI_LO, rest);
    }
    double tangent = up ? divUp(height, across) : divDown(height, across);
    return Math.max(0, functions.bound(Op.ATAN, tangent, up));
  }

  /** Sets out to the hull of y, or of x, over the points of the box with an angle in z. */
  boolean project(
      boolean onY, double yl, double yh, double xl, double xh, double zl, double zh, Interval out) {
    double lo = INFINITY;
    double hi = -INFINITY;
    for (int quadrant = 0; quadrant < 4; quadrant++) {
      boolean left = (quadrant & 1) != 0;
      boolean below = (quadrant & 2) != 0;
      // Each quadrant is mirrored into the first.
      angle.set(below ? -zh : zl, below ? -zl : zh);
      if (left) {
        angle.set(subDown(PI_LO, angle.hi), subUp(PI_HI, angle.lo));
      }
      if (angle.intersect(0, PI_HI / 2)
          && x.set(Math.max(0, left ? -xh : xl), left ? -xl : xh)
          && y.set(Math.max(0, below ? -yh : yl), below ? -yl : yh)
          && cutToWedge()
          && (y.hi > 0 || (x.hi > 0 && !below))) {
        Interval side = onY ? y : x;
        boolean negated = onY ? below : left;
        lo = Math.min(lo, negated ? -side.hi : side.lo);
        hi = Math.max(hi, negated ? -side.lo : side.hi);
      }
    }
    return out.set(lo, hi);
  }

  /** In the first quadrant, y = x tan(angle). */
  private boolean cutToWedge() {
    double least = Math.max(0, functions.bound(Op.TAN, Math.min(angle.lo, PI_LO / 2), false));
    double most = angle.hi > PI_LO / 2 ? INFINITY : functions.bound(Op.TAN, angle.hi, true);
    return y.intersect(mulDown(x.lo, least), most == INFINITY ? most : mulUp(x.hi, most))
        && x.intersect(
            most > 0 ? divDown(y.lo, most) : 0, least > 0 ? divUp(y.hi, least) : INFINITY);
  }
}
