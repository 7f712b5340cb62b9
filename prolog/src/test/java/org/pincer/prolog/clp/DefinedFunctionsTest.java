package org.pincer.prolog.clp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pincer.prolog.TestProlog;

/** The functions that the library names by function_def/2. */
class DefinedFunctionsTest {
  private final TestProlog prolog = new TestProlog();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {Y = mod(-1, 3)}                    | Y = 2
          {Y = 7 mod -3}                      | Y = -2
          {Y = mod(0.75, 0.25)}               | Y = 0
          {Y = mod(_, 3)}                     | Y = [0,3]
          {Y = min(4)}                        | Y = 4
          {Y = min(4, 2, 3) + max(1,5,2,4,3)} | Y = 7
          {Y = gamma(5) + lgamma(2)}          | Y = 24
          {Y = cbrt(-8)}                      | Y = -2
          {Y = hypot(3, -4)}                  | Y = 5
          {Y = besselj(1 - 1, 0)}             | Y = 1
          {erf(_) = 1}                        | false
          {atan2(0, _) = 1}                   | false
          """)
  void answers(String query, String answer) {
    assertEquals(answer, prolog.first(query));
  }

  @Test
  void anOrderMustBeAConstantWholeNumber() {
    for (String order : new String[] {"_", "0.5", "[0,1]", "100001"}) {
      assertTrue(prolog.error("{_ = besselj(" + order + ", 1)}").contains("constant_whole_order"));
    }
  }

  @Test
  void aProgramsOwnDefinitionComesFirst() {
    prolog.consult(
        """
        function_def(gamma(V) = G, G = 2*V).
        function_def(erf(one) = Y, Y = 1).
        function_def(min(A, B, C) = Y, Y = A + B + C).
        """);
    assertEquals("Y = 10", prolog.first("{Y = cbrt(gamma(500))}"));
    assertEquals("Y = 1", prolog.first("{Y = erf(one) + erf(0)}"));
    assertEquals("Y = 6", prolog.first("{Y = min(1, 2, 3)}"));
    assertEquals("Y = 0", prolog.first("{Y = lgamma(1)}"));
  }

  /** Written out, this term would have 2^60 calls. */
  @Test
  void aSharedTermIsExpandedOnce() {
    prolog.consult(
        """
        tower(0, X, X) :- !.
        tower(N, X, T) :- M is N - 1, tower(M, X + erf(X), T).
        at_zero(Y) :- tower(60, X, T), {Y = T}, {X = 0}.
        """);
    assertEquals("Y = 0", prolog.first("at_zero(Y)"));
  }

  /** gamma'' = gamma (psi' + psi^2), which at 1 is pi^2/6 plus the square of Euler's constant. */
  @Test
  void theSlopeOfGammaHasASlope() {
    Side.first(prolog, "diff(gamma(X), X, _, _ = F), diff(F, X, D, Es), {Es, X = 1}", "D")
        .assertEncloses("1.978111990655945110790791", 1e-12);
  }
}
