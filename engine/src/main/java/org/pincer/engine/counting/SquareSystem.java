package org.pincer.engine.counting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.symbolic.Coefficient;
import org.pincer.engine.symbolic.Expansion;
import org.pincer.engine.symbolic.Monomial;
import org.pincer.engine.symbolic.Row;

/**
 * Polynomial equations in as many variables, which every solution of some rows satisfies. A
 * variable that an equation defines is replaced by its definition, if that makes the roots cheaper
 * to find.
 */
final class SquareSystem {
  /** A step along a path takes the cube of this, and the paths multiply with each equation. */
  private static final int MOST_EQUATIONS = 60;

  /** A polynomial that must be 0. */
  static final class Equation {
    final Map<Monomial, Coefficient> terms;
    final int degree;
    private final BitSet variables = new BitSet();

    /** Those with an exponent above 1. */
    private final BitSet raised = new BitSet();

    private final int cost;

    private Equation(Map<Monomial, Coefficient> terms) {
      this.terms = terms;
      int highest = 0;
      int multiplications = 0;
      for (Monomial term : terms.keySet()) {
        int[] powers = term.powers();
        for (int k = 0; k < powers.length; k += 2) {
          variables.set(powers[k]);
          raised.set(powers[k], raised.get(powers[k]) || powers[k + 1] > 1);
        }
        highest = Math.max(highest, term.degree());
        multiplications += 2 + powers.length;
      }
      degree = highest;
      cost = multiplications;
    }

    private @Nullable Equation without(int variable, Equation definition) {
      if (!variables.get(variable)) {
        return this;
      }
      Map<Monomial, Coefficient> reduced = Expansion.eliminate(variable, definition.terms, terms);
      return reduced == null ? null : new Equation(reduced);
    }
  }

  final List<Equation> equations;
  final BitSet variables = new BitSet();
  private final BitSet raised = new BitSet();

  /** Bezout's bound: the product of the degrees. */
  final double paths;

  /** About the real multiplications in evaluating the Jacobian and factoring it. */
  final double stepCost;

  private SquareSystem(List<Equation> equations) {
    this.equations = equations;
    double n = equations.size();
    double product = 1;
    double cost = 4 * n * n * (n / 3 + 3);
    for (Equation equation : equations) {
      variables.or(equation.variables);
      raised.or(equation.raised);
      product *= equation.degree;
      cost += equation.cost;
    }
    paths = product;
    stepCost = cost;
  }

  static @Nullable SquareSystem of(List<Row> rows) {
    if (rows.size() > 2 * MOST_EQUATIONS) {
      return null;
    }
    Expansion expansion = new Expansion();
    List<Equation> equations = new ArrayList<>();
    for (Row row : rows) {
      Map<Monomial, Coefficient> terms = expansion.equation(row);
      if (terms != null) {
        equations.add(new Equation(terms));
      }
    }
    SquareSystem system = new SquareSystem(equations);
    if (!system.isSquare() || equations.size() > MOST_EQUATIONS) {
      return null;
    }
    for (int i = equations.size() - 1; i >= 0; i--) {
      system = system.cheapestWithout(i);
    }
    return system;
  }

  private boolean isSquare() {
    return variables.cardinality() == equations.size() && paths > 0 && !equations.isEmpty();
  }

  /** This, or what is left once an equation has served to replace a variable. */
  private SquareSystem cheapestWithout(int index) {
    for (Monomial term : equations.get(index).terms.keySet()) {
      SquareSystem smaller = term.degree() == 1 ? without(term.powers()[0], index) : null;
      if (smaller != null && smaller.paths * smaller.stepCost < paths * stepCost) {
        return smaller;
      }
    }
    return this;
  }

  private @Nullable SquareSystem without(int variable, int definition) {
    // A power of a nonlinear definition is dear to expand, and seldom saves a path.
    if (equations.get(definition).degree > 1 && raised.get(variable)) {
      return null;
    }
    List<Equation> rest = new ArrayList<>(equations);
    rest.remove(definition);
    for (int i = 0; i < rest.size(); i++) {
      Equation reduced = rest.get(i).without(variable, equations.get(definition));
      if (reduced == null) {
        return null;
      }
      rest.set(i, reduced);
    }
    SquareSystem smaller = new SquareSystem(rest);
    return smaller.isSquare() ? smaller : null;
  }
}
