package org.pincer.engine.arithmetic;

/** log(1 + x), with no loss of digits near 0. */
final class Log1p extends UnaryFunction {
  /** Below this, x^2 is less than the gap between x and the floats next to it. */
  static final double TINY = 0x1p-60;

  Log1p(Arithmetic arithmetic) {
    super(arithmetic);
  }

  @Override
  boolean isDefined(double lo, double hi) {
    return lo > -1;
  }

  @Override
  boolean isDefined(Rational x) {
    return x.plus(Rational.ONE).signum() > 0;
  }

  @Override
  void enclose(double x, int n, Interval out) {
    if (Math.abs(x) < TINY) {
      out.set(x == 0 ? 0 : Math.nextDown(x), x);
    } else if (arithmetic.usesReference()) {
      ReferenceElementary.log(Ball.ONE.plus(Ball.of(x))).enclose(0, out);
    } else {
      FastElementary.widen(Math.log1p(x), 1, out);
    }
  }

  @Override
  boolean range(double lo, double hi, int n, Interval out) {
    return hi > -1
        && out.set(
            lo > -1 ? bound(lo, n, false) : -INFINITY, hi < INFINITY ? bound(hi, n, true) : hi);
  }

  @Override
  boolean narrow(Interval a, int n, double zl, double zh) {
    Interval image = new Interval();
    return apply(Op.EXPM1, zl, zh, 0, 0, image) && a.intersect(image.lo, image.hi) && a.hi > -1;
  }

  @Override
  boolean slope(double lo, double hi, int n, double zl, double zh, Interval out) {
    return apply(Op.ADD, lo, hi, 1, 1, out) && apply(Op.DIV, 1, 1, out.lo, out.hi, out);
  }

  @Override
  boolean bend(double lo, double hi, int n, double zl, double zh, Interval out) {
    return slope(lo, hi, n, zl, zh, out) && then(Op.SQR, out, 0, 0) && then(Op.NEG, out, 0, 0);
  }
}
