package org.pincer.model.nl;

import org.jspecify.annotations.Nullable;

/** The operators of the format, with their codes. */
enum Operator {
  PLUS(0, "+"),
  MINUS(1, "-"),
  TIMES(2, "*"),
  DIVIDE(3, "/"),
  REMAINDER(4, "mod"),
  POWER(5, "^"),
  EXCESS(6, "less"),
  MIN(11, "min"),
  MAX(12, "max"),
  FLOOR(13, "floor"),
  CEIL(14, "ceil"),
  ABS(15, "abs"),
  NEGATE(16, "-"),
  OR(20, "or"),
  AND(21, "and"),
  LESS(22, "<"),
  LESS_EQUAL(23, "=<"),
  EQUAL(24, "="),
  GREATER_EQUAL(28, ">="),
  GREATER(29, ">"),
  UNEQUAL(30, "<>"),
  NOT(34, "not"),
  IF(35, "if"),
  TANH(37, "tanh"),
  TAN(38, "tan"),
  SQRT(39, "sqrt"),
  SINH(40, "sinh"),
  SIN(41, "sin"),
  LOG10(42, "log10"),
  LOG(43, "log"),
  EXP(44, "exp"),
  COSH(45, "cosh"),
  COS(46, "cos"),
  ATANH(47, "atanh"),
  ATAN2(48, "atan2"),
  ATAN(49, "atan"),
  ASINH(50, "asinh"),
  ASIN(51, "asin"),
  ACOSH(52, "acosh"),
  ACOS(53, "acos"),
  SUM(54, "sum"),
  QUOTIENT(55, "div"),
  PRECISION(56, "the function precision"),
  ROUND(57, "the function round"),
  TRUNC(58, "trunc"),
  COUNT(59, "count"),
  NUMBER_OF(60, "numberof"),
  NUMBER_OF_STRINGS(61, "numberof over strings"),
  // The operands of these and of their negations are a number and then a count.
  AT_LEAST(62, "=<"),
  AT_MOST(63, ">="),
  EXACTLY(66, "="),
  NOT_AT_LEAST(67, ">"),
  NOT_AT_MOST(68, "<"),
  NOT_EXACTLY(69, "<>"),
  PIECEWISE_LINEAR(64, "a piecewise-linear term"),
  IF_OF_STRINGS(65, "an if that chooses between strings"),
  FOR_ALL(70, "and"),
  EXISTS(71, "or"),
  IMPLIES(72, "==>"),
  IFF(73, "<==>"),
  ALL_DIFFERENT(74, "alldiff"),
  NOT_ALL_DIFFERENT(75, "!alldiff"),
  LOGISTIC(79, "logistic"),
  SIGNED_POWER(80, "signpow");

  private static final Operator[] BY_CODE = new Operator[SIGNED_POWER.code + 1];

  static {
    for (Operator operator : values()) {
      BY_CODE[operator.code] = operator;
    }
  }

  /** Its name in a model's tree if it has one, and otherwise what to call it. */
  final String text;

  private final int code;

  Operator(int code, String text) {
    this.code = code;
    this.text = text;
  }

  static @Nullable Operator withCode(int code) {
    return code < 0 || code >= BY_CODE.length ? null : BY_CODE[code];
  }
}
