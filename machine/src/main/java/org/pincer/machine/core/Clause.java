package org.pincer.machine.core;

import org.jspecify.annotations.Nullable;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.ConstrainedVar;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.machine.term.Var;

/** A compiled clause. */
public final class Clause {
  final Term[] head;
  final Goal body;
  final int slots;
  public final Predicate owner;

  /** The module in which the body runs. */
  public final Namespace context;

  public final boolean library;

  /** The file it was read from, or "". */
  final String file;

  /** The first argument, unless that is a variable. */
  final @Nullable Term key;

  /** The generation of the database in which it was removed. */
  long erasedAt = Long.MAX_VALUE;

  private final @Nullable Pattern source;

  Clause(Machine machine, Predicate owner, Term clause, Namespace context, String file) {
    Term head = Database.headOf(clause);
    Term body = clause.deref() instanceof Struct rule && rule.is(":-", 2) ? rule.arg(1) : Atom.TRUE;
    this.owner = owner;
    this.context = context;
    library = context == machine.modules().library;
    this.file = file;
    Term whole = new Struct(":-", head, body);
    Compiler compiler = new Compiler(machine, context, whole);
    this.head = compiler.maker.make(Terms.args(head));
    this.body = compiler.body(body);
    slots = compiler.maker.slots;
    Term first = this.head.length == 0 ? null : this.head[0];
    key = first instanceof Pattern.Slot || first instanceof Pattern.Constrained ? null : first;
    source = body.is("true", 0) ? null : new Pattern(whole, true);
  }

  /** The body as ISO Prolog stores it, with call/1 around each goal that is a variable. */
  private static Term called(Term body) {
    if (body instanceof Struct pair && Compiler.isConnective(pair)) {
      return new Struct(
          pair.name, new Term[] {called(pair.arg(0)), called(pair.arg(1))}, pair.home());
    }
    return body instanceof Var ? new Struct("call", body) : body;
  }

  /** A fresh copy, as Head :- Body. */
  public Term term(Machine machine) {
    Struct written = (Struct) asWritten(machine);
    return source == null ? written : new Struct(":-", written.args[0], called(written.arg(1)));
  }

  /** The same, but a goal that is a variable stays one. */
  public Term asWritten(Machine machine) {
    if (source != null) {
      return source.instance(machine);
    }
    Term[] args = Pattern.build(machine, head, new Term[slots]);
    return new Struct(
        ":-", args.length == 0 ? new Atom(owner.name) : new Struct(owner.name, args), Atom.TRUE);
  }

  /** A quick test on the first argument, which is dereferenced. */
  boolean mayMatch(Term first) {
    if (key == null) {
      return true;
    }
    if (first instanceof Struct struct) {
      return key instanceof Struct own
          ? own.is(struct.name, struct.args.length)
          : key.standsFor(first);
    }
    return first instanceof Var
        ? !(first instanceof ConstrainedVar) || Terms.isNumber(key)
        : Terms.match(first, key);
  }
}
