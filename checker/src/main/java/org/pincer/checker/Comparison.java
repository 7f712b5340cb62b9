package org.pincer.checker;

import java.util.Optional;

/**
 * Compares a number with 0, and is 1 for true and 0 for false. It is the one kind of operation that
 * has a value, 0, where its operand has none; {@link Box} sees to that.
 */
public enum Comparison implements Operation {
  EQUAL("=", false, true, false),
  UNEQUAL("!=", true, false, true),
  BELOW("<", true, false, false),
  AT_MOST("<=", true, true, false),
  ABOVE(">", false, false, true),
  AT_LEAST(">=", false, true, true);

  public final String relation;
  private final boolean negative;
  private final boolean zero;
  private final boolean positive;

  /** Each flag tells whether it is true of the numbers with that sign. */
  Comparison(String relation, boolean negative, boolean zero, boolean positive) {
    this.relation = relation;
    this.negative = negative;
    this.zero = zero;
    this.positive = positive;
  }

  @Override
  public String symbol() {
    return relation + "0";
  }

  @Override
  public Interval range(Interval a, Interval b) {
    return new Interval(where(false, a, 0).isEmpty() ? 1 : 0, where(true, a, 0).isEmpty() ? 0 : 1);
  }

  @Override
  public Interval first(Interval values, Interval a, Interval b) {
    return values.isPoint() ? where(values.lo == 1, a, 0) : a;
  }

  /**
   * The hull of the numbers of a that give this result, if all but 0 are at least a step from 0.
   */
  Interval where(boolean result, Interval a, double step) {
    Interval found = zero == result ? a.meet(Interval.ZERO) : Interval.EMPTY;
    if (negative == result && a.lo < 0) {
      found = found.hull(a.meet(new Interval(a.lo, -step)));
    }
    if (positive == result && a.hi > 0) {
      found = found.hull(a.meet(new Interval(step, a.hi)));
    }
    return found;
  }

  @Override
  public Interval firstSlope(Interval a, Interval b) {
    return Interval.ALL;
  }

  @Override
  public Optional<Rational> exact(Rational a, Rational b) {
    boolean holds = a.signum() < 0 ? negative : a.signum() > 0 ? positive : zero;
    return Optional.of(holds ? Rational.ONE : Rational.ZERO);
  }
}
