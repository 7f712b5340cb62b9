package org.pincer.model.minibex;

import java.util.List;

/** The value of an expression, in row order. A scalar is 1 by 1, and a plain vector is a column. */
record Matrix(int rows, int columns, List<Scalar> entries) {
  record Shape(int rows, int columns) {
    long size() {
      return (long) rows * columns;
    }

    boolean fits(Matrix value) {
      return rows == value.rows() && columns == value.columns();
    }

    String description() {
      if (columns == 1) {
        return rows == 1 ? "a scalar" : "a column of " + rows;
      }
      return rows == 1 ? "a row of " + columns : "a " + rows + " by " + columns + " matrix";
    }
  }

  static Matrix of(Scalar value) {
    return new Matrix(1, 1, List.of(value));
  }

  Shape shape() {
    return new Shape(rows, columns);
  }

  boolean isScalar() {
    return entries.size() == 1;
  }

  Scalar get(int row, int column) {
    return entries.get(row * columns + column);
  }

  String description() {
    return shape().description();
  }
}
