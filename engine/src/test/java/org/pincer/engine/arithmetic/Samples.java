package org.pincer.engine.arithmetic;

import java.util.EnumSet;
import java.util.Random;

/** Seeded floats and intervals that favour the places where interval code goes wrong. */
public final class Samples {
  public static final double INFINITY = Double.POSITIVE_INFINITY;

  private static final double[] LANDMARKS = {
    0,
    0,
    1,
    1,
    2,
    0.5,
    0.25,
    Double.MIN_VALUE,
    Double.MIN_NORMAL,
    Double.MAX_VALUE,
    0x1p-900,
    0x1p900,
    0x1p-30,
    0x1p30,
    0x1p52,
    0x1p53,
    0x1p512,
    0x1p-537,
    Math.PI,
    Math.PI / 2,
    // Where exp and cosh overflow, where exp underflows, and the float nearest a pole of tan.
    709.782712893384,
    710.4758600739439,
    745.1332191019411,
    0x1.6ac5b262ca1ffp849
  };

  private final Random random;

  /** The property pincer.seed selects other samples, for a longer hunt. */
  public Samples(long seed) {
    random = new Random(seed + 1000 * Long.getLong("pincer.seed", 0));
  }

  public int below(int bound) {
    return random.nextInt(bound);
  }

  public boolean flip() {
    return random.nextBoolean();
  }

  /** Any finite float. */
  public double number() {
    double size =
        switch (below(9)) {
          case 0 -> LANDMARKS[below(LANDMARKS.length)];
          case 1 -> beside(LANDMARKS[below(LANDMARKS.length)]);
          case 2 -> Math.scalb(1 + random.nextDouble(), below(2098) - 1074);
          case 3 -> Math.scalb(1 + random.nextDouble(), below(120) - 60);
          case 4 -> below(33) / 8.0;
          case 5 -> below(6);
          case 6 -> beside(below(1 << below(31)) * (Math.PI / 2));
          case 7 -> random.nextDouble();
          default -> 10 * random.nextDouble();
        };
    return flip() ? size : -size;
  }

  private double beside(double x) {
    return finite(x + (below(7) - 3) * Math.ulp(x) / 2);
  }

  private static double finite(double x) {
    return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, x));
  }

  /** A float some way from x, at a distance of any order of magnitude. */
  public double near(double x) {
    double scale = flip() ? Math.abs(x) : 8;
    return finite(x + Math.scalb(scale * (random.nextDouble() - 0.5), -below(flip() ? 3 : 40)));
  }

  public double left(Op op) {
    return isConnective(op) && below(5) > 0 ? below(2) : number();
  }

  public double right(Op op) {
    if (op == Op.BESSELJ || op == Op.POLYGAMMA) {
      return op == Op.POLYGAMMA ? below(5) : below(4) == 0 ? below(161) - 80 : below(9) - 3;
    }
    return op == Op.POWI ? (below(8) == 0 ? Math.rint(number()) : below(19) - 9) : left(op);
  }

  private static boolean isConnective(Op op) {
    return EnumSet.range(Op.NOT, Op.IMPLIES).contains(op);
  }

  /** An interval that holds [lo, hi], often as one of its ends. */
  public Interval around(double lo, double hi) {
    return interval(lowerThan(lo), -lowerThan(-hi));
  }

  public Interval around(double x) {
    return around(x, x);
  }

  /** An exponent of POWI or an order must stay a point. */
  public Interval aroundRight(Op op, double b) {
    return op.hasOrder() ? interval(b, b) : around(b);
  }

  private double lowerThan(double x) {
    return switch (below(8)) {
      case 0 -> -INFINITY;
      case 1 -> Math.nextDown(x);
      case 2, 3 -> Math.min(x, number());
      case 4, 5 -> x == -INFINITY ? x : Math.min(x, near(x));
      default -> x;
    };
  }

  public static Interval interval(double lo, double hi) {
    Interval interval = new Interval();
    interval.set(lo, hi);
    return interval;
  }

  public static boolean holds(Interval outer, double lo, double hi) {
    return outer.lo <= lo && hi <= outer.hi;
  }
}
