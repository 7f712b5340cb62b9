package org.pincer.engine.localsearch;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Boxes;
import org.pincer.engine.floating.Gradients;
import org.pincer.engine.linear.Vectors;
import org.pincer.engine.problem.Problem;
import org.pincer.engine.statistics.WorkCounter;

/**
 * A local minimum under constraints, by a primal-dual interior point method in plain floating
 * point. Each inequality gets a slack s &gt; 0, so that all read r = c(x) + s = 0. Newton's method
 * minimises
 *
 * <pre>
 *   f(x) + l'r + |r|^2 / (2 delta) - mu (the sum of the logarithms of all distances to bounds),
 * </pre>
 *
 * and then l becomes l + r / delta, while mu and delta shrink. The penalty makes dependent rows and
 * sets without an interior harmless.
 *
 * <p>After Forsgren and Gill (1998), "Primal-dual interior methods for nonconvex nonlinear
 * programming", and Armand and Omheni (2017), "A mixed logarithmic barrier-augmented Lagrangian
 * method for nonlinear optimization".
 */
public final class InteriorPoint {
  /** The matrix is dense. */
  private static final int MOST_UNKNOWNS = 400;

  /** The start is moved inside its bounds by this share of its unit. */
  private static final double INSET = 1e-2;

  /** The functions are scaled to slopes of about 1, to which these three refer. */
  private static final double FIRST_BARRIER = 1e-3;

  private static final double FIRST_PENALTY = 1e-2;
  private static final double LEAST_PENALTY = 1e-9;

  /** A run whose scaled objective falls by this much is made again, with a stiff penalty. */
  private static final double RUNAWAY = 30;

  private static final double STIFF_PENALTY = 1e-5;

  /** The last barrier, as a share of the objective's size. It is far below any gap asked for. */
  private static final double LAST_BARRIER = 1e-11;

  /** A step goes at most this share of the way to a bound. */
  private static final double TO_BOUNDARY = 0.995;

  /** A side that is narrower than this share of its size is fixed but for rounding. */
  private static final double SLIVER = 1e-11;

  /** A wider domain says nothing of a variable's size, as a multiple of its start. */
  private static final double WIDEST = 1e5;

  /** The parameters change once Newton's method promises less than this many times the barrier. */
  private static final double CENTRED = 5;

  /** The usual factor by which they and the violation shrink. Below CLOSE the barrier hurries. */
  private static final double SHRINK = 0.3;

  private static final double CLOSE = 1e-5;

  /** A violation that keeps this share of itself, more than so many times in a row, will stay. */
  private static final double STALLED = 0.8;

  private static final int MOST_STALLS = 3;

  /** A step must gain this share of what it promised, but for this rounding error. */
  private static final double ARMIJO = 1e-4;

  private static final double NOISE = 1e-14;

  /**
   * A step is shortened so many times by this factor. The first few are corrected for curvature.
   */
  private static final int MOST_SHORTENINGS = 12;

  private static final double SHORTENING = 2.5;
  private static final int MOST_CORRECTIONS = 4;

  /** No step goes further than this many times an unknown's size. */
  private static final double LONGEST_STEP = 10;

  /** Scaled rows that hold to this are as good as floats make them. */
  private static final double FEASIBLE = 1e-10;

  /** A minimum must satisfy the scaled rows to this, for Newton's method to finish it. */
  private static final double NEARLY_FEASIBLE = 1e-6;

  private final SmoothProgramme programme;
  private final WorkCounter counter;
  private final double[] values;
  private final int[] variables;
  private final double[] unit;
  private final Gradients gradients;
  private final int n;
  private final int m;

  /** The unknowns in their units, their bounds, and the multipliers of those. */
  private final double[] x;

  private final double[] lo;
  private final double[] hi;
  private final double[] onLo;
  private final double[] onHi;

  /** For each row and last for the objective: its scale, scaled value, and multipliers. */
  private final double[] scale;

  private final double[] c;
  private final double[] anchor;
  private final double[] y;
  private final double[] stiffness;
  private final double[] pull;
  private final double[][] matrix;
  private final ShiftedCholesky cholesky;
  private double barrier = FIRST_BARRIER;
  private double penalty;
  private double firstValue;

