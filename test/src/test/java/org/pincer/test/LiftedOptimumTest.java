package org.pincer.test;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small models whose optima are known from mathematics close, and in few nodes. */
class LiftedOptimumTest {
  /** 10007 is prime, and 10008 is 72 * 139. */
  private static final String NEAR_A_PRIME =
      """
      Variables int a in [2, 200], int b in [2, 200], y in [-99, 99];
      Constraints a*b + y == 10007;
      Objectives MIN y^2 + 10;
      """;

  record Model(String name, String optimum, int mostNodes, String text) {
    @Override
    public String toString() {
      return name;
    }
  }

  static List<Model> models() {
    return List.of(
        new Model(
            "an objective that an equation defines, by Jensen",
            "2.5",
            5,
            """
            Variables a in [-5, 5], b in [-5, 5], c in [-5, 5], d in [-5, 5], e in [-5, 5], t in ]-oo, +oo[;
            Constraints 2*t == exp(a) + exp(b) + exp(c) + exp(d) + exp(e), a + b + c + d + e >= 0;
            Objectives MIN t;
            """),
        new Model(
            "a convex quadratic, by the inequality of the means",
            "10",
            5,
            """
            Variables a in [0.1, 9], b in [0.1, 9], c in [0.1, 9], d in [0.1, 9], e in [0.1, 9];
            Constraints log(a) + log(b) + log(c) + log(d) + log(e) >= 0;
            Objectives MIN a^2 + b^2 + c^2 + d^2 + e^2 + a*b + b*c + c*d + d*e + e*a;
            """),
        new Model(
            "a triple product without bounds, by the same",
            "4",
            500,
            """
            Variables a in [0, +oo[, b in [0, +oo[, c in [0, +oo[;
            Constraints a*b + 2*a*c + 2*b*c <= 12;
            Objectives MAX a*b*c;
            """),
        new Model(
            "coefficients that overflow in the simplex method, with the cosine's first zero",
            "-1.57079632679489661923132169164e150",
            200,
            """
            Variables x in [-2, 3], t in ]-oo, +oo[;
            Constraints t == sqrt(11*x^2 + 1);
            Objectives MIN 1e150*x + 1e-200*sqrt(cos(x)) + t;
            """),
        new Model(
            "a singular point at 0, inside the domains",
            "0.75",
            500,
            """
            Variables x in [-1, 2], y in [-2, 1], t in [0, 9];
            Constraints x^2*(1 + t) + y^4 == 0, 4*t >= 3 - x - y;
            Objectives MIN t;
            """),
        new Model(
            "a semidefinite quadratic",
            "3",
            5,
            """
            Variables a in [-5, 4], b in [-3, 5], c in [-4, 6];
            Constraints a^2 + b^2 + c^2 - a*b - b*c - c*a <= 3;
            Objectives MIN a^2 + b^2 + c^2 - a*b - b*c - c*a + exp(a) + exp(b) + exp(c) - a - b - c;
            """),
        new Model(
            "products under an equation, by Motzkin and Straus",
            "0.375",
            5,
            """
            Variables a in [0, 1], b in [0, 1], c in [0, 1], d in [0, 1];
            Constraints a + b + c + d == 1;
            Objectives MAX a*b + a*c + a*d + b*c + b*d + c*d;
            """),
        new Model(
            "products under an inequality, likewise",
            "0.4",
            40,
            """
            Variables a in [0, 1], b in [0, 1], c in [0, 1], d in [0, 1], e in [0, 1];
            Constraints a + b + c + d + e <= 1;
            Objectives MAX a*b + a*c + a*d + a*e + b*c + b*d + b*e + c*d + c*e + d*e;
            """),
        new Model(
            "an odd cycle, in which one pair must agree",
            "-5",
            5,
            """
            Variables a in [-1, 1], b in [-1, 1], c in [-1, 1], d in [-1, 1], e in [-1, 1], f in [-1, 1], g in [-1, 1];
            Objectives MIN a*b + b*c + c*d + d*e + e*f + f*g + g*a;
            """),
        new Model(
            "real powers, by the inequality of the means",
            "3",
            5,
            """
            Variables x in [0.1, 9], y in [0.1, 9], z in [0.1, 9];
            Constraints x^0.3*y^0.3*z^0.3 >= 1;
            Objectives MIN x^1.5/y^0.5 + y^1.5/z^0.5 + z^1.5/x^0.5;
            """),
        new Model(
            "the entropy of mixing, -3 log 3",
            "-3.295836866004329074",
            5,
            """
            Variables a in [0.01, 5], b in [0.01, 5], c in [0.01, 5];
            Constraints a + b + c <= 3;
            Objectives MIN a*log(a/(a + b + c)) + b*log(b/(a + b + c)) + c*log(c/(a + b + c));
            """),
        new Model(
            "quotients of monomials, by Cauchy and Schwarz",
            "9",
            5,
            """
            Variables x in [0.1, 99], y in [0.1, 99];
            Constraints 1/x + 4/y <= 1;
            Objectives MIN x + y;
            """),
        new Model(
            "distances to the corners of a rectangle",
            "20",
            5,
            """
            Variables x in [-9, 11], y in [-7, 12];
            Objectives MIN sqrt(x^2 + y^2) + sqrt((x - 6)^2 + y^2) + sqrt(x^2 + (y - 8)^2) + sqrt((x - 6)^2 + (y - 8)^2);
            """),
        new Model(
            "squares over variables, by Cauchy and Schwarz",
            "9",
            60,
            """
            Variables a in [0, 9], b in [0, 9], c in [0, 9], p in [0.1, 9], q in [0.1, 9], r in [0.1, 9];
            Constraints a + b + c == 6, p + q + r <= 4;
            Objectives MIN a^2/p + b^2/q + c^2/r;
            """),
        new Model(
            "opposed rows without bounds",
            "0",
            5,
            """
            Variables x in ]-oo, +oo[, y in ]-oo, +oo[, t in ]-oo, +oo[;
            Constraints 0.3*x*y + x - 2 <= t, -(0.3*x*y + x - 2) <= t;
            Objectives MIN t;
            """),
        new Model(
            "polynomials that are each least at 3 and -3",
            "21",
            5,
            """
            Variables x in [-5, 5], y in [-5, 5], z in [-5, 5];
            Objectives MIN x^6 - 15*x^4 + 27*x^2 + y^6 - 15*y^4 + 27*y^2 + z^6 - 15*z^4 + 27*z^2 + 750;
            """),
        new Model(
            "integers in squares, which are best near each other",
            "26.25",
            60,
            """
            Variables int a in [-9, 9], int b in [-9, 9], int c in [-9, 9], int d in [-9, 9], y in [0, 1];
            Constraints a + b + c + d + y == 10.5;
            Objectives MIN a^2 + b^2 + c^2 + d^2 + y^2;
            """),
        // Selling x needs p >= 0.5, and then y sells at a loss. Without x the profit is 5.
        new Model(
            "a pool whose balances depend on each other",
            "20",
            5,
            """
            Variables a in [0, 20], b in [0, 20], x in [0, 10], y in [0, 10], p in [0, 1], q in [0, 1];
            Constraints p*(x + y) == a, q*(x + y) == b, p + q == 1, a + b == x + y, (p + 3*q)*x <= 2*x;
            Objectives MAX 4*x + 1.5*y - 3*a - b;
            """),
        new Model(
            "complementarity, which costs the lesser square of each pair",
            "1.09",
            5,
            """
            Variables x in [0, 9], y in [0, 9], u in [0, 9], v in [0, 9];
            Constraints x*y == 0, u*v == 0;
            Objectives MIN (x - 1)^2 + (y - 2)^2 + (u - 0.7)^2 + (v - 0.3)^2;
            """),
        new Model(
            "two discs that touch in one point",
            "1",
            5,
            """
            Variables x in [-3, 4], y in [-2, 3];
            Constraints x^2 + y^2 <= 1, (x - 2)^2 + y^2 <= 1;
            Objectives MIN x + y;
            """),
        new Model(
            "a power with no slope at the optimum",
            "2.718281828459045235",
            200,
            """
            Variables x in [0, 1], y in [0, 2], c in [0, 9];
            Constraints x + y == 1, c == 3*x^0.6 + exp(y);
            Objectives MIN c;
            """),
        new Model(
            "a variable fixed at a decimal, 2 sqrt 0.1",
            "0.632455532033675866",
            30,
            """
            Variables p in [0.1, 0.1], x in [0, 9], y in [0, 9];
            Constraints x*y == p;
            Objectives MIN x + y;
            """));
  }

