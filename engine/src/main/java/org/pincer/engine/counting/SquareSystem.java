package org.pincer.engine.counting;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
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

  final List<Map<Monomial, Coefficient>> equations;
  final List<Integer> variables;

  private SquareSystem(List<Map<Monomial, Coefficient>> equations) {
    this.equations = equations;
    TreeSet<Integer> held = new TreeSet<>();
    for (Map<Monomial, Coefficient> equation : equations) {
      for (Monomial term : equation.keySet()) {
        int[] powers = term.powers();
        for (int k = 0; k < powers.length; k += 2) {
          held.add(powers[k]);
        }
      }
    }
    variables = List.copyOf(held);
  }

  static @Nullable SquareSystem of(List<Row> rows) {
    if (rows.size() > 2 * MOST_EQUATIONS) {
      return null;
    }
    Expansion expansion = new Expansion();
    List<Map<Monomial, Coefficient>> equations = new ArrayList<>();
    for (Row row : rows) {
      Map<Monomial, Coefficient> equation = expansion.equation(row);
      if (equation != null) {
        equations.add(equation);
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
    return variables.size() == equations.size() && paths() > 0 && !equations.isEmpty();
  }

  /** This, or what is left once an equation has served to replace a variable. */
  private SquareSystem cheapestWithout(int index) {
    Map<Monomial, Coefficient> definition = equations.get(index);
    for (Monomial term : definition.keySet()) {
      List<Map<Monomial, Coefficient>> rest = new ArrayList<>();
      for (int i = 0; i < equations.size() && term.degree() == 1; i++) {
        Map<Monomial, Coefficient> reduced =
            i == index ? null : Expansion.eliminate(term.powers()[0], definition, equations.get(i));
        if (reduced != null) {
          rest.add(reduced);
        } else if (i != index) {
          break;
        }
      }
      SquareSystem smaller = rest.size() == equations.size() - 1 ? new SquareSystem(rest) : this;
      if (smaller.isSquare() && smaller.paths() * smaller.stepCost() < paths() * stepCost()) {
        return smaller;
      }
    }
    return this;
  }

  static int degree(Map<Monomial, Coefficient> equation) {
    int degree = 0;
    for (Monomial term : equation.keySet()) {
      degree = Math.max(degree, term.degree());
    }
    return degree;
  }

  /** Bezout's bound: the product of the degrees. */
  double paths() {
    double product = 1;
    for (Map<Monomial, Coefficient> equation : equations) {
      product *= degree(equation);
    }
    return product;
  }

  /** About the real multiplications in evaluating the Jacobian and factoring it. */
  double stepCost() {
    double n = equations.size();
    double cost = 4 * n * n * (n / 3 + 3);
    for (Map<Monomial, Coefficient> equation : equations) {
      for (Monomial term : equation.keySet()) {
        cost += 2 + term.powers().length;
      }
    }
    return cost;
  }
}