  private InteriorPoint(
      SmoothProgramme programme, int[] variables, double[] start, WorkCounter counter) {
    this.programme = programme;
    this.variables = variables;
    this.counter = counter;
    values = programme.sweep.value;
    n = variables.length;
    m = programme.constraints();
    unit = new double[n];
    x = new double[n];
    lo = new double[n];
    hi = new double[n];
    onLo = new double[n];
    onHi = new double[n];
    for (int j = 0; j < n; j++) {
      double least = programme.problem.least(variables[j]);
      double most = programme.problem.most(variables[j]);
      double at = start[2 * variables[j]];
      double width = most - least;
      double size = Math.max(1, Math.abs(at));
      unit[j] = width <= size ? width : width < WIDEST * size ? Math.sqrt(width * size) : size;
      lo[j] = least / unit[j];
      hi[j] = most / unit[j];
      x[j] = Math.max(lo[j] + INSET, Math.min(hi[j] - INSET, at / unit[j]));
    }
    gradients = new Gradients(programme.sweep, variables, unit);
    scale = new double[m + 1];
    c = new double[m + 1];
    anchor = new double[m + 1];
    y = new double[m + 1];
    stiffness = new double[m];
    pull = new double[m];
    matrix = new double[n][n];
    cholesky = new ShiftedCholesky(n, counter);
  }

  /**
   * A point near a local minimum within the domains, or null. Discrete variables keep their start,
   * and so do those that a box has fixed.
   */
  public static double @Nullable [] minimum(
      SmoothProgramme programme, double[] start, double[] box, int steps, WorkCounter counter) {
    Problem problem = programme.problem;
    int[] movable = new int[problem.free.length];
    int count = 0;
    double[] point = start.clone();
    for (int i : problem.free) {
      double fixed = fixedValue(problem, box, i);
      if (!Double.isNaN(fixed)) {
        point[2 * i] = fixed;
        point[2 * i + 1] = fixed;
      } else if (programme.occurs[i]) {
        movable[count++] = i;
      }
    }
    for (int i = 0; i < problem.unknowns(); i++) {
      programme.sweep.value[i] = point[2 * i];
    }
    if (count > MOST_UNKNOWNS) {
      return null;
    }
    int[] variables = Arrays.copyOf(movable, count);
    InteriorPoint method = new InteriorPoint(programme, variables, point, counter);
    if (count > 0 && !method.run(steps, FIRST_PENALTY)) {
      if (!method.hasRunAway()) {
        return null;
      }
      method = new InteriorPoint(programme, variables, point, counter);
      if (!method.run(steps, STIFF_PENALTY)) {
        return null;
      }
    }
    for (int j = 0; j < count; j++) {
      point[2 * movable[j]] = method.snapped(j);
      point[2 * movable[j] + 1] = point[2 * movable[j]];
    }
    return programme.completed(point);
  }

  /** The bound that a box has pressed a variable against, or NaN if there is none. */
  private static double fixedValue(Problem problem, double[] box, int i) {
    double least = problem.least(i);
    double most = problem.most(i);
    double stated = Math.min(1, problem.surelyWithin[2 * i + 1] - problem.surelyWithin[2 * i]);
    double sliver = SLIVER * Math.max(stated, Math.min(Math.abs(least), Math.abs(most)));
    if (Double.isInfinite(sliver)) {
      return Double.NaN;
    }
    if (most - least <= sliver) {
      return Math.max(least, Math.min(most, 0));
    }
    return box[2 * i + 1] - least <= sliver
        ? least
        : most - box[2 * i] <= sliver ? most : Double.NaN;
  }

  /** An unknown that is nearer to a bound than its multiplier is to 0 belongs on it. */
  private double snapped(int j) {
    Problem problem = programme.problem;
    if (x[j] - lo[j] < Math.min(NEARLY_FEASIBLE, onLo[j])) {
      return problem.least(variables[j]);
    }
    return hi[j] - x[j] < Math.min(NEARLY_FEASIBLE, onHi[j])
        ? problem.most(variables[j])
        : x[j] * unit[j];
  }

  /** Whether the objective has fallen faster than the penalty could hold it to the rows. */
  private boolean hasRunAway() {
    return c[m] < firstValue - RUNAWAY;
  }

