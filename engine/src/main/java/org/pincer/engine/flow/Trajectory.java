package org.pincer.engine.flow;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Enclosure.Obstacle;
import org.pincer.engine.flow.Stepper.Outcome;

/**
 * The trajectories for a box of parameters, in one direction of time. It takes steps as readings
 * need them. Order and tolerance follow Jorba and Zou (2005), "A software package for the numerical
 * integration of ODEs by means of high-order Taylor methods"; they decide only width and speed.
 */
final class Trajectory {
  /** A remainder below this share of a state is lost among the rounding errors. */
  private static final double FINEST = 5e-17;

  /** A box of relative width w has errors of about w^2, and steps may add this share of that. */
  private static final double SHARE_OF_CURVATURE = 1e-4;

  private static final double COARSEST = 1e-6;

  /** A state counts as at least this share of the largest, so that one at 0 does not stall. */
  private static final double LEAST_SCALE = 1e-6;

  /** A step is taken again if its remainder is so many times the tolerance. */
  private static final double REJECTION = 4;

  private static final double SAFETY = 0.93;
  private static final double MOST_GROWTH = 4;

  /** Below this share of the time so far, a step of order 0 may be the longer. */
  private static final double SHORT = 0x1p-30;

  /** A stiff system takes about a second to reach this. */
  private static final int MOST_STEPS = 100_000;

  /** Their series may take so many floats, which is some hundred megabytes. */
  private static final long MOST_FLOATS = 20_000_000;

  /**
   * A box that creeps up on a singular point takes ever shorter steps, while its parts would pass.
   * It is given up after so many in a row that are under this share of its width, as shares of the
   * longest step.
   */
  private static final int MOST_SHORT_STEPS = 40;

  private static final double SHORT_FOR_WIDTH = 0.02;

  /** An enclosure whose errors are so many times the states has stopped being of use. */
  private static final double MOST_BLUR = 4;

  /** Larger states would soon overflow. domain.pl counts on readings that stay below 1e300. */
  static final double HUGE = 1e250;

  final double[] parameters;
  final double[] centre;
  final List<Step> steps = new ArrayList<>();

  /** The start of the first step that has no slopes by the parameters. */
  double slopedUntil = Double.POSITIVE_INFINITY;

  private final Dynamics dynamics;
  private final Stepper stepper;
  private final Balls offsets;
  private final double width;
  private final double tolerance;
  private final int order;
  private @Nullable LohnerSet set;
  private @Nullable Obstacle obstacle;
  private double time;
  private double length;
  private double largest;
  private double longest;
  private int shortSteps;
  private long floats;

  Trajectory(Dynamics dynamics, TaylorSeries series, double[] parameters, int direction) {
    this.dynamics = dynamics;
    this.parameters = parameters;
    int count = dynamics.parameters;
    centre = new double[count];
    offsets = new Balls(count + 1);
    offsets.set(count, 1, 0);
    double widest = 0;
    for (int j = 0; j < count; j++) {
      offsets.setBetween(j, parameters[2 * j], parameters[2 * j + 1]);
      centre[j] = offsets.mid[j];
      offsets.mid[j] = 0;
      widest = Math.max(widest, offsets.rad[j] / Math.max(1, Math.abs(centre[j])));
    }
    width = Math.min(1, widest);
    tolerance = Math.max(FINEST, Math.min(COARSEST, SHARE_OF_CURVATURE * width * width));
    order = (int) Math.min(TaylorSeries.HIGHEST_ORDER, Math.ceil(1 - Math.log(tolerance) / 2));
    stepper = new Stepper(dynamics, series, parameters, centre, direction);
    set = offsets.isFinite() ? stepper.start(offsets) : null;
    obstacle = set == null ? Obstacle.END : null;
  }

  /** Goes on to a time, and tells what is in the way if it cannot. */
  @Nullable Obstacle reach(double target) {
    if (target == Double.POSITIVE_INFINITY) {
      return Obstacle.EFFORT;
    }
    while (time < target || steps.isEmpty()) {
      if (obstacle != null || set == null) {
        return obstacle;
      }
      length = length > 0 ? length : target > 0 ? target : 1;
      obstacle = takeStep(set, target);
    }
    return null;
  }

