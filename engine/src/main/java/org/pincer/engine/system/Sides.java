package org.pincer.engine.system;

import java.util.Arrays;

/** Measures the sides of a box: which are still too wide, and which of those to take. */
public final class Sides {
  /** Products of a few numbers beyond this overflow, so that splitting would exclude nothing. */
  private static final double FAR = 1e60;

  static final double LARGE = 1e100;

  private final Problem problem;
  private final boolean[] searched;
  private final double[] absolute;
  private final double[] relative;

  Sides(Problem problem) {
    this.problem = problem;
    searched = new boolean[problem.size];
    absolute = new double[problem.size];
    relative = new double[problem.size];
    // A variable that nobody asked for is split only if it has finitely many values.
    boolean[] inEquation = new boolean[problem.size];
    int unknowns = 0;
    for (int row : problem.equations) {
      for (int variable : problem.graph.variablesOf(row)) {
        unknowns += problem.isFree(variable) && !inEquation[variable] ? 1 : 0;
        inEquation[variable] = true;
      }
    }
    for (int i = 0; i < problem.unknowns(); i++) {
      boolean bounded = Double.isFinite(problem.hull[2 * i + 1] - problem.hull[2 * i]);
      searched[i] =
          i < problem.asked
              || problem.objective != Problem.NONE
              || ((problem.integer[i] || !problem.tables.of(i).isEmpty())
                  ? bounded
                  : inEquation[i] && unknowns <= problem.equations.length);
    }
  }

  /** A real side is narrow enough within either tolerance. */
  public void setPrecision(int variable, double relativeWidth, double absoluteWidth) {
    relative[variable] = relativeWidth;
    absolute[variable] = absoluteWidth;
  }

  /** Whether a side is wider than its precision, and can be split. */
  public boolean isWide(double[] box, int i) {
    double lo = box[2 * i];
    double hi = box[2 * i + 1];
    if (!searched[i] || lo == hi) {
      return false;
    }
    if (problem.integer[i] && Math.max(-lo, hi) <= 0x1p53) {
      return true;
    }
    double tolerance = Math.max(absolute[i], relative[i] * Math.max(0, Math.max(lo, -hi)));
    return hi - lo > tolerance && Math.nextUp(lo) < hi;
  }

  /** Whether some integer variable has more than one value left. */
  public boolean hasOpenInteger(double[] box) {
    for (int i = 0; i < problem.size; i++) {
      if (problem.integer[i] && box[2 * i] < box[2 * i + 1]) {
        return true;
      }
    }
    return false;
  }

  /** Whether a side lies wholly out where arithmetic overflows, and has no end there. */
  public boolean isFarOut(double[] box) {
    for (int i = 0; i < problem.unknowns(); i++) {
      if ((box[2 * i] >= FAR && box[2 * i + 1] == Double.POSITIVE_INFINITY)
          || (box[2 * i + 1] <= -FAR && box[2 * i] == Double.NEGATIVE_INFINITY)) {
        return true;
      }
    }
    return false;
  }

  /** The greatest width of a real side, relative to its magnitude where that is above 1. */
  public double relativeWidth(double[] box) {
    double widest = 0;
    for (int i : problem.free) {
      double width = relativeWidth(box, i);
      widest = width > widest ? width : widest;
    }
    return widest;
  }

  public double[] relativeWidths(double[] box) {
    double[] widths = new double[problem.size];
    for (int i = 0; i < widths.length; i++) {
      widths[i] = relativeWidth(box, i);
    }
    return widths;
  }

  static double relativeWidth(double[] box, int i) {
    double size = capped(box[2 * i] > 1 ? box[2 * i] : box[2 * i + 1] < -1 ? -box[2 * i + 1] : 1);
    return capped((box[2 * i + 1] - box[2 * i]) / size);
  }

  /** The scores, but 0 outside the first block with a side above a relative width, if any has. */
  public double[] inFirstBlock(double[] box, double[] score, double width) {
    int[] blockOf = problem.blockOf;
    int first = Integer.MAX_VALUE;
    for (int i : problem.free) {
      if (blockOf[i] < first && relativeWidth(box, i) > width && isWide(box, i)) {
        first = blockOf[i];
      }
    }
    if (first == Integer.MAX_VALUE) {
      return score;
    }
    double[] kept = score.clone();
    for (int i : problem.free) {
      kept[i] = blockOf[i] == first ? score[i] : 0;
    }
    return kept;
  }

  public double[] widths(double[] box) {
    double[] widths = new double[problem.size];
    for (int i = 0; i < widths.length; i++) {
      widths[i] = box[2 * i + 1] - box[2 * i];
    }
    return widths;
  }

  static double capped(double amount) {
    return amount < LARGE ? amount : LARGE;
  }

  /** The wide side with the highest score, and the widest among equals; -1 if none is wide. */
  public int best(double[] box, double[] score) {
    int best = -1;
    for (int i = 0; i < problem.size; i++) {
      if (isWide(box, i) && (best < 0 || isBetter(box, score, i, best))) {
        best = i;
      }
    }
    return best;
  }

  private static boolean isBetter(double[] box, double[] score, int i, int j) {
    return score[i] > score[j]
        || (score[i] == score[j] && box[2 * i + 1] - box[2 * i] > box[2 * j + 1] - box[2 * j]);
  }

  /** The wide sides, highest score first. */
  public int[] ranked(double[] box, double[] score) {
    long[] keys = new long[problem.size];
    int count = 0;
    for (int i = 0; i < problem.size; i++) {
      if (isWide(box, i)) {
        keys[count++] = -((long) Float.floatToIntBits((float) score[i]) << 32) + i;
      }
    }
    Arrays.sort(keys, 0, count);
    int[] sides = new int[count];
    for (int k = 0; k < count; k++) {
      sides[k] = (int) keys[k];
    }
    return sides;
  }

  /** The first wide side from a start, going round; -1 if none is wide. */
  public int next(double[] box, int start) {
    for (int k = 0; k < problem.size; k++) {
      if (isWide(box, (start + k) % problem.size)) {
        return (start + k) % problem.size;
      }
    }
    return -1;
  }
}
