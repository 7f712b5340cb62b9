package org.pincer.engine.localsearch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pincer.engine.arithmetic.Boxes;
import org.pincer.engine.graph.PointValues;
import org.pincer.engine.quantifier.Quantifier;
import org.pincer.engine.statistics.WorkCounter;

/**
 * Looks for the values of a quantifier's bound variables at which its body is worst, if it is
 * universal, or else best. It samples their ranges, and climbs from the peaks among the samples by
 * the compass search of Hooke and Jeeves (1961).
 */
public final class ParameterSearch {
  /** Enough for a dozen humps in one variable. */
  private static final int SAMPLES = 40;

  /** With more variables than this, the corners are too many to try. */
  private static final int MOST_FOR_CORNERS = 6;

  /** A peak is the highest sample within so many times their spacing. */
  private static final double PEAK_RADIUS = 1.5;

  private static final int MOST_MOVES = 200;

  /** Stands for the body as a whole, in the place of one constraint. */
  private static final int ALL = -1;

  /** A point of the body, and how far the body is from holding there. */
  public static final class Found {
    public final double[] point;
    public final double violation;

    private Found(double[] point, double violation) {
      this.point = point;
      this.violation = violation;
    }
  }

  private record Start(int sample, int constraint, double score) {}

  private final Quantifier quantifier;
  private final Robustness robustness;
  private final double[] point;
  private final double spacing;
  private final int sign;

  /** Each is a share of every range. */
  private final List<double[]> samples = new ArrayList<>();

  private final int[][] neighbours;
  private boolean lost;

  public ParameterSearch(Quantifier quantifier, PointValues values, WorkCounter counter) {
    this.quantifier = quantifier;
    robustness = new Robustness(quantifier.body, values, counter);
    point = new double[quantifier.body.size];
    sign = quantifier.universal ? 1 : -1;
    int n = quantifier.boundCount();
    spacing = Math.pow(SAMPLES, -1.0 / n);
    addSpread(n);
    for (int corner = 0; n <= MOST_FOR_CORNERS && corner < 1 << n; corner++) {
      double[] shares = new double[n];
      for (int j = 0; j < n; j++) {
        shares[j] = corner >> j & 1;
      }
      samples.add(shares);
    }
    neighbours = new int[samples.size()][];
    Arrays.setAll(
        neighbours,
        k -> IntStream.range(0, samples.size()).filter(other -> areNear(k, other)).toArray());
  }

  /** The additive sequence of Roberts (2018), which starts at the centre. */
  private void addSpread(int n) {
    double root = 2;
    for (int i = 0; i < 30; i++) {
      root = Math.pow(1 + root, 1.0 / (n + 1));
    }
    for (int k = 0; k < SAMPLES; k++) {
      double[] shares = new double[n];
      for (int j = 0; j < n; j++) {
        shares[j] = (0.5 + k * Math.pow(root, -j - 1)) % 1;
      }
      samples.add(shares);
    }
  }

  private boolean areNear(int one, int other) {
    double[] a = samples.get(one);
    double[] b = samples.get(other);
    return IntStream.range(0, a.length)
        .allMatch(j -> Math.abs(a[j] - b[j]) <= PEAK_RADIUS * spacing);
  }

  /**
   * The most telling points first, with the arguments at the centre of a box.
   *
   * @param fineness the share of a range to which they are located
   */
  public List<Found> extremes(double[] box, double fineness, int most) {
    for (int i = 0; i < quantifier.arguments; i++) {
      point[i] = Boxes.middle(box[2 * i], box[2 * i + 1]);
    }
    // A conjunction holds for all values if each part does, but not so for some value.
    int parts = quantifier.universal ? quantifier.body.conditions().size() : 0;
    double[][] scores = new double[Math.max(1, parts)][samples.size()];
    for (int k = 0; k < samples.size(); k++) {
      evaluate(samples.get(k));
      for (int part = 0; part < scores.length; part++) {
        scores[part][k] = score(parts == 0 ? ALL : part);
      }
    }
    List<Start> starts = new ArrayList<>();
    for (int part = 0; part < scores.length; part++) {
      for (int k = 0; k < samples.size(); k++) {
        if (isPeak(scores[part], k)) {
          starts.add(new Start(k, parts == 0 ? ALL : part, scores[part][k]));
        }
      }
    }
    starts.sort(Comparator.comparingDouble(start -> -start.score));
    List<Found> found = new ArrayList<>();
    for (Start start : starts.subList(0, Math.min(most, starts.size()))) {
      found.add(climb(start, fineness));
    }
    found.sort(Comparator.comparingDouble(each -> -sign * each.violation));
    return found;
  }

  /** How far the quantifier seems to be from holding at a point of its arguments. */
  double violation(double[] arguments, double fineness) {
    return extremes(arguments, fineness, 1).get(0).violation;
  }

  /** Of equal samples, the first counts. */
  private boolean isPeak(double[] scores, int k) {
    for (int other : neighbours[k]) {
      if (scores[other] > scores[k] || (scores[other] == scores[k] && other < k)) {
        return false;
      }
    }
    return true;
  }

  private void evaluate(double[] shares) {
    for (int j = 0; j < shares.length; j++) {
      double lo = quantifier.inner[2 * j];
      double hi = quantifier.inner[2 * j + 1];
      point[quantifier.arguments + j] =
          Math.max(lo, Math.min(hi, (1 - shares[j]) * lo + shares[j] * hi));
    }
    lost = !robustness.evaluate(point);
  }

  private double score(int constraint) {
    return lost
        ? -Double.MAX_VALUE
        : Math.max(
            -Double.MAX_VALUE,
            sign * (constraint == ALL ? robustness.ofAll() : robustness.of(constraint)));
  }

  private Found climb(Start start, double fineness) {
    double[] shares = samples.get(start.sample).clone();
    double score = start.score;
    double step = 0.5 * spacing;
    for (int moves = 0; step > fineness && moves < MOST_MOVES; moves++) {
      double before = score;
      boolean inside = false;
      for (int k = 0; k < 2 * shares.length; k++) {
        double old = shares[k / 2];
        inside |= old > 0 && old < 1;
        shares[k / 2] = Math.max(0, Math.min(1, old + (k % 2 == 0 ? step : -step)));
        if (shares[k / 2] != old) {
          evaluate(shares);
          double tried = score(start.constraint);
          shares[k / 2] = tried > score ? shares[k / 2] : old;
          score = Math.max(score, tried);
        }
      }
      // Most corners are the peak itself, and that takes few steps to see.
      step = score > before ? step : step / (inside ? 2 : 16);
    }
    evaluate(shares);
    double[] box = new double[2 * point.length];
    Arrays.setAll(box, i -> point[i / 2]);
    return new Found(box, sign * score);
  }
}
