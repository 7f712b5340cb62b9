package org.pincer.engine.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;

/** Where the solvers of a search spent their effort. */
public final class Profile {
  private final Map<String, Long> nanoseconds = new TreeMap<>();
  private final List<Consumer<ObjLongConsumer<String>>> counters = new ArrayList<>();

  public synchronized void addTime(String algorithm, long nanos) {
    nanoseconds.put(algorithm, nanoseconds.getOrDefault(algorithm, 0L) + nanos);
  }

  /** Adds a solver's counts, which are read when they are asked for. */
  public synchronized void countWith(Consumer<ObjLongConsumer<String>> counter) {
    counters.add(counter);
  }

  /** Time by algorithm (such as HC4, Newton or LP), if the search was profiled. */
  public synchronized Map<String, Long> nanoseconds() {
    return new TreeMap<>(nanoseconds);
  }

  /** Interval operations by name, if the search was profiled. */
  public synchronized Map<String, Long> operations() {
    Map<String, Long> operations = new TreeMap<>();
    for (Consumer<ObjLongConsumer<String>> counter : counters) {
      counter.accept((name, count) -> operations.merge(name, count, Long::sum));
    }
    return operations;
  }
}
