package org.pincer.engine.arithmetic;

/** exp(x) - 1, with no loss of digits near 0. */
final class Expm1 extends UnaryFunction {
  /** Below this the value lies between -1 and the next float, and above that it overflows. */
  private static final double FLAT = -50;

  private static final double OVERFLOW = 710;

  Expm1(Arithmetic arithmetic) {
    super(arithmetic);
  }

  @Override
  void enclose(double x, int n, Interval out) {
    if (Math.abs(x) < Log1p.TINY) {
      out.set(x, x == 0 ? 0 : Math.nextUp(x));
    } else if (arithmetic.usesReference()) {
      Ball bounded = Ball.of(Math.max(FLAT, Math.min(OVERFLOW, x)));
      ReferenceElementary.expSeriesScaled(bounded).minus(Ball.ONE).enclose(0, out);
    } else {
      FastElementary.widen(Math.expm1(x), 1, out);
      out.intersect(-1, INFINITY);
    }
  }

  @Override
  boolean range(double lo, double hi, int n, Interval out) {
    return out.set(
        lo > -INFINITY ? bound(lo, n, false) : -1, hi < INFINITY ? bound(hi, n, true) : hi);
  }

  @Override
  boolean narrow(Interval a, int n, double zl, double zh) {
    Interval image = new Interval();
    return apply(Op.LOG1P, zl, zh, 0, 0, image) && a.intersect(image.lo, image.hi);
  }

  @Override
  boolean slope(double lo, double hi, int n, double zl, double zh, Interval out) {
    return apply(Op.EXP, lo, hi, 0, 0, out);
  }

  @Override
  boolean bend(double lo, double hi, int n, double zl, double zh, Interval out) {
    return slope(lo, hi, n, zl, zh, out);
  }
}
