package org.pincer.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pincer.checker.Texts.assertInterval;
import static org.pincer.checker.Texts.assertRefusal;
import static org.pincer.checker.Texts.assertTight;
import static org.pincer.checker.Texts.box;
import static org.pincer.checker.Texts.interval;
import static org.pincer.checker.Texts.statement;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CutTest {
  private static void assertCut(String expected, Box box, double s, double t, double... points) {
    int k = box.statement.size() - 1;
    assertTight(expected, Cut.of(box, k, s, t, points).bounds(), box.statement.node(k).toString());
  }

  @Test
  void cutsAreWhatTheirFormulasGive() {
    assertCut("-2 0", box("real x; real y; * 0 1", "0 2", "0 2"), 1, 1);
    assertCut("0.5 2", box("real x; real y; / 0 1", "1 2", "1 2"), 0, 0);
    assertCut("-1.5 0", box("real x; real y; / 0 1", "1 2", "1 2"), 1, 0);
    assertCut("-1 1", box("real x; real y; min 0 1", "0 2", "0 2"), 0.5, 0.5);
    assertCut("0 2", box("real x; real y; max 0 1", "0 2", "0 2"), 1, 0);
    assertCut("-2 0", box("real x; real y; min 0 1", "0 2", "0 2"), 1, 0);
    assertCut("0", box("real x; real y; + 0 1", "0 2", "0 2"), 1, 1);
    assertCut("-1 3", box("real x; number 2; ^ 0 1", "0 3"), 2, 0, 1);
    assertCut("-1 3", box("real x; number 2; ^ 0 1", "0 3"), 2, 0, -5, 1, 0.5, 9);
    assertCut("-1 inf", box("real x; number 2; ^ 0 1"), 2, 0, 1);
    // The constant sin 1e300 is known only to lie from -1 to 1.
    assertCut("-1 1", box("real x; number 1e300; sin 1; + 0 2", "0 2"), 1, 0);
    assertCut("0 4", box("real x; abs 0", "-2 2"), 1, 0, 0);
    assertCut("1 3", box("real x; number 2; pow 1 0", "0 2"), 0, 0.5);
    // 2^x - 2x log 2 is least at 1.
    assertEquals(
        2 - 2 * Math.log(2),
        Cut.of(box("real x; number 2; pow 1 0", "0 2"), 2, 0, 2 * Math.log(2), new double[] {1})
            .bounds()
            .lo,
        1e-12);
  }

  @Test
  void aCutHoldsAtEveryPoint() {
    Random random = new Random(4);
    for (String node :
        List.of(
            "* 0 1", "/ 0 1", "min 0 1", "max 0 1", "pow 0 1", "pow 2 1", "pow 0 2", "- 2 1",
            "sin 0", "floor 0", "exp 2")) {
      Box box = box("real x; real y; pi; " + node, "0.5 3", "1 2");
      Node w = box.statement.node(3);
      for (int i = 0; i < 20; i++) {
        double s = random.nextGaussian();
        double t = w.operation().arity() == 2 ? random.nextGaussian() : 0;
        Interval bounds = Cut.of(box, 3, s, t, new double[] {1.25, 1.5}).bounds();
        for (int corner = 0; corner < 36; corner++) {
          Box at = box.copy();
          at.narrow(0, Interval.of(0.5 + 0.5 * (corner % 6)));
          at.narrow(1, Interval.of(1 + Math.floorDiv(corner, 6) / 5.0));
          at.forward(3);
          Interval value =
              at.range(3).minus(at.range(w.a()).times(s)).minus(at.range(w.b()).times(t));
          assertFalse(bounds.meet(value).isEmpty(), node);
        }
      }
    }
  }

  @Test
  void aPoleLeavesNoMeanValueForm() {
    Box box = box("real x; tan 0", "1 2");
    box.assume(1, Interval.ALL);
    assertCut("all", box, 0, 0);
  }

  @Test
  void theThreeNodesMustBeSure() {
    for (String node : List.of("log 0", "+ 1 0", "+ 0 1")) {
      Box box = box("real x; sqrt 0; " + node);
      if (!node.equals("log 0")) {
        box.assume(2, Interval.ALL);
      }
      assertRefusal(
          "this node or an operand may have no value",
          false,
          () -> Cut.of(box, 2, 1, 1, new double[0]));
    }
  }

  @Test
  void linearNodesAreEliminated() {
    // Each last node is 6 at x = 3 only.
    for (String nodes :
        List.of(
            "number 2; * 0 1",
            "number 2; * 1 0",
            "number 1/2; / 0 1",
            "number 3; + 0 1",
            "number 3; number 1; * 1 2; + 0 3",
            "number 9; - 1 0",
            "number 9; neg 0; + 1 2")) {
      Box box = box("real x; " + nodes);
      int k = box.statement.size() - 1;
      box.narrow(k, interval("6"));
      Combination sum = new Combination(box);
      sum.add(k, 2);
      sum.narrow();
      assertInterval("3", box.range(0));
      assertFalse(box.isClosed());
    }
    Statement statement = statement("real x; number 2; * 0 0; / 1 0; abs 0; sin 0");
    for (int k = 0; k < statement.size(); k++) {
      assertFalse(Combination.isLinear(statement, statement.node(k)));
    }
  }

  @Test
  void aSumThatCannotHoldClosesTheBox() {
    Box box = box("real x; number 1; + 0 1; - 2 0");
    box.narrow(3, interval("2 3"));
    Combination sum = new Combination(box);
    sum.add(3, 1);
    sum.narrow();
    assertTrue(box.isClosed());
  }

  @Test
  void aSumWithNoTermLeftIsCheckedToo() {
    // No sine is 4, so that fact empties the box.
    Box box = box("real x; number 1e300; sin 1");
    Combination sum = new Combination(box);
    sum.keep(new Cut(2, 0, 0, interval("4")));
    sum.add(3, 1);
    sum.narrow();
    assertTrue(box.isClosed());
  }

  /** The function 0, which notes each slope that it is asked for. */
  private record Noted(int arity, List<String> asked) implements Operation {
    @Override
    public String symbol() {
      return "noted";
    }

    @Override
    public Interval range(Interval a, Interval b) {
      return Interval.ZERO;
    }

    @Override
    public Interval first(Interval values, Interval a, Interval b) {
      return a;
    }

    @Override
    public Interval firstSlope(Interval a, Interval b) {
      asked.add("first");
      return Interval.ZERO;
    }

    @Override
    public Interval secondSlope(Interval a, Interval b) {
      asked.add("second");
      return Interval.ZERO;
    }
  }

  private static List<String> slopesAsked(int arity, int a, int b) {
    Noted f = new Noted(arity, new ArrayList<>());
    Statement statement = statement("real x; pi");
    statement.apply(f, a, b);
    Box box = new Box(statement);
    box.forward(2);
    assertCut("0", box, 0, 0);
    return f.asked;
  }

  @Test
  void onlyAnOperandThatMovesCostsASlope() {
    assertEquals(List.of("first", "first"), slopesAsked(1, 0, 0));
    assertEquals(List.of("first", "first"), slopesAsked(2, 0, 1));
    assertEquals(List.of("second", "second"), slopesAsked(2, 1, 0));
  }
}
