package org.pincer.model;

import static org.pincer.model.tree.Expression.applied;
import static org.pincer.model.tree.Expression.leaf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pincer.model.tree.Expression;
import org.pincer.model.tree.Fraction;
import org.pincer.model.tree.Functions;
import org.pincer.model.tree.Model;
import org.pincer.model.tree.Symbol;
import org.pincer.text.SourceText;

/**
 * A model with its loops, calls and names written out, so that its only symbols are variables.
 * Certificates are compared with this, and so owe nothing to the translation to Prolog.
 */
public final class PlainModel {
  public final List<Model.Unknown> unknowns;

  /** That each unknown lies in its domain, and then the model's own. */
  public final List<Expression> constraints = new ArrayList<>();

  /** Each is minimize(E) or maximize(E). */
  public final List<Expression> objectives = new ArrayList<>();

  private final Map<String, Symbol> symbols;
  private final Map<Symbol, Expression> definitions = new HashMap<>();
  private final Map<Expression, @Nullable Fraction> values = new HashMap<>();

  /**
   * Reads a model. It needs a deep stack.
   *
   * @throws org.pincer.text.InputException at the first fault of the model
   * @throws ArithmeticException if a loop cannot be written out, with what kind of loop that is
   */
  public PlainModel(SourceText source) {
    Model model = Format.read(source);
    unknowns = model.unknowns;
    symbols = model.symbols;
    Frame top = new Frame(Map.of());
    for (Model.Unknown unknown : unknowns) {
      constraints.add(
          applied("=", Expression.reference(unknown.symbol()), top.plain(unknown.domain())));
    }
    for (Model.Constraint constraint : model.constraints) {
      constraints.add(top.plain(constraint.expression()));
    }
    for (Expression objective : model.objectives) {
      objectives.add(top.plain(objective));
    }
  }

  /** The values of the indices and parameters in some place. */
  private final class Frame {
    private final Map<Symbol, Expression> bound;

    /** A reader may use one part many times, as that of Minibex does. */
    private final Map<Expression, Expression> known = new HashMap<>();

    Frame(Map<Symbol, Expression> bound) {
      this.bound = bound;
    }

    Expression plain(Expression term) {
      Expression plain = known.get(term);
      if (plain == null) {
        plain = term.symbol != null ? named(term, term.symbol) : operation(term);
        known.put(term, plain);
      }
      return plain;
    }

    private Expression named(Expression term, Symbol symbol) {
      if (symbol.kind == Symbol.Kind.FUNCTION) {
        Map<Symbol, Expression> arguments = new HashMap<>();
        for (int i = 0; i < term.args.size(); i++) {
          arguments.put(symbol.parameters.get(i), plain(term.args.get(i)));
        }
        return new Frame(arguments).plain(Objects.requireNonNull(symbol.definition));
      }
      if (symbol.definition == null) {
        return bound.getOrDefault(symbol, term);
      }
      if (!definitions.containsKey(symbol)) {
        definitions.put(symbol, new Frame(Map.of()).plain(symbol.definition));
      }
      return Objects.requireNonNull(definitions.get(symbol));
    }

    private Expression operation(Expression term) {
      if (term.isLoop()) {
        return loop(term);
      }
      if (term.isPick()) {
        StringBuilder name = new StringBuilder(term.args.get(0).text);
        for (Expression index : term.args.subList(1, term.args.size())) {
          name.append('[').append(whole(index)).append(']');
        }
        return plain(Expression.reference(Objects.requireNonNull(symbols.get(name.toString()))));
      }
      List<Expression> args = new ArrayList<>();
      for (Expression arg : term.args) {
        args.add(plain(arg));
      }
      return args.isEmpty() ? term : new Expression(term.text, args, null);
    }

    private Expression loop(Expression loop) {
      List<Expression> turns = new ArrayList<>();
      long last = whole(loop.args.get(2));
      for (long i = whole(loop.args.get(1)); i <= last; i++) {
        Map<Symbol, Expression> inner = new HashMap<>(bound);
        inner.put(Objects.requireNonNull(loop.args.get(0).symbol), Expression.whole(i));
        turns.add(new Frame(inner).plain(loop.args.get(3)));
      }
      return switch (loop.text) {
        case "sum" -> joined("+", turns, "0");
        case "product" -> joined("*", turns, "1");
        case "least" -> Functions.nested("min", turns);
        case "greatest" -> Functions.nested("max", turns);
        case "for" -> joined("and", turns, "1");
        default -> joined("or", turns, "0");
      };
    }

    /** The reader lets the end of a loop pass if it is whole in floating point. */
    private long whole(Expression index) {
      Fraction value = value(plain(index));
      if (value == null || !value.isWhole()) {
        throw new ArithmeticException("a loop whose end is not plainly a whole number");
      }
      return value.numerator().longValueExact();
    }
  }

  private static Expression joined(String operator, List<Expression> turns, String ofNone) {
    return turns.isEmpty() ? leaf(ofNone) : Functions.nested(operator, turns);
  }

  private @Nullable Fraction value(Expression plain) {
    if (!values.containsKey(plain)) {
      values.put(plain, newValue(plain));
    }
    return values.get(plain);
  }

  private @Nullable Fraction newValue(Expression plain) {
    if (plain.args.isEmpty()) {
      return Character.isDigit(plain.text.charAt(0)) ? Fraction.parse(plain.text) : null;
    }
    Fraction a = value(plain.args.get(0));
    Fraction b = plain.args.size() == 1 ? a : value(plain.args.get(1));
    if (a == null || b == null) {
      return null;
    }
    return plain.args.size() == 1 ? a.apply(plain.text) : a.apply(plain.text, b);
  }
}
