package org.pincer.prolog.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pincer.prolog.TestProlog;
import org.pincer.prolog.solver.Answers.Answer;

class SearchTest {
  private final TestProlog prolog = new TestProlog();

  private List<Answer> solve(String constraints, String vars, String options) {
    return Answers.of(
        prolog, "Vars = " + vars + ", {" + constraints + "}, solve(Vars, [" + options + "], Kind)");
  }

  private static List<String> kinds(List<Answer> answers) {
    return answers.stream().map(answer -> answer.kind).toList();
  }

  private static void assertOneBoxEach(List<Answer> answers, double... roots) {
    for (double root : roots) {
      assertEquals(1, answers.stream().filter(answer -> answer.holds(root)).count(), "at " + root);
    }
  }

  @Test
  void aNewcomersQueriesWork() {
    assertEquals(
        List.of("X = 1, Y = 1"), prolog.answers("{X+Y=2, X-Y=0}, solve([X,Y]), proved([X,Y])"));
    assertEquals(2, prolog.answers("{X^2=2}, solve(X), proved(X)").size());
    assertEquals(
        List.of("X = 3, Y = 4", "X = 4, Y = 3"),
        prolog.answers("{integer(X), integer(Y), X >= 1, Y >= 1, X^2+Y^2=25}, solve([X,Y])"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "local(hc3)",
        "local(hc4)",
        "local(hc4_newton)",
        "local(bc3)",
        "local(bc3_newton)",
        "local(bc4)",
        "local(bc5), parts(3)",
        "strong(weak_3b)",
        "strong(strong_3b), choice(roundrobin)",
        "contractor(box(2))",
        "contractor(mean_value), choice(largest)",
        "contractor(polytope_hull)",
        "contractor(newton), choice(largest)",
        "mode(paving)"
      })
  void rootsOnSplitPointsAreProvedOnce(String options) {
    List<Answer> answers = solve("X = [-2,2], Y = [-2,2], X^3 - X = 0, Y = X/2", "[X,Y]", options);
    assertEquals(List.of("unique", "unique", "unique"), kinds(answers));
    assertOneBoxEach(answers, -1, 0, 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "X^2 - 2*X + 1 = 0; 1",
        "X^3 - 3*X^2 + 3*X - 1 = 0; 1",
        "X^4 - 4*X^3 + 6*X^2 - 4*X + 1 = 0; 1",
        "X^6 - 6*X^5 + 15*X^4 - 20*X^3 + 15*X^2 - 6*X + 1 = 0; 1",
        "exp(X) - 1 - X - X^2/2 = 0; 0",
        "cos(X) - 1 + X^2/2 = 0; 0"
      })
  void aMultipleRootIsOneBox(String equation, double root) {
    List<Answer> answers = solve("X = [-3,4], " + equation, "[X]", "");
    assertEquals(1, answers.size());
    assertTrue(answers.get(0).holds(root));
  }

  /** The smear of Z is 10^18 times that of X, yet the fourth cut is of X. */
  @Test
  void aWideSideIsCutWhateverItsSmear() {
    String stop =
        "(get_bounds([X,Z], [[L,H],[A,B]]), H - L < 0.6 -> W is B - A, throw(cut(W)) ; true)";
    String search = "solve([X,Z], [choice(smear), mode(points), prune(" + stop + ")], _)";
    String goal = "{X = [0,1], Z = [1000,1001], sin(1.0e9*Z) = X*1.0e-9}, " + search;
    assertEquals(1, prolog.answers("catch((" + goal + "), cut(Left), true), Left > 0.1").size());
  }

  @Test
  void twoRootsWithinThePrecisionAreNotOneProof() {
    for (Answer answer : solve("X = [0,2], (X - 1)*(X - 1 - 2^(-40)) = 0", "[X]", "")) {
      assertFalse(answer.kind.equals("unique") && answer.holds(1) && answer.holds(1 + 0x1p-40));
    }
    assertOneBoxEach(solve("X = [0,2], (X - 1)*(X - 1 - 2^(-20)) = 0", "[X]", ""), 1, 1 + 0x1p-20);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "X = [0,9], X^2 = 2, X^2 < 2",
        "X = [0,9], X^2 = 2, X^3 = 2*X + 1.0e-30",
        "X = [0,9], X^2 = 2, log(X^2 - 2) - log(X^2 - 2) = 0",
        "X = [0,9], X^2 = 2, X \\== sqrt(2)",
        "X = [0,9], 10*X = 1, X >= 0.1000000000000000000001",
        "X = [0,9], X^2 = 2 + [0, 1.0e-12]*1"
      })
  void whatIsNotCertainIsNotProved(String constraints) {
    assertFalse(kinds(solve(constraints, "[X]", "")).contains("unique"));
  }

