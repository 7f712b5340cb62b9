package org.pincer.prover.steps;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pincer.checker.Box;
import org.pincer.checker.Combination;
import org.pincer.checker.Interval;
import org.pincer.checker.Node;
import org.pincer.engine.simplex.DualSimplex;
import org.pincer.engine.statistics.WorkCounter;
import org.pincer.prover.steps.Linearisation.Row;

/**
 * Bounds the objective by linear programming, and adds the cuts that the best vertex violates
 * (Kelley, 1960). If the programme has no point that beats the claimed bound, the box is closed.
 */
final class CuttingPlanes {
  /** The room for cuts, for each column that is no variable. */
  private static final int CUTS_PER_TERM = 8;

  /** A violation below this share of a node's range is within the tolerance of the simplex. */
  private static final double LEAST_VIOLATION = 1e-8;

  /** A row without a multiplier counts this much, beside the largest, in the blame for a miss. */
  private static final double IDLE_ROW_WEIGHT = 0.01;

  private final Linearisation linear;
  private final Box box;
  private final Relaxation relaxation;
  private final DualSimplex simplex;
  private final boolean[] rangeIsRow;
  private int objective = -1;
  private boolean started;
  private double @Nullable [] multipliers;

  /** The value of each node at the last vertex. */
  double[] values;

  /** See {@link #blame()}. */
  double[] blame;

  /** By how much the last vertex beats the claimed bound. */
  double shortfall;

  CuttingPlanes(Linearisation linear, WorkCounter counter) {
    this.linear = linear;
    box = linear.box;
    values = linear.centre;
    blame = new double[box.statement.variables()];
    rangeIsRow = new boolean[values.length];
    int wanted =
        linear.forms.rows.length + 1 + CUTS_PER_TERM * (linear.columns() - linear.variableColumns);
    int room = Relaxation.MOST_ENTRIES / Math.max(1, linear.columns());
    relaxation = new Relaxation(linear, Math.min(wanted, room));
    simplex = new DualSimplex(relaxation, counter);
    Row goal = goal();
    if (relaxation.add(goal, true)) {
      objective = 0;
    }
    for (int k : linear.forms.rows) {
      rangeIsRow[k] = true;
      if (k != linear.forms.objective) {
        relaxation.add(linear.row(k, null, box.range(k)), false);
      }
    }
  }

  /** The objective's row, turned to be minimised, and with no bound on the good side. */
  private @Nullable Row goal() {
    int k = linear.forms.objective;
    Interval range = box.range(k);
    boolean maximises = box.statement.maximises;
    return linear.row(
        k,
        null,
        maximises
            ? new Interval(range.lo, Interval.INFINITY)
            : new Interval(-Interval.INFINITY, range.hi));
  }

  /** Finds the best vertex. False if there is none, and so perhaps the box is closed. */
  boolean solve() {
    multipliers = null;
    if (objective < 0 || box.isClosed()) {
      return false;
    }
    multipliers = simplex.optimiseRow(objective, box.statement.maximises ? -1 : 1, started);
    started = true;
    if (multipliers == null) {
      return false;
    }
    double[] vertex = new double[linear.columns()];
    for (int j = 0; j < vertex.length; j++) {
      vertex[j] = simplex.columnValue(j);
      if (!Double.isFinite(vertex[j])) {
        return false;
      }
    }
    values = linear.valuesAt(vertex);
    shortfall = Math.abs(values[linear.forms.objective]);
    return true;
  }

