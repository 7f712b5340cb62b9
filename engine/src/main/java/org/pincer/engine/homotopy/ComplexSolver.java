package org.pincer.engine.homotopy;

/** Solves complex linear systems by Gaussian elimination with partial pivoting. */
final class ComplexSolver {
  /** The rows of the matrix, each followed by its right-hand sides. Solving spoils them. */
  final double[][] re;

  final double[][] im;
  private final int size;

  ComplexSolver(int size, int rightSides) {
    this.size = size;
    re = new double[size][size + rightSides];
    im = new double[size][size + rightSides];
  }

  /** Leaves the solutions in the place of the right-hand sides. They are NaN if it is singular. */
  void solve() {
    for (int k = 0; k < size; k++) {
      choosePivot(k);
      double[] pivotRe = re[k];
      double[] pivotIm = im[k];
      double scale = 1 / (pivotRe[k] * pivotRe[k] + pivotIm[k] * pivotIm[k]);
      multiply(pivotRe, pivotIm, pivotRe[k] * scale, -pivotIm[k] * scale, k + 1);
      for (int i = k + 1; i < size; i++) {
        subtract(re[i], im[i], k, pivotRe, pivotIm, k + 1);
      }
    }
    for (int k = size - 1; k > 0; k--) {
      for (int i = 0; i < k; i++) {
        subtract(re[i], im[i], k, re[k], im[k], size);
      }
    }
  }

  private void choosePivot(int k) {
    int best = k;
    double largest = 0;
    for (int i = k; i < size; i++) {
      double magnitude = Math.abs(re[i][k]) + Math.abs(im[i][k]);
      if (magnitude > largest) {
        largest = magnitude;
        best = i;
      }
    }
    double[] kept = re[k];
    re[k] = re[best];
    re[best] = kept;
    kept = im[k];
    im[k] = im[best];
    im[best] = kept;
  }

  private static void multiply(double[] re, double[] im, double a, double b, int from) {
    for (int j = from; j < re.length; j++) {
      double real = re[j];
      re[j] = a * real - b * im[j];
      im[j] = a * im[j] + b * real;
    }
  }

  /** Takes from a row its entry k times the pivot's row. */
  private static void subtract(
      double[] re, double[] im, int k, double[] pivotRe, double[] pivotIm, int from) {
    double a = re[k];
    double b = im[k];
    for (int j = from; j < re.length; j++) {
      re[j] -= a * pivotRe[j] - b * pivotIm[j];
      im[j] -= a * pivotIm[j] + b * pivotRe[j];
    }
  }
}
