package org.pincer.engine.bisection;

import org.pincer.engine.arithmetic.Boxes;
import org.pincer.engine.quantifier.Quantifier;

/** Chooses the bound variable of a quantifier to split in a box of its body. */
public final class BoundSide {
  /** The weight of a side's share of its range, which decides where the smears say nothing. */
  private static final double WIDTH_WEIGHT = 1e-3;

  private BoundSide() {}

  /**
   * The side, or -1 if none can be split, or if the smear of the arguments is more than so many
   * times that of the bound variables.
   */
  public static int toHalve(Quantifier quantifier, double[] box, double[] smears, double ratio) {
    double ofArguments = 0;
    double ofBound = 0;
    double most = -1;
    int best = -1;
    for (int i = 0; i < smears.length; i++) {
      int own = 2 * (i - quantifier.arguments);
      double middle = Boxes.middle(box[2 * i], box[2 * i + 1]);
      if (own < 0) {
        ofArguments += smears[i];
      } else if (box[2 * i] < middle && middle < box[2 * i + 1]) {
        ofBound += smears[i];
        double share =
            (box[2 * i + 1] - box[2 * i]) / (quantifier.outer[own + 1] - quantifier.outer[own]);
        double score = smears[i] + WIDTH_WEIGHT * share;
        best = score > most ? i : best;
        most = Math.max(most, score);
      }
    }
    return ofArguments > ratio * ofBound ? -1 : best;
  }
}
