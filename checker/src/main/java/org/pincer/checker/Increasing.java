package org.pincer.checker;

import static org.pincer.checker.Interval.ALL;
import static org.pincer.checker.Interval.EMPTY;
import static org.pincer.checker.Interval.FROM_ZERO;
import static org.pincer.checker.Interval.INFINITY;
import static org.pincer.checker.Interval.ONE;
import static org.pincer.checker.Interval.UNIT;

import java.util.Locale;
import java.util.Optional;

/** The functions that rise continuously over one interval. Only sqrt and asin include its ends. */
public enum Increasing implements Operation {
  SQRT,
  EXP,
  LOG,
  EXPM1,
  LOG1P,
  ASIN,
  ATAN,
  SINH,
  TANH,
  ASINH,
  ATANH;

  private static final Interval FROM_MINUS_ONE = new Interval(-1, INFINITY);

  @Override
  public String symbol() {
    return name().toLowerCase(Locale.ROOT);
  }

  private Interval domain() {
    return switch (this) {
      case SQRT, LOG -> FROM_ZERO;
      case LOG1P -> FROM_MINUS_ONE;
      case ASIN, ATANH -> UNIT;
      default -> ALL;
    };
  }

  private Interval image() {
    return switch (this) {
      case SQRT, EXP -> FROM_ZERO;
      case EXPM1 -> FROM_MINUS_ONE;
      case ASIN, ATAN -> UNIT.times(Series.HALF_PI.value());
      case TANH -> UNIT;
      default -> ALL;
    };
  }

  /** Its value at a number of its domain. */
  private Interval at(double x) {
    Interval u = Interval.of(x);
    return switch (this) {
      case SQRT -> Rounding.sqrt(x);
      case EXP -> Series.exp(x);
      case LOG -> Series.log(x);
      case EXPM1 -> Series.expm1(x);
      case LOG1P -> Series.log1p(x);
      case ASIN -> ATAN.of(u.over(ONE.plus(SQRT.of(ONE.minus(u).times(ONE.plus(u)))))).times(2);
      case ATAN -> Series.atan(x);
      case SINH -> Series.expm1(x).minus(Series.expm1(-x)).times(0.5);
      case TANH -> {
        Interval e = EXPM1.of(u.abs().times(-2));
        yield e.over(e.plus(Interval.of(2))).times(-Math.signum(x));
      }
      case ASINH -> {
        // log(1 + |x| + (sqrt(1 + x^2) - 1)), in a form that neither cancels nor overflows.
        Interval inverse = ONE.over(x == 0 ? ONE : u.abs());
        Interval rest = u.abs().over(inverse.plus(SQRT.of(ONE.plus(inverse.power(2)))));
        yield LOG1P.of(u.abs().plus(rest)).times(Math.signum(x));
      }
      case ATANH -> Series.log1p(x).minus(Series.log1p(-x)).times(0.5);
    };
  }

  /** The ends of its image stand in at ends of x where it has no value. */
  public Interval of(Interval x) {
    Interval part = x.meet(domain());
    if (part.isEmpty() || part.isPoint()) {
      return isDefinedAt(part.lo) ? at(part.lo).meet(image()) : EMPTY;
    }
    Interval low = isDefinedAt(part.lo) ? at(part.lo) : ALL;
    Interval high = isDefinedAt(part.hi) ? at(part.hi) : ALL;
    return new Interval(low.lo, high.hi).meet(image());
  }

  private boolean isDefinedAt(double x) {
    return Double.isFinite(x) && isDefined(Interval.of(x), ALL);
  }

  @Override
  public Interval range(Interval a, Interval b) {
    return of(a);
  }

  @Override
  public boolean isDefined(Interval a, Interval b) {
    return switch (this) {
      case LOG, LOG1P -> a.lo > domain().lo;
      case ATANH -> UNIT.holdsInside(a);
      default -> domain().holds(a);
    };
  }

  @Override
  public Interval first(Interval values, Interval a, Interval b) {
    Interval y = values.meet(image());
    if (y.isEmpty()) {
      return EMPTY;
    }
    return switch (this) {
      case SQRT -> y.power(2);
      case EXP -> LOG.of(y);
      case LOG -> EXP.of(y);
      case EXPM1 -> LOG1P.of(y);
      case LOG1P -> EXPM1.of(y);
      case ASIN -> Periodic.SIN.range(y, y);
      case ATAN -> new Interval(tangent(y.lo).lo, tangent(y.hi).hi);
      case SINH -> ASINH.of(y);
      case TANH -> ATANH.of(y);
      case ASINH -> SINH.of(y);
      case ATANH -> TANH.of(y);
    };
  }

  /** The float nearest to pi/2 is below it. Beyond that float, no bound is given. */
  private static Interval tangent(double y) {
    return Math.abs(y) <= Series.HALF_PI.head() ? Periodic.TAN.range(Interval.of(y), ALL) : ALL;
  }

  @Override
  public Interval firstSlope(Interval a, Interval b) {
    Interval derivative =
        switch (this) {
          case SQRT -> Interval.of(0.5).over(of(a));
          case EXP, EXPM1 -> EXP.of(a);
          case LOG -> ONE.over(a);
          case LOG1P -> ONE.over(ONE.plus(a));
          case ASIN -> ONE.over(SQRT.of(ONE.minus(a.power(2))));
          case ATAN -> ONE.over(ONE.plus(a.power(2)));
          case SINH -> SQRT.of(ONE.plus(of(a).power(2)));
          case TANH -> ONE.minus(of(a).power(2));
          case ASINH -> ONE.over(SQRT.of(ONE.plus(a.power(2))));
          case ATANH -> ONE.over(ONE.minus(a.power(2)));
        };
    // There is none at a lone end of the domain, where any slope will do.
    return derivative.isEmpty() ? Interval.ZERO : derivative;
  }

  @Override
  public Optional<Rational> exact(Rational a, Rational b) {
    if (this != SQRT) {
      return Optional.empty();
    }
    Rational root = new Rational(a.numerator().abs().sqrt(), a.denominator().sqrt());
    return root.power(2).equals(a) ? Optional.of(root) : Optional.empty();
  }
}
