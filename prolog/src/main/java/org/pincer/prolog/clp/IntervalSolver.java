package org.pincer.prolog.clp;

import static org.pincer.engine.store.ConstraintSink.NONE;

import java.util.ArrayList;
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
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;

/** The engine's store as the constraint solver of one machine. */
public final class IntervalSolver implements ConstraintSolver {
  /** The digits that clpBNR's searches aim at, unless they are told otherwise. */
  private static final int CLPBNR_DIGITS = 6;

  /** The argument of a call of {}, and the store's mark before it. */
  record Posted(Term constraints, int mark) {}

  final Store store = new Store();
  final InexactBounds inexactBounds = new InexactBounds(store);

  /** What was posted on this branch, as it was written. */
  final List<Posted> posted = new ArrayList<>();

  /** Until a quantifier has been compiled, no constraint needs to be searched for one. */
  boolean knowsQuantifiers;

  private final Machine machine;
  private boolean clpBnr;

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
    inexactBounds.undo();
    while (!posted.isEmpty() && posted.get(posted.size() - 1).mark >= mark) {
      posted.remove(posted.size() - 1);
    }
  }

  /** Whether the flag constraint_dialect asks for the meanings of clpBNR. */
  boolean isClpBnr() {
    return clpBnr;
  }

  /**
   * Whether an interval that has become a number stays connected to later constraints. It does if
   * it may have become one unnoticed. Any other was made a number on purpose.
   */
  boolean connects(int variable) {
    if (clpBnr || store.isInteger(variable)) {
      return true;
    }
    for (ConstrainedVar awaited : machine.attributes().awaited()) {
      if (((IntervalVar) awaited).index == variable) {
        return true;
      }
    }
    return false;
  }

  /** Posts constraints that hold only built-in functions, and narrows. */
  boolean post(Term constraints) {
    posted.add(new Posted(constraints, store.mark()));
    if (!clpBnr) {
      new ConstraintCompiler(machine, store).constrain(constraints);
      return Intervals.settle(machine);
    }
    return new ClpBnrPoster(machine).post(constraints) && Intervals.settle(machine);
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
    int origin = Intervals.connectingOrigin(machine, other);
    if (origin != NONE) {
      store.relate(Relation.DEFINED, index, origin);
    }
    machine.bind(variable, other instanceof IntervalVar ? other : variable.become(other));
    return Intervals.settle(machine);
  }

  /** In the dialect both may have become numbers unnoticed, so they are joined as intervals are. */
  @Override
  public boolean meet(Term former, Term other) {
    int first = Intervals.origin(machine, former);
    int second = Intervals.origin(machine, other);
    if (!clpBnr || first == NONE || second == NONE || first == second) {
      return true;
    }
    store.relate(Relation.DEFINED, first, second);
    return Intervals.settle(machine);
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
    if (!List.of("delta", "midpoint", "median").contains(function)) {
      return null;
    }
    Term[] args = {argument, machine.newVar()};
    boolean measurable =
        argument.deref() instanceof IntervalVar || Terms.isNumber(argument.deref());
    return measurable && machine.once(new Struct(function, args, Term.LIBRARY))
        ? args[1].deref()
        : null;
  }

  @Override
  public Map<String, Term> flags() {
    return Map.of(
        "constraint_dialect", new Atom(clpBnr ? "clpBNR" : "clip"),
        "clpBNR_default_precision",
            machine.flags().getOrDefault("clpBNR_default_precision", new Int(CLPBNR_DIGITS)),
        "clpBNR_verbose", machine.flags().getOrDefault("clpBNR_verbose", Atom.FALSE),
        "clpBNR_iteration_limit", new Int(store.propagation().maxNarrow()),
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
      case "clpBNR_verbose" -> FlagBuiltins.choose(machine, name, value, "false", "true");
      case "constraint_dialect" -> {
        FlagBuiltins.choose(machine, name, value, "clip", "clpBNR");
        clpBnr = value.is("clpBNR", 0);
      }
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
    counts.put("failed_narrowings", store.propagation().failures());
    counts.put("longest_propagation", store.propagation().longestRun());
    counts.put("active_constraints", (long) store.primitiveCount());
    return counts;
  }

  @Override
  public List<String> functions() {
    return Functions.names();
  }
}
