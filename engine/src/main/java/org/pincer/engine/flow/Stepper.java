package org.pincer.engine.flow;

import static org.pincer.engine.flow.TaylorSeries.STRIDE;

import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Rounding;
import org.pincer.engine.flow.TaylorSeries.Regularity;

/**
 * Proves steps. If f is smooth on a box Y, and
 *
 * <pre>  the sum of [0, h]^k y[k](X) for k up to p,  plus [0, h]^(p+1) y[p+1](Y),  lies inside Y,
 * </pre>
 *
 * then each trajectory from X exists up to h and stays in Y. For p = 0 it is enough that f is
 * Lipschitz in the states. See Nedialkov, Jackson and Pryce (2001), "An effective high-order
 * interval method for validating existence and uniqueness of the solution of an IVP for an ODE".
 */
final class Stepper {
  /** How an attempt ended. */
  enum Outcome {
    PROVED,
    /** A shorter step may do. */
    TOO_LONG,
    /** f is not analytic on the guess. */
    ROUGH,
    /** f is not even Lipschitz on the box at the start. */
    STUCK
  }

  /** The guess at Y is wider than the polynomial by this share of the distance that it moves. */
  private static final double INFLATION = 0.05;

  /** Without a polynomial the guess is poor, and it is doubled so many times. */
  private static final int ROUGH_GUESSES = 3;

  private final Dynamics dynamics;
  private final TaylorSeries series;
  private final double[] parameters;
  private final double[] centre;

  /** 1 or -1. */
  private final int direction;

  Stepper(
      Dynamics dynamics, TaylorSeries series, double[] parameters, double[] centre, int direction) {
    this.dynamics = dynamics;
    this.series = series;
    this.parameters = parameters;
    this.centre = centre;
    this.direction = direction;
  }

  private void loadParameters(boolean atCentre) {
    for (int j = 0; j < centre.length; j++) {
      series.load(
          1 + dynamics.states + j,
          atCentre ? centre[j] : parameters[2 * j],
          atCentre ? centre[j] : parameters[2 * j + 1]);
    }
  }

  private Regularity evaluate(double from, double to, double[] box, boolean atCentre) {
    series.load(Dynamics.TIME, direction > 0 ? from : -to, direction > 0 ? to : -from);
    for (int i = 0; i < dynamics.states; i++) {
      series.load(1 + i, box[2 * i], box[2 * i + 1]);
    }
    loadParameters(atCentre);
    return series.evaluate(true);
  }

  /** The set at time 0, or null if the start values are not Lipschitz in the parameters. */
  @Nullable LohnerSet start(Balls offsets) {
    int n = dynamics.states;
    int columns = centre.length + 1;
    Balls whole = new Balls(n * columns);
    double[] bounds = new double[2 * n];
    loadParameters(false);
    if (series.evaluate(false) == Regularity.NONE) {
      return null;
    }
    for (int i = 0; i < n; i++) {
      bounds[2 * i] = series.lo(dynamics.starts[i]);
      bounds[2 * i + 1] = series.hi(dynamics.starts[i]);
    }
    for (int j = 0; j < centre.length; j++) {
      series.differentiateSteady(1 + n + j);
      for (int i = 0; i < n; i++) {
        whole.copy(i * columns + j, series.derivatives, dynamics.starts[i] * STRIDE);
      }
    }
    loadParameters(true);
    boolean defined = series.evaluate(false) != Regularity.NONE;
    for (int i = 0; i < n; i++) {
      whole.copy(i * columns + columns - 1, series.values, dynamics.starts[i] * STRIDE);
    }
    return defined && whole.isFinite() ? LohnerSet.start(whole, offsets, bounds) : null;
  }

