package org.pincer.engine.bisection;

import org.pincer.engine.arithmetic.Boxes;
import org.pincer.engine.arithmetic.Call;
import org.pincer.engine.graph.Derivatives;
import org.pincer.engine.graph.Graph;

/** Scores the variables behind the calls that have no slopes, by their relative widths. */
final class CallBlame {
  /** More than the share of 1 that an objective gives its only variable. */
  private static final double OF_QUANTIFIER = 2;

  /** An enclosure is mostly lost to the width of its parameters, so those come before all else. */
  private static final double OF_LOST_TRAJECTORY = 1000;

  /** A side of this relative width is seldom to blame. */
  private static final double NARROW = 1e-4;

  private CallBlame() {}

  /** Adds to the smears, for the box that the derivatives have evaluated. */
  static void add(Graph graph, Derivatives derivatives, double[] box, double[] smear) {
    double[] weight = new double[graph.size];
    for (int node = graph.size - 1; node >= graph.variables; node--) {
      Call call = graph.calls[node];
      boolean quantifier = call != null && call.function.isCondition();
      if (call != null && (quantifier || derivatives.obstacle(node) != null)) {
        // The first argument of a reading is its time.
        for (int k = quantifier ? 0 : 1; k < call.arguments.length; k++) {
          int argument = call.arguments[k];
          weight[argument] =
              Math.max(weight[argument], quantifier ? OF_QUANTIFIER : OF_LOST_TRAJECTORY);
        }
      }
      for (int k = 0; k < graph.operandCount(node); k++) {
        weight[graph.operand(node, k)] = Math.max(weight[graph.operand(node, k)], weight[node]);
      }
    }
    double widest = 0;
    for (int i = 0; i < smear.length; i++) {
      widest = weight[i] > 0 ? Math.max(widest, width(box, i)) : widest;
    }
    for (int i = 0; i < smear.length && widest > 0; i++) {
      double own = widest < NARROW ? Math.min(weight[i], OF_QUANTIFIER) : weight[i];
      smear[i] += own * width(box, i) / widest;
    }
  }

  private static double width(double[] box, int side) {
    return Math.min(1, Boxes.relativeWidth(box, side));
  }
}
