package org.pincer.prolog.clp;

import static org.pincer.engine.store.ConstraintSink.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.pincer.engine.store.Relation;
import org.pincer.machine.core.Machine;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.machine.term.Var;

/**
 * Keeps a constraint connected to the intervals that rewriting takes out of it. Their own
 * constraints may have no solution, so a proof must still see them.
 */
final class Ties {
  private Ties() {}

  /** The subterms of some terms, in which one that is shared counts once. */
  static List<Term> subterms(List<Term> roots) {
    Set<Term> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Term> found = new ArrayList<>();
    Deque<Term> open = new ArrayDeque<>(roots);
    while (!open.isEmpty()) {
      Term term = open.remove().deref();
      if (seen.add(term)) {
        found.add(term);
        Collections.addAll(open, Terms.args(term));
      }
    }
    return found;
  }

  /** Joins the variables of a constraint, and its numbers that were intervals. */
  static void joinAll(Machine machine, Term constraint) {
    List<Integer> members = new ArrayList<>();
    for (Term part : subterms(List.of(constraint))) {
      members.add(
          part instanceof Var variable
              ? Intervals.index(machine, variable)
              : Intervals.connectingOrigin(machine, part));
    }
    join(machine, members);
  }

  /** A definition may consume a point, as nth does its index. That is joined to what is left. */
  @SuppressWarnings("ReferenceEquality") // A term with nothing to expand comes back as it is.
  static void keepThroughExpansion(Machine machine, Term written, Term expanded) {
    if (written.deref() != expanded.deref()) {
      Set<Var> left = Terms.variables(expanded);
      for (Term conjunct : ConstraintCompiler.conjuncts(written)) {
        keep(machine, conjunct, left);
      }
    }
  }

  private static void keep(Machine machine, Term conjunct, Set<Var> left) {
    List<Integer> members = new ArrayList<>();
    List<Var> variables = new ArrayList<>();
    for (Term part : subterms(List.of(conjunct))) {
      int origin = Intervals.connectingOrigin(machine, part);
      if (origin != NONE) {
        members.add(origin);
      } else if (part instanceof Var variable && left.contains(variable)) {
        variables.add(variable);
      } else if (part instanceof IntervalVar point && point.number() != null) {
        members.add(point.index);
      }
    }
    if (!members.isEmpty()) {
      for (Var variable : variables) {
        int index = Intervals.index(machine, variable);
        members.add(index);
        // A later conjunct finds the interval in the place of a plain variable.
        if (variable.deref() instanceof Var interval) {
          left.add(interval);
        }
      }
      join(machine, members);
    }
  }

  private static void join(Machine machine, List<Integer> members) {
    int previous = NONE;
    for (int member : members) {
      if (member != NONE && member != previous) {
        if (previous != NONE) {
          Intervals.store(machine).relate(Relation.DEFINED, previous, member);
        }
        previous = member;
      }
    }
  }
}
