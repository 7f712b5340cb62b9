package org.pincer.engine.symbolic;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Call;
import org.pincer.engine.arithmetic.External;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.store.ConstraintSink;
import org.pincer.engine.store.Relation;
import org.pincer.engine.store.Store;

/**
 * Constraints exactly as they were stated, with equal subterms shared. Proofs rest on this form,
 * because rewriting can hide that a function is undefined.
 */
public final class Formulas implements ConstraintSink {
  /** What a node is. */
  public enum Kind {
    /** The variable with index a. */
    VARIABLE,
    /** One number in [lo, hi]. */
    CONSTANT,
    /** Any number from constant node a to constant node b. */
    RANGE,
    /** op(a, b). */
    APPLY
  }

  /** A node, whose operands have lower indexes. */
  public static final class Node {
    public final Kind kind;
    public final int a;
    public final int b;
    public final double lo;
    public final double hi;

    /** What tells a constant from others with its bounds; for a decimal, its value. */
    public final @Nullable Object identity;

    /** Whether no variable occurs in it. */
    public final boolean constant;

    private final @Nullable Op op;

    private Node(Kind kind, @Nullable Op op, int a, int b, boolean constant) {
      this.kind = kind;
      this.op = op;
      this.a = a;
      this.b = b;
      this.constant = constant;
      lo = 0;
      hi = 0;
      identity = null;
    }

    private Node(double lo, double hi, Object identity) {
      this.lo = lo;
      this.hi = hi;
      this.identity = identity;
      kind = Kind.CONSTANT;
      op = null;
      a = NONE;
      b = NONE;
      constant = true;
    }

    public Op op() {
      return Objects.requireNonNull(op);
    }
  }

  /** A relation between two nodes. */
  public record Constraint(Relation relation, int a, int b) {}

  /** States a constraint to a sink, over the nodes that {@link #copyNodes} has made there. */
  public static void restate(Constraint constraint, int[] image, ConstraintSink sink) {
    sink.relate(
        constraint.relation,
        image[constraint.a],
        constraint.b == NONE ? NONE : image[constraint.b]);
  }

  private final Store store;
  private final List<Node> nodes = new ArrayList<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private final List<Integer> storeVariables = new ArrayList<>();
  private final Map<Integer, Integer> variableNodes = new HashMap<>();
  private final Map<Object, Integer> constantNodes = new HashMap<>();
  private final Map<Op, Map<Long, Integer>> applyNodes = new EnumMap<>(Op.class);

  /** Formulas over the variables of a store, which is needed only while they are being built. */
  public Formulas(Store store) {
    this.store = store;
  }

  public List<Node> nodes() {
    return nodes;
  }

  public List<Constraint> constraints() {
    return constraints;
  }

  /** The store's index of each variable, in order of first mention. */
  public int[] storeVariables() {
    int[] indexes = new int[storeVariables.size()];
    for (int i = 0; i < indexes.length; i++) {
      indexes[i] = storeVariables.get(i);
    }
    return indexes;
  }

  public int variableCount() {
    return storeVariables.size();
  }

  @Override
  public int variable(int storeVariable) {
    Integer known = variableNodes.get(storeVariable);
    if (known != null) {
      return known;
    }
    int node = add(new Node(Kind.VARIABLE, null, storeVariables.size(), NONE, false));
    storeVariables.add(storeVariable);
    variableNodes.put(storeVariable, node);
    return node;
  }

  @Override
  public int constant(double lo, double hi, Object identity) {
    Object key = lo == hi ? (Object) (lo + 0.0) : identity;
    Integer known = constantNodes.get(key);
    if (known != null) {
      return known;
    }
    int node = add(new Node(lo, hi, identity));
    constantNodes.put(key, node);
    return node;
  }

  @Override
  public int between(int low, int high) {
    relate(Relation.LESS_EQUAL, low, high);
    if (nodes.get(low).constant && nodes.get(high).constant) {
      return add(new Node(Kind.RANGE, null, low, high, true));
    }
    int between = variable(store.newVariable());
    relate(Relation.LESS_EQUAL, low, between);
    relate(Relation.LESS_EQUAL, between, high);
    return between;
  }

