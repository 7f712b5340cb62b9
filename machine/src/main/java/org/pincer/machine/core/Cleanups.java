package org.pincer.machine.core;

import java.util.ArrayDeque;
import org.pincer.machine.term.Term;

/** The goals of setup_call_cleanup/3. Each waits until one choice point is gone. */
public final class Cleanups {
  private static final int NONE = -1;

  private record Cleanup(int choice, Term goal) {}

  /** The choice point of the newest cleanup. */
  int newest = NONE;

  private final Machine machine;
  private final ArrayDeque<Cleanup> waiting = new ArrayDeque<>();

  Cleanups(Machine machine) {
    this.machine = machine;
  }

  /** Ties a goal to the newest choice point. */
  public void add(Term goal) {
    newest = machine.choiceCount - 1;
    waiting.push(new Cleanup(newest, goal));
  }

  /** Runs those whose choice points are gone. All run, and the first error is thrown. */
  void runFrom(int choice) {
    Query.Uncaught first = null;
    ArrayDeque<Term> due = new ArrayDeque<>();
    while (newest >= choice) {
      due.add(take());
    }
    for (Term goal : due) {
      try {
        machine.once(goal);
      } catch (Query.Uncaught e) {
        first = first == null ? e : first;
      }
    }
    if (first != null) {
      throw first;
    }
  }

  /** Forgets those from a choice point on. */
  void dropFrom(int choice) {
    while (newest >= choice) {
      take();
    }
  }

  private Term take() {
    Term goal = waiting.pop().goal;
    newest = waiting.isEmpty() ? NONE : waiting.element().choice;
    return goal;
  }
}
