package org.pincer.prolog.clp;

import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Decimals;
import org.pincer.engine.store.Store;
import org.pincer.machine.term.ConstrainedVar;
import org.pincer.machine.term.Flt;
import org.pincer.machine.term.Int;
import org.pincer.machine.term.Term;

/** A variable that stands for a real number, with bounds in a store. */
public final class IntervalVar extends ConstrainedVar {
  /** What a copy keeps: the bounds, but no constraint. */
  record Domain(double lo, double hi, boolean integer) {}

  public final Store store;
  public final int index;

  /** Whether it becomes a number once it is a point, as in clpBNR, even if it is no integer. */
  private final boolean eager;

  IntervalVar(long serial, Store store, int index, boolean eager) {
    super(serial);
    this.store = store;
    this.index = index;
    this.eager = eager;
  }

  public double lo() {
    return store.lo(index);
  }

  public double hi() {
    return store.hi(index);
  }

  /**
   * An integer interval that is a point is that integer. Nothing is bound, so nothing is trailed.
   */
  @Override
  protected Term value() {
    if (lo() != hi() || hasAttributes() || !(eager || awaited || store.isInteger(index))) {
      return this;
    }
    return become(lo() == Math.rint(lo()) ? Int.ofWhole(lo()) : new Flt(lo()));
  }

  @Override
  public @Nullable Term number() {
    return lo() == hi() ? new Flt(lo()) : null;
  }

  /** The type of the number was not the program's choice, so 1r2 is as good as 0.5. */
  @Override
  protected boolean stillTakes(Term number, Term other) {
    return (eager || awaited) && Intervals.areEqualNumbers(number, other);
  }

  @Override
  public Object domain() {
    return new Domain(lo() + 0.0, hi() + 0.0, store.isInteger(index));
  }

  @Override
  public String text() {
    return Decimals.answer(lo(), hi());
  }
}
