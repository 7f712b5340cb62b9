package org.pincer.engine.lifting;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.problem.Planted;
import org.pincer.engine.problem.Planted.Value;

/** Random parts of a problem. The point often lies on a bound, where cuts have no slack. */
final class Terms {
  private static final double[] REACHES = {0, 0, 1e-9, 0.1, 0.3, 0.5, 1, 1, 2, 2, 7};

  final Planted planted = new Planted();
  final Random random;
  private final boolean decimal;

  Terms(Random random) {
    this.random = random;
    decimal = random.nextBoolean();
  }

  private double reach() {
    return random.nextInt(25) == 0
        ? Double.POSITIVE_INFINITY
        : REACHES[random.nextInt(REACHES.length)];
  }

  /** A real or, now and then, an integer. */
  Value variable() {
    if (random.nextInt(5) == 0) {
      int at = random.nextInt(-3, 4);
      return planted.integer(at, at - 2 * reach(), at + 2 * reach());
    }
    double at = random.nextInt(3) == 0 ? random.nextInt(-8, 9) / 4.0 : 1.5 * random.nextGaussian();
    return planted.variable(at, at - reach(), at + reach());
  }

  Value positive() {
    double at = random.nextDouble(0.05, 4);
    return planted.variable(at, at / (1 + Math.min(50, reach())), at + reach());
  }

  List<Value> several(int least, int most, Supplier<Value> each) {
    return Stream.generate(each).limit(random.nextInt(least, most + 1)).toList();
  }

  /** Tenths in half of the problems. In the others quarters, which keep the oracle exact. */
  Value weight() {
    return planted.number(BigDecimal.valueOf(random.nextInt(1, 13) * (decimal ? 10L : 25L), 2));
  }

  Value coefficient() {
    return planted.number(random.nextBoolean() ? weight().exact() : weight().exact().negate());
  }

  Value sum(List<Value> terms) {
    return terms.stream().reduce(planted::plus).orElseThrow();
  }

  /** A constant, and a multiple of each term. */
  Value affine(List<Value> terms) {
    return planted.plus(
        coefficient(), sum(terms.stream().map(x -> planted.times(coefficient(), x)).toList()));
  }

  /** Applies a function as in "SIN", "POW 0.6", "2 POW" or "XLOGX". */
  Value curve(String name, Value a) {
    String[] words = name.split(" ", -1);
    if (words.length == 1) {
      return name.equals("XLOGX")
          ? planted.times(a, planted.apply(Op.LOG, a))
          : planted.apply(Op.valueOf(name), a);
    }
    return Character.isLetter(name.charAt(0))
        ? planted.apply(Op.valueOf(words[0]), a, planted.number(words[1]))
        : planted.apply(Op.valueOf(words[1]), planted.number(words[0]), a);
  }

  /** Makes a term the objective, or bounds it at the point and minimises something else. */
  void use(Value f) {
    switch (random.nextInt(6)) {
      case 0 -> planted.equate(f);
      case 1 -> planted.atMost(f, planted.level(f));
      case 2 -> planted.atMost(planted.level(f), f);
      default -> {
        planted.minimise(f);
        return;
      }
    }
    planted.minimise(affine(planted.variables()));
  }
}
