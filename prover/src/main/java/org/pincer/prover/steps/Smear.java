package org.pincer.prover.steps;

import java.util.ArrayList;
import java.util.List;
import org.pincer.checker.Box;
import org.pincer.checker.Interval;
import org.pincer.checker.Node;
import org.pincer.prover.statement.Nodes;

/**
 * Scores the variables for splitting: a side's width times the size of the slopes along it, as a
 * share of each row's total, summed over the rows (Trombettoni, Araya, Neveu and Chabert, 2011).
 */
final class Smear {
  /** Stands for an infinite slope or width, and can still be multiplied by another. */
  private static final double LARGEST = 1e100;

  private final List<int[]> cones = new ArrayList<>();
  private final int[] active;

  Smear(Forms forms) {
    active = forms.active;
    for (int row : forms.rows) {
      cones.add(Indexes.of(Nodes.cone(forms.box.statement, List.of(row))));
    }
  }

  double[] scores(Box box) {
    int size = box.statement.size();
    double[] first = new double[size];
    double[] second = new double[size];
    for (int k : active) {
      Node node = box.statement.node(k);
      Interval a = box.range(node.a());
      Interval b = box.range(node.b());
      if (!node.isLeaf() && !node.constant() && !a.isEmpty() && !b.isEmpty()) {
        first[k] = size(node.operation().firstSlope(a, b));
        second[k] = size(node.operation().secondSlope(a, b));
      }
    }
    int variables = box.statement.variables();
    double[] scores = new double[variables];
    double[] weights = new double[size];
    for (int[] cone : cones) {
      weights[cone[cone.length - 1]] = 1;
      double total = 0;
      for (int i = cone.length - 1; i >= 0; i--) {
        int k = cone[i];
        Node node = box.statement.node(k);
        double weight = Math.min(LARGEST, weights[k]);
        weights[k] = k < variables ? weight * Math.min(LARGEST, Sizes.width(box.range(k))) : 0;
        total += weights[k];
        weights[node.a()] += weight * first[k];
        weights[node.b()] += weight * second[k];
      }
      for (int i = 0; i < cone.length && cone[i] < variables; i++) {
        scores[cone[i]] += total > 0 ? weights[cone[i]] / total : 0;
        weights[cone[i]] = 0;
      }
    }
    return scores;
  }

  private static double size(Interval slopes) {
    return slopes.isEmpty() ? LARGEST : Math.min(LARGEST, Sizes.magnitude(slopes));
  }
}
