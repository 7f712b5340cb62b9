package org.pincer.cli.ampl;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.search.Box;
import org.pincer.engine.search.BoxKind;
import org.pincer.engine.search.Ending;
import org.pincer.engine.search.Outcome;
import org.pincer.engine.search.Plan;
import org.pincer.engine.search.SearchListener;

/** Hears an optimisation, and words what it has proved. */
public final class AnswerListener implements SearchListener {
  /** Enough to tell any two doubles apart. */
  private static final int BOUND_DIGITS = 17;

  private static final int WIDTH_DIGITS = 2;

  private final boolean hasObjective;
  private volatile @Nullable Box best;
  private volatile boolean hasBoxes;

  /** Without an objective of the model's own, any proved point solves it. */
  public AnswerListener(boolean hasObjective) {
    this.hasObjective = hasObjective;
  }

  @Override
  public void started(Plan plan) {}

  @Override
  public void found(BoxKind kind, Box box) {
    hasBoxes = true;
    if (kind == BoxKind.UNIQUE) {
      best = box;
    }
  }

  @Override
  public void finished(Outcome outcome) {}

  public Answer answer(Outcome outcome) {
    Box point = best;
    if (outcome.isComplete() && !hasBoxes) {
      return new Answer(Answer.INFEASIBLE, "infeasible; it is proved to have no solution", null);
    }
    if (outcome.unbounded()) {
      return new Answer(Answer.UNBOUNDED, "unbounded; it is proved to have no optimum", null);
    }
    Ending ending = outcome.ending();
    boolean ranOut = ending == Ending.COMPLETE || ending == Ending.GAP_REMAINS;
    String bounds = hasObjective ? bounds(outcome) : "";
    if (point == null) {
      return new Answer(
          ranOut ? Answer.UNDECIDED : Answer.LIMIT_WITHOUT_POINT,
          (ranOut ? "undecided" : limit(ending))
              + bounds
              + "\nNo point is proved feasible, and a solution is not ruled out.",
          null);
    }
    String details = bounds + "\n" + nearness(point);
    if (outcome.isComplete() || !hasObjective) {
      return new Answer(Answer.SOLVED, (hasObjective ? "optimal" : "solved") + details, point);
    }
    return ranOut
        ? new Answer(Answer.GAP_REMAINS, "the gap cannot be closed" + details, point)
        : new Answer(Answer.LIMIT, limit(ending) + details, point);
  }

  private static String limit(Ending ending) {
    return switch (ending) {
      case TIME_LIMIT -> "time limit";
      case MEMORY_LIMIT -> "memory limit";
      case BOX_LIMIT -> "limit on boxes";
      default -> "stopped";
    };
  }

  private static String bounds(Outcome outcome) {
    return (outcome.plan().goal() == Plan.Goal.MINIMUM ? "; minimum in [" : "; maximum in [")
        + rounded(outcome.progress().optimumLo(), BOUND_DIGITS, RoundingMode.FLOOR)
        + ", "
        + rounded(outcome.progress().optimumHi(), BOUND_DIGITS, RoundingMode.CEILING)
        + "]";
  }

  private static String nearness(Box point) {
    return point.width() == 0
        ? "The point is proved feasible."
        : "A point within "
            + rounded(Math.nextUp(point.width()), WIDTH_DIGITS, RoundingMode.CEILING)
            + " of each value is proved feasible.";
  }

  private static String rounded(double value, int digits, RoundingMode direction) {
    if (Double.isInfinite(value)) {
      return value < 0 ? "-inf" : "inf";
    }
    BigDecimal shown =
        new BigDecimal(value).round(new MathContext(digits, direction)).stripTrailingZeros();
    boolean isShortWhole = shown.scale() < 0 && shown.precision() - shown.scale() <= digits;
    return isShortWhole ? shown.toPlainString() : shown.toString().replace('E', 'e');
  }
}
