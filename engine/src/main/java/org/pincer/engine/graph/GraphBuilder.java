package org.pincer.engine.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.symbolic.Algebra;
import org.pincer.engine.symbolic.Coefficient;
import org.pincer.engine.symbolic.Expr;
import org.pincer.engine.symbolic.Row;

/** Lays expressions out as the arrays of a {@link Graph}. Products become chains of pairs. */
final class GraphBuilder {
  /** Covers the products of rounding errors, which a count of the roundings leaves out. */
  private static final double SECOND_ORDER = 1 + 0x1p-10;

  int size;
  byte[] kind = new byte[16];
  Op[] op = new Op[16];
  int[] left = new int[16];
  int[] right = new int[16];
  double[] lo = new double[16];
  double[] hi = new double[16];
  double[] roundoff = new double[16];
  int operands;
  int[] operand = new int[16];
  double[] coefficient = new double[16];
  Coefficient[] factors = new Coefficient[16];
  Coefficient[][] numbers = new Coefficient[16][];
  final int[] root;
  final List<Polynomial> polynomials = new ArrayList<>();

  private final int[] nodeOf;
  private final Map<Long, Integer> pairs = new HashMap<>();

  GraphBuilder(Algebra algebra, List<Row> rows, int variables) {
    boolean[] reached = algebra.reachableFromRows(rows);
    nodeOf = new int[reached.length];
    for (int id = 0; id < reached.length; id++) {
      if (id < variables || reached[id]) {
        nodeOf[id] = place(algebra.get(id));
      }
    }
    root = new int[rows.size()];
    for (int row = 0; row < root.length; row++) {
      root[row] = nodeOf[rows.get(row).expr().id()];
    }
  }

  private int place(Expr expr) {
    return switch (expr.kind) {
      case VARIABLE -> add(Graph.VARIABLE, Op.ADD, 0, 0);
      case SUM -> expr.isNumber() ? number(expr.constant) : sum(expr);
      case PRODUCT -> product(expr);
      case POLYNOMIAL -> polynomial(expr);
      case APPLY ->
          add(
              expr.op == Op.DIV ? Graph.DIV : Graph.APPLY,
              expr.op,
              nodeOf[expr.args[0].id()],
              nodeOf[expr.args[expr.args.length - 1].id()]);
    };
  }

  private int number(Coefficient value) {
    int node = add(Graph.NUMBER, Op.ADD, 0, 0);
    lo[node] = value.lo;
    hi[node] = value.hi;
    numbers[node] = new Coefficient[] {value};
    return node;
  }

  private int sum(Expr expr) {
    int count = expr.args.length;
    if (operands + count > operand.length) {
      operand = Arrays.copyOf(operand, 2 * (operands + count));
      coefficient = Arrays.copyOf(coefficient, operand.length);
      factors = Arrays.copyOf(factors, operand.length);
    }
    double spread = 0;
    for (int k = 0; k < count; k++) {
      Coefficient factor = expr.coefficients[k];
      int term = nodeOf[expr.args[k].id()];
      boolean sharp = factor.isSharp();
      operand[operands] = sharp ? term : add(Graph.MUL, Op.MUL, number(factor), term);
      factors[operands] = sharp ? factor : Coefficient.ONE;
      coefficient[operands++] = sharp ? factor.lo : 1;
      spread = Math.max(spread, sharp ? (factor.hi - factor.lo) / Math.abs(factor.lo) : 0);
    }
    int node = add(Graph.SUM, Op.ADD, operands - count, operands);
    lo[node] = expr.constant.lo;
    hi[node] = expr.constant.hi;
    numbers[node] = new Coefficient[] {expr.constant};
    // One rounding for a product, one for each addition, and two for applying the bound itself.
    roundoff[node] = (spread + (count + 3) * 0x1p-53) * SECOND_ORDER;
    return node;
  }

  private int polynomial(Expr expr) {
    double[] coefficients = new double[expr.coefficients.length];
    double spread = 0;
    for (int k = 0; k < coefficients.length; k++) {
      Coefficient c = expr.coefficients[k];
      coefficients[k] = c.lo;
      spread = Math.max(spread, c.is(0) ? 0 : 2 * (c.hi - c.lo) / Math.abs(c.lo));
    }
    Polynomial polynomial = new Polynomial(coefficients, spread);
    polynomials.add(polynomial);
    polynomials.add(polynomial.mirrored());
    int node = add(Graph.POLYNOMIAL, Op.POWI, nodeOf[expr.args[0].id()], polynomials.size() - 2);
    numbers[node] = expr.coefficients;
    return node;
  }

  private int product(Expr expr) {
    int chain = -1;
    for (int k = 0; k < expr.args.length; k++) {
      int factor = nodeOf[expr.args[k].id()];
      int exponent = expr.exponents[k];
      if (exponent > 1) {
        factor = pair(exponent == 2 ? Graph.SQUARE : Graph.POWER, Op.POWI, factor, exponent);
      }
      chain = chain < 0 ? factor : pair(Graph.MUL, Op.MUL, chain, factor);
    }
    return chain;
  }

  private int pair(byte nodeKind, Op nodeOp, int a, int b) {
    long key = ((long) nodeKind << 60 | (long) a << 31 | b) * 0x9E3779B97F4A7C15L;
    Integer known = pairs.get(key);
    if (known == null) {
      known = add(nodeKind, nodeOp, a, b);
      pairs.put(key, known);
    }
    return known;
  }

  private int add(byte nodeKind, Op nodeOp, int a, int b) {
    if (size == kind.length) {
      kind = Arrays.copyOf(kind, 2 * size);
      op = Arrays.copyOf(op, 2 * size);
      left = Arrays.copyOf(left, 2 * size);
      right = Arrays.copyOf(right, 2 * size);
      lo = Arrays.copyOf(lo, 2 * size);
      hi = Arrays.copyOf(hi, 2 * size);
      roundoff = Arrays.copyOf(roundoff, 2 * size);
      numbers = Arrays.copyOf(numbers, 2 * size);
    }
    kind[size] = nodeKind;
    op[size] = nodeOp;
    left[size] = a;
    right[size] = b;
    return size++;
  }
}
