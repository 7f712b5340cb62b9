package org.pincer.engine.arithmetic;

/** The primitive functions z = op(a) and z = op(a, b). Truth values are 0 and 1. */
public enum Op {
  ADD(2),
  SUB(2),
  MUL(2),
  /** Strict division, undefined at b = 0. */
  DIV(2),
  /** CLIP's division: the relation a = b * z, which leaves z free at a = b = 0. */
  QUOTIENT(2),
  /** a^b for a constant integer b; a^0 = 1, and negative powers are undefined at a = 0. */
  POWI(2),
  /** exp(b log a) for a > 0, and 0 for a = 0 with b > 0. */
  POW(2),
  /** POW(|a|, b). */
  POW_EVEN(2),
  /** sgn(a) POW(|a|, b). */
  POW_ODD(2),
  MIN(2),
  MAX(2),
  NEG(1),
  SQR(1),
  SQRT(1),
  ABS(1),
  SGN(1),
  FLOOR(1),
  CEIL(1),
  EXP(1),
  LOG(1),
  SIN(1),
  COS(1),
  TAN(1),
  /** sin(2 pi a), and likewise the next two. */
  SIN2PI(1),
  COS2PI(1),
  TAN2PI(1),
  ASIN(1),
  ACOS(1),
  ATAN(1),
  SINH(1),
  COSH(1),
  TANH(1),
  ASINH(1),
  ACOSH(1),
  ATANH(1),
  /** The angle of the point (b, a), undefined at the origin. */
  ATAN2(2),
  /** A link in the arguments of a CALL: those of a, and then b. Its own value means nothing. */
  ARGUMENT(2),
  /**
   * The {@link External} that the constant b names, at the arguments of the chain a. The chain also
   * starts from that constant. Code that sees only two intervals knows nothing of its value.
   */
  CALL(2),
  /** From here to LESS, each is a {@link UnaryFunction}, and any b is its constant whole order. */
  LOG1P(1),
  EXPM1(1),
  CBRT(1),
  ERF(1),
  ERFC(1),
  GAMMA(1),
  LGAMMA(1),
  POLYGAMMA(2),
  BESSELJ(2),
  /** The truth value of a &lt; b, and likewise the next two. */
  LESS(2),
  LESS_EQUAL(2),
  EQUAL(2),
  /** The connectives are defined on 0 and 1 only. */
  NOT(1),
  AND(2),
  OR(2),
  XOR(2),
  IMPLIES(2);

  private final int arity;

  Op(int arity) {
    this.arity = arity;
  }

  public int arity() {
    return arity;
  }

  /** Whether a {@link UnaryFunction} describes it. */
  public boolean hasClass() {
    return compareTo(LOG1P) >= 0 && compareTo(LESS) < 0;
  }

  /** Whether b must be a constant whole number. */
  public boolean hasOrder() {
    return this == POWI || (arity == 2 && hasClass());
  }

  /** Whether its values are truth values. */
  public boolean isLogical() {
    return compareTo(LESS) >= 0;
  }

  /** Whether its operands are truth values too. */
  public boolean isConnective() {
    return compareTo(NOT) >= 0;
  }

  /** Whether its values are integers. */
  public boolean isWhole() {
    return this == SGN || this == FLOOR || this == CEIL || isLogical();
  }
}
