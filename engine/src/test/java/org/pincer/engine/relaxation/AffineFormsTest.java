package org.pincer.engine.relaxation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.graph.Graph;
import org.pincer.engine.problem.Planted;
import org.pincer.engine.problem.Planted.Value;
import org.pincer.engine.statistics.WorkCounter;

/** Each row is f(x) - f(root), which is 0 at the root. */
class AffineFormsTest {
  private static final MathContext DIGITS = new MathContext(60);

  private final Random random = new Random(7);
  private Planted p = new Planted();
  private AffineForms affine;

  private LinearForm formOfRow(int row) {
    Graph graph = p.problem().graph;
    Columns columns = new Columns(graph);
    affine = new AffineForms(graph, columns, new Arithmetic(), new WorkCounter());
    assertTrue(affine.centreOn(p.box()));
    LinearForm form = new LinearForm(graph.variables, columns.count);
    affine.write(row, form);
    return form;
  }

  private boolean holdsAt(LinearForm form, List<Value> root) {
    return Forms.admitsZero(
        form,
        i ->
            root.get(i)
                .exact()
                .subtract(new BigDecimal(affine.centre[i]))
                .divide(new BigDecimal(affine.reach[i]), DIGITS));
  }

  /** (2 + s)(5 + 2t) + (-2 + 9u) - 10 = -2 + 5s + 4t + 9u + 2st. */
  @Test
  void aProductErrsByTheProductOfTheRadii() {
    Value x = p.variable(2, 1, 3);
    Value y = p.variable(5, 3, 7);
    Value z = p.variable(0, -11, 7);
    p.equate(p.plus(p.times(x, y), z));
    assertArrayEquals(new double[] {-2, 5, 4, 9, 2}, Forms.dense(formOfRow(0), 3), 1e-10);
  }

  /** (2 + s)^2 + (-1 + 4t) - 4 = -1 + 4s + 4t + s^2, and s^2 is 1/2 +- 1/2. */
  @Test
  void aSquareErrsByHalfOfThat() {
    Value x = p.variable(2, 1, 3);
    Value z = p.variable(0, -5, 3);
    p.equate(p.plus(p.power(x, 2), z));
    assertArrayEquals(new double[] {-0.5, 4, 4, 0.5}, Forms.dense(formOfRow(0), 2), 1e-10);
  }

  @Test
  void theErrorOfASharedNodeIsAColumn() {
    Value square = p.power(p.variable(2, 1, 3), 2);
    Value z = p.variable(0, -5, 3);
    p.equate(p.plus(square, z));
    p.equate(p.plus(p.times(p.number("-3"), square), p.variable(0, -9, 15)));
    assertArrayEquals(new double[] {-0.5, 4, 4, 0, 0.5, 0}, Forms.dense(formOfRow(0), 4), 1e-10);
    assertArrayEquals(new double[] {1.5, -12, 0, 12, -1.5, 0}, Forms.dense(formOfRow(1), 4), 1e-10);
  }

  @Test
  void anUnboundedRowHasNoForm() {
    Value x = p.variable(0, 0, Double.POSITIVE_INFINITY);
    p.equate(p.plus(x, p.variable(0, Double.NEGATIVE_INFINITY, 0)));
    assertFalse(formOfRow(0).exists());
  }

  /** In x a b + y, the weight a b of x underflows to 0, yet x a b is as large as y. */
  @Test
  void aTinyWeightOnAHugeOperandIsNotLost() {
    for (double tiny : new double[] {1e-165, 1e-180, 1e-200}) {
      for (double huge : new double[] {1e200, 1e250, 1e260}) {
        p = new Planted();
        double size = huge * tiny * tiny;
        Value x = p.variable(huge, -huge, huge);
        Value a = p.variable(tiny, tiny, tiny);
        Value b = p.variable(tiny, tiny, tiny);
        Value y = p.variable(-size, -2 * size, 2 * size);
        p.equate(p.plus(p.times(p.times(x, a), b), y));
        LinearForm form = formOfRow(0);
        assertTrue(form.exists() && holdsAt(form, List.of(x, a, b, y)), tiny + " on " + huge);
      }
    }
  }

  @Test
  void theFormOfAPolynomialHoldsAtItsRoot() {
    int formed = 0;
    for (int round = 0; round < 1500; round++) {
      p = new Planted();
      double scale = round % 4 == 0 ? Math.pow(10, random.nextInt(-60, 12)) : 1;
      List<Value> root = new ArrayList<>();
      for (int i = random.nextInt(1, 4); i > 0; i--) {
        double at = scale * random.nextGaussian();
        root.add(p.variable(at, at - scale * reach(), at + scale * reach()));
      }
      p.equate(p.random(random, root, random.nextInt(1, 6)));
      LinearForm form = formOfRow(0);
      if (form.exists()) {
        formed++;
        assertTrue(holdsAt(form, root), "round " + round);
      }
    }
    assertTrue(formed > 1400, "forms: " + formed);
  }

  /** The error of a product is greatest at a corner. */
  private double reach() {
    return random.nextInt(3) == 0 ? 0 : Math.pow(10, random.nextDouble(-15, 1));
  }
}
