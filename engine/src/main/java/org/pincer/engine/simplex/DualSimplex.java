package org.pincer.engine.simplex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.linear.Vectors;
import org.pincer.engine.relaxation.LinearProgramme;
import org.pincer.engine.statistics.WorkCounter;

/**
 * Narrows the columns of a polytope by linear programming, in plain floating point. Only the
 * polytope's own rigorous bounds take effect.
 *
 * <p>Each row has a slack s = A x / norm. The tableau gives the basic unknowns in terms of the
 * others. Every unknown has two bounds, so any basis is dual feasible once the others sit at their
 * cheaper bound, and each objective starts from the basis of the one before.
 *
 * <p>The method is that of Lemke (1954), "The dual method of solving the linear programming
 * problem", with the bound-flipping ratio test of Maros (2003), "A generalized dual phase-2 simplex
 * algorithm". The order of the objectives follows Baharev, Achterberg and Rev (2009), "Computation
 * of an extractive distillation column with affine arithmetic".
 */
public final class DualSimplex {
  /** Rows have norm 1, so a smaller violation may be rounding alone. */
  private static final double FEASIBLE = 1e-9;

  /** A column that moves a row by less would be a pivot made of rounding errors. */
  private static final double LEAST_MOVE = 1e-13;

  /** The low bits of a price carry its index; see {@link #cheapest}. */
  private static final long INDEX_BITS = (1 << 20) - 1;

  private static final long PRICE_BITS = Long.MAX_VALUE - INDEX_BITS;

  /** A bound that cannot move by this much of the cube's half width is not worth solving for. */
  private static final double WORTHWHILE = 0.05;

  /** A smaller gain is not worth making rigorous. */
  private static final double LEAST_GAIN = 1e-4;

  /** Ends a cycle. The multipliers at any basis give a bound, if a weaker one. */
  private static final int PIVOTS_PER_ROW = 5;

  private static final int PIVOTS_FOR_ANY = 20;

  /** Added to each cost, so that among columns that cost nothing the larger pivot goes first. */
  private static final double LEAST_COST = 1e-12;

  /** What these steps cost whatever the size, in multiplications. */
  private static final int FLOPS_PER_OBJECTIVE = 60;

  private static final int FLOPS_PER_PIVOT = 100;

  private final LinearProgramme polytope;
  private final WorkCounter counter;
  private final double[][] tableau;

  /** The unknown of each tableau row and column; slack i is unknown columns + i. */
  private final int[] basic;

  private final int[] nonbasic;

  /** The tableau column of each unknown, or minus one less its tableau row. */
  private final int[] place;

  private final double[] lo;
  private final double[] hi;
  private final double[] basicValue;
  private final double[] value;

  /** The step from each of those values to the other bound. */
  private final double[] travel;

  private final double[] cost;
  private final double[] multipliers;

  /** The least and greatest value of each column at the feasible points seen. */
  private final double[] seenLo;

  private final double[] seenHi;
  private final int[] candidates;
  private final double[] ratios;
  private int rows;
  private int columns;
  private long flops;

  public DualSimplex(LinearProgramme polytope, WorkCounter counter) {
    this.polytope = polytope;
    this.counter = counter;
    int mostColumns = polytope.mostColumns();
    int mostRows = polytope.mostRows();
    tableau = new double[mostRows][mostColumns];
    basic = new int[mostRows];
    nonbasic = new int[mostColumns];
    place = new int[mostColumns + mostRows];
    lo = new double[mostColumns + mostRows];
    hi = new double[mostColumns + mostRows];
    basicValue = new double[mostRows];
    value = new double[mostColumns];
    travel = new double[mostColumns];
    cost = new double[mostColumns];
    multipliers = new double[mostRows];
    seenLo = new double[mostColumns];
    seenHi = new double[mostColumns];
    candidates = new int[mostColumns];
    ratios = new double[mostColumns];
  }

  /** Starts on the polytope's current rows, from the basis of slacks. */
  private void load() {
    flops = 0;
    rows = polytope.rows();
    columns = polytope.columns();
    for (int j = 0; j < columns; j++) {
      nonbasic[j] = j;
      place[j] = j;
      lo[j] = -1;
      hi[j] = 1;
      rest(j, false);
    }
    for (int i = 0; i < rows; i++) {
      addSlack(i, tableau[i]);
      basicValue[i] = Vectors.dot(tableau[i], value, columns);
    }
    Arrays.fill(seenLo, 0, columns, Double.POSITIVE_INFINITY);
    Arrays.fill(seenHi, 0, columns, Double.NEGATIVE_INFINITY);
    Arrays.fill(cost, 0, columns, 0);
    flops += 2L * rows * columns;
  }

  /**
   * Narrows both bounds of all variables. The bound nearest to the present vertex goes next, as it
   * should take the fewest pivots.
   */
  public void narrowVariables() {
    narrowVariablesBut(new int[0]);
  }

