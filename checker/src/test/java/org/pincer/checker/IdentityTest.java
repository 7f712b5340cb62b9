package org.pincer.checker;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pincer.checker.Texts.assertInterval;
import static org.pincer.checker.Texts.assertRefusal;
import static org.pincer.checker.Texts.box;
import static org.pincer.checker.Texts.interval;
import static org.pincer.checker.Texts.rows;
import static org.pincer.checker.Texts.statement;

import org.junit.jupiter.api.Test;

class IdentityTest {
  private static final String DIFFER = "the two nodes differ";
  private static final String UNDEFINED = "the second node may have no value";
  private static final String LARGE = "the nodes are too large to multiply out";

  /** Compares a node with the last one. */
  private static Box same(String nodes, int known) {
    Box box = new Box(statement("real x; real y; number 2; " + nodes));
    box.assume(known, interval("5 6"));
    Identity.apply(box, known, box.statement.size() - 1);
    return box;
  }

  @Test
  void equalPolynomialsShareARange() {
    for (String[] row :
        rows(
            """
        * 0 1; * 1 0 | 3
        + 0 1; - 0 1; * 3 4; ^ 0 2; ^ 1 2; - 6 7 | 5
        - 0 1; neg 1; + 4 0 | 3
        + 0 0; * 2 0 | 3
        / 0 2; number 1/2; * 0 4 | 3
        * 0 1; / 2 3; / 2 0; / 5 1 | 4
        ^ 0 2; / 1 3; / 1 0; / 5 0 | 4
        + 0 1; sin 3; + 1 0; sin 5 | 4
        log 0; >0 3; - 4 4; + 5 1 | 1
        pi; - 3 3; + 4 0 | 0
        number 64; ^ 0 3; number 32; ^ 0 5; * 6 6 | 4""")) {
      Box box = same(row[0], Integer.parseInt(row[1]));
      assertInterval("5 6", box.range(box.statement.size() - 1));
      assertTrue(box.isSure(box.statement.size() - 1));
    }
  }

  @Test
  void othersAreRefused() {
    assertRefusal(DIFFER, false, () -> same("+ 0 1; - 0 1", 3));
    assertRefusal(DIFFER, false, () -> same("+ 0 2; / 1 3; / 1 2", 4));
    assertRefusal(DIFFER, false, () -> same("sin 0; cos 0; + 3 4; + 3 3", 5));
    assertRefusal(DIFFER, false, () -> same("number 65; ^ 0 3; number 64; ^ 0 5; * 6 0", 4));
    assertRefusal(UNDEFINED, false, () -> same("log 1; - 3 3; + 0 4", 0));
    assertRefusal(UNDEFINED, false, () -> same("- 1 1; / 3 3; + 0 4", 0));
    assertRefusal(
        "the first node may have no value",
        false,
        () -> Identity.apply(box("real x; log 0"), 1, 1));
  }

  /** Applies an operation to the last node and itself, again and again. */
  private static Statement repeated(String nodes, Operation operation, int times) {
    Statement statement = statement(nodes);
    for (int i = 0; i < times; i++) {
      statement.apply(operation, statement.size() - 1, statement.size() - 1);
    }
    return statement;
  }

  private static Box expand(Statement statement) {
    Box box = new Box(statement);
    box.assume(statement.size() - 1, Interval.ALL);
    Identity.apply(box, statement.size() - 1, statement.size() - 1);
    return box;
  }

  @Test
  void sharedNodesAreExpandedOnce() {
    assertFalse(expand(repeated("real x", Arithmetic.MIN, 40)).isClosed());
  }

  /** Each prefix of a long sum is one term, but is taken apart from its start. */
  @Test
  void takingSumsApartCountsAsWork() {
    Statement statement = new Statement();
    int x = statement.variable(false, "x");
    int prefix = x;
    int total = x;
    for (int i = 0; i < 2100; i++) {
      prefix = statement.apply(Arithmetic.ADD, prefix, x);
      total =
          statement.apply(Arithmetic.ADD, total, statement.apply(Arithmetic.ABS, prefix, prefix));
    }
    assertRefusal(LARGE, false, () -> expand(statement));
  }

  @Test
  void theWorkIsBounded() {
    assertRefusal(LARGE, false, () -> expand(repeated("real x", Arithmetic.MULTIPLY, 20)));
    // Telling an operation by its operands is work too.
    Statement statement = repeated("real x", Arithmetic.MULTIPLY, 15);
    for (int i = 0; i < 70; i++) {
      statement.apply(Arithmetic.MIN, 15, statement.size() - 1);
    }
    assertRefusal(LARGE, false, () -> expand(statement));
    assertRefusal(
        "a coefficient is too long",
        false,
        () -> expand(repeated("number 1e3000", Arithmetic.MULTIPLY, 1)));
    assertRefusal(
        "a coefficient is too long",
        false,
        () -> Identity.summands(repeated("real x", Arithmetic.ADD, 16_400), 16_400, () -> {}));
  }
}
