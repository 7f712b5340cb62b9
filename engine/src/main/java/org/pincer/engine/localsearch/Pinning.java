package org.pincer.engine.localsearch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Rational;
import org.pincer.engine.graph.Graph;
import org.pincer.engine.linear.Vectors;
import org.pincer.engine.localsearch.Projection.Line;
import org.pincer.engine.newton.Subsystem;
import org.pincer.engine.problem.Elimination;
import org.pincer.engine.problem.ExactForm;
import org.pincer.engine.problem.ExactForms;
import org.pincer.engine.problem.Problem;
import org.pincer.engine.statistics.WorkCounter;
import org.pincer.engine.symbolic.Formulas.Constraint;
import org.pincer.engine.symbolic.Formulas.Kind;
import org.pincer.engine.symbolic.Formulas.Node;

/**
 * Proposes which variables of an active set to pin to fractions, and which to leave to Newton's
 * test. That test cannot prove a row that depends on others. So the factors of products are pinned
 * first, which makes the rows linear, and those are solved in fractions, where a dependent row
 * holds exactly.
 */
public final class Pinning {
  /** Each round follows one more link of a chain of products. */
  private static final int MOST_ROUNDS = 8;

  /** A pivot may be this share of the largest, if its variable is better solved for. */
  private static final double PIVOT_SHARE = 1e-3;

  /** By chance, few numbers are this near a fraction with a denominator this small. */
  private static final double NEARLY_EQUAL = 1e-9;

  private static final int MOST_DENOMINATOR = 1000;

  /** The work of one row in fractions, in interval operations. */
  private static final int EXACT_ROW_COST = 400;

  /** A value for each unknown, or null for those that the subsystem is solved for. */
  public final @Nullable Rational[] values;

  /** Null if every unknown has a value. */
  public @Nullable Subsystem rest;

  private final ActiveSet set;
  private final Problem problem;
  private final Function<@Nullable Rational[], ExactForms> formsAt;
  private final WorkCounter counter;

  private Pinning(
      ActiveSet set, Function<@Nullable Rational[], ExactForms> formsAt, WorkCounter counter) {
    this.set = set;
    this.formsAt = formsAt;
    this.counter = counter;
    problem = set.problem;
    values = problem.discreteDomains.valuesIn(set.point());
    values[problem.objective] = null;
  }

  /** Null if the fractions grow too long. The function gives the forms once some have values. */
  public static @Nullable Pinning of(
      ActiveSet set, Function<@Nullable Rational[], ExactForms> formsAt, WorkCounter counter) {
    try {
      Pinning pinning = new Pinning(set, formsAt, counter);
      pinning.choose();
      return pinning;
    } catch (Rational.TooLong e) {
      return null;
    }
  }

  private void choose() {
    pinToBounds();
    int[][] basis = basis(set::isBinding, i -> !set.onBound.get(i));
    if (set.degenerate || basis[0].length < problem.equations.length) {
      for (int i : basis[1]) {
        values[i] = null;
      }
      for (int round = 0; round < MOST_ROUNDS && (solveLinearRows() || guessTightRows()); round++) {
        counter.add((long) EXACT_ROW_COST * problem.rowCount());
      }
      basis = basis(problem::isEquality, i -> values[i] == null);
      for (int i : problem.free) {
        values[i] = values[i] != null ? values[i] : Rational.of(set.x[i]);
      }
    }
    for (int i : basis[1]) {
      values[i] = null;
    }
    rest = basis[0].length == 0 ? null : new Subsystem(problem, basis[0], basis[1]);
  }

  /** A bound such as 0.1 is no float, and may have to be met exactly. */
  private void pinToBounds() {
    ExactForms forms = null;
    List<Constraint> conditions = problem.conditions();
    for (int k = 0; k < conditions.size(); k++) {
      if (problem.isBound[k]) {
        Constraint bound = conditions.get(k);
        boolean upper = problem.nodes().get(bound.a()).kind == Kind.VARIABLE;
        int i = problem.nodes().get(upper ? bound.a() : bound.b()).a;
        Node limit = problem.nodes().get(upper ? bound.b() : bound.a());
        if (set.onBound.get(i) && !(limit.kind == Kind.CONSTANT && limit.lo == limit.hi)) {
          forms = forms != null ? forms : formsAt.apply(new Rational[problem.size]);
          ExactForm constant = forms.of(upper ? bound.b() : bound.a());
          double near = ExactPoint.rounded(constant.constant());
          if (constant.isConstant() && Math.abs(near - set.x[i]) <= 2 * Math.ulp(near)) {
            values[i] = constant.constant();
          }
        }
      }
    }
  }

  /** Gives values to the variables that the linear rows fix; false if there were none. */
  private boolean solveLinearRows() {
    ExactForms forms = formsAt.apply(values);
    Elimination rows = new Elimination();
    for (int row = 0; row < problem.objectiveRow(); row++) {
      if (set.isBinding(row)) {
        ExactForm form = forms.of(problem.conditions().get(problem.rows.get(row).source()));
        if (ExactPoint.isLinear(problem, form)) {
          rows.add(form);
        }
      }
    }
    boolean progress = false;
    boolean open = false;
    for (int i : problem.free) {
      if (values[i] == null) {
        ExactForm form = rows.reduced(forms.of(problem.nodeOf(i)));
        values[i] = form.isConstant() ? form.constant() : null;
        progress |= form.isConstant();
        open |= !form.isConstant();
      }
    }
    return progress && open;
  }

