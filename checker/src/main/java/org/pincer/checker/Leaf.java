package org.pincer.checker;

import java.util.Locale;

/** What a node without operands is. */
public enum Leaf implements Operation {
  REAL,
  INTEGER,
  /** A real number that is no part of a solution: it is enough that some value will do. */
  PARAMETER,
  NUMBER,
  PI;

  @Override
  public String symbol() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public int arity() {
    return 0;
  }

  @Override
  public Interval range(Interval a, Interval b) {
    return this == PI ? Series.HALF_PI.value().times(2) : Interval.ALL;
  }

  @Override
  public Interval first(Interval values, Interval a, Interval b) {
    return a;
  }

  @Override
  public Interval firstSlope(Interval a, Interval b) {
    return Interval.ZERO;
  }
}