  /** The same, leaving out some columns, of which -1 stands for none. */
  public void narrowVariablesBut(int[] skipped) {
    load();
    for (int column : skipped) {
      if (column >= 0) {
        seenLo[column] = -1;
        seenHi[column] = 1;
      }
    }
    while (rows > 0 && !polytope.isEmpty()) {
      int column = -1;
      int sign = 0;
      double nearest = Double.POSITIVE_INFINITY;
      for (int j = 0; j < polytope.variableColumns(); j++) {
        double at = columnValue(j);
        if (seenLo[j] + 1 > WORTHWHILE && !(at + 1 >= nearest)) {
          nearest = at + 1;
          column = j;
          sign = 1;
        }
        if (1 - seenHi[j] > WORTHWHILE && !(1 - at >= nearest)) {
          nearest = 1 - at;
          column = j;
          sign = -1;
        }
      }
      if (column < 0) {
        break;
      }
      (sign > 0 ? seenLo : seenHi)[column] = -sign;
      flops += 6L * polytope.variableColumns();
      narrow(column, sign);
    }
    counter.addFlops(flops);
  }

  /** Raises the lower bound of one column, if that is not -1, and returns the multipliers. */
  public double[] minimise(int column) {
    load();
    if (column >= 0) {
      narrow(column, 1);
    }
    double[] y = multipliers(cost, 1);
    counter.addFlops(flops);
    return y;
  }

  /**
   * Minimises a row times a sign. It returns multipliers whose combination gives that bound, or
   * null if it has tried a refutation instead.
   *
   * @param resume whether to go on from the last vertex, with the rows that were added since
   */
  public double @Nullable [] optimiseRow(int row, int sign, boolean resume) {
    if (resume) {
      addNewRows();
    } else {
      load();
    }
    double[] y = solve(columns + row, sign) ? multipliers(cost, 1) : null;
    if (y != null) {
      y[row] -= sign / polytope.norm(row);
    }
    counter.addFlops(flops);
    return y;
  }

  /** The slack of each is basic, and is written in terms of the unknowns that are not. */
  private void addNewRows() {
    flops = 0;
    double[] entries = new double[columns];
    for (int i = rows; i < polytope.rows(); i++) {
      addSlack(i, entries);
      Arrays.fill(tableau[i], 0, columns, 0);
      for (int j = 0; j < columns; j++) {
        if (place[j] >= 0) {
          tableau[i][place[j]] += entries[j];
        } else if (entries[j] != 0) {
          Vectors.addMultiple(tableau[i], entries[j], tableau[-1 - place[j]], columns);
          flops += columns;
        }
      }
      basicValue[i] = Vectors.dot(tableau[i], value, columns);
    }
    rows = polytope.rows();
  }

  private void addSlack(int i, double[] entries) {
    double scale = 1 / polytope.norm(i);
    polytope.copyRow(i, scale, entries);
    basic[i] = columns + i;
    place[columns + i] = -1 - i;
    lo[columns + i] = polytope.rowLo(i) * scale;
    hi[columns + i] = polytope.rowHi(i) * scale;
  }

  /** Minimises an unknown times a sign. False if no vertex seems feasible. */
  private boolean solve(int unknown, int sign) {
    setObjective(unknown, sign);
    for (int pivots = 0; pivots < PIVOTS_FOR_ANY + PIVOTS_PER_ROW * rows; pivots++) {
      int leaving = mostViolated();
      if (leaving < 0) {
        noteFeasiblePoint();
        break;
      }
      if (!pivotOut(leaving)) {
        refuteBy(leaving);
        return false;
      }
    }
    return true;
  }

  /** Raises the lower bound of a column, or for sign -1 lowers its upper bound. */
  private void narrow(int column, int sign) {
    if (!solve(column, sign)) {
      return;
    }
    double reached = sign * columnValue(column);
    if (reached - (sign > 0 ? lo[column] : -hi[column]) < LEAST_GAIN) {
      return;
    }
    if (sign > 0) {
      polytope.raiseLo(column, multipliers(cost, 1));
    } else {
      polytope.lowerHi(column, multipliers(cost, 1));
    }
  }

  /** The value of a column at the last vertex visited. */
  public double columnValue(int column) {
    return place[column] >= 0 ? value[place[column]] : basicValue[-1 - place[column]];
  }

  private void setObjective(int column, int sign) {
    if (place[column] >= 0) {
      Arrays.fill(cost, 0, columns, 0);
      cost[place[column]] = sign;
    } else {
      Vectors.setMultiple(cost, sign, tableau[-1 - place[column]], columns);
    }
    int count = 0;
    for (int j = 0; j < columns; j++) {
      candidates[count] = j;
      count += oneIfNegative(cost[j] * travel[j] + 0.0);
    }
    for (int k = 0; k < count; k++) {
      flip(candidates[k]);
    }
    flops += 2L * rows * count + 4L * columns + FLOPS_PER_OBJECTIVE;
  }

  private int mostViolated() {
    int worst = -1;
    double most = FEASIBLE;
    for (int i = 0; i < rows; i++) {
      double below = lo[basic[i]] - basicValue[i];
      double above = basicValue[i] - hi[basic[i]];
      double violation = below > above ? below : above;
      if (violation > most) {
        most = violation;
        worst = i;
      }
    }
    return worst;
  }

