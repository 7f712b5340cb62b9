package org.pincer.engine.cutting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pincer.engine.graph.Graph;
import org.pincer.engine.lifting.LiftedModel;
import org.pincer.engine.statistics.WorkCounter;

/**
 * Finds the odd cycle inequalities that a vertex violates. The variables are the points of a graph,
 * and their products its edges. An edge has the length d, or 1 - d if it counts as odd, so a
 * violated cycle is one with an odd number of odd edges that is shorter than 1.
 *
 * <p>From Barahona and Mahjoub (1986), "On the cut polytope".
 */
final class OddCycles {
  /** The search from one point takes the square of their number. */
  private static final int MOST_POINTS = 200;

  /** A cycle that is violated by less is not worth a row. */
  private static final double LEAST_VIOLATION = 0.02;

  /** Added to each edge, so that the cycle with fewer edges wins a tie. */
  private static final double TOLL = 1e-3;

  /** The numbers of the products on a closed walk from a variable, and which of them are odd. */
  record Cycle(int start, List<Integer> products, List<Boolean> odd) {}

  private final Vertex vertex;
  private final LiftedModel model;
  private final WorkCounter counter;

  /** For each variable, the products that it is a factor of. */
  private final int[][] edges;

  private final int[] points;
  private final double[] length;

  /** For each variable, by an even and by an odd way: its distance, and the last edge there. */
  private final double[] distance;

  private final int[] cameBy;
  private final boolean[] cameOddly;
  private final boolean[] done;

  OddCycles(Vertex vertex, WorkCounter counter) {
    this.vertex = vertex;
    this.counter = counter;
    model = vertex.model;
    Graph graph = model.graph;
    edges = new int[graph.variables][0];
    for (int number = 0; number < model.products.length; number++) {
      int[] triple = model.products[number];
      if (triple[0] == triple[3] && triple[1] < graph.variables && triple[2] < graph.variables) {
        for (int end = 1; end <= 2; end++) {
          int i = triple[end];
          edges[i] = Arrays.copyOf(edges[i], edges[i].length + 1);
          edges[i][edges[i].length - 1] = number;
        }
      }
    }
    int[] found = new int[graph.variables];
    int count = 0;
    for (int i = 0; i < found.length; i++) {
      found[count] = i;
      count += edges[i].length > 1 ? 1 : 0;
    }
    points = Arrays.copyOf(found, count > MOST_POINTS ? 0 : count);
    length = new double[model.products.length];
    distance = new double[2 * graph.variables];
    cameBy = new int[distance.length];
    cameOddly = new boolean[distance.length];
    done = new boolean[distance.length];
  }

  /** At most one for each variable, and none from a variable on an earlier one. */
  List<Cycle> violated() {
    boolean[] missed = new boolean[edges.length];
    for (int i : points) {
      for (int number : edges[i]) {
        length[number] = lengthOf(model.products[number]);
        int node = model.products[number][0];
        missed[i] |= vertex.gap[node] != 0 && vertex.price[node] != 0;
      }
      counter.add(edges[i].length);
    }
    List<Cycle> cycles = new ArrayList<>();
    for (int i : points) {
      if (missed[i] && searchFrom(i)) {
        Cycle cycle = new Cycle(i, new ArrayList<>(), new ArrayList<>());
        for (int at = 2 * i + 1; at != 2 * i; ) {
          int number = cameBy[at];
          cycle.products.add(number);
          cycle.odd.add(cameOddly[at]);
          at = 2 * other(number, at / 2) + (cameOddly[at] ? 1 - at % 2 : at % 2);
        }
        // Its own cut will move the vertex, so the next cycles had better avoid it.
        length[cycle.products.get(0)] = Double.NaN;
        cycles.add(cycle);
      }
    }
    return cycles;
  }

  /** NaN for a factor that is fixed or unbounded. */
  private double lengthOf(int[] triple) {
    double la = vertex.relaxation.lo(triple[1]);
    double lb = vertex.relaxation.lo(triple[2]);
    double wa = vertex.relaxation.hi(triple[1]) - la;
    double wb = vertex.relaxation.hi(triple[2]) - lb;
    double a = vertex.value[triple[1]];
    double b = vertex.value[triple[2]];
    double both = (vertex.value[triple[0]] - lb * a - la * b + la * lb) / (wa * wb);
    double d = (a - la) / wa + (b - lb) / wb - 2 * both;
    return wa * wb > 0 && Double.isFinite(wa * wb) ? Math.max(0, Math.min(1, d)) : Double.NaN;
  }

  private int other(int number, int variable) {
    int[] triple = model.products[number];
    return triple[1] == variable ? triple[2] : triple[1];
  }

  /** Dijkstra's method, up to the length that would be a violation. */
  private boolean searchFrom(int start) {
    Arrays.fill(distance, 1 - LEAST_VIOLATION);
    Arrays.fill(done, false);
    distance[2 * start] = 0;
    for (int at = 2 * start; at >= 0; at = nearest()) {
      if (at == 2 * start + 1) {
        return true;
      }
      done[at] = true;
      for (int number : edges[at / 2]) {
        int next = 2 * other(number, at / 2);
        reach(next + at % 2, distance[at] + length[number] + TOLL, number, false);
        reach(next + 1 - at % 2, distance[at] + 1 - length[number] + TOLL, number, true);
      }
      counter.addFlops(12L * edges[at / 2].length + 4L * points.length);
    }
    return false;
  }

  private void reach(int to, double total, int number, boolean oddly) {
    if (total < distance[to]) {
      distance[to] = total;
      cameBy[to] = number;
      cameOddly[to] = oddly;
    }
  }

  private int nearest() {
    int best = -1;
    double least = 1 - LEAST_VIOLATION;
    for (int i : points) {
      for (int at = 2 * i; at <= 2 * i + 1; at++) {
        if (distance[at] < least && !done[at]) {
          least = distance[at];
          best = at;
        }
      }
    }
    return best;
  }
}
