package org.pincer.engine.lifting;

import static org.pincer.engine.arithmetic.Outward.addDown;
import static org.pincer.engine.arithmetic.Outward.addUp;
import static org.pincer.engine.arithmetic.Outward.mulDown;
import static org.pincer.engine.arithmetic.Outward.mulUp;

import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.arithmetic.Interval;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.arithmetic.Outward;
import org.pincer.engine.graph.Graph;
import org.pincer.engine.statistics.WorkCounter;

/**
 * Adds cuts that bound a node by a linear function of its operands. Each holds whatever the
 * arguments are, so advisory code may choose them. A side is 1 for a cut that bounds the node from
 * below, and -1 from above. Each method tells whether it added a cut.
 *
 * <p>See McCormick (1976), "Computability of global solutions to factorable nonconvex programs",
 * and Tawarmalani and Sahinidis (2005), "A polyhedral branch-and-cut approach to global
 * optimization".
 */
public final class Estimators {
  /** The work of enclosing one function, in operands read. */
  private static final int CURVE_COST = 10;

  private final OuterApproximation relaxation;
  private final LiftedModel model;
  private final Graph graph;
  private final WorkCounter counter;
  private final double[] bounds;
  private final CutBuilder cut;
  private final Curves curves;
  private final Interval value = new Interval();
  private final Interval slope = new Interval();
  private final double[] product = new double[2];

  public Estimators(OuterApproximation relaxation, Arithmetic arithmetic, WorkCounter counter) {
    this.relaxation = relaxation;
    this.counter = counter;
    model = relaxation.model;
    graph = model.graph;
    bounds = relaxation.bounds;
    cut = new CutBuilder(graph, model.columnOf);
    curves = new Curves(model, arithmetic);
  }

  /** For z = a b and a corner (p, q) of the bounds, (a - p)(b - q) has one sign. */
  public boolean mcCormick(int number, boolean highA, boolean highB) {
    int[] triple = model.products[number];
    double p = bounds[2 * triple[1] + (highA ? 1 : 0)];
    double q = bounds[2 * triple[2] + (highB ? 1 : 0)];
    int side = highA == highB ? 1 : -1;
    if (!Double.isFinite(p) || !Double.isFinite(q)) {
      return false;
    }
    cut.add(triple[0], side).add(triple[1], -side * q).add(triple[2], -side * p);
    return relaxation.add(cut.atLeast(mulDown(-side * p, q), triple[3]));
  }

  /** Whether a function of one argument is proved convex within its bounds, or for -1 concave. */
  public boolean bends(int node, int side) {
    int a = model.argument[node];
    counter.add(graph.kind[node] == Graph.SQUARE ? 1 : CURVE_COST);
    return a >= 0
        && curves.bend(node, bounds[2 * a], bounds[2 * a + 1], slope)
        && (side > 0 ? slope.lo >= 0 : slope.hi <= 0);
  }

  /**
   * A convex function lies above its tangents. If the argument is whole, it also lies above the
   * line through two neighbours, which is higher.
   */
  public boolean tangent(int node, boolean below, double near) {
    int side = below ? 1 : -1;
    if (!bends(node, side) || !Double.isFinite(near)) {
      return false;
    }
    int a = model.argument[node];
    double t = Math.max(bounds[2 * a], Math.min(bounds[2 * a + 1], near));
    double k = Math.min(Math.floor(t), Math.floor(bounds[2 * a + 1]) - 1);
    if (model.whole[a] && k >= bounds[2 * a] && Math.abs(k) < 0x1p52 && step(node, k)) {
      t = k;
    } else if (!curves.value(node, t, t, value) || !curves.slope(node, t, t, value, slope)) {
      return false;
    }
    if (!Double.isFinite(slope.hi - slope.lo + value.hi - value.lo)) {
      return false;
    }
    double slopeLo = below ? -slope.hi : slope.lo;
    double slopeHi = below ? -slope.lo : slope.hi;
    Outward.multiply(slopeLo, slopeHi, t, t, product, 0);
    cut.add(node, side).add(a, slopeLo, slopeHi);
    return relaxation.add(cut.atLeast(addDown(below ? value.lo : -value.hi, product[0]), node));
  }

