package org.pincer.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pincer.checker.Checker;
import org.pincer.checker.Refusal;
import org.pincer.checker.Statement;
import org.pincer.checker.Wording;
import org.pincer.cli.report.StatusLine;
import org.pincer.run.certify.ModelStatement;
import org.pincer.text.InputException;
import org.pincer.text.SourceText;

/** Checks a certificate against a model if one is given, and prints what it establishes. */
final class CheckCommand {
  private volatile double done;

  private CheckCommand() {}

  static int run(List<String> files, PrintWriter out, PrintWriter err) {
    if (files.isEmpty() || files.size() > 2) {
      throw new InputException("error: check takes a model file and a certificate");
    }
    Path file = Path.of(files.get(files.size() - 1));
    Optional<Statement> statement =
        files.size() == 1
            ? Optional.empty()
            : Optional.of(ModelStatement.toCheck(SourceText.read(Path.of(files.get(0)))));
    CheckCommand command = new CheckCommand();
    Checker.Verdict[] verdict = new Checker.Verdict[1];
    try {
      StatusLine.during(
          err,
          () -> "checking, " + (int) (100 * command.done) + "% done",
          () -> verdict[0] = Checker.check(file, statement, share -> command.done = share));
    } catch (Refusal refusal) {
      err.println(refusal.getMessage());
      return refusal.damaged ? Main.BAD_INPUT : Main.GOAL_FAILED;
    }
    out.print(
        statement.isPresent()
            ? "The certificate holds, and its problem is that of " + files.get(0) + "."
            : String.join("\n", verdict[0].statement()));
    out.print("\n" + String.join("\n", Wording.claims(verdict[0].claims())) + "\n");
    return Main.SUCCESS;
  }
}
