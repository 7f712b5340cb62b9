package org.pincer.engine.arithmetic;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The special functions to about 60 digits, by other formulas than the engine's where it can. */
final class SpecialOracle {
  private static final MathContext DIGITS = new MathContext(80);
  private static final BigDecimal TWO = BigDecimal.valueOf(2);
  private static final BigDecimal HALF = new BigDecimal("0.5");
  private static final BigDecimal PI = BigDecimalMath.pi(DIGITS);
  private static final BigDecimal ROOT_PI = PI.sqrt(DIGITS);

  /** From here on, the asymptotic series below are good to 60 digits. */
  private static final int LARGE = 100;

  private static final BigDecimal[] BERNOULLI = new BigDecimal[25];

  static {
    for (int k = 0; k < BERNOULLI.length; k++) {
      BERNOULLI[k] = BigDecimalMath.bernoulli(2 * k, DIGITS);
    }
  }

  private SpecialOracle() {}

  static BigDecimal value(Op op, BigDecimal x, BigDecimal b) {
    boolean tiny = Math.abs(x.doubleValue()) < 1e-25;
    return switch (op) {
      case LOG1P -> tiny ? x.subtract(x.pow(2).multiply(HALF)) : log(ONE.add(x));
      case EXPM1 -> tiny ? x.add(x.pow(2).multiply(HALF)) : exp(x).subtract(ONE);
      case CBRT ->
          x.signum() == 0
              ? x
              : exp(log(x.abs()).divide(BigDecimal.valueOf(3), DIGITS))
                  .multiply(BigDecimal.valueOf(x.signum()));
      case ERF -> erf(x);
      case ERFC -> x.doubleValue() > 3 ? erfc(x) : ONE.subtract(erf(x));
      case GAMMA -> gamma(x);
      case LGAMMA -> x.compareTo(ONE) == 0 || x.compareTo(TWO) == 0 ? ZERO : logGamma(x);
      case POLYGAMMA -> polygamma(b.intValueExact(), x);
      case BESSELJ -> bessel(b.intValueExact(), x);
      default -> throw new IllegalArgumentException(op.name());
    };
  }

  private static BigDecimal exp(BigDecimal x) {
    return Math.abs(x.doubleValue()) > 900
        ? ONE.scaleByPowerOfTen(400 * x.signum())
        : BigDecimalMath.exp(x.round(DIGITS), DIGITS);
  }

  private static BigDecimal log(BigDecimal x) {
    return BigDecimalMath.log(x.round(DIGITS), DIGITS);
  }

  private static boolean matters(BigDecimal term, BigDecimal sum) {
    return term.abs().compareTo(sum.abs().movePointLeft(70)) > 0;
  }

  /** 2 exp(-x^2) / sqrt(pi) times the sum of 2^k x^(2k + 1) / (2k + 1)!!. */
  private static BigDecimal erf(BigDecimal x) {
    if (Math.abs(x.doubleValue()) > 3) {
      return ONE.subtract(erfc(x.abs())).multiply(BigDecimal.valueOf(x.signum()));
    }
    BigDecimal square = x.pow(2, DIGITS);
    BigDecimal sum = ZERO;
    BigDecimal term = x;
    for (int k = 3; matters(term, sum); k += 2) {
      sum = sum.add(term, DIGITS);
      term = term.multiply(square).multiply(TWO).divide(BigDecimal.valueOf(k), DIGITS);
    }
    return sum.multiply(TWO).multiply(exp(square.negate())).divide(ROOT_PI, DIGITS);
  }

  /** Laplace's continued fraction, for x &gt; 3. */
  private static BigDecimal erfc(BigDecimal x) {
    if (x.doubleValue() > 30) {
      return ONE.movePointLeft(400);
    }
    BigDecimal fraction = x;
    for (int k = 600; k > 0; k--) {
      fraction = x.add(BigDecimal.valueOf(k).multiply(HALF).divide(fraction, DIGITS), DIGITS);
    }
    return exp(x.pow(2).negate()).divide(fraction.multiply(ROOT_PI), DIGITS);
  }

  private static BigDecimal gamma(BigDecimal x) {
    if (BigDecimalMath.isIntValue(x) && x.intValue() < 30) {
      return BigDecimalMath.factorial(x.intValue() - 1);
    }
    boolean negative =
        x.signum() < 0 && x.setScale(0, RoundingMode.FLOOR).toBigInteger().testBit(0);
    return exp(logGamma(x)).multiply(BigDecimal.valueOf(negative ? -1 : 1));
  }

  /** pi times the distance from the nearest whole number. */
  private static BigDecimal phase(BigDecimal x) {
    return x.subtract(x.setScale(0, RoundingMode.HALF_EVEN)).multiply(PI, DIGITS);
  }

  private static BigDecimal sin(BigDecimal x) {
    return Math.abs(x.doubleValue()) < 1e-40 ? x : BigDecimalMath.sin(x, DIGITS);
  }

