package org.pincer.engine.simplex;

import java.util.Arrays;
import org.pincer.engine.lifting.Cut;
import org.pincer.engine.lifting.OuterApproximation;
import org.pincer.engine.linear.Vectors;

/** Turns a row of a basis into the multipliers from which its outer approximation proves most. */
final class Multipliers {
  /** The reduced cost of a column with a far bound is kept this share of its terms from 0. */
  private static final double FIRST_PUSH = 1e-13;

  /** A push can give a multiplier the wrong sign, which spoils it. A harder one then follows. */
  private static final int MOST_PUSHES = 3;

  private static final double PUSH_GROWTH = 100;

  private final Basis basis;
  private final OuterApproximation relaxation;
  private final int[] numbers;
  private final double[] multipliers;
  private final double[] residual;
  private final double[] terms;

  Multipliers(Basis basis) {
    this.basis = basis;
    relaxation = basis.relaxation;
    numbers = new int[basis.columns + 1];
    multipliers = new double[basis.columns + 1];
    residual = new double[basis.columns];
    terms = new double[basis.columns];
  }

  /**
   * Narrows by the combination in the last row, which bounds its unknown times a sign from below.
   */
  void prove(int u, int direction) {
    Basis b = basis;
    int count = b.inverse.size;
    for (int r = 0; r < count; r++) {
      numbers[r] = b.tight[r] - b.columns;
      multipliers[r] = direction * b.byTight[r];
    }
    numbers[count] = Math.max(0, u - b.columns);
    multipliers[count] = u < b.columns ? 0 : -direction;
    int total = u < b.columns ? count : count + 1;
    double push = FIRST_PUSH;
    for (int pushes = 0; pushes < MOST_PUSHES && pushAwayFromFarEnds(u, total, push); pushes++) {
      push *= PUSH_GROWTH;
    }
    relaxation.narrowBy(numbers, multipliers, total);
  }

  /**
   * The reduced cost of a basic column is 0 but for rounding, which a far bound would magnify. So
   * the multipliers are changed a little to give it the harmless sign (Jansson, 2004, "Rigorous
   * lower and upper bounds in linear programming").
   */
  private boolean pushAwayFromFarEnds(int u, int count, double push) {
    Basis b = basis;
    boolean needed = false;
    for (int c = 0; c < b.inverse.size && !needed; c++) {
      needed = b.basic[c] != u && harmlessSign(b.basic[c]) != 0;
    }
    if (!needed) {
      return false;
    }
    Arrays.fill(residual, 0);
    Arrays.fill(terms, 0);
    for (int i = 0; i < count; i++) {
      Cut cut = relaxation.cut(numbers[i]);
      multipliers[i] = Double.isInfinite(multipliers[i] > 0 ? cut.lo : cut.hi) ? 0 : multipliers[i];
      for (int k = 0; k < cut.column.length; k++) {
        residual[cut.column[k]] += multipliers[i] * cut.value[k];
        terms[cut.column[k]] += Math.abs(multipliers[i] * cut.value[k]);
      }
    }
    boolean pushed = false;
    for (int c = 0; c < b.inverse.size; c++) {
      int j = b.basic[c];
      int wanted = j == u ? 0 : harmlessSign(j);
      if (wanted != 0 && wanted * residual[j] < FIRST_PUSH * terms[j]) {
        double change = wanted * 4 * push * terms[j] - residual[j];
        Vectors.addMultiple(multipliers, change, b.inverse.entries[c], b.inverse.size);
        pushed = true;
      }
    }
    b.inverse.flops += 20L * count;
    return pushed;
  }

  /** The sign that a column should have in the combination, or 0 if either will do. */
  private int harmlessSign(int j) {
    return (basis.isFar(j, false) ? 1 : 0) - (basis.isFar(j, true) ? 1 : 0);
  }
}
