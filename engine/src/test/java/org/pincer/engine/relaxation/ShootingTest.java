package org.pincer.engine.relaxation;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.problem.Planted;
import org.pincer.engine.problem.Planted.Value;
import org.pincer.engine.problem.Problem;
import org.pincer.engine.statistics.WorkCounter;
import org.pincer.engine.structure.Tearing;

class ShootingTest {
  private static final List<Op> OPS = List.of(Op.SQR, Op.SIN, Op.ATAN, Op.ABS, Op.NEG);

  private final Random random = new Random(8);

  @Test
  void shotsKeepThePlantedRoot() {
    int converged = 0;
    for (int round = 0; round < 600; round++) {
      Planted p = new Planted();
      double scale = round % 5 == 0 ? Math.pow(10, random.nextInt(-100, 5)) : 1;
      double[] root = new double[random.nextInt(3, 14)];
      List<Value> xs = new ArrayList<>();
      for (int i = 0; i < root.length; i++) {
        root[i] = scale * random.nextGaussian();
        double reach = scale * Math.pow(10, random.nextDouble(-5, i < 2 ? -1 : 3));
        xs.add(p.variable(root[i], root[i] - reach * random.nextDouble(), root[i] + reach));
      }
      for (int i = 0; i < root.length; i++) {
        Value bend = p.apply(OPS.get(random.nextInt(OPS.size())), xs.get((i + 1) % root.length));
        Value ends = p.plus(xs.get(i), xs.get((i + 2) % root.length));
        if (round % 3 == 0) {
          ends =
              p.plus(
                  ends,
                  p.times(
                      p.number("0.01"),
                      p.plus(p.power(xs.get(i), 3), p.power(xs.get((i + 2) % root.length), 3))));
        }
        p.equate(p.plus(ends, p.times(p.randomNumber(random), bend)));
      }
      Problem problem = p.problem();
      Tearing order = Tearing.of(problem);
      double[] box = p.box();
      double before = box[1] - box[0];
      for (int shot = 0; shot < 5 && order != null; shot++) {
        assertTrue(shoot(problem, order, box), "round " + round);
        for (int i = 0; i < root.length; i++) {
          assertTrue(box[2 * i] <= root[i] && root[i] <= box[2 * i + 1], "round " + round);
        }
      }
      converged += box[1] - box[0] < 1e-6 * before ? 1 : 0;
    }
    assertTrue(converged > 100, "rounding errors are put to the test: " + converged);
  }

  /** Each variable has a scale of its own, and the equations undo it. */
  @Test
  void slopesThatUnderflowLoseNoRoot() {
    for (int round = 0; round < 3000; round++) {
      Planted p = new Planted();
      double[] root = new double[3];
      List<Value> units = new ArrayList<>();
      for (int i = 0; i < root.length; i++) {
        int exponent = random.nextInt(-280, 280);
        double scale = Math.pow(10, exponent);
        root[i] = scale * random.nextDouble(-1, 1);
        units.add(p.times(p.variable(root[i], -scale, scale), p.number("1e" + -exponent)));
      }
      for (int i = 0; i < root.length; i++) {
        Value bend = p.apply(Op.SIN, units.get(i));
        Value row = p.plus(random.nextBoolean() ? bend : units.get(i), units.get((i + 1) % 3));
        p.equate(p.times(p.number("1e" + random.nextInt(-150, 150)), row));
      }
      Problem problem = p.problem();
      Tearing order = Tearing.of(problem);
      double[] box = p.box();
      assertTrue(order == null || shoot(problem, order, box), "round " + round);
      for (int i = 0; i < root.length; i++) {
        assertTrue(box[2 * i] <= root[i] && root[i] <= box[2 * i + 1], "round " + round);
      }
    }
  }

  /** The first row gives y = 1e-339 x, a factor that no float holds. */
  @Test
  void aWeightThatUnderflowsLosesNoRoot() {
    Planted p = new Planted();
    Value x = p.variable(5e98, -1e99, 1e99);
    Value y = p.variable(5e-241, -1e-239, 1e-239);
    p.equate(p.minus(p.times(p.number("1e99"), y), p.times(p.number("1e-240"), x)));
    Value bend = p.apply(Op.SIN, p.times(p.number("1e240"), y));
    p.equate(p.plus(bend, p.times(p.number("1e-99"), x)));
    Shooting shooting = new Shooting(p.problem().graph, new Arithmetic(), new WorkCounter());
    double[] box = p.box();
    assertTrue(shooting.narrow(box, new int[] {0}, new int[] {0, 1}, new int[] {1, -1}, 1));
    assertTrue(box[0] <= 5e98 && 5e98 <= box[1] && box[2] <= 5e-241 && 5e-241 <= box[3]);
  }

  /** Interval arithmetic would widen the line x(i) = i by a factor of 2.4 at each step. */
  @Test
  void oneShotSolvesALongLinearChain() {
    Planted p = new Planted();
    List<Value> xs = new ArrayList<>(List.of(p.number("0")));
    for (int i = 1; i < 200; i++) {
      xs.add(p.variable(i, -1000, 1000));
    }
    xs.add(p.number("200"));
    for (int i = 1; i < 200; i++) {
      p.equate(p.minus(p.plus(xs.get(i - 1), xs.get(i + 1)), p.times(p.number("2"), xs.get(i))));
    }
    Problem problem = p.problem();
    Tearing order = requireNonNull(Tearing.of(problem));
    assertEquals(1, order.tornVariables().length);
    double[] box = p.box();
    assertTrue(shoot(problem, order, box));
    for (int end = 0; end < box.length; end++) {
      int value = end / 2 + 1;
      assertEquals(value, box[end], 1e-3);
    }
    double[] beside = p.box();
    beside[2 * order.tornVariables()[0]] = 200;
    assertFalse(shoot(problem, order, beside));
  }

  @Test
  void aDenseSystemIsNoChain() {
    Planted p = new Planted();
    List<Value> xs = new ArrayList<>();
    Value product = p.number("1");
    for (int i = 0; i < 5; i++) {
      xs.add(p.variable(i, -9, 9));
      product = p.times(product, xs.get(i));
    }
    for (Value x : xs) {
      p.equate(p.plus(p.power(product, 2), x));
    }
    assertNull(Tearing.of(p.problem()));
  }

  @Test
  void aStarIsNoChain() {
    Planted p = new Planted();
    Value hub = p.variable(1, -9, 9);
    Value product = hub;
    for (int i = 0; i < 30; i++) {
      Value x = p.variable(1, -9, 9);
      p.equate(p.plus(x, hub));
      product = p.times(product, x);
    }
    p.equate(product);
    assertNull(Tearing.of(p.problem()));
  }

  private static boolean shoot(Problem problem, Tearing order, double[] box) {
    return new Shooting(problem.graph, new Arithmetic(), new WorkCounter())
        .narrow(box, order.tornVariables(), order.orderedRows(), order.gives, order.tries());
  }
}
