package org.pincer.cli.plot;

import java.util.List;
import org.pincer.engine.search.Box;

/** The finite range of a variable that a picture shows. */
record Axis(double lo, double hi) {
  private static final double MARGIN = 0.05;
  private static final double UNBOUNDED_MARGIN = 0.25;
  private static final double POINT_WIDTH = 1e-6;

  /** A range around every finite bound, with more room on a side where a box runs off. */
  static Axis fit(List<Layer> layers, int variable) {
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    double highestLo = Double.NEGATIVE_INFINITY;
    double lowestHi = Double.POSITIVE_INFINITY;
    double below = MARGIN;
    double above = MARGIN;
    for (Layer layer : layers) {
      for (Box box : layer.boxes()) {
        double lo = box.lo(variable);
        double hi = box.hi(variable);
        highestLo = Math.max(highestLo, lo);
        lowestHi = Math.min(lowestHi, hi);
        below = bounded(lo) ? below : UNBOUNDED_MARGIN;
        above = bounded(hi) ? above : UNBOUNDED_MARGIN;
        if (bounded(lo) || bounded(hi)) {
          min = Math.min(min, bounded(lo) ? lo : hi);
          max = Math.max(max, bounded(hi) ? hi : lo);
        }
      }
    }
    if (min > max) {
      return new Axis(-1, 1);
    }
    double size = Math.max(Math.abs(min), Math.abs(max));
    // Enclosures of one value should look like a point, not fill the picture.
    if (highestLo <= lowestHi && max - min <= POINT_WIDTH * Math.max(1, size)) {
      double room = Math.max(1, size / 10);
      return clamped(min - room, max + room);
    }
    // Ticks need some distinct normal doubles between the ends.
    double least = Math.max(16 * Math.ulp(size), Double.MIN_NORMAL);
    return clamped(
        min - Math.max(least, below * max - below * min),
        max + Math.max(least, above * max - above * min));
  }

  /** Where a value lies, from 0 at the low end to 1 at the high end; values beyond are clipped. */
  double fraction(double value) {
    // Halves, because the width may overflow.
    return Math.max(0, Math.min(1, (value / 2 - lo / 2) / (hi / 2 - lo / 2)));
  }

  /** Outward rounding turns an overflow into the largest double, so that counts as unbounded. */
  static boolean bounded(double bound) {
    return Math.abs(bound) < Double.MAX_VALUE;
  }

  private static Axis clamped(double lo, double hi) {
    return new Axis(Math.max(lo, -Double.MAX_VALUE), Math.min(hi, Double.MAX_VALUE));
  }
}
