package org.pincer.engine.arithmetic;

import java.math.BigInteger;

/**
 * The elementary functions from range reduction and Taylor series with remainder, in interval
 * arithmetic on long integers. No maths library is trusted.
 *
 * <p>The methods are those of Brent and Zimmermann (2010), "Modern Computer Arithmetic", chapter 4.
 */
final class ReferenceElementary implements Elementary {
  /** A series stops at a term this small, in units of 2^-256. */
  private static final BigInteger NEGLIGIBLE = BigInteger.ONE.shiftLeft(24);

  /** Below this, f(x) lies between the floats next to x for each odd f with slope 1 at 0. */
  private static final double TINY = 0x1p-30;

  /** Beyond this either way, exp is past the largest float or below the least. */
  private static final double EXP_RANGE = 800;

  /** Beyond this, sinh and cosh are past the largest float. */
  private static final double COSH_RANGE = 720;

  /** Beyond this, tanh is within a hair of 1, which its enclosure here rounds out to. */
  private static final double TANH_RANGE = 50;

  /** Only chooses the multiple of log 2 to reduce by. */
  private static final double ROUGH_LOG_2 = 0.6931471805599453;

  /** Computed on first use. */
  private static final class Constants {
    /** Enough for the largest float to be reduced to 256 bits. */
    static final int PI_BITS = 1400;

    static final Ball LOG_2 = atanh(Ball.ONE.over(3)).shifted(1);

    /** pi 2^PI_BITS, by Machin: pi = 16 atan(1/5) - 4 atan(1/239). */
    static final Ball LONG_PI = inverseAtan(5).shifted(4).minus(inverseAtan(239).shifted(2));

    static final Ball HALF_PI = LONG_PI.shifted(Ball.BITS - PI_BITS - 1);

    private static Ball inverseAtan(int n) {
      BigInteger power = BigInteger.ONE.shiftLeft(PI_BITS).divide(BigInteger.valueOf(n));
      BigInteger sum = BigInteger.ZERO;
      int k = 0;
      for (; power.signum() > 0; k++) {
        BigInteger term = power.divide(BigInteger.valueOf(2L * k + 1));
        sum = k % 2 == 0 ? sum.add(term) : sum.subtract(term);
        power = power.divide(BigInteger.valueOf((long) n * n));
      }
      return new Ball(sum, sum).widened(BigInteger.valueOf(k + 1L));
    }
  }

  @Override
  public void at(Op f, double x, Interval out) {
    boolean oddLikeX = f != Op.EXP && f != Op.LOG && f != Op.COS && f != Op.ACOS && f != Op.COSH;
    if (oddLikeX && Math.abs(x) < TINY) {
      out.set(Math.nextDown(x), Math.nextUp(x));
      return;
    }
    switch (f) {
      case EXP -> timesExp(Ball.ONE, Ball.of(x), out);
      case SINH, COSH -> hyperbolic(f, x, out);
      default -> value(f, x).enclose(0, out);
    }
  }

  @Override
  public void power(double x, double y, Interval out) {
    // log x is 0 or at least 2^-53 in size, so a larger exponent overflows anyway.
    timesExp(Ball.ONE, log(x).times(Ball.of(Math.max(-0x1p70, Math.min(0x1p70, y)))), out);
  }

  static Ball pi() {
    return Constants.HALF_PI.shifted(1);
  }

  private static Ball value(Op f, double x) {
    Ball b = Ball.of(x);
    return switch (f) {
      case LOG -> log(x);
      case SIN -> sine(x, 0);
      case COS -> sine(x, 1);
      case TAN -> sine(x, 0).over(sine(x, 1));
      case ATAN -> atan(b);
      case ASIN -> asin(b);
      case ACOS -> Constants.HALF_PI.minus(asin(b));
      case TANH -> {
        //
        Ball e = expSeriesScaled(Ball.of(2 * Math.max(-TANH_RANGE, Math.min(TANH_RANGE, x))));
        yield e.minus(Ball.ONE).over(e.plus(Ball.ONE));
      }
      case ASINH -> x < 0 ? value(f, -x).negated() : log(b.plus(b.times(b).plus(Ball.ONE).sqrt()));
      case ACOSH -> log(b.plus(b.times(b).minus(Ball.ONE).sqrt()));
      case ATANH -> log(Ball.ONE.plus(b)).minus(log(Ball.ONE.minus(b))).shifted(-1);
      default -> throw new IllegalArgumentException(f + " is not elementary");
    };
  }

  /** For a factor from 2^-50 to 2^50 in size, by exp x = 2^n exp(x - n log 2). */
  static void timesExp(Ball factor, Ball exponent, Interval out) {
    double roughly = exponent.roughly();
    Ball x = Math.abs(roughly) > EXP_RANGE ? Ball.of(Math.copySign(EXP_RANGE, roughly)) : exponent;
    int n = (int) Math.rint(x.roughly() / ROUGH_LOG_2);
    expSeries(x.minus(Constants.LOG_2.times(Ball.of(n)))).times(factor).enclose(n, out);
  }

