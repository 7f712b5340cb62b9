package org.pincer.checker;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What a certificate says of its statement. Each claim is checked as it is read, but for the last:
 * that no solution lies outside the boxes, or beats the optimum. The {@link Tree} proves that.
 */
public final class Claims {
  /** Bounds the memory, at about a gigabyte. */
  static final long MOST_SIDES = 20_000_000;

  /** What is claimed of a box. */
  public enum Kind {
    /** It holds exactly one solution, and no other unique box holds that one. */
    UNIQUE,
    /** Each of its points is a solution, if it gives the integer variables whole values. */
    INNER,
    /** Nothing. */
    UNKNOWN,
    /** It holds a solution whose objective lies within the optimum's bounds. */
    FEASIBLE
  }

  /** The cover is a box whose solutions all lie within the sides. */
  public record Claim(Kind kind, List<Interval> sides, List<Interval> cover) {}

  public final Statement statement;
  public final List<Claim> boxes = new ArrayList<>();

  /** Bounds on the infimum or the supremum of the objective over the solutions. */
  public final Optional<Interval> optimum;

  private final long mostSides;

  Claims(Statement statement, Tokens in, long mostSides) {
    this.mostSides = mostSides;
    this.statement = statement;
    optimum = in.starts("optimum") ? Optional.of(in.interval()) : Optional.empty();
    if (optimum.isPresent()) {
      Refusal.unless(statement.objective >= 0, "the statement has no objective");
      readBestPoint(in, optimum.get());
      return;
    }
    for (Kind kind : List.of(Kind.UNIQUE, Kind.INNER, Kind.UNKNOWN)) {
      while (in.starts(kind.name().toLowerCase(Locale.ROOT))) {
        List<Interval> sides = readSides(in);
        boxes.add(new Claim(kind, sides, kind == Kind.UNIQUE ? root(in, sides) : sides));
        if (kind == Kind.INNER) {
          checkInner(in, sides);
        }
      }
      if (kind == Kind.UNIQUE) {
        checkApart();
      }
    }
  }

  private List<Interval> readSides(Tokens in) {
    long count = (boxes.size() + 1L) * (statement.variables() + 4);
    Refusal.damagedUnless(count <= mostSides, "there are more boxes than the limit");
    List<Interval> sides = new ArrayList<>();
    while (sides.size() < statement.variables()) {
      sides.add(in.interval());
    }
    return sides;
  }

  /** An infinite bound needs no point to reach it. */
  private void readBestPoint(Tokens in, Interval bounds) {
    if (Double.isFinite(statement.maximises ? bounds.lo : bounds.hi)) {
      in.expect("feasible");
      List<Interval> sides = readSides(in);
      Box solution = readTest(in, false).solution();
      Refusal.unless(holds(sides, solution), "the solution may lie outside its box");
      Refusal.unless(solution.isSure(statement.objective), "the objective may have no value");
      Interval value = solution.range(statement.objective);
      Refusal.unless(
          statement.maximises ? value.lo >= bounds.lo : value.hi <= bounds.hi,
          "the solution is not shown to reach the bound");
      boxes.add(new Claim(Kind.FEASIBLE, sides, sides));
    }
  }

  /** Checks a unique box, and returns its region. */
  private List<Interval> root(Tokens in, List<Interval> sides) {
    Krawczyk test = readTest(in, true);
    Refusal.unless(holds(sides, test.solution()), "the solution may lie outside its box");
    List<Interval> region = List.of(test.region());
    for (int j = 0; j < sides.size(); j++) {
      // There is then room to print the bounds rounded outward.
      Interval side = region.get(j);
      Refusal.unless(
          side.isPoint() ? side.holds(sides.get(j)) : side.holdsInside(sides.get(j)),
          "the box is not inside its region");
    }
    return region;
  }

  private Krawczyk readTest(Tokens in, boolean unique) {
    in.expect("point");
    Rational[] point = new Rational[statement.variables() + statement.parameters.size()];
    for (int i = 0; i < point.length; i++) {
      point[i] = in.rational();
    }
    List<Krawczyk.Solved> solved = new ArrayList<>();
    while (solved.size() < statement.variables() && in.starts("solve")) {
      int variable = in.index(statement.variables());
      solved.add(new Krawczyk.Solved(variable, in.interval(), in.index(statement.size())));
    }
    Krawczyk test = new Krawczyk(statement, point, solved, unique);
    for (int i = 0; i < solved.size(); i++) {
      in.expect("row");
      double[] multipliers = new double[solved.size()];
      for (int e = 0; e < multipliers.length; e++) {
        multipliers[e] = in.number();
      }
      test.row(i, multipliers);
    }
    return test;
  }

  private void checkInner(Tokens in, List<Interval> sides) {
    Evaluation evaluation = new Evaluation(new Box(statement));
    for (int j = 0; j < sides.size(); j++) {
      evaluation.box.narrow(j, sides.get(j));
    }
    for (int k : statement.parameters) {
      evaluation.set(k, in.rational());
    }
    Refusal.unless(evaluation.run().holds(), "the constraints are not shown to hold on all of it");
  }

  /**
   * Boxes that meet have shadows on a line that meet, so only those are compared. The line is
   * askew, since many roots may share a coordinate.
   */
  private void checkApart() {
    record Root(Interval shadow, List<Interval> sides) {}
    List<Root> roots = new ArrayList<>();
    for (Claim claim : boxes) {
      Interval shadow = Interval.ZERO;
      for (Interval side : claim.sides) {
        shadow = shadow.times(0.7310585786).plus(side);
      }
      roots.add(new Root(shadow, claim.sides));
    }
    roots.sort(Comparator.comparingDouble(root -> root.shadow.lo));
    for (int i = 0; i < roots.size(); i++) {
      Root one = roots.get(i);
      for (int k = i + 1; k < roots.size() && roots.get(k).shadow.lo <= one.shadow.hi; k++) {
        Refusal.unless(
            areApart(one.sides, roots.get(k).sides),
            "two of the unique boxes before this line meet");
      }
    }
  }

  private static boolean areApart(List<Interval> one, List<Interval> other) {
    boolean apart = false;
    for (int j = 0; j < one.size(); j++) {
      apart |= one.get(j).meet(other.get(j)).isEmpty();
    }
    return apart;
  }

  /** Whether some sides hold those of a box. */
  public static boolean holds(List<Interval> sides, Box box) {
    boolean holds = true;
    for (int j = 0; j < sides.size(); j++) {
      holds &= sides.get(j).holds(box.range(j));
    }
    return holds;
  }
}
