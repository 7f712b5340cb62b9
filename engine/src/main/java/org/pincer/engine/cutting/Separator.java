package org.pincer.engine.cutting;

import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.graph.Graph;
import org.pincer.engine.lifting.Estimators;
import org.pincer.engine.lifting.JointCuts;
import org.pincer.engine.lifting.LiftedModel;
import org.pincer.engine.lifting.OuterApproximation;
import org.pincer.engine.statistics.WorkCounter;

/**
 * Asks for the cuts that a vertex violates. See Kelley (1960), "The cutting-plane method for
 * solving convex programs".
 */
public final class Separator {
  /** A cut must be missed by so many times the simplex method's tolerance. */
  static final double CLEARLY = 4;

  /** A product that is missed by less than this share of itself may be so by rounding alone. */
  private static final double NOISE = 1e-13;

  /** At an end where the slope may be infinite, a tangent moves in by this share of the width. */
  private static final double INSET = 1e-3;

  /** A tangent at a vertex far out would be too steep to use, so it stays within this factor. */
  private static final double STEEPEST = 1e4;

  private final Vertex vertex;
  private final OuterApproximation relaxation;
  private final LiftedModel model;
  private final Graph graph;
  private final Estimators estimators;
  private final JointCuts joint;
  private final Envelopes envelopes;
  private final OddCycles cycles;

  /** For each node a, the node a log a, or 0. */
  private final int[] entropyOf;

  private final WorkCounter counter;
  private final double[] value;

  public Separator(Vertex vertex, Estimators estimators, JointCuts joint, WorkCounter counter) {
    this.joint = joint;
    this.vertex = vertex;
    this.estimators = estimators;
    this.counter = counter;
    relaxation = vertex.relaxation;
    model = vertex.model;
    graph = model.graph;
    value = vertex.value;
    envelopes = new Envelopes(vertex, joint, counter);
    cycles = new OddCycles(vertex, counter);
    entropyOf = new int[graph.size];
    for (int node = graph.variables; node < graph.size; node++) {
      if (graph.kind[node] == Graph.MUL && model.argument[node] >= 0) {
        entropyOf[model.argument[node]] = node;
      }
    }
  }

  /** Adds the cuts on single nodes, and gives their number. */
  public int separateNodes() {
    int before = relaxation.size();
    for (int number = 0; number < model.products.length; number++) {
      separateProduct(number);
    }
    for (int node = graph.variables; node < graph.size; node++) {
      if (vertex.gap[node] != 0) {
        separate(node, vertex.gap[node]);
      }
    }
    counter.add(graph.cost / 2 + model.products.length);
    return relaxation.size() - before;
  }

  /** Adds the cuts on families that may raise the floor by this much, and gives their number. */
  public int separateFamilies(double gain) {
    int before = relaxation.size();
    for (int base = 0; base < graph.size; base++) {
      if (model.family[base].length > 0) {
        keep(envelopes.byPrices(base, gain));
      }
    }
    return relaxation.size() - before;
  }

  /** Adds the cuts on cycles of products, and gives their number. */
  public int separateCycles() {
    int before = relaxation.size();
    for (OddCycles.Cycle cycle : cycles.violated()) {
      keep(joint.oddCycle(cycle.start(), cycle.products(), cycle.odd()));
    }
    return relaxation.size() - before;
  }

  private void separateEntropy(int node, int a) {
    int own = entropyOf[a];
    int b = own == 0 || own == node ? -1 : model.logarithmTimes(node, a);
    if (b >= 0) {
      double ratio = Math.max(value[a], INSET * INSET * relaxation.hi(a)) / value[b];
      if (value[own] - value[node] < value[a] * (1 + Math.log(ratio)) - ratio * value[b]) {
        keep(joint.relativeEntropy(own, node, ratio));
      }
    }
  }

  private void separateProduct(int number) {
    int[] triple = model.products[number];
    if (triple[0] == triple[3]) {
      separateEntropy(triple[0], triple[1]);
      separateEntropy(triple[0], triple[2]);
    }
    double a = value[triple[1]];
    double b = value[triple[2]];
    double miss = a * b - value[triple[0]];
    boolean below = miss > 0;
    if (triple[3] >= 0 && vertex.gap[triple[3]] == 0) {
      return;
    }
    // Each plane falls short of the product by the area between the vertex and its corner.
    double fromLow = area(a - relaxation.lo(triple[1]), b, triple[2], !below);
    double fromHigh = area(relaxation.hi(triple[1]) - a, b, triple[2], below);
    boolean high = fromHigh < fromLow;
    if (Math.abs(miss) - (high ? fromHigh : fromLow) > NOISE * Math.abs(a * b)) {
      keep(estimators.mcCormick(number, high, high == below));
    }
  }

  private double area(double side, double b, int node, boolean high) {
    double area = side * (high ? relaxation.hi(node) - b : b - relaxation.lo(node));
    return Double.isNaN(area) ? Double.POSITIVE_INFINITY : area;
  }

  private void separate(int node, double gap) {
    boolean below = gap > 0;
    Op op = graph.op[node];
    if (op == Op.MAX || op == Op.MIN) {
      boolean leftGreater = value[graph.left[node]] > value[graph.right[node]];
      keep(estimators.branch(node, leftGreater == (op == Op.MAX)));
    } else if (model.argument[node] >= 0) {
      separateCurve(node, Double.isNaN(gap) ? estimators.bends(node, 1) : below);
    } else if (graph.kind[node] == Graph.DIV && below) {
      int square = graph.left[node];
      if (graph.kind[square] == Graph.SQUARE) {
        keep(
            estimators.squareOverLinear(
                node, value[graph.left[square]] / value[graph.right[node]]));
      }
    }
  }

  private void separateCurve(int node, boolean below) {
    if (estimators.bends(node, below ? 1 : -1)) {
      int a = model.argument[node];
      double lo = relaxation.lo(a);
      double hi = relaxation.hi(a);
      double reach = STEEPEST * Math.max(1, Math.max(lo, -hi));
      double t = Math.max(-reach, Math.min(reach, value[a]));
      double inset = INSET * Math.min(hi - lo, 1);
      if (graph.kind[node] != Graph.SQUARE && graph.kind[node] != Graph.POWER) {
        // Most functions that have a pole or an infinite slope have it at 0.
        double inside = t - lo < hi - t ? t + inset : t - inset;
        if (Math.abs(t) < inset && keep(estimators.tangent(node, below, inside))) {
          return;
        }
      }
      if (!keep(estimators.tangent(node, below, t)) && t != value[a]) {
        keep(estimators.tangent(node, below, value[a]));
      }
    } else if (estimators.bends(node, below ? -1 : 1)) {
      keep(estimators.secant(node, below));
    } else {
      keep(envelopes.ofNode(node, below));
    }
    if (below && graph.op[node] == Op.SQRT) {
      keep(estimators.normTangent(node, value));
    }
  }

  /** Takes back a cut that was just added, unless the vertex violates it. */
  private boolean keep(boolean added) {
    boolean violated =
        added && vertex.simplex.violation(relaxation.cut(relaxation.size() - 1)) > CLEARLY;
    if (added && !violated) {
      relaxation.dropLast();
    }
    return violated;
  }
}
