package org.pincer.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pincer.checker.Texts.assertTight;
import static org.pincer.checker.Texts.interval;
import static org.pincer.checker.Texts.operation;
import static org.pincer.checker.Texts.rows;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every operation against long decimals, at special points and at seeded random ones. */
class OracleTest {
  private static final double[] SPECIAL = {
    0, 1, -1, 0.24, -0.26, 0.34, -0.36, 0.7, 1.42, 1e-9, -1e-9, 30, -30
  };

  @ParameterizedTest
  @ValueSource(
      strings = {
        "+", "-", "*", "/", "^", "pow", "min", "max", "neg", "abs", "floor", "sqrt", "exp", "expm1",
        "log", "log1p", "sin", "cos", "tan", "asin", "atan", "sinh", "tanh", "asinh", "atanh"
      })
  void noValueOrPreimageIsLost(String symbol) {
    Operation f = operation(symbol);
    Random random = new Random(3);
    for (int i = 0; i < 30; i++) {
      double x = i < SPECIAL.length ? SPECIAL[i] : Math.scalb(random.nextGaussian(), i % 4 - 2);
      double y = f.arity() == 1 ? x : symbol.equals("^") ? 2 + i % 5 : random.nextGaussian();
      String what = symbol + " " + x + " " + y;
      Interval point = f.range(Interval.of(x), Interval.of(y));
      assertEquals(
          Oracle.isDefined(symbol, x, y), f.isDefined(Interval.of(x), Interval.of(y)), what);
      if (!Oracle.isDefined(symbol, x, y)) {
        assertTrue(point.isEmpty(), what);
        continue;
      }
      BigDecimal value = Oracle.value(symbol, x, y);
      Oracle.assertHolds(point, value, what);
      assertTrue(
          point.hi - point.lo <= (symbol.equals("pow") ? 400 : 50) * Math.ulp(value.doubleValue()),
          what);

      Interval a = new Interval(x - random.nextDouble(), x + random.nextDouble());
      Interval b =
          f.arity() == 1
              ? a
              : symbol.equals("^") ? Interval.of(y) : new Interval(y - 0.5, y + 0.25);
      Oracle.assertHolds(f.range(a, b), value, what);
      assertTrue(f.first(point, a, b).holds(x), what);
      assertTrue(f.second(point, a, b).holds(y), what);
      if (f.isDefined(a, b)) {
        Interval rise =
            f.firstSlope(a, b)
                .times(Interval.of(a.hi).minus(Interval.of(x)))
                .plus(f.secondSlope(a, b).times(Interval.of(b.lo).minus(Interval.of(y))));
        Oracle.assertHolds(rise, Oracle.value(symbol, a.hi, b.lo).subtract(value), what);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sqrt", "exp", "expm1", "log", "log1p", "sin", "cos", "tan", "asin", "atan", "sinh", "tanh",
        "asinh", "atanh"
      })
  void slopesAndPreimagesAreTight(String symbol) {
    Operation f = operation(symbol);
    Interval x = Interval.of(0.625);
    double h = 0x1p-30;
    BigDecimal rise =
        Oracle.value(symbol, 0.625 + h, 0).subtract(Oracle.value(symbol, 0.625 - h, 0));
    assertEquals(rise.doubleValue() / (2 * h), f.firstSlope(x, x).lo, 1e-12);
    assertEquals(rise.doubleValue() / (2 * h), f.firstSlope(x, x).hi, 1e-12);
    assertTight("0.625", f.first(f.range(x, x), interval("0 1"), interval("0 1")), symbol);
  }

  @Test
  void extremeArgumentsKeepTheirAccuracy() {
    for (String[] row :
        rows(
            """
        exp | 709
        exp | -740
        log | 4.9e-324
        log | 1.7e308
        sin | 1e15
        cos | 1.5707963267948966
        tan | 1.5707963267948966
        sin | 3.141592653589793
        atan | 1e10
        asinh | 1e300""")) {
      double x = Double.parseDouble(row[1]);
      Interval found = operation(row[0]).range(Interval.of(x), Interval.of(x));
      Oracle.assertHolds(found, Oracle.value(row[0], x, x), row[0]);
      assertTrue(found.hi - found.lo <= 50 * Math.ulp(found.hi), row[0]);
    }
  }

  /** The sum of sign^i / ((2i + 1) n^(2i + 1)), which is atan(1/n) or atanh(1/n), to 1e-48. */
  private static BigDecimal series(int n, int sign) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = 0; i < 60; i++) {
      BigDecimal below =
          BigDecimal.valueOf(n).pow(2 * i + 1).multiply(BigDecimal.valueOf(2L * i + 1));
      sum = sum.add(BigDecimal.valueOf(sign).pow(i).divide(below, Oracle.DIGITS));
    }
    return sum;
  }

  private static void assertConstant(Series.Constant constant, BigDecimal half) {
    BigDecimal value = half.add(half);
    assertEquals(value.doubleValue(), constant.head());
    Oracle.assertHolds(constant.tail(), value.subtract(new BigDecimal(constant.head())), "tail");
    assertEquals(Math.nextUp(constant.tail().lo), constant.tail().hi);
  }

  @Test
  void theConstantsFollowFromSeries() {
    assertConstant(
        Series.HALF_PI, series(5, -1).multiply(BigDecimal.valueOf(4)).subtract(series(239, -1)));
    assertConstant(Series.LOG_2, series(3, 1));
  }
}
