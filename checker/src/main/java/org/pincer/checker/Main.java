package org.pincer.checker;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Optional;

/** The checker as a program of its own. It prints the problem, and what is proved of it. */
public final class Main {
  /** Ample for the deepest formula that Pincer writes. */
  private static final long STACK_BYTES = 1L << 28;

  private Main() {}

  // Some later JDKs have a console without a terminal, which then gets the progress too.
  @SuppressWarnings("SystemConsoleNull")
  public static void main(String[] args) {
    Runnable work = () -> System.exit(run(args, System.out, System.err, System.console() != null));
    Thread thread = new Thread(null, work, "checker", STACK_BYTES);
    // Otherwise a crash would end with status 0, as a proof does.
    thread.setUncaughtExceptionHandler(
        (dead, fault) -> {
          fault.printStackTrace(System.err);
          System.exit(2);
        });
    thread.start();
  }

  /** Returns the exit status: 0 if the proof holds, 1 if not, and 2 for bad input. */
  static int run(String[] args, PrintStream out, PrintStream err, boolean showsProgress) {
    if (args.length != 1) {
      err.println("Usage: java -jar pincer-checker.jar CERTIFICATE");
      return 2;
    }
    String erase = showsProgress ? "\r\033[K" : "";
    try {
      Checker.Verdict verdict =
          Checker.check(
              Path.of(args[0]),
              Optional.empty(),
              share -> err.print(showsProgress ? "\rchecking, " + (int) (100 * share) + "%" : ""));
      err.print(erase);
      out.println(String.join("\n", verdict.statement()));
      out.println(String.join("\n", Wording.claims(verdict.claims())));
      return 0;
    } catch (Refusal refusal) {
      err.println(erase + refusal.getMessage());
      return refusal.damaged ? 2 : 1;
    }
  }
}
