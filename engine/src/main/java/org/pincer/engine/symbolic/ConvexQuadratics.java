package org.pincer.engine.symbolic;

import static org.pincer.engine.arithmetic.Rounding.addUp;
import static org.pincer.engine.arithmetic.Rounding.divUp;
import static org.pincer.engine.arithmetic.Rounding.mulUp;
import static org.pincer.engine.arithmetic.Rounding.subDown;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Bounds a convex quadratic form from below by squares, which tangents can then follow. For any
 * numbers d and vectors l, and any positive weights w, with R = Q - the sum of d(k) l(k) l(k)',
 *
 * <pre>  x'Qx &gt;= the sum of d(k) (l(k) x)^2 + the sum of r(i) x(i)^2,
 *  r(i) = R(i,i) - the sum over j != i of |R(i,j)| w(i) / w(j).</pre>
 *
 * <p>Elimination in floats proposes d and l, and R is computed in intervals. This is the
 * disaggregation of Tawarmalani and Sahinidis (2005), "A polyhedral branch-and-cut approach to
 * global optimization", made rigorous by Gershgorin's circles.
 */
final class ConvexQuadratics {
  /** The factorisation is dense, and the rest is computed in intervals. */
  private static final int MOST_VARIABLES = 100;

  /** The cubes of the sizes of all blocks add up to at most this, which takes 0.1 s or so. */
  private static final long MOST_EFFORT = 4_000_000;

  /** This share of the diagonal is held back to pay for rounding, so that r is not negative. */
  private static final double RESERVE = 1e-11;

  /** A pivot or a rest below this share of the diagonal counts as 0. */
  private static final double NEGLIGIBLE = 1e-9;

  private final Algebra algebra;
  private final List<Expr> variables = new ArrayList<>();
  private final List<Expr> terms = new ArrayList<>();
  private final Coefficient[][] form;

  private ConvexQuadratics(Algebra algebra, Expr sum, SortedSet<Integer> block, Coefficient sign) {
    this.algebra = algebra;
    block.forEach(id -> variables.add(algebra.get(id)));
    form = new Coefficient[block.size()][block.size()];
    for (Coefficient[] row : form) {
      Arrays.fill(row, Coefficient.ZERO);
    }
    for (int k = 0; k < sum.args.length; k++) {
      Expr term = sum.args[k];
      if (term.isQuadraticMonomial() && block.contains(term.args[0].id())) {
        int i = block.headSet(term.args[0].id()).size();
        int j = block.headSet(term.args[term.args.length - 1].id()).size();
        form[i][j] = sum.coefficients[k].times(sign).times(Coefficient.of(i == j ? 1 : 0.5));
        form[j][i] = form[i][j];
        terms.add(term);
      }
    }
  }

  /** Bounds the rows of one problem, until the time for them is spent. */
  static final class Budget {
    private final Algebra algebra;
    private long left = MOST_EFFORT;

    Budget(Algebra algebra) {
      this.algebra = algebra;
    }

    /**
     * An expression that is nowhere above this one, or for the sign -1 nowhere below. Each convex,
     * or concave, block of products has become squares.
     */
    Expr bound(Expr sum, Coefficient sign) {
      Algebra.Sum result = algebra.new Sum().addFlat(Coefficient.ONE, sum);
      for (SortedSet<Integer> block : blocks(sum)) {
        long size = block.size();
        long effort = size * size * size + sum.args.length;
        if (size <= MOST_VARIABLES && effort <= left) {
          left -= effort;
          ConvexQuadratics quadratic = new ConvexQuadratics(algebra, sum, block, sign);
          Expr squares = quadratic.squares();
          if (squares != null) {
            quadratic.terms.forEach(result::remove);
            result.addFlat(sign, squares);
          }
        }
      }
      return result.build();
    }
  }

