package org.pincer.prolog.tuprolog;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.core.Machine;
import org.pincer.machine.core.Query;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Flt;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Var;
import org.pincer.prolog.clp.IntervalVar;
import org.pincer.prolog.tuprolog.Ledger.Entry;
import org.pincer.prolog.tuprolog.Ledger.Source;

/**
 * Finds the core's clauses that a new theory still has. 2p-kt states each side effect as a whole
 * new theory, but a running retract/1 holds the clauses themselves, so they must not be made anew.
 */
final class KeptClauses {
  private final Map<Integer, Entry> byPosition = new HashMap<>();
  private final Set<Entry> removed;

  /**
   * Pairs each wanted clause with a present one: that which a theory showed as this very term or,
   * failing that, the first that differs only in the names of its variables.
   */
  KeptClauses(Machine machine, List<Entry> present, List<it.unibo.tuprolog.core.Clause> wanted) {
    removed = new LinkedHashSet<>(present);
    IdentityHashMap<it.unibo.tuprolog.core.Clause, Entry> origins = new IdentityHashMap<>();
    present.forEach(entry -> origins.putIfAbsent(entry.stated, entry));
    int reusable = 0;
    for (it.unibo.tuprolog.core.Clause clause : wanted) {
      // A new directive may declare a static predicate dynamic, whose clauses must then move.
      if (!clause.isRule()
          && !origins.containsKey(clause)
          && !present.isEmpty()
          && present.get(0).source == Source.STATIC) {
        break;
      }
      keep(reusable++, origins.get(clause));
    }
    Query scratch = new Query(machine, Atom.TRUE);
    try (scratch) {
      Map<List<Object>, ArrayDeque<Entry>> variants = new HashMap<>();
      for (Entry entry : removed) {
        if (entry.compiled != null) {
          variants
              .computeIfAbsent(shape(entry.compiled.term(machine)), k -> new ArrayDeque<>())
              .add(entry);
        }
      }
      for (int i = 0; i < reusable && !removed.isEmpty(); i++) {
        if (!byPosition.containsKey(i)) {
          ArrayDeque<Entry> alike =
              variants.get(shape(new Conversion(machine).toCore(wanted.get(i))));
          keep(i, alike == null ? null : alike.poll());
        }
      }
    }
  }

  private void keep(int position, @Nullable Entry entry) {
    if (entry != null && removed.remove(entry)) {
      byPosition.put(position, entry);
    }
  }

  /** The present clause that stands for the wanted one at this position, if there is one. */
  @Nullable Entry at(int position) {
    return byPosition.get(position);
  }

  /** The present clauses that stand for none. */
  Set<Entry> removed() {
    return removed;
  }

  /** Equal for two terms just if they are variants. An interval equals only itself. */
  private static List<Object> shape(Term term) {
    List<Object> parts = new ArrayList<>();
    IdentityHashMap<Var, Integer> numbers = new IdentityHashMap<>();
    ArrayDeque<Term> rest = new ArrayDeque<>(List.of(term));
    while (!rest.isEmpty()) {
      Term part = rest.remove().deref();
      if (part instanceof Struct struct) {
        parts.add(List.of(struct.name, struct.args.length));
        rest.addAll(List.of(struct.args));
      } else if (part instanceof Var variable && !(part instanceof IntervalVar)) {
        parts.add(numbers.computeIfAbsent(variable, unused -> numbers.size()));
      } else if (part instanceof Flt real) {
        // A typed decimal and the float nearest to it mean different numbers.
        parts.add(real.typed != null ? real.typed : Double.valueOf(real.value));
      } else {
        parts.add(part);
      }
    }
    return parts;
  }
}
