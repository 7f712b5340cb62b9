package org.pincer.engine.relaxation;

import static org.pincer.engine.arithmetic.Outward.ULP;
import static org.pincer.engine.arithmetic.Outward.addUp;

import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.arithmetic.Call;
import org.pincer.engine.arithmetic.Enclosure;
import org.pincer.engine.arithmetic.Outward;
import org.pincer.engine.graph.BackwardSweep;
import org.pincer.engine.graph.ForwardSweep;
import org.pincer.engine.graph.Graph;
import org.pincer.engine.statistics.WorkCounter;

/**
 * Rows as affine forms on a box.
 *
 * <p>Each node v gets a centre c and slopes s, so that at every solution
 *
 * <pre>  v - c(v) = sum of s(k) (operand(k) - c(operand(k))) + e,   |e| &lt;= error(v)</pre>
 *
 * Substituting these makes each row linear in the variables and the errors. The error of a node
 * that several rows share is a column of its own, so it can cancel between them.
 *
 * <p>The forms are those of de Figueiredo and Stolfi (2004), "Affine arithmetic: concepts and
 * applications", but are collected in reverse mode. For their use as a relaxation, see Ninin,
 * Messine and Hansen (2015), "A reliable affine relaxation method for global optimization".
 */
final class AffineForms {
  /** Larger forms are left out, so that products in the polytope cannot overflow. */
  private static final double HUGE = 1e100;

  /** Covers every underflow: at most 2^-1074 each, times HUGE. */
  private static final double TINY = 1e-200;

  /** Makes an upper bound of a sum or product of a few positive terms. */
  private static final double ROUND_UP = 1 + 8 * ULP;

  /** A form that is only as good as the node's bounds, but for rounding, is kept for its slopes. */
  private static final double TIE = 1.001;

  private final Graph graph;
  private final WorkCounter counter;
  private final ForwardSweep forward;
  private final BackwardSweep backward;
  private final Secant secant;
  private final double[] bounds;
  final double[] centre;
  private final double[] slopes;

  /** A node's own error, and that of operands which keep none apart. */
  private final double[] error;

  /** A bound on the sum of the magnitudes of all terms of a node's form. */
  final double[] reach;

  private final double[] adjoint;

  private final boolean[] apart;
  private final int[] column;

  AffineForms(Graph graph, Columns columns, Arithmetic arithmetic, WorkCounter counter) {
    this.graph = graph;
    this.counter = counter;
    forward = new ForwardSweep(graph, arithmetic, counter);
    backward = new BackwardSweep(graph, forward, arithmetic);
    secant = new Secant(arithmetic);
    bounds = forward.bounds;
    centre = new double[graph.size];
    slopes = new double[2 * graph.size];
    error = new double[graph.size];
    reach = new double[graph.size];
    adjoint = new double[graph.size];
    apart = columns.apart;
    column = columns.ofNode;
  }

  /** Linearises every node; false if the box is found to hold no solution. */
  boolean centreOn(double[] box) {
    return centreOn(box, graph.rowLo, graph.rowHi);
  }

  /** Likewise, where a solution is a point at which the rows lie within these bounds. */
  boolean centreOn(double[] box, double[] rowLo, double[] rowHi) {
    counter.add(2L * graph.cost);
    // The tighter the nodes' bounds at solutions, the smaller the errors.
    if (!forward.evaluateAll(box) || !backward.projectRows(rowLo, rowHi)) {
      return false;
    }
    for (int node = 0; node < graph.size; node++) {
      linearise(node);
    }
    return true;
  }

  /** Takes the box on which {@link #centreRowOn} works. */
  void load(double[] box) {
    forward.load(box);
  }

  void unload(double[] box) {
    System.arraycopy(bounds, 0, box, 0, box.length);
  }

  /** Cuts a side of that box; false if nothing is left. */
  boolean narrow(int variable, double lo, double hi) {
    return backward.narrow(variable, lo, hi);
  }

  /** Narrows that box by one row, and linearises the row; false if the box holds no solution. */
  boolean centreRowOn(int row) {
    int[] nodes = graph.rowNodes[row];
    counter.add(3L * graph.rowCost[row]);
    for (int node : nodes) {
      if (!forward.evaluate(node)) {
        return false;
      }
    }
    boolean consistent = backward.narrow(graph.root[row], graph.rowLo[row], graph.rowHi[row]);
    for (int i = nodes.length - 1; i >= 0 && consistent; i--) {
      consistent = !forward.narrowed[nodes[i]] || backward.project(nodes[i]);
    }
    for (int[] members : new int[][] {graph.rowVariables[row], nodes}) {
      for (int i = 0; i < members.length && consistent; i++) {
        linearise(members[i]);
      }
    }
    return consistent;
  }

