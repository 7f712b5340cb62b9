package org.pincer.engine.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.arithmetic.Decimals;

/** Each system is built around a known point, with its right side computed exactly. */
class LinearKernelsTest {
  private final Random random = new Random(2);

  private double[] randomRow(int length, double density) {
    double[] row = new double[length];
    double scale = Math.pow(10, random.nextInt(-8, 9));
    for (int j = 0; j < length; j++) {
      row[j] = random.nextDouble() < density ? scale * random.nextGaussian() : 0;
    }
    return row;
  }

  private static BigDecimal dot(double[] row, double[] x) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int j = 0; j < x.length; j++) {
      sum = sum.add(new BigDecimal(row[j]).multiply(new BigDecimal(x[j])));
    }
    return sum;
  }

  @Test
  void theSimplexKeepsEveryPointOfThePolytope() {
    int narrowed = 0;
    for (int round = 0; round < 3000; round++) {
      int columns = random.nextInt(1, 9);
      int rows = random.nextInt(1, 11);
      double[] x =
          random.doubles(columns, -1.3, 1.3).map(v -> Math.max(-1, Math.min(1, v))).toArray();
      int variables = round % 2 == 0 ? columns : random.nextInt(1, columns + 1);
      PolytopeBuilder builder = new PolytopeBuilder(rows, variables, columns);
      for (int i = 0; i < rows; i++) {
        double[] row = randomRow(columns, 0.7);
        row[random.nextInt(columns)] *= random.nextBoolean() ? 1e-4 : 1;
        double above = random.nextInt(3) == 0 ? Double.POSITIVE_INFINITY : 0;
        BigDecimal value = dot(row, x);
        assertTrue(
            builder.add(i, form(variables, row), Decimals.down(value), Decimals.up(value) + above));
      }
      assertTrue(narrow(builder), "round " + round);
      Polytope polytope = builder.polytope();
      for (int j = 0; j < variables; j++) {
        assertTrue(polytope.lo(j) <= x[j] && x[j] <= polytope.hi(j), "round " + round);
      }
      narrowed += polytope.hi(0) - polytope.lo(0) < 1e-6 ? 1 : 0;
    }
    assertTrue(narrowed > 500, "determined systems come out as points");
  }

  private static LinearForm form(int variables, double... row) {
    LinearForm form = new LinearForm(variables, row.length);
    for (int j = 0; j < row.length; j++) {
      form.add(j, row[j]);
    }
    form.finish(0, 0);
    return form;
  }

  private static boolean narrow(PolytopeBuilder builder) {
    builder.build();
    DualSimplex simplex = new DualSimplex(builder.polytope());
    simplex.load();
    return simplex.narrowVariables();
  }

  @Test
  void theSimplexProvesParallelRowsEmpty() {
    PolytopeBuilder builder = new PolytopeBuilder(2, 2, 2);
    builder.add(0, form(2, 1, -1), 0.5, 0.5);
    builder.add(1, form(2, 1, -1), 0.5001, 0.5001);
    assertFalse(narrow(builder));
  }

  @Test
  void aSharedColumnCancelsAndALoneOneWidensItsRow() {
    PolytopeBuilder builder = new PolytopeBuilder(2, 1, 3);
    builder.add(0, form(1, 1, 5, 0.25), 0, 0);
    builder.add(1, form(1, 0, 5, 0), 0.5, 0.5);
    assertTrue(narrow(builder));
    assertEquals(-0.75, builder.polytope().lo(0), 1e-12);
    assertEquals(-0.25, builder.polytope().hi(0), 1e-12);
  }

  @Test
  void bothSolversEncloseTheSolution() {
    int regular = 0;
    int eliminated = 0;
    for (int round = 0; round < 3000; round++) {
      int n = random.nextInt(1, 8);
      double[] d = random.doubles(n, -1, 1).toArray();
      SparseMatrix a = new SparseMatrix(n, n, n * n);
      SparseMatrix b = new SparseMatrix(n, 1, n);
      double blur = round % 2 == 0 ? 0 : Math.pow(10, random.nextInt(-12, 1));
      for (int i = 0; i < n; i++) {
        double[] row = randomRow(n, 0.7);
        for (int j = 0; j < n; j++) {
          if (row[j] != 0) {
            a.add(
                j,
                row[j] - blur * Math.abs(row[j]) * random.nextInt(2),
                row[j] + blur * Math.abs(row[j]) * random.nextInt(2));
          }
        }
        b.add(0, -Decimals.up(dot(row, d)), -Decimals.down(dot(row, d)));
        a.endRow();
        b.endRow();
      }
      double[] image = new double[2 * n];
      if (new SparseElimination(n).solve(a, b, image)) {
        eliminated++;
        assertEncloses(image, d);
      }
      Preconditioner c = Preconditioner.invert(a);
      if (c != null) {
        double[] box = new double[2 * n];
        Arrays.setAll(
            box, k -> (k % 2 == 0 ? -1 : 1) * (n % 3 == 0 ? Double.POSITIVE_INFINITY : 1));
        GaussSeidel.Result result =
            new GaussSeidel(new Arithmetic()).sweep(c.times(a), c.times(b), box, image);
        assertNotEquals(GaussSeidel.Result.EMPTY, result);
        assertEncloses(image, d);
        regular += result == GaussSeidel.Result.REGULAR ? 1 : 0;
      }
    }
    assertTrue(regular > 1000 && eliminated > 1000, regular + " and " + eliminated);
  }

  @Test
  void aSingularMatrixIsNeverCalledRegular() {
    SparseMatrix a = new SparseMatrix(2, 2, 4);
    SparseMatrix b = new SparseMatrix(2, 1, 2);
    for (int i = 0; i < 2; i++) {
      a.add(0, 1, 1);
      a.add(1, 1, 1 + i);
      b.add(0, 0, 0);
      a.endRow();
      b.endRow();
    }
    double[] image = new double[4];
    assertFalse(new SparseElimination(2).solve(a, b, image));
    Preconditioner c = Preconditioner.invert(a);
    assertEquals(
        GaussSeidel.Result.ENCLOSED,
        new GaussSeidel(new Arithmetic())
            .sweep(c.times(a), c.times(b), new double[] {-1, 1, -1, 1}, image));
  }

  private static void assertEncloses(double[] box, double[] point) {
    for (int j = 0; j < point.length; j++) {
      assertTrue(box[2 * j] <= point[j] && point[j] <= box[2 * j + 1]);
    }
  }
}
