package org.pincer.prolog.tuprolog;

import it.unibo.tuprolog.solve.primitive.Primitive;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.pincer.machine.core.Machine;
import org.pincer.machine.core.Predicate;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Indicator;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.prolog.tuprolog.Ledger.Entry;

/**
 * Proves goals for a solver that has no builtins. The core never calls a goal of the program here:
 * each is only data, to be matched with primitives and clauses. So no name, prefix or closure can
 * lead to a predicate of the core.
 */
final class BareResolution {
  static final String STEP = "$bare_step";

  private final Machine machine;
  private final KnowledgeBase knowledge;
  private final Libraries libraries;
  private final Consumer<Indicator> onUnknown;

  BareResolution(
      Machine machine,
      KnowledgeBase knowledge,
      Libraries libraries,
      Consumer<Indicator> onUnknown) {
    this.machine = machine;
    this.knowledge = knowledge;
    this.libraries = libraries;
    this.onUnknown = onUnknown;
    machine.modules().define(STEP, 2, (m, a) -> m.unify(a[1], step(a[0].deref())));
  }

  /** What the core is to run for a query or a body. */
  Term body(Term given) {
    Term goal = given.deref();
    if (goal instanceof Struct pair && pair.is(",", 2)) {
      return new Struct(",", body(pair.args[0]), body(pair.args[1]));
    }
    if (isBasic(goal)) {
      return goal;
    }
    Term next = machine.newVar();
    return new Struct(",", new Struct(STEP, goal, next), new Struct("call", next));
  }

  /** With the conjunction, these are all that 2p-kt's solver knows by itself. */
  private static boolean isBasic(Term goal) {
    return goal.is("!", 0) || goal.is("true", 0) || goal.is("fail", 0) || goal.is("false", 0);
  }

  private Term step(Term goal) {
    machine.stopIfInterrupted();
    if (!libraries.isBare()) {
      // A primitive has loaded the builtins.
      return goal;
    }
    if (goal.is(",", 2) || isBasic(goal)) {
      return body(goal);
    }
    Indicator name = Indicator.ofHead(goal);
    Primitive primitive = libraries.primitive(name);
    if (primitive != null) {
      return UserPrimitives.call(primitive, goal);
    }
    boolean taken = knowledge.isTaken(name.name(), name.arity());
    String held = taken ? KnowledgeBase.substitute(name.name()) : name.name();
    Predicate predicate = machine.modules().find(machine.modules().user, held, name.arity());
    if (predicate == null || !isOfProgram(predicate)) {
      onUnknown.accept(name);
      return Atom.FALSE;
    }
    return alternatives(KnowledgeBase.withName(predicate.name, goal), predicate);
  }

  private boolean isOfProgram(Predicate predicate) {
    return !predicate.isLibrary() || !knowledge.entries(predicate, null).isEmpty();
  }

  /** (Goal = Head, Body ; ...) over the clauses. It is called, so a cut in a body ends at it. */
  private Term alternatives(Term goal, Predicate predicate) {
    List<Entry> entries =
        knowledge.entries(predicate, goal instanceof Struct struct ? struct.arg(0) : null);
    Term rest = Atom.FALSE;
    for (int i = entries.size() - 1; i >= 0; i--) {
      Term[] clause =
          Terms.args(Objects.requireNonNull(entries.get(i).compiled).asWritten(machine));
      Term one = new Struct(",", new Struct("=", goal, clause[0]), body(clause[1]));
      rest = i == entries.size() - 1 ? one : new Struct(";", one, rest);
    }
    return rest;
  }
}
