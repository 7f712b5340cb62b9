package org.pincer.engine.arithmetic;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Proofs rest on isDefined, so it must notice a single point without a value. */
class DomainTest {
  private final Arithmetic arithmetic = new Arithmetic();
  private final Samples samples = new Samples(102);

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"ARGUMENT", "CALL"})
  void oneUndefinedPointSpoilsABox(Op op) {
    for (int i = 0; i < 5000; i++) {
      double a = samples.left(op);
      double b = samples.right(op);
      if (!Oracle.isDefined(op, a, b)) {
        assertUndefined(op, samples.around(a), samples.aroundRight(op, b));
      }
    }
  }

  @Test
  void noticesPolesOfTheTangentBetweenFloats() {
    for (int i = 0; i < 2000; i++) {
      Interval pole = Oracle.poleAfter(samples.number());
      assertUndefined(Op.TAN, pole, pole);
      assertUndefined(Op.TAN, samples.around(pole.lo, pole.hi), pole);
    }
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"ARGUMENT", "CALL"})
  void acceptsAPlainPoint(Op op) {
    double a = op == Op.ATANH ? 0.5 : 1;
    assertTrue(arithmetic.isDefined(op, a, a, 1, 1));
  }

  private void assertUndefined(Op op, Interval a, Interval b) {
    assertFalse(arithmetic.isDefined(op, a.lo, a.hi, b.lo, b.hi), () -> a + " " + b);
    assertFalse(
        arithmetic.derivative(op, a.lo, a.hi, b.lo, b.hi, 1, 1, new Interval(), new Interval()),
        () -> a + " " + b);
  }
}
