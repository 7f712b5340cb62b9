package org.pincer.model.minibex;

import static org.pincer.model.tree.Expression.applied;
import static org.pincer.model.tree.Expression.leaf;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.pincer.model.minibex.Constraints.Statement;
import org.pincer.model.minibex.Matrix.Shape;
import org.pincer.model.tree.Expression;
import org.pincer.model.tree.Limits;
import org.pincer.model.tree.Model;
import org.pincer.model.tree.Symbol;
import org.pincer.text.SourceText;

/** Reads Minibex, the model language of Ibex, section by section. */
public final class MinibexReader {
  /** A regular expression for a comment. */
  public static final String COMMENT = "(?s)/\\*.*?\\*/|//[^\n]*";

  private final Model model = new Model();
  private final Guard guard;
  private final Parser parser;
  private final Scalars scalars;
  private final Matrices matrices;
  private final Evaluator evaluator;
  private final Scope scope;
  private final Constraints constraints;

  private MinibexReader(SourceText source) {
    guard = new Guard(source);
    parser = new Parser(new Lexer(source), guard);
    scalars = new Scalars(guard);
    matrices = new Matrices(guard, scalars);
    evaluator = new Evaluator(guard, scalars, matrices);
    scope = new Scope(guard);
    constraints = new Constraints(guard, scalars, matrices, evaluator, scope, model);
  }

  /** The model of a file, or an InputException at its first fault. */
  public static Model read(SourceText source) {
    return new MinibexReader(source).model();
  }

  private Model model() {
    if (parser.accept("constants")) {
      // A star marks a constant that a C++ program may change.
      while (parser.accept("*") || atName()) {
        constant();
      }
    }
    functions();
    parser.expect("variables");
    do {
      variable();
    } while (separator());
    functions();
    if (parser.peek().is("parameters")) {
      throw guard.fault(parser.peek(), "a section of parameters is not supported");
    }
    boolean optimises = parser.accept("minimize");
    if (optimises) {
      Token first = parser.last();
      Node objective = parser.expression();
      constraints.minimise(new Constraints.Simple(first, parser.last(), objective));
      parser.accept(";");
    }
    if (parser.accept("constraints")) {
      parser.accept(";");
      while (!parser.accept("end")) {
        constraints.add(statement());
      }
    } else if (!optimises) {
      throw parser.expected("'minimize' or 'constraints'");
    }
    if (parser.peek().kind() != Token.Kind.END) {
      throw parser.expected("the end of the file");
    }
    markIntegers();
    return model;
  }

  private boolean atName() {
    return parser.peek().kind() == Token.Kind.NAME;
  }

  /** Takes what ends the declaration of a variable, and tells whether another follows. */
  private boolean separator() {
    if (parser.accept(",")) {
      return true;
    }
    parser.expect(";");
    return atName();
  }

  /** The dimensions after a name: none, one or two. */
  private List<Integer> dimensions() {
    List<Integer> dimensions = new ArrayList<>();
    while (parser.accept("[")) {
      Token open = parser.last();
      if (dimensions.size() == 2) {
        throw guard.fault(open, "an array of three dimensions is not supported");
      }
      int length = evaluator.whole(parser.expression(), scope, "a dimension");
      if (length < 1) {
        throw guard.fault(open, "a dimension must be 1 or more");
      }
      dimensions.add(length);
      parser.expect("]");
    }
    return dimensions;
  }

  private static Shape shape(List<Integer> dimensions) {
    return new Shape(
        dimensions.isEmpty() ? 1 : dimensions.get(0),
        dimensions.size() < 2 ? 1 : dimensions.get(1));
  }

  private void constant() {
    Token name = parser.name();
    Shape shape = shape(dimensions());
    if (!parser.accept("=") && !parser.accept("in")) {
      throw parser.expected("'=' or 'in'");
    }
    Matrix value = evaluator.value(parser.expression(), scope);
    parser.expect(";");
    for (Scalar entry : value.entries()) {
      if (entry.term().undefined) {
        throw guard.fault(name, name.text() + " has no real value");
      }
    }
    Matrix named =
        value.isScalar()
            ? Matrix.of(scalars.define(name, name.text(), value.get(0, 0)))
            : matrices.share(name, name.text(), value);
    scope.addConstant(name, matrices.spread(name, name.text(), shape, named));
  }

