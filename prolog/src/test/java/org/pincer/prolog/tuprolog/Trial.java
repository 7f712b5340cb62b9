package org.pincer.prolog.tuprolog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.pincer.prolog.tuprolog.PrologText.goal;

import it.unibo.tuprolog.core.Atom;
import it.unibo.tuprolog.core.Clause;
import it.unibo.tuprolog.solve.MutableSolver;
import it.unibo.tuprolog.solve.Signature;
import it.unibo.tuprolog.solve.Solution;
import it.unibo.tuprolog.solve.Solver;
import it.unibo.tuprolog.solve.SolverBuilder;
import it.unibo.tuprolog.solve.SolverFactory;
import it.unibo.tuprolog.solve.channel.OutputChannel;
import it.unibo.tuprolog.solve.classic.ClassicSolverFactory;
import it.unibo.tuprolog.solve.library.Library;
import it.unibo.tuprolog.solve.library.Runtime;
import it.unibo.tuprolog.solve.primitive.Primitive;
import it.unibo.tuprolog.solve.sideffects.SideEffect;
import it.unibo.tuprolog.theory.Theory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import kotlin.Unit;
import kotlin.sequences.SequencesKt;

/** A solver, and a record of what was seen of it, to compare with that of 2p-kt's own solver. */
final class Trial {
  private static final long TIMEOUT_MILLIS = 60_000;

  final SolverFactory factory;
  final MutableSolver solver;
  final List<String> seen = new ArrayList<>();

  Trial(SolverFactory factory, boolean builtins) {
    this.factory = factory;
    SolverBuilder builder = builder();
    solver = (builtins ? builder : builder.noBuiltins()).buildMutable();
  }

  /** With builtins, the two differ on purpose in the default for unknown predicates. */
  static void assertAsStock(Consumer<Trial> steps) {
    assertAsStock(
        true,
        trial -> {
          trial.solver.setFlag("unknown", Atom.of("error"));
          steps.accept(trial);
        });
  }

  static void assertAsStock(boolean builtins, Consumer<Trial> steps) {
    Trial stock = new Trial(ClassicSolverFactory.INSTANCE, builtins);
    Trial pincer = new Trial(new PincerSolverFactory(), builtins);
    steps.accept(stock);
    steps.accept(pincer);
    assertFalse(stock.seen.isEmpty());
    assertEquals(stock.seen, pincer.seen);
  }

  SolverBuilder builder() {
    return factory
        .newBuilder()
        .warnings(
            OutputChannel.of(
                warning -> {
                  see(warning.getClass().getSimpleName());
                  return Unit.INSTANCE;
                }));
  }

  Solver copy(Runtime libraries, Theory staticKb) {
    return solver.copy(
        solver.getUnificator(),
        libraries,
        solver.getFlags(),
        staticKb,
        solver.getDynamicKb(),
        solver.getStandardInput(),
        solver.getStandardOutput(),
        solver.getStandardError(),
        solver.getWarnings());
  }

  /** Leaves out the numbers that tell variables of one name apart. */
  void see(Object... things) {
    for (Object thing : things) {
      seen.add(String.valueOf(thing).replaceAll("_\\d+", ""));
    }
  }

  void ask(String... queries) {
    ask(solver, queries);
  }

  /** Records the answers and the class of an error. */
  void ask(Solver asked, String... queries) {
    for (String query : queries) {
      see("?- " + query);
      for (Solution solution : asked.solveList(goal(query), TIMEOUT_MILLIS)) {
        if (solution.isYes()) {
          see(solution.getSolvedQuery());
        } else if (solution.isHalt()) {
          see(solution.getException().getClass().getSimpleName());
        }
      }
    }
  }

  void seeTheories(Solver asked) {
    seeClauses(asked.getStaticKb());
    seeClauses(asked.getDynamicKb());
  }

  void seeClauses(Iterable<Clause> clauses) {
    see("clauses");
    clauses.forEach(this::see);
  }

  static Library library(String alias, String name, int arity, Primitive primitive) {
    return Library.of(alias, Map.of(new Signature(name, arity, false), primitive));
  }

  /** Succeeds once, with side effects. */
  static Primitive acting(SideEffect... effects) {
    return request -> SequencesKt.sequenceOf(request.replyWith(true, null, effects));
  }

  /** Unifies its first argument with an atom. */
  static Primitive giving(String atom) {
    return request ->
        SequencesKt.sequenceOf(
            request.replyWith(
                request.getUnificator().mgu(request.getArguments().get(0), Atom.of(atom)), null));
  }
}