  @Override
  public int apply(Op op, int a, int b) {
    if (op == Op.QUOTIENT && excludesZero(nodes.get(b))) {
      return apply(Op.DIV, a, b);
    }
    // An odd multiplier spreads the bits for the hash table, and loses none.
    long key = ((long) a << 32 | (b + 1)) * 0x9E3779B97F4A7C15L;
    Map<Long, Integer> applications = applyNodes.computeIfAbsent(op, unused -> new HashMap<>());
    Integer known = applications.get(key);
    if (known != null) {
      return known;
    }
    // Folding could not see into a call.
    boolean constant =
        op != Op.ARGUMENT && nodes.get(a).constant && (b == NONE || nodes.get(b).constant);
    int node = add(new Node(Kind.APPLY, op, a, b, constant));
    // Each 0/0 is a number of its own.
    if (op != Op.QUOTIENT) {
      applications.put(key, node);
    }
    return node;
  }

  private static boolean excludesZero(Node node) {
    return node.kind == Kind.CONSTANT && (node.lo > 0 || node.hi < 0);
  }

  @Override
  public void relate(Relation relation, int a, int b) {
    if (relation == Relation.INTEGER && nodes.get(a).kind == Kind.APPLY && !nodes.get(a).constant) {
      // Only variables are rounded and split as integers.
      int whole = variable(store.newVariable());
      relate(Relation.EQUAL, whole, a);
      relate(Relation.INTEGER, whole, NONE);
    } else if (!saysOnlyDefined(relation, a, b)) {
      constraints.add(new Constraint(relation, a, b));
    }
  }

  /** Every node must have a value anyway, and every value lies between the infinities. */
  private boolean saysOnlyDefined(Relation relation, int a, int b) {
    if (relation != Relation.LESS && relation != Relation.LESS_EQUAL) {
      return relation == Relation.DEFINED;
    }
    return a != b
        && (nodes.get(a).hi == Double.NEGATIVE_INFINITY
            || nodes.get(b).lo == Double.POSITIVE_INFINITY);
  }

  /** The call that a node makes, or null. */
  public @Nullable Call callAt(int index) {
    Node node = nodes.get(index);
    if (node.op != Op.CALL) {
      return null;
    }
    External function = (External) Objects.requireNonNull(nodes.get(node.b).identity);
    return new Call(
        function,
        node.a,
        link -> link != node.b,
        link -> nodes.get(link).a,
        link -> nodes.get(link).b);
  }

  /** Whether some call is of a function with real values. */
  public boolean hasReadings() {
    for (int call : applyNodes.getOrDefault(Op.CALL, Map.of()).values()) {
      if (!Objects.requireNonNull(callAt(call)).function.isCondition()) {
        return true;
      }
    }
    return false;
  }

  public boolean hasCalls() {
    return applyNodes.containsKey(Op.CALL);
  }

  private int add(Node node) {
    nodes.add(node);
    return nodes.size() - 1;
  }

  /** States the same constraints to another sink, over the given variables of its store. */
  public void replay(int[] variables, ConstraintSink sink) {
    int[] image = copyNodes(i -> sink.variable(variables[i]), sink);
    for (Constraint each : constraints) {
      restate(each, image, sink);
    }
  }

  /** Builds every node in another sink, given its node for each variable, and lists them. */
  public int[] copyNodes(IntUnaryOperator variables, ConstraintSink sink) {
    int[] image = new int[nodes.size()];
    for (int i = 0; i < image.length; i++) {
      Node node = nodes.get(i);
      image[i] =
          switch (node.kind) {
            case VARIABLE -> variables.applyAsInt(node.a);
            case CONSTANT -> sink.constant(node.lo, node.hi, Objects.requireNonNull(node.identity));
            case RANGE -> sink.between(image[node.a], image[node.b]);
            case APPLY ->
                sink.apply(node.op(), image[node.a], node.b == NONE ? NONE : image[node.b]);
          };
    }
    return image;
  }
}
