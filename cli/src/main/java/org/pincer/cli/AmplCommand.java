package org.pincer.cli;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.pincer.cli.ampl.Answer;
import org.pincer.cli.ampl.AnswerListener;
import org.pincer.cli.ampl.SolFile;
import org.pincer.engine.search.Ending;
import org.pincer.model.Translation;
import org.pincer.model.nl.Header;
import org.pincer.run.Heap;
import org.pincer.run.Job;
import org.pincer.run.Programs;
import org.pincer.run.Run;
import org.pincer.text.Errand;
import org.pincer.text.InputException;
import org.pincer.text.SourceText;

/** Acts as a solver for AMPL, Pyomo or JuMP: reads STUB.nl and writes STUB.sol. */
final class AmplCommand {
  private final Arguments arguments;
  private final SolveCommand.Executor executor;
  private final PrintWriter out;

  AmplCommand(Arguments arguments, SolveCommand.Executor executor, PrintWriter out) {
    this.arguments = arguments;
    this.executor = executor;
    this.out = out;
  }

  /** The status is 0 whenever there is a .sol file, since callers read it only then. */
  int run() {
    arguments.refuse(
        "-AMPL", flag -> !flag.equals("-AMPL") && Flag.named(flag).options().isEmpty());
    List<String> words = arguments.files();
    if (words.isEmpty()) {
      throw new InputException("error: -AMPL takes a .nl file, as in: pincer STUB -AMPL");
    }
    String stub = stub(words.get(0));
    Path solution = Path.of(stub + ".sol");
    SourceText model = SourceText.read(Path.of(stub + ".nl"));
    removeStale(solution);

    List<String> options = new ArrayList<>(arguments.searchOptions());
    options.addAll(AmplOptions.parse(String.join(" ", words.subList(1, words.size()))));
    options.addAll(AmplOptions.parse(System.getenv().getOrDefault("pincer_options", "")));
    Header header = new Header(model);
    try (CtrlC ctrlC = new CtrlC()) {
      Answer answer = solve(model, header, options, ctrlC);
      String message = Help.version() + ": " + answer.message();
      if (header.objectives > 1) {
        message += "\nOnly the first of the " + header.objectives + " objectives counts.";
      }
      SolFile.write(solution, header, message, answer);
      out.print(message + "\n");
      out.flush();
    }
    return Main.SUCCESS;
  }

  private static String stub(String given) {
    return given.endsWith(".nl") && !new File(given + ".nl").isFile()
        ? given.substring(0, given.length() - ".nl".length())
        : given;
  }

  /** If this run fails, an earlier answer must not pass for its own. */
  private static void removeStale(Path solution) {
    try {
      if (Files.isRegularFile(solution)) {
        Files.delete(solution);
      }
    } catch (IOException e) {
      throw InputException.cannot("replace", solution, e);
    }
  }

  private Answer solve(SourceText model, Header header, List<String> options, CtrlC ctrlC) {
    Errand<Translation> loading = new Errand<>("pincer-reader", () -> Programs.translation(model));
    ctrlC.stops(loading::recall);
    if (!loading.await(Double.POSITIVE_INFINITY) && !loading.join(Job.LOADING_GRACE_SECONDS)) {
      return Answer.stoppedEarly();
    }
    Translation translation = loading.result();
    AnswerListener listener = new AnswerListener(header.objectives > 0);
    try {
      Heap.requireRoomFor(translation);
      Run run = executor.prepare(program(translation), options, null, listener);
      ctrlC.stops(() -> run.stop(Ending.STOPPED));
      return listener.answer(run.run());
    } catch (CancellationException e) {
      return Answer.stoppedEarly();
    } catch (InputException e) {
      return Answer.failure(String.valueOf(e.getMessage()));
    }
  }

  /**
   * With no objective, 0 is minimised. That ends at the first proved point, and finds one even on a
   * curve or a surface of solutions, where a search for all of them proves none.
   */
  private static SourceText program(Translation translation) {
    SourceText program = translation.program();
    if (translation.optimises()) {
      return program;
    }
    String clauses = program.text().substring(0, program.text().lastIndexOf("\nmain :-"));
    return SourceText.of(
        program.name(),
        clauses
            + "\nmain :- "
            + Objects.requireNonNull(translation.outline()).predicate()
            + "(model(Unknowns, Constraints, _)),\n"
            + "    solve_model(model(Unknowns, Constraints, [minimize(0)]), []).\n");
  }
}
