package org.pincer.engine.simplex;

import org.pincer.engine.lifting.OuterApproximation;

/** The cuts and the basis with which a box was bounded, for its parts to start from. */
public final class WarmStart {
  /** What a start and each cut that it alone keeps alive take, roughly. */
  private static final int BYTES_PER_COLUMN = 24;

  private static final int BYTES_PER_CUT = 100;

  final OuterApproximation.Pool pool;
  final int[] basic;
  final int[] tight;

  /** For the columns, the model's rows and the cuts of the pool. */
  final boolean[] high;

  WarmStart(OuterApproximation.Pool pool, int[] basic, int[] tight, boolean[] high) {
    this.pool = pool;
    this.basic = basic;
    this.tight = tight;
    this.high = high;
  }

  public long bytes() {
    return (long) BYTES_PER_COLUMN * high.length + (long) BYTES_PER_CUT * tight.length;
  }
}
