package org.pincer.model.minibex;

import static org.pincer.model.tree.Expression.applied;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pincer.model.tree.Expression;
import org.pincer.model.tree.Model;
import org.pincer.model.tree.Symbol;

/** Adds statements to a model, with a constraint for each turn of a loop and each entry. */
final class Constraints {
  sealed interface Statement {}

  /** A constraint, or the definition of a temporary symbol, with its first and last tokens. */
  record Simple(Token first, Token last, Node node) implements Statement {}

  record Loop(Token index, Node from, Node to, List<Statement> body) implements Statement {}

  /** A label names the innermost loops only, so that its length is bounded. */
  private static final int LOOPS_IN_LABEL = 4;

  private final Guard guard;
  private final Scalars scalars;
  private final Matrices matrices;
  private final Evaluator evaluator;
  private final Scope scope;
  private final Model model;
  private final List<String> turns = new ArrayList<>();
  private final Set<Symbol> integers = new HashSet<>();
  private double terms;

  Constraints(
      Guard guard,
      Scalars scalars,
      Matrices matrices,
      Evaluator evaluator,
      Scope scope,
      Model model) {
    this.guard = guard;
    this.scalars = scalars;
    this.matrices = matrices;
    this.evaluator = evaluator;
    this.scope = scope;
    this.model = model;
  }

  /** Whether some integer(...) names this variable. */
  boolean isInteger(Symbol variable) {
    return integers.contains(variable);
  }

  void minimise(Simple objective) {
    Scalar value = evaluator.scalar(objective.node(), scope);
    scalars.requireFinite(objective.node().token(), value);
    count(objective.first(), value.term());
    model.optimise(place(objective, ""), false, value.term());
  }

  void add(Statement statement) {
    if (statement instanceof Loop loop) {
      repeat(loop);
    } else if (statement instanceof Simple simple) {
      Node node = simple.node();
      if (node.kind() == Node.Kind.COMPARISON) {
        compare(simple);
      } else if (node.kind() == Node.Kind.CALL
          && node.token().text().equals("integer")
          && node.parts().size() == 1) {
        integer(simple);
      } else {
        throw guard.fault(simple.first(), "a constraint needs =, <=, >=, <, > or in");
      }
    }
  }

  private void repeat(Loop loop) {
    int first = evaluator.whole(loop.from(), scope, "a limit of a loop");
    int last = evaluator.whole(loop.to(), scope, "a limit of a loop");
    guard.spend(loop.index(), Math.max(0, (long) last - first + 1));
    int mark = scope.mark();
    for (long i = first; i <= last; i++) {
      scope.add(loop.index(), Matrix.of(Scalars.whole(i)));
      turns.add(loop.index().text() + "=" + i);
      for (Statement statement : loop.body()) {
        add(statement);
      }
      turns.remove(turns.size() - 1);
      scope.release(mark);
    }
  }

  private void compare(Simple statement) {
    Token relation = statement.node().token();
    Node first = statement.node().part(0);
    Node second = statement.node().part(1);
    if (relation.is("=") && first.kind() == Node.Kind.NAME && !scope.knows(first.token())) {
      Token name = first.token();
      scope.add(name, matrices.share(name, name.text(), evaluator.value(second, scope)));
      return;
    }
    Matrix left = evaluator.value(first, scope);
    Matrix right = evaluator.value(second, scope);
    if (relation.is("in")) {
      right = matrices.spread(relation, "the left side", left.shape(), right);
    }
    matrices.requireSameShape(relation, left, right);
    for (int i = 0; i < left.entries().size(); i++) {
      post(statement, left, i, comparison(relation, left.entries().get(i), right.entries().get(i)));
    }
  }

  private Expression comparison(Token relation, Scalar left, Scalar right) {
    if (relation.is("in") && !right.term().constant) {
      throw guard.fault(relation, "in takes a constant interval on its right");
    }
    if (!relation.is("=") && !relation.is("in")) {
      return applied(relation.is("<=") ? "=<" : relation.text(), left.term(), right.term());
    }
    scalars.requireFinite(relation, left);
    scalars.requireFinite(relation, right);
    // Membership has its range on the right.
    return left.term().meaning().is("[]", 2)
        ? applied("=", right.term(), left.term())
        : applied("=", left.term(), right.term());
  }

  /** A plain variable becomes an integer one, which the search can branch on. */
  private void integer(Simple statement) {
    Matrix value = evaluator.value(statement.node().part(0), scope);
    guard.spend(statement.first(), value.entries().size());
    for (int i = 0; i < value.entries().size(); i++) {
      Scalar entry = value.entries().get(i);
      Symbol symbol = entry.term().symbol;
      if (symbol != null && symbol.kind == Symbol.Kind.VARIABLE) {
        integers.add(symbol);
        symbol.used = true;
      } else {
        scalars.requireFinite(statement.first(), entry);
        post(statement, value, i, applied("integer", entry.term()));
      }
    }
  }

  private void post(Simple statement, Matrix side, int entry, Expression constraint) {
    guard.spend(statement.first(), 1);
    count(statement.first(), constraint);
    List<String> label =
        new ArrayList<>(turns.subList(Math.max(0, turns.size() - LOOPS_IN_LABEL), turns.size()));
    if (!side.isScalar()) {
      label.add("entry " + (entry + 1));
    }
    model.constrain(place(statement, String.join(", ", label)), constraint);
  }

  void count(Token at, Expression item) {
    terms += item.size;
    guard.requireSize(at, terms);
  }

  private static Model.Place place(Simple statement, String label) {
    Token first = statement.first();
    Token last = statement.last();
    return new Model.Place(label, first.line(), first.column(), last.line(), last.endColumn());
  }
}
