package org.pincer.prolog.solver;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.problem.Problem;
import org.pincer.engine.search.Search;
import org.pincer.engine.search.SearchListener;
import org.pincer.machine.core.Machine;

/** What an embedder provides to receive the results of solve_model/2. */
public interface SearchHost {
  /** A search that is not open yet. */
  Search search();

  /** Hears of the problem of that search, just before it opens. */
  default void prepared(Problem problem) {}

  /** Options as Prolog text, which take the place of the model's own. */
  default List<String> options() {
    return List.of();
  }

  /** The time that any search may still take, also one whose results do not go to the host. */
  default double secondsLeft() {
    return Double.POSITIVE_INFINITY;
  }

  /** Hears each further solver's error, on that solver's thread and before the search stops. */
  default void helperFailed(Machine helper, RuntimeException error) {}

  /** Hears of each further solver of the search, so that the host can stop it and wait for it. */
  default void helpedBy(Machine helper, Thread thread) {}

  /** A report for a search that has run without the host, if it makes any. */
  default @Nullable SearchListener newReport() {
    return null;
  }
}
