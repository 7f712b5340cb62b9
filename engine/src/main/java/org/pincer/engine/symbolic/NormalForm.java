package org.pincer.engine.symbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.arithmetic.Call;
import org.pincer.engine.arithmetic.External;
import org.pincer.engine.arithmetic.Interval;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.store.ConstraintSink;
import org.pincer.engine.symbolic.Formulas.Kind;
import org.pincer.engine.symbolic.Formulas.Node;

/**
 * Formulas rewritten as rows over n-ary sums and products, with constants folded. Wherever the
 * formulas are defined, the rows have the same values. The rows follow from the formulas, but say
 * less: a strict order becomes a weak one, and "different" has no row.
 */
public final class NormalForm {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** The error of repeated squaring grows with the exponent, so a higher power stays a function. */
  private static final int HIGHEST_EXPONENT = 1000;

  private final Formulas formulas;
  private final List<Node> nodes;
  private final Algebra algebra;
  private final List<Row> rows = new ArrayList<>();
  private final @Nullable Coefficient[] numbers;
  private final @Nullable Expr[] built;
  private final @Nullable Coefficient[] weights;
  private final boolean[] keptWhole;

  public NormalForm(Formulas formulas, Arithmetic arithmetic) {
    this.formulas = formulas;
    nodes = formulas.nodes();
    algebra = new Algebra(formulas.variableCount());
    numbers = new Coefficient[nodes.size()];
    built = new Expr[nodes.size()];
    weights = new Coefficient[nodes.size()];
    keptWhole = new boolean[nodes.size()];
    foldConstants(arithmetic);
    markLongSharedSums();
    for (int i = 0; i < nodes.size(); i++) {
      if (numbers[i] == null && (keptWhole[i] || !isLinear(nodes.get(i)))) {
        built[i] = keptWhole[i] ? collect(i, ConstraintSink.NONE) : nonlinear(i);
      }
    }
    for (int source = 0; source < formulas.constraints().size(); source++) {
      addRow(formulas.constraints().get(source), source);
    }
    rows.addAll(0, lostDomains(arithmetic));
  }

