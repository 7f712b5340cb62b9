package org.pincer.machine.syntax;

import static org.pincer.machine.syntax.generated.PrologLexerConstants.BACK_QUOTED;
import static org.pincer.machine.syntax.generated.PrologLexerConstants.BASED;
import static org.pincer.machine.syntax.generated.PrologLexerConstants.CODE;
import static org.pincer.machine.syntax.generated.PrologLexerConstants.EOF;
import static org.pincer.machine.syntax.generated.PrologLexerConstants.FLOAT;
import static org.pincer.machine.syntax.generated.PrologLexerConstants.INTEGER;
import static org.pincer.machine.syntax.generated.PrologLexerConstants.KNOWN_DIGITS;
import static org.pincer.machine.syntax.generated.PrologLexerConstants.PUNCTUATION;
import static org.pincer.machine.syntax.generated.PrologLexerConstants.QUOTED;
import static org.pincer.machine.syntax.generated.PrologLexerConstants.RADIX;
import static org.pincer.machine.syntax.generated.PrologLexerConstants.RATIONAL;
import static org.pincer.machine.syntax.generated.PrologLexerConstants.STRAY;
import static org.pincer.machine.syntax.generated.PrologLexerConstants.STRING;
import static org.pincer.machine.syntax.generated.PrologLexerConstants.SYMBOL;
import static org.pincer.machine.syntax.generated.PrologLexerConstants.WORD;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.syntax.Operators.Operator;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Flt;
import org.pincer.machine.term.Int;
import org.pincer.machine.term.QuotedList;
import org.pincer.machine.term.Rat;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.machine.term.Var;

/** Reads the clauses of a text, by operator precedence. */
public final class TermReader {
  /** The deepest nesting of brackets. */
  public static final int DEEPEST = 20_000;

  /** What a reader needs of its machine. */
  public interface Context {
    Operators operators();

    Var newVar();

    /** The term for a text in double quotes. */
    Term string(String text);
  }

  private final Context context;
  private final Operators operators;
  private final Tokens tokens;
  private Map<String, Var> variables = new LinkedHashMap<>();
  private Map<String, Integer> singletons = new LinkedHashMap<>();
  private int start;
  private int depth;
  private Runnable poll = () -> {};

  public TermReader(String text, Context context) {
    this.context = context;
    operators = context.operators();
    tokens = new Tokens(text);
  }

  /** Sets what is called before each subterm. It may throw, to end a long read. */
  public void pollWith(Runnable poll) {
    this.poll = poll;
  }

  /** The offset just past the first full stop of a text, or -1 if it has none yet. */
  public static int clauseEnd(String text) {
    Tokens tokens = new Tokens(text);
    while (tokens.kind != EOF && tokens.kind != Tokens.END && !tokens.image.startsWith("/*")) {
      tokens.advance();
    }
    return tokens.kind == Tokens.END ? tokens.offset + 1 : -1;
  }

  /** The number that a text spells, with layout before it but none after; or else null. */
  public static @Nullable Term number(String text, Context context) {
    TermReader reader = new TermReader(text, context);
    Tokens tokens = reader.tokens;
    boolean negative = tokens.kind == SYMBOL && tokens.image.equals("-");
    if (negative || (tokens.image.equals("+") && Character.isDigit(tokens.following()))) {
      tokens.advance();
    }
    boolean last = tokens.kind != EOF && tokens.offset + tokens.image.length() == text.length();
    Term term = last && Character.isDigit(tokens.image.charAt(0)) ? reader.primary() : Atom.NIL;
    return !Terms.isNumber(term) ? null : negative ? negated(term) : term;
  }

  /** A text with the characters outside its quotes replaced, as char_conversion/2 asks. */
  public static String converted(String text, Map<Integer, Integer> conversions) {
    StringBuilder out = new StringBuilder();
    for (Tokens tokens = new Tokens(text); tokens.kind != EOF; tokens.advance()) {
      out.append(text, out.length(), Math.max(out.length(), tokens.offset));
      boolean quoted = "'\"`".indexOf(tokens.image.charAt(0)) >= 0 || tokens.kind == CODE;
      tokens
          .image
          .chars()
          .forEach(
              c -> out.append((char) (quoted ? c : conversions.getOrDefault(c, c).intValue())));
    }
    return out + text.substring(out.length());
  }

  /** Whether a text has nothing but layout and comments. */
  public static boolean isBlank(String text) {
    return new Tokens(text).kind == EOF;
  }

