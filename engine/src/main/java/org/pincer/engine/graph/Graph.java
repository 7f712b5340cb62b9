package org.pincer.engine.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Call;
import org.pincer.engine.arithmetic.External;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.symbolic.Algebra;
import org.pincer.engine.symbolic.Coefficient;
import org.pincer.engine.symbolic.Row;

/**
 * Rows of constraints over one shared expression graph, in flat arrays that never change. Node i is
 * variable i for the first nodes, and operands come before their users.
 *
 * <p>See Schichl and Neumaier (2005), "Interval analysis on directed acyclic graphs for global
 * optimization".
 */
public final class Graph {
  public static final byte VARIABLE = 0;

  /** The number in [lo, hi]. */
  public static final byte NUMBER = 1;

  /** [lo, hi] + the sum of coefficient[k] * operand[k] for left &lt;= k &lt; right. */
  public static final byte SUM = 2;

  public static final byte MUL = 3;
  public static final byte SQUARE = 4;

  /** left to the power right, which is 3 or more. */
  public static final byte POWER = 5;

  public static final byte DIV = 6;

  /** op(left, right); right = left if op is unary. */
  public static final byte APPLY = 7;

  /** polynomials[right] of left; the next in that array is its mirror image. */
  public static final byte POLYNOMIAL = 8;

  /** The work of a function, of a power and of starting a row, in operands read. */
  private static final int FUNCTION_COST = 8;

  private static final int POWER_COST = 4;
  private static final int ROW_COST = 2;

  public final int variables;
  public final int size;
  public final byte[] kind;
  public final Op[] op;
  public final int[] left;
  public final int[] right;
  public final double[] lo;
  public final double[] hi;

  /** For a sum, a bound on the relative error of its coefficients and its additions. */
  public final double[] roundoff;

  public final int[] operand;
  public final double[] coefficient;
  final double[] reciprocal;

  /** Where the bound lies that gives a term its least value: 2 * operand, plus 1 if c &lt; 0. */
  final int[] lowAt;

  final Polynomial[] polynomials;

  /** What coefficient[k] approximates. */
  final Coefficient[] factors;

  /** The value of a number, the constant of a sum, or the coefficients of a polynomial. */
  final Coefficient[][] numbers;

  /** Whether a node holds a function that has a pole or that overflows early. */
  final boolean[] mayDiverge;

  /** For a node that makes a call, that call. */
  public final @Nullable Call[] calls;

  public final boolean hasCalls;

  public final int[] root;
  public final double[] rowLo;
  public final double[] rowHi;

  /** For each row its inner nodes in order, and its variables. */
  public final int[][] rowNodes;

  public final int[][] rowVariables;

  /** For each row, the number of operands that a sweep over it reads. */
  public final int[] rowCost;

  /** For each row, whether some variable or node occurs twice in it. */
  public final boolean[] rowRepeats;

  /** For each variable, and each inner node of more than one row, those rows; else none. */
  public final int[][] rowsOf;

  /** The number of operands that a sweep over the whole graph reads. */
  public final int cost;

  /** The graph of rows whose expressions come from one algebra. */
  public static Graph of(Algebra algebra, List<Row> rows, int variables) {
    return new Graph(new GraphBuilder(algebra, rows, variables), algebra, rows, variables);
  }

  private Graph(GraphBuilder built, Algebra algebra, List<Row> rows, int variables) {
    this.variables = variables;
    size = built.size;
    kind = built.kind;
    op = built.op;
    left = built.left;
    right = built.right;
    lo = built.lo;
    hi = built.hi;
    roundoff = built.roundoff;
    operand = built.operand;
    coefficient = built.coefficient;
    root = built.root;
    factors = built.factors;
    numbers = built.numbers;
    mayDiverge = new boolean[size];
    polynomials = built.polynomials.toArray(new Polynomial[0]);
    reciprocal = new double[built.operands];
    lowAt = new int[built.operands];
    for (int k = 0; k < reciprocal.length; k++) {
      reciprocal[k] = 1 / coefficient[k];
      lowAt[k] = 2 * operand[k] + (coefficient[k] < 0 ? 1 : 0);
    }
    int count = rows.size();
    rowLo = new double[count];
    rowHi = new double[count];
    rowNodes = new int[count][];
    rowVariables = new int[count][];
    rowCost = new int[count];
    rowRepeats = new boolean[count];

    int[] seenIn = new int[size];
    int[] members = new int[size];
    for (int row = 0; row < count; row++) {
      rowLo[row] = rows.get(row).lo();
      rowHi[row] = rows.get(row).hi();

      listMembers(row, seenIn, members);
    }
    calls = new Call[size];
    BitSet links = new BitSet();
    int total = 0;
    for (int node = 0; node < size; node++) {
      if (kind[node] == APPLY && op[node] == Op.CALL) {
        calls[node] = callOf(node, algebra, links);
      }
      total += cost(node);
      mayDiverge[node] = (kind[node] == APPLY || kind[node] == DIV) && diverges(op[node]);
      for (int k = 0; k < operandCount(node); k++) {
        mayDiverge[node] |= mayDiverge[operand(node, k)];
      }
    }
    cost = total + size;
    hasCalls = algebra.hasExternals();
    rowsOf = invertMembership();
  }

