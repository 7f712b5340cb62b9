package org.pincer.engine.symbolic;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.arithmetic.Exact;
import org.pincer.engine.arithmetic.Interval;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.arithmetic.Rational;
import org.pincer.engine.store.ConstraintSink;
import org.pincer.engine.store.Relation;

/** A sink that keeps no constraint, but works out the expressions that hold no variable. */
public final class Constants implements ConstraintSink {
  /**
   * What is known of a constant expression.
   *
   * @param lo with hi, bounds on its value, if it has one
   * @param defined whether it certainly has one
   * @param exact the value, if that is known to be a fraction
   * @param tooLong whether it may be a fraction with too many digits to work out
   */
  public record Value(
      double lo, double hi, boolean defined, @Nullable Rational exact, boolean tooLong) {}

  /** Stands for every expression that holds a variable, or certainly has no value. */
  private static final int OTHER = 0;

  private final List<@Nullable Value> values = new ArrayList<>();
  private final Arithmetic arithmetic;
  private final Interval bounds = new Interval();

  public Constants(Arithmetic arithmetic) {
    this.arithmetic = arithmetic;
    values.add(null);
  }

  /** Null if the node holds a variable, or certainly has no value. */
  public @Nullable Value valueOf(int node) {
    return values.get(node);
  }

  @Override
  public int variable(int storeVariable) {
    return OTHER;
  }

  @Override
  public int constant(double lo, double hi, Object identity) {
    try {
      return add(new Value(lo, hi, true, Exact.constant(lo, hi, identity), false));
    } catch (Rational.TooLong e) {
      return add(new Value(lo, hi, true, null, true));
    }
  }

  @Override
  public int between(int low, int high) {
    Value a = values.get(low);
    Value b = values.get(high);
    if (a == null || b == null || !bounds.set(a.lo, b.hi)) {
      return OTHER;
    }
    if (a.exact != null && b.exact != null) {
      int order = a.exact.compareTo(b.exact);
      Rational only = order == 0 ? a.exact : null;
      return order > 0 ? OTHER : add(new Value(a.lo, b.hi, a.defined && b.defined, only, false));
    }
    return add(new Value(a.lo, b.hi, a.defined && b.defined && a.hi <= b.lo, null, false));
  }

  @Override
  public int apply(Op op, int left, int right) {
    Value a = values.get(left);
    Value b = right == NONE ? a : values.get(right);
    if (a == null
        || b == null
        || op == Op.ARGUMENT
        || !arithmetic.evaluate(op, a.lo, a.hi, b.lo, b.hi, bounds)) {
      return OTHER;
    }
    boolean defined = arithmetic.isDefined(op, a.lo, a.hi, b.lo, b.hi);
    boolean tooLong = a.tooLong || b.tooLong;
    Rational exact = bounds.lo == bounds.hi ? Rational.of(bounds.lo) : null;
    if (a.exact != null && b.exact != null) {
      if (Exact.hasNoValue(op, a.exact, b.exact)) {
        return OTHER;
      }
      defined = Exact.isDefined(op, a.exact, b.exact);
      try {
        exact = Exact.value(op, a.exact, b.exact, arithmetic);
      } catch (Rational.TooLong e) {
        tooLong = true;
      }
    }
    if (exact != null) {
      exact.enclose(bounds);
    }
    defined &= a.defined && b.defined;
    return add(new Value(bounds.lo, bounds.hi, defined, exact, tooLong && exact == null));
  }

  @Override
  public void relate(Relation relation, int a, int b) {}

  private int add(Value value) {
    values.add(value);
    return values.size() - 1;
  }
}
