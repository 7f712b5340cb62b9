package org.pincer.cli.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.problem.Problem;
import org.pincer.engine.search.Box;
import org.pincer.engine.search.Outcome;
import org.pincer.model.Outline;
import org.pincer.run.explain.AliasValues;
import org.pincer.run.explain.InfeasibleSet;

/** What a report asks its command, beyond what a search tells its listener. */
public interface Explainer {
  /** The problem of the search that has ended. */
  @Nullable Problem problem();

  default List<Outline.Warning> warnings() {
    return List.of();
  }

  /** The aliases that are to be reported. */
  default List<String> aliasNames() {
    return List.of();
  }

  /** Their values over a box. */
  default List<AliasValues.Value> aliases(Box box) {
    return List.of();
  }

  /** Whether an infeasible model is to be explained. */
  default boolean explains() {
    return false;
  }

  /** Searches for a conflict in a model that was proved infeasible; null unless it explains. */
  default @Nullable InfeasibleSet conflict(Outcome proof) {
    return null;
  }
}
