package org.pincer.engine.arithmetic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pincer.engine.arithmetic.Samples.holds;
import static org.pincer.engine.arithmetic.Samples.interval;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The functions that have a class, and atan2, are tight as well as sound. */
class SpecialFunctionsTest {
  private final Arithmetic arithmetic = new Arithmetic();

  private void assertTight(Op op, double a, double b) {
    Interval truth = Oracle.value(op, a, b);
    Interval z = new Interval();
    String where = op + " " + a + " " + b + " is " + truth;
    assertTrue(arithmetic.evaluate(op, a, a, b, b, z) && holds(z, truth.lo, truth.hi), where + z);
    int floats = 0;
    for (double x = z.lo; x < z.hi && floats < 99; x = Math.nextUp(x)) {
      floats++;
    }
    assertTrue(floats <= (op == Op.ATAN2 ? 8 : 4), where + z);
  }

  @ParameterizedTest
  @EnumSource(
      names = {"LOG1P", "EXPM1", "CBRT", "ERF", "ERFC", "GAMMA", "LGAMMA", "BESSELJ", "ATAN2"})
  void areTightAtPoints(Op op) {
    Samples samples = new Samples(104);
    for (int i = 0; i < 300; i++) {
      arithmetic.useReference(i % 2 == 0);
      double a = i % 3 == 0 ? samples.near(samples.below(240) - 120) : samples.number();
      double b = samples.right(op);
      if (Oracle.isDefined(op, a, b)) {
        assertTight(op, a, b);
      }
    }
  }

  /** Zeros, poles, the ends of the floats, and the places where the method changes. */
  @ParameterizedTest
  @CsvSource({
    "ERF, 7, 0",
    "ERF, -7, 0",
    "ERF, 5.9, 0",
    "ERFC, 7, 0",
    "ERFC, -7, 0",
    "ERFC, 26.6, 0",
    "ERFC, 27.2, 0",
    "ERFC, 28, 0",
    "GAMMA, 171.6243769563027, 0",
    "GAMMA, -177.5, 0",
    "GAMMA, -170, 0",
    "GAMMA, -32, 0",
    "GAMMA, 32, 0",
    "GAMMA, 23, 0",
    "GAMMA, 0, 0",
    "GAMMA, 5.6e-309, 0",
    "LGAMMA, 1, 0",
    "LGAMMA, 2, 0",
    "LGAMMA, -2.4570247382208006, 0",
    "LGAMMA, -4503599627370495.5, 0",
    "LGAMMA, 2.5599833278516383e305, 0",
    "LOG1P, -1, 0",
    "EXPM1, 709.782712893384, 0",
    "EXPM1, -50, 0",
    "BESSELJ, 2.404825557695773, 0",
    "BESSELJ, 49.482609897397815, 0",
    "BESSELJ, 52.624051841115, 0",
    "BESSELJ, 50, 1",
    "BESSELJ, 50, 49",
    "BESSELJ, 50, 50",
    "BESSELJ, 49, 300",
    "BESSELJ, 60, 500",
    "BESSELJ, 1000, 999",
    "BESSELJ, 1000, 1001",
    "BESSELJ, -1500, 701",
    "BESSELJ, 700, -1201",
    "BESSELJ, 1e10, 100000",
    "BESSELJ, 1e308, 77"
  })
  void areTightAtHardPoints(Op op, double a, double b) {
    for (double x : new double[] {Math.nextDown(a), a, Math.nextUp(a)}) {
      if (Oracle.isDefined(op, x, b)) {
        assertTight(op, x, b);
      }
    }
  }

  /** The oracle shares Stirling's series with the engine; big-math uses Spouge's formula. */
  @Test
  void theOracleAgreesWithBigMathOnGamma() {
    MathContext digits = new MathContext(40);
    for (String text : new String[] {"0.3", "1.75", "40.125", "-0.5", "-7.3"}) {
      BigDecimal x = new BigDecimal(text);
      BigDecimal ratio =
          BigDecimalMath.gamma(x, digits).divide(Oracle.digits(Op.GAMMA, x, x), digits);
      assertEquals(0, ratio.subtract(BigDecimal.ONE).doubleValue(), 1e-30, text);
    }
  }