  /** Adds the most violated cut of each node, and tells how many. */
  int separate() {
    int count = 0;
    for (int k : linear.forms.active) {
      Node node = box.statement.node(k);
      if (node.isLeaf() || node.constant() || !box.isSure(k) || box.isClosed()) {
        continue;
      }
      Interval range = box.range(k);
      double most = tolerance(k);
      if (!rangeIsRow[k] && miss(values[k], range) > most && !isLinear(node)) {
        rangeIsRow[k] = true;
        count += relaxation.add(linear.row(k, null, range), false) ? 1 : 0;
      }
      if (!(violation(k) > most)) {
        continue;
      }
      Estimator best = null;
      Interval bounds = Interval.ALL;
      for (Estimator cut : Estimator.near(box, k, values[node.a()], values[node.b()])) {
        Interval own = cut.cut(box).bounds();
        double by = miss(values[k] - cut.s * values[node.a()] - cut.t * values[node.b()], own);
        linear.work += 8;
        if (by > most) {
          most = by;
          best = cut;
          bounds = own;
        }
      }
      count += best != null && relaxation.add(linear.row(k, best, bounds), false) ? 1 : 0;
    }
    return count;
  }

  private boolean isLinear(Node node) {
    return Combination.isLinear(box.statement, node);
  }

  private double tolerance(int k) {
    return LEAST_VIOLATION * linear.radius[k] + 4 * linear.noise[k];
  }

  private static double miss(double value, Interval bounds) {
    return Math.max(bounds.lo - value, value - bounds.hi);
  }

  /** How far the vertex is from the graph of a node. */
  private double violation(int k) {
    Node node = box.statement.node(k);
    if (isLinear(node) || !Estimator.applies(box, k)) {
      return 0;
    }
    double exact = Estimator.value(node, within(node.a()), within(node.b()));
    return Double.isNaN(exact) ? linear.radius[k] : Math.abs(values[k] - exact);
  }

  private double within(int k) {
    return Sizes.nearest(box.range(k), values[k]);
  }

  /** Ends the cuts, and narrows by the last multipliers, which bound each variable by its cost. */
  void narrowByCosts() {
    if (multipliers != null) {
      blame = blame();
      relaxation.tryRefuting(Arrays.copyOf(multipliers, relaxation.rows()));
    }
  }

  /** Minimises and maximises each variable. */
  void narrowVariables() {
    simplex.narrowVariables();
  }

  /**
   * For each variable, how much of the vertex's advantage comes from the terms that hold it. Each
   * term's miss is weighted by the multipliers of the rows above it.
   */
  private double[] blame() {
    double[] weight = new double[values.length];
    double[] share = new double[values.length];
    double largest = 0;
    for (int i = 0; multipliers != null && i < relaxation.rows(); i++) {
      largest = Math.max(largest, Math.abs(multipliers[i]) * relaxation.norm(i));
    }
    for (int i = 0; multipliers != null && i < relaxation.rows(); i++) {
      Row row = relaxation.rows.get(i);
      if (row.cut == null) {
        weight[row.node] +=
            Math.abs(multipliers[i]) + IDLE_ROW_WEIGHT * largest / relaxation.norm(i);
      }
    }
    int[] active = linear.forms.active;
    for (int i = active.length - 1; i >= 0; i--) {
      int k = active[i];
      Node node = box.statement.node(k);
      if (node.isLeaf() || node.constant() || !box.isSure(k)) {
        continue;
      }
      weight[node.a()] += weight[k] * Math.abs(linear.s[k]);
      weight[node.b()] += weight[k] * Math.abs(linear.t[k]);
      share[k] += weight[k] * violation(k);
      // A sum passes its blame on by the widths of its terms, and a product to both factors.
      double first = effect(linear.s[k], node.a());
      double second = effect(linear.t[k], node.b());
      double part = first / (first + second);
      boolean divides = isLinear(node) && part >= 0;
      share[node.a()] += share[k] * (divides ? part : 1);
      share[node.b()] += node.a() == node.b() ? 0 : share[k] * (divides ? 1 - part : 1);
    }
    return Arrays.copyOf(share, box.statement.variables());
  }

  private double effect(double slope, int operand) {
    return slope == 0 ? 0 : Math.abs(slope) * Sizes.width(box.range(operand));
  }
}
