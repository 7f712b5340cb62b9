package org.pincer.checker;

import java.util.List;

/**
 * Proves that a solution exists near a point c, and perhaps that it is the only one in a region R.
 * Some real variables are solved for, from as many equations F = 0, and the others keep their
 * values in c. For any matrix C, and slopes J of F over R, let
 *
 * <pre>  K = c - C F(c) + (I - C J)(R - c).</pre>
 *
 * <p>If K lies in the interior of R, then F has exactly one zero in R, and that lies in K
 * (Krawczyk, 1969; Neumaier, 1990, chapter 5).
 */
public final class Krawczyk {
  /** A variable that is solved for, its side of the region, and a node that is to be 0. */
  public record Solved(int variable, Interval side, int equation) {}

  private final Statement statement;
  private final Rational[] point;
  private final List<Solved> solved;
  private final boolean unique;
  private final Evaluation centre;
  private final Box region;
  private final Slopes slopes;

  /** R - c for each leaf that moves, and K for each variable that is solved for. */
  private final Interval[] offsets;

  private final Interval[] image;

  /** The point has values for the variables, and then for the parameters. */
  public Krawczyk(Statement statement, Rational[] point, List<Solved> solved, boolean unique) {
    this.statement = statement;
    this.point = point;
    this.solved = solved;
    this.unique = unique;
    offsets = new Interval[statement.size()];
    image = new Interval[statement.size()];
    centre = evaluation();
    region = new Box(statement);
    for (Solved one : solved) {
      int j = one.variable;
      Refusal.unless(statement.node(j).is(Leaf.REAL), "only a real variable can be solved for");
      Refusal.unless(offsets[j] == null, "a variable is solved for twice");
      Refusal.unless(one.side.isBounded(), "the region is unbounded");
      Refusal.unless(one.side.holds(point[j].enclosure()), "the point is outside the region");
      region.narrow(j, one.side);
      offsets[j] = one.side.minus(point[j].enclosure());
    }
    for (int i = 0; i < point.length; i++) {
      pin(leaf(i), point[i]);
    }
    slopes = new Slopes(region);
  }

  private int leaf(int i) {
    return i < statement.variables() ? i : statement.parameters.get(i - statement.variables());
  }

  /** A root is unique only if its equations ignore the parameters, so those range over all. */
  private void pin(int k, Rational value) {
    Refusal.unless(value.isWhole() || !statement.node(k).whole(), "an integer is not whole");
    if (unique && statement.node(k).is(Leaf.PARAMETER)) {
      offsets[k] = Interval.ALL;
    } else if (offsets[k] == null) {
      Refusal.unless(!unique || value.enclosure().isPoint(), "a fixed variable is not a float");
      region.narrow(k, value.enclosure());
    }
  }

  /** At the zero, once its image is known; before that, at the point. */
  private Evaluation evaluation() {
    Evaluation at = new Evaluation(new Box(statement));
    for (int i = 0; i < point.length; i++) {
      if (image[leaf(i)] == null) {
        at.set(leaf(i), point[i]);
      }
    }
    for (Solved one : solved) {
      if (image[one.variable] != null) {
        at.box.narrow(one.variable, image[one.variable]);
        at.set(one.equation, Rational.ZERO);
      }
    }
    return at.run();
  }

  /** Tests row i of K, given row i of C. */
  public void row(int i, double[] multipliers) {
    Interval found = image(i, multipliers);
    Refusal.unless(solved.get(i).side.holdsInside(found), "Krawczyk's test fails");
    image[solved.get(i).variable] = found;
  }

  /** Row i of K. */
  public Interval image(int i, double[] multipliers) {
    int variable = solved.get(i).variable;
    Interval[] weights = new Interval[statement.size()];
    weights[variable] = Interval.ONE;
    Interval step = Interval.ZERO;
    for (int e = 0; e < solved.size(); e++) {
      int equation = solved.get(e).equation;
      Slopes.increase(weights, equation, Interval.of(-multipliers[e]));
      step = step.minus(centre.box.range(equation).times(multipliers[e]));
    }
    Interval[] gradient = slopes.of(weights);
    for (int j = 0; j < offsets.length; j++) {
      if (offsets[j] != null && gradient[j] != null) {
        step = step.plus(gradient[j].times(offsets[j]));
      }
    }
    return point[variable].enclosure().plus(step);
  }

  /** After all rows: a box around a solution, which is the point itself or else the zero. */
  public Box solution() {
    Evaluation found = centre.holds() ? centre : evaluation();
    Refusal.unless(found.holds(), "the other constraints are not shown to hold at the root");
    if (unique) {
      Box all = Box.ofSolutions(statement);
      Interval[] sides = region();
      for (int j = 0; j < sides.length; j++) {
        all.narrow(j, sides[j]);
      }
      // The second pass starts from the alternatives that the first has decided.
      all.reviseAll();
      all.reviseAll();
      for (Solved one : solved) {
        Refusal.unless(all.is(one.equation, 0), "a solution in the region may break an equation");
      }
    }
    return found.box;
  }

  public Interval[] region() {
    return region.sides();
  }
}
