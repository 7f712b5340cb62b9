package org.pincer.prolog.solver;

import static org.pincer.prolog.solver.Args.box;
import static org.pincer.prolog.solver.Args.current;
import static org.pincer.prolog.solver.Args.give;
import static org.pincer.prolog.solver.Args.system;

import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Interval;
import org.pincer.engine.arithmetic.Rational;
import org.pincer.engine.bisection.Fractionality;
import org.pincer.engine.localsearch.ActiveSet;
import org.pincer.engine.localsearch.ExactPoint;
import org.pincer.engine.localsearch.Pinning;
import org.pincer.engine.problem.ExactForms;
import org.pincer.engine.problem.Integrality;
import org.pincer.engine.problem.Lattice;
import org.pincer.engine.proof.ExactNarrowing;
import org.pincer.engine.proof.Feasibility;
import org.pincer.machine.core.Builtin;
import org.pincer.machine.core.Machine;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;

/**
 * The builtins on discrete variables and on points in fractions. They are described in kernels.pl.
 */
final class DiscreteBuiltins {
  /** The room of a variable is this small a part of it, so that slopes in its middle are true. */
  private static final double ROOM = 1e9;

  private DiscreteBuiltins() {}

  static @Nullable Builtin find(String indicator) {
    return switch (indicator) {
      case "has_discrete_side/1" -> (m, a) -> system(a[0]).problem.hasDiscreteVariable();
      case "is_finite_system/1" ->
          (m, a) ->
              system(a[0]).problem.hasDiscreteVariable() && integrality(system(a[0])).isFinite();
      case "is_assigned/1" -> (m, a) -> system(a[0]).problem.isAssigned(current(a[0]));
      case "fractional_side/3" ->
          (m, a) ->
              Args.giveIndex(
                  m,
                  a[2],
                  Fractionality.nearestBelowWhole(system(a[0]).problem, current(a[0]), box(a[1])));
      case "assign_as/2" -> (m, a) -> assign(system(a[0]), box(a[1]));
      case "objective_step/2" -> DiscreteBuiltins::objectiveStep;
      case "narrow_to_values/1" ->
          (m, a) -> {
            ConstraintSystem s = system(a[0]);
            double[] box = s.box.copy();
            Lattice lattice = integrality(s).ofObjective();
            return s.verdict(
                ExactNarrowing.toValues(s.problem, lattice, box) && s.box.narrowTo(box));
          };
      case "narrow_exactly/1" ->
          (m, a) -> {
            ConstraintSystem s = system(a[0]);
            double[] box = s.box.copy();
            return s.verdict(
                ExactNarrowing.byEquations(s.problem, s.arithmetic, box) && s.box.narrowTo(box));
          };
      case "exact_point/3" ->
          (m, a) -> {
            ConstraintSystem s = system(a[0]);
            @Nullable Rational[] values =
                ExactPoint.near(
                    s.problem, fixed -> new ExactForms(s.problem, s.arithmetic, fixed), box(a[1]));
            return values != null && give(m, a[2], new Fractions(values));
          };
      case "active_set/5" ->
          (m, a) -> {
            ConstraintSystem s = Args.optimised(a[0]);
            ActiveSet set = ActiveSet.at(s.problem, box(a[1]), Terms.number(a[2]), s.counter);
            return set != null && give(m, a[3], set) && give(m, a[4], set.point());
          };
      case "pinning/4" ->
          (m, a) -> {
            ConstraintSystem s = system(a[0]);
            Pinning pinning =
                Pinning.of(
                    Terms.handle(a[1], ActiveSet.class),
                    fixed -> new ExactForms(s.problem, s.arithmetic, fixed),
                    s.counter);
            return pinning != null
                && give(m, a[2], new Fractions(pinning.values))
                && (pinning.rest == null
                    ? m.unify(a[3], new Atom("none"))
                    : give(m, a[3], pinning.rest));
          };
      case "pin_box/5" -> DiscreteBuiltins::pinBox;
      case "pinned_value/5" ->
          (m, a) -> {
            ConstraintSystem s = system(a[0]);
            double value =
                new Feasibility(s.problem, s.stated, s.arithmetic)
                    .certainValue(
                        box(a[3]),
                        Args.subsystem(a[0], a[2]),
                        Terms.handle(a[1], Fractions.class).values);
            return Double.isFinite(value) && give(m, a[4], value);
          };
      case "exact_value/4" -> DiscreteBuiltins::exactValue;
      default -> null;
    };
  }

  /** What the handle of a point in fractions holds. */
  private static final class Fractions {
    final @Nullable Rational[] values;

    Fractions(@Nullable Rational[] values) {
      this.values = values;
    }
  }

  static Integrality integrality(ConstraintSystem s) {
    Integrality kept = s.kept(Integrality.class);
    return kept != null ? kept : s.keep(new Integrality(s.problem, s.arithmetic));
  }

  private static boolean assign(ConstraintSystem s, double[] point) {
    boolean consistent = true;
    for (int i = 0; i < s.problem.unknowns() && consistent; i++) {
      consistent = !s.problem.isDiscrete(i) || s.box.narrowSide(i, point[2 * i], point[2 * i + 1]);
    }
    return consistent;
  }

  private static boolean objectiveStep(Machine m, Term[] a) {
    Lattice lattice = integrality(system(a[0])).ofObjective();
    if (lattice == null) {
      return false;
    }
    Interval step = new Interval();
    lattice.step().enclose(step);
    return give(m, a[1], step.lo);
  }

  private static boolean pinBox(Machine m, Term[] a) {
    @Nullable Rational[] values = Terms.handle(a[1], Fractions.class).values;
    double[] pinned = box(a[2]).clone();
    system(a[0]).problem.discreteDomains.pinnedTo(values, pinned);
    double[] room = pinned.clone();
    for (int i = 0; i < values.length; i++) {
      room[2 * i + 1] =
          values[i] == null ? room[2 * i] + Math.max(1, Math.abs(room[2 * i])) / ROOM : room[2 * i];
    }
    return give(m, a[3], pinned) && give(m, a[4], room);
  }

  private static boolean exactValue(Machine m, Term[] a) {
    ConstraintSystem s = system(a[0]);
    double[] box = new double[2 * s.problem.size];
    double value =
        new Feasibility(s.problem, s.stated, s.arithmetic)
            .exactValue(Terms.handle(a[1], Fractions.class).values, box);
    return Double.isFinite(value) && give(m, a[2], box) && give(m, a[3], value);
  }
}
