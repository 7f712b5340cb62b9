package org.pincer.engine.search;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bounds that a search has put on the minimum of an objective. */
final class Optimum {
  private final BestFirst frontier;
  private final double gap;
  private final Closing closing;
  private final List<Task> abandoned = new ArrayList<>();
  private double abandonedFloor = Double.POSITIVE_INFINITY;
  private long leftOpen;
  private boolean unbounded;
  private volatile @Nullable Incumbent best;

  Optimum(BestFirst frontier, double gap, Closing closing) {
    this.frontier = frontier;
    this.gap = gap;
    this.closing = closing;
  }

  @Nullable Incumbent best() {
    return best;
  }

  List<Task> abandoned() {
    return abandoned;
  }

  /** How many of the abandoned boxes were not good enough at the time. */
  long leftOpen() {
    return leftOpen;
  }

  boolean isUnbounded() {
    return unbounded;
  }

  double upper() {
    Incumbent incumbent = best;
    return incumbent == null ? Double.POSITIVE_INFINITY : incumbent.value();
  }

  double lower() {
    return Math.min(upper(), Math.min(abandonedFloor, frontier.floor()));
  }

  /** A floor from which a box cannot improve the optimum by more than the gap. */
  double goodEnough() {
    double upper = upper();
    if (best == null) {
      return upper;
    }
    // The gap is relative to the optimum, which may be that much nearer to 0 than this bound.
    double mixed = gap / (1 + 2 * gap) * Math.max(1, Math.abs(upper));
    double relative = Math.abs(upper) / (1 + 1 / closing.relativeGap());
    return upper - Math.max(mixed, relative);
  }

  /** A floor from which a box needs no more work. */
  double settledFloor() {
    return best == null ? upper() : Math.max(goodEnough(), upper() - closing.resolution());
  }

  void offer(Incumbent incumbent) {
    if (incumbent.value() < upper()) {
      best = incumbent;
      frontier.bound(settledFloor(), upper());
    }
  }

  void abandon(Task task) {
    abandoned.add(task);
    leftOpen += task.floor() < goodEnough() ? 1 : 0;
    unbounded |= task.depth() == Search.UNBOUNDED;
    abandonedFloor = Math.min(abandonedFloor, task.floor());
  }

  /** Reports the best point, the hull of the settled boxes, and the boxes that still need work. */
  void report(List<Task> tasks, SearchListener listener, ReportBudget budget) {
    Incumbent incumbent = best;
    if (incumbent != null) {
      listener.found(BoxKind.UNIQUE, incumbent.box());
    }
    Box settled = null;
    List<Box> pending = new ArrayList<>();
    for (Task task : tasks) {
      if (task.floor() < goodEnough() && task.depth() != Search.ABANDONED && !unbounded) {
        pending.add(task.box());
      } else if (task.floor() <= upper() && (settled == null || !settled.contains(task.box()))) {
        settled = settled == null ? task.box() : settled.hull(task.box());
      }
    }
    if (settled != null && (incumbent == null || !incumbent.box().contains(settled))) {
      listener.found(BoxKind.UNKNOWN, settled);
    }
    for (Box box : budget.cover(pending)) {
      listener.found(BoxKind.PENDING, box);
    }
  }
}
