package org.pincer.engine.localsearch;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Boxes;
import org.pincer.engine.graph.Derivatives;
import org.pincer.engine.problem.DiscreteDomains;
import org.pincer.engine.problem.Problem;
import org.pincer.engine.statistics.WorkCounter;
import org.pincer.engine.symbolic.Row;

/**
 * The steps of a local descent, in plain floating point. A point moves down the objective's
 * gradient, and then back onto the constraints g that are in the way, by Newton steps d of least
 * norm:
 *
 * <pre>  g(x) + g'(x) d = 0</pre>
 *
 * <p>Compare Rosen (1961), "The gradient projection method for nonlinear programming. Part II.
 * Nonlinear constraints". A point is a box whose sides have no width.
 */
public final class LocalSearch {
  /** Near the constraints Newton's method needs fewer steps, and another point will come. */
  private static final int MOST_CORRECTIONS = 10;

  /** A correction is dense, and too slow with more entries than this. */
  private static final long LARGEST_CORRECTION = 100_000;

  /** How far inside an inequality a point is put, relative to the size of its terms. */
  private static final double MARGIN = 2e-11;

  /** Added to the size of a variable, so that one at 0 still gets a margin. */
  private static final double LEAST_SIZE = 1e-3;

  /** Below this a row has neither slope nor rounding error, so it need only hold. */
  private static final double NO_MARGIN = 1e-300;

  /** A variable at a bound that an equation implies can still be solved for, as a last choice. */
  private static final double BEYOND_HULL = 1e-6;

  /** A vertex of the relaxation misses the rows by less than this share of their terms. */
  private static final double NEARLY = 1e-10;

  /** This share of a side is what rounding leaves where a constraint allows only its bound. */
  private static final double SLIVER = 1e-11;

  private final Problem problem;
  private final Derivatives derivatives;

  private final WorkCounter counter;

  public LocalSearch(Problem problem, Derivatives derivatives, WorkCounter counter) {
    this.counter = counter;
    this.problem = problem;
    this.derivatives = derivatives;
  }

  private void place(double[] point, int i, double value) {
    double inside = Math.max(problem.least(i), Math.min(problem.most(i), value));
    point[2 * i] = problem.integer[i] ? Math.rint(inside) : inside;
    point[2 * i + 1] = point[2 * i];
    double nearest = Double.POSITIVE_INFINITY;
    for (DiscreteDomains.Entry entry : problem.discreteDomains.of(i)) {
      if (Math.abs(entry.lo() - value) < nearest) {
        nearest = Math.abs(entry.lo() - value);
        point[2 * i] = entry.lo();
        point[2 * i + 1] = entry.hi();
      }
    }
  }

  /** The middle of a box, within the domains and with whole integers. */
  public double[] pointIn(double[] box) {
    double[] point = new double[box.length];
    for (int i = 0; i < problem.unknowns(); i++) {
      place(point, i, Boxes.middle(box[2 * i], box[2 * i + 1]));
    }
    return point;
  }

  /** The largest box around a point, up to a radius of 1, that stays within the domains. */
  public double[] room(double[] point) {
    double[] box = point.clone();
    for (int i : problem.free) {
      double x = point[2 * i];
      double inHull = Math.min(x - problem.least(i), problem.most(i) - x);
      double inBounds =
          Math.min(x - problem.surelyWithin[2 * i], problem.surelyWithin[2 * i + 1] - x);
      double radius =
          Math.max(0, Math.max(Math.min(1, inHull), BEYOND_HULL * Math.min(1, inBounds)));
      box[2 * i] -= radius;
      box[2 * i + 1] += radius;
    }
    return box;
  }

  /** About the objective's value at a point, or infinity if it has none. */
  public double estimate(double[] point) {
    // The objective's row is z - f, and z is 0 in a point.
    double value =
        derivatives.evaluate(point) ? -derivatives.lo(problem.objectiveRow()) : Double.NaN;
    return Double.isFinite(value) ? value : Double.POSITIVE_INFINITY;
  }

  /** A point this far down the objective's gradient, leaving out sides that a bound blocks. */
  public double @Nullable [] downhill(double[] point, double distance) {
    if (!derivatives.evaluate(point) || !derivatives.differentiate(problem.objectiveRow())) {
      return null;
    }
    double[] direction = gradient(problem.objectiveRow());
    double length = 0;
    for (int i : problem.free) {
      direction[i] =
          point[2 * i] == (direction[i] > 0 ? problem.most(i) : problem.least(i))
              ? 0
              : direction[i];
      length += direction[i] * direction[i];
    }
    if (!(length > 0 && length < Double.MAX_VALUE)) {
      return null;
    }
    double[] moved = point.clone();
    for (int i : problem.free) {
      place(moved, i, point[2 * i] + distance * direction[i] / Math.sqrt(length));
    }
    return moved;
  }

  private double[] gradient(int row) {
    double[] gradient = new double[problem.size];
    for (int i : problem.graph.variablesOf(row)) {
      gradient[i] =
          problem.isFree(i) ? Boxes.middle(derivatives.slopeLo(i), derivatives.slopeHi(i)) : 0;
    }
    return gradient;
  }

