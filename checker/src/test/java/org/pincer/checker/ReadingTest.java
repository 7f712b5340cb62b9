package org.pincer.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.pincer.checker.Certificates.assertDamaged;
import static org.pincer.checker.Texts.assertInterval;
import static org.pincer.checker.Texts.assertRefusal;
import static org.pincer.checker.Texts.box;
import static org.pincer.checker.Texts.nodes;
import static org.pincer.checker.Texts.rows;
import static org.pincer.checker.Texts.statement;
import static org.pincer.checker.Texts.tokens;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Words, numbers and statements, and the limits on them. */
class ReadingTest {
  @Test
  void floatsAreReadExactly() {
    assertEquals(-0.375, after("-3p-3").number());
    assertEquals(Double.MIN_VALUE, after("1p-1074").number());
    assertEquals(Double.MAX_VALUE, after("9007199254740991p971").number());
    assertInterval("all", after("-inf inf").interval());
  }

  @Test
  void malformedWordsAreRefused() {
    for (String word :
        List.of("9007199254740992", "-9007199254740992", "1p-1075", "0p1024", "1p4294967296")) {
      assertRefusal("this number is not a float", true, () -> after(word).number());
    }
    assertRefusal("this number is too large for a float", true, () -> after("2p1023").number());
    assertRefusal("this number is out of range", true, () -> after("-1").index(5));
    assertRefusal("this number is out of range", true, () -> after("5").index(5));
    assertRefusal("the line ends too soon", true, () -> after("").word());
    assertRefusal(
        "this word is longer than the limit", true, () -> after("a".repeat(10_001)).word());
    assertEquals(10_000, after("a".repeat(10_000)).word().length());
    for (String word : List.of("a\tb", "\u007f", "é")) {
      assertRefusal("a certificate is in printable ASCII", true, () -> after(word).word());
    }
    assertRefusal("the file ends too soon", true, () -> after("").keyword());
    assertRefusal("the file ends too soon", true, () -> after("\n").starts("qed"));
  }

  private static Tokens after(String rest) {
    Tokens in = tokens("first " + rest);
    in.expect("first");
    return in;
  }

  @Test
  void malformedStatementsAreRefused() {
    String end = "; proof; qed";
    assertDamaged("the statement has no variable", "node 0 pi; ~proof; qed");
    assertDamaged("the variables must come first", "node 0 pi; ~node 1 real x" + end);
    assertDamaged("two variables have this name", "node 0 real x; ~node 1 integer x" + end);
    assertDamaged("the nodes are not numbered in order", "~node 1 real x" + end);
    assertDamaged("there is no such operation", "~node 0 complex x" + end);
    assertDamaged("this number is out of range", "node 0 real x; ~node 1 neg 1" + end);
    for (String exponent : List.of("number 1", "number 5/2", "number 1000000001", "pi")) {
      assertDamaged(
          "the exponent of ^ must be a whole number from 2 to 1000000000",
          nodes("real x; " + exponent) + "~node 2 ^ 0 1" + end);
    }
  }

  @Test
  void nodesKnowWhetherTheyAreWholeOrConstant() {
    for (String[] row :
        rows(
            """
        + 1 2 | true | false
        + 0 1 | false | false
        + 2 0 | false | false
        * 2 2 | true | true
        / 1 2 | false | false
        pow 1 2 | false | false
        exp 2 | false | true
        floor 0 | true | false
        >0 0 | true | false
        pi | false | true
        parameter | false | false
        number 1/2 | false | true""")) {
      Node node = statement("real x; integer n; number 2; " + row[0]).node(3);
      assertEquals(row[1] + row[2], "" + node.whole() + node.constant(), row[0]);
    }
  }

  @Test
  void aStatementIsWrittenAsItWasRead() {
    for (String goal : List.of("", "minimise 4; ", "maximise 5; ")) {
      String text = nodes("real x; parameter; pi; number 1/3; + 0 3; >0 4") + "require 5; " + goal;
      assertEquals(text, String.join("; ", Statement.read(tokens(text + "proof")).lines()) + "; ");
    }
  }

  @Test
  void nodesAreLimited() {
    Statement statement = statement("real x");
    while (statement.size() < 2_000_000) {
      statement.apply(Increasing.EXP, 0, 0);
    }
    assertRefusal("there are more nodes than the limit", true, statement::pi);
  }

  @Test
  void requirementsAreLimited() {
    Tokens in = tokens("node 0 real x\n" + "require 0\n".repeat(2_000_001) + "proof");
    assertRefusal("too many are required", true, () -> Statement.read(in));
    assertEquals(2_000_002, in.line);
  }

  @Test
  void cutsAreLimited() {
    Combination sum = new Combination(box("real x; abs 0"));
    Cut cut = new Cut(1, 0, 0, Interval.FROM_ZERO);
    for (int i = 0; i < 8_000_000; i++) {
      sum.keep(cut);
    }
    assertRefusal("there are more cuts than the limit", true, () -> sum.keep(cut));
  }

  /** One variable, with room for two claims and for 34 entries, which is two waiting boxes. */
  private static void assertOver(String reason, int line, String text) {
    Tokens in = tokens(text + "qed");
    assertRefusal(
        reason, true, () -> new Tree(new Claims(statement("real x"), in, 10), in, 34).follow());
    assertEquals(line, in.line);
  }

  @Test
  void claimsBlocksAndTheStackAreLimited() {
    assertOver("there are more boxes than the limit", 3, "unknown 0 1; ".repeat(3));
    assertOver("the blocks are over the limit", 35, "block 0; ".repeat(35));
    assertOver("the tree is deeper than the limit", 3, "split 0 < 0; ".repeat(3));
  }
}
