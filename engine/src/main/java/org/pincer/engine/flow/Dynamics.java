package org.pincer.engine.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.arithmetic.External;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.symbolic.Formulas;
import org.pincer.engine.symbolic.Formulas.Kind;

/**
 * An initial value problem y' = f(t, y, p), y(0) = g(p), as a tape of operations. Beside a function
 * z(a, b) the tape has its partial derivatives, so that z' = z_a a' + z_b b' gives its series.
 */
public final class Dynamics {
  /** What Taylor arithmetic cannot do with a formula. */
  public static final class Unsupported extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unsupported(String what) {
      super(what, null, false, false);
    }
  }

  /** How a node gets its coefficients beyond the first. */
  enum Rule {
    /** It is the time, a state, a parameter or a number. */
    LEAF,
    /** It does not change with time. */
    STEADY,
    /** It is constant between its jumps. */
    STEP,
    SUM,
    DIFFERENCE,
    PRODUCT,
    CHAIN
  }

  static final int NONE = -1;

  /** Node 0 is the time, the states follow, and then the parameters. */
  static final int TIME = 0;

  /** One operation. A number has its bounds, and no operands. */
  static final class Node {
    Rule rule = Rule.LEAF;
    Op op = Op.ADD;
    int a = NONE;
    int b = NONE;
    int byA = NONE;
    int byB = NONE;
    double lo;
    double hi;
    boolean steady = true;

    /** Whether it depends on a state or a parameter. */
    boolean moves;

    /** Whether it depends on a state. */
    boolean ofStates;

    /** Whether f or g is made of it. The others serve only as derivatives. */
    boolean stated;
  }

  final int states;
  final int parameters;
  final int[] slopes;
  final int[] starts;
  final Node[] tape;

  /** The states and then the parameters of f, by which its series are differentiated. */
  final int[] directions;

  private final List<Node> nodes = new ArrayList<>();
  private final Map<List<Object>, Integer> known = new HashMap<>();
  private final List<Object> signature = new ArrayList<>();
  private final int hash;

  /**
   * The variables of the formulas are the time, the states and the parameters, in that order. The
   * start values must hold only parameters.
   */
  public Dynamics(Formulas formulas, int[] slopeNodes, int[] startNodes) {
    if (!formulas.constraints().isEmpty()) {
      throw new Unsupported("a range that changes with its time, or an unknown as a condition");
    }
    states = slopeNodes.length;
    parameters = formulas.variableCount() - 1 - states;
    for (int i = 0; i < formulas.variableCount(); i++) {
      nodes.add(new Node());
      nodes.get(i).steady = i > states;
      nodes.get(i).moves = i != TIME;
      nodes.get(i).ofStates = i != TIME && i <= states;
    }
    int[] image = new int[formulas.nodes().size()];
    for (int i = 0; i < image.length; i++) {
      image[i] = place(formulas.nodes().get(i), image);
    }
    slopes = Arrays.stream(slopeNodes).map(node -> image[node]).toArray();
    starts = Arrays.stream(startNodes).map(node -> image[node]).toArray();
    tape = nodes.toArray(new Node[0]);
    markStated(slopes);
    directions =
        IntStream.rangeClosed(1, states + parameters)
            .filter(i -> i <= states || tape[i].stated)
            .toArray();
    markStated(starts);
    // Even an operation whose result is not used has a domain.
    markStated(image);
    signature.add(Arrays.toString(slopes) + Arrays.toString(starts) + parameters);
    hash = signature.hashCode();
  }

  private int place(Formulas.Node node, int[] image) {
    if (node.kind == Kind.APPLY) {
      signature.add(List.of(node.op(), node.a, node.b));
      return apply(node.op(), image[node.a], node.b == NONE ? NONE : image[node.b]);
    }
    boolean point = node.lo == node.hi;
    signature.add(
        node.kind == Kind.VARIABLE
            ? "v" + node.a
            : point ? node.lo : Objects.requireNonNull(node.identity));
    return node.kind == Kind.VARIABLE ? node.a : number(node.lo, node.hi);
  }

  private void markStated(int[] roots) {
    for (int root : roots) {
      tape[root].stated = true;
    }
    for (int i = tape.length - 1; i >= 0; i--) {
      if (tape[i].stated && tape[i].a != NONE) {
        tape[tape[i].a].stated = true;
        tape[tape[i].b].stated = true;
      }
    }
  }

  private int number(double lo, double hi) {
    Node node = new Node();
    node.lo = lo;
    node.hi = hi;
    nodes.add(node);
    return nodes.size() - 1;
  }

  private int number(double value) {
    return known.computeIfAbsent(List.of(value), unused -> number(value, value));
  }

  private int apply(Op op, int a) {
    return apply(op, a, NONE);
  }

  private int apply(Op op, int a, int second) {
    int b = second == NONE ? a : second;
    boolean steady = nodes.get(a).steady && nodes.get(b).steady;
    if (op == Op.ARGUMENT) {
      throw new Unsupported("an integral or a trajectory that changes with its time");
    }
    if (!steady && op == Op.POWI) {
      if (nodes.get(b).rule != Rule.LEAF || nodes.get(b).moves) {
        throw new IllegalArgumentException("a whole exponent must be a number");
      }
      return power(a, (long) nodes.get(b).lo);
    }
    if (!steady && (op == Op.NEG || (op == Op.DIV && nodes.get(b).steady))) {
      return op == Op.NEG ? apply(Op.SUB, number(0), a) : times(a, inverse(b));
    }
    Integer found = known.get(List.of(op, a, b));
    if (found != null) {
      return found;
    }
    Node node = new Node();
    int index = nodes.size();
    nodes.add(node);
    known.put(List.of(op, a, b), index);
    // A steady factor comes first, where its series is known to have one term.
    boolean swap = op == Op.MUL && nodes.get(b).steady;
    node.op = op;
    node.a = swap ? b : a;
    node.b = swap ? a : b;
    node.steady = steady;
    node.moves = nodes.get(a).moves || nodes.get(b).moves;
    node.ofStates = nodes.get(a).ofStates || nodes.get(b).ofStates;
    node.rule = steady ? Rule.STEADY : ruleOf(op);
    if (node.rule == Rule.CHAIN) {
      node.byA = nodes.get(a).steady && !nodes.get(a).moves ? NONE : byFirst(op, index, a, b);
      node.byB =
          second == NONE || (nodes.get(b).steady && !nodes.get(b).moves)
              ? NONE
              : bySecond(op, index, a, b);
    }
    return index;
  }

  private static Rule ruleOf(Op op) {
    return switch (op) {
      case ADD -> Rule.SUM;
      case SUB -> Rule.DIFFERENCE;
      case MUL, SQR -> Rule.PRODUCT;
      default -> op.isWhole() ? Rule.STEP : Rule.CHAIN;
    };
  }

  private int power(int a, long n) {
    if (n < 0) {
      return power(inverse(a), -n);
    }
    if (n <= 1) {
      return n == 0 ? number(1) : a;
    }
    int square = apply(Op.SQR, power(a, n / 2));
    return n % 2 == 0 ? square : times(square, a);
  }

  private int times(int a, int b) {
    return a == b ? apply(Op.SQR, a) : apply(Op.MUL, a, b);
  }

  private int inverse(int a) {
    return apply(Op.DIV, number(1), a);
  }

  private int onePlus(int sign, int a) {
    return apply(sign > 0 ? Op.ADD : Op.SUB, number(1), a);
  }

  private int inverseRoot(int a) {
    return inverse(apply(Op.SQRT, a));
  }

  private int perTurn(int slope) {
    return times(number(2 * Arithmetic.PI_LO, 2 * Arithmetic.PI_HI), slope);
  }

  /** The derivative of z = op(a, b) by a. */
  private int byFirst(Op op, int z, int a, int b) {
    return switch (op) {
      case DIV -> inverse(b);
      case POW, POW_EVEN, POW_ODD -> times(times(b, z), inverse(a));
      case MIN -> apply(Op.LESS, a, b);
      case MAX -> apply(Op.LESS, b, a);
      case SQRT -> times(number(0.5), inverse(z));
      case CBRT -> inverse(times(number(3), times(z, z)));
      case ABS -> apply(Op.SGN, a);
      case EXP -> z;
      case EXPM1 -> onePlus(1, z);
      case LOG -> inverse(a);
      case LOG1P -> inverse(onePlus(1, a));
      case SIN -> apply(Op.COS, a);
      case COS -> apply(Op.NEG, apply(Op.SIN, a));
      case TAN -> onePlus(1, times(z, z));
      case SIN2PI -> perTurn(apply(Op.COS2PI, a));
      case COS2PI -> perTurn(apply(Op.NEG, apply(Op.SIN2PI, a)));
      case TAN2PI -> perTurn(onePlus(1, times(z, z)));
      case ASIN -> inverseRoot(onePlus(-1, times(a, a)));
      case ACOS -> apply(Op.NEG, inverseRoot(onePlus(-1, times(a, a))));
      case ATAN -> inverse(onePlus(1, times(a, a)));
      case ATAN2 -> times(b, inverse(apply(Op.ADD, times(a, a), times(b, b))));
      case SINH -> apply(Op.COSH, a);
      case COSH -> apply(Op.SINH, a);
      case TANH -> onePlus(-1, times(z, z));
      case ASINH -> inverseRoot(onePlus(1, times(a, a)));
      case ACOSH -> inverseRoot(apply(Op.SUB, times(a, a), number(1)));
      case ATANH -> inverse(onePlus(-1, times(a, a)));
      case ERF, ERFC -> {
        int scale = inverseRoot(number(Arithmetic.PI_LO, Arithmetic.PI_HI));
        int bell = apply(Op.EXP, apply(Op.NEG, times(a, a)));
        yield times(times(number(op == Op.ERF ? 2 : -2), scale), bell);
      }
      default ->
          throw new Unsupported(
              op.name().toLowerCase(Locale.ROOT) + " of what changes with its time");
    };
  }

  private int bySecond(Op op, int z, int a, int b) {
    return switch (op) {
      case DIV -> apply(Op.NEG, times(z, inverse(b)));
      case MIN -> onePlus(-1, apply(Op.LESS, a, b));
      case MAX -> onePlus(-1, apply(Op.LESS, b, a));
      case ATAN2 -> apply(Op.NEG, times(a, inverse(apply(Op.ADD, times(a, a), times(b, b)))));
      default -> times(z, apply(Op.LOG, op == Op.POW ? a : apply(Op.ABS, a)));
    };
  }

  /** A state as a function of the time and then the parameters. */
  public External reading(int state) {
    return new Reading(this, state);
  }

  /** Equal formulas give equal objects, so that their readings share one integration. */
  @Override
  public boolean equals(Object other) {
    return other == this
        || (other instanceof Dynamics dynamics
            && dynamics.hash == hash
            && dynamics.signature.equals(signature));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
