package org.pincer.engine.lifting;

import static org.pincer.engine.arithmetic.Outward.addDown;
import static org.pincer.engine.arithmetic.Outward.addUp;
import static org.pincer.engine.arithmetic.Outward.divUp;
import static org.pincer.engine.arithmetic.Outward.mulDown;
import static org.pincer.engine.arithmetic.Outward.mulUp;

import java.util.Arrays;
import org.pincer.engine.arithmetic.Outward;
import org.pincer.engine.statistics.WorkCounter;

/**
 * A lower bound of a weighted sum g of a base and the members of its family, by branch and bound in
 * that one variable. On a piece around c, with m the least second derivative there,
 *
 * <pre>  g(c + d) &gt;= g(c) + g'(c) d + m d^2 / 2.</pre>
 *
 * <p>See Hansen (1979), "Global optimization using interval analysis: the one-dimensional case".
 */
final class FamilyBound {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** The bound is worth no more time than some tens of pivots take. */
  private static final int MOST_PIECES = 32;

  /** A piece whose ends differ by more than this factor is cut at their geometric mean. */
  private static final double WIDE_RATIO = 100;

  /** The work of one member's jet, in operands read. */
  private static final int JET_COST = 20;

  private final LiftedModel model;
  private final Jets jets;
  private final WorkCounter counter;
  private final double[] from = new double[MOST_PIECES];
  private final double[] to = new double[MOST_PIECES];
  private final double[] floor = new double[MOST_PIECES];
  private final double[] total = new double[Jets.SIZE];
  private final double[] product = new double[2];
  private double[] weights = new double[0];
  private int base;
  private double touch;

  FamilyBound(LiftedModel model, Jets jets, WorkCounter counter) {
    this.model = model;
    this.jets = jets;
    this.counter = counter;
  }

  /**
   * The bound over a finite interval of the base.
   *
   * @param byNode the weight of each node
   * @param lowest where the sum is thought to be least
   * @param enough a bound that needs no improving
   */
  double least(int of, double[] byNode, double lo, double hi, double lowest, double enough) {
    base = of;
    weights = byNode;
    touch = lowest;
    int pieces = 1;
    setPiece(0, lo, hi);
    while (true) {
      int worst = 0;
      for (int p = 1; p < pieces; p++) {
        worst = floor[p] < floor[worst] ? p : worst;
      }
      double a = from[worst];
      double b = to[worst];
      if (floor[worst] >= enough || pieces == MOST_PIECES || a == b) {
        return floor[worst];
      }
      double cut = cutOf(a, b);
      boolean whole = model.whole[base] && Math.abs(cut) < 0x1p52;
      cut = whole ? Math.max(a, Math.min(Math.floor(cut), b - 1)) : cut;
      setPiece(worst, a, cut);
      setPiece(pieces++, whole ? Math.min(b, Math.floor(cut) + 1) : cut, b);
    }
  }

  private static double cutOf(double a, double b) {
    double middle = a > 0 && b > WIDE_RATIO * a ? Math.sqrt(a) * Math.sqrt(b) : 0.5 * a + 0.5 * b;
    return Math.max(a, Math.min(b, middle));
  }

  private void setPiece(int piece, double a, double b) {
    from[piece] = a;
    to[piece] = b;
    double bound = leastOn(a, b);
    floor[piece] = Double.isNaN(bound) ? -INFINITY : bound;
  }

  private double leastOn(double a, double b) {
    if (!evaluate(a, b)) {
      return INFINITY;
    }
    double plain = total[Jets.VALUE];
    double slopeLo = total[Jets.SLOPE];
    double slopeHi = total[Jets.SLOPE + 1];
    double bend = total[Jets.BEND];
    if (a == b || !(slopeHi - slopeLo < INFINITY)) {
      return plain;
    }
    if (bend < 0 && total[Jets.BEND + 1] <= 0) {
      return Math.max(plain, Math.min(valueAt(a), valueAt(b)));
    }
    double centre =
        slopeLo >= 0 ? a : slopeHi <= 0 ? b : touch >= a && touch <= b ? touch : cutOf(a, b);
    double value = valueAt(centre);
    double right = addUp(b, -centre);
    double left = addUp(centre, -a);
    double byMeanValue = Math.min(drop(slopeLo, 0, right), drop(-slopeHi, 0, left));
    double byTaylor =
        Math.min(drop(total[Jets.SLOPE], bend, right), drop(-total[Jets.SLOPE + 1], bend, left));
    return Math.max(plain, addDown(value, byTaylor > byMeanValue ? byTaylor : byMeanValue));
  }

  /** A lower bound of s d + m d^2 / 2 for d from 0 to a length. */
  private static double drop(double s, double m, double length) {
    double atEnd = mulDown(addDown(s, mulDown(mulDown(0.5, Math.min(0, m)), length)), length);
    double atVertex = m > 0 ? -divUp(mulUp(mulUp(s, s), 0.5), m) : -INFINITY;
    return Math.min(0, Math.max(atEnd, atVertex));
  }

  private double valueAt(double x) {
    return evaluate(x, x) ? total[Jets.VALUE] : -INFINITY;
  }

  private boolean evaluate(double a, double b) {
    counter.add((long) JET_COST * (model.family[base].length + 1));
    if (!jets.evaluate(base, a, b)) {
      return false;
    }
    Arrays.fill(total, 0);
    add(base);
    for (int node : model.family[base]) {
      add(node);
    }
    return true;
  }

  private void add(int node) {
    double weight = weights[node];
    for (int order = 0; order < Jets.SIZE && weight != 0; order += 2) {
      int at = Jets.SIZE * node + order;
      Outward.multiply(weight, weight, jets.jet[at], jets.jet[at + 1], product, 0);
      total[order] = addDown(total[order], product[0]);
      total[order + 1] = addUp(total[order + 1], product[1]);
    }
  }
}
