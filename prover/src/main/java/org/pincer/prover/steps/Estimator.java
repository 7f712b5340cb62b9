package org.pincer.prover.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.checker.Arithmetic;
import org.pincer.checker.Box;
import org.pincer.checker.Comparison;
import org.pincer.checker.Cut;
import org.pincer.checker.Increasing;
import org.pincer.checker.Interval;
import org.pincer.checker.Node;
import org.pincer.checker.Operation;
import org.pincer.checker.Periodic;

/** The witness of a cut: a node, its slopes, and the points where its function has those. */
final class Estimator {
  /** On a narrower interval, the difference of two values is mostly rounding. */
  private static final double LEAST_CHORD = 1e-5;

  /**
   * Towards infinity a slope needs a sure sign, so a stationary point is fenced in this closely.
   */
  private static final double FENCE = 1e-9;

  /** The waves of a sine that get their stationary points. */
  private static final int MOST_WAVES = 3;

  /** Tangents here outgrow, or stay under, the linear terms of most models. */
  private static final double[] SPREAD = {-16, -2, 2, 16};

  final int node;
  final double s;
  final double t;
  private final double[] points;

  private Estimator(Box box, int node, double s, double t) {
    this.node = node;
    this.s = s;
    this.t = t;
    points = stationaryPoints(box);
  }

  private static @Nullable Estimator of(Box box, int node, double s, double t) {
    return Double.isFinite(s) && Double.isFinite(t) ? new Estimator(box, node, s, t) : null;
  }

  Cut cut(Box box) {
    return Cut.of(box, node, s, t, points);
  }

  void write(String keyword, Box box, Lines lines) {
    lines.line(keyword).index(node).number(s);
    if (box.statement.node(node).operation().arity() == 2) {
      lines.number(t);
    }
    for (double point : points) {
      lines.number(point);
    }
  }

  /** Whether a node can have cuts on a box. */
  static boolean applies(Box box, int k) {
    Node node = box.statement.node(k);
    return !node.isLeaf()
        && !(node.operation() instanceof Comparison)
        && box.isSure(k)
        && box.isSure(node.a())
        && box.isSure(node.b());
  }

  private static boolean isCurve(Box box, Node node) {
    return node.operation().arity() == 1
        || box.statement.node(node.a()).constant()
        || box.statement.node(node.b()).constant();
  }

  /** The one whose error is about least: a chord of a curve, and otherwise a tangent plane. */
  static @Nullable Estimator central(Box box, int k) {
    Node node = box.statement.node(k);
    Interval a = box.range(node.a());
    Interval b = box.range(node.b());
    if (!a.isBounded() || !b.isBounded()) {
      return null;
    }
    boolean second = box.statement.node(node.a()).constant();
    Interval line = second ? b : a;
    if (!isCurve(box, node) || Sizes.width(line) <= LEAST_CHORD * Sizes.magnitude(line)) {
      return node.is(Arithmetic.MIN) || node.is(Arithmetic.MAX)
          ? planeOver(box, k, a, b)
          : tangent(box, k, Sizes.middle(a), Sizes.middle(b));
    }
    double other = Sizes.middle(second ? a : b);
    double rise =
        second
            ? value(node, other, line.hi) - value(node, other, line.lo)
            : value(node, line.hi, other) - value(node, line.lo, other);
    double slope = rise / Sizes.width(line);
    return of(box, k, second ? 0 : slope, second ? slope : 0);
  }

  static double value(Node node, double a, double b) {
    return Sizes.middle(node.operation().range(Interval.of(a), Interval.of(b)));
  }

  private static @Nullable Estimator tangent(Box box, int k, double a, double b) {
    return planeOver(box, k, Interval.of(a), Interval.of(b));
  }

  private static @Nullable Estimator planeOver(Box box, int k, Interval a, Interval b) {
    Node node = box.statement.node(k);
    Operation f = node.operation();
    if (!f.isDefined(a, b)) {
      return null;
    }
    double s = box.statement.node(node.a()).constant() ? 0 : Sizes.middle(f.firstSlope(a, b));
    double t = box.statement.node(node.b()).constant() ? 0 : Sizes.middle(f.secondSlope(a, b));
    return of(box, k, s, t);
  }

