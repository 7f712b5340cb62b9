package org.pincer.engine.linear;

import static org.pincer.engine.arithmetic.Outward.SMALL;
import static org.pincer.engine.arithmetic.Outward.ULP;

import org.pincer.engine.statistics.WorkCounter;

/**
 * A matrix of floats near the inverse of another. Soundness does not depend on how near.
 *
 * <p>Its product with an interval matrix is in midpoint and radius form, after Rump (1999), "Fast
 * and parallel interval arithmetic".
 */
public final class Preconditioner {
  /** By columns. */
  private final double[][] columns;

  /** Takes over a square array of columns, which may hold any floats. */
  public Preconditioner(double[][] columns) {
    this.columns = columns;
  }

  public double[] row(int i) {
    double[] row = new double[columns.length];
    for (int k = 0; k < row.length; k++) {
      row[k] = columns[k][i];
    }
    return row;
  }

  /** C (M +- R) lies in C M +- |C| (R + g |M|), where g bounds the rounding of a dot product. */
  public DenseMatrix times(SparseMatrix matrix, WorkCounter counter) {
    int n = columns.length;
    counter.addFlops(2L * matrix.entries() * (n + Vectors.LOOP_OVERHEAD));
    DenseMatrix product = new DenseMatrix(n, matrix.columns);
    double rounding = (n + 4) * ULP;
    for (int i = 0; i < n; i++) {
      for (int k = matrix.rowStart[i]; k < matrix.rowStart[i + 1]; k++) {
        double middle = matrix.middle(k);
        double radius = Math.max(middle - matrix.bounds[2 * k], matrix.bounds[2 * k + 1] - middle);
        radius = (radius + rounding * Math.abs(middle)) * (1 + rounding);
        if (middle != 0 || radius != 0) {
          Vectors.addMultiple(product.middle[matrix.column[k]], middle, columns[i]);
          Vectors.addMagnitudes(
              product.radius[matrix.column[k]], Math.max(radius, SMALL), columns[i]);
        }
      }
    }
    return product;
  }
}
