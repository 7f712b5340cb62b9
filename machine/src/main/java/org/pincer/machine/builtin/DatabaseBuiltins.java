package org.pincer.machine.builtin;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.core.Builtin;
import org.pincer.machine.core.Clause;
import org.pincer.machine.core.Machine;
import org.pincer.machine.core.Modules.Qualified;
import org.pincer.machine.core.Namespace;
import org.pincer.machine.core.Predicate;
import org.pincer.machine.core.Rule;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Handle;
import org.pincer.machine.term.Indicator;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;

/** Declaring, adding, reading and removing clauses. */
public final class DatabaseBuiltins {
  private DatabaseBuiltins() {}

  public static @Nullable Builtin find(String indicator) {
    return switch (indicator) {
      case "assertz/1", "assert/1" -> (m, a) -> add(m, a[0], true);
      case "asserta/1" -> (m, a) -> add(m, a[0], false);
      case "dynamic/1", "discontiguous/1", "multifile/1", "abolish/1" ->
          (m, a) -> declare(m, a[0], m.modules().user, indicator);
      case "$clauses/3" -> DatabaseBuiltins::clauses;
      case "$next_clause/3" -> DatabaseBuiltins::nextClause;
      case "$clause/2" -> (m, a) -> m.unify(a[1], Terms.handle(a[0], Clause.class).term(m));
      case "$clause_module/2" ->
          (m, a) -> m.unify(a[1], new Atom(Terms.handle(a[0], Clause.class).context.name));
      case "$erase/1" -> (m, a) -> m.database().erase(Terms.handle(a[0], Clause.class));
      case "$user_predicates/2" -> DatabaseBuiltins::userPredicates;
      case "$definition/3" -> DatabaseBuiltins::definition;
      default -> null;
    };
  }

  private static Qualified inModule(Machine m, Term term) {
    return m.modules().strip(term, m.modules().user);
  }

  private static @Nullable Predicate find(Machine m, Qualified head) {
    return m.modules().find(head.module(), Terms.name(head.term()), Terms.args(head.term()).length);
  }

  private static Predicate changeable(Machine m, Qualified head) {
    Indicator name = Indicator.ofHead(head.term());
    return m.modules().changeable(head.module(), name.name(), name.arity());
  }

  private static boolean add(Machine m, Term clause, boolean last) {
    Rule rule = Rule.of(m.modules(), clause, m.modules().user);
    Predicate owner = changeable(m, new Qualified(rule.owner(), rule.head()));
    m.database().add(owner, rule.clause(), rule.context(), last, "");
    return true;
  }

  private static boolean declare(Machine m, Term given, Namespace usual, String how) {
    Qualified plain = m.modules().strip(given, usual);
    Term names = plain.term();
    if (names instanceof Struct pair && (pair.is(",", 2) || pair.is(Struct.CONS, 2))) {
      return declare(m, pair.args[0], plain.module(), how)
          && declare(m, pair.args[1], plain.module(), how);
    }
    if (names.is("[]", 0)) {
      return true;
    }
    Indicator name = Indicator.of(names);
    if (how.equals("multifile/1")) {
      m.modules().declareMultifile(plain.module(), name.name(), name.arity());
      return true;
    }
    Predicate predicate = m.modules().own(plain.module(), name.name(), name.arity());
    switch (how) {
      case "dynamic/1" -> predicate.dynamic = true;
      case "discontiguous/1" -> predicate.discontiguous = true;
      default -> {
        if (predicate.isLibrary()) {
          throw PrologError.permission("modify", "static_procedure", names);
        }
        m.database().abolish(predicate);
      }
    }
    return true;
  }

  /** '$clauses'(+Head, +Purpose, -Cursor), where the purpose is access, remove or modify. */
  private static boolean clauses(Machine m, Term[] a) {
    Qualified head = inModule(m, a[0]);
    Predicate predicate = find(m, head);
    if (a[1].deref().is("access", 0)) {
      if (predicate != null && predicate.isLibrary() && !predicate.multifile) {
        throw PrologError.permission("access", "private_procedure", predicate.indicator());
      }
    } else if (a[1].deref().is("modify", 0)) {
      predicate = changeable(m, head);
    } else if (predicate != null && predicate.isReplaceable()) {
      // The program may assert clauses of this name, and has none yet.
      return false;
    } else if (predicate != null && !predicate.dynamic && !predicate.multifile) {
      throw PrologError.permission("modify", "static_procedure", predicate.indicator());
    }
    return predicate != null
        && m.unify(a[2], new Handle(predicate.cursor(m.database(), head.term())));
  }

  /** '$next_clause'(+Cursor, -Reference, -More) skips the library's clauses. */
  private static boolean nextClause(Machine m, Term[] a) {
    Predicate.Cursor cursor = Terms.handle(a[0], Predicate.Cursor.class);
    while (cursor.hasNext()) {
      Clause clause = cursor.next();
      if (!clause.library) {
        return m.unify(a[1], new Handle(clause)) && m.unify(a[2], Atom.of(cursor.hasNext()));
      }
    }
    return false;
  }

  /** '$definition'(+Head, -Origin, -IsDynamic), where the origin is program or library. */
  private static boolean definition(Machine m, Term[] a) {
    Predicate found = find(m, inModule(m, a[0]));
    return found != null
        && m.unify(a[1], new Atom(found.isLibrary() && !found.multifile ? "library" : "program"))
        && m.unify(a[2], Atom.of(found.dynamic));
  }

  /** '$user_predicates'(+Module, -Indicators). */
  private static boolean userPredicates(Machine m, Term[] a) {
    List<Term> found = new ArrayList<>();
    for (Predicate name : m.modules().namesIn(m.modules().named(Terms.atom(a[0])))) {
      found.add(name.indicator());
    }
    return m.unify(a[1], Terms.list(found));
  }
}
