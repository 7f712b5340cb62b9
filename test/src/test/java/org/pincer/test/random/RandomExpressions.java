package org.pincer.test.random;

import static org.pincer.test.random.Term.apply;
import static org.pincer.test.random.Term.number;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Expressions over some variables. They need not be defined anywhere. */
final class RandomExpressions {
  private static final List<Op> PARTIAL =
      List.of(Op.SQRT, Op.SQRT, Op.SQRT, Op.LOG, Op.LOG, Op.ASIN, Op.ACOS, Op.ACOSH, Op.ATANH);
  private static final List<Op> SMOOTH =
      List.of(Op.EXP, Op.SIN, Op.COS, Op.TAN, Op.ATAN, Op.SINH, Op.COSH, Op.TANH, Op.ASINH);
  private static final List<Op> SPECIAL =
      List.of(
          Op.LN, Op.LOG2, Op.LOG10, Op.LOG1P, Op.EXPM1, Op.CBRT, Op.COT, Op.ERF, Op.ERFC, Op.GAMMA,
          Op.LGAMMA);

  private final Dice dice;
  private final RandomConstants constants;
  private final boolean model;
  private final List<Term> leaves;
  private final Supplier<Term> conditions;

  /** Terms come again, so that the product has some to share and to cancel. */
  private final List<Term> earlier = new ArrayList<>();

  RandomExpressions(
      Dice dice,
      RandomConstants constants,
      boolean model,
      List<Term> leaves,
      Supplier<Term> conditions) {
    this.dice = dice;
    this.constants = constants;
    this.model = model;
    this.leaves = leaves;
    this.conditions = conditions;
  }

  Term leaf() {
    return dice.among(leaves);
  }

  /** It has no interval, so it has one value at a point. */
  Term expression(int depth) {
    if (depth <= 0) {
      return dice.percent(80) ? leaf() : constants.constant();
    }
    if (!earlier.isEmpty() && dice.percent(10)) {
      return dice.among(earlier);
    }
    Term term = compound(depth);
    if (!term.has(Op.PARAMETER) && dice.percent(4) && mayBeNamed(term)) {
      term = constants.named(term);
    }
    earlier.add(term);
    return term;
  }

  /** A model is rightly refused if it names a term with a constant part that has no value. */
  private boolean mayBeNamed(Term term) {
    Evaluator evaluator = new Evaluator(Oracle.boxAt(List.of()), model, Elementary.ROUGH, 0);
    return !model
        || term.parts()
            .filter(part -> !part.has(Op.VARIABLE) && !part.has(Op.PARAMETER))
            .noneMatch(
                part -> Oracle.attempt(evaluator, apply(Op.EQUAL, part, part)) == Truth.FAILS);
  }

  private Term compound(int depth) {
    Term a = expression(depth - 1);
    Supplier<Term> b = () -> expression(dice.from(0, depth - 1));
    return switch (dice.from(0, 23)) {
      case 0, 1, 2, 3 -> apply(dice.op(Op.ADD, Op.SUBTRACT), a, b.get());
      case 4, 5, 6 -> apply(Op.MULTIPLY, b.get(), a);
      case 7 -> apply(Op.DIVIDE, b.get(), a);
      case 8, 9, 10 -> apply(Op.POWER, a, constants.exponent());
      case 11 -> dice.percent(50) ? apply(Op.POWER, a, b.get()) : apply(Op.DIVIDE, a, b.get());
      case 12 -> apply(dice.op(Op.NEGATE, Op.ABS, Op.ABS, Op.SQR, Op.SGN), a);
      case 13 -> apply(dice.op(Op.MIN, Op.MAX), a, b.get());
      case 14 -> apply(dice.among(PARTIAL), a);
      case 15 -> apply(dice.among(SMOOTH), a);
      case 16, 17 -> apply(Op.ADD, a, cancelling());
      case 18 -> dice.percent(50) ? linear() : polynomial();
      case 19 -> apply(dice.among(SPECIAL), a);
      case 20 -> apply(dice.op(Op.HYPOT, Op.ATAN2, Op.MOD), a, b.get());
      default -> model ? call(a) : onlyInBraces(a, b);
    };
  }

  Term linear() {
    return sum(leaves.stream().map(x -> apply(Op.MULTIPLY, number(constants.value()), x)).toList());
  }

