package org.pincer.prolog.clp;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Rational;
import org.pincer.machine.term.Flt;
import org.pincer.machine.term.Int;
import org.pincer.machine.term.Rat;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.machine.term.Var;

/**
 * Collects the like terms of one constraint, in exact arithmetic:
 *
 * <pre>  a t + b t = (a + b) t</pre>
 *
 * The result has the same solutions. A function whose factor becomes 0 stays, for its domain.
 */
final class LikeTerms {
  /** A term that shares its parts can be far larger than it looks, and is then left alone. */
  private static final int MOST_VISITS = 1_000_000;

  /** Higher powers of a constant are left to interval arithmetic. */
  private static final int HIGHEST_POWER = 64;

  private static final class Summand {
    final Term term;
    Rational factor = Rational.ZERO;

    Summand(Term term) {
      this.term = term;
    }
  }

  private static final class Sum {
    final Map<Object, Summand> summands = new LinkedHashMap<>();
    Rational constant = Rational.ZERO;
    boolean changed;
    boolean hasFloat;
  }

  private final List<Term> absorbed = new ArrayList<>();
  private int visits;

  static boolean isEquation(Struct term) {
    return term.is("=", 2) || term.is("==", 2) || term.is("=:=", 2) || term.is("is", 2);
  }

  private static boolean isComparison(Struct term) {
    return isEquation(term)
        || term.is("=<", 2)
        || term.is(">=", 2)
        || term.is("<", 2)
        || term.is(">", 2);
  }

  private static boolean isLinear(Term term) {
    return term.is("+", 2)
        || term.is("-", 2)
        || term.is("-", 1)
        || term.is("*", 2)
        || term.is("/", 2);
  }

  Term collect(Term constraint) {
    try {
      return rewritten(constraint);
    } catch (Rational.TooLong | NumberFormatException e) {
      return constraint;
    }
  }

  /** The variables, and the numbers that were variables, that the result may no longer show. */
  List<Term> absorbed() {
    return absorbed;
  }

  private void visit() {
    if (++visits > MOST_VISITS) {
      throw new Rational.TooLong();
    }
  }

  private Term rewritten(Term term) {
    if (!(term instanceof Struct struct)) {
      return term;
    }
    if (isComparison(struct)
        && !struct.arg(0).is(Struct.CONS, 2)
        && !struct.arg(1).is(Struct.CONS, 2)) {
      return comparison(struct);
    }
    if (!isLinear(struct)) {
      return withRewrittenArguments(struct);
    }
    Sum sum = new Sum();
    add(struct, Rational.ONE, sum);
    dropCancelled(sum);
    return sum.changed ? side(sum, 1, true) : struct;
  }

  private Term withRewrittenArguments(Struct term) {
    visit();
    Term[] args = new Term[term.args.length];
    boolean same = true;
    for (int i = 0; i < args.length; i++) {
      Term arg = term.arg(i);
      args[i] = rewritten(arg);
      same &= args[i] == arg;
    }
    return same ? term : new Struct(term.name, args);
  }

  /** Puts what is positive on the left, and the rest on the right. */
  private Term comparison(Struct term) {
    Sum sum = new Sum();
    add(term.arg(0), Rational.ONE, sum);
    add(term.arg(1), Rational.ONE.negated(), sum);
    dropCancelled(sum);
    Summand only = sum.summands.size() == 1 ? sum.summands.values().iterator().next() : null;
    if (isEquation(term) && !sum.hasFloat && only != null && only.term instanceof Var) {
      return new Struct(
          term.name, only.term, number(sum.constant.negated().times(only.factor.inverse())));
    }
    return sum.changed || sum.summands.isEmpty()
        ? new Struct(term.name, side(sum, 1, false), side(sum, -1, false))
        : term;
  }

  private void dropCancelled(Sum sum) {
    for (Iterator<Summand> all = sum.summands.values().iterator(); all.hasNext(); ) {
      Summand summand = all.next();
      if (summand.term instanceof Var && summand.factor.signum() == 0) {
        absorbed.add(summand.term);
        all.remove();
      }
    }
  }

  /** The sum times a sign: all of it, or only what then has a positive factor. */
  private static Term side(Sum sum, int sign, boolean all) {
    Term total = null;
    for (Summand summand : sum.summands.values()) {
      Rational factor = sign > 0 ? summand.factor : summand.factor.negated();
      if (all || factor.signum() > 0 || (factor.signum() == 0 && sign > 0)) {
        boolean one = factor.equals(Rational.ONE);
        total = plus(total, one ? summand.term : new Struct("*", number(factor), summand.term));
      }
    }
    Rational constant = sign > 0 ? sum.constant : sum.constant.negated();
    if (constant.signum() != 0 && (all || constant.signum() > 0)) {
      total = plus(total, number(constant));
    }
    return total == null ? new Int(0) : total;
  }

