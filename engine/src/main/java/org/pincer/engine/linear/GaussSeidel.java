package org.pincer.engine.linear;

import static org.pincer.engine.arithmetic.Outward.addDown;
import static org.pincer.engine.arithmetic.Outward.addUp;

import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.arithmetic.Interval;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.arithmetic.Outward;
import org.pincer.engine.statistics.WorkCounter;

/**
 * Encloses the solutions d of A d + b = 0 that lie in a box D around 0.
 *
 * <p>The sweep is that of Hansen and Sengupta (1981), "Bounding solutions of systems of equations
 * using interval analysis". For the test of regularity, see Neumaier (1990), "Interval Methods for
 * Systems of Equations".
 */
public final class GaussSeidel {
  /** Stands for what a Newton step costs whatever its size. */
  private static final int WORK_PER_CALL = 200;

  /** What a sweep showed. */
  public enum Result {
    /** No solution lies in D. */
    EMPTY,
    /** The image holds every solution in D. */
    ENCLOSED,
    /** Also, every matrix in A is regular, and the solutions for all of them lie in the image. */
    REGULAR
  }

  private final Arithmetic arithmetic;
  private final WorkCounter counter;
  private final Interval quotient = new Interval();
  private final double[] product = new double[2];

  public GaussSeidel(Arithmetic arithmetic, WorkCounter counter) {
    this.counter = counter;
    this.arithmetic = arithmetic;
  }

  /**
   * One sweep of d(i) = -(b(i) + the sum over j != i of A(i,j) d(j)) / A(i,i). The image is not cut
   * to D, unless A(i,i) holds 0. An image strictly inside D shows regularity .
   */
  public Result sweep(DenseMatrix a, DenseMatrix b, double[] box, double[] image) {
    int n = box.length / 2;
    counter.add(4L * n * n / 3 + WORK_PER_CALL);
    double[] current = box.clone();
    double ball = dominanceBound(a, b, n);
    boolean ballInside = true;
    for (int i = 0; i < n; i++) {
      ballInside &= box[2 * i] < -ball && ball < box[2 * i + 1];
      current[2 * i] = Math.max(box[2 * i], -ball);
      current[2 * i + 1] = Math.min(box[2 * i + 1], ball);
    }
    boolean inside = true;
    for (int i = 0; i < n; i++) {
      double lo = b.lo(i, 0);
      double hi = b.hi(i, 0);
      for (int j = 0; j < n; j++) {
        if (j != i) {
          Outward.multiply(current[2 * j], current[2 * j + 1], a.lo(i, j), a.hi(i, j), product, 0);
          lo = addDown(lo, product[0]);
          hi = addUp(hi, product[1]);
        }
      }
      double pivotLo = a.lo(i, i);
      double pivotHi = a.hi(i, i);
      if (pivotLo > 0) {
        arithmetic.evaluate(Op.DIV, -hi, -lo, pivotLo, pivotHi, quotient);
      } else {
        inside = false;
        quotient.set(current[2 * i], current[2 * i + 1]);
        if (!arithmetic.narrowLeft(Op.MUL, quotient, pivotLo, pivotHi, -hi, -lo)) {
          return Result.EMPTY;
        }
      }
      inside &= current[2 * i] < quotient.lo && quotient.hi < current[2 * i + 1];
      image[2 * i] = Math.max(quotient.lo, -ball);
      image[2 * i + 1] = Math.min(quotient.hi, ball);
      if (!quotient.intersect(current[2 * i], current[2 * i + 1])) {
        return Result.EMPTY;
      }
      current[2 * i] = quotient.lo;
      current[2 * i + 1] = quotient.hi;
    }
    return inside || ballInside ? Result.REGULAR : Result.ENCLOSED;
  }

  /** Whether a square matrix is diagonally dominant, so that every matrix in it is regular. */
  public static boolean isDominant(DenseMatrix a) {
    return dominanceBound(a, a, a.middle.length) < Double.POSITIVE_INFINITY;
  }

  /**
   * If A is diagonally dominant, every solution has |d| &lt;= max |b(i)| / (A(i,i) - the sum over j
   * != i of |A(i,j)|). This needs no box, so it also works on unbounded ones.
   */
  private static double dominanceBound(DenseMatrix a, DenseMatrix b, int n) {
    double bound = 0;
    for (int i = 0; i < n; i++) {
      double margin = a.lo(i, i);
      for (int j = 0; j < n && margin > 0; j++) {
        margin = j == i ? margin : addDown(margin, -Math.max(-a.lo(i, j), a.hi(i, j)));
      }
      if (!(margin > 0)) {
        return Double.POSITIVE_INFINITY;
      }
      bound = Math.max(bound, Outward.divUp(Math.max(-b.lo(i, 0), b.hi(i, 0)), margin));
    }
    return bound;
  }
}
