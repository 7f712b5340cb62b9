package org.pincer.prolog.clp;

import static org.pincer.engine.store.ConstraintSink.NONE;

import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.store.ConstraintSink;

/**
 * Formulas that use an argument twice. They are built from nodes, since an interval in a term would
 * stand for a new number at each use.
 */
final class Compounds {
  private Compounds() {}

  static int cotangent(ConstraintSink sink, Guard guard, int a) {
    return guard.apply(Op.DIV, sink.apply(Op.COS, a, NONE), sink.apply(Op.SIN, a, NONE));
  }

  /** a - b floor(a / b). It lies between 0 and b, which its intervals do not show unless told. */
  static int remainder(ConstraintSink sink, Guard guard, int a, int b) {
    int times = sink.apply(Op.FLOOR, guard.apply(Op.DIV, a, b), NONE);
    int rest = sink.apply(Op.SUB, a, sink.apply(Op.MUL, b, times));
    int zero = sink.number(0);
    int capped = sink.apply(Op.MIN, rest, sink.apply(Op.MAX, b, zero));
    return sink.apply(Op.MAX, capped, sink.apply(Op.MIN, b, zero));
  }
}