  private boolean run(int steps, double firstPenalty) {
    penalty = firstPenalty;
    if (!chooseScales()) {
      return false;
    }
    firstValue = c[m];
    double lastMiss = Double.POSITIVE_INFINITY;
    int stalls = 0;
    for (int step = 0; step < steps && stalls <= MOST_STALLS; step++) {
      double decrement = newtonStep();
      if (Double.isNaN(decrement)) {
        break;
      }
      if (decrement <= CENTRED * barrier) {
        double miss = miss();
        double last = LAST_BARRIER * Math.min(1, Math.max(scale[m], Math.abs(c[m])));
        if (barrier <= last && miss < FEASIBLE) {
          break;
        }
        System.arraycopy(y, 0, anchor, 0, m);
        boolean slow = miss > SHRINK * lastMiss && miss > FEASIBLE;
        stalls = slow && miss > STALLED * lastMiss ? stalls + 1 : 0;
        // While the rows lag, the penalty shrinks quickly and the barrier slowly.
        penalty = Math.max(LEAST_PENALTY, penalty * (slow ? SHRINK * SHRINK / 2 : SHRINK));
        barrier =
            Math.max(last, barrier * (slow ? 0.5 : barrier < CLOSE ? SHRINK / 10 : SHRINK / 2));
        lastMiss = miss;
      }
    }
    return miss() < NEARLY_FEASIBLE;
  }

  private boolean chooseScales() {
    Arrays.fill(scale, 1);
    if (!Double.isFinite(merit(x))) {
      return false;
    }
    gradients.differentiate();
    for (int i = 0; i <= m; i++) {
      double largest = 0;
      int root = programme.roots[i];
      for (int k = 0; k < gradients.unknowns[root].length; k++) {
        largest = Math.max(largest, Math.abs(gradients.slopes[root][k]));
      }
      boolean constant = gradients.unknowns[root].length == 0;
      // A row that is flat at the start need not be so later.
      largest = Math.max(largest, INSET * Math.abs(c[i]));
      scale[i] = constant && i < m ? 0 : largest > 0 ? 1 / largest : 1;
    }
    merit(x);
    for (int i = 0; i < m; i++) {
      y[i] = programme.equation[i] ? 0 : barrier / Math.max(Math.sqrt(INSET), -c[i]);
      anchor[i] = y[i];
    }
    for (int j = 0; j < n; j++) {
      onLo[j] = barrier / (x[j] - lo[j]);
      onHi[j] = barrier / (hi[j] - x[j]);
    }
    return true;
  }

  /** The slack that minimises the merit function: s (c + s + delta l) = delta mu. */
  private double slack(int i) {
    if (programme.equation[i]) {
      return 0;
    }
    double half = 0.5 * (c[i] + penalty * anchor[i]);
    double root = Math.sqrt(half * half + penalty * barrier);
    return half > 0 ? penalty * barrier / (root + half) : root - half;
  }

  private double miss() {
    double most = 0;
    for (int i = 0; i < m; i++) {
      most = Math.max(most, programme.equation[i] ? Math.abs(c[i]) : c[i]);
    }
    return most;
  }

  /** Evaluates all functions at a point, and gives the function to be minimised. */
  private double merit(double[] at) {
    double logarithms = 0;
    for (int j = 0; j < n; j++) {
      values[variables[j]] = at[j] * unit[j];
      logarithms += Math.log(distance(at[j] - lo[j]) * distance(hi[j] - at[j]));
    }
    programme.sweep.evaluateAll();
    counter.add(programme.sweep.graph.cost / 3 + 3L * (n + m));
    c[m] = scale[m] * values[programme.roots[m]];
    double sum = c[m];
    for (int i = 0; i < m; i++) {
      c[i] = scale[i] * values[programme.roots[i]];
      if (scale[i] != 0) {
        double s = slack(i);
        double r = c[i] + s;
        sum += r * (anchor[i] + 0.5 * r / penalty);
        logarithms += programme.equation[i] ? 0 : Math.log(s);
      }
    }
    return sum - barrier * logarithms;
  }

  /** An infinite bound adds nothing to the logarithms. */
  private static double distance(double d) {
    return d < Double.POSITIVE_INFINITY ? d : 1;
  }

