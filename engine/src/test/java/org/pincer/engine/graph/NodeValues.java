package org.pincer.engine.graph;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.arithmetic.Oracle;
import org.pincer.engine.problem.Planted;
import org.pincer.engine.problem.Planted.Value;

/** The values of a graph's nodes at a planted point, from the oracle and not from a sweep. */
public final class NodeValues {
  /** Far thinner than a float, unless the graph knows a constant only by its bounds. */
  public record Span(BigDecimal lo, BigDecimal hi) {
    public static Span of(double lo, double hi) {
      return new Span(new BigDecimal(lo), new BigDecimal(hi));
    }

    public static Span around(BigDecimal middle, BigDecimal radius) {
      return new Span(middle.subtract(radius), middle.add(radius));
    }

    public Span plus(Span other) {
      return new Span(lo.add(other.lo), hi.add(other.hi));
    }

    public Span times(Span other) {
      return apply(Op.MUL, this, other);
    }

    public boolean meets(double from, double to) {
      return (Double.isInfinite(from) ? from < 0 : new BigDecimal(from).compareTo(hi) <= 0)
          && (Double.isInfinite(to) ? to > 0 : new BigDecimal(to).compareTo(lo) >= 0);
    }

    /** On so thin a span, a function is extreme at an end, or at -1, 0 or 1. */
    private List<BigDecimal> landmarks() {
      return Stream.of(lo, hi, BigDecimal.ONE.negate(), BigDecimal.ZERO, BigDecimal.ONE)
          .filter(x -> lo.compareTo(x) <= 0 && x.compareTo(hi) <= 0)
          .distinct()
          .toList();
    }
  }

  private NodeValues() {}

  /** Fails if some node has no value there. */
  public static List<Span> of(Graph graph, Planted planted) {
    List<Span> spans = new ArrayList<>();
    for (Value x : planted.variables()) {
      spans.add(Span.around(x.exact(), planted.error(x)));
    }
    for (int node = graph.variables; node < graph.size; node++) {
      spans.add(compute(graph, node, spans));
    }
    return spans;
  }

  private static Span compute(Graph graph, int node, List<Span> spans) {
    int a = graph.left[node];
    int b = graph.right[node];
    return switch (graph.kind[node]) {
      case Graph.NUMBER, Graph.SUM -> {
        Span sum = Span.of(graph.lo[node], graph.hi[node]);
        for (int k = a; k < b; k++) {
          Span factor = Span.of(graph.factors[k].lo, graph.factors[k].hi);
          sum = sum.plus(factor.times(spans.get(graph.operand[k])));
        }
        yield sum;
      }
      case Graph.SQUARE, Graph.POWER -> apply(Op.POWI, spans.get(a), Span.of(b, b));
      default -> apply(graph.op[node], spans.get(a), spans.get(b));
    };
  }

  private static Span apply(Op op, Span a, Span b) {
    List<BigDecimal> values = new ArrayList<>();
    for (BigDecimal x : a.landmarks()) {
      for (BigDecimal y : op.arity() == 1 ? List.of(x) : b.landmarks()) {
        BigDecimal value = Oracle.digits(op, x, y);
        if (value != null) {
          values.add(value);
        }
      }
    }
    assertFalse(values.isEmpty(), () -> op + " has no value at " + a);
    BigDecimal lo = Collections.min(values);
    BigDecimal hi = Collections.max(values);
    return new Span(lo.subtract(Oracle.error(op, lo)), hi.add(Oracle.error(op, hi)));
  }
}
