package org.pincer.prolog.clp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Op;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;

/** The names that are built into the language of {}. */
public final class Functions {
  private static final Map<String, Op> UNARY = new HashMap<>();
  private static final Map<String, Op> BINARY = new HashMap<>();

  /** Forms that are not one primitive. */
  private static final List<String> OTHERS =
      List.of(
          "+/1",
          "integer/1",
          "boolean/1",
          "strict/1",
          "^/2",
          "**/2",
          ">/2",
          ">=/2",
          "\\==/2",
          "<>/2",
          "=\\=/2",
          "<=/2",
          "subset/2",
          "./2",
          "$guard/2",
          "$piece/2",
          "$cot/1",
          "$mod/2",
          "$call/1",
          "$argument/2");

  private static final List<String> OTHER_CONDITIONS =
      List.of("integer", "boolean", ">", ">=", "\\==", "<>", "=\\=", "$guard", "$piece");

  static {
    for (Op op : Op.values()) {
      String name = op.name().toLowerCase(Locale.ROOT);
      if (op.hasClass() || op == Op.ATAN2) {
        // function_def/2 gives these their plain names, so that a program's own clause comes first.
        (op.arity() == 1 ? UNARY : BINARY).put("$".concat(name), op);
      } else if (op.arity() == 1) {
        UNARY.put(name, op);
      }
    }
    UNARY.putAll(Map.of("-", Op.NEG, "ceiling", Op.CEIL, "sign", Op.SGN, "~", Op.NOT));
    BINARY.putAll(Map.of("+", Op.ADD, "-", Op.SUB, "*", Op.MUL, "/", Op.QUOTIENT, "min", Op.MIN));
    BINARY.putAll(
        Map.of("max", Op.MAX, "evenpow", Op.POW_EVEN, "oddpow", Op.POW_ODD, "<", Op.LESS));
    BINARY.putAll(Map.of("=<", Op.LESS_EQUAL, "=", Op.EQUAL, "==", Op.EQUAL, "=:=", Op.EQUAL));
    BINARY.putAll(Map.of("is", Op.EQUAL, "and", Op.AND, ",", Op.AND, "or", Op.OR, ";", Op.OR));
    BINARY.putAll(Map.of("xor", Op.XOR, "implies", Op.IMPLIES, "->", Op.IMPLIES));
  }

  private Functions() {}

  /** Name/Arity of everything built in. */
  public static List<String> names() {
    List<String> names = new ArrayList<>(OTHERS);
    for (String name : UNARY.keySet()) {
      names.add(name + "/1");
    }
    for (String name : BINARY.keySet()) {
      names.add(name + "/2");
    }
    names.removeIf(name -> name.startsWith("$"));
    names.sort(null);
    return names;
  }

  /** The one primitive that a term applies, if there is one. */
  static @Nullable Op primitive(Struct term) {
    return term.args.length > 2 ? null : (term.args.length == 1 ? UNARY : BINARY).get(term.name);
  }

  static boolean isBuiltIn(Term term) {
    if (term instanceof Struct struct) {
      return primitive(struct) != null
          || struct.is("^", 2)
          || struct.is(Struct.CONS, 2)
          || OTHERS.contains(struct.name + "/" + struct.args.length);
    }
    return !(term instanceof Atom atom)
        || List.of("pi", "e", "inf", "true", "false", "[]").contains(atom.name)
        || (!atom.name.isEmpty() && "0123456789#-+.".indexOf(atom.name.charAt(0)) >= 0);
  }

  /** Whether the library's function_def/2 turns a call into a formula of its arguments' values. */
  static boolean isStandard(Struct call) {
    return switch (call.name) {
      case "ln", "log2", "log10", "cot" -> call.args.length == 1;
      case "hypot", "mod" -> call.args.length == 2;
      default ->
          call.args.length <= 2
              && (call.args.length == 1 ? UNARY : BINARY).containsKey("$".concat(call.name));
    };
  }

  /** A range, such as [1,2] or '1.5*', is another number each time that it is written. */
  static boolean mayHoldRange(Term term) {
    return Scope.contains(
        term,
        part ->
            part.is(Struct.CONS, 2)
                || (part instanceof Atom atom
                    && !atom.name.matches("[a-z]+|\\[]|-?[0-9]+(\\.[0-9]+)?")));
  }

  /** Whether a term's value is a truth value. */
  static boolean isCondition(Term term) {
    if (!(term instanceof Struct struct)) {
      return false;
    }
    Op op = primitive(struct);
    return op == null ? OTHER_CONDITIONS.contains(struct.name) : op.isLogical();
  }
}
