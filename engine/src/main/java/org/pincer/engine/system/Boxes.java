package org.pincer.engine.system;

import org.pincer.engine.search.Box;
import org.pincer.engine.store.Store;

/** Operations on boxes held as arrays, with the bounds of side i at 2i and 2i + 1. */
public final class Boxes {

  private Boxes() {}

  /** The present bounds of some variables of a store. */
  public static double[] of(Store store, int[] variables) {
    double[] box = new double[2 * variables.length];
    for (int i = 0; i < variables.length; i++) {
      box[2 * i] = store.lo(variables[i]);
      box[2 * i + 1] = store.hi(variables[i]);
    }
    return box;
  }

  /** A box that holds nothing, from which a hull starts. */
  public static double[] empty(int sides) {
    double[] box = new double[2 * sides];
    for (int i = 0; i < box.length; i += 2) {
      box[i] = Double.POSITIVE_INFINITY;
      box[i + 1] = Double.NEGATIVE_INFINITY;
    }
    return box;
  }

  /** Grows a hull in place, to hold another box. */
  public static void include(double[] hull, double[] box) {
    for (int i = 0; i < hull.length; i += 2) {
      hull[i] = box[i] < hull[i] ? box[i] : hull[i];
      hull[i + 1] = box[i + 1] > hull[i + 1] ? box[i + 1] : hull[i + 1];
    }
  }

  /** Cuts a box in place to another; false if nothing is left. */
  public static boolean intersect(double[] box, double[] other) {
    boolean left = true;
    for (int i = 0; i < box.length; i += 2) {
      box[i] = other[i] > box[i] ? other[i] : box[i];
      box[i + 1] = other[i + 1] < box[i + 1] ? other[i + 1] : box[i + 1];
      left &= box[i] <= box[i + 1];
    }
    return left;
  }

  /** A finite number within the bounds, halfway if both are finite. */
  public static double middle(double lo, double hi) {
    double middle = 0.5 * lo + 0.5 * hi;
    return Math.max(lo, Math.min(hi, Math.abs(middle) <= Double.MAX_VALUE ? middle : 0));
  }

  /**
   * The point that cuts off a share of a side. An unbounded side is cut near 0 if it holds 0, and
   * otherwise at the square of its end, so that a few cuts reach any magnitude.
   */
  public static double splitPoint(double lo, double hi, double share) {
    if (Double.isFinite(lo) && Double.isFinite(hi)) {
      return Math.max(lo, Math.min(hi, (1 - share) * lo + share * hi));
    }
    if (Double.isFinite(hi)) {
      return 0 - splitPoint(-hi, -lo, share);
    }
    if (lo < 0) {
      return lo > -1 ? 1 : 0;
    }
    return lo < 1e150 ? Math.max(16, lo * lo) : Math.max(lo, Math.min(Double.MAX_VALUE, lo * 1e50));
  }

  /** Whether the widest side of a box is at most as wide as that of another. */
  public static boolean isNoWider(double[] box, double[] other) {
    return new Box(box).width() <= new Box(other).width();
  }

  /** The point of a box whose coordinates have the fewest binary digits. */
  public static double[] simplestPoint(double[] box) {
    double[] point = new double[box.length];
    for (int i = 0; i < box.length; i += 2) {
      point[i] = simplest(box[i], box[i + 1]);
      point[i + 1] = point[i];
    }
    return point;
  }

  /** The greatest share of its width that any side lost. */
  public static double greatestShrinkage(double[] before, double[] after) {
    double most = 0;
    for (int side = 0; 2 * side < before.length; side++) {
      double lost = shrinkage(before, after, side);
      most = lost > most ? lost : most;
    }
    return most;
  }

  /** The share of their width that the sides kept, on average over those that had any. */
  public static double meanSideLeft(double[] before, double[] after) {
    double lost = 0;
    int sides = 0;
    for (int side = 0; 2 * side < before.length; side++) {
      lost += shrinkage(before, after, side);
      sides += before[2 * side] < before[2 * side + 1] ? 1 : 0;
    }
    return 1 - lost / Math.max(1, sides);
  }

  /** The share of its volume that a box kept. */
  public static double volumeLeft(double[] before, double[] after) {
    double left = 1;
    for (int side = 0; 2 * side < before.length && left > 1e-100; side++) {
      left *= 1 - shrinkage(before, after, side);
    }
    return left;
  }

  private static double simplest(double lo, double hi) {
    if (lo <= 0 && hi >= 0) {
      return 0;
    }
    if (hi < 0) {
      return -simplest(-hi, -lo);
    }
    long below = Double.doubleToLongBits(lo) - 1;
    long top = Double.doubleToLongBits(hi);
    return Double.longBitsToDouble(top & -Long.highestOneBit(below ^ top));
  }

  /** The share of its width that a side lost; for an unbounded side, how far a bound moved. */
  private static double shrinkage(double[] before, double[] after, int side) {
    int at = 2 * side;
    double was = before[at + 1] - before[at];
    double is = after[at + 1] - after[at];
    if (is <= Double.MAX_VALUE) {
      // A side within a few floats, or next to nothing, has no more to give.
      return was > 1e-14 * Math.abs(after[at]) + 1e-40 ? 1 - is / was : 0;
    }
    return Math.max(movement(before[at], after[at]), movement(before[at + 1], after[at + 1]));
  }

  private static double movement(double from, double to) {
    if (from == to) {
      return 0;
    }
    return Double.isInfinite(from) ? 1 : Math.min(0.05, Math.abs(to - from) / (1 + Math.abs(to)));
  }
}
