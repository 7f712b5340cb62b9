package org.pincer.prolog.solver;

import static org.pincer.prolog.solver.Args.box;
import static org.pincer.prolog.solver.Args.current;
import static org.pincer.prolog.solver.Args.give;
import static org.pincer.prolog.solver.Args.side;
import static org.pincer.prolog.solver.Args.system;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Boxes;
import org.pincer.machine.core.Builtin;
import org.pincer.machine.core.Machine;
import org.pincer.machine.term.Handle;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.prolog.clp.Intervals;

/** The builtins that read, narrow and combine boxes. They are described in kernels.pl. */
final class BoxBuiltins {
  private BoxBuiltins() {}

  static @Nullable Builtin find(String indicator) {
    return switch (indicator) {
      case "current_box/2" -> (m, a) -> give(m, a[1], system(a[0]).box.copy());
      case "empty_box/2" -> (m, a) -> give(m, a[1], Boxes.empty(system(a[0]).problem.size));
      case "sure_part/2" -> (m, a) -> give(m, a[1], system(a[0]).box.surePart());
      case "narrow_to/2" ->
          (m, a) -> {
            ConstraintSystem s = system(a[0]);
            return s.verdict(s.box.narrowTo(box(a[1])));
          };
      case "narrow_to_bounds/1" ->
          (m, a) -> {
            ConstraintSystem s = system(a[0]);
            return s.verdict(s.box.narrowToBounds());
          };
      case "add_to_hull/2" ->
          (m, a) -> {
            Boxes.include(box(a[1]), current(a[0]));
            return true;
          };
      case "side/4" ->
          (m, a) -> {
            ConstraintSystem s = system(a[0]);
            int i = side(s, a[1]);
            return give(m, a[2], s.box.lo(i)) && give(m, a[3], s.box.hi(i));
          };
      case "box_side/4" ->
          (m, a) -> {
            int at = 2 * Args.below(box(a[0]).length / 2, a[1]);
            return give(m, a[2], box(a[0])[at]) && give(m, a[3], box(a[0])[at + 1]);
          };
      case "narrow_side/4" ->
          (m, a) -> {
            ConstraintSystem s = system(a[0]);
            return s.verdict(
                s.box.narrowSide(side(s, a[1]), Terms.number(a[2]), Terms.number(a[3])));
          };
      case "is_integer_side/2" -> (m, a) -> system(a[0]).problem.integer[side(system(a[0]), a[1])];
      case "simplest_point/2" -> (m, a) -> give(m, a[1], Boxes.simplestPoint(box(a[0])));
      case "box_intersection/3" ->
          (m, a) -> {
            double[] both = box(a[0]).clone();
            return Boxes.intersect(both, box(a[1])) && give(m, a[2], both);
          };
      case "box_hull/3" ->
          (m, a) -> {
            double[] hull = box(a[0]).clone();
            Boxes.include(hull, box(a[1]));
            return give(m, a[2], hull);
          };
      case "$narrow_as_implied/2" -> BoxBuiltins::narrowAsImplied;
      case "$clusters/4" -> BoxBuiltins::clusters;
      default -> null;
    };
  }

  /** As narrow_to/2, for bounds that follow from the posted constraints. A proof may pass those. */
  private static boolean narrowAsImplied(Machine m, Term[] a) {
    int[] variables = system(a[0]).variables;
    double[] box = box(a[1]);
    for (int i = 0; i < variables.length; i++) {
      if (!Intervals.store(m).tightenAsImplied(variables[i], box[2 * i], box[2 * i + 1])) {
        return false;
      }
    }
    return true;
  }

  /** '$clusters'(+Sides, +Boxes, +Gap, -Hulls). */
  private static boolean clusters(Machine m, Term[] a) {
    List<double[]> boxes = new ArrayList<>();
    for (Term item : Terms.items(a[1])) {
      boxes.add(box(item));
    }
    List<Term> hulls = new ArrayList<>();
    for (double[] hull : Boxes.clusters(boxes, Terms.index(a[0]), Terms.number(a[2]))) {
      hulls.add(new Handle(hull));
    }
    return m.unify(a[3], Terms.list(hulls));
  }
}
