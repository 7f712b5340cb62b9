package org.pincer.engine.problem;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.arithmetic.Call;
import org.pincer.engine.arithmetic.Enclosure;
import org.pincer.engine.arithmetic.Exact;
import org.pincer.engine.arithmetic.Interval;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.arithmetic.Rational;
import org.pincer.engine.statistics.WorkCounter;
import org.pincer.engine.store.ConstraintSink;
import org.pincer.engine.store.Relation;
import org.pincer.engine.store.Store;
import org.pincer.engine.symbolic.Formulas;
import org.pincer.engine.symbolic.Formulas.Constraint;
import org.pincer.engine.symbolic.Formulas.Kind;
import org.pincer.engine.symbolic.Formulas.Node;

/**
 * Evaluates the constraints as they were stated, in the tightest arithmetic. A constraint is
 * certain on a box if its functions are defined there and the bounds of its two sides are in its
 * relation. What rounding leaves open at a single point is decided in fractions. An interval
 * constant needs only one number for which the constraints are certain.
 *
 * <p>Narrowing is one forward and one backward sweep, as in Benhamou, Goualard, Granvilliers and
 * Puget (1999), "Revising hull and box consistency".
 */
public final class StatedConstraints {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Exact rounding and the test of each domain cost this much more than a graph's sweep. */
  private static final long WORK_PER_NODE = 3;

  /** The second sweep sees the points that the first has left. */
  private static final int SWEEPS = 2;

  private final Formulas formulas;
  private final List<Node> nodes;
  private final List<Constraint> constraints;
  private final Arithmetic arithmetic;
  private final WorkCounter counter;
  private final double[] lo;
  private final double[] hi;
  private final boolean[] narrowed;

  /** Whether a node has the same value all over the box. */
  private final boolean[] single;

  private final ExactValues exact;
  private final @Nullable Witnesses witnesses;
  private final Interval value = new Interval();
  private boolean defined;
  private boolean lost;
  private @Nullable DiscreteDomains pins;

  public StatedConstraints(Formulas formulas, Arithmetic arithmetic, WorkCounter counter) {
    this.formulas = formulas;
    nodes = formulas.nodes();
    constraints = formulas.constraints();
    this.arithmetic = arithmetic;
    this.counter = counter;
    lo = new double[nodes.size()];
    hi = new double[nodes.size()];
    narrowed = new boolean[nodes.size()];
    single = new boolean[nodes.size()];
    exact = new ExactValues(nodes, arithmetic, lo, hi);
    witnesses = Witnesses.areNeeded(formulas) ? new Witnesses(formulas) : null;
  }

  /** Whether all functions are defined and Lipschitz within the present bounds of a store. */
  public static boolean isSmooth(Formulas formulas, Store store) {
    StatedConstraints stated =
        new StatedConstraints(formulas, store.arithmetic(), new WorkCounter());
    if (!stated.evaluate(store.box(formulas.storeVariables()))) {
      return false;
    }
    double[] lo = stated.lo;
    double[] hi = stated.hi;
    Interval slope = new Interval();
    for (int i = 0; i < lo.length; i++) {
      Node node = stated.nodes.get(i);
      int b = second(node.a, node.b);
      if (node.kind == Kind.APPLY
          && !node.constant
          && !store
              .arithmetic()
              .derivative(
                  node.op(),
                  lo[node.a],
                  hi[node.a],
                  lo[b],
                  hi[b],
                  lo[i],
                  hi[i],
                  slope,
                  stated.value)) {
        return false;
      }
    }
    return stated.defined;
  }

  /** Whether every point of the box is a solution. */
  public boolean isCertain(double[] box) {
    return isCertain(box, new BitSet());
  }

  /**
   * Whether every constraint but the excused holds, with each discrete variable at its one value.
   */
  public boolean isCertain(double[] box, BitSet excused, DiscreteDomains discreteDomains) {
    pins = discreteDomains;
    try {
      return isCertain(box, excused);
    } finally {
      pins = null;
    }
  }

  /** Whether every constraint but the excused holds at every point of the box. */
  public boolean isCertain(double[] box, BitSet excused) {
    boolean certain = allHold(box, excused);
    if (!certain && witnesses != null) {
      try {
        witnesses.choose(excused, () -> evaluate(box), this::violation);
        certain = allHold(box, excused);
      } finally {
        witnesses.forget();
      }
    }
    return certain;
  }

  /** How far a constraint is from being certain; minus infinity if it is. */
  private double violation(int index) {
    Constraint constraint = constraints.get(index);
    int a = constraint.a();
    return holdsByBounds(constraint)
        ? -INFINITY
        : constraint.relation() == Relation.LESS || constraint.relation() == Relation.LESS_EQUAL
            ? hi[a] - lo[constraint.b()]
            : INFINITY;
  }

  private boolean allHold(double[] box, BitSet excused) {
    if (!evaluate(box) || !defined) {
      return false;
    }
    for (int i = 0; i < constraints.size(); i++) {
      if (!excused.get(i) && !holds(constraints.get(i))) {
        return false;
      }
    }
    return true;
  }

