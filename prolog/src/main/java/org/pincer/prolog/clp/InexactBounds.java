package org.pincer.prolog.clp;

import java.util.ArrayList;
import java.util.List;
import org.pincer.engine.store.Relation;
import org.pincer.engine.store.Store;
import org.pincer.machine.term.Flt;
import org.pincer.machine.term.Int;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.machine.term.Var;

/** The bounds of intervals as they were stated. The store's own bounds are floats outside them. */
final class InexactBounds {
  private record Stated(Term variable, boolean upper, Term end, int constraints) {}

  /** The store keeps the float for good, but takes back the constraint that says the rest. */
  private static final class Lasting {
    final IntervalVar variable;
    final boolean upper;
    final Term end;
    int constraints;

    Lasting(IntervalVar variable, boolean upper, Term end) {
      this.variable = variable;
      this.upper = upper;
      this.end = end;
    }
  }

  private final Store store;
  private final List<Stated> stated = new ArrayList<>();
  private final List<Lasting> lasting = new ArrayList<>();

  InexactBounds(Store store) {
    this.store = store;
  }

  /** Notes an inequality that has just been posted, if it may bound an interval by a constant. */
  void note(Term variable, boolean upper, Term end) {
    boolean exact = end instanceof Int || (end instanceof Flt real && real.typed == null);
    if (variable.deref() instanceof IntervalVar && !exact && !(end instanceof Var)) {
      stated.add(new Stated(variable, upper, end, store.primitiveCount()));
    }
  }

  /** The different constants that were stated as bounds on one side of an interval. */
  @SuppressWarnings("ReferenceEquality") // A variable equals only itself.
  List<Term> of(Term variable, boolean upper) {
    List<Term> ends = new ArrayList<>();
    for (Stated bound : stated) {
      if (bound.upper == upper
          && bound.variable.deref() == variable.deref()
          && Terms.variables(bound.end).isEmpty()
          && !Functions.mayHoldRange(bound.end)
          && ends.stream().noneMatch(end -> Intervals.areEqualNumbers(end, bound.end))) {
        ends.add(bound.end);
      }
    }
    return ends;
  }

  /** Posts a bound, which the store already keeps as a float, now and after each backtracking. */
  void keep(IntervalVar variable, boolean upper, Term end) {
    int node = Intervals.constant(end, store);
    lasting.removeIf(
        old -> old.variable.index == variable.index && old.upper == upper && implies(node, old));
    if (store.lo(node) != store.hi(node)) {
      Lasting bound = new Lasting(variable, upper, end);
      lasting.add(bound);
      post(bound);
    }
  }

  private boolean implies(int end, Lasting other) {
    int node = Intervals.constant(other.end, store);
    return end == node
        || (other.upper ? store.hi(end) <= store.lo(node) : store.lo(end) >= store.hi(node));
  }

  private void post(Lasting bound) {
    int x = bound.variable.index;
    int end = Intervals.constant(bound.end, store);
    store.relate(Relation.LESS_EQUAL, bound.upper ? x : end, bound.upper ? end : x);
    bound.constraints = store.primitiveCount();
    note(bound.variable, bound.upper, bound.end);
  }

  /** Follows the store, which has just been taken back to a mark. */
  void undo() {
    int constraints = store.primitiveCount();
    while (!stated.isEmpty() && stated.get(stated.size() - 1).constraints > constraints) {
      stated.remove(stated.size() - 1);
    }
    if (!lasting.isEmpty()) {
      lasting.removeIf(bound -> bound.variable.index >= store.variableCount());
      for (Lasting bound : lasting) {
        if (bound.constraints > constraints) {
          post(bound);
        }
      }
    }
  }
}
