package org.pincer.engine.lifting;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.arithmetic.Decimals;
import org.pincer.engine.graph.NodeValues;
import org.pincer.engine.graph.NodeValues.Span;
import org.pincer.engine.problem.Planted;
import org.pincer.engine.statistics.WorkCounter;

/** A relaxation that has started on a box around a planted point, and must never lose it. */
final class Trial {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double[] WILD = {
    Double.NaN, INFINITY, Double.MAX_VALUE, 1e300, 1e99, 1e50, 0x1p53, 1e-160, Double.MIN_VALUE, 0
  };

  final Random random;
  final Arithmetic arithmetic;
  final LiftedModel model;
  final OuterApproximation relaxation;
  final Estimators estimators;
  final JointCuts joint;
  final double[] box;
  private final List<Span> values;
  private final String label;

  Trial(int seed, Consumer<Terms> shape) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    Planted planted = plant(shape);
    arithmetic = planted.store().arithmetic();
    model = LiftedModel.of(planted.optimisation(), arithmetic);
    values = NodeValues.of(model.graph, planted);
    box = model.problem.hull.clone();
    int z = model.problem.objective;
    if (random.nextBoolean()) {
      box[2 * z + 1] = Math.min(box[2 * z + 1], Decimals.up(values.get(z).hi()));
    }
    label = "seed " + seed + " on " + Arrays.toString(box);
    WorkCounter counter = new WorkCounter();
    relaxation = new OuterApproximation(model, arithmetic, counter);
    estimators = new Estimators(relaxation, arithmetic, counter);
    joint = new JointCuts(relaxation, arithmetic, counter);
    relaxation.start(box);
    assertKeepsPoint();
  }

  private Planted plant(Consumer<Terms> shape) {
    for (int attempts = 1; ; attempts++) {
      Terms terms = new Terms(random);
      try {
        shape.accept(terms);
        return terms.planted;
      } catch (ArithmeticException undefinedAtThePoint) {
        assertTrue(attempts < 1000, undefinedAtThePoint::toString);
      }
    }
  }

  /** About the value of a node at the point. */
  double at(int node) {
    return values.get(node).lo().doubleValue();
  }

  /** An argument for a cut: the one that makes it touch the point, one near that, or any. */
  double advice(double best) {
    return switch (random.nextInt(6)) {
      case 0, 1 -> best;
      case 2 -> best + 0.1 * random.nextGaussian();
      case 3, 4 -> best + 2 * random.nextGaussian();
      default -> WILD[random.nextInt(WILD.length)] * (random.nextBoolean() ? 1 : -1);
    };
  }

  /** Checks the newest cut if one was made, and counts it. */
  int checked(boolean made) {
    if (made) {
      assertHolds(relaxation.cut(relaxation.size() - 1));
    }
    return made ? 1 : 0;
  }

  void assertHolds(Cut cut) {
    Span sum = Span.of(0, 0);
    for (int k = 0; k < cut.column.length; k++) {
      Span factor = Span.around(new BigDecimal(cut.value[k]), new BigDecimal(cut.radius[k]));
      sum = sum.plus(factor.times(values.get(model.nodeOf[cut.column[k]])));
    }
    BigDecimal value = sum.lo();
    assertTrue(
        sum.meets(cut.lo, cut.hi),
        () ->
            "%s: %s on %s is %.20g, not in [%s, %s]"
                .formatted(
                    label,
                    Arrays.toString(cut.value),
                    Arrays.toString(cut.column),
                    value,
                    cut.lo,
                    cut.hi));
  }

  void assertKeepsPoint() {
    assertFalse(relaxation.isEmpty(), label);
    for (int node = 0; node < values.size(); node++) {
      assertTrue(
          values.get(node).meets(relaxation.lo(node), relaxation.hi(node)),
          label + ", node " + node);
    }
  }
}
