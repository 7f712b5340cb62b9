package org.pincer.prolog.clp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Decimals;
import org.pincer.engine.store.Store;
import org.pincer.machine.core.Builtin;
import org.pincer.machine.core.Machine;
import org.pincer.machine.io.Streams;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.machine.term.Var;

/** The builtins that show what the store holds and does. They are used in inspect.pl. */
public final class InspectionBuiltins {
  private record Watch(String label, TrailStamp since) {}

  private static final class Watches {
    final Map<Integer, Watch> byVariable = new HashMap<>();
    boolean all;
  }

  private InspectionBuiltins() {}

  public static @Nullable Builtin find(String indicator) {
    return switch (indicator) {
      case "$is_clpbnr/0" -> (m, a) -> Intervals.solver(m).isClpBnr();
      case "$constraints_on/2" -> InspectionBuiltins::constraintsOn;
      case "$watch/2" ->
          (m, a) -> {
            int watched = Intervals.index(m, a[0]);
            Watch watch = new Watch(m.show(a[1]), new TrailStamp(Intervals.store(m)));
            watches(m).byVariable.put(watched, watch);
            return true;
          };
      case "$watch_all/1" ->
          (m, a) -> {
            if (a[0].deref() instanceof Atom wanted) {
              watches(m).all = wanted.is("true", 0);
            }
            return m.unify(a[0], Atom.of(watches(m).all));
          };
      case "$forget_longest_propagation/0" ->
          (m, a) -> {
            Intervals.store(m).propagation().forgetLongestRun();
            return true;
          };
      default -> null;
    };
  }

  private static Watches watches(Machine m) {
    if (m.find(Watches.class) == null) {
      m.provide(Watches.class, new Watches());
      Intervals.store(m).propagation().observe(v -> report(m, v));
    }
    return m.service(Watches.class);
  }

  private static void report(Machine m, int v) {
    Watch on = watches(m).byVariable.get(v);
    String label =
        on != null && on.since.isCurrent() ? on.label : watches(m).all ? "node " + v : null;
    if (label != null) {
      Store store = Intervals.store(m);
      m.service(Streams.class)
          .report("% " + label + " = " + Decimals.answer(store.lo(v), store.hi(v)));
    }
  }

  /** '$constraints_on'(+Intervals, -Constraints) lists those that {} was given, oldest first. */
  private static boolean constraintsOn(Machine m, Term[] a) {
    Set<Var> wanted = Terms.variables(a[0]);
    List<Term> found = new ArrayList<>();
    for (IntervalSolver.Posted posted : Intervals.solver(m).posted) {
      for (Term conjunct : ConstraintCompiler.conjuncts(posted.constraints())) {
        if (!Collections.disjoint(wanted, Terms.variables(conjunct))) {
          found.add(conjunct);
        }
      }
    }
    return m.unify(a[1], Terms.list(found));
  }
}
