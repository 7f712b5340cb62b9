package org.pincer.engine.localsearch;

import java.util.ArrayList;
import java.util.List;
import org.pincer.engine.arithmetic.Boxes;
import org.pincer.engine.graph.Derivatives;
import org.pincer.engine.linear.Vectors;
import org.pincer.engine.problem.Problem;
import org.pincer.engine.statistics.WorkCounter;

/**
 * Minimises the objective within the domains, in plain floating point, by BFGS with limited memory
 * and steps that are projected onto the bounds. Each variable is measured in units of its scale.
 *
 * <p>See Nocedal and Wright (2006), "Numerical Optimization", algorithm 7.4.
 */
public final class QuasiNewton {
  /** The number of past steps that shape the next, as the source advises. */
  private static final int MEMORY = 12;

  /** A step with no memory behind it is this share of the scale. */
  private static final double FIRST_STEP = 0.1;

  /** A step is cut to a quarter at most so often, which takes it down by 12 digits. */
  private static final int MOST_CUTS = 20;

  /** A smaller relative gain is mostly rounding errors. */
  private static final double LEAST_GAIN = 1e-14;

  @SuppressWarnings("ArrayRecordComponent")
  private record Pair(double[] step, double[] change, double product) {}

  private final Problem problem;
  private final Derivatives derivatives;
  private final WorkCounter counter;
  private final LocalSearch search;
  private final int[] free;
  private final double[] scale;
  private final List<Pair> pairs = new ArrayList<>();

  public QuasiNewton(Problem problem, Derivatives derivatives, WorkCounter counter) {
    this.problem = problem;
    this.derivatives = derivatives;
    this.counter = counter;
    search = new LocalSearch(problem, derivatives, counter);
    free = problem.free;
    scale = new double[free.length];
  }

  /** A point that is no worse than the start, after at most so many steps. */
  public double[] minimise(double[] start, int steps) {
    pairs.clear();
    for (int k = 0; k < free.length; k++) {
      double width = problem.most(free[k]) - problem.least(free[k]);
      scale[k] = Math.min(width, Math.max(1, Math.abs(start[2 * free[k]])));
    }
    double[] point = start;
    double value = search.estimate(point);
    if (value == Double.POSITIVE_INFINITY) {
      return point;
    }
    double[] gradient = gradient(point);
    for (int left = steps; left > 0; left--) {
      double[] direction = direction(gradient);
      double[] next = point;
      double lower = value;
      for (int cuts = 0; cuts < MOST_CUTS && !(lower < value); cuts++) {
        next = moved(point, direction);
        lower = search.estimate(next);
        Vectors.scale(direction, 0.25);
      }
      if (!(value - lower > LEAST_GAIN * Math.abs(value))) {
        return lower < value ? next : point;
      }
      double[] nextGradient = gradient(next);
      remember(point, next, gradient, nextGradient);
      point = next;
      value = lower;
      gradient = nextGradient;
    }
    return point;
  }

  /** At the point last estimated, without the entries that a bound blocks. */
  private double[] gradient(double[] point) {
    int row = problem.objectiveRow();
    derivatives.differentiate(row);
    double[] all = new double[problem.size];
    for (int i : problem.graph.variablesOf(row)) {
      // The objective's row is z - f.
      all[i] = -Boxes.middle(derivatives.slopeLo(i), derivatives.slopeHi(i));
    }
    double[] gradient = new double[free.length];
    for (int k = 0; k < free.length; k++) {
      int i = free[k];
      boolean blocked = point[2 * i] == (all[i] < 0 ? problem.most(i) : problem.least(i));
      gradient[k] = blocked ? 0 : all[i] * scale[k];
    }
    return gradient;
  }

  private double[] direction(double[] gradient) {
    counter.addFlops((4L * pairs.size() + 8) * (free.length + Vectors.LOOP_OVERHEAD));
    double[] d = gradient.clone();
    double[] alpha = new double[pairs.size()];
    for (int k = alpha.length - 1; k >= 0; k--) {
      alpha[k] = Vectors.dot(pairs.get(k).step, d) / pairs.get(k).product;
      Vectors.addMultiple(d, -alpha[k], pairs.get(k).change);
    }
    if (pairs.isEmpty()) {
      Vectors.scale(d, FIRST_STEP / Math.sqrt(Vectors.dot(d, d)));
    } else {
      Pair last = pairs.get(alpha.length - 1);
      Vectors.scale(d, last.product / Vectors.dot(last.change, last.change));
    }
    for (int k = 0; k < alpha.length; k++) {
      Pair pair = pairs.get(k);
      Vectors.addMultiple(d, alpha[k] - Vectors.dot(pair.change, d) / pair.product, pair.step);
    }
    for (int k = 0; k < d.length; k++) {
      d[k] = gradient[k] == 0 ? 0 : -d[k];
    }
    return d;
  }

  private double[] moved(double[] point, double[] direction) {
    double[] next = point.clone();
    for (int k = 0; k < free.length; k++) {
      int i = free[k];
      double wanted = point[2 * i] + direction[k] * scale[k];
      if (Double.isFinite(wanted)) {
        next[2 * i] = Math.max(problem.least(i), Math.min(problem.most(i), wanted));
        next[2 * i + 1] = next[2 * i];
      }
    }
    return next;
  }

  private void remember(double[] from, double[] to, double[] before, double[] after) {
    double[] step = new double[free.length];
    double[] change = new double[free.length];
    for (int k = 0; k < free.length; k++) {
      step[k] = scale[k] > 0 ? (to[2 * free[k]] - from[2 * free[k]]) / scale[k] : 0;
      change[k] = step[k] == 0 ? 0 : after[k] - before[k];
    }
    double product = Vectors.dot(step, change);
    if (!(product > 0)) {
      pairs.clear();
      return;
    }
    if (pairs.size() == MEMORY) {
      pairs.remove(0);
    }
    pairs.add(new Pair(step, change, product));
  }
}
