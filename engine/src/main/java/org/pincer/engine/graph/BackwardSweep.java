package org.pincer.engine.graph;

import static org.pincer.engine.arithmetic.Outward.SMALL;
import static org.pincer.engine.arithmetic.Outward.ULP;

import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.arithmetic.Interval;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.arithmetic.Outward;
import org.pincer.engine.arithmetic.Rounding;

/**
 * Projects the bounds of evaluated nodes back onto their operands. Every method answers false when
 * an interval becomes empty.
 *
 * <p>This is the second half of HC4revise, in Benhamou, Goualard, Granvilliers and Puget (1999),
 * "Revising hull and box consistency".
 */
public final class BackwardSweep {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Covers the error of a guessed root, which the rounding of 1/n raises to some 100 floats. */
  private static final double ROOT_MARGIN = 0x1p-44;

  /** How often each node was projected. */
  public final long[] projections;

  private final Graph graph;
  private final ForwardSweep forward;
  private final Arithmetic arithmetic;
  private final double[] bounds;
  private final boolean[] narrowed;
  private final Interval operand = new Interval();

  public BackwardSweep(Graph graph, ForwardSweep forward, Arithmetic arithmetic) {
    this.graph = graph;
    this.forward = forward;
    this.arithmetic = arithmetic;
    bounds = forward.bounds;
    narrowed = forward.narrowed;
    projections = new long[graph.size];
  }

  /** Intersects a node with [lo, hi]. A NaN bound narrows nothing. */
  public boolean narrow(int node, double lo, double hi) {
    double[] v = bounds;
    int at = 2 * node;
    if (lo > v[at]) {
      v[at] = lo;
      narrowed[node] = true;
    }
    if (hi < v[at + 1]) {
      v[at + 1] = hi;
      narrowed[node] = true;
    }
    return v[at] <= v[at + 1];
  }

  /** Cuts all evaluated rows to these bounds, and projects each node once. */
  public boolean projectRows(double[] rowLo, double[] rowHi) {
    for (int row = 0; row < graph.rows(); row++) {
      if (!narrow(graph.root[row], rowLo[row], rowHi[row])) {
        return false;
      }
    }
    for (int node = graph.size - 1; node >= graph.variables; node--) {
      if (narrowed[node] && !project(node)) {
        return false;
      }
    }
    return true;
  }

  public boolean project(int node) {
    projections[node]++;
    byte kind = graph.kind[node];
    if (kind == Graph.SUM) {
      return sum(node);
    }
    double lo = bounds[2 * node];
    double hi = bounds[2 * node + 1];
    int a = graph.left[node];
    int b = graph.right[node];
    if (kind == Graph.MUL) {
      return factor(a, b, lo, hi) && factor(b, a, lo, hi);
    }
    if (kind == Graph.SQUARE) {
      return magnitude(a, lo > 0 ? Outward.sqrtDown(lo) : 0, Outward.sqrtUp(hi));
    }
    if (kind == Graph.POWER) {
      return root(a, b, lo, hi);
    }
    if (kind == Graph.POLYNOMIAL) {
      return narrow(
              a, graph.polynomials[b].first(bounds[2 * a], bounds[2 * a + 1], lo, hi), INFINITY)
          && bounds[2 * a] < INFINITY
          && narrow(
              a,
              -INFINITY,
              -graph.polynomials[b + 1].first(-bounds[2 * a + 1], -bounds[2 * a], lo, hi))
          && bounds[2 * a + 1] > -INFINITY;
    }
    return kind == Graph.NUMBER || apply(graph.op[node], a, b, lo, hi);
  }

  /**
   * If the sum was evaluated to [L, H] and must lie in [l, h], a term with bounds [p, q] is at most
   * p + (h - L) and at least q - (H - l).
   */
  private boolean sum(int node) {
    Graph g = graph;
    double[] v = bounds;
    double headroom = Outward.addUp(v[2 * node + 1], -forward.sums[2 * node]);
    double legroom = Outward.addUp(forward.sums[2 * node + 1], -v[2 * node]);
    double roundoff = g.roundoff[node] + ULP;
    for (int k = g.left[node], end = g.right[node]; k < end; k++) {
      double c = g.coefficient[k];
      int at = g.lowAt[k];
      double low = c * v[at];
      double high = c * v[at ^ 1];
      double width = high - low;
      if (width > headroom || width > legroom) {
        double least = width > legroom ? Outward.addDown(high, -legroom) : -INFINITY;
        double most = width > headroom ? Outward.addUp(low, headroom) : INFINITY;
        if (width <= Double.MAX_VALUE && !term(k, least, most, roundoff)) {
          return false;
        }
      }
      if (!(width <= Double.MAX_VALUE)) {
        return unboundedSum(node, roundoff) && loneTerm(node, roundoff);
      }
    }
    return true;
  }

