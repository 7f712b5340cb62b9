package org.pincer.engine.bisection;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.graph.Derivatives;
import org.pincer.engine.problem.Planted;
import org.pincer.engine.problem.Planted.Value;
import org.pincer.engine.problem.Problem;
import org.pincer.engine.statistics.WorkCounter;
import org.pincer.engine.structure.Structure;

class VariableSelectionTest {
  /** In z/x around x = 0, cutting z can exclude nothing, however wide it is. */
  @Test
  void atAPoleTheSmearGoesByRelativeWidth() {
    Planted p = new Planted();
    Value x = p.variable(0.5, -1, 1);
    Value z = p.variable(1e6, 1e6, 1e6 + 1000);
    p.equate(p.over(z, x));
    Problem problem = p.problem();
    Derivatives derivatives = new Derivatives(problem.graph, new Arithmetic(), new WorkCounter());
    double[] smear =
        new SmearFunction(problem, derivatives).smear(new double[] {-1, 1, 1e6, 1e6 + 1000});
    assertTrue(smear[0] > 100 * smear[1]);
  }

  /** Sides 1 and 3 form a system of their own, then 2 follows from them, and 0 from 2. */
  @Test
  void blocksComeInTheOrderOfSolving() {
    Planted p = new Planted();
    List<Value> x = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      x.add(p.variable(1, -9, 9));
    }
    p.equate(p.times(x.get(0), x.get(2)));
    p.equate(p.times(x.get(1), x.get(3)));
    p.equate(p.times(x.get(2), p.plus(x.get(1), x.get(3))));
    p.equate(p.plus(x.get(1), p.power(x.get(3), 2)));
    Problem problem = p.problem();
    VariableSelector selector =
        new VariableSelector(problem, new Structure(problem), new Precision(problem));
    double[] ones = {1, 1, 1, 1};
    double[] box = {-9, 9, -9, 9, -9, 9, 1, 1};
    assertArrayEquals(new double[] {0, 1, 0, 1}, selector.inFirstBlock(box, ones, 0.1));
    box[2] = 8.9;
    assertArrayEquals(new double[] {0, 0, 1, 0}, selector.inFirstBlock(box, ones, 0.1));
    box[4] = 9;
    assertArrayEquals(new double[] {1, 0, 0, 0}, selector.inFirstBlock(box, ones, 0.1));
    box[0] = 8.9;
    assertArrayEquals(ones, selector.inFirstBlock(box, ones, 0.1));
  }
}
