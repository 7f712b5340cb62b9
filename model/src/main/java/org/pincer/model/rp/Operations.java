package org.pincer.model.rp;

import static org.pincer.model.tree.Expression.applied;
import static org.pincer.model.tree.Expression.leaf;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.pincer.model.rp.generated.Token;
import org.pincer.model.tree.Expression;
import org.pincer.model.tree.Limits;

/** Builds and checks numbers, arithmetic, ranges and comparisons. */
public final class Operations {
  private static final List<String> TAKE_BOUNDS = List.of("[]", "=<", ">=", "<", ">");

  private final Faults faults;
  private int depth;

  Operations(Faults faults) {
    this.faults = faults;
  }

  public void enter(Token at) {
    if (++depth > Limits.NESTING) {
      throw faults.at(at, "nested deeper than the limit of " + Limits.NESTING);
    }
  }

  public void leave() {
    depth--;
  }

  /** A number as Prolog spells it, with the same exact value. */
  public static String numeral(String typed) {
    String text = typed.replace('E', 'e').replace('\u2212', '-').replace('\u2013', '-');
    int end = text.indexOf('e') < 0 ? text.length() : text.indexOf('e');
    int dot = text.indexOf('.');
    String padding = dot == end - 1 ? "0" : dot < 0 && end < text.length() ? ".0" : "";
    return (dot == 0 ? "0" : "") + text.substring(0, end) + padding + text.substring(end);
  }

  public Expression number(Token number) {
    String text = numeral(number.image);
    if (text.length() > Limits.NUMBER_LENGTH) {
      throw faults.at(
          number, "a number longer than the limit of " + Limits.NUMBER_LENGTH + " characters");
    }
    int e = text.indexOf('e');
    if (e > 0 && Math.abs(Double.parseDouble(text.substring(e + 1))) > Limits.EXPONENT) {
      throw faults.at(number, "an exponent beyond the limit of " + Limits.EXPONENT);
    }
    return leaf(text);
  }

  /** The term itself, unless it is a condition. */
  public Expression numeric(Token at, Expression term) {
    if (term.isCondition()) {
      throw faults.at(at, "a condition is no number; to choose between values, use ->");
    }
    return term;
  }

  public Expression apply(Token at, String name, Expression... args) {
    for (int i = 0; i < args.length && !Expression.isConnective(name); i++) {
      numeric(at, args[i]);
    }
    if (!(name.equals("-") && args.length == 1) && !TAKE_BOUNDS.contains(name)) {
      for (Expression arg : args) {
        requireFinite(at, arg);
      }
    }
    return withinLimit(at, applied(name, args));
  }

  void requireFinite(Token at, Expression term) {
    if (term.isInfinity()) {
      throw faults.at(at, "infinity can only be a bound");
    }
  }

  Expression withinLimit(Token at, Expression term) {
    if (term.size > Limits.EXPANSION) {
      throw faults.at(at, "this expands to more than the limit of " + Limits.EXPANSION + " terms");
    }
    return term;
  }

  /** The range of a domain, which is checked for emptiness under its variable's name. */
  public Expression domain(Token at, Expression low, Expression high) {
    return apply(at, "[]", low, high);
  }

  public Expression range(Token at, Expression low, Expression high) {
    Expression range = domain(at, low, high);
    if (range.isEmptyRange(false)) {
      throw faults.at(at, "this interval is empty");
    }
    return range;
  }

  /** Moves a bound by one float, once it has been rounded outward. */
  public Expression step(Token word, Expression value, boolean lower) {
    String name = word.image.toLowerCase(Locale.ROOT);
    if (!value.constant) {
      throw faults.at(word, word.image + " applies to a constant only");
    }
    if (value.isInfinity()) {
      return value;
    }
    String outward = lower ? "pred" : "succ";
    // In {}, both step away from an enclosure. An inward step starts at its near end instead.
    return name.equals(outward) || isFloat(value)
        ? applied(name, value)
        : applied(name, applied(name, applied(outward, value)));
  }

  private static boolean isFloat(Expression term) {
    BigDecimal exact = term.literal();
    return exact != null
        && Double.isFinite(term.value)
        && exact.compareTo(new BigDecimal(term.value)) == 0;
  }

  Expression compare(Token relation, Expression left, Expression right) {
    String name =
        switch (relation.image) {
          case "<=", "\u2264" -> "=<";
          case ">=", "\u2265" -> ">=";
          case "<", ">" -> relation.image;
          default -> "=";
        };
    // Membership has its range on the right.
    return name.equals("=") && left.meaning().is("[]", 2)
        ? apply(relation, name, right, left)
        : apply(relation, name, left, right);
  }

  /** Joins items in a balanced tree, so that a long list is not a deep one. */
  Expression fold(Token at, String name, List<Expression> items) {
    int half = items.size() / 2;
    return half == 0
        ? items.get(0)
        : apply(
            at,
            name,
            fold(at, name, items.subList(0, half)),
            fold(at, name, items.subList(half, items.size())));
  }
}
