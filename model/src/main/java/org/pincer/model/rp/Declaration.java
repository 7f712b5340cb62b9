package org.pincer.model.rp;

import static org.pincer.model.tree.Expression.leaf;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pincer.model.rp.generated.Token;
import org.pincer.model.tree.Expression;
import org.pincer.model.tree.Limits;
import org.pincer.model.tree.Model;
import org.pincer.model.tree.Symbol;

/** The declaration of a variable or an array, which the parser fills in part by part. */
public final class Declaration {
  private final ModelBuilder builder;
  private String type = "real";
  private boolean hidden;
  private List<Expression> bounds = List.of();
  private @Nullable Expression range;
  private List<Expression> values = List.of();
  private List<Expression> tolerance = List.of();

  public Declaration(ModelBuilder builder) {
    this.builder = builder;
  }

  public void hide() {
    hidden = true;
  }

  public void type(Token word) {
    type = word.image.toLowerCase(Locale.ROOT);
  }

  /** Makes it an array, with a first and a last index for each dimension. */
  public void indices(List<Expression> firstAndLast) {
    bounds = firstAndLast;
  }

  public void range(Expression interval) {
    range = interval;
  }

  public void values(Token at, List<Expression> members) {
    values = members;
    range = builder.operations.domain(at, extreme(at, "min", 0), extreme(at, "max", 1));
  }

  /** The least or greatest of the values, each of which may be an interval. */
  private Expression extreme(Token at, String which, int end) {
    List<Expression> candidates = new ArrayList<>();
    BigDecimal best = null;
    for (Expression value : values) {
      Expression bound = value.meaning().is("[]", 2) ? value.meaning().args.get(end) : value;
      BigDecimal exact = bound.literal();
      if (exact == null) {
        candidates.add(bound);
      } else if (best == null) {
        candidates.add(0, bound);
        best = exact;
      } else if (end == 0 ? exact.compareTo(best) < 0 : exact.compareTo(best) > 0) {
        candidates.set(0, bound);
        best = exact;
      }
      if (bound.isInfinity() && bound != value) {
        return bound;
      }
    }
    return builder.operations.fold(at, which, candidates);
  }

  public void tolerance(Token at, List<Expression> widths) {
    tolerance = new ArrayList<>();
    for (Expression width : widths) {
      if (widths.size() != 2 || !(width.value >= 0 && Double.isFinite(width.value))) {
        throw builder.faults.at(at, "tol takes a relative and an absolute width, both from 0 up");
      }
      tolerance.add(leaf(Operations.numeral(Double.toString(width.value))));
    }
  }

  /** The older form, in which a letter tells whether one width is absolute or relative. */
  public void tolerance(Token width, Token letter) {
    Expression value = builder.operations.number(width);
    switch (letter.image.toUpperCase(Locale.ROOT)) {
      case "A" -> tolerance(width, List.of(leaf("0"), value));
      case "R" -> tolerance(width, List.of(value, leaf("0")));
      default -> throw builder.faults.at(letter, "expected A for absolute or R for relative");
    }
  }

  /** Adds the variables to the model. */
  public void finish(Token name, Token end) {
    Expression domain = domain(name);
    List<Symbol> symbols =
        bounds.isEmpty()
            ? List.of(builder.scope.add(name, name.image, Symbol.Kind.VARIABLE))
            : builder.scope.arrays.declare(name, name.image, bounds, Symbol.Kind.VARIABLE);
    if (symbols.size() > Limits.VARIABLES - builder.model.unknowns.size()) {
      throw builder.faults.at(name, "more variables than the limit of " + Limits.VARIABLES);
    }
    for (Symbol symbol : symbols) {
      builder.model.unknowns.add(
          new Model.Unknown(symbol, !type.equals("real"), hidden, domain, tolerance));
      if (!values.isEmpty()) {
        builder.restrict(
            name,
            end,
            "",
            builder.cases.table(name, List.of(Expression.reference(symbol)), values));
      }
    }
  }

  private Expression domain(Token name) {
    Expression domain = range;
    if (type.equals("binary")) {
      if (domain != null) {
        throw builder.faults.at(name, name.image + " is binary, so it takes no domain");
      }
      return Expression.applied("[]", leaf("0"), leaf("1"));
    }
    if (domain == null) {
      throw builder.faults.at(
          name, name.image + " needs a domain, such as: " + name.image + " in [0, 1]");
    }
    if (!domain.constant) {
      throw builder.faults.at(name, "the domain of " + name.image + " depends on a variable");
    }
    if (domain.undefined || domain.isEmptyRange(!type.equals("real"))) {
      throw builder.faults.at(name, "the domain of " + name.image + " is empty");
    }
    return domain;
  }
}
