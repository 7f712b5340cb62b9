package org.pincer.engine.cutting;

import org.pincer.engine.floating.PointSweep;
import org.pincer.engine.lifting.JointCuts;
import org.pincer.engine.lifting.LiftedModel;
import org.pincer.engine.statistics.WorkCounter;

/**
 * Asks for a tangent to the convex envelope of a weighted sum of a family, which is a function of
 * one variable. Its slope is guessed from samples. With the prices of the vertex as weights, this
 * keeps together the terms of a polynomial, or the sine and the cosine of one angle.
 *
 * <p>Compare Karuppiah and Grossmann (2008), "A Lagrangean based branch-and-cut algorithm for
 * global optimization of nonconvex mixed-integer nonlinear programs with decomposable structures".
 */
final class Envelopes {
  /** They find the dips of most functions. A dip that they miss only makes the cut shallow. */
  private static final int SAMPLES = 17;

  /** A bound may give up this share of the distance between the vertex and the envelope. */
  private static final double CONCESSION = 0.1;

  /** A derivative is guessed over this share of the width. */
  private static final double DIFFERENCE = 1e-5;

  /** The work of one member at one point, in operands read. */
  private static final int MEMBER_COST = 2;

  private final Vertex vertex;
  private final LiftedModel model;
  private final JointCuts cuts;
  private final WorkCounter counter;
  private final PointSweep sweep;
  private final double[] weights;
  private final double[] at = new double[SAMPLES];
  private final double[] height = new double[SAMPLES];

  Envelopes(Vertex vertex, JointCuts cuts, WorkCounter counter) {
    this.vertex = vertex;
    this.cuts = cuts;
    this.counter = counter;
    model = vertex.model;
    sweep = new PointSweep(model.graph);
    sweep.evaluateAll();
    weights = new double[model.graph.size];
  }

  /** For one node, which bends both ways. */
  boolean ofNode(int node, boolean below) {
    int base = model.base[node];
    if (base < 0) {
      return false;
    }
    for (int member : model.family[base]) {
      weights[member] = member != node ? 0 : below ? 1 : -1;
    }
    return cut(base, Separator.CLEARLY * vertex.simplex.tolerance(model.columnOf[node]));
  }

  /** For all members at their prices, if that may raise the floor by so much. */
  boolean byPrices(int base, double gain) {
    int columns = 0;
    int priced = 0;
    for (int member : model.family[base]) {
      weights[member] = vertex.price[member];
      priced += weights[member] != 0 ? 1 : 0;
      columns += model.columnOf[member] >= 0 ? 1 : 0;
    }
    return columns > 1 && priced > 0 && cut(base, gain);
  }

  private boolean cut(int base, double gain) {
    double lo = vertex.relaxation.lo(base);
    double hi = vertex.relaxation.hi(base);
    double x = Math.max(lo, Math.min(hi, vertex.value[base]));
    double reached = 0;
    for (int member : model.family[base]) {
      reached += weights[member] * vertex.value[member];
    }
    double own = sum(base, x);
    if (!(own - reached > gain && hi > lo && Double.isFinite(hi - lo))) {
      return false;
    }
    for (int k = 0; k < SAMPLES; k++) {
      at[k] = k == SAMPLES - 1 ? hi : lo + (hi - lo) * k / (SAMPLES - 1);
      height[k] = sum(base, at[k]);
    }
    double slope = slopeOfEnvelope(base, x, own);
    double lowest = x;
    double least = own - slope * x;
    for (int k = 0; k < SAMPLES; k++) {
      if (height[k] - slope * at[k] < least) {
        least = height[k] - slope * at[k];
        lowest = at[k];
      }
    }
    double distance = least + slope * x - reached;
    weights[base] = -slope;
    if (!(distance > gain)) {
      return false;
    }
    if (lowest != x) {
      lowest = polished(base, slope, lowest, lo, hi);
      least = Math.min(least, sum(base, lowest) - slope * lowest);
      distance = least + slope * x - reached;
    }
    return distance > gain && cuts.familyCut(base, weights, lowest, least - CONCESSION * distance);
  }

  /** The vertex of the parabola through three points, twice. */
  private double polished(int base, double slope, double start, double lo, double hi) {
    double x = start;
    double step = (hi - lo) / (SAMPLES - 1) / 2;
    for (int pass = 0; pass < 2; pass++, step /= 8) {
      double centre = Math.max(lo + step, Math.min(hi - step, x));
      double left = sum(base, centre - step);
      double right = sum(base, centre + step);
      double bend = left - 2 * sum(base, centre) + right;
      double next = centre - step * (right - left - 2 * slope * step) / (2 * bend);
      x = bend > 0 && Math.abs(next - x) < 2 * step ? Math.max(lo, Math.min(hi, next)) : x;
    }
    return x;
  }

  /** That of the lowest chord over x, or the function's own if it is lower still. */
  private double slopeOfEnvelope(int base, double x, double own) {
    double lowest = own;
    double slope = Double.NaN;
    double fromLeft = Double.NEGATIVE_INFINITY;
    double fromRight = Double.POSITIVE_INFINITY;
    for (int i = 0; i < SAMPLES; i++) {
      double toSample = (height[i] - own) / (at[i] - x);
      fromLeft = at[i] < x && toSample > fromLeft ? toSample : fromLeft;
      fromRight = at[i] > x && toSample < fromRight ? toSample : fromRight;
      for (int j = SAMPLES - 1; at[i] < x && at[j] > x; j--) {
        double chord = (height[j] - height[i]) / (at[j] - at[i]);
        if (height[i] + chord * (x - at[i]) < lowest) {
          lowest = height[i] + chord * (x - at[i]);
          slope = chord;
        }
      }
    }
    counter.addFlops(2L * SAMPLES * SAMPLES);
    if (!Double.isNaN(slope)) {
      return slope;
    }
    double step = DIFFERENCE * (at[SAMPLES - 1] - at[0]);
    double left = Math.max(at[0], x - step);
    double right = Math.min(at[SAMPLES - 1], x + step);
    double derivative = (sum(base, right) - sum(base, left)) / (right - left);
    return Math.max(fromLeft, Math.min(fromRight, derivative));
  }

  private double sum(int base, double x) {
    sweep.value[base] = x;
    double sum = 0;
    for (int member : model.family[base]) {
      sweep.value[member] = sweep.compute(member);
      sum += weights[member] == 0 ? 0 : weights[member] * sweep.value[member];
    }
    counter.add((long) MEMBER_COST * model.family[base].length);
    return sum;
  }
}
