package org.pincer.engine.lifting;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.graph.Graph;
import org.pincer.engine.problem.Planted;
import org.pincer.engine.problem.Planted.Value;
import org.pincer.engine.statistics.WorkCounter;

/** However a problem is reformulated, its rows and products hold at a feasible point. */
class LiftedModelTest {
  @ParameterizedTest
  @EnumSource(Shape.class)
  void rowsAndProductsHold(Shape shape) {
    int reformulated = 0;
    for (int seed = 0; seed < 150; seed++) {
      Trial trial = new Trial(seed, shape::state);
      trial.model.rows.forEach(trial::assertHolds);
      for (int[] triple : trial.model.products) {
        double product = trial.at(triple[1]) * trial.at(triple[2]);
        double miss = Math.abs(trial.at(triple[0]) - product);
        assertTrue(miss <= 1e-9 * (1 + Math.abs(product)), "seed " + seed);
      }
      reformulated += showsItsDevice(shape, trial) ? 1 : 0;
    }
    assertTrue(reformulated > 40, reformulated + " reformulated");
  }

  /** Each row could become 60 squares, at a cost of 60^3. */
  @Test
  void onlySomeOfManyConvexRowsBecomeSquares() {
    Planted planted = new Planted();
    List<Value> xs = IntStream.range(0, 60).mapToObj(i -> planted.variable(0, -1, 1)).toList();
    Value form = planted.power(xs.get(0), 2);
    for (int i = 1; i < xs.size(); i++) {
      Value cross = planted.times(planted.number("0.7"), planted.times(xs.get(i - 1), xs.get(i)));
      form = planted.plus(form, planted.plus(planted.power(xs.get(i), 2), cross));
    }
    for (int row = 1; row <= 100; row++) {
      Value extra = planted.times(planted.number(row + ".5"), planted.power(xs.get(0), 2));
      planted.atMost(planted.plus(form, extra), planted.number("9"));
    }
    planted.minimise(xs.get(1));
    LiftedModel model = LiftedModel.of(planted.optimisation(), new Arithmetic());
    long asStated = model.rows.stream().filter(row -> row.column.length == 2 * 60 - 1).count();
    assertTrue(asStated > 50 && asStated < 100, asStated + " rows as stated");
    Estimators estimators =
        new Estimators(
            new OuterApproximation(model, new Arithmetic(), new WorkCounter()),
            new Arithmetic(),
            new WorkCounter());
    assertFalse(has(model.graph, estimators::isNorm));
  }

  /** Whether the model has something that the stated problem had not, if the shape calls for it. */
  private static boolean showsItsDevice(Shape shape, Trial trial) {
    LiftedModel model = trial.model;
    Graph g = model.graph;
    return switch (shape) {
      case DEFINED_OBJECTIVE -> !model.problem.presolve(trial.arithmetic).definitions().isEmpty();
      case CONVEX_QUADRATIC ->
          has(g, n -> g.kind[n] == Graph.SQUARE && g.kind[g.left[n]] == Graph.SUM);
      case PRODUCT_OF_SUMS, BILINEAR_WITH_INEQUALITY ->
          Arrays.stream(model.products).anyMatch(triple -> triple[3] < 0);
      case BILINEAR_WITH_EQUATION, OPPOSED -> model.rows.size() > model.problem.rowCount();
      case SIGNOMIAL -> has(g, n -> g.op[n] == Op.LOG);
      case ENTROPY -> has(g, n -> g.kind[n] == Graph.MUL && model.argument[n] >= g.variables);
      case QUOTIENTS -> has(g, n -> g.kind[n] == Graph.MUL);
      case CYCLE, NORM, SQUARE_OVER_LINEAR, EXTREMES, FAMILY -> model.objectiveRow >= 0;
    };
  }

  private static boolean has(Graph graph, IntPredicate node) {
    return IntStream.range(0, graph.size).anyMatch(node);
  }
}
