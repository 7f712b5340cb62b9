package org.pincer.checker;

import java.util.Optional;

/**
 * Evaluates a statement on a set of points, in fractions where the values are known exactly and in
 * intervals elsewhere.
 */
public final class Evaluation {
  public final Box box;
  private final Rational[] exact;

  /** Starts from a box, which it will narrow. */
  public Evaluation(Box box) {
    this.box = box;
    exact = new Rational[box.statement.size()];
  }

  /** Keeps the points at which a node has this value. */
  public void set(int k, Rational value) {
    exact[k] = value;
    box.assume(k, value.enclosure());
  }

  public Optional<Rational> exact(int k) {
    return Optional.ofNullable(exact[k]);
  }

  public Evaluation run() {
    for (int k = 0; k < exact.length && !box.isClosed(); k++) {
      box.forward(k);
      Optional<Rational> value = exact[k] == null ? derived(k) : Optional.empty();
      if (value.isPresent() && value.get().bits() <= Rational.MOST_BITS) {
        set(k, value.get());
      }
    }
    return this;
  }

  private Optional<Rational> derived(int k) {
    Node node = box.statement.node(k);
    if (node.is(Leaf.NUMBER)) {
      return Optional.of(node.value());
    }
    Optional<Rational> value =
        exact[node.a()] != null && exact[node.b()] != null
            ? node.operation().exact(exact[node.a()], exact[node.b()])
            : Optional.empty();
    double only = box.range(k).lo;
    return value.isEmpty() && box.is(k, only) ? Optional.of(Rational.of(only)) : value;
  }

  /** Whether every point is a solution. A closed box has no point to offer. */
  public boolean holds() {
    boolean holds = !box.isClosed();
    for (int k : box.statement.required) {
      holds &= box.is(k, 1);
    }
    return holds;
  }
}
