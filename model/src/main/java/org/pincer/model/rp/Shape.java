package org.pincer.model.rp;

import java.util.ArrayList;
import java.util.List;

/** The first and the last index of each dimension of an array. */
final class Shape {
  private final long[] first;
  private final long[] last;

  Shape(long[] first, long[] last) {
    this.first = first.clone();
    this.last = last.clone();
  }

  static String element(String array, long[] indices) {
    StringBuilder name = new StringBuilder(array);
    for (long index : indices) {
      name.append('[').append(index).append(']');
    }
    return name.toString();
  }

  int rank() {
    return first.length;
  }

  long first(int dimension) {
    return first[dimension];
  }

  long last(int dimension) {
    return last[dimension];
  }

  long length(int dimension) {
    return Math.max(0, last[dimension] - first[dimension] + 1);
  }

  double elements() {
    double count = 1;
    for (int d = 0; d < rank(); d++) {
      count *= (double) length(d);
    }
    return count;
  }

  /** The least shape that holds both. */
  Shape hull(Shape other) {
    Shape both = new Shape(first, last);
    for (int d = 0; d < rank(); d++) {
      both.first[d] = Math.min(first[d], other.first[d]);
      both.last[d] = Math.max(last[d], other.last[d]);
    }
    return both;
  }

  /** The names of the elements, with the last index changing fastest. */
  List<String> names(String array) {
    List<String> names = new ArrayList<>();
    long[] indices = first.clone();
    for (int d = 0; d >= 0; ) {
      names.add(element(array, indices));
      for (d = rank() - 1; d >= 0 && ++indices[d] > last[d]; d--) {
        indices[d] = first[d];
      }
    }
    return names;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int d = 0; d < rank(); d++) {
      text.append('[').append(first[d]).append("..").append(last[d]).append(']');
    }
    return text.toString();
  }
}
