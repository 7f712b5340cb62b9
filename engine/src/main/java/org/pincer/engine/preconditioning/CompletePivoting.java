package org.pincer.engine.preconditioning;

import java.util.Arrays;
import org.pincer.engine.linear.SparseMatrix;
import org.pincer.engine.linear.Vectors;

/**
 * Finds independent rows and columns of a matrix, by Gaussian elimination that always pivots on the
 * largest entry left. See Golub and Van Loan (2013), "Matrix Computations", section 3.4.
 */
public final class CompletePivoting {
  /** A row with no larger entry counts as 0, since scaling it would overflow. */
  private static final double LEAST_ROW = 1e-300;

  /** Rows are scaled to 1, so a smaller pivot may be rounding alone. */
  private static final double LEAST_PIVOT = 1e-13;

  private CompletePivoting() {}

  /**
   * Rows and columns of a square part whose midpoint is well conditioned, by elimination with
   * complete pivoting on rows of equal size: {rows, columns}, as many as the numerical rank.
   *
   * @param weight how much each column is wanted
   */
  public static int[][] independentPart(SparseMatrix matrix, double[] weight) {
    int rows = matrix.rows();
    int columns = matrix.columns();
    double[][] work = new double[rows][columns];
    for (int i = 0; i < rows; i++) {
      double largest = 0;
      for (int k = matrix.rowStart(i); k < matrix.rowStart(i + 1); k++) {
        int j = matrix.column(k);
        work[i][j] = Double.isFinite(matrix.middle(k)) ? matrix.middle(k) * weight[j] : 0;
        largest = Math.max(largest, Math.abs(work[i][j]));
      }
      Vectors.scale(work[i], largest > LEAST_ROW ? 1 / largest : 0);
    }
    int[] chosenRows = new int[Math.min(rows, columns)];
    int[] chosenColumns = new int[chosenRows.length];
    boolean[] done = new boolean[rows];
    int rank = 0;
    for (; rank < chosenRows.length; rank++) {
      double best = LEAST_PIVOT;
      chosenRows[rank] = -1;
      for (int i = 0; i < rows; i++) {
        for (int j = 0; j < columns && !done[i]; j++) {
          if (Math.abs(work[i][j]) > best) {
            best = Math.abs(work[i][j]);
            chosenRows[rank] = i;
            chosenColumns[rank] = j;
          }
        }
      }
      if (chosenRows[rank] < 0) {
        break;
      }
      double[] pivotRow = work[chosenRows[rank]];
      int j = chosenColumns[rank];
      done[chosenRows[rank]] = true;
      for (int i = 0; i < rows; i++) {
        if (!done[i] && work[i][j] != 0) {
          Vectors.addMultiple(work[i], -work[i][j] / pivotRow[j], pivotRow);
          work[i][j] = 0;
        }
      }
    }
    return new int[][] {Arrays.copyOf(chosenRows, rank), Arrays.copyOf(chosenColumns, rank)};
  }
}
