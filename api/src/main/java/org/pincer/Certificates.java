package org.pincer;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.pincer.checker.Checker;
import org.pincer.checker.Refusal;
import org.pincer.checker.Statement;
import org.pincer.checker.Wording;
import org.pincer.engine.search.Finding;
import org.pincer.engine.search.Outcome;
import org.pincer.prolog.library.StandardLibrary;
import org.pincer.prolog.solver.Certifier;
import org.pincer.prover.Certification;
import org.pincer.prover.statement.Unfinished;
import org.pincer.text.Errand;
import org.pincer.text.InputException;

/** Writes and checks the certificates of one model. An interrupt stops either, and is kept. */
record Certificates(Supplier<Statement> statement) {
  Certification write(List<Finding> findings, Outcome outcome, Path file) {
    return onDeepStack(
        "no certificate was written: ",
        stopped -> {
          Certification.requireWritable(file);
          Certification certification =
              new Certification(statement.get(), findings, outcome, file, stopped);
          Certifier.run(StandardLibrary.INSTANCE, certification);
          return certification;
        });
  }

  String check(Path file) {
    return onDeepStack(
        "the certificate was not checked: ",
        stopped -> {
          Checker.Verdict verdict =
              Checker.check(
                  file,
                  Optional.of(statement.get()),
                  share -> {
                    if (stopped.getAsBoolean()) {
                      throw new Unfinished("it was stopped");
                    }
                  });
          return String.join("\n", Wording.claims(verdict.claims()));
        });
  }

  private static <T> T onDeepStack(String failure, Function<BooleanSupplier, T> work) {
    AtomicBoolean stopped = new AtomicBoolean();
    Errand<T> errand = new Errand<>("pincer-certificate", () -> work.apply(stopped::get));
    stopped.set(!errand.await(Double.POSITIVE_INFINITY));
    errand.join(Double.POSITIVE_INFINITY);
    try {
      return errand.result();
    } catch (Unfinished e) {
      throw new CertificateException(failure + e.getMessage());
    } catch (Refusal | InputException e) {
      throw new CertificateException(String.valueOf(e.getMessage()));
    }
  }
}