  /** Proves that the trajectories exist, and gives the step its range and its remainders. */
  Outcome prove(Step step) {
    Regularity atStart = evaluate(step.start, step.start, step.set.box, false);
    if (atStart == Regularity.NONE || (atStart == Regularity.LIPSCHITZ && step.order > 0)) {
      return atStart == Regularity.NONE ? Outcome.STUCK : Outcome.ROUGH;
    }
    series.expand(step.order, direction * step.unit);
    for (int i = 0; i < dynamics.states; i++) {
      step.take(step.ofBox(i), series.values, i);
    }
    findRange(step);
    Outcome outcome = Outcome.TOO_LONG;
    for (int left = step.order == 0 ? ROUGH_GUESSES : 1;
        left > 0 && outcome == Outcome.TOO_LONG;
        left--) {
      outcome = test(step, inflated(step));
    }
    return outcome == Outcome.PROVED && centre.length > 0 && !boundVariations(step)
        ? Outcome.TOO_LONG
        : outcome;
  }

  private double[] inflated(Step step) {
    double[] guess = step.range.clone();
    double[] box = step.set.box;
    for (int i = 0; i < guess.length; i += 2) {
      double moved = (guess[i + 1] - box[i + 1]) + (box[i] - guess[i]);
      double margin =
          (step.order == 0 ? 1 : INFLATION) * moved
              + 4 * Math.ulp(Math.max(-guess[i], guess[i + 1]));
      guess[i] -= margin + 64 * Balls.TINY;
      guess[i + 1] += margin + 64 * Balls.TINY;
    }
    return guess;
  }

  private Outcome test(Step step, double[] guess) {
    for (double bound : guess) {
      if (!Double.isFinite(bound)) {
        return Outcome.TOO_LONG;
      }
    }
    Regularity regularity = evaluate(step.start, step.end, guess, false);
    if (regularity == Regularity.NONE || (regularity == Regularity.LIPSCHITZ && step.order > 0)) {
      return regularity == Regularity.NONE ? Outcome.TOO_LONG : Outcome.ROUGH;
    }
    step.sloped = !series.lacksSlopes;
    series.expand(step.order, direction * step.unit);
    for (int i = 0; i < dynamics.states; i++) {
      step.series.copy(
          step.ofBox(i) + step.order + 1, series.values, (i + 1) * STRIDE + step.order + 1);
    }
    findRange(step);
    for (int i = 0; i < guess.length; i += 2) {
      if (!(step.range[i] > guess[i] && step.range[i + 1] < guess[i + 1])) {
        return Outcome.TOO_LONG;
      }
    }
    return Outcome.PROVED;
  }

  /** Horner's rule on [0, h], where v [0, h] is the hull of 0 and v h. */
  private void findRange(Step step) {
    double length = step.local(step.end, step.end).hi(0);
    for (int i = 0; i < dynamics.states; i++) {
      double lo = 0;
      double hi = 0;
      double sizes = 0;
      for (int at = step.ofBox(i) + step.order + 1; at > step.ofBox(i); at--) {
        lo = length * Math.min(0, lo + (step.series.mid[at] - step.series.rad[at]));
        hi = length * Math.max(0, hi + (step.series.mid[at] + step.series.rad[at]));
        sizes = length * (sizes + step.series.size(at));
      }
      double rounding = 4 * (step.order + 2) * Math.ulp(1.0) * sizes + Balls.TINY;
      boolean finite = sizes < Double.POSITIVE_INFINITY;
      step.range[2 * i] =
          finite ? Rounding.addDown(step.set.box[2 * i], lo - rounding) : Double.NEGATIVE_INFINITY;
      step.range[2 * i + 1] =
          finite
              ? Rounding.addUp(step.set.box[2 * i + 1], hi + rounding)
              : Double.POSITIVE_INFINITY;
    }
  }

  /** Leaves in each derivative's remainder that of the coefficient on Y, which is still loaded. */
  private boolean boundVariations(Step step) {
    int last = step.order + 1;
    for (int j = 0; j < dynamics.directions.length; j++) {
      series.differentiate(dynamics.directions[j], step.order, direction * step.unit);
      for (int i = 0; i < dynamics.states; i++) {
        step.series.set(
            step.ofDerivative(i, j) + last, 0, series.derivatives.size((i + 1) * STRIDE + last));
      }
    }
    return feedback(step) < 0.5;
  }

