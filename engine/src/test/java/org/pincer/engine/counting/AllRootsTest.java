package org.pincer.engine.counting;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.pincer.engine.homotopy.Paths;
import org.pincer.engine.problem.Planted;
import org.pincer.engine.problem.Planted.Value;

class AllRootsTest {
  private static final double FAR = 1e30;

  private final Random random = new Random(5);

  @Test
  void aCountKeepsThePlantedRoot() {
    int counted = 0;
    for (int round = 0; round < 1500; round++) {
      Planted p = new Planted();
      double scale = round % 4 == 0 ? Math.pow(10, random.nextInt(-30, 12)) : 1;
      double[] point = new double[2 * random.nextInt(1, 4)];
      List<Value> xs = new ArrayList<>();
      for (int i = 0; i < point.length; i += 2) {
        point[i] = scale * (random.nextInt(4) == 0 ? random.nextInt(-2, 3) : random.nextGaussian());
        point[i + 1] = point[i];
        xs.add(p.variable(point[i], -FAR, FAR));
      }
      for (Value x : xs) {
        p.equate(p.plus(p.power(x, random.nextInt(1, 5)), quadratic(p, xs)));
      }
      AllRoots roots = count(p);
      if (roots != null) {
        counted++;
        assertTrue(roots.narrow(point), "round " + round);
      }
    }
    assertTrue(counted > 500, "counts do succeed: " + counted);
  }

  private Value quadratic(Planted p, List<Value> xs) {
    Value sum = p.number("0");
    for (int k = random.nextInt(4); k > 0; k--) {
      Value term = p.times(p.randomNumber(random), xs.get(random.nextInt(xs.size())));
      sum = p.plus(sum, random.nextBoolean() ? term : p.times(term, xs.get(0)));
    }
    return sum;
  }

  /** The roots of x^3 + x = 10 are 2 and -1 +- 2i. */
  @Test
  void onlyRealRootsAreKept() {
    Planted p = new Planted();
    Value x = p.variable(2, -FAR, FAR);
    p.equate(p.plus(p.power(x, 3), x));
    AllRoots roots = requireNonNull(count(p));
    double[] box = {-FAR, FAR};
    assertTrue(roots.narrow(box));
    assertArrayEquals(new double[] {2, 2}, box, 1e-6);
    assertFalse(roots.narrow(new double[] {-FAR, 1.99}));
  }

  /** Every point with x = 0 solves both equations. */
  @Test
  void aCurveOfSolutionsIsNotCounted() {
    Planted p = new Planted();
    Value x = p.variable(0, -9, 9);
    Value y = p.variable(5, -9, 9);
    p.equate(p.times(x, p.minus(y, p.number("1"))));
    p.equate(p.times(x, p.minus(x, p.number("2"))));
    assertNull(count(p));
  }

  @Test
  void aMissingARepeatedOrAForeignRootIsRefused() {
    Polynomials system = squareIs("4");
    ComplexRoot plus = requireNonNull(near(system, 2));
    ComplexRoot minus = requireNonNull(near(system, -2));
    assertNotNull(AllRoots.of(system, List.of(plus, minus)));
    assertNull(AllRoots.of(system, List.of(plus)));
    assertNull(AllRoots.of(system, List.of(plus, requireNonNull(near(system, 2 + 1e-12)))));
    assertNull(AllRoots.of(system, List.of(plus, requireNonNull(near(squareIs("9"), 3)))));
  }

  @Test
  void aPointThatIsNoSimpleRootIsRefused() {
    assertNull(near(squareIs("4"), 2.001));
    assertNull(near(squareIs("4"), Double.NaN));
    assertNull(near(squareIs("0"), 1e-20));
  }

  @Test
  void theDiscsHoldTheRootsForEveryValueOfACoefficient() {
    Planted p = new Planted();
    Value x = p.variable(2, -9, 9);
    Value wide = p.numberWithin(BigDecimal.ONE, 1, 1.001);
    p.equate(p.times(wide, p.power(x, 2)));
    assertNull(near(requireNonNull(Polynomials.of(p.problem().rows)), 2));
  }

  /** With y = x^2 put into y + x = 6, one equation of degree 2 is left. */
  @Test
  void aDefinedVariableIsEliminated() {
    Planted p = new Planted();
    Value x = p.variable(2, -9, 9);
    p.equate(p.plus(p.defined(p.power(x, 2)), x));
    Polynomials system = requireNonNull(Polynomials.of(p.problem().rows));
    assertEquals(1, system.size);
    assertEquals(2, system.paths);
  }

  private static Polynomials squareIs(String number) {
    Planted p = new Planted();
    p.equate(p.power(p.variable(Math.sqrt(Double.parseDouble(number)), -9, 9), 2));
    return requireNonNull(Polynomials.of(p.problem().rows));
  }

  /** Tests a real point of x^2 = c, with the inverse of the slope there. */
  private static @Nullable ComplexRoot near(Polynomials system, double x) {
    return ComplexRoot.near(
        system, new double[] {x}, new double[1], new double[][] {{0.5 / x}}, new double[1][1]);
  }

  private static @Nullable AllRoots count(Planted p) {
    Polynomials system = Polynomials.of(p.problem().rows);
    if (system == null) {
      return null;
    }
    Paths paths = new Paths(system);
    Paths.Follower follower = paths.new Follower();
    boolean more = true;
    while (more) {
      more = follower.followOne();
    }
    return paths.roots();
  }
}
