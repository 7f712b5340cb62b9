package org.pincer.prover.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pincer.checker.Arithmetic;
import org.pincer.checker.Box;
import org.pincer.checker.Comparison;
import org.pincer.checker.Polynomial;
import org.pincer.checker.Rational;
import org.pincer.prover.statement.Nodes;

/**
 * Combines equations in fractions, so that their unbounded terms cancel. Multipliers in floats
 * leave a trace of each term, and a trace of infinity spoils the bound.
 */
final class Eliminator {
  /** The fractions grow with each equation. */
  private static final int MOST_EQUATIONS = 40;

  private static final int MOST_BITS = 2500;

  /** A sum of multiples of the stated equations, and the same with its terms collected. */
  record Consequence(int sum, int collected) {}

  private Eliminator() {}

  /** The box is that of all solutions, from before any node was added. */
  static List<Consequence> consequences(Box box, Nodes nodes, Rewriter rewriter) {
    List<Polynomial> rows = new ArrayList<>();
    List<Integer> equations = new ArrayList<>();
    for (int k : box.statement.required) {
      int operand = box.statement.node(k).a();
      if (box.statement.node(k).is(Comparison.EQUAL)) {
        Polynomial row = Echelon.multiple(rewriter.collect(operand), Rational.ONE);
        // A term with a negative number keeps track of the multiple of this equation.
        row.add(List.of(-1 - equations.size()), Rational.ONE);
        for (List<Integer> term : row.terms.keySet()) {
          if (isUnbounded(box, term)) {
            rows.add(row);
            equations.add(operand);
            break;
          }
        }
      }
    }
    List<Consequence> found = new ArrayList<>();
    Echelon echelon = new Echelon();
    List<Polynomial> reduced = new ArrayList<>();
    for (Polynomial row : rows.size() <= MOST_EQUATIONS ? rows : List.<Polynomial>of()) {
      Polynomial rest = echelon.add(row, term -> isUnbounded(box, term));
      if (rest != null) {
        reduced.add(rest);
      }
    }
    reduced.addAll(echelon.rows.values());
    for (Polynomial row : reduced) {
      add(row, box, equations, nodes, rewriter, found);
    }
    return found;
  }

  /** It is of use if it has more than one equation in it, and one unbounded term at most. */
  private static void add(
      Polynomial row,
      Box box,
      List<Integer> equations,
      Nodes nodes,
      Rewriter rewriter,
      List<Consequence> found) {
    Polynomial own = new Polynomial();
    Polynomial multiples = new Polynomial();
    int unbounded = 0;
    int bits = 0;
    for (Map.Entry<List<Integer>, Rational> term : row.terms.entrySet()) {
      List<Integer> factors = term.getKey();
      if (!factors.isEmpty() && factors.get(0) < 0) {
        multiples.add(List.of(equations.get(-1 - factors.get(0))), term.getValue());
      } else {
        own.add(factors, term.getValue());
      }
      unbounded += isUnbounded(box, factors) ? 1 : 0;
      bits = Math.max(bits, term.getValue().bits());
    }
    if (unbounded > 1 || multiples.terms.size() < 2 || bits > MOST_BITS) {
      return;
    }
    int sum = nodes.number(0);
    for (Map.Entry<List<Integer>, Rational> term : multiples.terms.entrySet()) {
      int next =
          nodes.apply(Arithmetic.MULTIPLY, nodes.number(term.getValue()), term.getKey().get(0));
      sum = nodes.apply(Arithmetic.ADD, sum, next);
    }
    found.add(new Consequence(sum, rewriter.sum(own)));
  }

  /** A factor that is no variable counts as bounded, since its range is not known yet. */
  private static boolean isUnbounded(Box box, List<Integer> term) {
    for (int k : term) {
      if (k >= 0 && k < box.statement.variables() && !box.range(k).isBounded()) {
        return true;
      }
    }
    return false;
  }
}
