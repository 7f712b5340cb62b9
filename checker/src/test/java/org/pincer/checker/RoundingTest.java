package org.pincer.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pincer.checker.Texts.assertInterval;
import static org.pincer.checker.Texts.assertRefusal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;

class RoundingTest {
  private static final double MAX = Double.MAX_VALUE;
  private static final double MIN = Double.MIN_VALUE;
  private static final double INF = Interval.INFINITY;

  private static List<Double> floats() {
    List<Double> all =
        new ArrayList<>(
            List.of(
                0.0,
                1.0,
                3.0,
                0.1,
                4.0,
                MAX,
                MIN,
                3 * MIN,
                0x1.0000000000001p-1022,
                0x1.0000000000001p-520,
                0x1.0000000000001p0,
                0x1p600));
    Random random = new Random(1);
    for (int i = 0; i < 8; i++) {
      all.add(Math.scalb(random.nextDouble(), random.nextInt(120) - 60));
    }
    List.copyOf(all).forEach(x -> all.add(-x));
    return all;
  }

  /** The order tells how a number compares with the exact result. Tiny results may lose a float. */
  private static void assertFloor(double found, boolean tiny, ToIntFunction<BigDecimal> order) {
    assertTrue(found == -INF || order.applyAsInt(new BigDecimal(found)) <= 0, "too high");
    double next = tiny ? Math.nextUp(Math.nextUp(found)) : Math.nextUp(found);
    assertTrue(next == INF || order.applyAsInt(new BigDecimal(next)) > 0, "too low");
  }

  @Test
  void resultsAreTheNearestFloatsBelow() {
    for (double a : floats()) {
      BigDecimal x = new BigDecimal(a);
      for (double b : floats()) {
        BigDecimal y = new BigDecimal(b);
        assertFloor(Rounding.addDown(a, b), Math.abs(a) == MAX, r -> r.compareTo(x.add(y)));
        assertFloor(
            Rounding.mulDown(a, b), Math.abs(a * b) < 1e-270, r -> r.compareTo(x.multiply(y)));
        if (b > 0) {
          boolean tiny = Math.min(Math.abs(a), Math.abs(a / b)) < 1e-270;
          assertFloor(Rounding.divDown(a, b), tiny, r -> r.multiply(y).compareTo(x));
        }
      }
      if (a >= 0) {
        Interval root = Rounding.sqrt(a);
        assertFloor(root.lo, a < 1e-270, r -> r.multiply(r.abs()).compareTo(x));
        assertFloor(-root.hi, a < 1e-270, r -> r.multiply(r.abs()).compareTo(x.negate()));
      }
    }
  }

  @Test
  void underflowKeepsTheSignAndZeroStaysExact() {
    assertEquals(0, Rounding.mulDown(MIN, MIN));
    assertEquals(0, Rounding.mulDown(-MIN, -MIN));
    assertEquals(-MIN, Rounding.mulDown(-MIN, MIN));
    assertEquals(0, Rounding.divDown(MIN, MAX));
    assertEquals(0, Rounding.divDown(-0.0, 3));
    assertEquals(0, Rounding.mulDown(0, INF));
    assertEquals(0, Rounding.mulDown(-INF, -0.0));
    assertEquals(0, Rounding.divDown(1, INF));
    assertEquals(-INF, Rounding.divDown(-1, 0));
    assertEquals(-INF, Rounding.addDown(-INF, MAX));
  }

  @Test
  void floatsAreExactFractions() {
    for (double x : floats()) {
      assertEquals(Rational.of(new BigDecimal(x)), Rational.of(x));
      assertInterval("" + x, Rational.of(x).enclosure());
    }
  }

  @Test
  void anEnclosureIsTheNarrowest() {
    List<String> texts =
        new ArrayList<>(
            List.of(
                "1e400",
                "-1e400",
                "1e-400",
                "-1e-400",
                "1e-310",
                "1/3",
                "9007199254740993",
                "18014398509481983"));
    Random random = new Random(2);
    for (int i = 0; i < 100; i++) {
      texts.add(random.nextLong() + "/" + (1 + random.nextInt(1000)));
    }
    for (String text : texts) {
      String[] parts = (text + "/1").split("/", -1);
      BigDecimal top = new BigDecimal(parts[0]);
      BigDecimal bottom = new BigDecimal(parts[1]);
      Interval found = Rational.parse(text).enclosure();
      assertFloor(found.lo, false, r -> r.multiply(bottom).compareTo(top));
      assertFloor(-found.hi, false, r -> r.multiply(bottom).compareTo(top.negate()));
    }
  }

  @Test
  void fractionsAreInLowestTerms() {
    assertEquals("-1/3", Rational.of(2).over(Rational.of(-6)).toString());
    assertEquals("0.125", Rational.parse("2/16").toString());
    assertEquals("1.5e-7", Rational.parse("15e-8").toString());
    assertEquals(Rational.parse("1/2").hashCode(), Rational.parse("0.5").hashCode());
    assertNotEquals(Rational.parse("1/2"), Rational.parse("1/3"));
    assertNotEquals(Rational.parse("1/3"), Rational.parse("2/3"));
    assertNotEquals(Rational.ONE, new Object());
    for (String text : List.of("1/0", "NaN", "inf", "1e4000", "1.", "1/-2")) {
      assertRefusal("expected a decimal or a fraction", true, () -> Rational.parse(text));
    }
  }
}
