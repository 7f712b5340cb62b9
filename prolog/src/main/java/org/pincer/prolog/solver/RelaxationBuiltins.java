package org.pincer.prolog.solver;

import static org.pincer.prolog.solver.Args.give;
import static org.pincer.prolog.solver.Args.side;
import static org.pincer.prolog.solver.Args.system;
import static org.pincer.prolog.solver.Timing.timed;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.contractor.PolytopeHull;
import org.pincer.engine.problem.Problem;
import org.pincer.engine.relaxation.Polytope;
import org.pincer.engine.relaxation.Relaxation;
import org.pincer.engine.relaxation.Shooting;
import org.pincer.engine.simplex.DualSimplex;
import org.pincer.engine.structure.Tearing;
import org.pincer.machine.core.Builtin;
import org.pincer.machine.core.Machine;
import org.pincer.machine.term.Term;

/** The builtins that narrow by linear programming. They are described in kernels.pl. */
final class RelaxationBuiltins {
  private RelaxationBuiltins() {}

  static @Nullable Builtin find(String indicator) {
    return switch (indicator) {
      case "narrow_linearly/1" -> timed("LP", RelaxationBuiltins::narrowLinearly);
      case "lowest_vertex/3" -> timed("LP", RelaxationBuiltins::lowestVertex);
      case "torn_sides/2" ->
          (m, a) -> {
            Tearing tearing = chain(system(a[0])).tearing;
            return tearing != null && m.unify(a[1], Args.list(tearing.tornVariables()));
          };
      case "narrow_by_shooting/1" -> timed("Shooting", RelaxationBuiltins::shoot);
      default -> null;
    };
  }

  /** Kept, since a search asks on every box. */
  private record Size(long entries) {}

  static long size(ConstraintSystem s) {
    Size kept = s.kept(Size.class);
    return (kept != null ? kept : s.keep(new Size(Relaxation.size(s.problem.unnamed)))).entries;
  }

  private static Relaxation relaxation(ConstraintSystem s) {
    Relaxation kept = s.kept(Relaxation.class);
    return kept != null
        ? kept
        : s.keep(new Relaxation(s.problem.unnamed, s.problem.unnamedRows, s.arithmetic, s.counter));
  }

  private static DualSimplex simplex(ConstraintSystem s) {
    DualSimplex kept = s.kept(DualSimplex.class);
    return kept != null ? kept : s.keep(new DualSimplex(relaxation(s).polytope(), s.counter));
  }

  private record Chain(@Nullable Tearing tearing) {}

  private static Chain chain(ConstraintSystem s) {
    Chain kept = s.kept(Chain.class);
    if (kept != null) {
      return kept;
    }
    boolean square = s.problem.equations.length == s.problem.free.length;
    boolean suits =
        square && !s.problem.hasDiscreteVariable() && s.problem.objective == Problem.NONE;
    return s.keep(new Chain(suits ? Tearing.of(s.problem) : null));
  }

  private static boolean shoot(Machine m, Term[] a) {
    ConstraintSystem s = system(a[0]);
    Tearing order = chain(s).tearing;
    if (order == null) {
      return true;
    }
    Shooting kept = s.kept(Shooting.class);
    Shooting shooting =
        kept != null ? kept : s.keep(new Shooting(s.problem.graph, s.arithmetic, s.counter));
    double[] box = s.box.copy();
    return s.verdict(
        shooting.narrow(box, order.tornVariables(), order.orderedRows(), order.gives, order.tries())
            && s.box.narrowTo(box));
  }

  /** Propagation gives a name its value, and no other row of the relaxation has a use for it. */
  private static void narrowVariables(ConstraintSystem s) {
    int[] skipped = new int[s.problem.names.length];
    for (int k = 0; k < skipped.length; k++) {
      skipped[k] = relaxation(s).polytope().columnOf(s.problem.names[k]);
    }
    simplex(s).narrowVariablesBut(skipped);
  }

  private static boolean narrowLinearly(Machine m, Term[] a) {
    ConstraintSystem s = system(a[0]);
    return s.verdict(PolytopeHull.narrow(s.box, relaxation(s), () -> narrowVariables(s)));
  }

  private static boolean lowestVertex(Machine m, Term[] a) {
    ConstraintSystem s = system(a[0]);
    int variable = side(s, a[1]);
    DualSimplex simplex = simplex(s);
    Polytope polytope = relaxation(s).polytope();
    double[] byName = BisectionBuiltins.smearFunction(s).multipliers();
    Runnable solver =
        () -> {
          double[] multipliers = simplex.minimise(polytope.columnOf(variable));
          Arrays.fill(byName, 0);
          for (int i = 0; i < polytope.rows(); i++) {
            byName[polytope.source(i)] = multipliers[i];
          }
        };
    if (!s.verdict(PolytopeHull.narrow(s.box, relaxation(s), solver))) {
      return false;
    }
    double[] vertex = new double[polytope.variables()];
    for (int i = 0; i < vertex.length; i++) {
      vertex[i] = polytope.columnOf(i) < 0 ? 0 : simplex.columnValue(polytope.columnOf(i));
    }
    s.vertex = relaxation(s).pointAt(vertex);
    return give(m, a[2], s.vertex);
  }
}
