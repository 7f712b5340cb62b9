package org.pincer.engine.search;

import java.util.List;
import java.util.Map;

/**
 * What a search is about, and how it proceeds.
 *
 * @param domain the declared bounds, rounded outward
 * @param isolated whether solutions are expected to be points, so that clusters of boxes are merged
 * @param scaled whether the precision is the default, a share of each variable's scale
 * @param maxBoxes stop at this many boxes; a paving counts its pending boxes too
 * @param maxUnproved stop at this many boxes that are not unique
 * @param gap the relative or absolute width at which an optimum is good enough
 * @param seconds the time limit, or infinity
 * @param description facts for reports: every option in force by its name, and also equations,
 *     inequalities, density and reduction
 */
public record Plan(
    List<Unknown> unknowns,
    Box domain,
    Goal goal,
    boolean isolated,
    double precision,
    boolean scaled,
    long maxBoxes,
    long maxUnproved,
    double gap,
    double seconds,
    Map<String, String> description,
    Closing closing) {

  /** A plan whose optimum, if it has one, is closed by the gap alone. */
  public Plan(
      List<Unknown> unknowns,
      Box domain,
      Goal goal,
      boolean isolated,
      double precision,
      long maxBoxes,
      long maxUnproved,
      double gap,
      double seconds,
      Map<String, String> description) {
    this(
        unknowns,
        domain,
        goal,
        isolated,
        precision,
        false,
        maxBoxes,
        maxUnproved,
        gap,
        seconds,
        description,
        Closing.BY_GAP);
  }

  /** The headers and fields of a box, its task and its entry in a frontier. */
  private static final int BYTES_AROUND_BOUNDS = 160;

  /** Whether points are looked for, and nobody has said how finely to cover what is no point. */
  boolean pavesUndecided() {
    return goal == Goal.POINTS && isolated && scaled && maxUnproved < Long.MAX_VALUE;
  }

  /** About the memory that a box takes, with its place in a search. */
  public long bytesPerBox() {
    return 2L * Double.BYTES * domain.size() + BYTES_AROUND_BOUNDS;
  }

  /** The unknowns that a report lists, which are the first. */
  public List<Unknown> listed() {
    int count = unknowns.size();
    while (count > 0 && unknowns.get(count - 1).bound) {
      count--;
    }
    return unknowns.subList(0, count);
  }

  /**
   * A variable of the search.
   *
   * @param bound whether it stands for a name that exists binds; those come last
   */
  public record Unknown(String name, boolean integer, boolean hidden, boolean bound) {
    public Unknown(String name, boolean integer, boolean hidden) {
      this(name, integer, hidden, false);
    }
  }

  /** What is looked for, which decides the order of the boxes. */
  public enum Goal {
    /** Solutions at the precision, depth first. */
    POINTS,
    /** A cover of even grain, breadth first. */
    PAVING,
    /** The least value of the objective, best first. */
    MINIMUM,
    /** The greatest, found by minimising the negated objective. */
    MAXIMUM;

    public boolean optimises() {
      return this == MINIMUM || this == MAXIMUM;
    }
  }
}
