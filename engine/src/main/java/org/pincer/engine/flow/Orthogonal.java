package org.pincer.engine.flow;

/** The matrix Q of Lohner's QR method, and a sure enclosure of its inverse. */
final class Orthogonal {
  private Orthogonal() {}

  /**
   * Q by the reflections of Householder (1958), for the columns in the order of their length times
   * their extent. Any matrix would be sound.
   */
  static Balls basis(double[] matrix, Balls extents, int n) {
    double[][] columns = new double[n][n];
    double[] weights = new double[n];
    for (int j = 0; j < n; j++) {
      double[] column = new double[n];
      for (int i = 0; i < n; i++) {
        column[i] = matrix[i * n + j];
      }
      double weight = normalise(column, 0) * extents.size(j);
      int place = j;
      for (; place > 0 && weights[place - 1] < weight; place--) {
        weights[place] = weights[place - 1];
        columns[place] = columns[place - 1];
      }
      weights[place] = weight;
      columns[place] = column;
    }
    Balls q = new Balls(n * n);
    for (int i = 0; i < n; i++) {
      q.mid[i * n + i] = 1;
    }
    for (int k = 0; k < n - 1; k++) {
      double[] mirror = columns[k];
      normalise(mirror, k);
      mirror[k] += mirror[k] < 0 ? -1 : 1;
      normalise(mirror, k);
      for (int j = k + 1; j < n; j++) {
        reflect(columns[j], 0, mirror, k);
      }
      for (int i = 0; i < n; i++) {
        reflect(q.mid, i * n, mirror, k);
      }
    }
    return q;
  }

  /** Gives the entries from one on the length 1, unless they are all 0, and tells their length. */
  private static double normalise(double[] vector, int from) {
    double most = 0;
    for (int i = from; i < vector.length; i++) {
      most = Math.max(most, Math.abs(vector[i]));
    }
    double squares = 0;
    for (int i = from; most > 0 && i < vector.length; i++) {
      squares += (vector[i] / most) * (vector[i] / most);
    }
    double length = most * Math.sqrt(squares);
    for (int i = from; most > 0 && i < vector.length; i++) {
      vector[i] /= length;
    }
    return length;
  }

  private static void reflect(double[] vector, int start, double[] mirror, int from) {
    double along = 0;
    for (int i = from; i < mirror.length; i++) {
      along += vector[start + i] * mirror[i];
    }
    for (int i = from; i < mirror.length; i++) {
      vector[start + i] -= 2 * along * mirror[i];
    }
  }

  /**
   * With E = I - Q'Q, the inverse is Q' + E Q' + E E Q' + ..., so no entry is further from that of
   * Q' than |E| / (1 - |E|) times the largest, in the norm of the greatest row sum.
   */
  static Balls inverse(Balls q, int n) {
    Balls entry = new Balls(1);
    double norm = 0;
    double largest = 0;
    for (int i = 0; i < n; i++) {
      double row = 0;
      for (int j = 0; j < n; j++) {
        entry.dot(0, n, q, i, n, q, j, n);
        row += Math.abs(entry.mid[0] - (i == j ? 1 : 0)) + entry.rad[0];
        largest = Math.max(largest, Math.abs(q.mid[i * n + j]));
      }
      norm = Math.max(norm, Balls.above(row, 3 * n));
    }
    double radius = norm < 0.5 ? Balls.above(norm * largest / (1 - norm), 3) : Double.NaN;
    Balls inverse = new Balls(n * n);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        inverse.set(i * n + j, q.mid[j * n + i], radius);
      }
    }
    return inverse;
  }
}
