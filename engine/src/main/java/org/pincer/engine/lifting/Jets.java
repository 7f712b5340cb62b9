package org.pincer.engine.lifting;

import static org.pincer.engine.arithmetic.Outward.addDown;
import static org.pincer.engine.arithmetic.Outward.addUp;
import static org.pincer.engine.arithmetic.Outward.mulUp;

import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.arithmetic.Interval;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.arithmetic.Outward;
import org.pincer.engine.graph.Graph;

/**
 * Encloses the value and the first two derivatives of each node of a family, as its base ranges
 * over an interval. A derivative that may not exist is the whole line.
 *
 * <pre>  f(a)'' = f''(a) a'^2 + f'(a) a''        (a b)'' = a'' b + 2 a' b' + a b''</pre>
 *
 * <p>See Moore (1966), "Interval Analysis", chapter 11.
 */
final class Jets {
  static final int VALUE = 0;
  static final int SLOPE = 2;
  static final int BEND = 4;
  static final int SIZE = 6;

  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** The bounds of those three for node i, from 6i. */
  final double[] jet;

  private final LiftedModel model;
  private final Graph graph;
  private final Arithmetic arithmetic;
  private final Curves curves;
  private final double[] bounds;
  private final double[] product = new double[2];
  private final Interval value = new Interval();
  private final Interval slope = new Interval();
  private final Interval bend = new Interval();

  /** Constant nodes take their values from the bounds given. */
  Jets(LiftedModel model, double[] bounds, Arithmetic arithmetic) {
    this.model = model;
    this.bounds = bounds;
    curves = new Curves(model, arithmetic);
    this.arithmetic = arithmetic;
    graph = model.graph;
    jet = new double[SIZE * graph.size];
  }

  /** False if some member has no value anywhere on the interval. */
  boolean evaluate(int base, double lo, double hi) {
    set(base, lo, hi, 1);
    for (int node : model.family[base]) {
      for (int k = 0; k < graph.operandCount(node); k++) {
        int operand = graph.operand(node, k);
        if (model.base[operand] < 0) {
          set(operand, bounds[2 * operand], bounds[2 * operand + 1], 0);
        }
      }
      if (!evaluate(node)) {
        return false;
      }
    }
    return true;
  }

  private void set(int node, double lo, double hi, double derivative) {
    int at = SIZE * node;
    jet[at] = lo;
    jet[at + 1] = hi;
    jet[at + SLOPE] = derivative;
    jet[at + SLOPE + 1] = derivative;
    jet[at + BEND] = 0;
    jet[at + BEND + 1] = 0;
  }

  private boolean evaluate(int node) {
    int at = SIZE * node;
    if (graph.kind[node] == Graph.SUM) {
      sum(node, at);
      return true;
    }
    if (model.argument[node] >= 0) {
      return curve(node, at, SIZE * model.argument[node]);
    }
    int a = SIZE * graph.left[node];
    int b = SIZE * graph.right[node];
    if (!arithmetic.evaluate(graph.op[node], jet[a], jet[a + 1], jet[b], jet[b + 1], value)) {
      return false;
    }
    set(node, value.lo, value.hi, 0);
    if (graph.kind[node] == Graph.MUL) {
      addProduct(at + SLOPE, 1, a + SLOPE, b);
      addProduct(at + SLOPE, 1, a, b + SLOPE);
      addProduct(at + BEND, 1, a + BEND, b);
      addProduct(at + BEND, 2, a + SLOPE, b + SLOPE);
      addProduct(at + BEND, 1, a, b + BEND);
    } else if (graph.kind[node] == Graph.DIV && (jet[b] > 0 || jet[b + 1] < 0)) {
      // The rules for a = z b, solved for the derivatives of z.
      addProduct(at + SLOPE, -1, at, b + SLOPE);
      addAndDivide(at + SLOPE, a + SLOPE, b);
      addProduct(at + BEND, -2, at + SLOPE, b + SLOPE);
      addProduct(at + BEND, -1, at, b + BEND);
      addAndDivide(at + BEND, a + BEND, b);
    } else {
      makeRough(at);
    }
    return true;
  }

  private void sum(int node, int at) {
    set(node, graph.lo[node], graph.hi[node], 0);
    for (int k = graph.left[node]; k < graph.right[node]; k++) {
      double c = graph.coefficient[k];
      double error = mulUp(Math.abs(c), graph.roundoff[node]);
      for (int order = VALUE; order < SIZE; order += 2) {
        addMultiple(
            at + order, addDown(c, -error), addUp(c, error), SIZE * graph.operand[k] + order);
      }
    }
  }

  private boolean curve(int node, int at, int a) {
    if (!curves.value(node, jet[a], jet[a + 1], value)) {
      return false;
    }
    set(node, value.lo, value.hi, 0);
    if (!curves.slope(node, jet[a], jet[a + 1], value, slope)) {
      makeRough(at);
      return true;
    }
    if (!curves.bend(node, jet[a], jet[a + 1], bend)) {
      bend.set(-INFINITY, INFINITY);
    }
    addMultiple(at + SLOPE, slope.lo, slope.hi, a + SLOPE);
    addMultiple(at + BEND, slope.lo, slope.hi, a + BEND);
    double near = Math.max(0, Math.max(jet[a + SLOPE], -jet[a + SLOPE + 1]));
    double far = Math.max(-jet[a + SLOPE], jet[a + SLOPE + 1]);
    double least = Math.max(0, Outward.mulDown(near, near));
    Outward.multiply(bend.lo, bend.hi, least, mulUp(far, far), product, 0);
    accumulate(at + BEND, product[0], product[1]);
    return true;
  }

  private void makeRough(int at) {
    for (int order = SLOPE; order < SIZE; order += 2) {
      jet[at + order] = -INFINITY;
      jet[at + order + 1] = INFINITY;
    }
  }

  private void addProduct(int to, int factor, int a, int b) {
    Outward.multiply(factor, factor, jet[a], jet[a + 1], product, 0);
    addMultiple(to, product[0], product[1], b);
  }

  private void addMultiple(int to, double lo, double hi, int of) {
    Outward.multiply(lo, hi, jet[of], jet[of + 1], product, 0);
    accumulate(to, product[0], product[1]);
  }

  private void accumulate(int to, double lo, double hi) {
    jet[to] = addDown(jet[to], lo);
    jet[to + 1] = addUp(jet[to + 1], hi);
  }

  private void addAndDivide(int to, int term, int divisor) {
    accumulate(to, jet[term], jet[term + 1]);
    arithmetic.evaluate(Op.DIV, jet[to], jet[to + 1], jet[divisor], jet[divisor + 1], value);
    jet[to] = value.lo;
    jet[to + 1] = value.hi;
  }
}
