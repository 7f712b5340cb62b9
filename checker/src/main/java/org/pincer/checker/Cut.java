package org.pincer.checker;

import static org.pincer.checker.Interval.ONE;

import java.util.ArrayList;
import java.util.List;

/**
 * A linear fact about a node w = f(a, b) on a box: w - s a - t b lies within the bounds. The slopes
 * s and t may be any numbers.
 */
public record Cut(int node, double s, double t, Interval bounds) {
  public static final int MOST_POINTS = 32;

  /** The cut with these slopes. Good points are those where f has the given slope. */
  public static Cut of(Box box, int k, double s, double t, double[] points) {
    Node node = box.statement.node(k);
    Refusal.unless(!node.isLeaf(), "a leaf has no cut");
    Refusal.unless(
        box.isSure(k) && box.isSure(node.a()) && box.isSure(node.b()),
        "this node or an operand may have no value");
    Interval a = box.range(node.a());
    Interval b = box.range(node.b());
    Interval w = box.range(k);
    Interval sa = Interval.of(s);
    Interval tb = Interval.of(t);
    Interval found;
    if (node.is(Arithmetic.MULTIPLY)) {
      // a b - s a - t b = (a - t)(b - s) - s t
      found = a.minus(tb).times(b.minus(sa)).minus(sa.times(tb));
    } else if (node.is(Arithmetic.DIVIDE) && s != 0) {
      // With a = w b, it is (s w + t)(1/s - b) - t/s.
      found = w.times(s).plus(tb).times(ONE.over(sa).minus(b)).minus(tb.over(sa));
    } else if (node.is(Arithmetic.MIN) || node.is(Arithmetic.MAX)) {
      Interval ifFirst = ONE.minus(sa).times(a).minus(b.times(t));
      found = node.operation().range(ifFirst, ONE.minus(tb).times(b).minus(a.times(s)));
    } else {
      found = byPieces(box.statement, node, a, b, s, t, points);
    }
    return new Cut(k, s, t, found.meet(w.minus(a.times(s)).minus(b.times(t))));
  }

  /**
   * Divides the first operand that is not constant at the points. On each piece, it encloses g = f
   * - s a - t b by the mean value forms about the two ends. That is exact where g is monotonic.
   */
  private static Interval byPieces(
      Statement statement, Node node, Interval a, Interval b, double s, double t, double[] points) {
    Operation f = node.operation();
    boolean firstMoves = !statement.node(node.a()).constant();
    boolean secondMoves = f.arity() == 2 && !statement.node(node.b()).constant();
    Interval all = Interval.EMPTY;
    for (Interval piece : pieces(firstMoves ? a : b, points)) {
      Interval u = firstMoves ? piece : a;
      Interval v = firstMoves ? b : piece;
      Interval found = f.range(u, v).minus(u.times(s)).minus(v.times(t));
      for (int end = 0; end < 2 && f.isDefined(u, v); end++) {
        Interval x = firstMoves ? end(u, end) : u;
        Interval y = secondMoves ? end(v, end) : v;
        Interval form = f.range(x, y).minus(x.times(s)).minus(y.times(t));
        form = firstMoves ? form.plus(rise(f.firstSlope(u, v), s, u, x)) : form;
        found = found.meet(secondMoves ? form.plus(rise(f.secondSlope(u, v), t, v, y)) : form);
      }
      all = all.hull(found);
    }
    return all;
  }

  private static Interval rise(Interval slopes, double slope, Interval side, Interval from) {
    return slopes.minus(Interval.of(slope)).times(side.minus(from));
  }

  /** The lower or the upper end. If that is infinite, the whole interval serves. */
  private static Interval end(Interval x, int which) {
    double end = which == 0 ? x.lo : x.hi;
    return Double.isFinite(end) ? Interval.of(end) : x;
  }

  /** A point counts only if it lies inside what is left of the line. */
  private static List<Interval> pieces(Interval line, double[] points) {
    List<Interval> pieces = new ArrayList<>();
    double from = line.lo;
    for (double point : points) {
      if (from < point && point < line.hi) {
        pieces.add(new Interval(from, point));
        from = point;
      }
    }
    pieces.add(new Interval(from, line.hi));
    return pieces;
  }
}
