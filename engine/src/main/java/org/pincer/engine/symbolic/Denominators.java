package org.pincer.engine.symbolic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Op;

/**
 * Multiplies a sum of quotients of monomials by their common denominator. Where that is positive,
 * the product has the sign of the sum, and its terms are often simpler and shared with other rows.
 */
final class Denominators {
  /** Terms of a higher degree relax no better than the quotients did. */
  private static final int HIGHEST_DEGREE = 2;

  /** Keeps the recursion within any stack, and the exponents within an int. */
  private static final int MOST_STEPS = 12;

  private final Map<Integer, Integer> exponents = new TreeMap<>();
  private Coefficient factor = Coefficient.ONE;
  private int steps;

  private Denominators() {}

  /** The product, if there is a denominator, it is positive on the box, and the degree is low. */
  static @Nullable Expr cleared(Algebra algebra, Expr sum, double[] box) {
    List<Denominators> terms = new ArrayList<>();
    Map<Integer, Integer> common = new TreeMap<>();
    for (int k = 0; k <= sum.terms().length; k++) {
      Denominators term = new Denominators();
      term.factor = k < sum.terms().length ? sum.coefficient(k) : sum.constant;
      if (k < sum.terms().length && !term.read(sum.terms()[k], 1, box)) {
        return null;
      }
      term.exponents.forEach((i, n) -> common.merge(i, Math.max(0, -n), Math::max));
      terms.add(term);
    }
    common.values().removeIf(n -> n == 0);
    Algebra.Sum result = algebra.new Sum();
    for (Denominators term : terms) {
      common.forEach((i, n) -> term.exponents.merge(i, n, Integer::sum));
      Algebra.Product monomial = algebra.new Product();
      int degree = 0;
      for (Map.Entry<Integer, Integer> power : term.exponents.entrySet()) {
        monomial.times(algebra.get(power.getKey()), power.getValue());
        degree += power.getValue();
      }
      if (common.isEmpty() || (degree > HIGHEST_DEGREE && !term.factor.is(0))) {
        return null;
      }
      result.add(term.factor, monomial.build());
    }
    return result.build();
  }

  /** Multiplies the term by a base, or for the sign -1 divides it. */
  private boolean read(Expr base, int sign, double[] box) {
    if (++steps > MOST_STEPS) {
      return false;
    }
    if (base.kind == Expr.Kind.VARIABLE) {
      exponents.merge(base.index, sign, Integer::sum);
      return sign > 0 || box[2 * base.index] > 0;
    }
    if (base.kind == Expr.Kind.PRODUCT) {
      for (int k = 0; k < base.args.length; k++) {
        for (int times = 0; times < base.exponents[k]; times++) {
          if (!read(base.args[k], sign, box)) {
            return false;
          }
        }
      }
      return true;
    }
    if (base.isNumber() || (base.isScaledTerm() && base.constant.is(0))) {
      Coefficient c = base.isNumber() ? base.constant : base.coefficients[0];
      factor = c.isSharp() ? factor.times(sign > 0 ? c : c.inverse()) : factor;
      return c.isSharp() && (base.isNumber() || read(base.args[0], sign, box));
    }
    return base.kind == Expr.Kind.APPLY
        && base.op == Op.DIV
        && read(base.args[0], sign, box)
        && read(base.args[1], -sign, box);
  }
}
