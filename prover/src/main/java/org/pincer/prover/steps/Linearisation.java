package org.pincer.prover.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.checker.Arithmetic;
import org.pincer.checker.Box;
import org.pincer.checker.Combination;
import org.pincer.checker.Interval;
import org.pincer.checker.Node;

/**
 * The nodes of a box as affine forms, in plain floating point (de Figueiredo and Stolfi, 2004).
 * Each node is s a + t b + its centre + a radius times a column of its own, and the columns run
 * from -1 to 1. It is what a {@link Combination} computes in intervals, so multipliers that are
 * found for its rows serve there.
 */
final class Linearisation {
  /** An unbounded side counts as so many times the largest finite bound of the box. */
  private static final double FAR = 1e4;

  /** Products of larger numbers may overflow, so a range beyond this counts as unbounded. */
  private static final double HUGE = 1e150;

  /** A linear fact: lo &lt;= entries times columns &lt;= hi. The cut is null for a node's range. */
  static final class Row {
    final int node;
    final @Nullable Estimator cut;
    final double[] entries;
    double lo;
    double hi;

    /** Its number as a fact, or -1 for a cut that the certificate does not have yet. */
    int fact;

    Row(int node, @Nullable Estimator cut, double[] entries) {
      this.node = node;
      this.cut = cut;
      this.entries = entries;
      fact = cut == null ? node : -1;
    }
  }

  final Box box;
  final Forms forms;
  final double[] s;
  final double[] t;
  final double[] centre;
  final double[] radius;

  /** About how far rounding errors blur each node. */
  final double[] noise;

  /** The column of each node, or -1. The variables have the first ones. */
  final int[] column;

  /** For each column, 1 or -1 if it stands for a range that is unbounded just on that side. */
  final List<Integer> openSides = new ArrayList<>();

  /** The nodes that have no finite affine form, though one-sided cuts may hold them. */
  final List<Integer> unbounded = new ArrayList<>();

  final int variableColumns;
  private final List<Estimator> replacements = new ArrayList<>();
  private final Lines lines;
  private final double[] weights;
  private final double far;
  private @Nullable Combination combination;

  /** About the number of interval operations that it has cost. */
  long work;

  Linearisation(Box box, Forms forms, Lines lines) {
    this.box = box;
    this.forms = forms;
    this.lines = lines;
    int size = box.statement.size();
    s = new double[size];
    t = new double[size];
    centre = new double[size];
    radius = new double[size];
    noise = new double[size];
    weights = new double[size];
    column = new int[size];
    Arrays.fill(column, -1);
    far = FAR * largestBound();
    for (int j = 0; j < box.statement.variables(); j++) {
      addTerm(j, box.range(j));
    }
    variableColumns = columns();
    for (int k : forms.active) {
      if (k >= box.statement.variables()) {
        linearise(k);
      }
    }
    work += forms.active.length;
  }

  private double largestBound() {
    double largest = 1;
    for (int j = 0; j < box.statement.variables(); j++) {
      for (double end : new double[] {box.range(j).lo, box.range(j).hi}) {
        largest = Math.abs(end) < HUGE ? Math.max(largest, Math.abs(end)) : largest;
      }
    }
    return largest;
  }

  int columns() {
    return openSides.size();
  }

  private void linearise(int k) {
    Node node = box.statement.node(k);
    Interval range = box.range(k);
    if (node.constant() || !box.isSure(k)) {
      centre[k] = box.isSure(k) ? Sizes.middle(range) : Double.NaN;
      noise[k] = Sizes.width(range);
      return;
    }
    Interval a = box.range(node.a());
    Interval b = box.range(node.b());
    if (Combination.isLinear(box.statement, node)) {
      boolean product = node.is(Arithmetic.MULTIPLY) || node.is(Arithmetic.DIVIDE);
      boolean scalesSecond = product && box.statement.node(node.a()).constant();
      s[k] = scalesSecond ? 0 : Sizes.middle(node.operation().firstSlope(a, b));
      t[k] = product && !scalesSecond ? 0 : Sizes.middle(node.operation().secondSlope(a, b));
    } else {
      Estimator central = Estimator.applies(box, k) ? Estimator.central(box, k) : null;
      Interval error = central == null ? Interval.ALL : central.cut(box).bounds();
      work += node.is(Arithmetic.MULTIPLY) ? 4 : 20;
      if (central == null
          || error.isEmpty()
          || !(Sizes.width(error) < Math.min(HUGE, Sizes.width(node.operation().range(a, b))))) {
        addTerm(k, range);
        if (!node.operation().range(a, b).isBounded() && Estimator.applies(box, k)) {
          unbounded.add(k);
        }
        return;
      }
      replacements.add(central);
      s[k] = central.s;
      t[k] = central.t;
      addTerm(k, error);
    }
    addOperand(k, s[k], node.a());
    addOperand(k, t[k], node.b());
  }

