package org.pincer.engine.lifting;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pincer.engine.graph.Graph;
import org.pincer.engine.problem.Planted.Value;

/** Whatever it is asked for, an estimator makes no cut that a feasible point violates. */
class EstimatorsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "POWI 2",
        "POWI 3",
        "POWI 4",
        "POWI -1",
        "POWI -2",
        "POWI 1001",
        "POWI 1002",
        "POWI -1001",
        "POWI -1002",
        "0.3 DIV",
        "-2 DIV",
        "XLOGX",
        "POW 0.6",
        "POW 1.5",
        "POW 2.5",
        "POW -0.5",
        "POW_EVEN 0.5",
        "POW_EVEN 1",
        "POW_EVEN 1.5",
        "POW_EVEN 3",
        "POW_EVEN -0.5",
        "POW_ODD 0.5",
        "POW_ODD 1.5",
        "POW_ODD 2",
        "POW_ODD 2.5",
        "POW_ODD -0.5",
        "2 POW",
        "0.3 POW",
        "SQRT",
        "LOG",
        "ABS",
        "EXP",
        "SINH",
        "COSH",
        "SIN",
        "COS",
        "TAN",
        "TANH",
        "ATAN",
        "ATANH",
        "ASIN",
        "ACOS",
        "ASINH",
        "LOG1P",
        "EXPM1",
        "CBRT",
        "ERF",
        "ERFC",
        "GAMMA",
        "LGAMMA",
        "BESSELJ 0",
        "BESSELJ 3",
        "ACOSH"
      })
  void tangentsAndSecants(String curve) {
    int tangents = 0;
    int secants = 0;
    for (int seed = 0; seed < 120; seed++) {
      Trial trial = new Trial(seed, t -> t.planted.minimise(t.curve(curve, argument(t))));
      for (int node = 0; node < trial.model.graph.size; node++) {
        tangents += tangents(trial, node);
        secants += trial.checked(trial.estimators.secant(node, true));
        secants += trial.checked(trial.estimators.secant(node, false));
      }
    }
    assertTrue(tangents > 50 && secants > 10, tangents + " tangents, " + secants + " secants");
  }

  private static Value argument(Terms t) {
    Value x = t.variable();
    return t.random.nextInt(4) == 0 ? t.affine(List.of(x)) : x;
  }

  private static int tangents(Trial trial, int node) {
    double at = trial.at(Math.max(0, trial.model.argument[node]));
    int made = 0;
    for (int k = 0; k < 16; k++) {
      made += trial.checked(trial.estimators.tangent(node, k % 2 == 0, trial.advice(at)));
    }
    return made;
  }

  @ParameterizedTest
  @ValueSource(strings = {"POWI 2", "POWI 3", "1 DIV", "EXP", "LOG", "SQRT", "ABS", "XLOGX"})
  void tangentsAtWholeArguments(String curve) {
    int made = 0;
    for (int seed = 0; seed < 60; seed++) {
      Trial trial = new Trial(seed, t -> t.planted.minimise(t.curve(curve, whole(t))));
      made += tangents(trial, trial.model.family[0][curve.equals("XLOGX") ? 1 : 0]);
    }
    assertTrue(made > 100, made + " tangents");
  }

  private static Value whole(Terms t) {
    int at = t.random.nextInt(-4, 7);
    return t.planted.integer(at, at - t.random.nextInt(4), at + t.random.nextInt(1, 4));
  }

  @Test
  void aTangentAtAWholeArgumentJoinsTwoNeighbours() {
    Trial trial =
        new Trial(0, t -> t.planted.minimise(t.curve("POWI 2", t.planted.integer(5, 0, 5))));
    assertTrue(trial.estimators.tangent(trial.model.family[0][0], true, 1.5));
    // x^2 - 3x >= -2, where the tangent itself has -2.25.
    double least = trial.relaxation.cut(trial.relaxation.size() - 1).lo;
    assertTrue(-2 - 1e-12 < least && least <= -2, "at least " + least);
  }

  @Test
  void mcCormick() {
    int made = 0;
    for (Shape shape : Shape.values()) {
      for (int seed = 0; seed < 40; seed++) {
        Trial trial = new Trial(seed, shape::state);
        for (int k = 0; k < 4 * trial.model.products.length; k++) {
          made += trial.checked(trial.estimators.mcCormick(k / 4, k % 2 == 0, k % 4 < 2));
        }
      }
    }
    assertTrue(made > 3000, made + " cuts");
  }

  @Test
  void branches() {
    assertMany(
        Shape.EXTREMES,
        (trial, node) -> trial.checked(trial.estimators.branch(node, trial.random.nextBoolean())));
  }

  @Test
  void squaresOverLinear() {
    assertMany(
        Shape.SQUARE_OVER_LINEAR,
        (trial, node) -> {
          Graph g = trial.model.graph;
          boolean fits = g.kind[node] == Graph.DIV && g.kind[g.left[node]] == Graph.SQUARE;
          double best = fits ? trial.at(g.left[g.left[node]]) / trial.at(g.right[node]) : 1;
          return trial.checked(trial.estimators.squareOverLinear(node, trial.advice(best)));
        });
  }

  @Test
  void norms() {
    assertMany(
        Shape.NORM,
        (trial, node) -> {
          boolean touching = trial.random.nextBoolean();
          double[] at =
              IntStream.range(0, trial.model.graph.size)
                  .mapToDouble(n -> touching ? trial.at(n) : trial.advice(trial.at(n)))
                  .toArray();
          return trial.checked(trial.estimators.normTangent(node, at));
        });
  }

  /** Asks for a cut on every node, also on those that it does not fit. */
  private static void assertMany(Shape shape, ToIntBiFunction<Trial, Integer> cut) {
    int made = 0;
    for (int seed = 0; seed < 300; seed++) {
      Trial trial = new Trial(seed, shape::state);
      for (int k = 0; k < 5 * trial.model.graph.size; k++) {
        made += cut.applyAsInt(trial, k / 5);
      }
    }
    assertTrue(made > 400, made + " cuts");
  }
}
