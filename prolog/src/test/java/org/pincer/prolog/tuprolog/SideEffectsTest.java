package org.pincer.prolog.tuprolog;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pincer.prolog.tuprolog.PrologText.goal;
import static org.pincer.prolog.tuprolog.PrologText.theory;

import it.unibo.tuprolog.solve.MutableSolver;
import it.unibo.tuprolog.solve.Signature;
import it.unibo.tuprolog.solve.Solution;
import it.unibo.tuprolog.solve.library.Library;
import it.unibo.tuprolog.solve.primitive.Primitive;
import it.unibo.tuprolog.solve.sideffects.SideEffect;
import java.util.Map;
import kotlin.sequences.SequencesKt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A goal that is running sees the clauses that it began with, whatever a primitive does. */
class SideEffectsTest {
  private final MutableSolver solver = new PincerSolverFactory().newBuilder().buildMutable();

  private static SideEffect effect(String kind, String clauses) {
    return switch (kind) {
      case "add" -> new SideEffect.AddDynamicClauses(theory(clauses), false);
      case "push" -> new SideEffect.AddDynamicClauses(theory(clauses), true);
      case "remove" -> new SideEffect.RemoveDynamicClauses(theory(clauses));
      case "reset" -> new SideEffect.ResetDynamicKb(theory(clauses));
      case "add static" -> new SideEffect.AddStaticClauses(theory(clauses), false);
      case "push static" -> new SideEffect.AddStaticClauses(theory(clauses), true);
      case "remove static" -> new SideEffect.RemoveStaticClauses(theory(clauses));
      case "reset static" -> new SideEffect.ResetStaticKb(theory(clauses));
      case "library" -> new SideEffect.LoadLibrary(Library.of("more", Map.of(), theory(clauses)));
      default -> throw new IllegalArgumentException(kind);
    };
  }

  /** Defines act/0. */
  private void acts(String kind, String clauses) {
    Primitive act =
        request -> SequencesKt.sequenceOf(request.replyWith(true, null, effect(kind, clauses)));
    solver.loadLibrary(Library.of("act", Map.of(new Signature("act", 0, false), act)));
  }

  private void assertGives(String expected, String template, String query) {
    Solution found = solver.solveOnce(goal("findall(" + template + ", (" + query + "), All)"));
    assertTrue(found.isYes(), found::toString);
    assertTrue(goal(expected).equals(found.valueOf("All")), expected + " in " + found);
  }

  /** The primitive acts once, after n(1) has been retracted. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      add        | log(9).                   | [1,2,3] | []
      add        | n(9).                     | [1,2,3] | [9]
      push       | n(9).                     | [1,2,3] | [9]
      remove     | other.                    | [1,2,3] | []
      reset      | n(2). n(3).               | [1,2,3] | []
      reset      | n(8). n(3). n(9). n(2).   | [1,2,3] | [8,9]
      reset      | n(2). n(2). n(3).         | [1,2,3] | [2]
      add static | fixed.                    | [1,2,3] | []
      library    | fixed.                    | [1,2,3] | []
      remove     | n(2).                     | [1,3]   | []
      reset      | n(3). n(4).               | [1,3]   | [4]
      """)
  void aRunningRetractRemovesEveryClauseThatRemains(
      String kind, String clauses, String removed, String left) {
    solver.loadDynamicKb(theory("n(1). n(2). n(3). other."));
    acts(kind, clauses);
    assertGives(removed, "X", "retract(n(X)), (X == 1 -> act ; true)");
    assertGives(left, "X", "n(X)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      add    | n(9).             | [1,2,3,9]
      push   | n(9).             | [9,1,2,3]
      remove | n(2).             | [1,3]
      reset  | n(3). n(9). n(1). | [3,9,1]
      reset  | other.            | []
      """)
  void runningCallsAndClauseSeeNoChange(String kind, String clauses, String after) {
    acts(kind, clauses);
    for (String running : new String[] {"n(X)", "clause(n(X), true)"}) {
      solver.loadDynamicKb(theory("n(1). n(2). n(3)."));
      assertGives("[1,2,3]", "X", running + ", (X == 1 -> act ; true)");
      assertGives(after, "X", "n(X)");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      add static    | n(9).                         | [1,2,3,9]
      push static   | n(9).                         | [9,1,2,3]
      remove static | n(2).                         | [1,3]
      reset static  | n(3). n(9). n(1).             | [3,9,1]
      reset static  | :- dynamic(n/1). n(2). n(1).  | [2,1]
      """)
  void aRunningStaticCallSeesNoChange(String kind, String clauses, String after) {
    solver.loadStaticKb(theory("n(1). n(2). n(3)."));
    acts(kind, clauses);
    assertGives("[1,2,3]", "X", "n(X), (X == 1 -> act ; true)");
    assertGives(after, "X", "n(X)");
  }

  @Test
  void anAddedClauseIsNotMistakenForItsDouble() {
    solver.loadDynamicKb(theory("n(1). n(2). n(3)."));
    acts("push", "n(3).");
    assertGives(
        "[[3,2]]",
        "L",
        "retract(n(X)), (X == 1 -> act, fail ; X == 2 -> assertz(n(2)), fail ; findall(Y, n(Y), L))");
  }

  @Test
  void aResetKnowsARuleByItsVariables() {
    solver.loadDynamicKb(theory("r(1, _, _). r(2, A, B) :- s(A, B). r(3, A, A)."));
    acts("reset", "r(2, C, D) :- s(C, D). r(3, _, _).");
    assertGives("[1,2]", "X", "retract((r(X, _, _) :- _)), (X == 1 -> act ; true)");
    assertGives("[3]", "X", "r(X, a, b)");
  }

  @Test
  void anIndexFollowsANewOrder() {
    StringBuilder reversed = new StringBuilder();
    for (int i = 0; i < 20; i++) {
      solver.assertZ(goal("n(" + i % 10 + ", " + i + ")"));
      reversed.insert(0, "n(" + i % 10 + ", " + i + "). ");
    }
    acts("reset", reversed.toString());
    assertGives("[3,13]", "X", "n(3, X), act");
    assertGives("[13,3]", "X", "n(3, X)");
  }

  @Test
  void anIntervalInAnotherClauseStaysAnInterval() {
    acts("add", "log(9).");
    assertGives("[yes]", "yes", "{X >= 1, X =< 2}, assertz(kept(X)), act, kept(Y), {Y = 2}");
  }

  @Test
  void aRefusedClauseCostsNoOther() {
    solver.loadDynamicKb(theory("n(1). n(2)."));
    acts("push", "var(2).");
    assertTrue(solver.solveOnce(goal("act")).isHalt());
    assertGives("[1,2]", "X", "n(X)");
  }

  @Test
  void loadingALibraryLeavesTheClausesOfTheOthers() {
    solver.loadStaticKb(theory(":- dynamic(n/1)."));
    solver.loadLibrary(Library.of("facts", Map.of(), theory("n(1). n(2). n(3).")));
    acts("library", "fixed.");
    assertGives("[1,2,3]", "X", "retract(n(X)), (X == 1 -> act ; true)");
    assertGives("[]", "X", "n(X)");
    solver.unloadLibrary(solver.getLibraries().get("more"));
    assertTrue(solver.solveOnce(goal("fixed")).isHalt());
  }
}
