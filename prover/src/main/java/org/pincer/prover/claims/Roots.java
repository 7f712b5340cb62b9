package org.pincer.prover.claims;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pincer.checker.Box;
import org.pincer.checker.Comparison;
import org.pincer.checker.Interval;
import org.pincer.checker.Leaf;
import org.pincer.checker.Node;
import org.pincer.checker.Rational;
import org.pincer.checker.Statement;
import org.pincer.prover.steps.Sizes;

/** Proves again that a box which a search has reported holds exactly one solution. */
final class Roots {
  /**
   * The radius of a region: a share of the root's size, so many widths of its box, and a floor. A
   * wide one is easy for the tree to reach. The narrower ones are for roots that are close to
   * another, to an edge or to 0.
   */
  private static final double[][] RADII = {
    {1e-9, 100, 1e-11}, {1e-9, 100, 1e-30}, {1e-13, 4, 1e-16}, {1e-13, 4, 1e-200}, {0, 1, 1e-300}
  };

  private Roots() {}

  static @Nullable Witness find(Statement statement, List<Interval> sides) {
    List<Rational> parameters = Points.parameters(statement, sides);
    List<Rational> middle = new ArrayList<>();
    for (Interval side : sides) {
      middle.add(Points.middle(side));
    }
    Witness found = around(statement, sides, Points.joined(middle, parameters), false);
    if (found != null) {
      return found;
    }
    // A fraction may be a solution exactly, as on a bound or with surplus equations.
    Witness some = FeasiblePoint.find(statement, sides);
    if (some == null) {
      return null;
    }
    Rational[] point = some.point();
    found = around(statement, sides, point, false);
    found = found != null ? found : around(statement, sides, point, true);
    Witness.Plan alone = new Witness.Plan(point, List.of(), new double[0], List.of());
    return found != null ? found : Witness.find(statement, alone, true);
  }

  /**
   * Tries ever narrower regions.
   *
   * @param pins whether to leave out the variables that propagation fixes
   */
  private static @Nullable Witness around(
      Statement statement, List<Interval> sides, Rational[] point, boolean pins) {
    for (double[] rule : RADII) {
      double[] radii = new double[sides.size()];
      List<Interval> region = new ArrayList<>();
      for (int j = 0; j < radii.length; j++) {
        Interval side = sides.get(j);
        double size = Sizes.magnitude(side);
        double width = Math.max(Sizes.width(side), 2 * Math.ulp(size));
        radii[j] = Math.max(Math.max(rule[0] * size, rule[1] * width), rule[2]);
        if (Double.isInfinite(radii[j])) {
          return null;
        }
        boolean real = statement.node(j).is(Leaf.REAL);
        region.add(real ? point[j].enclosure().plus(Interval.UNIT.times(radii[j])) : side);
      }
      Box near = Points.solutions(statement, region);
      List<Integer> moving = new ArrayList<>();
      for (int j = 0; j < radii.length; j++) {
        if (!region.get(j).isPoint() && !(pins && near.range(j).isPoint())) {
          moving.add(j);
        }
      }
      Witness found =
          Witness.find(statement, new Witness.Plan(point, moving, radii, equations(near)), true);
      if (found != null && movesAll(found, moving, pins)) {
        return found;
      }
    }
    return null;
  }

  /** A variable that is not solved for must be narrowed to a point, which is seldom possible. */
  private static boolean movesAll(Witness witness, List<Integer> moving, boolean pins) {
    for (int j : moving) {
      if (witness.region().get(j).isPoint() && !pins) {
        return false;
      }
    }
    return true;
  }

  /** The nodes that are compared with 0, and are 0 at each solution of a box. */
  private static List<Integer> equations(Box box) {
    Set<Integer> equations = new LinkedHashSet<>();
    for (int k = 0; k < box.statement.size(); k++) {
      Node node = box.statement.node(k);
      if (node.operation() instanceof Comparison && box.is(node.a(), 0)) {
        equations.add(node.a());
      }
    }
    return List.copyOf(equations);
  }
}
