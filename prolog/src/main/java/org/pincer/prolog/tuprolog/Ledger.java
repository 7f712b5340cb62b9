package org.pincer.prolog.tuprolog;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.core.Clause;
import org.pincer.machine.core.Database;

/**
 * What 2p-kt knows of clauses and the core does not: the theory of each, their order across
 * predicates, the terms that stated them, and the directives between them.
 */
final class Ledger implements Database.Observer {
  /** Where a clause comes from, in the order in which a call tries them. */
  enum Source {
    PRIMITIVE,
    LIBRARY,
    STATIC,
    DYNAMIC
  }

  /** A clause or a directive. */
  static final class Entry {
    /** Null for a directive. */
    final @Nullable Clause compiled;

    /** Null for a clause that a goal added, until a theory shows it. */
    it.unibo.tuprolog.core.@Nullable Clause stated;

    Source source;
    private long rank;
    private long removedAt = Long.MAX_VALUE;

    private Entry(@Nullable Clause compiled, Source source) {
      this.compiled = compiled;
      this.source = source;
    }
  }

  static final Comparator<Entry> ORDER =
      Comparator.<Entry, Source>comparing(entry -> entry.source)
          .thenComparingLong(entry -> entry.rank);

  private final Map<Clause, Entry> byClause = new HashMap<>();
  private final Set<Entry> directives = new LinkedHashSet<>();

  /** Only ever appended to or replaced, so that a snapshot needs no copy of it. */
  private List<Entry> log = new ArrayList<>();

  private long clock;

  @Override
  public void added(Clause clause, boolean last) {
    Source source = clause.owner.dynamic ? Source.DYNAMIC : Source.STATIC;
    byClause.put(clause, enter(new Entry(clause, source), last));
  }

  @Override
  public void erased(Clause clause) {
    Entry entry = byClause.remove(clause);
    if (entry != null) {
      strike(entry);
    }
  }

  void addDirective(it.unibo.tuprolog.core.Clause directive, Source source, boolean last) {
    Entry entry = enter(new Entry(null, source), last);
    entry.stated = directive;
    directives.add(entry);
  }

  void removeDirective(Entry entry) {
    directives.remove(entry);
    strike(entry);
  }

  private Entry enter(Entry entry, boolean last) {
    clock++;
    entry.rank = last ? clock : -clock;
    log.add(entry);
    return entry;
  }

  private void strike(Entry entry) {
    entry.removedAt = ++clock;
    if (log.size() > 2 * (byClause.size() + directives.size())) {
      log = new ArrayList<>(log);
      log.removeIf(old -> old.removedAt <= clock);
    }
  }

  void moveLast(Entry entry) {
    entry.rank = ++clock;
  }

  /** Null for a clause that is gone, or is of Pincer's own library. */
  @Nullable Entry entry(Clause clause) {
    return byClause.get(clause);
  }

  List<Entry> directives() {
    return directives.stream().sorted(ORDER).toList();
  }

  /** The present entries from a source, in order. It takes no time until they are asked for. */
  Supplier<List<Entry>> snapshot(Source source) {
    List<Entry> seen = log;
    int size = log.size();
    long now = clock;
    return () ->
        seen.subList(0, size).stream()
            .filter(entry -> entry.source == source && entry.removedAt > now)
            .sorted(ORDER)
            .toList();
  }
}
