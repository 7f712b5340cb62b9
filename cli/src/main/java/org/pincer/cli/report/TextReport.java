package org.pincer.cli.report;

import java.io.PrintWriter;
import java.math.RoundingMode;
import java.util.List;
import java.util.NavigableSet;
import java.util.OptionalLong;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Decimals;
import org.pincer.engine.search.Box;
import org.pincer.engine.search.BoxKind;
import org.pincer.engine.search.Outcome;
import org.pincer.engine.search.Plan;
import org.pincer.engine.search.Progress;
import org.pincer.run.explain.AliasValues;
import org.pincer.run.explain.InfeasibleSet;
import org.pincer.run.explain.Summary;

/** The report of RealPaver 0.4, with inner boxes rounded inward and all else outward. */
final class TextReport extends Report {
  private static final int MOST_DIGITS = 800;

  private final OptimumBoxes optimum = new OptimumBoxes();
  private final RoundedRoots roots = new RoundedRoots();
  private long startNanos;
  private long boxes;
  private long pending;
  private BoxKind hullKind = BoxKind.UNKNOWN;
  private double widest;
  private @Nullable Box hull;

  TextReport(PrintWriter out, PrintWriter err, Explainer explainer) {
    super(out, err, explainer);
  }

  @Override
  void begin() {
    startNanos = System.nanoTime();
    out.print("INITIAL BOX\n");
    printSides(BoxKind.UNKNOWN, plan().domain());
  }

  @Override
  void print(BoxKind kind, Box box) {
    if (plan().goal().optimises()) {
      optimum.add(kind, box);
    } else {
      roots.add(box);
    }
    // The boxes left of a paving are part of its cover. Others are only counted.
    if (kind == BoxKind.PENDING && plan().goal() != Plan.Goal.PAVING) {
      pending++;
      return;
    }
    boxes++;
    // Without splitting, scripts expect one box, though the slivers of a domain come apart.
    if (setting("output").equals("hull") || setting("split").equals("none")) {
      hull = hull == null ? box : hull.hull(box);
      widest = Math.max(widest, box.width());
      hullKind = boxes == 1 ? kind : BoxKind.UNKNOWN;
      return;
    }
    printBox(title(kind) + " BOX " + boxes, kind, box);
    out.flush();
  }

  private static String title(BoxKind kind) {
    return kind == BoxKind.UNIQUE ? "SAFE OUTER" : kind == BoxKind.INNER ? "INNER" : "OUTER";
  }

  private void printBox(String title, BoxKind kind, Box box) {
    out.print("\n" + title + "\n");
    printSides(kind, box);
    for (AliasValues.Value alias : explainer.aliases(box)) {
      String value =
          alias.isDefined() ? intervals().outward(alias.lo(), alias.hi()) : " has no value";
      out.print("  alias " + alias.name() + value + "\n");
    }
    out.print("\n  precision: " + width(box.width()) + ", elapsed time: " + elapsed() + " ms\n");
    if (kind == BoxKind.UNIQUE && plan().goal().optimises()) {
      out.print("  this box holds the best point found\n");
    } else if (kind == BoxKind.UNIQUE) {
      roots.printed(boxes, box, intervals().reach(box));
    }
  }

  private static String width(double width) {
    return Double.isInfinite(width) ? "inf" : Decimals.round(width, 3, RoundingMode.CEILING);
  }

  private String elapsed() {
    StringBuilder digits =
        new StringBuilder(Long.toString((System.nanoTime() - startNanos) / 1_000_000));
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  private void printSides(BoxKind kind, Box box) {
    IntervalText text = intervals();
    for (int i = 0; i < box.size(); i++) {
      Plan.Unknown unknown = plan().unknowns().get(i);
      if (!unknown.hidden()) {
        double lo = box.lo(i);
        double hi = box.hi(i);
        String side = kind == BoxKind.INNER ? text.inward(lo, hi) : text.outward(lo, hi);
        out.print("  " + unknown.name() + side + "\n");
      }
    }
  }

  private IntervalText intervals() {
    int digits = (int) Math.min(MOST_DIGITS, Double.parseDouble(setting("digits")));
    return new IntervalText(digits, setting("style").equals("midpoint"));
  }

  private void printOptimum(Outcome outcome) {
    boolean least = plan().goal() == Plan.Goal.MINIMUM;
    Progress done = outcome.progress();
    String bounds = intervals().outward(done.optimumLo(), done.optimumHi());
    out.print((least ? "  Minimum" : "  Maximum") + bounds + "\n");
    if (outcome.unbounded()) {
      out.print("  Unbounded:    proved; feasible points take the objective to ");
      out.print(least ? "-oo\n" : "+oo\n");
    }
    OptionalLong best = optimum.best();
    String found =
        best.isEmpty()
            ? "none found"
            : "in "
                + printed(best.getAsLong(), best.getAsLong() + 1)
                + "; "
                + OptimumBoxes.bestClaim(outcome);
    out.print("  Best point:   " + found + "\n");
    StringJoiner cover = new StringJoiner(" and ");
    if (optimum.coverStart() < boxes) {
      cover.add(printed(optimum.coverStart(), boxes));
    }
    if (pending > 0) {
      cover.add("the pending boxes");
    }
    out.print((least ? "  Minimisers:" : "  Maximisers:") + "   none outside " + cover + "\n");
  }

  private void printDoubtfulRoots() {
    NavigableSet<Long> doubtful = roots.doubtful();
    if (!doubtful.isEmpty()) {
      String more = doubtful.size() > 1 ? " and " + (doubtful.size() - 1) + " more" : "";
      out.print(
          "  Rounding:     at these digits, safe box "
              + doubtful.first()
              + more
              + " may hold a second solution\n");
    }
  }

  private String printed(long from, long to) {
    return hull != null ? "the box above" : OptimumBoxes.numbered("box", "boxes", from, to);
  }

  @Override
  void end(Outcome outcome, Summary summary) {
    if (hull != null && !setting("output").equals("hull")) {
      printBox(title(hullKind) + " BOX 1", hullKind, hull);
    } else if (hull != null) {
      BoxKind kind = hullKind == BoxKind.INNER ? BoxKind.INNER : BoxKind.UNKNOWN;
      printBox(title(kind) + " BOX: HULL of " + boxes + " boxes", kind, hull);
      out.print("  precision of largest box: " + width(widest) + "\n");
    }
    out.print("\nEND OF SOLVING\n");
    if (plan().goal().optimises() && boxes + pending > 0) {
      printOptimum(outcome);
    }
    String property =
        boxes == 0 ? "no solution in the initial box" : "reliable process (no solution is lost)";
    out.print(
        "  Property:     "
            + (pending > 0 ? "non reliable process (some solutions may be lost)" : property)
            + "\n");
    if (pending > 0) {
      out.print("  Pending:      " + pending + " not explored; --json and --csv list them\n");
    }
    printDoubtfulRoots();
    out.print("  Elapsed time: " + elapsed() + " ms\n");
    printSummary(outcome, summary);
    if (isProfiled()) {
      new ProfileText(outcome, out).print();
    }
  }

  private void printSummary(Outcome outcome, Summary summary) {
    Box all = summary.hull();
    IntervalText text = intervals();
    out.print("\nSUMMARY\n");
    printLines(summary.lines(i -> all == null ? "" : text.outward(all.lo(i), all.hi(i))));
    InfeasibleSet conflict = conflict(outcome, summary);
    if (conflict != null) {
      printLines(conflict.lines());
    }
  }

  private void printLines(List<String> lines) {
    for (String line : lines) {
      out.print(line + "\n");
    }
  }
}
