package org.pincer.engine.arithmetic;

/**
 * A function of any number of reals that no formula gives, such as a reading of a trajectory. It
 * never changes, and equal objects are the same function. See {@link Op#CALL}.
 */
public interface External {
  /** What is known on a box of arguments. It may use and fill the memory of the arithmetic. */
  Enclosure enclose(double[] arguments, Arithmetic arithmetic);

  /** Whether it is worth 1 or 0 at every point. */
  boolean isCondition();
}
