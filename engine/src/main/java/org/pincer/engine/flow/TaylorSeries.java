package org.pincer.engine.flow;

import java.util.Arrays;
import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.arithmetic.Interval;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.flow.Dynamics.Node;
import org.pincer.engine.flow.Dynamics.Rule;

/**
 * The Taylor coefficients of the solutions through a box, and their derivatives by the states and
 * the parameters. With the time counted in some unit H,
 *
 * <pre>  y[k+1] = H f[k] / (k+1),   (a b)[k] = sum a[j] b[k-j],   z[k] = sum j a[j] z_a[k-j] / k.
 * </pre>
 *
 * <p>See Moore (1966), "Interval Analysis", chapter 11.
 */
final class TaylorSeries {
  /** How regular f is on a box. */
  enum Regularity {
    ANALYTIC,
    /** It may have kinks, or jump with the time. Only the first coefficient exists. */
    LIPSCHITZ,
    NONE
  }

  /** The highest order of a polynomial. Its remainder needs one coefficient more. */
  static final int HIGHEST_ORDER = 20;

  /** Coefficient k of node i is at i * STRIDE + k. */
  static final int STRIDE = HIGHEST_ORDER + 2;

  final Balls values;

  /** The derivatives of the coefficients in the direction last asked for. */
  final Balls derivatives;

  /** Whether f is not Lipschitz in the parameters on the box last evaluated. It is then rough. */
  boolean lacksSlopes;

  /** Counts products. */
  long work;

  private final Dynamics dynamics;
  private final Node[] tape;
  private final Arithmetic arithmetic;
  private final double[] lo;
  private final double[] hi;

  /** The partial derivatives of a node that has no series for them, at 2i and 2i + 1. */
  private final Balls partials;

  /** The nodes that have a series, and those of them whose derivatives f needs. */
  private final int[] changing;

  private final int[] moving;

  /** k times coefficient k, for the operands of the chain rule. */
  private final Balls rates;

  private final boolean[] hasRate;
  private final Balls spare = new Balls(2);
  private final Interval value = new Interval();
  private final Interval second = new Interval();
  private boolean rough;

  TaylorSeries(Dynamics dynamics, Arithmetic arithmetic) {
    this.dynamics = dynamics;
    this.arithmetic = arithmetic;
    tape = dynamics.tape;
    values = new Balls(tape.length * STRIDE);
    derivatives = new Balls(tape.length * STRIDE);
    rates = new Balls(tape.length * STRIDE);
    partials = new Balls(2 * tape.length);
    lo = new double[tape.length];
    hi = new double[tape.length];
    hasRate = new boolean[tape.length];
    int[] found = new int[tape.length];
    int[] stated = new int[tape.length];
    int count = 0;
    int statedCount = 0;
    for (int i = 0; i < tape.length; i++) {
      Node node = tape[i];
      lo[i] = node.lo;
      hi[i] = node.hi;
      if (node.rule.compareTo(Rule.STEP) > 0) {
        found[count++] = i;
      }
      if (node.rule != Rule.LEAF && node.rule != Rule.STEP && node.stated && node.moves) {
        stated[statedCount++] = i;
      }
      if (node.rule == Rule.CHAIN) {
        hasRate[node.a] = true;
        hasRate[node.b] = true;
      }
    }
    changing = Arrays.copyOf(found, count);
    moving = Arrays.copyOf(stated, statedCount);
  }

  /** Sets the bounds of the time, of a state or of a parameter. */
  void load(int leaf, double from, double to) {
    lo[leaf] = from;
    hi[leaf] = to;
  }

  double lo(int node) {
    return lo[node];
  }

  double hi(int node) {
    return hi[node];
  }

  /** Evaluates the nodes on the loaded box: all of them, or only those that are steady. */
  Regularity evaluate(boolean all) {
    rough = false;
    lacksSlopes = false;
    work += 4L * tape.length;
    for (int i = 0; i < tape.length; i++) {
      Node node = tape[i];
      if (node.rule != Rule.LEAF && (all || node.steady) && !evaluate(node, i)) {
        if (node.stated) {
          return Regularity.NONE;
        }
        rough = true;
        lo[i] = -1;
        hi[i] = 1;
      }
      values.setBetween(i * STRIDE, lo[i], hi[i]);
    }
    for (int i = 0; i < tape.length; i++) {
      Node node = tape[i];
      boolean needed =
          node.rule != Rule.LEAF && node.stated && node.moves && (node.steady || (all && rough));
      if (needed && !findPartials(node, i)) {
        if (node.steady || node.ofStates) {
          return Regularity.NONE;
        }
        // A step of order 0 bounds f on the whole box, and so needs no slopes for its values.
        lacksSlopes = true;
        partials.set(2 * i, 0, 0);
        partials.set(2 * i + 1, 0, 0);
      }
    }
    return rough ? Regularity.LIPSCHITZ : Regularity.ANALYTIC;
  }

  private boolean evaluate(Node node, int i) {
    int a = node.a;
    int b = node.b;
    boolean defined =
        node.op.isConnective()
            ? isTruthValue(a) && isTruthValue(b)
            : arithmetic.isDefined(node.op, lo[a], hi[a], lo[b], hi[b]);
    if (!defined || !arithmetic.evaluate(node.op, lo[a], hi[a], lo[b], hi[b], value)) {
      return false;
    }
    lo[i] = value.lo;
    hi[i] = value.hi;
    rough |= node.rule == Rule.STEP && value.lo != value.hi;
    rough |= node.op == Op.ATAN2 && !node.steady && !findPartials(node, i);
    return hi[i] - lo[i] < Double.POSITIVE_INFINITY;
  }

