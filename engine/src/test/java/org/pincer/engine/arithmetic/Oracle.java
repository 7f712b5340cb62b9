package org.pincer.engine.arithmetic;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static org.pincer.engine.arithmetic.Samples.interval;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * The true values of the primitives, from BigDecimal and big-math alone. Only the floats on either
 * side of a value matter, so one beyond their reach is replaced by another between the same two.
 */
public final class Oracle {
  private static final MathContext DIGITS = new MathContext(60);
  private static final BigDecimal TWO = BigDecimal.valueOf(2);
  private static final BigDecimal TINY = new BigDecimal("1e-10");
  private static final BigDecimal HUGE = new BigDecimal("1e400");
  private static final BigDecimal PAST_OVERFLOW = BigDecimal.valueOf(800);

  /** Long enough to reduce the largest float. */
  private static final BigDecimal PI = BigDecimalMath.pi(new MathContext(420));

  private Oracle() {}

  /** The tightest floats around op(a, b), or null where it has no single value. */
  public static @Nullable Interval value(Op op, double a, double b) {
    BigDecimal x = new BigDecimal(a);
    BigDecimal y = new BigDecimal(b);
    if (!isDefined(op, a, b)) {
      return null;
    }
    return switch (op) {
      case ADD -> bracket(x.add(y));
      case SUB -> bracket(x.subtract(y));
      case MUL -> bracket(x.multiply(y));
      case DIV, QUOTIENT -> quotient(x, y);
      case POWI -> wholePower(a, b);
      case POW, POW_EVEN -> power(Math.abs(a), b);
      case POW_ODD -> signed(a < 0, power(Math.abs(a), b));
      case MIN -> bracket(x.min(y));
      case MAX -> bracket(x.max(y));
      case NEG -> bracket(x.negate());
      case SQR -> bracket(x.multiply(x));
      case SQRT -> snapped(sqrt(x));
      case ABS -> bracket(x.abs());
      case SGN -> interval(x.signum(), x.signum());
      case FLOOR -> bracket(x.setScale(0, RoundingMode.FLOOR));
      case CEIL -> bracket(x.setScale(0, RoundingMode.CEILING));
      case SIN2PI -> inTurns(Op.SIN, x);
      case COS2PI -> inTurns(Op.COS, x);
      case TAN2PI -> inTurns(Op.TAN, x);
      case LESS -> truth(a < b);
      case LESS_EQUAL -> truth(a <= b);
      case EQUAL -> truth(a == b);
      case NOT -> truth(a == 0);
      case AND -> truth(a == 1 && b == 1);
      case OR -> truth(a == 1 || b == 1);
      case XOR -> truth(a != b);
      case IMPLIES -> truth(a <= b);
      case ATAN2 -> bracket(angle(x, y));
      case CBRT -> snapped(SpecialOracle.value(op, x, y));
      default -> bracket(op.hasClass() ? SpecialOracle.value(op, x, y) : elementary(op, x));
    };
  }

  /** op(a, b) to about 60 digits, or null where it has no value. Not for truth values. */
  public static @Nullable BigDecimal digits(Op op, BigDecimal a, BigDecimal b) {
    // Domains end at -1, 0 or 1, so only the side of those on which a lies matters.
    double likeA = a.signum() * (1 + 0.5 * a.abs().compareTo(ONE));
    boolean pole = a.signum() <= 0 && a.stripTrailingZeros().scale() <= 0;
    if (hasPoles(op) ? pole : !isDefined(op, likeA, b.signum())) {
      return null;
    }
    return switch (op) {
      case ADD -> a.add(b);
      case SUB -> a.subtract(b);
      case MUL -> a.multiply(b);
      case DIV, QUOTIENT -> a.divide(b, DIGITS);
      case POWI -> a.pow(b.intValueExact(), DIGITS);
      case POW, POW_EVEN, POW_ODD -> {
        BigDecimal size = a.signum() == 0 ? ZERO : exp(log(a.abs()).multiply(b));
        yield op == Op.POW_ODD && a.signum() < 0 ? size.negate() : size;
      }
      case MIN -> a.min(b);
      case MAX -> a.max(b);
      case NEG -> a.negate();
      case SQR -> a.multiply(a);
      case SQRT -> sqrt(a);
      case ABS -> a.abs();
      case SGN -> BigDecimal.valueOf(a.signum());
      case FLOOR -> a.setScale(0, RoundingMode.FLOOR);
      case CEIL -> a.setScale(0, RoundingMode.CEILING);
      case SIN2PI -> elementary(Op.SIN, a.multiply(TWO).multiply(PI, DIGITS));
      case COS2PI -> elementary(Op.COS, a.multiply(TWO).multiply(PI, DIGITS));
      case TAN2PI -> elementary(Op.TAN, a.multiply(TWO).multiply(PI, DIGITS));
      case ATAN2 -> angle(a, b);
      default -> op.hasClass() ? SpecialOracle.value(op, a, b) : elementary(op, a);
    };
  }