  /** A row for each partial function that no other row holds, as in 0*sqrt(x). */
  private List<Row> lostDomains(Arithmetic arithmetic) {
    boolean[] reached = algebra.reachableFromRows(rows);
    List<Row> lost = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      Expr expr = built[i];
      if (expr != null && !reached[expr.id()] && isPartial(nodes.get(i), arithmetic)) {
        reached[expr.id()] = true;
        lost.add(Row.valueOf(expr));
      }
    }
    return lost;
  }

  private boolean isPartial(Node node, Arithmetic arithmetic) {
    if (node.kind != Kind.APPLY || node.constant || isLinear(node)) {
      return false;
    }
    if (node.op() == Op.CALL) {
      return !(nodes.get(node.b).identity instanceof External function && function.isCondition());
    }
    Coefficient b = node.b == ConstraintSink.NONE ? null : numbers[node.b];
    return !arithmetic.isDefined(
        node.op(), -INFINITY, INFINITY, b == null ? -INFINITY : b.lo, b == null ? INFINITY : b.hi);
  }

  public Algebra algebra() {
    return algebra;
  }

  public List<Row> rows() {
    return rows;
  }

  private void addRow(Formulas.Constraint constraint, int source) {
    int a = constraint.a();
    int b = constraint.b();
    switch (constraint.relation()) {
      case EQUAL -> rows.add(new Row(collect(a, b), 0, 0, source));
      case LESS, LESS_EQUAL -> {
        if (!nodes.get(a).constant || !nodes.get(b).constant) {
          rows.add(new Row(collect(a, b), -INFINITY, 0, source));
        }
      }
      case NOT_EQUAL, INTEGER, SUBSET, DEFINED -> {}
    }
  }

  private void foldConstants(Arithmetic arithmetic) {
    Interval value = new Interval();
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      if (node.kind == Kind.CONSTANT) {
        numbers[i] = Coefficient.ofNode(node.lo, node.hi, nodes, i);
      } else if (node.constant) {
        Coefficient a = number(node.a);
        Coefficient b = node.b == ConstraintSink.NONE ? a : number(node.b);
        boolean exists =
            node.kind == Kind.RANGE
                ? value.set(a.lo, b.hi)
                : arithmetic.evaluate(node.op(), a.lo, a.hi, b.lo, b.hi, value);
        // A constant with no value makes the formulas themselves fail.
        numbers[i] =
            exists
                ? Coefficient.ofNode(value.lo, value.hi, nodes, i)
                : Coefficient.ofNode(-INFINITY, INFINITY, nodes, i);
      }
    }
  }

  private Coefficient number(int node) {
    return Objects.requireNonNull(numbers[node]);
  }

  /** Copying a long sum into each of its users would take quadratic space. */
  private void markLongSharedSums() {
    int[] users = new int[nodes.size()];
    for (Node node : nodes) {
      if (node.kind == Kind.APPLY) {
        users[node.a]++;
        users[node.b == ConstraintSink.NONE ? node.a : node.b] += node.op().arity() - 1;
      }
    }
    int[] length = new int[nodes.size()];
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      length[i] = node.constant ? 0 : 1;
      if (!node.constant && isLinear(node)) {
        int terms = length[node.a] + (node.b == ConstraintSink.NONE ? 0 : length[node.b]);
        keptWhole[i] = terms >= Algebra.LONGEST_MERGED && users[i] > 1;
        length[i] = keptWhole[i] ? 1 : terms;
      }
    }
  }

  private boolean isLinear(Node node) {
    if (node.kind != Kind.APPLY) {
      return false;
    }
    return switch (node.op()) {
      case ADD, SUB, NEG -> true;
      case MUL -> numbers[node.a] != null || numbers[node.b] != null;
      case DIV, QUOTIENT -> numbers[node.b] != null && number(node.b).isSharp();
      default -> false;
    };
  }

  private Expr expr(int node) {
    Expr known = built[node];
    if (known == null) {
      known = collect(node, ConstraintSink.NONE);
      built[node] = known;
    }
    return known;
  }

  /** The sum a - b, found by passing weights down through the linear nodes, users first. */
  private Expr collect(int a, int b) {
    PriorityQueue<Integer> open = new PriorityQueue<>(Collections.reverseOrder());
    weigh(open, a, Coefficient.ONE);
    if (b != ConstraintSink.NONE) {
      weigh(open, b, Coefficient.MINUS_ONE);
    }
    Algebra.Sum sum = algebra.new Sum();
    while (!open.isEmpty()) {
      int i = open.remove();
      Coefficient weight = Objects.requireNonNull(weights[i]);
      weights[i] = null;
      Node node = nodes.get(i);
      Expr known = built[i];
      if (numbers[i] != null) {
        sum.add(weight.times(number(i)));
      } else if (known != null) {
        sum.add(weight, known);
      } else if (node.op() == Op.NEG) {
        weigh(open, node.a, weight.negated());
      } else if (node.op() == Op.ADD || node.op() == Op.SUB) {
        weigh(open, node.a, weight);
        weigh(open, node.b, node.op() == Op.ADD ? weight : weight.negated());
      } else if (node.op() != Op.MUL) {
        weigh(open, node.a, weight.times(number(node.b).inverse()));
      } else if (numbers[node.a] != null) {
        weigh(open, node.b, weight.times(number(node.a)));
      } else {
        weigh(open, node.a, weight.times(number(node.b)));
      }
    }
    return sum.build();
  }

  private void weigh(PriorityQueue<Integer> open, int node, Coefficient weight) {
    Coefficient before = weights[node];
    if (before == null) {
      open.add(node);
    }
    weights[node] = before == null ? weight : before.plus(weight);
  }

  private Expr nonlinear(int index) {
    Node node = nodes.get(index);
    Call call = formulas.callAt(index);
    if (call != null) {
      return algebra.call(
          call.function, Arrays.stream(call.arguments).mapToObj(this::expr).toList());
    }
    if (node.kind == Kind.VARIABLE) {
      return algebra.get(node.a);
    }
    Expr a = expr(node.a);
    if (node.op() == Op.SQR) {
      return power(a, 2);
    }
    if (node.b == ConstraintSink.NONE) {
      return algebra.apply(node.op(), a);
    }
    Expr b = expr(node.b);
    if (node.op() == Op.MUL) {
      return product(a, b);
    }
    double exponent = b.isNumber() && b.constant.is(b.constant.lo) ? b.constant.lo : 0;
    if (node.op() == Op.POWI && exponent != 0 && Math.abs(exponent) <= HIGHEST_EXPONENT) {
      Expr power = power(a, (int) Math.abs(exponent));
      return exponent > 0 ? power : algebra.apply(Op.DIV, algebra.number(Coefficient.ONE), power);
    }
    return algebra.apply(node.op(), a, b);
  }

  private Expr power(Expr base, int exponent) {
    return algebra.new Product().times(base, exponent).build();
  }

  /** t (c t + d) becomes c t^2 + d t, which has an exact range once its square is completed. */
  private Expr product(Expr a, Expr b) {
    for (Expr[] pair : new Expr[][] {{a, b}, {b, a}}) {
      boolean scaled = pair[0].isScaledTerm() && pair[0].constant.is(0);
      Expr t = scaled ? pair[0].args[0] : pair[0];
      Coefficient scale = scaled ? pair[0].coefficients[0] : Coefficient.ONE;
      if (pair[1].isScaledTerm() && pair[1].args[0].id() == t.id()) {
        return algebra.new Sum()
            .add(scale.times(pair[1].coefficients[0]), power(t, 2))
            .add(scale.times(pair[1].constant), t)
            .build();
      }
    }
    return algebra.new Product().times(a, 1).times(b, 1).build();
  }
}