  /** Gives the number of nodes. */
  private static long assertCloses(String optimum, Result result) {
    Bounds bounds = result.expect(0).optimum();
    double gap = 1.01e-6 * Math.max(1, Math.abs(Double.parseDouble(optimum)));
    assertTrue(bounds.holds(optimum) && bounds.width() <= gap, result::toString);
    return nodes(result);
  }

  private static long nodes(Result result) {
    return result.json().getAsJsonObject("stats").get("nodes").getAsLong();
  }

  @ParameterizedTest
  @MethodSource("models")
  void closesInFewNodes(Model model) {
    long nodes =
        assertCloses(
            model.optimum, Cli.solve(model.text, "--json", "--threads", "1", "--time-limit", "60"));
    assertTrue(nodes <= model.mostNodes, nodes + " nodes");
  }

  @ParameterizedTest
  @MethodSource("models")
  void closesOnTwoThreads(Model model) {
    assertCloses(
        model.optimum, Cli.solve(model.text, "--json", "--threads", "2", "--time-limit", "60"));
  }

  @Test
  void aSearchWithIntegersGoesOnFromACheckpoint(@TempDir Path folder) {
    String saved = folder.resolve("saved").toString();
    Result result =
        Cli.solve(NEAR_A_PRIME, "--json", "--time-limit", "0", "--checkpoint", saved).expect(3);
    // Each stretch is longer, so that some end in the middle of the search on any machine.
    for (double seconds = 0.001; result.status() == 3; seconds *= 1.5) {
      long before = nodes(result);
      result =
          Cli.solve(
              NEAR_A_PRIME,
              "--json",
              "--time-limit",
              String.valueOf(seconds),
              "--resume",
              saved,
              "--checkpoint",
              saved);
      assertTrue(result.optimum().holds("11") && nodes(result) >= before, result::toString);
    }
    assertCloses("11", result);
  }

  @Test
  void aSearchWithIntegersGoesOnToASmallerGap(@TempDir Path folder) {
    String saved = folder.resolve("saved").toString();
    Result rough =
        Cli.solve(NEAR_A_PRIME, "--json", "--threads", "1", "--gap", "0.15", "--checkpoint", saved)
            .expect(0);
    assertTrue(nodes(rough) > 1 && rough.optimum().width() > 0.1, rough::toString);
    Result resumed = Cli.solve(NEAR_A_PRIME, "--json", "--threads", "2", "--resume", saved);
    assertTrue(assertCloses("11", resumed) > nodes(rough), resumed::toString);
  }
}
