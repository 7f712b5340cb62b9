package org.pincer.engine.flow;

import java.util.Arrays;
import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.arithmetic.Boxes;
import org.pincer.engine.arithmetic.Enclosure;
import org.pincer.engine.arithmetic.Enclosure.Obstacle;
import org.pincer.engine.arithmetic.External;
import org.pincer.engine.arithmetic.Rounding;

/** One state of a trajectory, as a function of the time and then the parameters. */
record Reading(Dynamics dynamics, int state) implements External {
  /** A range of times is read in about so many parts, each by its own mean value form. */
  private static final int PARTS = 4;

  /** Over more steps than this, slopes would be of no use, and their ranges are enough. */
  private static final int MOST_STEPS_WITH_SLOPES = 64;

  @Override
  public boolean isCondition() {
    return false;
  }

  @Override
  public Enclosure enclose(double[] arguments, Arithmetic arithmetic) {
    if (!(arguments[0] <= arguments[1])) {
      return Enclosure.unknown(Obstacle.END);
    }
    Trajectories kept =
        arithmetic.memory(
            dynamics, Trajectories.class, () -> new Trajectories(dynamics, arithmetic));
    long before = kept.series.work;
    Enclosure found = read(arguments, kept);
    arithmetic.addExternalWork(kept.series.work - before + 20L * dynamics.directions.length);
    return found;
  }

  private Enclosure read(double[] arguments, Trajectories kept) {
    double[] parameters = Arrays.copyOfRange(arguments, 2, arguments.length);
    // The value, and then the slope by each argument.
    double[] hull = Boxes.empty(1 + arguments.length / 2);
    double middle = Boxes.middle(arguments[0], arguments[1]);
    Trajectory centred = null;
    boolean sloped = true;
    for (int direction = 1; direction >= -1; direction -= 2) {
      double from = Math.max(0, direction > 0 ? arguments[0] : -arguments[1]);
      double to = direction > 0 ? arguments[1] : -arguments[0];
      if (to > 0 || (direction > 0 && arguments[0] == 0 && to == 0)) {
        Trajectory trajectory = kept.get(parameters, direction);
        Obstacle obstacle = trajectory.reach(to);
        if (obstacle != null) {
          return Enclosure.unknown(obstacle);
        }
        // The two directions may have been integrated for different boxes.
        sloped &= centred == null || Arrays.equals(centred.parameters, trajectory.parameters);
        sloped &= include(trajectory, from, to, parameters, direction, hull);
        sloped &= to < trajectory.slopedUntil;
        centred = centred == null || middle < 0 ? trajectory : centred;
      }
    }
    if (!(Math.max(-hull[0], hull[1]) <= Trajectory.HUGE)) {
      return Enclosure.unknown(Obstacle.END);
    }
    return sloped && centred != null
        ? withForm(centred, middle, hull)
        : Enclosure.between(hull[0], hull[1]);
  }

  private Enclosure withForm(Trajectory trajectory, double time, double[] hull) {
    double when = Math.abs(time);
    Balls row = trajectory.steps.get(trajectory.stepAt(when)).read(state, when, when);
    int last = trajectory.centre.length;
    double[] centre = new double[last + 1];
    centre[0] = time;
    System.arraycopy(trajectory.centre, 0, centre, 1, last);
    double[] bounds = {hull[0], hull[1], row.lo(last), row.hi(last)};
    return row.isFinite()
        ? new Enclosure(bounds, Arrays.copyOfRange(hull, 2, hull.length), centre)
        : Enclosure.between(hull[0], hull[1]);
  }

  /** Adds the values between two times to the hull, and tells whether it has added the slopes. */
  private boolean include(
      Trajectory trajectory,
      double from,
      double to,
      double[] parameters,
      int direction,
      double[] hull) {
    int first = trajectory.stepAt(from);
    int last = trajectory.stepAt(to);
    boolean sloped = last - first < MOST_STEPS_WITH_SLOPES;
    Balls offsets = new Balls(trajectory.centre.length + 1);
    for (int j = 0; j < trajectory.centre.length; j++) {
      double m = trajectory.centre[j];
      offsets.setBetween(
          j, Rounding.subDown(parameters[2 * j], m), Rounding.subUp(parameters[2 * j + 1], m));
    }
    offsets.set(trajectory.centre.length, 1, 0);
    for (int at = first; at <= last; at++) {
      Step step = trajectory.steps.get(at);
      double start = Math.max(from, step.start);
      double end = Math.min(to, step.end);
      int parts = (int) Math.max(1, Math.ceil(PARTS * (end - start) / (step.end - step.start)));
      for (int k = 0; k < parts && sloped; k++) {
        double a = Math.min(end, start + (end - start) * k / parts);
        double b = k == parts - 1 ? end : Math.min(end, start + (end - start) * (k + 1) / parts);
        sloped = includePart(step, a, b, offsets, direction, hull);
      }
      if (!sloped) {
        widen(hull, 0, step.range[2 * state], step.range[2 * state + 1]);
      }
    }
    return sloped;
  }

  private boolean includePart(
      Step step, double from, double to, Balls offsets, int direction, double[] hull) {
    int count = offsets.mid.length;
    Balls time = new Balls(1);
    time.setBetween(0, from, to);
    double middle = time.mid[0];
    time.mid[0] = 0;
    Balls atMiddle = step.read(state, middle, middle);
    Balls slopes = from == to ? atMiddle : step.read(state, from, to);
    Balls speed = step.speed(state, from, to);
    Balls value = Balls.product(atMiddle, 1, count, offsets, 1);
    value.sum(0, value, 0, 1, Balls.product(speed, 1, 1, time, 1), 0);
    if (!value.isFinite() || !slopes.isFinite()) {
      return false;
    }
    widen(
        hull,
        0,
        Math.max(value.lo(0), step.range[2 * state]),
        Math.min(value.hi(0), step.range[2 * state + 1]));
    speed.mid[0] *= direction;
    widen(hull, 1, speed.lo(0), speed.hi(0));
    for (int j = 0; j < count - 1; j++) {
      widen(hull, 2 + j, slopes.lo(j), slopes.hi(j));
    }
    return true;
  }

  private static void widen(double[] hull, int side, double lo, double hi) {
    hull[2 * side] = Math.min(hull[2 * side], lo);
    hull[2 * side + 1] = Math.max(hull[2 * side + 1], hi);
  }
}