  /** The sets of variables that products link. */
  private static List<SortedSet<Integer>> blocks(Expr sum) {
    Map<Integer, SortedSet<Integer>> blockOf = new TreeMap<>();
    for (Expr term : sum.kind == Expr.Kind.SUM ? sum.args : new Expr[0]) {
      if (term.isQuadraticMonomial() && term.args.length == 2) {
        SortedSet<Integer> one =
            blockOf.computeIfAbsent(term.args[0].id(), ConvexQuadratics::alone);
        SortedSet<Integer> two =
            blockOf.computeIfAbsent(term.args[1].id(), ConvexQuadratics::alone);
        if (!one.contains(two.first())) {
          SortedSet<Integer> larger = one.size() >= two.size() ? one : two;
          for (int id : one.size() >= two.size() ? two : one) {
            larger.add(id);
            blockOf.put(id, larger);
          }
        }
      }
    }
    List<SortedSet<Integer>> blocks = new ArrayList<>();
    blockOf.forEach(
        (id, block) -> {
          if (block.first().equals(id)) {
            blocks.add(block);
          }
        });
    return blocks;
  }

  private static SortedSet<Integer> alone(int id) {
    return new TreeSet<>(List.of(id));
  }

  /** Without the reserve, a form with small whole coefficients often factors exactly. */
  private @Nullable Expr squares() {
    for (int i = 0; i < form.length; i++) {
      if (!(form[i][i].isSharp() && form[i][i].lo > 0)) {
        return null;
      }
    }
    Expr exact = squares(0, 0);
    return exact != null ? exact : squares(RESERVE, NEGLIGIBLE);
  }

  /** Null if some r(i) is below minus this share of the diagonal. */
  private @Nullable Expr squares(double reserve, double tolerated) {
    int n = form.length;
    double[][] left = new double[n][n];
    Coefficient[][] rest = new Coefficient[n][];
    for (int i = 0; i < n; i++) {
      rest[i] = form[i].clone();
      for (int j = 0; j < n; j++) {
        left[i][j] = form[i][j].lo * (i == j ? 1 - reserve : 1);
      }
    }
    Algebra.Sum squares = algebra.new Sum();
    for (int pivot = pivot(left); pivot >= 0; pivot = pivot(left)) {
      double d = left[pivot][pivot];
      double[] l = left[pivot].clone();
      Algebra.Sum line = algebra.new Sum();
      for (int i = 0; i < n; i++) {
        l[i] /= d;
        l[i] = Coefficient.of(l[i]).isSharp() ? l[i] : 0;
        line.add(Coefficient.of(l[i]), variables.get(i));
      }
      squares.add(Coefficient.of(d), algebra.new Product().times(line.build(), 2).build());
      subtract(d, l, left, rest);
      for (int i = 0; i < n; i++) {
        left[i][pivot] = 0;
        left[pivot][i] = 0;
      }
    }
    for (int i = 0; i < n; i++) {
      double r = diagonalExcess(rest, i);
      if (!(r >= -tolerated * form[i][i].lo)) {
        return null;
      }
      squares.add(
          Coefficient.of(Math.min(0, r)), algebra.new Product().times(variables.get(i), 2).build());
    }
    return squares.build();
  }

  /** The entry that keeps most of its diagonal, or -1 if none keeps any. */
  private int pivot(double[][] left) {
    int best = -1;
    double most = NEGLIGIBLE;
    for (int i = 0; i < left.length; i++) {
      if (left[i][i] / form[i][i].lo > most) {
        most = left[i][i] / form[i][i].lo;
        best = i;
      }
    }
    return best;
  }

  private static void subtract(double d, double[] l, double[][] left, Coefficient[][] rest) {
    for (int i = 0; i < l.length; i++) {
      Coefficient factor = Coefficient.of(-d).times(Coefficient.of(l[i]));
      for (int j = 0; j <= i && l[i] != 0; j++) {
        if (l[j] != 0) {
          left[i][j] -= d * l[i] * l[j];
          left[j][i] = left[i][j];
          rest[i][j] = rest[i][j].plus(factor.times(Coefficient.of(l[j])));
          rest[j][i] = rest[i][j];
        }
      }
    }
  }

  private double diagonalExcess(Coefficient[][] rest, int i) {
    double others = 0;
    for (int j = 0; j < rest.length; j++) {
      double size = j == i ? 0 : Math.max(-rest[i][j].lo, rest[i][j].hi);
      double ratio = divUp(Math.sqrt(form[i][i].lo), Math.sqrt(form[j][j].lo));
      others = addUp(others, mulUp(size, ratio));
    }
    return subDown(rest[i][i].lo, others);
  }
}