  /**
   * The variables of each function that may be undefined somewhere on a box, and of each constraint
   * that may be false there and is not excused.
   */
  public BitSet variablesInDoubt(double[] box, BitSet excused) {
    BitSet variables = new BitSet();
    if (!evaluate(box)) {
      variables.set(0, box.length / 2);
      return variables;
    }
    boolean[] doubted = narrowed;
    for (int i = 0; i < constraints.size(); i++) {
      Constraint constraint = constraints.get(i);
      if (!excused.get(i) && !holds(constraint)) {
        doubted[constraint.a()] = true;
        doubted[second(constraint.a(), constraint.b())] = true;
      }
    }
    for (int i = nodes.size() - 1; i >= 0; i--) {
      Node node = nodes.get(i);
      if (doubted[i] && node.kind == Kind.VARIABLE) {
        variables.set(node.a);
      } else if (doubted[i] && node.kind == Kind.APPLY) {
        doubted[node.a] = true;
        doubted[second(node.a, node.b)] = true;
      }
    }
    return variables;
  }

  private static int second(int a, int b) {
    return b == ConstraintSink.NONE ? a : b;
  }

  /** Narrows a box, with each discrete variable at its one value; false if it holds no solution. */
  public boolean narrow(double[] box, DiscreteDomains discreteDomains) {
    pins = discreteDomains;
    boolean consistent = true;
    for (int i = 0; i < SWEEPS && consistent; i++) {
      consistent = sweep(box);
    }
    pins = null;
    return consistent;
  }

  /** Narrows a box by one sweep up and one down; false if it holds no solution. */
  boolean sweep(double[] box) {
    if (!evaluate(box)) {
      return false;
    }
    for (Constraint constraint : constraints) {
      if (isSingle(constraint) && !holdsByBounds(constraint) && decide(constraint) < 0) {
        return false;
      }
    }
    for (Constraint constraint : constraints) {
      if (!impose(constraint)) {
        return false;
      }
    }
    for (int i = nodes.size() - 1; i >= 0; i--) {
      Node node = nodes.get(i);
      if (node.kind == Kind.VARIABLE) {
        box[2 * node.a] = lo[i];
        box[2 * node.a + 1] = hi[i];
      } else if (node.kind == Kind.APPLY && narrowed[i] && !node.constant && !project(node, i)) {
        return false;
      }
    }
    return true;
  }

  /** The bounds of a node on the box last evaluated; after narrowing, at its solutions. */
  public double lo(int node) {
    return lo[node];
  }

  public double hi(int node) {
    return hi[node];
  }

  /** The value of a constant node of the box last evaluated, if it is known to be a fraction. */
  @Nullable Rational exact(int node) {
    return exact.of(node);
  }

  /** False if some function has no value anywhere on the box. */
  public boolean evaluate(double[] box) {
    counter.add(WORK_PER_NODE * nodes.size());
    defined = true;
    lost = false;
    exact.clear();
    for (int i = 0; i < lo.length; i++) {
      if (!evaluate(nodes.get(i), i, box)) {
        return false;
      }
      lo[i] = value.lo;
      hi[i] = value.hi;
      single[i] |= value.lo == value.hi;
      defined &= !narrowed[i];
    }
    return true;
  }

  private boolean evaluate(Node node, int i, double[] box) {
    narrowed[i] = false;
    single[i] = node.kind == Kind.CONSTANT;
    return switch (node.kind) {
      case VARIABLE -> {
        DiscreteDomains.Entry pin = pinOf(node, box);
        if (pin != null) {
          single[i] = true;
          exact.pin(i, pin.exact());
        }
        yield value.set(box[2 * node.a], box[2 * node.a + 1]);
      }
      case CONSTANT -> value.set(node.lo, node.hi) || Double.isInfinite(node.lo);
      case RANGE -> {
        double chosen =
            witnesses == null ? Double.NaN : witnesses.number(i, hi[node.a], lo[node.b]);
        yield Double.isNaN(chosen) ? value.set(lo[node.a], hi[node.b]) : value.set(chosen, chosen);
      }
      case APPLY -> apply(node, i, box);
    };
  }

  private DiscreteDomains.@Nullable Entry pinOf(Node node, double[] box) {
    return pins != null && node.kind == Kind.VARIABLE ? pins.pinned(box, node.a) : null;
  }

  private boolean apply(Node node, int i, double[] box) {
    Op op = node.op();
    if (op == Op.CALL) {
      Enclosure found = enclose(Objects.requireNonNull(formulas.callAt(i)));
      narrowed[i] = found.obstacle != null;
      lost |= narrowed[i];
      return value.set(found.lo, found.hi);
    }
    int a = node.a;
    int b = second(a, node.b);
    DiscreteDomains.Entry pin = op == Op.EQUAL ? pinOf(nodes.get(a), box) : null;
    if (pin != null && pin.node() == b) {
      return value.set(1, 1);
    }
    single[i] = single[a] && single[b];
    narrowed[i] =
        op.isConnective()
            ? !(isTruthValue(a) && isTruthValue(b))
            : !arithmetic.isDefined(op, lo[a], hi[a], lo[b], hi[b]);
    if (!arithmetic.evaluate(op, lo[a], hi[a], lo[b], hi[b], value)) {
      return false;
    }
    boolean onAnEdge = narrowed[i] || (op.isWhole() && value.lo < value.hi);
    Rational x = single[i] && onAnEdge ? exact.of(a) : null;
    Rational y = x == null ? null : exact.of(b);
    if (x == null || y == null) {
      return true;
    }
    narrowed[i] = !Exact.isDefined(op, x, y);
    Rational step = op.isWhole() ? Exact.value(op, x, y, arithmetic) : null;
    if (step != null) {
      step.enclose(value);
    }
    return !Exact.hasNoValue(op, x, y);
  }

