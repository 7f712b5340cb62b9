package org.pincer.machine.builtin;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.core.Builtin;
import org.pincer.machine.core.Machine;
import org.pincer.machine.core.Pattern;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.ConstrainedVar;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.machine.term.Var;

/** Assignment to global values and to the arguments of terms. */
public final class MutationBuiltins {
  /** A value is a term, or a pattern if it must outlive backtracking. */
  private static final class Globals {
    final Map<String, Object> values = new LinkedHashMap<>();
  }

  private MutationBuiltins() {}

  /** Those that no program may redefine. */
  public static @Nullable Builtin findReserved(String indicator) {
    return switch (indicator) {
      case "nb_setval/2" ->
          (m, a) -> {
            globals(m).put(Terms.atom(a[0]), new Pattern(a[1]));
            return true;
          };
      case "nb_getval/2" -> MutationBuiltins::get;
      default -> null;
    };
  }

  public static @Nullable Builtin find(String indicator) {
    return switch (indicator) {
      case "b_getval/2" -> MutationBuiltins::get;
      case "b_setval/2" -> MutationBuiltins::setUndoably;
      case "nb_delete/1" ->
          (m, a) -> {
            globals(m).remove(Terms.atom(a[0]));
            return true;
          };
      case "$globals/1" ->
          (m, a) -> {
            List<Term> names = new ArrayList<>();
            for (String name : globals(m).keySet()) {
              names.add(new Atom(name));
            }
            return m.unify(a[0], Terms.list(names));
          };
      case "setarg/3" -> (m, a) -> setArgument(m, a, true);
      case "nb_setarg/3" -> (m, a) -> setArgument(m, a, false);
      default -> null;
    };
  }

  private static Map<String, Object> globals(Machine m) {
    return m.service(Globals.class, Globals::new).values;
  }

  private static boolean get(Machine m, Term[] a) {
    Object value = globals(m).get(Terms.atom(a[0]));
    if (value == null) {
      throw PrologError.existence("variable", a[0]);
    }
    return m.unify(a[1], value instanceof Pattern copy ? copy.instance(m) : (Term) value);
  }

  /** A copy that backtracking cannot spoil. A constrained variable does not outlive its branch. */
  private static Term lasting(Machine m, Term value) {
    for (Var variable : Terms.variables(value)) {
      if (variable instanceof ConstrainedVar) {
        throw PrologError.simple("representation_error", "constrained_variable");
      }
    }
    return new Pattern(value).instance(m);
  }

  private static boolean setUndoably(Machine m, Term[] a) {
    String name = Terms.atom(a[0]);
    Map<String, Object> values = globals(m);
    Object before = values.put(name, a[1].deref());
    m.onUndo(() -> values.compute(name, (key, now) -> before));
    return true;
  }

  private static boolean setArgument(Machine m, Term[] a, boolean undoably) {
    int index = Terms.index(a[0]) - 1;
    if (!(a[1].deref() instanceof Struct term)) {
      throw PrologError.type("compound", a[1]);
    }
    if (Pattern.isShared(term)) {
      throw PrologError.permission("modify", "constant_term", term);
    }
    if (index < 0 || index >= term.args.length) {
      return false;
    }
    if (undoably) {
      Term before = term.args[index];
      m.onUndo(() -> term.args[index] = before);
    }
    term.args[index] = undoably ? a[2].deref() : lasting(m, a[2]);
    return true;
  }
}
