package org.pincer.machine.builtin;

import org.jspecify.annotations.Nullable;
import org.pincer.machine.core.Builtin;
import org.pincer.machine.core.Machine;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.QuotedList;
import org.pincer.machine.term.Str;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Var;

/** What strings.pl is built on. Any text may stand where a string is read. */
public final class StringBuiltins {
  private StringBuiltins() {}

  public static @Nullable Builtin find(String indicator) {
    return switch (indicator) {
      case "string/1" -> (m, a) -> a[0].deref() instanceof Str;
      case "text_to_string/2" -> (m, a) -> isText(m, TextBuiltins.text(m, a[0]), a[1]);
      case "split_string/4" -> StringBuiltins::split;
      case "$read_number/2" ->
          (m, a) -> {
            Term number = TextBuiltins.number(m, TextBuiltins.text(m, a[0]).strip());
            return number != null && m.unify(a[1], number);
          };
      default -> null;
    };
  }

  /** Makes a string, or compares with a given text: "a" need not read as a string. */
  private static boolean isText(Machine m, String text, Term given) {
    Term term = given.deref();
    if (term instanceof Var) {
      return m.unify(term, new Str(text));
    }
    boolean quoted = term instanceof QuotedList || term.is("[]", 0);
    return (quoted || !(term instanceof Struct)) && TextBuiltins.text(m, term).equals(text);
  }

  /** Skips padding, and then takes each field up to a separator, with its padding stripped. */
  private static boolean split(Machine m, Term[] a) {
    int[] text = TextBuiltins.text(m, a[0]).codePoints().toArray();
    String separators = TextBuiltins.text(m, a[1]);
    String padding = TextBuiltins.text(m, a[2]);
    int limit = withoutTrailing(text, 0, text.length, padding);
    Term rest = a[3];
    for (int start = 0; start <= limit; ) {
      while (start < limit && padding.indexOf(text[start]) >= 0) {
        start++;
      }
      int end = start;
      while (end < limit && separators.indexOf(text[end]) < 0) {
        end++;
      }
      Struct cell = new Struct(Struct.CONS, m.newVar(), m.newVar());
      String field = new String(text, start, withoutTrailing(text, start, end, padding) - start);
      if (!m.unify(rest, cell) || !isText(m, field, cell.args[0])) {
        return false;
      }
      rest = cell.args[1];
      start = end + 1;
    }
    return m.unify(rest, Atom.NIL);
  }

  private static int withoutTrailing(int[] text, int start, int end, String padding) {
    int last = end;
    while (last > start && padding.indexOf(text[last - 1]) >= 0) {
      last--;
    }
    return last;
  }
}
