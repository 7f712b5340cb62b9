package org.pincer.test;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Random pavings of x and y in [-2, 2]. Each region also has a formula without quantifiers, which
 * is positive inside it. No inner box may hold a point outside, and the boxes must hold each one
 * inside.
 */
class QuantifiedRegionsTest {
  /** Far more than the rounding errors of those formulas. */
  private static final double DOUBT = 1e-9;

  private static final int ROUNDS = 3;

  private record Region(String constraint, DoubleBinaryOperator margin) {}

  enum Kind {
    FOR_ALL_OF_A_PARABOLA,
    SOME_OF_A_PARABOLA,
    ROOT_OF_A_PARABOLA,
    NO_ROOT_OF_A_PARABOLA,
    RANGE_WITH_UNKNOWN_END,
    UNDEFINED_IN_PART,
    SECTOR,
    FOR_ALL_THERE_IS,
    THERE_IS_FOR_ALL;

    /** For a in [0.3, 1] and b in [0.5, 1.5]. */
    Region region(double a, double b) {
      return switch (this) {
        case FOR_ALL_OF_A_PARABOLA ->
            new Region("forall t in [-A, B]: t*t + x*t + y >= 0", (x, y) -> least(x, y, -a, b));
        case SOME_OF_A_PARABOLA ->
            new Region("exists t in [-A, B]: t*t + x*t + y < 0", (x, y) -> -least(x, y, -a, b));
        case ROOT_OF_A_PARABOLA ->
            new Region("exists t in [-A, B]: t*t + x*t + y == 0", (x, y) -> crossing(x, y, -a, b));
        case NO_ROOT_OF_A_PARABOLA ->
            new Region(
                "not exists t in [-A, B]: t*t + x*t + y == 0", (x, y) -> -crossing(x, y, -a, b));
        case RANGE_WITH_UNKNOWN_END ->
            new Region(
                "forall t in [-A, x]: t*t + y >= B",
                (x, y) -> Math.max(-a - x, least(0, y - b, -a, Math.max(x, -a))));
        case UNDEFINED_IN_PART ->
            new Region(
                "forall t in [0, A]: sqrt(x - t) + y >= -B",
                (x, y) -> Math.min(x - a, Math.sqrt(Math.abs(x - a)) + y + b));
        case SECTOR ->
            new Region(
                "exists r in [A, 1.5], t in [0, 2*B]: x == r*cos(t) and y == r*sin(t)",
                (x, y) ->
                    Math.min(within(Math.hypot(x, y), a, 1.5), within(Math.atan2(y, x), 0, 2 * b)));
        case FOR_ALL_THERE_IS ->
            new Region(
                "forall w in [-A, A]: exists u in [-B - 1, B + 1]: u == x + w*y",
                (x, y) -> b + 1 - Math.abs(x) - a * Math.abs(y));
        case THERE_IS_FOR_ALL ->
            new Region(
                "exists u in [0, B]: forall w in [-A, A]: abs(x - u + w) <= y + 1",
                (x, y) -> y + 1 - a - Math.max(0, Math.max(-x, x - b)));
      };
    }
  }

  private static double within(double value, double from, double to) {
    return Math.min(value - from, to - value);
  }

  private static double parabola(double x, double y, double t) {
    return t * t + x * t + y;
  }

  private static double least(double x, double y, double from, double to) {
    return parabola(x, y, Math.max(from, Math.min(to, -x / 2)));
  }

  private static double crossing(double x, double y, double from, double to) {
    return Math.min(-least(x, y, from, to), Math.max(parabola(x, y, from), parabola(x, y, to)));
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void bracketsTheRegion(Kind kind) {
    Random random = new Random(kind.name().hashCode());
    for (int round = 0; round < ROUNDS; round++) {
      double a = (30 + random.nextInt(71)) / 100.0;
      double b = (50 + random.nextInt(101)) / 100.0;
      Region region = kind.region(a, b);
      String model =
          String.format(
              Locale.ROOT,
              "Constants A = %.2f, B = %.2f; Variables x in [-2, 2], y in [-2, 2]; Constraints %s;",
              a,
              b,
              region.constraint);
      List<ReportedBox> boxes = Cli.solve(model, "--json", "-number", "300").boxes();
      for (ReportedBox box : boxes) {
        for (int k = 0; box.kind().equals("inner") && k < 25; k++) {
          double x = box.sides().get(0).lo() + box.sides().get(0).width() * (k % 5) / 4;
          double y = box.sides().get(1).lo() + box.sides().get(1).width() * Math.floorDiv(k, 5) / 4;
          assertTrue(region.margin.applyAsDouble(x, y) > -DOUBT, model + " " + box);
        }
      }
      int solutions = 0;
      int proved = 0;
      for (int k = 0; k < 2000; k++) {
        double x = 4 * random.nextDouble() - 2;
        double y = 4 * random.nextDouble() - 2;
        if (region.margin.applyAsDouble(x, y) > DOUBT) {
          List<ReportedBox> around = boxes.stream().filter(box -> holds(box, x, y)).toList();
          assertTrue(!around.isEmpty(), model + " lost " + x + " " + y);
          solutions++;
          proved += around.get(0).kind().equals("inner") ? 1 : 0;
        }
      }
      assertTrue(proved > solutions / 2, model + " proved " + proved + " of " + solutions);
    }
  }

  private static boolean holds(ReportedBox box, double x, double y) {
    Bounds across = box.sides().get(0);
    Bounds up = box.sides().get(1);
    return within(x, across.lo(), across.hi()) >= 0 && within(y, up.lo(), up.hi()) >= 0;
  }
}
