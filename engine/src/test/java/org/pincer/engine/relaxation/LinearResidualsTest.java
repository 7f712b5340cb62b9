package org.pincer.engine.relaxation;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pincer.engine.arithmetic.Decimals;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.graph.Graph;
import org.pincer.engine.localsearch.ResidualDuals;
import org.pincer.engine.problem.Planted;
import org.pincer.engine.problem.Planted.Value;
import org.pincer.engine.statistics.WorkCounter;
import org.pincer.engine.symbolic.SumOfSquares;

/** A point whose objective, worked out in decimals, is the ceiling must survive every cut. */
class LinearResidualsTest {
  private final Random random = new Random(14);
  private final List<Value> xs = new ArrayList<>();
  private Planted planted = new Planted();

  private Value decimal(int from) {
    return planted.number(BigDecimal.valueOf(random.nextInt(from, 31), 1));
  }

  private Value polynomial(int degree) {
    Value sum = decimal(-30);
    for (Value x : xs) {
      Value factor = degree > 1 && random.nextBoolean() ? polynomial(degree - 1) : decimal(-30);
      sum = planted.plus(sum, planted.times(factor, x));
    }
    return sum;
  }

  /** States a fit, and gives the objective, or its square, at a point of the box. */
  private BigDecimal plant(boolean root) {
    planted = new Planted();
    xs.clear();
    double width = Math.pow(10, random.nextInt(-13, 2));
    for (int i = random.nextInt(1, 4); i > 0; i--) {
      double at = random.nextGaussian();
      double above = random.nextInt(5) == 0 ? Double.POSITIVE_INFINITY : random.nextInt(3) * width;
      double below = above > Double.MAX_VALUE ? 9 : random.nextInt(3) * width;
      xs.add(planted.variable(at, at - below, at + above));
    }
    Value f = root || random.nextBoolean() ? decimal(0) : polynomial(2);
    for (int k = random.nextInt(1, 8); k > 0; k--) {
      Value r = polynomial(random.nextInt(1, 4));
      if (random.nextBoolean()) {
        r =
            planted.plus(
                r,
                planted.number(
                    BigDecimal.valueOf(width * random.nextGaussian()).subtract(r.exact())));
      }
      f = planted.plus(f, planted.times(decimal(root ? 0 : -2), planted.times(r, r)));
    }
    if (!root) {
      return planted.minimise(f).exact();
    }
    Value scale = decimal(1);
    planted.minimise(planted.times(scale, planted.apply(Op.SQRT, f)));
    return f.exact().multiply(scale.exact().pow(2));
  }

  @Test
  void keepsPointsUnderTheCeiling() {
    int narrowed = 0;
    for (int round = 0; round < 1500; round++) {
      boolean root = round % 4 == 0;
      BigDecimal value = plant(root);
      double[] box = planted.box();
      box[box.length - 1] = root ? Math.nextUp(Math.sqrt(Decimals.up(value))) : Decimals.up(value);
      SumOfSquares squares =
          new SumOfSquares(planted.formulas(), xs.size(), planted.store().arithmetic());
      Graph graph = Graph.of(squares.algebra(), squares.rows(), xs.size() + 1);
      WorkCounter counter = new WorkCounter();
      LinearResiduals r =
          new LinearResiduals(squares, graph, planted.store().arithmetic(), counter);
      ResidualDuals duals =
          new ResidualDuals(r.weight, r.constant, r.slope, r.error, r.lo, r.hi, counter);
      String label = "round " + round;
      assertTrue(
          r.centreOn(box) && r.cut(duals.ofMinimum()) && duals.offerForSides(r.ceiling(), r::cut),
          label);
      double[] wild = new double[r.weight.length];
      for (int i = 0; i < wild.length; i++) {
        wild[i] =
            random.nextInt(20) == 0
                ? Double.NaN
                : Math.scalb(random.nextGaussian(), random.nextInt(-1100, 1100));
      }
      assertTrue(r.cut(wild), label);
      double[] left = r.bounds();
      for (int i = 0; i < xs.size(); i++) {
        double x = xs.get(i).exact().doubleValue();
        assertTrue(left[2 * i] <= x && x <= left[2 * i + 1], label);
      }
      double floor = left[left.length - 2];
      assertTrue(
          floor == Double.NEGATIVE_INFINITY
              || new BigDecimal(floor).pow(root ? 2 : 1).compareTo(value) <= 0,
          label);
      narrowed += left[1] - left[0] < 0.9 * (box[1] - box[0]) ? 1 : 0;
    }
    assertTrue(narrowed > 150, narrowed + " narrowed");
  }
}
