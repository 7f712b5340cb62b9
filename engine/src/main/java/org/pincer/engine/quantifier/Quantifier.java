package org.pincer.engine.quantifier;

import java.util.ArrayDeque;
import java.util.Arrays;
import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.arithmetic.Enclosure;
import org.pincer.engine.arithmetic.External;
import org.pincer.engine.problem.Problem;
import org.pincer.engine.symbolic.Formulas;

/**
 * A body that holds for all, or for some, values of its bound variables. It is a condition on its
 * other variables, which are its arguments. It proves nothing itself, but keeps what a solver has.
 */
public final class Quantifier implements External {
  /** Enough for the instances of an outer quantifier, each of which has a fact of its own. */
  private static final int MOST_FACTS = 64;

  private static final class Fact {
    final double[] box;
    final double truth;

    Fact(double[] box, boolean truth) {
      this.box = box;
      this.truth = truth ? 1 : 0;
    }
  }

  private static final class Facts {
    final ArrayDeque<Fact> newestFirst = new ArrayDeque<>();
  }

  public final boolean universal;

  /** Its variables are the arguments and then the bound ones. It does not state their ranges. */
  public final Problem body;

  public final int arguments;

  /** The nodes of the body's formulas for the two ends of each range. */
  final int[] ends;

  /** A box that holds the ranges, and one within them. */
  public final double[] outer;

  public final double[] inner;

  /** The bounds of the two ends of a range must not overlap, except in a point. */
  public Quantifier(
      boolean universal,
      Formulas formulas,
      int[] ends,
      double[] endBounds,
      int arguments,
      Arithmetic arithmetic) {
    this.universal = universal;
    this.arguments = arguments;
    this.ends = ends.clone();
    outer = new double[ends.length];
    inner = new double[ends.length];
    for (int i = 0; i < ends.length; i += 2) {
      outer[i] = endBounds[2 * i];
      outer[i + 1] = endBounds[2 * i + 3];
      inner[i] = endBounds[2 * i + 1];
      inner[i + 1] = endBounds[2 * i + 2];
    }
    double[] anyArguments = new double[2 * arguments];
    Arrays.setAll(
        anyArguments, i -> i % 2 == 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
    body =
        new Problem(
            formulas, withRanges(anyArguments), formulas.variableCount(), Problem.NONE, arithmetic);
  }

  public int boundCount() {
    return outer.length / 2;
  }

  /** The box of the body with these arguments and the whole ranges. */
  double[] withRanges(double[] ofArguments) {
    double[] box = Arrays.copyOf(ofArguments, 2 * arguments + outer.length);
    System.arraycopy(outer, 0, box, 2 * arguments, outer.length);
    return box;
  }

  /** Whether each bound side of a box of the body lies within its range. */
  public boolean isWitness(double[] box) {
    for (int i = 0; i < outer.length; i += 2) {
      double lo = box[2 * arguments + i];
      double hi = box[2 * arguments + i + 1];
      if (!(inner[i] <= lo && hi <= inner[i + 1])) {
        return false;
      }
    }
    return true;
  }

  /** The box of the body with the arguments of one box and the bound sides of another. */
  public double[] joined(double[] ofArguments, double[] ofBound) {
    double[] box = ofBound.clone();
    System.arraycopy(ofArguments, 0, box, 0, 2 * arguments);
    return box;
  }

  /** Whether the arguments of one box of the body hold those of another. */
  public boolean coversArguments(double[] larger, double[] box) {
    for (int i = 0; i < 2 * arguments; i += 2) {
      if (!(larger[i] <= box[i] && box[i + 1] <= larger[i + 1])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean isCondition() {
    return true;
  }

  private ArrayDeque<Fact> facts(Arithmetic arithmetic) {
    return arithmetic.memory(this, Facts.class, Facts::new).newestFirst;
  }

  /** Notes what has been proved on a box of arguments. */
  void settle(double[] box, boolean truth, Arithmetic arithmetic) {
    ArrayDeque<Fact> facts = facts(arithmetic);
    facts.push(new Fact(box, truth));
    if (facts.size() > MOST_FACTS) {
      facts.removeLast();
    }
  }

  @Override
  public Enclosure enclose(double[] box, Arithmetic arithmetic) {
    for (Fact fact : facts(arithmetic)) {
      if (coversArguments(fact.box, box)) {
        return Enclosure.between(fact.truth, fact.truth);
      }
    }
    return Enclosure.between(0, 1);
  }
}
