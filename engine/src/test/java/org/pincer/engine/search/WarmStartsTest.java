package org.pincer.engine.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The room depends on the heap, so these tests measure it. */
class WarmStartsTest {
  private static final int MEGABYTE = 1 << 20;
  private static final int MANY = 200;

  private final WarmStarts starts = new WarmStarts();

  private static Box part(int number) {
    return new Box(number, number + 1);
  }

  /** Puts more than fits, takes all back, and gives the numbers of those that were kept. */
  private List<Integer> survivors() {
    IntStream.range(0, MANY).forEach(k -> starts.put(part(k), k, MEGABYTE));
    return IntStream.range(0, MANY).boxed().filter(k -> k.equals(starts.take(part(k)))).toList();
  }

  @Test
  void aHintGoesOnceToAnEqualBox() {
    starts.put(part(1), "old", 10);
    starts.put(part(1), "new", 10);
    assertNull(starts.take(part(2)));
    assertEquals("new", starts.take(part(1)));
    assertNull(starts.take(part(1)));
  }

  @Test
  void theOldestAreForgotten() {
    List<Integer> kept = survivors();
    assertTrue(kept.size() > 1 && kept.size() <= 128, kept::toString);
    assertEquals(IntStream.range(MANY - kept.size(), MANY).boxed().toList(), kept);
  }

  @Test
  void takingAndReplacingGiveTheRoomBack() {
    List<Integer> first = survivors();
    for (int k = 0; k < MANY; k++) {
      starts.put(part(0), "again", MEGABYTE);
    }
    assertEquals(first, survivors());
  }

  @Test
  void aHintLargerThanTheRoomIsNotKept() {
    List<Integer> first = survivors();
    starts.put(part(-1), "huge", 1L << 40);
    assertNull(starts.take(part(-1)));
    assertEquals(first, survivors());
  }
}
