package org.pincer.engine.relaxation;

import static org.pincer.engine.arithmetic.Outward.ULP;
import static org.pincer.engine.arithmetic.Outward.addDown;
import static org.pincer.engine.arithmetic.Outward.addUp;
import static org.pincer.engine.arithmetic.Outward.mulDown;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.graph.Graph;
import org.pincer.engine.linear.Vectors;
import org.pincer.engine.statistics.WorkCounter;

/**
 * Narrows a box by shooting along a chain of rows. From a few torn variables, each row gives one
 * more as an affine form
 *
 * <pre>  x = centre + the sum of g(k) e(k),   with each e(k) in [-1, 1].</pre>
 *
 * <p>The first e(k) stand for the torn variables, and each row adds one for its curvature and its
 * rounding. An error thus grows only as the chain itself makes it grow, where intervals would wrap
 * it at each step. The rows that are left over narrow the torn variables, and so all the others.
 *
 * <p>For the forms, see de Figueiredo and Stolfi (2004), "Affine arithmetic: concepts and
 * applications". Any order of rows and any choice of variables is sound.
 */
public final class Shooting {
  /** Covers every underflow, also of a weight that then multiplies the largest form. */
  private static final double TINY = 1e-200;

  /** A form that is so many times wider than its variable says nothing, and starts afresh. */
  private static final double MOST_EXCESS = 1e4;

  /** Larger forms are dropped, and smaller pivots refused, so that nothing overflows. */
  private static final double HUGE = 1e100;

  /** Its terms are those of the torn variables, and of the later errors from the first on. */
  private static final class Form {
    double centre;
    final double[] torn;
    double[] errors = new double[0];
    int first;

    /** At least the sum of the magnitudes of the errors, with any that has no symbol. */
    double slack;

    Form(int torn) {
      this.torn = new double[torn];
    }

    double norm() {
      double norm = slack;
      for (double entry : torn) {
        norm += Math.abs(entry);
      }
      return norm * (1 + (torn.length + 1) * ULP);
    }
  }

  private final Graph graph;
  private final WorkCounter counter;
  private final AffineForms affine;
  private final LinearForm linear;
  private final @Nullable Form[] forms;

  /** For each variable, the rows that have still to read its errors. */
  private final int[] readers;

  /** What is left of the range of each torn symbol, with its bounds at 2k and 2k + 1. */
  private double[] cube = new double[0];

  private int symbols;

  public Shooting(Graph graph, Arithmetic arithmetic, WorkCounter counter) {
    this.graph = graph;
    this.counter = counter;
    Columns columns = new Columns(graph);
    affine = new AffineForms(graph, columns, arithmetic, counter);
    linear = new LinearForm(graph.variables, columns.count);
    forms = new Form[graph.variables];
    readers = new int[graph.variables];
  }

  /**
   * Narrows a box in place; false if it holds no solution.
   *
   * @param gives for each of the rows, the variable that it is solved for, or -1
   * @param tries how often a row may be linearised, which helps if it is not linear in that
   *     variable
   */
  public boolean narrow(double[] box, int[] torn, int[] rows, int[] gives, int tries) {
    Arrays.fill(forms, null);
    Arrays.setAll(readers, j -> graph.rowsWith(j).length);
    symbols = 0;
    cube = new double[2 * torn.length];
    affine.load(box);
    for (int k = 0; k < torn.length; k++) {
      cube[2 * k] = -1;
      cube[2 * k + 1] = 1;
      forms[torn[k]] = fresh(torn[k], k);
    }
    List<Form> residuals = new ArrayList<>();
    for (int i = 0; i < rows.length; i++) {
      if (!follow(rows[i], gives[i], tries, residuals)) {
        return false;
      }
    }
    if (!narrowTorn(residuals)) {
      return false;
    }
    for (int j = 0; j < forms.length; j++) {
      Form form = forms[j];
      if (form != null && !affine.narrow(j, least(form, 1, -1), -least(form, -1, -1))) {
        return false;
      }
    }
    affine.unload(box);
    return true;
  }

