package org.pincer.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.pincer.checker.Checker;
import org.pincer.checker.Refusal;
import org.pincer.checker.Statement;
import org.pincer.checker.Wording;
import org.pincer.cli.report.StatusLine;
import org.pincer.run.certify.ModelStatement;
import org.pincer.text.SourceText;

/** Checks a certificate against a model, and prints what it establishes. */
final class CheckCommand {
  private volatile double done;

  private CheckCommand() {}

  static int run(Path model, Path file, PrintWriter out, PrintWriter err) {
    Statement statement = ModelStatement.toCheck(SourceText.read(model));
    CheckCommand command = new CheckCommand();
    Checker.Verdict[] verdict = new Checker.Verdict[1];
    try {
      StatusLine.during(
          err,
          () -> "checking, " + (int) (100 * command.done) + "% done",
          () ->
              verdict[0] =
                  Checker.check(file, Optional.of(statement), share -> command.done = share));
    } catch (Refusal refusal) {
      err.println(refusal.getMessage());
      return refusal.damaged ? Main.BAD_INPUT : Main.GOAL_FAILED;
    }
    out.print("The certificate holds, and its problem is that of " + model + ".\n");
    for (String line : Wording.claims(verdict[0].claims())) {
      out.print(line + "\n");
    }
    return Main.SUCCESS;
  }
}
