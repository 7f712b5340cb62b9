package org.pincer.model.minibex;

import java.util.ArrayList;
import java.util.List;

/** Ibex's functions, in terms of those of {}. */
final class Builtins {
  static final List<String> NAMES =
      List.of(
          "abs", "sign", "floor", "ceil", "sqr", "sqrt", "pow", "exp", "ln", "min", "max", "chi",
          "sin", "cos", "tan", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh", "asinh",
          "acosh", "atanh", "inf", "mid", "sup", "trace", "cross");

  /** Functions of Ibex that have no counterpart. */
  static final List<String> UNSUPPORTED = List.of("diff", "sinc", "atanhc", "atanhccc");

  private final Guard guard;
  private final Scalars scalars;
  private final Matrices matrices;

  Builtins(Guard guard, Scalars scalars, Matrices matrices) {
    this.guard = guard;
    this.scalars = scalars;
    this.matrices = matrices;
  }

  Matrix call(Token name, List<Matrix> args) {
    switch (name.text()) {
      case "min", "max" -> requireCount(name, args, Math.max(2, args.size()));
      case "pow", "atan2", "cross" -> requireCount(name, args, 2);
      case "chi" -> requireCount(name, args, 3);
      default -> requireCount(name, args, 1);
    }
    return switch (name.text()) {
      case "trace" -> diagonal(name, args.get(0));
      case "cross" -> cross(name, args.get(0), args.get(1));
      default -> Matrix.of(ofScalars(name, args));
    };
  }

  void requireCount(Token name, List<?> args, int count) {
    if (args.size() != count) {
      throw guard.fault(
          name, name.text() + " takes " + count + (count == 1 ? " argument" : " arguments"));
    }
  }

  private Scalar ofScalars(Token at, List<Matrix> values) {
    List<Scalar> args = new ArrayList<>();
    for (Matrix value : values) {
      args.add(matrices.scalar(at, value));
    }
    Scalar first = args.get(0);
    return switch (at.text()) {
      case "min", "max", "atan2" -> scalars.fold(at, at.text(), args);
      case "pow" -> scalars.apply(at, "^", first, args.get(1));
      case "sqr" -> scalars.apply(at, "^", first, Scalars.whole(2));
      case "ln" -> scalars.apply(at, "log", first);
      case "sign" -> scalars.apply(at, "sgn", first);
      case "chi" -> chi(at, first, args.get(1), args.get(2));
      case "inf" -> end(at, first, false);
      case "sup" -> end(at, first, true);
      case "mid" -> {
        Scalar sum = scalars.apply(at, "+", end(at, first, false), end(at, first, true));
        yield scalars.share(at, "mid", scalars.apply(at, "/", sum, Scalars.whole(2)));
      }
      default -> scalars.apply(at, at.text(), first);
    };
  }

  /**
   * chi(a, b, c) is b if a <= 0, and otherwise c. It is (1 - s)*b + s*c with s = max(sgn(a), 0), a
   * formula that may also stand in an objective.
   */
  private Scalar chi(Token at, Scalar test, Scalar atMostZero, Scalar positive) {
    if (test.vague()) {
      // The two uses of s could then differ.
      throw guard.fault(at, "chi is not supported with an interval in its first argument");
    }
    Scalar sign = scalars.apply(at, "sgn", test);
    Scalar step = scalars.share(at, "step", scalars.apply(at, "max", sign, Scalars.whole(0)));
    return scalars.apply(
        at,
        "+",
        scalars.apply(at, "*", scalars.apply(at, "-", Scalars.whole(1), step), atMostZero),
        scalars.apply(at, "*", step, positive));
  }

  private Scalar end(Token at, Scalar interval, boolean high) {
    if (!interval.term().constant) {
      throw guard.fault(at, at.text() + " applies to a constant only");
    }
    if (interval.mayBeEmpty()) {
      throw guard.fault(at, at.text() + " needs an interval whose ends are plainly in order");
    }
    if (interval.end(high).vague()) {
      throw guard.fault(
          at, at.text() + " is supported only for sums and rational multiples of intervals");
    }
    return scalars.share(at, "bound", interval.end(high));
  }

  /** What Ibex calls the trace is the diagonal itself, not its sum. */
  private Matrix diagonal(Token at, Matrix square) {
    if (square.rows() != square.columns()) {
      throw guard.fault(at, "trace takes a square matrix, but this is " + square.description());
    }
    guard.spend(at, square.rows());
    List<Scalar> diagonal = new ArrayList<>();
    for (int i = 0; i < square.rows(); i++) {
      diagonal.add(square.get(i, i));
    }
    return new Matrix(square.rows(), 1, diagonal);
  }

  private Matrix cross(Token at, Matrix left, Matrix right) {
    if (left.entries().size() != 3 || right.entries().size() != 3) {
      throw guard.fault(at, "cross takes two vectors of 3");
    }
    List<Scalar> a = matrices.share(at, "factor", left).entries();
    List<Scalar> b = matrices.share(at, "factor", right).entries();
    List<Scalar> entries = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      int j = (i + 1) % 3;
      int k = (i + 2) % 3;
      entries.add(
          scalars.apply(
              at,
              "-",
              scalars.apply(at, "*", a.get(j), b.get(k)),
              scalars.apply(at, "*", a.get(k), b.get(j))));
    }
    return new Matrix(3, 1, entries);
  }
}
