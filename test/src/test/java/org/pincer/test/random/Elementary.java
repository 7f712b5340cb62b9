package org.pincer.test.random;

import static org.pincer.test.random.Real.ONE;
import static org.pincer.test.random.Real.TWO;
import static org.pincer.test.random.Real.ZERO;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;

/** The elementary functions with a margin of error, all built on exp, log, sqrt, sin and atan. */
enum Elementary {
  /** StrictMath, with a margin of thousands of floats. It settles nearly every question. */
  ROUGH("1e-12"),
  /** 45 digits, of which 35 are believed. */
  FINE("1e-35");

  private static final MathContext DIGITS = new MathContext(45);

  static final Real PI =
      Real.within(
          new BigDecimal("3.141592653589793238462643383279502884197169399"),
          new BigDecimal("3.141592653589793238462643383279502884197169400"),
          "pi");

  private final BigDecimal margin;

  Elementary(String margin) {
    this.margin = new BigDecimal(margin);
  }

  Real apply(Op function, Real x) {
    return switch (function) {
      case SQRT -> sqrt(x);
      case EXP -> exp(x);
      case LOG, LN -> log(x);
      case LOG2 -> log(x).over(log(TWO));
      case LOG10 -> log(x).over(log(TWO.power(3).plus(TWO)));
      case LOG1P -> log(ONE.plus(x));
      case EXPM1 -> exp(x).minus(ONE);
      case CBRT ->
          x.is(Rational.ZERO) ? ZERO : rising("cbrt", x, StrictMath::cbrt, Elementary::fineCbrt);
      case ERF -> erf(x);
      case ERFC -> ONE.minus(erf(x));
      case GAMMA -> gamma(x);
      case LGAMMA -> log(gamma(x).abs());
      case COT -> cos(x).over(sin(x));
      case SIN -> sin(x);
      case COS -> cos(x);
      case TAN -> sin(x).over(cos(x));
      case SIN2PI -> sin(x.times(TWO).times(PI));
      case COS2PI -> cos(x.times(TWO).times(PI));
      case ATAN -> atan(x);
      case ASIN -> asin(x);
      case ACOS -> x.is(Rational.ONE) ? ZERO : PI.over(TWO).minus(asin(x));
      case SINH -> exp(x).minus(exp(x.negate())).over(TWO);
      case COSH -> exp(x).plus(exp(x.negate())).over(TWO);
      case TANH -> ONE.minus(TWO.over(exp(x.times(TWO)).plus(ONE)));
      case ASINH -> log(x.plus(sqrt(x.power(2).plus(ONE))));
      case ACOSH -> log(x.plus(sqrt(x.minus(ONE)).times(sqrt(x.plus(ONE)))));
      case ATANH -> log(ONE.plus(x)).minus(log(ONE.minus(x))).over(TWO);
      default -> throw new IllegalArgumentException(function.name());
    };
  }

  /** For a positive base. */
  Real power(Real base, Real exponent) {
    Real doubled = exponent.times(TWO);
    return doubled.is(Rational.ONE) ? sqrt(base) : exp(exponent.times(log(base)));
  }

  private Real sqrt(Real x) {
    ZERO.atMost(x).require();
    if (x.isExact()) {
      Rational root = new Rational(x.exact().top().sqrt(), x.exact().bottom().sqrt());
      if (x.is(root.times(root))) {
        return Real.of(root);
      }
    }
    Real root = rising("sqrt", x, StrictMath::sqrt, BigDecimal::sqrt);
    return root.max(ZERO);
  }

  private Real exp(Real x) {
    keepBelow(x, 600);
    return x.is(Rational.ZERO) ? ONE : rising("exp", x, StrictMath::exp, BigDecimalMath::exp);
  }

  private Real log(Real x) {
    ZERO.below(x).require();
    return x.is(Rational.ONE) ? ZERO : rising("log", x, StrictMath::log, BigDecimalMath::log);
  }

  private Real atan(Real x) {
    return x.is(Rational.ZERO) ? ZERO : rising("atan", x, StrictMath::atan, Elementary::fineAtan);
  }

  /** Halves the angle first, since the library's series is slow far from 0. */
  private static BigDecimal fineAtan(BigDecimal x, MathContext digits) {
    BigDecimal small = x;
    for (int i = 0; i < 4; i++) {
      BigDecimal secant = small.pow(2).add(BigDecimal.ONE, digits).sqrt(digits);
      small = small.divide(secant.add(BigDecimal.ONE), digits);
    }
    return BigDecimalMath.atan(small, digits).multiply(BigDecimal.valueOf(16));
  }

