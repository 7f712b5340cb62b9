package org.pincer.checker;

import static org.pincer.checker.Increasing.EXP;
import static org.pincer.checker.Increasing.LOG;
import static org.pincer.checker.Increasing.SQRT;
import static org.pincer.checker.Interval.ALL;
import static org.pincer.checker.Interval.EMPTY;
import static org.pincer.checker.Interval.FROM_ZERO;
import static org.pincer.checker.Interval.INFINITY;
import static org.pincer.checker.Interval.ONE;
import static org.pincer.checker.Interval.ZERO;

import java.util.Optional;

/** The four operations, powers, and the functions with kinks or steps. */
public enum Arithmetic implements Operation {
  ADD("+", 2),
  SUBTRACT("-", 2),
  MULTIPLY("*", 2),
  DIVIDE("/", 2),
  /** The exponent is a whole number from 2 up, which {@link Statement} checks. */
  POWER("^", 2),
  /** exp(b log a) where a is positive, and 0 where a is 0 and b is positive. */
  POW("pow", 2),
  MIN("min", 2),
  MAX("max", 2),
  NEGATE("neg", 1),
  ABS("abs", 1),
  FLOOR("floor", 1);

  private final String symbol;
  private final int arity;

  Arithmetic(String symbol, int arity) {
    this.symbol = symbol;
    this.arity = arity;
  }

  @Override
  public String symbol() {
    return symbol;
  }

  @Override
  public int arity() {
    return arity;
  }

  @Override
  public Interval range(Interval a, Interval b) {
    return switch (this) {
      case ADD -> a.plus(b);
      case SUBTRACT -> a.minus(b);
      case MULTIPLY -> a.times(b);
      case DIVIDE -> a.over(b);
      case POWER -> a.power((int) b.lo);
      case POW -> EXP.of(b.times(LOG.of(a))).hull(a.holds(0) && b.hi > 0 ? ZERO : EMPTY);
      case MIN -> new Interval(Math.min(a.lo, b.lo), Math.min(a.hi, b.hi));
      case MAX -> new Interval(Math.max(a.lo, b.lo), Math.max(a.hi, b.hi));
      case NEGATE -> a.negate();
      case ABS -> a.abs();
      case FLOOR -> new Interval(Math.floor(a.lo), Math.floor(a.hi));
    };
  }

  @Override
  public boolean isDefined(Interval a, Interval b) {
    return switch (this) {
      case DIVIDE -> !b.holds(0);
      case POW -> a.lo > 0 || (a.lo == 0 && b.lo > 0);
      default -> true;
    };
  }

  @Override
  public Interval first(Interval values, Interval a, Interval b) {
    return switch (this) {
      case ADD -> values.minus(b);
      case SUBTRACT -> values.plus(b);
      case MULTIPLY -> a.solving(b, values);
      case DIVIDE -> values.times(b);
      case POWER -> {
        int n = (int) b.lo;
        Interval mirrored = root(n % 2 == 0 ? values : values.negate(), n);
        yield a.meet(root(values, n)).hull(a.meet(mirrored.negate()));
      }
      case POW -> EXP.of(LOG.of(a).solving(b, LOG.of(values))).hull(ZERO.meet(values));
      case MIN -> new Interval(values.lo, b.lo > values.hi ? values.hi : INFINITY);
      case MAX -> new Interval(b.hi < values.lo ? values.lo : -INFINITY, values.hi);
      case NEGATE -> values.negate();
      case ABS -> a.meet(values).hull(a.meet(values.negate()));
      case FLOOR -> values.plus(new Interval(0, 1));
    };
  }

  /** The n-th roots of the numbers from 0 up. Square roots are exact where they can be. */
  private static Interval root(Interval x, int n) {
    if (n % 2 == 0) {
      return root(SQRT.of(x), n / 2);
    }
    return n == 1 ? x : EXP.of(LOG.of(x).over(Interval.of(n))).hull(ZERO.meet(x));
  }

  @Override
  public Interval second(Interval values, Interval a, Interval b) {
    return switch (this) {
      case ADD, MULTIPLY, MIN, MAX -> first(values, b, a);
      case SUBTRACT -> a.minus(values);
      case DIVIDE -> b.solving(values, a);
      case POW -> a.lo > 0 ? b.solving(LOG.of(a), LOG.of(values)) : b;
      default -> b;
    };
  }

  @Override
  public Interval firstSlope(Interval a, Interval b) {
    return switch (this) {
      case ADD, SUBTRACT -> ONE;
      case MULTIPLY -> b;
      case DIVIDE -> ONE.over(b);
      case POWER -> b.times(a.power((int) b.lo - 1));
      case POW -> a.hi > 0 ? b.times(range(a, b.minus(ONE))) : ALL;
      case MIN -> new Interval(a.hi < b.lo ? 1 : 0, a.lo > b.hi ? 0 : 1);
      case MAX -> MIN.firstSlope(b, a);
      case NEGATE -> ONE.negate();
      case ABS -> new Interval(a.lo >= 0 ? 1 : -1, a.lo < 0 && a.hi <= 0 ? -1 : 1);
      case FLOOR -> FROM_ZERO;
    };
  }

  @Override
  public Interval secondSlope(Interval a, Interval b) {
    return switch (this) {
      case ADD, MULTIPLY, MIN, MAX -> firstSlope(b, a);
      case SUBTRACT -> ONE.negate();
      case DIVIDE -> a.negate().over(b.power(2));
      case POW -> a.lo > 0 ? range(a, b).times(LOG.of(a)) : ALL;
      default -> ZERO;
    };
  }

  @Override
  public Optional<Rational> exact(Rational a, Rational b) {
    return switch (this) {
      case ADD -> Optional.of(a.plus(b));
      case SUBTRACT -> Optional.of(a.plus(b.negate()));
      case MULTIPLY -> Optional.of(a.times(b));
      case DIVIDE -> b.signum() == 0 ? Optional.empty() : Optional.of(a.over(b));
      case POWER -> power(a, b);
      case POW -> {
        Optional<Rational> base = b.isWhole() ? Optional.of(a) : SQRT.exact(a, a);
        Rational times = b.isWhole() ? b : b.plus(b);
        yield a.signum() > 0 && times.isWhole()
            ? base.flatMap(x -> power(x, times))
            : Optional.empty();
      }
      case MIN -> Optional.of(a.isBelow(b) ? a : b);
      case MAX -> Optional.of(a.isBelow(b) ? b : a);
      case NEGATE -> Optional.of(a.negate());
      case ABS -> Optional.of(a.signum() < 0 ? a.negate() : a);
      case FLOOR -> Optional.of(a.floor());
    };
  }

  private static Optional<Rational> power(Rational base, Rational whole) {
    double n = whole.numerator().abs().doubleValue();
    return n * base.bits() > Rational.MOST_BITS
        ? Optional.empty()
        : Optional.of((whole.signum() < 0 ? Rational.ONE.over(base) : base).power((int) n));
  }
}