  /** More than the error of digits, or of a few in a row. */
  public static BigDecimal error(Op op, BigDecimal value) {
    return switch (op) {
      case ADD, SUB, MUL, MIN, MAX, NEG, SQR, ABS, SGN, FLOOR, CEIL -> ZERO;
      case DIV, QUOTIENT, POWI, POW, POW_EVEN, POW_ODD, SQRT, EXP ->
          value.abs().round(MathContext.DECIMAL32).movePointLeft(45);
      default -> value.abs().add(ONE).round(MathContext.DECIMAL32).movePointLeft(45);
    };
  }

  public static boolean isDefined(Op op, double a, double b) {
    return switch (op) {
      case DIV, QUOTIENT -> b != 0;
      case POWI -> a != 0 || b >= 0;
      case POW -> a > 0 || (a == 0 && b > 0);
      case POW_EVEN, POW_ODD -> a != 0 || b > 0;
      case SQRT -> a >= 0;
      case LOG -> a > 0;
      case ASIN, ACOS -> Math.abs(a) <= 1;
      case ACOSH -> a >= 1;
      case ATANH -> Math.abs(a) < 1;
      case TAN2PI -> Math.abs(a % 0.5) != 0.25;
      case NOT -> a == 0 || a == 1;
      case AND, OR, XOR, IMPLIES -> (a == 0 || a == 1) && (b == 0 || b == 1);
      case LOG1P -> a > -1;
      case ATAN2 -> a != 0 || b != 0;
      default -> !hasPoles(op) || a > 0 || a != Math.rint(a);
    };
  }

  private static boolean hasPoles(Op op) {
    return op == Op.GAMMA || op == Op.LGAMMA || op == Op.POLYGAMMA;
  }

  private static BigDecimal angle(BigDecimal y, BigDecimal x) {
    BigDecimal halfTurn = y.signum() < 0 ? PI.negate() : PI;
    if (x.signum() == 0) {
      return halfTurn.divide(TWO);
    }
    // A quotient that is a float must stay exact.
    BigDecimal principal = elementary(Op.ATAN, y.divide(x, new MathContext(800)));
    return x.signum() > 0 ? principal : principal.add(halfTurn);
  }

  /** The tightest floats around the first pole of tan above x. */
  static Interval poleAfter(double x) {
    BigDecimal half = PI.divide(TWO);
    BigDecimal k = new BigDecimal(x).subtract(half).divide(PI, 0, RoundingMode.CEILING);
    return bracket(k.multiply(PI).add(half));
  }

