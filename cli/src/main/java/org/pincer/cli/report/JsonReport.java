package org.pincer.cli.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import org.pincer.engine.search.Box;
import org.pincer.engine.search.BoxKind;
import org.pincer.engine.search.Outcome;
import org.pincer.engine.search.Plan;
import org.pincer.engine.search.Progress;
import org.pincer.run.explain.AliasValues;
import org.pincer.run.explain.InfeasibleSet;
import org.pincer.run.explain.Summary;

/** One JSON object, with a line for each box. */
final class JsonReport extends Report {
  private final OptimumBoxes optimum = new OptimumBoxes();

  /** It leads, so that each line is whole as soon as its box is found. */
  private String separator = "  ";

  JsonReport(PrintWriter out, PrintWriter err, Explainer explainer) {
    super(out, err, explainer);
  }

  static String quoted(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean plain = c >= ' ' && c < 127 && c != '"' && c != '\\';
      json.append(
          plain ? String.valueOf(c) : "\\u" + Integer.toHexString(0x10000 + c).substring(1));
    }
    return json.append('"').toString();
  }

  static String pair(double lo, double hi) {
    return "[" + bound(lo) + ", " + bound(hi) + "]";
  }

  static String bound(double value) {
    return Double.isInfinite(value) ? quoted(exact(value)) : exact(value);
  }

  @Override
  void begin() {
    List<String> names = new ArrayList<>();
    for (Plan.Unknown unknown : plan().listed()) {
      names.add(quoted(unknown.name()));
    }
    out.print("{\"variables\": [" + String.join(", ", names) + "],\n \"boxes\": [\n");
  }

  @Override
  void print(BoxKind kind, Box box) {
    if (plan().goal().optimises()) {
      optimum.add(kind, box);
    }
    out.print(separator + "{\"kind\": \"" + name(kind) + "\", \"bounds\": [");
    for (int i = 0, listed = plan().listed().size(); i < listed; i++) {
      out.print((i == 0 ? "" : ", ") + pair(box.lo(i), box.hi(i)));
    }
    List<String> aliases = new ArrayList<>();
    for (AliasValues.Value alias : explainer.aliases(box)) {
      aliases.add(
          quoted(alias.name())
              + ": "
              + (alias.isDefined() ? pair(alias.lo(), alias.hi()) : "null"));
    }
    out.print(
        aliases.isEmpty() ? "]}\n" : "], \"aliases\": {" + String.join(", ", aliases) + "}}\n");
    out.flush();
    separator = " ,";
  }

  @Override
  void end(Outcome outcome, Summary summary) {
    Progress done = outcome.progress();
    out.print(" ],\n \"status\": \"" + (outcome.isComplete() ? "complete" : "incomplete") + "\",");
    out.print(" \"ending\": \"" + outcome.ending().name().toLowerCase(Locale.ROOT) + "\",\n");
    if (plan().goal().optimises()) {
      out.print(" \"optimum\": " + pair(done.optimumLo(), done.optimumHi()) + ",\n");
      out.print(" \"unbounded\": " + outcome.unbounded() + ",\n");
      printOptimumBoxes();
    }
    JsonSummary.print(summary, explainer.warnings(), out);
    InfeasibleSet conflict = conflict(outcome, summary);
    if (conflict != null) {
      JsonSummary.print(conflict, out);
    }
    out.print(" \"stats\": {\"solve_seconds\": " + Math.rint(done.seconds() * 1e4) / 1e4);
    out.print(", \"nodes\": " + done.nodes() + ", \"splits\": " + done.splits());
    if (isProfiled()) {
      out.print(", \"nanoseconds\": " + object(outcome.profile().nanoseconds()));
      out.print(", \"operations\": " + object(outcome.profile().operations()));
    }
    out.print("}}\n");
  }

  private void printOptimumBoxes() {
    OptionalLong best = optimum.best();
    out.print(
        " \"best_point_box\": " + (best.isEmpty() ? "null" : Long.toString(best.getAsLong())));
    out.print(", \"optimal_points_boxes\": [");
    for (long i = optimum.coverStart(); i < optimum.count(); i++) {
      out.print((i == optimum.coverStart() ? "" : ", ") + i);
    }
    out.print("],\n");
  }

  private static String object(Map<String, Long> counts) {
    List<String> members = new ArrayList<>();
    for (Map.Entry<String, Long> count : counts.entrySet()) {
      members.add(quoted(count.getKey()) + ": " + count.getValue());
    }
    return "{" + String.join(", ", members) + "}";
  }
}
