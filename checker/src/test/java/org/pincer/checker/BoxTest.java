package org.pincer.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pincer.checker.Texts.assertInterval;
import static org.pincer.checker.Texts.box;
import static org.pincer.checker.Texts.interval;
import static org.pincer.checker.Texts.statement;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class BoxTest {
  /** Addition that counts its calls, and insists on operands that are not empty. */
  private static final class Counted implements Operation {
    int forward;
    int backward;

    @Override
    public String symbol() {
      return "counted";
    }

    @Override
    public Interval range(Interval a, Interval b) {
      assertFalse(a.isEmpty() || b.isEmpty());
      forward++;
      return a.plus(b);
    }

    @Override
    public Interval first(Interval values, Interval a, Interval b) {
      assertFalse(a.isEmpty() || b.isEmpty());
      backward++;
      return values.minus(b);
    }

    @Override
    public Interval second(Interval values, Interval a, Interval b) {
      return first(values, b, a);
    }

    @Override
    public Interval firstSlope(Interval a, Interval b) {
      backward++;
      return Interval.ONE;
    }
  }

  private final Counted sum = new Counted();

  /** Node 2 is the counted sum of the two nodes. */
  private Box counted(String nodes) {
    Statement statement = statement(nodes);
    statement.apply(sum, 0, 1);
    return new Box(statement);
  }

  @Test
  void workIsNotRepeated() {
    Box box = counted("real x; real y");
    box.reviseAll();
    box.narrow(0, Interval.ALL);
    box.copy().reviseAll();
    box.join(box.copy()).reviseAll();
    assertEquals(List.of(1, 0), List.of(sum.forward, sum.backward));
    box.narrow(0, interval("1 9"));
    box.forward(2);
    box.narrow(1, interval("3 4"));
    box.forward(2);
    assertInterval("4 13", box.range(2));
    box.narrow(0, interval("1 2"));
    box.forward(2);
    assertInterval("4 6", box.range(2));
    box.narrow(2, interval("4"));
    box.reviseAll();
    assertInterval("1", box.range(0));
    assertInterval("3", box.range(1));
  }

  @Test
  void slopesAreFoundOnceAndOnlyWhereNeeded() {
    Slopes slopes = new Slopes(counted("real x; real y"));
    assertInterval("1", slopes.by(2, 0));
    assertInterval("1", slopes.by(2, 0));
    assertEquals(1, sum.backward);
    assertInterval("0", new Slopes(box("real x; floor 0", "0.25 0.5")).by(1, 0));
    assertInterval("1", new Slopes(box("real x; pi; - 1 1; sin 1; >0 3; + 0 4")).by(5, 0));
    assertNull(slopes.of(new Interval[] {null, Interval.ONE, null})[0]);
    new Slopes(counted("pi; pi")).by(2, 0);
    assertEquals(1, sum.backward);
  }

  @Test
  void aClosedBoxIsLeftAlone() {
    Box box = counted("real x; real y");
    box.close();
    box.reviseAll();
    new Evaluation(box).run();
    assertEquals(0, sum.forward);
    assertTrue(box.copy().isClosed());
    box = box("real x; sqrt 0; exp 1");
    box.assume(2, Interval.ALL);
    box.close();
    box.reviseAll();
    assertFalse(box.isSure(1));
  }

  @Test
  void anOperationNeverSeesAnEmptyOperand() {
    for (int k = 0; k < 2; k++) {
      Box box = counted("real x; real y");
      box.narrow(k, Interval.EMPTY);
      box.forward(2);
      assertInterval("none", box.range(2));
      box.forward(1 - k);
      assertInterval("all", box.range(1 - k));
    }
    // No whole x has x + y = 1/2 with y = 0.
    Box box = counted("integer x; number 0");
    box.narrow(2, interval("0.5"));
    box.reviseAll();
    assertTrue(box.isClosed());
  }

  @Test
  void aNodeWithoutAValueClosesNothing() {
    Box box = box("real x; sqrt 0; >=0 1; + 0 1; + 1 0", "-2 -1");
    box.reviseAll();
    assertFalse(box.isClosed());
    assertTrue(box.is(2, 0));
    assertFalse(box.isSure(1) || box.isSure(3) || box.isSure(4));
    box.assume(1, Interval.ALL);
    assertTrue(box.isClosed());
  }

  @Test
  void onlyATrueComparisonGivesItsOperandAValue() {
    for (String truth : List.of("0", "1", "0 1")) {
      Box box = box("real x; sqrt 0; >0 1", "-1 4");
      box.narrow(2, interval(truth));
      box.reviseAll();
      assertEquals(truth.equals("1"), box.isSure(1));
      assertInterval(truth.equals("1") ? "0 4" : "-1 4", box.range(0));
      assertInterval(truth.equals("0") ? "0" : "0 2", box.range(1));
    }
    assertInterval("0 1", box("real x; sqrt 0; >=0 1", "-1 4").range(2));
  }

  @Test
  void aSureNodeHasSureOperands() {
    Box box = box("real x; real y; sqrt 0; sqrt 1; + 2 3");
    box.assume(4, Interval.ALL);
    box.reviseAll();
    assertInterval("0 inf", box.range(0));
    assertInterval("0 inf", box.range(1));
  }

  @Test
  void wholeNodesSkipTheGaps() {
    assertInterval("1 inf", Box.ofSolutions(statement("integer n; >0 0", 1)).range(0));
    assertInterval("0 inf", Box.ofSolutions(statement("real x; >0 0", 1)).range(0));
    Box box = box("integer n; real x");
    assertInterval("3 inf", box.split(0, 2, true).range(0));
    assertInterval("-inf 2", box.range(0));
    assertInterval("-inf 2.5", box.split(1, 2.5, false).range(1));
    assertInterval("2.5 inf", box.range(1));
  }

  @Test
  void oneOperandTwiceIsSeen() {
    Box box = box("real x; real y; - 0 0; / 0 0; + 0 0; - 0 1");
    assertTrue(box.is(2, 0));
    assertFalse(box.is(2, 1) || box.is(3, 1));
    assertInterval("1", box.range(3));
    assertInterval("all", box.range(4));
    assertInterval("all", box.range(5));
  }

  @Test
  void aJoinIsSureOfWhatBothAre() {
    Box upper = box("real x; sqrt 0", "-1 4");
    Box lower = upper.split(0, 0, false);
    upper.reviseAll();
    assertInterval("-1 4", upper.join(lower).range(0));
    assertFalse(upper.join(lower).isSure(1));
    lower.close();
    assertSame(upper, upper.join(lower));
    assertSame(upper, lower.join(upper));
  }

  @Test
  void evaluationIsExactWhereItCanBe() {
    Evaluation at =
        new Evaluation(
            box(
                "real x; real y; number 1/3; + 0 2; + 1 2; + 2 1; number 1e3000; * 6 6; floor 1",
                "2",
                "0.25 0.5"));
    at.run();
    assertEquals(Optional.of(Rational.parse("7/3")), at.exact(3));
    assertEquals(Optional.of(Rational.ZERO), at.exact(8));
    for (int k : new int[] {1, 4, 5, 7}) {
      assertEquals(Optional.empty(), at.exact(k));
    }
  }

  @Test
  void aQuotientUsesTheRangesOfTheOtherVariables() {
    // x y / x is y.
    Box box = box("real x; real y; * 0 1; / 2 0", "-1 1", "2 3");
    Limits.quotient(box, 3, 0, Rational.ZERO);
    assertInterval("2 3", box.range(3));
    // (x^2 + floor y) / x, where floor y is 0, has slopes from 0 to 4 over x from 0 to 2.
    box = box("real x; real y; * 0 0; floor 1; + 2 3; / 4 0", "1 2", "0 0.5");
    Limits.quotient(box, 5, 0, Rational.ZERO);
    assertInterval("0.5 4", box.range(5));
  }

  @Test
  void anOperandThatLostItsValuesClosesTheBox() {
    // The false comparison empties the root before the sum asks for its value.
    Statement statement = statement("real x; sqrt 0");
    int total = statement.apply(sum, 1, 0);
    int sign = statement.apply(Comparison.AT_LEAST, 1, 1);
    Box box = new Box(statement);
    box.assume(total, Interval.ONE);
    box.assume(sign, Interval.ZERO);
    box.reviseAll();
    assertTrue(box.isClosed());
  }

  @Test
  void aValueThatIsSetIsNotComputedAgain() {
    Statement statement = statement("real x; number 1/3");
    Evaluation at = new Evaluation(new Box(statement));
    Rational third = Rational.parse("1/3");
    at.set(1, third);
    assertSame(third, at.run().exact(1).orElseThrow());
  }
}
