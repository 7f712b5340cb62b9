package org.pincer.engine.localsearch;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.floating.Gradients;
import org.pincer.engine.floating.PointSweep;
import org.pincer.engine.graph.Graph;
import org.pincer.engine.linear.Vectors;
import org.pincer.engine.localsearch.Projection.Line;
import org.pincer.engine.problem.Problem;
import org.pincer.engine.statistics.WorkCounter;

/**
 * Prepares a nearly feasible point for a proof, in plain floating point. Shortest Newton steps
 * bring it onto the equations, and a margin inside the inequalities. Those that leave each other no
 * margin are made tight instead, and must then hold exactly.
 *
 * <p>Compare Kearfott (1998), "On proving existence of feasible points in equality constrained
 * optimization problems".
 */
public final class ActiveSet {
  /** From a local minimum, Newton's method needs two or three. */
  private static final int MOST_STEPS = 8;

  /** How far inside an inequality a point is put, relative to the size of its terms. */
  private static final double MARGIN = 1e-11;

  /** Added to the size of a variable, as a share of its unit, so that one at 0 gets a margin. */
  private static final double LEAST_SIZE = 1e-2;

  /** An inequality that holds by more units than this is not in the way of one step. */
  private static final double NEAR = 1e-3;

  /** A binding row holds within this share of its tolerance, so that the proof moves no margin. */
  private static final double SETTLED = 0.05;

  /** A margin is at least so many times the rounding error of a row's sum. */
  private static final double ROUNDINGS = 10;

  /** A row that would take more than a hundredth of a unit to gain its margin counts as flat. */
  private static final double FLAT = 100;

  /** A dependent row may miss by so many margins. The proof will tell whether it holds. */
  private static final double DEPENDENT_MARGINS = 1e3;

  /** The steps are dense. */
  private static final long MOST_ENTRIES = 250_000;

  final Problem problem;

  /** The value of each variable. */
  final double[] x;

  /** The free variables that lie on a stated bound or on 0, and the inequalities that are tight. */
  final BitSet onBound = new BitSet();

  final BitSet tight = new BitSet();

  /** Whether some equation or tight inequality depends on the others. */
  boolean degenerate;

  /** The bounds that have been made tight, by their places in a box. */
  private final BitSet met = new BitSet();

  private final Graph graph;
  private final PointSweep sweep;
  private final Gradients gradients;
  private final double[] unit;
  private final WorkCounter counter;
  private final double[] start;

  private ActiveSet(Problem problem, double[] point, WorkCounter counter) {
    this.problem = problem;
    this.counter = counter;
    start = point;
    graph = problem.graph;
    sweep = new PointSweep(graph);
    x = sweep.value;
    unit = new double[problem.free.length];
    for (int i = 0; i < problem.unknowns(); i++) {
      x[i] = point[2 * i];
    }
    for (int j = 0; j < unit.length; j++) {
      int i = problem.free[j];
      unit[j] =
          Math.max(Math.abs(x[i]), Math.min(1, problem.hull[2 * i + 1] - problem.hull[2 * i]));
    }
    gradients = new Gradients(sweep, problem.free, unit);
  }

  /**
   * Null unless the steps converge.
   *
   * @param snap a variable within this share of its unit from a stated bound, or from 0, is put
   *     there
   */
  public static @Nullable ActiveSet at(
      Problem problem, double[] point, double snap, WorkCounter counter) {
    if ((long) problem.free.length * (problem.equations.length + 1) > MOST_ENTRIES) {
      return null;
    }
    ActiveSet set = new ActiveSet(problem, point, counter);
    for (int j = 0; j < problem.free.length; j++) {
      int i = problem.free[j];
      boolean pinched = problem.surelyWithin[2 * i] >= problem.surelyWithin[2 * i + 1];
      if (Math.abs(set.x[i]) < snap * set.unit[j] && problem.surelyWithin[2 * i] < 0) {
        // Products vanish here, which may be all that makes the point feasible.
        set.x[i] = 0;
        set.onBound.set(i);
      }
      for (int end = 2 * i; end <= 2 * i + 1; end++) {
        if (pinched || Math.abs(set.x[i] - problem.surelyWithin[end]) < snap * set.unit[j]) {
          set.putOnBound(end);
        }
      }
    }
    for (int step = 0; step < MOST_STEPS; step++) {
      if (set.step()) {
        return set;
      }
    }
    return null;
  }

  private void putOnBound(int end) {
    x[end / 2] = problem.surelyWithin[end];
    onBound.set(end / 2);
  }

