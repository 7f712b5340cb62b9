package org.pincer.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pincer.cli.report.ProgressLine;
import org.pincer.engine.search.Ending;
import org.pincer.engine.search.Outcome;
import org.pincer.engine.search.SearchListener;
import org.pincer.engine.search.Snapshot;
import org.pincer.model.Outline;
import org.pincer.model.Translation;
import org.pincer.run.Heap;
import org.pincer.run.Job;
import org.pincer.run.Programs;
import org.pincer.run.Run;
import org.pincer.text.Errand;
import org.pincer.text.InputException;
import org.pincer.text.SourceText;

/** Solves a model and reports. */
public final class SolveCommand {
  /** A way to carry out the search of a translated model. */
  public interface Executor {
    Run prepare(
        SourceText program,
        List<String> options,
        @Nullable Snapshot start,
        SearchListener listener);
  }

  static final Executor THREADS = Job::new;

  private final Arguments arguments;
  private final Executor executor;
  private final PrintWriter out;
  private final PrintWriter err;
  private final ModelExplainer explainer;
  private @Nullable CertifiedReport certified;

  SolveCommand(Arguments arguments, Executor executor, PrintWriter out, PrintWriter err) {
    this.arguments = arguments;
    this.executor = executor;
    this.out = out;
    this.err = err;
    explainer = new ModelExplainer(arguments.has("--explain"));
  }

  int run(Supplier<SourceText> reader) {
    arguments.refuse("solve", List.of("-g", "--all")::contains);
    try (CtrlC ctrlC = new CtrlC()) {
      Errand<Run> loading = new Errand<>("pincer-reader", () -> prepare(reader.get()));
      ctrlC.stops(loading::recall);
      if (!loading.await(Double.POSITIVE_INFINITY) && !loading.join(Job.LOADING_GRACE_SECONDS)) {
        throw new CancellationException();
      }
      Run run = loading.result();
      ctrlC.stops(
          () -> {
            // In this order, since a stop of the run waits for a report that is being explained.
            explainer.stop();
            run.stop(Ending.STOPPED);
          });
      return (certified == null ? run.run().isComplete() : runAndCertify(run, certified, ctrlC))
          ? Main.SUCCESS
          : Main.INCOMPLETE;
    } catch (CancellationException e) {
      err.println("The search has not begun: it was stopped while the model was loading.");
      return Main.INCOMPLETE;
    }
  }

  private static boolean runAndCertify(Run run, CertifiedReport report, CtrlC ctrlC) {
    try {
      Outcome outcome = run.run();
      return report.certify(outcome, ctrlC::wasPressed) && outcome.isComplete();
    } finally {
      report.release();
    }
  }

  private Run prepare(SourceText model) {
    if (arguments.wantsClassicEngine()) {
      throw new InputException(
          "error: the classic engine runs Prolog; try pincer --engine classic "
              + model.name()
              + " -g main");
    }
    SearchListener report = arguments.listener(out, err, explainer, model);
    if (arguments.has("--certificate")) {
      certified = new CertifiedReport(report, model, arguments.value("--certificate"), err);
      report = certified;
    }
    ProgressLine progress = new ProgressLine(report, err);
    Translation translation = Programs.translation(model);
    Heap.requireRoomFor(translation);
    if (arguments.has("--aliases")) {
      explainer.reportAliasesOf(model);
    }
    Checkpoints checkpoints = new Checkpoints(arguments, model, translation.data(), err);
    Run run =
        checkpoints.saving(
            executor.prepare(
                translation.program(), arguments.searchOptions(), checkpoints.start(), progress));
    progress.follow(run);
    explainer.follow(translation, run);
    for (Outline.Warning warning : translation.warnings()) {
      err.println(warning.shown());
    }
    err.flush();
    return run;
  }
}
