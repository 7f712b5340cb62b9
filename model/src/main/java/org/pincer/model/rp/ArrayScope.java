package org.pincer.model.rp;

import static org.pincer.model.tree.Expression.applied;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pincer.model.rp.generated.Token;
import org.pincer.model.tree.Expression;
import org.pincer.model.tree.Limits;
import org.pincer.model.tree.Symbol;
import org.pincer.text.InputException;

/**
 * Declares arrays and resolves their elements. Each element is a symbol with a name such as x[2].
 * An array may be declared in parts, and a scalar may share its name.
 */
public final class ArrayScope {
  private final Faults faults;
  private final Scope scope;
  private final Map<String, Symbol> symbols;
  private final Map<String, Shape> shapes = new HashMap<>();

  /** One that was declared in parts is here once a loop has needed it. */
  private final Map<String, Symbol> wholes = new HashMap<>();

  ArrayScope(Faults faults, Scope scope, Map<String, Symbol> symbols) {
    this.faults = faults;
    this.scope = scope;
    this.symbols = symbols;
  }

  /** The number of indices that a name takes, or 0 if it is no array. */
  public int rank(String name) {
    return shapes.containsKey(name) ? shapes.get(name).rank() : scope.data.has(name) ? 1 : 0;
  }

  /** Declares the elements between these bounds, two for each dimension. */
  List<Symbol> declare(Token at, String name, List<Expression> bounds, Symbol.Kind kind) {
    Shape shape = shape(at, bounds);
    if (shape.elements() == 0) {
      throw faults.at(at, "the array " + name + " has no elements");
    }
    if (shape.elements() > Limits.ELEMENTS) {
      throw faults.at(
          at,
          kind == Symbol.Kind.VARIABLE
              ? "more variables than the limit of " + Limits.VARIABLES
              : "more elements than the limit of " + Limits.ELEMENTS);
    }
    Symbol array = scope.newSymbol(at, name, Symbol.Kind.ARRAY);
    array.bounds = plain(at, bounds);
    if (extend(at, name, shape)) {
      wholes.put(name, array);
    }
    List<Symbol> elements = new ArrayList<>();
    for (String element : shape.names(name)) {
      elements.add(scope.add(at, element, kind));
      elements.get(elements.size() - 1).array = array;
    }
    return elements;
  }

  private Shape shape(Token at, List<Expression> bounds) {
    long[] first = new long[bounds.size() / 2];
    long[] last = new long[first.length];
    for (int d = 0; d < first.length; d++) {
      first[d] = scope.loops.whole(at, bounds.get(2 * d));
      last[d] = scope.loops.whole(at, bounds.get(2 * d + 1));
    }
    return new Shape(first, last);
  }

  private List<Expression> plain(Token at, List<Expression> indices) {
    List<Expression> plain = new ArrayList<>();
    for (Expression index : indices) {
      plain.add(scope.loops.plain(at, index));
    }
    return plain;
  }

  /** Notes a part of an array, and tells whether it is the first. */
  private boolean extend(Token at, String name, Shape part) {
    if (scope.data.has(name)) {
      throw faults.at(at, name + " is declared twice; it is a column of data");
    }
    if (scope.dynamics.isStateArray(name)) {
      throw faults.at(at, name + " is declared twice; it is an array of states");
    }
    Shape earlier = shapes.get(name);
    if (earlier != null && earlier.rank() != part.rank()) {
      throw faults.at(at, name + " is declared twice; first as " + name + earlier);
    }
    shapes.put(name, earlier == null ? part : earlier.hull(part));
    wholes.remove(name);
    return earlier == null;
  }

  /** The name under which one element is about to be defined. */
  String single(Token name, Token at, List<Expression> indices) {
    long[] values = values(at, indices);
    extend(name, name.image, new Shape(values, values));
    return Shape.element(name.image, values);
  }

  long[] values(Token at, List<Expression> indices) {
    long[] values = new long[indices.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = scope.loops.whole(at, indices.get(i));
    }
    return values;
  }

  /** Defines an array by a list in braces. Without bounds, each index counts from 1. */
  public void define(Token name, List<Expression> given, Expression list, boolean constant) {
    List<Expression> bounds = new ArrayList<>(given);
    for (Expression row = list; given.isEmpty() && isList(row); row = row.args.get(0)) {
      bounds.add(Expression.whole(1));
      bounds.add(Expression.whole(row.args.size()));
    }
    List<Expression> values = new ArrayList<>();
    flatten(name, shape(name, bounds), 0, list, values);
    fill(name, bounds, values, constant);
  }

  private void fill(
      Token name, List<Expression> bounds, List<Expression> values, boolean constant) {
    List<Symbol> elements = declare(name, name.image, bounds, Symbol.Kind.DEFINITION);
    for (int i = 0; i < values.size(); i++) {
      scope.check(name, elements.get(i).name, values.get(i), constant);
      scope.assign(elements.get(i), values.get(i), constant);
    }
    Objects.requireNonNull(elements.get(0).array).definition = new Expression("{}", values, null);
  }