  /** The tightest floats around a number. */
  static Interval bracket(BigDecimal x) {
    double near = x.round(MathContext.DECIMAL128).doubleValue();
    near = Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, near));
    int side = x.compareTo(new BigDecimal(near));
    return interval(side < 0 ? Math.nextDown(near) : near, side > 0 ? Math.nextUp(near) : near);
  }

  /** For approximations whose true value may be a float, such as 4^0.5 or tan(pi/4). */
  private static Interval snapped(BigDecimal x) {
    BigDecimal slack = x.abs().movePointLeft(52);
    Interval below = bracket(x.subtract(slack));
    Interval above = bracket(x.add(slack));
    return below.hi == above.lo ? interval(below.hi, below.hi) : bracket(x);
  }

  private static Interval truth(boolean holds) {
    return bracket(holds ? ONE : ZERO);
  }

  private static Interval signed(boolean negative, Interval size) {
    return negative ? interval(-size.hi, -size.lo) : size;
  }

  private static Interval quotient(BigDecimal x, BigDecimal y) {
    return snapped(x.divide(y, DIGITS));
  }

  private static Interval wholePower(double a, double n) {
    if (Math.abs(n) > 9) {
      return signed(a < 0 && n % 2 != 0, power(Math.abs(a), n));
    }
    BigDecimal power = new BigDecimal(a).pow((int) Math.abs(n));
    return n < 0 ? quotient(ONE, power) : bracket(power);
  }

  private static Interval power(double a, double b) {
    if (a == 0) {
      return bracket(ZERO);
    }
    BigDecimal exponent = log(new BigDecimal(a)).multiply(new BigDecimal(b), DIGITS);
    BigDecimal power = elementary(Op.EXP, exponent);
    return exponent.abs().compareTo(TINY) < 0 ? bracket(power) : snapped(power);
  }

  private static Interval inTurns(Op f, BigDecimal turns) {
    BigDecimal rest = turns.subtract(turns.setScale(0, RoundingMode.HALF_EVEN));
    double size = rest.abs().doubleValue();
    if (size == (f == Op.COS ? 0.25 : 0.5)) {
      return bracket(ZERO);
    }
    BigDecimal value = elementary(f, rest.multiply(TWO).multiply(PI, DIGITS));
    return size < 0.01 ? bracket(value) : snapped(value);
  }

  private static BigDecimal elementary(Op f, BigDecimal x) {
    if (x.abs().compareTo(TINY) < 0 && f != Op.LOG && f != Op.ACOS) {
      return nearZero(f, x);
    }
    BigDecimal sign = BigDecimal.valueOf(x.signum());
    BigDecimal square = x.multiply(x);
    return switch (f) {
      case EXP -> exp(x);
      case LOG -> log(x);
      case SIN -> BigDecimalMath.sin(reduced(x), DIGITS);
      case COS -> BigDecimalMath.cos(reduced(x), DIGITS);
      case TAN -> elementary(Op.SIN, x).divide(elementary(Op.COS, x), DIGITS);
      case ASIN -> BigDecimalMath.asin(x.round(DIGITS), DIGITS);
      case ACOS -> x.compareTo(ONE) == 0 ? ZERO : PI.divide(TWO).subtract(elementary(Op.ASIN, x));
      case ATAN ->
          square.compareTo(ONE) > 0
              ? PI.divide(TWO).multiply(sign).subtract(elementary(f, ONE.divide(x, DIGITS)))
              : BigDecimalMath.atan(x.round(DIGITS), DIGITS);
      case SINH -> exp(x).subtract(exp(x.negate())).divide(TWO);
      case COSH -> exp(x).add(exp(x.negate())).divide(TWO);
      case TANH ->
          ONE.subtract(TWO.divide(exp(x.abs().multiply(TWO)).add(ONE), DIGITS)).multiply(sign);
      case ASINH -> log(x.abs().add(sqrt(square.add(ONE)))).multiply(sign);
      case ACOSH -> log(x.add(sqrt(square.subtract(ONE))));
      case ATANH -> log(ONE.add(x).divide(ONE.subtract(x), DIGITS)).divide(TWO);
      default -> throw new IllegalArgumentException(f.name());
    };
  }

  /** The leading Taylor terms, summed exactly: 60 digits cannot tell sin(1e-300) from 1e-300. */
  private static BigDecimal nearZero(Op f, BigDecimal x) {
    BigDecimal halfSquare = x.multiply(x, DIGITS).divide(TWO);
    BigDecimal sixthCube = halfSquare.multiply(x).divide(BigDecimal.valueOf(3), DIGITS);
    return switch (f) {
      case EXP -> ONE.add(x).add(halfSquare);
      case COS -> ONE.subtract(halfSquare);
      case COSH -> ONE.add(halfSquare);
      case SIN, ASINH -> x.subtract(sixthCube);
      case ASIN, SINH -> x.add(sixthCube);
      case TAN, ATANH -> x.add(sixthCube.multiply(TWO));
      case ATAN, TANH -> x.subtract(sixthCube.multiply(TWO));
      default -> throw new IllegalArgumentException(f.name());
    };
  }

  private static BigDecimal exp(BigDecimal x) {
    if (x.abs().compareTo(PAST_OVERFLOW) > 0) {
      return x.signum() > 0 ? HUGE : ONE.divide(HUGE);
    }
    return BigDecimalMath.exp(x.round(DIGITS), DIGITS);
  }

  private static BigDecimal sqrt(BigDecimal x) {
    // Scaled to about 1, where big-math has a good first guess.
    int half = (x.precision() - x.scale()) / 2;
    BigDecimal scaled = x.round(DIGITS).scaleByPowerOfTen(-2 * half);
    return BigDecimalMath.sqrt(scaled, DIGITS).scaleByPowerOfTen(half);
  }

  private static BigDecimal log(BigDecimal x) {
    return BigDecimalMath.log(x.round(DIGITS), DIGITS);
  }

  private static BigDecimal reduced(BigDecimal x) {
    BigDecimal period = PI.multiply(TWO);
    return x.subtract(period.multiply(x.divide(period, 0, RoundingMode.HALF_EVEN)), DIGITS);
  }
}
