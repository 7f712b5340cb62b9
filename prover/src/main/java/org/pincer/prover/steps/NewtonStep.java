package org.pincer.prover.steps;

import java.util.ArrayList;
import java.util.List;
import org.pincer.engine.statistics.WorkCounter;
import org.pincer.prover.steps.Linearisation.Row;

/**
 * A step of the interval Newton method. Each row of the inverse of the linearised equations is a
 * combination that holds one variable, and little of the others.
 */
final class NewtonStep {
  /** The inverse is dense, and each of its rows is written out. */
  private static final int MOST_EQUATIONS = 2000;

  /** A combination is made only if it promises to leave less of a side. */
  private static final double WORTHWHILE_SHARE = 0.8;

  private NewtonStep() {}

  static void run(Linearisation linear, WorkCounter counter) {
    List<Row> equations = new ArrayList<>();
    List<double[]> matrix = new ArrayList<>();
    for (int k : linear.forms.rows) {
      Row row = linear.box.range(k).isPoint() ? linear.row(k, null, linear.box.range(k)) : null;
      if (row != null && equations.size() < MOST_EQUATIONS) {
        equations.add(row);
        matrix.add(row.entries);
      }
    }
    SquarePart square = SquarePart.of(matrix, linear.variableColumns, counter);
    if (square == null) {
      return;
    }
    int n = square.rows.size();
    List<Row> rows = new ArrayList<>();
    double[] middle = new double[n];
    double[] slack = new double[n];
    boolean[] solved = new boolean[linear.columns()];
    for (int j : square.columns) {
      solved[j] = true;
    }
    for (int e = 0; e < n; e++) {
      Row row = equations.get(square.rows.get(e));
      rows.add(row);
      middle[e] = 0.5 * (row.lo + row.hi);
      slack[e] = 0.5 * (row.hi - row.lo);
      for (int j = 0; j < solved.length; j++) {
        slack[e] += solved[j] ? 0 : Math.abs(row.entries[j]);
      }
    }
    for (int i = 0; i < n; i++) {
      double[] multipliers = square.inverseRow(i);
      double centre = 0;
      double radius = 0;
      for (int e = 0; e < n; e++) {
        centre += multipliers[e] * middle[e];
        radius += Math.abs(multipliers[e]) * slack[e];
      }
      if (Math.min(1, centre + radius) - Math.max(-1, centre - radius) < 2 * WORTHWHILE_SHARE) {
        linear.combine(rows, multipliers);
      }
    }
    counter.addFlops(2L * n * linear.columns());
  }
}