  /**
   * Newton's test cannot prove an inequality tight, so its variables had best be short fractions.
   */
  private boolean guessTightRows() {
    boolean progress = false;
    for (int row = set.tight.nextSetBit(0); row >= 0; row = set.tight.nextSetBit(row + 1)) {
      for (int i : problem.graph.variablesOf(row)) {
        if (values[i] == null) {
          values[i] = shortFraction(set.x[i]);
          progress |= values[i] != null;
        }
      }
    }
    return progress;
  }

  private static @Nullable Rational shortFraction(double x) {
    for (int denominator = 1; denominator <= MOST_DENOMINATOR; denominator++) {
      double numerator = Math.rint(x * denominator);
      if (Math.abs(x - numerator / denominator) <= NEARLY_EQUAL * Math.max(1, Math.abs(x))) {
        return Rational.of(numerator).times(Rational.of(denominator).inverse());
      }
    }
    return null;
  }

  /** Independent rows among some, and as many variables among some: {rows, variables}. */
  private int[][] basis(IntPredicate isRow, IntPredicate isColumn) {
    double[] wish = wishes();
    List<Line> lines = new ArrayList<>();
    for (int row = 0; row < problem.objectiveRow(); row++) {
      Line line = isRow.test(row) && !problem.isLogical(row) ? set.lineOf(row) : null;
      if (line != null) {
        for (int j = 0; j < wish.length; j++) {
          line.normal[j] = isColumn.test(problem.free[j]) ? line.normal[j] : 0;
        }
        lines.add(line);
      }
    }
    int[][] chosen = new int[2][lines.size()];
    int rank = 0;
    for (; !lines.isEmpty(); rank++) {
      int[] pivot = pivot(lines, wish);
      if (pivot[0] < 0) {
        break;
      }
      Line line = lines.remove(pivot[0]);
      chosen[0][rank] = line.name;
      chosen[1][rank] = problem.free[pivot[1]];
      for (Line other : lines) {
        if (other.normal[pivot[1]] != 0) {
          Vectors.addMultiple(
              other.normal, -other.normal[pivot[1]] / line.normal[pivot[1]], line.normal);
          other.normal[pivot[1]] = 0;
        }
      }
      counter.addFlops(2L * lines.size() * wish.length);
    }
    return new int[][] {Arrays.copyOf(chosen[0], rank), Arrays.copyOf(chosen[1], rank)};
  }

  private static int[] pivot(List<Line> lines, double[] wish) {
    int[] best = {-1, -1};
    double most = 0;
    for (int r = 0; r < lines.size(); r++) {
      double[] row = lines.get(r).normal;
      for (int j = 0; j < row.length; j++) {
        double size = Math.abs(row[j]);
        if (size * wish[j] > most && size > Projection.DEPENDENT) {
          most = size * wish[j];
          best[0] = r;
          best[1] = j;
        }
      }
    }
    return best;
  }

  /** How gladly each free variable is solved for. A greedy cover of the products is least so. */
  private double[] wishes() {
    Graph graph = problem.graph;
    double[] wish = new double[problem.size];
    Arrays.fill(wish, 1);
    int[] products = new int[problem.size];
    List<int[]> edges = new ArrayList<>();
    BitSet curved = new BitSet();
    for (int node = graph.size - 1; node >= graph.variables; node--) {
      int a = graph.left[node];
      int b = graph.right[node];
      if (graph.kind[node] == Graph.MUL
          && a < graph.variables
          && b < graph.variables
          && !curved.get(node)) {
        if (isOpen(a) && isOpen(b)) {
          edges.add(new int[] {a, b});
          products[a]++;
          products[b]++;
        }
      } else if (curved.get(node) || graph.kind[node] != Graph.SUM) {
        for (int k = 0; k < graph.operandCount(node); k++) {
          curved.set(graph.operand(node, k));
        }
      }
    }
    for (int[] edge : edges) {
      int pinned = products[edge[0]] >= products[edge[1]] ? edge[0] : edge[1];
      if (wish[edge[0]] > PIVOT_SHARE && wish[edge[1]] > PIVOT_SHARE) {
        wish[pinned] = PIVOT_SHARE;
      }
      for (int i : edge) {
        wish[i] = Math.min(wish[i], Math.sqrt(PIVOT_SHARE));
      }
    }
    double[] ofFree = new double[problem.free.length];
    for (int j = 0; j < ofFree.length; j++) {
      ofFree[j] = curved.get(problem.free[j]) ? PIVOT_SHARE : wish[problem.free[j]];
    }
    return ofFree;
  }

  private boolean isOpen(int variable) {
    return problem.isFree(variable) && !set.onBound.get(variable);
  }
}
