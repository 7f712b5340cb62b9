package org.pincer.engine.localsearch;

import java.util.Arrays;
import org.pincer.engine.problem.Problem;

/**
 * The variables that an interior point method moves, each in a unit of its own, with their bounds
 * and the multipliers of those. They stay strictly within their domains.
 */
final class BoundedUnknowns {
  /** The start is moved inside its bounds by this share of its unit. */
  static final double INSET = 1e-2;

  /** A step goes at most this share of the way to a bound. */
  static final double TO_BOUNDARY = 0.995;

  /** A side that is narrower than this share of its size is fixed but for rounding. */
  private static final double SLIVER = 1e-11;

  /** A wider domain, as a multiple of the start, says nothing of a variable's size. */
  private static final double WIDEST = 1e5;

  /** No step goes further than this many times an unknown's size. */
  private static final double LONGEST_STEP = 10;

  /** An unknown that is further from a bound is not put on it, whatever its multiplier. */
  private static final double FURTHEST_SNAP = 1e-6;

  final int[] variables;
  final double[] unit;
  final double[] x;

  /** The start, as a box without width, with the fixed variables at their values. */
  final double[] start;

  private final Problem problem;
  private final double[] lo;
  private final double[] hi;
  private final double[] onLo;
  private final double[] onHi;

  /**
   * Discrete variables keep their start, and one that a box presses against a bound stays there.
   */
  BoundedUnknowns(SmoothProgramme programme, double[] point, double[] box) {
    problem = programme.problem;
    start = point.clone();
    int[] movable = new int[problem.free.length];
    int count = 0;
    for (int i : problem.free) {
      double fixed = fixedValue(problem, box, i);
      if (!Double.isNaN(fixed)) {
        Arrays.fill(start, 2 * i, 2 * i + 2, fixed);
      } else if (programme.occurs[i]) {
        movable[count++] = i;
      }
    }
    variables = Arrays.copyOf(movable, count);
    unit = new double[count];
    x = new double[count];
    lo = new double[count];
    hi = new double[count];
    onLo = new double[count];
    onHi = new double[count];
    for (int j = 0; j < count; j++) {
      int i = variables[j];
      double width = problem.most(i) - problem.least(i);
      double size = Math.max(1, Math.abs(start[2 * i]));
      unit[j] = width <= size ? width : width < WIDEST * size ? Math.sqrt(width * size) : size;
      lo[j] = problem.least(i) / unit[j];
      hi[j] = problem.most(i) / unit[j];
    }
  }

  /** NaN if the variable can move. */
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
    if (box[2 * i + 1] - least <= sliver) {
      return least;
    }
    return most - box[2 * i] <= sliver ? most : Double.NaN;
  }

  void restart(double barrier) {
    for (int j = 0; j < x.length; j++) {
      x[j] = Math.max(lo[j] + INSET, Math.min(hi[j] - INSET, start[2 * variables[j]] / unit[j]));
      onLo[j] = barrier / (x[j] - lo[j]);
      onHi[j] = barrier / (hi[j] - x[j]);
    }
  }

  /** The sum of the logarithms of the distances from a point to the finite bounds. */
  double logarithms(double[] at) {
    double sum = 0;
    for (int j = 0; j < at.length; j++) {
      double below = Double.isInfinite(lo[j]) ? 1 : at[j] - lo[j];
      sum += Math.log(below * (Double.isInfinite(hi[j]) ? 1 : hi[j] - at[j]));
    }
    return sum;
  }

  /** Starts a Newton system with the terms of the barrier. */
  void assemble(double[][] matrix, double[] descent, double barrier) {
    for (int j = 0; j < x.length; j++) {
      Arrays.fill(matrix[j], 0);
      matrix[j][j] = onLo[j] / (x[j] - lo[j]) + onHi[j] / (hi[j] - x[j]);
      descent[j] = barrier / (x[j] - lo[j]) - barrier / (hi[j] - x[j]);
    }
  }

  /** The longest share of a step that may be taken. */
  double longest(double[] step) {
    double length = 1;
    for (int j = 0; j < x.length; j++) {
      double room = Math.min(reach(j, step[j] > 0), LONGEST_STEP * (1 + Math.abs(x[j])));
      length = Math.min(length, room / Math.abs(step[j]));
    }
    return length;
  }

  private double reach(int j, boolean up) {
    return TO_BOUNDARY * (up ? hi[j] - x[j] : x[j] - lo[j]);
  }

  /** Brings a point to where one step may go. */
  void confine(double[] next) {
    for (int j = 0; j < x.length; j++) {
      next[j] = Math.max(x[j] - reach(j, false), Math.min(x[j] + reach(j, true), next[j]));
    }
  }

  /** The multipliers take the full Newton step, however far the point goes. */
  void moveTo(double[] next, double[] step, double barrier) {
    double least = 1 - TO_BOUNDARY;
    for (int j = 0; j < x.length; j++) {
      onLo[j] = Math.max(least * onLo[j], (barrier - onLo[j] * step[j]) / (x[j] - lo[j]));
      onHi[j] = Math.max(least * onHi[j], (barrier + onHi[j] * step[j]) / (hi[j] - x[j]));
      x[j] = next[j];
    }
  }

  /** The point, where an unknown that is nearer to a bound than its multiplier is to 0 is on it. */
  double[] snapped() {
    double[] point = start.clone();
    for (int j = 0; j < x.length; j++) {
      int i = variables[j];
      boolean low = x[j] - lo[j] < Math.min(FURTHEST_SNAP, onLo[j]);
      boolean high = hi[j] - x[j] < Math.min(FURTHEST_SNAP, onHi[j]);
      Arrays.fill(
          point,
          2 * i,
          2 * i + 2,
          low ? problem.least(i) : high ? problem.most(i) : x[j] * unit[j]);
    }
    return point;
  }
}
