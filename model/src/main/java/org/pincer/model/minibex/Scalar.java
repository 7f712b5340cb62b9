package org.pincer.model.minibex;

import org.jspecify.annotations.Nullable;
import org.pincer.model.tree.Expression;
import org.pincer.model.tree.Fraction;

/**
 * A real expression, with what the reader knows of its value.
 *
 * @param exact its value, if that is a small fraction
 * @param vague whether it holds an interval
 * @param ends its least and greatest values, if it is vague and they are simple to tell
 * @param depth the longest chain of definitions that it rests on
 */
record Scalar(
    Expression term, @Nullable Fraction exact, boolean vague, @Nullable Ends ends, int depth) {
  record Ends(Scalar low, Scalar high) {}

  static Scalar of(Expression term) {
    return new Scalar(term, null, false, null, 0);
  }

  /** Whether it may be an empty interval, which its ends alone would not show. */
  boolean mayBeEmpty() {
    return ends != null && !(ends.low().term().value <= ends.high().term().value);
  }

  /** The low or high end if it is known. Otherwise itself, which as a bound means the same. */
  Scalar end(boolean high) {
    return ends == null ? this : high ? ends.high() : ends.low();
  }
}
