package org.pincer.engine.symbolic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pincer.engine.arithmetic.Op;

/**
 * Rows that follow from those of an optimisation, in the shape that gives the tightest linear
 * relaxation. Products of affine factors are multiplied out, so that rows share their monomials.
 * Convex quadratics become squares, products of powers get their logarithms, quotients lose their
 * denominators, and linear rows are multiplied by variables.
 *
 * <p>Compare Liberti (2009), "Reformulations in mathematical programming: definitions and
 * systematics".
 */
public final class Reformulation {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** A product with more monomials than this is better relaxed as it stands. */
  private static final int MOST_MONOMIALS = 100;

  /** Longer products seldom share all their factors but one. */
  private static final int MOST_FACTORS = 5;

  /** The value of the first is the product of the other two. */
  public record Factoring(Expr value, Expr left, Expr right) {}

  private final Algebra algebra;
  private final double[] box;
  private final List<Row> rows = new ArrayList<>();
  private final List<Factoring> products = new ArrayList<>();
  private final Set<Expr> logged = new HashSet<>();
  private final ConvexQuadratics.Budget quadratics;
  private final Row objective;

  /** For solutions within a box, at which the variable z is the objective. */
  public Reformulation(Presolve presolve, int z, double[] box) {
    algebra = presolve.algebra();
    this.box = box;
    quadratics = new ConvexQuadratics.Budget(algebra);
    Algebra.Sum excess = algebra.new Sum().addFlat(Coefficient.ONE, presolve.objective());
    Expr expanded = expanded(excess.add(Coefficient.MINUS_ONE, algebra.get(z)).build());
    addLogarithms(expanded);
    objective = derived(quadratics.bound(expanded, Coefficient.ONE), -INFINITY, 0);
    for (Row row : presolve.rows()) {
      if (!row.isLogical()) {
        add(row);
        Expr cleared = row.hi() == 0 ? Denominators.cleared(algebra, row.expr(), box) : null;
        if (cleared != null) {
          add(row.over(cleared));
        }
      }
    }
    addOpposedRows(presolve.rows());
    for (LinearMultiples.Multiple multiple : LinearMultiples.of(algebra, rows())) {
      Expr v = algebra.get(multiple.variable());
      Expr product = algebra.multipliedOut(v, multiple.row().expr());
      if (multiple.row().lo() == 0) {
        rows.add(derived(product, 0, 0));
      } else {
        products.add(new Factoring(product, v, multiple.row().expr()));
      }
    }
    multiplyLogarithms();
    regroupProducts();
  }

  /** The last is f - z &lt;= 0, for an f that is nowhere above the objective. */
  public List<Row> rows() {
    List<Row> all = new ArrayList<>(rows);
    all.add(objective);
    return all;
  }

  /** Expressions that are known to be products, beside those that the graph shows. */
  public List<Factoring> products() {
    return List.copyOf(products);
  }

  private static Row derived(Expr expr, double lo, double hi) {
    return new Row(expr, lo, hi, Row.DOMAIN);
  }

  private void add(Row row) {
    Expr expanded = expanded(row.expr());
    addLogarithms(expanded);
    Expr below = quadratics.bound(expanded, Coefficient.ONE);
    if (row.lo() == -INFINITY) {
      rows.add(row.over(below));
      return;
    }
    rows.add(row.over(expanded));
    Expr above = quadratics.bound(expanded, Coefficient.MINUS_ONE);
    if (below.id() != expanded.id()) {
      rows.add(derived(below, -INFINITY, row.hi()));
    }
    if (above.id() != expanded.id()) {
      rows.add(derived(above, row.lo(), INFINITY));
    }
  }

  /**
   * The sum of two inequalities with the same terms, if it is linear, as that of g &lt;= t and -g
   * &lt;= t is. Multipliers in floats could not cancel terms that have no bounds.
   */
  private void addOpposedRows(List<Row> stated) {
    Map<List<Expr>, Expr> last = new HashMap<>();
    for (Row row : stated) {
      if (row.lo() == -INFINITY && row.hi() == 0 && !row.expr().isAffine()) {
        Expr other = last.put(List.of(row.expr().terms()), row.expr());
        if (other != null) {
          Algebra.Sum both = algebra.new Sum().addFlat(Coefficient.ONE, other);
          Expr sum = both.addFlat(Coefficient.ONE, row.expr()).build();
          if (sum.isAffine() && !sum.isNumber()) {
            rows.add(derived(sum, -INFINITY, 0));
          }
        }
      }
    }
  }

