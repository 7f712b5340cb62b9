package org.pincer.engine.linear;

import static org.pincer.engine.arithmetic.Outward.addDown;
import static org.pincer.engine.arithmetic.Outward.addUp;
import static org.pincer.engine.arithmetic.Outward.divDown;
import static org.pincer.engine.arithmetic.Outward.divUp;

import java.util.Arrays;
import org.pincer.engine.arithmetic.Outward;

/**
 * Gaussian elimination in interval arithmetic on a sparse matrix, row by row, with the best pivot
 * of each row. If no pivot holds 0, every matrix in A is regular, and the result holds the solution
 * of A d + b = 0 for all of them. It needs no preconditioner, takes linear time on a band, and is
 * tight on diagonally dominant matrices.
 *
 * <p>See Neumaier (1990), "Interval Methods for Systems of Equations", chapter 4.
 */
public final class SparseElimination {
  /** Beyond this the matrix has filled in, and a preconditioned sweep serves better. */
  private static final long WORK_PER_ENTRY = 200;

  /** Lets a small matrix through, however dense. */
  private static final long WORK_FOR_ANY = 100_000;

  private final int n;

  /** For each row done: d(pivot) + the sum of entries times d(column) + constant = 0. */
  private final int[][] doneColumns;

  private final double[][] doneEntries;
  private final int[] pivotOf;
  private final int[] rowOfPivot;

  /** The row in hand; the constant is entry n. */
  private final double[] row;

  private final boolean[] present;
  private final int[] open;
  private int openCount;

  /** A bit for each done row that the row in hand needs, from the first word to the last. */
  private final long[] toEliminate;

  private int firstWord = Integer.MAX_VALUE;
  private int lastWord = -1;
  private final double[] product = new double[2];
  private long work;

  public SparseElimination(int n) {
    toEliminate = new long[n / Long.SIZE + 1];
    this.n = n;
    doneColumns = new int[n][];
    doneEntries = new double[n][];
    pivotOf = new int[n];
    rowOfPivot = new int[n + 1];
    Arrays.fill(rowOfPivot, -1);
    row = new double[2 * n + 2];
    present = new boolean[n + 1];
    open = new int[n + 1];
  }

  /** The interval operations done. */
  public long work() {
    return work;
  }

  /** Writes the solution; false if a pivot holds 0 or the matrix fills in too much. Use once. */
  public boolean solve(SparseMatrix a, SparseMatrix b, double[] solution) {
    long mostWork = WORK_PER_ENTRY * a.entries() + WORK_FOR_ANY;
    for (int i = 0; i < n; i++) {
      for (int k = a.rowStart[i]; k < a.rowStart[i + 1]; k++) {
        add(a.column[k], a.bounds[2 * k], a.bounds[2 * k + 1]);
      }
      add(n, b.bounds[2 * i], b.bounds[2 * i + 1]);
      eliminateInOrder();
      if (!finishRow(i) || work > mostWork) {
        return false;
      }
    }
    for (int i = n - 1; i >= 0; i--) {
      double lo = 0;
      double hi = 0;
      for (int k = 0; k < doneColumns[i].length; k++) {
        int j = doneColumns[i][k];
        double dl = j == n ? 1 : solution[2 * j];
        double dh = j == n ? 1 : solution[2 * j + 1];
        Outward.multiply(doneEntries[i][2 * k], doneEntries[i][2 * k + 1], dl, dh, product, 0);
        lo = addDown(lo, -product[1]);
        hi = addUp(hi, -product[0]);
      }
      solution[2 * pivotOf[i]] = lo;
      solution[2 * pivotOf[i] + 1] = hi;
    }
    return true;
  }

  private void add(int column, double lo, double hi) {
    work++;
    if (present[column]) {
      row[2 * column] = addDown(row[2 * column], lo);
      row[2 * column + 1] = addUp(row[2 * column + 1], hi);
      return;
    }
    present[column] = true;
    row[2 * column] = lo;
    row[2 * column + 1] = hi;
    if (rowOfPivot[column] >= 0) {
      int word = rowOfPivot[column] / Long.SIZE;
      toEliminate[word] |= 1L << (rowOfPivot[column] % Long.SIZE);
      firstWord = Math.min(firstWord, word);
      lastWord = Math.max(lastWord, word);
    } else {
      open[openCount++] = column;
    }
  }

  /** A row brings in later rows only. A BitSet would scan all of its words for each row. */
  private void eliminateInOrder() {
    for (int word = firstWord; word <= lastWord; word++) {
      while (toEliminate[word] != 0) {
        int bit = Long.numberOfTrailingZeros(toEliminate[word]);
        toEliminate[word] &= toEliminate[word] - 1;
        eliminate(word * Long.SIZE + bit);
      }
    }
    firstWord = Integer.MAX_VALUE;
    lastWord = -1;
  }

  private void eliminate(int done) {
    int pivot = pivotOf[done];
    present[pivot] = false;
    double[] entries = doneEntries[done];
    for (int k = 0; k < doneColumns[done].length; k++) {
      Outward.multiply(
          row[2 * pivot], row[2 * pivot + 1], entries[2 * k], entries[2 * k + 1], product, 0);
      add(doneColumns[done][k], -product[1], -product[0]);
    }
  }

  private boolean finishRow(int i) {
    int pivot = -1;
    double best = 0;
    for (int k = 0; k < openCount; k++) {
      int j = open[k];
      present[j] = false;
      double least = Math.max(row[2 * j], -row[2 * j + 1]);
      if (j < n && least > best) {
        best = least;
        pivot = j;
      }
    }
    if (pivot < 0) {
      return false;
    }
    double inverseLo = divDown(1, row[2 * pivot + 1]);
    double inverseHi = divUp(1, row[2 * pivot]);
    doneColumns[i] = new int[openCount - 1];
    doneEntries[i] = new double[2 * openCount - 2];
    for (int k = 0, kept = 0; k < openCount; k++) {
      int j = open[k];
      if (j != pivot) {
        doneColumns[i][kept] = j;
        Outward.multiply(
            row[2 * j], row[2 * j + 1], inverseLo, inverseHi, doneEntries[i], 2 * kept++);
      }
    }
    work += 2L * openCount;
    openCount = 0;
    pivotOf[i] = pivot;
    rowOfPivot[pivot] = i;
    return true;
  }
}
