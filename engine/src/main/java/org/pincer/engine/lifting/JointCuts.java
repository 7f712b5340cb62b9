package org.pincer.engine.lifting;

import static org.pincer.engine.arithmetic.Outward.addDown;
import static org.pincer.engine.arithmetic.Outward.addUp;
import static org.pincer.engine.arithmetic.Outward.divDown;
import static org.pincer.engine.arithmetic.Outward.mulDown;
import static org.pincer.engine.arithmetic.Outward.mulUp;

import java.util.List;
import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.arithmetic.Interval;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.arithmetic.Outward;
import org.pincer.engine.graph.Graph;
import org.pincer.engine.statistics.WorkCounter;

/**
 * Adds cuts that tie several nodes together, and so say more than the cuts on each. Each holds
 * whatever the arguments are, so advisory code may choose them. Each method tells whether it added
 * a cut.
 */
public final class JointCuts {
  private final OuterApproximation relaxation;
  private final LiftedModel model;
  private final Arithmetic arithmetic;
  private final double[] bounds;
  private final CutBuilder cut;
  private final FamilyBound familyBound;
  private final double[] product = new double[2];

  public JointCuts(OuterApproximation relaxation, Arithmetic arithmetic, WorkCounter counter) {
    this.relaxation = relaxation;
    this.arithmetic = arithmetic;
    model = relaxation.model;
    bounds = relaxation.bounds;
    cut = new CutBuilder(model.graph, model.columnOf);
    familyBound = new FamilyBound(model, new Jets(model, bounds, arithmetic), counter);
  }

  /**
   * Bounds from below a weighted sum of a base and the members of its family.
   *
   * @param weights one for each node
   * @param lowest where the sum is thought to be least
   * @param enough a bound that needs no improving
   */
  public boolean familyCut(int base, double[] weights, double lowest, double enough) {
    double lo = bounds[2 * base];
    double hi = bounds[2 * base + 1];
    double size = Math.abs(weights[base]);
    for (int node : model.family[base]) {
      size += Math.abs(weights[node]);
    }
    if (!Double.isFinite(hi - lo) || !(size < CutBuilder.HUGE)) {
      return false;
    }
    double least = familyBound.least(base, weights, lo, hi, lowest, enough);
    cut.add(base, weights[base]);
    for (int node : model.family[base]) {
      cut.add(node, weights[node]);
    }
    return relaxation.add(cut.familyAtLeast(least, base));
  }

  /**
   * With each factor mapped into [0, 1] as t, an edge has d = t + t' - 2 t t'. Round a closed walk,
   *
   * <pre>  the sum of 1 - d over an odd number of edges + the sum of d over the others &gt;= 1.
   * </pre>
   *
   * <p>This holds at the corners, and is linear in each t. From Padberg (1989), "The Boolean
   * quadric polytope".
   */
  public boolean oddCycle(int start, List<Integer> products, List<Boolean> odd) {
    int at = start;
    int oddOnes = 0;
    for (int k = 0; k < products.size(); k++) {
      int[] triple = model.products[products.get(k)];
      boolean joins = triple[1] != triple[2] && (triple[1] == at || triple[2] == at);
      if (!joins || !(scale(at) > 0 && scale(at) < CutBuilder.HUGE)) {
        return false;
      }
      at = triple[1] == at ? triple[2] : triple[1];
      oddOnes += odd.get(k) ? 1 : 0;
    }
    if (at != start || oddOnes % 2 == 0) {
      return false;
    }
    double least = 1 - oddOnes;
    for (int k = 0; k < products.size(); k++) {
      least = addDown(least, -addEdge(model.products[products.get(k)], odd.get(k) ? -1 : 1));
    }
    return relaxation.add(cut.atLeast(least, Cut.OF_PRODUCTS));
  }

  /** At most the reciprocal of a node's width. */
  private double scale(int node) {
    return divDown(1, addUp(bounds[2 * node + 1], -bounds[2 * node]));
  }

  /** Adds d times a sign but for its constant, and gives an upper bound of that. */
  private double addEdge(int[] triple, int sign) {
    double p = bounds[2 * triple[1]];
    double q = bounds[2 * triple[2]];
    double s = sign * scale(triple[1]);
    double t = sign * scale(triple[2]);
    // The coefficient of (a - p)(b - q).
    double lo = mulDown(-2 * sign * s, t);
    double hi = mulUp(-2 * sign * s, t);
    cut.add(triple[0], lo, hi).add(triple[1], s).add(triple[2], t);
    Outward.multiply(lo, hi, -q, -q, product, 0);
    cut.add(triple[1], product[0], product[1]);
    Outward.multiply(lo, hi, -p, -p, product, 0);
    cut.add(triple[2], product[0], product[1]);
    Outward.multiply(product[0], product[1], -q, -q, product, 0);
    return addUp(product[1], addUp(mulUp(-s, p), mulUp(-t, q)));
  }

  /**
   * From log u &lt;= u - 1 at u = t b / a, for any t &gt; 0,
   *
   * <pre>  a log a - a log b &gt;= a (1 + log t) - t b.</pre>
   */
  public boolean relativeEntropy(int own, int mixed, double t) {
    Graph graph = model.graph;
    int a = model.argument[own];
    int b = a < 0 ? -1 : model.logarithmTimes(mixed, a);
    Interval log = new Interval();
    if (graph.kind[own] != Graph.MUL
        || b < 0
        || !(t > 0 && t < CutBuilder.HUGE)
        || !arithmetic.evaluate(Op.LOG, t, t, 0, 0, log)) {
      return false;
    }
    cut.add(own, 1).add(mixed, -1).add(a, -addDown(log.lo, 1)).add(b, t);
    return relaxation.add(cut.atLeast(0, mixed));
  }
}
