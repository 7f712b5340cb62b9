package org.pincer.checker;

import java.util.ArrayList;
import java.util.List;

/**
 * Adds up multiples of linear facts, and narrows by the sum. A fact is the range of a node, or a
 * cut. Whatever the multipliers, the result is
 *
 * <pre>  the sum of c(k) node(k)  lies within  total,</pre>
 *
 * <p>where each c(k) is some number of an interval. A step of Newton's method is such a sum, and so
 * is the dual bound of a linear programme (Neumaier and Shcherbina, 2004).
 */
public final class Combination {
  private static final int MOST_CUTS = 4 * Statement.MOST_NODES;

  private final Box box;
  private final Statement statement;
  private final List<Cut> cuts = new ArrayList<>();

  /** The cut by which a node is replaced, if it has one. */
  private final Cut[] replacing;

  private final Interval[] coefficients;
  private Interval total = Interval.ZERO;

  /** Its cuts stay true, since a box only shrinks. */
  public Combination(Box box) {
    this.box = box;
    statement = box.statement;
    replacing = new Cut[statement.size()];
    coefficients = new Interval[statement.size()];
  }

  boolean isOf(Box present) {
    return box == present;
  }

  /** The facts are numbered: first the nodes, and then the cuts that were kept. */
  public int facts() {
    return statement.size() + cuts.size();
  }

  public void keep(Cut cut) {
    Refusal.damagedUnless(cuts.size() < MOST_CUTS, "there are more cuts than the limit");
    cuts.add(cut);
  }

  public void replaceBy(Cut cut) {
    replacing[cut.node()] = cut;
  }

  /** Adds a multiple of a fact to the sum. */
  public void add(int fact, double multiplier) {
    Interval weight = Interval.of(multiplier);
    if (fact < statement.size()) {
      Refusal.unless(box.isSure(fact), "this node may have no value");
      increase(fact, weight);
      total = total.plus(weight.times(box.range(fact)));
    } else {
      Cut cut = cuts.get(fact - statement.size());
      increase(cut.node(), weight);
      addOperands(cut, weight);
    }
  }

  /** Adds a multiple of a cut, but for the term of its own node. */
  private void addOperands(Cut cut, Interval weight) {
    Node node = statement.node(cut.node());
    increase(node.a(), weight.times(-cut.s()));
    increase(node.b(), weight.times(-cut.t()));
    total = total.plus(weight.times(cut.bounds()));
  }

  private void increase(int k, Interval amount) {
    Slopes.increase(coefficients, k, amount);
  }

  /** Whether a node is a constant multiple of its operands, added up. */
  public static boolean isLinear(Statement statement, Node node) {
    if (!(node.operation() instanceof Arithmetic kind)) {
      return false;
    }
    return switch (kind) {
      case ADD, SUBTRACT, NEGATE -> true;
      case MULTIPLY -> statement.node(node.a()).constant() || statement.node(node.b()).constant();
      case DIVIDE -> statement.node(node.b()).constant();
      default -> false;
    };
  }

  /** Narrows each term that is left of the sum by all the others, and starts a new sum. */
  public void narrow() {
    List<Integer> left = new ArrayList<>();
    List<Interval> factors = new ArrayList<>();
    for (int k = coefficients.length - 1; k >= 0; k--) {
      Interval c = coefficients[k];
      coefficients[k] = null;
      if (c != null && !eliminate(k, c)) {
        left.add(k);
        factors.add(c);
      }
    }
    Interval[] rest = new Interval[left.size() + 1];
    rest[0] = total;
    for (int i = 0; i < left.size(); i++) {
      rest[i + 1] = rest[i].minus(factors.get(i).times(box.range(left.get(i))));
    }
    if (!rest[left.size()].holds(0)) {
      box.close();
    }
    Interval later = Interval.ZERO;
    for (int i = left.size() - 1; i >= 0; i--) {
      int k = left.get(i);
      box.narrow(k, box.range(k).solving(factors.get(i), rest[i].minus(later)));
      later = later.plus(factors.get(i).times(box.range(k)));
    }
    total = Interval.ZERO;
  }

  /** Writes c times a node in terms of its operands, if that can be done. */
  private boolean eliminate(int k, Interval c) {
    Node node = statement.node(k);
    if (node.constant()) {
      total = total.minus(c.times(box.range(k)));
    } else if (isLinear(statement, node)) {
      Interval a = box.range(node.a());
      Interval b = box.range(node.b());
      // A constant factor is the slope of the other operand, and no term of its own.
      boolean product = node.is(Arithmetic.MULTIPLY) || node.is(Arithmetic.DIVIDE);
      if (!product || !statement.node(node.a()).constant()) {
        increase(node.a(), c.times(node.operation().firstSlope(a, b)));
      }
      if (!product || !statement.node(node.b()).constant()) {
        increase(node.b(), c.times(node.operation().secondSlope(a, b)));
      }
    } else if (replacing[k] != null) {
      addOperands(replacing[k], c.negate());
    } else {
      return false;
    }
    return true;
  }
}
