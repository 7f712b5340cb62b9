package org.pincer.cli.ampl;

import org.jspecify.annotations.Nullable;
import org.pincer.engine.search.Box;

/**
 * What a .sol file says.
 *
 * @param code AMPL's solve_result_num, whose hundreds tell the outcome
 * @param point a box that is proved to hold a feasible point, or null
 */
public record Answer(int code, String message, @Nullable Box point) {
  static final int SOLVED = 0;
  static final int INFEASIBLE = 200;
  static final int UNBOUNDED = 300;
  static final int LIMIT = 400;

  /** Not 100, "solved?", which Pyomo takes as optimal. */
  static final int GAP_REMAINS = 401;

  static final int LIMIT_WITHOUT_POINT = 470;
  static final int UNDECIDED = 500;
  static final int ERROR = 510;

  public static Answer stoppedEarly() {
    return new Answer(LIMIT_WITHOUT_POINT, "stopped while the model was loading", null);
  }

  public static Answer failure(String message) {
    return new Answer(ERROR, "failure\n" + message, null);
  }
}