  /** The named variables of the last clause, in order. */
  public Map<String, Var> variables() {
    return variables;
  }

  /** Those that occur once, with their offsets. */
  public Map<String, Integer> singletons() {
    return singletons;
  }

  /** The offset of the last clause. */
  public int start() {
    return start;
  }

  /** The next clause, or null at the end. After a {@link SyntaxError}, the next call goes on. */
  public @Nullable Term next() {
    return tokens.kind == EOF ? null : clause(false);
  }

  /** The whole text as one term; the full stop is optional. */
  public Term only() {
    Term term = clause(true);
    if (tokens.kind != EOF) {
      throw error("nothing may follow the full stop");
    }
    return term;
  }

  private Term clause(boolean mayEndOpen) {
    variables = new LinkedHashMap<>();
    singletons = new LinkedHashMap<>();
    start = tokens.offset;
    depth = 0;
    try {
      Term term = term(1200, true);
      if (tokens.kind != Tokens.END && !(mayEndOpen && tokens.kind == EOF)) {
        throw unexpected("an operator or a full stop");
      }
      return term;
    } finally {
      while (tokens.kind != Tokens.END && tokens.kind != EOF) {
        tokens.advance();
      }
      if (tokens.kind != EOF) {
        tokens.advance();
      }
    }
  }

  private SyntaxError error(String message) {
    return new SyntaxError(tokens.offset, message);
  }

  private SyntaxError unexpected(String wanted) {
    if (tokens.kind == STRAY) {
      boolean opens = "'\"`/".indexOf(tokens.image.charAt(0)) >= 0;
      return error(opens ? "this quote or comment is never closed" : "unexpected character");
    }
    String found = tokens.kind == EOF ? "the end of the text" : "'" + tokens.image + "'";
    return error("expected " + wanted + " but found " + found);
  }

  /** In an argument or a list, a comma or a bar ends the term whatever the priority. */
  private Term term(int most, boolean commas) {
    poll.run();
    Term left;
    int priority = 0;
    Operator prefix = isName() && tokens.following() != '(' ? operators.prefix(tokens.image) : null;
    if (prefix == null) {
      left = primary();
    } else {
      boolean signs = prefix.name().equals("-") && Character.isDigit(tokens.following());
      tokens.advance();
      joinDots();
      if (signs && tokens.kind != KNOWN_DIGITS) {
        left = negated(primary());
      } else if (startsTerm()) {
        priority = Math.min(most, prefix.priority());
        left = new Struct(prefix.name(), nested(Math.min(most, prefix.right()), commas));
      } else {
        left = new Atom(prefix.name());
      }
    }
    while (isName() || (commas && (tokens.is(',') || tokens.is('|')))) {
      Operator infix = operators.infix(tokens.image);
      Operator found = infix != null ? infix : operators.postfix(tokens.image);
      if (found == null || found.priority() > most || found.left() < priority) {
        break;
      }
      String name = tokens.is('|') ? ";" : found.name();
      tokens.advance();
      left =
          infix == null
              ? new Struct(name, left)
              : new Struct(name, left, term(infix.right(), commas));
      priority = found.priority();
    }
    return left;
  }

  private static Term negated(Term number) {
    return number instanceof Flt real
        ? real.negated()
        : Rat.of(Rat.numerator(number).negate(), Rat.denominator(number));
  }

  /** A decimal may stand apart from its dots, unless the program has made those an operator. */
  private void joinDots() {
    if (tokens.kind == FLOAT
        && tokens.isFollowedByDots()
        && tokens.image.matches("[0-9.]+")
        && operators.infix("...") == null
        && operators.postfix("...") == null) {
      tokens.joinDots();
    }
  }

  private Term nested(int most, boolean commas) {
    if (++depth > DEEPEST) {
      throw error("nested deeper than the limit of " + DEEPEST);
    }
    Term term = term(most, commas);
    depth--;
    return term;
  }

  private boolean isName() {
    return tokens.kind == SYMBOL || (tokens.kind == WORD && !isVariableName(tokens.image));
  }

  static boolean isVariableName(String word) {
    return word.charAt(0) == '_' || Character.isUpperCase(word.charAt(0));
  }

