package org.pincer.engine.simplex;

import java.util.Arrays;
import org.pincer.engine.linear.Vectors;

/**
 * The dense inverse of the square matrix that the tight rows of a linear programme make with its
 * basic columns. Row c gives basic column c in terms of the tight rows. Rows that are not tight
 * take no part, so a programme with many cuts costs little more than one with few.
 *
 * <p>See Dantzig and Orchard-Hays (1953), "Alternate algorithm for the revised simplex method".
 */
final class WorkingInverse {
  /** The matrix is scaled to entries of about 1, so a smaller pivot may be rounding alone. */
  private static final double LEAST_PIVOT = 1e-11;

  /** An entry this small has cancelled, and is taken as 0 so that the inverse stays sparse. */
  private static final double DROPPED = 1e-14;

  double[][] entries = new double[0][];
  int size;
  long flops;

  void reserve(int capacity) {
    if (capacity > entries.length) {
      double[][] larger = new double[capacity + capacity / 2 + 8][];
      for (int i = 0; i < larger.length; i++) {
        larger[i] = i < size ? Arrays.copyOf(entries[i], larger.length) : new double[larger.length];
      }
      entries = larger;
    }
  }

  void copyFrom(WorkingInverse other) {
    reserve(other.size);
    size = other.size;
    for (int c = 0; c < size; c++) {
      System.arraycopy(other.entries[c], 0, entries[c], 0, size);
    }
    flops += (long) size * size / 4;
  }

  /**
   * Inverts the matrix in place by Gauss-Jordan elimination, taking its columns in order.
   *
   * @param rows the name of each row, which is permuted so that row i has its pivot in column i
   * @return false if it seems singular
   */
  boolean invert(int[] rows) {
    int n = size;
    double[][] a = entries;
    for (int c = 0; c < n; c++) {
      int best = c;
      double largest = 0;
      for (int r = c; r < n; r++) {
        double magnitude = Math.abs(a[r][c]);
        if (magnitude > largest) {
          largest = magnitude;
          best = r;
        }
      }
      if (!(largest > LEAST_PIVOT)) {
        return false;
      }
      double[] pivotRow = a[best];
      a[best] = a[c];
      a[c] = pivotRow;
      int name = rows[best];
      rows[best] = rows[c];
      rows[c] = name;
      double inverse = 1 / pivotRow[c];
      pivotRow[c] = 1;
      Vectors.setMultiple(pivotRow, inverse, pivotRow, n);
      for (int r = 0; r < n; r++) {
        double factor = a[r][c];
        if (factor != 0 && r != c) {
          a[r][c] = 0;
          if (Math.abs(factor) > DROPPED) {
            Vectors.addMultiple(a[r], -factor, pivotRow, n);
            flops += n / 2;
          }
        }
      }
    }
    flops += 3L * n * n;
    return true;
  }

  /**
   * Exchanges an unknown u, which depends on the others, for an unknown v, which does not.
   *
   * @param row how u depends on each tight row
   * @param column how each basic column depends on v
   * @param pivot how u depends on v
   * @param leaving the row of u here, or -1 if it is a row of the programme, which is then added
   * @param entering the column of v here, or -1 if it is a column of the programme, likewise
   */
  void exchange(double[] row, double[] column, double pivot, int leaving, int entering) {
    reserve(size + 1);
    int n = size;
    int newRow = leaving >= 0 ? leaving : n;
    int newColumn = entering >= 0 ? entering : n;
    for (int c = 0; c < n; c++) {
      double factor = column[c] / pivot;
      if (factor != 0 && c != leaving) {
        Vectors.addMultiple(entries[c], -factor, row, n);
        flops += n / 2;
      }
      entries[c][newColumn] = factor;
    }
    flops += 3L * n;
    if (entering < 0) {
      Vectors.setMultiple(entries[newRow], -1 / pivot, row, n);
      entries[newRow][n] = 1 / pivot;
      size += leaving < 0 ? 1 : 0;
    } else if (leaving >= 0) {
      size--;
      double[] gone = entries[leaving];
      entries[leaving] = entries[size];
      entries[size] = gone;
      for (int c = 0; c < size; c++) {
        entries[c][entering] = entries[c][size];
      }
    }
  }
}
