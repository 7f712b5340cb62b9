package org.pincer.cli.report;

import java.io.PrintWriter;
import java.util.Locale;
import org.pincer.engine.search.Box;
import org.pincer.engine.search.BoxKind;
import org.pincer.engine.search.Outcome;
import org.pincer.engine.search.Plan;
import org.pincer.engine.search.Progress;
import org.pincer.engine.search.SearchListener;
import org.pincer.run.Run;

/** Keeps a line of progress on a terminal during a long search, out of the way of a report. */
public final class ProgressLine implements SearchListener {
  private final SearchListener report;
  private final StatusLine line;
  private volatile boolean optimises;
  private volatile boolean running;

  public ProgressLine(SearchListener report, PrintWriter err) {
    this.report = report;
    line = new StatusLine(err);
  }

  public void follow(Run run) {
    line.follow(() -> status(run.progress()));
  }

  private String status(Progress now) {
    if (!running || now.seconds() < 1) {
      return "";
    }
    String text =
        String.format(
            Locale.ROOT,
            "%.0f s, %,d boxes, %.1f%% done",
            now.seconds(),
            now.boxes(),
            100 * now.share());
    double gap = now.optimumHi() - now.optimumLo();
    return optimises ? text + String.format(Locale.ROOT, ", gap %.3g", gap) : text;
  }

  @Override
  public void started(Plan plan) {
    optimises = plan.goal().optimises();
    report.started(plan);
    running = true;
  }

  @Override
  public void found(BoxKind kind, Box box) {
    line.around(() -> report.found(kind, box));
  }

  @Override
  public void finished(Outcome outcome) {
    line.end();
    report.finished(outcome);
  }
}
