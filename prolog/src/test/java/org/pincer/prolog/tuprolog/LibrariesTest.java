package org.pincer.prolog.tuprolog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pincer.prolog.tuprolog.PrologText.goal;
import static org.pincer.prolog.tuprolog.PrologText.theory;
import static org.pincer.prolog.tuprolog.Trial.acting;
import static org.pincer.prolog.tuprolog.Trial.assertAsStock;
import static org.pincer.prolog.tuprolog.Trial.giving;
import static org.pincer.prolog.tuprolog.Trial.library;

import it.unibo.tuprolog.core.Atom;
import it.unibo.tuprolog.core.Struct;
import it.unibo.tuprolog.core.Var;
import it.unibo.tuprolog.core.operators.Operator;
import it.unibo.tuprolog.core.operators.OperatorSet;
import it.unibo.tuprolog.core.operators.Specifier;
import it.unibo.tuprolog.solve.MutableSolver;
import it.unibo.tuprolog.solve.Signature;
import it.unibo.tuprolog.solve.channel.InputChannel;
import it.unibo.tuprolog.solve.channel.OutputChannel;
import it.unibo.tuprolog.solve.classic.ClassicSolverFactory;
import it.unibo.tuprolog.solve.exception.LogicError;
import it.unibo.tuprolog.solve.exception.ResolutionException;
import it.unibo.tuprolog.solve.exception.TimeOutException;
import it.unibo.tuprolog.solve.exception.error.ExistenceError;
import it.unibo.tuprolog.solve.exception.error.SystemError;
import it.unibo.tuprolog.solve.library.Library;
import it.unibo.tuprolog.solve.library.Runtime;
import it.unibo.tuprolog.solve.primitive.Primitive;
import it.unibo.tuprolog.solve.sideffects.SideEffect;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kotlin.Unit;
import kotlin.sequences.SequencesKt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Libraries, flags, data, channels and errors, against 2p-kt's own solver. */
class LibrariesTest {
  private final Trial own = new Trial(new PincerSolverFactory(), true);

  @Test
  void theLastPrimitiveHidesEverythingElse() {
    assertAsStock(
        trial -> {
          trial.solver.loadStaticKb(theory("v(clause). w(X) :- v(X). say(X) :- write(X)."));
          trial.solver.loadLibrary(library("m.one", "v", 1, giving("one")));
          trial.solver.loadLibrary(library("m.two", "v", 1, giving("two")));
          trial.solver.loadLibrary(library("quiet", "write", 1, giving("mine")));
          trial.solver.assertA(goal("v(asserted)"));
          trial.ask("v(X)", "w(X)", "'m.one.v'(X)", "say(X)", "assertz(v(x))");
          trial.ask(trial.solver.clone(), "v(X)", "say(X)");
          trial.see(trial.solver.solveList(goal("v(X)")).size());
          trial.solver.setRuntime(Runtime.of(trial.factory.getDefaultBuiltins()));
          trial.ask("w(X)", "say('')", "'m.one.v'(X)");
        });
  }

  @Test
  void theBuilderLoadsTheBuiltinsLast() {
    assertAsStock(
        trial -> {
          Runtime mine =
              Runtime.of(
                  library("a", "atom", 1, giving("a")), library("b", "open", 3, giving("b")));
          trial.ask(trial.builder().runtime(mine).build(), "atom(X)", "open(X, read, s)");
        });
  }

  @Test
  void whatIsCompiledInLineCannotBeReplaced() {
    assertThrows(
        LogicError.class, () -> own.solver.loadLibrary(library("a", "atom", 1, giving("a"))));
  }

  @Test
  void operatorsGoWithTheirLibrary() {
    OperatorSet operators =
        new OperatorSet(
            new Operator("likes", Specifier.XFX, 700), new Operator("mod", Specifier.YFX, 100));
    assertAsStock(
        trial -> {
          trial.solver.loadLibrary(Library.of("ops", Map.of(), List.of(), operators));
          trial.ask("current_op(P, T, likes)");
          trial.solver.setRuntime(Runtime.of(trial.factory.getDefaultBuiltins()));
          trial.ask("current_op(P, T, likes)", "current_op(P, T, mod)");
        });
  }

