package org.pincer;

import java.util.List;
import java.util.Set;

/** A real that a quantifier or an integral ranges over, or the time of a {@link Dynamics}. */
final class BoundName extends Expression {
  private final String name;

  BoundName(String name) {
    super("$bound", null);
    if (name.isEmpty()) {
      throw new IllegalArgumentException("a bound variable needs a name");
    }
    this.name = name;
  }

  static void checkRange(String name, double low, double high) {
    if (!Double.isFinite(low) || !Double.isFinite(high) || low > high) {
      throw new IllegalArgumentException(
          "the range of " + name + " must be finite and in order: [" + low + ", " + high + "]");
    }
  }

  /** Name = [Low, High]. */
  Expression over(Expression low, Expression high) {
    return apply("=", list(List.of(low, high)));
  }

  @Override
  Set<Expression> free() {
    return Set.of(this);
  }

  @Override
  public String toString() {
    return name;
  }
}
