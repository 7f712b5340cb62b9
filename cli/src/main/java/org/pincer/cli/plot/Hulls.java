package org.pincer.cli.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pincer.engine.search.Box;

/** Covers many boxes by a few, halving the crowd along its widest side as a k-d tree does. */
final class Hulls {
  private Hulls() {}

  /** At most so many boxes, from 1 up, that hold all the given ones. */
  static List<Box> around(List<Box> boxes, int most) {
    if (boxes.size() <= most) {
      return boxes;
    }
    Box hull = boxes.stream().reduce(Box::hull).orElseThrow();
    if (most == 1) {
      return List.of(hull);
    }
    int widest =
        IntStream.range(0, hull.size())
            .boxed()
            .max(Comparator.comparingDouble(i -> hull.hi(i) - hull.lo(i)))
            .orElseThrow();
    List<Box> sorted =
        boxes.stream().sorted(Comparator.comparingDouble(box -> box.lo(widest))).toList();
    int half = sorted.size() / 2;
    List<Box> hulls = new ArrayList<>(around(sorted.subList(0, half), most / 2));
    hulls.addAll(around(sorted.subList(half, sorted.size()), most - most / 2));
    return hulls;
  }
}
