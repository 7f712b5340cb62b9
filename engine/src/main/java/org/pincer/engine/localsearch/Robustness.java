package org.pincer.engine.localsearch;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Boxes;
import org.pincer.engine.arithmetic.Call;
import org.pincer.engine.arithmetic.Enclosure;
import org.pincer.engine.graph.PointValues;
import org.pincer.engine.problem.Problem;
import org.pincer.engine.quantifier.Quantifier;
import org.pincer.engine.statistics.WorkCounter;
import org.pincer.engine.store.Relation;
import org.pincer.engine.symbolic.Formulas.Constraint;
import org.pincer.engine.symbolic.Formulas.Kind;
import org.pincer.engine.symbolic.Formulas.Node;

/**
 * How far constraints are from holding at a point: below 0 where they hold with room to spare.
 *
 * <pre>  v(a &lt;= b) = a - b,   v(p and q) = max(v(p), v(q)),   v(not p) = -v(p).</pre>
 *
 * <p>See Fainekos and Pappas (2009), "Robustness of temporal logic specifications for
 * continuous-time signals".
 */
final class Robustness {
  /** An inner quantifier is searched at each sample of the outer one, and so only roughly. */
  private static final double INNER_FINENESS = 1e-3;

  private final List<Constraint> constraints;
  private final List<Node> nodes;
  private final PointValues values;
  private final WorkCounter counter;
  private final double[] value;
  private final double[] violation;
  private final @Nullable Call[] calls;
  private final @Nullable ParameterSearch[] searches;

  Robustness(Problem body, PointValues values, WorkCounter counter) {
    constraints = body.conditions();
    this.values = values;
    this.counter = counter;
    nodes = body.nodes();
    value = new double[nodes.size()];
    violation = new double[nodes.size()];
    calls = new Call[nodes.size()];
    searches = new ParameterSearch[nodes.size()];
    for (int i = 0; i < calls.length; i++) {
      Call call = body.callAt(i);
      calls[i] = call;
      if (call != null && call.function instanceof Quantifier inner) {
        searches[i] = new ParameterSearch(inner, values, counter);
      }
    }
  }

  /** False if a trajectory is lost, so that the point tells nothing. */
  boolean evaluate(double[] point) {
    counter.add(nodes.size() + values.takeWork());
    for (int i = 0; i < value.length; i++) {
      Node node = nodes.get(i);
      Call call = calls[i];
      ParameterSearch search = searches[i];
      if (call != null && search != null) {
        violation[i] = search.violation(call.box(value, value), INNER_FINENESS);
        value[i] = violation[i] <= 0 ? 1 : 0;
        continue;
      }
      if (call != null) {
        Enclosure found = values.enclose(call, value);
        if (found.obstacle != null) {
          return false;
        }
        value[i] = 0.5 * found.lo + 0.5 * found.hi;
      } else {
        value[i] = valueOf(node, point);
      }
      violation[i] = node.kind == Kind.APPLY ? violationOf(node, i) : 0.5 - value[i];
    }
    return true;
  }

  private double valueOf(Node node, double[] point) {
    return switch (node.kind) {
      case VARIABLE -> point[node.a];
      case CONSTANT -> 0.5 * node.lo + 0.5 * node.hi;
      case RANGE -> Boxes.middle(value[node.a], value[node.b]);
      case APPLY -> values.apply(node.op(), value[node.a], value[node.b < 0 ? node.a : node.b]);
    };
  }

  private double violationOf(Node node, int i) {
    return switch (node.op()) {
      case LESS, LESS_EQUAL -> ofOrder(node.a, node.b);
      case EQUAL -> Math.abs(value[node.a] - value[node.b]);
      case NOT -> -violation[node.a];
      case AND -> Math.max(violation[node.a], violation[node.b]);
      case OR -> Math.min(violation[node.a], violation[node.b]);
      case IMPLIES -> Math.min(-violation[node.a], violation[node.b]);
      default -> 0.5 - value[i];
    };
  }

  /** A quantifier q stands in a formula as 1 &lt;= q. */
  private double ofOrder(int a, int b) {
    return searches[b] != null ? violation[b] : value[a] - value[b];
  }

  /** Of a constraint at the point last evaluated. It is the most there is where it has no value. */
  double of(int index) {
    Constraint constraint = constraints.get(index);
    int a = constraint.a();
    int b = constraint.b();
    double found =
        switch (constraint.relation()) {
          case LESS, LESS_EQUAL -> ofOrder(a, b);
          case EQUAL -> isEquation(constraint) ? Math.abs(value[a] - value[b]) : violation[a];
          case NOT_EQUAL -> -Math.abs(value[a] - value[b]);
          case INTEGER -> Math.abs(value[a] - Math.rint(value[a]));
          case SUBSET, DEFINED -> Double.NEGATIVE_INFINITY;
        };
    return Double.isNaN(found) ? Double.MAX_VALUE : found;
  }

  /** Of all constraints. With equations it is a Euclidean length, whose kinks stall no search. */
  double ofAll() {
    double most = Double.NEGATIVE_INFINITY;
    double squares = 0;
    boolean equations = false;
    for (int i = 0; i < constraints.size(); i++) {
      double each = of(i);
      most = Math.max(most, each);
      squares += each > 0 ? each * each : 0;
      equations |= isEquation(constraints.get(i));
    }
    return equations ? Math.sqrt(squares) : most;
  }

  /** A condition c is asserted as c = 1. */
  private boolean isEquation(Constraint constraint) {
    Node left = nodes.get(constraint.a());
    return constraint.relation() == Relation.EQUAL
        && !(left.kind == Kind.APPLY && left.op().isLogical() && nodes.get(constraint.b()).lo == 1);
  }
}
