package org.pincer.prolog.solver;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pincer.checker.Statement;
import org.pincer.engine.problem.Problem;
import org.pincer.engine.search.Box;
import org.pincer.engine.search.BoxKind;
import org.pincer.engine.search.Closing;
import org.pincer.engine.search.Ending;
import org.pincer.engine.search.Finding;
import org.pincer.engine.search.Outcome;
import org.pincer.engine.search.Plan;
import org.pincer.engine.search.Search;
import org.pincer.engine.search.SearchListener;
import org.pincer.machine.core.Interruption;
import org.pincer.machine.core.Library;
import org.pincer.machine.core.Machine;
import org.pincer.machine.core.Pattern;
import org.pincer.machine.core.Query;
import org.pincer.machine.io.Streams;
import org.pincer.machine.load.Messages;
import org.pincer.machine.syntax.TermWriter;
import org.pincer.machine.term.Handle;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.prolog.clp.Intervals;
import org.pincer.prover.Certification;
import org.pincer.prover.statement.PostedStatement;
import org.pincer.prover.statement.Unfinished;
import org.pincer.text.DeepStack;
import org.pincer.text.InputException;

/** A search as Prolog sees it: its results go to a host or wait as answers, and it may get help. */
final class Session implements SearchListener {
  final Search search;
  final ArrayDeque<Finding> answers = new ArrayDeque<>();
  private final List<Machine> helpers = new ArrayList<>();
  private final @Nullable SearchHost host;
  private volatile @Nullable RuntimeException helperError;
  private @Nullable Outcome certified;

  Session(@Nullable SearchHost host) {
    this.host = host;
    search = host == null ? new Search(this, null) : host.search();
  }

  @Override
  public void started(Plan plan) {}

  @Override
  public void found(BoxKind kind, Box box) {
    answers.add(new Finding(kind, box));
  }

  @Override
  public void finished(Outcome outcome) {}

  /** Opens the search on the system's present box. Names are Name or hidden(Name). */
  void open(Machine machine, ConstraintSystem system, List<Term> names, Term options) {
    Map<String, Term> settings = new LinkedHashMap<>();
    Map<String, String> description = new LinkedHashMap<>();
    for (Term option : Terms.items(options)) {
      if (option instanceof Struct named
          && settings.putIfAbsent(named.name, named.arg(0)) == null) {
        description.put(
            named.name,
            new TermWriter(machine.operators(), false).atMost(200).text(named.args[0], 999));
      }
    }
    Problem problem = system.problem;
    List<Plan.Unknown> unknowns = new ArrayList<>();
    for (int i = 0; i < problem.unknowns(); i++) {
      Term name = i < names.size() ? names.get(i) : null;
      boolean hidden = name == null || name instanceof Struct;
      String text =
          name == null
              ? "_" + (i + 1)
              : Terms.atom(name instanceof Struct inner ? inner.args[0] : name);
      unknowns.add(
          new Plan.Unknown(
              text, problem.integer[i], hidden, i >= problem.unknowns() - system.lifted));
    }
    SearchHost timer = machine.find(SearchHost.class);
    double secondsLeft = timer == null ? Double.POSITIVE_INFINITY : timer.secondsLeft();
    Plan plan =
        new Plan(
            unknowns,
            SearchBuiltins.reported(system, system.box.peek()),
            Plan.Goal.valueOf(description.getOrDefault("goal", "").toUpperCase(Locale.ROOT)),
            "true".equals(description.get("isolated")),
            number(settings, "precision"),
            "true".equals(description.get("scaled")),
            (long) number(settings, "max_boxes"),
            (long) number(settings, "max_unproved"),
            number(settings, "gap"),
            Math.min(secondsLeft, number(settings, "time_limit")),
            description,
            new Closing(
                number(settings, "relative_gap"),
                number(settings, "resolution"),
                settings.containsKey("border") ? number(settings, "border") : 0));
    double threads = number(settings, "threads");
    int count =
        threads < Double.POSITIVE_INFINITY
            ? (int) threads
            : Runtime.getRuntime().availableProcessors();
    Pattern help =
        count > 1
            ? new Pattern(new Struct("help_search", new Handle(problem), new Handle(this), options))
            : null;
    boolean reference = Intervals.store(machine).arithmetic().usesReference();
    machine.onInterrupt(() -> search.stop(Ending.STOPPED));
    if (host != null) {
      host.prepared(problem);
    }
    search.open(
        plan,
        !system.box.narrowToBounds(),
        () -> {
          try {
            for (int i = 1; i < count && help != null; i++) {
              startHelper(machine.library(), help, reference);
            }
          } catch (OutOfMemoryError e) {
            // The system gives no more threads, so the search goes on with those it has.
          }
        });
  }

