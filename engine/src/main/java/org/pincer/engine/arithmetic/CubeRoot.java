package org.pincer.engine.arithmetic;

/** The real cube root, which has the sign of its argument. */
final class CubeRoot extends UnaryFunction {
  /** A root is scaled by 2 to this power, so that the cube that confirms it cannot underflow. */
  private static final int SCALE = 100;

  CubeRoot(Arithmetic arithmetic) {
    super(arithmetic);
  }

  @Override
  void enclose(double x, int n, Interval out) {
    int shift = Math.abs(x) < 1 ? SCALE : -SCALE;
    double size = Math.scalb(Math.abs(x), 3 * shift);
    double least = Math.scalb(Algebraic.wholeRoot(size, 3, false), -shift);
    double most = Math.scalb(Algebraic.wholeRoot(size, 3, true), -shift);
    out.set(x < 0 ? -most : least, x < 0 ? -least : most);
  }

  @Override
  boolean range(double lo, double hi, int n, Interval out) {
    return out.set(
        lo > -INFINITY ? bound(lo, n, false) : lo, hi < INFINITY ? bound(hi, n, true) : hi);
  }

  @Override
  boolean narrow(Interval a, int n, double zl, double zh) {
    Interval cube = new Interval();
    return apply(Op.POWI, zl, zh, 3, 3, cube) && a.intersect(cube.lo, cube.hi);
  }

  /** 1 / (3 z^2), which is unbounded at 0. */
  @Override
  boolean slope(double lo, double hi, int n, double zl, double zh, Interval out) {
    return (lo > 0 || hi < 0) && apply(Op.POWI, zl, zh, -2, -2, out) && then(Op.DIV, out, 3, 3);
  }

  /** -2 / (9 z^5). */
  @Override
  boolean bend(double lo, double hi, int n, double zl, double zh, Interval out) {
    return (lo >= 0 || hi <= 0)
        && apply(Op.POWI, zl, zh, -5, -5, out)
        && then(Op.DIV, out, -4.5, -4.5);
  }
}
