package org.pincer.engine.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.pincer.engine.arithmetic.Boxes;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.asymptotic.Scalar;

/**
 * Traces an infinite bound back to its causes, the nodes in which to expand a function. An
 * expansion is sound whatever its pivots, so a poor choice only wastes it.
 */
final class Pivots {
  /** How a pivot depends on the small parameter s, in order of preference. */
  enum Kind {
    /** centre + s, or centre - s. */
    NEAR,
    /** Plus or minus log(1/s): the argument of an exponential. */
    LOGARITHMIC,
    /** Plus or minus 1/s. */
    FAR
  }

  record Pivot(Kind kind, int node, Scalar centre) {}

  /** A side this near a simple number may be where rounding makes a function of it vanish. */
  private static final double NEARBY = 1e-7;

  /** A rate that is a multiple of this is an exact exponent of a series. */
  private static final double SIMPLE_RATE = 0.125;

  final List<Pivot> found = new ArrayList<>();

  private final Subgraphs subgraphs;
  private final Graph graph;
  private final double[] bounds;
  private final BitSet seen = new BitSet();

  Pivots(Subgraphs subgraphs) {
    this.subgraphs = subgraphs;
    bounds = subgraphs.bounds;
    graph = subgraphs.graph;
  }

  /** Adds the causes of a node's having no bound. */
  Pivots ofInfinity(int node) {
    if (seen.get(2 * node)) {
      return this;
    }
    seen.set(2 * node);
    int a = graph.left[node];
    int b = graph.right[node];
    Op op = graph.op[node];
    if (graph.kind[node] == Graph.VARIABLE) {
      add(Kind.FAR, node, Scalar.ZERO);
    } else if (op == Op.EXP || op == Op.SINH || op == Op.COSH) {
      ofExponential(a);
    } else if ((op == Op.DIV || op == Op.QUOTIENT)
        && (subgraphs.holdsZero(b) || !subgraphs.isInfinite(a))) {
      ofZero(b);
    } else if (graph.kind[node] == Graph.APPLY && hasPoleAtZero(op) && subgraphs.holdsZero(a)) {
      ofZero(a);
    } else if (!ofInfiniteOperands(node) && isPower(op)) {
      add(Kind.FAR, a, Scalar.ZERO);
    }
    return this;
  }

  private boolean ofInfiniteOperands(int node) {
    boolean any = false;
    for (int k = 0; k < graph.operandCount(node); k++) {
      if (subgraphs.isInfinite(graph.operand(node, k))) {
        any = true;
        ofInfinity(graph.operand(node, k));
      }
    }
    return any;
  }

  /** With the variable of exp(x) and exp(2 x) as the pivot, they are powers of one parameter. */
  private void ofExponential(int argument) {
    boolean linear = isLinearInOneVariable(argument);
    if (linear && graph.coefficient[graph.left[argument]] % SIMPLE_RATE == 0) {
      add(Kind.LOGARITHMIC, graph.operand(argument, 0), Scalar.ZERO);
    } else if (linear || argument < graph.variables || !subgraphs.isInfinite(argument)) {
      add(Kind.LOGARITHMIC, argument, Scalar.ZERO);
    } else {
      ofInfinity(argument);
    }
  }

  /** Adds the causes of a node's being 0. */
  Pivots ofZero(int node) {
    if (seen.get(2 * node + 1)) {
      return this;
    }
    seen.set(2 * node + 1);
    int a = graph.left[node];
    Op op = graph.op[node];
    if (graph.kind[node] == Graph.VARIABLE) {
      add(Kind.NEAR, node, Scalar.ZERO);
    } else if (op == Op.EXP) {
      ofExponential(a);
    } else if (op == Op.DIV && !subgraphs.holdsZero(a) && subgraphs.isInfinite(graph.right[node])) {
      ofInfinity(graph.right[node]);
    } else if (graph.kind[node] != Graph.POLYNOMIAL && vanishesWithOperand(op)) {
      ofZero(a);
    } else if (op == Op.MUL || isSumOfVanishingTerms(node)) {
      for (int k = 0; k < graph.operandCount(node); k++) {
        if (subgraphs.holdsZero(graph.operand(node, k))) {
          ofZero(graph.operand(node, k));
        }
      }
    } else if (!addsLinearRoot(node) && !addsSimpleRoot(node)) {
      add(Kind.NEAR, node, Scalar.ZERO);
    }
    return this;
  }

  /** As x^2 + y^2, which is 0 only where all its terms are. */
  private boolean isSumOfVanishingTerms(int node) {
    if (graph.kind[node] != Graph.SUM || !subgraphs.constant(node).is(0)) {
      return false;
    }
    boolean positive = true;
    boolean negative = true;
    for (int k = graph.left[node]; k < graph.right[node]; k++) {
      positive &= bounds[graph.lowAt[k]] == 0;
      negative &= bounds[graph.lowAt[k] ^ 1] == 0;
    }
    return positive || negative || graph.operandCount(node) == 1;
  }

  private boolean addsLinearRoot(int node) {
    if (!isLinearInOneVariable(node)) {
      return false;
    }
    Scalar root =
        Scalar.ZERO
            .by(Op.SUB, subgraphs.constant(node), subgraphs.arithmetic)
            .by(Op.DIV, subgraphs.factor(graph.left[node]), subgraphs.arithmetic);
    if (root.isExact()) {
      add(Kind.NEAR, graph.operand(node, 0), root);
    } else {
      add(Kind.NEAR, node, Scalar.ZERO);
    }
    return true;
  }

  /** Guesses the simplest number in its only variable, or 0 in the only one that holds 0. */
  private boolean addsSimpleRoot(int node) {
    List<Integer> variables = new ArrayList<>();
    for (int below : subgraphs.below(node)) {
      if (below < graph.variables) {
        variables.add(below);
      }
    }
    if (variables.size() > 1) {
      variables.removeIf(variable -> !subgraphs.holdsZero(variable));
    }
    if (variables.size() != 1 || subgraphs.isInfinite(variables.get(0))) {
      return false;
    }
    int x = variables.get(0);
    double[] side = {bounds[2 * x] - NEARBY, bounds[2 * x + 1] + NEARBY};
    add(Kind.NEAR, x, Scalar.of(Boxes.simplestPoint(side)[0]));
    return true;
  }

  private void add(Kind kind, int node, Scalar centre) {
    for (Pivot pivot : found) {
      if (pivot.node == node && pivot.kind == kind) {
        return;
      }
    }
    found.add(new Pivot(kind, node, centre));
  }

  private boolean isLinearInOneVariable(int node) {
    return graph.kind[node] == Graph.SUM
        && graph.operandCount(node) == 1
        && graph.operand(node, 0) < graph.variables;
  }

  private static boolean isPower(Op op) {
    return op == Op.POWI || op == Op.POW || op == Op.POW_EVEN || op == Op.POW_ODD;
  }

  private static boolean hasPoleAtZero(Op op) {
    return op == Op.LOG || isPower(op);
  }

  private static boolean vanishesWithOperand(Op op) {
    return switch (op) {
      case DIV, QUOTIENT, SQRT, ABS, SINH, TANH, ASIN, ATAN, ASINH, ATANH -> true;
      // A wrong guess only wastes a pivot.
      default -> isPower(op) || op.hasClass();
    };
  }
}
