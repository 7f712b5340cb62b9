package org.pincer.model.nl;

import static org.pincer.model.tree.Expression.applied;
import static org.pincer.model.tree.Expression.leaf;

import org.pincer.model.tree.Expression;
import org.pincer.model.tree.Limits;
import org.pincer.model.tree.Model;
import org.pincer.model.tree.Symbol;

/** Builds the terms of a model, and keeps them within the limit on its size. */
final class Terms {
  static final Expression ZERO = leaf("0");
  static final Expression ONE = leaf("1");
  static final Expression INFINITY = leaf("inf");
  static final Expression MINUS_INFINITY = applied("-", INFINITY);

  private final Input in;
  private final Model model;
  private long count;

  Terms(Input in, Model model) {
    this.in = in;
    this.model = model;
  }

  /** A decimal in lower case and without its sign, as Prolog spells it, with the same value. */
  static Expression decimal(boolean negative, String digits) {
    int end = digits.indexOf('e') < 0 ? digits.length() : digits.indexOf('e');
    int dot = digits.indexOf('.') < 0 ? end : digits.indexOf('.');
    String whole = dot == 0 ? "0" : digits.substring(0, dot);
    String fraction = dot + 1 >= end ? ".0" : digits.substring(dot, end);
    boolean isWhole = end == digits.length() && fraction.equals(".0");
    Expression magnitude = leaf(isWhole ? whole : whole + fraction + digits.substring(end));
    return negative ? negated(magnitude) : magnitude;
  }

  static Expression whole(int value) {
    return decimal(value < 0, Long.toString(Math.abs((long) value)));
  }

  static Expression negated(Expression term) {
    return term.is("0", 0) ? term : term.is("-", 1) ? term.args.get(0) : applied("-", term);
  }

  static Expression sum(Expression left, Expression right) {
    if (left.is("0", 0) || right.is("0", 0)) {
      return left.is("0", 0) ? right : left;
    }
    return right.is("-", 1) ? applied("-", left, right.args.get(0)) : applied("+", left, right);
  }

  /** A sum with one more linear term. */
  static Expression plusMultiple(Expression sum, Expression coefficient, Expression variable) {
    if (coefficient.is("0", 0)) {
      return sum;
    }
    boolean negative = coefficient.is("-", 1);
    Expression size = negative ? negated(coefficient) : coefficient;
    Expression term = size.is("1", 0) ? variable : applied("*", size, variable);
    return sum(sum, negative ? negated(term) : term);
  }

  /** A term as a condition. A number is true unless it is 0. */
  static Expression condition(Expression term) {
    Expression meaning = term.meaning();
    return switch (meaning.symbol == null ? meaning.text : "") {
      case "=", "<>", "<", "=<", ">", ">=", "and", "or", "not", "guard" -> term;
      default -> applied("<>", term, ZERO);
    };
  }

  /** Notes so many more terms. */
  void count(long more) {
    count += more;
    if (count > Limits.EXPANSION) {
      throw in.error("the model expands to more than the limit of " + Limits.EXPANSION + " terms");
    }
  }

  /** Declares a name, or one like it if that is taken. */
  Symbol declare(String name, Symbol.Kind kind) {
    String free = name;
    while (model.symbols.containsKey(free)) {
      free += "_" + model.symbols.size();
    }
    Symbol symbol = new Symbol(free, kind, 0, 0, model.symbols.size());
    model.symbols.put(free, symbol);
    return symbol;
  }

  /** A term that can be used many times at no cost: a name for it, unless it is that short. */
  Expression shared(String name, Expression term) {
    if ((term.is("-", 1) ? term.args.get(0) : term).args.isEmpty()) {
      return term;
    }
    Symbol symbol = declare(name, Symbol.Kind.DEFINITION);
    symbol.definition = term;
    return Expression.reference(symbol);
  }

  Expression shared(Expression term) {
    return shared("t" + model.symbols.size(), term);
  }
}
