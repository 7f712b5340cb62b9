package org.pincer.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.pincer.model.tree.Expression;
import org.pincer.model.tree.Symbol;

/** Writes the expressions of one clause, with a Prolog variable for each symbol. */
final class ClauseWriter {
  private final StringBuilder out;
  private final String functionPrefix;
  private final Map<Symbol, String> variables = new HashMap<>();
  private final Set<String> taken =
      new HashSet<>(List.of("Unknowns", "Constraints", "Objectives", "Value", "Body"));
  private final Set<Symbol> used = new HashSet<>();

  /** The bound names and states that have occurred. Only a second occurrence is a use. */
  private final Set<Symbol> introduced = new HashSet<>();

  private final Map<Integer, Symbol> definitions = new TreeMap<>();

  /** Indices of one name share a variable, which no loop binds. */
  private final Map<String, Symbol> indices = new HashMap<>();

  private final boolean isFunction;
  private boolean loops;

  /** The clause of a function runs at each call, so it builds no array for a single element. */
  ClauseWriter(StringBuilder out, String functionPrefix, boolean isFunction) {
    this.out = out;
    this.isFunction = isFunction;
    this.functionPrefix = functionPrefix;
  }

  static String atom(String name) {
    boolean plain = !name.isEmpty() && name.charAt(0) >= 'a' && name.charAt(0) <= 'z';
    StringBuilder quoted = new StringBuilder("'");
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      plain &= isInWord(c);
      if (Character.isISOControl(c)) {
        quoted.append("\\x").append(Integer.toHexString(c)).append('\\');
      } else {
        quoted.append(c == '\'' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return plain ? name : quoted.append('\'').toString();
  }

  /** Prolog's words take the letters of the alphabets, but not an ordinal sign or every symbol. */
  private static boolean isInWord(char c) {
    return c == '_' || (c < 0x2000 && c != 0xBA && Character.isLetterOrDigit(c));
  }

  /** Notes the symbols that an expression needs. Call it for all expressions before writing any. */
  void use(Expression term) {
    Expression rest = asWritten(term);
    for (; !rest.args.isEmpty(); rest = asWritten(rest.args.get(0))) {
      for (int i = 1; i < rest.args.size(); i++) {
        use(rest.args.get(i));
      }
      loops |= rest.isLoop() || rest.isPick();
      if (rest.isLoop()) {
        return;
      }
    }
    Symbol symbol = rest.symbol;
    if (symbol == null || introduces(symbol) || !used.add(shared(symbol))) {
      return;
    }
    if (symbol.definition != null || symbol.kind == Symbol.Kind.ARRAY) {
      definitions.put(symbol.rank, symbol);
    }
    for (Expression bound : symbol.bounds) {
      use(bound);
    }
    if (symbol.definition != null) {
      use(symbol.definition);
    }
  }

  private boolean introduces(Symbol symbol) {
    return (symbol.kind == Symbol.Kind.BOUND || symbol.kind == Symbol.Kind.STATE)
        && introduced.add(symbol);
  }

  /** Whether the expressions need unroll_loops/2. */
  boolean hasLoops() {
    return loops;
  }

  private Symbol shared(Symbol symbol) {
    return symbol.kind == Symbol.Kind.INDEX
        ? Objects.requireNonNullElse(indices.putIfAbsent(symbol.name, symbol), symbol)
        : symbol;
  }

  /** An element of an array that loops pick from has no Prolog variable of its own. */
  private Expression asWritten(Expression term) {
    Symbol array = term.symbol == null ? null : term.symbol.array;
    if (array == null || !array.looped || isFunction) {
      return term;
    }
    List<Expression> args = new ArrayList<>(List.of(Expression.reference(array)));
    args.addAll(term.subscripts);
    if (term.subscripts.isEmpty()) {
      for (String index : term.text.substring(array.name.length() + 1).split("]\\[?", 0)) {
        args.add(Expression.whole(Long.parseLong(index)));
      }
    }
    return Expression.pick(args);
  }

  /** Writes a goal for each constant, alias and array in use. */
  void writeDefinitions() {
    for (Symbol symbol : definitions.values()) {
      if (symbol.kind == Symbol.Kind.ARRAY) {
        writeArray(symbol);
      } else {
        text("    " + variable(symbol) + " = ");
        write(Objects.requireNonNull(symbol.definition), 699).text(",\n");
      }
    }
  }

  private void writeArray(Symbol array) {
    text("    model_array([");
    for (int i = 0; i < array.bounds.size(); i += 2) {
      text(i == 0 ? "" : ", ")
          .write(new Expression("[]", array.bounds.subList(i, i + 2), null), 999);
    }
    text("], ");
    if (array.definition != null) {
      write(array.definition, 999).text(", ");
    }
    text(variable(array) + "),\n");
  }

  String variable(Symbol named) {
    Symbol symbol = shared(named);
    String known = variables.get(symbol);
    if (known == null) {
      StringBuilder plain = new StringBuilder();
      for (char c :
          symbol.name.replace("]", "").replace("@", "At_").replace('-', 'm').toCharArray()) {
        plain.append(isInWord(c) ? c : '_');
      }
      char first = plain.isEmpty() ? '_' : Character.toUpperCase(plain.charAt(0));
      boolean capital = isInWord(first) && Character.isUpperCase(first);
      known = capital ? first + plain.substring(1) : "V" + plain;
      // Many names may come to the same letters, so underscores alone could grow without bound.
      for (int tries = 0; !taken.add(known); tries++) {
        known += tries < 2 ? "_" : Integer.toString(variables.size());
      }
      known = used.contains(symbol) ? known : "_" + known;
      variables.put(symbol, known);
    }
    return known;
  }

  /** Keeps a name from the symbols. Call it before writing any. */
  String reserve(String variable) {
    taken.add(variable);
    return variable;
  }

  ClauseWriter text(String text) {
    out.append(text);
    return this;
  }

  private static int priority(Expression term) {
    if (term.symbol != null || term.args.isEmpty()) {
      return 0;
    }
    return switch (term.text) {
      case "=", "=<", ">=", "<", ">", "\\==" -> 700;
      case "+", "-" -> term.args.size() == 1 ? 200 : 500;
      case "and", "or" -> 500;
      case "*", "/" -> 400;
      case "^" -> 200;
      default -> 0;
    };
  }

  /** Writes a term, in brackets if its operator binds less tightly than this. */
  ClauseWriter write(Expression term, int most) {
    TermLayout layout = new TermLayout();
    term(term, most, layout);
    layout.appendTo(out);
    return this;
  }

  private void term(Expression given, int most, TermLayout layout) {
    Expression term = asWritten(given);
    int priority = priority(term);
    if (priority > most) {
      layout.open("(");
    }
    int start = layout.position();
    if (term.args.isEmpty()) {
      layout.add(term.symbol == null ? term.text : variable(term.symbol));
    } else if (priority == 0) {
      application(term, layout);
    } else if (term.args.size() == 1) {
      // Prolog would read -2^2 as a power of -2.
      layout.add("-");
      term(term.args.get(0), 0, layout);
    } else {
      operation(term, priority, layout);
    }
    layout.endTerm(start);
    if (priority > most) {
      layout.close(")");
    }
  }

  private void application(Expression term, TermLayout layout) {
    boolean list = term.is("[]", 2) || (term.symbol == null && term.text.equals("{}"));
    layout.open(
        list ? "[" : atom(term.symbol == null ? term.text : functionPrefix + term.text) + "(");
    term(term.args.get(0), 999, layout);
    for (int i = 1; i < term.args.size(); i++) {
      layout.add(",");
      TermLayout.Piece piece = layout.beginPiece(false);
      layout.add(" ");
      term(term.args.get(i), 999, layout);
      layout.endPiece(piece);
    }
    layout.close(list ? "]" : ")");
  }

  private void operation(Expression term, int priority, TermLayout layout) {
    Expression left = term.args.get(0);
    Expression right = term.args.get(1);
    boolean chains = priority == 400 || term.is("+", 2) || term.is("-", 2);
    term(
        left,
        isWord(term)
            ? 0
            : chains && !left.is("and", 2) && !left.is("or", 2) ? priority : priority - 1,
        layout);
    // An exponent stays with its base.
    TermLayout.Piece piece = term.is("^", 2) ? null : layout.beginPiece(priority == 400);
    layout.add(priority >= 500 ? " " + term.text + " " : term.text);
    term(right, isWord(term) || (priority < 700 && right.is("-", 1)) ? 0 : priority - 1, layout);
    if (piece != null) {
      layout.endPiece(piece);
    }
  }

  private static boolean isWord(Expression operation) {
    return Character.isLetter(operation.text.charAt(0));
  }
}
