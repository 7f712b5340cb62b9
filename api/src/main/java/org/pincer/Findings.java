package org.pincer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pincer.engine.search.BoxKind;
import org.pincer.engine.search.Finding;
import org.pincer.engine.search.Outcome;
import org.pincer.engine.search.Plan;
import org.pincer.engine.search.SearchListener;
import org.pincer.run.explain.Tally;

/** The boxes of a search so far. A slow reader never holds the search up. */
final class Findings implements SearchListener {
  final Tally tally = new Tally();
  final List<Finding> found = new ArrayList<>();
  private final List<Box> boxes = new ArrayList<>();
  private final Map<String, Integer> positions = new LinkedHashMap<>();
  private boolean optimises;
  private boolean ended;

  @Override
  public synchronized void started(Plan plan) {
    optimises = plan.goal().optimises();
    for (Plan.Unknown unknown : plan.listed()) {
      positions.put(unknown.name(), positions.size());
    }
  }

  @Override
  public synchronized void found(BoxKind kind, org.pincer.engine.search.Box sides) {
    Box.Kind known =
        switch (kind) {
          case UNIQUE -> optimises ? Box.Kind.FEASIBLE : Box.Kind.UNIQUE;
          case INNER -> Box.Kind.INNER;
          case UNKNOWN -> Box.Kind.UNKNOWN;
          case PENDING -> Box.Kind.PENDING;
        };
    boxes.add(new Box(known, positions, sides));
    found.add(new Finding(kind, sides));
    tally.add(kind, sides);
    notifyAll();
  }

  @Override
  public void finished(Outcome outcome) {}

  /** No more boxes will come, because the search has finished or failed. */
  synchronized void end() {
    ended = true;
    notifyAll();
  }

  /** Waits until it is known whether there is a box at this position. */
  synchronized boolean await(int position) throws InterruptedException {
    while (position >= boxes.size() && !ended) {
      wait();
    }
    return position < boxes.size();
  }

  synchronized Box get(int position) {
    return boxes.get(position);
  }

  synchronized int size() {
    return boxes.size();
  }

  synchronized List<Box> all() {
    return List.copyOf(boxes);
  }
}
