package org.pincer.test.random;

import static org.pincer.test.random.Term.apply;
import static org.pincer.test.random.Term.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Tiny problems, each built around a point that most often solves it. */
final class RandomProblems {
  private enum Shape {
    FINITE,
    KNAPSACK,
    MIXED,
    SQUARE,
    SCALED
  }

  private static final List<Shape> SHAPES =
      List.of(
          Shape.FINITE,
          Shape.FINITE,
          Shape.FINITE,
          Shape.KNAPSACK,
          Shape.MIXED,
          Shape.MIXED,
          Shape.MIXED,
          Shape.SQUARE,
          Shape.SQUARE,
          Shape.SCALED);

  private final Dice dice;
  private final boolean model;
  private final RandomConstants constants;
  private final List<Variable> variables = new ArrayList<>();

  /** The variables as expressions use them: a huge or tiny one is mostly brought back to size. */
  private final List<Term> leaves = new ArrayList<>();

  private RandomProblems(Dice dice, boolean model) {
    this.dice = dice;
    this.model = model;
    this.constants = new RandomConstants(dice);
  }

  static Problem next(Dice dice, boolean model, boolean optimise) {
    if (optimise && dice.percent(40)) {
      return RandomProgrammes.next(dice, model);
    }
    return new RandomProblems(dice, model).problem(dice.among(SHAPES), optimise);
  }

  private Problem problem(Shape shape, boolean optimise) {
    int size = shape == Shape.KNAPSACK ? dice.from(2, 4) : dice.among(List.of(1, 1, 2, 2, 2, 3));
    for (int i = 0; i < size; i++) {
      declare(shape);
    }
    List<Rational> point = variables.stream().map(Variable::planted).toList();
    RandomConstraints source = new RandomConstraints(dice, constants, model, point, leaves);
    List<Term> constraints = new ArrayList<>();
    switch (shape) {
      case KNAPSACK -> constraints.addAll(dice.several(1, 2, () -> capacity(source)));
      case SQUARE, SCALED -> {
        constraints.addAll(dice.several(size, size, source::equation));
        constraints.addAll(dice.several(0, 1, () -> source.constraint(2)));
      }
      default -> constraints.addAll(dice.several(1, optimise ? 2 : 3, () -> source.constraint(2)));
    }
    boolean maximise = dice.percent(50);
    Optional<Term> objective =
        optimise
            ? Optional.of(shape == Shape.KNAPSACK ? weighted() : objective(source, maximise))
            : Optional.empty();
    return new Problem(model, variables, constraints, objective, maximise);
  }

  private void declare(Shape shape) {
    Term x = Term.variable(variables.size());
    leaves.add(x);
    if (shape == Shape.KNAPSACK) {
      int most = dice.from(1, 3);
      Range range = new Range(Rational.ZERO, Rational.of(most));
      variables.add(new Variable(true, List.of(range), Rational.of(dice.from(0, most))));
    } else if (shape == Shape.FINITE || dice.percent(shape == Shape.MIXED ? 30 : 10)) {
      variables.add(integer(shape != Shape.FINITE && dice.percent(5)));
    } else if (shape == Shape.SCALED && dice.percent(75)) {
      Rational scale = constants.scale();
      variables.add(real(scale));
      if (dice.percent(60)) {
        leaves.set(x.index(), apply(Op.MULTIPLY, x, number(Rational.ONE.over(scale))));
      }
    } else {
      variables.add(real(Rational.ONE));
    }
  }

  private Variable integer(boolean unbounded) {
    Rational planted = Rational.of(dice.from(-3, 4));
    if (model && dice.percent(12)) {
      return listed(true, planted, Rational.ONE);
    }
    String reach = "0 0 1 1 2 2 3 1.5 0.99999999999999999999";
    Rational high = unbounded ? Rational.INFINITY : planted.plus(dice.number(reach));
    return new Variable(true, List.of(new Range(planted.minus(dice.number(reach)), high)), planted);
  }

  private Variable real(Rational scale) {
    Rational planted = constants.value().times(scale);
    if (model && dice.percent(6)) {
      return listed(false, planted, scale);
    }
    Range range = new Range(bound(planted.negate(), scale).negate(), bound(planted, scale));
    return new Variable(false, List.of(range), planted);
  }

  private Rational bound(Rational planted, Rational scale) {
    return dice.percent(5)
        ? Rational.INFINITY
        : planted.plus(dice.number("0 0.1 0.5 1 1 2 3 5").times(scale));
  }

  private Variable listed(boolean whole, Rational planted, Rational scale) {
    Rational next = planted.plus(dice.number("1 2").times(scale));
    List<Range> domain =
        List.of(
            Range.at(planted.minus(dice.number("1 3").times(scale))),
            Range.at(planted),
            new Range(next, next.plus(dice.number("0 0 1").times(scale))));
    return new Variable(whole, domain, planted);
  }

  private Term capacity(RandomConstraints source) {
    Term load = weighted();
    return dice.percent(80)
        ? apply(dice.op(Op.AT_MOST, Op.AT_LEAST), load, source.level(load))
        : source.inequality(load);
  }

  private Term weighted() {
    Rational unit = dice.number("1 1 0.1 0.01");
    return RandomExpressions.sum(
        leaves.stream()
            .map(x -> apply(Op.MULTIPLY, number(Rational.of(dice.from(1, 19)).times(unit)), x))
            .toList());
  }

  private Term objective(RandomConstraints source, boolean maximise) {
    Term term =
        switch (dice.from(0, 4)) {
          case 0 -> source.expressions().leaf();
          case 1 -> source.expressions().linear();
          case 2 -> maximise ? apply(Op.NEGATE, distance(source)) : distance(source);
          default -> source.defined(dice.from(1, 2));
        };
    return dice.percent(15) ? apply(Op.ADD, term, source.expressions().cancelling()) : term;
  }

  /** It is least at the planted point, so an optimum is known even among reals. */
  private Term distance(RandomConstraints source) {
    return RandomExpressions.sum(
        leaves.stream()
            .map(x -> apply(dice.op(Op.SQR, Op.ABS), apply(Op.SUBTRACT, x, source.level(x))))
            .toList());
  }
}
