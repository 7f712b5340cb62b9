package org.pincer.engine.arithmetic;

import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** A node of {@link Op#CALL} in some graph, with its chain read out. The arrays never change. */
public final class Call {
  public final External function;

  /** The nodes of the chain, and those of the arguments that they add, from the first. */
  public final int[] links;

  public final int[] arguments;

  /** Follows a chain down, while a node is a link. */
  public Call(
      External function,
      int chain,
      IntPredicate isLink,
      IntUnaryOperator left,
      IntUnaryOperator right) {
    this.function = function;
    int count = 0;
    for (int link = chain; isLink.test(link); link = left.applyAsInt(link)) {
      count++;
    }
    links = new int[count];
    arguments = new int[count];
    for (int link = chain; count > 0; link = left.applyAsInt(link)) {
      links[--count] = link;
      arguments[count] = right.applyAsInt(link);
    }
  }

  /** The box of the arguments, where node i has its bounds at 2i and 2i + 1. */
  public double[] box(double[] bounds) {
    double[] box = new double[2 * arguments.length];
    for (int k = 0; k < arguments.length; k++) {
      box[2 * k] = bounds[2 * arguments[k]];
      box[2 * k + 1] = bounds[2 * arguments[k] + 1];
    }
    return box;
  }

  /** The same, where the two bounds have an array each. A point has one array for both. */
  public double[] box(double[] lo, double[] hi) {
    double[] box = new double[2 * arguments.length];
    for (int k = 0; k < arguments.length; k++) {
      box[2 * k] = lo[arguments[k]];
      box[2 * k + 1] = hi[arguments[k]];
    }
    return box;
  }
}
