package org.pincer.engine.search;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the solver that split a box has left for the one that takes up a part. It is only a hint:
 * the oldest are forgotten when room runs out, and no snapshot holds any.
 */
final class WarmStarts {
  /** Most parts are taken up soon or never, so more room would gain little. */
  private static final long MOST_BYTES = 128 << 20;

  /** In a small heap the boxes need the room more. */
  private static final double HEAP_SHARE = 0.1;

  private record Hint(Object content, long bytes) {}

  private final Map<Box, Hint> hints = new LinkedHashMap<>();
  private long room =
      Math.min(MOST_BYTES, (long) (HEAP_SHARE * (double) Runtime.getRuntime().maxMemory()));

  synchronized void put(Box part, Object content, long bytes) {
    take(part);
    hints.put(part, new Hint(content, bytes));
    room -= bytes;
    for (Iterator<Hint> oldest = hints.values().iterator(); room < 0; oldest.remove()) {
      room += oldest.next().bytes;
    }
  }

  synchronized @Nullable Object take(Box part) {
    Hint hint = hints.isEmpty() ? null : hints.remove(part);
    room += hint == null ? 0 : hint.bytes;
    return hint == null ? null : hint.content;
  }
}
