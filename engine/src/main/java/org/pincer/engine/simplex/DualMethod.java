package org.pincer.engine.simplex;

import java.util.Arrays;

/**
 * The dual simplex method on a basis: a violated unknown goes to its bound, in exchange for the one
 * whose reduced cost reaches 0 first.
 *
 * <p>The weights and the tolerant ratio test are those of Harris (1973), "Pivot selection methods
 * of the Devex LP code", and the bound flips those of Maros (2003), "A generalized dual phase-2
 * simplex algorithm".
 */
final class DualMethod {
  /** What {@link #step} gives when nothing is violated, and after an exchange. */
  static final int OPTIMAL = -1;

  static final int MOVED = -2;

  /** A smaller pivot, in typical sizes, would spoil the inverse. */
  private static final double LEAST_PIVOT = 1e-10;

  /** A heavier weight would keep a violated unknown waiting for ever. */
  private static final double HEAVIEST = 1e12;

  private final Basis basis;
  private double[] weight = new double[0];
  private int[] candidates = new int[0];
  private double[] slopes = new double[0];
  private double[] slacks = new double[0];

  DualMethod(Basis basis) {
    this.basis = basis;
  }

  void restart() {
    if (weight.length < basis.unknowns) {
      weight = new double[basis.lo.length];
      candidates = new int[weight.length];
      slopes = new double[weight.length];
      slacks = new double[weight.length];
    }
    Arrays.fill(weight, 0, basis.unknowns, 1);
  }

  /**
   * Makes one exchange, or gives the unknown that cannot reach its bound, with its row found.
   *
   * @param slack how much of the objective an unknown with the wrong reduced cost may lose
   */
  int step(double slack) {
    Basis b = basis;
    int u = mostViolated();
    if (u < 0) {
      return OPTIMAL;
    }
    boolean upper = b.value[u] > b.hi[u];
    b.findRow(u);
    int v = entering(u, upper, slack);
    if (v < 0) {
      return u;
    }
    double pivot = b.inRow(v);
    b.findColumn(v);
    b.move(v, ((upper ? b.hi[u] : b.lo[u]) - b.value[u]) / pivot);
    reweigh(u, v, pivot);
    if (b.reduced[v] * pivot * (upper ? -1 : 1) < 0) {
      b.reduced[v] = 0;
    }
    b.exchange(u, upper, v);
    return MOVED;
  }

  private int mostViolated() {
    Basis b = basis;
    int worst = -1;
    double most = 0;
    for (int u = 0; u < b.unknowns; u++) {
      double below = b.lo[u] - b.value[u];
      double above = b.value[u] - b.hi[u];
      double violation = below > above ? below : above;
      if (violation > b.tolerance[u] && b.depends(u)) {
        double relative = violation / b.size[u];
        double score = relative * relative / weight[u];
        if (score > most) {
          most = score;
          worst = u;
        }
      }
    }
    b.inverse.flops += 4L * b.unknowns;
    return worst;
  }

  /** Columns that can go all the way to their other bound, and leave u violated, do so. */
  private int entering(int u, boolean upper, double slack) {
    Basis b = basis;
    int count = 0;
    double least = LEAST_PIVOT * b.size[u];
    for (int k = 0, end = b.columns + b.inverse.size; k < end; k++) {
      double entry = k < b.columns ? b.byColumn[k] : b.byTight[k - b.columns];
      if (entry != 0 && (k >= b.columns || b.place[k] < 0)) {
        int v = k < b.columns ? k : b.tight[k - b.columns];
        boolean rises = (entry > 0) != upper;
        double cost = rises ? b.reduced[v] : -b.reduced[v];
        boolean pushedOut = b.high[v] == rises && b.reduced[v] != 0;
        if (b.room(v, rises) > b.tolerance[v]
            && !pushedOut
            && Math.abs(entry) * b.size[v] > least) {
          candidates[count] = v;
          slopes[count] = Math.abs(entry);
          slacks[count++] = cost > 0 ? cost : 0;
        }
      }
    }
    b.inverse.flops += 2L * (b.columns + b.inverse.size) + 20L * count;
    double missing = Math.abs(b.value[u] - (upper ? b.hi[u] : b.lo[u]));
    for (int first = 0; first < count; ) {
      int end = cheapest(first, count, slack);
      int best = first;
      for (int k = first; k < end; k++) {
        int v = candidates[k];
        boolean rises = (b.inRow(v) > 0) != upper;
        missing -= b.isFar(v, rises) ? Double.POSITIVE_INFINITY : slopes[k] * b.room(v, rises);
        best = slopes[k] * b.size[v] > slopes[best] * b.size[candidates[best]] ? k : best;
      }
      if (missing <= b.tolerance[u]) {
        flip(first, upper);
        return candidates[best];
      }
      first = end;
    }
    return -1;
  }

  /** Brings to the front the candidates with about the least ratio, and gives where they end. */
  private int cheapest(int first, int count, double slack) {
    double limit = Double.POSITIVE_INFINITY;
    for (int k = first; k < count; k++) {
      double ratio = (slacks[k] + slack / basis.size[candidates[k]]) / slopes[k];
      limit = ratio < limit ? ratio : limit;
    }
    int end = first;
    for (int k = first; k < count; k++) {
      if (!(slacks[k] / slopes[k] > limit)) {
        int v = candidates[k];
        double slope = slopes[k];
        double cost = slacks[k];
        candidates[k] = candidates[end];
        slopes[k] = slopes[end];
        slacks[k] = slacks[end];
        candidates[end] = v;
        slopes[end] = slope;
        slacks[end++] = cost;
      }
    }
    basis.inverse.flops += 12L * (count - first);
    return end;
  }

  private void flip(int count, boolean upper) {
    Basis b = basis;
    for (int k = 0; k < count; k++) {
      int v = candidates[k];
      b.high[v] = (b.inRow(v) > 0) != upper;
      double end = b.high[v] ? b.hi[v] : b.lo[v];
      b.findColumn(v);
      b.move(v, end - b.value[v]);
      b.value[v] = end;
    }
  }

  private void reweigh(int u, int v, double pivot) {
    Basis b = basis;
    double unit = b.size[u] / pivot;
    double own = weight[u];
    for (int k = 0, end = b.inverse.size + b.unknowns - b.columns; k < end; k++) {
      int other = k < b.inverse.size ? b.basic[k] : k - b.inverse.size + b.columns;
      double entry = k < b.inverse.size ? b.ofBasic[k] : b.ofCut[other];
      if (entry != 0) {
        double ratio = entry * unit / b.size[other];
        double least = ratio * ratio * own;
        weight[other] = least > weight[other] && least < HEAVIEST ? least : weight[other];
      }
    }
    weight[v] = Math.min(HEAVIEST, Math.max(1, own * unit * unit / (b.size[v] * b.size[v])));
    b.inverse.flops += 2L * b.unknowns;
  }
}