  private void addOperand(int k, double slope, int operand) {
    if (slope != 0) {
      centre[k] += slope * centre[operand];
      noise[k] += Math.abs(slope) * noise[operand] + Math.ulp(slope * centre[operand]);
    }
  }

  private void addTerm(int k, Interval range) {
    boolean openAbove = range.hi > HUGE;
    boolean openBelow = range.lo < -HUGE;
    double lo = openBelow ? (openAbove ? -far : range.hi - far - Math.abs(range.hi)) : range.lo;
    double hi = openAbove ? lo + 2 * far + Math.abs(lo) : range.hi;
    centre[k] = 0.5 * lo + 0.5 * hi;
    radius[k] = 0.5 * hi - 0.5 * lo;
    noise[k] = Math.ulp(centre[k]);
    if (radius[k] > 0) {
      column[k] = columns();
      openSides.add((openAbove ? 1 : 0) - (openBelow ? 1 : 0));
    }
  }

  /** The row for the range of a node, or for a cut of it. It is null if it says nothing. */
  @Nullable Row row(int k, @Nullable Estimator cut, Interval bounds) {
    if (!box.isSure(k) || bounds.isEmpty()) {
      return null;
    }
    Row row = new Row(k, cut, new double[columns()]);
    Node node = box.statement.node(k);
    double middle = centre[k];
    double blur = noise[k];
    weights[k] = 1;
    for (int operand = 0; operand < 2 && cut != null; operand++) {
      int at = operand == 0 ? node.a() : node.b();
      double slope = operand == 0 ? cut.s : cut.t;
      weights[at] -= slope;
      middle -= slope == 0 ? 0 : slope * centre[at];
      blur += slope == 0 ? 0 : Math.abs(slope) * noise[at];
    }
    for (int i = Arrays.binarySearch(forms.active, k); i >= 0; i--) {
      int at = forms.active[i];
      double weight = weights[at];
      if (weight != 0) {
        weights[at] = 0;
        Node part = box.statement.node(at);
        if (!part.isLeaf()) {
          weights[part.a()] += weight * s[at];
          weights[part.b()] += weight * t[at];
        }
        if (column[at] >= 0) {
          row.entries[column[at]] = weight * radius[at];
        }
      }
    }
    work += forms.active.length / 32;
    row.lo = bounds.lo - middle - blur;
    row.hi = bounds.hi - middle + blur;
    return row.lo <= row.hi ? row : null;
  }

  /** The value of each node at a point of the columns. */
  double[] valuesAt(double[] point) {
    double[] offsets = new double[centre.length];
    double[] values = centre.clone();
    for (int k : forms.active) {
      Node node = box.statement.node(k);
      offsets[k] = s[k] * offsets[node.a()] + t[k] * offsets[node.b()];
      offsets[k] += column[k] < 0 ? 0 : radius[k] * point[column[k]];
      values[k] += offsets[k];
    }
    return values;
  }

  /** Narrows the box by a combination of rows, and records that. */
  void combine(List<Row> rows, double[] multipliers) {
    List<Integer> used = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      if (!Double.isFinite(multipliers[i])) {
        return;
      }
      if (multipliers[i] != 0) {
        used.add(i);
      }
    }
    if (used.isEmpty() || box.isClosed()) {
      return;
    }
    Combination sum = combination();
    for (int i : used) {
      Row row = rows.get(i);
      if (row.fact < 0 && row.cut != null) {
        row.fact = sum.facts();
        sum.keep(row.cut.cut(box));
        row.cut.write("cut", box, lines);
      }
    }
    lines.line("combine");
    for (int i : used) {
      sum.add(rows.get(i).fact, multipliers[i]);
      lines.index(rows.get(i).fact).number(multipliers[i]);
    }
    sum.narrow();
    work += Math.min(forms.active.length, 30L * used.size());
  }

  private Combination combination() {
    if (combination == null) {
      combination = new Combination(box);
      lines.line("relax");
      for (Estimator replacement : replacements) {
        combination.replaceBy(replacement.cut(box));
        replacement.write("replace", box, lines);
      }
      work += 4L * replacements.size();
    }
    return combination;
  }
}