  /** A number, with infinity for inf or all. */
  private static double number(Map<String, Term> settings, String name) {
    Term value = settings.get(name);
    return value != null && Terms.isNumber(value) ? Terms.number(value) : Double.POSITIVE_INFINITY;
  }

  private void startHelper(Library library, Pattern goal, boolean reference) {
    Machine helper = library.start(Streams.silent());
    Intervals.store(helper).arithmetic().useReference(reference);
    synchronized (helpers) {
      helpers.add(helper);
    }
    Thread thread = DeepStack.start("pincer-solver", () -> help(helper, goal));
    if (host != null) {
      host.helpedBy(helper, thread);
    }
  }

  private void help(Machine helper, Pattern goal) {
    try {
      if (!helper.once(goal.instance(helper))) {
        fail(helper, PrologError.simple("system_error", "solver_failed"));
      }
    } catch (Interruption e) {
      search.stop(Ending.STOPPED);
    } catch (Query.Uncaught e) {
      if (Messages.isShortage(helper, e)) {
        search.stop(Ending.MEMORY_LIMIT);
      } else {
        fail(helper, e);
      }
    } catch (OutOfMemoryError | StackOverflowError e) {
      search.stop(Ending.MEMORY_LIMIT);
    } catch (RuntimeException e) {
      fail(helper, e);
    } finally {
      // Its box stays pending, and nobody must wait for it.
      search.stop(Ending.STOPPED);
    }
  }

  private void fail(Machine helper, RuntimeException error) {
    helperError = error;
    if (host != null) {
      host.helperFailed(helper, error);
    }
  }

  /** Reports the rest of the search. Then a helper's error is thrown, as if it had struck here. */
  Outcome finish() {
    Outcome outcome = search.finish();
    synchronized (helpers) {
      for (Machine helper : helpers) {
        helper.interrupt(true);
      }
    }
    RuntimeException error = helperError;
    if (error != null) {
      throw error;
    }
    return certified != null ? certified : outcome;
  }

  /** Writes the certificate of the answers, which all must be waiting, and takes its bounds. */
  void certify(Machine machine, Problem problem, String file) {
    Outcome outcome = finish();
    try {
      Path path = Path.of(file);
      Certification.requireWritable(path);
      Statement statement = PostedStatement.of(problem, outcome.plan());
      Certification certification =
          new Certification(statement, List.copyOf(answers), outcome, path, machine::isInterrupted);
      Certifier.run(machine.library(), certification);
      answers.clear();
      answers.addAll(certification.findings());
      certified = certification.outcome();
    } catch (Unfinished | InputException | InvalidPathException e) {
      machine.stopIfInterrupted();
      throw PrologError.simple("no_certificate", String.valueOf(e.getMessage()));
    }
  }

  /** Hands the waiting answers to a host that makes reports. */
  void reportTo(@Nullable SearchHost reporter, Problem problem) {
    SearchListener report = reporter == null ? null : reporter.newReport();
    if (reporter != null && report != null) {
      reporter.prepared(problem);
      report.started(finish().plan());
      for (Finding answer = answers.poll(); answer != null; answer = answers.poll()) {
        report.found(answer.kind(), answer.box());
      }
      report.finished(finish());
    }
  }
}
