package org.pincer.engine.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.pincer.engine.arithmetic.Decimals;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.arithmetic.Oracle;
import org.pincer.engine.store.Relation;
import org.pincer.engine.store.Store;
import org.pincer.engine.symbolic.Formulas;

/** Builds constraints that hold at a given point, with their values there in decimals. */
public final class Planted {
  /** A node, and its value at the point. That is exact, but for 60 digits of a function. */
  public record Value(int node, BigDecimal exact) {}

  private static final List<String> NUMBERS =
      List.of("1", "1", "-1", "2", "-3", "0.1", "-0.1", "0.3", "7.7", "1e-9", "-1e12");

  private final Store store = new Store();
  private final Formulas formulas = new Formulas(store);
  private final List<Value> variables = new ArrayList<>();
  private final BitSet rounded = new BitSet();

  public Value variable(double at, double lo, double hi) {
    int variable = store.newVariable();
    store.tighten(variable, lo, hi);
    Value x = new Value(formulas.variable(variable), new BigDecimal(at));
    variables.add(x);
    return x;
  }

  public Value integer(double at, double lo, double hi) {
    Value x = variable(at, lo, hi);
    formulas.relate(Relation.INTEGER, x.node, -1);
    return x;
  }

  /** A variable that an equation defines. */
  public Value defined(Value f) {
    Value x = new Value(formulas.variable(store.newVariable()), f.exact);
    rounded.set(x.node, rounded.get(f.node));
    formulas.relate(Relation.EQUAL, x.node, f.node);
    variables.add(x);
    return x;
  }

  /** States the objective, which must come last. */
  public Value minimise(Value f) {
    return defined(f);
  }

  public Value number(String decimal) {
    return number(new BigDecimal(decimal));
  }

  public Value number(BigDecimal exact) {
    return new Value(formulas.constant(Decimals.down(exact), Decimals.up(exact), exact), exact);
  }

  /** A number that the formulas know only by bounds. */
  public Value numberWithin(BigDecimal exact, double lo, double hi) {
    return new Value(formulas.constant(lo, hi, new Object()), exact);
  }

  public Value plus(Value a, Value b) {
    return apply(Op.ADD, a, b);
  }

  public Value minus(Value a, Value b) {
    return apply(Op.SUB, a, b);
  }

  public Value times(Value a, Value b) {
    return apply(Op.MUL, a, b);
  }

  public Value over(Value a, Value b) {
    return made(Op.DIV, a, b, a.exact.divide(b.exact), false);
  }

  public Value apply(Op op, Value a) {
    return apply(op, a, a);
  }

  /** Throws an ArithmeticException where the function has no value. */
  public Value apply(Op op, Value a, Value b) {
    BigDecimal value = Oracle.digits(op, a.exact, b.exact);
    if (value == null) {
      throw new ArithmeticException(op + " at " + a.exact);
    }
    return made(op, a, b, value, Oracle.error(op, value).signum() > 0);
  }

  private Value made(Op op, Value a, Value b, BigDecimal value, boolean rounds) {
    int node = formulas.apply(op, a.node, op.arity() == 1 ? -1 : b.node);
    rounded.set(node, rounds || rounded.get(a.node) || rounded.get(b.node));
    return new Value(node, value);
  }

  /** More than the error of a value. */
  public BigDecimal error(Value f) {
    return rounded.get(f.node) ? Oracle.error(Op.LOG, f.exact) : BigDecimal.ZERO;
  }

  public Value power(Value a, int n) {
    Value exponent = new Value(formulas.constant(n, n, n), BigDecimal.valueOf(n));
    return made(Op.POWI, a, exponent, a.exact.pow(n), false);
  }

  /** A sum of so many random monomials of degree up to 9, with decimal coefficients. */
  public Value random(Random random, List<Value> xs, int terms) {
    Value sum = randomNumber(random);
    for (int k = 0; k < terms; k++) {
      Value term = randomNumber(random);
      for (int factors = random.nextInt(1, 4); factors > 0; factors--) {
        Value x = xs.get(random.nextInt(xs.size()));
        Value base = random.nextInt(5) == 0 ? plus(x, randomNumber(random)) : x;
        term = times(term, power(base, random.nextInt(1, 4)));
      }
      sum = plus(sum, term);
    }
    return sum;
  }

  public Value randomNumber(Random random) {
    return number(NUMBERS.get(random.nextInt(NUMBERS.size())));
  }

  /** States that an expression has the value that it has at the point. */
  public void equate(Value f) {
    formulas.relate(Relation.EQUAL, f.node, level(f).node);
  }

  public void atMost(Value f, Value g) {
    formulas.relate(Relation.LESS_EQUAL, f.node, g.node);
  }

  /** A constant that is the value of an expression at the point. */
  public Value level(Value f) {
    BigDecimal error = error(f);
    return error.signum() == 0
        ? number(f.exact)
        : numberWithin(
            f.exact, Decimals.down(f.exact.subtract(error)), Decimals.up(f.exact.add(error)));
  }

  public Problem problem() {
    return new Problem(formulas, box(), formulas.variableCount(), Problem.NONE, store.arithmetic());
  }

  /** The problem whose objective has just been stated. */
  public Problem optimisation() {
    int z = formulas.variableCount() - 1;
    return new Problem(formulas, box(), z, z, store.arithmetic());
  }

  public List<Value> variables() {
    return List.copyOf(variables);
  }

  public Formulas formulas() {
    return formulas;
  }

  /** The bounds that the variables were given. */
  public double[] box() {
    return store.box(formulas.storeVariables());
  }

  public Store store() {
    return store;
  }
}
