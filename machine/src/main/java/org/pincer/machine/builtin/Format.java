package org.pincer.machine.builtin;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.pincer.machine.core.Evaluator;
import org.pincer.machine.core.Machine;
import org.pincer.machine.syntax.TermWriter;
import org.pincer.machine.term.Int;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.Rat;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;

/** One call of format/2. */
final class Format {
  private final Machine machine;
  private final ArrayDeque<Term> arguments;
  private final StringBuilder out = new StringBuilder();
  private final int firstColumn;

  private record Fill(int at, char with) {}

  /** Where the text since the last column stop starts. */
  private int segment;

  private final List<Fill> fills = new ArrayList<>();

  Format(Machine machine, Term given, int firstColumn) {
    this.machine = machine;
    this.firstColumn = firstColumn;
    Term list = given.deref();
    boolean proper = list.is(Struct.CONS, 2) || list.is("[]", 0);
    arguments = new ArrayDeque<>(proper ? Terms.items(list) : List.of(list));
  }

  private static PrologError bad(String why) {
    return PrologError.simple("format", why);
  }

  private Term next() {
    if (arguments.isEmpty()) {
      throw bad("not enough arguments");
    }
    return arguments.remove();
  }

  String text(Term control) {
    String format = TextBuiltins.text(machine, control);
    for (int i = 0; i < format.length(); i++) {
      if (format.charAt(i) != '~') {
        out.append(format.charAt(i));
        continue;
      }
      int count = -1;
      if (format.startsWith("*", ++i)) {
        count = Terms.index(next());
        i++;
      } else if (format.startsWith("`", i) && i + 1 < format.length()) {
        count = format.charAt(i + 1);
        i += 2;
      }
      for (; i < format.length() && Character.isDigit(format.charAt(i)); i++) {
        count = 10 * Math.min(1_000_000, Math.max(0, count)) + format.charAt(i) - '0';
      }
      if (i >= format.length()) {
        throw bad("the format ends in ~");
      }
      directive(format.charAt(i), count);
    }
    if (!arguments.isEmpty()) {
      throw bad("too many arguments");
    }
    return out.toString();
  }

  private void directive(char letter, int count) {
    switch (letter) {
      case 'w', 'p', 'q' ->
          out.append(new TermWriter(machine.operators(), letter != 'w').text(next(), 1200));
      case 'a' -> out.append(TextBuiltins.atomic(machine, next()));
      case 's' -> out.append(TextBuiltins.text(machine, next()));
      case 'c' -> out.append(character(next()).repeat(count < 0 ? 1 : count));
      case 'n' -> out.append("\n".repeat(count < 0 ? 1 : count));
      case 'N' -> out.append(out.length() == lineStart() ? "" : "\n");
      case 'k' ->
          out.append(
              new TermWriter(machine.operators(), true).options(true, false).text(next(), 1200));
      case 'W' -> {
        Term term = next();
        out.append(captured(new Struct("write_term", new Term[] {term, next()}, Term.LIBRARY)));
      }
      case '@' -> out.append(captured(next()));
      case '~' -> out.append('~');
      case 'i' -> next();
      case 'd' -> out.append(new BigDecimal(integer().big(), Math.max(0, count)).toPlainString());
      case 'D' ->
          out.append(
              String.format(
                  Locale.ROOT,
                  "%,." + Math.max(0, count) + "f",
                  new BigDecimal(integer().big(), Math.max(0, count))));
      case 'r', 'R' -> {
        if (count < Character.MIN_RADIX || count > Character.MAX_RADIX) {
          throw bad("the radix must be from 2 to 36");
        }
        String digits = integer().big().toString(count);
        out.append(letter == 'r' ? digits : digits.toUpperCase(Locale.ROOT));
      }
      case 'e', 'f', 'g' -> out.append(decimal(letter, count < 0 ? 6 : count));
      case 't' -> fills.add(new Fill(out.length(), count < 0 ? ' ' : (char) count));
      case '|', '+' -> columnStop(letter == '+', count);
      default -> throw bad("unknown directive ~" + letter);
    }
  }

  private String captured(Term goal) {
    Term text = machine.newVar();
    Term capture = new Struct("$capture", new Term[] {goal, text}, Term.LIBRARY);
    return machine.once(capture) ? Terms.atom(text) : "";
  }

  private static String character(Term term) {
    return term instanceof Int ? TextBuiltins.ofCode(term) : TextBuiltins.ofChar(term);
  }

  private Int integer() {
    Term term = next();
    if (term instanceof Int number) {
      return number;
    }
    throw PrologError.type("integer", term);
  }

  private String decimal(char letter, int count) {
    String conversion = "%." + count + letter;
    Term number = Evaluator.evaluate(machine, next());
    if (number instanceof Int whole) {
      return String.format(Locale.ROOT, conversion, new BigDecimal(whole.big()));
    }
    if (number instanceof Rat fraction) {
      MathContext enough = new MathContext(fraction.numerator.bitLength() + count + 20);
      BigDecimal quotient =
          new BigDecimal(fraction.numerator).divide(new BigDecimal(fraction.denominator), enough);
      return String.format(Locale.ROOT, conversion, quotient);
    }
    double value = Terms.number(number);
    return Double.isFinite(value)
        ? String.format(Locale.ROOT, conversion, new BigDecimal(value))
        : TermWriter.text(value);
  }

  /** Negative while the line is the one that the stream was on. */
  private int lineStart() {
    int newline = out.lastIndexOf("\n");
    return newline < 0 ? -firstColumn : newline + 1;
  }

  /** Shares the padding among the fill points; the last takes what is left over. */
  private void columnStop(boolean relative, int count) {
    segment = Math.max(segment, lineStart());
    fills.removeIf(fill -> fill.at < segment);
    if (fills.isEmpty()) {
      fills.add(new Fill(out.length(), ' '));
    }
    int target = relative ? segment + (count < 0 ? 8 : count) : lineStart() + count;
    int padding = Math.max(0, target - out.length());
    for (int i = fills.size() - 1; i >= 0; i--) {
      int share = padding / fills.size() + (i == fills.size() - 1 ? padding % fills.size() : 0);
      out.insert(fills.get(i).at, String.valueOf(fills.get(i).with).repeat(share));
    }
    segment = out.length();
    fills.clear();
  }
}
