package org.pincer.prover.steps;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.pincer.checker.Arithmetic;
import org.pincer.checker.Box;
import org.pincer.checker.Comparison;
import org.pincer.checker.Interval;
import org.pincer.checker.Node;

/** Picks the nodes of a box that are worth splitting. */
public final class Bisector {
  /** A side this narrow for its size, or at all, is blurred by the checker's rounding. */
  private static final double FINEST_SHARE = 4e-16;

  private static final double FINEST = 1e-300;

  /** A value nearer to a whole number counts as that. */
  private static final double LEAST_FRACTION = 1e-6;

  /** A domain of more than so many times a side's size says nothing of its scale. */
  private static final double WIDE = 100;

  /** The conditions and floors that propagation sees. */
  private final int[] steps;

  /** The width of each side after the first propagation, or 0 before. */
  private final double[] firstWidths;

  Bisector(Forms forms) {
    BitSet found = new BitSet();
    for (int[] block : forms.blocks) {
      for (int k : block) {
        Node node = forms.box.statement.node(k);
        found.set(k, node.operation() instanceof Comparison || node.is(Arithmetic.FLOOR));
      }
    }
    steps = Indexes.of(found);
    firstWidths = new double[forms.box.statement.variables()];
  }

  /** The width of each side, as a share of what it was when first asked for and bounded. */
  public double[] widths(Box box) {
    double[] widths = new double[firstWidths.length];
    for (int j = 0; j < widths.length; j++) {
      Interval side = box.range(j);
      double width = Sizes.width(side);
      firstWidths[j] = firstWidths[j] == 0 && Double.isFinite(width) ? width : firstWidths[j];
      double scale = Math.min(firstWidths[j], Math.max(1, Sizes.magnitude(side)) * WIDE);
      widths[j] = Double.isFinite(width) ? width / Math.max(FINEST, scale) : Double.MAX_VALUE;
    }
    return widths;
  }

  /** The scores of the sides that can be split; -1 for the others. */
  public static double[] splittable(Box box, double[] scores) {
    double[] kept = scores.clone();
    for (int j = 0; j < kept.length; j++) {
      Interval side = box.range(j);
      boolean open =
          side.isBounded()
              ? Sizes.width(side) > Math.max(FINEST, FINEST_SHARE * Sizes.magnitude(side))
              : side.lo < Double.MAX_VALUE && side.hi > -Double.MAX_VALUE;
      kept[j] = open && kept[j] >= 0 ? kept[j] : -1;
    }
    return kept;
  }

  /** The place of the highest positive score, or -1. */
  public static int best(double[] scores) {
    int best = -1;
    for (int j = 0; j < scores.length; j++) {
      best = scores[j] > (best < 0 ? 0 : scores[best]) ? j : best;
    }
    return best;
  }

  /** For each integer side, how far from a whole number the best vertex has it. */
  static double[] fractions(Box box, double @Nullable [] vertex) {
    double[] scores = new double[box.statement.variables()];
    for (int j = 0; j < scores.length && vertex != null; j++) {
      double fraction = Math.abs(vertex[j] - Math.rint(vertex[j]));
      scores[j] = box.statement.node(j).whole() && fraction > LEAST_FRACTION ? fraction : 0;
    }
    return scores;
  }

  void markSteps(BitSet nodes) {
    for (int k : steps) {
      nodes.set(k);
    }
  }

  /** A condition or a floor with just two values left, or -1. */
  public int openStep(Box box) {
    for (int k : steps) {
      if (Sizes.width(box.range(k)) == 1 && Sizes.magnitude(box.range(k)) < 0x1p52) {
        return k;
      }
    }
    return -1;
  }
}
