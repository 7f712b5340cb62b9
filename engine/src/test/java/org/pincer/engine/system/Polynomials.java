package org.pincer.engine.system;

import java.math.BigDecimal;
import org.pincer.engine.arithmetic.Decimals;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.store.Relation;
import org.pincer.engine.store.Store;
import org.pincer.engine.symbolic.Formulas;

/** Builds polynomial equations that hold exactly at a given point. */
final class Polynomials {
  /** A node, and its exact value at the point. */
  record Value(int node, BigDecimal exact) {}

  private final Store store = new Store();
  private final Formulas formulas = new Formulas(store);

  Value variable(double at, double lo, double hi) {
    int variable = store.newVariable();
    store.tighten(variable, lo, hi);
    return new Value(formulas.variable(variable), new BigDecimal(at));
  }

  Value number(String decimal) {
    return number(new BigDecimal(decimal));
  }

  private Value number(BigDecimal exact) {
    return new Value(formulas.constant(Decimals.down(exact), Decimals.up(exact), exact), exact);
  }

  Value plus(Value a, Value b) {
    return new Value(formulas.apply(Op.ADD, a.node, b.node), a.exact.add(b.exact));
  }

  Value times(Value a, Value b) {
    return new Value(formulas.apply(Op.MUL, a.node, b.node), a.exact.multiply(b.exact));
  }

  Value over(Value a, Value b) {
    return new Value(formulas.apply(Op.DIV, a.node, b.node), a.exact.divide(b.exact));
  }

  Value power(Value a, int n) {
    return new Value(formulas.apply(Op.POWI, a.node, formulas.constant(n, n, n)), a.exact.pow(n));
  }

  /** States that an expression has the value that it has at the point. */
  void equate(Value f) {
    formulas.relate(Relation.EQUAL, f.node, number(f.exact).node);
  }

  Workspace system() {
    int[] variables = formulas.storeVariables();
    double[] box = Boxes.of(store, variables);
    Problem problem =
        new Problem(formulas, box, variables.length, Problem.NONE, store.arithmetic());
    return new Workspace(problem, store, variables);
  }
}
