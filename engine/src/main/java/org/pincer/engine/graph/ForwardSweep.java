package org.pincer.engine.graph;

import static org.pincer.engine.arithmetic.Outward.isOrdinary;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.arithmetic.Call;
import org.pincer.engine.arithmetic.Enclosure;
import org.pincer.engine.arithmetic.Interval;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.arithmetic.Outward;
import org.pincer.engine.arithmetic.Rounding;
import org.pincer.engine.asymptotic.Scalar;
import org.pincer.engine.statistics.WorkCounter;

/**
 * Interval evaluation of a graph's nodes from their operands: the natural interval extension of
 * Moore (1966), "Interval Analysis". A sum is computed to nearest and widened once, by the error
 * bound of Higham (2002), "Accuracy and Stability of Numerical Algorithms", chapter 3.
 */
public final class ForwardSweep {
  /** Two bounds each for two operands and a result. */
  private static final int MEMO_SIZE = 6;

  /** The bounds of node i, at 2i and 2i + 1. */
  public final double[] bounds;

  /** For a sum, its bounds as evaluated, before any narrowing. */
  final double[] sums;

  /** Whether a node's bounds say more than its operands do, so that it can narrow them. */
  public final boolean[] narrowed;

  private final Graph graph;
  private final Arithmetic arithmetic;
  private final Interval result = new Interval();

  /** The last arguments and result of each costly function, which often repeat. */
  private final double[] memo;

  private final boolean[] partial;

  /** Where the work on indeterminate forms is counted, or null if they are left unbounded. */
  private final @Nullable WorkCounter counter;

  private @Nullable IndeterminateForms forms;

  /** For a node that may diverge, what its last evaluation found beyond interval arithmetic. */
  final IndeterminateForms.@Nullable Finding[] findings;

  private boolean metPole;

  /** A sweep by interval arithmetic alone. */
  public ForwardSweep(Graph graph, Arithmetic arithmetic) {
    this(graph, arithmetic, null);
  }

  /** Given a counter, a sweep that also bounds indeterminate forms such as 0/0. */
  public ForwardSweep(Graph graph, Arithmetic arithmetic, @Nullable WorkCounter counter) {
    this.counter = counter;
    findings = new IndeterminateForms.Finding[graph.size];
    this.graph = graph;
    this.arithmetic = arithmetic;
    bounds = new double[2 * graph.size];
    sums = new double[2 * graph.size];
    narrowed = new boolean[graph.size];
    partial = new boolean[graph.size];
    memo = new double[MEMO_SIZE * graph.size];
    Arrays.fill(memo, Double.NaN);
  }

  public void load(double[] box) {
    metPole = false;
    System.arraycopy(box, 0, bounds, 0, 2 * graph.variables);
  }

  /** Evaluates every node on a box; false if some node has no value anywhere on it. */
  public boolean evaluateAll(double[] box) {
    load(box);
    for (int node = graph.variables; node < graph.size; node++) {
      if (!evaluate(node)) {
        return false;
      }
    }
    return true;
  }

  /** Evaluates one row on the loaded box. */
  boolean evaluateRow(int row) {
    for (int node : graph.rowNodes[row]) {
      if (!evaluate(node)) {
        return false;
      }
    }
    return true;
  }

  public boolean evaluate(int node) {
    byte kind = graph.kind[node];
    narrowed[node] = false;
    if (kind == Graph.SUM) {
      sum(node);
    } else if (kind == Graph.MUL) {
      double[] v = bounds;
      int a = 2 * graph.left[node];
      int b = 2 * graph.right[node];
      Outward.multiply(v[a], v[a + 1], v[b], v[b + 1], v, 2 * node);
    } else if (kind == Graph.SQUARE) {
      square(node);
    } else if (kind == Graph.POWER) {
      power(node);
    } else if (kind == Graph.POLYNOMIAL) {
      int a = 2 * graph.left[node];
      graph.polynomials[graph.right[node]].range(bounds[a], bounds[a + 1], bounds, 2 * node);
    } else if (kind == Graph.NUMBER) {
      bounds[2 * node] = graph.lo[node];
      bounds[2 * node + 1] = graph.hi[node];
    } else {
      return apply(node) && (!graph.mayDiverge[node] || boundLimit(node));
    }
    return !graph.mayDiverge[node] || boundLimit(node);
  }

  private boolean boundLimit(int node) {
    findings[node] = null;
    boolean finite = bounds[2 * node + 1] - bounds[2 * node] < Double.POSITIVE_INFINITY;
    if (counter == null || (finite && !(partial[node] && graph.op[node] == Op.POW))) {
      return true;
    }
    IndeterminateForms.Finding finding = forms().examine(node);
    if (finding == null) {
      return true;
    }
    findings[node] = finding;
    Scalar value = finding.value();
    if (value == null
        || !result.set(bounds[2 * node], bounds[2 * node + 1])
        || !result.intersect(value.lo(), value.hi())) {
      return false;
    }
    bounds[2 * node] = result.lo;
    bounds[2 * node + 1] = result.hi;
    metPole |= result.hi - result.lo == Double.POSITIVE_INFINITY;
    return true;
  }

