package org.pincer.engine.cutting;

import java.util.Arrays;
import org.pincer.engine.floating.PointSweep;
import org.pincer.engine.graph.Graph;
import org.pincer.engine.lifting.Cut;
import org.pincer.engine.lifting.LiftedModel;
import org.pincer.engine.lifting.OuterApproximation;
import org.pincer.engine.simplex.RevisedSimplex;

/**
 * The lowest vertex of a relaxation, seen on the nodes of its graph: how far each is from what its
 * operands make it, and what the objective would gain by each unit of that.
 */
public final class Vertex {
  private static final int BELOW = 1;
  private static final int ABOVE = 2;
  private static final int BOTH = BELOW | ABOVE;

  final OuterApproximation relaxation;
  final LiftedModel model;
  final RevisedSimplex simplex;
  final double[] value;

  /** The true value less that at the vertex; 0 if that can do no harm, and NaN if it has none. */
  final double[] gap;

  /** The slope of the Lagrangian in each node, without the cuts that tie it to its operands. */
  final double[] price;

  private final Graph graph;
  private final PointSweep sweep;

  /** From which sides some row needs each node to be bounded. */
  private final int[] needs;

  public Vertex(OuterApproximation relaxation, RevisedSimplex simplex) {
    this.relaxation = relaxation;
    this.simplex = simplex;
    model = relaxation.model;
    graph = model.graph;
    sweep = new PointSweep(graph);
    value = sweep.value;
    gap = new double[graph.size];
    price = new double[graph.size];
    needs = new int[graph.size];
    for (int row = 0; row < graph.rows(); row++) {
      boolean upper = graph.rowHi[row] < Double.POSITIVE_INFINITY;
      boolean lower = graph.rowLo[row] > Double.NEGATIVE_INFINITY;
      needs[graph.root[row]] |= upper == lower ? BOTH : upper ? BELOW : ABOVE;
    }
    for (int node = graph.size - 1; node >= graph.variables; node--) {
      for (int k = 0; k < graph.operandCount(node); k++) {
        needs[graph.operand(node, k)] |= passedDown(node, k);
      }
    }
  }

  private int passedDown(int node, int k) {
    int own = needs[node];
    if (graph.kind[node] == Graph.SUM) {
      return own == BOTH || graph.coefficient[graph.left[node] + k] > 0 ? own : BOTH - own;
    }
    return switch (graph.op[node]) {
      case EXP, LOG, SQRT, MIN, MAX -> own;
      default -> BOTH;
    };
  }

  boolean needs(int node, boolean below) {
    return (needs[node] & (below ? BELOW : ABOVE)) != 0;
  }

  /** Reads the vertex that the simplex method is at. */
  public void read() {
    for (int node = 0; node < graph.size; node++) {
      int column = model.columnOf[node];
      if (column < 0) {
        value[node] = sweep.compute(node);
      } else {
        value[node] = simplex.value(column);
        double miss = node < graph.variables ? 0 : sweep.compute(node) - value[node];
        boolean small = Math.abs(miss) <= simplex.tolerance(column);
        gap[node] = !small && (Double.isNaN(miss) || needs(node, miss > 0)) ? miss : 0;
      }
    }
    Arrays.fill(price, 0);
    for (int r = 0; r < simplex.tightCuts(); r++) {
      Cut cut = simplex.tightCut(r);
      double y = simplex.multiplier(r);
      for (int k = 0; y != 0 && k < cut.column.length; k++) {
        int node = model.nodeOf[cut.column[k]];
        if (!cut.ties(node, model)) {
          price[node] -= y * cut.value[k];
        }
      }
    }
  }

  /** The variables at the vertex, as a box without width. */
  public double[] point() {
    double[] point = new double[2 * graph.variables];
    for (int i = 0; i < model.problem.unknowns(); i++) {
      double finite = Double.isFinite(value[i]) ? value[i] : 0;
      point[2 * i] = Math.max(relaxation.lo(i), Math.min(relaxation.hi(i), finite));
      point[2 * i + 1] = point[2 * i];
    }
    return point;
  }
}
