package org.pincer.engine.simplex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.lifting.Cut;
import org.pincer.engine.lifting.LiftedModel;
import org.pincer.engine.lifting.OuterApproximation;
import org.pincer.engine.linear.Vectors;
import org.pincer.engine.statistics.WorkCounter;

/**
 * Minimises columns over an outer approximation, in plain floating point, and hands it the
 * multipliers. Only the bounds that it proves from them take effect.
 *
 * <p>See Chvatal (1983), "Linear Programming", chapters 7 and 10.
 */
public final class RevisedSimplex {

  /** A reduced cost of the wrong sign may lose this share of the objective's size. */
  private static final double OPTIMAL = 1e-11;

  /** Ends a cycle. The multipliers at any basis give a bound, if a weaker one. */
  private static final int PIVOTS_PER_UNKNOWN = 3;

  private static final int PIVOTS_FOR_ANY = 50;

  /** The inverse is computed anew after so many exchanges, which gather rounding errors. */
  private static final int PIVOTS_PER_FACTORING = 150;

  /**
   * A solve gives up after so many violations that it can neither remove nor prove, or two singular
   * bases.
   */
  private static final int MOST_SETBACKS = 5;

  /** No solve takes more multiplications, about a second, so that limits can strike. */
  private static final long MOST_FLOPS = 1_000_000_000;

  /** A cost within so many times that share is no reason to move. */
  private static final double INDIFFERENCE = 100;

  /** The end of a column need only be found to this share of its size. */
  private static final double NARROWING_OPTIMAL = 1e-7;

  /** A smaller gain, as a share of a column's size, is not worth making rigorous. */
  private static final double LEAST_GAIN = 1e-4;

  private final OuterApproximation relaxation;
  private final LiftedModel model;
  private final WorkCounter counter;
  private final Basis basis;
  private final Basis saved;
  private final DualMethod dual;
  private final PrimalMethod primal;
  private final Multipliers multipliers;
  private int objective;
  private int sign;
  private int sinceFactoring;
  private long spent;

  public RevisedSimplex(OuterApproximation relaxation, WorkCounter counter) {
    this.relaxation = relaxation;
    this.counter = counter;
    model = relaxation.model;
    basis = new Basis(relaxation);
    saved = new Basis(relaxation);
    dual = new DualMethod(basis);
    primal = new PrimalMethod(basis);
    multipliers = new Multipliers(basis);
  }

  /** Begins on a relaxation that has just started on a box, and minimises the objective. */
  public void start(@Nullable WarmStart from) {
    Basis b = basis;
    boolean warm = from != null && relaxation.inherit(from.pool);
    b.load();
    objective = model.problem.objective;
    sign = 1;
    if (from != null && warm) {
      System.arraycopy(from.basic, 0, b.basic, 0, from.basic.length);
      System.arraycopy(from.tight, 0, b.tight, 0, from.tight.length);
      System.arraycopy(from.high, 0, b.high, 0, from.high.length);
    }
    refactor(from != null && warm ? from.basic.length : 0);
  }

  /** False if it had to start again from the objective's row alone. */
  private boolean refactor(int count) {
    Basis b = basis;
    sinceFactoring = 0;
    boolean regular = count > 0 && b.factor(count);
    if (!regular && model.objectiveRow >= 0) {
      b.basic[0] = model.problem.objective;
      b.tight[0] = b.columns + model.objectiveRow;
      b.factor(1);
    }
    price();
    rest();
    return regular;
  }

  /** Computes the reduced costs. */
  private void price() {
    Basis b = basis;
    double size = b.size[objective];
    // No multiplier is too small to count beside an objective without bounds.
    b.size[objective] = Math.min(size, 1);
    b.findRow(objective);
    b.size[objective] = size;
    Vectors.setMultiple(b.reduced, sign, b.byColumn, b.columns);
    for (int r = 0; r < b.inverse.size; r++) {
      b.reduced[b.tight[r]] = sign * b.byTight[r];
    }
  }

  /** Puts each unknown at its cheaper end. A cut that has no such end loses its cost. */
  private void rest() {
    Basis b = basis;
    double slack = slack();
    for (int u = 0; u < b.unknowns; u++) {
      if (b.depends(u)) {
        b.value[u] = 0;
      } else {
        boolean pushed = Math.abs(b.reduced[u]) * b.size[u] > INDIFFERENCE * slack;
        b.high[u] = pushed ? b.reduced[u] < 0 : b.high[u];
        if (b.isFar(u, b.high[u]) && (!pushed || u >= b.columns)) {
          b.high[u] = !b.high[u];
          b.reduced[u] =
              b.isFar(u, b.high[u]) || (b.reduced[u] < 0) != b.high[u] ? 0 : b.reduced[u];
        }
        b.value[u] = b.restingValue(u);
      }
    }
    b.computeValues();
  }

  private double slack() {
    Basis b = basis;
    if (objective != model.problem.objective) {
      return NARROWING_OPTIMAL * b.size[objective];
    }
    double lo = relaxation.lo(objective);
    double hi = b.hi[objective];
    return OPTIMAL * Math.min(hi - lo, Math.max(1, Math.max(lo, -hi)));
  }