  Real angle(Real y, Real x) {
    if (y.is(Rational.ZERO)) {
      return ONE.minus(x.sign().over(x.sign().abs())).times(PI.over(TWO));
    }
    return atan(y.over(sqrt(x.power(2).plus(y.power(2))).plus(x))).times(TWO);
  }

  private static BigDecimal fineCbrt(BigDecimal x, MathContext digits) {
    BigDecimal root = BigDecimal.valueOf(Math.cbrt(x.doubleValue()));
    for (int i = 0; i < 3 && x.signum() != 0; i++) {
      root =
          root.add(root).add(x.divide(root.pow(2), digits)).divide(BigDecimal.valueOf(3), digits);
    }
    return root;
  }

  private Real erf(Real x) {
    keepBelow(x, 5);
    DoubleUnaryOperator rough = t -> fineErf(BigDecimal.valueOf(t), DIGITS).doubleValue();
    return x.is(Rational.ZERO) ? ZERO : rising("erf", x, rough, Elementary::fineErf);
  }

  /** Its Taylor series, which up to 5 cancels 11 digits and needs 160 terms. */
  private static BigDecimal fineErf(BigDecimal x, MathContext digits) {
    MathContext more = new MathContext(digits.getPrecision() + 15);
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal power = x;
    for (int k = 0; k < 160; k++) {
      sum = sum.add(power.divide(BigDecimal.valueOf(2L * k + 1), more), more);
      power = power.multiply(x.pow(2)).divide(BigDecimal.valueOf(-k - 1L), more);
    }
    return sum.add(sum).divide(PI.low().sqrt(more), digits);
  }

  /** It rises from 2 on, and gamma(x) = gamma(x + 1) / x. */
  private Real gamma(Real x) {
    keepBelow(x, 30);
    if (x.low().doubleValue() < 2) {
      return gamma(x.plus(ONE)).over(x);
    }
    DoubleUnaryOperator rough =
        t -> BigDecimalMath.gamma(BigDecimal.valueOf(t), new MathContext(18)).doubleValue();
    return rising("gamma", x, rough, BigDecimalMath::gamma);
  }

  private Real asin(Real x) {
    return atan(x.over(ONE.plus(sqrt(ONE.minus(x.power(2)))))).times(TWO);
  }

  private Real cos(Real x) {
    return x.is(Rational.ZERO) ? ONE : sin(x.plus(PI.over(TWO)));
  }

  private Real sin(Real x) {
    if (x.is(Rational.ZERO)) {
      return ZERO;
    }
    keepBelow(x, 1_000_000);
    BigDecimal centre = x.low().add(x.high()).multiply(new BigDecimal("0.5"));
    BigDecimal value = at(centre, StrictMath::sin, BigDecimalMath::sin);
    // The slope is at most 1, which also bounds the effect of rounding the argument.
    BigDecimal error =
        x.high().subtract(centre).add(margin.multiply(centre.abs().add(BigDecimal.ONE)));
    return Real.within(
        value.subtract(error, Real.DOWN).max(BigDecimal.ONE.negate()),
        value.add(error, Real.UP).min(BigDecimal.ONE),
        "sin",
        x.recipe());
  }

  private Real rising(
      String name,
      Real x,
      DoubleUnaryOperator rough,
      BiFunction<BigDecimal, MathContext, BigDecimal> fine) {
    BigDecimal low = at(x.low(), rough, fine);
    BigDecimal high = x.isExact() ? low : at(x.high(), rough, fine);
    // Near 1, rounding the argument of log gives an error that is not relative.
    BigDecimal floor = name.equals("log") ? BigDecimal.ONE : BigDecimal.ZERO;
    return Real.within(
        low.subtract(margin.multiply(low.abs().add(floor)), Real.DOWN),
        high.add(margin.multiply(high.abs().add(floor)), Real.UP),
        name,
        x.recipe());
  }

  private BigDecimal at(
      BigDecimal x,
      DoubleUnaryOperator rough,
      BiFunction<BigDecimal, MathContext, BigDecimal> fine) {
    if (x.signum() != 0 && Math.abs(x.precision() - x.scale()) > 300) {
      throw NoValue.unsure();
    }
    return this == ROUGH
        ? BigDecimal.valueOf(rough.applyAsDouble(x.doubleValue()))
        : fine.apply(x.round(DIGITS), DIGITS);
  }

  private static void keepBelow(Real x, int size) {
    if (x.low().abs().max(x.high().abs()).compareTo(BigDecimal.valueOf(size)) > 0) {
      throw NoValue.unsure();
    }
  }
}