  /** The norm R of those remainders by the states, at the end of the step. */
  private double feedback(Step step) {
    double norm = 0;
    for (int i = 0; i < dynamics.states; i++) {
      double row = 0;
      for (int j = 0; j < dynamics.states; j++) {
        row += step.series.rad[step.ofDerivative(i, j) + step.order + 1];
      }
      norm = Math.max(norm, row);
    }
    return Balls.above(norm * lastPower(step), dynamics.states + step.order + 3);
  }

  private static double lastPower(Step step) {
    double length = step.local(step.end, step.end).hi(0);
    double power = length;
    for (int k = 0; k < step.order; k++) {
      power *= length;
    }
    return power;
  }

  /** The radius of a state's remainder at the end of a proved step. */
  static double error(Step step, int state) {
    return step.series.rad[step.ofBox(state) + step.order + 1] * lastPower(step);
  }

  /** The radius of a state's slope on the box at the start of a proved step. */
  double spreadOfSlope(Step step, int state) {
    evaluate(step.start, step.start, step.set.box, false);
    return series.values.rad[dynamics.slopes[state] * STRIDE];
  }

  /** Gives a proved step its other series. False if the centre has none. */
  boolean complete(Step step) {
    int n = dynamics.states;
    int last = step.order + 1;
    double unit = direction * step.unit;
    evaluate(step.start, step.start, step.set.box, false);
    series.expand(step.order - 1, unit);
    for (int j = 0; j < dynamics.directions.length; j++) {
      series.differentiate(dynamics.directions[j], step.order - 1, unit);
      for (int i = 0; i < n; i++) {
        double remainder = step.series.rad[step.ofDerivative(i, j) + last];
        step.take(step.ofDerivative(i, j), series.derivatives, i);
        step.series.set(step.ofDerivative(i, j) + last, 0, remainder);
      }
    }
    if (centre.length > 0) {
      scaleRemainders(step);
    }
    double[] point = new double[2 * n];
    for (int i = 0; i < 2 * n; i++) {
      point[i] = step.set.centre(i / 2);
    }
    Regularity regularity = evaluate(step.start, step.start, point, true);
    series.expand(step.order - 1, unit);
    for (int i = 0; i < n; i++) {
      step.take(step.ofCentre(i), series.values, i);
      step.series.copy(step.ofCentre(i) + last, step.series, step.ofBox(i) + last);
    }
    return regularity == Regularity.ANALYTIC
        || (regularity == Regularity.LIPSCHITZ && step.order == 0);
  }

  /**
   * The remainder of a column W of derivatives is D W at some time of the step, where D holds the
   * derivatives of the last coefficient. So |W| is at most P + R |W|, if P bounds all the rest.
   */
  private void scaleRemainders(Step step) {
    int n = dynamics.states;
    int last = step.order + 1;
    double length = step.local(step.end, step.end).hi(0);
    double gain = 1 / (1 - feedback(step));
    double[] rows = new double[n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        rows[i] += step.series.rad[step.ofDerivative(i, j) + last];
      }
    }
    for (int j = 0; j < dynamics.directions.length; j++) {
      double most = 0;
      for (int i = 0; i < n; i++) {
        int first = step.ofDerivative(i, j);
        double size = j < n ? 0 : step.series.rad[first + last];
        for (int k = step.order; k >= 0; k--) {
          size = size * length + step.series.size(first + k);
        }
        most = Math.max(most, size);
      }
      for (int i = 0; i < n; i++) {
        int at = step.ofDerivative(i, j) + last;
        double own = j < n ? 0 : step.series.rad[at];
        step.series.rad[at] = Balls.above(own + rows[i] * most * gain, 3 * last + n + 8);
      }
    }
  }
}
