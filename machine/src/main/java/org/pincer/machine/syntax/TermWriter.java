package org.pincer.machine.syntax;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Map;
import org.pincer.machine.syntax.Operators.Operator;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.ConstrainedVar;
import org.pincer.machine.term.Flt;
import org.pincer.machine.term.Handle;
import org.pincer.machine.term.Int;
import org.pincer.machine.term.Rat;
import org.pincer.machine.term.Str;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Var;

/** Writes a term as text. Use each writer once. */
public final class TermWriter {
  private static final String SYMBOLS = "+-*/\\^<>=~:.?@#&$";

  private final Operators operators;
  private final StringBuilder out = new StringBuilder();
  private final boolean quoted;
  private boolean ignoreOperators;
  private boolean numberedVariables = true;
  private boolean namesConstrained;
  private boolean roomy;
  private Map<Var, String> names = Map.of();
  private int longest = Integer.MAX_VALUE;
  private int levelsLeft = Integer.MAX_VALUE;

  public TermWriter(Operators operators, boolean quoted) {
    this.operators = operators;
    this.quoted = quoted;
  }

  public TermWriter options(boolean canonical, boolean numbered) {
    ignoreOperators = canonical;
    numberedVariables = numbered;
    return this;
  }

  /** Puts a space after each comma and around each relation, as a person would. */
  public TermWriter roomy(boolean wanted) {
    roomy = wanted;
    return this;
  }

  /** As {@link #naming}, and a constrained variable that has a name is written by it too. */
  public TermWriter namingAll(Map<Var, String> variableNames) {
    namesConstrained = true;
    return naming(variableNames);
  }

  public TermWriter naming(Map<Var, String> variableNames) {
    names = variableNames;
    return this;
  }

  /** Cuts the text short at about this length, which also ends a cyclic term. */
  public TermWriter atMost(int characters) {
    longest = characters;
    return this;
  }

  /** Writes ... for what lies deeper, or later in a list, than this. */
  public TermWriter toDepth(int levels) {
    levelsLeft = levels > 0 ? levels : Integer.MAX_VALUE;
    return this;
  }

  public String text(Term term, int priority) {
    write(term, priority);
    return out.length() > longest ? out.substring(0, longest) + "..." : out.toString();
  }