  /** Random ends seldom have a turning point between them and a sample beside it; these do. */
  @ParameterizedTest
  @EnumSource(names = {"ERF", "ERFC", "GAMMA", "LGAMMA", "BESSELJ", "POLYGAMMA"})
  void rangesAndPreimagesHoldEveryPointOfAGrid(Op op) {
    Random random = new Random(7);
    Interval range = new Interval();
    Interval z = new Interval();
    for (int round = 0; round < 300; round++) {
      int n = op == Op.BESSELJ ? random.nextInt(-12, 13) : random.nextInt(4);
      double lo = random.nextInt(-64, 64) / 8.0 * (op == Op.BESSELJ ? 8 : 1);
      double width = Math.scalb(1 + random.nextInt(4) / 4.0, random.nextInt(-4, 5));
      assertTrue(arithmetic.evaluate(op, lo, lo + width, n, n, range));
      for (int k = 0; k <= 24; k++) {
        double x = lo + width * k / 24;
        if (arithmetic.evaluate(op, x, x, n, n, z)) {
          String where = op + " " + n + " at " + x + " from " + lo + " by " + width;
          assertTrue(range.lo <= z.hi && z.lo <= range.hi, where);
          Interval a = interval(lo, lo + width);
          assertTrue(
              k % 8 != round % 8
                  || (arithmetic.narrowLeft(op, a, n, n, z.lo, z.hi) && holds(a, x, x)),
              where);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ERF, -Infinity, Infinity, 0.75, 0",
    "ERF, -Infinity, Infinity, 1e-200, 0",
    "ERFC, -Infinity, Infinity, 25.3, 0",
    "GAMMA, 2, Infinity, 150.3, 0",
    "GAMMA, 0, 1, 1e-100, 0",
    "GAMMA, -3.5, -2.7, -2.99, 0",
    "LGAMMA, 2, Infinity, 1e200, 0",
    "BESSELJ, 4, 7, 5.5, 0",
    "BESSELJ, -20, 20, 3.3, 21"
  })
  void oneNarrowingFindsALoneRoot(Op op, double lo, double hi, double root, int n) {
    Interval z = Oracle.value(op, root, n);
    Interval a = interval(lo, hi);
    assertTrue(arithmetic.narrowLeft(op, a, n, n, z.lo, z.hi) && holds(a, root, root));
    assertTrue(a.hi - a.lo < 1e-13 * Math.abs(root), a.toString());
  }

  @Test
  void gammaHasItsLeastValueTightly() {
    Interval z = new Interval();
    assertTrue(arithmetic.evaluate(Op.GAMMA, 0, Samples.INFINITY, 0, 0, z));
    Interval least = Oracle.value(Op.GAMMA, 1.4616321449683622, 0);
    assertTrue(z.lo <= least.lo && z.lo > least.lo - 1e-15, z.toString());
    assertFalse(arithmetic.narrowLeft(Op.GAMMA, interval(-3, 9), 0, 0, -0.5, 0.5));
  }

  @Test
  void theAngleHasNoSlopesOnItsJump() {
    Interval z = new Interval();
    for (double[] y : new double[][] {{-1, 1}, {-1, 0}, {0, 0}, {0, 1}}) {
      assertTrue(arithmetic.evaluate(Op.ATAN2, y[0], y[1], -2, -1, z) && z.hi > Math.PI);
      assertFalse(
          arithmetic.derivative(
              Op.ATAN2, y[0], y[1], -2, -1, z.lo, z.hi, new Interval(), new Interval()));
    }
    assertFalse(arithmetic.evaluate(Op.ATAN2, 0, 0, 0, 0, z));
    assertFalse(arithmetic.narrowLeft(Op.ATAN2, interval(0, 1), -2, -1, -4, -3));
  }
}
