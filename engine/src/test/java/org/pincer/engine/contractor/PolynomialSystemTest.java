package org.pincer.engine.contractor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pincer.engine.bisection.Shrinkage;
import org.pincer.engine.problem.Planted;
import org.pincer.engine.problem.Planted.Value;
import org.pincer.engine.problem.Problem;

/**
 * Chebyshev forms, shortened rows, shared sums and replaced names, on systems whose roots are known
 * exactly.
 */
class PolynomialSystemTest {

  private final Random random = new Random(11);

  @Test
  void rowsThatShareMostTermsKeepTheirRoot() {
    int converged = 0;
    for (int round = 0; round < 4000; round++) {
      Planted p = new Planted();
      double scale = round % 8 == 0 ? Math.pow(10, random.nextInt(-60, 30)) : 1;
      double[] root = new double[random.nextInt(1, 5)];
      List<Value> xs = new ArrayList<>();
      for (int i = 0; i < root.length; i++) {
        root[i] = scale * (random.nextInt(4) == 0 ? random.nextInt(-2, 3) : random.nextGaussian());
        xs.add(p.variable(root[i], root[i] - scale * reach(), root[i] + scale * reach()));
      }
      Value common = p.random(random, xs, random.nextInt(0, 9));
      for (int row = 0; row < root.length; row++) {
        p.equate(
            p.plus(
                p.times(p.randomNumber(random), common),
                p.random(random, xs, random.nextInt(1, 3))));
      }
      Contractors system = new Contractors(p.problem(), p.store());
      double[] before = system.box.copy();
      for (int step = 0; step < 8; step++) {
        assertTrue(
            random.nextInt(3) == 0 ? system.propagate() : system.narrowLinearly(),
            "round " + round);
      }
      double[] box = system.box.copy();
      for (int i = 0; i < root.length; i++) {
        assertTrue(box[2 * i] <= root[i] && root[i] <= box[2 * i + 1], "round " + round);
      }
      converged += Shrinkage.volumeLeft(before, box) < 1e-6 ? 1 : 0;
    }
    assertTrue(converged > 1000, "rounding errors are put to the test: " + converged);
  }

  private double reach() {
    return random.nextInt(6) == 0 ? 0 : Math.pow(10, random.nextDouble(-6, 0.5));
  }

  /** The row is y + (x - 10)^3 = 0, whose terms curve by 30 each but together by 1. */
  @Test
  void theCurvatureOfTermsCancels() {
    Planted p = new Planted();
    Value x = p.variable(10, 9, 11);
    Value y = p.variable(0, -100, 100);
    Value lower = p.plus(p.times(p.number("-30"), p.power(x, 2)), p.times(p.number("300"), x));
    p.equate(p.plus(y, p.plus(p.power(x, 3), lower)));
    Contractors system = new Contractors(p.problem(), p.store());
    assertTrue(system.narrowLinearly());
    assertArrayEquals(new double[] {9, 11, -1, 1}, system.box.copy(), 1e-6);
  }

  /** The first row gives x - z = 2 on any domains, and the second then gives y. */
  @Test
  void propagationSeesAShortSumInsideALongerOne() {
    Planted p = new Planted();
    Value x = p.variable(5, -1000, 1000);
    Value y = p.variable(1, -1000, 1000);
    Value z = p.variable(3, -1000, 1000);
    p.equate(p.power(p.minus(x, z), 3));
    p.equate(p.power(p.plus(p.minus(y, x), z), 3));
    Contractors system = new Contractors(p.problem(), p.store());
    assertTrue(system.propagate());
    assertEquals(1, system.box.copy()[2], 1e-5);
    assertEquals(1, system.box.copy()[3], 1e-5);
  }

