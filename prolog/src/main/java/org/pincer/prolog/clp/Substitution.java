package org.pincer.prolog.clp;

import java.util.IdentityHashMap;
import java.util.List;
import org.pincer.machine.core.Machine;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.machine.term.Var;

/**
 * Puts terms in the place of variables and atoms. A number that was an interval still counts as
 * that variable. What does not change stays shared.
 */
final class Substitution {
  /** Keyed by a variable, or by an atom's interned name. */
  private final IdentityHashMap<Object, Term> replacements = new IdentityHashMap<>();

  private Substitution() {}

  /** substituted(+Term, +Olds, +News, -Copy). */
  static boolean call(Machine m, Term[] a) {
    List<Term> olds = Terms.items(a[1]);
    List<Term> news = Terms.items(a[2]);
    if (olds.size() != news.size()) {
      throw PrologError.domain("list_of_the_same_length", a[2]);
    }
    Substitution substitution = new Substitution();
    for (int i = 0; i < olds.size(); i++) {
      if (!(key(olds.get(i)) instanceof Var || olds.get(i) instanceof Atom)) {
        throw PrologError.type("variable", olds.get(i));
      }
      substitution.replacements.putIfAbsent(key(olds.get(i)), news.get(i));
    }
    return m.unify(a[3], substitution.copy(a[0].deref()));
  }

  private static Object key(Term term) {
    Var origin = term.origin();
    return term instanceof Atom atom ? atom.name : origin != null ? origin : term;
  }

  @SuppressWarnings("ReferenceEquality") // Sharing is a matter of identity.
  private Term copy(Term term) {
    if (!(term instanceof Struct struct)) {
      return replacements.getOrDefault(key(term), term);
    }
    Term[] args = struct.args;
    for (int i = 0; i < args.length; i++) {
      Term old = struct.arg(i);
      Term made = copy(old);
      if (made != old) {
        args = args == struct.args ? args.clone() : args;
        args[i] = made;
      }
    }
    return args == struct.args ? struct : new Struct(struct.name, args);
  }
}
