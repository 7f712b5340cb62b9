package org.pincer.engine.arithmetic;

import static org.pincer.engine.arithmetic.Rational.ONE;
import static org.pincer.engine.arithmetic.Rational.ZERO;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The primitives on fractions, which decide what rounding cannot: that 0.1 + 0.2 is 0.3, or that
 * sqrt(4) is whole. A unary op ignores b. Any method may throw {@link Rational.TooLong}.
 */
public final class Exact {
  private Exact() {}

  /** The value of a constant of a ConstraintSink, or null if it is not known to be a fraction. */
  public static @Nullable Rational constant(double lo, double hi, @Nullable Object identity) {
    if (lo == hi) {
      return Double.isFinite(lo) ? Rational.of(lo) : null;
    }
    return identity instanceof BigDecimal decimal ? Rational.of(decimal) : null;
  }

  /** Whether op has exactly one value. */
  public static boolean isDefined(Op op, Rational a, Rational b) {
    return switch (op) {
      case DIV, QUOTIENT -> b.signum() != 0;
      case POWI -> a.signum() != 0 || b.signum() >= 0;
      case POW -> a.signum() > 0 || (a.signum() == 0 && b.signum() > 0);
      case POW_EVEN, POW_ODD -> a.signum() != 0 || b.signum() > 0;
      case SQRT -> a.signum() >= 0;
      case LOG -> a.signum() > 0;
      case ASIN, ACOS -> a.abs().compareTo(ONE) <= 0;
      case ATANH -> a.abs().compareTo(ONE) < 0;
      case ACOSH -> a.compareTo(ONE) >= 0;
      case TAN2PI -> !a.denominator.equals(BigInteger.valueOf(4));
      case NOT -> isTruthValue(a);
      case AND, OR, XOR, IMPLIES -> isTruthValue(a) && isTruthValue(b);
      case ATAN2 -> a.signum() != 0 || b.signum() != 0;
      // The poles of TAN are irrational.
      default -> !op.hasClass() || UnaryFunction.of(op).isDefined(a);
    };
  }

  /** Whether op has no value at all. Only the QUOTIENT 0/0 is neither this nor defined. */
  public static boolean hasNoValue(Op op, Rational a, Rational b) {
    return !isDefined(op, a, b) && (op != Op.QUOTIENT || a.signum() != 0);
  }

  private static boolean isTruthValue(Rational a) {
    return a.signum() == 0 || a.equals(ONE);
  }

  /** The value of op, or null if it is undefined or not known to be a fraction. */
  public static @Nullable Rational value(Op op, Rational a, Rational b, Arithmetic arithmetic) {
    if (!isDefined(op, a, b)) {
      return null;
    }
    return switch (op) {
      case ADD -> a.plus(b);
      case SUB -> a.plus(b.negated());
      case MUL, AND -> a.times(b);
      case DIV, QUOTIENT -> a.times(b.inverse());
      case POWI -> a.power(b.numerator);
      case POW, POW_EVEN, POW_ODD -> power(a, b, op == Op.POW_ODD && a.signum() < 0);
      case MIN -> a.compareTo(b) < 0 ? a : b;
      case MAX, OR -> a.compareTo(b) > 0 ? a : b;
      case NEG -> a.negated();
      case SQR -> a.times(a);
      case SQRT -> a.root(BigInteger.TWO);
      case ABS -> a.abs();
      case SGN -> Rational.of(a.signum());
      case FLOOR -> a.floor();
      case CEIL -> a.negated().floor().negated();
      case LESS -> truth(a.compareTo(b) < 0);
      case LESS_EQUAL, IMPLIES -> truth(a.compareTo(b) <= 0);
      case EQUAL -> truth(a.equals(b));
      case XOR -> truth(!a.equals(b));
      case NOT -> truth(a.signum() == 0);
      default -> knownValue(op, a, op.arity() == 1 ? a : b, arithmetic);
    };
  }

  private static Rational truth(boolean holds) {
    return holds ? ONE : ZERO;
  }

  private static @Nullable Rational power(Rational base, Rational exponent, boolean negative) {
    Rational root = base.abs().root(exponent.denominator);
    Rational size = root == null ? null : root.power(exponent.numerator);
    return size != null && negative ? size.negated() : size;
  }

  /** An elementary function's enclosure is a point at such places as exp(0) and log(1). */
  private static @Nullable Rational knownValue(
      Op op, Rational a, Rational b, Arithmetic arithmetic) {
    Interval x = new Interval();
    Interval y = new Interval();
    a.enclose(x);
    b.enclose(y);
    return arithmetic.evaluate(op, x.lo, x.hi, y.lo, y.hi, x) && x.lo == x.hi
        ? Rational.of(x.lo)
        : null;
  }
}
