package org.pincer.machine.host;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.core.ConstraintSolver;
import org.pincer.machine.term.ConstrainedVar;
import org.pincer.machine.term.Term;

/** The solver of a plain Prolog, which makes no constrained variables. */
final class NoConstraints implements ConstraintSolver {
  @Override
  public int mark() {
    return 0;
  }

  @Override
  public void undo(int mark) {}

  @Override
  public boolean unify(ConstrainedVar variable, Term other) {
    throw new IllegalArgumentException("the variable belongs to another machine");
  }

  @Override
  public Term copy(Object domain) {
    throw new IllegalArgumentException("the variable belongs to another machine");
  }

  @Override
  public @Nullable Term evaluate(String function, Term argument) {
    return null;
  }

  @Override
  public Map<String, Term> flags() {
    return Map.of();
  }

  @Override
  public boolean setFlag(String name, Term value) {
    return false;
  }

  @Override
  public Map<String, Long> statistics() {
    return Map.of();
  }

  @Override
  public List<String> functions() {
    return List.of();
  }
}
