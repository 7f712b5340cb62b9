package org.pincer.engine.simplex;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.pincer.engine.lifting.LiftedModel;
import org.pincer.engine.problem.Planted;
import org.pincer.engine.problem.Planted.Value;
import org.pincer.engine.store.Relation;

/**
 * A linear programme in small integers, often degenerate, that is solved by trying all vertices.
 */
final class SmallProgramme {
  final int size;
  final long[] cost;

  /** The last side is the objective's. */
  final double[] box;

  final Planted planted = new Planted();
  final LiftedModel model;

  /** Each is a, and then b, of a x &lt;= b. */
  private final List<long[]> rows = new ArrayList<>();

  SmallProgramme(Random random) {
    size = random.nextInt(2, 5);
    for (int i = 0; i < size; i++) {
      int lo = -random.nextInt(5);
      int hi = random.nextInt(1, 6);
      Value x = planted.variable(0, lo, hi);
      // Presolve drops the equation of a variable that has no stated bounds.
      planted.atMost(planted.number(BigDecimal.valueOf(lo)), x);
      planted.atMost(x, planted.number(BigDecimal.valueOf(hi)));
    }
    for (int k = random.nextInt(2, 7); k > 0; k--) {
      long[] row = random.longs(size + 1, -3, 4).toArray();
      row[size] += 2;
      Value level = planted.number(BigDecimal.valueOf(row[size]));
      rows.add(row);
      if (random.nextInt(6) == 0) {
        rows.add(Arrays.stream(row).map(a -> -a).toArray());
        planted.formulas().relate(Relation.EQUAL, linear(row).node(), level.node());
      } else {
        planted.atMost(linear(row), level);
      }
    }
    cost = random.longs(size, -4, 5).toArray();
    planted.minimise(linear(cost));
    box = planted.box();
    model = LiftedModel.of(planted.optimisation(), planted.store().arithmetic());
  }

  private Value linear(long[] a) {
    Value sum = planted.number("0");
    for (int i = 0; i < size; i++) {
      Value factor = planted.number(BigDecimal.valueOf(a[i]));
      sum = planted.plus(sum, planted.times(factor, planted.variables().get(i)));
    }
    return sum;
  }

  /** The float nearest to the least value of c x on a box with whole bounds, or infinity. */
  double least(long[] c, double[] on) {
    List<long[]> all = new ArrayList<>(rows);
    for (int end = 0; end < 2 * size; end++) {
      long[] row = new long[size + 1];
      row[end / 2] = end % 2 == 0 ? -1 : 1;
      row[size] = row[end / 2] * (long) on[end];
      all.add(row);
    }
    double least = Double.POSITIVE_INFINITY;
    for (int set = 0; set < 1 << all.size(); set++) {
      if (Integer.bitCount(set) == size) {
        long[][] tight = new long[size][];
        for (int k = 0, rest = set; k < size; k++, rest &= rest - 1) {
          tight[k] = all.get(Integer.numberOfTrailingZeros(rest));
        }
        least = Math.min(least, valueAt(tight, all, c));
      }
    }
    return least;
  }

  /** By Cramer's rule, the vertex is x / d. */
  private double valueAt(long[][] tight, List<long[]> all, long[] c) {
    long d = determinant(tight, -1, 0, 0);
    if (d == 0) {
      return Double.POSITIVE_INFINITY;
    }
    long[] x = new long[size];
    for (int i = 0; i < size; i++) {
      x[i] = Long.signum(d) * determinant(tight, i, 0, 0);
    }
    boolean feasible = all.stream().allMatch(row -> dot(row, x) <= row[size] * Math.abs(d));
    return feasible ? (double) dot(c, x) / (double) Math.abs(d) : Double.POSITIVE_INFINITY;
  }

  /** Of the rows from one on and the unused columns, with one column replaced by b. */
  private long determinant(long[][] matrix, int replaced, int row, int used) {
    long sum = row == size ? 1 : 0;
    for (int j = 0, sign = 1; j < size; j++) {
      if ((used >> j & 1) == 0) {
        long entry = sign * matrix[row][j == replaced ? size : j];
        sum += entry == 0 ? 0 : entry * determinant(matrix, replaced, row + 1, used | 1 << j);
        sign = -sign;
      }
    }
    return sum;
  }

  private static long dot(long[] a, long[] x) {
    long sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += a[i] * x[i];
    }
    return sum;
  }
}
