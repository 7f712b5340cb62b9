package org.pincer.prolog.clp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pincer.prolog.TestProlog;

class ConstraintLanguageTest {
  private final TestProlog prolog = new TestProlog();

  /** Values and slopes at 0.3 are mpmath's. Each function is one to one on [0.26,0.4]. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exp(X)          | 1.349858807576003103984   | 1.349858807576003103984
          log(X)          | -1.203972804325935992623  | 3.333333333333333333333
          sqrt(X)         | 0.547722557505166113457   | 0.9128709291752768557616
          sin(X)          | 0.2955202066613395751053  | 0.9553364891256060196423
          cos(X)          | 0.9553364891256060196423  | -0.2955202066613395751053
          tan(X)          | 0.3093362496096232330353  | 1.095688915322547129792
          asin(X)         | 0.304692654015397507972   | 1.048284836721918295772
          acos(X)         | 1.266103672779499111259   | -1.048284836721918295772
          atan(X)         | 0.2914567944778670919956  | 0.9174311926605504587156
          sinh(X)         | 0.3045202934471426189584  | 1.045338514128860485025
          cosh(X)         | 1.045338514128860485025   | 0.3045202934471426189584
          tanh(X)         | 0.2913126124515909058182  | 0.9151369618266292031374
          asinh(X)        | 0.2956730475634224391027  | 0.9578262852211513926383
          acosh(1+X)      | 0.7564329108569595862421  | 1.203858530857692007621
          atanh(X)        | 0.3095196042031117154741  | 1.098901098901098901099
          ln(X)           | -1.203972804325935992623  | 3.333333333333333333333
          log2(X)         | -1.736965594166206166417  | 4.808983469629878024533
          log10(X)        | -0.5228787452803375627050 | 1.447648273010839425504
          log1p(-X)       | -0.3566749439387323789126 | -1.428571428571428571429
          expm1(-X)       | -0.2591817793182821339331 | -0.7408182206817178660669
          cbrt(-X)        | -0.6694329500821695218827 | -0.7438143889801883576474
          cot(X)          | 3.232728143765827513714   | -11.45053125149565276212
          hypot(X,0.5)    | 0.5830951894845300470874  | 0.5144957554275265121360
          atan2(X,-1)     | 2.850135859111926146467   | -0.9174311926605504587156
          atan2(-1,X)     | -1.279339532317029527236  | 0.9174311926605504587156
          mod(-X,2)       | 1.7                       | -1
          erf(X)          | 0.3286267594591274276389  | 1.031260909618963050298
          erfc(X)         | 0.6713732405408725723611  | -1.031260909618963050298
          gamma(X)        | 2.991568987687590628313   | -10.47804284175851758768
          lgamma(-X)      | 1.464840050857602507008   | -2.113309779635398718585
          besselj(2-1,X)  | 0.1483188162731040077414  | 0.4832301922946160617651
          sin2pi(X)       | 0.9510565162951535721164  | -1.941611038725466577347
          cos2pi(X)       | -0.3090169943749474241023 | -5.975664329483111888749
          tan2pi(X)       | -3.07768353717525340257   | 65.79837076724042443418
          X^(2/3)         | 0.4481404746557164708747  | 0.995867721457147713055
          evenpow(-X,2/3) | 0.4481404746557164708747  | 0.995867721457147713055
          oddpow(-X,2/3)  | -0.4481404746557164708747 | -0.995867721457147713055
          e**X            | 1.349858807576003103984   | 1.349858807576003103984
          X**0.5          | 0.547722557505166113457   | 0.9128709291752768557616
          (-X)^3          | -0.027                    | -0.27
          square(X)       | 0.09                      | 0.6
          X*X             | 0.09                      | 0.6
          1-X*4           | -0.2                      | -4
          X/4+1           | 1.075                     | 0.25
          9/X             | 30                        | -100
          9*X^(-1)        | 30                        | -100
          abs(-X)         | 0.3                       | 1
          min(X,1)        | 0.3                       | 1
          max(-1,-X)      | -0.3                      | -1
          """)
  void narrowsBothWaysAndHasItsDerivative(String f, String value, String slope) {
    Side.first(prolog, "{X = 0.3, Y = " + f + "}", "Y").assertEncloses(value, 1e-13);
    Side.first(prolog, "{X = [0.26,0.4], " + f + " = " + value + "}", "X")
        .assertEncloses("0.3", 1e-13);
    Side.first(prolog, "diff(" + f + ", X, D, Es), {Es, X = 0.3}", "D")
        .assertEncloses(slope, 1e-11);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {X >= 0}, X = 2                                | X = 2
          {X >= 0}, X = -1                               | false
          {X >= 0}, X = a                                | false
          {X > 1, X = 1}                                 | false
          {X < 1, X >= 1}                                | false
          {X =< 1, X >= 1}                               | X = 1
          {X \\== 1, X = 1}                              | false
          {X = [0,2], Y = [1,3]}, X = Y                  | X = [1,2], Y = [1,2]
          {_X = 1.1, (_X-1)*10 = 1+Z, Z = 0}             | Z = 0
          {X = [0,9]}, (once({X =< 1}), fail ; true)     | X = [0,9]
          {X = [0,9]}, (call(({X =< 1}, !)), fail ; true) | X = [0,9]
          {X = [0,9]}, \\+ \\+ {X =< 1}, {X >= 5}        | X = [5,9]
          {X = [0,9]}, catch(({X =< 1}, throw(e)), e, true), {X >= 5} | X = [5,9]
          {X = [0,9]}, findall(X, {X =< 1}, L)           | X = [0,9], L = [[0,1]]
          {X = [0,9]}, copy_term(X, Y), {Y =< 1}         | X = [0,9], Y = [0,1]
          {integer(X), X = [0.5,3.5], X \\== 1, X < 3}, integer(X) | X = 2
          {boolean(X)}                                   | X = [0,1]
          {boolean(X), X > 0}                            | X = 1
          {A/0 = B}                                      | A = 0, B = [-inf,inf]
          {strict(_A/0 = _B)}                            | false
          {X = sgn([-3,-2]), Y = floor(2.5), Z = ceil(2.5)} | X = -1, Y = 2, Z = 3
          {floor(X) = 2, ceiling(Y) = 2, sign(Z) = 0}    | X = [2,3], Y = [1,2], Z = 0
          {Y = [1,2], subset(X, Y), X >= 1.5}            | Y = [1,2], X = [1.5,2]
          {X = (-2)^(2^2), Y = (-2)^3.0, Z = (-2)**2}    | X = 16, Y = -8, Z = 4
          {X = (-2)^(0+0+0+0+0+0+0+0+0+0+0+0+0+0+0+0+2)} | X = 4
          {_X = (-8)^(1/3), _X = -2}                     | true
          {_X = (-4)^(1/2)}                              | false
          {_X^2 = sin([1,2]), B = (_X =< 1.0001)}        | B = 1
          {X = [0,1] - [0,1]}                            | X = [-1,1]
          {X = [1,2], Y = X - X, Z = X/X}                | X = [1,2], Y = 0, Z = 1
          {A = (1 < 2), B = (2 =< 1), C = (1 = 1), D = (1 \\== 1)} | A = 1, B = 0, C = 1, D = 0
          {B = (X > 3), X = [0,9]}, B = 0                | B = 0, X = [0,3]
          {B = (X = [1,2]), C = ([5,6] = X), X = 1.5}    | B = 1, X = 1.5, C = 0
          {A = integer(2.5), B = boolean(1), C = boolean(2)} | A = 0, B = 1, C = 0
          {(X =< 1) or (X >= 5), X = [2,9]}              | X = [5,9]
          {(X =< 1 ; X >= 5), X = [2,9]}                 | X = [5,9]
          {X >= 1 implies Y = 7, X = 2}                  | X = 2, Y = 7
          {(X = 1) + (Y = 1) = 2}                        | X = 1, Y = 1
          {A or B, A < 1}                                | A = 0, B = 1
          {B = (_X > 3)}, enumerate(B)                   | B = 0
          {_A or 2}                                      | false
          {Y = if(X > 0, 1, 5), X = -1}                  | Y = 5, X = -1
          {X = sum(_I, 1, 4, _I^2), Y = product(i, 1, 5, i)} | X = 30, Y = 120
          {X = sum(i, 1, 0, i), Y = product(i, 1, 0, i)} | X = 0, Y = 1
          {X = sum(i, 1, 3, sum(j, 1, i, i*j))}          | X = 25
          {sum(i, 1, 2, i*nth(i, [3,X])) = 11}           | X = 4
          forward_check(X, ({X = 1} ; {X = 3}))          | X = [1,3]
          forward_check([[X],Y], member(X-Y, [1-5, 2-4])) | X = [1,2], Y = [4,5]
          forward_check([], fail)                        | false
          {_X = [1,2]}, get_bounds([_X,3], B), midpoint(_X, M) | B = [[1.0,2.0],[3.0,3.0]], M = 1.5
          {_X = [1.0e9,1000000001]}, allsmall(_X, 1.0e-8), \\+ allsmall([_X], 1.0e-10) | true
          {_X = [-1.0e308,1.0e308]}, allsmall([_X], 0.1) | false
          allsmall([_], 0.1)                             | false
          """)
  void answers(String query, String answer) {
    assertEquals(answer, prolog.first(query));
  }

  /** The values at 00, 01, 10 and 11. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A and B     | 0001
          (A, B)      | 0001
          A or B      | 0111
          A xor B     | 0110
          A nand B    | 1110
          A nor B     | 1000
          A implies B | 1101
          (A -> B)    | 1101
          imp(A, B)   | 1101
          if(A, B)    | 1011
          not(A)      | 1100
          ~ B         | 1010
          """)
  void connectivesFollowTheirTables(String formula, String table) {
    for (int row = 0; row < 4; row++) {
      String values = ", A = " + row / 2 + ", B = " + row % 2;
      int truth = table.charAt(row) - '0';
      assertEquals(
          new Side(truth, truth), Side.first(prolog, "{Z = (" + formula + ")}" + values, "Z"));
      assertEquals(truth == 1, prolog.succeeds("{" + formula + "}" + values));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {X = sine(1)}                      | existence_error(function,sine/1)
          {X = '1.2.3'}                      | existence_error(function,'1.2.3'/0)
          {X = [1,2,3]}                      | domain_error(pair_of_bounds,[1,2,3])
          {X = inf + 1}                      | domain_error(real_number,inf)
          {X = Y^(9^99999)}                  | representation_error(exponent)
          {X = nth(3, [1,2])}                | domain_error(index,3)
          {X = sum(i, 1, 2, sum(i, 1, 2, i))} | type_error(index_name,1)
          {X = sum(i, 1, 2.5, i)}            | type_error(integer,2.5)
          """)
  void refuses(String query, String error) {
    assertEquals(error, prolog.error(query));
  }

  @Test
  void usersDefineFunctionsAndRelations() {
    prolog.consult(
        """
        function_def(cube(X) = Y, Y = X^3).
        function_def(hypot(A,B) = C, (C^2 = A^2 + B^2, C >= 0)).
        function_def(positive(X) = B, B = (X > 0)).
        function_def(golden = X, (X^2 = X + 1, X = [1,2])).
        function_def(fact(0) = Y, Y = 1).
        function_def(fact(N) = Y, Y = N*fact(M)) :- integer(N), N > 0, M is N - 1.
        """);
    assertEquals("", prolog.messages());
    assertEquals("X = 3", prolog.first("{hypot(X, cube(2) - 4) = 5, positive(X)}"));
    assertEquals("X = 120", prolog.first("{X = fact(5)}"));
    assertEquals("X = 6", prolog.first("{X = sum(i, 1, 3, i)}"));
    Side.first(prolog, "{X = golden}", "X").assertEncloses("1.6180339887498948482", 1e-14);
  }

  @Test
  void aDefinitionNeverBindsTheArguments() {
    prolog.consult(
        """
        function_def(gap(X, X) = Y, Y = 0).
        function_def(gap(0, B) = Y, Y = abs(B)).
        function_def(gap(A, B) = Y, Y = abs(A - B)).
        """);
    assertEquals(
        "A = 2, B = 5, D = 3", prolog.first("{A >= 0, B >= 0}, {D = gap(A, B), A = 2, B = 5}"));
  }

  @Test
  void watchReportsUntilBacktracking() {
    assertTrue(prolog.succeeds("{X = [0,9]}, (watch(X, x), {X =< 4}, fail ; {X =< 2})"));
    assertEquals("% x = [0,4]\n", prolog.messages());
  }
}