  @Test
  void aProofRespectsBoundsThatWereAssumed() {
    assertFalse(
        prolog.succeeds(
            "{X*X*X - X*X = 1}, forward_check(X, {X = [0, 1.46557123187676]}), solve(X), proved(X)"));
  }

  @Test
  void aProofEndsWhenAConstraintIsAdded() {
    assertFalse(prolog.succeeds("{X^2 = 2}, solve(X), {X^2 < 2}, proved(X)"));
    assertFalse(prolog.succeeds("{X^2 = 2}, proved(X)"));
    assertTrue(prolog.succeeds("{X^2 = 2, X > 0}, proved(X)"));
  }

  @Test
  void innerBoxesHoldOnlySolutions() {
    List<Answer> answers =
        solve("X = [-1,1], Y = [0.1,1], sqrt(X) + Y^2 =< 1", "[X,Y]", "precision(0.05)");
    double area = 0;
    for (Answer answer : answers) {
      double[] b = answer.bounds;
      if (answer.kind.equals("inner")) {
        assertTrue(b[0] >= 0 && b[2] >= 0.1 && Math.sqrt(b[1]) + b[3] * b[3] <= 1 + 1e-15);
        area += (b[1] - b[0]) * (b[3] - b[2]);
      }
    }
    // The integral of (1 - y^2)^2 from 0.1 to 1 is 0.434.
    assertTrue(area > 0.38 && area < 0.434, "area " + area);
    assertFalse(kinds(answers).contains("pending"));
  }

  @Test
  void withoutSplittingThereIsOneBoxAndOnlyTheChosenContractor() {
    assertEquals(1, solve("X = [1.1,2.1]", "[X]", "split(none)").size());
    List<Answer> local =
        solve(
            "X = [-1,1], Y = [-1,1], X + 2*Y = 0, X - 2*Y = 0", "[X,Y]", "split(none), local(hc4)");
    assertTrue(local.get(0).holds(1, 0.5));
  }

  @Test
  void hc3NarrowsThroughSubexpressionsThatAreAlreadyPosted() {
    List<Answer> answers =
        solve("X = [0.5,2], X^3 - X = 0", "[X]", "local(hc3), precision(1.0e-3), max_boxes(5)");
    assertOneBoxEach(answers, 1);
  }

  @Test
  void aStrictInequalityExcludesItsEdge() {
    assertEquals(List.of("unique"), kinds(solve("X = [-9,9], X*X*X - 4*X = 0, X > 0", "[X]", "")));
  }

  @Test
  void valuesFromATableAreProved() {
    String table = "X = [0,1], (X = 0.1) or (X = 0.5) or (X = 0.7)";
    assertEquals(List.of("unique", "unique", "unique"), kinds(solve(table, "[X]", "")));
    assertEquals(
        6,
        kinds(solve(table + ", Y^2 = X", "[X,Y]", "")).stream().filter("unique"::equals).count());
    assertEquals(
        List.of("unknown"),
        kinds(solve("X = [0,1], (X = 0.1) or (X = 0.10000000000000000001)", "[X]", "")));
  }

  @Test
  void aLimitHandsBackTheRest() {
    List<Answer> answers = solve("X = [0.5,20.5], sin(pi*X) = 0", "[X]", "max_boxes(3)");
    assertEquals(3, kinds(answers).stream().filter("unique"::equals).count());
    for (int k = 1; k <= 20; k++) {
      double root = k;
      assertTrue(answers.stream().anyMatch(answer -> answer.holds(root)));
    }
  }

  @Test
  void aLongSparseSystemIsProved() {
    prolog.consult(
        """
        chain([_,_], []).
        chain([A,B,C|Xs], [B = [-9,9], 4*B - A - C + B^3 = 3|Es]) :- chain([B,C|Xs], Es).
        """);
    List<Answer> answers =
        Answers.of(
            prolog,
            "length(Vars, 2000), append([1|Vars], [1], All), chain(All, Es), {Es}, solve(Vars, [], Kind)");
    assertEquals(List.of("unique"), kinds(answers));
    assertTrue(answers.get(0).holds(1, 1, 1));
  }

  @Test
  void aWrongOptionOrADeadSystemIsAnError() {
    assertEquals("domain_error(search_option,parts(4))", prolog.error("solve(X, [parts(4)], _)"));
    assertTrue(
        prolog
            .error("findall(S, constraint_system(X = 1, [X], S), [Dead]), hc4(Dead, 0.1)")
            .startsWith("existence_error(system"));
  }
}
