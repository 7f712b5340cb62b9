package org.pincer.prolog.solver;

import static org.pincer.engine.quadratic.LagrangianBound.EFFORT_PER_WORK;
import static org.pincer.prolog.solver.Args.box;
import static org.pincer.prolog.solver.Args.give;
import static org.pincer.prolog.solver.Args.optimised;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Interval;
import org.pincer.engine.arithmetic.Rational;
import org.pincer.engine.localsearch.DefiniteProgramme;
import org.pincer.engine.localsearch.Escapes;
import org.pincer.engine.localsearch.Escapes.Path;
import org.pincer.engine.localsearch.LocalSearch;
import org.pincer.engine.proof.Unboundedness;
import org.pincer.engine.quadratic.LagrangianBound;
import org.pincer.engine.quadratic.QuadraticProgramme;
import org.pincer.engine.simplex.Lemke;
import org.pincer.engine.simplex.Lemke.Solution;
import org.pincer.machine.core.Builtin;
import org.pincer.machine.core.Machine;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Handle;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;

/**
 * The builtins that compute in fractions, on quadratic programmes and on paths to infinity. They
 * are described in kernels.pl.
 */
final class QuadraticBuiltins {
  /** The least work that an entry of Lemke's tableau takes, by which a large one is not begun. */
  private static final int WORK_PER_ENTRY = 100;

  private QuadraticBuiltins() {}

  static @Nullable Builtin find(String indicator) {
    return switch (indicator) {
      case "quadratic_programme/3" -> QuadraticBuiltins::relax;
      case "exact_minimum/3" -> QuadraticBuiltins::exactMinimum;
      case "definite_minimum/3" -> QuadraticBuiltins::definiteMinimum;
      case "narrow_by_completed_square/3" -> (m, a) -> narrow(a, true);
      case "narrow_by_eigenvalue/3" -> (m, a) -> narrow(a, false);
      case "escape_paths/3" -> QuadraticBuiltins::escapes;
      case "is_unbounded_along/2" ->
          (m, a) -> {
            ConstraintSystem s = optimised(a[0]);
            Path path = Terms.handle(a[1], Path.class);
            return path.base().length == s.problem.unknowns()
                && new Unboundedness(s.problem.formulas, s.arithmetic, s.counter)
                    .isProvedAlong(path.base(), path.direction(), path.power());
          };
      default -> null;
    };
  }

  /** A programme holds only for its own system, within the box on which it was made. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Relaxed(
      ConstraintSystem system, double[] box, QuadraticProgramme programme, long work) {}

  private static boolean relax(Machine m, Term[] a) {
    ConstraintSystem s = optimised(a[0]);
    long work = Terms.index(a[1]);
    double[] box = s.box.copy();
    QuadraticProgramme programme =
        Math.pow(2.0 * s.problem.size + s.problem.rowCount(), 2) * WORK_PER_ENTRY > work
            ? null
            : QuadraticProgramme.of(s.problem.formulas, box, work, s.arithmetic, s.counter);
    return programme != null
        && fits(programme, work)
        && give(m, a[2], new Relaxed(s, box, programme, work));
  }

  /**
   * Bounds have no rows but are inequalities too. Two for each variable double a tableau's side.
   */
  private static boolean fits(QuadraticProgramme programme, long work) {
    double side = 2.0 * programme.objective().length + programme.inequalities().length;
    return side * side * WORK_PER_ENTRY <= 4.0 * work;
  }

  private static Relaxed relaxed(Term system, Term term) {
    Relaxed relaxed = Terms.handle(term, Relaxed.class);
    if (!relaxed.system.equals(optimised(system))) {
      throw PrologError.domain("programme_of_system", term);
    }
    return relaxed;
  }

  private static boolean definiteMinimum(Machine m, Term[] a) {
    Relaxed relaxed = relaxed(a[0], a[1]);
    DefiniteProgramme.Minimum found =
        DefiniteProgramme.solve(
            floats(relaxed.programme.objective()),
            floats(relaxed.programme.inequalities()),
            relaxed.system.counter);
    try {
      return found != null
          && m.unify(
              a[2],
              minimum(relaxed, new Solution(fractions(found.x()), fractions(found.multipliers()))));
    } catch (Rational.TooLong e) {
      return false;
    }
  }

  private static double[][] floats(Rational[][] matrix) {
    double[][] floats = new double[matrix.length][];
    Interval value = new Interval();
    for (int i = 0; i < matrix.length; i++) {
      floats[i] = new double[matrix[i].length];
      for (int j = 0; j < floats[i].length; j++) {
        if (matrix[i][j].signum() != 0) {
          matrix[i][j].enclose(value);
          floats[i][j] = value.lo;
        }
      }
    }
    return floats;
  }

