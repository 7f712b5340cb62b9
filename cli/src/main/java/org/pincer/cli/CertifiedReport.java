package org.pincer.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.pincer.cli.report.StatusLine;
import org.pincer.engine.search.Box;
import org.pincer.engine.search.BoxKind;
import org.pincer.engine.search.Finding;
import org.pincer.engine.search.Outcome;
import org.pincer.engine.search.Plan;
import org.pincer.engine.search.SearchListener;
import org.pincer.prolog.library.StandardLibrary;
import org.pincer.prolog.solver.Certifier;
import org.pincer.prover.Certification;
import org.pincer.prover.statement.Unfinished;
import org.pincer.run.certify.ModelStatement;
import org.pincer.text.InputException;
import org.pincer.text.SourceText;

/** Holds a report back until its certificate is written, so that the two say the same. */
final class CertifiedReport implements SearchListener {
  private final SearchListener report;
  private final SourceText model;
  private final Path file;
  private final PrintWriter err;
  private List<Finding> findings = new ArrayList<>();
  private @Nullable Outcome outcome;

  /** A file that cannot be written is refused now, and not after a long search. */
  CertifiedReport(SearchListener report, SourceText model, String file, PrintWriter err) {
    if (file.isEmpty()) {
      throw new InputException("error: --certificate needs a file name");
    }
    this.report = report;
    this.model = model;
    this.file = Path.of(file);
    this.err = err;
    Certification.requireWritable(this.file);
  }

  @Override
  public synchronized void started(Plan plan) {
    report.started(plan);
  }

  @Override
  public synchronized void found(BoxKind kind, Box box) {
    findings.add(new Finding(kind, box));
  }

  @Override
  public synchronized void finished(Outcome end) {
    outcome = end;
  }

  /** Writes the certificate of a search that has ended, and then the report. False if only that. */
  synchronized boolean certify(Outcome end, BooleanSupplier stopped) {
    String failure = null;
    try {
      Certification certification =
          new Certification(ModelStatement.of(model), findings, end, file, stopped);
      StatusLine.during(
          err,
          certification::progress,
          () -> Certifier.run(StandardLibrary.INSTANCE, certification));
      findings = certification.findings();
      outcome = certification.outcome();
    } catch (Unfinished e) {
      failure = e.getMessage();
    }
    release();
    err.println(
        failure == null
            ? "The certificate is in " + file + "."
            : "No certificate was written: " + failure + ".");
    return failure == null;
  }

  /** Passes on what was held back, if that has not been done. */
  synchronized void release() {
    Outcome end = outcome;
    outcome = null;
    if (end != null) {
      for (Finding finding : findings) {
        report.found(finding.kind(), finding.box());
      }
      report.finished(end);
    }
  }
}
