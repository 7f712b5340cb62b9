package org.pincer.test;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What and, or, not and guards mean in a model, also where a side is undefined. */
class ModelLogicTest {
  /** Kleene's truth values, so that "and" is the least and "or" the greatest. */
  private static final double UNDEFINED = 0.5;

  /** A text with its value for each integer x. A number without a value is NaN. */
  private record Term(String text, IntToDoubleFunction value) {}

  /** Doubles compute each of these well enough to compare it with a small integer. */
  private static final List<Term> NUMBERS =
      List.of(
          new Term("x", x -> x),
          new Term("x^2", x -> x * x),
          new Term("sqrt(x)", Math::sqrt),
          new Term("4/x", x -> x == 0 ? Double.NaN : 4.0 / x),
          new Term("log(1 - x)", x -> x >= 1 ? Double.NaN : Math.log(1 - x)),
          new Term("x^-1", x -> x == 0 ? Double.NaN : 1.0 / x),
          new Term("1/sqrt(x + 2)", x -> x <= -2 ? Double.NaN : 1 / Math.sqrt(x + 2)));

  private static Term comparison(Random random) {
    Term left = NUMBERS.get(random.nextInt(NUMBERS.size()));
    int right = random.nextInt(4) - 1;
    String relation = List.of("<", "<=", "==", "!=", ">", "in").get(random.nextInt(6));
    String bound = relation.equals("in") ? "[" + right + ", 2]" : Integer.toString(right);
    return new Term(
        left.text + " " + relation + " " + bound,
        x -> {
          double value = left.value.applyAsDouble(x);
          boolean holds =
              switch (relation) {
                case "<" -> value < right;
                case "<=" -> value <= right;
                case "==" -> value == right;
                case "!=" -> value != right;
                case ">" -> value > right;
                default -> right <= value && value <= 2;
              };
          return Double.isNaN(value) ? UNDEFINED : holds ? 1 : 0;
        });
  }

  private static Term formula(Random random, int depth) {
    if (depth == 0) {
      return comparison(random);
    }
    Term a = formula(random, depth - 1);
    Term b = formula(random, random.nextInt(depth));
    return switch (random.nextInt(7)) {
      case 4, 5 ->
          new Term(
              "(" + a.text + ") -> (" + b.text + ")",
              x -> {
                double guard = a.value.applyAsDouble(x);
                return guard == 1 ? b.value.applyAsDouble(x) : 1 - guard;
              });
      case 6 ->
          new Term(
              "piecewise(sqrt(x + 3), {[0, 1.5]: " + a.text + ", [1.2, 2.5]: " + b.text + "})",
              x -> {
                double first = x <= -1 ? a.value.applyAsDouble(x) : 0;
                double second = -1 <= x && x <= 3 ? b.value.applyAsDouble(x) : 0;
                return x < -3 || first == UNDEFINED || second == UNDEFINED
                    ? UNDEFINED
                    : Math.max(first, second);
              });
      case 0 -> new Term("not (" + a.text + ")", x -> 1 - a.value.applyAsDouble(x));
      case 1 ->
          new Term(
              "(" + a.text + ") and (" + b.text + ")",
              x -> Math.min(a.value.applyAsDouble(x), b.value.applyAsDouble(x)));
      default ->
          new Term(
              "(" + a.text + ") or (" + b.text + ")",
              x -> Math.max(a.value.applyAsDouble(x), b.value.applyAsDouble(x)));
    };
  }

  @Test
  void theSolutionsAreWhereAFormulaIsTrueInKleenesLogic(@TempDir Path folder) {
    String proof = folder.resolve("proof").toString();
    Random random = new Random(16);
    for (int round = 0; round < 400; round++) {
      Term formula = formula(random, 1 + random.nextInt(3));
      Set<Integer> expected = new TreeSet<>();
      Set<Integer> found = new TreeSet<>();
      for (int x = -4; x <= 4; x++) {
        if (formula.value.applyAsDouble(x) == 1) {
          expected.add(x);
        }
      }
      Result result =
          Cli.solve(
              "Variables int x in [-4, 4]; Constraints " + formula.text + ";",
              "--json",
              "--certificate",
              proof);
      for (ReportedBox box : result.expect(0).boxes()) {
        for (int x = -4; x <= 4; x++) {
          if (box.holds(Integer.toString(x))) {
            found.add(x);
          }
        }
      }
      assertEquals(expected, found, formula.text);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "piecewise(x, {[-5, 0]: x < 0, [-3, 0]: log(x) > 0}) or x == 7",
        "not not piecewise(x, {[-5, 0]: x < 0, [-3, 0]: log(x) > 0})",
        "(for i in 0..1: log(x + i) < 0 or x > i) -> x == 5",
        "not ((x <= [-2, -1] and x < 0) -> x < 0)",
        "((x <= [-2, -1] or x > 5) -> x < 0) -> x == 9",
        "g(log(x)) == 0"
      })
  void whatIsUndefinedOrFalseIsNoSolution(String constraint) {
    String head =
        "Variables x in [-2, -1]; Functions f(u) = sum(i in 1..0, u), g(u) = f(u); Constraints ";
    Cli.solve(head + constraint + ";", "--json").expectRoots();
  }

  @Test
  void aRootUnderOneAlternativeIsProved() {
    Cli.solve(
            "Variables x in [-9, 9]; Constraints (x^2 == 3 and not (x > 0)) or log(x) == 2;",
            "--json")
        .expectProvedRoots("-1.732050807568877293527446342", "7.389056098930650227230427461");
  }

  /** Newton's test proves each root unique in a region that holds the other too. */
  @Test
  void rootsOfTwoAlternativesThatNearlyMeetAreNotTakenForOne() {
    List<String> roots = List.of("1.414213562373095048801688724", "1.414213562374");
    Result result =
        Cli.solve(
            "Variables x in [1, 2]; Constraints x^2 == 2 or x == " + roots.get(1) + ";",
            "--json",
            "--precision",
            "1e-14");
    for (String root : roots) {
      assertTrue(result.boxes().stream().anyMatch(box -> box.holds(root)), result::toString);
    }
    for (ReportedBox box : result.boxes()) {
      assertTrue(
          !box.kind().equals("unique") || !roots.stream().allMatch(box::holds), result::toString);
    }
  }
}
