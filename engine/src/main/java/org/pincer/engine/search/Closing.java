package org.pincer.engine.search;

/**
 * What a search aims at, beside the gap and the limits of its plan.
 *
 * @param relativeGap a share of the optimum's size that is also good enough as the width of its
 *     bounds
 * @param resolution the search goes on while a box may be better by more than this, even once the
 *     bounds are good enough
 * @param border a paving may end once the volume of its other boxes is under this share of that of
 *     its inner ones
 */
public record Closing(double relativeGap, double resolution, double border) {
  /** Leaves it all to the gap. */
  public static final Closing BY_GAP = new Closing(0, Double.POSITIVE_INFINITY, 0);
}
