package org.pincer.engine.bisection;

import static org.pincer.engine.arithmetic.Boxes.LARGE;
import static org.pincer.engine.arithmetic.Boxes.capped;
import static org.pincer.engine.arithmetic.Boxes.relativeWidth;

import org.pincer.engine.graph.Derivatives;
import org.pincer.engine.problem.Problem;

/**
 * Scores the variables by how much each one matters to the rows on a box. The smear of x in f is
 *
 * <pre>  |df/dx| width(x)</pre>
 *
 * <p>From Kearfott and Novoa (1990), "Algorithm 681: INTBIS, a portable interval Newton/bisection
 * package". The sum of shares over the rows is from Trombettoni, Araya, Neveu and Chabert (2011),
 * "Inner regions and interval linearizations for global optimization". For weighting rows by
 * multipliers, compare Araya and Neveu (2018), "lsmear: a variable selection strategy for interval
 * branch and bound solvers".
 */
public final class SmearFunction {
  /** The weight of the plain smear beside the curvature. */
  private static final double PLAIN_WEIGHT = 0.3;

  /** Splitting removes curvature, while a linear relaxation copes with a steep slope. */
  private static final double BEND_WEIGHT = 0.7;

  private final Problem problem;
  private final Derivatives derivatives;
  private final double[] impact;

  /** Those of the rows in the last linear bound on the objective. */
  private final double[] multipliers;

  public SmearFunction(Problem problem, Derivatives derivatives) {
    this.problem = problem;
    this.derivatives = derivatives;
    impact = new double[problem.size];
    multipliers = new double[problem.rowCount()];
  }

  /** The array in which a linear solver leaves the multipliers of the rows. */
  public double[] multipliers() {
    return multipliers;
  }

  /**
   * For each variable, the sum over the rows of its share in the row's smear, where the smear of x
   * in f is width(x) times a blend of the magnitude and the width of df/dx. An inequality that
   * holds on all the box does not count.
   */
  public double[] smear(double[] box) {
    double[] smear = new double[problem.size];
    if (!derivatives.evaluate(box)) {
      return smear;
    }
    for (int row = 0; row < problem.rowCount(); row++) {
      if (derivatives.lo(row) < problem.rows.get(row).lo()
          || derivatives.hi(row) > problem.rows.get(row).hi()) {
        addShares(row, box, smear);
      }
    }
    if (problem.graph.hasCalls) {
      CallBlame.add(problem.graph, derivatives, box, smear);
    }
    return smear;
  }

  /**
   * For each variable, how much the slopes of the Lagrangian by it vary over the box, times its
   * width: its share in the error of the linear bound. The plain smear settles ties.
   */
  public double[] curvature(double[] box) {
    double[] score = smear(box);
    double[] error = new double[problem.size];
    double total = 0;
    for (int row = 0; row < multipliers.length; row++) {
      if (multipliers[row] != 0) {
        derivatives.differentiate(row);
        for (int i : problem.graph.variablesOf(row)) {
          double spread = capped(derivatives.slopeHi(i) - derivatives.slopeLo(i));
          double width = i == problem.objective ? 0 : capped(box[2 * i + 1] - box[2 * i]);
          double part = Math.min(LARGE, Math.abs(multipliers[row])) * spread * width;
          error[i] += part;
          total += part;
        }
      }
    }
    double plain = Double.MIN_NORMAL;
    for (double share : score) {
      plain += share;
    }
    for (int i = 0; i < score.length; i++) {
      score[i] = PLAIN_WEIGHT * score[i] / plain + (total > 0 ? error[i] / total : 0);
    }
    return score;
  }

  private void addShares(int row, double[] box, double[] smear) {
    derivatives.differentiate(row);
    int[] variables = problem.graph.variablesOf(row);
    double total = 0;
    for (int i : variables) {
      double lo = derivatives.slopeLo(i);
      double hi = derivatives.slopeHi(i);
      double size = capped(-lo > hi ? -lo : hi);
      // At a pole all slopes are unbounded, and the sheer width of a side would decide.
      double width =
          size < LARGE ? capped(box[2 * i + 1] - box[2 * i]) : Math.min(1, relativeWidth(box, i));
      double slope = (1 - BEND_WEIGHT) * size + BEND_WEIGHT * capped(hi - lo);
      impact[i] = i == problem.objective ? 0 : slope * width;
      total += impact[i];
    }
    for (int i : variables) {
      smear[i] += total > 0 ? impact[i] / total : 0;
    }
  }
}
