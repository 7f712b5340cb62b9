package org.pincer.engine.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Covers many boxes by few, in one pass over them. A k-d tree is built on the lower corners of a
 * sample. Each box then goes to the leaf of its own corner, and each leaf gives the hull of its
 * boxes. So the tree decides only how tight the cover is.
 *
 * <p>The tree is that of Bentley (1975), "Multidimensional binary search trees used for associative
 * searching".
 */
public final class Coarsening {
  private static final class Cell {
    int axis;
    double cut;
    @Nullable Cell below;
    @Nullable Cell above;
    @Nullable Box hull;
  }

  private final List<Cell> leaves = new ArrayList<>();

  /** The sample's extent on each axis. Cells are compared with it, so that units do not matter. */
  private final double[] extents;

  private final Cell root;

  private Coarsening(List<Box> sample) {
    extents = new double[sample.get(0).size()];
    for (int axis = 0; axis < extents.length; axis++) {
      extents[axis] = extent(sample, axis);
    }
    root = cell(sample);
  }

  /** At most so many boxes that hold all the given ones: those themselves, if they are no more. */
  public static List<Box> cover(List<Box> boxes, int most) {
    if (boxes.size() <= most) {
      return boxes;
    }
    List<Box> sample = new ArrayList<>(most);
    for (long i = 0; i < most; i++) {
      sample.add(boxes.get((int) (i * boxes.size() / most)));
    }
    Coarsening tree = new Coarsening(sample);
    for (Box box : boxes) {
      tree.add(box);
    }
    List<Box> hulls = new ArrayList<>();
    for (Cell leaf : tree.leaves) {
      if (leaf.hull != null) {
        hulls.add(leaf.hull);
      }
    }
    return hulls;
  }

  /** Halves a sample at its median, across its widest axis, until each part has one box. */
  private Cell cell(List<Box> sample) {
    Cell cell = new Cell();
    if (sample.size() == 1 || extents.length == 0) {
      leaves.add(cell);
      return cell;
    }
    int axis = widestAxis(sample);
    sample.sort(Comparator.comparingDouble(box -> box.lo(axis)));
    int middle = middle(sample, axis);
    if (middle == 0) {
      leaves.add(cell);
      return cell;
    }
    cell.axis = axis;
    cell.cut = sample.get(middle).lo(axis);
    cell.below = cell(sample.subList(0, middle));
    cell.above = cell(sample.subList(middle, sample.size()));
    return cell;
  }

  /** The place nearest the middle at which the sorted corners change, or 0 if all are equal. */
  private static int middle(List<Box> sorted, int axis) {
    int half = sorted.size() / 2;
    for (int away = 0; away <= half; away++) {
      for (int at : new int[] {half - away, half + away}) {
        if (at > 0 && at < sorted.size() && sorted.get(at - 1).lo(axis) < sorted.get(at).lo(axis)) {
          return at;
        }
      }
    }
    return 0;
  }

  private int widestAxis(List<Box> sample) {
    int widest = 0;
    double most = 0;
    for (int axis = 0; axis < extents.length; axis++) {
      double share = extents[axis] > 0 ? extent(sample, axis) / extents[axis] : 0;
      if (share > most) {
        widest = axis;
        most = share;
      }
    }
    return widest;
  }

  /** Half the distance between the outermost corners, which is finite even if they are not. */
  private static double extent(List<Box> sample, int axis) {
    double least = Double.MAX_VALUE;
    double greatest = -Double.MAX_VALUE;
    for (Box box : sample) {
      double corner = Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, box.lo(axis)));
      least = Math.min(least, corner);
      greatest = Math.max(greatest, corner);
    }
    return greatest / 2 - least / 2;
  }

  private void add(Box box) {
    Cell cell = root;
    while (cell.below != null && cell.above != null) {
      cell = box.lo(cell.axis) < cell.cut ? cell.below : cell.above;
    }
    if (cell.hull == null || !cell.hull.contains(box)) {
      cell.hull = cell.hull == null ? box : cell.hull.hull(box);
    }
  }
}
