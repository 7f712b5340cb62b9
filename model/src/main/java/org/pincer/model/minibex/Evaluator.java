package org.pincer.model.minibex;

import java.util.ArrayList;
import java.util.List;
import org.pincer.model.minibex.Matrices.Span;
import org.pincer.model.tree.Expression;
import org.pincer.model.tree.Symbol;

/** Turns a written expression into a matrix of scalar ones, with its sums and calls written out. */
final class Evaluator {
  private final Guard guard;
  private final Scalars scalars;
  private final Matrices matrices;
  private final Builtins builtins;

  Evaluator(Guard guard, Scalars scalars, Matrices matrices) {
    this.guard = guard;
    this.scalars = scalars;
    this.matrices = matrices;
    builtins = new Builtins(guard, scalars, matrices);
  }

  Matrix value(Node node, Scope scope) {
    Token at = node.token();
    guard.spend(at, 1);
    return switch (node.kind()) {
      case NUMBER -> Matrix.of(scalars.number(at));
      case NAME -> named(at, scope);
      case CALL -> call(node, scope);
      case CHAIN -> chain(node, scope);
      case NEGATION -> matrices.negate(at, value(node.part(0), scope));
      case INTERVAL ->
          Matrix.of(scalars.interval(at, scalar(node.part(0), scope), scalar(node.part(1), scope)));
      case BALL -> ball(at, value(node.part(0), scope), scalar(node.part(1), scope));
      case ROW, COLUMN -> matrices.join(at, values(node, scope), node.kind() == Node.Kind.ROW);
      case SUM -> sum(node, scope);
      case SLICE, COMPARISON, STEP ->
          throw guard.fault(at, "syntax error: '" + at.text() + "' cannot stand in an expression");
    };
  }

  Scalar scalar(Node node, Scope scope) {
    return matrices.scalar(node.token(), value(node, scope));
  }

  int whole(Node node, Scope scope, String role) {
    return scalars.toInt(node.token(), scalar(node, scope), role);
  }

  private List<Matrix> values(Node node, Scope scope) {
    List<Matrix> values = new ArrayList<>();
    for (Node part : node.parts()) {
      values.add(value(part, scope));
    }
    return values;
  }

  private Matrix named(Token name, Scope scope) {
    Matrix value = scope.value(name);
    if (value == null) {
      throw scope.knows(name) || Builtins.NAMES.contains(name.text())
          ? guard.fault(name, "the function " + name.text() + " needs arguments")
          : scope.unknown(name, false);
    }
    return value;
  }

  private Matrix chain(Node chain, Scope scope) {
    Matrix result = value(chain.part(0), scope);
    for (int i = 1; i < chain.parts().size(); i++) {
      result = step(result, chain.part(i), scope);
    }
    return result;
  }

  private Matrix step(Matrix left, Node step, Scope scope) {
    Token at = step.token();
    guard.spend(at, 1);
    return switch (at.text()) {
      case "'" -> matrices.transpose(at, left);
      case "(" -> select(left, step, 1, scope);
      case "[" -> select(left, step, 0, scope);
      case "*" -> matrices.multiply(at, left, value(step.part(0), scope));
      case "/" -> matrices.divide(at, left, value(step.part(0), scope));
      case "^" ->
          Matrix.of(scalars.apply(at, "^", matrices.scalar(at, left), scalar(step.part(0), scope)));
      default -> matrices.entrywise(at, at.text(), left, value(step.part(0), scope));
    };
  }

  /** One index picks rows, unless there is only one row. */
  private Matrix select(Matrix array, Node indices, int origin, Scope scope) {
    Span rows = new Span(0, array.rows() - 1);
    Span columns = new Span(0, array.columns() - 1);
    if (indices.parts().size() > 2) {
      throw guard.fault(indices.part(2).token(), "more than two indices are not supported");
    } else if (indices.parts().size() == 2) {
      rows = span(indices.part(0), rows, origin, scope);
      columns = span(indices.part(1), columns, origin, scope);
    } else if (array.rows() > 1) {
      rows = span(indices.part(0), rows, origin, scope);
    } else {
      columns = span(indices.part(0), columns, origin, scope);
    }
    return matrices.block(indices.token(), array, rows, columns);
  }

  private Span span(Node index, Span all, int origin, Scope scope) {
    if (index.kind() != Node.Kind.SLICE) {
      int only = position(index, all, origin, scope);
      return new Span(only, only);
    }
    if (index.parts().isEmpty()) {
      return all;
    }
    int first = position(index.part(0), all, origin, scope);
    int last = position(index.part(1), all, origin, scope);
    if (first > last) {
      throw guard.fault(index.token(), "this slice is empty");
    }
    return new Span(first, last);
  }

