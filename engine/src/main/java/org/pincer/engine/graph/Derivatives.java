package org.pincer.engine.graph;

import static org.pincer.engine.arithmetic.Outward.addDown;
import static org.pincer.engine.arithmetic.Outward.addUp;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.arithmetic.Call;
import org.pincer.engine.arithmetic.Enclosure;
import org.pincer.engine.arithmetic.Interval;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.arithmetic.Outward;
import org.pincer.engine.statistics.WorkCounter;

/**
 * Interval values and gradients of rows, in reverse mode: the adjoint of a node is the sum, over
 * its users, of their adjoint times their partial derivative.
 *
 * <p>See Griewank and Walther (2008), "Evaluating Derivatives".
 */
public final class Derivatives {
  private final Graph graph;
  private final Arithmetic arithmetic;
  private final WorkCounter counter;
  private final ForwardSweep forward;
  private final double[] bounds;
  private final double[] adjoint;
  private final double[] product = new double[2];
  private final Interval first = new Interval();
  private final Interval second = new Interval();

  /** For a power or a function: its partial derivatives, their evaluation, and their validity. */
  private final double[] partials;

  private final long[] differentiatedIn;
  private final boolean[] smooth;
  private long evaluation;

  public Derivatives(Graph graph, Arithmetic arithmetic, WorkCounter counter) {
    this.graph = graph;
    this.arithmetic = arithmetic;
    this.counter = counter;
    forward = new ForwardSweep(graph, arithmetic);
    bounds = forward.bounds;
    adjoint = new double[2 * graph.size];
    partials = new double[4 * graph.size];
    differentiatedIn = new long[graph.size];
    smooth = new boolean[graph.size];
  }

  /** Evaluates all rows on a box; false if some function has no value anywhere on it. */
  public boolean evaluate(double[] box) {
    evaluation++;
    counter.add(graph.cost / 2);
    return forward.evaluateAll(box);
  }

  /** Evaluates one row on a box in which one side is replaced. */
  public boolean evaluate(int row, double[] box, int variable, double lo, double hi) {
    evaluation++;
    counter.add(graph.rowCost[row]);
    for (int each : graph.rowVariables[row]) {
      bounds[2 * each] = box[2 * each];
      bounds[2 * each + 1] = box[2 * each + 1];
    }
    bounds[2 * variable] = lo;
    bounds[2 * variable + 1] = hi;
    return forward.evaluateRow(row);
  }

  public double lo(int row) {
    return bounds[2 * graph.root[row]];
  }

  public double hi(int row) {
    return bounds[2 * graph.root[row] + 1];
  }

  /** A bound of the partial derivative of the row last differentiated, by one of its variables. */
  public double slopeLo(int variable) {
    return adjoint[2 * variable];
  }

  public double slopeHi(int variable) {
    return adjoint[2 * variable + 1];
  }

  /**
   * Differentiates an evaluated row. False unless it is defined and Lipschitz on the whole box; the
   * slopes are then only a guide to which variables matter.
   */
  public boolean differentiate(int row) {
    counter.add(graph.rowCost[row]);
    int[] nodes = graph.rowNodes[row];
    for (int variable : graph.rowVariables[row]) {
      adjoint[2 * variable] = 0;
      adjoint[2 * variable + 1] = 0;
    }
    for (int node : nodes) {
      adjoint[2 * node] = 0;
      adjoint[2 * node + 1] = 0;
    }
    adjoint[2 * graph.root[row]] = 1;
    adjoint[2 * graph.root[row] + 1] = 1;
    boolean valid = true;
    for (int i = nodes.length - 1; i >= 0; i--) {
      valid &= passDown(nodes[i]);
    }
    return valid;
  }

  /**
   * Whether the row last differentiated is defined on the box, and Lipschitz in some variables. Its
   * slopes in those are then valid, though it may have none in the others, as sqrt(p) has at 0.
   */
  public boolean isSmoothIn(int row, IntPredicate isWanted) {
    BitSet moves = new BitSet();
    for (int variable : graph.rowVariables[row]) {
      moves.set(variable, isWanted.test(variable));
    }
    for (int node : graph.rowNodes[row]) {
      for (int k = 0; k < graph.operandCount(node); k++) {
        moves.set(node, moves.get(node) || moves.get(graph.operand(node, k)));
      }
      if (differentiatedIn[node] == evaluation
          && !smooth[node]
          && (moves.get(node) || !isConstant(node))) {
        return false;
      }
    }
    return true;
  }

