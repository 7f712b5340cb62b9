package org.pincer.prolog.tuprolog;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pincer.prolog.tuprolog.PrologText.goal;
import static org.pincer.prolog.tuprolog.PrologText.theory;
import static org.pincer.prolog.tuprolog.Trial.acting;
import static org.pincer.prolog.tuprolog.Trial.assertAsStock;
import static org.pincer.prolog.tuprolog.Trial.giving;
import static org.pincer.prolog.tuprolog.Trial.library;

import it.unibo.tuprolog.core.Atom;
import it.unibo.tuprolog.core.operators.Operator;
import it.unibo.tuprolog.core.operators.Specifier;
import it.unibo.tuprolog.solve.MutableSolver;
import it.unibo.tuprolog.solve.Solution;
import it.unibo.tuprolog.solve.Solver;
import it.unibo.tuprolog.solve.SolverFactory;
import it.unibo.tuprolog.solve.exception.TimeOutException;
import it.unibo.tuprolog.solve.library.Runtime;
import it.unibo.tuprolog.solve.primitive.Primitive;
import it.unibo.tuprolog.solve.sideffects.SideEffect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import kotlin.sequences.SequencesKt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Without builtins, a program reaches only its own clauses and the embedder's libraries. */
class NoBuiltinsTest {
  private static final String PROGRAM =
      """
      p(1). p(2). p(3).
      first(X) :- p(X), !.
      first(none).
      pair(X, Y) :- p(X), first(Y), true.
      run(G) :- G.
      app([], L, L).
      app([H|T], L, [H|R]) :- app(T, L, R).
      """;

