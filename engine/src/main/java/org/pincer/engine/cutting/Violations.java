package org.pincer.engine.cutting;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.graph.Graph;
import org.pincer.engine.lifting.OuterApproximation;

/**
 * Scores the variables by what splitting them may gain. Each node that the vertex misses is worth
 * its gap times its price, and passes that down to the operands whose widths cause the gap. A
 * variable that has been split in vain counts for less.
 *
 * <p>Compare the violation transfer of Tawarmalani and Sahinidis (2004), "Global optimization of
 * mixed-integer nonlinear programs: a theoretical and computational study".
 */
public final class Violations {
  /**
   * A node without a price may get one after a split, so gaps alone share this much of the total.
   */
  private static final double PLAIN_WEIGHT = 0.1;

  /** Widths and gaps count up to this, so that their products stay finite. */
  private static final double LARGE = 1e30;

  /** A width is measured against the first one, or against this many times its magnitude. */
  private static final double WIDEST = 100;

  /** A gap is measured likewise. */
  private static final double WIDEST_GAP = 10;

  /** The share of the gap that a variable is expected to close before it has been split. */
  private static final double FIRST_GUESS = 0.3;

  /** The mean of those shares follows about the last ten parts. */
  private static final double NEWEST_WEIGHT = 0.1;

  /** Added to each mean, so that no variable is ruled out. */
  private static final double LEAST_SHARE = 0.02;

  private final Vertex vertex;
  private final OuterApproximation relaxation;
  private final Graph graph;
  private final double[] score;

  /** The greatest width that each node has had. */
  private final double[] firstWidth;

  /** The mean share of the gap that splitting each variable has closed. */
  private final double[] closed;

  public Violations(Vertex vertex) {
    this.vertex = vertex;
    relaxation = vertex.relaxation;
    graph = vertex.model.graph;
    score = new double[graph.size];
    firstWidth = new double[graph.size];
    closed = new double[graph.variables];
    Arrays.fill(closed, FIRST_GUESS);
  }

  /** Notes the floor that a part has reached under a ceiling. */
  public void learn(Split split, double floor, double ceiling) {
    double share = (floor - split.floor()) / shortfall(split.floor(), ceiling);
    if (!Double.isNaN(share)) {
      int i = split.variable();
      closed[i] += NEWEST_WEIGHT * (Math.max(0, Math.min(1, share)) - closed[i]);
    }
  }

  private double width(int node) {
    return Math.min(LARGE, relaxation.hi(node) - relaxation.lo(node));
  }

  /** A score for each variable, or null if none is to blame. */
  public double @Nullable [] scores() {
    double priced = 0;
    double plain = 0;
    for (int node = 0; node < graph.size; node++) {
      firstWidth[node] = Math.max(firstWidth[node], width(node));
      priced += gap(node) * Math.abs(vertex.price[node]);
      plain += relativeGap(node);
    }
    int z = vertex.model.problem.objective;
    double total = Math.max(priced, shortfall(vertex.value[z], relaxation.hi(z)));
    double unit = plain > 0 ? PLAIN_WEIGHT * total / plain : 0;
    for (int node = 0; node < graph.size; node++) {
      score[node] = gap(node) * Math.abs(vertex.price[node]) + unit * relativeGap(node);
    }
    for (int node = graph.size - 1; node >= graph.variables; node--) {
      if (score[node] > 0) {
        passDown(node);
      }
    }
    double[] ofVariables = new double[graph.variables];
    boolean any = false;
    for (int i = 0; i < ofVariables.length; i++) {
      ofVariables[i] = score[i] * (LEAST_SHARE + closed[i]);
      any |= ofVariables[i] > 0;
    }
    return any ? ofVariables : null;
  }

  /** How far a value is below the ceiling, or failing that about its size. */
  private static double shortfall(double value, double ceiling) {
    return Math.max(Double.MIN_NORMAL, Math.min(ceiling - value, 1 + Math.abs(value)));
  }

  private double gap(int node) {
    double gap = Math.abs(vertex.gap[node]);
    return gap < LARGE ? gap : width(node);
  }

  private double relativeGap(int node) {
    double gap = gap(node);
    double unit = Math.min(firstWidth[node], WIDEST_GAP * (1 + Math.abs(vertex.value[node])));
    return gap > 0 ? gap / (gap + unit) : 0;
  }

  private void passDown(int node) {
    double total = 0;
    for (int k = 0; k < graph.operandCount(node); k++) {
      total += blame(node, k);
    }
    for (int k = 0; total > 0 && k < graph.operandCount(node); k++) {
      score[graph.operand(node, k)] += score[node] * blame(node, k) / total;
    }
  }

  private double blame(int node, int k) {
    int operand = graph.operand(node, k);
    double width = graph.kind[operand] == Graph.NUMBER ? 0 : width(operand);
    if (graph.kind[node] == Graph.SUM) {
      return Math.abs(graph.coefficient[graph.left[node] + k]) * width;
    }
    double magnitude = Math.max(-relaxation.lo(operand), relaxation.hi(operand));
    return width > 0
        ? width / Math.min(firstWidth[operand], WIDEST * (1 + Math.min(LARGE, magnitude)))
        : 0;
  }
}
