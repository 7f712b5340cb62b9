package org.pincer.engine.symbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Replaces a variable that only names a short polynomial, as v = t^2 - u^2 does, in the other rows
 * of a polynomial system. A relaxation then sees the monomials that the name hid. The new rows hold
 * at every solution, but no longer say what their sources say, and they propagate worse.
 */
public final class NamedPolynomials {
  /** Each use of a name becomes this many terms at most. */
  private static final int MOST_TERMS = 3;

  /** Each substitution reads all rows. A larger system is sparse, and names keep it so. */
  private static final int MOST_ROWS = 40;

  private final Algebra algebra;
  private final List<Row> rows;
  private final BitSet definitions = new BitSet();

  public NamedPolynomials(Algebra algebra, List<Row> rows) {
    this.algebra = algebra;
    this.rows = new ArrayList<>(rows);
  }

  /**
   * Replaces such names, if all rows are equations between sums of monomials, and lists them.
   *
   * @param box holds every solution
   * @param stated the stated bounds; a variable whose bounds may bind is more than a name
   */
  public int[] substitute(IntPredicate isFree, double[] box, double[] stated) {
    int[] names = new int[rows.size() <= MOST_ROWS && areExpandedEquations() ? rows.size() : 0];
    int count = 0;
    for (int row = 0; row < names.length; row++) {
      Expr name = nameIn(rows.get(row).expr());
      if (name != null
          && isFree.test(name.index)
          && reach(rows.get(row).expr(), name, box)
              < Math.min(-stated[2 * name.index], stated[2 * name.index + 1])
          && replace(name, row)) {
        names[count++] = name.index;
      }
    }
    return Arrays.copyOf(names, count);
  }

  public List<Row> rows() {
    return List.copyOf(rows);
  }

  private boolean areExpandedEquations() {
    for (Row row : rows) {
      if (row.lo() != 0 || row.hi() != 0) {
        return false;
      }
      for (Expr term : row.expr().terms()) {
        if (term.kind != Expr.Kind.VARIABLE && term.kind != Expr.Kind.PRODUCT) {
          return false;
        }
        for (Expr factor : term.args) {
          if (factor.kind != Expr.Kind.VARIABLE) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** The only linear term of a short nonlinear sum, if no other term holds it. */
  private static @Nullable Expr nameIn(Expr sum) {
    List<Expr> linear = new ArrayList<>();
    for (Expr term : sum.terms()) {
      if (term.kind == Expr.Kind.VARIABLE) {
        linear.add(term);
      }
    }
    int others = sum.terms().length - 1;
    boolean suits = linear.size() == 1 && others >= 1 && others <= MOST_TERMS;
    return suits && highestPowerInProducts(sum, linear.get(0)) == 0 ? linear.get(0) : null;
  }

  /** About the greatest magnitude that its definition gives a name. */
  private static double reach(Expr definition, Expr name, double[] box) {
    double total = Math.abs(definition.constant.hi);
    double pivot = 1;
    for (int k = 0; k < definition.args.length; k++) {
      Expr term = definition.args[k];
      double size = Math.abs(definition.coefficients[k].hi);
      for (int f = 0; f < term.args.length; f++) {
        int at = 2 * term.args[f].index;
        size *= Math.pow(Math.max(-box[at], box[at + 1]), term.exponents[f]);
      }
      pivot = term.id() == name.id() ? size : pivot;
      total += term.id() == name.id() ? 0 : size;
    }
    return total / pivot;
  }

  private static int highestPowerInProducts(Expr sum, Expr variable) {
    int highest = 0;
    for (Expr term : sum.terms()) {
      for (int k = 0; k < term.args.length; k++) {
        highest = Math.max(highest, term.args[k].id() == variable.id() ? term.exponents[k] : 0);
      }
    }
    return highest;
  }

  /** Only where the name is a factor, is never raised to a power, and defines no other name. */
  private boolean replace(Expr name, int definition) {
    int highest = 0;
    for (int row = 0; row < rows.size(); row++) {
      int power = highestPowerInProducts(rows.get(row).expr(), name);
      highest = Math.max(highest, definitions.get(row) ? 2 * power : power);
    }
    Expr value = Presolve.solved(algebra, rows.get(definition).expr(), name);
    if (highest != 1 || value == null) {
      return false;
    }
    definitions.set(definition);
    for (int row = 0; row < rows.size(); row++) {
      if (!definitions.get(row)) {
        rows.set(row, rows.get(row).over(replaced(rows.get(row).expr(), name, value)));
      }
    }
    return true;
  }

  private Expr replaced(Expr sum, Expr name, Expr value) {
    Algebra.Sum result = algebra.new Sum().add(sum.constant);
    Expr[] terms = sum.terms();
    for (int k = 0; k < terms.length; k++) {
      Expr term = terms[k].id() == name.id() ? value : terms[k];
      if (highestPowerInProducts(terms[k], name) == 1) {
        Algebra.Product rest = algebra.new Product();
        for (int f = 0; f < term.args.length; f++) {
          rest.times(term.args[f], term.args[f].id() == name.id() ? 0 : term.exponents[f]);
        }
        term = algebra.multipliedOut(rest.build(), value);
      }
      result.addFlat(sum.coefficient(k), term);
    }
    return result.build();
  }
}