  static Ball expSeriesScaled(Ball x) {
    int n = (int) Math.rint(x.roughly() / ROUGH_LOG_2);
    return expSeries(x.minus(Constants.LOG_2.times(Ball.of(n)))).shifted(n);
  }

  /** For |x| &lt; 1/2 the terms after any one add up to less than it. */
  private static Ball expSeries(Ball x) {
    Ball sum = Ball.ONE;
    Ball term = Ball.ONE;
    for (int i = 1; term.magnitude().compareTo(NEGLIGIBLE) > 0; i++) {
      term = term.times(x).over(i);
      sum = sum.plus(term);
    }
    return sum.widened(term.magnitude());
  }

  private static void hyperbolic(Op f, double x, Interval out) {
    double bounded = Math.max(-COSH_RANGE, Math.min(COSH_RANGE, x));
    Ball up = expSeriesScaled(Ball.of(bounded));
    Ball down = expSeriesScaled(Ball.of(-bounded));
    (f == Op.SINH ? up.minus(down) : up.plus(down)).enclose(-1, out);
  }

  private static Ball log(double x) {
    int n = Math.getExponent(x * (x < 1 ? 0x1p60 : 1)) - (x < 1 ? 60 : 0);
    return log(Ball.of(x, -n)).plus(Constants.LOG_2.times(Ball.of(n)));
  }

  static Ball log(Ball x) {
    return log(x, 0);
  }

  /**
   * log(x 2^shift), by log x = n log 2 + 2 atanh((m - 1) / (m + 1)), where x = m 2^n and m is about
   * 2/3 to 4/3.
   */
  static Ball log(Ball x, int shift) {
    int n = x.times(3).exponent() - 1;
    Ball m = x.shifted(-n);
    return atanh(m.minus(Ball.ONE).over(m.plus(Ball.ONE)))
        .shifted(1)
        .plus(Constants.LOG_2.times(n + shift));
  }

  private static Ball atanh(Ball x) {
    return oddSeries(x, x.times(x));
  }

  /** The sum of x ratio^k / (2k + 1). For |ratio| &lt; 1/2 the rest is less than the last power. */
  private static Ball oddSeries(Ball x, Ball ratio) {
    Ball sum = x;
    Ball power = x;
    for (int k = 3; power.magnitude().compareTo(NEGLIGIBLE) > 0; k += 2) {
      power = power.times(ratio);
      sum = sum.plus(power.over(k));
    }
    return sum.widened(power.magnitude());
  }

  /** atan x = 2 atan(x / (1 + sqrt(1 + x^2))), applied until the series is quick. */
  private static Ball atan(Ball x) {
    if (x.magnitude().bitLength() > Ball.BITS + 1) {
      Ball quarter = x.lo().signum() > 0 ? Constants.HALF_PI : Constants.HALF_PI.negated();
      return quarter.minus(atan(Ball.ONE.over(x)));
    }
    Ball small = x;
    for (int i = 0; i < 3; i++) {
      small = small.over(Ball.ONE.plus(Ball.ONE.plus(small.times(small)).sqrt()));
    }
    return oddSeries(small, small.times(small).negated()).shifted(3);
  }

  /** asin x = 2 atan(x / (1 + sqrt(1 - x^2))). */
  private static Ball asin(Ball x) {
    return atan(x.over(Ball.ONE.plus(Ball.ONE.minus(x.times(x)).sqrt()))).shifted(1);
  }

  /** sin(x + turns pi/2), from r = x - n pi/2, which is within pi/2 of 0. */
  static Ball sine(double x, int turns) {
    Ball scaled = Ball.of(x, Constants.PI_BITS + 1 - Ball.BITS);
    BigInteger n = scaled.lo().divide(Constants.LONG_PI.lo());
    Ball multiple = Constants.LONG_PI.times(new Ball(n, n).shifted(Ball.BITS));
    Ball r = scaled.minus(multiple).shifted(Ball.BITS - Constants.PI_BITS - 1);
    int quadrant = (n.intValue() + turns) & 3;
    Ball term = quadrant % 2 == 0 ? r : Ball.ONE;
    Ball sum = term;
    Ball ratio = r.times(r).negated();
    // The terms alternate and soon shrink, so the rest is less than the last.
    for (int i = 2 - quadrant % 2; term.magnitude().compareTo(NEGLIGIBLE) > 0; i += 2) {
      term = term.times(ratio).over(i * (i + 1));
      sum = sum.plus(term);
    }
    sum = sum.widened(term.magnitude());
    return quadrant < 2 ? sum : sum.negated();
  }
}