  private Term polynomial() {
    Term x = leaf();
    Supplier<Term> factor = () -> apply(Op.SUBTRACT, x, number(constants.value()));
    return dice.percent(50)
        ? apply(Op.MULTIPLY, factor.get(), factor.get())
        : sum(dice.several(2, 4, () -> monomial(dice.percent(70) ? x : leaf())));
  }

  private Term monomial(Term x) {
    return apply(
        Op.MULTIPLY, number(constants.value()), apply(Op.POWER, x, number(dice.from(1, 4))));
  }

  /** A term that a simplifier can remove, all but its domain. */
  Term cancelling() {
    Term inner =
        dice.percent(50) ? leaf() : apply(dice.op(Op.ADD, Op.SUBTRACT), leaf(), expression(0));
    Term partial =
        dice.percent(80) ? apply(dice.among(PARTIAL), inner) : apply(Op.DIVIDE, number(1), inner);
    Term zero = dice.percent(60) ? number(0) : constants.disguised(Rational.ZERO);
    return switch (dice.from(0, 4)) {
      case 0 -> apply(Op.SUBTRACT, partial, partial);
      case 1 -> apply(Op.DIVIDE, inner, inner);
      case 2 -> apply(Op.POWER, dice.percent(50) ? partial : inner, zero);
      default -> apply(Op.MULTIPLY, zero, partial);
    };
  }

  private Term call(Term argument) {
    if (argument.has(Op.PARAMETER) || leaves.get(0).op() == Op.PARAMETER) {
      return argument;
    }
    Term u = new Term(Op.PARAMETER, 0, List.of());
    Term v = new Term(Op.PARAMETER, 1, List.of());
    List<Term> parts;
    if (dice.percent(30)) {
      Term exponent = dice.percent(50) ? v : apply(Op.DIVIDE, number(4), v);
      Term second = constants.disguised(dice.number("1 2 2 4 -2"));
      parts = List.of(apply(Op.POWER, u, exponent), argument, second);
    } else {
      Term body =
          new RandomExpressions(dice, constants, model, List.of(u, v), conditions)
              .expression(dice.from(0, 2));
      parts = List.of(body, argument, expression(dice.from(0, 1)));
    }
    return new Term(Op.CALL, constants.freshName("f"), parts);
  }

  private Term onlyInBraces(Term a, Supplier<Term> b) {
    return switch (dice.from(0, 6)) {
      case 0 -> apply(dice.op(Op.FLOOR, Op.CEIL), a);
      case 1 -> apply(dice.op(Op.SIN2PI, Op.COS2PI), a);
      case 2 -> apply(dice.op(Op.EVENPOW, Op.ODDPOW), a, number(dice.number("2 3 0.5 1.5")));
      case 3 -> apply(Op.IF, conditions.get(), a, b.get());
      case 4 -> apply(Op.STRICT, a);
      default -> apply(dice.op(Op.ADD, Op.MULTIPLY), a, conditions.get());
    };
  }

  /** An interval, at times with variable ends and so perhaps empty. A constant one never is. */
  Term interval() {
    Rational low = constants.value();
    Term from = number(low);
    Term to = number(low.plus(dice.number("0 0.1 1 1 2")));
    return switch (dice.from(0, 5)) {
      case 0 -> apply(Op.INTERVAL, leaf(), to);
      case 1 -> apply(Op.INTERVAL, from, apply(Op.ADD, leaf(), expression(0)));
      case 2 -> constants.named(apply(Op.INTERVAL, from, to));
      default -> apply(Op.INTERVAL, from, to);
    };
  }

  /** The term with an interval in it, which may occur twice. */
  Term uncertain(Term term) {
    Term some = interval();
    if (dice.percent(70)) {
      return apply(dice.op(Op.ADD, Op.MULTIPLY, Op.SUBTRACT), term, some);
    }
    if (!model) {
      // Large, since the product may treat a shared term otherwise once it is worth sharing.
      List<Term> terms = new ArrayList<>(dice.several(0, 20, () -> number(dice.from(0, 1))));
      terms.add(0, dice.percent(50) ? apply(Op.STRICT, some) : some);
      some = constants.named(sum(terms));
    }
    return apply(Op.ADD, term, apply(Op.SUBTRACT, some, some));
  }

  static Term sum(List<Term> terms) {
    return terms.stream().reduce((a, b) -> apply(Op.ADD, a, b)).orElseThrow();
  }
}