  @Test
  void sharedSumsKeepTheRoot() {
    for (int round = 0; round < 3000; round++) {
      Planted p = new Planted();
      double[] root = random.doubles(4, -2, 2).toArray();
      List<Value> xs = new ArrayList<>();
      for (double at : root) {
        xs.add(p.variable(at, at - reach(), at + reach()));
      }
      for (int row = 0; row < 5; row++) {
        Value sum = random.nextBoolean() ? p.number("0") : p.randomNumber(random);
        for (Value x : xs) {
          Value term = random.nextInt(4) == 0 ? p.times(p.randomNumber(random), x) : x;
          sum = List.of(sum, p.plus(sum, term), p.minus(sum, term)).get(random.nextInt(3));
        }
        p.equate(p.power(sum, random.nextInt(1, 4)));
      }
      Contractors system = new Contractors(p.problem(), p.store());
      assertTrue(system.propagate(), "round " + round);
      double[] box = system.box.copy();
      for (int i = 0; i < root.length; i++) {
        assertTrue(box[2 * i] <= root[i] && root[i] <= box[2 * i + 1], "round " + round);
      }
    }
  }

  @Test
  void replacingNamesKeepsTheRoot() {
    int replaced = 0;
    for (int round = 0; round < 2000; round++) {
      Planted p = new Planted();
      List<Value> xs = new ArrayList<>();
      for (double at : random.doubles(3, -2, 2).toArray()) {
        xs.add(p.variable(at, at - reach(), at + reach()));
      }
      for (int names = random.nextInt(1, 4); names > 0; names--) {
        xs.add(p.defined(p.plus(monomial(p, xs), monomial(p, xs))));
      }
      for (int row = 0; row < 3; row++) {
        p.equate(p.plus(monomial(p, xs), p.plus(monomial(p, xs), xs.get(xs.size() - 1))));
      }
      Problem problem = p.problem();
      Contractors system = new Contractors(problem, p.store());
      assertTrue(
          system.box.narrowToBounds() && system.propagate() && system.narrowLinearly(),
          "round " + round);
      double[] box = system.box.copy();
      for (int i = 0; i < xs.size(); i++) {
        double at = xs.get(i).exact().doubleValue();
        assertTrue(box[2 * i] <= at && at <= box[2 * i + 1], "round " + round);
      }
      replaced += problem.names.length;
    }
    assertTrue(replaced > 500, "names are replaced: " + replaced);
  }

  /** With v x = 6 and v y = 3, a value of v gives both. Without the name it would give neither. */
  @Test
  void propagationAndProofsKeepTheNames() {
    Planted p = new Planted();
    Value x = p.variable(2, -1000, 1000);
    Value y = p.variable(1, -1000, 1000);
    Value v = p.defined(p.minus(p.power(x, 2), p.power(y, 2)));
    p.equate(p.times(v, x));
    p.equate(p.times(v, y));
    Problem problem = p.problem();
    assertArrayEquals(new int[] {2}, problem.names);
    assertArrayEquals(new int[] {0, 2}, problem.graph.variablesOf(1));
    assertArrayEquals(new int[] {0, 1}, problem.unnamed.variablesOf(1));
    Contractors system = new Contractors(problem, p.store());
    assertTrue(system.box.narrowSide(2, 3, 3) && system.propagate());
    assertArrayEquals(new double[] {2, 2, 1, 1, 3, 3}, system.box.copy(), 1e-9);
  }

  private Value monomial(Planted p, List<Value> xs) {
    Value term = p.times(p.randomNumber(random), xs.get(random.nextInt(xs.size())));
    return p.times(term, xs.get(random.nextInt(3)));
  }

  /** Each row is x(i) + the sum of all, so any two differ by x(i) - x(j). */
  @Test
  void propagationSeesTheDifferenceOfTwoLongRows() {
    Planted p = new Planted();
    List<Value> xs = new ArrayList<>();
    Value sum = p.number("0");
    for (int i = 0; i < 8; i++) {
      xs.add(p.variable(i, -1000, 1000));
      sum = p.plus(sum, xs.get(i));
    }
    for (Value x : xs) {
      p.equate(p.plus(x, sum));
    }
    Contractors system = new Contractors(p.problem(), p.store());
    assertTrue(system.box.narrowSide(0, 0, 0) && system.propagate());
    for (int i = 0; i < 8; i++) {
      assertEquals(i, system.box.copy()[2 * i], 1e-9);
      assertEquals(i, system.box.copy()[2 * i + 1], 1e-9);
    }
  }
}
