package org.pincer.engine.flow;

import java.util.ArrayList;
import java.util.List;
import org.pincer.engine.arithmetic.Arithmetic;

/** The trajectories of one system that a solver has lately asked for. */
final class Trajectories {
  /** A search goes back and forth between a box, its centre and a slice or two. */
  private static final int KEPT = 4;

  /** One serves a smaller box too, until a side has shrunk below this share. Halving does that. */
  private static final double LEAST_SHARE = 0.6;

  final TaylorSeries series;
  private final Dynamics dynamics;
  private final List<Trajectory> forward = new ArrayList<>();
  private final List<Trajectory> backward = new ArrayList<>();

  Trajectories(Dynamics dynamics, Arithmetic arithmetic) {
    this.dynamics = dynamics;
    series = new TaylorSeries(dynamics, arithmetic);
  }

  Trajectory get(double[] parameters, int direction) {
    List<Trajectory> kept = direction > 0 ? forward : backward;
    int at = 0;
    while (at < kept.size() && !serves(kept.get(at).parameters, parameters)) {
      at++;
    }
    Trajectory found =
        at < kept.size()
            ? kept.remove(at)
            : new Trajectory(dynamics, series, parameters, direction);
    kept.add(0, found);
    if (kept.size() > KEPT) {
      kept.remove(KEPT);
    }
    return found;
  }

  private static boolean serves(double[] outer, double[] box) {
    for (int i = 0; i < box.length; i += 2) {
      boolean within = outer[i] <= box[i] && box[i + 1] <= outer[i + 1];
      if (!within || box[i + 1] - box[i] < LEAST_SHARE * (outer[i + 1] - outer[i])) {
        return false;
      }
    }
    return true;
  }
}
