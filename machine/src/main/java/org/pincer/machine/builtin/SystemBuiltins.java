package org.pincer.machine.builtin;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.core.Builtin;
import org.pincer.machine.core.Interruption;
import org.pincer.machine.core.Machine;
import org.pincer.machine.io.Streams;
import org.pincer.machine.syntax.Operators;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Flt;
import org.pincer.machine.term.Int;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;

/** Halting, operators, the clock and help. */
public final class SystemBuiltins {
  private SystemBuiltins() {}

  public static @Nullable Builtin find(String indicator) {
    return switch (indicator) {
      case "halt/1" ->
          (m, a) -> {
            throw new Interruption(true, Terms.index(a[0]));
          };
      case "op/3" -> SystemBuiltins::op;
      case "$operators/1" -> SystemBuiltins::operators;
      case "$now/1" -> (m, a) -> m.unify(a[0], new Flt((double) System.currentTimeMillis() / 1000));
      case "$help/1" ->
          (m, a) -> {
            m.service(Streams.class)
                .output
                .write(m.library().image().manual().about(Terms.atom(a[0])));
            return true;
          };
      default -> null;
    };
  }

  private static boolean op(Machine m, Term[] a) {
    int priority = Terms.index(a[0]);
    String type = Terms.atom(a[1]);
    if (priority < 0 || priority > 1200) {
      throw PrologError.domain("operator_priority", a[0]);
    }
    if (!List.of("xfx", "xfy", "yfx", "fy", "fx", "xf", "yf").contains(type)) {
      throw PrologError.domain("operator_specifier", a[1]);
    }
    Term names = a[2].deref();
    List<Term> all = names instanceof Atom ? List.of(names) : Terms.items(names);
    for (Term name : all) {
      checkOperator(m.operators(), priority, type, Terms.atom(name));
    }
    for (Term name : all) {
      m.operators().define(priority, type, Terms.atom(name));
    }
    return true;
  }

  private static void checkOperator(Operators table, int priority, String type, String name) {
    boolean infix = type.length() == 3;
    boolean clashes =
        infix ? table.postfix(name) != null : !type.startsWith("f") && table.infix(name) != null;
    // A bar must bind more loosely than a comma, or lists could not be read.
    boolean badBar = name.equals("|") && (!infix || (priority > 0 && priority <= 1000));
    if (name.equals(",")
        || name.equals("[]")
        || name.equals("{}")
        || badBar
        || (clashes && priority > 0)) {
      throw PrologError.permission(
          name.equals(",") ? "modify" : "create", "operator", new Atom(name));
    }
  }

  private static boolean operators(Machine m, Term[] a) {
    List<Term> all = new ArrayList<>();
    for (Operators.Operator op : m.operators().all()) {
      all.add(new Struct("op", new Int(op.priority()), new Atom(op.type()), new Atom(op.name())));
    }
    return m.unify(a[0], Terms.list(all));
  }
}