  /**
   * A nearby point that seems feasible, by shortest Newton steps on the rows in the way. A variable
   * that a box has pressed against a bound is put on it.
   */
  public double @Nullable [] corrected(double[] start, double[] box) {
    double[] point = start.clone();
    BitSet active = new BitSet();
    BitSet blocked = new BitSet();
    for (int i : problem.free) {
      double sliver = SLIVER * Math.min(1, problem.hull[2 * i + 1] - problem.hull[2 * i]);
      for (int end = 2 * i; end <= 2 * i + 1; end++) {
        double bound = problem.surelyWithin[end];
        if (Math.abs(box[2 * i] - bound) <= sliver && Math.abs(box[2 * i + 1] - bound) <= sliver) {
          place(point, i, bound);
          blocked.set(i);
        }
      }
    }
    for (int step = 0; step < MOST_CORRECTIONS && derivatives.evaluate(point); step++) {
      List<double[]> rows = new ArrayList<>();
      double[] change = new double[problem.rowCount()];
      boolean settled = true;
      for (int row = 0; row < problem.objectiveRow(); row++) {
        Row bounds = problem.rows.get(row);
        if (problem.isLogical(row)) {
          continue;
        }
        boolean equation = bounds.lo() == bounds.hi();
        boolean violated = derivatives.hi(row) > bounds.hi() || derivatives.lo(row) < bounds.lo();
        if (violated || equation || active.get(row)) {
          active.set(row);
          derivatives.differentiate(row);
          double[] gradient = gradient(row);
          boolean movable = false;
          double margin = 2 * (derivatives.hi(row) - derivatives.lo(row));
          for (int i : problem.graph.variablesOf(row)) {
            margin += MARGIN * Math.abs(gradient[i]) * (LEAST_SIZE + Math.abs(point[2 * i]));
            gradient[i] = blocked.get(i) ? 0 : gradient[i];
            movable |= gradient[i] != 0;
          }
          if (!movable && mayHold(row)) {
            // It may be exactly tight, which only a proof can tell.
            continue;
          }
          double value = Boxes.middle(derivatives.lo(row), derivatives.hi(row));
          settled &=
              equation
                  ? Math.abs(value) <= margin
                  : value <= -margin / 2 || (!violated && margin < NO_MARGIN);
          change[rows.size()] = (equation ? 0 : -margin) - value;
          rows.add(gradient);
        }
      }
      if (settled) {
        return point;
      }
      if ((long) rows.size() * problem.size > LARGEST_CORRECTION) {
        break;
      }
      counter.addFlops((long) rows.size() * (rows.size() + 8) * problem.size);
      double[] move = LeastNorm.solve(rows, change);
      for (int i : problem.free) {
        double wanted = point[2 * i] + move[i];
        if (!Double.isFinite(wanted)) {
          return null;
        }
        place(point, i, wanted);
        blocked.set(i, blocked.get(i) || point[2 * i] != wanted);
      }
    }
    double[] completed = mayBeFeasible(start) ? start : withSlacksSolved(start);
    return mayBeFeasible(completed) ? completed : null;
  }

  /** Takes a Newton step on each equation that has a variable to itself, in that variable alone. */
  private double[] withSlacksSolved(double[] start) {
    double[] point = start.clone();
    int[] rowsHolding = new int[problem.size];
    for (int row = 0; row < problem.objectiveRow(); row++) {
      for (int i : problem.graph.variablesOf(row)) {
        rowsHolding[i]++;
      }
    }
    if (!derivatives.evaluate(start)) {
      return point;
    }
    for (int row : problem.equations) {
      derivatives.differentiate(row);
      double[] gradient = gradient(row);
      double value = Boxes.middle(derivatives.lo(row), derivatives.hi(row));
      for (int i : problem.graph.variablesOf(row)) {
        double wanted = start[2 * i] - value / gradient[i];
        if (rowsHolding[i] == 1
            && Double.isFinite(wanted)
            && wanted >= problem.least(i)
            && wanted <= problem.most(i)) {
          place(point, i, wanted);
          break;
        }
      }
    }
    return point;
  }

  private boolean mayHold(int row) {
    Row bounds = problem.rows.get(row);
    return derivatives.lo(row) <= bounds.hi() && derivatives.hi(row) >= bounds.lo();
  }

  private boolean nearlyHolds(int row, double[] point) {
    if (problem.isLogical(row) || !derivatives.differentiate(row)) {
      return false;
    }
    double[] gradient = gradient(row);
    double margin = 0;
    for (int i : problem.graph.variablesOf(row)) {
      margin += NEARLY * Math.abs(gradient[i]) * (LEAST_SIZE + Math.abs(point[2 * i]));
    }
    Row bounds = problem.rows.get(row);
    return derivatives.lo(row) - margin <= bounds.hi()
        && derivatives.hi(row) + margin >= bounds.lo();
  }

  /** Rows that leave no room between them may still all be exactly tight, at or near a point. */
  private boolean mayBeFeasible(double[] point) {
    boolean may = derivatives.evaluate(point);
    for (int row = 0; row < problem.objectiveRow() && may; row++) {
      may = mayHold(row) || nearlyHolds(row, point);
    }
    return may;
  }
}