  /** Leaves the value at k, and the slope from there to k + 1. */
  private boolean step(int node, double k) {
    return curves.value(node, k + 1, k + 1, slope)
        && curves.value(node, k, k, value)
        && slope.set(addDown(slope.lo, -value.hi), addUp(slope.hi, -value.lo));
  }

  /** A concave function less any line is least at an end. */
  public boolean secant(int node, boolean below) {
    int side = below ? 1 : -1;
    if (!bends(node, -side)) {
      return false;
    }
    int a = model.argument[node];
    double lo = bounds[2 * a];
    double hi = bounds[2 * a + 1];
    double first = endValue(node, lo, below);
    double last = endValue(node, hi, below);
    double rise = (last - first) / (hi - lo);
    if (!Double.isFinite(rise) || !Double.isFinite(hi - lo)) {
      return false;
    }
    double least = Math.min(addDown(first, mulDown(-rise, lo)), addDown(last, mulDown(-rise, hi)));
    return relaxation.add(cut.add(node, side).add(a, -rise).atLeast(least, node));
  }

  /** A lower bound of the value times the side, or NaN. As a tends to 0, so does a log a. */
  private double endValue(int node, double at, boolean below) {
    counter.add(CURVE_COST);
    if (at == 0 && graph.kind[node] == Graph.MUL) {
      return 0;
    }
    boolean exists = Double.isFinite(at) && curves.value(node, at, at, value);
    return !exists ? Double.NaN : below ? value.lo : -value.hi;
  }

  /** The greater of two is at least either, and the lesser at most. */
  public boolean branch(int node, boolean left) {
    if (graph.op[node] != Op.MAX && graph.op[node] != Op.MIN) {
      return false;
    }
    int side = graph.op[node] == Op.MAX ? 1 : -1;
    cut.add(node, side).add(left ? graph.left[node] : graph.right[node], -side);
    return relaxation.add(cut.atLeast(0, node));
  }

  /** For z = a^2 / b with b &gt; 0, (a - t b)^2 &gt;= 0 gives z &gt;= 2 t a - t^2 b. */
  public boolean squareOverLinear(int node, double t) {
    int b = graph.right[node];
    if (graph.kind[node] != Graph.DIV
        || graph.kind[graph.left[node]] != Graph.SQUARE
        || !(bounds[2 * b] >= 0 && Math.abs(t) < CutBuilder.HUGE)) {
      return false;
    }
    cut.add(node, 1).add(graph.left[graph.left[node]], -2 * t).add(b, mulUp(t, t));
    return relaxation.add(cut.atLeast(0, node));
  }

  /** Whether a node is the root of a positive combination of squares and a constant. */
  public boolean isNorm(int node) {
    int sum = graph.left[node];
    if (graph.op[node] != Op.SQRT || graph.kind[sum] != Graph.SUM) {
      return false;
    }
    boolean norm = graph.lo[sum] >= 0;
    for (int k = graph.left[sum]; norm && k < graph.right[sum]; k++) {
      norm = graph.coefficient[k] > 0 && graph.kind[graph.operand[k]] == Graph.SQUARE;
    }
    return norm;
  }

  /**
   * For z = sqrt(c + the sum of w(k) a(k)^2), and r the same at the values t of the nodes, Cauchy
   * and Schwarz give r z &gt;= c + the sum of w(k) t(k) a(k).
   */
  public boolean normTangent(int node, double[] at) {
    if (!isNorm(node)) {
      return false;
    }
    int sum = graph.left[node];
    double square = graph.lo[sum];
    for (int k = graph.left[sum]; k < graph.right[sum]; k++) {
      int a = graph.left[graph.operand[k]];
      double t = Math.abs(at[a]) < CutBuilder.HUGE ? at[a] : 0;
      double weight =
          addDown(graph.coefficient[k], -mulUp(graph.coefficient[k], graph.roundoff[sum]));
      square = addUp(square, mulUp(weight, mulUp(t, t)));
      cut.add(a, mulDown(-weight, t), mulUp(-weight, t));
    }
    return relaxation.add(cut.add(node, Outward.sqrtUp(square)).atLeast(graph.lo[sum], node));
  }
}
