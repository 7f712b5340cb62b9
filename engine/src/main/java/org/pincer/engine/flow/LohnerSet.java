package org.pincer.engine.flow;

import org.jspecify.annotations.Nullable;

/**
 * The states at one time, for all parameters p in a box with the centre m. They are
 *
 * <pre>  y = centre + B r + (C + B R) (p - m),</pre>
 *
 * where C + B R also holds dy/dp. The matrix B turns with the flow, so the small errors r and R are
 * not wrapped in ever larger boxes. See Lohner (1992), "Computation of guaranteed enclosures for
 * the solutions of ordinary initial and boundary value problems", and Zgliczynski (2002), "C1
 * Lohner algorithm".
 */
final class LohnerSet {
  final int size;

  /** The columns of [R | r], which is one more than there are parameters. */
  final int columns;

  /** The floats [C | centre], by rows. */
  final Balls linear;

  /** The floats B. */
  final Balls basis;

  /** The intervals [R | r]. */
  final Balls errors;

  /** A box that holds the set and its centre. */
  final double[] box;

  /** The greatest part of a side's radius that the errors cause. */
  double blur;

  private LohnerSet(int size, Balls linear, Balls basis, Balls errors) {
    this.size = size;
    this.linear = linear;
    this.basis = basis;
    this.errors = errors;
    columns = linear.mid.length / size;
    box = new double[2 * size];
  }

  /** From enclosures [dy/dp | y(m)] and of y. The offsets are p - m, and then 1. */
  static LohnerSet start(Balls whole, Balls offsets, double[] bounds) {
    int n = bounds.length / 2;
    Balls basis = new Balls(n * n);
    for (int i = 0; i < n; i++) {
      basis.mid[i * n + i] = 1;
    }
    LohnerSet set = new LohnerSet(n, midpoints(whole), basis, radii(whole));
    set.findBox(offsets, bounds);
    return set;
  }

  private static Balls midpoints(Balls matrix) {
    Balls part = new Balls(matrix.mid.length);
    System.arraycopy(matrix.mid, 0, part.mid, 0, part.mid.length);
    return part;
  }

  private static Balls radii(Balls matrix) {
    Balls part = new Balls(matrix.mid.length);
    System.arraycopy(matrix.rad, 0, part.rad, 0, part.rad.length);
    return part;
  }

  /**
   * The image under a map, or null after an overflow.
   *
   * @param jacobian holds the derivatives of the map by the states
   * @param moved holds the image of [C | centre]
   * @param bounds holds the whole image
   */
  @Nullable LohnerSet mapped(Balls jacobian, Balls moved, Balls offsets, double[] bounds) {
    int n = size;
    Balls turned = Balls.product(jacobian, n, n, basis, n);
    Balls extents = Balls.product(errors, n, columns, offsets, 1);
    Balls next = Orthogonal.basis(turned.mid, extents, n);
    Balls inverse = Orthogonal.inverse(next, n);
    Balls carried = Balls.product(Balls.product(inverse, n, n, turned, n), n, n, errors, columns);
    Balls added = Balls.product(inverse, n, n, radii(moved), columns);
    for (int at = 0; at < n * columns; at++) {
      carried.sum(at, carried, at, 1, added, at);
    }
    if (!carried.isFinite() || !moved.isFinite()) {
      return null;
    }
    // The image in the old basis is another enclosure, and may be the narrower.
    Balls direct = Balls.product(moved, n, columns, offsets, 1);
    Balls spread = Balls.product(turned, n, n, extents, 1);
    double[] both = bounds.clone();
    for (int i = 0; i < n; i++) {
      direct.sum(i, direct, i, 1, spread, i);
      intersect(both, i, direct);
    }
    LohnerSet set = new LohnerSet(n, midpoints(moved), next, carried);
    set.findBox(offsets, both);
    return set;
  }

  private static void intersect(double[] box, int i, Balls with) {
    // A NaN narrows nothing.
    box[2 * i] = with.lo(i) > box[2 * i] ? with.lo(i) : box[2 * i];
    box[2 * i + 1] = with.hi(i) < box[2 * i + 1] ? with.hi(i) : box[2 * i + 1];
  }

  private void findBox(Balls offsets, double[] bounds) {
    Balls whole = Balls.product(linear, size, columns, offsets, 1);
    Balls spread =
        Balls.product(basis, size, size, Balls.product(errors, size, columns, offsets, 1), 1);
    System.arraycopy(bounds, 0, box, 0, box.length);
    for (int i = 0; i < size; i++) {
      whole.sum(i, whole, i, 1, spread, i);
      intersect(box, i, whole);
      box[2 * i] = Math.min(box[2 * i], centre(i));
      box[2 * i + 1] = Math.max(box[2 * i + 1], centre(i));
      blur = Math.max(blur, Math.min(spread.size(i), box[2 * i + 1] - box[2 * i]));
    }
  }

  double centre(int i) {
    return linear.mid[i * columns + columns - 1];
  }
}
