package org.pincer.engine.lifting;

import static org.pincer.engine.arithmetic.Outward.addDown;
import static org.pincer.engine.arithmetic.Outward.addUp;
import static org.pincer.engine.arithmetic.Outward.mulUp;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Outward;
import org.pincer.engine.graph.Graph;

/** Collects a sum of nodes with interval coefficients, and writes it in terms of the columns. */
final class CutBuilder {
  /** A cut with a larger coefficient is left out, so that no combination of cuts can overflow. */
  static final double HUGE = 1e100;

  private final Graph graph;
  private final int[] columnOf;
  private final double[] coefficients;
  private final BitSet present = new BitSet();
  private final double[] product = new double[2];
  private double constantLo;
  private double constantHi;

  CutBuilder(Graph graph, int[] columnOf) {
    this.graph = graph;
    this.columnOf = columnOf;
    coefficients = new double[2 * graph.size];
  }

  CutBuilder add(int node, double coefficient) {
    return add(node, coefficient, coefficient);
  }

  CutBuilder add(int node, double lo, double hi) {
    if (lo != 0 || hi != 0) {
      boolean first = !present.get(node);
      coefficients[2 * node] = first ? lo : addDown(coefficients[2 * node], lo);
      coefficients[2 * node + 1] = first ? hi : addUp(coefficients[2 * node + 1], hi);
      present.set(node);
    }
    return this;
  }

  /** The cut that puts the sum within these bounds, or null. The next sum starts empty. */
  @Nullable Cut within(double lo, double hi) {
    return within(lo, hi, -1, false);
  }

  private @Nullable Cut within(double lo, double hi, int owner, boolean ofFamily) {
    constantLo = 0;
    constantHi = 0;
    boolean moderate = true;
    for (int node = present.length() - 1; node >= 0; node = present.previousSetBit(node - 1)) {
      moderate &= coefficients[2 * node] > -HUGE && coefficients[2 * node + 1] < HUGE;
      if (columnOf[node] < 0) {
        substitute(node);
      }
    }
    int[] column = new int[present.cardinality()];
    double[] value = new double[column.length];
    double[] radius = new double[column.length];
    for (int k = 0, node = -1; k < column.length; k++) {
      node = present.nextSetBit(node + 1);
      double least = coefficients[2 * node];
      double most = coefficients[2 * node + 1];
      column[k] = columnOf[node];
      value[k] = least <= 0 && most >= 0 ? 0 : 0.5 * (least + most);
      radius[k] = Math.max(addUp(most, -value[k]), addUp(value[k], -least));
    }
    present.clear();
    double from = lo == Double.NEGATIVE_INFINITY ? lo : addDown(lo, -constantHi);
    double to = hi == Double.POSITIVE_INFINITY ? hi : addUp(hi, -constantLo);
    boolean bounds = from <= to && from < HUGE && to > -HUGE && (from > -HUGE || to < HUGE);
    return moderate && bounds ? new Cut(column, value, radius, from, to, owner, ofFamily) : null;
  }

  /** Likewise, for a cut that estimates a node. */
  @Nullable Cut atLeast(double lo, int node) {
    return within(lo, Double.POSITIVE_INFINITY, node, false);
  }

  /** Likewise, for one that estimates the family of a base. */
  @Nullable Cut familyAtLeast(double lo, int base) {
    return within(lo, Double.POSITIVE_INFINITY, base, true);
  }

  /** Replaces a number or a sum by its parts. */
  private void substitute(int node) {
    double lo = coefficients[2 * node];
    double hi = coefficients[2 * node + 1];
    present.clear(node);
    Outward.multiply(lo, hi, graph.lo[node], graph.hi[node], product, 0);
    constantLo = addDown(constantLo, product[0]);
    constantHi = addUp(constantHi, product[1]);
    if (graph.kind[node] == Graph.SUM) {
      for (int k = graph.left[node]; k < graph.right[node]; k++) {
        double c = graph.coefficient[k];
        double error = mulUp(Math.abs(c), graph.roundoff[node]);
        Outward.multiply(lo, hi, addDown(c, -error), addUp(c, error), product, 0);
        add(graph.operand[k], product[0], product[1]);
      }
    }
  }
}