  private @Nullable Obstacle takeStep(LohnerSet from, double target) {
    boolean rough = length < SHORT * time;
    // The shortest step is a few floats long; at time 0, it is far below the target.
    double shortest = Math.max(4 * Math.ulp(time), 0x1p-100 * (target > 0 ? target : 1));
    while (true) {
      length = Math.max(length, shortest);
      double end = time + length;
      boolean last = length <= shortest;
      if (last && time < target) {
        end = Math.min(end, target);
      }
      Step step = rough ? attempt(from, end, 0) : null;
      if (step != null
          && stepper.prove(step) == Outcome.PROVED
          && (last || excess(step) <= REJECTION)) {
        length *= 2;
        return accept(step);
      }
      step = attempt(from, end, order);
      Outcome outcome = stepper.prove(step);
      double excess = outcome == Outcome.PROVED ? excess(step) : Double.POSITIVE_INFINITY;
      double factor = SAFETY * Math.pow(excess, -1.0 / (order + 1));
      if (excess <= REJECTION) {
        length *= Math.min(MOST_GROWTH, factor);
        return accept(step);
      }
      if (outcome == Outcome.STUCK || (last && rough)) {
        return from.blur > COARSEST * largest && largest < 1 / COARSEST
            ? Obstacle.EFFORT
            : Obstacle.END;
      }
      boolean retry = !rough && (outcome == Outcome.ROUGH || last);
      rough |= retry;
      if (!retry) {
        // The equations may have no meaning beyond the time that was asked for.
        boolean beyond = end > target && time < target;
        length =
            Math.min(
                length * (outcome == Outcome.PROVED ? Math.max(factor, 0.1) : 0.5),
                beyond ? lengthTo(target) : length);
      }
    }
  }

  private double lengthTo(double target) {
    double rest = target - time;
    return time + rest > target ? Math.nextDown(rest) : rest;
  }

  private Step attempt(LohnerSet from, double end, int degree) {
    return new Step(
        dynamics, from, time, end, Math.scalb(1.0, Math.getExponent(end - time)), degree);
  }

  /** The greatest remainder, in units of what is tolerated. */
  private double excess(Step step) {
    double floor = 0;
    for (double bound : step.range) {
      floor = Math.max(floor, LEAST_SCALE * Math.abs(bound));
    }
    double worst = 0;
    for (int i = 0; i < dynamics.states; i++) {
      double scale = Math.max(floor, Math.max(-step.range[2 * i], step.range[2 * i + 1]));
      // From 0, a step of order 0 has nothing to be small beside.
      double allowed =
          step.order == 0
              ? tolerance * Math.max(scale, Math.max(largest, LEAST_SCALE)) + spread(step, i)
              : tolerance * scale;
      worst = Math.max(worst, Stepper.error(step, i) / (allowed + 0x1p40 * Balls.TINY));
    }
    return worst;
  }

  /** How much of the error of a step of order 0 comes of the set's own width. */
  private double spread(Step step, int state) {
    return stepper.spreadOfSlope(step, state) * (step.end - step.start);
  }

  private @Nullable Obstacle accept(Step step) {
    LohnerSet next = stepper.complete(step) ? step.advance(offsets) : null;
    if (next == null) {
      return Obstacle.END;
    }
    steps.add(step);
    slopedUntil = step.sloped ? slopedUntil : Math.min(slopedUntil, step.start);
    set = next;
    time = step.end;
    floats += 2L * step.series.mid.length;
    double widest = 0;
    for (int i = 0; i < next.size; i++) {
      largest = Math.max(largest, Math.abs(next.centre(i)));
      widest = Math.max(widest, steps.get(0).range[2 * i + 1] - steps.get(0).range[2 * i]);
    }
    if (largest > HUGE) {
      return Obstacle.END;
    }
    longest = Math.max(longest, step.end - step.start);
    shortSteps = step.end - step.start < SHORT_FOR_WIDTH * width * longest ? shortSteps + 1 : 0;
    boolean spent =
        shortSteps > MOST_SHORT_STEPS || steps.size() >= MOST_STEPS || floats > MOST_FLOATS;
    return spent || next.blur > MOST_BLUR * (largest + widest) + COARSEST ? Obstacle.EFFORT : null;
  }

  /** The place of the first step that ends at or after a time which has been reached. */
  int stepAt(double when) {
    int low = 0;
    for (int high = steps.size() - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (steps.get(middle).end < when) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
