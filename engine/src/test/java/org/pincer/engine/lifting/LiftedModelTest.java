package org.pincer.engine.lifting;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.graph.Graph;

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
