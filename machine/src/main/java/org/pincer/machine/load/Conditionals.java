package org.pincer.machine.load;

import java.util.ArrayDeque;
import java.util.function.Predicate;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;

/** The nesting of the directives if/1, elif/1, else/0 and endif/0 in one file. */
final class Conditionals {
  private enum Branch {
    /** Its clauses are loaded. */
    TAKEN,
    /** Skipped, but a later branch may be taken. */
    WAITING,
    /** Skipped, with all later branches. */
    DONE
  }

  private final ArrayDeque<Branch> open = new ArrayDeque<>();

  static boolean isConditional(Term directive) {
    return directive.is("if", 1)
        || directive.is("elif", 1)
        || directive.is("else", 0)
        || directive.is("endif", 0);
  }

  boolean isSkipping() {
    return !open.isEmpty() && open.element() != Branch.TAKEN;
  }

  boolean isOpen() {
    return !open.isEmpty();
  }

  /** Follows one such directive. A condition is tested only if its branch could be taken. */
  void follow(Term directive, Predicate<Term> holds) {
    boolean begins = directive.is("if", 1);
    if (!begins && open.isEmpty()) {
      throw PrologError.simple("input_error", Terms.name(directive) + " has no if before it");
    }
    boolean candidate = begins ? !isSkipping() : open.pop() == Branch.WAITING;
    if (!directive.is("endif", 0)) {
      // If the condition throws, the branch is skipped.
      open.push(candidate ? Branch.WAITING : Branch.DONE);
      if (candidate && (directive.is("else", 0) || holds.test(Terms.args(directive)[0]))) {
        open.pop();
        open.push(Branch.TAKEN);
      }
    }
  }
}
