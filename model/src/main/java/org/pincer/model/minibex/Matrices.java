package org.pincer.model.minibex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.pincer.model.minibex.Matrix.Shape;

/** Writes operations on vectors and matrices out to scalars. */
final class Matrices {
  private final Guard guard;
  private final Scalars scalars;

  Matrices(Guard guard, Scalars scalars) {
    this.guard = guard;
    this.scalars = scalars;
  }

  /** Room for a result. One entry is counted already, with the node that asks for it. */
  private List<Scalar> room(Token at, long entries) {
    guard.spend(at, entries - 1);
    return new ArrayList<>((int) entries);
  }

  Scalar scalar(Token at, Matrix value) {
    if (!value.isScalar()) {
      throw guard.fault(at, "expected a scalar, but this is " + value.description());
    }
    return value.get(0, 0);
  }

  /** A value of this shape. A scalar stands for every entry. */
  Matrix spread(Token at, String name, Shape shape, Matrix value) {
    if (shape.fits(value)) {
      return value;
    }
    if (!value.isScalar()) {
      throw guard.fault(
          at, name + " is " + shape.description() + ", but is given " + value.description());
    }
    guard.spend(at, shape.size());
    return new Matrix(
        shape.rows(), shape.columns(), Collections.nCopies((int) shape.size(), value.get(0, 0)));
  }

  void requireSameShape(Token operator, Matrix left, Matrix right) {
    if (!left.shape().fits(right)) {
      throw guard.fault(
          operator,
          "the shapes do not match: " + left.description() + " and " + right.description());
    }
  }

  Matrix share(Token at, String name, Matrix value) {
    List<Scalar> entries = room(at, value.entries().size());
    for (Scalar entry : value.entries()) {
      entries.add(scalars.share(at, name, entry));
    }
    return new Matrix(value.rows(), value.columns(), entries);
  }

  Matrix negate(Token at, Matrix value) {
    List<Scalar> entries = room(at, value.entries().size());
    for (Scalar entry : value.entries()) {
      entries.add(scalars.apply(at, "-", entry));
    }
    return new Matrix(value.rows(), value.columns(), entries);
  }

  Matrix entrywise(Token at, String operator, Matrix left, Matrix right) {
    requireSameShape(at, left, right);
    List<Scalar> entries = room(at, left.entries().size());
    for (int i = 0; i < left.entries().size(); i++) {
      entries.add(scalars.apply(at, operator, left.entries().get(i), right.entries().get(i)));
    }
    return new Matrix(left.rows(), left.columns(), entries);
  }

  Matrix divide(Token at, Matrix left, Matrix right) {
    return entrywise(at, "/", left, repeated(at, Matrix.of(scalar(at, right)), left));
  }

  private Matrix repeated(Token at, Matrix factor, Matrix like) {
    return like.isScalar() ? factor : spread(at, "", like.shape(), share(at, "factor", factor));
  }

  Matrix multiply(Token at, Matrix left, Matrix right) {
    if (left.isScalar()) {
      return entrywise(at, "*", repeated(at, left, right), right);
    }
    if (right.isScalar()) {
      return entrywise(at, "*", left, repeated(at, right, left));
    }
    if (left.columns() != right.rows()) {
      throw guard.fault(
          at,
          "cannot multiply "
              + left.description()
              + " by "
              + right.description()
              + (left.shape().fits(right) ? "; transpose one of them with '" : ""));
    }
    List<Scalar> entries = room(at, (long) left.rows() * right.columns());
    guard.spend(at, 2L * left.entries().size() * right.columns());
    Matrix a = right.columns() > 1 ? share(at, "factor", left) : left;
    Matrix b = left.rows() > 1 ? share(at, "factor", right) : right;
    for (int i = 0; i < a.rows(); i++) {
      for (int j = 0; j < b.columns(); j++) {
        List<Scalar> terms = new ArrayList<>();
        for (int k = 0; k < a.columns(); k++) {
          terms.add(scalars.apply(at, "*", a.get(i, k), b.get(k, j)));
        }
        entries.add(scalars.fold(at, "+", terms));
      }
    }
    return new Matrix(a.rows(), b.columns(), entries);
  }

  Matrix transpose(Token at, Matrix value) {
    if (value.rows() == 1 || value.columns() == 1) {
      return new Matrix(value.columns(), value.rows(), value.entries());
    }
    List<Scalar> entries = room(at, value.entries().size());
    for (int j = 0; j < value.columns(); j++) {
      for (int i = 0; i < value.rows(); i++) {
        entries.add(value.get(i, j));
      }
    }
    return new Matrix(value.columns(), value.rows(), entries);
  }

  /** Sets blocks side by side, or one below another. */
  Matrix join(Token at, List<Matrix> blocks, boolean sideBySide) {
    Matrix first = blocks.get(0);
    long size = 0;
    for (Matrix block : blocks) {
      if (sideBySide ? block.rows() != first.rows() : block.columns() != first.columns()) {
        throw guard.fault(
            at,
            "cannot put "
                + block.description()
                + (sideBySide ? " beside " : " below ")
                + first.description());
      }
      size += block.entries().size();
    }
    List<Scalar> entries = room(at, size);
    int passes = sideBySide ? first.rows() : 1;
    for (int pass = 0; pass < passes; pass++) {
      for (Matrix block : blocks) {
        int length = block.entries().size() / passes;
        entries.addAll(block.entries().subList(pass * length, (pass + 1) * length));
      }
    }
    int rows = sideBySide ? first.rows() : entries.size() / first.columns();
    return new Matrix(rows, entries.size() / rows, entries);
  }

  /** Rows or columns from the first to the last, counted from 0. */
  record Span(int first, int last) {
    int length() {
      return last - first + 1;
    }
  }

  Matrix block(Token at, Matrix value, Span rows, Span columns) {
    List<Scalar> entries = room(at, (long) rows.length() * columns.length());
    for (int i = rows.first(); i <= rows.last(); i++) {
      for (int j = columns.first(); j <= columns.last(); j++) {
        entries.add(value.get(i, j));
      }
    }
    return new Matrix(rows.length(), columns.length(), entries);
  }
}
