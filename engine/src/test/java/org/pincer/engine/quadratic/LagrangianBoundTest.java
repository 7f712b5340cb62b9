package org.pincer.engine.quadratic;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pincer.engine.arithmetic.Decimals;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.arithmetic.Rational;
import org.pincer.engine.problem.Planted;
import org.pincer.engine.problem.Planted.Value;
import org.pincer.engine.simplex.Lemke;
import org.pincer.engine.statistics.WorkCounter;

/** A feasible point, whose objective is worked out in decimals, must survive any multipliers. */
class LagrangianBoundTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final long WORK = 100_000_000;

  private final Random random = new Random(14);
  private final List<Value> xs = new ArrayList<>();
  private Planted planted = new Planted();

  /** Now and then, the formulas know a coefficient only by wide bounds. */
  private Value coefficient(boolean exact) {
    BigDecimal c = BigDecimal.valueOf(random.nextInt(-30, 31), 1);
    if (exact || random.nextInt(12) > 0) {
      return planted.number(c);
    }
    double lo = Decimals.down(c) - random.nextInt(2) * 0.01;
    return planted.numberWithin(c, lo, Decimals.up(c) + 0.01);
  }

  private Value linear(boolean exact) {
    Value sum = coefficient(exact);
    for (Value x : xs) {
      sum = random.nextInt(4) == 0 ? sum : planted.plus(sum, planted.times(coefficient(exact), x));
    }
    return sum;
  }

  /** States a problem, and gives the objective at its feasible point. */
  private BigDecimal plant(int size, boolean exact) {
    planted = new Planted();
    xs.clear();
    for (int i = 0; i < size; i++) {
      double at = random.nextInt(-12, 13) / 4.0;
      xs.add(
          planted.variable(
              at,
              random.nextInt(4) == 0 ? at - random.nextInt(3) : -INFINITY,
              random.nextInt(4) == 0 ? at + random.nextInt(3) : INFINITY));
    }
    Value f = random.nextBoolean() ? linear(exact) : coefficient(exact);
    for (int k = random.nextInt(size + 3); k > 0; k--) {
      Value r = linear(exact);
      int pick = random.nextInt(10);
      f =
          planted.plus(
              f,
              pick == 0
                  ? planted.apply(Op.ABS, r)
                  : planted.times(r, pick == 1 ? linear(exact) : r));
    }
    for (int k = random.nextInt(2 * size); k > 0; k--) {
      Value g = linear(exact);
      if (random.nextInt(5) == 0) {
        planted.equate(g);
      } else {
        planted.atMost(g, planted.number(g.exact().add(BigDecimal.valueOf(random.nextInt(2)))));
      }
    }
    return planted.minimise(f).exact();
  }

  private void assertKeeps(double[] box, BigDecimal objective, int round) {
    for (int i = 0; i < xs.size(); i++) {
      double x = xs.get(i).exact().doubleValue();
      assertTrue(box[2 * i] <= x && x <= box[2 * i + 1], "round " + round);
    }
    assertTrue(box[box.length - 2] <= Decimals.down(objective), "round " + round);
  }

  @Test
  void keepsFeasiblePoints() {
    int completed = 0;
    int definite = 0;
    for (int round = 0; round < 1500; round++) {
      BigDecimal objective = plant(random.nextInt(1, 5), round % 2 == 0);
      double[] box = planted.box();
      box[box.length - 1] = Decimals.up(objective);
      WorkCounter counter = new WorkCounter();
      QuadraticProgramme programme =
          QuadraticProgramme.of(
              planted.formulas(), box, WORK, planted.store().arithmetic(), counter);
      Lemke.Solution solution =
          programme == null
              ? null
              : new Lemke(programme.objective(), programme.inequalities(), WORK).solve();
      if (programme == null || solution == null) {
        continue;
      }
      Rational[] multipliers = solution.multipliers();
      for (int i = 0; i < multipliers.length && round % 3 == 0; i++) {
        multipliers[i] = Rational.of(random.nextGaussian());
      }
      LagrangianBound bound = new LagrangianBound(programme, WORK, counter);
      double[] first = bound.byCompletedSquare(box, multipliers);
      double[] second = bound.byEigenvalue(box, multipliers);
      assertKeeps(first, objective, round);
      assertKeeps(second, objective, round);
      completed += first[box.length - 2] > -INFINITY ? 1 : 0;
      definite += second[box.length - 2] > -INFINITY ? 1 : 0;
    }
    assertTrue(completed > 500 && definite > 500, completed + " and " + definite);
  }
}
