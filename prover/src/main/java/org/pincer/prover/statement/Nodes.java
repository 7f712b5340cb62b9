package org.pincer.prover.statement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pincer.checker.Leaf;
import org.pincer.checker.Node;
import org.pincer.checker.Operation;
import org.pincer.checker.Rational;
import org.pincer.checker.Statement;

/** Adds nodes to a statement, each only once. An operation on numbers becomes its exact value. */
public final class Nodes {
  /** A longer value stays a formula, so that its text fits in a certificate. */
  private static final int MOST_BITS = 3000;

  public final Statement statement;
  private final Map<Object, Integer> known = new HashMap<>();

  /** It shares none of the nodes that the statement has already. */
  public Nodes(Statement statement) {
    this.statement = statement;
  }

  public int number(Rational value) {
    Integer node = known.get(value);
    return node != null ? node : keep(value, statement.number(value));
  }

  public int number(double value) {
    return number(Rational.of(value));
  }

  public int pi() {
    Integer node = known.get(Leaf.PI);
    return node != null ? node : keep(Leaf.PI, statement.pi());
  }

  public int apply(Operation operation, int a) {
    return apply(operation, a, a);
  }

  public int apply(Operation operation, int a, int b) {
    Rational first = value(a);
    Rational second = value(b);
    Optional<Rational> exact =
        first == null || second == null ? Optional.empty() : operation.exact(first, second);
    if (exact.isPresent() && exact.get().bits() <= MOST_BITS) {
      return number(exact.get());
    }
    List<Object> key = List.of(operation, a, b);
    Integer node = known.get(key);
    return node != null ? node : keep(key, statement.apply(operation, a, b));
  }

  private int keep(Object key, int node) {
    known.put(key, node);
    return node;
  }

  /** The value of a node that is a number. */
  public @Nullable Rational value(int k) {
    return statement.node(k).is(Leaf.NUMBER) ? statement.node(k).value() : null;
  }

  /** Some nodes and all that they are made of. */
  public static BitSet cone(Statement statement, List<Integer> roots) {
    BitSet cone = new BitSet();
    for (int root : roots) {
      cone.set(root);
    }
    for (int k = cone.length() - 1; k >= 0; k = cone.previousSetBit(k - 1)) {
      Node node = statement.node(k);
      if (!node.isLeaf()) {
        cone.set(node.a());
        cone.set(node.b());
      }
    }
    return cone;
  }

  /** A copy without the nodes that nothing needs. */
  public static Statement pruned(Statement whole) {
    List<Integer> roots = new ArrayList<>(whole.required);
    roots.add(Math.max(0, whole.objective));
    BitSet needed = cone(whole, roots);
    needed.set(0, whole.variables());
    Statement copy = new Statement();
    IntUnaryOperator image = copy(whole, needed, copy);
    for (int k : whole.required) {
      copy.required.add(image.applyAsInt(k));
    }
    copy.objective = whole.objective < 0 ? -1 : image.applyAsInt(whole.objective);
    copy.maximises = whole.maximises;
    return copy;
  }

  /** Copies some nodes to an empty statement, and tells the new number of each. */
  static IntUnaryOperator copy(Statement whole, BitSet needed, Statement copy) {
    int[] numbers = new int[needed.cardinality()];
    IntUnaryOperator image = k -> Arrays.binarySearch(numbers, 0, copy.size(), k);
    for (int k = needed.nextSetBit(0); k >= 0; k = needed.nextSetBit(k + 1)) {
      Node node = whole.node(k);
      int place =
          node.operation() instanceof Leaf leaf
              ? switch (leaf) {
                case REAL, INTEGER -> copy.variable(leaf == Leaf.INTEGER, node.name());
                case PARAMETER -> copy.parameter();
                case NUMBER -> copy.number(node.value());
                case PI -> copy.pi();
              }
              : copy.apply(
                  node.operation(), image.applyAsInt(node.a()), image.applyAsInt(node.b()));
      numbers[place] = k;
    }
    return image;
  }
}
