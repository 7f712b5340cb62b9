package org.pincer.checker;

import static org.pincer.checker.Certificates.NONE;
import static org.pincer.checker.Certificates.ROOT;
import static org.pincer.checker.Certificates.ROOTS;
import static org.pincer.checker.Certificates.assertDamaged;
import static org.pincer.checker.Certificates.assertFalseProof;
import static org.pincer.checker.Certificates.assertProves;
import static org.pincer.checker.Certificates.forge;
import static org.pincer.checker.Texts.nodes;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The steps of a proof, and proofs that leave a solution out. */
class TreeTest {
  private static final String NOTHING = "there is no solution";
  private static final String OPEN = "the last box may still hold a solution";
  private static final String BOXED =
      "no solution lies outside these boxes, of which there are 0 unique, 0 inner and 1 unknown";
  private static final String FREE = nodes("real x; abs 0") + "proof; ";

  @Test
  void aBranchIsMissingOrUnfinished() {
    assertFalseProof("a branch is missing", ROOTS, "else; propagate 0 0; inside 0; ", "~");
    assertFalseProof(
        "the box before this line may still hold a solution", ROOTS, "inside 1; ", "~");
    assertFalseProof(OPEN, ROOTS, "inside 0; ", "~");
    assertFalseProof("this box is closed already", ROOT, "qed", "~exact; qed");
    for (String steps : List.of("~or", "~join", "split 0 < 0; ~join", "split 0 < 0; or; ~or")) {
      assertFalseProof("no split waits for this step", FREE + steps + "; qed");
    }
    assertProves(
        "there are exactly 2 solutions",
        forge(
            ROOTS,
            "0 < 0; propagate 0 0; inside 1",
            "0 > 0; propagate 0 0; inside 0",
            "inside 0; qed",
            "inside 1; qed"));
  }

  @Test
  void stepsAreMalformed() {
    assertDamaged("there is no such step", FREE + "~trust; qed");
    assertDamaged("expected < or >", FREE + "~split 0 = 0; qed");
    assertDamaged("expected a finite number", FREE + "~split 0 < NaN; qed");
    assertDamaged("this number is out of range", FREE + "~propagate 0 0; qed");
    assertDamaged("this number is out of range", FREE + "~inside 0; qed");
    assertDamaged("the file should end here", NONE + "; ~qed");
    assertDamaged("a proof may not add a variable or a parameter", FREE + "~node 2 parameter; qed");
    assertDamaged("the line should end here", FREE + "relax; ~cut 1 0" + " 1".repeat(33) + "; qed");
  }

  @Test
  void aJoinKeepsBothAlternatives() {
    // x = 0 or x = 1.
    String text =
        nodes("real x; number 1; - 0 1; =0 0; =0 2; max 3 4")
            + "require 5; unknown 0 1; proof; block 2 3 4 5; split 3 < 0; propagate 0 0; or; propagate 0 0; join; inside 0; qed";
    assertProves(BOXED, text);
    assertFalseProof(
        "the box is not inside that claim",
        text,
        "unknown 0 1",
        "unknown 0 0",
        "inside",
        "~inside");
    assertFalseProof(
        "the box is not inside that claim",
        text,
        "unknown 0 1",
        "unknown 1 1",
        "inside",
        "~inside");
  }

  @Test
  void blocksAreRevisedInTheGivenOrder() {
    // That x >= 1 rules out abs(abs(x)) <= 1/2 takes block 0 and then block 1.
    String start =
        nodes("real x")
            + "unknown -inf 1; proof; node 1 abs 0; node 2 abs 1; block 1; block 2; "
            + "split 0 < 1; inside 0; else; ";
    for (String order : List.of("0 1", "0 0 1 1", "1 0 1 1")) {
      assertFalseProof(
          "a branch is missing",
          start + "propagate " + order + "; split 2 < 1p-1; else; split 0 < 2; ~qed");
    }
    assertFalseProof(
        "the box before this line may still hold a solution",
        start + "propagate 1 0; split 2 < 1p-1; ~else; qed");
  }

  @Test
  void exactFractionsSeeWhatFloatsCannot() {
    String text =
        nodes("real x; number 1/3; number 2/3; + 1 1; - 3 2; >0 4")
            + "require 5; proof; exact; qed";
    assertProves(NOTHING, text);
    assertProves(NOTHING, forge(text, ">0", "=0", "2/3", "0.66666666666666666666"));
    assertFalseProof(OPEN, text, "number 2/3", "number 0.66666666666666666666", "qed", "~qed");
  }

