package org.pincer.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/**
 * Turns raw findings into the result, in which no root is proved twice and clusters are merged.
 *
 * <p>Two proofs are of the same root if the box of one lies in the region of the other. If their
 * boxes only meet, the later one is reported as unknown.
 */
final class Solutions {
  /** Bounds the relative rounding error of a key, for each of its terms. */
  private static final double KEY_ROUNDING = 0x1p-50;

  /** A continuum gets as many boxes as a default paving. */
  static final int PAVING_BOXES = 1024;

  private final Plan plan;
  private final SearchListener listener;
  private final List<Finding> kept = new ArrayList<>();
  private final List<Finding> roots = new ArrayList<>();
  private final List<Box> held = new ArrayList<>();

  /** Roots by a weighted sum of their coordinates: boxes that meet have close keys. */
  private final TreeMap<Double, List<Finding>> rootsByKey = new TreeMap<>();

  private double widestReach;

  Solutions(Plan plan, SearchListener listener) {
    this.plan = plan;
    this.listener = listener;
  }

  List<Finding> kept() {
    return kept;
  }

  int unproved() {
    return kept.size() - roots.size();
  }

  void add(Finding finding) {
    if (finding.kind() == BoxKind.UNIQUE) {
      addRoot(finding);
      return;
    }
    kept.add(finding);
    if (finding.kind() == BoxKind.UNKNOWN && plan.isolated()) {
      held.add(finding.box());
    } else {
      listener.found(finding.kind(), finding.box());
    }
  }

  private void addRoot(Finding root) {
    Box box = root.box();
    double key = 0;
    double reach = 0;
    for (int i = 0; i < box.size(); i++) {
      double weight = 1 / Math.sqrt(i + Math.PI) / box.size();
      key += weight * box.lo(i);
      reach += weight * (box.hi(i) - box.lo(i) + Math.abs(box.lo(i)) * KEY_ROUNDING * box.size());
    }
    widestReach = Math.max(widestReach, reach + Double.MIN_NORMAL);
    boolean doubtful = false;
    for (List<Finding> near :
        rootsByKey.subMap(key - 3 * widestReach, true, key + 3 * widestReach, true).values()) {
      for (Finding other : near) {
        if (other.region().contains(box) || root.region().contains(other.box())) {
          return;
        }
        doubtful |= other.box().meets(box);
      }
    }
    if (doubtful) {
      add(new Finding(BoxKind.UNKNOWN, box));
      return;
    }
    List<Finding> sameKey = rootsByKey.getOrDefault(key, new ArrayList<>(1));
    sameKey.add(root);
    rootsByKey.put(key, sameKey);
    roots.add(root);
    kept.add(root);
    listener.found(BoxKind.UNIQUE, box);
  }

  /** Reports what was held back, and then the pending boxes. */
  void close(List<Box> pending, ReportBudget budget) {
    List<Box> unexplained = unexplained(budget);
    if (!unexplained.isEmpty()) {
      Clusters clusters = new Clusters(plan, budget);
      List<Box> boxes = budget.cover(unexplained);
      report(
          BoxKind.UNKNOWN,
          plan.pavesUndecided()
              ? clusters.pave(boxes, pending, roomInPaving())
              : clusters.merge(boxes, pending));
    }
    report(BoxKind.PENDING, budget.cover(pending));
  }

  /** Reports what was held back and what is pending together, as one coarse cover. */
  void closeAsPaving(List<Box> pending, ReportBudget budget) {
    List<Box> undecided = unexplained(budget);
    undecided.addAll(pending);
    if (!undecided.isEmpty()) {
      List<Box> paving = new Clusters(plan, budget).pave(undecided, List.of(), roomInPaving());
      report(BoxKind.UNKNOWN, Coarsening.cover(paving, roomInPaving()));
    }
  }

  private int roomInPaving() {
    return Math.max(PAVING_BOXES / 2, PAVING_BOXES - (kept.size() - held.size()));
  }

  private void report(BoxKind kind, List<Box> boxes) {
    for (Box box : boxes) {
      listener.found(kind, box);
    }
  }

  private List<Box> unexplained(ReportBudget budget) {
    List<Box> unexplained = new ArrayList<>();
    for (Box box : held) {
      if (budget.isLate() || !isAroundRoot(box)) {
        unexplained.add(box);
      }
    }
    return unexplained;
  }

  private boolean isAroundRoot(Box box) {
    for (Finding root : roots) {
      if (root.region().contains(box)) {
        return true;
      }
    }
    return false;
  }
}
