package org.pincer.prover.claims;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.checker.Box;
import org.pincer.checker.Interval;
import org.pincer.checker.Krawczyk;
import org.pincer.checker.Krawczyk.Solved;
import org.pincer.checker.Rational;
import org.pincer.checker.Refusal;
import org.pincer.checker.Slopes;
import org.pincer.checker.Statement;
import org.pincer.engine.statistics.WorkCounter;
import org.pincer.prover.steps.Lines;
import org.pincer.prover.steps.Sizes;
import org.pincer.prover.steps.SquarePart;

/** A test of Krawczyk's that has passed: its lines, its region, and a box around its solution. */
@SuppressWarnings("ArrayRecordComponent") // Neither record is compared or shared.
record Witness(Lines lines, Rational[] point, List<Interval> region, Box solution) {
  /** A test that fails on so many ever wider regions is near a singular point. */
  private static final int INFLATIONS = 5;

  /** The slopes that are inverted are those over this share of the region. */
  private static final double SLOPE_SHARE = 0.01;

  /** What to try: a point, the variables that may move and how far, and nodes to make 0. */
  record Plan(Rational[] point, List<Integer> moving, double[] radii, List<Integer> equations) {}

  /** Solves independent equations for the variables that suit them, by epsilon-inflation. */
  static @Nullable Witness find(Statement statement, Plan plan, boolean unique) {
    try {
      SquarePart square = squarePart(statement, plan);
      double[] radii = plan.radii.clone();
      for (int tries = 0; tries < INFLATIONS; tries++) {
        List<Solved> solved = new ArrayList<>();
        for (int i = 0; square != null && i < square.rows.size(); i++) {
          int j = plan.moving.get(square.columns.get(i));
          Interval side = plan.point[j].enclosure().plus(Interval.UNIT.times(radii[j]));
          solved.add(new Solved(j, side, plan.equations.get(square.rows.get(i))));
        }
        Krawczyk test = new Krawczyk(statement, plan.point, solved, unique);
        Lines lines = new Lines().line("point");
        for (Rational value : plan.point) {
          lines.word(value);
        }
        for (Solved one : solved) {
          lines.line("solve").index(one.variable()).interval(one.side()).index(one.equation());
        }
        if (square == null || passes(test, square, solved, plan, radii, lines)) {
          return new Witness(lines, plan.point, List.of(test.region()), test.solution());
        }
      }
      return null;
    } catch (Refusal failed) {
      return null;
    }
  }

  /** Where a row fails, its radius grows to suit it. */
  private static boolean passes(
      Krawczyk test,
      SquarePart square,
      List<Solved> solved,
      Plan plan,
      double[] radii,
      Lines lines) {
    boolean passes = true;
    for (int i = 0; i < solved.size(); i++) {
      int j = solved.get(i).variable();
      double[] multipliers = square.inverseRow(i);
      lines.line("row");
      for (int e = 0; e < multipliers.length; e++) {
        multipliers[e] *= plan.radii[j];
        lines.number(multipliers[e]);
      }
      try {
        test.row(i, multipliers);
      } catch (Refusal outside) {
        Interval image = test.image(i, multipliers).minus(plan.point[j].enclosure());
        radii[j] = 4 * Math.max(radii[j], Sizes.magnitude(image));
        passes = false;
      }
    }
    return passes;
  }

  /** The columns of the Jacobian are scaled by the radii, so that roomy variables are chosen. */
  private static @Nullable SquarePart squarePart(Statement statement, Plan plan) {
    if (plan.moving.isEmpty() || plan.equations.isEmpty()) {
      return null;
    }
    Box around = new Box(statement);
    for (int i = 0; i < plan.point.length; i++) {
      int k = i < statement.variables() ? i : statement.parameters.get(i - statement.variables());
      // A region without width would make every node a constant.
      double radius = plan.moving.contains(k) ? plan.radii[k] * SLOPE_SHARE : 0;
      around.narrow(k, plan.point[i].enclosure().plus(Interval.UNIT.times(radius)));
    }
    Slopes slopes = new Slopes(around);
    List<double[]> jacobian = new ArrayList<>();
    for (int equation : plan.equations) {
      Interval[] weights = new Interval[statement.size()];
      weights[equation] = Interval.ONE;
      double[] row = new double[plan.moving.size()];
      Interval[] gradient = around.isSure(equation) ? slopes.of(weights) : null;
      for (int i = 0; gradient != null && i < row.length; i++) {
        Interval slope = gradient[plan.moving.get(i)];
        row[i] =
            slope == null || slope.holds(0)
                ? 0
                : Sizes.middle(slope) * plan.radii[plan.moving.get(i)];
      }
      jacobian.add(row);
    }
    return SquarePart.of(jacobian, plan.moving.size(), new WorkCounter());
  }
}
