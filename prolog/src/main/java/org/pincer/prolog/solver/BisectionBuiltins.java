package org.pincer.prolog.solver;

import static org.pincer.prolog.solver.Args.box;
import static org.pincer.prolog.solver.Args.current;
import static org.pincer.prolog.solver.Args.give;
import static org.pincer.prolog.solver.Args.giveIndex;
import static org.pincer.prolog.solver.Args.side;
import static org.pincer.prolog.solver.Args.system;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Boxes;
import org.pincer.engine.bisection.Fractionality;
import org.pincer.engine.bisection.Precision;
import org.pincer.engine.bisection.Shrinkage;
import org.pincer.engine.bisection.SmearFunction;
import org.pincer.engine.bisection.SplitPoint;
import org.pincer.engine.bisection.VariableSelector;
import org.pincer.engine.linear.SparseMatrix;
import org.pincer.engine.problem.Integrality;
import org.pincer.engine.problem.Problem;
import org.pincer.machine.core.Builtin;
import org.pincer.machine.core.Machine;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;

/** The builtins that advise whether and where to split a box. They are described in kernels.pl. */
final class BisectionBuiltins {
  private BisectionBuiltins() {}

  static @Nullable Builtin find(String indicator) {
    return switch (indicator) {
      case "split_point/4" ->
          (m, a) ->
              give(m, a[3], splitPoint(Terms.number(a[0]), Terms.number(a[1]), Terms.number(a[2])));
      case "shrinkage/3" -> (m, a) -> give(m, a[2], Shrinkage.greatest(box(a[1]), current(a[0])));
      case "volume_left/3" ->
          (m, a) -> give(m, a[2], Shrinkage.volumeLeft(box(a[1]), current(a[0])));
      case "mean_side_left/3" ->
          (m, a) -> give(m, a[2], Shrinkage.meanSideLeft(box(a[1]), current(a[0])));
      case "is_much_smaller/2" -> (m, a) -> Shrinkage.isMuchSmaller(box(a[0]), box(a[1]));
      case "is_no_wider/2" -> (m, a) -> Shrinkage.isNoWider(box(a[0]), box(a[1]));
      case "set_precision/4" -> BisectionBuiltins::setPrecision;
      case "has_open_integer/1" -> (m, a) -> precision(system(a[0])).hasOpenInteger(current(a[0]));
      case "is_far_out/1" -> (m, a) -> precision(system(a[0])).isFarOut(current(a[0]));
      case "is_noise/1" -> (m, a) -> Precision.isNoise(Terms.handle(a[0], SparseMatrix.class));
      case "widths/2" -> (m, a) -> give(m, a[1], selector(system(a[0])).widths(current(a[0])));
      case "relative_widths/2" ->
          (m, a) -> give(m, a[1], selector(system(a[0])).relativeWidths(current(a[0])));
      case "smears/2" -> (m, a) -> give(m, a[1], smearFunction(system(a[0])).smear(current(a[0])));
      case "curvatures/2" -> (m, a) -> give(m, a[1], curvatures(system(a[0])));
      case "in_first_block/4" ->
          (m, a) ->
              give(
                  m,
                  a[3],
                  selector(system(a[0]))
                      .inFirstBlock(current(a[0]), box(a[2]), Terms.number(a[1])));
      case "best_side/3" ->
          (m, a) -> giveIndex(m, a[2], selector(system(a[0])).best(current(a[0]), box(a[1])));
      case "best_side_among/4" -> BisectionBuiltins::bestSideAmong;
      case "next_side/3" ->
          (m, a) ->
              giveIndex(m, a[2], selector(system(a[0])).next(current(a[0]), Terms.index(a[1])));
      case "ranked_sides/3" ->
          (m, a) ->
              m.unify(a[2], Args.list(selector(system(a[0])).ranked(current(a[0]), box(a[1]))));
      default -> ScaleBuiltins.find(indicator);
    };
  }

  static Precision precision(ConstraintSystem s) {
    Precision kept = s.kept(Precision.class);
    return kept != null ? kept : s.keep(new Precision(s.problem));
  }

  private static VariableSelector selector(ConstraintSystem s) {
    VariableSelector kept = s.kept(VariableSelector.class);
    return kept != null
        ? kept
        : s.keep(
            new VariableSelector(s.problem, ConstraintSystemBuiltins.structure(s), precision(s)));
  }

  static SmearFunction smearFunction(ConstraintSystem s) {
    SmearFunction kept = s.kept(SmearFunction.class);
    return kept != null ? kept : s.keep(new SmearFunction(s.problem, s.derivatives));
  }

  /** A variable that only names a part of the objective follows from the others. */
  private static double[] curvatures(ConstraintSystem s) {
    double[] scores = smearFunction(s).curvature(s.box.peek());
    if (s.problem.objective != Problem.NONE) {
      for (int i : LocalSearchBuiltins.programme(s).defined()) {
        scores[i] = 0;
      }
    }
    return scores;
  }

  private static boolean bestSideAmong(Machine m, Term[] a) {
    ConstraintSystem s = system(a[0]);
    Term kind = a[1].deref();
    double width = kind instanceof Struct sized ? Terms.number(sized.args[0]) : 0;
    double[] box = current(a[0]);
    VariableSelector selector = selector(s);
    Integrality integrality = DiscreteBuiltins.integrality(s);
    double[] vertex = s.vertex;
    IntPredicate fractional =
        i -> vertex != null && Fractionality.isFractional(s.problem, box, vertex, i);
    IntPredicate open = i -> s.problem.isDiscrete(i) && !s.problem.discreteDomains.isSingle(box, i);
    IntPredicate wide = i -> !s.problem.isDiscrete(i) && Boxes.relativeWidth(box, i) > width;
    IntPredicate isWanted =
        switch (kind instanceof Struct sized ? sized.name : Terms.atom(kind)) {
          case "discrete" -> open;
          case "fractional" -> fractional;
          case "wider" -> open.or(wide);
          case "nonlinear" ->
              open.or(wide.and(i -> !integrality.isDetermined(i)))
                  .and(selector::isNonlinear)
                  .or(fractional);
          default -> throw PrologError.domain("kind_of_side", kind);
        };
    return giveIndex(m, a[3], selector.best(box, box(a[2]), isWanted));
  }

  private static boolean setPrecision(Machine m, Term[] a) {
    ConstraintSystem s = system(a[0]);
    boolean all = a[1].deref().is("all", 0);
    int from = all ? 0 : side(s, a[1]);
    for (int i = from; i < (all ? s.problem.size : from + 1); i++) {
      precision(s).setPrecision(i, Terms.number(a[2]), Terms.number(a[3]));
    }
    return true;
  }

  /** The point is only advice, but a Taylor expansion needs its centre to be within the bounds. */
  private static double splitPoint(double lo, double hi, double share) {
    double point = SplitPoint.of(lo, hi, share);
    return point > hi ? Math.max(lo, hi) : point >= lo ? point : lo;
  }
}