  private boolean startsTerm() {
    if (tokens.kind == PUNCTUATION) {
      return tokens.is('(') || tokens.is('[') || tokens.is('{');
    }
    // Programs use these two words as names.
    boolean word = tokens.image.equals("as") || tokens.image.equals("rdiv");
    if (isName() && operators.infix(tokens.image) != null && !word) {
      return tokens.following() == '(' || operators.prefix(tokens.image) != null;
    }
    return tokens.kind != Tokens.END && tokens.kind != EOF;
  }

  private Term primary() {
    joinDots();
    String image = tokens.image;
    if (isName() || tokens.kind == QUOTED) {
      return named(tokens.kind == QUOTED ? tokens.unquoted(1, image.length() - 1) : image);
    }
    if (tokens.is('(') || tokens.is('[') || tokens.is('{')) {
      return bracketed(image.charAt(0));
    }
    Term term =
        switch (tokens.kind) {
          case WORD -> variable(image);
          case INTEGER ->
              image.length() < 18 && image.indexOf('_') < 0
                  ? new Int(Long.parseLong(image))
                  : new Int(new BigInteger(image.replace("_", "")));
          case BASED -> {
            int radix = image.charAt(1) == 'x' ? 16 : image.charAt(1) == 'o' ? 8 : 2;
            yield new Int(new BigInteger(image.substring(2), radix));
          }
          case RADIX -> inRadix(image);
          case RATIONAL -> fraction(image);
          case BACK_QUOTED -> QuotedList.of(tokens.unquoted(1, image.length() - 1), false);
          case CODE -> new Int((tokens.unquoted(2, image.length()) + "\n").codePointAt(0));
          case FLOAT ->
              image.endsWith("f")
                  ? new Flt(Double.POSITIVE_INFINITY)
                  : new Flt(image.replace('\u2212', '-').replace('\u2013', '-'));
          // So that an answer such as 1.414... reads back.
          case KNOWN_DIGITS -> new Atom(image);
          case STRING -> context.string(tokens.unquoted(1, image.length() - 1));
          default -> throw unexpected("a term");
        };
    tokens.advance();
    return term;
  }

  private Term fraction(String image) {
    BigInteger denominator = new BigInteger(image.substring(image.indexOf('r') + 1));
    if (denominator.signum() == 0) {
      throw error("a denominator cannot be 0");
    }
    return Rat.of(new BigInteger(image.substring(0, image.indexOf('r'))), denominator);
  }

  private Term inRadix(String image) {
    int quote = image.indexOf('\'');
    try {
      return new Int(
          new BigInteger(image.substring(quote + 1), Integer.parseInt(image, 0, quote, 10)));
    } catch (NumberFormatException e) {
      throw error("these are not digits of this radix");
    }
  }

  private Term variable(String name) {
    Var variable = variables.get(name);
    if (variable != null) {
      singletons.remove(name);
      return variable;
    }
    variable = context.newVar();
    if (!name.equals("_")) {
      variables.put(name, variable);
      singletons.put(name, tokens.offset);
    }
    return variable;
  }

  /** Reads an atom, whose last token is the current one, and its arguments if it has any. */
  private Term named(String name) {
    boolean compound = tokens.following() == '(';
    tokens.advance();
    if (!compound) {
      return new Atom(name);
    }
    tokens.advance();
    List<Term> args = arguments();
    expect(')', "',' or ')'");
    return new Struct(name.intern(), args.toArray(new Term[0]));
  }

  private List<Term> arguments() {
    List<Term> args = new ArrayList<>();
    args.add(nested(1200, false));
    while (tokens.is(',')) {
      tokens.advance();
      args.add(nested(1200, false));
    }
    return args;
  }

  private Term bracketed(char open) {
    tokens.advance();
    if (open != '(' && tokens.is(open == '[' ? ']' : '}')) {
      return named(open == '[' ? "[]" : "{}");
    }
    if (open == '[') {
      List<Term> items = arguments();
      Term tail = Atom.NIL;
      if (tokens.is('|')) {
        tokens.advance();
        tail = nested(1200, false);
      }
      expect(']', "',' or ']'");
      return Terms.list(items, tail);
    }
    Term inner = nested(1200, true);
    expect(open == '(' ? ')' : '}', open == '(' ? "an operator or ')'" : "an operator or '}'");
    return open == '(' ? inner : new Struct("{}", inner);
  }

  private void expect(char punctuation, String wanted) {
    if (!tokens.is(punctuation)) {
      throw unexpected(wanted);
    }
    tokens.advance();
  }
}