  /** A variable as its middle and its radius times a torn symbol, or else times a new one. */
  private @Nullable Form fresh(int variable, int symbol) {
    Form form = new Form(cube.length / 2);
    form.centre = affine.middle(variable);
    double radius = affine.extent(variable, form.centre);
    if (symbol >= 0) {
      form.torn[symbol] = radius;
    } else {
      form.first = symbols++;
      form.errors = new double[] {radius};
      form.slack = radius;
    }
    return radius < HUGE && Math.abs(form.centre) < HUGE ? form : null;
  }

  /** Steps again while that halves the variable, over which the row then bends less. */
  private boolean follow(int row, int variable, int tries, List<Form> residuals) {
    boolean isNew = variable >= 0 && forms[variable] == null;
    for (int left = isNew ? tries : 1; left > 0; left--) {
      double before = 0;
      if (isNew) {
        forms[variable] = null;
        before = radiusOf(variable);
      }
      if (!affine.centreRowOn(row) || !step(row, variable, residuals)) {
        return false;
      }
      if (!isNew || !(radiusOf(variable) < before / 2)) {
        break;
      }
    }
    for (int j : graph.rowVariables[row]) {
      release(j);
    }
    return true;
  }

  private double radiusOf(int variable) {
    return affine.extent(variable, affine.middle(variable));
  }

  /** Solves a row for a variable, or else keeps it as a form that must be 0. */
  private boolean step(int row, int variable, List<Form> residuals) {
    affine.write(row, linear);
    double pivot = 0;
    List<Form> parts = new ArrayList<>();
    double[] weights = new double[linear.length];
    double target = 0.5 * graph.rowLo[row] + 0.5 * graph.rowHi[row];
    double centre = linear.constant - target;
    double size = Math.abs(centre);
    double loose =
        linear.error + Math.max(addUp(target, -graph.rowLo[row]), addUp(graph.rowHi[row], -target));
    for (int k = 0; k < linear.length; k++) {
      int j = linear.column[k];
      double slope = j < graph.variables ? linear.entry[k] / affine.reach[j] : 0;
      // A slope that has underflowed may be wrong by any factor, so its term counts as an error.
      boolean isSharp = Math.abs(slope) >= Double.MIN_NORMAL;
      boolean isPivot = isSharp && j == variable && forms[j] == null;
      Form part = !isSharp || isPivot ? null : formOf(j);
      // The slope is rounded, and the form of a row is in offsets from the centres.
      loose += Math.abs(linear.entry[k]) * (isPivot || part != null ? 2 * ULP : 1);
      if (isPivot) {
        pivot = slope;
      } else if (part != null) {
        double shift = slope * (part.centre - affine.centre[j]);
        centre += shift;
        size += Math.abs(shift);
        weights[parts.size()] = slope;
        parts.add(part);
      }
    }
    loose = (loose + (linear.length + 3) * ULP * size + TINY) * (1 + (linear.length + 3) * ULP);
    boolean solves = Math.abs(pivot) > 1 / HUGE && Math.abs(pivot) < HUGE;
    if (!(loose < HUGE) || (pivot != 0 && !solves)) {
      return true;
    }
    Form form =
        combined(
            parts,
            weights,
            centre,
            loose,
            solves ? -1 / pivot : 1,
            solves ? affine.centre[variable] : 0);
    if (form == null || !solves) {
      return form == null || residuals.add(form);
    }
    if (!affine.narrow(variable, least(form, 1, -1), -least(form, -1, -1))) {
      return false;
    }
    double middle = affine.middle(variable);
    forms[variable] =
        form.slack < MOST_EXCESS * (affine.extent(variable, middle) + ULP * Math.abs(middle))
            ? form
            : null;
    return true;
  }

