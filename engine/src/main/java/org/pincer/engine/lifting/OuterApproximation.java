package org.pincer.engine.lifting;

import static org.pincer.engine.arithmetic.Outward.ULP;
import static org.pincer.engine.arithmetic.Outward.addDown;
import static org.pincer.engine.arithmetic.Outward.addUp;
import static org.pincer.engine.arithmetic.Outward.divDown;
import static org.pincer.engine.arithmetic.Outward.mulDown;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.arithmetic.Outward;
import org.pincer.engine.graph.BackwardSweep;
import org.pincer.engine.graph.ForwardSweep;
import org.pincer.engine.graph.Graph;
import org.pincer.engine.statistics.WorkCounter;

/**
 * Bounds on the nodes of a lifted model, and cuts, which hold at every solution in one box.
 *
 * <p>For any multipliers y, the cuts add up to one inequality g x &gt;= b, with g an interval
 * vector. Solving that for each column gives the floor of the objective, the bounds from reduced
 * costs, or a refutation. So a linear solver that proposes y need not be trusted.
 *
 * <p>See Neumaier and Shcherbina (2004), "Safe bounds in linear and mixed-integer linear
 * programming", and Ryoo and Sahinidis (1996), "A branch-and-reduce approach to global
 * optimization".
 */
public final class OuterApproximation {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Covers the products that underflow in a sum over all cuts. */
  private static final double TINY = 1e-290;

  /** Cuts that were made for one box, and so hold in any part of it. */
  public static final class Pool {
    private final LiftedModel model;
    private final double[] box;
    private final List<Cut> cuts;

    private Pool(LiftedModel model, double[] box, List<Cut> cuts) {
      this.model = model;
      this.box = box;
      this.cuts = cuts;
    }
  }

  public final LiftedModel model;

  /** The bounds of node i, at 2i and 2i + 1. */
  final double[] bounds;

  private final Graph graph;
  private final WorkCounter counter;
  private final ForwardSweep forward;
  private final BackwardSweep backward;
  private final List<Cut> cuts = new ArrayList<>();
  private final double[] sum;
  private final double[] error;
  private final double[] most;
  private final double[] after;
  private final double[] product = new double[2];
  private double[] box = new double[0];
  private boolean empty;

  public OuterApproximation(LiftedModel model, Arithmetic arithmetic, WorkCounter counter) {
    this.model = model;
    this.counter = counter;
    graph = model.graph;
    forward = new ForwardSweep(graph, arithmetic, counter);
    backward = new BackwardSweep(graph, forward, arithmetic);
    bounds = forward.bounds;
    sum = new double[model.columns()];
    error = new double[model.columns()];
    most = new double[model.columns()];
    after = new double[model.columns() + 1];
  }

  /**
   * Starts on a box, with the model's rows alone. The floor of the box is ignored, so that the cuts
   * also serve parts that do not know it yet.
   */
  public void start(double[] on) {
    box = on.clone();
    box[2 * model.problem.objective] = -INFINITY;
    cuts.clear();
    cuts.addAll(model.rows);
    counter.add(4L * graph.cost);
    empty =
        !forward.evaluateAll(box)
            || !backward.projectRows(graph.rowLo, graph.rowHi)
            || !evaluateAgain()
            || !backward.projectRows(graph.rowLo, graph.rowHi);
  }

  /** Each node keeps its bounds, so that what one row has found of it serves the others. */
  private boolean evaluateAgain() {
    for (int node = graph.variables; node < graph.size; node++) {
      double lo = lo(node);
      double hi = hi(node);
      if (!forward.evaluate(node) || !backward.narrow(node, lo, hi)) {
        return false;
      }
    }
    return true;
  }

  /** Adds the cuts of a pool, if they were made for a box around this one. */
  public boolean inherit(Pool pool) {
    boolean inside = pool.model.equals(model) && contains(pool.box, box);
    if (inside) {
      cuts.addAll(pool.cuts);
    }
    return inside;
  }

  /** Whether what it proves holds for another box too. */
  public boolean covers(double[] other) {
    return contains(box, other);
  }

  private static boolean contains(double[] outer, double[] inner) {
    boolean inside = outer.length == inner.length;
    for (int i = 0; i < inner.length && inside; i += 2) {
      inside = outer[i] <= inner[i] && inner[i + 1] <= outer[i + 1];
    }
    return inside;
  }