  /** Takes one step, and gives the decrease that it promised; NaN if it cannot go on. */
  private double newtonStep() {
    double before = merit(x);
    gradients.differentiate();
    counter.addFlops(4 * gradients.cost + (long) n * n);
    double[] descent = assemble();
    if (!cholesky.factor(matrix)) {
      return Double.NaN;
    }
    double[] step = cholesky.solve(descent);
    double promised = Vectors.dot(step, descent);
    double[] change = new double[m];
    double[] start = c.clone();
    double[] estimate = new double[m];
    for (int i = 0; i < m; i++) {
      change[i] = scale[i] * gradients.along(step, programme.roots[i]);
      estimate[i] = pull[i] + stiffness[i] * change[i];
    }
    double length = longest(step);
    double[] next = new double[n];
    for (int tries = 0; ; tries++, length /= SHORTENING) {
      System.arraycopy(x, 0, next, 0, n);
      Vectors.addMultiple(next, length, step);
      double enough = before - ARMIJO * length * promised + NOISE * Math.abs(before);
      if (merit(next) <= enough
          || (tries < MOST_CORRECTIONS && corrected(next, start, change, length) <= enough)) {
        break;
      }
      if (tries == MOST_SHORTENINGS) {
        merit(x);
        return INSET * promised < CENTRED * barrier
            ? 0
            : cholesky.stiffen() ? promised : Double.NaN;
      }
    }
    updateMultipliers(step, estimate);
    System.arraycopy(next, 0, x, 0, n);
    return Double.isFinite(promised) && Math.abs(c[m]) < Boxes.LARGE ? promised : Double.NaN;
  }

  /** Fills the matrix, and gives minus the gradient of the merit function. */
  private double[] assemble() {
    double[] descent = new double[n];
    double[] weights = new double[m + 1];
    for (int j = 0; j < n; j++) {
      Arrays.fill(matrix[j], 0);
      matrix[j][j] = onLo[j] / (x[j] - lo[j]) + onHi[j] / (hi[j] - x[j]);
      descent[j] = barrier / (x[j] - lo[j]) - barrier / (hi[j] - x[j]);
    }
    weights[m] = scale[m];
    gradients.addGradient(descent, -scale[m], programme.roots[m]);
    for (int i = 0; i < m; i++) {
      if (scale[i] != 0) {
        int root = programme.roots[i];
        double s = slack(i);
        pull[i] = programme.equation[i] ? anchor[i] + c[i] / penalty : barrier / s;
        stiffness[i] = 1 / (penalty + (programme.equation[i] ? 0 : s / Math.max(y[i], pull[i])));
        weights[i] = scale[i] * y[i];
        gradients.addGradient(descent, -scale[i] * pull[i], root);
        gradients.addProduct(matrix, stiffness[i] * scale[i] * scale[i], root, root);
        counter.addFlops(2L * gradients.unknowns[root].length * gradients.unknowns[root].length);
      }
    }
    gradients.addHessian(matrix, programme.roots, weights);
    return descent;
  }

  /** The longest share of a step that stays within the bounds, and is not absurd. */
  private double longest(double[] step) {
    double length = 1;
    for (int j = 0; j < n; j++) {
      double room =
          Math.min(
              TO_BOUNDARY * (step[j] > 0 ? hi[j] - x[j] : x[j] - lo[j]),
              LONGEST_STEP * (1 + Math.abs(x[j])));
      length = Math.min(length, room / Math.abs(step[j]));
    }
    return length;
  }

  /** Moves an evaluated point back by the curvature of the rows, and gives its merit. */
  private double corrected(double[] next, double[] start, double[] change, double length) {
    double[] back = new double[n];
    for (int i = 0; i < m; i++) {
      double bend = c[i] - start[i] - length * change[i];
      gradients.addGradient(back, -scale[i] * stiffness[i] * bend, programme.roots[i]);
    }
    double[] correction = cholesky.solve(back);
    for (int j = 0; j < n; j++) {
      double reach = 1 - TO_BOUNDARY;
      double least = lo[j] == Double.NEGATIVE_INFINITY ? lo[j] : lo[j] + reach * (x[j] - lo[j]);
      double most = hi[j] == Double.POSITIVE_INFINITY ? hi[j] : hi[j] - reach * (hi[j] - x[j]);
      next[j] = Math.max(least, Math.min(most, next[j] + correction[j]));
    }
    return merit(next);
  }

  private void updateMultipliers(double[] step, double[] estimate) {
    double least = 1 - TO_BOUNDARY;
    for (int j = 0; j < n; j++) {
      onLo[j] = Math.max(least * onLo[j], (barrier - onLo[j] * step[j]) / (x[j] - lo[j]));
      onHi[j] = Math.max(least * onHi[j], (barrier + onHi[j] * step[j]) / (hi[j] - x[j]));
    }
    for (int i = 0; i < m; i++) {
      y[i] = programme.equation[i] ? estimate[i] : Math.max(least * y[i], estimate[i]);
    }
  }
}
