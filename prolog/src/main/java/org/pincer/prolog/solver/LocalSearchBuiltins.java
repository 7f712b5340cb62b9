package org.pincer.prolog.solver;

import static org.pincer.prolog.solver.Args.box;
import static org.pincer.prolog.solver.Args.give;
import static org.pincer.prolog.solver.Args.system;

import org.jspecify.annotations.Nullable;
import org.pincer.engine.localsearch.InteriorPoint;
import org.pincer.engine.localsearch.LocalSearch;
import org.pincer.engine.localsearch.SmoothProgramme;
import org.pincer.machine.core.Builtin;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;

/** The builtins that look for good points, and prove nothing. They are described in kernels.pl. */
final class LocalSearchBuiltins {
  private LocalSearchBuiltins() {}

  static @Nullable Builtin find(String indicator) {
    return switch (indicator) {
      case "point_in/3" -> (m, a) -> give(m, a[2], search(a[0]).pointIn(box(a[1])));
      case "room_around/3" -> (m, a) -> give(m, a[2], search(a[0]).room(box(a[1])));
      case "estimate/3" -> (m, a) -> give(m, a[2], search(a[0]).estimate(box(a[1])));
      case "downhill/4" ->
          (m, a) -> give(m, a[3], search(a[0]).downhill(box(a[1]), Terms.number(a[2])));
      case "corrected/3" ->
          (m, a) -> give(m, a[2], search(a[0]).corrected(box(a[1]), Args.current(a[0])));
      case "interior_point/4" ->
          (m, a) -> {
            ConstraintSystem s = Args.optimised(a[0]);
            return give(
                m,
                a[3],
                InteriorPoint.minimum(
                    programme(s), box(a[1]), s.box.peek(), Terms.index(a[2]), s.counter));
          };
      case "with_definitions/3" ->
          (m, a) -> give(m, a[2], programme(Args.optimised(a[0])).completed(box(a[1])));
      default -> null;
    };
  }

  static SmoothProgramme programme(ConstraintSystem s) {
    SmoothProgramme kept = s.kept(SmoothProgramme.class);
    return kept != null
        ? kept
        : s.keep(new SmoothProgramme(s.problem, s.problem.presolve(s.arithmetic)));
  }

  private static LocalSearch search(Term system) {
    ConstraintSystem s = system(system);
    return new LocalSearch(s.problem, s.derivatives, s.counter);
  }
}
