package org.pincer.checker;

import static org.pincer.checker.Certificates.GREATEST;
import static org.pincer.checker.Certificates.INNER;
import static org.pincer.checker.Certificates.LEAST;
import static org.pincer.checker.Certificates.MINUS;
import static org.pincer.checker.Certificates.NONE;
import static org.pincer.checker.Certificates.PLUS;
import static org.pincer.checker.Certificates.ROOT;
import static org.pincer.checker.Certificates.ROOTS;
import static org.pincer.checker.Certificates.assertDamaged;
import static org.pincer.checker.Certificates.assertFalseProof;
import static org.pincer.checker.Certificates.assertProves;
import static org.pincer.checker.Certificates.forge;
import static org.pincer.checker.Texts.nodes;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** True claims, and false ones forged from them. */
class ClaimsTest {
  private static final String ONE = "there is exactly 1 solution";
  private static final String OUTSIDE = "the solution may lie outside its box";
  private static final String NOT_INNER = "the constraints are not shown to hold on all of it";
  private static final String OPEN = "the last box may still hold a solution";
  private static final String FAILS = "Krawczyk's test fails";
  private static final String MEET = "two of the unique boxes before this line meet";

  /** x = 0 and n = 1. */
  private static final String MIXED =
      nodes("real x; integer n; number 1; - 1 2; =0 3; =0 0")
          + "require 4; require 5; unique 0 0 1 1; point 0 1; solve 0 -1 1 0; row 1; proof; inside 0; qed";

  @Test
  void trueClaimsAreAccepted() {
    assertProves(ONE, ROOT);
    assertProves(ONE, MIXED);
    assertProves("there are exactly 2 solutions", ROOTS);
    assertProves("there is no solution", NONE);
    assertProves(
        "no solution lies outside these boxes, of which there are 0 unique, 1 inner and 0 unknown",
        INNER);
    assertProves(
        "no solution lies outside these boxes, of which there are 0 unique, 0 inner and 1 unknown",
        forge(INNER, "inner 0", "unknown -1"));
    assertProves("the infimum of the objective is in [2, 3]", LEAST);
    assertProves("the supremum of the objective is in [1, 2]", GREATEST);
  }

  @Test
  void anInfiniteBoundNeedsNoProof() {
    assertProves(
        "the infimum of the objective is in [-inf, 3]", forge(LEAST, "optimum 2", "optimum -inf"));
    assertProves(
        "the infimum of the objective is in [2, inf]",
        forge(LEAST, "3; feasible 0 1; point 1/2", "inf"));
    assertProves(
        "the supremum of the objective is in [-inf, 2]",
        forge(GREATEST, "1 2; feasible 0 1; point 1/2", "-inf 2"));
  }

  @Test
  void aRootIsDroppedOrDoubled() {
    assertFalseProof("the box is not inside that claim", ROOTS, MINUS, "", "inside 1", "~inside 0");
    assertFalseProof(MEET, ROOT, PLUS, PLUS + PLUS + "~");
    assertFalseProof(MEET, ROOTS, MINUS, MINUS + PLUS + "~");
    assertFalseProof(OPEN, NONE, "+ 2 1", "- 2 1", "qed", "~qed");
  }

  /** Each point of these two integers is a root. */
  private static String grid(String... points) {
    StringBuilder text = new StringBuilder(nodes("integer a; integer b"));
    for (String point : points) {
      String[] at = point.split(" ", -1);
      text.append("unique %1$s %1$s %2$s %2$s; point %1$s %2$s; ".formatted(at[0], at[1]));
    }
    return text + "unknown -inf inf -inf inf; proof; inside " + points.length + "; qed";
  }

  @Test
  void rootsAreComparedHoweverTheyAreOrderedAndHoweverManyShareASide() {
    assertFalseProof(MEET, grid("0 0", "0 9", "0 0"), "unknown", "~unknown");
    // Beside 2^52, a step of 1 in the first variable is lost in the rounding of the shadows.
    String far = " 4503599627370496";
    String others =
        "no solution lies outside these boxes, of which there are %d unique, 0 inner and 1 unknown";
    assertProves(others.formatted(2), grid("1" + far, "2" + far));
    String[] column = new String[40_000];
    Arrays.setAll(column, i -> "0 " + i);
    assertProves(others.formatted(column.length), grid(column));
  }

