package org.pincer.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.pincer.checker.Texts.assertInterval;
import static org.pincer.checker.Texts.assertTight;
import static org.pincer.checker.Texts.interval;
import static org.pincer.checker.Texts.operation;
import static org.pincer.checker.Texts.rows;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

/** Results worked out by hand, at the edges of domains and on each side of every kink. */
class OperationTest {
  private static void assertTable(String table, BiFunction<Operation, Interval[], Interval> call) {
    for (String[] row : rows(table)) {
      Interval[] given =
          Arrays.stream(row, 1, row.length - 1).map(Texts::interval).toArray(Interval[]::new);
      assertTight(row[row.length - 1], call.apply(operation(row[0]), given), String.join("|", row));
    }
  }

  @Test
  void ranges() {
    assertTable(
        """
        / | 1 2 | 0 4 | 0.25 inf
        / | 1 2 | -1 1 | all
        / | 1 2 | 0 | none
        / | 0 | -1 1 | 0
        / | -inf -1 | 1 inf | -inf 0
        ^ | -3 2 | 2 | 0 9
        ^ | -3 2 | 3 | -27 8
        pow | -1 0 | 1 2 | 0
        pow | -1 0 | -1 0 | none
        pow | 4 | 0.5 1 | 2 4
        abs | -3 2 | 0 3
        sqrt | -1 4 | 0 2
        sqrt | -2 -1 | none
        log | 0 | none
        log | -1 1 | -inf 0
        log | 1 inf | 0 inf
        exp | all | 0 inf
        exp | 1e300 | 1.7976931348623157e308 inf
        exp | -1e300 | 0 4.9e-324
        expm1 | -inf 0 | -1 0
        atanh | -1 1 | all
        atanh | 1 2 | none
        tanh | all | -1 1
        atan | all | -1.5707963267948968 1.5707963267948968
        sin | 0 2 | 0 1
        sin | 0 6.5 | -1 1
        sin | 0 1e14 | -1 1
        sin | 1e300 | -1 1
        sin | 0.1 0.2 | 0.09983341664682816 0.1986693307950612
        cos | -1 1 | 0.5403023058681398 1
        cos | 0.1 0.2 | 0.9800665778412417 0.9950041652780257
        tan | 1 2 | all
        tan | 0 10 | all
        tan | -1 1 | -1.557407724654902 1.557407724654902
        <0 | -1 0 | 0 1
        <0 | 0 1 | 0
        <0 | -2 -1 | 1
        >0 | -1 0 | 0
        >=0 | 0 1 | 1
        <=0 | -1 0 | 1
        =0 | 0 | 1
        !=0 | 0 | 0
        !=0 | -1 1 | 0 1""",
        (f, x) -> f.range(x[0], x[x.length - 1]));
    assertTight(
        "3.141592653589793 3.1415926535897936", Leaf.PI.range(Interval.ALL, Interval.ALL), "pi");
  }

  @Test
  void firstOperands() {
    assertTable(
        """
        + | 5 | all | 1 2 | 3 4
        - | 5 | all | 1 2 | 6 7
        * | 0 | -9 9 | 0 1 | -9 9
        * | 0 | -9 9 | 1 2 | 0
        * | 2 | 0 9 | -1 1 | 2 9
        / | 2 | all | 1 2 | 2 4
        ^ | 4 9 | -9 1 | 2 | -3 -2
        ^ | -8 | all | 3 | -2
        ^ | 8 | all | 3 | 2
        ^ | 0 | all | 3 | 0
        ^ | 64 | all | 6 | -2 2
        pow | 0 2 | all | 0.5 | 0 4
        min | 1 2 | all | 3 4 | 1 2
        min | 1 2 | all | 2 4 | 1 inf
        max | 1 2 | all | -1 0 | 1 2
        max | 1 2 | all | 0 1 | -inf 2
        abs | 1 2 | -9 0 | -2 -1
        floor | 1 2 | all | 1 3
        sqrt | -2 -1 | all | none
        atan | 2 3 | all | none
        atan | 0 2 | all | 0 inf
        atan | -2 0 | all | -inf 0
        sin | 0 | all | all
        sin | 2 3 | 0 1 | none
        sin | 0.5 | 2 4 | 2.6179938779914944
        cos | 0.5 | 4 6 | 5.235987755982989
        tan | 1 | 2 5 | 3.9269908169872414
        <0 | 1 | -1 2 | -1 0
        <0 | 0 | -1 2 | 0 2
        <0 | 0 1 | -1 2 | -1 2""",
        (f, x) -> f.first(x[0], x[1], x[x.length - 1]));
    assertInterval("-3 3", Arithmetic.POWER.first(interval("9"), Interval.ALL, interval("2")));
  }

