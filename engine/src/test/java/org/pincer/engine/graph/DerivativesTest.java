package org.pincer.engine.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.problem.Planted;
import org.pincer.engine.problem.Planted.Value;
import org.pincer.engine.statistics.WorkCounter;

/** A row may be smooth in x though it has no slope in p. */
class DerivativesTest {
  /** The row is x^2 + x f(p), or x^2 + x f(p x), for x in [1, 2]. */
  @ParameterizedTest
  @CsvSource({
    "SQRT, false, 1, 4, true, true",
    "SQRT, false, 0, 0, true, false",
    "SQRT, true, 0, 0, false, false",
    "SQRT, true, 0, 1, false, false",
    // Not defined on all of the box.
    "SQRT, false, -1, 0, false, false",
    "SQRT, false, -1, 1, false, false",
    "LOG, false, 0, 1, false, false",
    // The row jumps with p.
    "FLOOR, false, 0.5, 1.5, false, false",
    "FLOOR, true, 0.75, 0.75, false, false",
    "ABS, true, -1, 1, true, true"
  })
  void isSmoothIn(Op f, boolean ofBoth, double lo, double hi, boolean inX, boolean inP) {
    Planted planted = new Planted();
    Value x = planted.variable(1, 1, 2);
    Value p = planted.variable(1, -9, 9);
    Value inner = planted.apply(f, ofBoth ? planted.times(p, x) : p);
    planted.equate(planted.plus(planted.power(x, 2), planted.times(x, inner)));
    Derivatives derivatives =
        new Derivatives(planted.problem().graph, planted.store().arithmetic(), new WorkCounter());
    assertTrue(derivatives.evaluate(new double[] {1, 2, lo, hi}));
    assertEquals(inX && inP, derivatives.differentiate(0));
    assertEquals(inX, derivatives.isSmoothIn(0, i -> i == 0));
    assertEquals(inP, derivatives.isSmoothIn(0, i -> i == 1));
    if (inX && !inP) {
      assertEquals(2, derivatives.slopeLo(0), 1e-12);
      assertEquals(4, derivatives.slopeHi(0), 1e-12);
    }
  }
}
