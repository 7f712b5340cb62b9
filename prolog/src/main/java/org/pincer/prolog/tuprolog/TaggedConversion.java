package org.pincer.prolog.tuprolog;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.pincer.machine.core.Machine;
import org.pincer.machine.term.Term;

/** A conversion that gives a term its tags back when it comes out again. */
final class TaggedConversion extends Conversion {
  private final IdentityHashMap<Term, Map<String, Object>> tags = new IdentityHashMap<>();

  TaggedConversion(Machine machine) {
    super(machine);
  }

  @Override
  Term toCore(it.unibo.tuprolog.core.Term term) {
    Term converted = super.toCore(term);
    if (!term.getTags().isEmpty() && !term.isVar()) {
      tags.put(converted, term.getTags());
    }
    return converted;
  }

  @Override
  it.unibo.tuprolog.core.Term fromCore(Term given) {
    it.unibo.tuprolog.core.Term converted = super.fromCore(given);
    Map<String, Object> own = tags.isEmpty() ? null : tags.get(given.deref());
    if (own == null) {
      return converted;
    }
    Map<String, Object> all = new HashMap<>(own);
    all.putAll(converted.getTags());
    return converted.replaceTags(all);
  }
}
