package org.pincer.engine.arithmetic;

import java.math.BigInteger;

/**
 * Encloses J(n, x) for a whole n &gt;= 0 and a float x &gt; 0. The numbers are those of formulas in
 * Abramowitz and Stegun (1964).
 */
final class BesselSeries {
  /** From here on, the least term of Hankel's series for orders 0 and 1 is below 2^-GOOD_BITS. */
  private static final double LARGE = 50;

  /** Twice the bits of a float and some more, so that a value next to a zero is still tight. */
  private static final int GOOD_BITS = 136;

  private BesselSeries() {}

  static void enclose(int n, double x, Interval out) {
    if (x < LARGE) {
      powerSeries(n, x, out);
      return;
    }
    // Values are scaled by 2^half, about sqrt(x), since they fall by that factor.
    int half = Math.getExponent(x) / 2;
    int reached = (int) Math.min(n, x - 1);
    Ball value = upward(reached, x, half);
    if (reached == n) {
      value.enclose(-half, out);
    } else {
      downward(value, -half, reached, n, x, out);
    }
  }

  /** (x/2)^n / n! times the sum of (-x^2/4)^k / (k! (n + 1) ... (n + k)), from 9.1.10. */
  private static void powerSeries(int n, double x, Interval out) {
    Ball ratio = Ball.of(x, -1).times(Ball.of(-x, -1));
    Ball term = Ball.ONE;
    Ball sum = Ball.ONE;
    // The terms alternate, and one below 1 is past their peak, so the rest is less than it.
    for (int k = 1; !term.isBelow(-GOOD_BITS); k++) {
      term = term.times(ratio).over(k * (n + k));
      sum = sum.plus(term);
    }
    int exponent = Math.getExponent(x);
    Ball digits = Ball.of(x, -exponent);
    Ball factor = Ball.ONE;
    int shift = 0;
    for (int k = 1; k <= n; k++) {
      factor = factor.times(digits).over(k);
      shift += exponent - 1 + factor.exponent();
      factor = factor.shifted(-factor.exponent());
    }
    sum.widened(term.magnitude()).times(factor).enclose(shift, out);
  }

  /**
   * 2^half J(n, x) for n = 0 or 1, as sqrt(2 / (pi x)) (P cos w - Q sin w) with w = x - (2n + 1)
   * pi/4. The rest of each of P and Q is less than its next term (9.2.5, 9.2.9 and 9.2.10).
   */
  private static Ball hankel(int n, double x, int half, Ball sin, Ball cos) {
    Ball inverse = Ball.ONE.over(Ball.of(x));
    Ball[] sums = {Ball.of(0), Ball.of(0)};
    Ball term = Ball.ONE;
    int k = 0;
    while (k < 2 || !term.isBelow(-GOOD_BITS)) {
      sums[k % 2] = sums[k % 2].plus(k % 4 < 2 ? term : term.negated());
      k++;
      term = term.times(inverse).times(4 * n * n - (2 * k - 1) * (2 * k - 1)).over(8 * k);
    }
    // The terms shrink until k is 2x, so this one bounds the next one too.
    Ball p = sums[0].widened(term.magnitude());
    Ball q = sums[1].widened(term.magnitude());
    Ball plus = sin.plus(cos);
    Ball minus = sin.minus(cos);
    Ball wave = n == 0 ? p.times(plus).minus(q.times(minus)) : p.times(minus).plus(q.times(plus));
    return wave.over(ReferenceElementary.pi().times(Ball.of(x, -2 * half)).sqrt());
  }

  /**
   * 2^half J(n, x) for n &lt;= x - 1, by J(k + 1) = 2k/x J(k) - J(k - 1). Intervals would widen at
   * each step, so this runs on points. An error at one step reaches a later one times at most (pi x
   * / 2) M^2, where M^2 = J^2 + Y^2 at order n. By the bound in {@link Bessel} that is at most x /
   * sqrt(x^2 - n^2), which is less than n + 1.
   */
  private static Ball upward(int n, double x, int half) {
    Ball sin = ReferenceElementary.sine(x, 0);
    Ball cos = ReferenceElementary.sine(x, 1);
    if (n < 2) {
      return hankel(n, x, half, sin, cos);
    }
    Ball before = hankel(0, x, half, sin, cos);
    Ball current = hankel(1, x, half, sin, cos);
    BigInteger errors = before.width().add(current.width());
    before = before.lowerEnd();
    current = current.lowerEnd();
    Ball inverse = Ball.ONE.over(Ball.of(x));
    for (int k = 1; k < n; k++) {
      Ball next = current.times(inverse).times(2 * k).minus(before);
      errors = errors.add(next.width());
      before = current;
      current = next.lowerEnd();
    }
    return current.widened(errors.multiply(BigInteger.valueOf(n + 1L)));
  }

  /**
   * From J(m, x) = value 2^scale, with m &gt; x - 2, by the ratios r(k) = J(k) / J(k - 1) = 1 /
   * (2k/x - r(k + 1)) of 9.1.73. They lie between 0 and 1 for k &gt;= x, and a wide start is soon
   * forgotten: within some multiple of x^(1/3) steps.
   */
  private static void downward(Ball value, int scale, int m, int n, double x, Interval out) {
    Ball inverse = Ball.ONE.over(Ball.of(x));
    Ball ratio = new Ball(BigInteger.ZERO, Ball.ONE.hi());
    Ball product = value;
    int shift = scale;
    for (int k = n + 16 * (int) (Math.cbrt(x) + 1); k > m; k--) {
      ratio = Ball.ONE.over(inverse.times(2 * k).minus(ratio));
      if (k <= n) {
        product = product.times(ratio);
        shift += product.exponent();
        product = product.shifted(-product.exponent());
      }
    }
    product.enclose(shift, out);
  }
}