  private void variable() {
    Token name = parser.name();
    if (name.text().toLowerCase(Locale.ROOT).equals("maximize")
        && !parser.peek().is("in")
        && !parser.peek().is(";")) {
      throw guard.fault(name, "Minibex has no maximize; minimize the negative instead");
    }
    List<Integer> dimensions = dimensions();
    Shape shape = shape(dimensions);
    if (shape.size() > Limits.VARIABLES - model.unknowns.size()) {
      throw guard.fault(name, "more variables than the limit of " + Limits.VARIABLES);
    }
    Matrix given =
        parser.accept("in")
            ? evaluator.value(parser.expression(), scope)
            : Matrix.of(
                scalars.interval(
                    name, Scalar.of(applied("-", leaf("inf"))), Scalar.of(leaf("inf"))));
    Matrix domains = matrices.spread(name, name.text(), shape, given);
    List<Scalar> elements = new ArrayList<>();
    for (int i = 0; i < shape.rows(); i++) {
      String row = dimensions.isEmpty() ? name.text() : name.text() + "[" + (i + 1) + "]";
      for (int j = 0; j < shape.columns(); j++) {
        String element = dimensions.size() < 2 ? row : row + "[" + (j + 1) + "]";
        elements.add(unknown(name, element, domains.get(i, j)));
      }
    }
    scope.add(name, new Matrix(shape.rows(), shape.columns(), elements));
  }

  private Scalar unknown(Token at, String name, Scalar values) {
    Expression domain = applied("[]", values.end(false).term(), values.end(true).term());
    if (!domain.constant) {
      throw guard.fault(at, "the domain of " + name + " depends on a variable");
    }
    if (domain.undefined || values.term().isInfinity()) {
      throw guard.fault(at, "the domain of " + name + " is empty");
    }
    constraints.count(at, domain);
    Symbol symbol = scalars.symbol(at, name, Symbol.Kind.VARIABLE);
    model.symbols.put(name, symbol);
    model.unknowns.add(new Model.Unknown(symbol, false, false, domain, List.of()));
    return Scalar.of(Expression.reference(symbol));
  }

  private void markIntegers() {
    for (int i = 0; i < model.unknowns.size(); i++) {
      Model.Unknown real = model.unknowns.get(i);
      if (constraints.isInteger(real.symbol())) {
        model.unknowns.set(
            i, new Model.Unknown(real.symbol(), true, false, real.domain(), List.of()));
      }
    }
  }

  private void functions() {
    while (parser.accept("function")) {
      Token name = parser.name();
      List<Scope.Parameter> parameters = new ArrayList<>();
      parser.expect("(");
      do {
        parameters.add(new Scope.Parameter(parser.name(), shape(dimensions())));
      } while (parser.accept(","));
      parser.expect(")");
      guard.takeDeepest();
      List<Scope.Assignment> assignments = new ArrayList<>();
      while (atName()) {
        Token local = parser.name();
        parser.expect("=");
        assignments.add(new Scope.Assignment(local, parser.expression()));
        parser.expect(";");
      }
      parser.expect("return");
      Node result = parser.expression();
      parser.accept(";");
      parser.expect("end");
      Scope.Function function =
          new Scope.Function(parameters, assignments, result, guard.takeDeepest());
      evaluator.check(name, function, scope);
      scope.addFunction(name, function);
    }
  }

  private Statement statement() {
    Token first = parser.peek();
    if (first.kind() == Token.Kind.END) {
      throw parser.expected("'end'");
    }
    if (parser.accept("for")) {
      return loop();
    }
    Node node = parser.comparison();
    Statement statement = new Constraints.Simple(first, parser.last(), node);
    if (!parser.peek().is("end")) {
      parser.expect(";");
    }
    return statement;
  }

  private Statement loop() {
    Token index = parser.name();
    parser.expect("=");
    Node from = parser.expression();
    parser.expect(":");
    Node to = parser.expression();
    parser.expect(";");
    guard.enter(index);
    List<Statement> body = new ArrayList<>();
    while (!parser.accept("end")) {
      body.add(statement());
    }
    guard.leave();
    parser.accept(";");
    return new Constraints.Loop(index, from, to, body);
  }
}