  private int position(Node index, Span all, int origin, Scope scope) {
    int value = whole(index, scope, "an index");
    if (value < origin || value - origin > all.last()) {
      throw guard.fault(
          index.token(),
          "the index "
              + value
              + " is out of range: in "
              + (origin == 0 ? "square" : "round")
              + " brackets it runs from "
              + origin
              + " to "
              + (all.last() + origin));
    }
    return value - origin;
  }

  private Matrix ball(Token at, Matrix centre, Scalar radius) {
    guard.spend(at, 3L * centre.entries().size());
    Scalar reach = scalars.share(at, "radius", radius.end(true));
    List<Scalar> entries = new ArrayList<>();
    for (Scalar entry : matrices.share(at, "centre", centre).entries()) {
      entries.add(
          scalars.interval(
              at, scalars.apply(at, "-", entry, reach), scalars.apply(at, "+", entry, reach)));
    }
    return new Matrix(centre.rows(), centre.columns(), entries);
  }

  private Matrix sum(Node sum, Scope scope) {
    Token index = sum.token();
    int first = whole(sum.part(0), scope, "a limit of a sum");
    int last = whole(sum.part(1), scope, "a limit of a sum");
    if (first > last) {
      throw guard.fault(index, "the sum from " + first + " to " + last + " has no terms");
    }
    List<Matrix> terms = new ArrayList<>();
    int mark = scope.mark();
    for (long i = first; i <= last; i++) {
      scope.add(index, Matrix.of(Scalars.whole(i)));
      Matrix term = value(sum.part(2), scope);
      scope.release(mark);
      guard.spend(index, term.entries().size());
      terms.add(term);
      matrices.requireSameShape(index, terms.get(0), term);
    }
    List<Scalar> entries = new ArrayList<>();
    for (int k = 0; k < terms.get(0).entries().size(); k++) {
      List<Scalar> parts = new ArrayList<>();
      for (Matrix term : terms) {
        parts.add(term.entries().get(k));
      }
      entries.add(scalars.fold(index, "+", parts));
    }
    return new Matrix(terms.get(0).rows(), terms.get(0).columns(), entries);
  }

  private Matrix call(Node call, Scope scope) {
    Token name = call.token();
    Matrix array = scope.value(name);
    if (array != null) {
      return select(array, call, 1, scope);
    }
    Scope.Function function = scope.function(name);
    if (function != null) {
      builtins.requireCount(name, call.parts(), function.parameters().size());
      return apply(name, function, values(call, scope), scope);
    }
    if (Builtins.NAMES.contains(name.text())) {
      return builtins.call(name, values(call, scope));
    }
    if (Builtins.UNSUPPORTED.contains(name.text())) {
      throw guard.fault(name, "Ibex's function " + name.text() + " is not supported");
    }
    throw switch (name.text()) {
      case "integer" -> guard.fault(name, "integer(...) is a constraint, and has no value");
      case "sum" -> guard.fault(name, "a sum is written as in sum(i=1:n, x(i))");
      default -> scope.unknown(name, true);
    };
  }

  private Matrix apply(Token at, Scope.Function function, List<Matrix> args, Scope caller) {
    Scope scope = caller.forCall();
    for (int i = 0; i < args.size(); i++) {
      Scope.Parameter parameter = function.parameters().get(i);
      String name = parameter.name().text();
      if (!parameter.shape().fits(args.get(i))) {
        throw guard.fault(
            at,
            "the parameter "
                + name
                + " is "
                + parameter.shape().description()
                + ", but is given "
                + args.get(i).description());
      }
      scope.addHiding(parameter.name(), matrices.share(at, name, args.get(i)));
    }
    // The calls below this one add to the nesting around it.
    guard.enter(at, function.depth());
    for (Scope.Assignment assignment : function.assignments()) {
      Token name = assignment.name();
      scope.addHiding(name, matrices.share(name, name.text(), value(assignment.value(), scope)));
    }
    Matrix result = value(function.result(), scope);
    guard.leave(function.depth());
    return result;
  }

  /** Finds the faults of a function where it is declared, by a call with unknown arguments. */
  void check(Token name, Scope.Function function, Scope scope) {
    List<Matrix> args = new ArrayList<>();
    for (Scope.Parameter parameter : function.parameters()) {
      Token at = parameter.name();
      Expression unknown =
          Expression.reference(scalars.symbol(at, at.text(), Symbol.Kind.PARAMETER));
      args.add(matrices.spread(at, at.text(), parameter.shape(), Matrix.of(Scalar.of(unknown))));
    }
    apply(name, function, args, scope);
  }
}
