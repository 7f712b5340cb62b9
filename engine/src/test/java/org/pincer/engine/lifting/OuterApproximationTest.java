package org.pincer.engine.lifting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.lifting.OuterApproximation.Pool;
import org.pincer.engine.problem.Planted;
import org.pincer.engine.problem.Planted.Value;
import org.pincer.engine.simplex.RevisedSimplex;
import org.pincer.engine.statistics.WorkCounter;

/** No multipliers lose a feasible point, and no cuts are used outside their box. */
class OuterApproximationTest {
  private static final List<Shape> SHAPES = List.of(Shape.values());

  private static void addCuts(Trial trial) {
    for (int k = 0; k < 4 * trial.model.products.length; k++) {
      trial.checked(trial.estimators.mcCormick(k / 4, k % 2 == 0, k % 4 < 2));
    }
    for (int k = 0; k < 2 * trial.model.graph.size; k++) {
      double at = trial.at(Math.max(0, trial.model.argument[k / 2]));
      trial.checked(trial.estimators.tangent(k / 2, k % 2 == 0, at));
      trial.checked(trial.estimators.secant(k / 2, k % 2 == 0));
    }
  }

  @Test
  void anyMultipliersKeepThePoint() {
    int narrowed = 0;
    for (int seed = 0; seed < 700; seed++) {
      Trial trial = new Trial(seed, SHAPES.get(seed % SHAPES.size())::state);
      addCuts(trial);
      double[] before = trial.relaxation.bounds.clone();
      for (int round = 0; round < 20; round++) {
        int[] numbers = trial.random.ints(4, 0, trial.relaxation.size()).toArray();
        double[] multipliers = Arrays.stream(numbers).mapToDouble(n -> trial.advice(1)).toArray();
        trial.relaxation.narrowBy(numbers, multipliers, trial.random.nextInt(5));
        trial.assertKeepsPoint();
      }
      narrowed += Arrays.equals(before, trial.relaxation.bounds) ? 0 : 1;
    }
    assertTrue(narrowed > 80, narrowed + " narrowed");
  }

  /** These leave the least slack for rounding errors. */
  @Test
  void optimalMultipliersKeepThePoint() {
    int reached = 0;
    for (int seed = 0; seed < 700; seed++) {
      Trial trial = new Trial(seed, SHAPES.get(seed % SHAPES.size())::state);
      int z = trial.model.problem.objective;
      double before = trial.relaxation.lo(z);
      RevisedSimplex simplex = new RevisedSimplex(trial.relaxation, new WorkCounter());
      simplex.start(null);
      addCuts(trial);
      boolean solved = simplex.solve();
      trial.assertKeepsPoint();
      boolean touches = before < trial.at(z) - 1e-6 && trial.relaxation.lo(z) > trial.at(z) - 1e-9;
      reached += solved && touches ? 1 : 0;
    }
    assertTrue(reached > 10, reached + " floors rose to the point");
  }

  /** Little but rounding errors is left of such a combination. */
  @Test
  void multipliersThatAlmostCancelKeepThePoint() {
    int narrowed = 0;
    for (int seed = 0; seed < 300; seed++) {
      Trial trial = new Trial(seed, OuterApproximationTest::lineThroughZero);
      // Undoes what the sweeps found, so that the combination has something to find.
      trial.relaxation.bounds[0] = -99;
      double y = trial.random.nextGaussian();
      double other =
          -y * (1 + Math.scalb(trial.random.nextGaussian(), -trial.random.nextInt(35, 53)));
      trial.relaxation.narrowBy(new int[] {0, 0}, new double[] {y, other}, 2);
      trial.assertKeepsPoint();
      narrowed += trial.relaxation.lo(0) > -99 ? 1 : 0;
    }
    assertTrue(narrowed > 50, narrowed + " narrowed");
  }

  /** a x = b y, with the point in a corner of the box. */
  private static void lineThroughZero(Terms t) {
    Planted p = t.planted;
    int a = t.random.nextInt(3, 50);
    int b = t.random.nextInt(3, 50);
    Value x = p.variable(b, -99, 99);
    Value y = p.variable(a, a, 99);
    p.equate(
        p.minus(
            p.times(p.number(BigDecimal.valueOf(a)), x),
            p.times(p.number(BigDecimal.valueOf(b)), y)));
    p.minimise(p.apply(Op.EXP, p.minus(x, y)));
  }

  private static Trial square() {
    return new Trial(0, t -> t.planted.minimise(t.curve("POWI 2", t.planted.variable(1, -4, 4))));
  }

  private static Pool secantOnPart(Trial trial) {
    trial.relaxation.start(new double[] {0, 2, 1, 3});
    assertTrue(trial.estimators.secant(trial.model.family[0][0], false));
    return trial.relaxation.pool(new int[] {trial.relaxation.size() - 1});
  }

  @ParameterizedTest
  @CsvSource({
    "0, 2, 1, 3, true",
    "0.5, 1, 1, 2, true",
    // Cuts do not rest on the floor, but they do on the ceiling.
    "0, 2, -9, 3, true",
    "0, 2, 1, 3.0000000000000004, false",
    "-4.9e-324, 2, 1, 3, false",
    "0, 2.0000000000000004, 1, 3, false",
    "-1.5, -1, 1, 3, false"
  })
  void aPoolServesOnlyInsideItsBox(double lo, double hi, double floor, double top, boolean inside) {
    Trial trial = square();
    Pool pool = secantOnPart(trial);
    double[] box = {lo, hi, floor, top};
    assertEquals(inside, trial.relaxation.covers(box));
    trial.relaxation.start(box);
    assertEquals(inside, trial.relaxation.inherit(pool));
    assertEquals(trial.model.rows.size() + (inside ? 1 : 0), trial.relaxation.size());
  }

  @Test
  void aPoolServesNoOtherModel() {
    Trial other = square();
    other.relaxation.start(new double[] {0, 2, 1, 3});
    assertFalse(other.relaxation.inherit(secantOnPart(square())));
  }
}