  /** The shortest decimal that reads back as this float. */
  public static String text(double value) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "inf" : "-inf";
    }
    if (value == 0) {
      return Double.toString(value);
    }
    BigDecimal shortest = new BigDecimal(value);
    // A shorter decimal of a normal float shows as trailing zeros among 15 digits.
    for (int digits = Math.abs(value) < Double.MIN_NORMAL ? 1 : 15; digits <= 17; digits++) {
      BigDecimal rounded = shortest.round(new MathContext(digits));
      if (Double.parseDouble(rounded.toString()) == value) {
        shortest = rounded.stripTrailingZeros();
        break;
      }
    }
    int exponent = shortest.precision() - shortest.scale() - 1;
    boolean plain = exponent >= -4 && exponent < 15;
    String digits = shortest.scaleByPowerOfTen(plain ? 0 : -exponent).toPlainString();
    return (digits.contains(".") ? digits : digits + ".0") + (plain ? "" : "e" + exponent);
  }

  private static String text(Flt number) {
    String shortest = text(number.value);
    if (number.typed == null) {
      return shortest;
    }
    boolean same =
        Double.isFinite(number.value)
            && number.typed.length() < 30
            && (number.value != 0 || number.typed.indexOf('-') <= 0)
            && new BigDecimal(number.value == 0 ? "0" : number.typed)
                    .compareTo(new BigDecimal(shortest))
                == 0;
    return same ? shortest : number.typed;
  }

  /** Appends a token, with a space if it would otherwise run into the one before. */
  private void token(String text) {
    if (!text.isEmpty() && out.length() > 0) {
      char last = out.charAt(out.length() - 1);
      char first = text.charAt(0);
      if ((isWordPart(last) && isWordPart(first)) || (isSymbol(last) && isSymbol(first))) {
        out.append(' ');
      }
    }
    out.append(text);
  }

  private static boolean isWordPart(char c) {
    return c == '_' || c == '\'' || Character.isLetterOrDigit(c);
  }

  private static boolean isSymbol(char c) {
    return SYMBOLS.indexOf(c) >= 0;
  }

  private void write(Term given, int priority) {
    Term term = given.deref();
    if (out.length() > longest) {
      return;
    }
    if (levelsLeft == 0) {
      token("...");
    } else if (term instanceof ConstrainedVar constrained) {
      token(
          namesConstrained
              ? names.getOrDefault(constrained, constrained.text())
              : constrained.text());
    } else if (term instanceof Var variable) {
      token(names.getOrDefault(variable, "_G" + variable.serial));
    } else if (term instanceof Int number) {
      token(number.isSmall() ? Long.toString(number.value) : number.big().toString());
    } else if (term instanceof Flt number) {
      token(text(number));
    } else if (term instanceof Rat) {
      token(term.toString());
    } else if (term instanceof Str string) {
      token(quoted ? inQuotes(string.text, '"') : string.text);
    } else if (term instanceof Handle handle) {
      token("<" + handle.value.getClass().getSimpleName().toLowerCase(Locale.ROOT) + ">");
    } else if (term instanceof Atom atom) {
      boolean bare = priority >= 699 || !isOperator(atom.name);
      token(bare ? atomText(atom.name) : "(" + atomText(atom.name) + ")");
    } else {
      levelsLeft--;
      compound((Struct) term, priority);
      levelsLeft++;
    }
  }

  private boolean isOperator(String name) {
    return operators.infix(name) != null || operators.prefix(name) != null;
  }

  private void compound(Struct term, int priority) {
    if (term.is(Struct.CONS, 2)) {
      list(term);
    } else if (numberedVariables
        && term.is("$VAR", 1)
        && term.arg(0) instanceof Int n
        && n.value >= 0) {
      token((char) ('A' + n.value % 26) + (n.value < 26 ? "" : Long.toString(n.value / 26)));
    } else if (numberedVariables && term.is("$VAR", 1) && term.arg(0).is("_", 0)) {
      token("_");
    } else if (!ignoreOperators && term.is("{}", 1)) {
      out.append('{');
      write(term.args[0], 1200);
      out.append('}');
    } else if (ignoreOperators || !operation(term, priority)) {
      token(atomText(term.name));
      for (int i = 0; i < term.args.length; i++) {
        out.append(i == 0 ? "(" : comma());
        write(term.args[i], 999);
      }
      out.append(')');
    }
  }

  private String comma() {
    return roomy ? ", " : ",";
  }

  private void list(Struct first) {
    Term rest = first;
    String before = "[";
    for (int left = Math.max(1, levelsLeft);
        rest instanceof Struct cell && cell.is(Struct.CONS, 2) && out.length() <= longest;
        left--) {
      if (left == 0) {
        out.append("|...]");
        return;
      }
      out.append(before);
      before = comma();
      write(cell.args[0], 999);
      rest = cell.arg(1);
    }
    if (!rest.is("[]", 0)) {
      out.append('|');
      write(rest, 999);
    }
    out.append(']');
  }

  private boolean operation(Struct term, int priority) {
    Operator prefix = term.args.length == 1 ? operators.prefix(term.name) : null;
    Operator other =
        term.args.length == 2 ? operators.infix(term.name) : operators.postfix(term.name);
    Operator operator = prefix != null ? prefix : other;
    // A bar reads back as a semicolon.
    if (operator == null || term.args.length > 2 || term.is("|", 2)) {
      return false;
    }
    boolean bracketed = operator.priority() > priority;
    out.append(bracketed ? "(" : "");
    if (prefix == null) {
      operand(term.arg(0), operator.left());
    }
    boolean spaced =
        term.args.length == 2
            && (Character.isLetter(term.name.charAt(0))
                || (roomy && operator.priority() >= 700 && !term.is(",", 2)));
    out.append(spaced ? " " : "");
    token(term.is(",", 2) ? comma() : atomText(term.name));
    int operand = out.length();
    if (prefix != null || term.args.length == 2) {
      out.append(spaced ? " " : "");
      operand(term.arg(term.args.length - 1), operator.right());
    }
    // -(1) is not the number -1, and a bracket right after the name would open its arguments.
    if (prefix != null
        && operand < out.length()
        && (out.charAt(operand) == '(' || Character.isDigit(out.charAt(operand)))) {
      out.insert(operand, ' ');
    }
    out.append(bracketed ? ")" : "");
    return true;
  }

  /** An operator as the operand of another is always in brackets. */
  private void operand(Term term, int priority) {
    write(term, term instanceof Atom ? 0 : priority);
  }

  private String atomText(String name) {
    return !quoted || isPlain(name) ? name : inQuotes(name, '\'');
  }

  private static String inQuotes(String name, char quote) {
    StringBuilder text = new StringBuilder().append(quote);
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c == quote || c == '\\') {
        text.append('\\').append(c);
      } else if (c == '\n' || c == '\t') {
        text.append(c == '\n' ? "\\n" : "\\t");
      } else if (Character.isISOControl(c)) {
        text.append("\\x").append(Integer.toHexString(c)).append('\\');
      } else {
        text.append(c);
      }
    }
    return text.append(quote).toString();
  }

  private static boolean isPlain(String name) {
    if (name.isEmpty() || name.equals(".") || name.startsWith("/*")) {
      return false;
    }
    boolean word = Character.isLetter(name.charAt(0)) && !TermReader.isVariableName(name);
    boolean symbols = true;
    for (int i = 0; i < name.length(); i++) {
      word &= isWordPart(name.charAt(i)) && name.charAt(i) != '\'';
      symbols &= isSymbol(name.charAt(i));
    }
    return word
        || symbols
        || name.equals("[]")
        || name.equals("{}")
        || name.equals("!")
        || name.equals(";");
  }
}