  @Test
  void everyBuiltinOfTheStockSolverExists() {
    Library stock = ClassicSolverFactory.INSTANCE.getDefaultBuiltins();
    List<Signature> all = new ArrayList<>(stock.getPrimitives().keySet());
    all.addAll(SequencesKt.toList(stock.getRulesSignatures()));
    for (Signature signature : all) {
      Struct head = Struct.template(signature.getName(), signature.getArity());
      Struct defined = Struct.of("predicate_property", head, Atom.of("defined"));
      assertTrue(own.solver.solveOnce(defined).isYes(), signature::toString);
      assertTrue(own.solver.getLibraries().contains(signature), signature::toString);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "natural(3)",
        "natural(X), X > 1, !",
        "natural(a)",
        "sleep(1)",
        "sleep(a)",
        "ensure_executable(a)",
        "ensure_executable(1)",
        "set_flag(mine, 1), current_flag(mine, X), current_prolog_flag(mine, Y)",
        "set_flag(unknown, fail), zork",
        "set_flag(unknown, perhaps)",
        "set_flag(max_arity, 1)",
        "current_flag(track_variables, X)",
        "zork",
        "set_durable(k, 1), set_ephemeral(k, 2), get_durable(k, X), get_ephemeral(k, Y)",
        "set_durable(k, 1), fail ; get_durable(k, X)",
        "set_ephemeral(k, 1), fail ; get_ephemeral(k, X)",
        "set_ephemeral(k, 1), between(1, 2, N), get_ephemeral(k, X)"
      })
  void aGoalHasTheSameAnswers(String query) {
    assertAsStock(trial -> trial.ask(query));
  }

  @Test
  void aProgramMayDefineTheBuiltinsThatOnlyTuPrologHas() {
    own.solver.loadStaticKb(theory("natural(zero)."));
    assertTrue(own.solver.solveOnce(goal("natural(zero), \\+ natural(0)")).isYes());
    assertTrue(own.solver.solveOnce(goal("assertz(sleep(well)), sleep(well)")).isYes());
  }

  @Test
  void sleepEndsAtATimeout() {
    assertInstanceOf(
        TimeOutException.class, own.solver.solveOnce(goal("sleep(1000000000)"), 1).getException());
  }

  @Test
  void onlyPersistentDataOutliveTheirQuery() {
    assertAsStock(
        trial -> {
          trial.ask("set_persistent(k, 1), set_durable(k, 2), set_ephemeral(k, 3)");
          trial.ask("get_persistent(k, X)", "get_durable(k, X)", "get_ephemeral(k, X)");
          trial.ask(trial.solver.clone(), "get_persistent(k, X)");
        });
  }

  @Test
  void sideEffectsClearAndResetFlags() {
    assertAsStock(
        trial -> {
          trial.solver.setFlag("a", Atom.of("on"));
          trial.solver.setFlag("b", Atom.of("on"));
          trial.solver.loadLibrary(
              library("a", "clear", 0, acting(new SideEffect.ClearFlags("a"))));
          trial.solver.loadLibrary(
              library(
                  "b", "reset", 0, acting(new SideEffect.ResetFlags(Map.of("c", Atom.of("on"))))));
          trial.ask("clear", "current_flag(X, on), X @< d", "reset", "current_flag(X, on)");
        });
  }

  @Test
  void anErrorOfAPrimitiveComesBackWhole() {
    RuntimeException cause = new IllegalStateException("broken");
    Primitive broken =
        request -> {
          throw SystemError.forUncaughtException(request.getContext(), cause);
        };
    assertAsStock(
        trial -> {
          trial.solver.loadLibrary(library("a", "broken", 0, broken));
          ResolutionException error = trial.solver.solveOnce(goal("broken")).getException();
          trial.see(error.getMessage(), error.getCause());
        });
  }

  @Test
  void anUnknownPredicateIsNamedInItsError() {
    assertAsStock(
        trial -> {
          ExistenceError error =
              (ExistenceError) trial.solver.solveOnce(goal("zork(1)")).getException();
          trial.see(error.getExpectedObject(), error.getCulprit(), error.getType());
        });
  }

  @Test
  void theTermsOfAQueryKeepTheirTags() {
    Var x = Var.of("X");
    Struct query = Struct.of("=", x, Atom.of("a").replaceTags(Map.of("k", 1)));
    assertAsStock(trial -> trial.see(trial.solver.solveOnce(query).valueOf(x).getTags()));
  }

  @Test
  void aNamedChannelIsAStream() {
    StringBuilder log = new StringBuilder();
    OutputChannel<String> channel =
        OutputChannel.of(
            text -> {
              log.append(text);
              return Unit.INSTANCE;
            });
    MutableSolver solver =
        own.builder()
            .output("log", channel)
            .standardOutput(channel)
            .input("data", InputChannel.of("a. b."))
            .buildMutable();
    solver.loadLibrary(library("a", "shut", 0, acting(new SideEffect.CloseOutputChannels("log"))));
    solver.solveOnce(goal("read(data, X), write(log, X), read(data, Y), write(stdout, Y), shut"));
    assertEquals("ab", log.toString());
    assertInstanceOf(ExistenceError.class, solver.solveOnce(goal("nl(log)")).getException());
  }

  @Test
  void aNewInputChannelIsReadAtOnce() {
    own.solver.setStandardInput(InputChannel.of("a. b."));
    assertTrue(own.solver.solveOnce(goal("read(a)")).isYes());
    own.solver.setStandardInput(InputChannel.of("c."));
    assertTrue(own.solver.solveOnce(goal("read(c)")).isYes());
  }
}
