package org.pincer.engine.localsearch;

import java.util.Arrays;
import org.pincer.engine.arithmetic.Boxes;
import org.pincer.engine.floating.Gradients;
import org.pincer.engine.linear.Vectors;
import org.pincer.engine.statistics.WorkCounter;

/**
 * Primal-dual Newton steps on a merit function. Each inequality gets a slack s &gt; 0, so that all
 * rows read r = c(x) + s = 0. With the logarithms of all slacks and distances to bounds, it is
 *
 * <pre>  f(x) + anchor r + |r|^2 / (2 penalty) - barrier (the sum of the logarithms).</pre>
 *
 * <p>The penalty makes dependent rows and sets without an interior harmless. After Forsgren and
 * Gill (1998), "Primal-dual interior methods for nonconvex nonlinear programming".
 */
final class PenaltyBarrier {
  /** A step must gain this share of what it promised, but for this rounding error. */
  private static final double ARMIJO = 1e-4;

  private static final double NOISE = 1e-14;

  /** A step is shortened so often by this factor, which leaves a hundred-thousandth. */
  private static final int MOST_SHORTENINGS = 12;

  private static final double SHORTENING = 2.5;

  /** Only a long step is spoilt by the curvature of the rows, and worth correcting. */
  private static final int MOST_CORRECTIONS = 4;

  /** A failed step that promised less than so many times the barrier has met rounding errors. */
  private static final double NEGLIGIBLE = 500;

  /** The first multiplier of an inequality is as if it had at least this much slack. */
  private static final double FIRST_SLACK = 0.1;

  double barrier;
  double penalty;

  private final SmoothProgramme programme;
  private final BoundedUnknowns unknowns;
  private final WorkCounter counter;
  private final Gradients gradients;
  private final int n;
  private final int m;

  /** For each row and last for the objective: its scale, scaled value, and multiplier. */
  private final double[] scale;

  private final double[] c;
  private final double[] y;
  private final double[] anchor;

  /** The first and the second derivative of the merit function by each row. */
  private final double[] pull;

  private final double[] stiffness;
  private final double[][] matrix;
  private final ShiftedCholesky cholesky;

  PenaltyBarrier(SmoothProgramme programme, BoundedUnknowns unknowns, WorkCounter counter) {
    this.programme = programme;
    this.unknowns = unknowns;
    this.counter = counter;
    n = unknowns.x.length;
    m = programme.constraints();
    gradients = new Gradients(programme.sweep, unknowns.variables, unknowns.unit);
    scale = new double[m + 1];
    c = new double[m + 1];
    y = new double[m];
    anchor = new double[m];
    pull = new double[m];
    stiffness = new double[m];
    matrix = new double[n][n];
    cholesky = new ShiftedCholesky(n, counter);
  }

  /** Scales each function to slopes of about 1 at the start; false if one has no value there. */
  boolean start(double firstBarrier, double firstPenalty) {
    barrier = firstBarrier;
    penalty = firstPenalty;
    unknowns.restart(barrier);
    programme.load(unknowns.start);
    Arrays.fill(scale, 1);
    if (!Double.isFinite(merit(unknowns.x))) {
      return false;
    }
    gradients.differentiate();
    for (int i = 0; i <= m; i++) {
      int root = programme.roots[i];
      // A row that is flat at the start need not be so later.
      double largest = BoundedUnknowns.INSET * Math.abs(c[i]);
      for (int k = 0; k < gradients.unknowns[root].length; k++) {
        largest = Math.max(largest, Math.abs(gradients.slopes[root][k]));
      }
      boolean constant = gradients.unknowns[root].length == 0;
      scale[i] = constant && i < m ? 0 : largest > 0 ? 1 / largest : 1;
      c[i] *= scale[i];
    }
    for (int i = 0; i < m; i++) {
      y[i] = programme.equation[i] ? 0 : barrier / Math.max(FIRST_SLACK, -c[i]);
    }
    moveAnchor();
    return true;
  }

  void moveAnchor() {
    System.arraycopy(y, 0, anchor, 0, m);
  }

