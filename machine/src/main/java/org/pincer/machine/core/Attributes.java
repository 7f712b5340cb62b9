package org.pincer.machine.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.AttributedVar;
import org.pincer.machine.term.ConstrainedVar;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Var;

/**
 * The attributed variables of a machine, after Holzbaur (1992), "Metastructures versus attributed
 * variables in the context of extensible unification". Binding one only notes it here. Its hooks
 * run before the next goal.
 */
public final class Attributes {
  private final Machine machine;

  /** The constrained variables with attributes, which can become numbers with no binding. */
  private final List<ConstrainedVar> awaited = new ArrayList<>();

  private boolean inUse;

  Attributes(Machine machine) {
    this.machine = machine;
  }

  /** Whether any variable has ever had an attribute. */
  public boolean areInUse() {
    return inUse;
  }

  /** Gives an unbound variable this list of attributes, until backtracking passes here. */
  public void set(Var variable, Term attributes) {
    inUse = true;
    if (!(variable instanceof AttributedVar carrier)) {
      // It keeps its serial, and so its place in the standard order.
      AttributedVar carrier = new AttributedVar(variable.serial);
      carrier.attributes = attributes;
      machine.bind(variable, carrier);
      return;
    }
    Term before = carrier.attributes;
    if (carrier instanceof ConstrainedVar constrained && !constrained.awaited) {
      constrained.awaited = true;
      awaited.add(constrained);
      machine.onUndo(() -> awaited.remove(awaited.size() - 1).awaited = false);
    }
    carrier.attributes = attributes;
    machine.onUndo(() -> carrier.attributes = before);
  }

  /** Makes a variable stand for a new constrained one, which takes over its attributes. */
  public void constrain(Var variable, ConstrainedVar successor) {
    if (variable instanceof AttributedVar carrier && carrier.hasAttributes()) {
      set(successor, carrier.attributes);
    }
    machine.bind(variable, successor);
  }

  /** Unifies two dereferenced terms, of which the first is attributed and neither is plain. */
  boolean unify(AttributedVar variable, Term other) {
    if (variable instanceof ConstrainedVar constrained) {
      if (other instanceof AttributedVar free && !(other instanceof ConstrainedVar)) {
        return unify(free, variable);
      }
      if (variable.hasAttributes()) {
        wake(variable.attributes, other);
        set(variable, Atom.NIL);
      }
      return machine.solver().unify(constrained, other);
    }
    if (variable.hasAttributes()) {
      wake(variable.attributes, other);
    }
    machine.bind(variable, other);
    return true;
  }

  /** Wakes the constrained variables that have one value left. A solver calls it when it rests. */
  public void noticeNumbers() {
    for (int i = 0; i < awaited.size(); i++) {
      ConstrainedVar variable = awaited.get(i);
      if (variable.hasAttributes() && variable.number() != null) {
        Term attributes = variable.attributes;
        set(variable, Atom.NIL);
        wake(attributes, variable.deref());
      }
    }
  }

  /** The constrained variables that have had attributes on this branch. */
  public List<ConstrainedVar> awaited() {
    return Collections.unmodifiableList(awaited);
  }

  /** Has a goal of the solver run before the next one. */
  public void schedule(Term goal) {
    wake(new Struct("$goal", goal), Atom.NIL);
  }

  private void wake(Term attributes, Term value) {
    if (machine.woken == null) {
      machine.woken = new ArrayList<>();
    }
    machine.woken.add(new Struct("-", attributes, value));
  }
}
