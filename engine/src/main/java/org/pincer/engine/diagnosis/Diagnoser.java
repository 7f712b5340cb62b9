package org.pincer.engine.diagnosis;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Boxes;
import org.pincer.engine.arithmetic.Call;
import org.pincer.engine.arithmetic.Enclosure;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.graph.Derivatives;
import org.pincer.engine.graph.Graph;
import org.pincer.engine.problem.Problem;

/**
 * Finds the first condition of a proof that an unknown box fails: finite numbers, smooth functions,
 * as many independent equations as variables, and room inside the bounds and inequalities.
 */
public final class Diagnoser {
  /** Operations for all boxes together, which take a few hundredths of a second. */
  private static final long MOST_WORK = 30_000_000;

  /** The search splits no unbounded side that starts beyond this. */
  private static final double HUGE = 1e60;

  /** Where the rank costs too much to find, a box this narrow is taken to be singular. */
  private static final double NARROW = 1e-3;

  private final Problem problem;
  private final Graph graph;
  private final Derivatives derivatives;
  private final Regularity regularity;
  private long work;

  /** It takes derivatives of the problem's graph that no solver uses. */
  public Diagnoser(Problem problem, Derivatives derivatives) {
    this.problem = problem;
    this.derivatives = derivatives;
    graph = problem.graph;
    regularity = new Regularity(problem, derivatives);
  }

  /** Whether it has done all the work that a remark in a report is worth. */
  public boolean isSpent() {
    return work + regularity.work() >= MOST_WORK;
  }

  /**
   * The likely cause.
   *
   * @param crowded whether the box is one of many that touch and did not merge into a cluster
   */
  public Cause causeOf(double[] box, boolean crowded) {
    work += graph.cost + problem.size;
    if (isHuge(box)) {
      return Cause.OVERFLOW;
    }
    if (!derivatives.evaluate(box)) {
      return Cause.POLE;
    }
    Cause external = ofCalls();
    if (external == Cause.LOST_TRAJECTORY) {
      // The enclosure of a wide box is lost before its trajectories blow up.
      double[] centre = new double[box.length];
      Arrays.setAll(centre, i -> Boxes.middle(box[i & ~1], box[i | 1]));
      return derivatives.evaluate(centre) && ofCalls() == Cause.BLOW_UP ? Cause.BLOW_UP : external;
    }
    Cause rough = external != null ? external : roughness();
    if (rough != null) {
      return rough;
    }
    Cause edge =
        isOnInequality()
            ? Cause.INEQUALITY_EDGE
            : isOnBound(box) ? Cause.ON_BOUND : Cause.PRECISION;
    int equations = problem.equations.length;
    if (equations == 0) {
      return edge;
    }
    if (problem.thick || (crowded && equations < problem.free.length)) {
      return Cause.CONTINUUM;
    }
    boolean regular =
        regularity.cost() < MOST_WORK
            ? regularity.isRegular(box, MOST_WORK - work)
            : edge != Cause.PRECISION || Boxes.relativeWidth(box, problem.free) > NARROW;
    if (!regular) {
      return crowded ? Cause.CONTINUUM : Cause.SINGULAR;
    }
    if (equations < problem.free.length) {
      return Cause.CONTINUUM;
    }
    return equations > problem.free.length ? Cause.OVERDETERMINED : edge;
  }

  private static boolean isHuge(double[] box) {
    for (int i = 0; i < box.length; i += 2) {
      if (Double.isInfinite(box[i + 1] - box[i]) && (box[i] >= HUGE || box[i + 1] <= -HUGE)) {
        return true;
      }
    }
    return false;
  }

  /** What is wrong with the trajectories on the box last evaluated; else, any quantifier. */
  private @Nullable Cause ofCalls() {
    boolean quantified = false;
    for (int node = 0; node < graph.size; node++) {
      Call call = graph.calls[node];
      Enclosure.Obstacle obstacle = derivatives.obstacle(node);
      if (obstacle != null) {
        return obstacle == Enclosure.Obstacle.END ? Cause.BLOW_UP : Cause.LOST_TRAJECTORY;
      }
      quantified |= call != null && call.function.isCondition();
    }
    return quantified && problem.equations.length == 0 ? Cause.QUANTIFIER : null;
  }

  /** What keeps some row from being smooth and finite on the box last evaluated, if anything. */
  private @Nullable Cause roughness() {
    Cause cause = null;
    for (int row = 0; row < problem.rowCount(); row++) {
      if (!problem.holdsFreeVariable(row)) {
        continue;
      }
      if (problem.isLogical(row)) {
        cause = derivatives.lo(row) < derivatives.hi(row) ? Cause.CONDITION : cause;
      } else if (!derivatives.differentiate(row)) {
        if (!hasSteps(row)) {
          return Cause.POLE;
        }
        cause = Cause.CONDITION;
      } else if (cause == null
          && isInDoubt(row)
          && Double.isInfinite(derivatives.hi(row) - derivatives.lo(row))) {
        cause = Cause.OVERFLOW;
      }
    }
    return cause;
  }

  private boolean hasSteps(int row) {
    for (int node : graph.rowNodes[row]) {
      Op op = graph.op[node];
      if (graph.kind[node] == Graph.APPLY && op.isWhole()) {
        return true;
      }
    }
    return false;
  }

  private boolean isInDoubt(int row) {
    return (Double.isFinite(graph.rowLo[row]) && derivatives.lo(row) <= graph.rowLo[row])
        || (Double.isFinite(graph.rowHi[row]) && derivatives.hi(row) >= graph.rowHi[row]);
  }

  private boolean isOnInequality() {
    for (int row = 0; row < problem.rowCount(); row++) {
      if (!problem.isEquality(row) && problem.holdsFreeVariable(row) && isInDoubt(row)) {
        return true;
      }
    }
    return false;
  }

  private boolean isOnBound(double[] box) {
    for (int i : problem.free) {
      if (box[2 * i] <= problem.surelyWithin[2 * i]
          || box[2 * i + 1] >= problem.surelyWithin[2 * i + 1]) {
        return true;
      }
    }
    return false;
  }
}