  private static final Primitive SUB_SOLVER =
      request ->
          SequencesKt.map(
              request.solve(request.getArguments().get(0).castToStruct(), 60_000),
              solution -> request.replyWith(solution, null));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "true",
        "fail",
        "false",
        "p(X), !",
        "first(X)",
        "pair(X, Y)",
        "app(X, Y, [a,b])",
        "p(4)",
        "run(p(X))",
        "run((p(X), p(X)))",
        "run(atom(a))",
        "X = 1",
        "X is 1",
        "1 < 2",
        "atom(a)",
        "p(X) ; true",
        "p(X) -> true",
        "\\+ fail",
        "call(true)",
        "once(true)",
        "halt",
        "halt(1)",
        "catch(true, _, true)",
        "throw(a)",
        "findall(X, p(X), L)",
        "user:p(X)",
        "{X = 1}",
        "member(X, [a])",
        "assertz(q)",
        "natural(1)",
        "function_def(X, Y)",
        "'$bare_step'(p(X), Y)",
        "'$primitive'(a, b)",
        "'$now'(X)",
        "use_module(library(lists))",
        "[file]",
        "make"
      })
  void onlyConjunctionCutAndTruthRemain(String query) {
    assertAsStock(
        false,
        trial -> {
          trial.solver.loadStaticKb(theory(PROGRAM));
          trial.ask(query);
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"error", "fail", "warning"})
  void theFlagSaysWhatAnUnknownPredicateDoes(String value) {
    assertAsStock(
        false,
        trial -> {
          trial.solver.setFlag("unknown", Atom.of(value));
          trial.ask("atom_length(ab, X)");
          trial.ask(trial.solver.clone(), "atom_length(ab, X)");
        });
  }

  @Test
  void everyNameIsFree() {
    assertAsStock(
        false,
        trial -> {
          trial.solver.loadStaticKb(theory("X = X. atom(mine). A ; _ :- A. _ ; B :- B. m:x."));
          trial.solver.assertZ(goal("open(a, b, c)"));
          trial.solver.loadLibrary(library("a", "is", 2, giving("primitive")));
          trial.ask("X = a", "atom(X)", "X = a ; X is 1", "open(X, Y, Z)", "X:Y");
          trial.ask(trial.solver.clone(), "atom(X)");
          trial.see(trial.solver.retract(goal("open(_, _, _)")).isSuccess());
          trial.seeTheories(trial.solver);
        });
  }

  @Test
  void declarationsNeedNoBuiltins() {
    assertAsStock(
        false,
        trial -> {
          trial.solver.loadStaticKb(
              theory(":- dynamic(p/1). :- op(700, xfx, likes). :- set_flag(unknown, fail). p(1)."));
          trial.ask("zork");
          trial.see(
              trial.solver.getOperators().contains(new Operator("likes", Specifier.XFX, 700)));
          trial.seeTheories(trial.solver);
        });
  }

  @Test
  void theBuiltinsComeAndGoWithTheirLibrary() {
    assertAsStock(
        false,
        trial -> {
          trial.solver.loadStaticKb(theory("size(N) :- atom_length(ab, N)."));
          trial.ask("size(N)");
          trial.solver.loadLibrary(trial.factory.getDefaultBuiltins());
          trial.ask("size(N)");
          trial.solver.setFlag("unknown", Atom.of("fail"));
          trial.ask(trial.copy(Runtime.empty(), trial.solver.getStaticKb()), "size(N)");
          trial.solver.loadLibrary(
              library("a", "drop", 0, acting(new SideEffect.ResetRuntime(Runtime.empty()))));
          trial.ask("drop", "size(N)");
        });
  }

  @Test
  void aFactoryAddsTheBuiltinsOnlyWhenAsked() {
    assertAsStock(
        false,
        trial -> {
          Solver s = trial.solver;
          SolverFactory f = trial.factory;
          trial.ask(
              f.solverOf(
                  s.getUnificator(),
                  f.getDefaultRuntime(),
                  f.getDefaultFlags(),
                  s.getStaticKb(),
                  s.getDynamicKb(),
                  s.getInputChannels(),
                  s.getOutputChannels()),
              "atom(a)");
          trial.ask(
              f.solverWithDefaultBuiltins(
                  s.getUnificator(),
                  f.getDefaultRuntime(),
                  f.getDefaultFlags(),
                  s.getStaticKb(),
                  s.getDynamicKb(),
                  s.getStandardInput(),
                  s.getStandardOutput(),
                  s.getStandardError(),
                  s.getWarnings()),
              "atom(a)");
        });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "open(FILE, write, _)",
        "io:open(FILE, write, _)",
        "call(open, FILE, write, _)",
        "run(open(FILE, write, _, []))",
        "sub(open(FILE, write, _))",
        "'$capture'(open(FILE, write, _), _)",
        "(true ; true), open(FILE, write, _)",
        "function_def(FILE, _)",
        "consult(SOURCE)",
        "[SOURCE]",
        "use_module(SOURCE)",
        "include(SOURCE)",
        "load(SOURCE)",
        "'$load'(SOURCE, consult, user, all)",
        "initialization(open(FILE, write, _))",
        "solve(open(FILE, write, _))",
        "initialization(open(FILE, write, _), main)"
      })
  void noRouteLeadsToAFile(String route, @TempDir Path folder) throws IOException {
    Path file = folder.resolve("made");
    String name = Atom.of(file.toString()).toString();
    Path source = Files.writeString(folder.resolve("s.pl"), ":- open(" + name + ", write, _).");
    String query =
        route.replace("SOURCE", Atom.of(source.toString()).toString()).replace("FILE", name);
    MutableSolver solver = new Trial(new PincerSolverFactory(), false).solver;
    solver.loadLibrary(library("a", "sub", 1, SUB_SOLVER));
    solver.loadStaticKb(
        theory(
            PROGRAM
                + "function_def(F, _) :- open(F, write, _). go :- "
                + query
                + ". :- "
                + query
                + "."));
    for (Solver asked : List.of(solver, solver.clone())) {
      assertFalse(asked.solveOnce(goal(query)).isYes());
      assertFalse(asked.solveOnce(goal("go")).isYes());
    }
    assertFalse(Files.exists(file));
  }

  @Test
  void anOpenQueryDoesNotOutliveItsBuiltins() {
    MutableSolver solver = new PincerSolverFactory().newBuilder().buildMutable();
    solver.loadLibrary(
        library("a", "drop", 0, acting(new SideEffect.ResetRuntime(Runtime.empty()))));
    Iterator<Solution> open = solver.solve(goal("repeat")).iterator();
    assertTrue(open.next().isYes());
    assertTrue(solver.solveOnce(goal("catch((drop, atom(a)), _, true)")).isHalt());
    assertTrue(open.next().isHalt());
  }

  @Test
  void anEndlessProgramTimesOut() {
    Solver solver =
        new PincerSolverFactory().newBuilder().noBuiltins().staticKb(theory("l :- l.")).build();
    assertInstanceOf(TimeOutException.class, solver.solveOnce(goal("l"), 50).getException());
  }
}
