package org.pincer.engine.floating;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.graph.Graph;
import org.pincer.engine.problem.Planted;
import org.pincer.engine.problem.Planted.Value;

/** Gradients and Hessians agree with difference quotients of the oracle's 60 digits. */
class GradientsTest {
  private static final double STEP = 0x1p-24;

  /** The middle variable is no unknown. */
  private static final int[] UNKNOWNS = {0, 2};

  private static final double[] UNITS = {2, 0.25};
  private static final double[] WEIGHTS = {1.5, -0.5};

  /** States two rows that share a function, and gives their weighted sum. */
  private static BigDecimal state(Planted p, Op op, int variant, double[] at) {
    Value x = p.variable(at[0], -9, 9);
    Value c = p.variable(at[1], -9, 9);
    Value y = p.variable(at[2], -9, 9);
    Value a = p.plus(p.times(x, y), p.number(op == Op.ACOSH ? "1.3" : "0.1"));
    boolean needsPositive = op == Op.POW || op == Op.SQRT || op == Op.LOG || op == Op.ACOSH;
    a = variant % 2 == 0 || needsPositive ? a : p.apply(Op.NEG, a);
    Value b =
        op.hasOrder()
            ? p.number(BigDecimal.valueOf(op == Op.POLYGAMMA ? variant % 2 : variant - 2))
            : variant < 3 ? p.number("0.3") : p.plus(p.power(y, 2), p.times(c, x));
    Value f = p.apply(op, a, b);
    Value[] rows = {p.plus(f, p.power(x, 3)), p.times(f, p.minus(y, c))};
    BigDecimal sum = BigDecimal.ZERO;
    for (int k = 0; k < rows.length; k++) {
      p.atMost(rows[k], p.number("0"));
      sum = sum.add(rows[k].exact().multiply(new BigDecimal(WEIGHTS[k])));
    }
    return sum;
  }

  /** The sum after steps along two unknowns. */
  private static BigDecimal moved(Op op, int variant, double[] at, int i, int di, int j, int dj) {
    double[] point = at.clone();
    point[UNKNOWNS[i]] += di * STEP * UNITS[i];
    point[UNKNOWNS[j]] += dj * STEP * UNITS[j];
    return state(new Planted(), op, variant, point);
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {
        "LESS",
        "LESS_EQUAL",
        "EQUAL",
        "NOT",
        "AND",
        "OR",
        "XOR",
        "IMPLIES",
        "ARGUMENT",
        "CALL"
      })
  void agreeWithDifferenceQuotients(Op op) {
    Random random = new Random(op.name().hashCode());
    for (int variant = 0; variant < 7; variant++) {
      double[] at = random.ints(3, 200, 800).mapToDouble(n -> n / 1024.0).toArray();
      Planted planted = new Planted();
      double value = state(planted, op, variant, at).doubleValue();
      Graph graph = planted.problem().graph;
      int[] roots = {graph.root[graph.rows() - 2], graph.root[graph.rows() - 1]};
      PointSweep sweep = new PointSweep(graph);
      System.arraycopy(at, 0, sweep.value, 0, at.length);
      sweep.evaluateAll();
      Gradients gradients = new Gradients(sweep, UNKNOWNS, UNITS);
      gradients.differentiate();
      double[] gradient = new double[2];
      double[][] hessian = new double[2][2];
      gradients.addGradient(gradient, WEIGHTS[0], roots[0]);
      gradients.addGradient(gradient, WEIGHTS[1], roots[1]);
      gradients.addHessian(hessian, roots, WEIGHTS);
      assertNear(value, WEIGHTS[0] * sweep.value[roots[0]] + WEIGHTS[1] * sweep.value[roots[1]]);
      assertNear(
          3 * gradient[0] - gradient[1],
          WEIGHTS[0] * gradients.along(new double[] {3, -1}, roots[0])
              + WEIGHTS[1] * gradients.along(new double[] {3, -1}, roots[1]));
      for (int i = 0; i < 2; i++) {
        BigDecimal rise =
            moved(op, variant, at, i, 1, i, 0).subtract(moved(op, variant, at, i, -1, i, 0));
        assertNear(rise.doubleValue() / (2 * STEP), gradient[i]);
        for (int j = 0; j < 2; j++) {
          BigDecimal bend =
              moved(op, variant, at, i, 1, j, 1)
                  .subtract(moved(op, variant, at, i, 1, j, -1))
                  .subtract(moved(op, variant, at, i, -1, j, 1))
                  .add(moved(op, variant, at, i, -1, j, -1));
          assertNear(bend.doubleValue() / (4 * STEP * STEP), hessian[i][j]);
        }
      }
    }
  }

  private static void assertNear(double expected, double actual) {
    assertEquals(expected, actual, 1e-7 * (1 + Math.abs(expected)));
  }
}
