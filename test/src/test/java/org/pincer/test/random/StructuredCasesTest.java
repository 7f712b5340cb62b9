package org.pincer.test.random;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.pincer.test.Cli;

/**
 * Random systems that are large enough for counting and for shooting, with known roots. Set
 * -Dstructured.cases=N to try more.
 */
class StructuredCasesTest {
  private static final int CASES = Integer.getInteger("structured.cases", 8);
  private static final int SIZE = 6;
  private static final int BOUND = 60;

  /**
   * In the variables u(i) = x(i) + the later x times small integers, each u(i) but the last is one
   * of two numbers, and the last is a square root of u(0). So half of the roots are complex.
   */
  private static final class Quadrics {
    final int[][] shear = new int[SIZE][SIZE];
    final int[][] choices = new int[SIZE][];
    final String text;

    Quadrics(Dice dice) {
      List<String> u = new ArrayList<>();
      List<String> zeros = new ArrayList<>();
      for (int i = 0; i < SIZE; i++) {
        StringJoiner sum = new StringJoiner(" + ", "(", ")").add("x[" + i + "]");
        for (int j = i + 1; j < SIZE; j++) {
          shear[i][j] = dice.from(-2, 2);
          sum.add("(%d)*x[%d]".formatted(shear[i][j], j));
        }
        u.add(sum.toString());
        choices[i] = new int[] {i == 0 ? 4 : dice.from(1, 3), dice.from(-3, 0) - (i == 0 ? 1 : 0)};
        zeros.add("(%s - %d)*(%1$s + %d)".formatted(sum, choices[i][0], -choices[i][1]));
      }
      choices[SIZE - 1] = new int[] {2, -2};
      zeros.set(SIZE - 1, "(%s^2 - %s)".formatted(u.get(SIZE - 1), u.get(0)));
      StringJoiner rows = new StringJoiner(",\n", "Constraints\n", ";");
      for (int i = 0; i < SIZE; i++) {
        // The mixture is diagonally dominant, so it has the same roots.
        StringJoiner row = new StringJoiner(" + ", "", " == 0");
        for (int j = 0; j < SIZE; j++) {
          row.add("(%s)*%s".formatted(i == j ? "5.3" : dice.word("1 -1 0.7 -0.9"), zeros.get(j)));
        }
        rows.add(row.toString());
      }
      text = "Variables x[0..%d] in [-%d.5, %2$d.5];\n%s".formatted(SIZE - 1, BOUND, rows);
    }

    List<List<Rational>> roots() {
      List<List<Rational>> roots = new ArrayList<>();
      for (int bits = 0; bits < 1 << SIZE; bits += 2) {
        int[] x = new int[SIZE];
        List<Rational> root = new ArrayList<>();
        for (int i = SIZE - 1; i >= 0; i--) {
          x[i] = choices[i][(bits >> i) & 1];
          for (int j = i + 1; j < SIZE; j++) {
            x[i] -= shear[i][j] * x[j];
          }
          if (Math.abs(x[i]) <= BOUND) {
            root.add(0, Rational.of(x[i]));
          }
        }
        if (root.size() == SIZE) {
          roots.add(root);
        }
      }
      return roots;
    }
  }

  @Test
  void aCountFindsEveryRootInTheSameOrderOnAnyThreads() {
    for (int seed = 0; seed < CASES; seed++) {
      Quadrics system = new Quadrics(new Dice(seed));
      Answer answer = solve(system.text, 1);
      assertEquals(system.roots().size(), answer.boxes().size(), system.text);
      system.roots().forEach(root -> assertProvedOnce(answer, root, system.text));
      assertEquals(answer.boxes(), solve(system.text, 3).boxes(), system.text);
    }
    assertTrue(runs("Homotopy", new Quadrics(new Dice(0)).text));
  }

  @Test
  void shootingFindsThePlantedRootOfAChain() {
    int shot = 0;
    for (int seed = 0; seed < CASES; seed++) {
      List<Rational> root = new ArrayList<>();
      String text = chain(new Dice(seed), root);
      assertProvedOnce(solve(text, 1), root, text);
      shot += runs("Shooting", text) ? 1 : 0;
    }
    assertTrue(shot >= CASES / 3, "chains are shot along: " + shot);
  }

  /** A boundary problem y'' + c g(y) = f, where f is chosen so that a random y solves it. */
  private static String chain(Dice dice, List<Rational> root) {
    int n = dice.from(26, 60);
    for (int i = 0; i <= n; i++) {
      root.add(Rational.of(dice.from(-99, 99)).over(Rational.of(100)));
    }
    String g = dice.word("exp(%2$s) (exp(%1$s)+exp(%3$s))/2 9*sin(%2$s) %2$s^2 %2$s^3/99");
    String side = "%1$s - 2*%2$s + %3$s + " + g + "*" + dice.from(2, 5) + "/" + n * n;
    StringJoiner rows = new StringJoiner(",\n", "Constraints\n", ";");
    rows.add("x[0] == " + root.get(0)).add("x[%d] == %s".formatted(n, root.get(n)));
    for (int i = 1; i < n; i++) {
      Object[] variables = {"x[" + (i - 1) + "]", "x[" + i + "]", "x[" + (i + 1) + "]"};
      Object[] values = root.subList(i - 1, i + 2).stream().map(y -> "(" + y + ")").toArray();
      rows.add(side.formatted(variables) + " == " + side.formatted(values));
    }
    return "Variables x[0..%d] in [-100, 20];\n%s".formatted(n, rows);
  }

  private static Answer solve(String text, int threads) {
    return Answer.ofReport(Cli.solve(text, "--json", "--threads", "" + threads).expect(0).out());
  }

  private static void assertProvedOnce(Answer answer, List<Rational> root, String text) {
    List<Box> around = answer.boxes().stream().filter(box -> box.holds(root)).toList();
    assertEquals(List.of("unique"), around.stream().map(Box::kind).toList(), root + " in " + text);
  }

  private static boolean runs(String algorithm, String text) {
    return Cli.solve(text, "--stats").out().contains("in " + algorithm + ":");
  }
}
