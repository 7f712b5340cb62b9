package org.pincer.engine.lifting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.graph.Graph;
import org.pincer.engine.problem.Problem;
import org.pincer.engine.symbolic.Expr;
import org.pincer.engine.symbolic.Presolve;
import org.pincer.engine.symbolic.Reformulation;
import org.pincer.engine.symbolic.Row;

/**
 * An optimisation in which each variable and each nonlinear node is a column, so that all rows are
 * linear. Variable i is column i. It never changes, and its arrays must only be read.
 *
 * <p>See McCormick (1976), "Computability of global solutions to factorable nonconvex programs",
 * and Smith and Pantelides (1999), "A symbolic reformulation/spatial branch-and-bound algorithm for
 * the global optimisation of nonconvex MINLPs".
 */
public final class LiftedModel {
  public final Problem problem;
  public final Graph graph;

  /** The column of each node, or -1 for a sum or a number; and the node of each column. */
  public final int[] columnOf;

  public final int[] nodeOf;

  /** The rows that have coefficients of moderate size. */
  public final List<Cut> rows;

  /** The row f - z &lt;= 0 among those, or -1. */
  public final int objectiveRow;

  /**
   * Triples of nodes, of which the first is the product of the other two. Each is followed by the
   * node that this defines, or -1.
   */
  public final int[][] products;

  /** For a node that is one function of one other node, that node; else -1. */
  public final int[] argument;

  /**
   * For each node, the first node of which it is a function alone. That is itself if its operands
   * have several, and -1 for a constant.
   */
  public final int[] base;

  /** For each base, the other nodes that have it, in order. */
  public final int[][] family;

  /** Whether a node takes only whole values at solutions. */
  public final boolean[] whole;

  /** The one model of a problem, which all its solvers share. */
  public static LiftedModel of(Problem problem, Arithmetic arithmetic) {
    return problem.derived(LiftedModel.class, () -> new LiftedModel(problem, arithmetic));
  }

  private LiftedModel(Problem problem, Arithmetic arithmetic) {
    this.problem = problem;
    Presolve presolve = problem.presolve(arithmetic);
    Reformulation reformulation = new Reformulation(presolve, problem.objective, problem.hull);
    List<Row> all = reformulation.rows();
    int bounded = all.size();
    for (Reformulation.Factoring product : reformulation.products()) {
      for (Expr part : List.of(product.value(), product.left(), product.right())) {
        all.add(Row.valueOf(part));
      }
    }
    graph = Graph.of(presolve.algebra(), all, problem.size);
    columnOf = new int[graph.size];
    argument = new int[graph.size];
    base = new int[graph.size];
    whole = Arrays.copyOf(problem.integer, graph.size);
    List<int[]> triples = new ArrayList<>();
    int columns = 0;
    for (int node = 0; node < graph.size; node++) {
      byte kind = graph.kind[node];
      columnOf[node] = kind == Graph.SUM || kind == Graph.NUMBER ? -1 : columns++;
      base[node] = baseOf(node);
      argument[node] = argumentOf(node);
      if (kind == Graph.MUL) {
        triples.add(new int[] {node, graph.left[node], graph.right[node], node});
      } else if ((kind == Graph.DIV || graph.op[node] == Op.QUOTIENT) && argument[node] < 0) {
        triples.add(new int[] {graph.left[node], node, graph.right[node], node});
      }
    }
    for (int row = bounded; row < all.size(); row += 3) {
      int value = graph.root[row];
      int defined = graph.kind[value] == Graph.MUL ? value : -1;
      triples.add(new int[] {value, graph.root[row + 1], graph.root[row + 2], defined});
    }
    products = triples.toArray(new int[0][]);
    nodeOf = new int[columns];
    for (int node = 0; node < graph.size; node++) {
      if (columnOf[node] >= 0) {
        nodeOf[columnOf[node]] = node;
      }
    }
    family = families();
    List<Cut> cuts = new ArrayList<>();
    CutBuilder builder = new CutBuilder(graph, columnOf);
    Cut last = null;
    for (int row = 0; row < bounded; row++) {
      last = builder.add(graph.root[row], 1).within(graph.rowLo[row], graph.rowHi[row]);
      if (last != null) {
        cuts.add(last);
      }
    }
    rows = List.copyOf(cuts);
    objectiveRow = last == null ? -1 : rows.size() - 1;
  }

  private int baseOf(int node) {
    int common = -1;
    for (int k = 0; k < graph.operandCount(node); k++) {
      int each = base[graph.operand(node, k)];
      if (common >= 0 && each >= 0 && each != common) {
        return node;
      }
      common = each >= 0 ? each : common;
    }
    // Each 0/0 is a number of its own.
    return node < graph.variables || graph.op[node] == Op.QUOTIENT ? node : common;
  }

  private int argumentOf(int node) {
    int a = graph.left[node];
    int b = graph.right[node];
    return switch (graph.kind[node]) {
      case Graph.SQUARE, Graph.POWER -> a;
      case Graph.MUL -> logarithmTimes(node, a) == a ? a : -1;
      case Graph.DIV -> graph.kind[a] == Graph.NUMBER ? b : -1;
      case Graph.APPLY ->
          switch (graph.op[node]) {
            case POW -> graph.kind[b] == Graph.NUMBER ? a : graph.kind[a] == Graph.NUMBER ? b : -1;
            case POWI, POW_EVEN, POW_ODD -> graph.kind[b] == Graph.NUMBER ? a : -1;
            default -> graph.op[node].arity() == 1 || graph.op[node].hasClass() ? a : -1;
          };
      default -> -1;
    };
  }

  /** If a node is a factor times log b, then b; else -1. */
  public int logarithmTimes(int node, int factor) {
    if (graph.kind[node] != Graph.MUL) {
      return -1;
    }
    int other = graph.left[node] == factor ? graph.right[node] : graph.left[node];
    boolean holds = graph.left[node] == factor || graph.right[node] == factor;
    return holds && graph.op[other] == Op.LOG ? graph.left[other] : -1;
  }

  private int[][] families() {
    int[] count = new int[graph.size];
    for (int node = 0; node < graph.size; node++) {
      if (base[node] >= 0 && base[node] != node) {
        count[base[node]]++;
      }
    }
    int[][] members = new int[graph.size][];
    for (int node = 0; node < graph.size; node++) {
      members[node] = new int[count[node]];
      count[node] = 0;
      if (base[node] >= 0 && base[node] != node) {
        members[base[node]][count[base[node]]++] = node;
      }
    }
    return members;
  }

  public int columns() {
    return nodeOf.length;
  }
}
