package org.pincer.engine.localsearch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.pincer.engine.arithmetic.Boxes;
import org.pincer.engine.floating.PointSweep;
import org.pincer.engine.graph.Graph;
import org.pincer.engine.problem.Problem;
import org.pincer.engine.statistics.WorkCounter;

/**
 * Looks for the values of a quantifier's bound variables at which its body is worst or best. It
 * samples their ranges, and goes on by the compass search of Hooke and Jeeves (1961).
 */
public final class ParameterSearch {
  /** Enough for a dozen humps in one variable. */
  private static final int SAMPLES = 48;

  /** With more variables than this, the corners are too many to try. */
  private static final int MOST_FOR_CORNERS = 6;

  /** Two samples nearer than this share of a range would probably lead to the same point. */
  private static final double APART = 0.25;

  private static final int MOST_MOVES = 200;

  /** Stands for the body as a whole, in the place of a row. */
  private static final int ALL = -1;

  private final Graph graph;
  private final PointSweep sweep;
  private final WorkCounter counter;
  private final int first;
  private final double[] ranges;
  private final List<double[]> samples = new ArrayList<>();
  private final boolean hasEquations;

  /** The bound variables start at the side first, and a range is finite. */
  public ParameterSearch(Problem body, int first, double[] ranges, WorkCounter counter) {
    graph = body.graph;
    sweep = new PointSweep(graph);
    this.first = first;
    this.ranges = ranges.clone();
    this.counter = counter;
    hasEquations = body.equations.length > 0;
    int n = ranges.length / 2;
    for (int k = 0; k < SAMPLES; k++) {
      samples.add(spread(k, n));
    }
    for (int corner = 0; n <= MOST_FOR_CORNERS && corner < 1 << n; corner++) {
      double[] shares = new double[n];
      for (int j = 0; j < n; j++) {
        shares[j] = corner >> j & 1;
      }
      samples.add(shares);
    }
  }

  /** The additive sequence of Roberts (2018), which starts at the centre. */
  private static double[] spread(int k, int n) {
    double root = 2;
    for (int i = 0; i < 30; i++) {
      root = Math.pow(1 + root, 1.0 / (n + 1));
    }
    double[] shares = new double[n];
    for (int j = 0; j < n; j++) {
      shares[j] = (0.5 + k * Math.pow(root, -j - 1)) % 1;
    }
    return shares;
  }

  /** A point of the body, and how far it is from satisfying what was asked about. */
  public static final class Found {
    public final double[] point;
    public final double violation;

    Found(double[] point, double violation) {
      this.point = point;
      this.violation = violation;
    }
  }

  /** For each row, where it is most violated at the centre of a box. The worst comes first. */
  public List<Found> worst(double[] box, double fineness, int most) {
    centreOn(box);
    double[][] starts = new double[graph.rows()][];
    double[] scores = new double[graph.rows()];
    for (double[] sample : samples) {
      evaluate(sample);
      for (int row = 0; row < starts.length; row++) {
        if (starts[row] == null || violation(row) > scores[row]) {
          starts[row] = sample;
          scores[row] = violation(row);
        }
      }
    }
    List<Found> found = new ArrayList<>();
    for (int row :
        IntStream.range(0, starts.length)
            .boxed()
            .sorted((a, b) -> Double.compare(scores[b], scores[a]))
            .limit(most)
            .toList()) {
      found.add(improved(starts[row], row, 1, fineness));
    }
    if (found.isEmpty()) {
      found.add(improved(samples.get(0), ALL, 1, 1));
    }
    return found;
  }

  /** Points far apart where the body comes nearest to holding, at the centre of a box. */
  public List<Found> best(double[] box, double fineness, int most) {
    centreOn(box);
    IdentityHashMap<double[], Double> scores = new IdentityHashMap<>();
    for (double[] sample : samples) {
      evaluate(sample);
      scores.put(sample, violation(ALL));
    }
    List<double[]> open = new ArrayList<>(samples);
    open.sort(Comparator.comparingDouble(sample -> Objects.requireNonNull(scores.get(sample))));
    List<Found> found = new ArrayList<>();
    while (found.size() < most && !open.isEmpty()) {
      double[] start = open.get(0);
      found.add(improved(start, ALL, -1, fineness));
      open.removeIf(
          other ->
              IntStream.range(0, start.length)
                  .allMatch(j -> Math.abs(other[j] - start[j]) < APART));
    }
    return found;
  }

  private void centreOn(double[] box) {
    for (int i = 0; i < graph.variables; i++) {
      sweep.value[i] = Boxes.middle(box[2 * i], box[2 * i + 1]);
    }
  }

  private void evaluate(double[] shares) {
    for (int j = 0; j < shares.length; j++) {
      double lo = ranges[2 * j];
      double hi = ranges[2 * j + 1];
      sweep.value[first + j] = Math.max(lo, Math.min(hi, (1 - shares[j]) * lo + shares[j] * hi));
    }
    counter.add(graph.cost / 4);
    sweep.evaluateAll();
  }

  /** Equations count by their squares, whose sum has no kinks to stall the search. */
  private double violation(int row) {
    if (row != ALL) {
      double value = sweep.value[graph.root[row]];
      return Double.isNaN(value)
          ? Double.MAX_VALUE
          : Math.max(graph.rowLo[row] - value, value - graph.rowHi[row]);
    }
    double total = hasEquations ? 0 : Double.NEGATIVE_INFINITY;
    for (int each = 0; each < graph.rows(); each++) {
      double miss = violation(each);
      total = hasEquations ? total + (miss > 0 ? miss * miss : 0) : Math.max(total, miss);
    }
    return total;
  }

  private Found improved(double[] start, int row, int sign, double fineness) {
    double[] shares = start.clone();
    evaluate(shares);
    double score = sign * violation(row);
    double step = 0.5 * Math.pow(SAMPLES, -1.0 / shares.length);
    for (int moves = 0; step > fineness && moves < MOST_MOVES; moves++) {
      double before = score;
      for (int k = 0; k < 2 * shares.length; k++) {
        double old = shares[k / 2];
        shares[k / 2] = Math.max(0, Math.min(1, old + (k % 2 == 0 ? step : -step)));
        if (shares[k / 2] != old) {
          evaluate(shares);
          double tried = sign * violation(row);
          shares[k / 2] = tried > score ? shares[k / 2] : old;
          score = Math.max(score, tried);
        }
      }
      step = score > before ? step : step / 2;
    }
    evaluate(shares);
    double[] point = new double[2 * graph.variables];
    Arrays.setAll(point, i -> sweep.value[i / 2]);
    return new Found(point, sign * score);
  }
}
