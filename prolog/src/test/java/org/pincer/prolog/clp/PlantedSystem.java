package org.pincer.prolog.clp;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/**
 * Random constraints with a known solution. Each compares f(X) with f(root), written out in
 * constants, so it holds exactly. A twin system has a second solution, close to the first.
 */
final class PlantedSystem {
  private static final int[] SCALES = {0, 0, 0, 0, 0, 0, 3, -3, 12, -12, 150, -150};

  private record Function(String text, DoubleUnaryOperator value) {}

  private static final List<Function> TOTAL =
      List.of(
          new Function("sin(%s)", Math::sin),
          new Function("cos(%s)", Math::cos),
          new Function("exp(%s)", Math::exp),
          new Function("atan(%s)", Math::atan),
          new Function("tanh(%s)", Math::tanh),
          new Function("sinh(%s)", Math::sinh),
          new Function("cosh(%s)", Math::cosh),
          new Function("asinh(%s)", x -> Math.log(x + Math.hypot(x, 1))),
          new Function("cos2pi(%s)", x -> Math.cos(2 * Math.PI * x)),
          new Function("expm1(%s)", Math::expm1),
          new Function("hypot(%s,1)", x -> Math.hypot(x, 1)),
          new Function("atan2(1,%s)", x -> Math.atan2(1, x)),
          new Function("abs(%s)", Math::abs),
          new Function("(-%s)", x -> -x),
          new Function("(%s^2)", x -> x * x),
          new Function("(%s^3)", x -> x * x * x),
          new Function("(%s^4)", x -> x * x * x * x));

  /** Each is defined from 0.2 to 0.8. */
  private static final List<Function> PARTIAL =
      List.of(
          new Function("log(%s)", Math::log),
          new Function("sqrt(%s)", Math::sqrt),
          new Function("tan(%s)", Math::tan),
          new Function("asin(%s)", Math::asin),
          new Function("acos(%s)", Math::acos),
          new Function("atanh(%s)", x -> Math.log((1 + x) / (1 - x)) / 2),
          new Function("acosh(1+%s)", x -> Math.log(1 + x + Math.sqrt(x * (x + 2)))),
          new Function("(1/%s)", x -> 1 / x),
          new Function("((-%s)^(-3))", x -> -1 / (x * x * x)),
          new Function("((-%s)^(1/3))", x -> -Math.cbrt(x)),
          new Function("((-%s)^(4/3))", x -> x * Math.cbrt(x)),
          new Function("(%s**1.5)", x -> Math.pow(x, 1.5)),
          new Function("log1p(-%s)", x -> Math.log1p(-x)),
          new Function("log10(%s)", Math::log10),
          new Function("cbrt(-%s)", x -> -Math.cbrt(x)),
          new Function("cot(%s)", x -> 1 / Math.tan(x)),
          new Function("mod(-%s,1)", x -> 1 - x),
          new Function("floor(%s)", x -> 0),
          new Function("ceil(%s)", x -> 1),
          new Function("sgn(%s)", x -> 1),
          new Function("(%s >= 0)", x -> 1));

  /** Each is 0 at 0, where it is not smooth. */
  private static final List<String> EDGES =
      List.of(
          "sqrt(%s)",
          "abs(%s)", "(%s^(1/3))", "sgn(%s)", "floor(%s)", "max(%s,0)", "(%s**2.5)", "acos(1-%s)");

  /** Variables are written #0, #1 and so on. The value is roughly that at the root. */
  private record Formula(String text, double value) {}

  final List<List<BigDecimal>> roots = new ArrayList<>();
  final List<String> variables = new ArrayList<>();
  final List<String> domains = new ArrayList<>();
  final List<String> constraints = new ArrayList<>();
  private final List<Formula> leaves = new ArrayList<>();
  private final Random random;
  private final boolean twin;

  PlantedSystem(Random random) {
    this.random = random;
    twin = random.nextInt(6) == 0;
    roots.add(new ArrayList<>());
    if (twin) {
      roots.add(new ArrayList<>());
    }
    int size = 1 + random.nextInt(3);
    for (int i = 0; i < size; i++) {
      declare(i);
    }
    int equations = random.nextInt(5) == 0 ? random.nextInt(size + 2) : size;
    for (int i = 0; i < equations; i++) {
      constraints.add(equation(leaves.get(i % size)));
    }
    while (constraints.isEmpty() || (!twin && random.nextInt(3) == 0)) {
      constraints.add(twin ? equation(leaves.get(0)) : sideCondition());
    }
  }

