package org.pincer.engine.floating;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Call;
import org.pincer.engine.arithmetic.Enclosure;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.arithmetic.UnaryFunction;
import org.pincer.engine.graph.Graph;
import org.pincer.engine.graph.PointValues;

/**
 * The values of a graph's nodes at a point, and their first and second partial derivatives by their
 * operands a and b. What does not exist is NaN.
 */
public final class PointSweep {
  private static final double TURN = 2 * Math.PI;

  public final Graph graph;
  public final double[] value;

  /** For node i, those by a, b, a twice, a and b, and b twice, from 5i. */
  final double[] partials;

  private final Map<Op, UnaryFunction> classes = new EnumMap<>(Op.class);
  private @Nullable PointValues calls;

  public PointSweep(Graph graph) {
    this.graph = graph;
    value = new double[graph.size];
    partials = new double[5 * graph.size];
  }

  /** Evaluates all nodes from the values of the variables. */
  public void evaluateAll() {
    for (int node = graph.variables; node < graph.size; node++) {
      value[node] = compute(node);
    }
  }

  /** What the values of its operands make of a node. */
  public double compute(int node) {
    int a = graph.left[node];
    int b = graph.right[node];
    return switch (graph.kind[node]) {
      case Graph.SUM -> sum(node);
      case Graph.NUMBER -> constant(node);
      case Graph.MUL -> value[a] * value[b];
      case Graph.SQUARE -> value[a] * value[a];
      case Graph.POWER -> power(value[a], b);
      default -> {
        Call call = graph.calls[node];
        yield call == null ? apply(graph.op[node], value[a], value[b]) : call(node, call);
      }
    };
  }

  /** It also gives the chain its slopes. A condition is taken to hold, and has none. */
  private double call(int node, Call call) {
    if (call.function.isCondition()) {
      return 1;
    }
    if (calls == null) {
      calls = new PointValues();
    }
    Enclosure found = calls.enclose(call, value);
    double[] slopes = found.slopes;
    set(node, 1, 0);
    for (int k = 0; k < call.links.length; k++) {
      double slope = slopes == null ? Double.NaN : 0.5 * slopes[2 * k] + 0.5 * slopes[2 * k + 1];
      set(call.links[k], 1, slope, 0, 0, 0);
    }
    return 0.5 * found.lo + 0.5 * found.hi;
  }

  /** The work of its integrations since this was last asked. */
  public long takeCallWork() {
    return calls == null ? 0 : calls.takeWork();
  }

  private double sum(int node) {
    double sum = constant(node);
    for (int k = graph.left[node]; k < graph.right[node]; k++) {
      sum += graph.coefficient[k] * value[graph.operand[k]];
    }
    return sum;
  }

  private double constant(int node) {
    return 0.5 * graph.lo[node] + 0.5 * graph.hi[node];
  }

  private static double power(double a, int n) {
    double result = 1;
    double square = a;
    for (int rest = n; rest > 0; rest >>= 1) {
      result *= (rest & 1) == 0 ? 1 : square;
      square *= square;
    }
    return result;
  }

  private double apply(Op op, double a, double b) {
    return switch (op) {
      case ADD -> a + b;
      case SUB -> a - b;
      case MUL -> a * b;
      case DIV, QUOTIENT -> a / b;
      case POWI -> Math.pow(a, b);
      case POW -> a < 0 ? Double.NaN : Math.pow(a, b);
      case POW_EVEN -> Math.pow(Math.abs(a), b);
      case POW_ODD -> Math.copySign(Math.pow(Math.abs(a), b), a);
      case MIN, AND -> Math.min(a, b);
      case MAX, OR -> Math.max(a, b);
      case NEG -> -a;
      case SQR -> a * a;
      case SQRT -> Math.sqrt(a);
      case ABS -> Math.abs(a);
      case SGN -> Math.signum(a);
      case FLOOR -> Math.floor(a);
      case CEIL -> Math.ceil(a);
      case EXP -> Math.exp(a);
      case LOG -> Math.log(a);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case TAN -> Math.tan(a);
      case SIN2PI -> Math.sin(TURN * a);
      case COS2PI -> Math.cos(TURN * a);
      case TAN2PI -> Math.tan(TURN * a);
      case ASIN -> Math.asin(a);
      case ACOS -> Math.acos(a);
      case ATAN -> Math.atan(a);
      case SINH -> Math.sinh(a);
      case COSH -> Math.cosh(a);
      case TANH -> Math.tanh(a);
      case ASINH -> Math.copySign(Math.log(Math.abs(a) + Math.hypot(a, 1)), a);
      case ACOSH -> Math.log(a + Math.sqrt(a * a - 1));
      case ATANH -> 0.5 * Math.log((1 + a) / (1 - a));
      case LESS -> a < b ? 1 : 0;
      case LESS_EQUAL -> a <= b ? 1 : 0;
      case EQUAL -> a == b ? 1 : 0;
      case NOT -> 1 - a;
      case XOR -> Math.abs(a - b);
      case IMPLIES -> Math.max(1 - a, b);
      case ARGUMENT, CALL -> 0;
      // Adding 0 turns -0 into 0, whose angle is pi and not -pi.
      case ATAN2 -> a == 0 && b == 0 ? Double.NaN : Math.atan2(a + 0.0, b);
      default -> estimate(op, 0, a, b);
    };
  }

