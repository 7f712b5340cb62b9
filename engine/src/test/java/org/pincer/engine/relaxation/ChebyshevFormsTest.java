package org.pincer.engine.relaxation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pincer.engine.problem.Planted;
import org.pincer.engine.problem.Planted.Value;
import org.pincer.engine.statistics.WorkCounter;

/** Each row is f(x) - f(root), which is 0 at the root. */
class ChebyshevFormsTest {
  private final Random random = new Random(13);
  private Planted p = new Planted();

  private LinearForm form(double[] centre, double[] radius) {
    ChebyshevForms forms =
        new ChebyshevForms(p.problem().rows, centre.length, centre.length, new WorkCounter());
    forms.centreOn(centre, radius);
    LinearForm form = new LinearForm(centre.length, forms.columns());
    forms.write(0, form);
    return form;
  }

  /** (2 + t)^3 - 8 = 12 t + 6 t^2 + t^3, with t^2 = (1 + T2) / 2 and t^3 = (3 t + T3) / 4. */
  @Test
  void aCubeHasItsChebyshevCoefficients() {
    p.equate(p.power(p.variable(2, 1, 3), 3));
    assertArrayEquals(
        new double[] {3, 12.75, 3, 0.25, 0},
        Forms.dense(form(new double[] {2}, new double[] {1}), 3),
        1e-11);
  }

  /** (2 + s)(5 + 2t) - 10 = 5s + 4t + 2st. */
  @Test
  void aProductOfVariablesIsAColumn() {
    p.equate(p.times(p.variable(2, 1, 3), p.variable(5, 3, 7)));
    assertArrayEquals(
        new double[] {0, 5, 4, 2, 0},
        Forms.dense(form(new double[] {2, 5}, new double[] {1, 2}), 3),
        1e-11);
  }

  @Test
  void aQuotientHasNoForm() {
    p.equate(p.over(p.variable(2, 1, 3), p.variable(5, 3, 7)));
    assertFalse(form(new double[] {2, 5}, new double[] {1, 2}).exists());
  }

  /** In x^2 y^8 the power of x underflows to 0, and y^8 would bring it back into range. */
  @Test
  void aTinyWeightOnAHugeOperandIsNotLost() {
    for (double huge : new double[] {1e19, 1e36}) {
      p = new Planted();
      double tiny = 1e-163;
      p.equate(
          p.times(
              p.power(p.variable(tiny, -tiny, tiny), 2),
              p.power(p.variable(huge, -huge, huge), 8)));
      LinearForm form = form(new double[2], new double[] {tiny, huge});
      assertEquals(huge < 1e20, form.exists());
      assertTrue(!form.exists() || Forms.admitsZero(form, column -> BigDecimal.ONE));
    }
  }

  /** Every T(j) is 1 at t = 1, so only rounding keeps the form from 0 there. */
  @Test
  void theFormIsExactAtTheUpperCorner() {
    int formed = 0;
    for (int round = 0; round < 1500; round++) {
      p = new Planted();
      double[] centre = new double[random.nextInt(1, 4)];
      double[] radius = new double[centre.length];
      List<Value> root = new ArrayList<>();
      for (int i = 0; i < centre.length; i++) {
        // Whole multiples of one power of two add exactly.
        double unit = Math.scalb(1.0, round % 4 == 0 ? random.nextInt(-200, 0) : -30);
        centre[i] = unit * random.nextInt();
        radius[i] = unit * (1 << random.nextInt(31));
        double corner = centre[i] + radius[i];
        root.add(p.variable(corner, centre[i] - radius[i], corner));
      }
      p.equate(p.random(random, root, random.nextInt(1, 6)));
      LinearForm form = form(centre, radius);
      if (form.exists()) {
        formed++;
        assertTrue(Forms.admitsZero(form, column -> BigDecimal.ONE), "round " + round);
      }
    }
    assertTrue(formed > 1000, "forms: " + formed);
  }
}