  private void linearise(int node) {
    byte kind = graph.kind[node];
    int a = graph.left[node];
    int b = graph.right[node];
    if (kind == Graph.SUM) {
      sum(node);
      return;
    }
    boolean sloped = false;
    if (kind == Graph.MUL) {
      // a b = q a + p b - p q + (a - p)(b - q), at the midpoints p and q.
      double p = middle(a);
      double q = middle(b);
      double curvature = extent(a, p) * extent(b, q) + ULP * Math.abs(p * q);
      sloped = form(node, a, q, b, p, -(p * q), curvature);
    } else if (kind == Graph.SQUARE) {
      // a^2 = 2 p a - p^2 + (a - p)^2, and the last term is r^2/2 +- r^2/2.
      double p = middle(a);
      double half = extent(a, p) * extent(a, p) * (0.5 * ROUND_UP);
      sloped = form(node, a, 2 * p, a, 0, half - p * p, half + 2 * ULP * (p * p + half));
    } else if (kind == Graph.DIV) {
      sloped = quotient(node, a, b);
    } else if (kind == Graph.POWER) {
      sloped = secant.fitPower(b, bounds[2 * a], bounds[2 * a + 1]) && fitted(node, a, a);
    } else if (graph.calls[node] != null) {
      sloped = call(node, graph.calls[node]);
    } else if (kind == Graph.APPLY) {
      sloped =
          secant.fit(
                  graph.op[node],
                  bounds[2 * a],
                  bounds[2 * a + 1],
                  bounds[2 * b],
                  bounds[2 * b + 1])
              && fitted(node, a, b);
    }
    if (!sloped) {
      slopes[2 * node] = 0;
      slopes[2 * node + 1] = 0;
      centre[node] = middle(node);
      error[node] = extent(node, centre[node]);
      reach[node] = error[node];
    }
  }

  /** From the mean value form. Each link stands for the sum of the linear terms up to its own. */
  private boolean call(int node, Call call) {
    Enclosure value = forward.enclose(call);
    double[] bounded = value.slopes;
    if (bounded == null) {
      return false;
    }
    double offset = 0.5 * value.centreLo + 0.5 * value.centreHi;
    double bend = Math.max(addUp(value.centreHi, -offset), addUp(offset, -value.centreLo));
    double size = Math.abs(offset);
    int before = graph.right[node];
    for (int k = 0; k < call.links.length; k++) {
      double slope = 0.5 * bounded[2 * k] + 0.5 * bounded[2 * k + 1];
      double spread = Math.max(addUp(bounded[2 * k + 1], -slope), addUp(slope, -bounded[2 * k]));
      bend = (bend + spread * extent(call.arguments[k], value.centre[k])) * ROUND_UP;
      offset -= slope * value.centre[k];
      size += Math.abs(slope * value.centre[k]);
      if (!form(call.links[k], before, k == 0 ? 0 : 1, call.arguments[k], slope, 0, 0)) {
        return false;
      }
      before = call.links[k];
    }
    return form(
        node,
        before,
        1,
        before,
        0,
        offset,
        (bend + (call.links.length + 1) * 2 * ULP * size) * ROUND_UP);
  }

  /** From a = z b = q z + p b - p q + e, where p and q are the midpoints of z and b. */
  private boolean quotient(int node, int a, int b) {
    double p = middle(node);
    double q = middle(b);
    if (!(Math.abs(q) > 1 / HUGE && Math.abs(q) < HUGE && Math.abs(p) < HUGE)) {
      return false;
    }
    double rounding = 2 * ULP * (magnitude(a) + Math.abs(p) * magnitude(b));
    double curvature = (extent(node, p) * extent(b, q) + rounding + TINY) / Math.abs(q);
    return form(node, a, 1 / q, b, -p / q, p, curvature);
  }

  private boolean fitted(int node, int a, int b) {
    return form(node, a, secant.slopeA, b, secant.slopeB, secant.offset, secant.error);
  }

