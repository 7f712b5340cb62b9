package org.pincer.engine.floating;

import java.util.Arrays;
import java.util.BitSet;
import org.pincer.engine.graph.Graph;

/**
 * Sparse gradients of all nodes, in forward mode, and the Hessian of a weighted sum of rows. That
 * is
 *
 * <pre>  the sum over nodes v and their operands a, b of adjoint(v) v_ab grad(a) grad(b)'.</pre>
 *
 * <p>See Griewank and Walther (2008), "Evaluating Derivatives", chapter 7.
 */
public final class Gradients {
  private final Graph graph;
  private final PointSweep sweep;

  /** For each node, the unknowns that it depends on, in order, and its derivatives by them. */
  public final int[][] unknowns;

  public final double[][] slopes;

  /** The multiplications that all gradients and one Hessian take. */
  public final long cost;

  private final double[] scratch;
  private final double[] adjoint;

  /** The unknowns are some of the variables, in order, each measured in a unit of its own. */
  public Gradients(PointSweep sweep, int[] variables, double[] units) {
    this.sweep = sweep;
    graph = sweep.graph;
    unknowns = new int[graph.size][];
    slopes = new double[graph.size][];
    scratch = new double[variables.length];
    adjoint = new double[graph.size];
    Arrays.fill(unknowns, new int[0]);
    for (int j = 0; j < variables.length; j++) {
      unknowns[variables[j]] = new int[] {j};
      slopes[variables[j]] = new double[] {units[j]};
    }
    long total = 0;
    BitSet union = new BitSet();
    for (int node = graph.variables; node < graph.size; node++) {
      union.clear();
      for (int k = 0; k < graph.operandCount(node); k++) {
        for (int j : unknowns[graph.operand(node, k)]) {
          union.set(j);
          total++;
        }
      }
      int count = union.cardinality();
      unknowns[node] = new int[count];
      for (int k = 0, j = -1; k < count; k++) {
        j = union.nextSetBit(j + 1);
        unknowns[node][k] = j;
      }
      slopes[node] = new double[count];
      total += graph.kind[node] == Graph.SUM ? count : (long) count * count;
    }
    cost = total;
  }

  /** Differentiates at the point last evaluated. */
  public void differentiate() {
    for (int node = graph.variables; node < graph.size; node++) {
      int[] own = unknowns[node];
      if (own.length > 0) {
        if (graph.kind[node] != Graph.SUM) {
          sweep.differentiate(node);
        }
        for (int k = 0, count = graph.operandCount(node); k < count; k++) {
          addGradient(scratch, partial(node, k), graph.operand(node, k));
        }
        for (int k = 0; k < own.length; k++) {
          slopes[node][k] = scratch[own[k]];
          scratch[own[k]] = 0;
        }
      }
    }
  }

  private double partial(int node, int k) {
    return graph.kind[node] == Graph.SUM
        ? graph.coefficient[graph.left[node] + k]
        : sweep.partials[5 * node + k];
  }

  /** Adds a multiple of a node's gradient to a vector. */
  public void addGradient(double[] vector, double factor, int node) {
    int[] own = unknowns[node];
    for (int k = 0; k < own.length; k++) {
      vector[own[k]] += factor * slopes[node][k];
    }
  }

  /** The derivative of a node along a direction. */
  public double along(double[] direction, int node) {
    double sum = 0;
    int[] own = unknowns[node];
    for (int k = 0; k < own.length; k++) {
      sum += direction[own[k]] * slopes[node][k];
    }
    return sum;
  }

  /** Adds the Hessian of a weighted sum of nodes to a matrix. */
  public void addHessian(double[][] matrix, int[] nodes, double[] weights) {
    Arrays.fill(adjoint, 0);
    for (int i = 0; i < nodes.length; i++) {
      adjoint[nodes[i]] += weights[i];
    }
    for (int node = graph.size - 1; node >= graph.variables; node--) {
      double weight = adjoint[node];
      if (weight != 0 && unknowns[node].length > 0) {
        for (int k = 0, count = graph.operandCount(node); k < count; k++) {
          adjoint[graph.operand(node, k)] += weight * partial(node, k);
        }
        if (graph.kind[node] != Graph.SUM) {
          int a = graph.left[node];
          int b = graph.operand(node, graph.operandCount(node) - 1);
          addProduct(matrix, weight * sweep.partials[5 * node + 2], a, a);
          addProduct(matrix, weight * sweep.partials[5 * node + 3], a, b);
          addProduct(matrix, weight * sweep.partials[5 * node + 3], b, a);
          addProduct(matrix, weight * sweep.partials[5 * node + 4], b, b);
        }
      }
    }
  }

  /** Adds a multiple of grad(a) grad(b)' to a matrix. */
  public void addProduct(double[][] matrix, double factor, int a, int b) {
    for (int k = 0; factor != 0 && k < unknowns[a].length; k++) {
      addGradient(matrix[unknowns[a][k]], factor * slopes[a][k], b);
    }
  }
}
