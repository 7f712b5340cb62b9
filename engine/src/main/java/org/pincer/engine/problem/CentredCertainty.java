package org.pincer.engine.problem;

import static org.pincer.engine.arithmetic.Rounding.addDown;
import static org.pincer.engine.arithmetic.Rounding.addUp;
import static org.pincer.engine.arithmetic.Rounding.subDown;
import static org.pincer.engine.arithmetic.Rounding.subUp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.arithmetic.Boxes;
import org.pincer.engine.arithmetic.Call;
import org.pincer.engine.arithmetic.Interval;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.statistics.WorkCounter;
import org.pincer.engine.store.ConstraintSink;
import org.pincer.engine.store.Relation;
import org.pincer.engine.symbolic.Formulas;
import org.pincer.engine.symbolic.Formulas.Constraint;
import org.pincer.engine.symbolic.Formulas.Kind;
import org.pincer.engine.symbolic.Formulas.Node;

/**
 * Proves the stated inequalities on a box by their slopes. Where f = a - b is monotone in a
 * variable, it is greatest at one end of that side. On the sides that are left,
 *
 * <pre>  f(x) is in f(m) + the sum of f_i(X) (x_i - m_i).</pre>
 *
 * <p>See Moore (1979), "Methods and Applications of Interval Analysis", chapter 4.
 */
public final class CentredCertainty {
  private final Formulas formulas;
  private final List<Node> nodes;
  private final StatedConstraints stated;
  private final Arithmetic arithmetic;
  private final double[] adjoint;
  private final Interval byA = new Interval();
  private final Interval byB = new Interval();
  private final Interval product = new Interval();

  public CentredCertainty(Formulas formulas, Arithmetic arithmetic, WorkCounter counter) {
    this.formulas = formulas;
    this.arithmetic = arithmetic;
    nodes = formulas.nodes();
    stated = new StatedConstraints(formulas, arithmetic, counter);
    adjoint = new double[2 * nodes.size()];
  }

  /** Whether every point of the box is a solution. */
  public boolean isCertain(double[] box) {
    if (!stated.evaluate(box) || !stated.isDefined()) {
      return false;
    }
    List<Constraint> open = new ArrayList<>(formulas.constraints());
    open.removeIf(stated::holds);
    for (Constraint constraint : open) {
      int a = constraint.a();
      int b = constraint.b();
      boolean proved =
          switch (constraint.relation()) {
            case LESS, LESS_EQUAL -> isOrdered(constraint, box);
            case EQUAL -> nodes.get(b).lo == 1 && nodes.get(b).hi == 1 && hasTruth(a, true, box);
            default -> false;
          };
      if (!proved) {
        return false;
      }
    }
    return true;
  }

  /** Whether a node is worth 1, or 0, all over the box. */
  private boolean hasTruth(int index, boolean wanted, double[] box) {
    Node node = nodes.get(index);
    double value = wanted ? 1 : 0;
    if (stated.evaluate(box) && stated.lo(index) == value && stated.hi(index) == value) {
      return true;
    }
    if (node.kind != Kind.APPLY) {
      return false;
    }
    Op op = node.op();
    return switch (op) {
      case NOT -> hasTruth(node.a, !wanted, box);
      case AND, OR, IMPLIES -> {
        boolean first = hasTruth(node.a, (op == Op.IMPLIES) != wanted, box);
        yield (op == Op.AND) == wanted
            ? first && hasTruth(node.b, wanted, box)
            : first || hasTruth(node.b, wanted, box);
      }
      case LESS, LESS_EQUAL -> {
        Relation order = (op == Op.LESS) == wanted ? Relation.LESS : Relation.LESS_EQUAL;
        yield isOrdered(
            new Constraint(order, wanted ? node.a : node.b, wanted ? node.b : node.a), box);
      }
      default -> false;
    };
  }

  private boolean isOrdered(Constraint order, double[] whole) {
    double[] box = whole.clone();
    double[] gradient;
    do {
      if (!stated.evaluate(box)) {
        return false;
      }
      if (stated.holds(order)) {
        return true;
      }
      gradient = gradient(order, box.length);
      if (gradient == null) {
        return false;
      }
    } while (moveToWorstEnds(box, gradient));
    double[] centre = new double[box.length];
    double rise = 0;
    for (int i = 0; i < box.length; i += 2) {
      centre[i] = Boxes.middle(box[i], box[i + 1]);
      centre[i + 1] = centre[i];
      multiply(
          gradient[i], gradient[i + 1], subDown(box[i], centre[i]), subUp(box[i + 1], centre[i]));
      rise = addUp(rise, product.hi);
    }
    return stated.evaluate(centre) && addUp(stated.hi(order.a()), rise) < stated.lo(order.b());
  }

  /** Tells whether any side has become a point. */
  private static boolean moveToWorstEnds(double[] box, double[] gradient) {
    boolean moved = false;
    for (int i = 0; i < box.length; i += 2) {
      double end = gradient[i] >= 0 ? box[i + 1] : gradient[i + 1] <= 0 ? box[i] : Double.NaN;
      if (box[i] < box[i + 1] && Double.isFinite(end)) {
        box[i] = end;
        box[i + 1] = end;
        moved = true;
      }
    }
    return moved;
  }

  /**
   * The slopes of a - b on the box last evaluated, in reverse mode; null if it is not Lipschitz.
   */
  private double @Nullable [] gradient(Constraint order, int length) {
    Arrays.fill(adjoint, 0);
    accumulate(order.a(), 1, 1);
    accumulate(order.b(), -1, -1);
    double[] gradient = new double[length];
    for (int i = nodes.size() - 1; i >= 0; i--) {
      Node node = nodes.get(i);
      if (node.kind == Kind.VARIABLE) {
        System.arraycopy(adjoint, 2 * i, gradient, 2 * node.a, 2);
      } else if (!node.constant
          && (adjoint[2 * i] != 0 || adjoint[2 * i + 1] != 0)
          && !passDown(node, i)) {
        return null;
      }
    }
    return gradient;
  }

  private boolean passDown(Node node, int i) {
    Call call = formulas.callAt(i);
    if (call != null) {
      double[] slopes = stated.enclose(call).slopes;
      for (int k = 0; slopes != null && k < call.arguments.length; k++) {
        pass(i, call.arguments[k], slopes[2 * k], slopes[2 * k + 1]);
      }
      return slopes != null;
    }
    int a = node.a;
    int b = node.b == ConstraintSink.NONE ? a : node.b;
    if (!arithmetic.derivative(
        node.op(),
        stated.lo(a),
        stated.hi(a),
        stated.lo(b),
        stated.hi(b),
        stated.lo(i),
        stated.hi(i),
        byA,
        byB)) {
      return false;
    }
    pass(i, a, byA.lo, byA.hi);
    pass(i, b, byB.lo, byB.hi);
    return true;
  }

  private void pass(int user, int operand, double lo, double hi) {
    multiply(adjoint[2 * user], adjoint[2 * user + 1], lo, hi);
    accumulate(operand, product.lo, product.hi);
  }

  private void multiply(double al, double ah, double bl, double bh) {
    arithmetic.evaluate(Op.MUL, al, ah, bl, bh, product);
  }

  private void accumulate(int node, double lo, double hi) {
    adjoint[2 * node] = addDown(adjoint[2 * node], lo);
    adjoint[2 * node + 1] = addUp(adjoint[2 * node + 1], hi);
  }
}
