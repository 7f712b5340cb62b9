package org.pincer.prolog.solver;

import static org.pincer.prolog.solver.Args.box;
import static org.pincer.prolog.solver.Args.give;
import static org.pincer.prolog.solver.Args.subsystem;
import static org.pincer.prolog.solver.Args.system;
import static org.pincer.prolog.solver.Timing.timed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.linear.DenseMatrix;
import org.pincer.engine.linear.GaussSeidel;
import org.pincer.engine.linear.Preconditioner;
import org.pincer.engine.linear.SparseElimination;
import org.pincer.engine.linear.SparseMatrix;
import org.pincer.engine.newton.Jacobians;
import org.pincer.engine.preconditioning.MidpointInverse;
import org.pincer.engine.preconditioning.SubsystemSelector;
import org.pincer.engine.statistics.WorkCounter;
import org.pincer.machine.core.Builtin;
import org.pincer.machine.core.Machine;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Flt;
import org.pincer.machine.term.Int;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;

/**
 * The builtins of Newton's method: subsystems, vectors and matrices. They are described in
 * kernels.pl.
 */
final class NewtonBuiltins {
  private static final String NEWTON = "Newton";

  private NewtonBuiltins() {}

  static @Nullable Builtin find(String indicator) {
    return switch (indicator) {
      case "square_part/3" -> (m, a) -> give(m, a[2], selector(system(a[0])).square(box(a[1])));
      case "independent_part/3" ->
          (m, a) -> give(m, a[2], selector(system(a[0])).independent(box(a[1])));
      case "jacobian/4" ->
          timed(
              NEWTON,
              (m, a) ->
                  give(
                      m, a[3], jacobians(system(a[0])).jacobian(subsystem(a[0], a[1]), box(a[2]))));
      case "residual/4" ->
          timed(
              NEWTON,
              (m, a) ->
                  give(
                      m, a[3], jacobians(system(a[0])).residual(subsystem(a[0], a[1]), box(a[2]))));
      case "centre/4" -> (m, a) -> give(m, a[3], subsystem(a[0], a[1]).centre(box(a[2])));
      case "offsets/5" ->
          (m, a) -> give(m, a[4], subsystem(a[0], a[1]).offsets(box(a[2]), box(a[3])));
      case "shifted/5" ->
          (m, a) -> give(m, a[4], subsystem(a[0], a[1]).shifted(box(a[2]), box(a[3])));
      case "matrix_shape/3" ->
          (m, a) ->
              m.unify(a[1], new Int(sparse(a[0]).rows()))
                  && m.unify(a[2], new Int(sparse(a[0]).entries()));
      case "approximate_inverse/3" ->
          timed(
              NEWTON,
              (m, a) -> give(m, a[2], MidpointInverse.of(sparse(a[1]), system(a[0]).counter)));
      case "$float_inverse/2" -> NewtonBuiltins::floatInverse;
      case "matrix_product/4" ->
          timed(
              NEWTON,
              (m, a) ->
                  give(
                      m,
                      a[3],
                      Terms.handle(a[1], Preconditioner.class)
                          .times(sparse(a[2]), system(a[0]).counter)));
      case "is_dominant/1" ->
          (m, a) -> GaussSeidel.isDominant(Terms.handle(a[0], DenseMatrix.class));
      case "gauss_seidel/6" -> timed(NEWTON, NewtonBuiltins::gaussSeidel);
      case "eliminate/4" -> timed(NEWTON, NewtonBuiltins::eliminate);
      default -> null;
    };
  }

  private static Jacobians jacobians(ConstraintSystem s) {
    return new Jacobians(s.problem, s.derivatives);
  }

  private static SubsystemSelector selector(ConstraintSystem s) {
    SubsystemSelector kept = s.kept(SubsystemSelector.class);
    return kept != null ? kept : s.keep(new SubsystemSelector(s.problem, jacobians(s), s.counter));
  }

  private static SparseMatrix sparse(Term term) {
    return Terms.handle(term, SparseMatrix.class);
  }

  private static boolean gaussSeidel(Machine m, Term[] a) {
    ConstraintSystem s = system(a[0]);
    double[] image = new double[box(a[3]).length];
    GaussSeidel.Result result =
        new GaussSeidel(s.arithmetic, s.counter)
            .sweep(
                Terms.handle(a[1], DenseMatrix.class),
                Terms.handle(a[2], DenseMatrix.class),
                box(a[3]),
                image);
    return m.unify(a[4], new Atom(result.name().toLowerCase(Locale.ROOT))) && give(m, a[5], image);
  }

  private static boolean eliminate(Machine m, Term[] a) {
    SparseElimination elimination = new SparseElimination(sparse(a[1]).rows());
    double[] solution = new double[2 * sparse(a[1]).rows()];
    boolean solved = elimination.solve(sparse(a[1]), sparse(a[2]), solution);
    system(a[0]).counter.add(2 * elimination.work());
    return solved && give(m, a[3], solution);
  }

  /** '$float_inverse'(+Rows, -Inverse), for lists of floats. It fails for a singular matrix. */
  private static boolean floatInverse(Machine m, Term[] a) {
    List<Term> rows = Terms.items(a[0]);
    int n = rows.size();
    SparseMatrix matrix = new SparseMatrix(n, n, n * n);
    for (Term row : rows) {
      int column = 0;
      for (Term entry : Terms.items(row)) {
        matrix.add(column++, Terms.number(entry), Terms.number(entry));
      }
      matrix.endRow();
    }
    Preconditioner inverse = MidpointInverse.of(matrix, new WorkCounter());
    List<Term> result = new ArrayList<>();
    for (int i = 0; inverse != null && i < n; i++) {
      result.add(Terms.list(Arrays.stream(inverse.row(i)).mapToObj(Flt::new).toList()));
    }
    return inverse != null && m.unify(a[1], Terms.list(result));
  }
}
