package org.pincer.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.statistics.Profile;

/**
 * The state of one search, shared by its solvers: which boxes are open, which are results, and
 * whether a limit has struck. It holds no strategy. Any thread may call any method.
 */
public final class Search {
  /** The depth that marks a task as not worth splitting. */
  static final int ABANDONED = -1;

  /**
   * Marks an abandoned task that also carries the proof of an unbounded objective, in snapshots
   * too.
   */
  static final int UNBOUNDED = -2;

  /** More solvers join only after this much work, since starting them costs time. */
  private static final long WORK_BEFORE_HELP = 10_000_000;

  /**
   * The rest is for the solvers, and for a checkpoint that holds on to boxes while it is written.
   */
  private static final double HEAP_SHARE_FOR_BOXES = 0.3;

  /** In seconds. It keeps an endless wait within the range of a timer. */
  private static final double LONGEST_PAUSE = 3600;

  /** So many boxes that were put off count with each unproved one. Others are only slow. */
  private static final long PUT_OFF_PER_UNPROVED = 16;

  private record State(
      Plan plan,
      Frontier frontier,
      Solutions solutions,
      Border border,
      @Nullable Optimum optimum,
      long room) {
    @Nullable Incumbent best() {
      return optimum == null ? null : optimum.best();
    }

    boolean isUnbounded() {
      return optimum != null && optimum.isUnbounded();
    }
  }

  final WarmStarts warmStarts = new WarmStarts();

  private final SearchListener listener;
  private final Profile profile = new Profile();
  private final Clock clock = new Clock();
  private @Nullable Snapshot start;

  /** The findings as they were before the last report, which adds to the solutions. */
  private @Nullable List<Finding> foundAtEnd;

  private volatile @Nullable State state;
  private @Nullable Ending ending;
  private @Nullable Outcome outcome;
  private @Nullable Runnable callForHelp;
  private @Nullable RuntimeException reportFault;
  private boolean forgone;
  private long nodes;
  private long splits;
  private long work;
  private double share = 1;
  private double rationedSeconds = Double.POSITIVE_INFINITY;
  private long rationedBoxes = Long.MAX_VALUE;
  private int waiting;
  private long[] tallies = new long[0];

  /** A search of the plan's whole domain, or one that goes on from a snapshot. */
  public Search(SearchListener listener, @Nullable Snapshot start) {
    this.listener = listener;
    this.start = start;
  }

  /**
   * Begins. The callback runs once, if the search proves long and can use more solvers.
   *
   * @throws CancellationException after {@link #forgo}
   */
  public synchronized void open(Plan plan, boolean emptyDomain, Runnable callForHelp) {
    if (forgone) {
      throw new CancellationException();
    }
    Frontier frontier;
    Optimum optimum = null;
    if (plan.goal() == Plan.Goal.POINTS) {
      frontier = new DepthFirst();
    } else {
      BestFirst queue = new BestFirst();
      frontier = queue;
      optimum = plan.goal().optimises() ? new Optimum(queue, plan.gap(), plan.closing()) : null;
    }
    long room = (long) (HEAP_SHARE_FOR_BOXES * (double) Runtime.getRuntime().maxMemory());
    State open =
        new State(
            plan,
            frontier,
            new Solutions(plan, listener),
            new Border(plan),
            optimum,
            room / plan.bytesPerBox());
    List<Task> whole = emptyDomain ? List.of() : List.of(Task.root(plan.domain()));
    absorb(open, List.of(), start != null ? start : new Snapshot(List.of(), whole, null, 0, 0));
    start = null;
    // A paving stops at a count of boxes, so only one solver gives it a repeatable result.
    this.callForHelp = plan.goal() == Plan.Goal.PAVING ? null : callForHelp;
    clock.start(plan.seconds());
    // A listener may refuse the plan, and then there is no report to finish.
    listener.started(plan);
    state = open;
    releaseFindings();
    notifyAll();
  }

