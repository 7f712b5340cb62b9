package org.pincer.prover.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.linear.Preconditioner;
import org.pincer.engine.linear.SparseMatrix;
import org.pincer.engine.preconditioning.CompletePivoting;
import org.pincer.engine.preconditioning.MidpointInverse;
import org.pincer.engine.statistics.WorkCounter;

/** Some independent rows and as many columns of a matrix, with the inverse of that part. */
public final class SquarePart {
  public final List<Integer> rows;
  public final List<Integer> columns;

  /** Each row is multiplied by this to make its largest entry about 1. */
  private final double[] scales;

  private final SparseMatrix matrix;
  private @Nullable Preconditioner inverse;

  private SquarePart(List<double[]> whole, List<Integer> rows, List<Integer> columns) {
    this.rows = rows;
    this.columns = columns;
    scales = new double[rows.size()];
    matrix = new SparseMatrix(rows.size(), columns.size(), rows.size() * columns.size());
    for (int i = 0; i < scales.length; i++) {
      double[] row = whole.get(rows.get(i));
      double largest = Double.MIN_NORMAL;
      for (int j : columns) {
        largest = Math.max(largest, Math.abs(row[j]));
      }
      scales[i] = Math.scalb(1.0, -Math.getExponent(largest));
      for (int j = 0; j < columns.size(); j++) {
        double entry = row[columns.get(j)] * scales[i];
        if (entry != 0) {
          matrix.add(j, entry, entry);
        }
      }
      matrix.endRow();
    }
  }

  /** A part of the first columns of some rows, or null if they are all 0. */
  public static @Nullable SquarePart of(List<double[]> rows, int columns, WorkCounter counter) {
    SquarePart whole = new SquarePart(rows, upTo(rows.size()), upTo(columns));
    if (rows.size() == columns && whole.invert(counter)) {
      return whole;
    }
    double[] weights = new double[columns];
    Arrays.fill(weights, 1);
    int[][] chosen = CompletePivoting.independentPart(whole.matrix, weights);
    counter.addFlops((long) rows.size() * columns * chosen[0].length);
    SquarePart part = new SquarePart(rows, listOf(chosen[0]), listOf(chosen[1]));
    return part.invert(counter) ? part : null;
  }

  private boolean invert(WorkCounter counter) {
    inverse = rows.isEmpty() ? null : MidpointInverse.of(matrix, counter);
    return inverse != null;
  }

  /** The multipliers of the rows that leave just one of the columns. */
  public double[] inverseRow(int i) {
    double[] row = inverse == null ? new double[scales.length] : inverse.row(i);
    for (int e = 0; e < row.length; e++) {
      row[e] *= scales[e];
    }
    return row;
  }

  private static List<Integer> upTo(int count) {
    int[] all = new int[count];
    Arrays.setAll(all, i -> i);
    return listOf(all);
  }

  private static List<Integer> listOf(int[] numbers) {
    List<Integer> list = new ArrayList<>();
    for (int number : numbers) {
      list.add(number);
    }
    return list;
  }
}
