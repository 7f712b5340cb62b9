package org.pincer.engine.lifting;

/**
 * The inequality lo &lt;= a x &lt;= hi on the columns of a lifted model, where each a(k) is some
 * number within radius(k) of value(k). It never changes, so the arrays must only be read.
 */
public final class Cut {
  /** Stands for the owner of a cut that estimates several products. */
  static final int OF_PRODUCTS = -2;

  public final int[] column;
  public final double[] value;
  public final double lo;
  public final double hi;
  final double[] radius;

  /** The node that it estimates, or the base of the family that it does, or -1. */
  private final int owner;

  private final boolean ofFamily;

  Cut(
      int[] column,
      double[] value,
      double[] radius,
      double lo,
      double hi,
      int owner,
      boolean ofFamily) {
    this.owner = owner;
    this.ofFamily = ofFamily;
    this.column = column;
    this.value = value;
    this.radius = radius;
    this.lo = lo;
    this.hi = hi;
  }

  /** Whether it ties a node to what the node is a function of. */
  public boolean ties(int node, LiftedModel model) {
    if (owner == OF_PRODUCTS) {
      return node >= model.graph.variables;
    }
    return node == owner
        ? !ofFamily
        : owner >= 0 && model.base[owner] == model.base[node] && model.base[node] != node;
  }
}
