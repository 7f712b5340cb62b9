package org.pincer.prolog.clp;

import static org.pincer.engine.store.ConstraintSink.NONE;

import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.arithmetic.Rational;
import org.pincer.engine.store.ConstraintSink;
import org.pincer.engine.symbolic.Constants;

/**
 * Builds x^e. A negative x needs a constant e that is whole or, outside a model, a fraction with an
 * odd denominator.
 */
record Powers(ConstraintSink sink, Guard guard, boolean strict) {
  /** Below this, an exponent and its neighbours are floats. */
  static final double LARGEST_WHOLE = 0x1p52;

  /** Whether a constant is certainly a whole number that POWI takes. */
  static boolean isSmallWhole(Constants.Value value) {
    return value.defined()
        && value.lo() == value.hi()
        && value.lo() == Math.rint(value.lo())
        && Math.abs(value.lo()) < LARGEST_WHOLE;
  }

  int whole(int x, double e) {
    return e < 0 ? guard.apply(Op.POWI, x, sink.number(e)) : sink.apply(Op.POWI, x, sink.number(e));
  }

  /** For any other exponent, with its value if it is constant. */
  int other(int x, int e, Constants.@Nullable Value value) {
    Rational exact = value == null ? null : value.exact();
    if (exact != null && exact.signum() != 0) {
      boolean signed = strict ? exact.isWhole() : exact.denominator.testBit(0);
      Op op = exact.numerator.testBit(0) ? Op.POW_ODD : Op.POW_EVEN;
      return guard.apply(signed ? op : Op.POW, x, e);
    }
    return value != null && Math.ceil(value.lo()) <= value.hi()
        ? perhapsWhole(x, e, value.lo() <= 0 && value.hi() >= 0)
        : guard.apply(Op.POW, x, e);
  }

  /**
   * For a constant such as log(exp(2)), which only the solver can hold against the integers:
   *
   * <pre>  x^e = |x|^e (1 + (x &lt; 0) (cos(pi e) - 1)),   defined if x &gt;= 0 or floor(e) = e
   * </pre>
   *
   * Where rounding cannot tell, a negative x is then neither excluded nor certain.
   */
  int perhapsWhole(int x, int e, boolean mayBeZero) {
    int zero = sink.number(0);
    int one = sink.number(1);
    int negative = sink.apply(Op.LESS, x, zero);
    int cosine = sink.apply(Op.COS2PI, sink.apply(Op.MUL, e, sink.number(0.5)), NONE);
    int sign =
        sink.apply(Op.ADD, one, sink.apply(Op.MUL, negative, sink.apply(Op.SUB, cosine, one)));
    int isWhole = sink.apply(Op.EQUAL, sink.apply(Op.FLOOR, e, NONE), e);
    // min(1, 1/t) is 1 for a true t, and has no value for a false one.
    int allowed =
        guard.apply(Op.DIV, one, sink.apply(Op.MAX, sink.apply(Op.SUB, one, negative), isWhole));
    int factor = sink.apply(Op.MUL, sign, sink.apply(Op.MIN, one, allowed));
    int base = x;
    if (mayBeZero) {
      // 0^0 is 1^0.
      int both = sink.apply(Op.AND, sink.apply(Op.EQUAL, x, zero), sink.apply(Op.EQUAL, e, zero));
      base = sink.apply(Op.ADD, x, both);
    }
    return sink.apply(Op.MUL, guard.apply(Op.POW_EVEN, base, e), factor);
  }
}