  /**
   * Restores feasibility, with the cuts added since, and narrows the relaxation by the multipliers.
   *
   * @return whether it reached a vertex that satisfies them all
   */
  public boolean solve() {
    Basis b = basis;
    b.addNewCuts();
    spent = 0;
    boolean feasible = restore(PIVOTS_FOR_ANY + PIVOTS_PER_UNKNOWN * b.unknowns, true);
    if (feasible) {
      price();
      improve(INDIFFERENCE * slack());
      b.computeValues();
    }
    if (!relaxation.isEmpty()) {
      price();
      multipliers.prove(objective, sign);
    }
    charge();
    return feasible && isFinite();
  }

  /** An overflow leaves NaN, which violates no bound. */
  private boolean isFinite() {
    double sum = 0;
    for (int j = 0; j < basis.columns; j++) {
      sum += basis.value[j];
    }
    return Double.isFinite(sum);
  }

  private boolean restore(int mostPivots, boolean proving) {
    Basis b = basis;
    dual.restart();
    double slack = slack();
    int setbacks = 0;
    for (int pivots = 0; pivots < mostPivots && setbacks < MOST_SETBACKS && hasTime(); pivots++) {
      int stuck = dual.step(slack);
      if (stuck == DualMethod.OPTIMAL) {
        return true;
      }
      if (stuck == DualMethod.MOVED) {
        if (proving && ++sinceFactoring >= PIVOTS_PER_FACTORING + b.inverse.size) {
          setbacks += refactor(b.inverse.size) ? 0 : MOST_SETBACKS / 2 + 1;
        }
      } else if (!proving) {
        b.value[objective] = Double.POSITIVE_INFINITY;
        return false;
      } else {
        multipliers.prove(stuck, b.value[stuck] > b.hi[stuck] ? 1 : -1);
        if (relaxation.isEmpty()) {
          return false;
        }
        if (setbacks++ == 0) {
          refactor(b.inverse.size);
        } else {
          b.tolerance[stuck] =
              2 * Math.max(b.lo[stuck] - b.value[stuck], b.value[stuck] - b.hi[stuck]);
        }
      }
    }
    return false;
  }

  private void improve(double slack) {
    for (int left = PIVOTS_FOR_ANY + basis.columns;
        left > 0 && hasTime() && primal.step(slack);
        left--) {
      sinceFactoring++;
    }
  }

  /**
   * Whether there is time left of what the last solve was given, for it and for what follows it.
   */
  public boolean hasTime() {
    return spent + basis.inverse.flops < MOST_FLOPS;
  }

  /**
   * From a feasible vertex that has been saved, raises the lower bound of a column, or for -1
   * lowers its upper bound.
   */
  public void narrow(int column, int direction) {
    objective = column;
    sign = direction;
    if (sinceFactoring >= PIVOTS_PER_FACTORING + basis.inverse.size) {
      // The saved vertex is feasible too, and its inverse is fresher.
      revert();
    }
    price();
    improve(slack());
    double gain = basis.value[column] - (direction > 0 ? basis.lo[column] : basis.hi[column]);
    if (Math.abs(gain) > LEAST_GAIN * basis.size[column]) {
      price();
      multipliers.prove(column, direction);
    }
    objective = model.problem.objective;
    sign = 1;
    charge();
  }

  /** Remembers the present vertex. */
  public void save() {
    saved.copyFrom(basis);
  }

  /** Returns to the vertex saved since the last cut was added. */
  public void revert() {
    basis.copyFrom(saved);
    sinceFactoring = 0;
  }

  /** About the objective's least value if a column had these bounds. It spoils the vertex. */
  public double probe(int column, double lo, double hi, int mostPivots) {
    Basis b = basis;
    double oldLo = b.lo[column];
    double oldHi = b.hi[column];
    b.lo[column] = lo;
    b.hi[column] = hi;
    restore(mostPivots, false);
    b.lo[column] = oldLo;
    b.hi[column] = oldHi;
    charge();
    return b.value[objective];
  }

  private void charge() {
    counter.addFlops(basis.inverse.flops);
    spent += basis.inverse.flops;
    basis.inverse.flops = 0;
  }

  /** The value of a column at the present vertex. */
  public double value(int column) {
    return basis.value[column];
  }

  /** The least violation of a column's bounds that counts. */
  public double tolerance(int column) {
    return basis.tolerance[column];
  }

  /** By how many times its tolerance the present vertex misses a cut. */
  public double violation(Cut cut) {
    double value = basis.valueOf(cut);
    return Math.max(cut.lo - value, value - cut.hi) / (basis.toleranceOf(cut) + Double.MIN_NORMAL);
  }

  public int tightCuts() {
    return basis.inverse.size;
  }

  public Cut tightCut(int index) {
    return basis.cuts[basis.tight[index]];
  }

  public double multiplier(int index) {
    return basis.reduced[basis.tight[index]];
  }

  /** The present basis, with the cuts that are tight in it. */
  public WarmStart warmStart() {
    Basis b = basis;
    int fixed = b.columns + model.rows.size();
    int count = b.inverse.size;
    int[] tight = Arrays.copyOf(b.tight, count);
    boolean[] high = Arrays.copyOf(b.high, fixed + count);
    int[] numbers = new int[count];
    int kept = 0;
    for (int r = 0; r < count; r++) {
      if (tight[r] >= fixed) {
        numbers[kept] = tight[r] - b.columns;
        high[fixed + kept] = b.high[tight[r]];
        tight[r] = fixed + kept++;
      }
    }
    return new WarmStart(
        relaxation.pool(Arrays.copyOf(numbers, kept)),
        Arrays.copyOf(b.basic, count),
        tight,
        Arrays.copyOf(high, fixed + kept));
  }
}
