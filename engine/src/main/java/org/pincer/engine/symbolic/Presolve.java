package org.pincer.engine.symbolic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Substitutes into the objective the variables that an equation defines for it. If v occurs only
 * there and in a v + r = 0, then v = -r / a, and where v has no bounds the equation says no more.
 *
 * <p>These are the free column singletons of Andersen and Andersen (1995), "Presolving in linear
 * programming".
 */
public final class Presolve {
  /** Each substitution reads all rows, so only so many are made. */
  private static final int MOST_SUBSTITUTIONS = 100;

  /** A variable, and its value in terms of those that stay and those of later definitions. */
  public record Definition(int variable, Expr value) {}

  private final Algebra algebra;
  private final List<Row> open;
  private final List<Row> spent = new ArrayList<>();
  private final List<Definition> definitions = new ArrayList<>();
  private Expr objective;

  /**
   * Takes rows of which the last is z - f.
   *
   * @param isReal tells the variables that may be substituted
   * @param isUnbounded tells those of them that have no stated bounds
   */
  public Presolve(
      Algebra algebra, List<Row> rows, int z, IntPredicate isReal, IntPredicate isUnbounded) {
    this.algebra = algebra;
    open = new ArrayList<>(rows);
    Algebra.Sum f = algebra.new Sum().add(Coefficient.ONE, algebra.get(z));
    objective = f.addFlat(Coefficient.MINUS_ONE, open.remove(open.size() - 1).expr()).build();
    int made = 0;
    while (made < MOST_SUBSTITUTIONS && substituteOne(isReal, isUnbounded)) {
      made++;
    }
  }

  public Algebra algebra() {
    return algebra;
  }

  /** The constraints that are left. */
  public List<Row> rows() {
    List<Row> rows = new ArrayList<>(open);
    rows.addAll(spent);
    return rows;
  }

  /** Equals the stated objective at every solution. */
  public Expr objective() {
    return objective;
  }

  /** The variables that occur neither in the rows nor in the objective any more. */
  public List<Definition> definitions() {
    return definitions;
  }

  private boolean substituteOne(IntPredicate isReal, IntPredicate isUnbounded) {
    BitSet barred = new BitSet();
    int[] holder = new int[algebra.size()];
    BitSet seen = new BitSet();
    barNonlinear(objective, barred, seen);
    for (int row = 0; row < open.size(); row++) {
      Row each = open.get(row);
      barNonlinear(each.expr(), barred, seen);
      for (Expr term : each.expr().terms()) {
        if (holder[term.id()] > 0 || each.lo() != 0 || each.hi() != 0) {
          barred.set(term.id());
        }
        holder[term.id()] = row + 1;
      }
    }
    for (Expr v : objective.terms()) {
      if (v.kind == Expr.Kind.VARIABLE
          && holder[v.id()] > 0
          && !barred.get(v.id())
          && isReal.test(v.index)
          && substitute(v, holder[v.id()] - 1, isUnbounded.test(v.index) && !isInSpentRow(v))) {
        return true;
      }
    }
    return false;
  }

  private boolean isInSpentRow(Expr v) {
    return algebra.reachableFromRows(spent)[v.id()];
  }

  /** Marks all that occurs inside a term. */
  private static void barNonlinear(Expr sum, BitSet barred, BitSet seen) {
    Deque<Expr> pending = new ArrayDeque<>(List.of(sum.terms()));
    while (!pending.isEmpty()) {
      Expr next = pending.pop();
      if (!seen.get(next.id())) {
        seen.set(next.id());
        for (Expr arg : next.args) {
          barred.set(arg.id());
          pending.push(arg);
        }
      }
    }
  }

  private boolean substitute(Expr v, int row, boolean dropsRow) {
    Expr value = solved(algebra, open.get(row).expr(), v);
    if (value == null) {
      return false;
    }
    Algebra.Sum sum = algebra.new Sum().addFlat(Coefficient.ONE, objective);
    objective = sum.addFlat(sum.remove(v), value).build();
    Row equation = open.remove(row);
    if (dropsRow) {
      definitions.add(new Definition(v.index, value));
    } else {
      spent.add(equation);
    }
    return true;
  }

  /** What an equation makes of a variable that it holds only as a term. */
  static @Nullable Expr solved(Algebra algebra, Expr equation, Expr v) {
    Algebra.Sum rest = algebra.new Sum().addFlat(Coefficient.ONE, equation);
    Coefficient a = rest.remove(v);
    return a.isSharp()
        ? algebra.new Sum().addFlat(a.inverse().negated(), rest.build()).build()
        : null;
  }
}
