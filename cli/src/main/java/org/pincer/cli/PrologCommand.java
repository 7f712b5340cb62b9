package org.pincer.cli;

import java.io.BufferedReader;
import java.io.PrintWriter;
import java.io.Reader;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.cli.plot.PlotFiles;
import org.pincer.cli.report.Explainer;
import org.pincer.cli.toplevel.StandardInput;
import org.pincer.cli.toplevel.TopLevel;
import org.pincer.engine.problem.Problem;
import org.pincer.engine.search.Ending;
import org.pincer.engine.search.Search;
import org.pincer.engine.search.SearchListener;
import org.pincer.machine.core.Interruption;
import org.pincer.machine.core.Machine;
import org.pincer.machine.io.Stream;
import org.pincer.machine.io.Streams;
import org.pincer.machine.load.Loader;
import org.pincer.machine.load.Messages;
import org.pincer.machine.term.PrologError;
import org.pincer.prolog.plot.Plotter;
import org.pincer.prolog.solver.SearchHost;
import org.pincer.prolog.tuprolog.ClassicEngine;
import org.pincer.run.Programs;
import org.pincer.text.Errand;
import org.pincer.text.InputException;

/** Loads programs, and then runs a goal or the top level. */
final class PrologCommand implements SearchHost, TopLevel.Host, Explainer {
  /** A goal that has not heeded an interrupt by then is stuck in a read or a kernel. */
  private static final double STUCK_SECONDS = 0.25;

  private final Arguments arguments;
  private final Deadline deadline;
  private final PrintWriter out;
  private final PrintWriter err;
  private final Streams streams;
  private final Machine machine;
  private final boolean ownsProcess;
  private final boolean interactive;
  private volatile @Nullable Search lastSearch;
  private volatile @Nullable Problem lastProblem;

  PrologCommand(Arguments arguments, Reader in, PrintWriter out, PrintWriter err) {
    for (String flag : List.of("--explain", "--aliases", "--certificate", "--trajectory")) {
      if (arguments.has(flag)) {
        throw new InputException(
            "error: " + flag + " goes with a model: pincer solve MODEL " + flag);
      }
    }
    this.arguments = arguments;
    this.out = out;
    this.err = err;
    ownsProcess = in instanceof StandardInput;
    interactive = !arguments.has("-g") && in instanceof StandardInput own && own.isTerminal();
    double limit = arguments.timeLimit();
    deadline = new Deadline(interactive ? Double.POSITIVE_INFINITY : limit);
    streams = new Streams(new BufferedReader(in), out, err);
    machine = Programs.newMachine(streams);
    machine.provide(SearchHost.class, this);
    machine.provide(Plotter.class, new PlotFiles());
    if (arguments.wantsClassicEngine()) {
      ClassicEngine.install(machine);
    }
  }

  @Override
  public Search search() {
    Search search = new Search(newReport(), null);
    lastSearch = search;
    return search;
  }

  @Override
  public SearchListener newReport() {
    // One report at a time: a goal may have caught the error that left the last one open.
    finishSearch();
    return arguments.listener(out, err, this);
  }

  @Override
  public void prepared(Problem problem) {
    lastProblem = problem;
  }

  @Override
  public @Nullable Problem problem() {
    return lastProblem;
  }

  @Override
  public List<String> options() {
    return arguments.searchOptions();
  }

  @Override
  public double secondsLeft() {
    return deadline.secondsLeft();
  }

  @Override
  public boolean isOutOfTime() {
    return deadline.hasPassed();
  }

  @Override
  public void queryEnded() {
    finishSearch();
  }

  int run() {
    try (CtrlC ctrlC = ownsProcess && !interactive ? new CtrlC() : null) {
      int status;
      boolean flushed;
      try {
        status = interactive ? runGoals() : supervise(ctrlC);
      } finally {
        flushed = flushStreams();
      }
      return flushed ? status : Main.BAD_INPUT;
    }
  }

  /**
   * Runs the goals on another thread. At the time limit their searches stop by themselves. After
   * the grace, or on Ctrl-C, the goal is interrupted, and if it is stuck it is left behind.
   */
  private int supervise(@Nullable CtrlC ctrlC) {
    Errand<Integer> goals = new Errand<>("pincer-goal", this::runGoals);
    if (ctrlC != null) {
      ctrlC.stops(goals::recall);
    }
    boolean inTime = goals.await(deadline.secondsLeft()) && !deadline.hasPassed();
    if (inTime) {
      return goals.result();
    }
    if (!goals.await(deadline.graceSeconds())) {
      Search search = lastSearch;
      if (search != null) {
        search.cancel(Ending.STOPPED);
      }
      machine.interrupt(true);
    }
    int status = goals.join(STUCK_SECONDS) ? goals.result() : Main.INCOMPLETE;
    finishSearch();
    streams.report(
        deadline.hasPassed()
            ? "The goal was cut short: it reached the time limit."
            : "interrupted");
    return status == Main.BAD_INPUT ? status : Main.INCOMPLETE;
  }

  private int runGoals() {
    Loader loader = machine.service(Loader.class);
    try {
      for (String file : arguments.files()) {
        loader.consult(file);
      }
      if (arguments.has("-g") && !loader.errors().isEmpty()) {
        return Main.BAD_INPUT;
      }
      TopLevel topLevel = new TopLevel(machine, this);
      if (interactive) {
        topLevel.runInteractive();
        return Main.SUCCESS;
      }
      int status =
          exitStatus(
              arguments.has("-g")
                  ? topLevel.runGoal(arguments.value("-g"), arguments.has("--all"))
                  : topLevel.runPiped());
      if (!loader.errors().isEmpty()) {
        return Main.BAD_INPUT;
      }
      return !finishSearch() && status == Main.SUCCESS ? Main.INCOMPLETE : status;
    } catch (Interruption e) {
      return e.halts ? e.status : Main.INCOMPLETE;
    } catch (PrologError e) {
      throw new InputException(Messages.describe(machine, e.ball()));
    } finally {
      finishSearch();
    }
  }

  private static int exitStatus(TopLevel.Verdict verdict) {
    return switch (verdict) {
      case SUCCEEDED -> Main.SUCCESS;
      case FAILED -> Main.GOAL_FAILED;
      case ERROR -> Main.BAD_INPUT;
    };
  }

  /** Has the last search report what is known, and tells whether it missed nothing. */
  private boolean finishSearch() {
    Search search = lastSearch;
    return search == null || !search.isOpen() || search.finish().isComplete();
  }

  /** Flushes what the program left open, and tells whether all of it could be written. */
  private boolean flushStreams() {
    boolean written = true;
    for (Stream stream : List.copyOf(streams.open)) {
      try {
        stream.flush();
      } catch (PrologError e) {
        String reason = Messages.describe(machine, e.ball());
        streams.report("error: cannot write " + stream.name + ": " + reason);
        written = false;
      }
    }
    return written;
  }
}
