package org.pincer.cli.report;

import java.io.PrintWriter;
import java.util.function.Supplier;
import org.pincer.text.DeepStack;

/** One line on a terminal that is redrawn while some work takes long. */
public final class StatusLine {
  private static final int MILLISECONDS_BETWEEN = 500;

  private final PrintWriter err;
  private String line = "";
  private boolean ended;

  StatusLine(PrintWriter err) {
    this.err = err;
  }

  /** Shows a status until the work has ended. */
  public static void during(PrintWriter err, Supplier<String> status, Runnable work) {
    StatusLine shown = new StatusLine(err);
    shown.follow(status);
    try {
      work.run();
    } finally {
      shown.end();
    }
  }

  /** Java cannot tell whether standard error alone is a terminal, so the launcher says. */
  void follow(Supplier<String> status) {
    if (Boolean.getBoolean("pincer.progress")) {
      DeepStack.start(
          "pincer-progress",
          () -> {
            try {
              do {
                Thread.sleep(MILLISECONDS_BETWEEN);
              } while (show(status.get()));
            } catch (InterruptedException e) {
              Thread.currentThread().interrupt();
            }
          });
    }
  }

  private synchronized boolean show(String status) {
    if (!ended) {
      line = status;
      draw(line);
    }
    return !ended;
  }

  private void draw(String text) {
    if (!line.isEmpty()) {
      err.print("\r" + text + "\033[K");
      err.flush();
    }
  }

  /** Takes the line away while something else is printed. */
  synchronized void around(Runnable printing) {
    draw("");
    printing.run();
    draw(line);
  }

  synchronized void end() {
    draw("");
    ended = true;
  }
}
