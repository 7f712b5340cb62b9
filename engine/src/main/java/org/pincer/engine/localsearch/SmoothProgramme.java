package org.pincer.engine.localsearch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pincer.engine.floating.PointSweep;
import org.pincer.engine.graph.Graph;
import org.pincer.engine.problem.Problem;
import org.pincer.engine.symbolic.Presolve;
import org.pincer.engine.symbolic.Row;

/**
 * An optimisation after presolve, as a local solver sees it: f(x) under c(x) = 0 and c(x) &lt;= 0.
 */
public final class SmoothProgramme {
  final Problem problem;
  final PointSweep sweep;

  /** The nodes of the constraints, and last that of the objective. */
  final int[] roots;

  final boolean[] equation;

  /** Whether a variable occurs in any of those. */
  final boolean[] occurs;

  private final int[] defined;

  public SmoothProgramme(Problem problem, Presolve presolve) {
    this.problem = problem;
    List<Row> rows = new ArrayList<>();
    for (Row row : presolve.rows()) {
      if (row.hi() == 0 && !row.isLogical()) {
        rows.add(row);
      }
    }
    rows.add(Row.valueOf(presolve.objective()));
    equation = new boolean[rows.size()];
    defined = new int[presolve.definitions().size()];
    for (int k = 0; k < defined.length; k++) {
      defined[k] = presolve.definitions().get(k).variable();
      rows.add(Row.valueOf(presolve.definitions().get(k).value()));
    }
    Graph graph = Graph.of(presolve.algebra(), rows, problem.size);
    sweep = new PointSweep(graph);
    roots = Arrays.copyOf(graph.root, equation.length);
    occurs = new boolean[problem.size];
    for (int row = 0; row < equation.length; row++) {
      equation[row] = rows.get(row).lo() == 0;
      for (int i : graph.variablesOf(row)) {
        occurs[i] = true;
      }
    }
  }

  /** The variables that presolve has removed. */
  public int[] defined() {
    return defined.clone();
  }

  int constraints() {
    return roots.length - 1;
  }

  void load(double[] point) {
    for (int i = 0; i < problem.unknowns(); i++) {
      sweep.value[i] = point[2 * i];
    }
  }

  /** Sets the variables that presolve has removed, in a box without width. */
  public double[] completed(double[] point) {
    double[] full = point.clone();
    load(point);
    for (int k = defined.length - 1; k >= 0; k--) {
      sweep.evaluateAll();
      double value = sweep.value[sweep.graph.root[roots.length + k]];
      if (Double.isFinite(value)) {
        sweep.value[defined[k]] = value;
        full[2 * defined[k]] = value;
        full[2 * defined[k] + 1] = value;
      }
    }
    return full;
  }
}
