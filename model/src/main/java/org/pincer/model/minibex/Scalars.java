package org.pincer.model.minibex;

import static org.pincer.model.tree.Expression.applied;
import static org.pincer.model.tree.Expression.leaf;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pincer.model.rp.Operations;
import org.pincer.model.tree.Expression;
import org.pincer.model.tree.Fraction;
import org.pincer.model.tree.Limits;
import org.pincer.model.tree.Symbol;

/** Builds and checks numbers, intervals, operations on them, and definitions. */
final class Scalars {
  /** A longer sum is halved, so that a short text cannot make a very deep term. */
  private static final int LONGEST_CHAIN = 1000;

  /** A longer number gets a name, so that a loop does not repeat its digits. */
  private static final int LONGEST_REPEATED = 64;

  private final Guard guard;
  private final Map<String, Scalar> numbers = new HashMap<>();
  private final Map<String, Integer> namesakes = new HashMap<>();
  private int symbols;

  Scalars(Guard guard) {
    this.guard = guard;
  }

  static Scalar whole(long value) {
    return whole(Fraction.of(value));
  }

  private static Scalar whole(Fraction value) {
    Expression digits = leaf(value.numerator().abs().toString());
    return new Scalar(
        value.numerator().signum() < 0 ? applied("-", digits) : digits, value, false, null, 0);
  }

  Scalar number(Token token) {
    Scalar number = numbers.get(token.text());
    if (number == null) {
      number = token.text().startsWith("#") ? bits(token) : decimal(token, token.text());
      numbers.put(token.text(), number);
    }
    return number;
  }

  private Scalar decimal(Token at, String typed) {
    if (typed.length() > Limits.NUMBER_LENGTH) {
      throw guard.fault(
          at, "a number longer than the limit of " + Limits.NUMBER_LENGTH + " characters");
    }
    String text = Operations.numeral(typed);
    int e = text.indexOf('e');
    if (e > 0 && Math.abs(Double.parseDouble(text.substring(e + 1))) > Limits.EXPONENT) {
      throw guard.fault(at, "an exponent beyond the limit of " + Limits.EXPONENT);
    }
    Scalar number = new Scalar(leaf(text), Fraction.parse(text), false, null, 0);
    return text.length() > LONGEST_REPEATED ? define(at, "number", number) : number;
  }

  /** The double whose bits are given in hexadecimal. */
  private Scalar bits(Token token) {
    String digits = token.text().substring(1);
    double value =
        digits.matches("\\p{XDigit}{1,16}")
            ? Double.longBitsToDouble(Long.parseUnsignedLong(digits, 16))
            : Double.NaN;
    if (!Double.isFinite(value)) {
      throw guard.fault(
          token, "# takes the hexadecimal digits of a finite double; a comment starts with //");
    }
    Scalar magnitude = decimal(token, new BigDecimal(Math.abs(value)).toString());
    return value < 0 ? apply(token, "-", magnitude) : magnitude;
  }

  /** The value of an index, a dimension or a limit of a loop. */
  int toInt(Token at, Scalar value, String role) {
    Fraction exact = value.exact();
    if (exact == null || !exact.isWhole()) {
      throw guard.fault(at, role + " must be a constant whole number");
    }
    if (exact.numerator().bitLength() >= Integer.SIZE) {
      throw guard.fault(at, role + " must be within the limit of " + Integer.MAX_VALUE);
    }
    return exact.numerator().intValue();
  }

  Scalar interval(Token at, Scalar from, Scalar to) {
    if (!from.term().constant || !to.term().constant) {
      throw guard.fault(at, "the ends of an interval must be constants");
    }
    Scalar low = from.end(false);
    Scalar high = to.end(true);
    weigh(at, low);
    weigh(at, high);
    Expression range = applied("[]", low.term(), high.term());
    if (range.undefined || range.isEmptyRange(false)) {
      throw guard.fault(at, "this interval is empty");
    }
    guard.requireSize(at, range.size);
    Fraction exact = low.exact();
    if (exact != null && exact.equals(high.exact())) {
      return low;
    }
    return new Scalar(
        range, null, true, new Scalar.Ends(low, high), Math.max(low.depth(), high.depth()));
  }

