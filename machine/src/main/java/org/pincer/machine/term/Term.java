package org.pincer.machine.term;

import org.jspecify.annotations.Nullable;

/** A Prolog term. */
public abstract class Term {
  /** The {@link #home} of the names in the library's source. No program can name this module. */
  public static final String LIBRARY = "\0library";

  /** The term at the end of a chain of bound variables. */
  public final Term deref() {
    Term term = this;
    while (term instanceof Var variable) {
      Term next = variable.ref;
      if (next == null) {
        return variable instanceof ConstrainedVar constrained ? constrained.value() : variable;
      }
      term = next;
    }
    return term;
  }

  /** Whether this is the atom, or a compound, of this name and arity. Names must be interned. */
  public boolean is(String name, int arity) {
    return false;
  }

  /** For a number that a constrained variable has become, that variable. */
  public @Nullable ConstrainedVar origin() {
    return null;
  }

  /** Whether this constant also unifies with a term that is not equal to it. */
  public boolean standsFor(Term other) {
    return false;
  }

  /** The same term, but with no origin. */
  public Term detached() {
    return this;
  }

  /** The module whose source wrote this name, if not user. A call of it can fall back on that. */
  public @Nullable String home() {
    return null;
  }
}
