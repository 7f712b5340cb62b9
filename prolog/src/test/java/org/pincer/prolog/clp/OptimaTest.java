package org.pincer.prolog.clp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pincer.prolog.TestProlog;

/** Optimisers that meet waiting goals, and linear programmes with no optimum. */
class OptimaTest {
  private final TestProlog prolog = new TestProlog();

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          dif(_X, _Y), global_minimize(_X + _Y, Z)                    ==> Z = 3
          dif(_X, 1), global_minimum(_X, Z)                           ==> Z = 2
          dif(_X, 3), global_range(_X, Z)                             ==> Z = [1,2]
          dif([_X,_Y], [1,1]), global_minimize(_X + 2*_Y, Z)          ==> Z = 4
          dif([_X,_Y], [1,1]), {_Y =< 1}, global_minimum(_X, Z)       ==> Z = 2
          dif(f(_X,_), f(1,a)), global_minimum(_X, Z)                 ==> Z = 1
          dif(_X, _Y), dif(_Y, 2), dif(_Y, 3), global_minimize(_X, Z) ==> Z = 2
          dif(_X, 1), lin_minimize(_X + _Y, {_X + _Y >= 2}, Z)        ==> Z = 3
          freeze(_Y, fail), global_minimum(_X, Z)                     ==> Z = 1
          """)
  void difIsADisequality(String goal, String answer) {
    assertEquals(answer, prolog.first("[_X,_Y]::integer(1,3), " + goal));
  }

  @ParameterizedTest
  @ValueSource(strings = {"freeze(X, X > 1)", "when(ground(X), X > 1)", "put_attr(X, odd, 1)"})
  void anyOtherWaitingGoalIsAnError(String goal) {
    String error = prolog.error("X::integer(1,3), " + goal + ", global_minimum(X, _)");
    assertTrue(error.startsWith("permission_error(optimise_over"), error);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lin_minimize(X, {X - Y >= 1, Y - X >= 1}, _)",
        "lin_minimum(X + Y, {X - Y >= 1, Y - X >= 1}, _)",
        "lin_minimize(X + Y + W, {X - Y >= 1, Y - W >= 1, W - X >= 1}, _)",
        "lin_minimize(X + Y, {X + Y >= 1, X + Y =< 0.99999999999999999999}, _)",
        "lin_maximize(X, {X - Y == 1, Y - X == 1}, _)",
        "{X - Y >= 1, Y - X >= 1}, global_minimum(X, _)",
        "lin_maximize(X, {X >= 1}, _)",
        "lin_maximum(X + Y, {X - Y =< 1}, _)"
      })
  void aProgrammeWithNoOptimumFails(String goal) {
    assertFalse(prolog.succeeds(goal));
  }

  @ParameterizedTest
  @ValueSource(strings = {"X - Y >= 1, Y - X >= -1", "X - Y == 1, Y - X == -1"})
  void aProgrammeThatIsOnlyJustFeasibleIsSolved(String constraints) {
    assertEquals("X = 1, Y = 0, Z = 1", prolog.first("lin_minimize(X, {" + constraints + "}, Z)"));
  }
}
