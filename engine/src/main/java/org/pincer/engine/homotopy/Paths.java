package org.pincer.engine.homotopy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.counting.AllRoots;
import org.pincer.engine.counting.ComplexRoot;
import org.pincer.engine.counting.Polynomials;

/**
 * All paths of a system, which any number of threads may share out. A path that jumps onto another
 * shows as a repeated root, and both are then followed again with more care. The outcome does not
 * depend on who followed what.
 */
public final class Paths {
  /** The error of a prediction to aim at in each pass. */
  private static final double[] AIMS = {2e-2, 1e-3, 1e-5};

  /** A prime above any number of paths. Its multiples visit them in no particular order. */
  private static final long STRIDE = 1_000_003;

  /** So long a thread waits for others, before it lets its caller look for a stop. */
  private static final long WAIT_MILLISECONDS = 5;

  private final Polynomials system;
  private final ComplexRoot[] ends;
  private BitSet waiting = new BitSet();
  private int pass;
  private int running;
  private boolean failed;
  private @Nullable AllRoots all;

  public Paths(Polynomials system) {
    this.system = system;
    ends = new ComplexRoot[(int) system.paths];
    waiting.set(0, ends.length);
  }

  /** One thread's share of the work. */
  public final class Follower {
    private final PathTracker tracker = new PathTracker(system);

    public Follower() {}

    /** Follows one path, or waits a moment for others to. False once the outcome is known. */
    public boolean followOne() {
      int index;
      int ownPass;
      synchronized (Paths.this) {
        index = failed ? -1 : waiting.nextSetBit(0);
        if (index < 0) {
          return pause();
        }
        waiting.clear(index);
        running++;
        ownPass = pass;
      }
      ComplexRoot end = null;
      try {
        for (int k = ownPass; end == null && k < Math.min(AIMS.length, ownPass + 2); k++) {
          end = tracker.follow(index * STRIDE % ends.length, AIMS[k]);
        }
      } finally {
        arrive(index, end);
      }
      return true;
    }
  }

  @SuppressWarnings("WaitNotInLoop") // The loop is the caller's, which also looks for a stop.
  private synchronized boolean pause() {
    try {
      if (!failed && all == null) {
        wait(WAIT_MILLISECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return !failed && all == null;
  }

  private synchronized void arrive(int index, @Nullable ComplexRoot end) {
    running--;
    if (end == null) {
      failed = true;
    } else {
      ends[index] = end;
    }
    if (!failed && running == 0 && waiting.isEmpty()) {
      List<ComplexRoot> found = new ArrayList<>(List.of(ends));
      all = AllRoots.of(system, found);
      waiting = all == null ? AllRoots.repeated(found) : waiting;
      failed = all == null && ++pass == AIMS.length;
    }
    notifyAll();
  }

  /** All the roots, once they are counted. */
  public synchronized @Nullable AllRoots roots() {
    return all;
  }

  /** Whether some path has ended at no simple root, so that the count cannot be made. */
  public synchronized boolean hasFailed() {
    return failed;
  }
}