  /** Adopts v = s a + t b + offset +- bend, unless the node's plain bounds are as good. */
  private boolean form(int node, int a, double s, int b, double t, double offset, double bend) {
    double fromA = s == 0 ? 0 : s * centre[a];
    double fromB = t == 0 ? 0 : t * centre[b];
    double own = bend + 2 * ULP * (Math.abs(fromA) + Math.abs(fromB) + Math.abs(offset)) + TINY;
    double total = own;
    double inherited = 0;
    for (int k = 0; k < 2; k++) {
      int operand = k == 0 ? a : b;
      double size = Math.abs(k == 0 ? s : t);
      if (size != 0) {
        total += size * boundedReach(operand);
        inherited += apart[operand] ? 0 : size * error[operand];
      }
    }
    slopes[2 * node] = s;
    slopes[2 * node + 1] = t;
    centre[node] = fromA + fromB + offset;
    error[node] = (own + inherited) * ROUND_UP;
    reach[node] = total * ROUND_UP;
    // No backward sweep carries the bounds of a call to its arguments, so its form always counts.
    return total < HUGE
        && (graph.calls[node] != null
            || 2 * bend <= (bounds[2 * node + 1] - bounds[2 * node]) * TIE);
  }

  private void sum(int node) {
    double middle = graph.lo[node];
    double size = Math.abs(middle);
    double inherited = 0;
    double total = 0;
    for (int k = graph.left[node], end = graph.right[node]; k < end; k++) {
      int operand = graph.operand[k];
      double c = graph.coefficient[k];
      middle += c * centre[operand];
      size += Math.abs(c * centre[operand]);
      total += Math.abs(c) * boundedReach(operand);
      inherited += apart[operand] ? 0 : Math.abs(c) * error[operand];
    }
    double roundoff = graph.roundoff[node];
    double own = (graph.hi[node] - graph.lo[node]) * ROUND_UP + roundoff * (size + total) + TINY;
    centre[node] = middle;
    error[node] = (own + inherited) * (1 + roundoff) * ROUND_UP;
    reach[node] =
        total + own < HUGE ? (total + own) * (1 + roundoff) * ROUND_UP : Double.POSITIVE_INFINITY;
  }

  /** A weight may underflow on its way to an operand, and TINY covers that only below HUGE. */
  private double boundedReach(int operand) {
    return reach[operand] < HUGE ? reach[operand] : Double.POSITIVE_INFINITY;
  }

  double middle(int node) {
    double middle = 0.5 * bounds[2 * node] + 0.5 * bounds[2 * node + 1];
    return Math.abs(middle) <= Double.MAX_VALUE ? middle : 0;
  }

  double extent(int node, double from) {
    return Math.max(addUp(from, -bounds[2 * node]), addUp(bounds[2 * node + 1], -from));
  }

  private double magnitude(int node) {
    return Math.max(-bounds[2 * node], bounds[2 * node + 1]);
  }

  /** Writes the form of a row. */
  void write(int row, LinearForm out) {
    out.clear();
    int root = graph.root[row];
    if (!(reach[root] < HUGE)) {
      return;
    }
    counter.add(graph.rowCost[row]);
    int[] nodes = graph.rowNodes[row];
    double loose = apart[root] ? 0 : error[root];
    adjoint[root] = 1;
    for (int i = nodes.length - 1; i >= 0; i--) {
      int node = nodes[i];
      double weight = adjoint[node];
      adjoint[node] = 0;
      if (weight == 0) {
        continue;
      }
      if (graph.kind[node] == Graph.SUM) {
        for (int k = graph.left[node], end = graph.right[node]; k < end; k++) {
          adjoint[graph.operand[k]] += weight * graph.coefficient[k];
        }
      } else if (graph.kind[node] != Graph.NUMBER) {
        adjoint[graph.left[node]] += weight * slopes[2 * node];
        if (slopes[2 * node + 1] != 0) {
          adjoint[graph.right[node]] += weight * slopes[2 * node + 1];
        }
      }
      if (column[node] >= 0) {
        out.add(column[node], weight * error[node]);
      } else if (apart[node]) {
        loose += Math.abs(weight) * error[node];
      }
    }
    for (int variable : graph.rowVariables[row]) {
      out.add(variable, adjoint[variable] == 0 ? 0 : adjoint[variable] * error[variable]);
      adjoint[variable] = 0;
    }
    // Each path from the root to a column is rounded at most twice for each operand read.
    loose += (graph.rowCost[row] + 4) * 2 * ULP * reach[root] + Outward.SMALL * HUGE;
    out.finish(centre[root], loose);
  }
}
