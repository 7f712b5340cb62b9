package org.pincer.test.random;

import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pincer.checker.Arithmetic;
import org.pincer.checker.Checker;
import org.pincer.checker.Comparison;
import org.pincer.checker.Refusal;
import org.pincer.checker.Statement;
import org.pincer.cli.Main;
import org.pincer.engine.search.BoxKind;
import org.pincer.engine.search.Ending;
import org.pincer.engine.search.Finding;
import org.pincer.engine.search.Outcome;
import org.pincer.engine.search.Plan;
import org.pincer.engine.search.Progress;
import org.pincer.engine.statistics.Profile;
import org.pincer.prolog.library.StandardLibrary;
import org.pincer.prolog.solver.Certifier;
import org.pincer.prover.Certification;
import org.pincer.prover.statement.Nodes;
import org.pincer.prover.statement.Unfinished;
import org.pincer.run.certify.ModelStatement;
import org.pincer.text.SourceText;

/** Runs a case through the command line, in this JVM. No other class here touches the product. */
final class Product {
  static final String HANG = "the time limit is ignored";

  private static final int MOST_SECONDS = Integer.getInteger("random.patience", 20);

  /** The reasons that are no fault, without their details. */
  private static final Pattern NO_CERTIFICATE =
      Pattern.compile(
          "o certificate was written: (?:the checker's rules |certificates )?(it reached|it was stopped"
              + "|do not cover (?:the function)?|did not exclude|did not show that \\w+ \\w+)");

  /** A certificate was asked for, and could not be finished. */
  static final class NoCertificate extends RuntimeException {
    private static final long serialVersionUID = 1;

    NoCertificate(String reason) {
      super(reason);
    }
  }

  private Product() {}

  /** Empty for a goal that the time limit stopped, since its boxes then cover nothing. */
  static Optional<Answer> answer(Case input) throws Fault {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    boolean model = input.problem().model();
    int status =
        model ? withModel(input, input::arguments, out, err) : run(input.arguments(""), out, err);
    Matcher reason = NO_CERTIFICATE.matcher(err.toString());
    if (reason.find() && status == (model ? 3 : 2) && !err.toString().contains("Exception")) {
      throw new NoCertificate(reason.group(1));
    }
    if ((status != 0 && status != 3)
        || err.toString().matches("(?s).*(error|Exception|o certificate).*")) {
      throw new Fault("an error", "status " + status + ", " + err.toString().strip());
    }
    try {
      if (model) {
        return Optional.of(Answer.ofReport(out.toString()));
      }
      boolean stopped = status == 3 && out.toString().lines().noneMatch("true"::equals);
      return stopped ? Optional.empty() : Optional.of(Answer.ofLines(out.toString()));
    } catch (JsonParseException | IllegalStateException | NumberFormatException e) {
      throw new Fault("unreadable output", e + "\n" + out);
    }
  }

  /** A run that ignores its limit would otherwise take the core from all later cases. */
  @SuppressWarnings({"deprecation", "removal"})
  private static void abandon(Thread thread) {
    try {
      thread.stop();
    } catch (UnsupportedOperationException e) {
      thread.interrupt();
    }
  }

  /** Checks the certificate of a case: against its model, or alone if it is a goal. */
  static void check(Case input, Path certificate) throws Fault {
    StringWriter err = new StringWriter();
    try {
      if (!input.problem().model()) {
        Checker.check(certificate, Optional.empty(), share -> {});
      } else if (withModel(
              input,
              file -> List.of("check", file, certificate.toString()),
              new StringWriter(),
              err)
          != 0) {
        throw new Fault("a certificate is refused", err);
      }
    } catch (Refusal e) {
      throw new Fault("a certificate is refused", e.getMessage());
    }
  }

  /**
   * Whether the prover gets the checker to accept that a box is inner, or that it has no solution.
   */
  static boolean certifies(Case input, double[] box, boolean inner, Path file) {
    Statement statement = ModelStatement.of(SourceText.of("case.rp", input.text()));
    for (int end = 0; end < box.length; end++) {
      if (Double.isFinite(box[end])) {
        int bound = statement.number(org.pincer.checker.Rational.of(box[end]));
        int excess = statement.apply(Arithmetic.SUBTRACT, end / 2, bound);
        Comparison side = end % 2 == 0 ? Comparison.AT_LEAST : Comparison.AT_MOST;
        statement.required.add(statement.apply(side, excess, excess));
      }
    }
    var sides = new org.pincer.engine.search.Box(box);
    Plan plan =
        new Plan(
            List.of(), sides, Plan.Goal.PAVING, false, 0, 1, 1, 0, Question.SECONDS / 5, Map.of());
    Outcome end =
        new Outcome(plan, Ending.COMPLETE, new Progress(0, 0, 0, 0, 1, 0, 0), new Profile());
    List<Finding> claims = inner ? List.of(new Finding(BoxKind.INNER, sides)) : List.of();
    Certification certification =
        new Certification(Nodes.pruned(statement), claims, end, file, () -> false);
    try {
      Certifier.run(StandardLibrary.INSTANCE, certification);
      // An inner box may have been made smaller.
      return certification.findings().equals(claims);
    } catch (Unfinished e) {
      return false;
    }
  }

  private static int withModel(
      Case input, Function<String, List<String>> arguments, StringWriter out, StringWriter err)
      throws Fault {
    try {
      Path file = Files.createTempFile("pincer", ".rp");
      try {
        Files.writeString(file, input.text());
        return run(arguments.apply(file.toString()), out, err);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int run(List<String> arguments, StringWriter out, StringWriter err) throws Fault {
    FutureTask<Integer> command =
        new FutureTask<>(
            () ->
                Main.run(
                    arguments.toArray(new String[0]),
                    new StringReader(""),
                    new PrintWriter(out),
                    new PrintWriter(err)));
    Thread thread = new Thread(null, command, "pincer", 64L << 20);
    thread.setDaemon(true);
    thread.start();
    try {
      return command.get(MOST_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      StringWriter trace = new StringWriter();
      e.getCause().printStackTrace(new PrintWriter(trace));
      throw new Fault("a crash", String.join("\n", trace.toString().lines().limit(6).toList()));
    } catch (TimeoutException e) {
      abandon(thread);
      throw new Fault(HANG, "still running after " + MOST_SECONDS + " s");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
