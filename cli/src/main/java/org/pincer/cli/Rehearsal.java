package org.pincer.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs the usual commands once, so that the JVM can archive the classes they load. */
public final class Rehearsal {
  private static final String MODEL =
      """
      Constants c = 0.1;
      Variables x in [-9, 9], y in [-9, PI], n integer in [0, 1];
      Constraints x^2 + x*y + y^3 == 2 + n, sin(x) - exp(c*y)/3 == x*(1 + x)/8, x <= 8;
      """;

  /** Between them they meet each kind of cut, and each proof of a feasible point. */
  private static final String[] OPTIMISED = {
    """
    Variables x in [0, inf], y in [0, inf], z in [0, inf], v in [-inf, inf];
    Constraints x + y + z == 1, 2*x + 2*y + 2*z == 2, x*(y + z) <= 0.24, v == x*y - x*z + 0.9*y*z - y/9;
    Objectives MAX v;
    """,
    """
    Variables x in [0.1, 9], y in [0.1, 9], n integer in [0, 9], k integer in [1, 9];
    Constraints x^2 + x*n + n^2 <= 7.3, 1/x + 2/y <= 3, 2*n + 3*k >= 6.5;
    Objectives MIN x*log(x/y) + y^0.6*x + sin(3*y) + k - 0.7*n;
    """
  };

  /** Their summaries explain an unknown box, a paving, and that there is no solution. */
  private static final String[] REMARKED = {
    "Variables x in [0, 9]; Constraints (x^2 - 2)^2 == 0;",
    "Variables x in [0, 9], y in [0, 9]; Constraints x*y == 2;",
    "Variables x in [0, 9]; Constraints x^2 == -1;"
  };

  /** The roots of the first are counted, and those of the second are found by shooting. */
  private static final String[] STRUCTURED = {
    """
    Variables x[1..5] in [-9, 9];
    Constraints for i in 1..5: sum(j in 1..5, (x[j] - i/j)*(x[6 - j] + x[i]/j)/(i + j)) == x[i]^2;
    """,
    """
    Variables x[0..30] in [-99, 20];
    Constraints x[0] == 0, x[30] == 0, for i in 1..29: x[i-1] - 2*x[i] + x[i+1] + exp(x[i])/900 == 0;
    """
  };

  private Rehearsal() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Path model = Files.createTempFile("pincer", ".rp");
    try {
      Files.writeString(model, MODEL);
      run("solve", model.toString(), "--json", "--time-limit", "10", "--threads", "1");
      run(model.toString());
      run(model.toString(), "-g", "{X^2 = 2}, solve(X), format('~w', [X])", "--all");
      Files.writeString(model, MODEL + "Objectives MIN x*y;");
      run("solve", model.toString(), "--json");
      for (String optimised : OPTIMISED) {
        Files.writeString(model, optimised);
        run("solve", model.toString());
      }
      for (String structured : STRUCTURED) {
        Files.writeString(model, structured);
        run("solve", model.toString(), "--time-limit", "1");
      }
      for (String remarked : REMARKED) {
        Files.writeString(model, remarked);
        run(model.toString(), "-number", "4");
      }
    } finally {
      Files.delete(model);
    }
    // Last, since it exits. It loads what only a real start needs.
    Main.main(new String[] {"-g", "true"});
  }

  private static void run(String... args) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Main.run(args, Reader.nullReader(), nowhere, nowhere);
  }
}
