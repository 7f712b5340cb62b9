package org.pincer.engine.flow;

import static org.pincer.engine.flow.TaylorSeries.STRIDE;

import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Rounding;

/**
 * One proved step of Taylor's method, as polynomials in the time since its start. The last
 * coefficient of each is Lagrange's remainder. Time is counted away from 0 in either direction.
 */
final class Step {
  final double start;
  final double end;

  /** A power of 2. The polynomials take their time in this unit. */
  final double unit;

  final int order;
  final LohnerSet set;

  /** Holds every trajectory all through the step. */
  final double[] range;

  /**
   * For each state, the series from the centre, that from the box, and those of the derivatives.
   */
  final Balls series;

  /** Whether the derivatives are bounded too. If not, they only serve to enclose the values. */
  boolean sloped = true;

  private final Dynamics dynamics;

  Step(Dynamics dynamics, LohnerSet set, double start, double end, double unit, int order) {
    this.dynamics = dynamics;
    this.set = set;
    this.start = start;
    this.end = end;
    this.unit = unit;
    this.order = order;
    range = new double[2 * dynamics.states];
    series = new Balls(dynamics.states * (2 + dynamics.directions.length) * (order + 2));
  }

  int ofCentre(int state) {
    return state * (2 + dynamics.directions.length) * (order + 2);
  }

  int ofBox(int state) {
    return ofCentre(state) + order + 2;
  }

  int ofDerivative(int state, int direction) {
    return ofCentre(state) + (2 + direction) * (order + 2);
  }

  /** Takes the coefficients of a state up to the remainder's. */
  void take(int at, Balls from, int state) {
    System.arraycopy(from.mid, (state + 1) * STRIDE, series.mid, at, order + 2);
    System.arraycopy(from.rad, (state + 1) * STRIDE, series.rad, at, order + 2);
  }

  /** The times from one to another, as a ball in the polynomials' own variable. */
  Balls local(double from, double to) {
    Balls time = new Balls(1);
    time.setBetween(
        0,
        Rounding.divDown(Rounding.subDown(from, start), unit),
        Rounding.divUp(Rounding.subUp(to, start), unit));
    return time;
  }

  /**
   * Fills a row of the derivatives by the states, and a row of the image of [C | centre], at a
   * local time.
   */
  void map(int state, Balls time, Balls jacobian, Balls moved, int row) {
    int n = set.size;
    int columns = set.columns;
    for (int j = 0; j < n; j++) {
      jacobian.horner(
          row * n + j, series, ofDerivative(state, j), order + 1, time.mid[0], time.rad[0]);
    }
    for (int j = 0; j < columns - 1; j++) {
      moved.dot(row * columns + j, n, jacobian, row * n, 1, set.linear, j, columns);
    }
    Balls direct = new Balls(1);
    for (int j = n; j < dynamics.directions.length; j++) {
      direct.horner(0, series, ofDerivative(state, j), order + 1, time.mid[0], time.rad[0]);
      int at = row * columns + dynamics.directions[j] - 1 - n;
      moved.sum(at, moved, at, 1, direct, 0);
    }
    moved.horner(
        row * columns + columns - 1, series, ofCentre(state), order + 1, time.mid[0], time.rad[0]);
  }

  /** The set at the end, or null after an overflow. */
  @Nullable LohnerSet advance(Balls offsets) {
    int n = set.size;
    Balls time = local(end, end);
    Balls jacobian = new Balls(n * n);
    Balls moved = new Balls(n * set.columns);
    Balls plain = new Balls(1);
    double[] bounds = range.clone();
    for (int i = 0; i < n; i++) {
      map(i, time, jacobian, moved, i);
      plain.horner(0, series, ofBox(i), order + 1, time.mid[0], time.rad[0]);
      if (plain.isFinite()) {
        bounds[2 * i] = Math.max(bounds[2 * i], plain.lo(0));
        bounds[2 * i + 1] = Math.min(bounds[2 * i + 1], plain.hi(0));
      }
    }
    return set.mapped(jacobian, moved, offsets, bounds);
  }

  /** The derivatives of a state by the parameters, and then its value at their centre. */
  Balls read(int state, double from, double to) {
    int n = set.size;
    Balls jacobian = new Balls(n);
    Balls row = new Balls(set.columns);
    map(state, local(from, to), jacobian, row, 0);
    Balls errors =
        Balls.product(Balls.product(jacobian, 1, n, set.basis, n), 1, n, set.errors, set.columns);
    for (int j = 0; j < set.columns; j++) {
      row.sum(j, row, j, 1, errors, j);
    }
    return row;
  }

  /** The derivative of a state by the time. */
  Balls speed(int state, double from, double to) {
    Balls terms = new Balls(order + 1);
    for (int k = 0; k <= order; k++) {
      terms.scaled(k, series, ofBox(state) + k + 1, (k + 1) / unit);
    }
    Balls time = local(from, to);
    Balls speed = new Balls(1);
    speed.horner(0, terms, 0, order, time.mid[0], time.rad[0]);
    return speed;
  }
}
