package org.pincer.machine.builtin;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.machine.term.Var;

/** A checked list of options of the form Name(Value). */
final class Options {
  private final Map<String, Term> values = new HashMap<>(4);

  /**
   * The function gives the values that an option may take, parted by spaces: none if it may take
   * any, and null if there is no such option.
   */
  Options(Term list, String kind, Function<String, @Nullable String> allowed) {
    for (Term option : Terms.items(list)) {
      String choices =
          option instanceof Struct one && one.args.length == 1 ? allowed.apply(one.name) : null;
      if (choices == null) {
        throw option instanceof Var
            ? PrologError.instantiation()
            : PrologError.domain(kind, option);
      }
      Term value = ((Struct) option).arg(0);
      if (!choices.isEmpty() && !(value instanceof Atom atom && isAmong(atom.name, choices))) {
        throw value instanceof Var ? PrologError.instantiation() : PrologError.domain(kind, option);
      }
      values.put(((Struct) option).name, value);
    }
  }

  private static boolean isAmong(String word, String words) {
    int at = words.indexOf(word);
    int end = at + word.length();
    return at >= 0
        && (at == 0 || words.charAt(at - 1) == ' ')
        && (end == words.length() || words.charAt(end) == ' ');
  }

  Term get(String name, Term usual) {
    return values.getOrDefault(name, usual);
  }

  boolean has(String name, String value) {
    return get(name, Atom.NIL).is(value, 0);
  }
}
