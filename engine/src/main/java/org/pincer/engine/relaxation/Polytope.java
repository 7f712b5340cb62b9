package org.pincer.engine.relaxation;

import static org.pincer.engine.arithmetic.Outward.ULP;

import java.util.Arrays;
import java.util.Objects;
import org.pincer.engine.linear.Vectors;

/**
 * The points x with rowLo &lt;= A x &lt;= rowHi and -1 &lt;= lo &lt;= x &lt;= hi &lt;= 1.
 *
 * <p>Its bounds are rigorous whatever the multipliers they are given, so a linear solver that
 * proposes them need not be trusted.
 *
 * <p>From Neumaier and Shcherbina (2004), "Safe bounds in linear and mixed-integer linear
 * programming".
 */
public final class Polytope implements LinearProgramme {
  /** Covers every product that underflows in a bound. */
  private static final double TINY = 1e-280;

  /** While the terms of a bound add up to less than this, none has overflowed. */
  private static final double HUGE = 1e290;

  final double[][] matrix;
  final double[] rowLo;
  final double[] rowHi;

  /** For each row, an upper bound on the sum of the magnitudes of its entries. */
  final double[] norm;

  final double[] lo;
  final double[] hi;
  final int[] source;
  final int[] columnOf;
  int variables;
  int columns;
  int rows;
  boolean empty;
  private final double[] combined;

  Polytope(int mostRows, int mostVariables, int mostColumns) {
    matrix = new double[mostRows][mostColumns];
    rowLo = new double[mostRows];
    rowHi = new double[mostRows];
    norm = new double[mostRows];
    source = new int[mostRows];
    columnOf = new int[mostVariables];
    lo = new double[mostColumns];
    hi = new double[mostColumns];
    combined = new double[mostColumns];
  }

  @Override
  public int mostRows() {
    return matrix.length;
  }

  @Override
  public int mostColumns() {
    return lo.length;
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public int columns() {
    return columns;
  }

  @Override
  public int variableColumns() {
    return variables;
  }

  /** The number of the caller's variables, with a column or not. */
  public int variables() {
    return columnOf.length;
  }

  /** The column of a variable, or -1 if no row has a use for it. */
  public int columnOf(int variable) {
    return columnOf[variable];
  }

  /** The caller's name for a row. */
  public int source(int row) {
    return source[row];
  }

  @Override
  public double norm(int row) {
    return norm[row];
  }

  @Override
  public double rowLo(int row) {
    return rowLo[row];
  }

  @Override
  public double rowHi(int row) {
    return rowHi[row];
  }

  @Override
  public void copyRow(int row, double factor, double[] out) {
    Vectors.setMultiple(out, factor, matrix[row], columns);
  }

  @Override
  public boolean isEmpty() {
    return empty;
  }

  public double lo(int variable) {
    return columnOf[variable] < 0 ? -1 : lo[columnOf[variable]];
  }

  public double hi(int variable) {
    return columnOf[variable] < 0 ? 1 : hi[columnOf[variable]];
  }

  @Override
  public void raiseLo(int column, double[] multipliers) {
    double bound = lowerBound(Objects.checkIndex(column, columns), 1, multipliers);
    lo[column] = bound > lo[column] ? bound : lo[column];
    empty |= lo[column] > hi[column];
  }

  @Override
  public void lowerHi(int column, double[] multipliers) {
    double bound = -lowerBound(Objects.checkIndex(column, columns), -1, multipliers);
    hi[column] = bound < hi[column] ? bound : hi[column];
    empty |= lo[column] > hi[column];
  }

  @Override
  public void tryRefuting(double[] multipliers) {
    empty |= lowerBound(0, 0, multipliers) > 0;
  }

  /**
   * A lower bound of sign * x(column). For any y,
   *
   * <pre>  c x = (c - y A) x + y (A x),</pre>
   *
   * and both terms are bounded from the bounds on x and on the rows. With sign 0, a positive result
   * proves the polytope empty.
   */
  private double lowerBound(int column, int sign, double[] y) {
    double[] rest = combined;
    Arrays.fill(rest, 0, columns, 0);
    rest[column] = sign;
    double bound = 0;
    double size = 1;
    for (int i = 0; i < rows; i++) {
      double weight = y[i];
      if (weight != 0) {
        Vectors.addMultiple(rest, -weight, matrix[i], columns);
        bound += weight * (weight > 0 ? rowLo[i] : rowHi[i]);
        size += 2 * Math.abs(weight) * norm[i];
      }
    }
    for (int j = 0; j < columns; j++) {
      bound += rest[j] * (rest[j] > 0 ? lo[j] : hi[j]);
    }
    bound -= (2 * rows + columns + 8) * ULP * size + TINY;
    return size < HUGE ? bound : Double.NEGATIVE_INFINITY;
  }
}
