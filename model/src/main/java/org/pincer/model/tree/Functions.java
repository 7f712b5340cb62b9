package org.pincer.model.tree;

import static org.pincer.model.tree.Expression.applied;
import static org.pincer.model.tree.Expression.leaf;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions and constants that every model knows. */
public final class Functions {
  /** A model may define its own function with any name after atanh. */
  public static final List<String> NAMES =
      List.of(
          "min", "max", "pow", "abs", "sgn", "sqr", "sqrt", "exp", "log", "sin", "cos", "tan",
          "asin", "acos", "atan", "sinh", "cosh", "tanh", "asinh", "acosh", "atanh", "atan2",
          "hypot", "ln", "log10", "log2", "log1p", "expm1", "cbrt", "cot", "floor", "ceil", "mod",
          "erf", "erfc", "gamma", "lgamma", "besselj");

  /** The largest size of the order of besselj that the engine takes. */
  public static final int HIGHEST_ORDER = 100_000;

  public static final List<String> CONSTANTS =
      List.of(
          "PI", "@pi", "@2_pi", "@3_pi", "@4_pi", "@pi_2", "@3_pi_2", "@5_pi_2", "@7_pi_2",
          "@inv_pi", "@sqrt2", "@e", "@log2");

  private Functions() {}

  /** The number of arguments, or 0 if there is no such function. See also isVariadic. */
  public static int arity(String name) {
    return switch (name) {
      case "min", "max", "pow", "atan2", "hypot", "mod", "besselj" -> 2;
      default -> NAMES.contains(name) ? 1 : 0;
    };
  }

  /** Whether it also takes any other positive number of arguments. */
  public static boolean isVariadic(String name) {
    return name.equals("min") || name.equals("max");
  }

  /** An associative operation on one term or more, as a shallow tree of calls with two. */
  public static Expression nested(String name, List<Expression> args) {
    int half = args.size() / 2;
    return half == 0
        ? args.get(0)
        : applied(
            name,
            nested(name, args.subList(0, half)),
            nested(name, args.subList(half, args.size())));
  }

  /** Whether a model may not define a function of this name. */
  public static boolean isReserved(String name) {
    return NAMES.subList(0, NAMES.indexOf("atanh") + 1).contains(name);
  }

  /** Whether a term is plainly an order that besselj takes. */
  public static boolean isOrder(Expression term) {
    return Math.abs(term.value) <= HIGHEST_ORDER && term.value == Math.rint(term.value);
  }

  /** Whether an operation lacks a value somewhere, as an interval does with its ends swapped. */
  public static boolean isPartial(String name) {
    return switch (name) {
      case "/", "^", "[]", "sqrt", "log", "tan", "asin", "acos", "acosh", "atanh" -> true;
      case "ln", "log2", "log10", "log1p", "cot", "mod", "atan2", "gamma", "lgamma" -> true;
      case "trajectory" -> true;
      default -> false;
    };
  }

  public static @Nullable Expression constant(String name) {
    Expression pi = leaf("pi");
    return switch (name) {
      case "PI", "Pi", "pi", "@pi" -> pi;
      case "oo", "inf" -> leaf("inf");
      case "@e" -> leaf("e");
      case "@2_pi", "@3_pi", "@4_pi" -> applied("*", leaf(name.substring(1, 2)), pi);
      case "@pi_2" -> applied("/", pi, leaf("2"));
      case "@3_pi_2", "@5_pi_2", "@7_pi_2" ->
          applied("/", applied("*", leaf(name.substring(1, 2)), pi), leaf("2"));
      case "@inv_pi" -> applied("/", leaf("1"), pi);
      case "@sqrt2" -> applied("sqrt", leaf("2"));
      case "@log2" -> applied("log", leaf("2"));
      default -> null;
    };
  }
}