  /** Keeps the search from opening, so that its listener hears nothing. False if it is too late. */
  public synchronized boolean forgo() {
    forgone = state == null;
    return forgone;
  }

  /** Puts the result of work done elsewhere in the place of the first tasks. */
  private void absorb(State open, List<Task> replaced, Snapshot result) {
    List<Task> tasks = new ArrayList<>(result.pending().size());
    for (Task task : replaced) {
      share += task.share();
    }
    for (Task task : result.pending()) {
      share -= task.share();
      if (open.optimum != null && task.depth() <= ABANDONED) {
        open.optimum.abandon(task);
      } else {
        tasks.add(task);
      }
    }
    open.frontier.replaceFirst(replaced.size(), result.found(), tasks);
    if (open.optimum != null && result.best() != null) {
      open.optimum.offer(result.best());
    }
    nodes += result.nodes();
    splits += result.splits();
  }

  /**
   * Has the search stop once it has run this long or holds this many boxes. Unlike a limit, this
   * strikes only between boxes and after the first, so that some work always gets done.
   */
  public synchronized void ration(double seconds, long boxes) {
    rationedSeconds = seconds;
    rationedBoxes = boxes;
  }

  /**
   * The most urgent tasks and the best point, for searches elsewhere to start from, or null when
   * this search is over. The tasks stay pending until {@link #settle}. There can be one loan at a
   * time, and no solver beside it.
   */
  public synchronized @Nullable Snapshot lend(int most) {
    State open = state();
    List<Task> tasks = open.frontier.first(most);
    Ending limit = tasks.isEmpty() ? Ending.COMPLETE : limitReached();
    if (limit != null) {
      stop(limit);
    }
    return ending != null ? null : new Snapshot(List.of(), tasks, open.best(), 0, 0);
  }

  /** Takes back what became of all the tasks of a loan. */
  public synchronized void settle(Snapshot loan, Snapshot result) {
    if (ending == null) {
      absorb(state(), loan.pending(), result);
      releaseFindings();
    }
  }

  private State state() {
    return Objects.requireNonNull(state, "the search is not open");
  }

  private Optimum optimum() {
    return Objects.requireNonNull(state().optimum, "the search has no objective");
  }

  public boolean isOpen() {
    return state != null;
  }

  public Profile profile() {
    return profile;
  }

  /** Adds one to a count that the solvers share, and returns it. Snapshots do not keep it. */
  public synchronized long tally(int slot) {
    if (slot >= tallies.length) {
      tallies = Arrays.copyOf(tallies, slot + 1);
    }
    return ++tallies[slot];
  }

  synchronized @Nullable Task take(Agenda agenda) {
    Frontier frontier = state().frontier;
    while (ending == null) {
      Task task = frontier.take(agenda);
      if (task != null) {
        Ending limit = limitReached();
        if (limit == null) {
          return task;
        }
        stop(limit);
      } else if (frontier.isBusy()) {
        waiting++;
        pause(Double.POSITIVE_INFINITY);
        waiting--;
      } else {
        stop(Ending.COMPLETE);
      }
    }
    return null;
  }

  private @Nullable Ending limitReached() {
    State open = state();
    if (open.isUnbounded()) {
      return Ending.GAP_REMAINS;
    }
    long boxes = open.solutions.kept().size();
    long covering = open.plan.goal() == Plan.Goal.PAVING ? open.frontier.size() : 0;
    long undecided =
        open.plan.pavesUndecided()
            ? Math.min(open.frontier.putOff(), PUT_OFF_PER_UNPROVED * open.solutions.unproved())
            : covering;
    if (nodes > 0
        && (boxes + covering >= open.plan.maxBoxes()
            || open.solutions.unproved() + undecided >= open.plan.maxUnproved()
            || open.border.isThin(open.solutions.kept(), open.frontier))) {
      return Ending.BOX_LIMIT;
    }
    long abandoned = open.optimum == null ? 0 : open.optimum.abandoned().size();
    if (open.optimum != null && open.optimum.leftOpen() >= open.plan.maxUnproved()) {
      return Ending.GAP_REMAINS;
    }
    long held = 2 * boxes + abandoned + open.frontier.size();
    if (held > open.room) {
      return Ending.MEMORY_LIMIT;
    }
    double seconds = clock.seconds();
    if (nodes > 0 && (seconds >= rationedSeconds || held >= rationedBoxes)) {
      return Ending.STOPPED;
    }
    return seconds >= open.plan.seconds() ? Ending.TIME_LIMIT : null;
  }

