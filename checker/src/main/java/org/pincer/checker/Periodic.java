package org.pincer.checker;

import static org.pincer.checker.Interval.ALL;
import static org.pincer.checker.Interval.EMPTY;
import static org.pincer.checker.Interval.ONE;
import static org.pincer.checker.Interval.UNIT;
import static org.pincer.checker.Series.HALF_PI;

import java.util.Locale;

/** The circular functions. Each is monotonic between two multiples of pi/2. */
public enum Periodic implements Operation {
  SIN,
  COS,
  TAN;

  /** Up to this size, the multiple of pi/2 that a division finds leaves a rest of less than 1. */
  private static final Interval REDUCIBLE = UNIT.times(0x1p50);

  /** A wider interval holds a whole period, and so every value and a pole. */
  private static final double WIDEST = 7;

  /** The angle quarters * pi/2 + rest. */
  private record Angle(long quarters, Interval rest) {
    static Angle of(double x) {
      double quarters = Math.rint(x / HALF_PI.head());
      return new Angle((long) quarters, HALF_PI.reduce(x, quarters));
    }

    /** No multiple of pi/2 from this angle on has a lower number. */
    long next() {
      return rest.lo > 0 ? quarters + 1 : quarters;
    }
  }

  @Override
  public String symbol() {
    return name().toLowerCase(Locale.ROOT);
  }

  private Interval at(long quarters, Interval rest) {
    return switch (this) {
      case SIN -> Series.sin(rest, quarters);
      case COS -> Series.sin(rest, quarters + 1);
      case TAN -> SIN.at(quarters, rest).over(COS.at(quarters, rest));
    };
  }

  private static boolean isNarrow(Interval a) {
    return REDUCIBLE.holds(a) && a.hi - a.lo < WIDEST;
  }

  /** The hull of the values at the ends, and at each multiple of pi/2 that may lie between. */
  @Override
  public Interval range(Interval a, Interval b) {
    if (!isNarrow(a) || !isDefined(a, b)) {
      return this == TAN ? ALL : UNIT;
    }
    Angle from = Angle.of(a.lo);
    Angle to = Angle.of(a.hi);
    Interval values = at(from.quarters, from.rest).hull(at(to.quarters, to.rest));
    for (long k = from.next(); k <= -Angle.of(-a.hi).next(); k++) {
      values = values.hull(at(k, Interval.ZERO));
    }
    return values;
  }

  @Override
  public boolean isDefined(Interval a, Interval b) {
    // The poles are the odd multiples.
    return this != TAN || (isNarrow(a) && (Angle.of(a.lo).next() | 1) > -Angle.of(-a.hi).next());
  }

  /**
   * Each solution is k pi/2 plus or minus an angle of at most pi/2, where k is even for sin and
   * tan, and odd for cos. So this tries each such k within one quarter of a.
   */
  @Override
  public Interval first(Interval values, Interval a, Interval b) {
    if (!isNarrow(a)) {
      return a;
    }
    Interval angle = (this == TAN ? Increasing.ATAN : Increasing.ASIN).of(values);
    Interval found = EMPTY;
    for (long k = Angle.of(a.lo).quarters - 1; k <= Angle.of(a.hi).quarters + 1; k++) {
      int phase = Math.floorMod(this == COS ? k + 1 : k, 4);
      if (phase % 2 == 0) {
        Interval offset = phase == 2 && this != TAN ? angle.negate() : angle;
        found = found.hull(a.meet(offset.minus(HALF_PI.reduce(0, (double) k))));
      }
    }
    return found;
  }

  @Override
  public Interval firstSlope(Interval a, Interval b) {
    return switch (this) {
      case SIN -> COS.range(a, b);
      case COS -> SIN.range(a, b).negate();
      case TAN -> ONE.plus(range(a, b).power(2));
    };
  }
}
