package org.pincer.prover.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.pincer.checker.Polynomial;
import org.pincer.checker.Rational;

/**
 * Writes a convex or a concave quadratic as a sum of squares, by Lagrange's reduction:
 *
 * <pre>  a x^2 + x l = a (x + l/2a)^2 - l^2/4a,</pre>
 *
 * <p>where l is linear in the other variables. Tangents then bound it with no need to split.
 */
final class Squares {
  /** The fractions grow with each variable, and the work with the cube of their number. */
  private static final int MOST_VARIABLES = 24;

  private static final int MOST_BITS = 2500;

  private Squares() {}

  /**
   * The same polynomial with squares of new nodes, or null if it has no products of two variables
   * or is not semidefinite in them.
   */
  static @Nullable Polynomial completed(
      Polynomial p, int variables, ToIntFunction<Polynomial> node) {
    Polynomial quadratic = new Polynomial();
    Polynomial rest = new Polynomial();
    TreeSet<Integer> coupled = new TreeSet<>();
    for (List<Integer> term : p.terms.keySet()) {
      if (term.size() == 2 && term.get(1) < variables && term.get(0) < term.get(1)) {
        coupled.addAll(term);
      }
    }
    if (coupled.isEmpty() || coupled.size() > MOST_VARIABLES) {
      return null;
    }
    for (Map.Entry<List<Integer>, Rational> term : p.terms.entrySet()) {
      boolean belongs = term.getKey().size() <= 2 && coupled.containsAll(term.getKey());
      (belongs ? quadratic : rest).add(term.getKey(), term.getValue());
    }
    int sign = 0;
    List<Polynomial> bases = new ArrayList<>();
    List<Rational> weights = new ArrayList<>();
    for (int x : coupled) {
      Rational a = quadratic.terms.get(List.of(x, x));
      Polynomial base = Polynomial.of(Rational.ONE, x);
      for (Map.Entry<List<Integer>, Rational> term : quadratic.terms.entrySet()) {
        List<Integer> factors = term.getKey();
        if (!factors.isEmpty() && factors.get(0) == x && !factors.equals(List.of(x, x))) {
          if (a != null) {
            base.add(factors.subList(1, factors.size()), term.getValue().over(a.plus(a)));
          } else if (factors.size() == 2) {
            return null;
          }
        }
      }
      if (a != null) {
        if (a.signum() == -sign || a.bits() > MOST_BITS) {
          return null;
        }
        sign = a.signum();
        quadratic.addProduct(new Polynomial().addProduct(Polynomial.of(a.negate()), base), base);
        bases.add(base);
        weights.add(a);
      }
    }
    for (int i = 0; i < bases.size(); i++) {
      int base = node.applyAsInt(bases.get(i));
      rest.add(List.of(base, base), weights.get(i));
    }
    return rest.addProduct(Polynomial.of(Rational.ONE), quadratic);
  }
}
