package org.pincer.engine.localsearch;

import org.pincer.engine.linear.Vectors;
import org.pincer.engine.statistics.WorkCounter;

/**
 * Factors a sequence of symmetric matrices, each plus the multiple of the identity that it takes to
 * be definite. The search for that starts from the last one.
 *
 * <p>See Waechter and Biegler (2006), "On the implementation of an interior-point filter
 * line-search algorithm for large-scale nonlinear programming", section 3.1.
 */
final class ShiftedCholesky {
  /** For matrices with entries of about 1. The least keeps a step finite where all is flat. */
  private static final double LEAST_SHIFT = 1e-10;

  private static final double FIRST_SHIFT = 1e-5;
  private static final double MOST_SHIFT = 1e12;
  private static final double GROWTH = 8;

  /** A pivot that keeps less of its diagonal entry is rounding error. */
  private static final double LEAST_PIVOT = 1e-15;

  private final double[][] factor;
  private final WorkCounter counter;
  private double shift;

  ShiftedCholesky(int size, WorkCounter counter) {
    factor = new double[size][size];
    this.counter = counter;
  }

  /** Has the next matrix shifted more, which shortens its step; false if that has no use. */
  boolean stiffen() {
    shift = Math.max(FIRST_SHIFT, shift) * GROWTH * GROWTH * GROWTH;
    return shift < MOST_SHIFT;
  }

  boolean factor(double[][] matrix) {
    shift = Math.max(LEAST_SHIFT, shift / (shift > FIRST_SHIFT ? GROWTH / 2 : GROWTH * GROWTH));
    while (!tryFactoring(matrix)) {
      shift = Math.max(FIRST_SHIFT, shift * GROWTH);
      if (shift > MOST_SHIFT) {
        return false;
      }
    }
    return true;
  }

  private boolean tryFactoring(double[][] matrix) {
    double[][] r = factor;
    for (int i = 0; i < r.length; i++) {
      int first = 0;
      for (; first < i && matrix[i][first] == 0; first++) {
        r[i][first] = 0;
      }
      for (int j = first; j < i; j++) {
        r[i][j] = (matrix[i][j] - Vectors.dot(r[i], r[j], j)) / r[j][j];
      }
      counter.addFlops((long) (i - first) * (i + first + Vectors.LOOP_OVERHEAD) / 2);
      double diagonal = matrix[i][i] * (1 + 10 * LEAST_PIVOT) + shift;
      double pivot = diagonal - Vectors.dot(r[i], r[i], i);
      if (!(pivot > LEAST_PIVOT * Math.abs(diagonal) && pivot < Double.MAX_VALUE)) {
        return false;
      }
      r[i][i] = Math.sqrt(pivot);
    }
    return true;
  }

  double[] solve(double[] b) {
    double[] x = new double[b.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = (b[i] - Vectors.dot(factor[i], x, i)) / factor[i][i];
    }
    for (int i = x.length - 1; i >= 0; i--) {
      x[i] /= factor[i][i];
      Vectors.addMultiple(x, -x[i], factor[i], i);
    }
    counter.addFlops((long) x.length * x.length);
    return x;
  }
}
