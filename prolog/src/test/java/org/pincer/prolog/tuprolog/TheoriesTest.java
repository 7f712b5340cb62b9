package org.pincer.prolog.tuprolog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pincer.prolog.tuprolog.PrologText.goal;
import static org.pincer.prolog.tuprolog.PrologText.theory;
import static org.pincer.prolog.tuprolog.Trial.acting;
import static org.pincer.prolog.tuprolog.Trial.assertAsStock;
import static org.pincer.prolog.tuprolog.Trial.library;

import it.unibo.tuprolog.core.Atom;
import it.unibo.tuprolog.core.Clause;
import it.unibo.tuprolog.solve.MutableSolver;
import it.unibo.tuprolog.solve.Solver;
import it.unibo.tuprolog.solve.library.Library;
import it.unibo.tuprolog.solve.library.Runtime;
import it.unibo.tuprolog.solve.primitive.Primitive;
import it.unibo.tuprolog.solve.sideffects.SideEffect;
import it.unibo.tuprolog.theory.RetractResult;
import it.unibo.tuprolog.theory.Theory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Theories and their directives, against 2p-kt's own solver. */
class TheoriesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      b(1). a(Name) :- b(Name). b(2).                  | c(1). d(1). c(2).          | b(X)
      p(1).                                            | p(2).                      | p(X)
      p(1).                                            | p(2).                      | assertz(p(3))
      p(1).                                            | p(2).                      | retract(p(_))
      :- dynamic(p/1). q(1). p(1).                     |                            | retract(p(X))
      p(1). :- dynamic(p/1). p(2).                     |                            | p(X)
      :- static(p/1). p(1).                            |                            | p(X)
      q(1).                                            | :- static(p/1). p(1). r.   | assertz(p(2))
      :- solve(go). go :- assertz(r(1)).               |                            | r(X)
      :- initialization(assertz(r(1))). p.             |                            | r(X)
      :- set_flag(unknown, fail).                      |                            | zork
      :- set_prolog_flag(mine, on).                    |                            | current_flag(mine, X)
      :- set_prolog_flag(last_call_optimization, off). |                            | current_prolog_flag(last_call_optimization, X)
      :- op(700, xfx, likes). a likes b.               |                            | current_op(P, T, likes)
      :- solve(fail).                                  |                            | true
      p.                                               | a(1). b(1).                | assertz(a(2)), asserta(b(0)), assertz(c(1))
      """)
  void aTheoryLoadsAndReadsBack(String fixed, String changing, String query) {
    assertAsStock(
        trial -> {
          trial.solver.loadStaticKb(theory(fixed));
          trial.solver.appendDynamicKb(theory(changing == null ? "" : changing));
          trial.ask(query);
          trial.seeTheories(trial.solver);
        });
  }

  @Test
  void aTheoryEqualsWhatWasLoaded() {
    Theory given = theory(":- op(700, xfx, likes). p(Name, Age) :- q(Name), r(Age).");
    assertAsStock(
        trial -> trial.see(trial.builder().staticKb(given).build().getStaticKb().equals(given)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"q(X)", "q(2)", "q(7)", "p(1)", "atom(_)", "none", "r(_, b)"})
  void retractTakesRulesAndLeavesStaticClauses(String head) {
    for (boolean all : new boolean[] {false, true}) {
      assertAsStock(
          trial -> {
            trial.solver.loadStaticKb(theory("p(1)."));
            trial.solver.loadDynamicKb(theory("q(2) :- p(1). r(A, A). q(1). q(Y) :- p(Y). q(1)."));
            RetractResult<Theory> result =
                all ? trial.solver.retractAll(goal(head)) : trial.solver.retract(goal(head));
            trial.seeClauses(result.isSuccess() ? result.getClauses() : List.of());
            trial.seeClauses(result.getTheory());
            trial.seeTheories(trial.solver);
          });
    }
  }

  @Test
  void aClausePatternMatchesTheBodyToo() {
    assertAsStock(
        trial -> {
          trial.solver.loadDynamicKb(theory("q(2) :- a. q(1). q(3) :- b."));
          trial.seeClauses(trial.solver.retractAll(Clause.of(goal("q(_)"))).getClauses());
          trial.seeClauses(trial.solver.retract(Clause.of(goal("q(_)"), goal("b"))).getClauses());
          trial.seeTheories(trial.solver);
        });
  }

  @Test
  void theTheoryOfAResultIsThatJustAfterIt() {
    MutableSolver solver = new PincerSolverFactory().newBuilder().buildMutable();
    solver.loadDynamicKb(theory("n(1). n(2). n(3). n(4)."));
    RetractResult<Theory> first = solver.retract(goal("n(1)"));
    solver.retractAll(goal("n(_)"));
    solver.assertZ(goal("n(5)"));
    assertEquals(theory("n(2). n(3). n(4)."), first.getTheory());
  }

  @Test
  void aPredicateMayBeInEveryTheory() {
    assertAsStock(
        trial -> {
          trial.solver.assertZ(goal("p(d1)"));
          trial.solver.loadStaticKb(theory("p(s1)."));
          trial.solver.assertA(goal("p(d0)"));
          trial.solver.appendStaticKb(theory("p(s2)."));
          trial.solver.assertZ(goal("p(d2)"));
          trial.solver.loadLibrary(Library.of("facts", Map.of(), theory("p(library).")));
          trial.ask("p(X)");
          trial.ask(trial.solver.clone(), "p(X)");
          trial.solver.setRuntime(Runtime.of(trial.factory.getDefaultBuiltins()));
          trial.solver.resetStaticKb();
          trial.ask("retract(p(d1))", "p(X)");
          trial.seeTheories(trial.solver);
        });
  }

  @Test
  void aDeclarationGoesWithItsTheory() {
    assertAsStock(
        trial -> {
          MutableSolver solver = trial.solver;
          solver.loadStaticKb(theory(":- dynamic(p/1). :- op(700, xfx, likes)."));
          Solver copy = trial.copy(solver.getLibraries(), theory("p(1)."));
          trial.ask(copy, "assertz(p(2))", "current_op(P, T, likes)");
          trial.seeTheories(copy);
          trial.ask(solver.clone(), "current_op(P, T, likes)");
          solver.resetDynamicKb();
          trial.ask("current_op(P, T, likes)");
          solver.resetStaticKb();
          trial.ask("current_op(P, T, likes)");
          solver.loadStaticKb(theory("p(1)."));
          trial.ask("assertz(p(2))");
          trial.seeTheories(solver);
        });
  }

  @Test
  void anOperatorDirectiveCanBeAssertedAndRetracted() {
    Clause directive = theory(":- op(700, xfx, likes).").iterator().next();
    assertAsStock(
        trial -> {
          trial.solver.assertZ(directive);
          trial.ask("current_op(P, T, likes)");
          trial.seeTheories(trial.solver);
          trial.see(trial.solver.retract(directive).isSuccess());
          trial.ask("current_op(P, T, likes)");
        });
  }

  @Test
  void sideEffectsKeepTheDirectivesAndDoNotRunThemAgain() {
    assertAsStock(
        trial -> {
          trial.solver.loadStaticKb(theory(":- initialization(assertz(n(1))). p(1). q(1)."));
          Primitive act =
              acting(
                  new SideEffect.AddStaticClauses(theory("p(2)."), false),
                  new SideEffect.AddDynamicClauses(theory("p(3). n(1). n(2)."), true),
                  new SideEffect.RemoveDynamicClauses(theory("n(1).")));
          trial.solver.loadLibrary(library("a", "act", 0, act));
          trial.ask("act", "p(X)", "findall(X, n(X), L), L = []");
          trial.seeTheories(trial.solver);
        });
  }

  @Test
  void aCloneDoesNotRunDirectivesAgain() {
    Trial trial = new Trial(new PincerSolverFactory(), true);
    trial.solver.loadStaticKb(theory(":- assertz(n(1)). :- initialization(assertz(n(2)))."));
    assertEquals(theory("n(1). n(2)."), trial.solver.clone().getDynamicKb());
  }

  @Test
  void solveIsStillPincersOrTheProgramsOwn() {
    Trial trial = new Trial(new PincerSolverFactory(), true);
    trial.solver.loadStaticKb(theory(":- solve(hc4(_ = 1))."));
    trial.solver.loadStaticKb(theory("solve(X) :- assertz(got(X)). :- solve(fail)."));
    assertEquals(List.of(), trial.seen);
    assertEquals(theory("got(fail)."), trial.solver.getDynamicKb());
  }

  @Test
  void loadReadsAFile(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("f.pl"), "f(1).");
    Trial trial = new Trial(new PincerSolverFactory(), true);
    trial.solver.loadStaticKb(theory(":- load(" + Atom.of(file.toString()) + ")."));
    assertTrue(trial.solver.solveOnce(goal("f(1)")).isYes());
  }
}
