package org.pincer;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.problem.Problem;
import org.pincer.engine.search.Finding;
import org.pincer.engine.search.Outcome;
import org.pincer.engine.search.Progress;
import org.pincer.model.Translation;
import org.pincer.prover.Certification;
import org.pincer.run.explain.ConflictSearch;
import org.pincer.run.explain.Controls;
import org.pincer.run.explain.Gap;
import org.pincer.run.explain.Note;
import org.pincer.run.explain.Summary;
import org.pincer.text.InputException;

/** The immutable result of a search that has ended. It is sound however the search ended. */
public final class Result {
  /** More boxes than this would bury the summary in the text of a result. */
  private static final int MOST_BOXES_SHOWN = 10;

  /** Why a search ended. */
  public enum Status {
    /** Nothing is left to explore. */
    COMPLETE,
    /** The time limit struck. */
    TIME_LIMIT,
    /** The limit on boxes struck. */
    BOX_LIMIT,
    /** The boxes were about to fill the heap. */
    MEMORY_LIMIT,
    /** The bounds on the optimum cannot be brought closer, as when it is unbounded. */
    GAP_REMAINS,
    /** The search was cancelled or closed, or a thread that waited for it was interrupted. */
    CANCELLED
  }

  private final List<Box> boxes;
  private final Outcome outcome;
  private final Translation model;
  private final Summary summary;
  private final Certificates certificates;
  private final @Nullable Problem problem;
  private final List<Finding> found;

  Result(
      Translation model,
      Certificates certificates,
      @Nullable Problem problem,
      Findings findings,
      Outcome outcome) {
    this.model = model;
    this.certificates = certificates;
    this.problem = problem;
    summary = new Summary(outcome, findings.tally, problem, Controls.JAVA, false);
    boxes = findings.all();
    found = findings.found;
    this.outcome = outcome;
  }

  /** Returns why the search ended. */
  public Status status() {
    return switch (outcome.ending()) {
      case COMPLETE -> Status.COMPLETE;
      case TIME_LIMIT -> Status.TIME_LIMIT;
      case BOX_LIMIT -> Status.BOX_LIMIT;
      case MEMORY_LIMIT -> Status.MEMORY_LIMIT;
      case GAP_REMAINS -> Status.GAP_REMAINS;
      case STOPPED -> Status.CANCELLED;
    };
  }

  /** Returns boxes that cover every solution or, with an objective, every optimal point. */
  public List<Box> boxes() {
    return boxes;
  }

  /** Returns whether the model is proved to have no solution. */
  public boolean isInfeasible() {
    return outcome.isComplete() && boxes.isEmpty();
  }

  /** Returns whether solutions are proved to take the objective past every bound. */
  public boolean isUnbounded() {
    return outcome.unbounded();
  }

  /** Returns bounds on the optimum, or nothing if there is no objective or no solution. */
  public Optional<Interval> optimum() {
    Progress end = outcome.progress();
    return outcome.plan().goal().optimises() && !isInfeasible()
        ? Optional.of(new Interval(end.optimumLo(), end.optimumHi()))
        : Optional.empty();
  }

  /** Returns the {@link Box.Kind#FEASIBLE} box of an optimisation, if a point was found. */
  public Optional<Box> best() {
    return boxes.stream().filter(box -> box.kind() == Box.Kind.FEASIBLE).findFirst();
  }

  /** Returns the number of boxes examined. */
  public long nodes() {
    return outcome.progress().nodes();
  }

  /** Returns how long the search took, without loading the model. */
  public Duration time() {
    return Duration.ofNanos((long) (outcome.progress().seconds() * 1e9));
  }

  /** Returns the number of boxes of one kind. */
  public long count(Box.Kind kind) {
    return boxes.stream().filter(box -> box.kind() == kind).count();
  }

  /** Returns, for each variable in order, the least interval that holds its side of every box. */
  public Map<String, Interval> hull() {
    Map<String, Interval> sides = new LinkedHashMap<>();
    var hull = summary.hull();
    for (int i = 0; hull != null && i < hull.size(); i++) {
      sides.put(outcome.plan().unknowns().get(i).name(), new Interval(hull.lo(i), hull.hi(i)));
    }
    return Collections.unmodifiableMap(sides);
  }

  /** Returns the width of {@link #optimum}, rounded up. */
  public OptionalDouble absoluteGap() {
    Gap gap = summary.gap();
    return gap == null ? OptionalDouble.empty() : OptionalDouble.of(gap.absolute());
  }

  /** Returns that width over the bound nearer to 0; infinity if the bounds differ and hold 0. */
  public OptionalDouble relativeGap() {
    Gap gap = summary.gap();
    return gap == null ? OptionalDouble.empty() : OptionalDouble.of(gap.relative());
  }

  /** Returns the likely reasons for the unknown boxes, the commonest first. */
  public List<Diagnosis> diagnoses() {
    return summary.doubts().stream()
        .map(
            doubt ->
                new Diagnosis(
                    Diagnosis.Reason.valueOf(doubt.cause().name()),
                    doubt.boxes(),
                    boxes.get((int) doubt.example()),
                    doubt.reason(),
                    doubt.advice()))
        .toList();
  }

  /** Returns remarks for people, such as that the model is under-determined. */
  public List<String> notes() {
    return summary.notes().stream().map(Note::text).toList();
  }

  /**
   * Searches for a small set of constraints that has no solution, or returns nothing unless the
   * model {@linkplain #isInfeasible is infeasible}. It takes at most what the search has left of
   * its time limit. That limit, or an interrupt of the thread, gives the smallest set so far.
   *
   * @throws ModelException if a solver meets an error
   */
  public Optional<Conflict> explain() {
    try {
      return isInfeasible()
          ? Optional.of(new Conflict(new ConflictSearch(model).run(outcome)))
          : Optional.empty();
    } catch (InputException fault) {
      throw new ModelException(fault);
    }
  }

  /**
   * Writes a proof of this result, which {@link Solver#check} or the checker's own jar can verify.
   * It takes at most what the search has left of its time limit, and an interrupt stops it.
   *
   * @return the result as it is certified, whose bounds may be a little wider
   * @throws CertificateException with the reason, if no certificate was written
   */
  public Result certify(Path file) {
    Certification done = certificates.write(found, outcome, file);
    Findings certified = new Findings();
    certified.started(outcome.plan());
    for (Finding finding : done.findings()) {
      certified.found(finding.kind(), finding.box());
    }
    return new Result(model, certificates, problem, certified, done.outcome());
  }

  /** Returns the status, the optimum, the first few boxes and a summary, on several lines. */
  @Override
  public String toString() {
    StringJoiner lines = new StringJoiner("\n");
    lines.add(
        status()
            + (isInfeasible() ? ": no solution" : "")
            + optimum().map(bounds -> ": optimum in " + bounds).orElse(""));
    for (int i = 0; i < Math.min(MOST_BOXES_SHOWN, boxes.size()); i++) {
      lines.add("  Box " + (i + 1) + ": " + boxes.get(i));
    }
    if (boxes.size() > MOST_BOXES_SHOWN) {
      lines.add("  and " + (boxes.size() - MOST_BOXES_SHOWN) + " more");
    }
    List<Interval> hull = List.copyOf(hull().values());
    summary.lines(side -> " in " + hull.get(side)).forEach(lines::add);
    return lines.toString();
  }
}
