package org.pincer.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One solver's place in a search. What it finds and the boxes it defers count only once it asks for
 * the next task, so a search stopped at any moment still covers every solution.
 */
public final class Agenda {
  private final Search search;
  private final List<Finding> found = new ArrayList<>();
  private final List<Box> parts = new ArrayList<>();
  private final List<Task> children = new ArrayList<>();
  private @Nullable Task task;
  private double floor;
  private double[] memory = new double[0];
  private double[] recalled = memory;
  private long work;
  private boolean puttingOff;
  private @Nullable Object hint;

  public Agenda(Search search) {
    this.search = search;
  }

  public Search search() {
    return search;
  }

  /**
   * Hands in the current task and waits for another.
   *
   * @param workSoFar the solver's count of work, which stands in for time
   * @return null when the search is over
   */
  public @Nullable Box next(long workSoFar) {
    commit(workSoFar);
    task = search.take(this);
    if (task == null) {
      return null;
    }
    floor = task.floor();
    hint = search.warmStarts.take(task.box());
    return task.box();
  }

  /** Hands in the current task, if there is one. */
  public void commit(long workSoFar) {
    long spent = workSoFar - work;
    work = workSoFar;
    if (task != null) {
      for (Box part : parts) {
        children.add(
            new Task(part, task.share() / parts.size(), task.depth() + 1, floor, recalled));
      }
      search.commit(this, found, children, parts.isEmpty() ? task.share() : 0, spent);
      task = null;
      puttingOff = false;
      found.clear();
      parts.clear();
      children.clear();
    }
  }

  /** Records a result within the current task. */
  public void record(Finding finding) {
    found.add(finding);
  }

  /** Leaves a part of the current task for later. */
  public void defer(Box part) {
    parts.add(part);
  }

  /** Leaves a hint, which takes about so many bytes, for the parts deferred so far. */
  public void leave(Object forParts, long bytes) {
    for (Box part : parts) {
      search.warmStarts.put(part, forParts, bytes);
    }
  }

  /** What was left for the current task, if it is still known. */
  public @Nullable Object hint() {
    return hint;
  }

  /** Has the search leave its present path after the current task, and come back to it later. */
  public void putOff() {
    puttingOff = true;
  }

  boolean isPuttingOff() {
    return puttingOff;
  }

  /** Gives up on a part of an optimisation, whose floor then limits the optimum's lower bound. */
  public void abandon(Box part) {
    search.abandon(new Task(part, 0, Search.ABANDONED, floor, recalled));
  }

  /**
   * Gives up on a part since the objective is proved to have no lower bound, which ends the search.
   */
  public void declareUnbounded(Box part) {
    search.abandon(new Task(part, 0, Search.UNBOUNDED, Double.NEGATIVE_INFINITY, recalled));
  }

  /** Notes that the objective is at least this much on the rest of the current task. */
  public void raiseFloor(double value) {
    floor = Math.max(floor, value);
  }

  /** The number of splits above the current task. */
  public int depth() {
    return task == null ? 0 : task.depth();
  }

  /** A number that the strategy keeps across boxes; 0 at first. */
  public double get(int slot) {
    return slot < memory.length ? memory[slot] : 0;
  }

  public void set(int slot, double value) {
    if (slot >= memory.length) {
      memory = Arrays.copyOf(memory, slot + 1);
    }
    memory[slot] = value;
  }

  long work() {
    return work;
  }

  void recall(double[] learned) {
    recalled = learned;
    memory = learned.clone();
  }

  double[] memoryCopy() {
    return memory.clone();
  }
}