  /** Those that may cut off a point whose operands are x and y. */
  static List<Estimator> near(Box box, int k, double x, double y) {
    Node node = box.statement.node(k);
    Interval a = box.range(node.a());
    Interval b = box.range(node.b());
    List<@Nullable Estimator> found = new ArrayList<>();
    for (int corner = 0; corner < 4 && !isCurve(box, node); corner++) {
      double end = corner % 2 == 0 ? b.lo : b.hi;
      if (node.is(Arithmetic.MULTIPLY)) {
        // McCormick (1976).
        found.add(of(box, k, end, corner < 2 ? a.lo : a.hi));
      } else if (node.is(Arithmetic.DIVIDE)) {
        // Beside an infinite end, only a power of 2 keeps the cut exact enough to be finite.
        double s = 1 / (b.isBounded() ? end : Math.scalb(Math.signum(end), Math.getExponent(end)));
        found.add(of(box, k, s, -s * (corner < 2 ? box.range(k).lo : box.range(k).hi)));
      }
    }
    if (found.isEmpty()) {
      found.add(tangent(box, k, inside(a, x), inside(b, y)));
    }
    List<Estimator> all = new ArrayList<>();
    for (Estimator one : found) {
      if (one != null) {
        all.add(one);
      }
    }
    return all;
  }

  /** For a node whose operands may be unbounded: those near a few points of moderate size. */
  static List<Estimator> spread(Box box, int k) {
    Node node = box.statement.node(k);
    List<Estimator> all = new ArrayList<>();
    for (double point : isCurve(box, node) ? SPREAD : new double[] {0}) {
      all.addAll(near(box, k, point, point));
    }
    return all;
  }

  /** At an end, the slope of a root or a logarithm may be infinite. */
  private static double inside(Interval x, double point) {
    double margin = x.lo == 0 && x.isBounded() ? 1e-6 * x.hi : 0;
    return Math.max(x.lo + margin, Sizes.nearest(x, point));
  }

  private double[] stationaryPoints(Box box) {
    Node at = box.statement.node(node);
    boolean second = box.statement.node(at.a()).constant();
    Interval line = box.range(second ? at.b() : at.a());
    double constant = Sizes.middle(box.range(second ? at.a() : at.b()));
    List<Double> candidates = new ArrayList<>();
    if (at.operation() instanceof Periodic wave) {
      addWaves(wave, line, candidates);
    } else if (isCurve(box, at)) {
      double x = second ? secondPoint(at, constant) : firstPoint(at.operation(), constant);
      candidates.addAll(List.of(-x, x));
    }
    double[] inside = new double[2 * candidates.size()];
    int count = 0;
    for (double x : candidates) {
      double fence = line.isBounded() ? 0 : FENCE * Math.abs(x);
      if (line.lo < x - fence && x + fence < line.hi) {
        inside[count++] = x - fence;
        inside[count] = x + fence;
        count += fence > 0 ? 1 : 0;
      }
    }
    Arrays.sort(inside, 0, count);
    return Arrays.copyOf(inside, count);
  }

  /** An x with f'(x) = s, up to its sign, or NaN. The constant is any second operand. */
  private double firstPoint(Operation f, double constant) {
    if (f instanceof Increasing rising) {
      return switch (rising) {
        case SQRT -> 0.25 / (s * s);
        case EXP, EXPM1 -> Math.log(s);
        case LOG -> 1 / s;
        case LOG1P -> 1 / s - 1;
        case ASIN -> Math.sqrt(1 - 1 / (s * s));
        case ATAN -> Math.sqrt(1 / s - 1);
        case SINH -> Math.log(s + Math.sqrt(s * s - 1));
        case TANH -> Math.log((1 + Math.sqrt(1 - s)) / Math.sqrt(s));
        case ASINH -> Math.sqrt(1 / (s * s) - 1);
        case ATANH -> Math.sqrt(1 - 1 / s);
      };
    }
    if (f.equals(Arithmetic.POWER) || f.equals(Arithmetic.POW)) {
      return constant == 2 ? s / 2 : Math.pow(Math.abs(s / constant), 1 / (constant - 1));
    }
    return f.equals(Arithmetic.ABS) ? 0 : Double.NaN;
  }

  /** Likewise for c/x and c^x. */
  private double secondPoint(Node at, double c) {
    return at.is(Arithmetic.DIVIDE) ? Math.sqrt(-c / t) : Math.log(t / Math.log(c)) / Math.log(c);
  }

  private void addWaves(Periodic wave, Interval line, List<Double> candidates) {
    double period = wave == Periodic.TAN ? Math.PI : 2 * Math.PI;
    double offset = Math.acos(wave == Periodic.TAN ? 1 / Math.sqrt(s) : s);
    double phase = wave == Periodic.COS ? -Math.PI / 2 : 0;
    double first = Math.rint((line.lo - phase) / period);
    for (int k = 0; k < MOST_WAVES; k++) {
      candidates.add(phase + (first + k) * period - offset);
      candidates.add(phase + (first + k) * period + offset);
    }
  }
}