  /** What is known of a call on the box last evaluated. */
  Enclosure enclose(Call call) {
    return call.function.enclose(call.box(lo, hi), arithmetic);
  }

  /** Whether some trajectory cannot be enclosed on a box. */
  public boolean losesTrajectory(double[] box) {
    return formulas.hasCalls() && evaluate(box) && lost;
  }

  /** Whether every function is defined all over the box last evaluated. */
  boolean isDefined() {
    return defined;
  }

  /** An undecided condition is still 0 or 1, so a false guard makes its implication certain. */
  private boolean isTruthValue(int i) {
    Node node = nodes.get(i);
    return (node.kind == Kind.APPLY && node.op().isLogical())
        || arithmetic.isDefined(Op.NOT, lo[i], hi[i], lo[i], hi[i]);
  }

  private boolean isSingle(Constraint constraint) {
    return single[constraint.a()] && single[second(constraint.a(), constraint.b())];
  }

  boolean holds(Constraint constraint) {
    return holdsByBounds(constraint) || (isSingle(constraint) && decide(constraint) > 0);
  }

  /** 1 if a constraint holds in fractions, -1 if it does not, and 0 if they do not tell. */
  private int decide(Constraint constraint) {
    int a = constraint.a();
    int b = second(a, constraint.b());
    // Bounds that do not meet have settled it already, at less cost.
    Rational x = lo[a] <= hi[b] && lo[b] <= hi[a] ? exact.of(a) : null;
    Rational y = x == null ? null : exact.of(b);
    if (x == null || y == null || constraint.relation() == Relation.SUBSET) {
      return 0;
    }
    boolean holds =
        switch (constraint.relation()) {
          case EQUAL -> x.equals(y);
          case LESS_EQUAL -> x.compareTo(y) <= 0;
          case LESS -> x.compareTo(y) < 0;
          case NOT_EQUAL -> !x.equals(y);
          case INTEGER -> x.isWhole();
          case SUBSET, DEFINED -> true;
        };
    return holds ? 1 : -1;
  }

  /** Whether the bounds on the box last evaluated show that a constraint holds. */
  public boolean holdsByBounds(Constraint constraint) {
    int a = constraint.a();
    int b = constraint.b();
    return switch (constraint.relation()) {
      case EQUAL -> a == b || (hi[a] <= lo[b] && hi[b] <= lo[a]);
      case LESS_EQUAL -> a == b || hi[a] <= lo[b];
      case LESS -> hi[a] < lo[b];
      case NOT_EQUAL -> hi[a] < lo[b] || hi[b] < lo[a];
      case INTEGER -> lo[a] == hi[a] && lo[a] == Math.rint(lo[a]);
      case SUBSET -> false;
      case DEFINED -> true;
    };
  }

  private boolean impose(Constraint constraint) {
    int a = constraint.a();
    int b = constraint.b();
    return switch (constraint.relation()) {
      case EQUAL -> cut(a, lo[b], hi[b]) && cut(b, lo[a], hi[a]);
      case LESS_EQUAL -> cut(a, -INFINITY, hi[b]) && cut(b, lo[a], INFINITY);
      case LESS -> a != b && lo[a] < hi[b] && cut(a, -INFINITY, hi[b]) && cut(b, lo[a], INFINITY);
      case NOT_EQUAL -> a != b && !(hi[a] <= lo[b] && hi[b] <= lo[a]);
      case INTEGER -> cut(a, Math.ceil(lo[a]), Math.floor(hi[a]));
      case SUBSET, DEFINED -> true;
    };
  }

  private boolean cut(int node, double from, double to) {
    if (from > lo[node] || to < hi[node]) {
      narrowed[node] = true;
      lo[node] = Math.max(lo[node], from);
      hi[node] = Math.min(hi[node], to);
    }
    return value.set(lo[node], hi[node]) || (nodes.get(node).constant && !narrowed[node]);
  }

  private boolean project(Node node, int i) {
    int a = node.a;
    int b = second(a, node.b);
    value.set(lo[a], hi[a]);
    if (!arithmetic.narrowLeft(node.op(), value, lo[b], hi[b], lo[i], hi[i])
        || !cut(a, value.lo, value.hi)) {
      return false;
    }
    value.set(lo[b], hi[b]);
    return node.b == ConstraintSink.NONE
        || (arithmetic.narrowRight(node.op(), lo[a], hi[a], value, lo[i], hi[i])
            && cut(b, value.lo, value.hi));
  }
}
