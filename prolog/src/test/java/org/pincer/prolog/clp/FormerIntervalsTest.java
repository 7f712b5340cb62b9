package org.pincer.prolog.clp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pincer.prolog.TestProlog;

/** A number that was an interval still answers for the constraints that it had. */
class FormerIntervalsTest {
  /** X would be 1 + 1e-20 and also 1, but rounding hides that, and X becomes 1. */
  private static final String DOUBTFUL = "{X == sqrt(2)*sqrt(2) - 1 + 1.0e-20, X >= 1, X =< 1}, ";

  private final TestProlog prolog = new TestProlog();

  private void useDialect() {
    prolog.consult(":- use_module(library(clpBNR)).");
  }

  @ParameterizedTest
  @ValueSource(strings = {"X*X == 0.11111111111111111111", "sin(X) == 0.3271946967961522"})
  void aFractionThatIsNoSolutionIsNotProved(String equation) {
    useDialect();
    String posted = "{" + equation + ", 3*X == 1}, ";
    assertFalse(prolog.succeeds(posted + "solve([X], [], unique)"));
    assertFalse(prolog.succeeds(posted + "proved(X)"));
  }

  @Test
  void aFractionIsJudgedExactly() {
    assertFalse(prolog.succeeds("{X*X == 1r9 + 1.0e-30, X >= 0}, X = 1r3, proved(X)"));
    assertTrue(prolog.succeeds("{X*X == 1r9, X >= 1r3}, X = 1r3, proved(X)"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{Y == X/3}",
        "{(_ == X + 1) and (Y == X + 2)}",
        "{Y == nth(X, [2,3])}",
        "{Y == sum(i, 1, X, i)}",
        "{Y == entry(vec([2,3]), X)}",
        "{Y == entry(vec([2,X]), 1)}",
        "{Y == entry(jacobian(vec([2*X]), vec([X])), 1, 1)}",
        "{Y == 1}, Y = X",
        "add_constraint(Y == nth(X, [2,3]))"
      })
  void whatIsMadeOfANumberIsProvedOnlyIfThatIs(String goal) {
    useDialect();
    assertTrue(prolog.succeeds(DOUBTFUL + goal));
    assertFalse(prolog.succeeds(DOUBTFUL + goal + ", proved(Y)"));
    assertTrue(prolog.succeeds("{X == 1}, " + goal + ", proved(Y)"));
  }

  @Test
  void aVariableThatCancelsStaysConnected() {
    useDialect();
    assertFalse(prolog.succeeds("{X*X == 2, X**4 == 4 + 1.0e-30, X >= 0, Y == X - X}, proved(Y)"));
    assertTrue(prolog.succeeds("{X*X == 2, X >= 0, Y == X - X}, proved(Y)"));
  }

  @Test
  void inTheDialectItUnifiesWithAnEqualNumber() {
    assertFalse(prolog.succeeds("X::integer(2,2), X = 2.0"));
    useDialect();
    prolog.consult("half(0.5). :- forall(between(1, 20, N), assertz(whole(N))).");
    assertTrue(prolog.succeeds("X::real(0,5), {2*X = 1}, X = 0.5, half(X)"));
    assertTrue(prolog.succeeds("{X = 2}, X = 2.0, \\+ dif(X, 2.0)"));
    assertTrue(prolog.succeeds("X::real, X = 17.0, whole(X)"));
    assertTrue(prolog.succeeds("{X*Y == 1, Y == 2}, {2*Z == 1}, X = Z"));
    assertTrue(prolog.succeeds("{10*X == 1}, X = 0.1"));
    assertFalse(prolog.succeeds("{10*X == 1}, F is 0.1, X = F"));
    assertFalse(prolog.succeeds("{3*X == 1}, X = 0.3333333333333333"));
  }

  @Test
  void aRealThatIsANumberStillHasADomain() {
    useDialect();
    assertEquals("D = real(2,2), E = real(2,2)", prolog.first("{_X = 2}, domain(_X, D), _X::E"));
    assertFalse(prolog.succeeds("domain(2, _)"));
  }

  @Test
  void aPointWakesItsGoalsOutsideTheDialectToo() {
    assertFalse(prolog.succeeds("dif(X, 1), {X = 1}"));
    assertFalse(prolog.succeeds("dif(X, 1.0), {X = 1}"));
    assertFalse(prolog.succeeds("{X = 0.5}, dif(X, 0.5)"));
    assertEquals("Y = 3", prolog.first("freeze(_X, Y is _X + 1), {_X = 2}"));
    assertFalse(prolog.succeeds("freeze(X, true), " + DOUBTFUL + "{Y = X + 1}, proved(Y)"));
  }

  @Test
  void aDerivativeTellsItFromAnEqualConstant() {
    String slope = "{V = jacobian(vec([_X**2]), vec([_X]))}";
    assertEquals("V = 4", prolog.first("_X::integer(2,2), " + slope));
    assertTrue(prolog.error("_X = 2, " + slope).startsWith("type_error"));
    assertEquals("V = 4", prolog.first("_X::integer(2,2), diff(_X^2, _X, V, _E), {_E}"));
    useDialect();
    assertEquals("V = 4", prolog.first("{_X == 2}, " + slope));
    assertEquals("V = 27", prolog.first("{_X == 3}, partial_derivative(_X**3, _X, _D), V is _D"));
    assertEquals(
        "V = mat([[2,1],[1,1]])",
        prolog.first(
            "{_X == 2, _Y == 3},"
                + " {V = jacobian(vec([_X**2*_Y, _X + _Y]), vec([_X,_Y]), vec([1,1]))}"));
  }
}