  /** Applies a function of {} to one or two arguments. A whole result is written as a number. */
  Scalar apply(Token at, String name, Scalar... args) {
    Scalar first = args[0];
    Scalar last = args[args.length - 1];
    if (args.length > 1 || !name.equals("-")) {
      requireFinite(at, first);
      requireFinite(at, last);
    }
    Fraction a = first.exact();
    Fraction b = last.exact();
    Fraction exact =
        a == null || b == null ? null : args.length == 1 ? a.apply(name) : a.apply(name, b);
    if (exact != null && exact.isWhole()) {
      return whole(exact);
    }
    weigh(at, last);
    Expression term =
        args.length == 1 ? applied(name, first.term()) : applied(name, first.term(), last.term());
    guard.requireSize(at, term.size);
    boolean vague = first.vague() || last.vague();
    Scalar.Ends ends = vague && term.constant ? ends(at, name, args) : null;
    return new Scalar(term, exact, vague, ends, Math.max(first.depth(), last.depth()));
  }

  /** An expression reads the digits of an operand anew, so a long number counts as much work. */
  private void weigh(Token at, Scalar operand) {
    Expression term = operand.term().meaning();
    while (term.is("-", 1)) {
      guard.spend(at, 1);
      term = term.args.get(0).meaning();
    }
    if (term.symbol == null && term.text.length() > LONGEST_REPEATED) {
      guard.spend(at, term.text.length());
    }
  }

  /** The ends of a sum or difference of intervals, or of a rational multiple of one. */
  private Scalar.@Nullable Ends ends(Token at, String name, Scalar... args) {
    if (args[0].mayBeEmpty() || args[args.length - 1].mayBeEmpty()) {
      return null;
    }
    if (args.length == 1) {
      return name.equals("-") && isPoint(args[0].end(false)) && isPoint(args[0].end(true))
          ? new Scalar.Ends(apply(at, "-", args[0].end(true)), apply(at, "-", args[0].end(false)))
          : null;
    }
    for (Scalar arg : args) {
      if (!isFinitePoint(arg.end(false)) || !isFinitePoint(arg.end(true))) {
        return null;
      }
    }
    Fraction factor = name.equals("*") && args[1].vague() ? args[0].exact() : args[1].exact();
    boolean scales = name.equals("*") || name.equals("/");
    int sign = scales && factor != null ? factor.numerator().signum() : 0;
    if (sign == 0 && !name.equals("+") && !name.equals("-")) {
      return null;
    }
    boolean turnsLeft = sign < 0;
    boolean turnsRight = sign < 0 || name.equals("-");
    return new Scalar.Ends(
        apply(at, name, args[0].end(turnsLeft), args[1].end(turnsRight)),
        apply(at, name, args[0].end(!turnsLeft), args[1].end(!turnsRight)));
  }

  private static boolean isPoint(Scalar end) {
    return !end.vague();
  }

  private static boolean isFinitePoint(Scalar end) {
    return isPoint(end) && !end.term().isInfinity();
  }

  void requireFinite(Token at, Scalar value) {
    if (value.term().isInfinity()) {
      throw guard.fault(at, "infinity can only be a bound");
    }
  }

  /** Joins one item or more by an associative operation. */
  Scalar fold(Token at, String name, List<Scalar> items) {
    if (items.size() > LONGEST_CHAIN) {
      int half = items.size() / 2;
      return apply(
          at,
          name,
          fold(at, name, items.subList(0, half)),
          fold(at, name, items.subList(half, items.size())));
    }
    Scalar result = items.get(0);
    for (int i = 1; i < items.size(); i++) {
      result = apply(at, name, result, items.get(i));
    }
    return result;
  }

  Symbol symbol(Token at, String name, Symbol.Kind kind) {
    return new Symbol(name, kind, at.line(), at.column(), symbols++);
  }

  /** Gives a value a name if it is compound, so that its uses do not copy it. */
  Scalar share(Token at, String name, Scalar value) {
    Expression term = value.term().is("-", 1) ? value.term().args.get(0) : value.term();
    return term.args.isEmpty() ? value : define(at, name, value);
  }

  Scalar define(Token at, String name, Scalar value) {
    guard.requireDepth(at, value.depth() + 1);
    int count = namesakes.merge(name, 1, Integer::sum);
    Symbol symbol = symbol(at, count == 1 ? name : name + "_" + count, Symbol.Kind.DEFINITION);
    symbol.definition = value.term();
    return new Scalar(
        Expression.reference(symbol),
        value.exact(),
        value.vague(),
        value.ends(),
        value.depth() + 1);
  }
}
