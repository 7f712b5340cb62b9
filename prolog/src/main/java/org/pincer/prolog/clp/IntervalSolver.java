package org.pincer.prolog.clp;

import static org.pincer.engine.store.ConstraintSink.NONE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.store.Relation;
import org.pincer.engine.store.Store;
import org.pincer.machine.builtin.FlagBuiltins;
import org.pincer.machine.core.ConstraintSolver;
import org.pincer.machine.core.Machine;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.ConstrainedVar;
import org.pincer.machine.term.Int;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;

/** The engine's store as the constraint solver of one machine. */
public final class IntervalSolver implements ConstraintSolver {
  final Store store = new Store();
  private final Machine machine;

  public IntervalSolver(Machine machine) {
    this.machine = machine;
    store.propagation().pollWith(machine::stopIfInterrupted);
  }

  @Override
  public int mark() {
    return store.mark();
  }

  @Override
  public void undo(int mark) {
    store.undo(mark);
  }

  /**
   * An interval unifies with a number or another interval, by an equation, and with nothing else.
   */
  @Override
  public boolean unify(ConstrainedVar variable, Term other) {
    if (!(other instanceof IntervalVar) && !Terms.isNumber(other)) {
      return false;
    }
    int index = ((IntervalVar) variable).index;
    store.relate(Relation.EQUAL, index, Intervals.index(machine, other));
    int origin = Intervals.origin(machine, other);
    if (origin != NONE && store.isInteger(origin)) {
      store.relate(Relation.DEFINED, index, origin);
    }
    machine.bind(variable, other instanceof IntervalVar ? other : variable.become(other));
    return store.propagate();
  }

  @Override
  public Term copy(Object domain) {
    IntervalVar.Domain bounds = (IntervalVar.Domain) domain;
    IntervalVar interval = Intervals.fresh(machine);
    if (bounds.integer()) {
      store.relate(Relation.INTEGER, interval.index, NONE);
    }
    store.tighten(interval.index, bounds.lo(), bounds.hi());
    return interval;
  }

  @Override
  public @Nullable Term evaluate(String function, Term argument) {
    return null;
  }

  @Override
  public Map<String, Term> flags() {
    return Map.of(
        "constraint_dialect", machine.flags().getOrDefault("constraint_dialect", new Atom("clip")),
        "max_narrow", new Int(store.propagation().maxNarrow()),
        "elementary", new Atom(store.arithmetic().usesReference() ? "reference" : "fast"));
  }

  @Override
  public boolean setFlag(String name, Term value) {
    switch (name) {
      case "max_narrow", "clpBNR_iteration_limit" -> {
        if (Terms.index(value) < 0) {
          throw FlagBuiltins.badValue(name, value);
        }
        store.propagation().setMaxNarrow(Terms.index(value));
      }
      case "clpBNR_default_precision" -> machine.flags().put(name, new Int(Terms.index(value)));
      case "constraint_dialect" -> FlagBuiltins.choose(machine, name, value, "clip", "clpBNR");
      case "elementary" -> {
        FlagBuiltins.choose(machine, name, value, "fast", "reference");
        store.arithmetic().useReference(value.is("reference", 0));
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  @Override
  public Map<String, Long> statistics() {
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("narrowings", store.propagation().narrowings());
    counts.put("constraints", store.primitivesMade());
    counts.put("variables", store.variablesMade());
    return counts;
  }

  @Override
  public List<String> functions() {
    return Functions.names();
  }
}
