package org.pincer.machine.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.core.Builtin;
import org.pincer.machine.core.Machine;
import org.pincer.machine.load.CharConversions;
import org.pincer.machine.syntax.SyntaxError;
import org.pincer.machine.syntax.TermReader;
import org.pincer.machine.syntax.TermWriter;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Int;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.QuotedList;
import org.pincer.machine.term.Str;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.machine.term.Var;

/** Atoms, characters and the text of numbers. */
public final class TextBuiltins {
  private TextBuiltins() {}

  public static @Nullable Builtin find(String indicator) {
    return switch (indicator) {
      case "atom_length/2" -> TextBuiltins::atomLength;
      case "atom_chars/2" -> (m, a) -> spell(m, a, true, false);
      case "atom_codes/2" -> (m, a) -> spell(m, a, false, false);
      case "number_chars/2" -> (m, a) -> spell(m, a, true, true);
      case "number_codes/2" -> (m, a) -> spell(m, a, false, true);
      case "char_code/2" -> TextBuiltins::charCode;
      case "upcase_atom/2" ->
          (m, a) -> m.unify(a[1], new Atom(atomic(m, a[0]).toUpperCase(Locale.ROOT)));
      case "downcase_atom/2" ->
          (m, a) -> m.unify(a[1], new Atom(atomic(m, a[0]).toLowerCase(Locale.ROOT)));
      case "$atom_to_term/3" -> TextBuiltins::atomToTerm;
      case "$convert_char/2" -> TextBuiltins::convertChar;
      case "$conversions/1" -> TextBuiltins::conversions;
      case "$is_letter/1" -> (m, a) -> Character.isLetter(Terms.index(a[0]));
      case "atomic_list_concat/3" -> TextBuiltins::join;
      case "$sub_atom/4" -> TextBuiltins::subAtom;
      default -> null;
    };
  }

  /** The text of an atomic term, or of one that was typed in double quotes. */
  static String atomic(Machine m, Term given) {
    Term term = given.deref();
    if (term instanceof QuotedList quoted) {
      return quoted.text;
    }
    if (term instanceof Var || term instanceof Struct) {
      throw PrologError.type("atomic", term);
    }
    return term instanceof Atom atom
        ? atom.name
        : new TermWriter(m.operators(), false).text(term, 1200);
  }

  /** The text of an atomic term, or of a list of codes or characters. */
  public static String text(Machine m, Term term) {
    return term.deref() instanceof Struct || term.deref().is("[]", 0)
        ? Objects.requireNonNull(spelled(term, true, true))
        : atomic(m, term);
  }

  /**
   * The text of a list, whose items may be all codes or all characters whichever was asked for. If
   * it is not complete, that is an error where it is needed, and otherwise gives null.
   */
  private static @Nullable String spelled(Term list, boolean asAtoms, boolean needed) {
    if (list.deref() instanceof Str string) {
      return string.text;
    }
    List<Term> items = new ArrayList<>();
    Term end = Terms.collectItems(list, items);
    boolean complete = end.is("[]", 0);
    for (Term item : items) {
      complete &= !(item instanceof Var);
    }
    StringBuilder text = new StringBuilder();
    for (Term item : items) {
      boolean isChar = (complete && (isChar(item) || item instanceof Int)) ? isChar(item) : asAtoms;
      text.append(item instanceof Var ? "" : isChar ? ofChar(item) : ofCode(item));
    }
    if (!(end instanceof Var) && !end.is("[]", 0)) {
      throw PrologError.type("list", list);
    }
    if (!complete && needed) {
      throw PrologError.instantiation();
    }
    return complete ? text.toString() : null;
  }

  static boolean isChar(Term term) {
    return term instanceof Atom atom && length(atom.name) == 1;
  }

  static String ofChar(Term item) {
    if (!isChar(item)) {
      throw PrologError.type("character", item);
    }
    return Terms.atom(item);
  }

  static String ofCode(Term item) {
    if (item instanceof Int code && code.value >= 0 && code.value <= Character.MAX_CODE_POINT) {
      return Character.toString((int) code.value);
    }
    throw PrologError.simple("representation_error", "character_code");
  }

  private static boolean charCode(Machine m, Term[] a) {
    if (a[0].deref() instanceof Var) {
      return m.unify(a[0], new Atom(ofCode(new Int(Terms.integer(a[1])))));
    }
    int code = ofChar(a[0].deref()).codePointAt(0);
    return a[1].deref() instanceof Var ? m.unify(a[1], new Int(code)) : Terms.integer(a[1]) == code;
  }

