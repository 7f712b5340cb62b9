package org.pincer.prover.steps;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.pincer.checker.Box;
import org.pincer.checker.Interval;
import org.pincer.checker.Node;
import org.pincer.checker.Statement;

/** Chooses the order in which blocks are revised: those whose shared nodes have shrunk. */
final class Propagator {
  /** A node that keeps more of its width wakes no block. */
  private static final double QUIET_SHARE = 0.9;

  /** Ends a creeping narrowing, which the linear steps do better. */
  private static final int MOST_PASSES = 100;

  private final List<int[]> blocks;

  /** The variables, the nodes of two blocks or more, and those that other steps narrow. */
  private final int[] shared;

  /** By the places of nodes in that array: the blocks of each, and the nodes of each block. */
  private final List<List<Integer>> watchers = new ArrayList<>();

  private final List<List<Integer>> watched = new ArrayList<>();
  private final BitSet woken = new BitSet();

  Propagator(Statement statement, List<int[]> blocks, BitSet narrowed) {
    this.blocks = blocks;
    int[] uses = new int[statement.size()];
    List<int[]> members = new ArrayList<>();
    BitSet common = (BitSet) narrowed.clone();
    common.set(0, statement.variables());
    for (int[] block : blocks) {
      BitSet own = new BitSet();
      for (int k : block) {
        Node node = statement.node(k);
        own.set(k);
        own.set(node.a(), !statement.node(node.a()).constant());
        own.set(node.b(), !statement.node(node.b()).constant());
      }
      members.add(Indexes.of(own));
      for (int k : members.get(members.size() - 1)) {
        common.set(k, ++uses[k] > 1 || common.get(k));
      }
    }
    shared = Indexes.of(common);
    int[] place = new int[statement.size()];
    for (int i = 0; i < shared.length; i++) {
      place[shared[i]] = i;
      watchers.add(new ArrayList<>());
    }
    for (int b = 0; b < blocks.size(); b++) {
      watched.add(new ArrayList<>());
      for (int k : members.get(b)) {
        if (common.get(k)) {
          watchers.get(place[k]).add(b);
          watched.get(b).add(place[k]);
        }
      }
    }
  }

  /** What the blocks have heard of the shared nodes at the start, which is nothing. */
  Interval[] unheard() {
    return new Interval[shared.length];
  }

  /**
   * Revises until little changes, and returns the number of nodes visited.
   *
   * @param heard the range of each shared node when it last woke its blocks; this is updated
   */
  long run(Box box, Interval[] heard, Lines lines) {
    woken.clear();
    for (int i = 0; i < shared.length; i++) {
      wake(box, heard, i);
    }
    long work = shared.length / 4;
    boolean started = false;
    for (int pass = 0; pass < MOST_PASSES && !woken.isEmpty() && !box.isClosed(); pass++) {
      // Passes alternate, so that news travels along a chain in either direction.
      int step = pass % 2 == 0 ? 1 : -1;
      int b = step > 0 ? woken.nextSetBit(0) : woken.length() - 1;
      while (b >= 0 && !box.isClosed()) {
        (started ? lines : lines.line("propagate")).index(b);
        started = true;
        for (; b >= 0 && woken.get(b) && !box.isClosed(); b += step) {
          woken.clear(b);
          box.revise(blocks.get(b));
          work += blocks.get(b).length;
          for (int i : watched.get(b)) {
            wake(box, heard, i);
          }
        }
        lines.index(b - step);
        b = step > 0 ? woken.nextSetBit(b) : woken.previousSetBit(b);
      }
    }
    return work;
  }

  /** Left alone, the finite end of a ray may reach the largest float, where no cut can follow. */
  private static boolean runsAway(Interval now, Interval last) {
    boolean rises = now.hi == Interval.INFINITY && now.lo > 1 && Double.isFinite(last.lo);
    return rises || (now.lo == -Interval.INFINITY && now.hi < -1 && Double.isFinite(last.hi));
  }

  private void wake(Box box, Interval[] heard, int i) {
    Interval now = box.range(shared[i]);
    Interval last = heard[i];
    if (last == null
        || (now != last && Sizes.share(now, last) < QUIET_SHARE && !runsAway(now, last))) {
      heard[i] = now;
      for (int b : watchers.get(i)) {
        woken.set(b);
      }
    }
  }
}
