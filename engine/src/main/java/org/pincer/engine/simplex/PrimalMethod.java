package org.pincer.engine.simplex;

/**
 * The primal simplex method on a feasible basis: the unknown with the steepest reduced cost moves
 * until another meets a bound. It serves when the objective changes and the rows do not.
 *
 * <p>From Dantzig (1963), "Linear Programming and Extensions", with the tolerant ratio test of
 * Harris (1973), "Pivot selection methods of the Devex LP code".
 */
final class PrimalMethod {
  /** A smaller pivot, in typical sizes, would spoil the inverse. */
  private static final double LEAST_PIVOT = 1e-9;

  /** A row and a column that differ by this share on their pivot come from a spoilt inverse. */
  private static final double DISAGREEMENT = 0.01;

  private final Basis basis;
  private int[] moving = new int[0];
  private double[] rates = new double[0];

  PrimalMethod(Basis basis) {
    this.basis = basis;
  }

  /**
   * Makes one move; false if none gains, or if one gains without end.
   *
   * @param slack the gain, over an unknown's typical size, that is not worth a move
   */
  boolean step(double slack) {
    Basis b = basis;
    int v = steepest(slack);
    if (v < 0) {
      return false;
    }
    double sign = b.reduced[v] < 0 ? 1 : -1;
    b.findColumn(v);
    double own = room(v, sign);
    int count = listMoving(v, sign);
    double limit = own;
    for (int k = 0; k < count; k++) {
      double ratio = (room(moving[k], rates[k]) + b.tolerance[moving[k]]) / Math.abs(rates[k]);
      limit = ratio < limit ? ratio : limit;
    }
    if (!(limit < Double.POSITIVE_INFINITY)) {
      return false;
    }
    if (limit == own) {
      b.move(v, sign * own);
      b.high[v] = sign > 0;
      b.value[v] = sign > 0 ? b.hi[v] : b.lo[v];
      return true;
    }
    int blocking = -1;
    double largest = 0;
    for (int k = 0; k < count; k++) {
      double relative = Math.abs(rates[k]) / b.size[moving[k]];
      if (relative > largest && room(moving[k], rates[k]) / Math.abs(rates[k]) <= limit) {
        blocking = moving[k];
        largest = relative;
      }
    }
    if (blocking < 0) {
      return false;
    }
    double rate = sign * b.inColumn(blocking);
    b.findRow(blocking);
    if (!(Math.abs(sign * b.inRow(v) - rate) < DISAGREEMENT * Math.abs(rate))) {
      return false;
    }
    b.move(v, sign * room(blocking, rate) / Math.abs(rate));
    b.exchange(blocking, rate > 0, v);
    return true;
  }

  /** Lists the unknowns that move with v enough for a pivot, and gives their number. */
  private int listMoving(int v, double sign) {
    Basis b = basis;
    if (moving.length < b.unknowns) {
      moving = new int[b.lo.length];
      rates = new double[b.lo.length];
    }
    double least = LEAST_PIVOT / b.size[v];
    int count = 0;
    for (int c = 0; c < b.inverse.size; c++) {
      moving[count] = b.basic[c];
      rates[count] = sign * b.ofBasic[c];
      count += Math.abs(b.ofBasic[c]) > least * b.size[b.basic[c]] ? 1 : 0;
    }
    for (int u = b.columns; u < b.unknowns; u++) {
      if (b.place[u] < 0 && Math.abs(b.ofCut[u]) > least * b.size[u]) {
        moving[count] = u;
        rates[count++] = sign * b.ofCut[u];
      }
    }
    b.inverse.flops += 3L * b.unknowns + 12L * count;
    return count;
  }

  private double room(int u, double rate) {
    return basis.room(u, rate > 0);
  }

  private int steepest(double slack) {
    Basis b = basis;
    int best = -1;
    double most = slack;
    for (int k = 0, end = b.columns + b.inverse.size; k < end; k++) {
      int v = k < b.columns ? k : b.tight[k - b.columns];
      double gain = Math.abs(b.reduced[v]) * b.size[v];
      if (gain > most && !b.depends(v) && room(v, -b.reduced[v]) > b.tolerance[v]) {
        most = gain;
        best = v;
      }
    }
    b.inverse.flops += 3L * (b.columns + b.inverse.size);
    return best;
  }
}