  private boolean isTruthValue(int i) {
    return (tape[i].rule != Rule.LEAF && tape[i].op.isLogical())
        || arithmetic.isDefined(Op.NOT, lo[i], hi[i], lo[i], hi[i]);
  }

  private boolean findPartials(Node node, int i) {
    int a = node.a;
    int b = node.b;
    if (!arithmetic.derivative(node.op, lo[a], hi[a], lo[b], hi[b], lo[i], hi[i], value, second)) {
      return false;
    }
    partials.setBetween(2 * i, value.lo, value.hi);
    partials.setBetween(2 * i + 1, second.lo, second.hi);
    return true;
  }

  /** After an evaluation, finds the coefficients of the states up to one beyond an order. */
  void expand(int order, double unit) {
    values.set(Dynamics.TIME * STRIDE + 1, unit, 0);
    rates.set(Dynamics.TIME * STRIDE + 1, unit, 0);
    for (int k = 0; k <= order; k++) {
      for (int at = 0; k > 0 && at < changing.length; at++) {
        coefficient(tape[changing[at]], changing[at], k);
      }
      for (int i = 1; i <= dynamics.states; i++) {
        values.scaled(
            i * STRIDE + k + 1, values, dynamics.slopes[i - 1] * STRIDE + k, unit / (k + 1));
        if (hasRate[i]) {
          rates.scaled(i * STRIDE + k + 1, values, i * STRIDE + k + 1, k + 1);
        }
      }
    }
    work += (long) changing.length * (order + 2) * (order + 2) / 4;
  }

  private void coefficient(Node node, int index, int k) {
    int z = index * STRIDE + k;
    int a = node.a * STRIDE;
    int b = node.b * STRIDE;
    if (node.rule == Rule.PRODUCT) {
      values.dot(z, tape[node.a].steady ? 1 : k + 1, values, a, 1, values, b + k, -1);
    } else if (node.rule == Rule.CHAIN) {
      boolean first = !tape[node.a].steady;
      values.dot(
          z,
          k,
          rates,
          (first ? a : b) + 1,
          1,
          values,
          (first ? node.byA : node.byB) * STRIDE + k - 1,
          -1);
      if (first && node.byB != Dynamics.NONE && !tape[node.b].steady) {
        spare.dot(0, k, rates, b + 1, 1, values, node.byB * STRIDE + k - 1, -1);
        values.sum(z, values, z, 1, spare, 0);
      }
      values.scaled(z, values, z, 1.0 / k);
    } else {
      values.sum(z, values, a + k, node.rule == Rule.SUM ? 1 : -1, values, b + k);
    }
    if (hasRate[index]) {
      rates.scaled(z, values, z, k);
    }
  }

  /** Differentiates the steady nodes by one leaf. */
  void differentiateSteady(int leaf) {
    for (int i = 1; i <= dynamics.states + dynamics.parameters; i++) {
      derivatives.set(i * STRIDE, i == leaf ? 1 : 0, 0);
    }
    for (int index : moving) {
      if (tape[index].steady) {
        byPartials(tape[index], index);
      }
    }
  }

  /** After an expansion, differentiates the coefficients of the states by one leaf. */
  void differentiate(int leaf, int order, double unit) {
    differentiateSteady(leaf);
    for (int k = 0; k <= order; k++) {
      for (int index : moving) {
        Node node = tape[index];
        if (!node.steady && rough) {
          byPartials(node, index);
        } else if (!node.steady) {
          derivative(node, index * STRIDE + k, k);
        }
      }
      for (int i = 1; i <= dynamics.states; i++) {
        derivatives.scaled(
            i * STRIDE + k + 1, derivatives, dynamics.slopes[i - 1] * STRIDE + k, unit / (k + 1));
      }
    }
    work += (long) moving.length * (order + 2) * (order + 2) / 3;
  }

  private void byPartials(Node node, int index) {
    int step = (node.b - node.a) * STRIDE;
    derivatives.dot(index * STRIDE, 2, partials, 2 * index, 1, derivatives, node.a * STRIDE, step);
  }

  private void derivative(Node node, int z, int k) {
    if (node.rule == Rule.SUM || node.rule == Rule.DIFFERENCE) {
      double sign = node.rule == Rule.SUM ? 1 : -1;
      derivatives.sum(z, derivatives, node.a * STRIDE + k, sign, derivatives, node.b * STRIDE + k);
      return;
    }
    boolean product = node.rule == Rule.PRODUCT;
    boolean first = tape[node.a].moves;
    boolean both =
        first && (product ? tape[node.b].moves : node.byB != Dynamics.NONE && tape[node.b].moves);
    int byB = product ? node.a : node.byB;
    convolve(
        derivatives, z, first ? node.a : node.b, first ? (product ? node.b : node.byA) : byB, k);
    if (both && node.a == node.b && product) {
      derivatives.set(z, 2 * derivatives.mid[z], 2 * derivatives.rad[z]);
    } else if (both) {
      convolve(spare, 0, node.b, byB, k);
      derivatives.sum(z, derivatives, z, 1, spare, 0);
    }
  }

  /** Coefficient k of the derivative of an operand times the series of a factor. */
  private void convolve(Balls result, int at, int operand, int factor, int k) {
    if (tape[operand].steady) {
      result.dot(at, 1, derivatives, operand * STRIDE, 1, values, factor * STRIDE + k, 1);
    } else {
      int count = tape[factor].steady ? 1 : k + 1;
      result.dot(at, count, values, factor * STRIDE, 1, derivatives, operand * STRIDE + k, -1);
    }
  }
}
