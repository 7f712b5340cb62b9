package org.pincer.checker;

import java.util.Optional;

/**
 * A function of up to two real numbers, which may lack a value somewhere. The intervals a and b are
 * never empty. A function of one number is given it as both.
 */
public interface Operation {
  /** Its word in a certificate. */
  String symbol();

  default int arity() {
    return 1;
  }

  /** Holds every value that it has on a and b. */
  Interval range(Interval a, Interval b);

  /** True only if it has a value at every point of a and b. */
  default boolean isDefined(Interval a, Interval b) {
    return true;
  }

  /** Holds every number of a at which, with some number of b, it has one of these values. */
  Interval first(Interval values, Interval a, Interval b);

  /** Likewise for the numbers of b. */
  default Interval second(Interval values, Interval a, Interval b) {
    return b;
  }

  /**
   * Where it is defined on all of a and b, any two points there have f(u, v) - f(x, y) = s (u - x)
   * + t (v - y), for some s in this interval and some t in {@link #secondSlope}.
   */
  Interval firstSlope(Interval a, Interval b);

  default Interval secondSlope(Interval a, Interval b) {
    return Interval.ZERO;
  }

  /** Its value, if it has one and that is easily found as a fraction. */
  default Optional<Rational> exact(Rational a, Rational b) {
    return Optional.empty();
  }
}
