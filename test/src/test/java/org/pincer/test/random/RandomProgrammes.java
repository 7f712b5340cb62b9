package org.pincer.test.random;

import static org.pincer.test.random.Term.apply;
import static org.pincer.test.random.Term.number;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pincer.test.random.LiftedTerms.Shape;

/**
 * Optimisations for the lifted relaxation. The planted point is mostly all but stationary, and so
 * often all but optimal, since only a good point shows a floor to be too high.
 */
final class RandomProgrammes {
  private static final Rational STEP = Rational.of("1e-6");
  private static final Range ALL = new Range(Rational.INFINITY.negate(), Rational.INFINITY);

  private final Dice dice;
  private final boolean model;
  private final List<Variable> variables = new ArrayList<>();
  private final List<Term> constraints = new ArrayList<>();

  private RandomProgrammes(Dice dice, boolean model) {
    this.dice = dice;
    this.model = model;
  }

  static Problem next(Dice dice, boolean model) {
    return new RandomProgrammes(dice, model).problem(dice.among(List.of(Shape.values())));
  }

  private Problem problem(Shape shape) {
    int size = shape == Shape.POLYNOMIAL ? 1 : shape == Shape.CYCLE ? 3 : dice.from(2, 3);
    for (int i = 0; i < size; i++) {
      declare(shape.needsPositiveVariables(), dice.percent(shape == Shape.SEPARABLE ? 60 : 12));
    }
    LiftedTerms terms = new LiftedTerms(dice, size);
    if (size > 1 && dice.percent(shape == Shape.BILINEAR ? 90 : 25)) {
      Term row = terms.linear();
      constraints.add(apply(dice.op(Op.EQUAL, Op.AT_MOST), row, number(valueOf(row, point()))));
    }
    Term cost = cost(terms.of(shape));
    boolean maximise = dice.percent(30);
    Term objective = maximise ? apply(Op.NEGATE, cost) : cost;
    return new Problem(model, variables, constraints, Optional.of(objective), maximise);
  }

  private void declare(boolean positive, boolean whole) {
    Rational at = whole ? Rational.of(dice.from(1, 3)) : dice.number("0.1 0.5 1 1 1.5 2 2.3");
    at = positive ? at : at.times(dice.number("-1 -1 0 1 1"));
    Rational low =
        positive ? at.times(dice.number("0 0.01 0.1 0.5 0.5 1")) : at.minus(dice.number("0 1 2 3"));
    Rational high = dice.percent(4) ? Rational.INFINITY : at.plus(dice.number("0 0.5 1 2 3 5"));
    variables.add(new Variable(whole, List.of(new Range(low, high)), at));
  }

  /** Puts a term into the objective, or into constraints that are tight at the planted point. */
  private Term cost(Term g) {
    Term slope = slopeOf(g);
    Term tilted = dice.percent(85) ? apply(Op.SUBTRACT, g, slope) : g;
    switch (dice.from(0, 5)) {
      case 0, 1 -> {
        Term level = source().level(g);
        constraints.add(apply(dice.op(Op.AT_MOST, Op.AT_MOST, Op.AT_MOST, Op.EQUAL), g, level));
        return apply(Op.NEGATE, slope);
      }
      case 2 -> {
        // The offset gives the free variable a planted value that is a decimal.
        Term f = apply(Op.SUBTRACT, tilted, source().level(tilted));
        Term t = free(Rational.ZERO);
        constraints.add(apply(Op.EQUAL, apply(Op.MULTIPLY, number(dice.number("1 2 0.1")), t), f));
        return t;
      }
      case 3 -> {
        Term f = apply(Op.ADD, apply(Op.SUBTRACT, tilted, source().level(tilted)), number(1));
        Term t = free(Rational.of("1.000001"));
        constraints.add(apply(Op.AT_MOST, f, t));
        constraints.add(apply(Op.AT_MOST, apply(Op.NEGATE, f), t));
        return t;
      }
      default -> {
        return tilted;
      }
    }
  }

  private Term free(Rational planted) {
    variables.add(new Variable(false, List.of(ALL), planted));
    return Term.variable(variables.size() - 1);
  }

  /** The linear term with about the gradient of another at the planted point. */
  private Term slopeOf(Term term) {
    List<Term> parts = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      List<Rational> moved = new ArrayList<>(point());
      moved.set(i, moved.get(i).plus(STEP));
      Rational rise = valueOf(term, moved).minus(valueOf(term, point())).over(STEP);
      BigDecimal slope = BigDecimal.valueOf(rise.toDouble()).setScale(3, RoundingMode.HALF_EVEN);
      parts.add(apply(Op.MULTIPLY, number(Rational.of(slope)), Term.variable(i)));
    }
    return RandomExpressions.sum(parts);
  }

  private Rational valueOf(Term term, List<Rational> at) {
    return new Evaluator(Oracle.boxAt(at), model, Elementary.ROUGH, 0).value(term).least();
  }

  private List<Rational> point() {
    return variables.stream().map(Variable::planted).toList();
  }

  private RandomConstraints source() {
    return new RandomConstraints(dice, new RandomConstants(dice), model, point(), List.of());
  }
}
