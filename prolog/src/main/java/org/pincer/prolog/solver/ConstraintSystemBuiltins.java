package org.pincer.prolog.solver;

import static org.pincer.prolog.solver.Args.give;
import static org.pincer.prolog.solver.Args.system;
import static org.pincer.prolog.solver.Timing.timed;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.problem.Problem;
import org.pincer.engine.store.Store;
import org.pincer.engine.structure.Structure;
import org.pincer.machine.core.Builtin;
import org.pincer.machine.core.Machine;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.ConstrainedVar;
import org.pincer.machine.term.Int;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.prolog.clp.IntervalVar;
import org.pincer.prolog.clp.Intervals;

/** The builtins that make systems and post them. They are described in kernels.pl. */
final class ConstraintSystemBuiltins {

  /** A primitive narrows up to three intervals, with exact rounding. */
  private static final int WORK_PER_NARROWING = 5;

  private ConstraintSystemBuiltins() {}

  static @Nullable Builtin find(String indicator) {
    return switch (indicator) {
      case "new_system/4" ->
          (m, a) ->
              give(
                  m,
                  a[3],
                  ConstraintSystem.of(m, (Struct) a[0].deref(), Terms.items(a[1]), a[2].deref()));
      case "copy_system/2" ->
          (m, a) ->
              give(
                  m,
                  a[1],
                  ConstraintSystem.copy(Terms.handle(a[0], Problem.class), Intervals.store(m)));
      case "system_property/3" -> (m, a) -> m.unify(a[2], property(system(a[0]), a[1]));
      case "post_system/1" -> timed("HC3", ConstraintSystemBuiltins::post);
      case "wake_system/1" ->
          (m, a) -> wake(Intervals.store(m), system(a[0])) && Intervals.settle(m);
      case "$awaited_sides/2" -> (m, a) -> m.unify(a[1], awaitedSides(m, system(a[0])));
      case "work_done/2" -> (m, a) -> give(m, a[1], (double) system(a[0]).work());
      case "refute/1" -> (m, a) -> Terms.handle(a[0], ConstraintSystem.class).verdict(false);
      case "was_refuted/1" -> (m, a) -> Terms.handle(a[0], ConstraintSystem.class).refuted;
      default -> null;
    };
  }

  private static Term property(ConstraintSystem system, Term name) {
    Problem problem = system.problem;
    return switch (Terms.atom(name)) {
      case "size" -> new Int(problem.size);
      case "unknowns" -> new Int(problem.unknowns());
      case "rows" -> new Int(problem.rowCount());
      case "sweep_work" -> new Int(problem.graph.cost);
      case "free" -> new Int(problem.free.length);
      case "equations" -> new Int(problem.equations.length);
      case "stated_equations" -> new Int(structure(system).statedEquations());
      case "incidences" -> new Int(structure(system).incidences());
      case "relaxation_size" -> new Int(RelaxationBuiltins.size(system));
      case "trajectories" -> Atom.of(problem.formulas.hasReadings());
      case "optimised" -> Atom.of(problem.objective != Problem.NONE);
      case "determined" -> Atom.of(structure(system).isDetermined());
      default -> throw PrologError.domain("system_property", name);
    };
  }

  static Structure structure(ConstraintSystem s) {
    Structure kept = s.kept(Structure.class);
    return kept != null ? kept : s.keep(new Structure(s.problem));
  }

  /** The intervals of a system that have attributes. */
  private static Term awaitedSides(Machine m, ConstraintSystem s) {
    BitSet sides = new BitSet();
    for (int variable : s.variables) {
      sides.set(variable);
    }
    List<Term> found = new ArrayList<>();
    for (ConstrainedVar variable : m.attributes().awaited()) {
      if (variable.hasAttributes() && variable instanceof IntervalVar x && sides.get(x.index)) {
        found.add(x);
      }
    }
    return Terms.list(found);
  }

  private static boolean wake(Store store, ConstraintSystem s) {
    for (int variable : s.variables) {
      store.propagation().wake(variable);
    }
    return s.verdict(store.propagate());
  }

  private static boolean post(Machine m, Term[] a) {
    ConstraintSystem s = system(a[0]);
    Store store = Intervals.store(m);
    long before = store.propagation().narrowings();
    s.problem.formulas.replay(s.variables, store);
    // Subexpressions that the store already has are not posted again, so they need waking.
    boolean consistent = wake(store, s);
    s.counter.add(WORK_PER_NARROWING * (store.propagation().narrowings() - before));
    return consistent;
  }
}