  private static Rational[] fractions(double[] vector) {
    Rational[] fractions = new Rational[vector.length];
    for (int i = 0; i < vector.length; i++) {
      fractions[i] = Rational.of(vector[i]);
    }
    return fractions;
  }

  private static Term minimum(Relaxed relaxed, Solution solution) {
    Handle point = new Handle(nearestPoint(variables(relaxed, solution)));
    return new Struct("minimum", point, new Handle(solution.multipliers()));
  }

  private static boolean exactMinimum(Machine m, Term[] a) {
    Relaxed relaxed = relaxed(a[0], a[1]);
    try {
      Solution solution = solve(relaxed, relaxed.programme.objective());
      if (solution != null && solution.x()[0].signum() > 0) {
        return m.unify(a[2], minimum(relaxed, solution));
      }
      Rational[][] flat = relaxed.programme.objective();
      for (Rational[] row : flat) {
        Arrays.fill(row, Rational.ZERO);
      }
      Solution feasible = solution == null ? null : solve(relaxed, flat);
      if (solution == null || feasible == null) {
        return false;
      }
      if (feasible.x()[0].signum() == 0) {
        return isContradiction(relaxed.programme.inequalities(), feasible.multipliers())
            && m.unify(a[2], new Atom("infeasible"));
      }
      Rational[] base = variables(relaxed, feasible);
      Path ray = new Path(base, variables(relaxed, solution), 1);
      return m.unify(a[2], new Struct("ray", new Handle(nearestPoint(base)), new Handle(ray)));
    } catch (Rational.TooLong e) {
      return false;
    }
  }

  /** Farkas: rows that are at least 0, times weights that are, cannot add up to less than 0. */
  private static boolean isContradiction(Rational[][] rows, Rational[] weights) {
    for (int j = 0; rows.length > 0 && j < rows[0].length; j++) {
      Rational sum = Rational.ZERO;
      for (int k = 0; k < rows.length; k++) {
        if (weights[k].signum() < 0) {
          return false;
        }
        sum = sum.plus(weights[k].times(rows[k][j]));
      }
      if (sum.signum() != (j == 0 ? -1 : 0)) {
        return false;
      }
    }
    return rows.length > 0;
  }

  private static @Nullable Solution solve(Relaxed relaxed, Rational[][] objective) {
    Lemke lemke =
        new Lemke(objective, relaxed.programme.inequalities(), relaxed.work * EFFORT_PER_WORK);
    Solution solution = lemke.solve();
    relaxed.system.counter.add(lemke.effort() / EFFORT_PER_WORK);
    return solution;
  }

  /** The programme takes a fixed variable for a constant, and leaves its entry at 0. */
  private static Rational[] variables(Relaxed relaxed, Solution solution) {
    Rational[] x = relaxed.programme.completed(solution.x());
    for (int i = 0; i < x.length - 1; i++) {
      if (relaxed.box[2 * i] == relaxed.box[2 * i + 1]) {
        x[i + 1] = x[0].times(Rational.of(relaxed.box[2 * i]));
      }
    }
    return Arrays.copyOfRange(x, 1, x.length);
  }

  private static double[] nearestPoint(Rational[] x) {
    double[] point = new double[2 * x.length + 2];
    Interval value = new Interval();
    for (int i = 0; i < x.length; i++) {
      x[i].enclose(value);
      point[2 * i] = value.lo;
      point[2 * i + 1] = value.hi;
    }
    return point;
  }

  private static boolean narrow(Term[] a, boolean exactly) {
    Relaxed relaxed = relaxed(a[0], a[1]);
    ConstraintSystem s = relaxed.system;
    double[] box = s.box.peek();
    for (int i = 0; i < 2 * s.problem.unknowns(); i += 2) {
      if (box[i] < relaxed.box[i] || box[i + 1] > relaxed.box[i + 1]) {
        return s.verdict(true);
      }
    }
    LagrangianBound bound = new LagrangianBound(relaxed.programme, relaxed.work, s.counter);
    Rational[] multipliers = Terms.handle(a[2], Rational[].class);
    return s.verdict(
        s.box.narrowTo(
            exactly
                ? bound.byCompletedSquare(box, multipliers)
                : bound.byEigenvalue(box, multipliers)));
  }

  private static boolean escapes(Machine m, Term[] a) {
    ConstraintSystem s = optimised(a[0]);
    LocalSearch search = new LocalSearch(s.problem, s.derivatives, s.counter);
    List<Term> paths = new ArrayList<>();
    for (Path path : Escapes.from(s.problem, search, s.box.copy(), box(a[1]))) {
      paths.add(new Handle(path));
    }
    return m.unify(a[2], Terms.list(paths));
  }
}
