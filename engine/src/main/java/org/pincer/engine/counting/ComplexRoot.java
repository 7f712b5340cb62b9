package org.pincer.engine.counting;

import static org.pincer.engine.arithmetic.Outward.ULP;
import static org.pincer.engine.symbolic.Expansion.HIGHEST_DEGREE;

import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Outward;

/**
 * Discs |x(j) - c(j)| &lt;= r(j) that are proved to hold exactly one root, which is simple. This is
 * Krawczyk's test in complex numbers. For any matrix C, it is enough that
 *
 * <pre>  |C F(c)| + |I - C J(x)| r &lt; r   for all x in the discs,</pre>
 *
 * <p>since x - C F(x) then maps them into themselves, and contracts. Compare Breiding, Rose and
 * Timme (2023), "Certifying zeros of polynomial systems using interval arithmetic".
 */
public final class ComplexRoot {
  /** The radii to try, as shares of the sizes. The first suits a condition number up to 1e5. */
  private static final double[] SHARES = {1e-8, 1e-10, 1e-6, 1e-12};

  /** A coordinate near 0 is given this share of the largest as its size, or else the least size. */
  private static final double LEAST_SHARE = 1e-2;

  private static final double LEAST_SIZE = 1e-6;

  /** Covers every underflow: at most 2^-1074 each, times a power of the largest number. */
  private static final double TINY = 1e-40;

  /** Covers the rounding in all the sums of positive terms below, which have under 1e6 steps. */
  private static final double MARGIN = 1.001;

  final Polynomials system;
  final double[] re;
  final double[] im;
  final double[] radius;

  private ComplexRoot(Polynomials system, double[] re, double[] im, double[] radius) {
    this.system = system;
    this.re = re;
    this.im = im;
    this.radius = radius;
  }

  /** The root near a point, by any matrix C, or null if the test fails. */
  public static @Nullable ComplexRoot near(
      Polynomials system,
      double[] pointRe,
      double[] pointIm,
      double[][] inverseRe,
      double[][] inverseIm) {
    int n = system.size;
    double[] re = pointRe.clone();
    double[] im = pointIm.clone();
    double[] sizes = new double[n];
    double largest = 0;
    for (int j = 0; j < n; j++) {
      sizes[j] = (Math.abs(re[j]) + Math.abs(im[j])) * (1 + ULP);
      largest = Math.max(largest, sizes[j]);
    }
    if (!(largest < Polynomials.LARGEST)) {
      return null;
    }
    for (int j = 0; j < n; j++) {
      sizes[j] = Math.max(sizes[j], Math.max(LEAST_SIZE, LEAST_SHARE * largest));
    }
    double[][] outRe = new double[n][n + 1];
    double[][] outIm = new double[n][n + 1];
    system.evaluate(re, im, system.newScratch(), outRe, outIm);
    double[][] defect = defect(inverseRe, inverseIm, outRe, outIm);
    // A complex product errs by under 2 ULP. Each term has one for each degree, then a sum over the
    // terms, and then one more product and a sum over a row of C.
    double rounding = (2 * HIGHEST_DEGREE + system.longest + 2 * n + 8) * ULP;
    for (double share : SHARES) {
      // In the discs, a monomial of degree d moves by at most ((1 + share)^d - 1) times its size.
      double[][] errors = system.majorants(sizes, rounding + HIGHEST_DEGREE * share, rounding);
      double[] radius = new double[n];
      for (int j = 0; j < n; j++) {
        radius[j] = share * sizes[j];
      }
      if (contracts(inverseRe, inverseIm, defect, errors, radius)) {
        return new ComplexRoot(system, re, im, radius);
      }
    }
    return null;
  }

  /** The sizes of the computed entries of I - C J(c), with those of C F(c) as the last column. */
  private static double[][] defect(
      double[][] cRe, double[][] cIm, double[][] outRe, double[][] outIm) {
    int n = outRe.length;
    double[][] defect = new double[n][n + 1];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= n; j++) {
        double real = 0;
        double imaginary = 0;
        for (int k = 0; k < n; k++) {
          real += cRe[i][k] * outRe[k][j] - cIm[i][k] * outIm[k][j];
          imaginary += cRe[i][k] * outIm[k][j] + cIm[i][k] * outRe[k][j];
        }
        defect[i][j] = Math.abs(real - (i == j ? 1 : 0)) + Math.abs(imaginary);
      }
    }
    return defect;
  }

  /** NaN fails the comparison. */
  private static boolean contracts(
      double[][] cRe, double[][] cIm, double[][] defect, double[][] errors, double[] radius) {
    int n = radius.length;
    double[] spread = new double[n];
    for (int k = 0; k < n; k++) {
      spread[k] = reach(errors[k], radius) + TINY;
    }
    for (int i = 0; i < n; i++) {
      double image = reach(defect[i], radius);
      for (int k = 0; k < n; k++) {
        image += (Math.abs(cRe[i][k]) + Math.abs(cIm[i][k])) * spread[k];
      }
      if (!(image * MARGIN < radius[i])) {
        return false;
      }
    }
    return true;
  }

  private static double reach(double[] row, double[] radius) {
    double sum = row[radius.length];
    for (int j = 0; j < radius.length; j++) {
      sum += row[j] * radius[j];
    }
    return sum;
  }

  double lo(int j) {
    return Outward.addDown(re[j], -radius[j]);
  }

  double hi(int j) {
    return Outward.addUp(re[j], radius[j]);
  }

  /** False only if the two are certainly different roots. */
  boolean meets(ComplexRoot other) {
    for (int j = 0; j < re.length; j++) {
      double apart = Math.max(Math.abs(re[j] - other.re[j]), Math.abs(im[j] - other.im[j]));
      if (apart > (radius[j] + other.radius[j]) * MARGIN) {
        return false;
      }
    }
    return true;
  }

  boolean mayBeReal() {
    for (int j = 0; j < re.length; j++) {
      if (Math.abs(im[j]) > radius[j]) {
        return false;
      }
    }
    return true;
  }
}
