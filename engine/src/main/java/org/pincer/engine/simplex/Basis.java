package org.pincer.engine.simplex;

import java.util.Arrays;
import org.pincer.engine.lifting.Cut;
import org.pincer.engine.lifting.OuterApproximation;
import org.pincer.engine.linear.Vectors;

/**
 * A basic solution of the linear programme of an outer approximation, in plain floating point.
 * Unknown j is column j, and unknown n + i is the value of cut i. The basic columns and the cuts
 * that are not tight depend on the other unknowns, which rest at a bound.
 *
 * <p>The numbers are not scaled. Each unknown has a typical size instead, by which they are
 * compared.
 */
final class Basis {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** A violation below this share of an unknown's typical size does not count. */
  private static final double FEASIBLE = 1e-9;

  /** Nor does one below this share of the terms that make it up. */
  private static final double NOISE = 2e-14;

  /** A bound this many times a column's least magnitude away stands for infinity. */
  private static final double FAR = 1e7;

  /** A column that has shrunk, or is fixed, keeps these shares of its size and its tolerance. */
  private static final double LEAST_SIZE = 1e-3;

  private static final double LEAST_TOLERANCE = 0.03;

  /** A smaller dependence, in typical sizes, is rounding error. */
  private static final double NEGLIGIBLE = 1e-13;

  final OuterApproximation relaxation;
  final int columns;
  final WorkingInverse inverse = new WorkingInverse();
  int unknowns;
  Cut[] cuts = new Cut[0];
  double[] lo = new double[0];
  double[] hi = lo;
  double[] value = lo;

  /** The reduced cost of an unknown that rests, which for a cut is its multiplier. */
  double[] reduced = lo;

  double[] size = lo;
  double[] tolerance = lo;

  /** Whether an unknown that rests is at its upper end. */
  boolean[] high = new boolean[0];

  /** The index of a basic column or a tight cut in the inverse; otherwise -1. */
  int[] place = new int[0];

  final int[] basic;
  final int[] tight;

  /** How the last unknown asked for depends on each tight cut, and on each column. */
  final double[] byTight;

  final double[] byColumn;

  /** How each basic column, and each cut, depends on the last unknown asked for. */
  final double[] ofBasic;

  double[] ofCut = lo;

  /** For each column, the cuts that hold it and its coefficients there. */
  private final int[][] holders;

  private final double[][] coefficients;
  private final int[] held;
  private final double[] widest;
  private final double[] scratch;

  Basis(OuterApproximation relaxation) {
    this.relaxation = relaxation;
    columns = relaxation.model.columns();
    basic = new int[columns + 1];
    tight = new int[columns + 1];
    byTight = new double[columns + 1];
    byColumn = new double[columns];
    ofBasic = new double[columns + 1];
    scratch = new double[columns + 1];
    holders = new int[columns][4];
    coefficients = new double[columns][4];
    held = new int[columns];
    widest = new double[columns];
    reserve(2 * columns);
  }

  private void reserve(int count) {
    if (count > lo.length) {
      int length = 2 * count;
      cuts = Arrays.copyOf(cuts, length);
      lo = Arrays.copyOf(lo, length);
      hi = Arrays.copyOf(hi, length);
      value = Arrays.copyOf(value, length);
      reduced = Arrays.copyOf(reduced, length);
      size = Arrays.copyOf(size, length);
      tolerance = Arrays.copyOf(tolerance, length);
      high = Arrays.copyOf(high, length);
      place = Arrays.copyOf(place, length);
      ofCut = Arrays.copyOf(ofCut, length);
    }
  }

  /** Reads the relaxation anew, and leaves every column at rest and no cut tight. */
  void load() {
    unknowns = columns;
    inverse.size = 0;
    for (int j = 0; j < columns; j++) {
      int node = relaxation.model.nodeOf[j];
      // The objective has no lower bound, so that its floor always comes with multipliers.
      lo[j] = j == relaxation.model.problem.objective ? -INFINITY : relaxation.lo(node);
      hi[j] = relaxation.hi(node);
      measure(j);
      place[j] = -1;
      high[j] = false;
      held[j] = 0;
    }
    addNewCuts();
  }

