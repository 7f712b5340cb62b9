package org.pincer.engine.symbolic;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Multiplies expressions out, into a coefficient for each monomial. */
public final class Expansion {

  /** A monomial of degree d has up to 2^d products in the Chebyshev basis. */
  public static final int HIGHEST_DEGREE = 10;

  /** A longer expansion costs more on each box than its relaxation is likely to gain. */
  private static final int MOST_TERMS = 400;

  /** Keeps the recursion within any stack. */
  private static final int DEEPEST = 50;

  private final Map<Expr, @Nullable Map<Monomial, Coefficient>> known = new HashMap<>();

  /** Null unless the expression is a polynomial of moderate size. */
  public @Nullable Map<Monomial, Coefficient> of(Expr expr) {
    return of(expr, 0);
  }

  /** The polynomial that a row sets to 0; null unless it is an equation of that kind. */
  public @Nullable Map<Monomial, Coefficient> equation(Row row) {
    Map<Monomial, Coefficient> terms = row.lo() == row.hi() ? of(row.expr()) : null;
    if (terms == null) {
      return null;
    }
    Map<Monomial, Coefficient> equation = new LinkedHashMap<>(terms);
    add(equation, Monomial.ONE, Coefficient.of(-row.lo()));
    return equation;
  }

  /**
   * A polynomial with a variable replaced by what an equation makes of it. It is null unless that
   * equation has the variable in one linear term only, and the result is of moderate size.
   */
  public static @Nullable Map<Monomial, Coefficient> eliminate(
      int variable, Map<Monomial, Coefficient> equation, Map<Monomial, Coefficient> polynomial) {
    Map<Monomial, Coefficient> rest = new LinkedHashMap<>(equation);
    Coefficient pivot = rest.remove(Monomial.of(variable));
    if (pivot == null || !pivot.isSharp()) {
      return null;
    }
    for (Monomial term : rest.keySet()) {
      if (term.without(variable).degree() < term.degree()) {
        return null;
      }
    }
    Coefficient scale = pivot.inverse().negated();
    Map<Monomial, Coefficient> total = new LinkedHashMap<>();
    for (Map.Entry<Monomial, Coefficient> term : polynomial.entrySet()) {
      Monomial others = term.getKey().without(variable);
      Map<Monomial, Coefficient> product = Map.of(others, term.getValue());
      for (int n = others.degree(); n < term.getKey().degree() && product != null; n++) {
        product = times(product, scale, rest);
      }
      if (product == null || !addMultiple(total, Monomial.ONE, Coefficient.ONE, product)) {
        return null;
      }
    }
    return total;
  }

  private static @Nullable Map<Monomial, Coefficient> times(
      Map<Monomial, Coefficient> a, Coefficient scale, Map<Monomial, Coefficient> b) {
    Map<Monomial, Coefficient> product = new LinkedHashMap<>();
    for (Map.Entry<Monomial, Coefficient> term : a.entrySet()) {
      if (!addMultiple(product, term.getKey(), scale.times(term.getValue()), b)) {
        return null;
      }
    }
    return product;
  }

  private @Nullable Map<Monomial, Coefficient> of(Expr expr, int depth) {
    if (depth < DEEPEST && !known.containsKey(expr)) {
      Map<Monomial, Coefficient> terms =
          switch (expr.kind) {
            case VARIABLE -> Map.of(Monomial.of(expr.index), Coefficient.ONE);
            case SUM -> sum(expr, depth);
            case PRODUCT -> product(expr, depth);
            case POLYNOMIAL, APPLY -> null;
          };
      known.put(expr, terms);
    }
    return known.get(expr);
  }

  private @Nullable Map<Monomial, Coefficient> sum(Expr sum, int depth) {
    Map<Monomial, Coefficient> total = new LinkedHashMap<>();
    add(total, Monomial.ONE, sum.constant);
    for (int k = 0; k < sum.args.length; k++) {
      Map<Monomial, Coefficient> terms = of(sum.args[k], depth + 1);
      if (terms == null || !addMultiple(total, Monomial.ONE, sum.coefficients[k], terms)) {
        return null;
      }
    }
    return total;
  }

  private @Nullable Map<Monomial, Coefficient> product(Expr product, int depth) {
    Map<Monomial, Coefficient> total = Map.of(Monomial.ONE, Coefficient.ONE);
    for (int k = 0; k < product.args.length; k++) {
      Map<Monomial, Coefficient> factor = of(product.args[k], depth + 1);
      if (factor == null || product.exponents[k] > HIGHEST_DEGREE) {
        return null;
      }
      for (int times = 0; times < product.exponents[k]; times++) {
        total = times(total, Coefficient.ONE, factor);
        if (total == null) {
          return null;
        }
      }
    }
    return total;
  }

  /** False if the total grows too large. */
  private static boolean addMultiple(
      Map<Monomial, Coefficient> total,
      Monomial monomial,
      Coefficient scale,
      Map<Monomial, Coefficient> terms) {
    for (Map.Entry<Monomial, Coefficient> term : terms.entrySet()) {
      if (monomial.degree() + term.getKey().degree() > HIGHEST_DEGREE) {
        return false;
      }
      add(total, monomial.times(term.getKey()), scale.times(term.getValue()));
    }
    return total.size() <= MOST_TERMS;
  }

  private static void add(Map<Monomial, Coefficient> total, Monomial monomial, Coefficient more) {
    Coefficient sum = total.getOrDefault(monomial, Coefficient.ZERO).plus(more);
    if (sum.is(0)) {
      total.remove(monomial);
    } else {
      total.put(monomial, sum);
    }
  }
}
