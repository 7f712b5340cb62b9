package org.pincer.checker;

import java.util.Arrays;

/**
 * What is known of some set of points, such as the solutions within given bounds. At each of them,
 *
 * <ul>
 *   <li>a node that has a value has it within its range, and
 *   <li>a node that is sure has a value.
 * </ul>
 *
 * <p>So the set is empty, and the box is closed, once a sure node has an empty range. Narrowing by
 * a forward and a backward pass is HC4 (Benhamou, Goualard, Granvilliers and Puget, 1999).
 */
public final class Box {
  public final Statement statement;
  private final Interval[] ranges;
  private final boolean[] sure;
  private boolean closed;

  /** The last operands of each node, and its range on them. All copies share this, to save time. */
  private final Interval[] memo;

  /** All points. */
  public Box(Statement statement) {
    this.statement = statement;
    ranges = new Interval[statement.size()];
    sure = new boolean[ranges.length];
    memo = new Interval[3 * ranges.length];
    for (int k = 0; k < ranges.length; k++) {
      ranges[k] = statement.node(k).bounds();
      sure[k] = statement.node(k).isLeaf();
    }
  }

  private Box(Box other) {
    statement = other.statement;
    ranges = other.ranges.clone();
    sure = other.sure.clone();
    closed = other.closed;
    memo = other.memo;
  }

  /** All solutions, with their values of the parameters. */
  public static Box ofSolutions(Statement statement) {
    Box box = new Box(statement);
    for (int k : statement.required) {
      box.assume(k, Interval.ONE);
    }
    box.reviseAll();
    return box;
  }

  public Box copy() {
    return new Box(this);
  }

  public Interval range(int k) {
    return ranges[k];
  }

  public boolean isSure(int k) {
    return sure[k];
  }

  /** Whether a node has this value at every point. */
  public boolean is(int k, double value) {
    return sure[k] && ranges[k].isPoint() && ranges[k].lo == value;
  }

  public boolean isClosed() {
    return closed;
  }

  public void close() {
    closed = true;
  }

  /** The ranges of the variables. */
  public Interval[] sides() {
    return Arrays.copyOf(ranges, statement.variables());
  }

  /** Keeps the points at which a node has a value within these bounds, or has no value. */
  public void narrow(int k, Interval bounds) {
    if (!bounds.holds(ranges[k])) {
      Interval both = ranges[k].meet(bounds);
      ranges[k] = statement.node(k).whole() ? both.whole() : both;
    }
    closed |= sure[k] && ranges[k].isEmpty();
  }

  /** Keeps the points at which a node has a value, and has it within these bounds. */
  public void assume(int k, Interval bounds) {
    sure[k] = true;
    narrow(k, bounds);
  }

  /** Keeps the points with a node up to a cut, or from it on, and returns a box of the others. */
  public Box split(int k, double cut, boolean lowerFirst) {
    Interval lower = new Interval(-Interval.INFINITY, cut);
    double next = statement.node(k).whole() ? Rounding.addDown(Math.floor(cut), 1) : cut;
    Interval upper = new Interval(next, Interval.INFINITY);
    Box other = copy();
    narrow(k, lowerFirst ? lower : upper);
    other.narrow(k, lowerFirst ? upper : lower);
    return other;
  }

  /** A box for the points of both. */
  public Box join(Box other) {
    if (closed || other.closed) {
      return closed ? other : this;
    }
    Box both = copy();
    for (int k = 0; k < ranges.length; k++) {
      if (!ranges[k].holds(other.ranges[k])) {
        both.ranges[k] = ranges[k].hull(other.ranges[k]);
      }
      both.sure[k] &= other.sure[k];
    }
    return both;
  }

  /** Passes forward over some nodes, and then backward. */
  public void revise(int[] block) {
    for (int i = 0; i < block.length && !closed; i++) {
      forward(block[i]);
    }
    for (int i = block.length - 1; i >= 0 && !closed; i--) {
      backward(block[i]);
    }
  }

  public void reviseAll() {
    int[] all = new int[ranges.length];
    Arrays.setAll(all, k -> k);
    revise(all);
  }

  /** Narrows a node by its operands. */
  public void forward(int k) {
    Node node = statement.node(k);
    if (node.isLeaf()) {
      return;
    }
    Interval a = ranges[node.a()];
    Interval b = ranges[node.b()];
    boolean given = !a.isEmpty() && !b.isEmpty();
    if (memo[3 * k] != a || memo[3 * k + 1] != b) {
      memo[3 * k] = a;
      memo[3 * k + 1] = b;
      memo[3 * k + 2] = given ? node.operation().range(a, b) : Interval.EMPTY;
    }
    Interval image = node.a() == node.b() ? ofOneOperand(node, memo[3 * k + 2]) : memo[3 * k + 2];
    boolean operandsSure = sure[node.a()] && sure[node.b()];
    if (node.operation() instanceof Comparison) {
      assume(k, operandsSure ? image : image.hull(Interval.ZERO));
    } else {
      sure[k] = sure[k] || (operandsSure && node.operation().isDefined(a, b));
      narrow(k, image);
    }
  }

  /** Intervals cannot see that x - x is 0, and x / x is 1. */
  private static Interval ofOneOperand(Node node, Interval image) {
    if (node.is(Arithmetic.SUBTRACT)) {
      return image.meet(Interval.ZERO);
    }
    return node.is(Arithmetic.DIVIDE) ? image.meet(Interval.ONE) : image;
  }

  /** Narrows the operands of a node that has a value. A false comparison may have none. */
  private void backward(int k) {
    Node node = statement.node(k);
    Operation operation = node.operation();
    Interval values = ranges[k];
    int a = node.a();
    int b = node.b();
    if (node.isLeaf() || !sure[k]) {
      return;
    }
    if (operation instanceof Comparison comparison) {
      double step = statement.node(a).whole() ? 1 : 0;
      if (is(k, 1)) {
        assume(a, comparison.where(true, ranges[a], step));
      } else if (is(k, 0)) {
        narrow(a, comparison.where(false, ranges[a], step));
      }
      return;
    }
    assume(a, Interval.ALL);
    assume(b, Interval.ALL);
    // If it is defined throughout and keeps all its values, there is nothing to gain.
    if (closed || (values.holds(memo[3 * k + 2]) && operation.isDefined(ranges[a], ranges[b]))) {
      return;
    }
    narrow(a, operation.first(values, ranges[a], ranges[b]));
    if (!closed) {
      narrow(b, operation.second(values, ranges[a], ranges[b]));
    }
  }
}