  private static BigDecimal logGamma(BigDecimal x) {
    if (x.signum() < 0) {
      return log(PI.divide(sin(phase(x)).abs(), DIGITS)).subtract(logGamma(ONE.subtract(x)));
    }
    BigDecimal product = ONE;
    BigDecimal y = x.round(DIGITS);
    for (; y.doubleValue() < LARGE; y = y.add(ONE, DIGITS)) {
      product = product.multiply(y, DIGITS);
    }
    BigDecimal sum = y.subtract(HALF).multiply(log(y)).subtract(y);
    for (int k = 1; k < BERNOULLI.length; k++) {
      BigDecimal divisor =
          y.pow(2 * k - 1, DIGITS).multiply(BigDecimal.valueOf(2L * k * (2 * k - 1)));
      sum = sum.add(BERNOULLI[k].divide(divisor, DIGITS), DIGITS);
    }
    return sum.add(log(TWO.sqrt(DIGITS).multiply(ROOT_PI).divide(product, DIGITS)), DIGITS);
  }

  private static BigDecimal polygamma(int n, BigDecimal x) {
    BigDecimal sign = BigDecimal.valueOf(n % 2 == 0 ? 1 : -1);
    if (x.signum() < 0) {
      BigDecimal cot = BigDecimalMath.cos(phase(x), DIGITS).divide(sin(phase(x)), DIGITS);
      return polygamma(n, ONE.subtract(x))
          .multiply(sign)
          .subtract(PI.pow(n + 1).multiply(derivedPower(n, 1, cot)), DIGITS);
    }
    BigDecimal factorial = BigDecimalMath.factorial(n);
    BigDecimal sum = ZERO;
    BigDecimal y = x.round(DIGITS);
    for (; y.doubleValue() < LARGE; y = y.add(ONE, DIGITS)) {
      sum = sum.add(factorial.multiply(y.pow(-n - 1, DIGITS)), DIGITS);
    }
    sum = sum.add(factorial.multiply(HALF).multiply(y.pow(-n - 1, DIGITS)), DIGITS);
    for (int k = n == 0 ? 1 : 0; k < BERNOULLI.length; k++) {
      BigDecimal top = BERNOULLI[k].multiply(BigDecimalMath.factorial(2 * k + n - 1));
      BigDecimal bottom = BigDecimalMath.factorial(2 * k).multiply(y.pow(2 * k + n, DIGITS));
      sum = sum.add(top.divide(bottom, DIGITS), DIGITS);
    }
    return n == 0 ? log(y).subtract(sum) : sum.multiply(sign).negate();
  }

  /** Derivative n of cot^p, from (cot^p)' = -p (cot^(p - 1) + cot^(p + 1)). */
  private static BigDecimal derivedPower(int n, int p, BigDecimal cot) {
    if (n == 0 || p == 0) {
      return n == 0 ? cot.pow(p, DIGITS) : ZERO;
    }
    return derivedPower(n - 1, p - 1, cot)
        .add(derivedPower(n - 1, p + 1, cot), DIGITS)
        .multiply(BigDecimal.valueOf(-p));
  }

  /** The power series, with as many digits as it cancels; far out, Hankel's at order n itself. */
  private static BigDecimal bessel(int n, BigDecimal x) {
    if (n < 0 || x.signum() < 0) {
      boolean negated = n % 2 != 0 && (n < 0) != (x.signum() < 0);
      return bessel(Math.abs(n), x.abs()).multiply(BigDecimal.valueOf(negated ? -1 : 1));
    }
    double size = x.doubleValue();
    if (size > 200 && size > n * (n / 20.0)) {
      return hankel(n, x);
    }
    // Near 0 the second term decides on which side of a float the value lies.
    MathContext digits = new MathContext(size < 1e-20 ? 1500 : 90 + (int) (size / 2));
    BigDecimal ratio = x.multiply(HALF).pow(2).negate();
    BigDecimal term = x.multiply(HALF).pow(n, digits).divide(BigDecimalMath.factorial(n), digits);
    BigDecimal sum = ZERO;
    for (long k = 1; k <= 2 + size || matters(term, sum); k++) {
      sum = sum.add(term, digits);
      term = term.multiply(ratio).divide(BigDecimal.valueOf(k * (n + k)), digits);
    }
    return sum;
  }

  private static BigDecimal hankel(int n, BigDecimal x) {
    MathContext all = new MathContext(420);
    BigDecimal turn = BigDecimalMath.pi(all).multiply(TWO);
    BigDecimal w =
        x.subtract(turn.multiply(BigDecimal.valueOf(2L * n + 1)).divide(BigDecimal.valueOf(8)));
    w = w.subtract(turn.multiply(w.divide(turn, 0, RoundingMode.HALF_EVEN)), DIGITS);
    BigDecimal[] waves = {BigDecimalMath.cos(w, DIGITS), sin(w).negate()};
    BigDecimal sum = ZERO;
    BigDecimal term = ONE;
    for (int k = 0; matters(term, ONE); k++) {
      sum =
          sum.add(
              term.multiply(waves[k % 2]).multiply(BigDecimal.valueOf(k % 4 < 2 ? 1 : -1)), DIGITS);
      long top = 4L * n * n - (2L * k + 1) * (2L * k + 1);
      term =
          term.multiply(BigDecimal.valueOf(top))
              .divide(x.multiply(BigDecimal.valueOf(8L * k + 8)), DIGITS);
    }
    return sum.multiply(TWO.divide(PI.multiply(x), DIGITS).sqrt(DIGITS), DIGITS);
  }
}
