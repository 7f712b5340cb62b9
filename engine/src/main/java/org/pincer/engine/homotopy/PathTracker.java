package org.pincer.engine.homotopy;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.counting.ComplexRoot;
import org.pincer.engine.counting.Polynomials;

/**
 * Follows one path of the total-degree homotopy
 *
 * <pre>  H(x, t) = (1 - t) g (x(i)^d(i) - 1) + t F(x) = 0,   from t = 0 to 1.</pre>
 *
 * <p>For almost every complex g, each simple root of F ends exactly one path (Sommese and Wampler,
 * 2005, "The Numerical Solution of Systems of Polynomials"). A step is predicted by the cubic
 * through the last two points and their tangents, and corrected by Newton's method.
 */
final class PathTracker {
  /** The angle of g. Any will do that is not special. */
  private static final double ANGLE = 2.0137;

  /** A path that needs more steps, a shorter one or a larger point ends at no simple root. */
  private static final int MOST_STEPS = 1500;

  private static final double SHORTEST = 1e-12;
  private static final double LARGEST = 1e9;

  /** A step is taken back if its error is so many times the one aimed at. */
  private static final double WORST_EXCESS = 4;

  /** Newton's method is far from its root unless each correction is this share of the last. */
  private static final double CONTRACTION = 0.2;

  /** From a relative error of 1e-3, these reach the last bit. */
  private static final int FINAL_CORRECTIONS = 4;

  private final Polynomials system;
  private final int n;
  private final double[] scratch;
  private final ComplexSolver solver;
  private final ComplexSolver inverter;

  /** What brings the coefficients of each equation near 1. */
  private final double[] scales;

  private final double gRe = Math.cos(ANGLE);
  private final double gIm = Math.sin(ANGLE);

  /** A point of the path with its tangent. */
  private static final class Point {
    final double[] re;
    final double[] im;
    final double[] slopeRe;
    final double[] slopeIm;
    double t;

    Point(int n) {
      re = new double[n];
      im = new double[n];
      slopeRe = new double[n];
      slopeIm = new double[n];
    }
  }

  private Point before;
  private Point here;
  private Point next;

  PathTracker(Polynomials system) {
    this.system = system;
    n = system.size;
    scratch = system.newScratch();
    solver = new ComplexSolver(n, 2);
    inverter = new ComplexSolver(n, n);
    before = new Point(n);
    here = new Point(n);
    next = new Point(n);
    double[] ones = new double[n];
    Arrays.fill(ones, 1);
    double[][] sums = system.majorants(ones, 1, 1);
    scales = new double[n];
    Arrays.setAll(scales, i -> 4 / sums[i][n]);
  }

  /**
   * The proved end of a path, or null.
   *
   * @param aim the relative error of a prediction to aim at
   */
  @Nullable ComplexRoot follow(long path, double aim) {
    start(path);
    double step = aim;
    boolean first = true;
    for (int steps = 0; here.t < 1; steps++) {
      if (steps > MOST_STEPS || !(step > SHORTEST) || norm(here.re, here.im) > LARGEST) {
        return null;
      }
      predict(Math.min(1, here.t + step), first);
      double error = correct(next);
      boolean good = error < WORST_EXCESS * aim;
      if (good && error > aim * aim) {
        good = correct(next) < CONTRACTION * error;
      }
      double taken = next.t - here.t;
      if (good) {
        Point free = before;
        before = here;
        here = next;
        next = free;
        first = false;
        step = taken * Math.min(2.5, 0.9 * Math.sqrt(Math.sqrt(aim / (error + Double.MIN_NORMAL))));
      } else {
        step = taken * 0.4;
      }
    }
    for (int i = 0; i < FINAL_CORRECTIONS && correct(here) > 1e-12; i++) {
      // Each turn doubles the digits.
    }
    return prove();
  }

  /** The digits of a path's number pick a root of unity for each variable. */
  private void start(long path) {
    long rest = path;
    for (int i = 0; i < n; i++) {
      double angle = 2 * Math.PI * (double) (rest % system.degrees[i]) / system.degrees[i];
      rest /= system.degrees[i];
      here.re[i] = Math.cos(angle);
      here.im[i] = Math.sin(angle);
    }
    here.t = 0;
    correct(here);
  }

