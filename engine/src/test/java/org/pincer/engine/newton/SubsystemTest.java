package org.pincer.engine.newton;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.pincer.engine.problem.Planted;
import org.pincer.engine.problem.Planted.Value;
import org.pincer.engine.problem.Problem;

/** A subsystem is chosen by advisory code, so it must refuse a choice that would spoil a proof. */
class SubsystemTest {
  private final Problem problem = problem();

  /** Rows 0 and 1 are equations in the free variables 0 and 1. Row 2 holds only a fixed one. */
  private static Problem problem() {
    Planted p = new Planted();
    Value x = p.variable(1, -9, 9);
    Value y = p.variable(2, -9, 9);
    p.equate(p.times(x, y));
    p.equate(p.plus(x, y));
    p.equate(p.power(p.variable(3, 3, 3), 2));
    return p.problem();
  }

  private Subsystem of(int[] rows, int... variables) {
    return new Subsystem(problem, rows, variables);
  }

  @Test
  void itTakesOnlyEquationsAndDistinctFreeVariables() {
    assertThrows(IllegalArgumentException.class, () -> of(new int[] {2}, 0));
    assertThrows(IllegalArgumentException.class, () -> of(new int[] {0}, 2));
    assertThrows(IllegalArgumentException.class, () -> of(new int[] {0, 1}, 0, 0));
  }

  @Test
  void onlyASquareOneVouchesForItsEquations() {
    assertEquals("{1}", of(new int[] {1}, 0).solvedConstraints().toString());
    assertThrows(IllegalStateException.class, of(new int[] {0, 1}, 0)::solvedConstraints);
  }
}
