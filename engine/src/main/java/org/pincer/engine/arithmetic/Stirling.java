package org.pincer.engine.arithmetic;

import static org.pincer.engine.arithmetic.ReferenceElementary.log;

import java.math.BigInteger;

/**
 * Encloses log |gamma(x)| to about 130 bits after the point, which its zeros need.
 *
 * <pre>
 *   log gamma(y) ~ (y - 1/2) log y - y + log(2 pi) / 2 + sum B(2k) / (2k (2k - 1) y^(2k - 1))
 * </pre>
 *
 * For a positive y, the rest is less than the next term: 6.1.40 and 6.1.42 of Abramowitz and Stegun
 * (1964).
 */
final class Stirling {
  /** From here on, the last of the terms is below 2^-130. */
  private static final int LARGE = 32;

  private static final int TERMS = 17;

  private static final Ball HALF_LOG_TWO_PI = log(ReferenceElementary.pi().shifted(1)).shifted(-1);
  private static final Ball[] COEFFICIENTS = coefficients();

  private Stirling() {}

  /**
   * B(2k) = (-1)^(k-1) 2k T(k) / (4^k (4^k - 1)), with the tangent numbers T from Brent and
   * Zimmermann (2010), "Modern Computer Arithmetic", section 4.7.2.
   */
  private static Ball[] coefficients() {
    Ball[] t = new Ball[TERMS + 1];
    t[1] = Ball.ONE;
    for (int k = 2; k <= TERMS; k++) {
      t[k] = t[k - 1].times(k - 1);
    }
    for (int k = 2; k <= TERMS; k++) {
      for (int j = k; j <= TERMS; j++) {
        t[j] = t[j - 1].times(j - k).plus(t[j].times(j - k + 2));
      }
    }
    for (int k = 1; k <= TERMS; k++) {
      Ball size = t[k].over(Ball.ONE.shifted(2 * k).minus(Ball.ONE)).over(2 * k - 1);
      t[k] = (k % 2 == 1 ? size : size.negated()).shifted(-2 * k);
    }
    return t;
  }

  /** For a finite x that is no pole. */
  static Ball logGamma(double x) {
    Ball y = Ball.of(x);
    if (x >= LARGE) {
      return series(y);
    }
    if (x <= -LARGE) {
      // |gamma(x) gamma(1 - x)| = pi / |sin(pi x)| has the period 1. Both parts here are exact.
      double part = x - Math.floor(x);
      return logGamma(part).plus(logGamma(1 - part)).minus(series(Ball.ONE.minus(y)));
    }
    // gamma(x) = gamma(x + m) / (x (x + 1) ... (x + m - 1)), with a tiny x scaled up.
    int shift = Math.max(0, -Math.getExponent(x));
    Ball product = Ball.of(x, shift);
    y = y.plus(Ball.ONE);
    for (int k = 1; x + k < LARGE; k++) {
      product = product.times(y);
      y = y.plus(Ball.ONE);
    }
    Ball size = product.lo().signum() < 0 ? product.negated() : product;
    return series(y).minus(log(size, -shift));
  }

  private static Ball series(Ball y) {
    Ball inverse = Ball.ONE.over(y);
    Ball square = inverse.times(inverse);
    Ball sum = new Ball(BigInteger.ZERO, BigInteger.ZERO).widened(COEFFICIENTS[TERMS].magnitude());
    for (int k = TERMS - 1; k >= 1; k--) {
      sum = sum.times(square).plus(COEFFICIENTS[k]);
    }
    Ball main = y.minus(Ball.ONE.shifted(-1)).times(log(y)).minus(y);
    return main.plus(HALF_LOG_TWO_PI).plus(sum.times(inverse));
  }
}