  /** Hermite's cubic, or at first the tangent. */
  private void predict(double t, boolean first) {
    double h = t - here.t;
    double span = here.t - before.t;
    double s = first ? 0 : h / span;
    double back = s * s * (3 + 2 * s);
    double ownSlope = h * (1 + s) * (1 + s);
    double backSlope = h * s * (1 + s);
    for (int j = 0; j < n; j++) {
      next.re[j] = here.re[j] + ownSlope * here.slopeRe[j];
      next.im[j] = here.im[j] + ownSlope * here.slopeIm[j];
      if (!first) {
        next.re[j] += back * (before.re[j] - here.re[j]) + backSlope * before.slopeRe[j];
        next.im[j] += back * (before.im[j] - here.im[j]) + backSlope * before.slopeIm[j];
      }
    }
    next.t = t;
  }

  /** One step of Newton's method, which also finds the tangent. It returns the relative change. */
  private double correct(Point at) {
    system.evaluate(at.re, at.im, scratch, solver.re, solver.im);
    for (int i = 0; i < n; i++) {
      blend(i, at, solver.re[i], solver.im[i]);
    }
    solver.solve();
    double change = 0;
    for (int j = 0; j < n; j++) {
      at.re[j] -= solver.re[j][n];
      at.im[j] -= solver.im[j][n];
      at.slopeRe[j] = -solver.re[j][n + 1];
      at.slopeIm[j] = -solver.im[j][n + 1];
      change += solver.re[j][n] * solver.re[j][n] + solver.im[j][n] * solver.im[j][n];
    }
    return Math.sqrt(change) / (norm(at.re, at.im) + 1e-3);
  }

  /** Turns a row of F into that of H, with the derivative by t after its value. */
  private void blend(int i, Point at, double[] re, double[] im) {
    double powerRe = gRe;
    double powerIm = gIm;
    for (int d = 1; d < system.degrees[i]; d++) {
      double real = powerRe * at.re[i] - powerIm * at.im[i];
      powerIm = powerRe * at.im[i] + powerIm * at.re[i];
      powerRe = real;
    }
    double startRe = powerRe * at.re[i] - powerIm * at.im[i] - gRe;
    double startIm = powerRe * at.im[i] + powerIm * at.re[i] - gIm;
    re[n + 1] = scales[i] * re[n] - startRe;
    im[n + 1] = scales[i] * im[n] - startIm;
    double weight = at.t * scales[i];
    for (int j = 0; j <= n; j++) {
      re[j] *= weight;
      im[j] *= weight;
    }
    double left = 1 - at.t;
    re[i] += left * system.degrees[i] * powerRe;
    im[i] += left * system.degrees[i] * powerIm;
    re[n] += left * startRe;
    im[n] += left * startIm;
  }

  private static double norm(double[] re, double[] im) {
    double sum = 0;
    for (int j = 0; j < re.length; j++) {
      sum += re[j] * re[j] + im[j] * im[j];
    }
    return Math.sqrt(sum);
  }

  private @Nullable ComplexRoot prove() {
    system.evaluate(here.re, here.im, scratch, inverter.re, inverter.im);
    for (int i = 0; i < n; i++) {
      Arrays.fill(inverter.re[i], n, 2 * n, 0);
      Arrays.fill(inverter.im[i], n, 2 * n, 0);
      inverter.re[i][n + i] = 1;
    }
    inverter.solve();
    double[][] inverseRe = new double[n][];
    double[][] inverseIm = new double[n][];
    for (int i = 0; i < n; i++) {
      inverseRe[i] = Arrays.copyOfRange(inverter.re[i], n, 2 * n);
      inverseIm[i] = Arrays.copyOfRange(inverter.im[i], n, 2 * n);
    }
    return ComplexRoot.near(system, here.re, here.im, inverseRe, inverseIm);
  }
}
