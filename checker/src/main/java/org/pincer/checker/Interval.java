package org.pincer.checker;

import static org.pincer.checker.Rounding.addDown;
import static org.pincer.checker.Rounding.divDown;
import static org.pincer.checker.Rounding.mulDown;

/** The real numbers from lo to hi. Each operation encloses all values that are defined. */
public final class Interval {
  public static final double INFINITY = Double.POSITIVE_INFINITY;
  public static final Interval EMPTY = new Interval(INFINITY, -INFINITY);
  public static final Interval ALL = new Interval(-INFINITY, INFINITY);
  public static final Interval FROM_ZERO = new Interval(0, INFINITY);
  public static final Interval ZERO = of(0);
  public static final Interval ONE = of(1);
  public static final Interval UNIT = new Interval(-1, 1);

  public final double lo;
  public final double hi;

  /** Refuses NaN, and two equal infinities. Adding 0 turns -0 into +0. */
  public Interval(double lo, double hi) {
    Refusal.unless(!Double.isNaN(lo - hi), "a bound is not a number");
    this.lo = lo + 0.0;
    this.hi = hi + 0.0;
  }

  public static Interval of(double x) {
    return new Interval(x, x);
  }

  public boolean isEmpty() {
    return lo > hi;
  }

  public boolean isPoint() {
    return lo == hi;
  }

  public boolean isBounded() {
    return lo > -INFINITY && hi < INFINITY;
  }

  public boolean holds(double x) {
    return lo <= x && x <= hi;
  }

  public boolean holds(Interval other) {
    return lo <= other.lo && other.hi <= hi;
  }

  public boolean holdsInside(Interval other) {
    return lo < other.lo && other.hi < hi;
  }

  public Interval meet(Interval other) {
    double low = Math.max(lo, other.lo);
    double high = Math.min(hi, other.hi);
    return low <= high ? new Interval(low, high) : EMPTY;
  }

  public Interval hull(Interval other) {
    return new Interval(Math.min(lo, other.lo), Math.max(hi, other.hi));
  }

  /** The hull of its whole numbers. */
  public Interval whole() {
    return meet(new Interval(Math.ceil(lo), Math.floor(hi)));
  }

  public Interval negate() {
    return new Interval(-hi, -lo);
  }

  public Interval abs() {
    return new Interval(Math.max(0, Math.max(lo, -hi)), Math.max(hi, -lo));
  }

  public Interval plus(Interval b) {
    return isEmpty() || b.isEmpty() ? EMPTY : new Interval(addDown(lo, b.lo), -addDown(-hi, -b.hi));
  }

  public Interval minus(Interval b) {
    return plus(b.negate());
  }

  public Interval times(Interval b) {
    return isEmpty() || b.isEmpty()
        ? EMPTY
        : new Interval(leastProduct(lo, hi, b), -leastProduct(-hi, -lo, b));
  }

  public Interval times(double factor) {
    return times(of(factor));
  }

  private static double leastProduct(double lo, double hi, Interval b) {
    if (lo >= 0) {
      return mulDown(b.lo >= 0 ? lo : hi, b.lo);
    }
    return Math.min(mulDown(lo, b.hi), mulDown(hi, hi >= 0 ? b.lo : b.hi));
  }

  public Interval over(Interval b) {
    return overPositive(b).hull(negate().overPositive(b.negate()));
  }

  /** The quotients by the positive numbers of b. */
  private Interval overPositive(Interval b) {
    if (isEmpty() || b.hi <= 0) {
      return EMPTY;
    }
    double least = Math.max(0, b.lo);
    return new Interval(divDown(lo, lo < 0 ? least : b.hi), -divDown(-hi, hi > 0 ? least : b.hi));
  }

  /** Those of its numbers that, times a number of the factor, give one of the product. */
  public Interval solving(Interval factor, Interval product) {
    return factor.holds(0) && product.holds(0)
        ? this
        : meet(product.overPositive(factor))
            .hull(meet(product.negate().overPositive(factor.negate())));
  }

  /** For n from 1 up, and an interval that is not empty. */
  public Interval power(int n) {
    Interval base = n % 2 == 0 ? abs() : this;
    return new Interval(powerDown(base.lo, n), -powerDown(-base.hi, n));
  }

  /** A lower bound on sgn(x) |x|^n, by squaring. */
  private static double powerDown(double x, int n) {
    if (n == 1) {
      return x;
    }
    double half = powerDown(x, n / 2);
    double square = mulDown(half, Math.abs(half));
    return n % 2 == 0 ? square : mulDown(square, Math.abs(x));
  }
}
