package org.pincer.engine.symbolic;

import static org.pincer.engine.arithmetic.Rounding.addDown;
import static org.pincer.engine.arithmetic.Rounding.mulDown;

import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Op;

/**
 * The logarithm of a product of powers of positive bases, which has only functions of one base:
 *
 * <pre>  log(the product of b(i)^p(i)) = the sum of p(i) log b(i)</pre>
 *
 * <p>Tangents on these follow a convex or concave product closely. See Maranas and Floudas (1997),
 * "Global optimization in generalized geometric programming".
 */
final class Logarithms {
  /** Keeps the recursion within any stack, and short where terms are shared. */
  private static final int MOST_STEPS = 400;

  private final Algebra algebra;
  private final double[] box;
  private final Algebra.Sum sum;
  private int steps;

  private Logarithms(Algebra algebra, double[] box) {
    this.algebra = algebra;
    this.box = box;
    sum = algebra.new Sum();
  }

  /** The right side, or null unless each base is positive all over the box. */
  static @Nullable Expr expanded(Algebra algebra, Expr product, double[] box) {
    Logarithms logarithms = new Logarithms(algebra, box);
    return logarithms.add(Coefficient.ONE, product) ? logarithms.sum.build() : null;
  }

  /** For log(a / b) with b positive on the box, log a - log b. Any other term stays. */
  static Expr ofQuotient(Algebra algebra, Expr term, double[] box) {
    Expr quotient = term.op == Op.LOG ? term.args[0] : term;
    Logarithms apart = new Logarithms(algebra, box);
    if (term.op != Op.LOG || quotient.op != Op.DIV || !apart.isPositive(quotient.args[1])) {
      return term;
    }
    apart.sum.add(Coefficient.ONE, algebra.apply(Op.LOG, quotient.args[0]));
    return apart.sum.add(Coefficient.MINUS_ONE, algebra.apply(Op.LOG, quotient.args[1])).build();
  }

  private boolean add(Coefficient power, Expr base) {
    if (++steps > MOST_STEPS) {
      return false;
    }
    Expr[] args = base.args;
    if (base.kind == Expr.Kind.PRODUCT) {
      boolean positive = true;
      for (int k = 0; k < args.length && positive; k++) {
        positive = add(power.times(Coefficient.of(base.exponents[k])), args[k]);
      }
      return positive;
    }
    if (base.isScaledTerm() && base.constant.is(0)) {
      return add(power, algebra.number(base.coefficients[0])) && add(power, args[0]);
    }
    if (base.kind != Expr.Kind.APPLY) {
      if (!base.isNumber() || !base.constant.is(1)) {
        sum.add(power, algebra.apply(Op.LOG, base));
      }
      return isPositive(base);
    }
    return switch (base.op) {
      case DIV, QUOTIENT -> add(power, args[0]) && add(power.negated(), args[1]);
      case SQRT -> add(power.times(Coefficient.of(0.5)), args[0]);
      case EXP -> {
        sum.add(power, args[0]);
        yield true;
      }
      case POW, POW_EVEN, POW_ODD -> addPower(power, args[0], args[1]);
      default -> false;
    };
  }

  private boolean addPower(Coefficient power, Expr base, Expr exponent) {
    if (exponent.isNumber()) {
      return add(power.times(exponent.constant), base);
    }
    Expr logarithm = algebra.apply(Op.LOG, base);
    sum.add(power, algebra.new Product().times(exponent, 1).times(logarithm, 1).build());
    return isPositive(base);
  }

  private boolean isPositive(Expr affine) {
    if (!affine.isAffine()) {
      return false;
    }
    double least = affine.constant.lo;
    Expr[] terms = affine.terms();
    for (int k = 0; k < terms.length; k++) {
      Coefficient c = affine.coefficient(k);
      double lo = box[2 * terms[k].index];
      double hi = box[2 * terms[k].index + 1];
      double low = Math.min(mulDown(c.lo, lo), mulDown(c.lo, hi));
      least = addDown(least, Math.min(low, Math.min(mulDown(c.hi, lo), mulDown(c.hi, hi))));
    }
    return least > 0;
  }
}
