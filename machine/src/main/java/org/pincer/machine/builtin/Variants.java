package org.pincer.machine.builtin;

import java.util.HashMap;
import java.util.Map;
import org.pincer.machine.core.Machine;
import org.pincer.machine.syntax.TermWriter;
import org.pincer.machine.term.ConstrainedVar;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.machine.term.Var;

/**
 * One test whether two terms are the same up to renaming. Constrained variables need equal domains.
 */
final class Variants {
  private final Map<Var, Var> forward = new HashMap<>();
  private final Map<Var, Var> backward = new HashMap<>();

  /** A text that is the same for two terms if they are variants. */
  static String key(Machine machine, Term term) {
    Map<Var, String> names = new HashMap<>();
    for (Var variable : Terms.variables(term)) {
      names.put(variable, "_" + names.size());
    }
    return new TermWriter(machine.operators(), true)
        .options(true, false)
        .naming(names)
        .text(term, 1200);
  }

  boolean are(Term left, Term right) {
    Term a = left.deref();
    Term b = right.deref();
    for (int steps = 0; a instanceof Struct x; steps = Terms.step(steps)) {
      if (!(b instanceof Struct y) || !y.is(x.name, x.args.length)) {
        return false;
      }
      int last = x.args.length - 1;
      for (int i = 0; i < last; i++) {
        if (!are(x.args[i], y.args[i])) {
          return false;
        }
      }
      a = x.arg(last);
      b = y.arg(last);
    }
    if (a instanceof Var x && b instanceof Var y) {
      return sameDomain(x, y) && pairs(forward, x, y) && pairs(backward, y, x);
    }
    return a.equals(b);
  }

  private static boolean pairs(Map<Var, Var> renaming, Var from, Var to) {
    Var earlier = renaming.putIfAbsent(from, to);
    return earlier == null || earlier == to;
  }

  private static boolean sameDomain(Var a, Var b) {
    if (a instanceof ConstrainedVar x && b instanceof ConstrainedVar y) {
      return x.domain().equals(y.domain());
    }
    return !(a instanceof ConstrainedVar || b instanceof ConstrainedVar);
  }
}
