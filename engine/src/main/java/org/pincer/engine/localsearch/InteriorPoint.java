package org.pincer.engine.localsearch;

import org.jspecify.annotations.Nullable;
import org.pincer.engine.statistics.WorkCounter;

/**
 * A local minimum under constraints, by an interior point method in plain floating point. Newton's
 * method minimises a {@link PenaltyBarrier}. Its multipliers then become the anchor, while the
 * barrier and the penalty shrink.
 *
 * <p>After Armand and Omheni (2017), "A mixed logarithmic barrier-augmented Lagrangian method for
 * nonlinear optimization".
 */
public final class InteriorPoint {
  /** The matrix is dense. */
  private static final int MOST_UNKNOWNS = 400;

  /** The functions are scaled to slopes of about 1, to which these three refer. */
  private static final double FIRST_BARRIER = 1e-3;

  private static final double FIRST_PENALTY = 1e-2;
  private static final double LEAST_PENALTY = 1e-9;

  /** A failed run whose scaled objective fell by this much is made again, with a stiff penalty. */
  private static final double RUNAWAY = 30;

  private static final double STIFF_PENALTY = 1e-5;

  /** The last barrier, as a share of the objective's size. It is far below the usual gap. */
  private static final double LAST_BARRIER = 1e-11;

  /** The parameters change once Newton's method promises less than this many times the barrier. */
  private static final double CENTRED = 5;

  /** The usual factor by which they and the violation shrink. Below CLOSE the barrier hurries. */
  private static final double SHRINK = 0.3;

  private static final double CLOSE = 1e-5;

  /** A violation that keeps this share of itself, more than so many times in a row, will stay. */
  private static final double STALLED = 0.8;

  private static final int MOST_STALLS = 3;

  /** Scaled rows that hold to this are as good as floats make them. */
  private static final double FEASIBLE = 1e-10;

  /** A minimum must satisfy the scaled rows to this, for Newton's method to finish it. */
  private static final double NEARLY_FEASIBLE = 1e-6;

  private InteriorPoint() {}

  /**
   * A point near a local minimum within the domains, or null.
   *
   * @param box tells which variables are pressed against a bound, and stay there
   */
  public static double @Nullable [] minimum(
      SmoothProgramme programme, double[] start, double[] box, int steps, WorkCounter counter) {
    BoundedUnknowns unknowns = new BoundedUnknowns(programme, start, box);
    if (unknowns.x.length == 0 || unknowns.x.length > MOST_UNKNOWNS) {
      return unknowns.x.length == 0 ? programme.completed(unknowns.start) : null;
    }
    PenaltyBarrier merit = new PenaltyBarrier(programme, unknowns, counter);
    if (!merit.start(FIRST_BARRIER, FIRST_PENALTY)) {
      return null;
    }
    double first = merit.objective();
    boolean found =
        converges(merit, steps)
            || (merit.objective() < first - RUNAWAY
                && merit.start(FIRST_BARRIER, STIFF_PENALTY)
                && converges(merit, steps));
    return found ? programme.completed(unknowns.snapped()) : null;
  }

  private static boolean converges(PenaltyBarrier merit, int steps) {
    double lastMiss = Double.POSITIVE_INFINITY;
    int stalls = 0;
    for (int step = 0; step < steps && stalls <= MOST_STALLS; step++) {
      double promised = merit.step();
      if (Double.isNaN(promised)) {
        break;
      }
      if (promised <= CENTRED * merit.barrier) {
        double miss = merit.miss();
        double last = LAST_BARRIER * Math.min(1, merit.objectiveSize());
        if (merit.barrier <= last && miss < FEASIBLE) {
          break;
        }
        merit.moveAnchor();
        // While the rows lag, the penalty shrinks quickly and the barrier slowly.
        boolean lagging = miss > SHRINK * lastMiss && miss > FEASIBLE;
        double factor = lagging ? 0.5 : merit.barrier < CLOSE ? SHRINK / 10 : SHRINK / 2;
        merit.barrier = Math.max(last, merit.barrier * factor);
        merit.penalty =
            Math.max(LEAST_PENALTY, merit.penalty * SHRINK * (lagging ? SHRINK / 2 : 1));
        stalls = lagging && miss > STALLED * lastMiss ? stalls + 1 : 0;
        lastMiss = miss;
      }
    }
    return merit.miss() < NEARLY_FEASIBLE;
  }
}
