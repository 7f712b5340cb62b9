package org.pincer.engine.linear;

/** A value that is constant + the sum of entry(k) x(column(k)) +- doubt, with each x in [-1, 1]. */
public final class LinearForm {
  final int[] column;
  final double[] entry;
  int length;
  double constant;
  double doubt;

  /** The first columns are variables. The others stand for what is not linear in them. */
  final int variables;

  /** About how far the value can be from its part in the variables. */
  double curvature;

  public LinearForm(int variables, int columns) {
    this.variables = variables;
    column = new int[columns];
    entry = new double[columns];
  }

  /** Whether it was finished with a finite doubt since it was last cleared. */
  public boolean exists() {
    return doubt < Double.POSITIVE_INFINITY;
  }

  public void clear() {
    doubt = Double.POSITIVE_INFINITY;
    length = 0;
    curvature = 0;
  }

  /** Adds a column that the form does not have yet. */
  public void add(int at, double value) {
    if (value != 0) {
      column[length] = at;
      entry[length++] = value;
      curvature += at < variables ? 0 : Math.abs(value);
    }
  }

  public void finish(double centre, double error) {
    constant = centre;
    doubt = error;
    curvature += error;
  }

  public double curvature() {
    return curvature;
  }
}