  /** The scaled objective. */
  double objective() {
    return c[m];
  }

  /** What a gap is relative to, scaled: the objective's size, or 1 if that is more. */
  double objectiveSize() {
    return Math.max(scale[m], Math.abs(c[m]));
  }

  /** The greatest violation of a scaled row. */
  double miss() {
    double most = 0;
    for (int i = 0; i < m; i++) {
      most = Math.max(most, programme.equation[i] ? Math.abs(c[i]) : c[i]);
    }
    return most;
  }

  /** The slack that minimises the merit function: s (c + s + penalty anchor) = penalty barrier. */
  private double slack(int i) {
    if (programme.equation[i]) {
      return 0;
    }
    double half = 0.5 * (c[i] + penalty * anchor[i]);
    double root = Math.sqrt(half * half + penalty * barrier);
    return half > 0 ? penalty * barrier / (root + half) : root - half;
  }

  /** Evaluates all functions at a point, and gives the merit function. */
  private double merit(double[] at) {
    double[] values = programme.sweep.value;
    for (int j = 0; j < n; j++) {
      values[unknowns.variables[j]] = at[j] * unknowns.unit[j];
    }
    programme.sweep.evaluateAll();
    counter.add(programme.sweep.graph.cost / 3 + 3L * (n + m) + programme.sweep.takeCallWork());
    c[m] = scale[m] * values[programme.roots[m]];
    double sum = c[m];
    double logarithms = unknowns.logarithms(at);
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

  /** Takes one step, and gives the decrease that it promised; NaN if it cannot go on. */
  double step() {
    double before = merit(unknowns.x);
    gradients.differentiate();
    counter.addFlops(4 * gradients.cost + (long) n * n);
    double[] descent = assemble();
    if (!cholesky.factor(matrix)) {
      return Double.NaN;
    }
    double[] step = cholesky.solve(descent);
    double promised = Vectors.dot(step, descent);
    double[] change = new double[m];
    for (int i = 0; i < m; i++) {
      change[i] = scale[i] * gradients.along(step, programme.roots[i]);
    }
    double[] from = c.clone();
    double length = unknowns.longest(step);
    for (int tries = 0; tries <= MOST_SHORTENINGS; tries++, length /= SHORTENING) {
      double[] next = unknowns.x.clone();
      Vectors.addMultiple(next, length, step);
      double enough = before - ARMIJO * length * promised + NOISE * Math.abs(before);
      if (merit(next) <= enough
          || (tries < MOST_CORRECTIONS && corrected(next, from, change, length) <= enough)) {
        moveMultipliers(change);
        unknowns.moveTo(next, step, barrier);
        return Double.isFinite(promised) && Math.abs(c[m]) < Boxes.LARGE ? promised : Double.NaN;
      }
    }
    merit(unknowns.x);
    return promised < NEGLIGIBLE * barrier ? 0 : cholesky.stiffen() ? promised : Double.NaN;
  }

  /** Fills the matrix, and gives minus the gradient of the merit function. */
  private double[] assemble() {
    double[] descent = new double[n];
    double[] weights = new double[m + 1];
    unknowns.assemble(matrix, descent, barrier);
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

  /** Moves an evaluated point back by the curvature of the rows, and gives its merit. */
  private double corrected(double[] next, double[] from, double[] change, double length) {
    double[] back = new double[n];
    for (int i = 0; i < m; i++) {
      double bend = c[i] - from[i] - length * change[i];
      gradients.addGradient(back, -scale[i] * stiffness[i] * bend, programme.roots[i]);
    }
    Vectors.addMultiple(next, 1, cholesky.solve(back));
    unknowns.confine(next);
    return merit(next);
  }

  private void moveMultipliers(double[] change) {
    for (int i = 0; i < m; i++) {
      double estimate = pull[i] + stiffness[i] * change[i];
      y[i] =
          programme.equation[i]
              ? estimate
              : Math.max((1 - BoundedUnknowns.TO_BOUNDARY) * y[i], estimate);
    }
  }
}
