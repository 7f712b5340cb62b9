package org.pincer.engine.cutting;

import java.util.ArrayList;
import java.util.List;
import org.pincer.engine.arithmetic.Boxes;
import org.pincer.engine.lifting.OuterApproximation;
import org.pincer.engine.problem.Problem;
import org.pincer.engine.simplex.RevisedSimplex;

/**
 * Chooses among the integers that are fractional at a vertex, by what splitting each has gained so
 * far per unit of its distance. One with little history is probed by a few pivots.
 *
 * <p>This is the reliability branching of Achterberg, Koch and Martin (2005), "Branching rules
 * revisited".
 */
public final class Pseudocosts {
  /** A value nearer than this to a whole number counts as whole. */
  private static final double WHOLE = 1e-6;

  /** An average of so many gains is trusted. */
  private static final int RELIABLE = 3;

  /** Probing stops after so many candidates in a row that were no better. */
  private static final int LOOKAHEAD = 6;

  /** A probe that takes more pivots has shown enough of its gain. */
  private static final int PROBING_PIVOTS = 30;

  /** Keeps a gain of 0 on one side from hiding that on the other, as a share of the mean gain. */
  private static final double LEAST_GAIN = 1e-4;

  /** A gain over a shorter distance says little of the gain per unit. */
  private static final double LEAST_DISTANCE = 0.05;

  private record Candidate(int variable, double score) implements Comparable<Candidate> {
    @Override
    public int compareTo(Candidate other) {
      return Double.compare(other.score, score);
    }
  }

  private final OuterApproximation relaxation;
  private final RevisedSimplex simplex;
  private final Problem problem;

  /** For each variable, downwards and upwards; the last two are for all together. */
  private final double[] gains;

  private final int[] counts;

  public Pseudocosts(OuterApproximation relaxation, RevisedSimplex simplex) {
    this.relaxation = relaxation;
    this.simplex = simplex;
    problem = relaxation.model.problem;
    gains = new double[2 * problem.size + 2];
    counts = new int[gains.length];
  }

  /** Notes the floor that a part of a split box has reached. */
  public void learn(Split split, double[] part, double floor) {
    int i = split.variable();
    if (problem.integer[i] && isFractional(split.cut())) {
      note(i, part[2 * i] > split.cut(), split.cut(), floor - split.floor());
    }
  }

  private static boolean isFractional(double value) {
    return Math.abs(value - Math.rint(value)) > WHOLE;
  }

  private static double distance(double value, boolean up) {
    return up ? Math.ceil(value) - value : value - Math.floor(value);
  }

  private void note(int i, boolean up, double value, double gain) {
    if (Double.isFinite(gain)) {
      for (int at : new int[] {2 * i + (up ? 1 : 0), 2 * problem.size + (up ? 1 : 0)}) {
        gains[at] += Math.max(0, gain) / Math.max(LEAST_DISTANCE, distance(value, up));
        counts[at]++;
      }
    }
  }

  private double expected(int i, boolean up, double value) {
    int at = 2 * i + (up ? 1 : 0);
    at = counts[at] > 0 ? at : 2 * problem.size + (up ? 1 : 0);
    return distance(value, up) * (counts[at] > 0 ? gains[at] / counts[at] : 1);
  }

  private double score(double down, double up) {
    int all = 2 * problem.size;
    double mean = (gains[all] + gains[all + 1]) / (counts[all] + counts[all + 1] + 1);
    double least = LEAST_GAIN * (mean > 0 ? mean : LEAST_GAIN);
    return Math.max(down, least) * Math.max(up, least);
  }

  /** The best variable at the present vertex of the simplex method, or -1 if all are whole. */
  public int choose(double[] box) {
    List<Candidate> candidates = new ArrayList<>();
    for (int i = 0; i < problem.unknowns(); i++) {
      double x = simplex.value(i);
      if (problem.integer[i] && isFractional(x) && x > box[2 * i] && x < box[2 * i + 1]) {
        candidates.add(new Candidate(i, score(expected(i, false, x), expected(i, true, x))));
      }
    }
    candidates.sort(null);
    int best = -1;
    double most = -1;
    int misses = candidates.size() > 1 ? 0 : LOOKAHEAD;
    boolean saved = false;
    for (Candidate candidate : candidates) {
      int i = candidate.variable;
      double score = candidate.score;
      if (misses < LOOKAHEAD
          && simplex.hasTime()
          && Math.min(counts[2 * i], counts[2 * i + 1]) < RELIABLE) {
        if (!saved) {
          simplex.save();
          saved = true;
        }
        score = score(probe(i, false), probe(i, true));
        misses = score > most ? 0 : misses + 1;
      }
      if (score > most || best < 0) {
        most = score;
        best = i;
      }
    }
    return best;
  }

  private double probe(int i, boolean up) {
    double x = simplex.value(i);
    double before = simplex.value(problem.objective);
    double lo = up ? Math.ceil(x) : relaxation.lo(i);
    double hi = up ? relaxation.hi(i) : Math.floor(x);
    double after =
        Math.min(simplex.probe(i, lo, hi, PROBING_PIVOTS), relaxation.hi(problem.objective));
    simplex.revert();
    note(i, up, x, after - before);
    return Math.min(after - before, Boxes.LARGE);
  }
}
