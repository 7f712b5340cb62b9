package org.pincer.test.random;

/** What a term does. A function is written as its name in lower case. */
enum Op {
  NUMBER,
  VARIABLE,
  PI,
  /** A constant or an alias in a model, and a Prolog variable bound to a term in a goal. */
  NAMED,
  /** The body of a user's function, and then its arguments. */
  CALL,
  PARAMETER,
  /** Some number from the first argument to the second. */
  INTERVAL,
  STRICT,
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  POWER,
  NEGATE,
  EVENPOW,
  ODDPOW,
  ABS,
  SGN,
  SQR,
  MIN,
  MAX,
  FLOOR,
  CEIL,
  IF,
  SQRT,
  EXP,
  LOG,
  SIN,
  COS,
  TAN,
  SIN2PI,
  COS2PI,
  ASIN,
  ACOS,
  ATAN,
  SINH,
  COSH,
  TANH,
  ASINH,
  ACOSH,
  ATANH,
  LN,
  LOG2,
  LOG10,
  LOG1P,
  EXPM1,
  COT,
  CBRT,
  ERF,
  ERFC,
  GAMMA,
  LGAMMA,
  HYPOT,
  ATAN2,
  MOD,
  // From here on, the value is 1 or 0.
  EQUAL,
  UNEQUAL,
  AT_MOST,
  AT_LEAST,
  BELOW,
  ABOVE,
  /** A term and its two bounds. */
  IN,
  AND,
  OR,
  XOR,
  NAND,
  NOR,
  NOT,
  IMPLIES,
  /** Unlike an implication, it needs no value of its body where the guard is false. */
  GUARD,
  /** Rows, each of which puts every column in an interval. */
  TABLE,
  ROW,
  /** Pieces, each of which has the same term in an interval, and a constraint. */
  PIECEWISE,
  PIECE;

  boolean isCondition() {
    return compareTo(EQUAL) >= 0;
  }
}
