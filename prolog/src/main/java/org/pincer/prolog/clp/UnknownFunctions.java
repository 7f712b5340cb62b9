package org.pincer.prolog.clp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.core.Clause;
import org.pincer.machine.core.Machine;
import org.pincer.machine.core.Predicate;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.QuotedList;
import org.pincer.machine.term.Str;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.machine.term.Var;

/** Finds the terms in a constraint that function_def/2 has to explain. */
final class UnknownFunctions {
  private final Machine machine;
  private final List<Term> calls = new ArrayList<>();

  /** Calls of the library's own formulas, such as erf, which may be shared as built-in ones are. */
  private final List<Term> standardCalls = new ArrayList<>();

  /** Subterms that hold no other call, so that a shared one is searched once. */
  private final IdentityHashMap<Term, Term> replaced = new IdentityHashMap<>();

  private @Nullable List<Term> programCalls;
  private long visits;

  private UnknownFunctions(Machine machine) {
    this.machine = machine;
  }

  /**
   * unknown_functions(+Constraint, -Rest, -Calls): each call is Term = Value, with Value in Rest.
   */
  static boolean call(Machine m, Term[] a) {
    UnknownFunctions finder = new UnknownFunctions(m);
    Term rest = finder.replace(a[0].deref());
    // Outer calls go first, so that their arguments are still small when they are searched again.
    Collections.reverse(finder.standardCalls);
    finder.standardCalls.addAll(finder.calls);
    return m.unify(a[1], rest) && m.unify(a[2], Terms.list(finder.standardCalls));
  }

  private Term replace(Term term) {
    visits++;
    String digits = numericText(term);
    if (digits != null) {
      return new Atom(digits + (digits.contains(".") ? "*" : ".0*"));
    }
    boolean builtIn = Functions.isBuiltIn(term);
    if (!builtIn && !(term instanceof Struct call && isStandard(call))) {
      return valueOf(term, calls);
    }
    if (!(term instanceof Struct struct)) {
      return term;
    }
    Term known = replaced.isEmpty() ? null : replaced.get(term);
    if (known != null) {
      return known;
    }
    long visitsBefore = visits;
    int callsBefore = calls.size();
    Term first = replace(struct.arg(0));
    Term second = struct.args.length == 1 ? first : replace(struct.arg(1));
    Term result = term;
    if (first != struct.arg(0) || second != struct.arg(struct.args.length - 1)) {
      result =
          struct.args.length == 1
              ? new Struct(struct.name, first)
              : new Struct(struct.name, first, second);
    }
    result = builtIn ? result : valueOf(result, standardCalls);
    if (calls.size() == callsBefore && (result != term || visits - visitsBefore > 100)) {
      replaced.put(term, result);
      visits = visitsBefore;
    }
    return result;
  }

  /**
   * The text of a string such as "2.50", which is good to its last digit. Outside the dialect of
   * clpBNR, two codes are a pair of bounds.
   */
  private @Nullable String numericText(Term term) {
    String text = term instanceof Str string ? string.text : null;
    if (term instanceof QuotedList list
        && (list.text.length() != 2 || Intervals.solver(machine).isClpBnr())) {
      text = list.text;
    }
    if (text != null && !text.matches("[-+]?[0-9]+(\\.[0-9]+)?")) {
      throw PrologError.domain("decimal_digits", new Str(text));
    }
    return text;
  }

  private Term valueOf(Term call, List<Term> list) {
    Term value = machine.newVar();
    list.add(new Struct("=", call, value));
    return value;
  }

  /** A program's own clause must see the arguments as they were written. */
  private boolean isStandard(Struct call) {
    if (!Functions.isStandard(call)) {
      return false;
    }
    for (Term defined : programCalls()) {
      if (defined instanceof Var || defined.is(call.name, call.args.length)) {
        return false;
      }
    }
    return true;
  }

  /** What the clauses that a program has added to function_def/2 define. */
  private List<Term> programCalls() {
    if (programCalls == null) {
      programCalls = new ArrayList<>();
      Predicate table = machine.modules().find(machine.modules().user, "function_def", 2);
      for (Clause clause : table == null ? List.<Clause>of() : table.clauses(null)) {
        if (!clause.library && ((Struct) clause.term(machine)).arg(0) instanceof Struct head) {
          programCalls.add(head.arg(0) instanceof Struct equation ? equation.arg(0) : head.arg(0));
        }
      }
    }
    return programCalls;
  }
}
