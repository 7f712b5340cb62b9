package org.pincer.run.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.problem.Problem;
import org.pincer.engine.search.Box;
import org.pincer.engine.search.BoxKind;
import org.pincer.engine.search.Outcome;
import org.pincer.engine.search.Plan;

/** What a search that has ended comes to. The counts, the hull and the gap are facts. */
public final class Summary {
  /** The hull stays on one line, which no script can take for the side of a box. */
  private static final int MOST_SIDES_SHOWN = 8;

  private final Outcome outcome;
  private final Tally tally;
  private final List<Doubt> doubts;
  private final List<Note> notes;

  /**
   * Sums a search up.
   *
   * @param problem null if the search was stopped before there was one
   * @param conflictShown whether the reader gets a conflict if there is no solution
   */
  public Summary(
      Outcome outcome,
      Tally tally,
      @Nullable Problem problem,
      Controls controls,
      boolean conflictShown) {
    this.outcome = outcome;
    this.tally = tally;
    // The unknown box of an optimisation is the hull of the optimal points, and no failure.
    boolean doubtful =
        tally.count(BoxKind.UNKNOWN) > 0 && !optimises() && !isUnsplit(outcome.plan());
    doubts =
        doubtful && problem != null
            ? Doubt.of(tally, outcome.plan().domain(), problem, controls)
            : List.of();
    if (isInfeasible()) {
      notes = conflictShown ? List.of() : List.of(Note.infeasible(controls));
    } else {
      notes = Note.of(outcome, tally, problem, controls);
    }
  }

  static boolean isUnsplit(Plan plan) {
    return "none".equals(plan.description().get("split"));
  }

  private boolean optimises() {
    return outcome.plan().goal().optimises();
  }

  public boolean isInfeasible() {
    return outcome.isComplete() && tally.hull() == null;
  }

  public long count(BoxKind kind) {
    return tally.count(kind);
  }

  /** The smallest box around all boxes, pending ones too; null if there are none. */
  public @Nullable Box hull() {
    Box hull = tally.hull();
    return hull == null
        ? null
        : new Box(Arrays.copyOf(hull.bounds(), 2 * outcome.plan().listed().size()));
  }

  /** Null without an objective, or without a solution. */
  public @Nullable Gap gap() {
    return optimises() && !isInfeasible()
        ? Gap.between(outcome.progress().optimumLo(), outcome.progress().optimumHi())
        : null;
  }

  public List<Doubt> doubts() {
    return doubts;
  }

  /** The number of unknown boxes that the doubts are drawn from. */
  public int examined() {
    int examined = 0;
    for (Doubt doubt : doubts) {
      examined += doubt.boxes();
    }
    return examined;
  }

  public List<Note> notes() {
    return notes;
  }

  /**
   * The summary as lines of text.
   *
   * @param side writes what follows a variable's name for that side of the hull, rounded outward
   */
  public List<String> lines(IntFunction<String> side) {
    List<String> lines = new ArrayList<>();
    lines.add(line("Boxes:", counts()));
    String hull = tally.hull() == null ? "" : sides(side);
    if (!hull.isEmpty()) {
      lines.add(line("Hull:", hull));
    }
    Gap gap = gap();
    if (gap != null) {
      lines.add(line("Gap:", gap.toString()));
    }
    for (Doubt doubt : doubts) {
      lines.add(line("Unknown:", share(doubt) + ": likely " + doubt.reason()));
      lines.add(line("Try:", doubt.advice()));
    }
    for (Note note : notes) {
      lines.add(line("Note:", note.text()));
    }
    return lines;
  }

  /** A line whose text stands in the column that the report's own closing lines use. */
  static String line(String title, String text) {
    return "  " + title + " ".repeat("Elapsed time: ".length() - title.length()) + text;
  }

  private String counts() {
    StringJoiner counts = new StringJoiner(", ");
    for (BoxKind kind : BoxKind.values()) {
      if (!optimises() || kind != BoxKind.INNER) {
        boolean best = optimises() && kind == BoxKind.UNIQUE;
        counts.add(count(kind) + " " + (best ? "feasible" : kind.name().toLowerCase(Locale.ROOT)));
      }
    }
    return counts.toString();
  }

  private String sides(IntFunction<String> side) {
    List<Plan.Unknown> unknowns = outcome.plan().unknowns();
    StringJoiner sides = new StringJoiner(", ");
    int visible = 0;
    for (int i = 0; i < unknowns.size(); i++) {
      if (!unknowns.get(i).hidden() && visible++ < MOST_SIDES_SHOWN) {
        sides.add(unknowns.get(i).name() + side.apply(i));
      }
    }
    if (visible > MOST_SIDES_SHOWN) {
      sides.add("and " + (visible - MOST_SIDES_SHOWN) + " more");
    }
    return sides.toString();
  }

  private String share(Doubt doubt) {
    String example = "box " + (doubt.example() + 1);
    if (examined() < count(BoxKind.UNKNOWN)) {
      return doubt.boxes() + " of " + examined() + " boxes sampled, such as " + example;
    }
    return doubt.boxes() == 1 ? example : doubt.boxes() + " boxes, such as " + example;
  }
}