  IndeterminateForms forms() {
    if (forms == null) {
      forms = new IndeterminateForms(graph, bounds, arithmetic, Objects.requireNonNull(counter));
    }
    return forms;
  }

  /** Whether an indeterminate form has stayed unbounded since the box was loaded. */
  public boolean metPole() {
    return metPole;
  }

  /** The computed sum is off by at most roundoff times the sum of the magnitudes of its terms. */
  private void sum(int node) {
    Graph g = graph;
    double[] v = bounds;
    double lo = g.lo[node];
    double hi = g.hi[node];
    double loSize = Math.abs(lo);
    double hiSize = Math.abs(hi);
    for (int k = g.left[node], end = g.right[node]; k < end; k++) {
      double c = g.coefficient[k];
      int at = g.lowAt[k];
      double low = c * v[at];
      double high = c * v[at ^ 1];
      lo += low;
      hi += high;
      loSize += Math.abs(low);
      hiSize += Math.abs(high);
    }
    double roundoff = g.roundoff[node];
    lo = isOrdinary(loSize) ? lo - loSize * roundoff : carefulLow(node, 1, -1);
    hi = isOrdinary(hiSize) ? hi + hiSize * roundoff : -carefulLow(node, -1, -1);
    v[2 * node] = lo;
    v[2 * node + 1] = hi;
    sums[2 * node] = lo;
    sums[2 * node + 1] = hi;
  }

  /** A lower bound of sign times a sum, less one term, at any magnitude. */
  double carefulLow(int node, int sign, int skipped) {
    double total = sign > 0 ? graph.lo[node] : -graph.hi[node];
    for (int k = graph.left[node]; k < graph.right[node]; k++) {
      double x = bounds[sign > 0 ? graph.lowAt[k] : graph.lowAt[k] ^ 1];
      if (x != 0 && k != skipped) {
        double term = Rounding.mulDown(sign * graph.coefficient[k], x);
        if (term == Double.NEGATIVE_INFINITY) {
          return term;
        }
        term = Rounding.subDown(term, Rounding.mulUp(Math.abs(term), graph.roundoff[node]));
        total = Rounding.addDown(total, term);
      }
    }
    return total;
  }

  private void square(int node) {
    double lo = bounds[2 * graph.left[node]];
    double hi = bounds[2 * graph.left[node] + 1];
    double far = -lo > hi ? lo : hi;
    double near = lo > 0 ? lo : hi < 0 ? hi : 0;
    bounds[2 * node] = near == 0 ? 0 : Outward.mulDown(near, near);
    bounds[2 * node + 1] = Outward.mulUp(far, far);
  }

  private void power(int node) {
    double lo = bounds[2 * graph.left[node]];
    double hi = bounds[2 * graph.left[node] + 1];
    int n = graph.right[node];
    if ((n & 1) == 0) {
      bounds[2 * node] = Outward.powerDown(lo > 0 ? lo : hi < 0 ? -hi : 0, n);
      bounds[2 * node + 1] = Outward.powerUp(-lo > hi ? -lo : hi, n);
    } else {
      bounds[2 * node] = lo >= 0 ? Outward.powerDown(lo, n) : -Outward.powerUp(-lo, n);
      bounds[2 * node + 1] = hi >= 0 ? Outward.powerUp(hi, n) : -Outward.powerDown(-hi, n);
    }
  }

  /** What is known of a call, on the present bounds of its arguments. */
  public Enclosure enclose(Call call) {
    return call.function.enclose(call.box(bounds), arithmetic);
  }

  private boolean apply(int node) {
    Call call = graph.calls[node];
    if (call != null) {
      Enclosure value = enclose(call);
      bounds[2 * node] = value.lo;
      bounds[2 * node + 1] = value.hi;
      return true;
    }
    double al = bounds[2 * graph.left[node]];
    double ah = bounds[2 * graph.left[node] + 1];
    double bl = bounds[2 * graph.right[node]];
    double bh = bounds[2 * graph.right[node] + 1];
    int at = MEMO_SIZE * node;
    if (memo[at] != al || memo[at + 1] != ah || memo[at + 2] != bl || memo[at + 3] != bh) {
      Op op = graph.op[node];
      if (!arithmetic.evaluate(op, al, ah, bl, bh, result)) {
        return false;
      }
      memo[at] = al;
      memo[at + 1] = ah;
      memo[at + 2] = bl;
      memo[at + 3] = bh;
      memo[at + 4] = result.lo;
      memo[at + 5] = result.hi;
      partial[node] = !arithmetic.isDefined(op, al, ah, bl, bh);
    }
    bounds[2 * node] = memo[at + 4];
    bounds[2 * node + 1] = memo[at + 5];
    // Having a value at all confines the operands to the function's domain.
    narrowed[node] = partial[node];
    return true;
  }
}
