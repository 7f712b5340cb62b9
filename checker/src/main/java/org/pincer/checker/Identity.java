package org.pincer.checker;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Shows that wherever one node has a value, another has the same. Both are multiplied out into
 * polynomials, whose unknowns are the leaves and the other operations. Such an operation is told by
 * the polynomials of its operands, and the second node may use only those that the first needs.
 */
public final class Identity {
  /** Bounds the time and the memory of one step. */
  private static final long MOST_WORK = 2_000_000;

  /** A higher power is not multiplied out. */
  public static final int HIGHEST_POWER = 64;

  private final Statement statement;
  private final Map<Integer, Polynomial> expanded = new HashMap<>();
  private final Map<List<?>, Integer> unknowns = new HashMap<>();
  private boolean mayAddUnknowns = true;
  private long work;

  private Identity(Statement statement) {
    this.statement = statement;
  }

  /** Gives a node the range of another, which must be sure. */
  public static void apply(Box box, int known, int other) {
    Refusal.unless(box.isSure(known), "the first node may have no value");
    Identity identity = new Identity(box.statement);
    Polynomial first = identity.expand(known);
    identity.mayAddUnknowns = false;
    Refusal.unless(identity.expand(other).terms.equals(first.terms), "the two nodes differ");
    box.assume(other, box.range(known));
  }

  /** A node as a sum of multiples of nodes that are no sums. A long sum takes no stack. */
  public static Map<Integer, Rational> summands(
      Statement statement, int root, Runnable atEachNode) {
    Map<Integer, Rational> summands = new TreeMap<>();
    TreeMap<Integer, Rational> open = new TreeMap<>(Map.of(root, Rational.ONE));
    while (!open.isEmpty()) {
      Map.Entry<Integer, Rational> last = open.pollLastEntry();
      Node node = statement.node(last.getKey());
      Rational weight = last.getValue();
      atEachNode.run();
      Refusal.unless(weight.bits() <= Rational.MOST_BITS, "a coefficient is too long");
      if (node.is(Arithmetic.NEGATE)) {
        open.merge(node.a(), weight.negate(), Rational::plus);
      } else if (node.is(Arithmetic.ADD) || node.is(Arithmetic.SUBTRACT)) {
        open.merge(node.a(), weight, Rational::plus);
        open.merge(node.b(), node.is(Arithmetic.ADD) ? weight : weight.negate(), Rational::plus);
      } else {
        summands.put(last.getKey(), weight);
      }
    }
    return summands;
  }

  private Polynomial expand(int root) {
    if (!expanded.containsKey(root)) {
      Polynomial sum = new Polynomial();
      for (Map.Entry<Integer, Rational> summand :
          summands(statement, root, () -> charge(1)).entrySet()) {
        addProduct(sum, Polynomial.of(summand.getValue()), term(summand.getKey()));
      }
      expanded.put(root, sum);
    }
    return Objects.requireNonNull(expanded.get(root));
  }

  private Polynomial term(int k) {
    Node node = statement.node(k);
    if (node.is(Leaf.NUMBER)) {
      return Polynomial.of(node.value());
    }
    // These have a value everywhere, and the operand of a comparison may not.
    if (node.isLeaf() || node.operation() instanceof Comparison) {
      return Polynomial.of(Rational.ONE, k);
    }
    Polynomial a = expand(node.a());
    if (node.is(Arithmetic.DIVIDE)) {
      return product(a, inverse(node.b()));
    }
    Polynomial b = expand(node.b());
    if (node.is(Arithmetic.MULTIPLY)) {
      return product(a, b);
    }
    return isLowPower(statement, node) ? power(a, node) : unknown(node.operation(), a, b);
  }

  /** A product is not 0 only if no factor is, so each factor may be inverted by itself. */
  private Polynomial inverse(int k) {
    Node node = statement.node(k);
    if (node.is(Arithmetic.MULTIPLY)) {
      return product(inverse(node.a()), inverse(node.b()));
    }
    if (isLowPower(statement, node)) {
      return power(inverse(node.a()), node);
    }
    Polynomial b = expand(k);
    Optional<Rational> number = b.constant();
    return number.isPresent()
        ? Polynomial.of(Rational.ONE.over(number.get()))
        : unknown(Arithmetic.DIVIDE, b, b);
  }

  public static boolean isLowPower(Statement statement, Node node) {
    return node.is(Arithmetic.POWER) && statement.node(node.b()).bounds().lo <= HIGHEST_POWER;
  }

  private Polynomial power(Polynomial base, Node node) {
    Polynomial power = base;
    for (int n = 1; n < statement.node(node.b()).bounds().lo; n++) {
      power = product(power, base);
    }
    return power;
  }

  private Polynomial product(Polynomial a, Polynomial b) {
    return addProduct(new Polynomial(), a, b);
  }

  private Polynomial unknown(Operation operation, Polynomial a, Polynomial b) {
    List<?> key = List.of(operation, a.terms, b.terms);
    charge(a.size() + b.size());
    Refusal.unless(
        mayAddUnknowns || unknowns.containsKey(key), "the second node may have no value");
    int fresh = statement.size() + unknowns.size();
    return Polynomial.of(Rational.ONE, unknowns.computeIfAbsent(key, unused -> fresh));
  }

  private Polynomial addProduct(Polynomial sum, Polynomial a, Polynomial b) {
    charge(a.size() * b.terms.size() + b.size() * a.terms.size());
    return sum.addProduct(a, b);
  }

  private void charge(long amount) {
    work += amount;
    Refusal.unless(work <= MOST_WORK, "the nodes are too large to multiply out");
  }
}