  @Test
  void rootsMayDifferInAnyVariable() {
    String two =
        nodes("real x; integer n; number 2; ^ 1 2; - 3 1; =0 4; =0 0")
            + "require 5; require 6; unique 0 0 0 0; point 0 0; unique 0 0 1 1; point 0 1; unknown -inf inf -inf inf; proof; inside 2; qed";
    assertProves(
        "no solution lies outside these boxes, of which there are 2 unique, 0 inner and 1 unknown",
        two);
    assertFalseProof(MEET, two, "1 1; point 0 1; ", "0 0; point 0 0; ~");
  }

  @Test
  void aRootIsMisplaced() {
    assertFalseProof(OUTSIDE, ROOT, "11p-3 23p-4", "91p-6 23p-4", "row", "~row");
    assertFalseProof(
        FAILS, ROOT, "number 2; node 2 ^ 0 1", "number 3; node 2 * 0 0", "row", "~row");
    assertFalseProof(FAILS, ROOT, "row 23p-6", "~row 0");
    assertFalseProof(
        "the box is not inside its region",
        ROOTS,
        "unique 11p-3",
        "unique -2",
        "row 23",
        "~row 23");
    assertFalseProof(
        "the box is not inside its region", ROOT, "unique 11p-3", "unique 21p-4", "row", "~row");
    assertFalseProof(
        "the box is not inside its region", MIXED, "0 0 1 1", "0 0 1 2", "row", "~row");
    assertFalseProof(
        "the other constraints are not shown to hold at the root",
        ROOT,
        ">=0",
        "<0",
        "row",
        "~row");
    assertFalseProof(
        "a solution in the region may break an equation", ROOT, "require 4; ", "", "row", "~row");
  }

  @Test
  void aTestIsMalformed() {
    assertFalseProof("the region is unbounded", ROOT, "solve 0 21p-4", "~solve 0 -inf");
    assertFalseProof("the point is outside the region", ROOT, "1.4; ", "1.6; ~");
    assertFalseProof("the bounds are out of order", ROOT, "unique 11p-3", "~unique 2");
    assertFalseProof(
        "only a real variable can be solved for", MIXED, "solve 0", "solve 1", "row", "~row");
    assertFalseProof("a variable is solved for twice", MIXED, "row", "~solve 0 -1 1 0; row");
    assertFalseProof("an integer is not whole", MIXED, "point 0 1", "point 0 1/2", "row", "~row");
    assertFalseProof(
        "a fixed variable is not a float",
        MIXED,
        "integer",
        "real",
        "point 0 1",
        "point 0 1/3",
        "row",
        "~row");
    assertDamaged("expected the word point", ROOT, "point", "~dot");
    assertDamaged("expected the word row", ROOT, "row", "~solve 0 1 2 3; row");
    assertDamaged("expected the word proof", ROOT, "proof", "~poof");
    assertDamaged("expected the word feasible", LEAST, "feasible", "~unique");
    for (String witness : List.of("NaN", "inf", "-inf")) {
      assertDamaged("expected a finite number", ROOT, "row 23p-6", "~row " + witness);
    }
  }

  @Test
  void anEquationMustHaveAValueThroughoutItsRegion() {
    String rest = "require 3; unique 0 0; point 0; solve 0 -1 1 2; ~row 1; proof; qed";
    assertFalseProof(
        "a node may have no value somewhere in the region",
        nodes("real x; sqrt 0; + 0 1; =0 2") + rest);
    assertFalseProof(
        "a condition may have no value in the region", nodes("real x; sqrt 0; >0 1; =0 2") + rest);
  }

  @Test
  void twoEquationsAreSolvedTogether() {
    // x + y = 1 and x = y, from a point that is no solution.
    String text =
        nodes("real x; real y; number 1; + 0 1; - 3 2; - 0 1; =0 4; =0 5")
            + "require 6; require 7; unique 1p-2 3p-2 1p-2 3p-2; point 0.4 0.7; solve 0 0 1 4; solve 1 0 1 5; "
            + "row 1p-1 1p-1; row 1p-1 -1p-1; proof; relax; combine 4 1 5 1; combine 5 1; inside 0; qed";
    assertProves(ONE, text);
    assertFalseProof(FAILS, text, "row 1p-1 -1p-1", "~row 1p-1 1p-1");
  }