  synchronized void commit(
      Agenda agenda, List<Finding> found, List<Task> children, double shareDone, long spent) {
    if (ending != null) {
      return;
    }
    state().frontier.commit(agenda, found, children);
    nodes++;
    splits += children.size() > 1 ? 1 : 0;
    share += shareDone;
    work += spent;
    releaseFindings();
    if (callForHelp != null && work > WORK_BEFORE_HELP && children.size() > 1) {
      callForHelp.run();
      callForHelp = null;
    }
    if (waiting > 0) {
      notifyAll();
    }
  }

  private void releaseFindings() {
    State open = state();
    Finding due;
    while (hasRoomForBox() && (due = open.frontier.release()) != null) {
      open.solutions.add(due);
    }
  }

  private boolean hasRoomForBox() {
    return state().solutions.kept().size() < state().plan.maxBoxes();
  }

  synchronized void abandon(Task task) {
    if (outcome == null) {
      optimum().abandon(task);
    }
  }

  /** Takes a feasible point, if it beats the best one so far. */
  public synchronized void offer(Incumbent incumbent) {
    if (outcome == null) {
      optimum().offer(incumbent);
    }
  }

  /** The least value of the minimised objective that a feasible point is known to reach. */
  public double ceiling() {
    return optimum().upper();
  }

  /** The floor from which a box needs no more work. */
  public double goodEnough() {
    return optimum().settledFloor();
  }

  /** Hands out no more tasks. The first reason stands, and a time limit that is past was first. */
  public synchronized void stop(Ending reason) {
    if (ending == null) {
      ending = reason == Ending.STOPPED && clock.secondsLeft() <= 0 ? Ending.TIME_LIMIT : reason;
    }
    notifyAll();
  }

  /** A stop for a user who is waiting: it also hurries the last report, even one under way. */
  public void cancel(Ending reason) {
    clock.noteStop();
    stop(reason);
  }

  /** Waits until the search stops, which it makes happen at the time limit. */
  public synchronized void awaitStop() {
    while (ending == null) {
      double left = clock.secondsLeft();
      if (left <= 0) {
        stop(Ending.TIME_LIMIT);
      } else {
        pause(left);
      }
    }
  }

  /** Waits for the search to open, but at most so long, and tells whether it has. */
  public synchronized boolean awaitOpen(double seconds) {
    if (state == null) {
      pause(seconds);
    }
    return state != null;
  }

  @SuppressWarnings("WaitNotInLoop") // Every caller loops.
  private void pause(double seconds) {
    try {
      TimeUnit.MICROSECONDS.timedWait(this, 1 + (long) (Math.min(seconds, LONGEST_PAUSE) * 1e6));
    } catch (InterruptedException e) {
      stop(Ending.STOPPED);
    }
  }

  public synchronized Progress progress() {
    if (outcome != null) {
      return outcome.progress();
    }
    State open = state;
    double lo = Double.NEGATIVE_INFINITY;
    double hi = Double.POSITIVE_INFINITY;
    if (open != null && open.optimum != null) {
      boolean negated = open.plan.goal() == Plan.Goal.MAXIMUM;
      lo = negated ? 0 - open.optimum.upper() : open.optimum.lower();
      hi = negated ? 0 - open.optimum.lower() : open.optimum.upper();
    }
    long boxes = open == null ? 0 : open.solutions.kept().size();
    double done = ending == Ending.COMPLETE ? 1 : Math.max(0, Math.min(1, share));
    return new Progress(clock.seconds(), nodes, splits, boxes, open == null ? 0 : done, lo, hi);
  }

