package org.pincer.engine.symbolic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds short sums of variables inside longer ones. Given (x - z)^3, it writes x - y - z as (x - z)
 * - y, so that what propagation learns of the difference serves both, however wide x and z are.
 * Compare Araya, Neveu and Trombettoni (2008), "Exploiting common subexpressions in numerical
 * CSPs".
 */
public final class SharedSums {
  /**
   * Longer sums are seldom repeated whole, and each is compared with this many shorter ones at
   * most.
   */
  private static final int MOST_TERMS = 4;

  private static final int MOST_CANDIDATES = 8;

  private final Algebra algebra;

  /** The sums that are operands of something nonlinear, by their first term. */
  private final Map<Integer, List<Expr>> byFirstTerm = new HashMap<>();

  private SharedSums(Algebra algebra) {
    this.algebra = algebra;
  }

  /** The same rows, with such sums shared. */
  public static List<Row> share(Algebra algebra, List<Row> rows) {
    SharedSums sums = new SharedSums(algebra);
    boolean[] reached = algebra.reachableFromRows(rows);
    for (int id = 0; id < reached.length; id++) {
      if (reached[id] && algebra.get(id).kind != Expr.Kind.SUM) {
        for (Expr operand : algebra.get(id).args) {
          sums.offer(operand);
        }
      }
    }
    if (sums.byFirstTerm.isEmpty()) {
      return rows;
    }
    // A row's own sum stays flat, since propagation projects through a shared node only once.
    BitSet flat = new BitSet();
    for (Row row : rows) {
      flat.set(row.expr().id());
    }
    Expr[] image = new Expr[reached.length];
    for (int id = 0; id < reached.length; id++) {
      if (reached[id]) {
        image[id] = algebra.withOperands(algebra.get(id), image);
        if (image[id].kind == Expr.Kind.SUM && !flat.get(id)) {
          image[id] = sums.regrouped(image[id]);
        }
      }
    }
    List<Row> shared = new ArrayList<>();
    for (Row row : rows) {
      shared.add(row.over(image[row.expr().id()]));
    }
    return shared;
  }

  private void offer(Expr sum) {
    if (sum.args.length >= 2
        && sum.args.length <= MOST_TERMS
        && sum.kind == Expr.Kind.SUM
        && sum.isAffine()) {
      List<Expr> known = byFirstTerm.getOrDefault(sum.args[0].id(), new ArrayList<>());
      if (known.size() < MOST_CANDIDATES && !known.contains(sum)) {
        known.add(sum);
      }
      byFirstTerm.put(sum.args[0].id(), known);
    }
  }

  /** With the first shorter sum that it holds, or its negative, as one term. */
  private Expr regrouped(Expr sum) {
    for (int k = 0; k < sum.args.length; k++) {
      for (Expr part : byFirstTerm.getOrDefault(sum.args[k].id(), List.of())) {
        boolean same = part.coefficients[0].isSame(sum.coefficients[k]);
        Coefficient sign = same ? Coefficient.ONE : Coefficient.MINUS_ONE;
        if (part.args.length < sum.args.length && holds(sum, k, part, sign)) {
          Algebra.Sum rest = algebra.new Sum().addTerms(Coefficient.ONE, sum);
          return rest.addTerms(sign.negated(), part).addWhole(sign, regrouped(part)).build();
        }
      }
    }
    return sum;
  }

  /** The variables of both are in order. */
  private static boolean holds(Expr sum, int from, Expr part, Coefficient sign) {
    int found = 0;
    for (int k = from; k < sum.args.length && found < part.args.length; k++) {
      if (sum.args[k].id() == part.args[found].id()
          && sum.coefficients[k].isSame(sign.times(part.coefficients[found]))) {
        found++;
      }
    }
    return found == part.args.length;
  }
}