  /** A wide column has as its size the geometric mean of its width and its least magnitude. */
  private void measure(int j) {
    double noise = NOISE * leastMagnitude(j);
    double unit = Math.max(1, leastMagnitude(j));
    double width = Math.min(hi[j] - lo[j], FAR * unit);
    if (FEASIBLE * width > noise) {
      widest[j] = Math.max(widest[j], Math.min(width, unit));
    }
    double usual = widest[j] > 0 ? widest[j] : unit;
    size[j] =
        width > unit ? Math.sqrt(width) * Math.sqrt(unit) : Math.max(width, LEAST_SIZE * usual);
    tolerance[j] = FEASIBLE * Math.min(unit, Math.max(width, LEAST_TOLERANCE * usual)) + noise;
  }

  private double leastMagnitude(int j) {
    return Math.max(0, Math.max(lo[j], -hi[j]));
  }

  /** Takes in the cuts that the relaxation has gained. */
  void addNewCuts() {
    reserve(columns + relaxation.size());
    for (; unknowns < columns + relaxation.size(); unknowns++) {
      int u = unknowns;
      Cut cut = relaxation.cut(u - columns);
      cuts[u] = cut;
      lo[u] = cut.lo;
      hi[u] = cut.hi;
      place[u] = -1;
      double largest = Double.MIN_NORMAL;
      for (int k = 0; k < cut.column.length; k++) {
        int j = cut.column[k];
        largest = Math.max(largest, Math.abs(cut.value[k]) * size[j]);
        hold(j, u, cut.value[k]);
      }
      size[u] = largest;
      tolerance[u] = toleranceOf(cut);
      value[u] = valueOf(cut);
      inverse.flops += 10L * cut.column.length;
    }
  }

  double toleranceOf(Cut cut) {
    double most = 0;
    for (int k = 0; k < cut.column.length; k++) {
      most = Math.max(most, Math.abs(cut.value[k]) * tolerance[cut.column[k]]);
    }
    double side = Math.min(Math.abs(cut.lo), Math.abs(cut.hi));
    return most + NOISE * side;
  }

  double valueOf(Cut cut) {
    double sum = 0;
    for (int k = 0; k < cut.column.length; k++) {
      sum += cut.value[k] * value[cut.column[k]];
    }
    return sum;
  }

  private void hold(int j, int u, double coefficient) {
    if (held[j] == holders[j].length) {
      holders[j] = Arrays.copyOf(holders[j], 2 * held[j]);
      coefficients[j] = Arrays.copyOf(coefficients[j], 2 * held[j]);
    }
    holders[j][held[j]] = u;
    coefficients[j][held[j]++] = coefficient;
  }

  /** Whether an unknown depends on the others. */
  boolean depends(int u) {
    return (u < columns) == (place[u] >= 0);
  }

  /** How far an unknown can rise, or fall. */
  double room(int u, boolean rising) {
    double room = rising ? hi[u] - value[u] : value[u] - lo[u];
    return room > 0 ? room : 0;
  }

  /** Whether a column has no bound worth the name at one end. */
  boolean isFar(int u, boolean upper) {
    double end = upper ? hi[u] : -lo[u];
    return u < columns ? end > FAR * Math.max(1, leastMagnitude(u)) : end == INFINITY;
  }

  /** Where an unknown rests. At a far end that is just a large value, or 0 if nothing pushes it. */
  double restingValue(int u) {
    if (!isFar(u, high[u])) {
      return high[u] ? hi[u] : lo[u];
    }
    double far = reduced[u] == 0 ? 0 : FAR * Math.max(1, leastMagnitude(u));
    return Math.max(lo[u], Math.min(hi[u], high[u] ? far : -far));
  }

