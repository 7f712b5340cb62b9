package org.pincer.engine.simplex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.pincer.engine.lifting.OuterApproximation;
import org.pincer.engine.statistics.WorkCounter;

/** The simplex method finds and proves what trying all vertices finds. */
class RevisedSimplexTest {
  private static final class Solver {
    final Random random;
    final SmallProgramme lp;
    final OuterApproximation relaxation;
    final RevisedSimplex simplex;
    final String label;

    Solver(int seed) {
      random = new Random(seed * 0x9E3779B97F4A7C15L);
      label = "seed " + seed;
      lp = new SmallProgramme(random);
      WorkCounter counter = new WorkCounter();
      relaxation = new OuterApproximation(lp.model, lp.planted.store().arithmetic(), counter);
      simplex = new RevisedSimplex(relaxation, counter);
    }

    /** Solves and checks, and tells whether the box is feasible. */
    boolean solve(double[] box, @Nullable WarmStart from) {
      double least = lp.least(lp.cost, box);
      relaxation.start(box);
      boolean solved = !relaxation.isEmpty();
      if (solved) {
        simplex.start(from);
        solved = simplex.solve();
      }
      assertEquals(least < Double.POSITIVE_INFINITY, solved, label);
      assertEquals(!solved, relaxation.isEmpty(), label);
      if (solved) {
        assertEquals(least, simplex.value(lp.size), 1e-7, label);
        assertEquals(least, relaxation.lo(lp.size), 1e-7, label);
        assertTrue(relaxation.lo(lp.size) <= least, label);
      }
      return solved;
    }
  }

  @Test
  void fromAColdStart() {
    int feasible = 0;
    for (int seed = 0; seed < 1000; seed++) {
      Solver solver = new Solver(seed);
      feasible += solver.solve(solver.lp.box, null) ? 1 : 0;
    }
    assertTrue(feasible > 500 && feasible < 950, feasible + " feasible");
  }

  @Test
  void fromTheBasisOfAnotherBox() {
    int warm = 0;
    for (int seed = 0; seed < 500; seed++) {
      Solver solver = new Solver(seed);
      double[] box = solver.lp.box.clone();
      WarmStart start = null;
      for (int depth = 0; depth < 4 && solver.solve(box, start); depth++) {
        warm += start == null ? 0 : 1;
        start = solver.simplex.warmStart();
        int i = 2 * solver.random.nextInt(solver.lp.size);
        box[i + solver.random.nextInt(2)] = Math.floor((box[i] + box[i + 1]) / 2);
      }
      // The start of a part does not fit the whole.
      solver.solve(solver.lp.box, start);
    }
    assertTrue(warm > 500, warm + " warm starts");
  }

  @Test
  void aWarmStartOnItsOwnBoxIsOptimalAtOnce() {
    int pivoted = 0;
    for (int seed = 0; seed < 300; seed++) {
      Solver solver = new Solver(seed);
      if (solver.solve(solver.lp.box, null)) {
        double least = solver.simplex.value(solver.lp.size);
        pivoted += solver.simplex.tightCuts() > 1 ? 1 : 0;
        WarmStart start = solver.simplex.warmStart();
        solver.relaxation.start(solver.lp.box);
        solver.simplex.start(start);
        assertEquals(least, solver.simplex.value(solver.lp.size), 1e-7, solver.label);
      }
    }
    assertTrue(pivoted > 100, pivoted + " needed pivots");
  }

  @Test
  void findsBothEndsOfAColumn() {
    int narrowed = 0;
    for (int seed = 0; seed < 300; seed++) {
      Solver solver = new Solver(seed);
      if (solver.solve(solver.lp.box, null)) {
        solver.simplex.save();
        for (int end = 0; end < 2 * solver.lp.size; end++) {
          int sign = end % 2 == 0 ? 1 : -1;
          long[] cost = new long[solver.lp.size];
          cost[end / 2] = sign;
          double least = solver.lp.least(cost, solver.lp.box);
          double before = sign * solver.relaxation.narrowedBox()[end];
          solver.simplex.narrow(end / 2, sign);
          double after = sign * solver.relaxation.narrowedBox()[end];
          assertTrue(least - 0.01 < after && after <= least, solver.label + ": " + after);
          narrowed += after > before + 0.01 ? 1 : 0;
        }
      }
    }
    assertTrue(narrowed > 100, narrowed + " narrowed");
  }
}
