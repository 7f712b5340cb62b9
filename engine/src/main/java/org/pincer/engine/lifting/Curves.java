package org.pincer.engine.lifting;

import static org.pincer.engine.arithmetic.Rounding.subDown;
import static org.pincer.engine.arithmetic.Rounding.subUp;

import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.arithmetic.Interval;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.arithmetic.Outward;
import org.pincer.engine.graph.Graph;

/**
 * Encloses the value, the slope and the second derivative of a node that is one function of one
 * argument. Any other operand is a constant, and a product is a log a.
 */
final class Curves {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final LiftedModel model;
  private final Graph graph;
  private final Arithmetic arithmetic;
  private final Interval other = new Interval();
  private final Interval range = new Interval();

  /** The operands of the node at hand. */
  private double al;

  private double ah;
  private double bl;
  private double bh;

  Curves(LiftedModel model, Arithmetic arithmetic) {
    this.model = model;
    this.arithmetic = arithmetic;
    graph = model.graph;
  }

  /** Tells whether the argument is the first operand. */
  private boolean load(int node, double lo, double hi) {
    int a = graph.left[node];
    int b = graph.right[node];
    boolean first = model.argument[node] == a;
    boolean power = graph.kind[node] == Graph.SQUARE || graph.kind[node] == Graph.POWER;
    al = first ? lo : graph.lo[a];
    ah = first ? hi : graph.hi[a];
    bl = power ? b : first ? graph.lo[b] : lo;
    bh = power ? b : first ? graph.hi[b] : hi;
    return first;
  }

  /** False if it has no value on the interval. */
  boolean value(int node, double lo, double hi, Interval out) {
    load(node, lo, hi);
    if (graph.kind[node] == Graph.MUL) {
      return apply(Op.LOG, lo, hi, 0, 0, out) && then(Op.MUL, out, lo, hi);
    }
    if (graph.kind[node] == Graph.POWER && lo == hi) {
      double down = Outward.powerDown(Math.abs(lo), graph.right[node]);
      double up = Outward.powerUp(Math.abs(lo), graph.right[node]);
      return (lo < 0 && graph.right[node] % 2 == 1) ? out.set(-up, -down) : out.set(down, up);
    }
    return apply(graph.op[node], al, ah, bl, bh, out);
  }

  /** False unless it is defined and Lipschitz on the interval, where it has this value. */
  boolean slope(int node, double lo, double hi, Interval value, Interval out) {
    boolean first = load(node, lo, hi);
    if (graph.kind[node] == Graph.MUL) {
      return lo > 0 && apply(Op.LOG, lo, hi, 0, 0, out) && then(Op.ADD, out, 1, 1);
    }
    return (first || graph.kind[node] == Graph.DIV || al > 0)
        && arithmetic.derivative(
            graph.op[node],
            al,
            ah,
            bl,
            bh,
            value.lo,
            value.hi,
            first ? out : other,
            first ? other : out);
  }

  /**
   * True only if it has values on one stretch of the interval, is continuous there, and has its
   * second derivative within the result. A convex kink counts as an infinite one.
   */
  boolean bend(int node, double lo, double hi, Interval out) {
    boolean first = load(node, lo, hi);
    boolean crossesZero = lo < 0 && hi > 0;
    Op op = graph.op[node];
    if (graph.kind[node] == Graph.SQUARE) {
      return out.set(2, 2);
    }
    return switch (op) {
      case MUL -> hi > 0 && apply(Op.DIV, 1, 1, Math.max(0, lo), hi, out);
      case DIV ->
          !crossesZero
              && apply(Op.POWI, lo, hi, -3, -3, out)
              && then(Op.MUL, out, al, ah)
              && then(Op.MUL, out, 2, 2);
      case POWI -> (bl >= 2 || !crossesZero) && Math.abs(bl) < 0x1p52 && ofPower(op, out);
      case POW_EVEN -> (bl > 1 || !crossesZero) && ofPower(op, out);
      case POW_ODD -> (bl > 2 || !crossesZero) && ofPower(op, out);
      case POW ->
          first
              ? ofPower(op, out)
              : al > 0
                  && apply(Op.LOG, al, ah, 0, 0, other)
                  && then(Op.SQR, other, 0, 0)
                  && apply(op, al, ah, lo, hi, out)
                  && then(Op.MUL, out, other.lo, other.hi);
      case SQRT -> apply(Op.POW, lo, hi, -1.5, -1.5, out) && then(Op.MUL, out, -0.25, -0.25);
      case LOG ->
          hi > 0 && apply(Op.POWI, Math.max(0, lo), hi, -2, -2, out) && then(Op.NEG, out, 0, 0);
      case ABS -> out.set(0, crossesZero ? INFINITY : 0);
      case EXP, SINH, COSH -> apply(op, lo, hi, 0, 0, out);
      case SIN, COS -> apply(op, lo, hi, 0, 0, out) && then(Op.NEG, out, 0, 0);
      // 2 z z' and -2 z z'.
      case TAN, TANH ->
          slopeOver(node, lo, hi, out)
              && then(Op.MUL, out, range.lo, range.hi)
              && times(op == Op.TAN ? 2 : -2, out);
      // -2 a z'^2 and 2 a z'^2.
      case ATAN, ATANH -> ofInverse(node, lo, hi, 2, out) && times(op == Op.ATAN ? -2 : 2, out);
      // a z'^3 and -a z'^3.
      case ASIN, ACOS -> ofInverse(node, lo, hi, 3, out);
      case ASINH, ACOSH -> ofInverse(node, lo, hi, 3, out) && times(-1, out);
      default -> op.hasClass() && arithmetic.secondDerivative(op, al, ah, bl, bh, out);
    };
  }

  /** b (b - 1) a^(b - 2), in the same kind of power. */
  private boolean ofPower(Op op, Interval out) {
    return apply(op, al, ah, subDown(bl, 2), subUp(bh, 2), out)
        && then(Op.MUL, out, bl, bh)
        && then(Op.MUL, out, subDown(bl, 1), subUp(bh, 1));
  }

  private boolean ofInverse(int node, double lo, double hi, int power, Interval out) {
    return slopeOver(node, lo, hi, out)
        && then(Op.POWI, out, power, power)
        && then(Op.MUL, out, lo, hi);
  }

  private boolean slopeOver(int node, double lo, double hi, Interval out) {
    return value(node, lo, hi, range) && slope(node, lo, hi, range, out);
  }

  private boolean apply(Op op, double xl, double xh, double yl, double yh, Interval out) {
    return arithmetic.evaluate(op, xl, xh, yl, yh, out);
  }

  private boolean then(Op op, Interval x, double yl, double yh) {
    return apply(op, x.lo, x.hi, yl, yh, x);
  }

  private boolean times(int factor, Interval x) {
    return then(Op.MUL, x, factor, factor);
  }
}
