package org.pincer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.pincer.checker.Statement;
import org.pincer.engine.search.BoxKind;
import org.pincer.engine.search.Ending;
import org.pincer.engine.search.Outcome;
import org.pincer.engine.search.Plan;
import org.pincer.engine.search.SearchListener;
import org.pincer.machine.core.Machine;
import org.pincer.machine.core.Query;
import org.pincer.machine.io.Streams;
import org.pincer.machine.load.Loader;
import org.pincer.machine.load.Messages;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.PrologError;
import org.pincer.model.Translation;
import org.pincer.prolog.solver.SearchHost;
import org.pincer.run.Job;
import org.pincer.run.Programs;
import org.pincer.text.InputException;
import org.pincer.text.SourceText;

/** A Prolog error in a solver reaches the user, and loses no box. */
@Timeout(120)
class SolverErrorTest {
  /** Every point with whole coordinates is a root. The time limit only guards against a hang. */
  private static SourceText endless(String options) {
    return SourceText.of(
        "model",
        "main :- solve_model(model([real(x, X, [0.5,1.0e8]), real(y, Y, [0.5,1.0e8])],"
            + " [sin(pi*X) = 0, sin(pi*Y) = 0], []), [max_boxes(inf), time_limit(60), "
            + options
            + "]).");
  }

  /** Raises an error in the first thread to report a root that did not open the search. */
  private static final class Trap implements SearchListener {
    private final PrologError error;
    private final List<Ending> endings = new ArrayList<>();
    private Thread opener;
    private boolean sprung;
    private boolean coversFarRoot;

    Trap(PrologError error) {
      this.error = error;
    }

    @Override
    public void started(Plan plan) {
      opener = Thread.currentThread();
    }

    @Override
    public void found(BoxKind kind, org.pincer.engine.search.Box box) {
      coversFarRoot |= box.contains(new org.pincer.engine.search.Box(7e7, 7e7, 7e7, 7e7));
      if (!sprung && !Thread.currentThread().equals(opener)) {
        sprung = true;
        throw error;
      }
    }

    @Override
    public void finished(Outcome outcome) {
      endings.add(outcome.ending());
    }

    void assertFinished(Ending ending) {
      assertEquals(List.of(ending), endings);
      assertTrue(coversFarRoot);
    }
  }

  @Test
  void theApiThrowsTheErrorAfterThePendingBoxes() {
    Translation model = new Translation(endless("prune(throw(oops))"), List.of("x", "y"), false);
    try (Search search = new Search(model, new Certificates(Statement::new), List.of())) {
      Box first = search.iterator().next();
      assertEquals(Box.Kind.PENDING, first.kind());
      assertTrue(first.get("x").contains(7e7));
      String message = assertThrows(ModelException.class, search::result).getMessage();
      assertEquals("model: error: uncaught exception: oops", message);
    }
  }

  @Test
  void aHelpersErrorIsTheErrorOfTheJob() {
    Trap trap = new Trap(new PrologError(new Atom("oops")));
    try (Job job = new Job(endless("threads(2)"), List.of(), null, trap)) {
      String message = assertThrows(InputException.class, job::run).getMessage();
      assertEquals("model: error: uncaught exception: oops", message);
    }
    trap.assertFinished(Ending.STOPPED);
  }

  @Test
  void aHelpersLackOfMemoryIsALimit() {
    Trap trap = new Trap(PrologError.simple("resource_error", "memory"));
    try (Job job = new Job(endless("threads(2)"), List.of(), null, trap)) {
      assertEquals(Ending.MEMORY_LIMIT, job.run().ending());
    }
    trap.assertFinished(Ending.MEMORY_LIMIT);
  }

  @Test
  void aHelpersErrorIsThrownInTheGoalThatSearches() {
    Trap trap = new Trap(new PrologError(new Atom("oops")));
    Machine machine = Programs.newMachine(Streams.silent());
    machine.provide(SearchHost.class, () -> new org.pincer.engine.search.Search(trap, null));
    machine.service(Loader.class).consult(endless("threads(2)"), "model");
    Query.Uncaught error = assertThrows(Query.Uncaught.class, () -> machine.once(new Atom("main")));
    assertEquals("uncaught exception: oops", Messages.describe(machine, error));
    trap.assertFinished(Ending.STOPPED);
  }
}
