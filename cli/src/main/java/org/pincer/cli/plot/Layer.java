package org.pincer.cli.plot;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pincer.engine.search.Box;
import org.pincer.engine.search.BoxKind;

/**
 * The boxes of one kind, what they are called and how they look.
 *
 * @param slices whether they enclose a trajectory, in which case the kind only lends its colour
 */
record Layer(BoxKind kind, String name, boolean slices, List<Box> boxes) {
  private static final int CROWD = 500;

  /** This many inner boxes tile a region, out of which large markers would bulge. */
  private static final int REGION = 10;

  Layer(BoxKind kind, List<Box> boxes) {
    this(kind, kind.name().toLowerCase(Locale.ROOT), boxes);
  }

  private Layer(BoxKind kind, String name, List<Box> boxes) {
    this(kind, name, false, boxes);
  }

  /**
   * The slices of a trajectory, bottom first. One that is unbounded on an axis says nothing, like a
   * pending box.
   */
  static List<Layer> ofSlices(List<Box> slices, int x, int y) {
    Map<Boolean, List<Box>> bounded =
        slices.stream()
            .collect(Collectors.partitioningBy(box -> isBounded(box, x) && isBounded(box, y)));
    return Stream.of(
            new Layer(
                BoxKind.PENDING, "not enclosed", true, bounded.getOrDefault(false, List.of())),
            new Layer(BoxKind.INNER, "enclosure", true, bounded.getOrDefault(true, List.of())))
        .filter(layer -> !layer.boxes.isEmpty())
        .toList();
  }

  /** The same slices, as those of the best point of an optimisation. */
  Layer ofBestPoint() {
    return kind == BoxKind.INNER ? new Layer(BoxKind.UNIQUE, "best point", true, boxes) : this;
  }

  private static boolean isBounded(Box box, int side) {
    return Axis.bounded(box.lo(side)) && Axis.bounded(box.hi(side));
  }

  /** The kinds present, bottom first: in a projection, what is proved covers what is not. */
  static List<Layer> stack(Map<BoxKind, List<Box>> boxes) {
    return Stream.of(BoxKind.PENDING, BoxKind.UNKNOWN, BoxKind.INNER, BoxKind.UNIQUE)
        .map(kind -> new Layer(kind, boxes.getOrDefault(kind, List.of())))
        .filter(layer -> !layer.boxes.isEmpty())
        .toList();
  }

  /** With an objective, a unique box holds a feasible point that need not be optimal. */
  Layer ofOptimisation() {
    return kind == BoxKind.UNIQUE ? new Layer(kind, "best point", boxes) : this;
  }

  /** The number of a trajectory's slices would tell nothing. */
  String legend() {
    return slices ? name : name + " (" + boxes.size() + ")";
  }

  /** The hues differ in lightness too, for colour-blind readers and grey printers. */
  int fill() {
    return switch (kind) {
      case UNIQUE -> 0xc2185b;
      case INNER -> 0x56b4e9;
      case UNKNOWN -> 0xf0b030;
      case PENDING -> 0xd0d0d0;
    };
  }

  /**
   * The fill at three quarters of its brightness. Slices are so thin that an edge would stripe
   * them.
   */
  int edge() {
    return slices ? fill() : (fill() >> 2 & 0x3f3f3f) * 3;
  }

  /** Pixels across a marker: a few must catch the eye, a crowd must not blur a boundary. */
  int marker() {
    // Slices join up into a curve, which markers would thicken.
    if (slices) {
      return Mark.THINNEST;
    }
    // Inner markers lie on top, and at equal size would hide the unknown boundary beside them.
    if (kind == BoxKind.INNER) {
      return boxes.size() < REGION ? 8 : 2;
    }
    return boxes.size() < CROWD ? 8 : 4;
  }
}
