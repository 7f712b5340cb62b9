package org.pincer.cli;

import java.io.PrintWriter;
import java.util.Objects;

/** The text of --help. */
final class Help {
  private static final int FLAG_COLUMN_WIDTH = 26;

  private static final String OPENING =
      """
      Pincer finds every solution of a nonlinear system, or its optimum, with proof.
      It answers with boxes: an interval for each variable.

      Usage:
        pincer [solve] MODEL.rp [FLAG ...]    Solve or optimise a model.
        pincer [solve] MODEL.nl [FLAG ...]    The same, for a model in AMPL's format.
        pincer [solve] MODEL.mbx [FLAG ...]   The same, for one in Ibex's Minibex.
        pincer STUB -AMPL [NAME=VALUE ...]    Act as a solver for AMPL or Pyomo.
        pincer check [MODEL] FILE             Check a certificate of a model.
        pincer translate MODEL.rp             Print a model as a Prolog program.
        pincer [FILE.pl ...]                  Load files and open the top level.
        pincer [FILE.pl ...] -g GOAL [--all]  Load files, run one goal, and exit.

      The top level answers Prolog queries such as {X = cos(X)}. as you type them.
      Type help. there for the predicates, and Ctrl-D to leave.

      Examples:
        pincer solve examples/circles.rp --digits 6
        pincer solve examples/pressure_vessel.rp --gap 1e-9 --json
        pincer solve examples/paving.rp --precision 0.05 --plot paving.svg
        pincer -g '{X^2 = 2}, solve(X)' --all
      """;

  private static final String CLOSING =
      """

      Exit status: 0 success, 1 the goal failed or the proof does not hold,
      2 bad input, 3 the search or its certificate was cut short.
      The manual is in the folder docs; start with guide.md.
      """;

  private Help() {}

  static String version() {
    return "pincer "
        + Objects.requireNonNullElse(
            Help.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }

  static void print(PrintWriter out) {
    out.print(OPENING);
    for (Flag.Group group : Flag.GROUPS) {
      out.print("\n" + group.title() + ":\n");
      for (Flag flag : group.flags()) {
        String usage = (flag.names().replace(" ", ", ") + " " + flag.value()).strip();
        String padding = " ".repeat(Math.max(0, FLAG_COLUMN_WIDTH - usage.length()));
        out.print("  " + usage + padding + " " + flag.help() + "\n");
      }
    }
    out.print(CLOSING);
  }
}
