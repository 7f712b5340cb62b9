package org.pincer.engine.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A depth-first frontier whose result does not depend on the number of solvers.
 *
 * <p>It is a chain of stretches in tree order. A solver takes the first free stretch and searches
 * it for a fixed amount of work; then each task left on its stack becomes a stretch of its own,
 * with a copy of the strategy's memory. What a stretch yields depends on nothing outside it, and
 * findings are released in the order of the chain.
 */
final class DepthFirst implements Frontier {
  private static final long WORK_PER_STRETCH = 1_000_000;

  private static final class Stretch {
    final ArrayDeque<Task> stack = new ArrayDeque<>();
    final ArrayDeque<Finding> found = new ArrayDeque<>(1);
    boolean running;
    long workAtStart;
    @Nullable Stretch next;

    boolean isDone() {
      return !running && stack.isEmpty();
    }
  }

  private final IdentityHashMap<Agenda, Stretch> running = new IdentityHashMap<>();
  private Stretch head = new Stretch();

  @Override
  public List<Task> first(int most) {
    List<Task> tasks = new ArrayList<>();
    for (Stretch stretch = head; stretch != null && tasks.size() < most; stretch = stretch.next) {
      tasks.addAll(stretch.stack);
    }
    return tasks;
  }

  @Override
  public void replaceFirst(int count, List<Finding> found, List<Task> tasks) {
    Stretch front = new Stretch();
    Stretch rest = head;
    for (int left = count; rest != null && left > 0; rest = rest.next) {
      front.found.addAll(rest.found);
      left -= rest.stack.size();
    }
    front.found.addAll(found);
    front.next = rest;
    Stretch last = front;
    for (Task task : tasks) {
      last = insertAfter(last, task);
    }
    head = front;
  }

  private static Stretch insertAfter(Stretch before, Task task) {
    Stretch stretch = new Stretch();
    stretch.stack.add(task);
    stretch.next = before.next;
    before.next = stretch;
    return stretch;
  }

  @Override
  public @Nullable Task take(Agenda agenda) {
    Stretch own = running.get(agenda);
    if (own != null) {
      return own.stack.peekFirst();
    }
    for (Stretch stretch = head; stretch != null; stretch = stretch.next) {
      if (!stretch.running && !stretch.stack.isEmpty()) {
        stretch.running = true;
        stretch.workAtStart = agenda.work();
        running.put(agenda, stretch);
        agenda.recall(stretch.stack.getFirst().memory());
        return stretch.stack.getFirst();
      }
      absorbDoneSuccessors(stretch);
    }
    return null;
  }

  private static void absorbDoneSuccessors(Stretch stretch) {
    while (stretch.isDone() && stretch.next != null && stretch.next.isDone()) {
      stretch.found.addAll(stretch.next.found);
      stretch.next = stretch.next.next;
    }
  }

  @Override
  public void commit(Agenda agenda, List<Finding> found, List<Task> children) {
    Stretch own = running.get(agenda);
    if (own == null) {
      throw new IllegalStateException("the agenda has no task");
    }
    own.stack.removeFirst();
    own.found.addAll(found);
    for (int i = children.size() - 1; i >= 0; i--) {
      own.stack.addFirst(children.get(i));
    }
    if (own.stack.isEmpty() || agenda.work() - own.workAtStart > WORK_PER_STRETCH) {
      double[] learned = agenda.memoryCopy();
      Stretch last = own;
      while (!own.stack.isEmpty()) {
        last = insertAfter(last, own.stack.removeFirst().remembering(learned));
      }
      own.running = false;
      running.remove(agenda);
    }
  }

  @Override
  public @Nullable Finding release() {
    while (head.found.isEmpty() && head.isDone() && head.next != null) {
      head = head.next;
    }
    return head.found.pollFirst();
  }

  @Override
  public boolean isBusy() {
    return !running.isEmpty();
  }

  @Override
  public int size() {
    return running.size();
  }

  @Override
  public void list(List<Finding> found, List<Task> pending) {
    for (Stretch stretch = head; stretch != null; stretch = stretch.next) {
      found.addAll(stretch.found);
      pending.addAll(stretch.stack);
    }
  }
}
