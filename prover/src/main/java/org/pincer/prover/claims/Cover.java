package org.pincer.prover.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.checker.Box;
import org.pincer.checker.Claims;
import org.pincer.checker.Interval;
import org.pincer.engine.search.BoxKind;
import org.pincer.prover.steps.Proof;
import org.pincer.prover.steps.Sizes;

/** The claimed boxes that are near the present box of a proof, by their numbers. */
public final class Cover {
  /** A claim that fills less of every side of a box is too small to cut the box along. */
  private static final double LEAST_FILL = 1.0 / 64;

  /** So many claims in a box are a paving, however small each is. */
  private static final int CROWD = 16;

  /** A side, and where to cut it. */
  public record Face(int side, double cut) {}

  private final List<Claim> claims;
  private final List<Integer> near;

  Cover(List<Claim> claims, List<Integer> near) {
    this.claims = claims;
    this.near = near;
  }

  /** Those of them that can reach a box. */
  public Cover near(Box box) {
    List<Integer> kept = new ArrayList<>();
    for (int i : near) {
      boolean meets = true;
      for (int j = 0; j < box.statement.variables() && meets; j++) {
        Interval reach = claims.get(i).reach.get(j);
        meets = reach.lo <= box.range(j).hi && box.range(j).lo <= reach.hi;
      }
      if (meets) {
        kept.add(i);
      }
    }
    return kept.size() == near.size() ? this : new Cover(claims, kept);
  }

  /**
   * Ends the present box in a claim, if one holds it.
   *
   * @param growth 0 if no claim may grow, 1 if it may within its room, 2 if as far as it ever does
   */
  public boolean enter(Proof proof, int growth) {
    for (int level = 0; level <= growth; level++) {
      for (int i : near) {
        Claim claim = claims.get(i);
        List<Interval> room =
            !claim.grows() || level == 1 ? claim.room : level == 0 ? claim.sides : claim.reach;
        if (Claims.holds(room, proof.box())) {
          claim.take(proof.box());
          proof.enter(i);
          return true;
        }
      }
    }
    return false;
  }

  /** Tells the claims that could hold a box that it is split instead. */
  public void noteSplit(Box box) {
    for (int i : near) {
      if (claims.get(i).grows() && Claims.holds(claims.get(i).reach, box)) {
        claims.get(i).noteSplit();
      }
    }
  }

  /** A cut between the claims in a box, or else around the largest. Roots need neither. */
  public @Nullable Face face(Box box) {
    List<Claim> inside = new ArrayList<>();
    Claim largest = null;
    double most = 0;
    for (int i : near) {
      Claim claim = claims.get(i);
      double fill = claim.kind == BoxKind.UNIQUE ? -1 : fill(claim, box);
      if (fill >= 0) {
        inside.add(claim);
        largest = fill >= most ? claim : largest;
        most = Math.max(most, fill);
      }
    }
    if (largest == null || (most < LEAST_FILL && inside.size() < CROWD)) {
      return null;
    }
    Face between = inside.size() > 1 ? between(inside, box) : null;
    return between != null ? between : around(largest, box);
  }

  /** The largest share of a side that a claim fills, or -1 if it only touches the box. */
  private static double fill(Claim claim, Box box) {
    double fill = 0;
    for (int j = 0; j < claim.reported.size(); j++) {
      Interval own = claim.reported.get(j);
      Interval side = box.range(j);
      Interval both = own.meet(side);
      boolean flat = own.isPoint() || side.isPoint() || box.statement.node(j).whole();
      if (both.isEmpty() || (both.isPoint() && !flat)) {
        return -1;
      }
      double share = both.isBounded() ? Sizes.width(both) / Sizes.width(side) : 1;
      fill = share > fill ? share : fill;
    }
    return fill;
  }

  /** The upper face of a claim that leaves fewest claims in its fuller part. */
  private static @Nullable Face between(List<Claim> inside, Box box) {
    Face best = null;
    long least = Long.MAX_VALUE;
    int count = inside.size();
    double[] starts = new double[count];
    double[] ends = new double[count];
    for (int j = 0; j < box.statement.variables(); j++) {
      for (int i = 0; i < count; i++) {
        starts[i] = inside.get(i).reported.get(j).lo;
        ends[i] = inside.get(i).reported.get(j).hi;
      }
      Arrays.sort(starts);
      Arrays.sort(ends);
      boolean whole = box.statement.node(j).whole();
      int below = 0;
      for (int i = 0; i < count - 1; i++) {
        double cut = ends[i];
        while (below < count && (starts[below] < cut || (whole && starts[below] == cut))) {
          below++;
        }
        int above = count - 1 - i;
        // A claim that is cut counts on both sides, and is worth avoiding.
        long cost = Math.max(below, above) + 4L * Math.max(0, below + above - count);
        boolean splits = cut < ends[i + 1] && below < count && cut < box.range(j).hi;
        if (splits && (cut > box.range(j).lo || whole) && cost < least) {
          least = cost;
          // The middle of a gap leaves each claim its room.
          boolean gap = !whole && starts[below] > cut && starts[below] < box.range(j).hi;
          best = new Face(j, gap ? 0.5 * cut + 0.5 * starts[below] : cut);
        }
      }
    }
    return best;
  }

  /** The face of a claim's room that cuts most off a box. */
  private static @Nullable Face around(Claim claim, Box box) {
    Face best = null;
    double most = -1;
    for (int j = 0; j < claim.room.size(); j++) {
      Interval side = box.range(j);
      Interval room = claim.room.get(j);
      double width = Math.min(Double.MAX_VALUE, Sizes.width(side));
      if (room.lo > side.lo && (room.lo - side.lo) / width > most) {
        most = (room.lo - side.lo) / width;
        best = new Face(j, box.statement.node(j).whole() ? room.lo - 1 : room.lo);
      }
      if (room.hi < side.hi && (side.hi - room.hi) / width > most) {
        most = (side.hi - room.hi) / width;
        best = new Face(j, room.hi);
      }
    }
    return best == null || best.cut < box.range(best.side).hi ? best : null;
  }
}
