package org.pincer.prolog.solver;

import static org.pincer.prolog.solver.Args.give;
import static org.pincer.prolog.solver.Args.system;

import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.counting.AllRoots;
import org.pincer.engine.counting.Polynomials;
import org.pincer.engine.homotopy.Paths;
import org.pincer.engine.problem.Problem;
import org.pincer.machine.core.Builtin;
import org.pincer.machine.core.Machine;
import org.pincer.machine.term.Term;

/** The builtins that count the roots of polynomials. They are described in kernels.pl. */
final class CountingBuiltins {
  /** Each path keeps its end, so more would take too much memory, let alone time. */
  private static final double MOST_PATHS = 1 << 16;

  /** Short beside any count, and long enough to leave the core to others. */
  private static final long WAIT_NANOS = 2_000_000;

  /** What all solvers of a problem share. */
  private static final class Count {
    final @Nullable Polynomials system;
    final @Nullable Paths paths;
    volatile @Nullable AllRoots adopted;

    Count(Problem problem) {
      system = Polynomials.of(problem.rows);
      paths = system == null || system.paths > MOST_PATHS ? null : new Paths(system);
    }

    boolean isPending() {
      return paths != null && adopted == null && !paths.hasFailed();
    }
  }

  private CountingBuiltins() {}

  static @Nullable Builtin find(String indicator) {
    return switch (indicator) {
      case "bezout_paths/3" -> CountingBuiltins::bezoutPaths;
      case "follow_path/1" -> Timing.timed("Homotopy", CountingBuiltins::followPath);
      case "adopt_roots/1" ->
          (m, a) -> {
            Count count = count(system(a[0]));
            count.adopted = count.paths == null ? null : count.paths.roots();
            return true;
          };
      case "await_roots/1" ->
          (m, a) -> {
            LockSupport.parkNanos(WAIT_NANOS);
            return count(system(a[0])).isPending();
          };
      case "narrow_to_roots/1" -> (m, a) -> narrowToRoots(system(a[0]));
      default -> null;
    };
  }

  private static Count count(ConstraintSystem s) {
    Count kept = s.kept(Count.class);
    return kept != null ? kept : s.keep(s.problem.derived(Count.class, () -> new Count(s.problem)));
  }

  private static boolean narrowToRoots(ConstraintSystem s) {
    Count count = s.kept(Count.class);
    AllRoots roots = count == null ? null : count.adopted;
    if (roots == null) {
      return true;
    }
    double[] box = s.box.copy();
    return s.verdict(roots.narrow(box) && s.box.narrowTo(box));
  }

  private static boolean bezoutPaths(Machine m, Term[] a) {
    Count count = count(system(a[0]));
    return count.system != null
        && count.isPending()
        && give(m, a[1], count.system.paths)
        && give(m, a[2], count.system.stepCost);
  }

  private static boolean followPath(Machine m, Term[] a) {
    ConstraintSystem s = system(a[0]);
    Paths paths = count(s).paths;
    if (paths == null) {
      return false;
    }
    Paths.Follower kept = s.kept(Paths.Follower.class);
    return (kept != null ? kept : s.keep(paths.new Follower())).followOne();
  }
}
