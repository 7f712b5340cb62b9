package org.pincer.prover.statement;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pincer.checker.Rational;

/**
 * An expression or a constraint without loops or calls, from whatever source. Its functions have
 * the names and the meanings that a translated model gives them.
 */
public final class Formula {
  /** A longer number, written out, would pass the limits of a certificate. */
  private static final int MOST_DIGITS = 1500;

  private static final Map<String, String> BINDERS =
      Map.of(
          "forall", "the quantifier forall",
          "exists", "the quantifier exists",
          "integral", "integrals",
          "trajectory", "trajectories of differential equations");

  static final String VARIABLE = "$variable";
  static final String NUMBER = "$number";

  final String name;
  final List<Formula> args;
  final int variable;
  final @Nullable Rational value;

  /** Whether it holds an interval, which stands for a new number at each occurrence. */
  final boolean vague;

  private Formula(String name, List<Formula> args, int variable, @Nullable Rational value) {
    this.name = name;
    this.args = args;
    this.variable = variable;
    this.value = value;
    boolean holdsInterval = name.equals("[]");
    for (Formula arg : args) {
      holdsInterval |= arg.vague;
    }
    vague = holdsInterval;
  }

  public static Formula variable(int position) {
    return new Formula(VARIABLE, List.of(), position, null);
  }

  public static Formula number(BigDecimal value) {
    if (value.precision() + Math.abs((long) value.scale()) > MOST_DIGITS) {
      throw Unfinished.uncovered("numbers of more than " + MOST_DIGITS + " digits");
    }
    return new Formula(NUMBER, List.of(), 0, Rational.of(value));
  }

  /** A numeral, or a name such as pi, inf or true. */
  public static Formula leaf(String text) {
    boolean negative = text.startsWith("-");
    if (negative && !Character.isDigit(text.charAt(1))) {
      return of("-", leaf(text.substring(1)));
    }
    return negative || Character.isDigit(text.charAt(0)) ? number(new BigDecimal(text)) : of(text);
  }

  public static Formula of(String name, Formula... args) {
    return of(name, List.of(args));
  }

  /**
   * Applies a function.
   *
   * @throws Unfinished if it binds a name, which no statement can
   */
  public static Formula of(String name, List<Formula> args) {
    String binder = args.isEmpty() ? null : BINDERS.get(name);
    if (binder != null) {
      throw Unfinished.uncovered(binder);
    }
    return new Formula(name, args, 0, null);
  }

  Formula arg(int i) {
    return args.get(i);
  }

  boolean is(String function, int arity) {
    return args.size() == arity && name.equals(function);
  }

  /** 1 for plus infinity, -1 for minus infinity, and otherwise 0. */
  int infinity() {
    return is("-", 1) ? -arg(0).infinity() : is("inf", 0) ? 1 : 0;
  }
}
