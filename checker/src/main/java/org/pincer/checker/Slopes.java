package org.pincer.checker;

/**
 * Slopes of nodes over all points of some bounds, by the chain rule from the last node down. For
 * any two points there, a node differs by the sum of each leaf's difference times one of its
 * slopes.
 */
public final class Slopes {
  /** Holds every point of the bounds, solution or not. */
  public final Box box;

  /** The slopes of each node by its two operands, once they are needed. */
  private final Interval[] local;

  /** Takes a box in which only leaves have been narrowed. */
  public Slopes(Box box) {
    this.box = box;
    local = new Interval[2 * box.statement.size()];
    for (int k = 0; k < box.statement.size(); k++) {
      box.forward(k);
    }
  }

  /** Turns the weights of a sum of nodes into its slopes by the leaves. A null stands for 0. */
  public Interval[] of(Interval[] weights) {
    for (int k = weights.length - 1; k >= 0; k--) {
      Node node = box.statement.node(k);
      if (weights[k] == null || node.isLeaf()) {
        continue;
      }
      Refusal.unless(box.isSure(k), "a node may have no value somewhere in the region");
      if (node.constant() || box.range(k).isPoint()) {
        continue;
      }
      if (local[2 * k] == null) {
        Interval a = box.range(node.a());
        Interval b = box.range(node.b());
        Refusal.unless(box.isSure(node.a()), "a condition may have no value in the region");
        local[2 * k] = node.operation().firstSlope(a, b);
        local[2 * k + 1] = node.operation().secondSlope(a, b);
      }
      increase(weights, node.a(), weights[k].times(local[2 * k]));
      increase(weights, node.b(), weights[k].times(local[2 * k + 1]));
    }
    return weights;
  }

  /** The slopes of one node by one leaf. */
  public Interval by(int k, int leaf) {
    Interval[] weights = new Interval[box.statement.size()];
    weights[leaf] = Interval.ZERO;
    increase(weights, k, Interval.ONE);
    return of(weights)[leaf];
  }

  static void increase(Interval[] weights, int k, Interval amount) {
    weights[k] = weights[k] == null ? amount : weights[k].plus(amount);
  }
}
