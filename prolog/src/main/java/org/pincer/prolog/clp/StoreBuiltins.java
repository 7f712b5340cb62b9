package org.pincer.prolog.clp;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Boxes;
import org.pincer.engine.problem.StatedConstraints;
import org.pincer.engine.store.ConstraintSink;
import org.pincer.engine.store.Propagation;
import org.pincer.engine.store.Store;
import org.pincer.engine.symbolic.Constants;
import org.pincer.engine.symbolic.Formulas;
import org.pincer.machine.core.Builtin;
import org.pincer.machine.core.Machine;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Flt;
import org.pincer.machine.term.Handle;
import org.pincer.machine.term.Int;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.machine.term.Var;

/** The builtins on the store. They are described in kernels.pl. */
public final class StoreBuiltins {
  private StoreBuiltins() {}

  public static @Nullable Builtin find(String indicator) {
    return switch (indicator) {
      case "interval/1" -> (m, a) -> a[0].deref() instanceof IntervalVar;
      case "is_integer_interval/1" ->
          (m, a) -> a[0].deref() instanceof IntervalVar x && Intervals.store(m).isInteger(x.index);
      case "$was_interval/2" ->
          (m, a) -> {
            int origin = Intervals.origin(m, a[0].deref());
            return origin != ConstraintSink.NONE
                && m.unify(
                    a[1], new Atom(Intervals.store(m).isInteger(origin) ? "integer" : "real"));
          };
      case "unknown_functions/3" -> UnknownFunctions::call;
      case "substituted/4" -> Substitution::call;
      case "model_array/2", "model_array/3" -> Unrolling::newArray;
      case "unroll_loops/2" -> Unrolling::call;
      case "post_primitives/1" ->
          (m, a) -> {
            new ConstraintCompiler(m, Intervals.store(m)).constrain(a[0]);
            return Intervals.settle(m);
          };
      case "$post_written/2" ->
          (m, a) -> {
            Ties.keepThroughExpansion(m, a[0], a[1]);
            return Intervals.solver(m).post(a[1]);
          };
      case "$keep_ties/2" ->
          (m, a) -> {
            Ties.keepThroughExpansion(m, a[0], a[1]);
            return true;
          };
      case "$subterms/2" -> (m, a) -> m.unify(a[1], Terms.list(Ties.subterms(Terms.items(a[0]))));
      case "nb_setbounds/2" -> StoreBuiltins::setBoundsForGood;
      case "$stated_bounds/3" ->
          (m, a) -> {
            boolean upper = a[1].deref().is("upper", 0);
            return m.unify(a[2], Terms.list(Intervals.solver(m).inexactBounds.of(a[0], upper)));
          };
      case "post_primitives/2" -> StoreBuiltins::postBriefly;
      case "get_bounds_clip/3" ->
          (m, a) -> {
            double[] bounds = bounds(m, List.of(a[0].deref()));
            return m.unify(a[1], new Flt(bounds[0] + 0.0))
                && m.unify(a[2], new Flt(bounds[1] + 0.0));
          };
      case "narrow_all/1" -> StoreBuiltins::narrowAll;
      case "new_hull/2" ->
          (m, a) -> m.unify(a[1], new Handle(Boxes.empty(Terms.items(a[0]).size())));
      case "grow_hull/2" ->
          (m, a) -> {
            Boxes.include(Terms.handle(a[1], double[].class), bounds(m, Terms.items(a[0])));
            return true;
          };
      case "narrow_to_hull/2" -> StoreBuiltins::narrowToHull;
      case "is_smooth/1" ->
          (m, a) -> {
            Formulas formulas = new Formulas(Intervals.store(m));
            new ConstraintCompiler(m, formulas).expression(a[0]);
            return StatedConstraints.isSmooth(formulas, Intervals.store(m));
          };
      case "whole_value/2" ->
          (m, a) -> {
            Constants.Value value = new ExpressionCompiler(m, Intervals.store(m)).constant(a[0]);
            return value != null
                && Powers.isSmallWhole(value)
                && m.unify(a[1], Int.ofWhole(value.lo()));
          };
      default -> BinderBuiltins.find(indicator);
    };
  }

  private static double[] bounds(Machine m, List<Term> terms) {
    Store store = Intervals.store(m);
    double[] bounds = new double[2 * terms.size()];
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      if (term instanceof Var && !(term instanceof IntervalVar)) {
        bounds[2 * i] = Double.NEGATIVE_INFINITY;
        bounds[2 * i + 1] = Double.POSITIVE_INFINITY;
      } else {
        int index = Intervals.index(m, term);
        bounds[2 * i] = store.lo(index);
        bounds[2 * i + 1] = store.hi(index);
      }
    }
    return bounds;
  }

  private static boolean narrowAll(Machine m, Term[] a) {
    int budget = Terms.index(a[0]);
    Intervals.store(m).propagation().wakeAll();
    return propagate(m, budget);
  }

  private static boolean postBriefly(Machine m, Term[] a) {
    int budget = Math.min(Terms.index(a[1]), Intervals.store(m).propagation().maxNarrow());
    new ConstraintCompiler(m, Intervals.store(m)).constrain(a[0]);
    return propagate(m, budget);
  }

  private static boolean propagate(Machine m, int budget) {
    Propagation propagation = Intervals.store(m).propagation();
    int usual = propagation.maxNarrow();
    propagation.setMaxNarrow(budget);
    try {
      return Intervals.settle(m);
    } finally {
      propagation.setMaxNarrow(usual);
    }
  }

  private static boolean narrowToHull(Machine m, Term[] a) {
    double[] hull = Terms.handle(a[1], double[].class);
    List<Term> terms = Terms.items(a[0]);
    for (int i = 0; i < terms.size(); i++) {
      // A plain variable that stayed unbounded may not be a number at all.
      boolean unbounded =
          hull[2 * i] == Double.NEGATIVE_INFINITY && hull[2 * i + 1] == Double.POSITIVE_INFINITY;
      if (!unbounded
          && !Intervals.store(m)
              .narrow(Intervals.index(m, terms.get(i)), hull[2 * i], hull[2 * i + 1])) {
        return false;
      }
    }
    return Intervals.settle(m);
  }

  private static boolean setBoundsForGood(Machine m, Term[] a) {
    List<Term> ends = ExpressionCompiler.ends(a[1]);
    for (Term end : ends) {
      Terms.number(end);
    }
    if (!(a[0].deref() instanceof IntervalVar x)) {
      Terms.number(a[0]);
      new ConstraintCompiler(m, Intervals.store(m)).constrain(new Struct("=", a));
      return Intervals.settle(m);
    }
    double[] outer = bounds(m, ends);
    if (!Intervals.store(m).tightenForGood(x.index, outer[0], outer[3])) {
      return false;
    }
    Intervals.solver(m).inexactBounds.keep(x, false, ends.get(0));
    Intervals.solver(m).inexactBounds.keep(x, true, ends.get(1));
    m.attributes().noticeNumbers();
    return true;
  }
}
