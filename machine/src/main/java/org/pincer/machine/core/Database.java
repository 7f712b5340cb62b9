package org.pincer.machine.core;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;

/** Adds and removes the clauses of a machine's program, under the logical update view. */
public final class Database {
  /** Is told of each clause that comes or goes. */
  public interface Observer {
    void added(Clause clause, boolean last);

    void erased(Clause clause);
  }

  /** Grows with each removal. A call sees the clauses that were there in its own generation. */
  long generation;

  private final Machine machine;
  private @Nullable Observer observer;

  Database(Machine machine) {
    this.machine = machine;
  }

  public void observe(Observer observer) {
    this.observer = observer;
  }

  public static Term headOf(Term clause) {
    return clause.deref() instanceof Struct rule && rule.is(":-", 2) ? rule.arg(0) : clause.deref();
  }

  /**
   * Adds a program's clause, whose body runs in a module. In a predicate that is shared with the
   * library, it still comes before the library's clauses.
   */
  public Clause add(Predicate owner, Term clause, Namespace context, boolean last, String file) {
    Clause compiled = new Clause(machine, owner, clause, context, file);
    List<Clause> behind = new ArrayList<>();
    for (Clause other : owner.isLibrary() && last ? owner.clauses(null) : List.<Clause>of()) {
      if (other.library) {
        behind.add(new Clause(machine, owner, other.term(machine), owner.module, ""));
        erase(other);
      }
    }
    owner.clauses.add(compiled, last);
    for (Clause other : behind) {
      owner.clauses.add(other, true);
    }
    if (observer != null) {
      observer.added(compiled, last);
    }
    return compiled;
  }

  /** Puts all the present clauses of a predicate in this order, for calls that begin later. */
  public void reorder(Predicate owner, List<Clause> order) {
    owner.clauses.reorder(order.toArray(new Clause[0]));
  }

  /** Removes a clause; false if it was gone already. */
  public boolean erase(Clause clause) {
    if (clause.erasedAt != Long.MAX_VALUE) {
      return false;
    }
    clause.erasedAt = ++generation;
    clause.owner.clauses.noteErased(clause);
    if (observer != null) {
      observer.erased(clause);
    }
    return true;
  }

  /** Removes a program's predicate altogether. */
  public void abolish(Predicate predicate) {
    for (Clause clause : predicate.clauses(null)) {
      erase(clause);
    }
    predicate.undefine();
    predicate.dynamic = false;
    predicate.metaArguments = 0;
    machine.modules().noteChange();
  }

  /** Removes a program's static predicate that has no clauses. */
  public void abolishIfEmpty(Predicate predicate) {
    if (!predicate.hasClauses() && !predicate.dynamic && !predicate.isLibrary()) {
      abolish(predicate);
    }
  }

  /** Removes the clauses that a file gave. */
  public void forget(String file) {
    for (Predicate predicate : machine.modules().programPredicates()) {
      boolean changed = false;
      for (Clause clause : predicate.clauses(null)) {
        changed |= clause.file.equals(file) && erase(clause);
      }
      if (changed) {
        abolishIfEmpty(predicate);
      }
    }
  }

  /** Removes the clauses of a predicate that other files gave, and tells whether there were any. */
  public boolean replaceFrom(Predicate predicate, String file) {
    boolean replaced = false;
    for (Clause clause : predicate.clauses(null)) {
      replaced |= !clause.file.equals(file) && erase(clause);
    }
    return replaced;
  }
}
