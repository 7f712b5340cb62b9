package org.pincer.prolog.clp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pincer.prolog.TestProlog;

/** The meanings of clpBNR, and its toolkit and search libraries. The answers are worked by hand. */
class ClpBnrDialectTest {
  private final TestProlog prolog = new TestProlog();

  ClpBnrDialectTest() {
    prolog.consult(":- use_module(library(clpBNR_toolkit)).");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '$',
      textBlock =
          """
          {Y == 3*_X - 2*_X - _X}                                    ==> Y = 0
          _X::real(0,10), {Y == 2*(_X-1) - (_X-3)}                   ==> Y = [1,11]
          {_X + 2 == _X}                                             ==> false
          {_Y == sqrt(X) - sqrt(X)}                                  ==> X = [0,inf]
          {Y == [1,2] - [1,2]}                                       ==> Y = [-1,1]
          {X == 1r3, Y == 3*X}, Z is Y + 1/2                         ==> X = 1r3, Y = 1, Z = 3r2
          {_X == _Y}, _X == _Y                                       ==> true
          {X**2 == 49, X >= 0}, integer(X), length(_L, X)            ==> X = 7
          N::integer(1,2), {(-1)**N == 1}, enumerate(N)              ==> N = 2
          {X == "12"}, _Y::"0.5", range(_Y, [_L,_H]), abs(_L - 0.45) + abs(_H - 0.55) < 1e-15, {X =< 11.96}, X = 11.955 ==> X = 11.955
          _X::real(2,6), A is delta(_X) + 1, B is midpoint(_X), C is round(median(_X)**2) ==> A = 5, B = 4.0, C = 12
          X::real(0,8), ( {X >= 1}, nb_setbounds(X, [0,5]), fail ; true ) ==> X = [0,5]
          X::real(0,8), \\+ nb_setbounds(X, [9,10])                  ==> X = [0,8]
          _X::real, {_Y == sin(_X), _X >= 0.5}, interval_degree(_X, N) ==> N = 2
          _X::integer(1,4), print_interval(atom(A), f(_X, _X))       ==> A = 'f(V0::integer(1,4),V0::integer(1,4))'
          _X::integer(1,4), {_X <> 2}, interval_goals(_X, [(_ :: D, {_ <> K})]) ==> D = integer(1,4), K = 2
          _X::real(1,2), copy_term(_X, _Y, [_G]), _G, domain(_Y, D)  ==> D = real(1,2)
          partial_derivative(_X**3 + 1/_X, _X, _D), _X = 2, V is float(_D) ==> V = 11.75
          partial_derivative(abs(_X), _X, _)                         ==> false
          clpStatistics, \\+ {_X**2 == -1}, clpStatistic(narrowingFails(N)) ==> N = 1
          _X::integer(0,9), freeze(_X, Y is 2*_X), {_X > 3, _X < 5}  ==> Y = 8
          dif(X, 1), X::integer(1,2), enumerate(X)                   ==> X = 2
          lin_maximize(X + Y, {3*X + Y =< 1, X + 4*Y =< 1}, Z)       ==> X = 3r11, Y = 2r11, Z = 5r11
          [X,Y]::integer, lin_maximize(5*X + 4*Y, {6*X + 4*Y =< 24, X + 2*Y =< 6}, Z) ==> X = 4, Y = 0, Z = 20
          lin_minimum(_X, {_X =< -1}, _)                             ==> false
          [X,Y]::real, local_minima(X**2 + Y**2, {X + Y >= 2}), solve([X,Y]), abs(midpoint(X) - 1) < 1e-6, X = 1 ==> X = 1, Y = 1
          """)
  void answers(String query, String answer) {
    assertEquals(answer, prolog.first(query));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          X::integer(1,3), Y::integer(0,10), {Y >= X}, solve(X)      ==> 1 2 3
          {Y**2 == 2, X == Y**2 + Y**4}, solve(X)                    ==> 6
          [X,Y]::real(-9,9), {X**2 == 4 + Y**2, Y**2 =< 0.01}, solve(X) ==> -2 2
          X::real(0,4), global_minimum(X*(X-3)**2, _), solve(X)      ==> 0 3
          X::real, taylor_solve({X**3 - 6*X**2 + 11*X == 6})         ==> 1 2 3
          X::real(0,9), {X*X - 5*X == -4}, iterate_until(40, small(X), mid_split(X)), X = 4 ==> 4
          X::integer(1,5), indomain(X, middle)                       ==> 3 4 2 5 1
          X::integer(1,3), indomain(X, reverse_min)                  ==> 3 2 1
          X::integer(1,3), indomain(X, reverse_split)                ==> 3 2 1
          X::integer(1,9), search([X], 0, input_order, indomain, bbs(2), []) ==> 1 2 3
          [A,B]::integer(0,2), search([A,B], 0, input_order, indomain, lds(1), []), X is 10*A + B ==> 0 1 10
          [A,B]::integer(0,1), search([A,B], 0, input_order, indomain, dbs(1, 0), []), X is 10*A + B ==> 0 10
          A::integer(0,2), B::boolean, search([t(A),t(B)], 1, first_fail, indomain_max, complete, []), X is 10*A + B ==> 21 11 1 20 10 0
          """)
  void searchesAnswerOnceForEachValueInOrder(String goal, String values) {
    assertEquals(
        "L = [" + values.replace(' ', ',') + "]",
        prolog.first(
            "findall(_V, ("
                + goal.replaceAll("\\b([ABXY])\\b", "_$1")
                + ", _V is round(midpoint(_X))), L)"));
  }

  @Test
  void solvePartsWhatPendingBoxesJoin() {
    assertEquals(
        "L = [-1.0,1.0]",
        prolog.first(
            "[_X,_Y]::real, {_X*_Y == 1},"
                + " findall(_S, (solve([_X,_Y]), _S is sign(midpoint(_X))), L)"));
    assertTrue(prolog.succeeds("X::real, {sin(X) == 0.5}, once(solve(X)), proved(X)"));
  }

  @Test
  void aRandomOrderTriesEachValueOnce() {
    assertEquals(
        "L = [1,2,3,4,5,6]",
        prolog.first("_X::integer(1,6), findall(_X, indomain(_X, random), _R), msort(_R, L)"));
  }

  @Test
  void aLastingBoundDrivesBranchAndBound() {
    String search =
        "[_X,_Y]::integer(1,9), {_X*_Y >= 12, _C == _X + _Y, _C <= _B},"
            + " findall(_C, (enumerate([_X,_Y]), _U is _C - 1, nb_setbounds(_B, [0,_U])), L)";
    assertEquals("L = [8,7]", prolog.first(search));
  }

  /** is/2 gives the exact value of the term as it was written. */
  @Test
  void collectingKeepsTheValueOfRandomLinearTerms() {
    Random random = new Random(19);
    for (int round = 0; round < 60; round++) {
      String term = "_X";
      for (int depth = 0; depth < 6; depth++) {
        String other = List.of("_X", "_Y", "_X*_Y", "2r3", "_X**2").get(random.nextInt(5));
        int k = 1 + random.nextInt(4);
        String[] forms = {"(%s) - %2$d*%3$s", "%2$d*(%1$s) + %3$s", "%3$s - (%1$s)/%2$d"};
        term = forms[random.nextInt(forms.length)].formatted(term, k, other);
      }
      String query = "_T = (" + term + "), {_Z == _T}, _X = 3, _Y = -5, _V is _T";
      assertTrue(prolog.succeeds(query + ", {_Z == _V}"), term);
      assertFalse(prolog.succeeds(query + ", {_Z == _V + 1r1000000}"), term);
    }
  }

  @Test
  void withoutTheDialectTheMeaningsAreThoseOfClip() {
    TestProlog clip = new TestProlog();
    assertEquals("Y = [-1,2]", clip.first("{_X = [0,1], Y = 2*_X - _X}"));
    assertEquals("Y = 7.0, Z = 0.5", clip.first("{_X = 7}, var(_X), Y is _X, Z is 1/2"));
    assertEquals("X = [49,50], Y = 6", clip.first("{X = \"12\", Y = 3r4*8}"));
  }
}
