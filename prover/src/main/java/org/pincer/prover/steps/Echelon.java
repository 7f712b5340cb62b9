package org.pincer.prover.steps;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pincer.checker.Polynomial;
import org.pincer.checker.Rational;

/** Gauss-Jordan elimination in fractions, on polynomials whose terms count as the unknowns. */
public final class Echelon {
  /** By its pivot, each row. It has the coefficient 1 there, and no other row has that term. */
  public final Map<List<Integer>, Polynomial> rows = new LinkedHashMap<>();

  public Echelon() {}

  /** Adds a row, unless nothing that may be a pivot is left of it. Then it returns that rest. */
  public @Nullable Polynomial add(Polynomial given, Predicate<List<Integer>> mayPivot) {
    Polynomial row = multiple(given, Rational.ONE);
    for (Map.Entry<List<Integer>, Polynomial> earlier : rows.entrySet()) {
      eliminate(row, earlier.getKey(), earlier.getValue());
    }
    for (Map.Entry<List<Integer>, Rational> term : row.terms.entrySet()) {
      if (mayPivot.test(term.getKey())) {
        Polynomial unit = multiple(row, Rational.ONE.over(term.getValue()));
        for (Polynomial other : rows.values()) {
          eliminate(other, term.getKey(), unit);
        }
        rows.put(term.getKey(), unit);
        return null;
      }
    }
    return row;
  }

  private static void eliminate(Polynomial row, List<Integer> term, Polynomial unit) {
    row.addProduct(Polynomial.of(row.terms.getOrDefault(term, Rational.ZERO).negate()), unit);
  }

  public static Polynomial multiple(Polynomial p, Rational factor) {
    return new Polynomial().addProduct(Polynomial.of(factor), p);
  }
}
