package org.pincer.engine.quantifier;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.arithmetic.Call;
import org.pincer.engine.arithmetic.Enclosure;
import org.pincer.engine.problem.StatedConstraints;
import org.pincer.engine.statistics.WorkCounter;
import org.pincer.engine.store.Relation;
import org.pincer.engine.symbolic.Formulas;
import org.pincer.engine.symbolic.Formulas.Constraint;
import org.pincer.engine.symbolic.Formulas.Kind;
import org.pincer.engine.symbolic.Formulas.Node;

/**
 * A quantifier where it stands in some formulas, for one solver. It carries boxes into its body and
 * back.
 */
public final class Occurrence {
  public final Quantifier quantifier;

  /** The constraint that asserts it, or null if it only stands inside a formula. */
  public final @Nullable Constraint assertion;

  /** The node of its truth value. */
  public final int node;

  final int[] arguments;

  private final Formulas formulas;
  private final List<Node> nodes;

  /** Made only if an argument is a formula. */
  private @Nullable StatedConstraints values;

  private Occurrence(Formulas formulas, int node, Call call, @Nullable Constraint assertion) {
    this.node = node;
    quantifier = (Quantifier) call.function;
    arguments = call.arguments;
    this.formulas = formulas;
    nodes = formulas.nodes();
    this.assertion = assertion;
  }

  /** A quantifier q is asserted as 1 &lt;= q. */
  public static List<Occurrence> in(Formulas formulas) {
    if (!formulas.hasCalls()) {
      return List.of();
    }
    List<Node> nodes = formulas.nodes();
    Map<Integer, Constraint> assertions = new HashMap<>();
    BitSet used = new BitSet();
    for (Constraint each : formulas.constraints()) {
      if (each.relation() == Relation.LESS_EQUAL
          && nodes.get(each.a()).lo == 1
          && nodes.get(each.a()).hi == 1) {
        assertions.put(each.b(), each);
      }
      used.set(each.a());
      used.set(each.b() < 0 ? each.a() : each.b());
    }
    for (Node each : nodes) {
      if (each.kind == Kind.APPLY) {
        used.set(each.a);
        used.set(each.b < 0 ? each.a : each.b);
      }
    }
    List<Occurrence> found = new ArrayList<>();
    for (int i = used.nextSetBit(0); i >= 0; i = used.nextSetBit(i + 1)) {
      Call call = formulas.callAt(i);
      if (call != null && call.function instanceof Quantifier) {
        found.add(new Occurrence(formulas, i, call, assertions.get(i)));
      }
    }
    return found;
  }

  private double[] argumentBox(double[] box, Arithmetic arithmetic) {
    double[] own = new double[2 * arguments.length];
    boolean evaluated = false;
    for (int k = 0; k < arguments.length; k++) {
      Node argument = nodes.get(arguments[k]);
      if (argument.kind == Kind.VARIABLE) {
        System.arraycopy(box, 2 * argument.a, own, 2 * k, 2);
      } else if (argument.kind == Kind.CONSTANT) {
        own[2 * k] = argument.lo;
        own[2 * k + 1] = argument.hi;
      } else {
        values =
            values != null
                ? values
                : new StatedConstraints(formulas, arithmetic, new WorkCounter());
        evaluated = evaluated || values.evaluate(box);
        own[2 * k] = evaluated ? values.lo(arguments[k]) : Double.NEGATIVE_INFINITY;
        own[2 * k + 1] = evaluated ? values.hi(arguments[k]) : Double.POSITIVE_INFINITY;
      }
    }
    return own;
  }

  /** The box of the body over a box of the formulas, with the whole ranges. */
  public double[] bodyBox(double[] box, Arithmetic arithmetic) {
    return quantifier.withRanges(argumentBox(box, arithmetic));
  }

  /** The part of a box whose arguments lie in a box of the body, or null if there is none. */
  public double @Nullable [] outerBox(double[] box, double[] ofBody) {
    double[] part = box.clone();
    for (int k = 0; k < arguments.length; k++) {
      Node argument = nodes.get(arguments[k]);
      if (argument.kind == Kind.VARIABLE) {
        part[2 * argument.a] = Math.max(part[2 * argument.a], ofBody[2 * k]);
        part[2 * argument.a + 1] = Math.min(part[2 * argument.a + 1], ofBody[2 * k + 1]);
        if (part[2 * argument.a] > part[2 * argument.a + 1]) {
          return null;
        }
      }
    }
    return part;
  }

  /** What has been noted of its truth value on a box of the formulas. */
  public Enclosure truthOn(double[] box, Arithmetic arithmetic) {
    return quantifier.enclose(argumentBox(box, arithmetic), arithmetic);
  }

  /** Notes that the quantifier has this truth value all over a box of the formulas. */
  public void settle(double[] box, boolean truth, Arithmetic arithmetic) {
    quantifier.settle(argumentBox(box, arithmetic), truth, arithmetic);
  }
}