  /** The sweeps keep a call's slopes on its links, so no two calls may share one. */
  private Call callOf(int node, Algebra algebra, BitSet taken) {
    int name = right[node];
    External function = algebra.external((int) lo[name]);
    Call call =
        new Call(
            function, left[node], link -> link != name, link -> left[link], link -> right[link]);
    for (int link : call.links) {
      if (taken.get(link)) {
        throw new IllegalStateException("two calls share a link");
      }
      taken.set(link);
    }
    return call;
  }

  private static boolean diverges(Op op) {
    return switch (op) {
      case DIV, QUOTIENT, POWI, POW, POW_EVEN, POW_ODD, LOG, EXP, SINH, COSH -> true;
      default -> false;
    };
  }

  /** Whether a function occurs in a row. */
  public boolean applies(int row, Op function) {
    for (int node : rowNodes[row]) {
      if (kind[node] == APPLY && op[node] == function) {
        return true;
      }
    }
    return false;
  }

  public int rows() {
    return root.length;
  }

  /** The variables of a row in ascending order. The caller must not change the array. */
  public int[] variablesOf(int row) {
    return rowVariables[row];
  }

  /** The rows in which a variable occurs. The caller must not change the array. */
  public int[] rowsWith(int variable) {
    return rowsOf[variable];
  }

  /** The variables that a row's value depends on along more than one path. */
  public int[] repeatedIn(int row) {
    if (!rowRepeats[row]) {
      return new int[0];
    }
    Map<Integer, Integer> paths = new HashMap<>(Map.of(root[row], 1));
    for (int i = rowNodes[row].length - 1; i >= 0; i--) {
      int node = rowNodes[row][i];
      for (int k = 0; k < operandCount(node); k++) {
        paths.merge(operand(node, k), Math.min(2, paths.getOrDefault(node, 0)), Integer::sum);
      }
    }
    return Arrays.stream(rowVariables[row]).filter(v -> paths.getOrDefault(v, 0) > 1).toArray();
  }

  private int cost(int node) {
    return kind[node] == APPLY || kind[node] == POLYNOMIAL
        ? FUNCTION_COST
        : kind[node] == POWER ? POWER_COST : operandCount(node);
  }

  public int operandCount(int node) {
    return switch (kind[node]) {
      case VARIABLE, NUMBER -> 0;
      case SUM -> right[node] - left[node];
      case SQUARE, POWER, POLYNOMIAL -> 1;
      default -> op[node].arity();
    };
  }

  public int operand(int node, int k) {
    if (kind[node] == SUM) {
      return operand[left[node] + k];
    }
    return k == 0 ? left[node] : right[node];
  }

  private void listMembers(int row, int[] seenIn, int[] members) {
    int count = 0;
    members[count++] = root[row];
    seenIn[root[row]] = row + 1;
    int leaves = 0;
    for (int visited = 0; visited < count; visited++) {
      int node = members[visited];
      leaves += node < variables ? 1 : 0;
      rowCost[row] += cost(node);
      for (int k = 0; k < operandCount(node); k++) {
        int child = operand(node, k);
        if (seenIn[child] == row + 1) {
          rowRepeats[row] = true;
        } else {
          seenIn[child] = row + 1;
          members[count++] = child;
        }
      }
    }
    Arrays.sort(members, 0, count);
    rowVariables[row] = Arrays.copyOfRange(members, 0, leaves);
    rowNodes[row] = Arrays.copyOfRange(members, leaves, count);
    rowCost[row] += ROW_COST;
  }

  private int[][] invertMembership() {
    int[] count = new int[size];
    for (int row = 0; row < rows(); row++) {
      for (int[] members : new int[][] {rowVariables[row], rowNodes[row]}) {
        for (int node : members) {
          count[node]++;
        }
      }
    }
    int[] none = {};
    int[][] rows = new int[size][];
    for (int node = 0; node < size; node++) {
      boolean watched = node < variables || (count[node] > 1 && kind[node] != NUMBER);
      rows[node] = watched ? new int[count[node]] : none;
      count[node] = 0;
    }
    for (int row = 0; row < rows(); row++) {
      for (int[] members : new int[][] {rowVariables[row], rowNodes[row]}) {
        for (int node : members) {
          if (rows[node].length > 0) {
            rows[node][count[node]++] = row;
          }
        }
      }
    }
    return rows;
  }
}