  /** The state of an open search, at any moment up to and after its end. */
  public synchronized Snapshot snapshot() {
    return snapshot(true);
  }

  private Snapshot snapshot(boolean sorted) {
    State open = state();
    List<Finding> found = new ArrayList<>(open.solutions.kept());
    List<Task> pending = new ArrayList<>();
    if (sorted) {
      open.frontier.list(found, pending);
    } else {
      open.frontier.listUnsorted(found, pending);
    }
    if (open.optimum != null) {
      pending.addAll(open.optimum.abandoned());
    }
    return new Snapshot(
        foundAtEnd != null ? foundAtEnd : found, pending, open.best(), nodes, splits);
  }

  public @Nullable Snapshot snapshotIfOpen() {
    return isOpen() ? snapshot() : null;
  }

  /**
   * Stops an open search and reports the rest of its result, once. If the listener throws, every
   * caller gets the exception.
   */
  public synchronized Outcome finish() {
    if (outcome == null && reportFault == null) {
      stop(Ending.STOPPED);
      try {
        report();
      } catch (RuntimeException e) {
        reportFault = e;
      }
    }
    if (reportFault != null) {
      throw reportFault;
    }
    return Objects.requireNonNull(outcome);
  }

  private void report() {
    State open = state();
    int mostBoxes = mostBoxesToReport();
    ReportBudget budget =
        new ReportBudget(mostBoxes, () -> clock.overtime() > ReportBudget.SPARE_SECONDS);
    Snapshot last = snapshot(open.frontier.size() <= mostBoxes);
    foundAtEnd = last.found();
    Ending reason = open.optimum == null ? reportBoxes(last, budget) : reportOptimum(last, budget);
    outcome = new Outcome(open.plan, reason, progress(), profile, open.isUnbounded());
    listener.finished(outcome);
  }

  /** A count of boxes was asked for, and a time limit of 0 serves to print a checkpoint. */
  private int mostBoxesToReport() {
    Plan plan = state().plan;
    boolean cutShort =
        ending == Ending.TIME_LIMIT || ending == Ending.STOPPED || ending == Ending.MEMORY_LIMIT;
    return cutShort && plan.seconds() > 0
        ? ReportBudget.boxesAfter(clock.seconds(), plan.domain().size())
        : Integer.MAX_VALUE;
  }

  private Ending reportBoxes(Snapshot last, ReportBudget budget) {
    State open = state();
    List<Box> pending = new ArrayList<>();
    int released = open.solutions.kept().size();
    for (Finding finding : last.found().subList(released, last.found().size())) {
      if (hasRoomForBox()) {
        open.solutions.add(finding);
      } else {
        pending.add(finding.box());
      }
    }
    for (Task task : last.pending()) {
      pending.add(task.box());
    }
    if (open.plan.pavesUndecided() && ending == Ending.BOX_LIMIT) {
      open.solutions.closeAsPaving(pending, budget);
    } else {
      open.solutions.close(pending, budget);
    }
    if (pending.isEmpty()) {
      return Ending.COMPLETE;
    }
    return ending == Ending.COMPLETE ? Ending.BOX_LIMIT : Objects.requireNonNull(ending);
  }

  private Ending reportOptimum(Snapshot last, ReportBudget budget) {
    optimum().report(last.pending(), listener, budget);
    if (optimum().lower() >= optimum().goodEnough()) {
      return Ending.COMPLETE;
    }
    return ending == Ending.COMPLETE ? Ending.GAP_REMAINS : Objects.requireNonNull(ending);
  }
}