  private double estimate(Op op, int derivative, double a, double b) {
    UnaryFunction function = classes.computeIfAbsent(op, UnaryFunction::of);
    return function.estimate(derivative, a, op.hasOrder() ? (int) Math.rint(b) : 0);
  }

  /** Finds the partial derivatives of an evaluated node that is no sum, number or variable. */
  void differentiate(int node) {
    boolean power = graph.kind[node] == Graph.SQUARE || graph.kind[node] == Graph.POWER;
    double a = value[graph.left[node]];
    double b = power ? graph.right[node] : value[graph.right[node]];
    double z = value[node];
    Op op = graph.op[node];
    if (power) {
      double lower = power(a, graph.right[node] - 2);
      set(node, b * lower * a, b * (b - 1) * lower);
      return;
    }
    switch (op) {
      case MUL -> set(node, b, a, 0, 1, 0);
      case ARGUMENT, CALL -> {}
      case DIV, QUOTIENT -> set(node, 1 / b, -z / b, 0, -1 / (b * b), 2 * z / (b * b));
      case POWI, POW, POW_EVEN, POW_ODD -> differentiatePower(node, a, b, z);
      case MIN, MAX -> set(node, z == a ? 1 : 0, z == a ? 0 : 1, 0, 0, 0);
      case SQRT -> set(node, 0.5 / z, -0.25 / (z * a));
      case ABS -> set(node, Math.signum(a), 0);
      case EXP -> set(node, z, z);
      case LOG -> set(node, 1 / a, -1 / (a * a));
      case SIN -> set(node, Math.cos(a), -z);
      case COS -> set(node, -Math.sin(a), -z);
      case TAN -> set(node, 1 + z * z, 2 * z * (1 + z * z));
      case SIN2PI -> set(node, TURN * Math.cos(TURN * a), -TURN * TURN * z);
      case COS2PI -> set(node, -TURN * Math.sin(TURN * a), -TURN * TURN * z);
      case TAN2PI -> set(node, TURN * (1 + z * z), 2 * TURN * TURN * z * (1 + z * z));
      case ASIN, ACOS -> {
        double slope = (op == Op.ASIN ? 1 : -1) / Math.sqrt(1 - a * a);
        set(node, slope, a * slope * slope * slope);
      }
      case ASINH, ACOSH -> {
        double slope = 1 / Math.sqrt(a * a + (op == Op.ASINH ? 1 : -1));
        set(node, slope, -a * slope * slope * slope);
      }
      case ATAN -> set(node, 1 / (1 + a * a), -2 * a / ((1 + a * a) * (1 + a * a)));
      case ATANH -> set(node, 1 / (1 - a * a), 2 * a / ((1 - a * a) * (1 - a * a)));
      case SINH -> set(node, Math.cosh(a), z);
      case COSH -> set(node, Math.sinh(a), z);
      case TANH -> set(node, 1 - z * z, -2 * z * (1 - z * z));
      case ATAN2 -> {
        double byA = b / (a * a + b * b);
        double byB = -a / (a * a + b * b);
        set(node, byA, byB, 2 * byA * byB, byB * byB - byA * byA, -2 * byA * byB);
      }
      default -> {
        if (op.hasClass()) {
          set(node, estimate(op, 1, a, b), estimate(op, 2, a, b));
        } else {
          set(node, 0, 0);
        }
      }
    }
  }

  private void differentiatePower(int node, double a, double b, double z) {
    double slope = a == 0 ? (b > 1 ? 0 : Double.NaN) : b * z / a;
    double bend = a == 0 ? 0 : (b - 1) * slope / a;
    if (graph.kind[graph.right[node]] == Graph.NUMBER) {
      set(node, slope, bend);
    } else {
      double log = Math.log(Math.abs(a));
      set(node, slope, z * log, bend, z / a + slope * log, z * log * log);
    }
  }

  private void set(int node, double slope, double bend) {
    set(node, slope, 0, bend, 0, 0);
  }

  private void set(int node, double a, double b, double aa, double ab, double bb) {
    partials[5 * node] = a;
    partials[5 * node + 1] = b;
    partials[5 * node + 2] = aa;
    partials[5 * node + 3] = ab;
    partials[5 * node + 4] = bb;
  }
}
