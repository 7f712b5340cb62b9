package org.pincer.machine.core;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.term.ConstrainedVar;
import org.pincer.machine.term.Term;

/** What a machine needs of the solver behind its constrained variables. */
public interface ConstraintSolver {
  /** A point that {@link #undo} can return to. Each choice point takes one. */
  int mark();

  /** Takes back all that the solver was told since a mark. */
  void undo(int mark);

  /** Unifies one of its variables with any term but a plain variable. */
  boolean unify(ConstrainedVar variable, Term other);

  /** Hears that a number which was one of its variables has unified with another number. */
  default boolean meet(Term former, Term other) {
    return true;
  }

  /** A new variable with the {@link ConstrainedVar#domain} of another. */
  Term copy(Object domain);

  /** The value of a function of is/2 that takes a constrained variable; null for any other. */
  @Nullable Term evaluate(String function, Term argument);

  /** Its Prolog flags, with their present values. */
  Map<String, Term> flags();

  /** Sets a flag, or throws an error for a bad value. False if the flag is not its own. */
  boolean setFlag(String name, Term value);

  /** Its counts for statistics/2. The first measures its work, which time/1 reports. */
  Map<String, Long> statistics();

  /** Name/Arity of the functions in its constraints, to suggest in place of an unknown one. */
  List<String> functions();
}