  /** Squares stay whole, since a tangent follows them better. */
  private Expr expanded(Expr sum) {
    Algebra.Sum result = algebra.new Sum().add(sum.constant);
    Expr[] terms = sum.terms();
    for (int k = 0; k < terms.length; k++) {
      Expr term = terms[k];
      if (isProductOfAffine(term)) {
        Expr left = term.args[0];
        Expr right = term.args[1];
        term = algebra.multipliedOut(left, right);
        if (left.terms().length > 1 || right.terms().length > 1) {
          products.add(new Factoring(term, left, right));
        }
      } else if (isPair(term)) {
        term = withLogarithmsApart(term);
      }
      result.addFlat(sum.coefficient(k), term);
    }
    return result.build();
  }

  /** An affine factor times logarithms is multiplied out, so that each a log a stands alone. */
  private Expr withLogarithmsApart(Expr pair) {
    int affine = pair.args[0].isAffine() ? 0 : 1;
    Expr factor = pair.args[affine];
    Expr other = pair.args[1 - affine];
    Algebra.Sum apart = algebra.new Sum().add(other.constant);
    boolean any = false;
    for (int k = 0; k < other.terms().length; k++) {
      Expr term = other.terms()[k];
      any |= term.op == Op.LOG && term.args[0].id() != factor.id();
      apart.addFlat(other.coefficient(k), Logarithms.ofQuotient(algebra, term, box));
    }
    if (!any || !factor.isAffine()) {
      return pair;
    }
    Expr sum = algebra.multipliedOut(factor, apart.build());
    products.add(new Factoring(sum, factor, other));
    return sum;
  }

  private static boolean isProductOfAffine(Expr term) {
    return isPair(term) && term.args[0].isAffine() && term.args[1].isAffine();
  }

  private static boolean isPair(Expr term) {
    return term.kind == Expr.Kind.PRODUCT
        && term.args.length == 2
        && term.exponents[0] * (long) term.exponents[1] == 1
        && term.args[0].terms().length * (long) term.args[1].terms().length <= MOST_MONOMIALS;
  }

  /** A product of two variables has its convex hull already, unless a row bounds it alone. */
  private void addLogarithms(Expr sum) {
    for (Expr term : sum.terms()) {
      if (term.kind != Expr.Kind.VARIABLE
          && (!term.isQuadraticMonomial() || sum.terms().length == 1)
          && logged.add(term)) {
        Expr logarithms = Logarithms.expanded(algebra, term, box);
        if (logarithms != null && isOfSeveralBases(term, logarithms)) {
          Algebra.Sum identity = algebra.new Sum().addFlat(Coefficient.MINUS_ONE, logarithms);
          rows.add(
              derived(identity.add(Coefficient.ONE, algebra.apply(Op.LOG, term)).build(), 0, 0));
        }
      }
    }
  }

  private static boolean isOfSeveralBases(Expr term, Expr logarithms) {
    if (term.op == Op.EXP || (term.op == Op.POW && term.args[0].isNumber())) {
      return false;
    }
    int bases = 0;
    for (Expr each : logarithms.terms()) {
      boolean constant = each.op == Op.LOG && each.args[0].isNumber();
      bases += constant ? 0 : each.kind == Expr.Kind.PRODUCT ? 2 : 1;
    }
    return bases > 1;
  }

  /** The graph has x y z only as (x y) z. If x z occurs too, it is also (x z) y. */
  private void regroupProducts() {
    boolean[] reached = algebra.reachableFromRows(rows());
    for (int id = 0; id < reached.length; id++) {
      Expr term = algebra.get(id);
      int factors = reached[id] && term.kind == Expr.Kind.PRODUCT ? term.args.length : 0;
      for (int k = 0; factors > 1 && factors <= MOST_FACTORS && k < factors; k++) {
        Algebra.Product others = algebra.new Product();
        for (int j = 0; j < factors; j++) {
          others.times(term.args[j], term.exponents[j] - (j == k ? 1 : 0));
        }
        Expr rest = others.build();
        boolean asInGraph = term.exponents[k] == 1 && (k == factors - 1 || factors == 2);
        if (!asInGraph && rest.id() < reached.length && reached[rest.id()]) {
          products.add(new Factoring(term, term.args[k], rest));
        }
      }
    }
  }

  /** Where each variable of an affine b is multiplied by log b, those add up to b log b. */
  private void multiplyLogarithms() {
    boolean[] reached = algebra.reachableFromRows(rows());
    for (int id = 0; id < reached.length; id++) {
      Expr log = algebra.get(id);
      if (reached[id]
          && log.op == Op.LOG
          && log.args[0].isAffine()
          && log.args[0].terms().length > 1) {
        Expr sum = algebra.multipliedOut(log.args[0], log);
        boolean present = true;
        for (Expr term : sum.terms()) {
          present &= term.id() < reached.length && reached[term.id()];
        }
        if (present) {
          Expr whole = algebra.new Product().times(log.args[0], 1).times(log, 1).build();
          Algebra.Sum identity = algebra.new Sum().addFlat(Coefficient.ONE, sum);
          rows.add(derived(identity.add(Coefficient.MINUS_ONE, whole).build(), 0, 0));
        }
      }
    }
  }
}
