package org.pincer.model.tree;

import static org.pincer.model.tree.Expression.applied;
import static org.pincer.model.tree.Expression.leaf;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions and constants that every model knows. */
public final class Functions {
  public static final List<String> NAMES =
      List.of(
          "min", "max", "pow", "abs", "sgn", "sqr", "sqrt", "exp", "log", "sin", "cos", "tan",
          "asin", "acos", "atan", "sinh", "cosh", "tanh", "asinh", "acosh", "atanh");

  public static final List<String> CONSTANTS =
      List.of(
          "PI", "@pi", "@2_pi", "@3_pi", "@4_pi", "@pi_2", "@3_pi_2", "@5_pi_2", "@7_pi_2",
          "@inv_pi", "@sqrt2", "@e", "@log2");

  private Functions() {}

  /** The number of arguments, or 0 if there is no such function. */
  public static int arity(String name) {
    int index = NAMES.indexOf(name);
    return index < 0 ? 0 : index <= NAMES.indexOf("pow") ? 2 : 1;
  }

  /** Whether an operation lacks a value somewhere, as an interval does with its ends swapped. */
  public static boolean isPartial(String name) {
    return switch (name) {
      case "/", "^", "[]", "sqrt", "log", "tan", "asin", "acos", "acosh", "atanh" -> true;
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