  /** Some of the present cuts, by their numbers. */
  public Pool pool(int[] numbers) {
    List<Cut> kept = new ArrayList<>(numbers.length);
    for (int number : numbers) {
      kept.add(cuts.get(number));
    }
    return new Pool(model, box, kept);
  }

  boolean add(@Nullable Cut cut) {
    if (cut != null) {
      counter.add(4L * cut.column.length + 10);
      cuts.add(cut);
    }
    return cut != null;
  }

  /** Takes back the newest cut. */
  public void dropLast() {
    cuts.remove(cuts.size() - 1);
  }

  public int size() {
    return cuts.size();
  }

  public Cut cut(int number) {
    return cuts.get(number);
  }

  public double lo(int node) {
    return bounds[2 * node];
  }

  public double hi(int node) {
    return bounds[2 * node + 1];
  }

  /** Whether the box is proved to hold no solution. The bounds mean nothing then. */
  public boolean isEmpty() {
    return empty;
  }

  /** A box that holds the same solutions. */
  public double[] narrowedBox() {
    return Arrays.copyOf(bounds, 2 * graph.variables);
  }

  /** Narrows all columns by a combination of the cuts with these numbers. */
  public void narrowBy(int[] numbers, double[] multipliers, int count) {
    double least = combine(numbers, multipliers, count);
    int columns = sum.length;
    counter.add(columns);
    for (int j = columns - 1; j >= 0; j--) {
      most[j] = 0;
      if (error[j] != 0) {
        int at = 2 * model.nodeOf[j];
        Outward.multiply(slopeLo(j), slopeHi(j), bounds[at], bounds[at + 1], product, 0);
        most[j] = product[1];
      }
      after[j] = most[j] == 0 ? after[j + 1] : addUp(after[j + 1], most[j]);
    }
    empty |= after[0] < least;
    double before = 0;
    for (int j = 0; j < columns && !empty; j++) {
      if (Math.abs(sum[j]) > 2 * error[j]) {
        narrowColumn(j, addDown(least, -addUp(before, after[j + 1])));
      }
      before = most[j] == 0 ? before : addUp(before, most[j]);
    }
  }

  /** Leaves g as sum +- error, and gives b. */
  private double combine(int[] numbers, double[] multipliers, int count) {
    Arrays.fill(sum, 0);
    Arrays.fill(error, 0);
    double rounding = (count + 2) * ULP;
    double least = 0;
    for (int i = 0; i < count; i++) {
      Cut cut = cuts.get(numbers[i]);
      double y = multipliers[i];
      double side = y > 0 ? cut.lo : cut.hi;
      if (y != 0 && Math.abs(y) < CutBuilder.HUGE && Math.abs(side) < CutBuilder.HUGE) {
        least = addDown(least, mulDown(y, side));
        for (int k = 0; k < cut.column.length; k++) {
          double term = y * cut.value[k];
          sum[cut.column[k]] += term;
          error[cut.column[k]] += Math.abs(y) * cut.radius[k] + Math.abs(term) * rounding + TINY;
        }
        counter.addFlops(6L * cut.column.length);
      }
    }
    for (int j = 0; j < error.length; j++) {
      error[j] *= 1 + 4 * rounding;
    }
    return least;
  }

  private double slopeLo(int j) {
    return addDown(sum[j], -error[j]);
  }

  private double slopeHi(int j) {
    return addUp(sum[j], error[j]);
  }

  /** From g(j) x(j) &gt;= least, where g(j) has one sign. */
  private void narrowColumn(int j, double least) {
    if (!Double.isFinite(least)) {
      return;
    }
    int node = model.nodeOf[j];
    double near = sum[j] > 0 ? slopeLo(j) : -slopeHi(j);
    double far = sum[j] > 0 ? slopeHi(j) : -slopeLo(j);
    double bound = divDown(least, least > 0 ? far : near);
    bound = model.whole[node] ? Math.ceil(bound) : bound;
    empty |=
        !(sum[j] > 0
            ? backward.narrow(node, bound, INFINITY)
            : backward.narrow(node, -INFINITY, 0 - bound));
  }
}
