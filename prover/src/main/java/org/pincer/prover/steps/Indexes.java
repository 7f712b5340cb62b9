package org.pincer.prover.steps;

import java.util.BitSet;
import java.util.Collection;

/** Arrays of indexes. Streams would add to the start-up of every proof. */
public final class Indexes {
  private Indexes() {}

  public static int[] of(BitSet set) {
    int[] all = new int[set.cardinality()];
    for (int i = 0, k = set.nextSetBit(0); k >= 0; k = set.nextSetBit(k + 1)) {
      all[i++] = k;
    }
    return all;
  }

  public static int[] of(Collection<Integer> numbers) {
    int[] all = new int[numbers.size()];
    int i = 0;
    for (int number : numbers) {
      all[i++] = number;
    }
    return all;
  }
}
