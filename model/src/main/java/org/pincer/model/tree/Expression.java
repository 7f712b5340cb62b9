package org.pincer.model.tree;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression or a constraint of a model, with the names of functions as {} spells them. */
public final class Expression {
  /** A number, an operator or a function; for a reference or a call, its symbol's name. */
  public final String text;

  public final List<Expression> args;
  public final @Nullable Symbol symbol;

  /** Whether no variable or parameter occurs in it. */
  public final boolean constant;

  /** About its value, where that is simple to tell; otherwise NaN. */
  public final double value;

  /** Whether some constant part of it plainly has no real value. */
  public final boolean undefined;

  /** Whether it holds an operation that lacks a value somewhere. */
  public final boolean partial;

  /** Whether it holds an interval, which stands for a new number at each occurrence. */
  public final boolean vague;

  /** The number of its nodes once every function call, and every vague alias, is expanded. */
  public final double size;

  /** For an element of an array, its indices as they were written, or none. */
  public final List<Expression> subscripts;

  public Expression(String text, List<Expression> args, @Nullable Symbol symbol) {
    this(text, args, symbol, List.of(), 0);
  }

  private Expression(
      String text,
      List<Expression> args,
      @Nullable Symbol symbol,
      List<Expression> subscripts,
      double leastSize) {
    this.subscripts = subscripts;
    this.text = text;
    this.args = args;
    this.symbol = symbol;
    Expression meaning = symbol == null ? null : symbol.definition;
    boolean isCall = symbol != null && symbol.kind == Symbol.Kind.FUNCTION;
    boolean isIndex = symbol != null && symbol.kind == Symbol.Kind.INDEX;
    boolean isArray = symbol != null && symbol.kind == Symbol.Kind.ARRAY;
    boolean fixed = symbol == null || isCall || isIndex || (meaning != null && meaning.constant);
    boolean holdsInterval = meaning == null ? is("[]", 2) : meaning.vague;
    boolean holdsUndefined = isOutsideDomain();
    boolean holdsPartial = meaning == null ? symbol == null && isPartialHere() : meaning.partial;
    double total = meaning != null && (isCall || (holdsInterval && !isArray)) ? meaning.size : 1;
    for (int i = 0; i < args.size(); i++) {
      fixed &= args.get(i).constant;
      holdsInterval |= args.get(i).vague;
      holdsPartial |= args.get(i).partial;
      holdsUndefined |= args.get(i).undefined;
      total += args.get(i).size * (symbol == null ? 1 : symbol.parameters.get(i).uses);
    }
    constant = fixed;
    vague = holdsInterval;
    undefined = holdsUndefined;
    // A point where the body of a quantifier is undefined merely does not satisfy it.
    partial = isQuantifier() ? args.get(0).partial : holdsPartial && !is("if_defined", 1);
    size = Math.max(total, leastSize);
    value = !fixed || isCall || isIndex ? Double.NaN : meaning != null ? meaning.value : estimate();
  }

  public static Expression leaf(String text) {
    return applied(text);
  }

  public static Expression whole(long number) {
    Expression magnitude = leaf(Long.toString(Math.abs(number)));
    return number < 0 ? applied("-", magnitude) : magnitude;
  }

  public static Expression applied(String name, Expression... args) {
    return new Expression(name, List.of(args), null);
  }

  public static Expression reference(Symbol symbol) {
    return new Expression(symbol.name, List.of(), symbol);
  }

  public static Expression element(Symbol element, List<Expression> subscripts) {
    return new Expression(element.name, List.of(), element, subscripts, 0);
  }

  /** A Prolog list. As the range of a bound name, it is no interval that stands for a number. */
  public static Expression list(List<Expression> items) {
    return new Expression("{}", items, null);
  }

  /** This loop, which is known to unroll to so many nodes. */
  public Expression unrollingTo(double nodes) {
    return new Expression(text, args, symbol, subscripts, nodes);
  }

  /** Whether it is Kind(Index, From, To, Body). */
  public boolean isLoop() {
    Symbol first = args.size() == 4 && symbol == null ? args.get(0).symbol : null;
    return first != null
        && switch (text) {
          case "sum", "product", "least", "greatest", "for", "some" -> true;
          default -> false;
        };
  }

