package org.pincer.prolog.tuprolog;

import it.unibo.tuprolog.solve.data.CustomDataStore;
import it.unibo.tuprolog.solve.exception.LogicError;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.core.Machine;

/**
 * What the primitives of one query share. Durable data last as long as the query, and ephemeral
 * data until it backtracks.
 */
final class QueryState {
  final long startTime = System.currentTimeMillis();
  final long maxDuration;

  /**
   * The last error of a primitive. If nothing catches its term, the embedder gets it back whole.
   */
  @Nullable LogicError raised;

  private final Machine machine;
  private CustomDataStore data = CustomDataStore.empty();

  QueryState(Machine machine, long maxDuration) {
    this.machine = machine;
    this.maxDuration = maxDuration;
  }

  CustomDataStore data(Map<String, Object> persistent) {
    return data.copy(persistent, data.getDurable(), data.getEphemeral());
  }

  void setData(CustomDataStore wanted) {
    if (!wanted.getEphemeral().equals(data.getEphemeral())) {
      machine.onUndo(this::backtracked);
    }
    data = wanted;
  }

  void backtracked() {
    data = data.discardEphemeral();
  }
}
