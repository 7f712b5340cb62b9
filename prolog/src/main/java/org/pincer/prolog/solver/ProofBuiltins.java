package org.pincer.prolog.solver;

import static org.pincer.prolog.solver.Args.box;
import static org.pincer.prolog.solver.Args.current;
import static org.pincer.prolog.solver.Args.give;
import static org.pincer.prolog.solver.Args.subsystem;
import static org.pincer.prolog.solver.Args.system;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.newton.Subsystem;
import org.pincer.engine.problem.CentredCertainty;
import org.pincer.engine.proof.Feasibility;
import org.pincer.engine.proof.Monotonicity;
import org.pincer.engine.proof.Uniqueness;
import org.pincer.machine.core.Builtin;
import org.pincer.machine.core.Machine;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Flt;
import org.pincer.machine.term.Int;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.prolog.clp.Intervals;

/** The builtins that prove something of a box. They are described in kernels.pl. */
final class ProofBuiltins {
  private ProofBuiltins() {}

  static @Nullable Builtin find(String indicator) {
    return switch (indicator) {
      case "inflated/7" ->
          (m, a) ->
              give(
                  m,
                  a[6],
                  Uniqueness.inflated(
                      subsystem(a[0], a[1]),
                      box(a[2]),
                      Terms.number(a[3]),
                      Terms.number(a[4]),
                      ScaleBuiltins.scales(system(a[0])).times(Terms.number(a[5]))));
      case "is_interior/4" ->
          (m, a) -> Uniqueness.isInterior(subsystem(a[0], a[1]), box(a[2]), box(a[3]));
      case "fixes_parameters/3" ->
          (m, a) ->
              Uniqueness.fixesParameters(system(a[0]).problem, subsystem(a[0], a[1]), box(a[2]));
      case "is_certain/2" -> (m, a) -> system(a[0]).stated.isCertain(box(a[1]));
      case "is_certain_by_slopes/2" -> (m, a) -> centred(system(a[0])).isCertain(box(a[1]));
      case "loses_trajectory/2" -> (m, a) -> system(a[0]).stated.losesTrajectory(box(a[1]));
      case "is_one_solution/2" -> (m, a) -> feasibility(system(a[0])).isOneSolution(box(a[1]));
      case "is_certain_but/3" ->
          (m, a) -> feasibility(system(a[0])).isCertainBut(subsystem(a[0], a[1]), box(a[2]));
      case "is_certain_beside/3" ->
          (m, a) ->
              system(a[0]).stated.isCertain(box(a[2]), subsystem(a[0], a[1]).solvedConstraints());
      case "is_exact_root/4" ->
          (m, a) ->
              feasibility(system(a[0])).isExactRoot(subsystem(a[0], a[1]), box(a[2]), box(a[3]));
      case "certain_value/4" -> ProofBuiltins::certainValue;
      case "free_directions/2" -> ProofBuiltins::freeDirections;
      case "certify/1" ->
          (m, a) -> {
            ProvedAnswers.of(m).add(Intervals.store(m), system(a[0]).variables);
            return true;
          };
      case "is_certified/1" ->
          (m, a) -> ProvedAnswers.of(m).cover(Intervals.store(m), Terms.items(a[0]));
      default -> null;
    };
  }

  private static Feasibility feasibility(ConstraintSystem s) {
    return new Feasibility(s.problem, s.stated, s.arithmetic);
  }

  private static CentredCertainty centred(ConstraintSystem s) {
    CentredCertainty kept = s.kept(CentredCertainty.class);
    return kept != null
        ? kept
        : s.keep(new CentredCertainty(s.problem.formulas, s.arithmetic, s.counter));
  }

  private static Monotonicity monotonicity(ConstraintSystem s) {
    Monotonicity kept = s.kept(Monotonicity.class);
    return kept != null ? kept : s.keep(new Monotonicity(s.problem, s.derivatives, s.stated));
  }

  private static boolean certainValue(Machine m, Term[] a) {
    ConstraintSystem s = system(a[0]);
    Subsystem solved = a[1].deref() instanceof Atom ? null : subsystem(a[0], a[1]);
    double value = feasibility(s).certainValue(box(a[2]), solved);
    return Double.isFinite(value) && give(m, a[3], value);
  }

  private static boolean freeDirections(Machine m, Term[] a) {
    Monotonicity test = monotonicity(system(a[0]));
    int[] direction = test.freeDirections(current(a[0]));
    List<Term> moves = new ArrayList<>();
    for (int i = 0; i < direction.length; i++) {
      if (direction[i] != 0) {
        moves.add(
            new Struct(
                direction[i] > 0 ? "up" : "down", new Int(i), new Flt(test.edge(i, direction[i]))));
      }
    }
    return m.unify(a[1], Terms.list(moves));
  }
}
