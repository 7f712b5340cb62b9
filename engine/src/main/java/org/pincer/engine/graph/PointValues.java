package org.pincer.engine.graph;

import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.arithmetic.Call;
import org.pincer.engine.arithmetic.Enclosure;
import org.pincer.engine.arithmetic.Interval;
import org.pincer.engine.arithmetic.Op;

/** Values at points, for advisory code. Its arithmetic is its own, so it can change no proof. */
public final class PointValues {
  private final Arithmetic arithmetic = new Arithmetic();
  private final Interval result = new Interval();
  private long reported;

  /** About op(a, b), or NaN. */
  public double apply(Op op, double a, double b) {
    boolean defined = Double.isFinite(a + b) && arithmetic.evaluate(op, a, a, b, b, result);
    return defined ? 0.5 * result.lo + 0.5 * result.hi : Double.NaN;
  }

  /** A call, where node i has the value at i. */
  public Enclosure enclose(Call call, double[] values) {
    return call.function.enclose(call.box(values, values), arithmetic);
  }

  /** The work of its calls since this was last asked. */
  public long takeWork() {
    long work = arithmetic.externalWork() - reported;
    reported += work;
    return work;
  }
}
