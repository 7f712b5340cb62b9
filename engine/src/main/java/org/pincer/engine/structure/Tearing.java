package org.pincer.engine.structure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.graph.Graph;
import org.pincer.engine.problem.Problem;

/**
 * An order in which equations give one variable after another from a few torn ones, as those of a
 * discretised boundary problem do. See Steward (1965), "Partitioning and tearing systems of
 * equations".
 */
public final class Tearing {
  /** The search over the torn variables grows exponentially with their number. */
  private static final int MOST_TORN = 2;

  /** A chain starts at a short equation, so only the variables of the first few are tried. */
  private static final int MOST_STARTS = 8;

  /**
   * So many chains may run side by side. Where most variables are near a tear, a relaxation does
   * better.
   */
  private static final int MOST_STRANDS = 8;

  /** The steps converge as Newton's do, so a few reach the rounding error. */
  private static final int IMPLICIT_TRIES = 8;

  private final int[] torn;

  /** Every equation, and the variable that it gives, or -1 for those that are left over. */
  private final int[] rows;

  public final int[] gives;

  /** Whether an equation may also hold the variable that it gives in nonlinear terms. */
  private final boolean implicit;

  private final Graph graph;
  private final boolean[] known;
  private final int[] unknowns;
  private final boolean[] used;
  private int steps;
  private int tears;

  private Tearing(Problem problem, boolean implicit) {
    this.implicit = implicit;
    graph = problem.graph;
    torn = new int[MOST_TORN];
    rows = new int[problem.equations.length];
    gives = new int[rows.length];
    known = new boolean[problem.size];
    unknowns = new int[graph.rows()];
    used = new boolean[graph.rows()];
    Arrays.fill(used, true);
    Arrays.fill(known, true);
    for (int j : problem.free) {
      known[j] = false;
    }
    // An equation in one variable, such as a boundary value, needs no tear.
    ArrayDeque<Integer> ready = new ArrayDeque<>();
    for (int row : problem.equations) {
      used[row] = false;
      for (int j : graph.variablesOf(row)) {
        unknowns[row] += known[j] ? 0 : 1;
      }
      if (unknowns[row] == 1) {
        ready.add(row);
      }
    }
    follow(ready);
  }

  /** The order with fewest torn variables that it finds, or null. */
  public static @Nullable Tearing of(Problem problem) {
    Tearing explicit = of(problem, false);
    return explicit != null ? explicit : of(problem, true);
  }

  private static @Nullable Tearing of(Problem problem, boolean implicit) {
    Tearing best = null;
    for (int start : new Tearing(problem, implicit).candidates()) {
      Tearing chain = new Tearing(problem, implicit);
      chain.tear(start);
      List<Integer> next = chain.candidates();
      while (!next.isEmpty() && chain.tears < MOST_TORN) {
        chain.tear(next.get(0));
        next = chain.candidates();
      }
      if (next.isEmpty() && chain.isLong() && (best == null || chain.tears < best.tears)) {
        best = chain;
      }
    }
    return best;
  }

  private boolean isLong() {
    int[] distance = new int[known.length];
    int longest = 0;
    for (int step = 0; step < steps; step++) {
      if (gives[step] >= 0) {
        int before = 0;
        for (int j : graph.variablesOf(rows[step])) {
          before = Math.max(before, distance[j]);
        }
        distance[gives[step]] = before + 1;
        longest = Math.max(longest, before + 1);
      }
    }
    return longest * MOST_STRANDS >= steps;
  }

  /** The unknown variables of the equations with fewest of them. */
  private List<Integer> candidates() {
    int fewest = Integer.MAX_VALUE;
    for (int row = 0; row < used.length; row++) {
      fewest = used[row] || unknowns[row] == 0 ? fewest : Math.min(fewest, unknowns[row]);
    }
    List<Integer> found = new ArrayList<>();
    for (int row = 0; row < used.length; row++) {
      for (int j : !used[row] && unknowns[row] == fewest ? graph.variablesOf(row) : new int[0]) {
        if (!known[j] && found.size() < MOST_STARTS && !found.contains(j)) {
          found.add(j);
        }
      }
    }
    return found;
  }

  private void tear(int variable) {
    torn[tears++] = variable;
    ArrayDeque<Integer> ready = new ArrayDeque<>();
    learn(variable, ready);
    follow(ready);
  }

  private void follow(ArrayDeque<Integer> ready) {
    while (!ready.isEmpty()) {
      int row = ready.remove();
      int last = -1;
      for (int j : graph.variablesOf(row)) {
        last = known[j] ? last : j;
      }
      if (!used[row] && (last < 0 || isLinearIn(row, last) || (implicit && isTermOf(row, last)))) {
        used[row] = true;
        rows[steps] = row;
        gives[steps++] = last;
        if (last >= 0) {
          learn(last, ready);
        }
      }
    }
  }

  private void learn(int variable, ArrayDeque<Integer> ready) {
    known[variable] = true;
    for (int row : graph.rowsWith(variable)) {
      if (!used[row] && --unknowns[row] <= 1) {
        ready.add(row);
      }
    }
  }

  /** As in Numerov's scheme and the trapezoidal rule, where the nonlinear terms are small. */
  private boolean isTermOf(int row, int variable) {
    int root = graph.root[row];
    for (int k = 0; graph.kind[root] == Graph.SUM && k < graph.operandCount(root); k++) {
      if (graph.operand(root, k) == variable) {
        return true;
      }
    }
    return false;
  }

  /** How often a row is worth linearising. */
  public int tries() {
    return implicit ? IMPLICIT_TRIES : 1;
  }

  /** Otherwise the row may have two solutions for the variable, whose hull says little. */
  private boolean isLinearIn(int row, int variable) {
    Map<Integer, Integer> degrees = new HashMap<>(Map.of(variable, 1));
    for (int node : graph.rowNodes[row]) {
      int sum = 0;
      int most = 0;
      for (int k = 0; k < graph.operandCount(node); k++) {
        int degree = degrees.getOrDefault(graph.operand(node, k), 0);
        sum += degree;
        most = Math.max(most, degree);
      }
      boolean divides =
          graph.kind[node] == Graph.DIV && degrees.getOrDefault(graph.right[node], 0) == 0;
      boolean multiplies = graph.kind[node] == Graph.MUL || divides;
      degrees.put(
          node, Math.min(2, graph.kind[node] == Graph.SUM ? most : multiplies ? sum : 2 * most));
    }
    return degrees.getOrDefault(graph.root[row], 0) == 1;
  }

  public int[] tornVariables() {
    return Arrays.copyOf(torn, tears);
  }

  public int[] orderedRows() {
    return Arrays.copyOf(rows, steps);
  }
}