  private @Nullable Form formOf(int variable) {
    if (forms[variable] == null) {
      forms[variable] = fresh(variable, -1);
    }
    return forms[variable];
  }

  /** A form that no row will read again needs only its slack, which keeps the memory linear. */
  private void release(int variable) {
    Form form = forms[variable];
    if (--readers[variable] == 0 && form != null) {
      form.errors = new double[0];
    }
  }

  /** offset + scale (centre +- loose + the sum of the weights times the parts' terms), or null. */
  private @Nullable Form combined(
      List<Form> parts,
      double[] weights,
      double centre,
      double loose,
      double scale,
      double offset) {
    Form form = new Form(cube.length / 2);
    form.first = symbols;
    for (Form part : parts) {
      form.first = part.errors.length > 0 ? Math.min(form.first, part.first) : form.first;
    }
    form.errors = new double[++symbols - form.first];
    double size = Math.abs(scale * centre);
    double own = Math.abs(scale) * loose;
    for (int i = 0; i < parts.size(); i++) {
      Form part = parts.get(i);
      double weight = scale * weights[i];
      Vectors.addMultiple(form.torn, weight, part.torn);
      for (int k = 0, shift = part.first - form.first; k < part.errors.length; k++) {
        form.errors[k + shift] += weight * part.errors[k];
      }
      own += part.errors.length == 0 ? Math.abs(weight) * part.slack : 0;
      size += Math.abs(weight) * part.norm();
    }
    form.centre = offset + scale * centre;
    own += (parts.size() + 4) * ULP * size + ULP * Math.abs(form.centre) + TINY;
    form.errors[form.errors.length - 1] = own * (1 + (parts.size() + 4) * ULP);
    for (double error : form.errors) {
      form.slack += Math.abs(error);
    }
    form.slack *= 1 + form.errors.length * ULP;
    counter.addFlops((parts.size() + 2L) * form.errors.length + 200);
    return size + own + Math.abs(offset) < HUGE ? form : null;
  }

  /** A lower bound on a form times a sign, with one torn term left out, or none for -1. */
  private double least(Form form, int sign, int without) {
    double least = addDown(sign * form.centre, -form.slack);
    for (int k = 0; k < form.torn.length; k++) {
      double entry = k == without ? 0 : sign * form.torn[k];
      least = addDown(least, mulDown(entry, cube[entry > 0 ? 2 * k : 2 * k + 1]));
    }
    return least;
  }

  /** By each residual, and by each pair with one torn variable eliminated. */
  private boolean narrowTorn(List<Form> residuals) {
    List<Form> all = new ArrayList<>(residuals);
    for (int k = 0; k < cube.length / 2 && residuals.size() >= 2; k++) {
      Form a = residuals.get(0);
      Form b = residuals.get(1);
      double ratio = -a.torn[k] / b.torn[k];
      double centre = a.centre + ratio * b.centre;
      double loose = 2 * ULP * (Math.abs(a.centre) + Math.abs(ratio * b.centre));
      Form both = combined(List.of(a, b), new double[] {1, ratio}, centre, loose, 1, 0);
      if (both != null) {
        all.add(both);
      }
    }
    for (Form form : all) {
      if (least(form, 1, -1) > 0 || least(form, -1, -1) > 0) {
        return false;
      }
      for (int k = 0; k < form.torn.length; k++) {
        int sign = form.torn[k] > 0 ? 1 : -1;
        double entry = Math.abs(form.torn[k]);
        if (entry > 1 / HUGE) {
          double hi = -least(form, sign, k) / entry;
          double lo = least(form, -sign, k) / entry;
          cube[2 * k] = Math.max(cube[2 * k], Math.nextDown(lo));
          cube[2 * k + 1] = Math.min(cube[2 * k + 1], Math.nextUp(hi));
        }
        if (cube[2 * k] > cube[2 * k + 1]) {
          return false;
        }
      }
    }
    return true;
  }
}
