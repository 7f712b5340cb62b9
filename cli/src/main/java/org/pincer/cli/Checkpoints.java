package org.pincer.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.search.Snapshot;
import org.pincer.run.CheckpointFile;
import org.pincer.run.Run;
import org.pincer.run.SavingRun;
import org.pincer.text.InputException;
import org.pincer.text.SourceText;

/** What --resume and --checkpoint do to a run. */
final class Checkpoints {
  private static final double USUAL_SECONDS = 60;

  private final Arguments arguments;
  private final SourceText model;
  private final String data;
  private final PrintWriter err;

  Checkpoints(Arguments arguments, SourceText model, String data, PrintWriter err) {
    if (arguments.has("--checkpoint-every") && !arguments.has("--checkpoint")) {
      throw new InputException("error: --checkpoint-every needs --checkpoint FILE");
    }
    this.arguments = arguments;
    this.model = model;
    this.data = data;
    this.err = err;
  }

  /** Where the search starts, if not at the beginning. */
  @Nullable Snapshot start() {
    return arguments.has("--resume") ? file("--resume").read() : null;
  }

  /** The run, saved as it goes if that was asked for. */
  Run saving(Run run) {
    if (!arguments.has("--checkpoint")) {
      return run;
    }
    return new SavingRun(
        run,
        file("--checkpoint"),
        arguments.amount("--checkpoint-every", USUAL_SECONDS),
        warning -> {
          err.println(warning);
          err.flush();
        });
  }

  private CheckpointFile file(String flag) {
    if (arguments.value(flag).isEmpty()) {
      throw new InputException("error: " + flag + " needs a file name");
    }
    return new CheckpointFile(Path.of(arguments.value(flag)), model, data);
  }
}