  private static Term plus(@Nullable Term total, Term more) {
    return total == null ? more : new Struct("+", total, more);
  }

  private static Term number(Rational value) {
    return Rat.of(value.numerator, value.denominator);
  }

  private void add(Term term, Rational factor, Sum sum) {
    Rational constant = value(term, sum);
    if (constant != null) {
      sum.constant = sum.constant.plus(factor.times(constant));
    } else if (!(term instanceof Struct struct) || !addParts(struct, factor, sum)) {
      Term inner = term instanceof Struct struct ? withRewrittenArguments(struct) : term;
      StringBuilder name = new StringBuilder();
      Object key = spell(inner, name) ? name.toString() : new Object();
      sum.changed |= inner != term || sum.summands.containsKey(key);
      Summand summand = sum.summands.computeIfAbsent(key, unused -> new Summand(inner));
      summand.factor = summand.factor.plus(factor);
    }
  }

  private boolean addParts(Struct term, Rational factor, Sum sum) {
    if (!isLinear(term)) {
      return false;
    }
    if (term.is("-", 1)) {
      add(term.arg(0), factor.negated(), sum);
      return true;
    }
    if (term.is("+", 2) || term.is("-", 2)) {
      add(term.arg(0), factor, sum);
      add(term.arg(1), term.is("+", 2) ? factor : factor.negated(), sum);
      return true;
    }
    Rational right = value(term.arg(1), sum);
    if (term.is("/", 2)) {
      right = right == null || right.signum() == 0 ? null : right.inverse();
    }
    Rational scale = right != null || term.is("/", 2) ? right : value(term.arg(0), sum);
    if (scale != null) {
      add(term.arg(right != null ? 0 : 1), factor.times(scale), sum);
    }
    return scale != null;
  }

  /** The exact value of a term of numbers, or null. The right operand, seldom deep, comes first. */
  private @Nullable Rational value(Term term, Sum sum) {
    visit();
    if (!(term instanceof Struct struct)) {
      sum.hasFloat |= term instanceof Flt real && real.origin() == null;
      return numberValue(term);
    }
    boolean power = struct.is("**", 2) || struct.is("^", 2);
    Rational b = power || isLinear(struct) ? value(struct.arg(struct.args.length - 1), sum) : null;
    if (b == null || struct.is("-", 1)) {
      return b == null ? null : b.negated();
    }
    Rational a = value(struct.arg(0), sum);
    if (a == null || power) {
      return a == null ? null : power(a, b);
    }
    return switch (struct.name) {
      case "+" -> a.plus(b);
      case "-" -> a.plus(b.negated());
      case "*" -> a.times(b);
      default -> b.signum() == 0 ? null : a.times(b.inverse());
    };
  }

  private static @Nullable Rational power(Rational base, Rational exponent) {
    if (!exponent.isWhole()
        || base.signum() == 0
        || exponent.abs().compareTo(Rational.of(HIGHEST_POWER)) > 0) {
      return null;
    }
    int n = exponent.numerator.intValue();
    Rational raised =
        Rational.of(base.numerator.pow(Math.abs(n)), base.denominator.pow(Math.abs(n)));
    return n < 0 ? raised.inverse() : raised;
  }

  private @Nullable Rational numberValue(Term term) {
    if (term.origin() != null) {
      absorbed.add(term);
    }
    return Intervals.exactValue(term);
  }

  /**
   * Writes a name that only equal terms share. False if the term may be another number at each
   * occurrence, as [L,H], '1.0*' and 0/0 are.
   */
  private boolean spell(Term term, StringBuilder name) {
    visit();
    if (term instanceof Var variable) {
      name.append('_').append(variable.serial).append(' ');
      return true;
    }
    if (!(term instanceof Struct struct)) {
      Object value = term.is("pi", 0) || term.is("e", 0) ? Terms.atom(term) : numberValue(term);
      name.append(value).append(' ');
      return value != null;
    }
    if (struct.is(Struct.CONS, 2) || (struct.is("/", 2) && !isNonzeroNumber(struct.arg(1)))) {
      return false;
    }
    name.append(struct.name).append('(');
    for (int i = 0; i < struct.args.length; i++) {
      if (!spell(struct.arg(i), name)) {
        return false;
      }
    }
    name.append(')');
    return true;
  }

  private static boolean isNonzeroNumber(Term term) {
    return Terms.isNumber(term) && Terms.number(term) != 0;
  }
}
