package org.pincer.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.pincer.checker.Texts.assertInterval;
import static org.pincer.checker.Texts.assertRefusal;
import static org.pincer.checker.Texts.interval;
import static org.pincer.checker.Texts.rows;
import static org.pincer.checker.Texts.show;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IntervalTest {
  @Test
  void boundsAreNumbers() {
    assertRefusal("a bound is not a number", false, () -> new Interval(Double.NaN, 1));
    assertRefusal("a bound is not a number", false, () -> Interval.of(Interval.INFINITY));
    assertEquals("0.0 0.0", show(Interval.of(-0.0)));
  }

  @Test
  void eachEndCountsInARelation() {
    Interval x = interval("1 4");
    for (String[] row :
        rows(
            """
        2 3 | true | true
        1 3 | true | false
        2 4 | true | false
        0 3 | false | false
        2 5 | false | false""")) {
      assertEquals(row[1], "" + x.holds(interval(row[0])));
      assertEquals(row[2], "" + x.holdsInside(interval(row[0])));
    }
    assertEquals(
        List.of(false, true, true, false), Stream.of(0, 1, 4, 5).map(n -> x.holds(n)).toList());
    assertEquals(
        List.of(true, false, false),
        Stream.of("1 2", "-inf 2", "1 inf").map(t -> interval(t).isBounded()).toList());
  }

  @Test
  void nothingComesOfTheEmptySet() {
    for (Interval x : List.of(Interval.ALL, Interval.ZERO, Interval.ONE, interval("-2 -1"))) {
      assertInterval("none", x.plus(Interval.EMPTY));
      assertInterval("none", Interval.EMPTY.plus(x));
      assertInterval("none", x.times(Interval.EMPTY));
      assertInterval("none", Interval.EMPTY.times(x));
      assertInterval("none", x.over(Interval.EMPTY));
      assertInterval("none", Interval.EMPTY.over(x));
    }
    assertInterval("none", interval("1 2").meet(interval("3 4")));
    assertInterval("none", interval("1.25 1.5").whole());
    assertInterval("-1 2", interval("-1.5 2.5").whole());
  }

  @Test
  void productsAndQuotientsAreTheHullsOfTheirCorners() {
    List<Interval> all =
        Stream.of("1 2", "-4 -1", "-1 8", "-8 2", "0 4", "-2 0", "0").map(Texts::interval).toList();
    for (Interval a : all) {
      for (Interval b : all) {
        assertInterval(hull(a.lo * b.lo, a.lo * b.hi, a.hi * b.lo, a.hi * b.hi), a.times(b));
        if (b.lo * b.hi > 0) {
          assertInterval(hull(a.lo / b.lo, a.lo / b.hi, a.hi / b.lo, a.hi / b.hi), a.over(b));
        }
      }
    }
  }

  private static String hull(double... corners) {
    Arrays.sort(corners);
    return corners[0] + " " + corners[3];
  }
}
