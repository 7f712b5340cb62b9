package org.pincer.engine.counting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tiny boxes around all real roots of a polynomial system. The degrees of the components of its
 * complex solutions add up to at most the product of the degrees of its equations (Fulton, 1984,
 * "Intersection Theory", example 8.4.2). So with that many simple roots it has no other solution,
 * not even a curve.
 */
public final class AllRoots {
  private final int[] sides;

  /** Those that may be real. */
  private final List<ComplexRoot> roots = new ArrayList<>();

  private AllRoots(int[] sides) {
    this.sides = sides;
  }

  /** Null unless these are as many different roots of the system as it can have. */
  public static @Nullable AllRoots of(Polynomials system, List<ComplexRoot> found) {
    AllRoots all = new AllRoots(system.sides);
    for (ComplexRoot root : found) {
      if (!root.system.equals(system)) {
        return null;
      }
      if (root.mayBeReal()) {
        all.roots.add(root);
      }
    }
    return found.size() == system.paths && repeated(found).isEmpty() ? all : null;
  }

  /** The places of the roots that may equal another. */
  public static BitSet repeated(List<ComplexRoot> roots) {
    List<Integer> order = new ArrayList<>();
    while (order.size() < roots.size()) {
      order.add(order.size());
    }
    order.sort(Comparator.comparingDouble(i -> roots.get(i).lo(0)));
    BitSet repeated = new BitSet();
    for (int i = 0; i < order.size(); i++) {
      ComplexRoot one = roots.get(order.get(i));
      for (int k = i + 1; k < order.size() && roots.get(order.get(k)).lo(0) <= one.hi(0); k++) {
        if (one.meets(roots.get(order.get(k)))) {
          repeated.set(order.get(i));
          repeated.set(order.get(k));
        }
      }
    }
    return repeated;
  }

  /** Cuts a box in place to the hull of the roots that it may hold; false if there are none. */
  public boolean narrow(double[] box) {
    double[] hull = null;
    for (ComplexRoot root : roots) {
      if (meets(root, box)) {
        boolean first = hull == null;
        hull = hull == null ? new double[2 * sides.length] : hull;
        for (int j = 0; j < sides.length; j++) {
          hull[2 * j] = first ? root.lo(j) : Math.min(hull[2 * j], root.lo(j));
          hull[2 * j + 1] = first ? root.hi(j) : Math.max(hull[2 * j + 1], root.hi(j));
        }
      }
    }
    for (int j = 0; hull != null && j < sides.length; j++) {
      box[2 * sides[j]] = Math.max(box[2 * sides[j]], hull[2 * j]);
      box[2 * sides[j] + 1] = Math.min(box[2 * sides[j] + 1], hull[2 * j + 1]);
    }
    return hull != null;
  }

  private boolean meets(ComplexRoot root, double[] box) {
    for (int j = 0; j < sides.length; j++) {
      if (root.hi(j) < box[2 * sides[j]] || root.lo(j) > box[2 * sides[j] + 1]) {
        return false;
      }
    }
    return true;
  }
}
