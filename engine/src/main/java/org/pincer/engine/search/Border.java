package org.pincer.engine.search;

import java.util.ArrayList;
import java.util.List;

/** Tells when the undecided border of a paving has become thin beside its inner boxes. */
final class Border {
  /** Measuring takes all the boxes, so it waits until there are this many times as many. */
  private static final double GROWTH = 1.25;

  private final Plan plan;
  private double due = Solutions.PAVING_BOXES;

  Border(Plan plan) {
    this.plan = plan;
  }

  boolean isThin(List<Finding> kept, Frontier frontier) {
    double share = plan.closing().border();
    if (share == 0 || plan.goal() != Plan.Goal.PAVING || kept.size() + frontier.size() < due) {
      return false;
    }
    due *= GROWTH;
    List<Finding> found = new ArrayList<>(kept);
    List<Task> pending = new ArrayList<>();
    frontier.listUnsorted(found, pending);
    double inner = 0;
    double other = 0;
    for (Finding each : found) {
      inner += each.kind() == BoxKind.INNER ? volume(each.box()) : 0;
      other += each.kind() == BoxKind.INNER ? 0 : volume(each.box());
    }
    for (Task task : pending) {
      other += volume(task.box());
    }
    return other < share * inner;
  }

  /** An integer counts its values, and a fixed variable does not count. */
  private double volume(Box box) {
    double volume = 1;
    for (int i = 0; i < box.size(); i++) {
      boolean counted =
          plan.unknowns().get(i).integer() || plan.domain().lo(i) == plan.domain().hi(i);
      volume *= box.hi(i) - box.lo(i) + (counted ? 1 : 0);
    }
    return volume;
  }
}
