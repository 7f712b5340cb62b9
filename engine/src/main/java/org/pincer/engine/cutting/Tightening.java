package org.pincer.engine.cutting;

import java.util.Arrays;
import org.pincer.engine.graph.Graph;
import org.pincer.engine.lifting.OuterApproximation;
import org.pincer.engine.simplex.RevisedSimplex;

/**
 * Optimisation-based bound tightening: each variable of a nonlinear term is minimised and maximised
 * over the relaxation. A bound that some vertex has come near is skipped, and the one nearest to
 * the present vertex goes next.
 *
 * <p>See Gleixner, Berthold, Mueller and Weltge (2017), "Three enhancements for optimization-based
 * bound tightening".
 */
public final class Tightening {
  /** A bound that cannot move by this share of the width is not worth solving for. */
  private static final double WORTHWHILE = 0.03;

  /** A width counts up to this many times the variable's magnitude. */
  private static final double WIDEST = 100;

  private final OuterApproximation relaxation;
  private final RevisedSimplex simplex;
  private final boolean[] nonlinear;
  private final boolean[] open;

  public Tightening(OuterApproximation relaxation, RevisedSimplex simplex) {
    this.relaxation = relaxation;
    this.simplex = simplex;
    Graph graph = relaxation.model.graph;
    boolean[] inside = new boolean[graph.size];
    for (int node = graph.size - 1; node >= graph.variables; node--) {
      for (int k = 0; k < graph.operandCount(node); k++) {
        inside[graph.operand(node, k)] |= inside[node] || graph.kind[node] != Graph.SUM;
      }
    }
    nonlinear = Arrays.copyOf(inside, graph.variables);
    open = new boolean[2 * graph.variables];
  }

  /** From a feasible vertex, to which it returns. */
  public void narrowVariables() {
    for (int end = 0; end < open.length; end++) {
      int i = end / 2;
      // A switch has no bound to lose but one of its two values, which splitting finds as quickly.
      open[end] =
          nonlinear[i] && !(relaxation.model.whole[i] && relaxation.hi(i) - relaxation.lo(i) <= 1);
    }
    simplex.save();
    for (int end = nearest();
        end >= 0 && simplex.hasTime() && !relaxation.isEmpty();
        end = nearest()) {
      open[end] = false;
      simplex.narrow(end / 2, end % 2 == 0 ? 1 : -1);
    }
    simplex.revert();
  }

  private int nearest() {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int end = 0; end < open.length; end++) {
      if (open[end]) {
        int i = end / 2;
        double x = simplex.value(i);
        double distance = end % 2 == 0 ? x - relaxation.lo(i) : relaxation.hi(i) - x;
        double width = Math.min(relaxation.hi(i) - relaxation.lo(i), WIDEST * (1 + Math.abs(x)));
        open[end] = distance > WORTHWHILE * width + simplex.tolerance(i);
        double share = Math.min(1, distance / width);
        if (open[end] && share < least) {
          least = share;
          best = end;
        }
      }
    }
    return best;
  }
}
