package org.pincer.machine.core;

import org.pincer.machine.term.Atom;
import org.pincer.machine.term.QuotedList;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;

/**
 * A clause with its module prefixes taken off. In M:(H :- B) both parts are in M, and in (M:H :- B)
 * only the head is.
 *
 * @param owner the module of the head
 * @param context the module of the body
 */
public record Rule(Namespace owner, Term head, Namespace context, Term clause) {
  public static Rule of(Modules modules, Term given, Namespace usual) {
    Modules.Qualified whole = modules.strip(given, usual);
    Modules.Qualified head = modules.strip(Database.headOf(whole.term()), whole.module());
    Term clause =
        whole.term() instanceof Struct rule && rule.is(":-", 2)
            ? new Struct(":-", head.term(), rule.args[1])
            : head.term();
    return new Rule(head.module(), head.term(), whole.module(), clause);
  }

  /**
   * A copy of a clause whose names remember their module, so that its goals still run when passed
   * as data. What has a prefix stays as it is, but for the arguments of a head.
   */
  public static Term writtenIn(Namespace module, Term clause) {
    if (clause instanceof Struct rule && (rule.is(":-", 2) || rule.is("-->", 2))) {
      return new Struct(
          rule.name, writtenIn(module, rule.arg(0)), withHome(rule.arg(1), module.name));
    }
    if (clause instanceof Struct prefixed && prefixed.is(":", 2) && !prefixed.arg(1).is(":-", 2)) {
      return new Struct(":", prefixed.args[0], withHome(prefixed.arg(1), module.name));
    }
    return withHome(clause, module.name);
  }

  private static Term withHome(Term term, String module) {
    if (!(term instanceof Struct struct)) {
      return term instanceof Atom atom ? new Atom(atom.name, module) : term;
    }
    if (struct.is(":", 2) || struct instanceof QuotedList) {
      return struct;
    }
    Term[] args = new Term[struct.args.length];
    for (int i = 0; i < args.length; i++) {
      args[i] = withHome(struct.args[i], module);
    }
    return new Struct(struct.name, args, module);
  }
}