  @Test
  void aRootIsUniqueOnlyIfItsEquationsIgnoreTheParameters() {
    String text =
        nodes("real x; parameter; - 0 1; =0 0; >0 1; =0 2")
            + "require 3; require 4; unique 0 0; point 0 1/3; solve 0 -1 1 0; row 1; proof; inside 0; qed";
    assertProves(ONE, text);
    assertFalseProof(
        FAILS,
        text,
        "require 3; require 4",
        "require 5",
        "1/3; solve 0 -1 1 0; ",
        "0; solve 0 -1 1 2; ~");
  }

  @Test
  void theRegionDecidesTheAlternatives() {
    // (x >= 0 or x + 5 < 0) and (x = 0 or x < 0). Near 0, the first decides the second.
    String text =
        nodes("real x; number 5; + 0 1; >=0 0; <0 2; max 3 4; =0 0; <0 0; max 6 7")
            + "require 5; require 8; unique 0 0; point 0; solve 0 -1 1 0; row 1; unknown -inf inf; proof; inside 1; qed";
    assertProves(
        "no solution lies outside these boxes, of which there are 1 unique, 0 inner and 1 unknown",
        text);
    assertFalseProof(
        "a solution in the region may break an equation",
        text,
        "number 5",
        "number 1/2",
        "row",
        "~row");
  }

  @Test
  void aParameterMayComeAfterOtherNodes() {
    String text =
        nodes("real x; abs 0; parameter; - 2 1; >0 3")
            + "require 4; minimise 0; optimum -inf 1; feasible 1 1; point 1 2; proof; qed";
    assertProves("the infimum of the objective is in [-inf, 1]", text);
    assertFalseProof(
        "the other constraints are not shown to hold at the root",
        text,
        "point 1 2; ",
        "point 1 1; ~");
  }

  @Test
  void anInnerBoxHoldsOnlySolutions() {
    assertFalseProof(NOT_INNER, INNER, "inner 0", "~inner -1p-1074");
    assertFalseProof(
        NOT_INNER, INNER, "real", "integer", "require 1; inner 0 inf", "~inner 1p-2 1p-1");
    String text =
        nodes("real x; parameter; - 0 1; >0 2")
            + "require 3; inner 1 2 1/3; unknown -inf inf; proof; inside 1; qed";
    assertProves(
        "no solution lies outside these boxes, of which there are 0 unique, 1 inner and 1 unknown",
        text);
    assertFalseProof(NOT_INNER, text, "inner 1 2 1/3", "~inner 1 2 4/3");
  }

  @Test
  void anOptimumIsMoved() {
    String unreached = "the solution is not shown to reach the bound";
    assertFalseProof(OPEN, LEAST, "optimum 2", "optimum 17p-3", "qed", "~qed");
    assertFalseProof(OPEN, GREATEST, "optimum 1 2", "optimum 1 15p-3", "qed", "~qed");
    assertFalseProof(unreached, LEAST, "optimum 2 3", "optimum 0 1", "proof", "~proof");
    assertFalseProof(unreached, GREATEST, "optimum 1 2", "optimum 3 4", "proof", "~proof");
    assertFalseProof(OUTSIDE, LEAST, "feasible 0", "feasible 1", "proof", "~proof");
    assertFalseProof("the statement has no objective", LEAST, "minimise 3; ", "~");
    assertFalseProof("the objective may have no value", LEAST, "+ 2 1", "log 0", "1/2; ", "0; ~");
    assertFalseProof(
        "an optimum has no boxes to lie in",
        LEAST,
        "optimum 2",
        "optimum 3",
        "qed",
        "~inside 0; qed");
  }

  @Test
  void aFeasiblePointMayDependOnParametersAndFixedFractions() {
    // x (y + p) = p, at y = 1/3 and p = 1/5.
    assertProves(
        "the infimum of the objective is in [-inf, 1]",
        nodes("real x; real y; parameter; + 1 2; * 0 3; - 4 2; =0 5")
            + "require 6; minimise 0; optimum -inf 1; feasible 0 1 0 1; point 0.4 1/3 1/5; solve 0 0 1 5; row 2; proof; qed");
  }

  @Test
  void aPointThatIsASolutionNeedsNoZero() {
    // The zero of sin x - 1/1000 breaks x <= 0, but the point does not.
    assertProves(
        "the infimum of the objective is in [-inf, 0]",
        nodes("real x; sin 0; number 1/1000; - 1 2; <=0 0")
            + "require 4; minimise 0; optimum -inf 0; feasible 0 0; point 0; solve 0 -1p-2 1p-2 3; row 1; proof; qed");
  }
}
