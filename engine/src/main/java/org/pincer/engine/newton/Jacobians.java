package org.pincer.engine.newton;

import org.jspecify.annotations.Nullable;
import org.pincer.engine.graph.Derivatives;
import org.pincer.engine.linear.SparseMatrix;
import org.pincer.engine.problem.Problem;

/**
 * The linear system of an interval Newton step. If J holds every slope of f on a box and m is in
 * the box, each root x in it satisfies
 *
 * <pre>  J' (x - m) + f(m) = 0   for some J' in J.</pre>
 *
 * <p>See Neumaier (1990), "Interval Methods for Systems of Equations", chapter 5. The step itself
 * is in contractor/newton.pl.
 */
public final class Jacobians {

  private final Problem problem;
  private final Derivatives derivatives;

  public Jacobians(Problem problem, Derivatives derivatives) {
    this.problem = problem;
    this.derivatives = derivatives;
  }

  /**
   * Encloses every slope of the subsystem on a box; null unless it is Lipschitz in its variables
   * there.
   */
  public @Nullable SparseMatrix jacobian(Subsystem subsystem, double[] box) {
    if (!derivatives.evaluate(box)) {
      return null;
    }
    SparseMatrix jacobian =
        new SparseMatrix(subsystem.rows.length, subsystem.size(), subsystem.entries);
    for (int row : subsystem.rows) {
      if (!derivatives.differentiate(row)
          && !derivatives.isSmoothIn(row, variable -> !subsystem.isParameter(variable))) {
        return null;
      }
      for (int variable : problem.graph.variablesOf(row)) {
        if (subsystem.columnOf[variable] >= 0) {
          jacobian.add(
              subsystem.columnOf[variable],
              derivatives.slopeLo(variable),
              derivatives.slopeHi(variable));
        }
      }
      jacobian.endRow();
    }
    return jacobian;
  }

  /** The values of the subsystem's equations on a box, as one column; null if they have none. */
  public @Nullable SparseMatrix residual(Subsystem subsystem, double[] box) {
    if (!derivatives.evaluate(box)) {
      return null;
    }
    SparseMatrix residual = new SparseMatrix(subsystem.rows.length, 1, subsystem.rows.length);
    for (int row : subsystem.rows) {
      residual.add(0, derivatives.lo(row), derivatives.hi(row));
      residual.endRow();
    }
    return residual;
  }
}