  private void noteFeasiblePoint() {
    for (int j = 0; j < polytope.variableColumns(); j++) {
      double at = columnValue(j);
      seenLo[j] = at < seenLo[j] ? at : seenLo[j];
      seenHi[j] = at > seenHi[j] ? at : seenHi[j];
    }
  }

  /**
   * Brings a basic unknown to its violated bound. Columns that can help are taken cheapest first;
   * each is moved to its other bound until one would overshoot, and that one enters the basis.
   */
  private boolean pivotOut(int leaving) {
    double[] row = tableau[leaving];
    boolean raise = basicValue[leaving] < lo[basic[leaving]];
    double target = raise ? lo[basic[leaving]] : hi[basic[leaving]];
    int count = listCandidates(row, raise ? 1 : -1);
    flops += 8L * (rows + columns) + FLOPS_PER_PIVOT;
    while (count > 0) {
      int best = cheapest(count);
      int j = candidates[best];
      double needed = (target - basicValue[leaving]) / row[j];
      boolean enters = Math.abs(needed) <= Math.abs(travel[j]) + FEASIBLE;
      flops += 2L * (rows + count);
      if (enters) {
        exchange(leaving, j, needed);
        basicValue[leaving] = value[j] + needed;
        rest(j, !raise);
        return true;
      }
      flip(j);
      candidates[best] = candidates[--count];
      ratios[best] = ratios[count];
    }
    return false;
  }

  /** Puts an unknown that is not basic at one of its bounds. */
  private void rest(int j, boolean high) {
    double from = high ? hi[nonbasic[j]] : lo[nonbasic[j]];
    value[j] = from;
    travel[j] = (high ? lo[nonbasic[j]] : hi[nonbasic[j]]) - from;
  }

  private void flip(int j) {
    double step = travel[j];
    double[] values = basicValue;
    double[][] entries = tableau;
    for (int i = 0, end = rows; i < end; i++) {
      values[i] += step * entries[i][j];
    }
    value[j] += step;
    travel[j] = -step;
  }

  /** The columns whose flip moves a row in a direction, with the cost of each unit of that. */
  private int listCandidates(double[] row, double direction) {
    int[] found = candidates;
    double[] steps = travel;
    int count = 0;
    for (int j = 0, end = columns; j < end; j++) {
      found[count] = j;
      count += oneIfNegative(LEAST_MOVE - direction * row[j] * steps[j]);
    }
    for (int k = 0; k < count; k++) {

      ratios[k] = (Math.abs(cost[found[k]]) + LEAST_COST) / Math.abs(row[found[k]]);
    }
    return count;
  }

  /** These signs are as good as random, so a branch would cost more. */
  private static int oneIfNegative(double x) {
    return (int) (Double.doubleToRawLongBits(x) >>> 63);
  }

  /** Positive floats are in the order of their bits, of which the lowest can carry an index. */
  private int cheapest(int count) {
    double[] prices = ratios;
    long least = PRICE_BITS;
    for (int k = 0; k < count; k++) {
      long key = (Double.doubleToRawLongBits(prices[k]) & PRICE_BITS) | k;
      least += (key - least) & ((key - least) >> 63);
    }
    return (int) (least & INDEX_BITS);
  }

  /** Pivots, and moves the entering unknown by a step. */
  private void exchange(int leaving, int entering, double step) {
    double[] row = tableau[leaving];
    double inverse = 1 / row[entering];
    Vectors.setMultiple(row, -inverse, row, columns);
    row[entering] = inverse;
    for (int i = 0; i < rows; i++) {
      double factor = tableau[i][entering];
      if (i != leaving && factor != 0) {
        basicValue[i] += step * factor;
        substitute(tableau[i], entering, row);
      }
    }
    substitute(cost, entering, row);
    int unknown = nonbasic[entering];
    nonbasic[entering] = basic[leaving];
    place[basic[leaving]] = entering;
    basic[leaving] = unknown;
    place[unknown] = -1 - leaving;
  }

  private void substitute(double[] combination, int column, double[] row) {
    double factor = combination[column];
    combination[column] = 0;
    flops += columns;
    Vectors.addMultiple(combination, factor, row, columns);
  }

  /** The row of an unknown that cannot reach its bound is a combination that no point satisfies. */
  private void refuteBy(int stuck) {
    int sign = basicValue[stuck] < lo[basic[stuck]] ? -1 : 1;
    double[] y = multipliers(tableau[stuck], sign);
    int slack = basic[stuck] - columns;
    if (slack >= 0) {
      y[slack] = -sign / polytope.norm(slack);
    }
    polytope.tryRefuting(y);
  }

  private double[] multipliers(double[] combination, int sign) {
    for (int i = 0; i < rows; i++) {
      int at = place[columns + i];
      multipliers[i] = at >= 0 ? sign * combination[at] / polytope.norm(i) : 0;
    }
    flops += (long) rows * columns / 2 + 6L * (rows + columns);
    return multipliers;
  }
}
