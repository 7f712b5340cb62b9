package org.pincer.engine.arithmetic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Fractions agree with interval arithmetic, and decide what it cannot. */
class ExactTest {
  private final Arithmetic arithmetic = new Arithmetic();
  private final Samples samples = new Samples(311);

  private static Rational decimal(String text) {
    return Rational.of(new BigDecimal(text));
  }

  @ParameterizedTest
  @CsvSource({
    "ADD, 0.1, 0.2, 3/10",
    "DIV, 0.1, -0.3, -1/3",
    "POWI, -0.2, -3, -125",
    "POWI, 0, 0, 1",
    "POWI, -1, 1e30, 1",
    "POW, 0.0081, 0.75, 27/1000",
    "POW_ODD, -32, 0.2, -2",
    "POW_EVEN, -32, 0.4, 4",
    "SQRT, 1.21, 0, 11/10",
    "FLOOR, -0.1, 0, -1",
    "CEIL, -1.1, 0, -1",
    "LESS, 0.1, 0.10000000000000000001, 1",
    "COS, 0, 0, 1",
    "LOG, 1, 0, 0"
  })
  void knownValues(Op op, String a, String b, String value) {
    assertEquals(value, String.valueOf(Exact.value(op, decimal(a), decimal(b), arithmetic)));
  }

  @ParameterizedTest
  @CsvSource({"SQRT, 0.4, 0", "POW, 9, 0.25", "POW, 2, 1e-30", "EXP, 1, 0", "SIN, 0.1, 0"})
  void irrationalValuesAreUnknown(Op op, String a, String b) {
    assertNull(Exact.value(op, decimal(a), decimal(b), arithmetic));
  }

  @Test
  void zeroOverZeroHasManyValuesAsAQuotientAndNoneAsADivision() {
    assertFalse(Exact.isDefined(Op.QUOTIENT, Rational.ZERO, Rational.ZERO));
    assertFalse(Exact.hasNoValue(Op.QUOTIENT, Rational.ZERO, Rational.ZERO));
    assertTrue(Exact.hasNoValue(Op.DIV, Rational.ZERO, Rational.ZERO));
  }

  @Test
  void aHugePowerIsRefusedAtOnce() {
    assertThrows(
        Rational.TooLong.class,
        () -> Exact.value(Op.POWI, decimal("3"), decimal("1e15"), arithmetic));
  }

  @Test
  void enclosuresAreTheNearestFloats() {
    Interval bounds = new Interval();
    for (int i = 0; i < 3000; i++) {
      BigDecimal value =
          BigDecimal.valueOf(samples.below(2_000_001) - 1_000_000, samples.below(680) - 340);
      Rational.of(value).enclose(bounds);
      assertEquals(Decimals.down(value), bounds.lo, 0, value::toString);
      assertEquals(Decimals.up(value), bounds.hi, 0, value::toString);
      double x = samples.number();
      assertEquals(Rational.of(new BigDecimal(x)), Rational.of(x));
    }
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"ARGUMENT", "CALL"})
  void valuesAndDomainsAgreeWithIntervals(Op op) {
    Interval wide = new Interval();
    Interval tight = new Interval();
    for (int i = 0; i < 400; i++) {
      double a = samples.left(op);
      double b = samples.right(op);
      String input = a + " " + b;
      boolean exists = arithmetic.evaluate(op, a, a, b, b, wide);
      if (!exists || arithmetic.isDefined(op, a, a, b, b)) {
        assertEquals(exists, Exact.isDefined(op, Rational.of(a), Rational.of(b)), input);
      }
      try {
        Rational value = Exact.value(op, Rational.of(a), Rational.of(b), arithmetic);
        if (value != null) {
          value.enclose(tight);
          assertTrue(Samples.holds(wide, tight.lo, tight.hi), input);
        }
      } catch (Rational.TooLong e) {
        assertTrue(op.name().startsWith("POW"), input);
      }
    }
  }
}
