package org.pincer.cli.report;

import java.io.PrintWriter;
import java.util.OptionalLong;
import org.pincer.engine.search.Box;
import org.pincer.engine.search.BoxKind;
import org.pincer.engine.search.Outcome;
import org.pincer.engine.search.Plan;
import org.pincer.run.explain.AliasValues;
import org.pincer.run.explain.InfeasibleSet;
import org.pincer.run.explain.Summary;

/** A row for each box: its kind, and both bounds of each variable. The rest goes to messages. */
final class CsvReport extends Report {
  private final OptimumBoxes optimum = new OptimumBoxes();

  CsvReport(PrintWriter out, PrintWriter err, Explainer explainer) {
    super(out, err, explainer);
  }

  private static String cell(String text) {
    boolean plain = text.chars().noneMatch(c -> ",\"\n".indexOf(c) >= 0);
    return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
  }

  @Override
  void begin() {
    out.print("kind");
    for (Plan.Unknown unknown : plan().listed()) {
      out.print("," + cell(unknown.name() + "_lo") + "," + cell(unknown.name() + "_hi"));
    }
    for (String alias : explainer.aliasNames()) {
      out.print("," + cell(alias + "_lo") + "," + cell(alias + "_hi"));
    }
    out.print("\n");
  }

  @Override
  void print(BoxKind kind, Box box) {
    if (plan().goal().optimises()) {
      optimum.add(kind, box);
    }
    out.print(name(kind));
    for (int i = 0, listed = plan().listed().size(); i < listed; i++) {
      out.print("," + exact(box.lo(i)) + "," + exact(box.hi(i)));
    }
    for (AliasValues.Value alias : explainer.aliases(box)) {
      out.print(alias.isDefined() ? "," + exact(alias.lo()) + "," + exact(alias.hi()) : ",,");
    }
    out.print("\n");
    out.flush();
  }

  @Override
  void end(Outcome outcome, Summary summary) {
    if (plan().goal().optimises()) {
      err()
          .println(
              "optimum in ["
                  + exact(outcome.progress().optimumLo())
                  + ", "
                  + exact(outcome.progress().optimumHi())
                  + "]");
      printOptimumRows(outcome);
    }
    if (summary.gap() != null) {
      err().println("gap " + summary.gap());
    }
    InfeasibleSet conflict = conflict(outcome, summary);
    if (conflict != null) {
      err().println(String.join("\n", conflict.lines()).stripIndent());
    }
    if (isProfiled()) {
      new ProfileText(outcome, err()).print();
    }
  }

  private void printOptimumRows(Outcome outcome) {
    OptionalLong best = optimum.best();
    if (best.isPresent()) {
      long row = best.getAsLong() + 1;
      err().println("best point in row " + row + "; " + OptimumBoxes.bestClaim(outcome));
    }
    if (optimum.count() > 0) {
      String rows = OptimumBoxes.numbered("row", "rows", optimum.coverStart(), optimum.count());
      err().println("no optimal point outside " + rows);
    }
  }
}