  private static int length(String text) {
    return text.codePointCount(0, text.length());
  }

  private static boolean convertChar(Machine m, Term[] a) {
    int from = Terms.index(a[0]);
    CharConversions.of(m).put(from, Terms.index(a[1]));
    CharConversions.of(m).remove(from, from);
    return true;
  }

  private static boolean conversions(Machine m, Term[] a) {
    List<Term> pairs = new ArrayList<>();
    for (Map.Entry<Integer, Integer> pair : CharConversions.of(m).entrySet()) {
      pairs.add(new Struct("-", new Int(pair.getKey()), new Int(pair.getValue())));
    }
    return m.unify(a[0], Terms.list(pairs));
  }

  private static boolean atomLength(Machine m, Term[] a) {
    int length = length(atomic(m, a[0]));
    if (a[1].deref() instanceof Var) {
      return m.unify(a[1], new Int(length));
    }
    long given = Terms.integer(a[1]);
    if (given < 0) {
      throw PrologError.domain("not_less_than_zero", a[1]);
    }
    return given == length;
  }

  private static boolean atomToTerm(Machine m, Term[] a) {
    TermReader reader = new TermReader(CharConversions.apply(m, text(m, a[0])), m);
    return m.unify(a[1], parse(reader)) && m.unify(a[2], ReadWriteBuiltins.bindings(reader, false));
  }

  private static Term parse(TermReader reader) {
    try {
      return reader.only();
    } catch (SyntaxError e) {
      throw PrologError.simple("syntax_error", String.valueOf(e.getMessage()));
    }
  }

  private static boolean spell(Machine m, Term[] a, boolean asAtoms, boolean numeric) {
    Term given = a[0].deref();
    if (!numeric) {
      return given instanceof Var
          ? m.unify(given, new Atom(Objects.requireNonNull(spelled(a[1], asAtoms, true))))
          : spells(m, atomic(m, given), a[1], asAtoms);
    }
    String text = spelled(a[1], asAtoms, given instanceof Var);
    if (!(given instanceof Var) && !Terms.isNumber(given)) {
      throw PrologError.type("number", given);
    }
    if (text == null) {
      return spells(m, atomic(m, given), a[1], asAtoms);
    }
    // A number has many spellings, so a given one is read.
    Term number = number(m, text);
    if (number == null) {
      throw PrologError.simple("syntax_error", "illegal_number");
    }
    return m.unify(given, number);
  }

  private static boolean spells(Machine m, String text, Term list, boolean asAtoms) {
    return list.deref() instanceof Str string
        ? string.text.equals(text)
        : m.unify(list, Terms.characters(text, asAtoms));
  }

  static @Nullable Term number(Machine m, String text) {
    try {
      return TermReader.number(text, m);
    } catch (SyntaxError e) {
      return null;
    }
  }

  private static boolean isGround(Term term) {
    List<Var> unknown = new ArrayList<>();
    Terms.collectVariables(term, unknown);
    return unknown.isEmpty();
  }

  private static boolean join(Machine m, Term[] a) {
    String separator = atomic(m, a[1]);
    if (isGround(a[0]) || separator.isEmpty()) {
      List<String> parts = new ArrayList<>();
      for (Term item : Terms.items(a[0])) {
        parts.add(atomic(m, item));
      }
      return m.unify(a[2], new Atom(String.join(separator, parts)));
    }
    List<Term> parts = new ArrayList<>();
    for (String part : atomic(m, a[2]).split(java.util.regex.Pattern.quote(separator), -1)) {
      parts.add(new Atom(part));
    }
    return m.unify(a[0], Terms.list(parts));
  }

  /** '$sub_atom'(+Atom, +Before, +Length, ?Sub), within the atom. */
  private static boolean subAtom(Machine m, Term[] a) {
    String text = atomic(m, a[0]);
    boolean narrow = length(text) == text.length();
    int from = narrow ? Terms.index(a[1]) : text.offsetByCodePoints(0, Terms.index(a[1]));
    int to = narrow ? from + Terms.index(a[2]) : text.offsetByCodePoints(from, Terms.index(a[2]));
    String part = text.substring(from, to);
    return a[3].deref() instanceof Var
        ? m.unify(a[3], new Atom(part))
        : atomic(m, a[3]).equals(part);
  }
}
