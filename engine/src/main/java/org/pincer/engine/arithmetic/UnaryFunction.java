package org.pincer.engine.arithmetic;

import java.util.Arrays;

/**
 * All that Pincer knows of a function of one argument: its domain, range, inverse, derivatives and
 * float value. A family of functions has a constant whole order n, which the others ignore. Each
 * must have a value at 1, which a false guard gives it. False means an empty result, or no claim.
 */
public abstract class UnaryFunction {
  /** The work at a point grows with the order; here it takes some hundredths of a second. */
  public static final int HIGHEST_ORDER = 100_000;

  static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Neighbouring boxes share their ends, so 2 to this power of recent values are kept. */
  private static final int MEMORY_BITS = 8;

  final Arithmetic arithmetic;

  /** Four floats for each point: x, n and two bounds. */
  private double[] memory = new double[0];

  UnaryFunction(Arithmetic arithmetic) {
    this.arithmetic = arithmetic;
  }

  /** A new instance, for one thread, of an op that {@link Op#hasClass has a class}. */
  public static UnaryFunction of(Op op) {
    return of(op, new Arithmetic());
  }

  static UnaryFunction of(Op op, Arithmetic arithmetic) {
    return switch (op) {
      case LOG1P -> new Log1p(arithmetic);
      case EXPM1 -> new Expm1(arithmetic);
      case CBRT -> new CubeRoot(arithmetic);
      case ERF, ERFC -> new ErrorFunction(arithmetic, op == Op.ERFC);
      case GAMMA, LGAMMA -> new Gamma(arithmetic, op == Op.LGAMMA);
      case POLYGAMMA -> new Polygamma(arithmetic);
      case BESSELJ -> new Bessel(arithmetic);
      default -> throw new IllegalArgumentException(op + " has no class");
    };
  }

  /** Whether it has a value at every point of the interval. */
  boolean isDefined(double lo, double hi) {
    return true;
  }

  boolean isDefined(Rational x) {
    return true;
  }

  /** Whether it has a value at every real number. */
  public final boolean isTotal() {
    return isDefined(-INFINITY, INFINITY);
  }

  /** Encloses its value at a finite point of its domain. */
  abstract void enclose(double x, int n, Interval out);

  /** Encloses its values on the interval, where it has any. */
  abstract boolean range(double lo, double hi, int n, Interval out);

  /** Cuts a to hold little more than the points with a value in z. */
  boolean narrow(Interval a, int n, double zl, double zh) {
    return new Preimage(this, n, zl, zh).cut(a);
  }

  /** Encloses its derivative, on an interval where it is defined and has its values in z. */
  abstract boolean slope(double lo, double hi, int n, double zl, double zh, Interval out);

  /** Likewise its second derivative. */
  abstract boolean bend(double lo, double hi, int n, double zl, double zh, Interval out);

  /** About its derivative of order 0, 1 or 2 at x; NaN if there is none. */
  public final double estimate(int derivative, double x, int n) {
    Interval z = new Interval();
    boolean exists =
        Double.isFinite(x)
            && range(x, x, n, z)
            && (derivative != 1 || slope(x, x, n, z.lo, z.hi, z))
            && (derivative != 2 || bend(x, x, n, z.lo, z.hi, z));
    return exists ? 0.5 * z.lo + 0.5 * z.hi : Double.NaN;
  }

  /** As enclose, but remembered. */
  final boolean at(double x, int n, Interval out) {
    if (memory.length == 0) {
      memory = new double[4 << MEMORY_BITS];
      Arrays.fill(memory, Double.NaN);
    }
    // Fibonacci hashing, from Knuth (1973), "Sorting and Searching".
    long hash = (Double.hashCode(x) + 31L * n) * 0x9E3779B97F4A7C15L;
    int slot = 4 * (int) (hash >>> (Long.SIZE - MEMORY_BITS));
    if (memory[slot] != x || memory[slot + 1] != n) {
      enclose(x, n, out);
      memory[slot] = x;
      memory[slot + 1] = n;
      memory[slot + 2] = out.lo;
      memory[slot + 3] = out.hi;
    }
    return out.set(memory[slot + 2], memory[slot + 3]);
  }

  /** One bound of its value at a finite point of its domain. */
  final double bound(double x, int n, boolean up) {
    Interval value = new Interval();
    at(x, n, value);
    return up ? value.hi : value.lo;
  }

  final boolean apply(Op op, double al, double ah, double bl, double bh, Interval out) {
    return arithmetic.evaluate(op, al, ah, bl, bh, out);
  }

  /** Replaces x by op(x, b). */
  final boolean then(Op op, Interval x, double bl, double bh) {
    return apply(op, x.lo, x.hi, bl, bh, x);
  }
}
