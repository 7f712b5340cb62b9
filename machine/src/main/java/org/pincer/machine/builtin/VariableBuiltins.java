package org.pincer.machine.builtin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.core.Builtin;
import org.pincer.machine.core.Machine;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.AttributedVar;
import org.pincer.machine.term.ConstrainedVar;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.QuotedList;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.machine.term.Var;

/** What attributes.pl and coroutines.pl are built on. */
public final class VariableBuiltins {
  private VariableBuiltins() {}

  public static @Nullable Builtin find(String indicator) {
    return switch (indicator) {
      case "$attributes/2" ->
          (m, a) ->
              m.unify(a[1], a[0].deref() instanceof AttributedVar x ? x.attributes : Atom.NIL);
      case "$set_attributes/2" ->
          (m, a) -> {
            if (!(a[0].deref() instanceof Var variable)) {
              throw PrologError.of(new Struct("uninstantiation_error", a[0]));
            }
            m.attributes().set(variable, a[1].deref());
            if (variable instanceof ConstrainedVar constrained && constrained.number() != null) {
              m.attributes().noticeNumbers();
            }
            return true;
          };
      case "$is_constrained/1" -> (m, a) -> a[0].deref() instanceof ConstrainedVar;
      case "copy_term_nat/2" -> (m, a) -> m.unify(a[1], renamed(m, a[0], new HashMap<>(), true));
      case "$rename/3" -> VariableBuiltins::rename;
      case "unifiable/3" -> VariableBuiltins::unifiable;
      default -> null;
    };
  }

  /** '$rename'(+Term, +Shared, -Copy) keeps attributed variables, and those of Shared. */
  private static boolean rename(Machine m, Term[] a) {
    Map<Var, Term> renaming = new HashMap<>();
    for (Var shared : Terms.variables(a[1])) {
      renaming.put(shared, shared);
    }
    return m.unify(a[2], renamed(m, a[0], renaming, false));
  }

  private static Term renamed(Machine m, Term given, Map<Var, Term> renaming, boolean all) {
    Term term = given.deref();
    if (term instanceof Struct struct && !(term instanceof QuotedList)) {
      Term[] args = new Term[struct.args.length];
      for (int i = 0; i < args.length; i++) {
        args[i] = renamed(m, struct.args[i], renaming, all);
      }
      return new Struct(struct.name, args, struct.home());
    }
    boolean special =
        term instanceof ConstrainedVar || (term instanceof AttributedVar x && x.hasAttributes());
    return term instanceof Var variable && (all || !special)
        ? renaming.computeIfAbsent(variable, unused -> m.newVar())
        : term;
  }

  /** It binds behind the machine's back and unbinds again, so no hook or solver hears of it. */
  private static boolean unifiable(Machine m, Term[] a) {
    List<Struct> bindings = new ArrayList<>();
    boolean unifies;
    try {
      unifies = bind(a[0], a[1], bindings);
    } finally {
      for (Struct binding : bindings) {
        ((Var) binding.args[0]).ref = null;
      }
    }
    Collections.reverse(bindings);
    return unifies && m.unify(a[2], Terms.list(bindings));
  }

  private static boolean bind(Term left, Term right, List<Struct> bindings) {
    Term a = left.deref();
    Term b = right.deref();
    for (int steps = 0;
        a != b && a instanceof Struct x && b instanceof Struct y;
        steps = Terms.step(steps)) {
      if (!y.is(x.name, x.args.length)) {
        return false;
      }
      int last = x.args.length - 1;
      for (int i = 0; i < last; i++) {
        if (!bind(x.args[i], y.args[i], bindings)) {
          return false;
        }
      }
      a = x.arg(last);
      b = y.arg(last);
    }
    if (a == b || !(a instanceof Var || b instanceof Var)) {
      return Terms.match(a, b);
    }
    Var variable = (Var) (a instanceof Var ? a : b);
    Term value = a instanceof Var ? b : a;
    bindings.add(new Struct("=", variable, value));
    variable.ref = value;
    return true;
  }
}