  private void declare(int i) {
    boolean whole = random.nextInt(7) == 0;
    int scale = whole ? 0 : SCALES[random.nextInt(SCALES.length)];
    BigDecimal step = new BigDecimal(whole ? "1" : pick(List.of("1", "0.25", "0.1", "0.037")));
    BigDecimal plain = step.multiply(BigDecimal.valueOf(random.nextInt(9) - 4));
    BigDecimal apart =
        twin ? step.scaleByPowerOfTen(whole ? 0 : -random.nextInt(14)) : BigDecimal.ZERO;
    BigDecimal root = plain.scaleByPowerOfTen(scale);
    BigDecimal second = plain.add(apart).scaleByPowerOfTen(scale);
    roots.get(0).add(root);
    if (twin) {
      roots.get(1).add(second);
    }
    variables.add("X" + i);
    domains.add("X%d = [%s,%s]".formatted(i, bound(root, scale, -1), bound(second, scale, 1)));
    if (whole) {
      domains.add("integer(X" + i + ")");
    }
    leaves.add(
        new Formula(scale == 0 ? "#" + i : "(#" + i + "*1.0e" + -scale + ")", plain.doubleValue()));
  }

  /** Sometimes the root is on the bound, or in the very middle. */
  private String bound(BigDecimal root, int scale, int side) {
    String reach =
        pick(List.of("0", "1e-9", "0.01", "0.3", "1", "1", "1", "2", "4", "10", "1e8", "inf"));
    return reach.equals("inf")
        ? (side < 0 ? "-inf" : "inf")
        : number(
            root.add(
                new BigDecimal(reach).scaleByPowerOfTen(scale).multiply(BigDecimal.valueOf(side))));
  }

  private String equation(Formula own) {
    String f = formula(1 + random.nextInt(3)).text;
    f = random.nextBoolean() ? f : f + "+3*" + own.text;
    if (twin) {
      return "(%1$s-(%2$s))*(%1$s-(%3$s)) = 0".formatted(open(f), at(f, 0), at(f, 1));
    }
    return open(f) + " = " + at(f, 0);
  }

  private String sideCondition() {
    String f = formula(2).text;
    String form =
        pick(
            List.of(
                "%s =< %s",
                "%s >= %s",
                "%s < %s + 0.001",
                "%s >= %s - 1",
                "%s \\== %s + 0.5",
                "%s = %s + [-0.1,0.2]",
                "(%s = %s) or (X0 > 1)",
                "(%s > %s + 1 implies X0 = 99)"));
    return form.formatted(open(f), at(f, 0));
  }

  private Formula formula(int depth) {
    Formula made = depth == 0 ? pick(leaves) : compound(depth);
    return Math.abs(made.value) < 100 ? made : pick(leaves);
  }

  private Formula compound(int depth) {
    Formula a = formula(depth - 1);
    Formula b = random.nextInt(5) == 0 ? constant() : formula(random.nextInt(depth));
    return switch (random.nextInt(twin ? 9 : 14)) {
      case 0, 1 -> join("(%s+%s)", a, b, a.value + b.value);
      case 2 -> join("(%s-%s)", a, b, a.value - b.value);
      case 3, 4 -> join("(%s*%s)", a, b, a.value * b.value);
      case 5 ->
          random.nextBoolean()
              ? join("min(%s,%s)", a, b, Math.min(a.value, b.value))
              : join("max(%s,%s)", a, b, Math.max(a.value, b.value));
      case 6, 7, 8 -> apply(pick(TOTAL), a);
      case 9, 10 -> apply(pick(PARTIAL), inside(a));
      case 11 -> join("(%s/%s)", a, inside(b), a.value / inside(b).value);
      case 12 -> join("(%s**%s)", inside(a), b, Math.pow(inside(a).value, b.value));
      default -> {
        int i = random.nextInt(leaves.size());
        String zero =
            leaves.get(i).text.replace("#" + i, "(#" + i + "-" + number(roots.get(0).get(i)) + ")");
        yield new Formula("(" + a.text + "+" + pick(EDGES).formatted(zero) + ")", a.value);
      }
    };
  }

  private Formula constant() {
    BigDecimal value = BigDecimal.valueOf(random.nextInt(61) - 30, 1);
    return new Formula(number(value), value.doubleValue());
  }

  /** Shifted to about 0.5 at the root. */
  private static Formula inside(Formula f) {
    BigDecimal shift = BigDecimal.valueOf(Math.round(5 - 10 * f.value), 1);
    return new Formula("(" + f.text + "+" + number(shift) + ")", f.value + shift.doubleValue());
  }

  private static Formula join(String form, Formula a, Formula b, double value) {
    return new Formula(form.formatted(a.text, b.text), value);
  }

  private static Formula apply(Function function, Formula f) {
    return new Formula(function.text.formatted(f.text), function.value.applyAsDouble(f.value));
  }

  private static String open(String formula) {
    return formula.replace('#', 'X');
  }

  private String at(String formula, int root) {
    String text = formula;
    for (int i = 0; i < variables.size(); i++) {
      text = text.replace("#" + i, number(roots.get(root).get(i)));
    }
    return text;
  }

  private static String number(BigDecimal value) {
    return "(" + value + ")";
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