  /** Makes the first so many of the basic columns and tight cuts the basis; false if singular. */
  boolean factor(int count) {
    Arrays.fill(place, 0, unknowns, -1);
    inverse.size = 0;
    inverse.reserve(count);
    // A node comes after its operands and is in few cuts, so going backwards makes little fill.
    Arrays.sort(basic, 0, count);
    for (int c = 0; c < count / 2; c++) {
      int j = basic[c];
      basic[c] = basic[count - 1 - c];
      basic[count - 1 - c] = j;
    }
    for (int c = 0; c < count; c++) {
      place[basic[c]] = c;
      scratch[c] = size[basic[c]];
    }
    for (int r = 0; r < count; r++) {
      ofCut[tight[r]] = writeScaled(cuts[tight[r]], inverse.entries[r], count);
    }
    inverse.size = count;
    if (!inverse.invert(tight)) {
      Arrays.fill(place, 0, unknowns, -1);
      inverse.size = 0;
      return false;
    }
    for (int r = 0; r < count; r++) {
      place[tight[r]] = r;
      byTight[r] = ofCut[tight[r]];
    }
    for (int c = 0; c < count; c++) {
      double[] row = inverse.entries[c];
      for (int r = 0; r < count; r++) {
        row[r] *= scratch[c] * byTight[r];
      }
    }
    return true;
  }

  /** Gives the factor that brought the largest entry to 1. */
  private double writeScaled(Cut cut, double[] row, int count) {
    Arrays.fill(row, 0, count, 0);
    double largest = Double.MIN_NORMAL;
    for (int k = 0; k < cut.column.length; k++) {
      int c = place[cut.column[k]];
      largest = c < 0 ? largest : Math.max(largest, Math.abs(cut.value[k]) * scratch[c]);
    }
    for (int k = 0; k < cut.column.length; k++) {
      int c = place[cut.column[k]];
      if (c >= 0) {
        row[c] = cut.value[k] * scratch[c] / largest;
      }
    }
    return 1 / largest;
  }

  /** Corrects the basic columns so that the tight cuts hold, and evaluates the other cuts. */
  void computeValues() {
    int count = inverse.size;
    for (int r = 0; r < count; r++) {
      scratch[r] = value[tight[r]] - valueOf(cuts[tight[r]]);
    }
    for (int c = 0; c < count; c++) {
      value[basic[c]] += Vectors.dot(inverse.entries[c], scratch, count);
    }
    for (int u = columns; u < unknowns; u++) {
      value[u] = place[u] < 0 ? valueOf(cuts[u]) : value[u];
      inverse.flops += 3L * cuts[u].column.length;
    }
    inverse.flops += (long) count * count;
  }

  /** Fills byTight and byColumn for an unknown. */
  void findRow(int u) {
    int count = inverse.size;
    Arrays.fill(byColumn, 0);
    Arrays.fill(byTight, 0, count, 0);
    if (u < columns) {
      addColumn(u, 1);
    } else {
      for (int k = 0; k < cuts[u].column.length; k++) {
        addColumn(cuts[u].column[k], cuts[u].value[k]);
      }
    }
    double least = NEGLIGIBLE * size[u];
    for (int r = 0; r < count; r++) {
      double factor = byTight[r];
      if (factor != 0) {
        Cut cut = cuts[tight[r]];
        if (Math.abs(factor) * size[tight[r]] < least) {
          byTight[r] = 0;
          continue;
        }
        for (int k = 0; k < cut.column.length; k++) {
          byColumn[cut.column[k]] -= factor * cut.value[k];
        }
        inverse.flops += 3L * cut.column.length;
      }
    }
    inverse.flops += 2L * count + columns;
  }

  private void addColumn(int j, double factor) {
    byColumn[j] += factor;
    if (place[j] >= 0) {
      Vectors.addMultiple(byTight, factor, inverse.entries[place[j]], inverse.size);
      inverse.flops += inverse.size / 2;
    }
  }

  /** How the unknown of the last row depends on one that rests. */
  double inRow(int v) {
    return v < columns ? byColumn[v] : byTight[place[v]];
  }

