package org.pincer.prolog.clp;

import static org.pincer.engine.store.ConstraintSink.NONE;

import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.External;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.arithmetic.UnaryFunction;
import org.pincer.engine.store.ConstraintSink;
import org.pincer.machine.term.Struct;

/**
 * The condition under which a part of a constraint applies. Where it is false, a function must not
 * exclude a point by being undefined. So with its truth value g, an argument a becomes
 *
 * <pre>  g a + (1 - g) s</pre>
 *
 * for a value s that is safe for the function.
 */
final class Guard {
  private final ConstraintSink sink;
  private final @Nullable Guard outer;
  private final int condition;
  private int truth = NONE;

  private Guard(ConstraintSink sink, @Nullable Guard outer, int condition) {
    this.sink = sink;
    this.outer = outer;
    this.condition = condition;
  }

  /** The guard of what applies everywhere. */
  static Guard none(ConstraintSink sink) {
    return new Guard(sink, null, NONE);
  }

  /** This guard, and the truth value of one more condition. */
  Guard and(int truth) {
    return new Guard(sink, this, truth);
  }

  boolean exists() {
    return outer != null;
  }

  /** Whether a guard changes a term that applies this primitive, or none. */
  static boolean matters(@Nullable Op op, Struct term) {
    return op == null
        ? term.is("^", 2)
            || term.is("**", 2)
            || term.is(Struct.CONS, 2)
            || term.is("$cot", 1)
            || term.is("$mod", 2)
        : !Double.isNaN(safeValue(op));
  }

  /** A safe value of the divisor, the x of an angle, or the first argument; NaN if any is. */
  private static double safeValue(Op op) {
    return switch (op) {
      case DIV, QUOTIENT, POWI, POW, POW_EVEN, POW_ODD, SQRT, LOG, ACOSH, ATAN2 -> 1;
      case TAN, TAN2PI, ASIN, ACOS, ATANH -> 0;
      default -> op.hasClass() && !UnaryFunction.of(op).isTotal() ? 1 : Double.NaN;
    };
  }

  /** The node for op(a, b), with some value wherever the guard is false. */
  int apply(Op op, int a, int b) {
    if (!exists() || Double.isNaN(safeValue(op))) {
      return sink.apply(op, a, b);
    }
    if (op == Op.DIV || op == Op.QUOTIENT || op == Op.ATAN2) {
      return sink.apply(op, a, orOne(b));
    }
    return sink.apply(op, safeValue(op) == 1 ? orOne(a) : orZero(a), b);
  }

  /** A number between two nodes, which is 0 wherever the guard is false. */
  int between(int low, int high) {
    return exists() ? sink.between(orZero(low), orZero(high)) : sink.between(low, high);
  }

  /** A reading, which is at the start and has the parameters 1 wherever the guard is false. */
  int read(External function, int[] arguments) {
    int[] safe = arguments.clone();
    for (int k = 0; exists() && k < safe.length; k++) {
      safe[k] = k == 0 ? orZero(safe[k]) : orOne(safe[k]);
    }
    return sink.call(function, safe);
  }

  private int orZero(int node) {
    return sink.apply(Op.MUL, truth(), node);
  }

  private int orOne(int node) {
    return sink.apply(Op.ADD, orZero(node), sink.apply(Op.SUB, sink.number(1), truth()));
  }

  /** Made on demand, since most guarded constraints hold no partial function. */
  private int truth() {
    if (truth == NONE) {
      truth =
          outer != null && outer.exists()
              ? sink.apply(Op.AND, outer.truth(), condition)
              : condition;
    }
    return truth;
  }
}