  /** The element at(Array, Indices...). */
  public static Expression pick(List<Expression> arrayAndIndices) {
    return new Expression("at", arrayAndIndices, null);
  }

  /** Whether it is at(Array, Indices...), an element that a loop picks. */
  public boolean isPick() {
    return symbol == null && !args.isEmpty() && text.equals("at");
  }

  /** Whether it is forall(Ranges, Body) or exists(Ranges, Body). */
  public boolean isQuantifier() {
    return is("forall", 2) || is("exists", 2);
  }

  /** Whether it is true or false, not a number. */
  public boolean isCondition() {
    return symbol == null
        && switch (text) {
          case "=", "=<", ">=", "<", ">", "\\==" -> true;
          default -> isConnective(text);
        };
  }

  public static boolean isConnective(String name) {
    return switch (name) {
      case "and", "or", "not", "guard", "piece", "if_defined", "for", "some" -> true;
      case "forall", "exists" -> true;
      default -> false;
    };
  }

  public boolean is(String name, int arity) {
    return symbol == null && args.size() == arity && text.equals(name);
  }

  /** What it stands for, if it is the name of a constant or an alias; otherwise itself. */
  public Expression meaning() {
    Expression term = this;
    while (term.args.isEmpty() && term.symbol != null && term.symbol.definition != null) {
      term = term.symbol.definition;
    }
    return term;
  }

  public boolean isInfinity() {
    return Double.isInfinite(value)
        && (meaning().is("inf", 0) || (meaning().is("-", 1) && meaning().args.get(0).isInfinity()));
  }

  /** The exact value of a number, which may be signed or named; null for anything else. */
  public @Nullable BigDecimal literal() {
    Expression term = meaning();
    if (term.is("-", 1)) {
      BigDecimal magnitude = term.args.get(0).literal();
      return magnitude == null ? null : magnitude.negate();
    }
    return term.symbol == null && Character.isDigit(term.text.charAt(0))
        ? new BigDecimal(term.text)
        : null;
  }

  /** Whether a range plainly holds no number. A close case is left to the solver. */
  public boolean isEmptyRange(boolean integers) {
    double lo = args.get(0).value;
    double hi = args.get(1).value;
    double doubt = 1e-12 * Math.min(1e300, Math.max(1, Math.max(Math.abs(lo), Math.abs(hi))));
    BigDecimal low = args.get(0).literal();
    BigDecimal high = args.get(1).literal();
    return (low != null && high != null && low.compareTo(high) > 0)
        || (integers ? Math.ceil(lo - doubt) : lo) > hi + doubt
        || (lo == hi && args.get(lo > 0 ? 0 : 1).isInfinity());
  }

  private boolean isPartialHere() {
    BigDecimal right = is("/", 2) || is("^", 2) ? args.get(1).literal() : null;
    if (right == null) {
      return Functions.isPartial(text);
    }
    return is("/", 2)
        ? right.signum() == 0
        : right.signum() < 0 || right.stripTrailingZeros().scale() > 0;
  }

  private boolean isOutsideDomain() {
    if (!is("/", 2) && !is("log", 1) && !is("sqrt", 1)) {
      return false;
    }
    BigDecimal last = args.get(args.size() - 1).literal();
    return last != null && (last.signum() == 0 ? !is("sqrt", 1) : last.signum() < 0 && !is("/", 2));
  }

  private double estimate() {
    if (args.isEmpty()) {
      return switch (text) {
        case "pi" -> Math.PI;
        case "e" -> Math.E;
        case "inf" -> Double.POSITIVE_INFINITY;
        default -> Double.parseDouble(text);
      };
    }
    double a = args.get(0).value;
    double b = args.get(args.size() - 1).value;
    return switch (text) {
      case "+" -> a + b;
      case "-" -> args.size() == 1 ? -a : a - b;
      case "*" -> a * b;
      case "/" -> a / b;
      case "^" -> Math.pow(a, b);
      case "sqrt" -> Math.sqrt(a);
      case "exp" -> Math.exp(a);
      case "log" -> Math.log(a);
      case "min" -> Math.min(a, b);
      case "max" -> Math.max(a, b);
      case "abs" -> Math.abs(a);
      case "pred", "succ" -> a;
      default -> Double.NaN;
    };
  }
}
