package org.pincer.prover.claims;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.pincer.checker.Interval;
import org.pincer.checker.Rational;
import org.pincer.checker.Statement;
import org.pincer.checker.Wording;
import org.pincer.engine.search.Box;
import org.pincer.engine.search.BoxKind;
import org.pincer.engine.search.Finding;
import org.pincer.prover.statement.Unfinished;
import org.pincer.prover.steps.Lines;
import org.pincer.prover.steps.Sizes;

/** The boxes of a search as claims, each with its evidence. */
public final class Answer {
  /** The shares of its size that an inner box may lose to the checker's looser rounding. */
  private static final double[] INNER_MARGINS = {1e-15, 1e-13, 1e-10};

  /** A message names so many sides of a box. */
  private static final int SIDES_SHOWN = 6;

  private final Statement statement;
  private final List<Finding> found;

  /** The claim of each box that was found, or null; then those of any slivers. */
  private final List<@Nullable Claim> byFinding = new ArrayList<>();

  private final List<Finding> slivers = new ArrayList<>();

  /** In the order of the file. */
  private final List<Claim> claims = new ArrayList<>();

  private final boolean optimises;
  private Interval bestValue = Interval.ALL;

  /**
   * Finds the evidence. For an optimum, only the best point is claimed.
   *
   * @throws Unfinished if some claim cannot be proved
   */
  public Answer(Statement statement, List<Finding> found, boolean optimises, Runnable poll) {
    this.statement = statement;
    this.found = found;
    this.optimises = optimises;
    for (Finding finding : found) {
      poll.run();
      byFinding.add(claim(finding));
    }
    for (Finding sliver : slivers) {
      byFinding.add(claim(sliver));
    }
    for (BoxKind kind : List.of(BoxKind.UNIQUE, BoxKind.INNER, BoxKind.UNKNOWN, BoxKind.PENDING)) {
      for (Claim claim : byFinding) {
        if (claim != null && claim.kind == kind) {
          claims.add(claim);
        }
      }
    }
  }

  private @Nullable Claim claim(Finding finding) {
    List<Interval> sides = new ArrayList<>();
    boolean[] integer = new boolean[statement.variables()];
    for (int j = 0; j < integer.length; j++) {
      sides.add(new Interval(finding.box().lo(j), finding.box().hi(j)));
      integer[j] = statement.node(j).whole();
    }
    if (finding.kind() == BoxKind.UNIQUE) {
      return solution(sides);
    }
    if (optimises) {
      return null;
    }
    return finding.kind() == BoxKind.INNER
        ? inner(finding, sides)
        : Claim.growing(finding.kind(), sides, integer);
  }

  private Claim solution(List<Interval> sides) {
    Witness witness =
        optimises ? FeasiblePoint.find(statement, sides) : Roots.find(statement, sides);
    if (witness == null) {
      String what = optimises ? "a feasible point lies at " : "exactly one solution lies at ";
      throw new Unfinished(
          "the checker's rules did not show that " + what + place(statement, sides));
    }
    List<Interval> claimed = new ArrayList<>();
    for (int j = 0; j < sides.size(); j++) {
      Interval proved = witness.solution().range(j);
      Interval both = proved.hull(sides.get(j));
      claimed.add(optimises || witness.region().get(j).holdsInside(both) ? both : proved);
    }
    if (optimises) {
      bestValue = witness.solution().range(statement.objective);
    }
    return new Claim(BoxKind.UNIQUE, claimed, witness.region(), witness.lines());
  }

  /** What an inner box loses becomes unknown. */
  private Claim inner(Finding finding, List<Interval> sides) {
    Claim claim = innerAsItIs(sides);
    for (int i = 0; claim == null && i < INNER_MARGINS.length; i++) {
      List<Interval> smaller = new ArrayList<>();
      for (Interval side : sides) {
        double margin =
            Math.min(INNER_MARGINS[i] * Math.max(1, Sizes.magnitude(side)), Sizes.width(side) / 4);
        smaller.add(side.isBounded() ? new Interval(side.lo + margin, side.hi - margin) : side);
      }
      claim = innerAsItIs(smaller) == null ? null : regrown(finding, smaller, sides);
    }
    if (claim == null) {
      throw new Unfinished(
          "the checker's rules did not show that all points are solutions at "
              + place(statement, sides));
    }
    return claim;
  }

  /** Gives back each face that can be given back. */
  private @Nullable Claim regrown(Finding finding, List<Interval> smaller, List<Interval> sides) {
    for (int face = 0; face < 2 * sides.size(); face++) {
      int j = face / 2;
      Interval kept = smaller.get(j);
      Interval lost =
          face % 2 == 0
              ? new Interval(sides.get(j).lo, kept.lo)
              : new Interval(kept.hi, sides.get(j).hi);
      if (sides.get(j).isBounded()) {
        smaller.set(j, kept.hull(lost));
      }
      if (innerAsItIs(smaller) == null) {
        smaller.set(j, kept);
        double[] bounds = finding.box().bounds();
        bounds[2 * j] = lost.lo;
        bounds[2 * j + 1] = lost.hi;
        slivers.add(new Finding(BoxKind.UNKNOWN, new Box(bounds)));
      }
    }
    return innerAsItIs(smaller);
  }

  private @Nullable Claim innerAsItIs(List<Interval> sides) {
    List<Rational> parameters = Points.parameters(statement, sides);
    Lines values = new Lines();
    for (Rational value : parameters) {
      values.word(value);
    }
    boolean holds = Points.on(statement, sides, parameters).run().holds();
    return holds ? new Claim(BoxKind.INNER, sides, sides, values) : null;
  }

  /** The first sides of a box, for a message. */
  public static String place(Statement statement, List<Interval> sides) {
    StringJoiner text = new StringJoiner(", ");
    for (int j = 0; j < Math.min(SIDES_SHOWN, sides.size()); j++) {
      text.add(statement.node(j).name() + Wording.bounds(sides.get(j), false));
    }
    return text + (sides.size() > SIDES_SHOWN ? " and so on" : "");
  }

  /** The objective at the best point, or all numbers if there is none. */
  public Interval bestValue() {
    return bestValue;
  }

  public Cover cover() {
    List<Integer> all = new ArrayList<>();
    while (!optimises && all.size() < claims.size()) {
      all.add(all.size());
    }
    return new Cover(claims, all);
  }

  public void writeTo(OutputStream out) throws IOException {
    for (Claim claim : claims) {
      String kind = claim.grows() ? "unknown" : claim.kind.name().toLowerCase(Locale.ROOT);
      Lines lines = new Lines().line(optimises ? "feasible" : kind);
      for (Interval side : claim.sides) {
        lines.interval(side);
      }
      lines.append(claim.evidence).writeTo(out);
    }
  }

  /** The boxes in their first order, as they are claimed. Sides past the statement's are kept. */
  public List<Finding> findings() {
    List<Finding> all = new ArrayList<>(found);
    all.addAll(slivers);
    for (int i = 0; i < all.size(); i++) {
      Claim claim = byFinding.get(i);
      double[] bounds = all.get(i).box().bounds();
      for (int j = 0; claim != null && j < claim.sides.size(); j++) {
        bounds[2 * j] = claim.sides.get(j).lo;
        bounds[2 * j + 1] = claim.sides.get(j).hi;
      }
      all.set(i, new Finding(all.get(i).kind(), new Box(bounds)));
    }
    return all;
  }
}
