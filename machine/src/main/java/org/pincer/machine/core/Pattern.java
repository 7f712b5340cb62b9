package org.pincer.machine.core;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.AttributedVar;
import org.pincer.machine.term.ConstrainedVar;
import org.pincer.machine.term.QuotedList;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.machine.term.Var;

/**
 * A term kept outside any computation, with numbered slots for its variables. Subterms without
 * variables are shared by all its instances. A constrained variable is kept as its domain. A
 * variable keeps its attributes, except in a clause.
 */
public final class Pattern {
  /** An occurrence of a variable. The first one fills the slot and the others read it. */
  static final class Slot extends Term {
    final int index;
    final boolean first;

    Slot(int index, boolean first) {
      this.index = index;
      this.first = first;
    }

    Term value(Machine machine, Term[] slots) {
      if (first) {
        slots[index] = machine.newVar();
      }
      return slots[index];
    }
  }

  /** The first occurrence of a variable with a domain or with attributes. */
  static final class Constrained extends Term {
    final int index;
    final @Nullable Object domain;
    final Term attributes;

    Constrained(int index, AttributedVar variable, Term attributes) {
      this.index = index;
      domain = variable instanceof ConstrainedVar constrained ? constrained.domain() : null;
      this.attributes = attributes;
    }

    Term value(Machine machine, Term[] slots) {
      slots[index] = domain == null ? machine.newVar() : machine.solver().copy(domain);
      if (attributes instanceof Struct) {
        // Other variables may first occur in the attributes, so those are built in any case.
        Term copy = build(machine, attributes, slots);
        if (slots[index].deref() instanceof Var variable) {
          machine.attributes().set(variable, copy);
        }
      }
      return slots[index];
    }
  }

  /** A compound without variables in a clause, which all calls of that clause share. */
  static final class Constant extends Struct {
    Constant(Struct original, Term[] args) {
      super(original.name, args, original.home());
    }
  }

  /** A compound with a slot somewhere in it. */
  static final class Open extends Struct {
    Open(Struct original, Term[] args) {
      super(original.name, args, original.home());
    }
  }

  /** Numbers the variables of terms, taken in the order in which they will be built. */
  static final class Maker {
    private final Map<Var, Integer> indexes = new HashMap<>(8);
    BitSet filled = new BitSet();
    int slots;
    private final boolean ofClause;

    Maker(boolean ofClause) {
      this.ofClause = ofClause;
    }

    int indexOf(Var variable) {
      Integer index = indexes.get(variable);
      if (index == null) {
        index = slots++;
        indexes.put(variable, index);
      }
      return index;
    }

    Term make(Term given) {
      Term term = given.deref();
      if (term instanceof Var variable) {
        int index = indexOf(variable);
        boolean first = !filled.get(index);
        filled.set(index);
        if (first
            && variable instanceof AttributedVar special
            && (special instanceof ConstrainedVar || (!ofClause && special.hasAttributes()))) {
          return new Constrained(index, special, ofClause ? Atom.NIL : make(special.attributes));
        }
        return new Slot(index, first);
      }
      if (!(term instanceof Struct struct) || term instanceof QuotedList) {
        return term.detached();
      }
      Term[] args = make(struct.args);
      for (Term arg : args) {
        if (arg instanceof Open || arg instanceof Slot || arg instanceof Constrained) {
          return new Open(struct, args);
        }
      }
      return ofClause ? new Constant(struct, args) : new Struct(struct.name, args, struct.home());
    }

    Term[] make(Term[] terms) {
      Term[] patterns = new Term[terms.length];
      for (int i = 0; i < terms.length; i++) {
        patterns[i] = make(terms[i]);
      }
      return patterns;
    }

    /** How often each slot's variable occurs in a term. */
    Map<Integer, Integer> occurrences(Term term) {
      List<Var> found = new ArrayList<>();
      Terms.collectVariables(term, found);
      Map<Integer, Integer> counts = new HashMap<>();
      for (Var variable : found) {
        counts.put(indexOf(variable), counts.getOrDefault(indexOf(variable), 0) + 1);
      }
      return counts;
    }
  }

  private final Term term;
  private final int slots;

  public Pattern(Term original) {
    this(original, false);
  }

  Pattern(Term original, boolean ofClause) {
    Maker maker = new Maker(ofClause);
    term = maker.make(original);
    slots = maker.slots;
  }

  /** Whether a compound is part of a clause, which a change to it would change too. */
  public static boolean isShared(Struct term) {
    return term instanceof Constant || term instanceof QuotedList;
  }

  /** A copy with fresh variables, of which the constrained ones have the same domains. */
  public Term instance(Machine machine) {
    return build(machine, term, new Term[slots]);
  }

  static Term build(Machine machine, Term pattern, Term[] slots) {
    if (pattern instanceof Slot slot) {
      return slot.value(machine, slots);
    }
    if (pattern instanceof Open open) {
      return new Struct(open.name, build(machine, open.args, slots), open.home());
    }
    if (pattern instanceof Constrained constrained) {
      return constrained.value(machine, slots);
    }
    if (machine.copiesConstants && pattern instanceof Constant constant) {
      return new Struct(constant.name, build(machine, constant.args, slots), constant.home());
    }
    return pattern;
  }

  static Term[] build(Machine machine, Term[] patterns, Term[] slots) {
    Term[] terms = new Term[patterns.length];
    for (int i = 0; i < terms.length; i++) {
      Term pattern = patterns[i];
      if (pattern instanceof Slot slot) {
        terms[i] = slot.value(machine, slots);
      } else {
        terms[i] = build(machine, pattern, slots);
      }
    }
    return terms;
  }

  /** Unifies patterns with terms, and builds only what meets a variable. */
  static boolean match(Machine machine, Term[] patterns, Term[] terms, Term[] slots) {
    for (int i = 0; i < patterns.length; i++) {
      Term pattern = patterns[i];
      if (pattern instanceof Slot slot && slot.first) {
        slots[slot.index] = terms[i].deref();
        continue;
      }
      Term term = terms[i].deref();
      if (pattern instanceof Open open && term instanceof Struct struct) {
        if (!struct.is(open.name, open.args.length)
            || !match(machine, open.args, struct.args, slots)) {
          return false;
        }
      } else if (pattern instanceof Open && term.getClass() == Var.class) {
        machine.bind((Var) term, build(machine, pattern, slots));
      } else if (!machine.unify(term, build(machine, pattern, slots))) {
        return false;
      }
    }
    return true;
  }
}
