package org.pincer.engine.contractor;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.arithmetic.Interval;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.bisection.Shrinkage;
import org.pincer.engine.problem.Problem;
import org.pincer.engine.store.ConstraintSink;
import org.pincer.engine.store.Relation;
import org.pincer.engine.store.Store;
import org.pincer.engine.symbolic.Formulas;

/**
 * Each constraint is f(x) = f(root), where the right side is one real number that the tightest
 * arithmetic encloses. The rewriting and the fast kernels must all keep that root.
 */
class PlantedRootTest {
  private static final List<Op> OPS =
      List.of(
          Op.ADD,
          Op.ADD,
          Op.ADD,
          Op.SUB,
          Op.SUB,
          Op.MUL,
          Op.MUL,
          Op.MUL,
          Op.MUL,
          Op.POWI,
          Op.POWI,
          Op.DIV,
          Op.QUOTIENT,
          Op.NEG,
          Op.SQR,
          Op.SQRT,
          Op.EXP,
          Op.LOG,
          Op.SIN,
          Op.COS,
          Op.TAN,
          Op.ABS,
          Op.MIN,
          Op.MAX,
          Op.POW,
          Op.ATAN,
          Op.TANH,
          Op.FLOOR);

  /** These are slow, so only some rounds use them. */
  private static final List<Op> SPECIAL =
      List.of(
          Op.ATAN2, Op.LOG1P, Op.EXPM1, Op.CBRT, Op.ERF, Op.ERFC, Op.GAMMA, Op.LGAMMA, Op.BESSELJ);

  private record Value(int node, double lo, double hi) {}

  private final Random random = new Random(3);
  private final Arithmetic arithmetic = new Arithmetic();

  @Test
  void noKernelLosesTheRoot() {
    int tightened = 0;
    for (int round = 0; round < 6000; round++) {
      Store store = new Store();
      Formulas formulas = new Formulas(store);
      double scale = round % 10 == 0 ? Math.pow(10, random.nextInt(-170, 170)) : 1;
      double[] root = new double[random.nextInt(1, 5)];
      List<Value> values = new ArrayList<>();
      for (int i = 0; i < root.length; i++) {
        root[i] =
            scale * (random.nextBoolean() ? random.nextInt(-2, 3) : 2 * random.nextGaussian());
        values.add(new Value(formulas.variable(store.newVariable()), root[i], root[i]));
        store.tighten(i, root[i] - scale * reach(), root[i] + scale * reach());
      }
      int opCount = round % 3 == 0 ? 11 : OPS.size() + (round % 8 == 1 ? SPECIAL.size() : 0);
      for (int row = random.nextInt(1, 6); row > 0; row--) {
        Value f = expression(formulas, values, opCount, 4);
        formulas.relate(
            random.nextInt(5) == 0 ? Relation.LESS_EQUAL : Relation.EQUAL,
            f.node,
            formulas.constant(f.lo, f.hi, f));
      }
      int[] variables = formulas.storeVariables();
      Problem problem =
          new Problem(formulas, store.box(variables), root.length, Problem.NONE, arithmetic);
      Contractors system = new Contractors(problem, store);
      double[] before = system.box.copy();
      assertTrue(system.box.narrowToBounds(), "round " + round);
      for (int step = 0; step < 6; step++) {
        applySomeKernel(problem, system, root, "round " + round);
        assertHolds(system.box.copy(), root, "round " + round);
      }
      tightened += Shrinkage.volumeLeft(before, system.box.copy()) < 1e-3 ? 1 : 0;
    }
    assertTrue(tightened > 2000, "the kernels do narrow: " + tightened);
  }

  private double reach() {
    int kind = random.nextInt(12);
    return kind == 0
        ? 0
        : kind == 1
            ? Double.POSITIVE_INFINITY
            : Math.pow(10, random.nextDouble(kind < 5 ? -14 : -2, 2));
  }

  private void applySomeKernel(Problem problem, Contractors system, double[] root, String where) {
    int row = random.nextInt(Math.max(1, problem.rowCount()));
    int side = random.nextInt(root.length);
    double[] box = system.box.copy();
    switch (random.nextInt(problem.rowCount() == 0 ? 4 : 6)) {
      case 0 -> assertTrue(system.propagate(), where);
      case 1, 2 -> assertTrue(system.narrowLinearly(), where);
      case 3 -> {
        assertTrue(
            system.hullConsistency.narrowSlice(box, side, root[side], root[side] + reach()), where);
        assertHolds(box, root, where);
      }
      case 4 ->
          assertTrue(system.boxConsistency.meanValue(row, box) && system.box.narrowTo(box), where);
      default -> {
        Interval slice = new Interval();
        slice.set(box[2 * side], box[2 * side + 1]);
        if (Arrays.binarySearch(problem.variablesOf(row, 1), side) >= 0) {
          assertTrue(
              system.boxConsistency.newtonStep(row, box, side, slice)
                  && system.box.narrowSide(side, slice.lo, slice.hi),
              where);
        }
      }
    }
  }

  private static void assertHolds(double[] box, double[] root, String where) {
    for (int i = 0; i < root.length; i++) {
      assertTrue(box[2 * i] <= root[i] && root[i] <= box[2 * i + 1], where);
    }
  }

  private Value constant(Formulas formulas) {
    double lo = random.nextBoolean() ? random.nextInt(-3, 4) : random.nextInt(-30, 30) / 10.0;
    double hi = lo == Math.rint(lo) ? lo : Math.nextUp(lo);
    return new Value(formulas.constant(lo, hi, new Object()), lo, hi);
  }

  /** Reuses earlier values, so that subexpressions are shared and terms cancel. */
  private Value expression(Formulas formulas, List<Value> values, int opCount, int depth) {
    if (depth == 0 || random.nextInt(6) == 0) {
      int pick = random.nextInt(4);
      return pick == 0
          ? constant(formulas)
          : values.get(random.nextInt(pick == 1 ? values.size() : formulas.variableCount()));
    }
    int choice = random.nextInt(opCount);
    Op op = choice < OPS.size() ? OPS.get(choice) : SPECIAL.get(choice - OPS.size());
    Value a = expression(formulas, values, opCount, depth - 1);
    double n = random.nextInt(-2, 6);
    Value b =
        op.hasOrder()
            ? new Value(formulas.constant(n, n, n), n, n)
            : expression(formulas, values, opCount, depth - 1);
    Interval z = new Interval();
    if (!arithmetic.isDefined(op, a.lo, a.hi, b.lo, b.hi)
        || !arithmetic.evaluate(op, a.lo, a.hi, b.lo, b.hi, z)) {
      return a;
    }
    values.add(
        new Value(
            formulas.apply(op, a.node, op.arity() == 1 ? ConstraintSink.NONE : b.node),
            z.lo,
            z.hi));
    return values.get(values.size() - 1);
  }
}
