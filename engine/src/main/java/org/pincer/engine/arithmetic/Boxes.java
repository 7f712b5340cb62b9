package org.pincer.engine.arithmetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Operations on boxes held as arrays, with the bounds of side i at 2i and 2i + 1. */
public final class Boxes {

  /** Stands for any greater size, so that a product of three sizes is finite. */
  public static final double LARGE = 1e100;

  private Boxes() {}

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

  /** The point of a box whose coordinates have the fewest binary digits. */
  public static double[] simplestPoint(double[] box) {
    double[] point = new double[box.length];
    for (int i = 0; i < box.length; i += 2) {
      point[i] = simplest(box[i], box[i + 1]);
      point[i + 1] = point[i];
    }
    return point;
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

  /** The width of a side, relative to its magnitude where that is above 1; at most LARGE. */
  public static double relativeWidth(double[] box, int i) {
    double size = capped(box[2 * i] > 1 ? box[2 * i] : box[2 * i + 1] < -1 ? -box[2 * i + 1] : 1);
    return capped((box[2 * i + 1] - box[2 * i]) / size);
  }

  /** The greatest relative width of some sides. */
  public static double relativeWidth(double[] box, int[] sides) {
    double widest = 0;
    for (int i : sides) {
      double width = relativeWidth(box, i);
      widest = width > widest ? width : widest;
    }
    return widest;
  }

  /** The size, or LARGE if that is less or the size is NaN. */
  public static double capped(double size) {
    return size < LARGE ? size : LARGE;
  }

  /**
   * Hulls that cover the boxes, in rising order. Any two are further apart than the gap on one of
   * the first sides, where the gap is relative for numbers above 1.
   */
  public static List<double[]> clusters(List<double[]> boxes, int sides, double gap) {
    List<double[]> hulls = new ArrayList<>();
    for (double[] box : boxes) {
      double[] hull = box.clone();
      for (int i = hulls.size() - 1; i >= 0; i--) {
        if (touch(hull, hulls.get(i), sides, gap)) {
          include(hull, hulls.remove(i));
          // The larger hull may reach one that has been passed.
          i = hulls.size();
        }
      }
      hulls.add(hull);
    }
    hulls.sort(Arrays::compare);
    return hulls;
  }

  private static boolean touch(double[] a, double[] b, int sides, double gap) {
    for (int i = 0; i < 2 * sides; i += 2) {
      double start = Math.max(a[i], b[i]);
      if (start - Math.min(a[i + 1], b[i + 1]) > gap * Math.max(1, Math.abs(start))) {
        return false;
      }
    }
    return true;
  }
}
