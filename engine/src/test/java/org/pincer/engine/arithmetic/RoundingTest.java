package org.pincer.engine.arithmetic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pincer.engine.arithmetic.Samples.INFINITY;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

/** Each directed result is the very float next to the exact one. */
class RoundingTest {
  private final Samples samples = new Samples(104);

  @Test
  void roundsExactly() {
    for (int i = 0; i < 8000; i++) {
      double a = samples.number();
      // Operands of one size cancel, and their products overflow and underflow.
      double b = samples.below(4) == 0 ? samples.near(a) : samples.number();
      check(Op.ADD, a, b, Rounding.addDown(a, b), Rounding.addUp(a, b));
      check(Op.SUB, a, b, Rounding.subDown(a, b), Rounding.subUp(a, b));
      check(Op.MUL, a, b, Rounding.mulDown(a, b), Rounding.mulUp(a, b));
      check(Op.DIV, a, b, Rounding.divDown(a, b), Rounding.divUp(a, b));
      if (i % 4 == 0) {
        check(Op.SQRT, a, b, Rounding.sqrtDown(a), Rounding.sqrtUp(a));
      }
    }
  }

  @Test
  void survivesAnOverflowInsideTwoSum() {
    double a = -0x1.8p971;
    double b = Double.MAX_VALUE;
    check(Op.ADD, a, b, Rounding.addDown(a, b), Rounding.addUp(a, b));
    check(Op.ADD, b, a, Rounding.addDown(b, a), Rounding.addUp(b, a));
  }

  @Test
  void infinitiesGiveLimits() {
    assertEquals(0, Rounding.mulDown(0, INFINITY), 0);
    assertEquals(0, Rounding.mulUp(-INFINITY, 0), 0);
    assertEquals(-INFINITY, Rounding.mulDown(Double.MIN_VALUE, -INFINITY));
    assertEquals(INFINITY, Rounding.addUp(INFINITY, -Double.MAX_VALUE));
    assertEquals(-INFINITY, Rounding.subDown(INFINITY, INFINITY));
    assertEquals(INFINITY, Rounding.subUp(INFINITY, INFINITY));
    assertEquals(-INFINITY, Rounding.addDown(1, Double.NaN));
    assertEquals(0, Rounding.divDown(1, INFINITY), 0);
    assertEquals(INFINITY, Rounding.divUp(1, 0.0));
    assertEquals(-INFINITY, Rounding.divDown(1, -0.0));
    assertEquals(INFINITY, Rounding.sqrtUp(INFINITY));
  }

  /** Machines with fused multiply-add never take this path by themselves. */
  @Test
  void theFallbackFindsTheSignOfTheError() {
    for (int i = 0; i < 20_000; i++) {
      double a = samples.number();
      double b = samples.number();
      double product = a * b;
      if (Math.abs(product) >= 0x1p-900 && Math.abs(product) <= 0x1p900) {
        double c = product + (samples.below(3) - 1) * Math.ulp(product);
        int sign = new BigDecimal(a).multiply(new BigDecimal(b)).compareTo(new BigDecimal(c));
        assertEquals(sign, Math.signum(Rounding.splitExcess(a, b, c)), 0, () -> a + " * " + b);
      }
    }
  }

  private static void check(Op op, double a, double b, double down, double up) {
    Interval exact = Oracle.value(op, a, b);
    assertTrue(
        exact == null || (exact.lo == down && exact.hi == up),
        () -> op + " " + a + " " + b + " is " + exact + ", not " + down + " to " + up);
  }
}
