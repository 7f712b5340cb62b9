package org.pincer.engine.arithmetic;

import java.math.BigDecimal;

/**
 * The five basic operations with directed rounding. Each is computed to nearest, and the sign of
 * its exact error says whether to step one float. 0 times infinity is 0.
 *
 * <p>The error of a sum comes from TwoSum, in Knuth (1969), "Seminumerical Algorithms". That of a
 * product comes from a fused multiply-add, or from Dekker (1971), "A floating-point technique for
 * extending the available precision".
 */
public final class Rounding {
  /** Between these magnitudes the error of a product is itself a float. */
  private static final double LEAST = 0x1p-900;

  private static final double MOST = 0x1p900;

  /** Eight calls take far less than this with the instruction, and far more without. */
  private static final long SLOW_FMA_NANOS = 4000;

  /** Splits the 53 bits of a float into two halves. */
  private static final double SPLITTER = 0x1p27 + 1;

  /** Without the instruction, Math.fma goes through BigDecimal and is a thousand times slower. */
  private static final boolean FAST_FMA = hasFastFma();

  private Rounding() {}

  /** Both ways are exact, so a wrong guess only costs time. */
  private static boolean hasFastFma() {
    long quickest = Long.MAX_VALUE;
    double sink = 0.1;
    for (int round = 0; round < 3; round++) {
      long start = System.nanoTime();
      for (int i = 0; i < 8; i++) {
        sink = Math.fma(sink, 1e-30, 0.3);
      }
      quickest = Math.min(quickest, System.nanoTime() - start);
    }
    return sink > 0 && quickest < SLOW_FMA_NANOS;
  }

  public static double addDown(double a, double b) {
    double sum = a + b;
    // TwoSum. After an overflow the error is NaN.
    double part = sum - a;
    double error = (a - (sum - part)) + (b - part);
    return Double.isNaN(error) ? hugeSumDown(a, b, sum) : stepDown(sum, error);
  }

  /**
   * The float below x if the error is negative, in which case x is finite and not 0; otherwise x.
   * The sign of an error is as good as random, so this has no branch.
   */
  private static double stepDown(double x, double error) {
    long bits = Double.doubleToRawLongBits(x);
    long negative = Double.doubleToRawLongBits(error + 0.0) >> 63;
    return Double.longBitsToDouble(bits + (negative & ~((bits >> 63) << 1)));
  }

  private static double hugeSumDown(double a, double b, double sum) {
    if (!Double.isFinite(a) || !Double.isFinite(b)) {
      return Double.isNaN(sum) ? Double.NEGATIVE_INFINITY : sum;
    }
    if (Double.isInfinite(sum)) {
      return sum > 0 ? Double.MAX_VALUE : sum;
    }
    return 2 * addDown(a / 2, b / 2);
  }

  public static double addUp(double a, double b) {
    return -addDown(-a, -b);
  }

  public static double subDown(double a, double b) {
    return addDown(a, -b);
  }

  public static double subUp(double a, double b) {
    return -addDown(-a, b);
  }

  public static double mulDown(double a, double b) {
    double product = a * b;
    if (isPlain(product)) {
      return stepDown(product, excess(a, b, product));
    }
    if (a == 0 || b == 0) {
      return 0;
    }
    if (Double.isInfinite(product)) {
      return Double.isInfinite(a) || Double.isInfinite(b) ? product : Math.nextDown(product);
    }
    return scaledExcess(a, b, product) < 0 ? Math.nextDown(product) : product;
  }

  public static double mulUp(double a, double b) {
    return -mulDown(-a, b);
  }

  /** A lower bound of a / b. A signed zero b stands for the limit from that side. */
  public static double divDown(double a, double b) {
    double quotient = a / b;
    if (isPlain(a) && isPlain(quotient)) {
      return stepDown(quotient, -Math.copySign(1, b) * excess(quotient, b, a));
    } else if (a == 0) {
      return 0;
    } else if (Double.isInfinite(a) || Double.isInfinite(b) || b == 0) {
      return Double.isNaN(quotient) ? Double.NEGATIVE_INFINITY : quotient;
    } else if (Double.isInfinite(quotient)) {
      return Math.nextDown(quotient);
    }
    double excess = scaledExcess(quotient, b, a);
    return (b > 0 ? excess > 0 : excess < 0) ? Math.nextDown(quotient) : quotient;
  }

  public static double divUp(double a, double b) {
    return -divDown(-a, b);
  }

  public static double sqrtDown(double a) {
    double root = Math.sqrt(a);
    return rootExcess(root, a) > 0 ? Math.nextDown(root) : root;
  }

  public static double sqrtUp(double a) {
    double root = Math.sqrt(a);
    return rootExcess(root, a) < 0 ? Math.nextUp(root) : root;
  }

  private static double rootExcess(double root, double a) {
    if (isPlain(a)) {
      return excess(root, root, a);
    }
    return a == 0 || Double.isInfinite(a) ? 0 : scaledExcess(root, root, a);
  }

  private static boolean isPlain(double x) {
    double size = Math.abs(x);
    return size >= LEAST && size <= MOST;
  }

  /** Has the sign of a b - c, for a plain c near a b. */
  private static double excess(double a, double b, double c) {
    return FAST_FMA ? Math.fma(a, b, -c) : splitExcess(a, b, c);
  }

  /** The same by Dekker's product, which splits each factor into halves that multiply exactly. */
  static double splitExcess(double a, double b, double c) {
    if (!isPlain(a) || !isPlain(b)) {
      return new BigDecimal(a).multiply(new BigDecimal(b)).compareTo(new BigDecimal(c));
    }
    double aHigh = highHalf(a);
    double bHigh = highHalf(b);
    double aLow = a - aHigh;
    double bLow = b - bHigh;
    double product = a * b;
    double error = aLow * bLow - (((product - aHigh * bHigh) - aLow * bHigh) - aHigh * bLow);
    return (product - c) + error;
  }

  private static double highHalf(double x) {
    double spread = SPLITTER * x;
    return spread - (spread - x);
  }

  /** Has the sign of a b - c at any finite magnitudes, for c near a b or one of them 0. */
  private static double scaledExcess(double a, double b, double c) {
    if (a == 0 || c == 0) {
      return a == 0 ? -c : Math.signum(a) * b;
    }
    int aShift = -Math.getExponent(a);
    int bShift = -Math.getExponent(b);
    return excess(Math.scalb(a, aShift), Math.scalb(b, bShift), Math.scalb(c, aShift + bShift));
  }
}
