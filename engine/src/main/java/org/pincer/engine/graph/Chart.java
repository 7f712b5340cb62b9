package org.pincer.engine.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.asymptotic.Scalar;
import org.pincer.engine.asymptotic.Scale;
import org.pincer.engine.asymptotic.Series;
import org.pincer.engine.asymptotic.SeriesFunctions;
import org.pincer.engine.graph.Pivots.Kind;
import org.pincer.engine.graph.Pivots.Pivot;
import org.pincer.engine.symbolic.Coefficient;

/**
 * A part of a box on which some nodes, the pivots, are series in one parameter s, and so are all
 * nodes above them. Around a centre c, the parts are the centre itself and, for each pivot x and
 * each sign, the points at which x is furthest from its centre:
 *
 * <pre>  x = c(x) +- s,   y = c(y) + a s  with |a| &lt;= 1 for each other pivot y</pre>
 *
 * This is the blow-up of a point in algebraic geometry, in the maximum norm.
 */
final class Chart {
  /** Each pivot adds two charts, and loosens the others. A point in space needs three. */
  private static final int MOST_PIVOTS = 3;

  private final Subgraphs subgraphs;
  private final Graph graph;
  private final Scale scale;
  private final Map<Integer, Series> known = new HashMap<>();

  private Chart(Subgraphs subgraphs, Scale scale) {
    this.subgraphs = subgraphs;
    this.scale = scale;
    graph = subgraphs.graph;
  }

  /** The pivots of the best kind, as many as can be used together. */
  static List<Pivot> choose(List<Pivot> pivots) {
    List<Pivot> chosen = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      for (Pivot pivot : pivots) {
        if (pivot.kind() == kind
            && (chosen.isEmpty() || (kind == Kind.NEAR && chosen.size() < MOST_PIVOTS))) {
          chosen.add(pivot);
        }
      }
    }
    return chosen;
  }

  /** Charts that cover all the values of chosen pivots, or none if they have no such cover. */
  static List<Chart> cover(Subgraphs subgraphs, List<Pivot> pivots) {
    Arithmetic arithmetic = subgraphs.arithmetic;
    List<Scalar> offsets = new ArrayList<>();
    for (Pivot pivot : pivots) {
      offsets.add(subgraphs.value(pivot.node()).by(Op.SUB, pivot.centre(), arithmetic));
    }
    if (pivots.isEmpty() || pivots.get(0).kind() == Kind.NEAR) {
      return around(subgraphs, pivots, offsets);
    }
    Pivot pivot = pivots.get(0);
    Scalar size = offsets.get(0).by(Op.ABS, Scalar.ZERO, arithmetic);
    if (size.lo() < 1) {
      return List.of();
    }
    boolean far = pivot.kind() == Kind.FAR;
    Scale scale =
        far
            ? Scale.ofDistance(Scalar.ONE.by(Op.DIV, size, arithmetic), arithmetic)
            : Scale.ofDepth(size, arithmetic);
    Chart chart = new Chart(subgraphs, scale);
    Scalar sign = Scalar.of(Math.signum(offsets.get(0).lo()));
    chart.known.put(pivot.node(), Series.term(scale, sign, far ? -1 : 0, far ? 0 : 1));
    return List.of(chart);
  }

  private static List<Chart> around(Subgraphs subgraphs, List<Pivot> pivots, List<Scalar> offsets) {
    List<Chart> charts = new ArrayList<>();
    boolean holdsCentre = !pivots.isEmpty();
    for (int i = 0; i < pivots.size(); i++) {
      Scalar offset = offsets.get(i);
      if (Double.isInfinite(offset.lo()) || Double.isInfinite(offset.hi())) {
        return List.of();
      }
      holdsCentre &= offset.holdsZero();
      for (int sign = -1; sign <= 1; sign += 2) {
        Scalar distance = offset.by(Op.MUL, Scalar.of(sign), subgraphs.arithmetic);
        if (distance.hi() > 0) {
          Chart chart = new Chart(subgraphs, Scale.ofDistance(distance, subgraphs.arithmetic));
          for (int j = 0; j < pivots.size(); j++) {
            chart.place(pivots.get(j), j == i ? Scalar.of(sign) : directions(offsets.get(j)));
          }
          charts.add(chart);
        }
      }
    }
    if (holdsCentre) {
      Chart centre = new Chart(subgraphs, Scale.ofDepth(Scalar.ONE, subgraphs.arithmetic));
      for (Pivot pivot : pivots) {
        centre.place(pivot, Scalar.ZERO);
      }
      charts.add(centre);
    }
    return charts;
  }

  private static Scalar directions(Scalar offset) {
    return Scalar.between(offset.lo() < 0 ? -1 : 0, offset.hi() > 0 ? 1 : 0);
  }

  private void place(Pivot pivot, Scalar direction) {
    known.put(
        pivot.node(),
        Series.constant(scale, pivot.centre()).plus(Series.term(scale, direction, 1, 0)));
  }

  /**
   * Expands nodes, which are in order and depend on a pivot. False if one has no value on this
   * chart. The bounds of all other nodes count as constants.
   */
  boolean expand(List<Integer> nodes) {
    SeriesFunctions functions = new SeriesFunctions(subgraphs.arithmetic);
    for (int node : nodes) {
      Series series = known.containsKey(node) ? known.get(node) : expansion(node, functions);
      if (series == null) {
        return false;
      }
      known.put(node, series);
    }
    return true;
  }

  private @Nullable Series expansion(int node, SeriesFunctions functions) {
    int a = graph.left[node];
    int b = graph.right[node];
    return switch (graph.kind[node]) {
      case Graph.SUM -> {
        Series sum = Series.constant(scale, subgraphs.constant(node));
        for (int k = a; k < b; k++) {
          sum = sum.plus(term(k));
        }
        yield sum;
      }
      case Graph.MUL -> of(a).times(of(b));
      case Graph.SQUARE, Graph.POWER ->
          functions.apply(Op.POWI, of(a), Series.constant(scale, Scalar.of(b)));
      case Graph.POLYNOMIAL -> {
        Coefficient[] coefficients = graph.numbers[node];
        Series sum = Series.constant(scale, Scalar.ZERO);
        for (int k = coefficients.length - 1; k >= 0; k--) {
          sum = sum.times(of(a)).plus(Series.constant(scale, subgraphs.scalar(coefficients[k])));
        }
        yield sum;
      }
      default -> {
        // A whole exponent or order must stay one number, even if that number is a pivot elsewhere.
        boolean whole = graph.op[node].hasOrder();
        Series second = whole ? Series.constant(scale, subgraphs.value(b)) : of(b);
        yield functions.apply(graph.op[node], of(a), second);
      }
    };
  }

  /** The term of a sum with this index in the graph's arrays. */
  Series term(int k) {
    return of(graph.operand[k]).times(subgraphs.factor(k));
  }

  Series of(int node) {
    Series series = known.get(node);
    if (series != null) {
      return series;
    }
    return Series.constant(scale, subgraphs.value(node));
  }
}
