package org.pincer.engine.counting;

import static org.pincer.engine.arithmetic.Outward.ULP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.symbolic.Coefficient;
import org.pincer.engine.symbolic.Monomial;
import org.pincer.engine.symbolic.Row;

/**
 * A square polynomial system and its Jacobian, in flat arrays that never change. Its outputs form n
 * rows of n + 1: the slopes of an equation, and then its value. A complex vector is two arrays, of
 * its real and its imaginary parts.
 */
public final class Polynomials {
  /** With coefficients and coordinates below this, no product of ten overflows. */
  static final double LARGEST = 1e25;

  public final int size;
  public final int[] degrees;

  /** Bezout's bound on the number of isolated roots. */
  public final double paths;

  /** About the real multiplications of one evaluation and one elimination. */
  public final double stepCost;

  /** The side of the box that each variable is. */
  final int[] sides;

  /** The most terms in an output. */
  final int longest;

  /** Monomial 0 is 1, and each other is an earlier one times a variable. */
  private final int[] parent;

  private final int[] factor;

  /** The terms of each output. A coefficient is within its radius of its value. */
  private final int[] start;

  private final int[] monomial;
  private final double[] value;
  private final double[] radius;

  private record Term(int monomial, double value, double radius) {}

  /** The system among some rows, or null if they hold none. */
  public static @Nullable Polynomials of(List<Row> rows) {
    SquareSystem system = SquareSystem.of(rows);
    return system == null ? null : new Polynomials(system);
  }

  private Polynomials(SquareSystem system) {
    size = system.equations.size();
    paths = system.paths;
    stepCost = system.stepCost;
    sides = new int[size];
    for (int j = 0; j < size; j++) {
      sides[j] = system.variables.nextSetBit(j == 0 ? 0 : sides[j - 1] + 1);
    }
    degrees = new int[size];
    Map<List<Integer>, Integer> numbers = new HashMap<>(Map.of(List.of(), 0));
    List<int[]> steps = new ArrayList<>(List.of(new int[2]));
    List<List<Term>> outputs = new ArrayList<>();
    int count = 0;
    for (int i = 0; i < size; i++) {
      degrees[i] = system.equations.get(i).degree;
      for (int j = 0; j <= size; j++) {
        outputs.add(new ArrayList<>());
      }
      for (Map.Entry<Monomial, Coefficient> term : system.equations.get(i).terms.entrySet()) {
        List<Integer> factors = new ArrayList<>();
        int[] powers = term.getKey().powers();
        for (int k = 0; k < powers.length; k += 2) {
          factors.addAll(Collections.nCopies(powers[k + 1], Arrays.binarySearch(sides, powers[k])));
        }
        outputs.get(i * (size + 1) + size).add(term(factors, 1, term.getValue(), numbers, steps));
        for (int k = 0; k < powers.length; k += 2) {
          Integer variable = Arrays.binarySearch(sides, powers[k]);
          List<Integer> fewer = new ArrayList<>(factors);
          fewer.remove(variable);
          outputs
              .get(i * (size + 1) + variable)
              .add(term(fewer, powers[k + 1], term.getValue(), numbers, steps));
        }
        count += 1 + powers.length / 2;
      }
    }
    parent = new int[steps.size()];
    factor = new int[steps.size()];
    for (int m = 0; m < parent.length; m++) {
      parent[m] = steps.get(m)[0];
      factor[m] = steps.get(m)[1];
    }
    start = new int[outputs.size() + 1];
    monomial = new int[count];
    value = new double[count];
    radius = new double[count];
    int most = 0;
    for (int o = 0, k = 0; o < outputs.size(); o++) {
      for (Term term : outputs.get(o)) {
        monomial[k] = term.monomial;
        value[k] = term.value;
        radius[k++] = term.radius;
      }
      start[o + 1] = k;
      most = Math.max(most, outputs.get(o).size());
    }
    longest = most;
  }

  /** A coefficient that is too large gets an infinite radius, with which no proof succeeds. */
  private static Term term(
      List<Integer> factors,
      int times,
      Coefficient c,
      Map<List<Integer>, Integer> numbers,
      List<int[]> steps) {
    double value = times * c.lo;
    double radius = times * (c.hi - c.lo) * (1 + 2 * ULP) + (times > 2 ? ULP * Math.abs(value) : 0);
    boolean moderate = Math.abs(value) < LARGEST;
    return new Term(
        number(factors, numbers, steps), value, moderate ? radius : Double.POSITIVE_INFINITY);
  }

  private static int number(
      List<Integer> factors, Map<List<Integer>, Integer> numbers, List<int[]> steps) {
    Integer known = numbers.get(factors);
    if (known != null) {
      return known;
    }
    int last = factors.size() - 1;
    steps.add(new int[] {number(factors.subList(0, last), numbers, steps), factors.get(last)});
    numbers.put(List.copyOf(factors), steps.size() - 1);
    return steps.size() - 1;
  }

  /** Room for {@link #evaluate} to work in. */
  public double[] newScratch() {
    return new double[2 * parent.length];
  }

  /** Writes the outputs at a point, in plain floating point. */
  public void evaluate(
      double[] re, double[] im, double[] scratch, double[][] outRe, double[][] outIm) {
    scratch[0] = 1;
    for (int m = 1; m < parent.length; m++) {
      double a = scratch[2 * parent[m]];
      double b = scratch[2 * parent[m] + 1];
      scratch[2 * m] = a * re[factor[m]] - b * im[factor[m]];
      scratch[2 * m + 1] = a * im[factor[m]] + b * re[factor[m]];
    }
    for (int i = 0; i < size; i++) {
      evaluateRow(i * (size + 1), scratch, outRe[i], outIm[i]);
    }
  }

  private void evaluateRow(int first, double[] monomials, double[] outRe, double[] outIm) {
    for (int j = 0, k = start[first]; j <= size; j++) {
      double real = 0;
      double imaginary = 0;
      for (int end = start[first + j + 1]; k < end; k++) {
        real += value[k] * monomials[2 * monomial[k]];
        imaginary += value[k] * monomials[2 * monomial[k] + 1];
      }
      outRe[j] = real;
      outIm[j] = imaginary;
    }
  }

  /**
   * For each output, the sum over its terms of (share |value| + radius) times the monomial at some
   * positive sizes, in plain floating point.
   */
  public double[][] majorants(double[] sizes, double slopeShare, double valueShare) {
    double[] monomials = new double[parent.length];
    monomials[0] = 1;
    for (int m = 1; m < parent.length; m++) {
      monomials[m] = monomials[parent[m]] * sizes[factor[m]];
    }
    double[][] sums = new double[size][size + 1];
    for (int o = 0; o < start.length - 1; o++) {
      double share = o % (size + 1) == size ? valueShare : slopeShare;
      double sum = 0;
      for (int k = start[o]; k < start[o + 1]; k++) {
        sum += (share * Math.abs(value[k]) + radius[k]) * monomials[monomial[k]];
      }
      sums[o / (size + 1)][o % (size + 1)] = sum;
    }
    return sums;
  }
}
