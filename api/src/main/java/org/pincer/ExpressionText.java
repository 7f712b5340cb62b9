package org.pincer;

import java.math.BigDecimal;
import java.util.List;

/** Writes an expression for people, in the usual notation. */
final class ExpressionText {
  /** Shared terms are written out, so the whole text may be exponentially long. */
  private static final int LONGEST = 2000;

  /** It keeps the recursion within any thread's stack. */
  private static final int DEEPEST = 300;

  /** A longer numeral is shown with an exponent, or as the double that it is. */
  private static final int LONGEST_NUMERAL = 17;

  /** How tightly a term binds, from the loosest up. */
  private enum Level {
    QUANTIFIER,
    IMPLICATION,
    OR,
    AND,
    COMPARISON,
    SUM,
    PRODUCT,
    SIGN,
    POWER,
    ATOM
  }

  private final StringBuilder out = new StringBuilder();

  private ExpressionText() {}

  static String of(Expression expression) {
    ExpressionText text = new ExpressionText();
    text.write(expression, 0, false);
    return text.out.length() > LONGEST
        ? text.out.substring(0, LONGEST) + "..."
        : text.out.toString();
  }

  private static Level level(Expression term) {
    if (term.arguments.size() < 2) {
      return term.symbol.startsWith("-") ? Level.SIGN : Level.ATOM;
    }
    return switch (term.symbol) {
      case "forall", "exists" -> Level.QUANTIFIER;
      case "guard" -> Level.IMPLICATION;
      case "or" -> Level.OR;
      case "and" -> Level.AND;
      case "=", "=<", ">=", "<", ">", "<>" -> Level.COMPARISON;
      case "+", "-" -> Level.SUM;
      case "*", "/" -> Level.PRODUCT;
      case "^" -> Level.POWER;
      default -> Level.ATOM;
    };
  }

  private void write(Expression term, int depth, boolean bracketed) {
    if (out.length() > LONGEST) {
      return;
    }
    Level level = level(term);
    List<Expression> arguments = term.arguments;
    out.append(bracketed ? "(" : "");
    if (arguments.isEmpty()) {
      out.append(isNamed(term) ? term.toString() : constant(term.symbol));
    } else if (depth == DEEPEST) {
      out.append("...");
    } else if (level == Level.QUANTIFIER) {
      out.append(term.symbol).append(' ');
      writeRanges(arguments.get(0).arguments, depth + 1);
      out.append(": ");
      write(arguments.get(1), depth + 1, false);
    } else if (term.symbol.equals("integral")) {
      out.append("integral(");
      writeRanges(arguments.subList(0, 1), depth + 1);
      out.append(", ");
      write(arguments.get(1), depth + 1, false);
      out.append(')');
    } else if (term.symbol.equals("trajectory")) {
      out.append(arguments.get(1)).append('(');
      write(arguments.get(2), depth + 1, false);
      out.append(')');
    } else if (level == Level.ATOM) {
      out.append(term.symbol.equals("sgn") ? "sign" : term.symbol);
      for (int i = 0; i < arguments.size(); i++) {
        out.append(i == 0 ? "(" : ", ");
        write(arguments.get(i), depth + 1, false);
      }
      out.append(')');
    } else if (level == Level.SIGN) {
      out.append('-');
      write(arguments.get(0), depth + 1, level(arguments.get(0)).compareTo(level) <= 0);
    } else {
      Level left = level(arguments.get(0));
      Level right = level(arguments.get(1));
      write(
          arguments.get(0),
          depth + 1,
          level == Level.POWER
              ? left != Level.ATOM
              : left.compareTo(level) < 0 || left == Level.IMPLICATION);
      String sign =
          switch (term.symbol) {
            case "=<" -> "<=";
            case "<>" -> "!=";
            case "guard" -> "->";
            default -> term.symbol;
          };
      out.append(level.compareTo(Level.SUM) <= 0 ? " " + sign + " " : sign);
      write(
          arguments.get(1),
          depth + 1,
          right.compareTo(level) <= 0 || (right == Level.SIGN && level != Level.COMPARISON));
    }
    out.append(bracketed ? ")" : "");
  }

  /** Each is Name = [Low, High]. */
  private void writeRanges(List<Expression> ranges, int depth) {
    for (int i = 0; i < ranges.size(); i++) {
      List<Expression> ends = ranges.get(i).arguments.get(1).arguments;
      out.append(i == 0 ? "" : ", ").append(ranges.get(i).arguments.get(0)).append(" in [");
      write(ends.get(0), depth, false);
      out.append(", ");
      write(ends.get(1), depth, false);
      out.append(']');
    }
  }

  private static boolean isNamed(Expression leaf) {
    return leaf instanceof Variable || leaf instanceof BoundName || leaf instanceof State;
  }

  private static String constant(String symbol) {
    if (symbol.length() <= LONGEST_NUMERAL) {
      return symbol;
    }
    BigDecimal exact = new BigDecimal(symbol);
    double nearest = exact.doubleValue();
    boolean isDouble = Double.isFinite(nearest) && new BigDecimal(nearest).compareTo(exact) == 0;
    return (isDouble ? BigDecimal.valueOf(nearest) : exact).stripTrailingZeros().toString();
  }
}
