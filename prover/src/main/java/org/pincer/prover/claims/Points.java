package org.pincer.prover.claims;

import java.util.ArrayList;
import java.util.List;
import org.pincer.checker.Box;
import org.pincer.checker.Comparison;
import org.pincer.checker.Evaluation;
import org.pincer.checker.Interval;
import org.pincer.checker.Node;
import org.pincer.checker.Rational;
import org.pincer.checker.Statement;
import org.pincer.prover.steps.Sizes;

/** Exact values for variables and parameters. */
final class Points {
  /** A parameter this far out stands at an end of its interval constant. */
  private static final Rational FAR = Rational.parse("1e300");

  /** Each try of a parameter evaluates the whole statement. */
  private static final int MOST_TRIED = 200;

  private Points() {}

  static Rational middle(Interval x) {
    return x.isBounded() && !x.isPoint() ? Rational.of(Sizes.middle(x)) : Sizes.simplest(x);
  }

  /** The solutions within some sides, after the passes that the checker makes for a root. */
  static Box solutions(Statement statement, List<Interval> sides) {
    Box box = Box.ofSolutions(statement);
    for (int j = 0; j < sides.size(); j++) {
      box.narrow(j, sides.get(j));
    }
    box.reviseAll();
    box.reviseAll();
    return box;
  }

  /** The statement on all points of some sides, with these values of the parameters. */
  static Evaluation on(Statement statement, List<Interval> sides, List<Rational> parameters) {
    Evaluation evaluation = new Evaluation(new Box(statement));
    for (int j = 0; j < sides.size(); j++) {
      evaluation.box.narrow(j, sides.get(j));
    }
    for (int i = 0; i < parameters.size(); i++) {
      evaluation.set(statement.parameters.get(i), parameters.get(i));
    }
    return evaluation;
  }

  /** Values of the parameters that make the constraints hold on some sides, or nearly. */
  static List<Rational> parameters(Statement statement, List<Interval> sides) {
    List<Rational> values = new ArrayList<>();
    if (statement.parameters.isEmpty()) {
      return values;
    }
    Box feasible = solutions(statement, sides);
    for (int k : statement.parameters) {
      Interval range = feasible.isClosed() ? Interval.ALL : feasible.range(k);
      values.add(
          range.isBounded() || range.holds(Interval.ALL)
              ? Sizes.simplest(range)
              : Double.isFinite(range.lo) ? FAR : FAR.negate());
    }
    double least = doubt(on(statement, sides, values).run());
    for (int turn = 0; turn < Math.min(MOST_TRIED, 2 * values.size()) && least > 0; turn++) {
      int i = turn % values.size();
      Interval range = feasible.range(statement.parameters.get(i)).meet(Interval.UNIT.times(1e300));
      for (Rational other : List.of(FAR, FAR.negate(), range.isEmpty() ? FAR : middle(range))) {
        Rational before = values.set(i, other);
        double now = doubt(on(statement, sides, values).run());
        if (now < least) {
          least = now;
        } else {
          values.set(i, before);
        }
      }
    }
    return values;
  }

  /** 0 if the constraints hold, and otherwise about how far their comparisons reach past 0. */
  private static double doubt(Evaluation evaluation) {
    if (evaluation.holds()) {
      return 0;
    }
    Box box = evaluation.box;
    double doubt = 1;
    for (int k = 0; k < box.statement.size(); k++) {
      Node node = box.statement.node(k);
      if (node.operation() instanceof Comparison comparison && !box.is(k, 1)) {
        Interval operand = box.range(node.a());
        Interval failing =
            operand.isEmpty() ? operand : comparison.first(Interval.ZERO, operand, operand);
        doubt += 1 + (failing.isEmpty() ? 1 : Math.atan(Sizes.magnitude(failing)));
      }
    }
    return doubt;
  }

  /** The values of the variables, and then those of the parameters. */
  static Rational[] joined(List<Rational> variables, List<Rational> parameters) {
    List<Rational> all = new ArrayList<>(variables);
    all.addAll(parameters);
    return all.toArray(new Rational[0]);
  }
}
