package org.pincer.engine.localsearch;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Interval;
import org.pincer.engine.arithmetic.Rational;
import org.pincer.engine.problem.Elimination;
import org.pincer.engine.problem.ExactForm;
import org.pincer.engine.problem.ExactForms;
import org.pincer.engine.problem.Problem;
import org.pincer.engine.store.Relation;
import org.pincer.engine.symbolic.Formulas.Constraint;
import org.pincer.engine.symbolic.Formulas.Kind;
import org.pincer.engine.symbolic.Formulas.Node;

/**
 * Proposes a point in fractions near one in floats. It keeps the discrete variables, and solves the
 * equations and the nearly tight inequalities for the reals. Dependent rows drop out, so this also
 * finds a degenerate vertex. Compare Applegate, Cook, Dash and Espinoza (2007), "Exact solutions to
 * linear programming problems".
 */
public final class ExactPoint {
  /** An inequality is made tight within this share of its terms: some margins of a local search. */
  private static final double NEARLY_TIGHT = 1e-9;

  /** Each round follows one more nonlinear definition. */
  private static final int MOST_ROUNDS = 4;

  private record Tight(ExactForm form, double slack) implements Comparable<Tight> {
    @Override
    public int compareTo(Tight other) {
      return Double.compare(slack, other.slack);
    }
  }

  private final Problem problem;
  private final Function<@Nullable Rational[], ExactForms> formsAt;
  private final List<Node> nodes;
  private final double[] near;
  private final BitSet inRow = new BitSet();

  private ExactPoint(
      Problem problem, Function<@Nullable Rational[], ExactForms> formsAt, double[] near) {
    this.problem = problem;
    this.formsAt = formsAt;
    this.near = near;
    nodes = problem.nodes();
  }

  /**
   * A value for each unknown, or null if the fractions grow too long. If an equation stays
   * nonlinear, a variable in no linear row has the value null, and is left to Newton. The function
   * gives the forms once some variables have values.
   */
  public static @Nullable Rational @Nullable [] near(
      Problem problem, Function<@Nullable Rational[], ExactForms> formsAt, double[] point) {
    for (double bound : point) {
      if (!Double.isFinite(bound)) {
        return null;
      }
    }
    try {
      return new ExactPoint(problem, formsAt, point).solve();
    } catch (Rational.TooLong e) {
      return null;
    }
  }

  private @Nullable Rational[] solve() {
    @Nullable Rational[] values = problem.discreteDomains.valuesIn(near);
    values[problem.objective] = null;
    for (int i : problem.free) {
      values[i] = null;
    }
    for (int round = 1; ; round++) {
      ExactForms forms = formsAt.apply(values);
      Elimination rows = new Elimination();
      inRow.clear();
      boolean allLinear = addRows(forms, rows);
      Map<Integer, ExactForm> open = new HashMap<>();
      boolean progress = false;
      for (int i : problem.free) {
        if (values[i] == null && (allLinear || inRow.get(problem.nodeOf(i)))) {
          ExactForm form = rows.reduced(forms.of(problem.nodeOf(i)));
          open.put(i, form);
          progress |= form.isConstant();
        }
      }
      boolean last = allLinear || !progress || round == MOST_ROUNDS;
      open.forEach((i, form) -> values[i] = last || form.isConstant() ? valueOf(form) : null);
      if (last) {
        return values;
      }
    }
  }

  /** Equations come first, and then the tightest inequalities. False if an equation is left out. */
  private boolean addRows(ExactForms forms, Elimination rows) {
    boolean allLinear = true;
    List<Tight> tight = new ArrayList<>();
    for (Constraint constraint : problem.conditions()) {
      if (constraint.relation() == Relation.EQUAL) {
        ExactForm form = forms.of(constraint);
        if (isLinear(problem, form)) {
          addRow(form, rows);
        } else {
          allLinear = false;
        }
      } else if (constraint.relation() == Relation.LESS_EQUAL) {
        ExactForm form = forms.of(constraint);
        double slack = !form.isConstant() && isLinear(problem, form) ? relativeSlack(form) : 1;
        if (slack <= NEARLY_TIGHT) {
          tight.add(new Tight(form, slack));
        }
      }
    }
    tight.sort(null);
    for (Tight each : tight) {
      addRow(each.form, rows);
    }
    return allLinear;
  }

  private void addRow(ExactForm form, Elimination rows) {
    rows.add(form);
    form.terms().keySet().forEach(inRow::set);
  }

  static boolean isLinear(Problem problem, ExactForm form) {
    for (int node : form.terms().keySet()) {
      if (problem.nodes().get(node).kind != Kind.VARIABLE) {
        return false;
      }
    }
    return true;
  }

  private double relativeSlack(ExactForm form) {
    double value = rounded(form.constant());
    double size = Math.abs(value);
    for (Map.Entry<Integer, Rational> term : form.terms().entrySet()) {
      int i = nodes.get(term.getKey()).a;
      double factor = rounded(term.getValue());
      double width = problem.hull[2 * i + 1] - problem.hull[2 * i];
      value += factor * near[2 * i];
      size += Math.abs(factor) * (Math.abs(near[2 * i]) + Math.min(1, width));
    }
    return -value / size;
  }

  static double rounded(Rational number) {
    Interval bounds = new Interval();
    number.enclose(bounds);
    return bounds.lo;
  }

  /** The variables that no row is solved for keep their floats. */
  private Rational valueOf(ExactForm form) {
    Rational value = form.constant();
    for (Map.Entry<Integer, Rational> term : form.terms().entrySet()) {
      value = value.plus(term.getValue().times(Rational.of(near[2 * nodes.get(term.getKey()).a])));
    }
    return value;
  }
}
