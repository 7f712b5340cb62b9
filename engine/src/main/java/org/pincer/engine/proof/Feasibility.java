package org.pincer.engine.proof;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.arithmetic.Interval;
import org.pincer.engine.arithmetic.Rational;
import org.pincer.engine.newton.Subsystem;
import org.pincer.engine.problem.DiscreteDomains;
import org.pincer.engine.problem.Elimination;
import org.pincer.engine.problem.ExactForm;
import org.pincer.engine.problem.ExactForms;
import org.pincer.engine.problem.Problem;
import org.pincer.engine.problem.StatedConstraints;
import org.pincer.engine.symbolic.Formulas.Constraint;

/**
 * Proves that boxes consist of solutions, by evaluating the constraints as they were stated. The
 * equations of a subsystem may be left out, where {@link Uniqueness} has proved a root of them.
 */
public final class Feasibility {
  private final Problem problem;
  private final StatedConstraints stated;
  private final Arithmetic arithmetic;

  public Feasibility(Problem problem, StatedConstraints stated, Arithmetic arithmetic) {
    this.arithmetic = arithmetic;
    this.problem = problem;
    this.stated = stated;
  }

  /** Whether a box leaves each variable one value, and those values are a solution. */
  public boolean isOneSolution(double[] box) {
    for (int i = 0; i < problem.size; i++) {
      if (!problem.discreteDomains.isSingle(box, i)) {
        return false;
      }
    }
    return stated.isCertain(box, new BitSet(), problem.discreteDomains);
  }

  /**
   * Whether all constraints but those of a subsystem hold on a box that fixes the subsystem's
   * parameters.
   */
  public boolean isCertainBut(Subsystem subsystem, double[] box) {
    return stated.isCertain(box, subsystem.solvedConstraints(), problem.discreteDomains);
  }

  /**
   * Whether a point solves a subsystem exactly, and a box around it leaves the parameters no
   * choice.
   */
  public boolean isExactRoot(Subsystem subsystem, double[] around, double[] point) {
    for (int i = 0; i < problem.size; i++) {
      if (subsystem.isParameter(i) && around[2 * i] < around[2 * i + 1]) {
        return false;
      }
    }
    BitSet others = subsystem.solvedConstraints();
    others.flip(0, problem.formulas.constraints().size());
    return stated.isCertain(point, others, problem.discreteDomains);
  }

  /**
   * An upper bound of the objective on a box where all constraints are certain, except those of a
   * subsystem and those that follow from them; otherwise infinity.
   */
  public double certainValue(double[] box, @Nullable Subsystem subsystem) {
    return subsystem == null
        ? valueIfCertain(box, new BitSet(), problem.discreteDomains)
        : valueAtRoot(box, subsystem, problem.discreteDomains);
  }

  private double valueAtRoot(double[] box, Subsystem subsystem, DiscreteDomains pins) {
    double value = valueIfCertain(box, subsystem.solvedConstraints(), pins);
    if (value < Double.POSITIVE_INFINITY) {
      return value;
    }
    BitSet implied = impliedBy(subsystem.solvedConstraints(), box, pins);
    return implied == null ? value : valueIfCertain(box, implied, pins);
  }

  /**
   * An upper bound of the objective at a point in fractions, if that is a solution; otherwise
   * infinity. The box is set to enclose the point.
   */
  public double exactValue(@Nullable Rational[] point, double[] box) {
    for (int i = 0; i < problem.unknowns(); i++) {
      if (point[i] == null) {
        return Double.POSITIVE_INFINITY;
      }
    }
    try {
      double value =
          valueIfCertain(box, new BitSet(), problem.discreteDomains.pinnedTo(point, box));
      if (value == Double.POSITIVE_INFINITY) {
        return value;
      }
      ExactForm objective = new ExactForms(problem, arithmetic, point).of(problem.objectiveNode());
      Interval exact = new Interval();
      objective.constant().enclose(exact);
      return objective.isConstant() ? exact.hi : value;
    } catch (Rational.TooLong e) {
      return Double.POSITIVE_INFINITY;
    }
  }

  /**
   * An upper bound of the objective at the root of a subsystem in a box, with some of its
   * parameters at fractions that the box encloses, if that is a solution; otherwise infinity.
   */
  public double certainValue(double[] box, Subsystem subsystem, @Nullable Rational[] parameters) {
    double[] pinned = box.clone();
    DiscreteDomains pins = problem.discreteDomains.pinnedTo(parameters, pinned);
    for (int i = 0; i < problem.unknowns(); i++) {
      boolean enclosed = box[2 * i] <= pinned[2 * i] && pinned[2 * i + 1] <= box[2 * i + 1];
      if (problem.thick || !enclosed || (parameters[i] != null && !subsystem.isParameter(i))) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return valueAtRoot(pinned, subsystem, pins);
  }

  private double valueIfCertain(double[] box, BitSet excused, DiscreteDomains pins) {
    excused.set(problem.conditions().size());
    return stated.isCertain(box, excused, pins)
        ? stated.hi(problem.objectiveNode())
        : Double.POSITIVE_INFINITY;
  }

  /**
   * The constraints that hold wherever some equations do in a box, by elimination in fractions: a
   * balance that is the sum of others, or a bound that they make exactly tight. Null if one that is
   * in doubt on the box, as last evaluated, does not follow.
   */
  private @Nullable BitSet impliedBy(BitSet solved, double[] box, DiscreteDomains pins) {
    List<Constraint> conditions = problem.conditions();
    BitSet implied = new BitSet();
    try {
      ExactForms forms = new ExactForms(problem, arithmetic, pins.valuesIn(box));
      Elimination equations = new Elimination();
      for (int k = 0; k < conditions.size(); k++) {
        if (solved.get(k)) {
          equations.add(forms.of(conditions.get(k)));
        }
      }
      for (int k = 0; k < conditions.size(); k++) {
        if (solved.get(k) || !stated.holdsByBounds(conditions.get(k))) {
          if (!solved.get(k) && ExactNarrowing.verdict(conditions.get(k), forms, equations) <= 0) {
            return null;
          }
          implied.set(k);
        }
      }
      return implied;
    } catch (Rational.TooLong e) {
      return null;
    }
  }
}
