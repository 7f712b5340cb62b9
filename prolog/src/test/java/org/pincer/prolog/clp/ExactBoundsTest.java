package org.pincer.prolog.clp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pincer.prolog.TestProlog;

/** Bounds that are no floats, and bounds that last. */
class ExactBoundsTest {
  private final TestProlog prolog = new TestProlog();

  /** The float nearest to 0.1 lies above it. */
  @ParameterizedTest
  @ValueSource(strings = {"%s", "( %s, fail ; true )", "\\+ \\+ %s, ( fail ; true )"})
  void aLastingBoundIsExact(String form) {
    String tenth = "X::real(0,2), " + form.formatted("nb_setbounds(X, [0,0.1])");
    assertFalse(prolog.succeeds(tenth + ", F is 0.1, {X >= F}, proved(X)"));
    assertFalse(prolog.succeeds(tenth + ", F is 0.1, {X >= F}, solve([X], [], unique)"));
    assertTrue(prolog.succeeds(tenth + ", X = 0.0625, proved(X)"));
    String third = "X::real(0,2), " + form.formatted("nb_setbounds(X, [0,1r3])");
    String inner = third + ", solve([X], [], inner), get_bounds(X, [_,H]), ";
    assertTrue(prolog.succeeds(inner + "H > 0.3"));
    assertFalse(prolog.succeeds(inner + "rational(H) > 1r3"));
  }

  @Test
  void aLastingBoundWakesGoals() {
    assertFalse(prolog.succeeds("X::integer(1,5), dif(X, 2), nb_setbounds(X, [2,2])"));
    assertFalse(
        prolog.succeeds("X::integer(1,5), dif(X, 2), ( nb_setbounds(X, [2,2]) ; true ), X = 2"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          X::real(1r3,1), lower_bound(X)                       ==> X = 1r3
          X::real(0,1/3), upper_bound(X)                       ==> X = 1r3
          X::real(0.1,1), X::real(0.1,2), lower_bound(X)       ==> X = 0.1
          X::real(0,0.3), upper_bound(X)                       ==> X = 0.3
          X::real(0.1,1), {X >= 2r3}, lower_bound(X)           ==> X = 2r3
          X::real(0.1,1), ( {X >= 2r3}, fail ; lower_bound(X) ) ==> X = 0.1
          X::real(1r3,1), _Y::real, X = _Y, lower_bound(_Y)    ==> X = 1r3
          _X::real(pi,4), lower_bound(_X), {_X == pi}, var(_X) ==> true
          _X::real(0,4), {_X =< "2.50"}, upper_bound(_X), number(_X) ==> true
          X::integer(1r3,5), lower_bound(X)                    ==> X = 1
          """)
  void aStatedBoundIsTakenExactly(String query, String answer) {
    prolog.consult(":- use_module(library(clpBNR)).");
    assertEquals(answer, prolog.first(query));
  }
}