  @Test
  void cutsAreCombined() {
    // x^2 - 2x >= -1, so it is not below -2.
    String text =
        nodes("real x; number 2; ^ 0 1; * 1 0; - 2 3; + 4 1; <0 5; abs 0; - 7 1; <=0 8")
            + "require 6; require 9; proof; relax; cut 2 2 0 1; combine 10 1 5 -1; qed";
    assertProves(NOTHING, text);
    assertProves(NOTHING, forge(text, "cut", "replace", "10 1 5 -1", "5 1"));
    assertFalseProof(OPEN, text, "+ 4 1", "+ 4 0", "qed", "~qed");
    assertDamaged("this number is out of range", text, "combine", "relax; ~combine");
  }

  @Test
  void aCutHasASlopeForEachOperand() {
    // Up to 2, (x - 2)(y - 2) >= 0, so x y - 2 (x + y) + 5 is positive.
    String text =
        nodes("real x; real y; number 2; * 0 1; + 0 1; * 2 4; - 3 5; number 5; + 6 7; <0 8")
            + "node 10 max 0 1; node 11 - 10 2; node 12 <=0 11; require 9; require 12; "
            + "proof; relax; cut 3 2 2; combine 13 1 8 -1; qed";
    assertProves(NOTHING, text);
    assertFalseProof(OPEN, text, "number 5", "number 3", "qed", "~qed");
  }

  @Test
  void cutsHoldOnlyInTheirOwnBox() {
    String start =
        nodes("real x; abs 0")
            + "unknown 0 inf; proof; split 0 > 0; relax; cut 1 1; inside 0; else; ";
    for (String step : List.of("combine 2 1", "cut 1 1", "replace 1 1")) {
      assertFalseProof("the step relax must come first in this box", start + "~" + step + "; qed");
    }
    assertFalseProof("a leaf has no cut", start + "relax; ~cut 0 1; qed");
    assertFalseProof(
        "this node may have no value", nodes("real x; log 0") + "proof; relax; ~combine 1 1; qed");
  }

  @Test
  void anIdentityGivesABetterForm() {
    // x*x + 1 <= 0.
    String text =
        nodes("real x; number 1; * 0 0; + 2 1; <=0 3")
            + "require 4; proof; node 5 number 2; node 6 ^ 0 5; same 2 6; qed";
    assertProves(NOTHING, text);
    assertFalseProof("the two nodes differ", text, "* 0 0", "* 0 1", "same", "~same");
  }

  @Test
  void aQuotientIsBoundedBesideZeroOverZero() {
    // sin(x)/x > 2.
    String text =
        nodes("real x; sin 0; / 1 0; number 2; - 2 3; >0 4")
            + "require 5; proof; quotient 2 0 0; qed";
    assertProves(NOTHING, text);
    assertFalseProof(OPEN, text, "number 2", "number 1/2", "qed", "~qed");
    assertFalseProof("the numerator is not 0 there", text, "sin", "cos", "quotient", "~quotient");
    assertFalseProof(
        "the denominator is not 0 there",
        text,
        "sin 0",
        "exp 0",
        "/ 1 0",
        "/ 0 1",
        "number 2",
        "number 0",
        "quotient",
        "~quotient");
    assertFalseProof("this node is no quotient", text, "quotient 2", "~quotient 4");
    assertFalseProof(
        "this variable is not real",
        text,
        "real",
        "integer",
        "number 2",
        "number 0",
        "quotient",
        "~quotient");
  }

  @Test
  void entropyIsBoundedBesideZero() {
    // x log x < -3, for x up to 1.
    String text =
        nodes("real x; log 0; * 0 1; number 3; + 2 3; <0 4")
            + "require 5; unknown 1 inf; proof; split 0 < 1; entropy 2; else; inside 0; qed";
    assertProves(BOXED, text);
    assertFalseProof(
        "the box before this line may still hold a solution",
        text,
        "number 3",
        "number 1/4",
        "else",
        "~else");
    for (String nodes :
        List.of(
            "real x; real y; log 0; + 0 2",
            "real x; real y; exp 0; * 0 2",
            "real x; real y; log 1; * 0 2")) {
      assertFalseProof("this node is not x * log x", nodes(nodes) + "proof; ~entropy 3; qed");
    }
  }
}
