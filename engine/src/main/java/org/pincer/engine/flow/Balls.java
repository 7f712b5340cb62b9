package org.pincer.engine.flow;

import org.pincer.engine.arithmetic.Rounding;

/**
 * An array of intervals as midpoints and radii. A sum of products is computed to nearest and
 * widened once, after Rump (1999), "Fast and parallel interval arithmetic":
 *
 * <pre>  rad = sum(|a| rad b + rad a (|b| + rad b)) + (n + 1) u sum |a b|.</pre>
 *
 * An overflow gives an infinity or a NaN, which every later result keeps.
 */
final class Balls {
  /** Covers every underflow. Its square is still a normal float, and so costs no time. */
  static final double TINY = 1e-150;

  /** The unit of rounding, with room for the products of rounding errors. */
  private static final double UNIT = 0x1.01p-53;

  final double[] mid;
  final double[] rad;

  Balls(int size) {
    mid = new double[size];
    rad = new double[size];
  }

  /** An upper bound of a positive number that took so many roundings to nearest. */
  static double above(double computed, int roundings) {
    return computed * (1 + (roundings + 3) * 2 * UNIT) + TINY;
  }

  void set(int at, double middle, double radius) {
    mid[at] = middle;
    rad[at] = radius;
  }

  void copy(int at, Balls from, int source) {
    set(at, from.mid[source], from.rad[source]);
  }

  void setBetween(int at, double lo, double hi) {
    double middle = 0.5 * lo + 0.5 * hi;
    set(at, middle, Math.max(Rounding.subUp(hi, middle), Rounding.subUp(middle, lo)));
  }

  double lo(int at) {
    return Rounding.subDown(mid[at], rad[at]);
  }

  double hi(int at) {
    return Rounding.addUp(mid[at], rad[at]);
  }

  /** At least the magnitude, but for one rounding. */
  double size(int at) {
    return Math.abs(mid[at]) + rad[at];
  }

  boolean isFinite() {
    double sum = 0;
    for (int i = 0; i < mid.length; i++) {
      sum += size(i);
    }
    return sum < Double.POSITIVE_INFINITY;
  }

  /** Sets an entry to a[i] + sign b[j], where the sign is 1 or -1. */
  void sum(int at, Balls a, int i, double sign, Balls b, int j) {
    double middle = a.mid[i] + sign * b.mid[j];
    set(at, middle, above(a.rad[i] + b.rad[j] + UNIT * Math.abs(middle), 3));
  }

  /** Adds a ball to an entry. */
  void add(int at, double middle, double radius) {
    mid[at] += middle;
    rad[at] = above(rad[at] + radius + UNIT * Math.abs(mid[at]), 3);
  }

  /** Sets an entry to a[i] times a factor that may itself have been rounded once. */
  void scaled(int at, Balls a, int i, double factor) {
    double middle = a.mid[i] * factor;
    set(at, middle, above(a.rad[i] * Math.abs(factor) + 2 * UNIT * Math.abs(middle), 4));
  }

  /** Sets an entry to the sum of so many products, stepping through a and through b. */
  void dot(int at, int count, Balls a, int i, int stepA, Balls b, int j, int stepB) {
    double[] am = a.mid;
    double[] ar = a.rad;
    double[] bm = b.mid;
    double[] br = b.rad;
    double middle = 0;
    double sizes = 0;
    double radius = 0;
    for (int k = 0, p = i, q = j; k < count; k++, p += stepA, q += stepB) {
      double x = am[p];
      double y = bm[q];
      double spread = br[q];
      double product = x * y;
      middle += product;
      sizes += Math.abs(product);
      radius += Math.abs(x) * spread + ar[p] * (Math.abs(y) + spread);
    }
    set(at, middle, above(radius + count * UNIT * sizes, count + 4));
  }

  /** Sets an entry to the polynomial with these coefficients, at a ball, by Horner's rule. */
  void horner(int at, Balls coefficients, int first, int degree, double x, double spread) {
    double middle = coefficients.mid[first + degree];
    double radius = coefficients.rad[first + degree];
    double reach = Math.abs(x) + spread;
    for (int k = first + degree - 1; k >= first; k--) {
      double product = middle * x;
      double next = product + coefficients.mid[k];
      double rounding = UNIT * (Math.abs(product) + Math.abs(next));
      radius = radius * reach + Math.abs(middle) * spread + coefficients.rad[k] + rounding + TINY;
      middle = next;
    }
    set(at, middle, above(radius, 7 * degree));
  }

  /** The product of a matrix with so many rows and another with so many columns, by rows. */
  static Balls product(Balls a, int rows, int inner, Balls b, int columns) {
    Balls result = new Balls(rows * columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        result.dot(i * columns + j, inner, a, i * inner, 1, b, j, columns);
      }
    }
    return result;
  }
}
