package org.pincer.engine.quadratic;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.arithmetic.Rational;
import org.pincer.engine.statistics.WorkCounter;
import org.pincer.engine.store.Relation;
import org.pincer.engine.symbolic.Formulas;
import org.pincer.engine.symbolic.Formulas.Constraint;

/**
 * A relaxation of a problem on a box, in fractions:
 *
 * <pre>  minimise x' Q x  subject to  A x &gt;= 0,  where x(0) = 1 and x(i + 1) is variable i</pre>
 *
 * Every solution in the box satisfies it, and has an objective of at least x' Q x. Each linear
 * equation is solved for one variable, which then occurs in neither Q nor A. Constraints that are
 * not linear are left out.
 */
public final class QuadraticProgramme {
  /** An operation on fractions takes as long as so many on intervals. */
  private static final int WORK_PER_OPERATION = 40;

  /** An eliminated variable, and its value in those that were left at the time. */
  @SuppressWarnings("ArrayRecordComponent")
  record Definition(int index, Rational[] value) {}

  final int size;
  final List<Definition> definitions = new ArrayList<>();
  private final List<Rational[]> inequalities = new ArrayList<>();
  private final List<Rational[]> equations = new ArrayList<>();
  private final Rational[][] objective;
  private long operations;

  /** If the objective was stated as c x(linked) + d, and a constraint was added to it; else 0. */
  private int linked;

  private Rational linkedSlope = Rational.ONE;
  private Rational statedConstant = Rational.ZERO;

  private QuadraticProgramme(Rational[][] objective) {
    this.objective = objective;
    size = objective.length;
  }

  /**
   * Relaxes formulas whose last constraint equates their last variable to the objective. Gives null
   * if no quadratic is found below the objective within the work allowed.
   */
  public static @Nullable QuadraticProgramme of(
      Formulas formulas, double[] box, long work, Arithmetic arithmetic, WorkCounter counter) {
    long allowed = work / WORK_PER_OPERATION;
    List<Constraint> constraints = formulas.constraints();
    Expander expander = new Expander(formulas.nodes().size(), arithmetic);
    try {
      if (!expander.expand(formulas.nodes(), box, allowed)) {
        return null;
      }
      Quadratic stated = expander.of(constraints.get(constraints.size() - 1).b());
      Quadratic link = link(stated, constraints.subList(0, constraints.size() - 1), expander);
      Quadratic below = stated.plus(link).minorant(box);
      if (below == null) {
        return null;
      }
      QuadraticProgramme programme = new QuadraticProgramme(below.matrix(formulas.variableCount()));
      if (link.size() > 0) {
        programme.linked = stated.soleIndex();
        programme.linkedSlope = stated.slope(programme.linked);
        programme.statedConstant = stated.vector(programme.size)[0];
      }
      for (Constraint constraint : constraints.subList(0, constraints.size() - 1)) {
        programme.add(constraint, expander, box);
      }
      boolean done = programme.eliminate(allowed - expander.operations);
      counter.add(programme.operations * WORK_PER_OPERATION);
      return done ? programme : null;
    } catch (Rational.TooLong e) {
      return null;
    } finally {
      counter.add(expander.operations * WORK_PER_OPERATION);
    }
  }

  /**
   * For an objective in one variable, a multiple of a quadratic constraint that cancels it and is
   * at most 0 at every solution; or else 0. This sees through "minimise v subject to v = f(x)".
   */
  private static Quadratic link(Quadratic objective, List<Constraint> others, Expander expander) {
    int v = objective.soleIndex();
    for (Constraint constraint : v > 0 ? others : List.<Constraint>of()) {
      boolean equation = constraint.relation() == Relation.EQUAL;
      if (equation || constraint.relation() == Relation.LESS_EQUAL) {
        Quadratic excess = excess(constraint, expander);
        Rational slope = excess.degree() == 2 ? excess.slope(v) : Rational.ZERO;
        if (slope.signum() != 0 && (equation || slope.signum() != objective.slope(v).signum())) {
          return excess.times(Quadratic.of(objective.slope(v).times(slope.inverse()).negated()));
        }
      }
    }
    return Quadratic.of(Rational.ZERO);
  }

  private static Quadratic excess(Constraint constraint, Expander expander) {
    return expander.of(constraint.a()).plus(expander.of(constraint.b()).negated());
  }

  private void add(Constraint constraint, Expander expander, double[] box) {
    Relation relation = constraint.relation();
    if (relation != Relation.EQUAL
        && relation != Relation.LESS
        && relation != Relation.LESS_EQUAL) {
      return;
    }
    Quadratic excess = excess(constraint, expander);
    if (excess.degree() != 1) {
      return;
    }
    if (relation == Relation.EQUAL && excess.isExact()) {
      equations.add(excess.vector(size));
      return;
    }
    addAtMostZero(excess, box);
    if (relation == Relation.EQUAL) {
      addAtMostZero(excess.negated(), box);
    }
  }

  private void addAtMostZero(Quadratic excess, double[] box) {
    Quadratic below = excess.minorant(box);
    if (below != null && below.degree() == 1) {
      inequalities.add(below.negated().vector(size));
    }
  }

  private boolean eliminate(long allowed) {
    for (int e = 0; e < equations.size() && operations <= allowed; e++) {
      Rational[] equation = equations.get(e);
      int k = size - 1;
      while (k > 0 && equation[k].signum() == 0) {
        k--;
      }
      if (k > 0) {
        Rational[] value = Forms.zeros(size);
        Forms.addMultiple(value, equation[k].inverse().negated(), equation);
        value[k] = Rational.ZERO;
        definitions.add(new Definition(k, value));
        operations += 2L * Forms.substitute(objective, k, value);
        for (Rational[] form : equations.subList(e + 1, equations.size())) {
          operations += 2L * Forms.substitute(form, k, value);
        }
        for (Rational[] form : inequalities) {
          operations += 2L * Forms.substitute(form, k, value);
        }
      } else if (equation[0].signum() != 0) {
        // The equations contradict each other, which this false inequality records.
        equation[0] = equation[0].abs().negated();
        inequalities.add(equation);
      }
    }
    return operations <= allowed;
  }

  /** A copy of Q. */
  public Rational[][] objective() {
    return copy(objective);
  }

  /** A copy of A. */
  public Rational[][] inequalities() {
    return copy(inequalities.toArray(new Rational[0][]));
  }

  private static Rational[][] copy(Rational[][] matrix) {
    Rational[][] copy = matrix.clone();
    for (int i = 0; i < copy.length; i++) {
      copy[i] = copy[i].clone();
    }
    return copy;
  }

  /**
   * The vector x with the eliminated variables worked out from the others. It is a point if x(0) is
   * 1, and a direction if x(0) is 0.
   */
  public Rational[] completed(Rational[] x) {
    Rational[] whole = x.clone();
    for (int e = definitions.size() - 1; e >= 0; e--) {
      whole[definitions.get(e).index] = Forms.dot(definitions.get(e).value, whole);
    }
    if (linked > 0 && x[0].signum() != 0 && linkedSlope.signum() != 0) {
      Rational value = statedConstant.negated();
      for (int i = 0; i < size; i++) {
        value = value.plus(whole[i].times(Forms.dot(objective[i], whole)));
      }
      whole[linked] = value.times(linkedSlope.inverse());
    }
    return whole;
  }
}
