package org.pincer.prover.claims;

import static org.pincer.prover.steps.Echelon.multiple;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pincer.checker.Arithmetic;
import org.pincer.checker.Comparison;
import org.pincer.checker.Evaluation;
import org.pincer.checker.Interval;
import org.pincer.checker.Leaf;
import org.pincer.checker.Node;
import org.pincer.checker.Polynomial;
import org.pincer.checker.Rational;
import org.pincer.checker.Statement;
import org.pincer.prover.steps.Echelon;
import org.pincer.prover.steps.Sizes;

/**
 * Proves again that a solution lies in or beside the best box of a search. The comparisons that the
 * box does not decide are made equations. Those that are linear are solved in fractions, so that
 * any number of them may meet, and the others by Krawczyk's test.
 */
final class FeasiblePoint {
  /** The region starts at some hundred rounding errors, as its width adds to the objective's. */
  private static final double RADIUS = 1e-13;

  private final Statement statement;
  private final List<Interval> sides;
  private final List<Rational> parameters;
  private final Map<Integer, Rational> pinned = new HashMap<>();

  private FeasiblePoint(Statement statement, List<Interval> sides) {
    this.statement = statement;
    this.sides = sides;
    parameters = Points.parameters(statement, sides);
    for (int j = 0; j < sides.size(); j++) {
      if (sides.get(j).isPoint()) {
        pinned.put(j, Points.middle(sides.get(j)));
      }
    }
  }

  static @Nullable Witness find(Statement statement, List<Interval> sides) {
    Witness found = new FeasiblePoint(statement, sides).search();
    if (found != null) {
      return found;
    }
    // The checker's functions may be a little less tight than those that passed the point.
    List<Interval> wider = new ArrayList<>();
    for (int j = 0; j < sides.size(); j++) {
      Interval side = sides.get(j);
      boolean real = statement.node(j).is(Leaf.REAL);
      wider.add(real ? side.plus(Interval.UNIT.times(radius(side))) : side);
    }
    return new FeasiblePoint(statement, wider).search();
  }

  private static double radius(Interval side) {
    return Math.min(Double.MAX_VALUE, RADIUS * Math.max(1e-3, Sizes.magnitude(side)));
  }

  private @Nullable Witness search() {
    Witness found = attempt(List.of(), true);
    while (found == null && pinned.size() < sides.size()) {
      Evaluation evaluation = evaluation();
      List<Integer> active = active(evaluation);
      int before = pinned.size();
      int free = solveLinear(evaluation, active);
      if (pinned.size() == before) {
        found = attempt(active, false);
        if (free < 0) {
          return found;
        }
        pinned.put(free, Sizes.simplest(sides.get(free)));
      }
    }
    return found != null ? found : attempt(List.of(), true);
  }

  private @Nullable Witness attempt(List<Integer> equations, boolean simplest) {
    List<Rational> point = new ArrayList<>();
    List<Integer> moving = new ArrayList<>();
    double[] radii = new double[sides.size()];
    for (int j = 0; j < radii.length; j++) {
      Interval side = sides.get(j);
      Rational value = pinned.get(j);
      point.add(value != null ? value : simplest ? Sizes.simplest(side) : Points.middle(side));
      radii[j] = Math.max(radius(side), Sizes.width(side));
      if (value == null && statement.node(j).is(Leaf.REAL)) {
        moving.add(j);
      }
    }
    Rational[] exact = Points.joined(point, parameters);
    return Witness.find(statement, new Witness.Plan(exact, moving, radii, equations), false);
  }

  private Evaluation evaluation() {
    Evaluation evaluation = Points.on(statement, List.of(), parameters);
    for (int j = 0; j < sides.size(); j++) {
      Rational value = pinned.get(j);
      if (value != null) {
        evaluation.set(j, value);
      } else {
        evaluation.box.narrow(j, sides.get(j));
      }
    }
    return evaluation.run();
  }

  /** The operands of the open comparisons that 0 would satisfy, those of equations first. */
  private List<Integer> active(Evaluation evaluation) {
    Set<Integer> active = new LinkedHashSet<>();
    for (Comparison kind : List.of(Comparison.EQUAL, Comparison.AT_MOST, Comparison.AT_LEAST)) {
      for (int k = 0; k < statement.size(); k++) {
        if (statement.node(k).is(kind) && !evaluation.box.range(k).isPoint()) {
          active.add(statement.node(k).a());
        }
      }
    }
    return List.copyOf(active);
  }

  /**
   * Pins the variables that the linear equations determine, by Gauss-Jordan elimination. It returns
   * a variable that they leave free, or -1.
   */
  private int solveLinear(Evaluation evaluation, List<Integer> equations) {
    Polynomial[] forms = new Polynomial[statement.size()];
    for (int k = 0; k < forms.length; k++) {
      Polynomial form = linearForm(k, evaluation, forms);
      if (form != null) {
        forms[k] = form;
      }
    }
    Echelon echelon = new Echelon();
    for (int equation : equations) {
      if (forms[equation] != null) {
        echelon.add(forms[equation], term -> !term.isEmpty());
      }
    }
    int free = -1;
    for (Map.Entry<List<Integer>, Polynomial> pivot : echelon.rows.entrySet()) {
      Map<List<Integer>, Rational> terms = pivot.getValue().terms;
      terms.remove(pivot.getKey());
      Rational constant = terms.remove(List.<Integer>of());
      if (terms.isEmpty()) {
        pinned.put(pivot.getKey().get(0), constant == null ? Rational.ZERO : constant.negate());
      } else {
        free = terms.keySet().iterator().next().get(0);
      }
    }
    return free;
  }

  private @Nullable Polynomial linearForm(int k, Evaluation evaluation, Polynomial[] forms) {
    Node node = statement.node(k);
    Rational value = evaluation.exact(k).orElse(null);
    if (value != null || k < sides.size()) {
      return value != null ? Polynomial.of(value) : Polynomial.of(Rational.ONE, k);
    }
    Polynomial a = forms[node.a()];
    Polynomial b = forms[node.b()];
    if (a == null || b == null || !(node.operation() instanceof Arithmetic kind)) {
      return null;
    }
    Rational first = evaluation.exact(node.a()).orElse(null);
    Rational second = evaluation.exact(node.b()).orElse(null);
    Polynomial minusOne = Polynomial.of(Rational.ONE.negate());
    return switch (kind) {
      case ADD -> multiple(a, Rational.ONE).addProduct(Polynomial.of(Rational.ONE), b);
      case SUBTRACT -> multiple(a, Rational.ONE).addProduct(minusOne, b);
      case NEGATE -> new Polynomial().addProduct(minusOne, a);
      case MULTIPLY -> first != null || second != null ? new Polynomial().addProduct(a, b) : null;
      case DIVIDE ->
          second != null && second.signum() != 0 ? multiple(a, Rational.ONE.over(second)) : null;
      default -> null;
    };
  }
}
