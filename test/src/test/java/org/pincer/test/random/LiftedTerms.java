package org.pincer.test.random;

import static org.pincer.test.random.RandomExpressions.sum;
import static org.pincer.test.random.Term.apply;
import static org.pincer.test.random.Term.number;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Terms that the lifted relaxation reformulates, or has cuts of its own for. */
final class LiftedTerms {
  enum Shape {
    QUADRATIC,
    BILINEAR,
    CYCLE,
    NORM,
    POLYNOMIAL,
    SEPARABLE,
    SIGNOMIAL,
    ENTROPY,
    QUOTIENTS,
    SQUARE_OVER_LINEAR;

    boolean needsPositiveVariables() {
      return compareTo(SIGNOMIAL) >= 0;
    }
  }

  private final Dice dice;
  private final List<Term> xs;

  LiftedTerms(Dice dice, int size) {
    this.dice = dice;
    xs = IntStream.range(0, size).mapToObj(Term::variable).toList();
  }

  Term of(Shape shape) {
    return switch (shape) {
      case QUADRATIC -> quadratic();
      case BILINEAR -> over(i -> times(coefficient(), times(xs.get(0), xs.get(i))));
      case CYCLE -> over(i -> times(coefficient(), times(xs.get(i), after(i))));
      case NORM -> apply(Op.SQRT, plus(number(dice.number("0 0 0.1 1")), over(i -> square())));
      case POLYNOMIAL -> sum(dice.several(2, 5, this::monomial));
      case SEPARABLE -> over(i -> times(weight(), convex(plus(xs.get(i), coefficient()))));
      case SIGNOMIAL -> sum(dice.several(1, 2, this::signomial));
      case ENTROPY -> over(i -> times(xs.get(i), apply(Op.LOG, divide(xs.get(i), sum(xs)))));
      case QUOTIENTS -> sum(dice.several(2, 3, this::quotient));
      case SQUARE_OVER_LINEAR -> over(i -> divide(square(), after(i)));
    };
  }

  Term linear() {
    return over(i -> times(coefficient(), xs.get(i)));
  }

  /** The monomials of L'L, which is singular if L has few rows. */
  private Term quadratic() {
    int n = xs.size();
    List<List<Rational>> rows =
        dice.several(1, n, () -> dice.several(n, n, () -> coefficient().value()));
    List<Term> monomials = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        Rational c = Rational.ZERO;
        for (List<Rational> row : rows) {
          c = c.plus(row.get(i).times(row.get(j)).times(Rational.of(i == j ? 1 : 2)));
        }
        monomials.add(times(number(c), times(xs.get(i), xs.get(j))));
      }
    }
    return sum(monomials);
  }

  private Term monomial() {
    return times(coefficient(), apply(Op.POWER, xs.get(0), number(dice.from(2, 6))));
  }

  private Term convex(Term a) {
    return dice.percent(20)
        ? apply(Op.MAX, a, linear())
        : apply(dice.op(Op.SQR, Op.SQR, Op.EXP, Op.COSH, Op.ABS), a);
  }

  private Term signomial() {
    Term product = dice.percent(80) ? weight() : coefficient();
    for (Term x : xs) {
      Term power = apply(Op.POWER, x, number(dice.number("0.5 0.6 1 1.5 2 -0.3 -1")));
      product = apply(dice.op(Op.MULTIPLY, Op.MULTIPLY, Op.DIVIDE), product, power);
    }
    return product;
  }

  private Term quotient() {
    return divide(
        dice.percent(50) ? weight() : times(coefficient(), dice.among(xs)), dice.among(xs));
  }

  private Term square() {
    Term a = plus(dice.percent(50) ? dice.among(xs) : linear(), coefficient());
    return apply(Op.POWER, a, number(2));
  }

  private Term after(int i) {
    return xs.get((i + 1) % xs.size());
  }

  private Term over(IntFunction<Term> each) {
    return sum(IntStream.range(0, xs.size()).mapToObj(each).toList());
  }

  private Term weight() {
    return number(dice.number("0.1 0.5 1 1 2 3"));
  }

  private Term coefficient() {
    return number(dice.number("-2 -1 -1 -0.3 0.1 0.5 1 1 3"));
  }

  private static Term plus(Term a, Term b) {
    return apply(Op.ADD, a, b);
  }

  private static Term times(Term a, Term b) {
    return apply(Op.MULTIPLY, a, b);
  }

  private static Term divide(Term a, Term b) {
    return apply(Op.DIVIDE, a, b);
  }
}