  /** Fills ofBasic and ofCut for an unknown that rests. */
  void findColumn(int v) {
    int count = inverse.size;
    double[][] entries = inverse.entries;
    Arrays.fill(ofCut, columns, unknowns, 0);
    Arrays.fill(ofBasic, 0, count, 0);
    if (v >= columns) {
      for (int c = 0, r = place[v]; c < count; c++) {
        ofBasic[c] = entries[c][r];
      }
    } else {
      for (int k = 0; k < held[v]; k++) {
        int r = place[holders[v][k]];
        double a = coefficients[v][k];
        for (int c = 0; r >= 0 && c < count; c++) {
          ofBasic[c] -= a * entries[c][r];
        }
        inverse.flops += r >= 0 ? 2L * count : 0;
      }
      spread(v, 1);
    }
    for (int c = 0; c < count; c++) {
      if (ofBasic[c] != 0) {
        int j = basic[c];
        if (Math.abs(ofBasic[c]) * size[v] < NEGLIGIBLE * size[j]) {
          ofBasic[c] = 0;
        } else {
          spread(j, ofBasic[c]);
        }
      }
    }
    inverse.flops += 4L * count + unknowns - columns;
  }

  private void spread(int j, double factor) {
    int[] rows = holders[j];
    double[] entries = coefficients[j];
    for (int k = 0, end = held[j]; k < end; k++) {
      ofCut[rows[k]] += factor * entries[k];
    }
    inverse.flops += 3L * held[j];
  }

  /** How an unknown that depends on the others does on that of the last column. */
  double inColumn(int u) {
    return u < columns ? ofBasic[place[u]] : ofCut[u];
  }

  /** Moves the unknown of the last column, and all that depends on it. */
  void move(int v, double step) {
    value[v] += step;
    for (int c = 0; c < inverse.size; c++) {
      value[basic[c]] += step * ofBasic[c];
    }
    for (int u = columns; u < unknowns; u++) {
      value[u] += place[u] < 0 && u != v ? step * ofCut[u] : 0;
    }
    inverse.flops += 2L * unknowns;
  }

  /** Puts u, of the last row, to rest at one end, in place of v, of the last column. */
  void exchange(int u, boolean upper, int v) {
    double pivot = inRow(v);
    double price = reduced[v] / pivot;
    int count = inverse.size;
    if (price != 0) {
      Vectors.addMultiple(reduced, -price, byColumn, columns);
      for (int r = 0; r < count; r++) {
        reduced[tight[r]] -= price * byTight[r];
      }
    }
    reduced[v] = 0;
    reduced[u] = price;
    high[u] = upper;
    value[u] = upper ? hi[u] : lo[u];
    int leaving = u < columns ? place[u] : -1;
    int entering = v >= columns ? place[v] : -1;
    inverse.exchange(byTight, ofBasic, pivot, leaving, entering);
    if (leaving >= 0 && entering >= 0) {
      put(basic, leaving, basic[count - 1]);
      put(tight, entering, tight[count - 1]);
    }
    if (v < columns) {
      put(basic, leaving >= 0 ? leaving : count, v);
    }
    if (u >= columns) {
      put(tight, entering >= 0 ? entering : count, u);
    }
    place[u] = u < columns ? -1 : place[u];
    place[v] = v >= columns ? -1 : place[v];
  }

  private void put(int[] list, int index, int u) {
    list[index] = u;
    place[u] = index;
  }

  /** Becomes another basis of the same programme, apart from its matrix. */
  void copyFrom(Basis other) {
    unknowns = other.unknowns;
    reserve(unknowns);
    inverse.copyFrom(other.inverse);
    System.arraycopy(other.value, 0, value, 0, unknowns);
    System.arraycopy(other.reduced, 0, reduced, 0, unknowns);
    System.arraycopy(other.high, 0, high, 0, unknowns);
    System.arraycopy(other.place, 0, place, 0, unknowns);
    System.arraycopy(other.basic, 0, basic, 0, inverse.size);
    System.arraycopy(other.tight, 0, tight, 0, inverse.size);
  }
}
