package org.pincer.prover.claims;

import java.util.ArrayList;
import java.util.List;
import org.pincer.checker.Box;
import org.pincer.checker.Interval;
import org.pincer.engine.search.BoxKind;
import org.pincer.prover.steps.Lines;
import org.pincer.prover.steps.Sizes;

/**
 * A box of the answer. The checker narrows less tightly than a search does, so an unknown box may
 * grow to hold the leaves beside it. It offers more room the more splits it has cost.
 */
final class Claim {
  /** The splits beside a box after which it offers the next amount of room. */
  private static final int SPLITS_PER_LEVEL = 24;

  /** The room at each level, as a share of the most. */
  private static final double[] LEVELS = {0, 1e-6, 1e-3, 0.03, 1};

  final BoxKind kind;
  final List<Interval> reported;
  final Lines evidence;

  /** What is claimed. */
  final List<Interval> sides;

  /** A leaf within this may end in the claim. */
  final List<Interval> room;

  /** The most room that it will ever offer. */
  final List<Interval> reach;

  private final double[] mostMargins;
  private int splits;

  /** A claim whose room is fixed. */
  Claim(BoxKind kind, List<Interval> sides, List<Interval> room, Lines evidence) {
    this.kind = kind;
    this.evidence = evidence;
    this.room = new ArrayList<>(room);
    this.sides = new ArrayList<>(sides);
    reported = List.copyOf(sides);
    reach = new ArrayList<>(room);
    mostMargins = new double[sides.size()];
  }

  /** An unknown or a pending box. Its integer sides never grow. */
  static Claim growing(BoxKind kind, List<Interval> sides, boolean[] integer) {
    Claim claim = new Claim(kind, sides, sides, new Lines());
    double widest = 0;
    for (int j = 0; j < sides.size(); j++) {
      widest =
          integer[j] ? widest : Math.max(widest, finiteWidth(sides.get(j)) / scale(sides.get(j)));
    }
    for (int j = 0; j < sides.size(); j++) {
      // A cluster may grow several times over, but a box of a paving only by a part of its width.
      Interval side = sides.get(j);
      double cluster = Math.max(1e-7, Math.min(8 * widest, 1e-3)) * scale(side);
      claim.mostMargins[j] = integer[j] ? 0 : Math.max(finiteWidth(side) / 8, cluster);
      claim.reach.set(j, claim.widened(j, 1));
      claim.room.set(j, claim.widened(j, 0));
    }
    return claim;
  }

  private static double finiteWidth(Interval side) {
    return Double.isFinite(Sizes.width(side)) ? Sizes.width(side) : 0;
  }

  private static double size(Interval side) {
    return Math.max(
        Double.isFinite(side.lo) ? Math.abs(side.lo) : 0,
        Double.isFinite(side.hi) ? Math.abs(side.hi) : 0);
  }

  private static double scale(Interval side) {
    return Math.max(1, size(side));
  }

  /** Even the least room has a few floats, and a hundredth of the width. */
  private Interval widened(int j, double share) {
    Interval side = reported.get(j);
    double least = mostMargins[j] == 0 ? 0 : finiteWidth(side) / 100 + 8 * Math.ulp(size(side));
    return side.plus(Interval.UNIT.times(Math.max(least, share * mostMargins[j])));
  }

  boolean grows() {
    return kind == BoxKind.UNKNOWN || kind == BoxKind.PENDING;
  }

  void noteSplit() {
    int level = ++splits / SPLITS_PER_LEVEL;
    for (int j = 0;
        j < sides.size() && splits % SPLITS_PER_LEVEL == 0 && level < LEVELS.length;
        j++) {
      room.set(j, widened(j, LEVELS[level]));
    }
  }

  void take(Box leaf) {
    for (int j = 0; j < sides.size() && grows(); j++) {
      sides.set(j, sides.get(j).hull(leaf.range(j)));
    }
  }
}