  /** The point as a box without width. */
  public double[] point() {
    double[] point = start.clone();
    for (int i : problem.free) {
      point[2 * i] = x[i];
      point[2 * i + 1] = x[i];
    }
    return point;
  }

  boolean isBinding(int row) {
    return tight.get(row) || problem.isEquality(row);
  }

  /** True if the point needs no step. */
  private boolean step() {
    sweep.evaluateAll();
    gradients.differentiate();
    counter.add(graph.cost + sweep.takeCallWork());
    List<Line> binding = new ArrayList<>();
    List<Line> loose = boundLines();
    for (int row = 0; row < problem.objectiveRow(); row++) {
      Line line = problem.rows.get(row).hi() == 0 && !problem.isLogical(row) ? lineOf(row) : null;
      if (line != null && (isBinding(row) || line.limit < NEAR)) {
        (isBinding(row) ? binding : loose).add(line);
      }
    }
    boolean decided = false;
    while (true) {
      Projection projection = new Projection(unit.length);
      boolean settled = true;
      degenerate = decided || !tight.isEmpty();
      for (Line line : binding) {
        boolean independent = projection.addEquation(line);
        degenerate |= !independent;
        settled &=
            Math.abs(line.limit) <= line.tolerance * (independent ? SETTLED : DEPENDENT_MARGINS);
      }
      for (Line line : loose) {
        settled &= line.limit >= -2 * line.tolerance;
      }
      List<Line> conflict = settled ? List.of() : projection.addInequalities(loose);
      counter.addFlops(projection.flops);
      if (settled) {
        return true;
      }
      if (conflict.isEmpty()) {
        move(projection.step);
        return false;
      }
      for (Line line : conflict) {
        loose.remove(line);
        if (conflict.size() == 1) {
          // The binding rows alone decide this one.
          decided = true;
          break;
        }
        binding.add(
            new Line(line.normal, line.limit + 4 * line.tolerance, line.tolerance, line.name));
        if (line.name >= 0) {
          tight.set(line.name);
        } else {
          met.set(-1 - line.name);
        }
      }
    }
  }

  private void move(double[] step) {
    for (int j = 0; j < step.length; j++) {
      x[problem.free[j]] += step[j] * unit[j];
    }
    for (int end = met.nextSetBit(0); end >= 0; end = met.nextSetBit(end + 1)) {
      putOnBound(end);
    }
  }

  /** A bound is named by minus one less its place in a box. */
  private List<Line> boundLines() {
    List<Line> lines = new ArrayList<>();
    for (int j = 0; j < unit.length; j++) {
      int i = problem.free[j];
      for (int end = 2 * i; end <= 2 * i + 1 && !onBound.get(i); end++) {
        int sign = end == 2 * i ? -1 : 1;
        double room = sign * (problem.surelyWithin[end] - x[i]) / unit[j];
        if (room < NEAR) {
          double[] normal = new double[unit.length];
          normal[j] = sign;
          double margin = MARGIN * (LEAST_SIZE + Math.abs(x[i]) / unit[j]);
          lines.add(new Line(normal, room - margin, margin / 4, -1 - end));
        }
      }
    }
    return lines;
  }

  /** The tangent of a row, with a quarter of its margin as tolerance; null if it is flat. */
  @Nullable Line lineOf(int row) {
    int root = graph.root[row];
    double[] normal = new double[unit.length];
    double margin = 0;
    for (int k = 0; k < gradients.unknowns[root].length; k++) {
      int j = gradients.unknowns[root][k];
      double slope = Double.isFinite(gradients.slopes[root][k]) ? gradients.slopes[root][k] : 0;
      normal[j] = onBound.get(problem.free[j]) ? 0 : slope;
      margin += MARGIN * Math.abs(slope) * (LEAST_SIZE + Math.abs(x[problem.free[j]]) / unit[j]);
    }
    for (int k = graph.left[root]; graph.kind[root] == Graph.SUM && k < graph.right[root]; k++) {
      margin +=
          ROUNDINGS * graph.roundoff[root] * Math.abs(graph.coefficient[k] * x[graph.operand[k]]);
    }
    double length = Math.sqrt(Vectors.dot(normal, normal));
    if (!(length > FLAT * margin && Double.isFinite(length + x[root]))) {
      return null;
    }
    Vectors.scale(normal, 1 / length);
    double limit = -x[root] - (isBinding(row) ? 0 : margin);
    return new Line(normal, limit / length, margin / length / 4, row);
  }
}