  private boolean isConstant(int node) {
    int a = 2 * graph.left[node];
    int b = 2 * graph.operand(node, graph.operandCount(node) - 1);
    return bounds[2 * node] == bounds[2 * node + 1]
        && arithmetic.isDefined(graph.op[node], bounds[a], bounds[a + 1], bounds[b], bounds[b + 1]);
  }

  private boolean passDown(int node) {
    int a = graph.left[node];
    int b = graph.right[node];
    byte kind = graph.kind[node];
    if (kind == Graph.SUM) {
      passDownSum(node);
    } else if (kind == Graph.MUL) {
      pass(node, a, bounds[2 * b], bounds[2 * b + 1]);
      pass(node, b, bounds[2 * a], bounds[2 * a + 1]);
    } else if (kind == Graph.SQUARE) {
      pass(
          node,
          a,
          addDown(bounds[2 * a], bounds[2 * a]),
          addUp(bounds[2 * a + 1], bounds[2 * a + 1]));
    } else if (kind != Graph.NUMBER) {
      if (differentiatedIn[node] != evaluation) {
        differentiatedIn[node] = evaluation;
        findPartials(node);
      }
      pass(node, a, partials[4 * node], partials[4 * node + 1]);
      if (graph.operandCount(node) == 2) {
        pass(node, b, partials[4 * node + 2], partials[4 * node + 3]);
      }
      return smooth[node];
    }
    return true;
  }

  private void passDownSum(int node) {
    double lo = adjoint[2 * node];
    double hi = adjoint[2 * node + 1];
    double roundoff = graph.roundoff[node];
    for (int k = graph.left[node], end = graph.right[node]; k < end; k++) {
      double c = graph.coefficient[k];
      double low = c * (c > 0 ? lo : hi);
      double high = c * (c > 0 ? hi : lo);
      double lowSize = Math.abs(low);
      double highSize = Math.abs(high);
      if (Outward.isOrdinary(lowSize) && Outward.isOrdinary(highSize)) {
        accumulate(graph.operand[k], low - lowSize * roundoff, high + highSize * roundoff);
      } else {
        pass(node, graph.operand[k], c - Math.abs(c) * roundoff, c + Math.abs(c) * roundoff);
      }
    }
  }

  /** Each link passes the adjoint on to the link below it, and to its argument by the slope. */
  private void findPartials(int node, Call call) {
    double[] slopes = forward.enclose(call).slopes;
    setPartials(node, slopes != null, 0, 0);
    for (int k = 0; k < call.links.length; k++) {
      setPartials(
          call.links[k],
          slopes != null,
          slopes == null ? Double.NEGATIVE_INFINITY : slopes[2 * k],
          slopes == null ? Double.POSITIVE_INFINITY : slopes[2 * k + 1]);
    }
  }

  private void setPartials(int link, boolean valid, double lo, double hi) {
    differentiatedIn[link] = evaluation;
    smooth[link] = valid;
    partials[4 * link] = 1;
    partials[4 * link + 1] = 1;
    partials[4 * link + 2] = lo;
    partials[4 * link + 3] = hi;
  }

  /** Why the call of a node has no enclosure on the box last evaluated; null if it has one. */
  public Enclosure.@Nullable Obstacle obstacle(int node) {
    Call call = graph.calls[node];
    return call == null ? null : forward.enclose(call).obstacle;
  }

  private void findPartials(int node) {
    Call call = graph.calls[node];
    if (call != null) {
      findPartials(node, call);
      return;
    }
    int a = 2 * graph.left[node];
    boolean power = graph.kind[node] == Graph.POWER;
    double bl = power ? graph.right[node] : bounds[2 * graph.right[node]];
    double bh = power ? bl : bounds[2 * graph.right[node] + 1];
    Op op = graph.op[node];
    smooth[node] =
        arithmetic.derivative(
            op,
            bounds[a],
            bounds[a + 1],
            bl,
            bh,
            bounds[2 * node],
            bounds[2 * node + 1],
            first,
            second);
    if (!smooth[node]) {
      first.set(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
      second.set(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    partials[4 * node] = first.lo;
    partials[4 * node + 1] = first.hi;
    partials[4 * node + 2] = second.lo;
    partials[4 * node + 3] = second.hi;
  }

  private void pass(int user, int operand, double lo, double hi) {
    Outward.multiply(adjoint[2 * user], adjoint[2 * user + 1], lo, hi, product, 0);
    accumulate(operand, product[0], product[1]);
  }

  private void accumulate(int node, double lo, double hi) {
    adjoint[2 * node] = addDown(adjoint[2 * node], lo);
    adjoint[2 * node + 1] = addUp(adjoint[2 * node + 1], hi);
  }
}
