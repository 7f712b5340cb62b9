package org.pincer;

/**
 * The likely reason why some boxes stayed {@link Box.Kind#UNKNOWN}. It is a guess, and no claim.
 *
 * @param reason the reason, for programs
 * @param boxes how many boxes have it, in a sample of at most 32
 * @param example one of those boxes
 * @param description the reason, in words
 * @param advice what to try
 */
public record Diagnosis(Reason reason, int boxes, Box example, String description, String advice) {
  /** Why a box could be neither excluded nor proved. */
  public enum Reason {
    /** The equations are singular there, as at a multiple root. */
    SINGULAR,
    /** It reaches a bound of a variable. */
    ON_BOUND,
    /** An inequality holds in part of it only. */
    INEQUALITY_EDGE,
    /** A function has a pole in it, or its domain ends there. */
    POLE,
    /** A condition or a step function changes its value in it. */
    CONDITION,
    /** The equations leave a curve or a surface of solutions. */
    CONTINUUM,
    /** There are more equations than variables. */
    OVERDETERMINED,
    /** It or the values on it are too large for floating point. */
    OVERFLOW,
    /** Nothing is wrong with it but its width, or the rounding errors on it. */
    PRECISION,
    /** A trajectory blows up, or reaches a point where its equations are not smooth. */
    BLOW_UP,
    /** The enclosure of a trajectory grows too wide, or takes too many steps. */
    LOST_TRAJECTORY,
    /** A quantifier is neither proved nor refuted on it. */
    QUANTIFIER
  }

  /** Returns the reason in words, and the advice. */
  @Override
  public String toString() {
    return "likely " + description + "; " + advice;
  }
}
