package org.pincer.engine.lifting;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Whatever they are asked for, the cuts on several nodes keep a feasible point. */
class JointCutsTest {
  @Test
  void families() {
    int made = 0;
    for (int seed = 0; seed < 600; seed++) {
      Trial trial = new Trial(seed, Shape.FAMILY::state);
      for (int k = 0; k < 10; k++) {
        int base = k < 8 ? 0 : trial.random.nextInt(trial.model.graph.size);
        double[] weights = new double[trial.model.graph.size];
        for (int node = 0; node < weights.length; node++) {
          double weight = trial.random.nextInt(3) == 0 ? 0 : trial.random.nextGaussian();
          weights[node] = k % 4 == 0 ? trial.advice(weight) : weight;
        }
        double enough = k % 2 == 0 ? trial.advice(0) : Double.POSITIVE_INFINITY;
        double lowest = trial.advice(trial.at(base));
        made += trial.checked(trial.joint.familyCut(base, weights, lowest, enough));
      }
    }
    assertTrue(made > 3000, made + " cuts");
  }

  @Test
  void oddCycles() {
    int made = 0;
    for (int seed = 0; seed < 400; seed++) {
      Trial trial = new Trial(seed, (seed % 4 == 0 ? Shape.PRODUCT_OF_SUMS : Shape.CYCLE)::state);
      for (int k = 0; k < 60; k++) {
        int start = trial.random.nextInt(trial.model.problem.objective);
        List<Integer> walk = walk(trial, start);
        List<Boolean> odd = walk.stream().map(edge -> trial.random.nextBoolean()).toList();
        int cuts = trial.checked(trial.joint.oddCycle(start, walk, odd));
        made += walk.size() > 2 && walk.stream().distinct().count() == walk.size() ? cuts : 0;
      }
    }
    assertTrue(made > 1000, made + " cuts round true cycles");
  }

  /** Mostly a closed walk along products, but it may stop short, turn back or jump. */
  private static List<Integer> walk(Trial trial, int start) {
    int[][] products = trial.model.products;
    List<Integer> walk = new ArrayList<>();
    int at = start;
    while (walk.size() < 7 && (walk.isEmpty() || at != start) && trial.random.nextInt(15) > 0) {
      int from = at;
      boolean strays = trial.random.nextInt(10) == 0;
      int[] next =
          IntStream.range(0, products.length)
              .filter(k -> strays || products[k][1] == from || products[k][2] == from)
              .filter(k -> strays || !walk.contains(k))
              .toArray();
      if (next.length == 0) {
        break;
      }
      int edge = next[trial.random.nextInt(next.length)];
      walk.add(edge);
      at = products[edge][1] == at ? products[edge][2] : products[edge][1];
    }
    return walk;
  }

  @Test
  void relativeEntropies() {
    int made = 0;
    for (int seed = 0; seed < 100; seed++) {
      Trial trial = new Trial(seed, Shape.ENTROPY::state);
      int size = trial.model.graph.size;
      for (int k = 0; k < 3 * size * size; k++) {
        int own = k % size;
        int mixed = k / size % size;
        int a = trial.model.argument[own];
        int b = a < 0 ? -1 : trial.model.logarithmTimes(mixed, a);
        double t = trial.advice(b < 0 ? 1 : trial.at(a) / trial.at(b));
        int cuts = trial.checked(trial.joint.relativeEntropy(own, mixed, t));
        made += own == mixed ? 0 : cuts;
      }
    }
    assertTrue(made > 300, made + " cuts");
  }
}
