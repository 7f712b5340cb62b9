package org.pincer.engine.arithmetic;

import static org.pincer.engine.arithmetic.Rounding.addDown;
import static org.pincer.engine.arithmetic.Rounding.addUp;
import static org.pincer.engine.arithmetic.Rounding.subDown;
import static org.pincer.engine.arithmetic.Rounding.subUp;

import org.jspecify.annotations.Nullable;

/**
 * What is known of an {@link External} on a box. If it has slopes, it is Lipschitz there, and
 *
 * <pre>  f(x) is in [centreLo, centreHi] + the sum of slopes[k] (x[k] - centre[k]).</pre>
 */
public final class Enclosure {
  /** Why nothing is known. */
  public enum Obstacle {
    /** The trajectory blows up, or reaches a point where its equations are not Lipschitz. */
    END,
    /** The enclosure has grown too wide, or has taken too many steps. */
    EFFORT
  }

  public final double lo;
  public final double hi;

  /** Null if it certainly has a value all over the box. */
  public final @Nullable Obstacle obstacle;

  /** Two bounds for each argument. */
  public final double @Nullable [] slopes;

  public final double[] centre;
  public final double centreLo;
  public final double centreHi;

  /** With a mean value form, where the bounds are given as value and then value at the centre. */
  public Enclosure(double[] bounds, double[] slopes, double[] centre) {
    lo = bounds[0];
    hi = bounds[1];
    centreLo = bounds[2];
    centreHi = bounds[3];
    this.slopes = slopes;
    this.centre = centre;
    obstacle = null;
  }

  private Enclosure(double lo, double hi, @Nullable Obstacle obstacle) {
    this.lo = lo;
    this.hi = hi;
    this.obstacle = obstacle;
    centreLo = lo;
    centreHi = hi;
    slopes = null;
    centre = new double[0];
  }

  public static Enclosure between(double lo, double hi) {
    return new Enclosure(lo, hi, null);
  }

  public static Enclosure unknown(Obstacle obstacle) {
    return new Enclosure(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, obstacle);
  }

  /** Cuts the box to where the value may be in [zl, zh], by the mean value form. */
  public boolean narrow(double[] box, double zl, double zh) {
    Interval term = new Interval();
    for (int i = 0; slopes != null && i < centre.length; i++) {
      double restLo = subDown(zl, centreHi);
      double restHi = subUp(zh, centreLo);
      for (int k = 0; k < centre.length; k++) {
        if (k != i) {
          Algebraic.multiply(
              slopes[2 * k],
              slopes[2 * k + 1],
              subDown(box[2 * k], centre[k]),
              subUp(box[2 * k + 1], centre[k]),
              term);
          restLo = subDown(restLo, term.hi);
          restHi = subUp(restHi, term.lo);
        }
      }
      term.set(subDown(box[2 * i], centre[i]), subUp(box[2 * i + 1], centre[i]));
      if (!Algebraic.factor(term, slopes[2 * i], slopes[2 * i + 1], restLo, restHi)) {
        return false;
      }
      box[2 * i] = Math.max(box[2 * i], addDown(centre[i], term.lo));
      box[2 * i + 1] = Math.min(box[2 * i + 1], addUp(centre[i], term.hi));
    }
    return true;
  }
}
