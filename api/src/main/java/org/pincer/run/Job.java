package org.pincer.run;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.search.Ending;
import org.pincer.engine.search.Outcome;
import org.pincer.engine.search.Progress;
import org.pincer.engine.search.Search;
import org.pincer.engine.search.SearchListener;
import org.pincer.engine.search.Snapshot;
import org.pincer.prolog.io.Streams;
import org.pincer.prolog.library.Loader;
import org.pincer.prolog.library.Messages;
import org.pincer.prolog.machine.Interruption;
import org.pincer.prolog.machine.Machine;
import org.pincer.prolog.machine.Query;
import org.pincer.prolog.solver.SearchHost;
import org.pincer.prolog.term.Atom;
import org.pincer.text.DeepStack;
import org.pincer.text.InputException;
import org.pincer.text.SourceText;

/** One run of a translated model. It stops promptly, even in the middle of a long contraction. */
public final class Job implements Run, SearchHost, AutoCloseable {
  private record Worker(Machine machine, Thread thread) {}

  private final List<Worker> workers = new ArrayList<>();
  private final SourceText program;
  private final List<String> options;
  private final Search search;
  private final Machine machine = Programs.newMachine(Streams.silent());
  private volatile @Nullable RuntimeException failure;

  /**
   * Prepares a run.
   *
   * @param program Prolog whose main/0 calls solve_model/2
   * @param options Prolog terms, which take the place of the model's options
   * @param start where to go on from, if not the beginning
   */
  public Job(
      SourceText program, List<String> options, @Nullable Snapshot start, SearchListener listener) {
    this.program = program;
    this.options = List.copyOf(options);
    search = new Search(listener, start);
    machine.provide(SearchHost.class, this);
  }

  @Override
  public Search search() {
    return search;
  }

  @Override
  public List<String> options() {
    return options;
  }

  @Override
  public void stop(Ending reason) {
    search.stop(reason);
  }

  @Override
  public Progress progress() {
    return search.progress();
  }

  @Override
  public @Nullable Snapshot snapshot() {
    return search.snapshotIfOpen();
  }

  @Override
  public Outcome run() {
    Thread solver = DeepStack.start("pincer-solver", this::solve);
    helpedBy(machine, solver);
    if (search.awaitOpen(solver)) {
      search.awaitStop();
    }
    machine.interrupt(true);
    RuntimeException failed = failure;
    if (failed != null || !search.isOpen()) {
      throw failed != null
          ? failed
          : new InputException(program.name() + ": main/0 solved no model");
    }
    return search.finish();
  }

  @Override
  public synchronized void helpedBy(Machine helper, Thread thread) {
    workers.add(new Worker(helper, thread));
  }

  /** After {@link #run}, waits until every thread of the search has ended. */
  @Override
  public void close() {
    // A stopped search calls for no more help, so the list is whole.
    search.stop(Ending.STOPPED);
    List<Worker> all;
    synchronized (this) {
      all = List.copyOf(workers);
    }
    all.forEach(worker -> worker.machine.interrupt(true));
    all.forEach(worker -> DeepStack.join(worker.thread));
  }

  private void solve() {
    try {
      Loader loader = machine.service(Loader.class);
      loader.consult(program, program.name());
      if (!loader.errors().isEmpty()) {
        throw new InputException(String.join("\n", loader.errors()));
      }
      machine.once(new Atom("main"));
    } catch (Query.Uncaught e) {
      String message = Messages.describe(machine, e);
      if (search.isOpen() && message.startsWith("out of resources")) {
        search.stop(Ending.MEMORY_LIMIT);
      } else {
        failure = new InputException(program.name() + ": error: " + message);
      }
    } catch (Interruption e) {
      search.stop(Ending.STOPPED);
    } catch (RuntimeException e) {
      failure = e;
    } finally {
      search.stop(Ending.STOPPED);
    }
  }
}