  @Test
  void secondOperands() {
    assertTable(
        """
        + | 5 | 1 2 | all | 3 4
        - | 5 | 1 2 | all | -4 -3
        / | 2 | 2 4 | all | 1 2
        pow | 8 | 2 | all | 3
        pow | 0 | 0 2 | 1 5 | 1 5""",
        (f, x) -> f.second(x[0], x[1], x[2]));
  }

  @Test
  void slopes() {
    assertTable(
        """
        * | 1 2 | 3 4 | 3 4
        / | 1 2 | 2 4 | 0.25 0.5
        ^ | 1 2 | 3 | 3 12
        pow | 1 4 | 0.5 | 0.25 0.5
        pow | 0 | 0.5 | all
        min | 1 2 | 3 4 | 1
        min | 3 4 | 1 2 | 0
        min | 1 3 | 2 4 | 0 1
        max | 1 2 | 3 4 | 0
        abs | 0 | 1
        abs | 0 1 | 1
        abs | -1 0 | -1
        abs | -1 1 | -1 1
        floor | 0 2 | 0 inf
        sqrt | 0 | 0
        <0 | -1 1 | all""",
        (f, x) -> f.firstSlope(x[0], x[x.length - 1]));
    assertTable(
        """
        - | 1 | 2 | -1
        / | 1 2 | 1 2 | -2 -0.25
        pow | 1 | 2 | 0
        pow | 0 1 | 2 | all""",
        (f, x) -> f.secondSlope(x[0], x[1]));
  }

  @Test
  void domains() {
    for (String[] row :
        rows(
            """
        / | 1 | 0 1 | false
        pow | 0 1 | 0 1 | false
        pow | 0 1 | 1 2 | true
        pow | -1 1 | 1 2 | false
        tan | 1 2 | 0 | false
        tan | 2 4 | 0 | true
        tan | 1e300 | 0 | false
        tan | -1e300 | 0 | false
        tan | all | 0 | false
        sin | all | 0 | true""")) {
      assertEquals(
          row[3],
          "" + operation(row[0]).isDefined(interval(row[1]), interval(row[2])),
          String.join("|", row));
    }
  }

  @Test
  void exactValues() {
    for (String[] row :
        rows(
            """
        + | 1/3 | 1/2 | 5/6
        - | 1/3 | 1/2 | -1/6
        * | 1/3 | 1/2 | 1/6
        / | 1/3 | -1/2 | -2/3
        / | 1 | 0 | none
        ^ | -2/3 | 3 | -8/27
        ^ | 3 | 10000 | none
        pow | 2/3 | -2 | 2.25
        pow | 4/9 | 3/2 | 8/27
        pow | 2 | 1/2 | none
        pow | 4 | 1/3 | none
        pow | -2 | 2 | none
        pow | 0 | 0 | none
        min | 1/3 | 1/2 | 1/3
        min | 1/2 | 1/3 | 1/3
        max | 1/3 | 1/2 | 0.5
        max | 1/2 | 1/3 | 0.5
        neg | 1/3 | 0 | -1/3
        abs | -1/3 | 0 | 1/3
        abs | 1/3 | 0 | 1/3
        floor | -1/3 | 0 | -1
        sqrt | 4/9 | 0 | 2/3
        sqrt | -4 | 0 | none
        exp | 4 | 0 | none
        sin | 4 | 0 | none""")) {
      Optional<Rational> found =
          operation(row[0]).exact(Rational.parse(row[1]), Rational.parse(row[2]));
      assertEquals(row[3], found.map(Rational::toString).orElse("none"), String.join("|", row));
    }
  }

  @Test
  void comparisonsOfMinusOneZeroAndOne() {
    Map.of("=0", "010", "!=0", "101", "<0", "100", "<=0", "110", ">0", "001", ">=0", "011")
        .forEach(
            (symbol, truth) -> {
              for (int i = 0; i < 3; i++) {
                Rational x = Rational.of(i - 1);
                String expected = truth.substring(i, i + 1);
                assertEquals(expected, operation(symbol).exact(x, x).orElseThrow().toString());
                assertInterval(expected, operation(symbol).range(x.enclosure(), x.enclosure()));
              }
            });
  }
}