  private static boolean isList(Expression term) {
    return term.text.equals("{}");
  }

  private void flatten(
      Token name, Shape shape, int dimension, Expression list, List<Expression> values) {
    String array = name.image + shape;
    if (isList(list) != dimension < shape.rank()) {
      throw faults.at(
          name, array + " needs braces " + shape.rank() + " deep, as in {{1, 2}, {3, 4}}");
    }
    if (!isList(list)) {
      values.add(list);
      return;
    }
    if (list.args.size() != shape.length(dimension)) {
      throw faults.at(
          name,
          array
              + " needs "
              + shape.length(dimension)
              + " items in a list that has "
              + list.args.size());
    }
    for (Expression item : list.args) {
      flatten(name, shape, dimension + 1, item, values);
    }
  }

  /** A column of data becomes an array when it is first named, so the others may hold anything. */
  private @Nullable Shape shapeOf(Token name) {
    if (scope.data.has(name.image)) {
      List<Expression> values = scope.data.take(name);
      fill(name, List.of(Expression.whole(1), Expression.whole(values.size())), values, true);
    }
    return shapes.get(name.image);
  }

  /** The element at some indices, the first of which starts at a token. */
  public Expression element(Token name, Token at, List<Expression> indices) {
    Shape shape = shapeOf(name);
    boolean varies = false;
    for (Expression index : indices) {
      varies |= scope.loops.varies(index);
    }
    if (shape == null) {
      throw scope.unknown(
          name, varies ? name.image : Shape.element(name.image, values(at, indices)));
    }
    if (shape.rank() != indices.size()) {
      throw needsIndices(name);
    }
    if (varies) {
      return scope.allowed(name, name.image, scope.loops.pick(name, looped(name, shape), indices));
    }
    Symbol element = find(name.image, values(at, indices));
    if (element == null) {
      throw outOfRange(name, values(at, indices), "");
    }
    return scope.allowed(name, element.name, Expression.element(element, plain(at, indices)));
  }

  private Symbol looped(Token name, Shape shape) {
    Symbol array = wholes.get(name.image);
    if (array == null) {
      array = joined(name, shape);
      wholes.put(name.image, array);
    }
    array.looped = true;
    return array;
  }

  /** The parts of an array as one. No loop gets at a gap between them, so 0 may fill it. */
  private Symbol joined(Token name, Shape shape) {
    if (shape.elements() > Limits.ELEMENTS) {
      throw faults.at(name, "more elements than the limit of " + Limits.ELEMENTS);
    }
    List<Expression> values = new ArrayList<>();
    for (String element : shape.names(name.image)) {
      Symbol symbol = symbols.get(element);
      values.add(symbol == null ? Expression.whole(0) : Expression.reference(symbol));
    }
    Symbol array = scope.newSymbol(name, name.image, Symbol.Kind.ARRAY);
    array.definition = new Expression("{}", values, null);
    array.bounds = new ArrayList<>();
    for (int d = 0; d < shape.rank(); d++) {
      array.bounds.add(Expression.whole(shape.first(d)));
      array.bounds.add(Expression.whole(shape.last(d)));
    }
    return array;
  }

  /** The length of a dimension, counted from 1, in terms of the bounds as they were written. */
  public Expression size(Token name, Expression which) {
    Shape shape = shapeOf(name);
    if (shape == null) {
      throw scope.knows(name.image)
          ? faults.at(name, "size needs an array, and " + name.image + " is none")
          : scope.unknown(name, name.image);
    }
    long dimension = scope.loops.whole(name, which) - 1;
    if (dimension < 0 || dimension >= shape.rank()) {
      throw faults.at(name, name.image + shape + " has no dimension " + (dimension + 1));
    }
    Symbol array = wholes.get(name.image);
    if (array == null) {
      return Expression.whole(shape.length((int) dimension));
    }
    Expression first = array.bounds.get(2 * (int) dimension);
    Expression last = array.bounds.get(2 * (int) dimension + 1);
    return first.is("1", 0) ? last : applied("+", applied("-", last, first), Expression.whole(1));
  }

  @Nullable Symbol find(String array, long[] indices) {
    return symbols.get(Shape.element(array, indices));
  }

  InputException needsIndices(Token name) {
    int rank = rank(name.image);
    String needs = rank == 1 ? " needs an index" : " needs " + rank + " indices";
    return faults.at(name, name.image + needs + ": the array is " + name.image + shapeOf(name));
  }

  InputException outOfRange(Token name, long[] indices, String when) {
    return faults.at(
        name,
        Shape.element(name.image, indices)
            + " is out of range"
            + when
            + ": the array is "
            + name.image
            + shapes.get(name.image));
  }

  List<String> names() {
    return new ArrayList<>(shapes.keySet());
  }
}
