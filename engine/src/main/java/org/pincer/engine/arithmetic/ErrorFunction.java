package org.pincer.engine.arithmetic;

/**
 * erf x, or its complement erfc x = 1 - erf x.
 *
 * <pre>
 *   erf x  = 2 x / sqrt(pi)  sum (-x^2)^k / (k! (2k + 1))
 *   erfc x ~ exp(-x^2) / (x sqrt(pi))  sum (2k - 1)!! / (-2 x^2)^k
 * </pre>
 *
 * These are 7.1.5 and 7.1.23 of Abramowitz and Stegun (1964). What is left of the second is less
 * than its next term (7.1.24), and so is what is left of the first once its terms shrink.
 */
final class ErrorFunction extends UnaryFunction {
  /** From here on, the least term of the asymptotic series is below 2^-GOOD_BITS. */
  private static final double TAIL = 7;

  private static final int GOOD_BITS = 66;

  /** Beyond this, erfc is below the least float. */
  private static final double UNDERFLOW = 28;

  private static final Ball INVERSE_ROOT_PI = Ball.ONE.over(ReferenceElementary.pi().sqrt());

  private final boolean complement;

  /** The slope at 0. */
  private final Interval peak = new Interval();

  ErrorFunction(Arithmetic arithmetic, boolean complement) {
    super(arithmetic);
    this.complement = complement;
    (complement ? INVERSE_ROOT_PI.negated() : INVERSE_ROOT_PI).enclose(1, peak);
  }

  @Override
  void enclose(double x, int n, Interval out) {
    if (x == 0) {
      out.set(complement ? 1 : 0, complement ? 1 : 0);
    } else if (Math.abs(x) < TAIL && complement) {
      Ball.ONE.minus(overHalfX(x).times(Ball.of(x, 1))).enclose(0, out);
    } else if (Math.abs(x) < TAIL) {
      int exponent = Math.getExponent(x);
      overHalfX(x).times(Ball.of(x, -exponent)).enclose(exponent + 1, out);
    } else if (complement && x > 0) {
      tail(x, out);
    } else if (x > 0) {
      // erfc 7 is 4e-23, far less than the gap between floats here.
      out.set(Math.nextDown(1.0), 1);
    } else {
      out.set(complement ? Math.nextDown(2.0) : -1, complement ? 2 : Math.nextUp(-1.0));
    }
    out.intersect(complement ? 0 : -1, complement ? 2 : 1);
  }

  /** erf(x) / (2 x), with enough bits for erfc, which is about 2^(-1.44 x^2). */
  private Ball overHalfX(double x) {
    int bits = GOOD_BITS + (complement && x > 0 ? (int) (1.5 * x * x) + 4 : 0);
    Ball ratio = Ball.of(x).times(Ball.of(-x));
    Ball power = Ball.ONE;
    Ball sum = Ball.ONE;
    for (int k = 1; !power.isBelow(-bits); k++) {
      power = power.times(ratio).over(k);
      sum = sum.plus(power.over(2 * k + 1));
    }
    return sum.widened(power.magnitude()).times(INVERSE_ROOT_PI);
  }

  private static void tail(double x, Interval out) {
    if (x > UNDERFLOW) {
      out.set(0, Double.MIN_VALUE);
      return;
    }
    Ball exponent = Ball.of(x).times(Ball.of(-x));
    Ball ratio = Ball.ONE.over(exponent.shifted(1));
    Ball term = Ball.ONE;
    Ball sum = Ball.of(0);
    for (int k = 1; !term.isBelow(-GOOD_BITS); k += 2) {
      sum = sum.plus(term);
      term = term.times(ratio).times(k);
    }
    Ball factor = sum.widened(term.magnitude()).times(INVERSE_ROOT_PI).over(Ball.of(x));
    ReferenceElementary.timesExp(factor, exponent, out);
  }

  @Override
  boolean range(double lo, double hi, int n, Interval out) {
    // The enclosures at the largest floats hold the limits.
    double from = Math.max(lo, -Double.MAX_VALUE);
    double to = Math.min(hi, Double.MAX_VALUE);
    return out.set(bound(complement ? to : from, n, false), bound(complement ? from : to, n, true));
  }

  @Override
  boolean narrow(Interval a, int n, double zl, double zh) {
    // It never reaches its limits.
    return zl < (complement ? 2 : 1) && zh > (complement ? 0 : -1) && super.narrow(a, n, zl, zh);
  }

  @Override
  boolean slope(double lo, double hi, int n, double zl, double zh, Interval out) {
    return apply(Op.SQR, lo, hi, 0, 0, out)
        && apply(Op.EXP, -out.hi, -out.lo, 0, 0, out)
        && then(Op.MUL, out, peak.lo, peak.hi);
  }

  @Override
  boolean bend(double lo, double hi, int n, double zl, double zh, Interval out) {
    return slope(lo, hi, n, zl, zh, out) && then(Op.MUL, out, lo, hi) && then(Op.MUL, out, -2, -2);
  }
}