  /** With infinite terms, only a term that is alone in being infinite on one side can narrow. */
  private boolean unboundedSum(int node, double roundoff) {
    for (int sign = -1; sign <= 1; sign += 2) {
      double limit = sign > 0 ? bounds[2 * node + 1] : -bounds[2 * node];
      double total = forward.carefulLow(node, sign, -1);
      for (int k = graph.left[node]; k < graph.right[node] && limit < INFINITY; k++) {
        double x = bounds[sign > 0 ? graph.lowAt[k] : graph.lowAt[k] ^ 1];
        double low = sign * graph.coefficient[k] * x;
        if (total > -INFINITY || low == -INFINITY) {
          double rest =
              Math.abs(low) < INFINITY
                  ? Outward.addDown(total, -low)
                  : forward.carefulLow(node, sign, k);
          double most = Outward.addUp(limit, -rest);
          if (!(sign > 0
              ? term(k, -INFINITY, most, roundoff)
              : term(k, -most, INFINITY, roundoff))) {
            return false;
          }
          if (total == -INFINITY) {
            break;
          }
        }
      }
    }
    return true;
  }

  /** Where infinite terms have a bound together, it narrows a variable that stands beside them. */
  private boolean loneTerm(int node, double roundoff) {
    IndeterminateForms.Finding finding = forward.findings[node];
    return finding == null
        || finding.lone() < 0
        || term(
            finding.lone(),
            Rounding.subDown(bounds[2 * node], finding.rest().hi()),
            Rounding.subUp(bounds[2 * node + 1], finding.rest().lo()),
            roundoff);
  }

  /** least &lt;= c x &lt;= most, for a coefficient c that is off by at most the roundoff. */
  private boolean term(int k, double least, double most, double roundoff) {
    double inverse = graph.reciprocal[k];
    double from = inverse > 0 ? least : most;
    double to = inverse > 0 ? most : least;
    double lo = from * inverse;
    double hi = to * inverse;
    return narrow(
        graph.operand[k],
        from == 0 ? 0 : lo - (Math.abs(lo) * roundoff + SMALL),
        to == 0 ? 0 : hi + (Math.abs(hi) * roundoff + SMALL));
  }

  /** a = z / b. */
  private boolean factor(int a, int b, double zl, double zh) {
    double bl = bounds[2 * b];
    double bh = bounds[2 * b + 1];
    if (bl > 0) {
      return narrow(
          a, Outward.divDown(zl, zl >= 0 ? bh : bl), Outward.divUp(zh, zh >= 0 ? bl : bh));
    }
    if (bh < 0) {
      return narrow(
          a, Outward.divDown(zh, zh >= 0 ? bh : bl), Outward.divUp(zl, zl >= 0 ? bl : bh));
    }
    if (zl <= 0 && zh >= 0) {
      return true;
    }
    // b passes through 0 and z does not, so a lies on two rays, away from 0.
    double z = zl > 0 ? zl : -zh;
    double up = zl > 0 ? bh : -bl;
    double down = zl > 0 ? -bl : bh;
    return outside(
        a,
        down > 0 ? -Outward.divDown(z, down) : -INFINITY,
        up > 0 ? Outward.divDown(z, up) : INFINITY);
  }

  /** a &lt;= below or a &gt;= above. */
  private boolean outside(int a, double below, double above) {
    boolean leftEmpty = bounds[2 * a] > below || below == -INFINITY;
    boolean rightEmpty = bounds[2 * a + 1] < above || above == INFINITY;
    return !(leftEmpty && rightEmpty)
        && narrow(a, leftEmpty ? above : -INFINITY, rightEmpty ? below : INFINITY);
  }

  /** least &lt;= |a| &lt;= most. */
  private boolean magnitude(int a, double least, double most) {
    return narrow(a, -most, most) && (least == 0 || outside(a, -least, least));
  }

  /** a^n = z. */
  private boolean root(int a, int n, double zl, double zh) {
    if ((n & 1) == 0) {
      return magnitude(a, rootDown(zl, n), rootUp(zh, n));
    }
    return narrow(
        a,
        zl >= 0 ? rootDown(zl, n) : -rootUp(-zl, n),
        zh >= 0 ? rootUp(zh, n) : -rootDown(-zh, n));
  }

  /** A guess from the maths library, which counts only if its power confirms it. */
  private static double rootDown(double z, int n) {
    if (z <= 0) {
      return 0;
    }
    double guess = guessRoot(z, n) * (1 - ROOT_MARGIN);
    return Outward.powerUp(guess, n) <= z ? guess : 0;
  }

  private static double rootUp(double z, int n) {
    if (z == 0 || z == INFINITY) {
      return z;
    }
    double guess = guessRoot(Math.max(z, 2 * SMALL), n) * (1 + ROOT_MARGIN);
    return Outward.powerDown(guess, n) >= z ? guess : INFINITY;
  }

  private static double guessRoot(double z, int n) {
    return n == 4 ? Math.sqrt(Math.sqrt(z)) : Math.pow(z, 1.0 / n);
  }

  private boolean apply(Op op, int a, int b, double zl, double zh) {
    double[] v = bounds;
    operand.set(v[2 * a], v[2 * a + 1]);
    if (!arithmetic.narrowLeft(op, operand, v[2 * b], v[2 * b + 1], zl, zh)
        || !narrow(a, operand.lo, operand.hi)) {
      return false;
    }
    if (op.arity() == 1) {
      return true;
    }
    operand.set(v[2 * b], v[2 * b + 1]);
    return arithmetic.narrowRight(op, v[2 * a], v[2 * a + 1], operand, zl, zh)
        && narrow(b, operand.lo, operand.hi);
  }
}
