package org.pincer.engine.diagnosis;

/** Why a box stayed unknown. */
public enum Cause {
  /** The Jacobian loses rank, as at a multiple root. */
  SINGULAR,
  /** The box reaches a bound of a variable. */
  ON_BOUND,
  /** An inequality holds in part of the box only. */
  INEQUALITY_EDGE,
  /** A function has a pole in the box, or its domain ends there. */
  POLE,
  /** A condition or a step function changes its value in the box. */
  CONDITION,
  /** The equations leave a curve or a surface of solutions. */
  CONTINUUM,
  /** There are more equations than variables. */
  OVERDETERMINED,
  /** The box or the values on it are too large for floating point. */
  OVERFLOW,
  /** Nothing is wrong with the box but its width, or the rounding errors on it. */
  PRECISION,
  /** A trajectory blows up, or reaches a point where its equations are not smooth. */
  BLOW_UP,
  /** The enclosure of a trajectory grows too wide, or takes too many steps. */
  LOST_TRAJECTORY,
  /** A quantifier is neither proved nor refuted on the box. */
  QUANTIFIER
}
