package org.pincer.test;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each construct of the .rp language means. */
class ModelLanguageTest {
  private static final String X = "Variables x in [-100, 100]; ";

  private static void expectRoots(String model, String roots) {
    Cli.solve(model, "--json").expectRoots(roots == null ? new String[0] : roots.split(", ", -1));
  }

  private static List<Bounds> contracted(String model) {
    return Cli.solve(model, "--json", "-nosplit").expect(0).boxes().get(0).sides();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '?',
      textBlock =
          """
      1 + 2*3 - 4/8 ? 6.5
      10 - 3 - 2 ? 5
      10 - (3 - 2) ? 9
      8/4/2 + 8/(4/2) + 8/(4*2) ? 6
      -2^2 ? -4
      (-2)^2 ? 4
      2**3 + 2^-1 ? 8.5
      2^2^0 + (2^2)^3 ? 66
      - -3 + +2 - -1 ? 6
      2*-3 ? -6
      -(1 + 2)*3 ? -9
      (-2)^(1 + 2) + (-2)^2.0 ? -4
      4^0.5 + pow(8, 1/3) + sqr(-3) ? 13
      1. + .5 + 1e1 + 1.E1 + 2.5E-1 + 007 ? 28.75
      |1 - |-4|| + abs(-2) + sgn(-7) ? 4
      min(1, 2) + max(3, 4) ? 5
      min(3, 1, 2) + max(3, 5, 4, 1) + min(7) ? 13
      floor(-1.5) + ceil(1.5) + mod(-1, 3) + hypot(3, 4) + cbrt(-8) ? 5
      ln(@e) + log2(8) + log10(100) + log1p(expm1(2)) + cot(PI/4) ? 9
      atan2(-1, -1)*4/PI + erf(2) + erfc(2) + besselj(0, 0) ? -1
      gamma(0.5)^2/PI + exp(lgamma(-0.5))/sqrt(PI) ? 3
      exp(1) ? 2.718281828459045235360287471
      @e ? 2.718281828459045235360287471
      log(2) + @log2 ? 1.386294361119890618834464243
      sqrt(2) + @sqrt2 ? 2.828427124746190097603377448
      PI + Pi + pi + @pi ? 12.56637061435917295385057353
      @2_pi + @3_pi + @4_pi ? 28.27433388230813914616379045
      @pi_2 + 2*@3_pi_2 + 3*@5_pi_2 - @7_pi_2 ? 23.56194490192344928846982537
      @inv_pi ? 0.3183098861837906715377675267
      sin(PI/6) + 2*cos(PI/3) + 4*tan(PI/4) ? 5.5
      (asin(0.5) + 2*acos(0.5) + 4*atan(1))*6/PI ? 11
      sinh(log(2)) + 2*cosh(log(2)) + 4*tanh(log(2)) ? 5.65
      (asinh(0.75) + 2*acosh(1.25) + 4*atanh(0.6))/log(2) ? 7
      """)
  void expressions(String expression, String value) {
    expectRoots(X + "Constraints x = " + expression + ";", value);
  }

  @Test
  void aModelMayKeepTheNameOfANewerFunctionForItself() {
    String own = "Constants gamma = 3; Functions hypot(a) = 2*a, ln(a) = log10(a); ";
    expectRoots(own + X + "Constraints x = hypot(gamma) + ln(100) + gamma(1);", "9");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '?',
      textBlock =
          """
      x^2 == 4 ? -2, 2
      x^2 = 4, x <= 0 ? -2
      x^2 = 4, x >= 0 ? 2
      x^2 = 4, x < 1 ? -2
      x^2 = 4, x > 2 ?
      x^2 = 4, x + 1 in [0, 5] ? 2
      x^2 = 4, x in ]-oo, 0] ? -2
      x^2 = 4, x in [0, +inf] ? 2
      x^2 = 4, [0, 5] = x ? 2
      x^2 = 4, x <= +oo ? -2, 2
      _first: x^2 = 4, $ _second : x >= 0, third: x <= 9 ? 2
      x/x = 1, table({x}, {0, 1}) ? 1
      x*log(x) = 0 ? 1
      x^0.5 = 2 ? 4
      x^(1/3) = -2 ?
      x^2 = 4, x in [0, 9] -> x == 3 ? -2
      x^2 = 4, x <= 0 -> x == -2 ? -2, 2
      x^2 = 4, x >= 1 -> log(x) >= 0 ? -2, 2
      x^2 = 2*x, x >= 1 -> 1/x <= 1 ? 0, 2
      x^2 = 4, x <= 0 -> sqrt(x) >= 0 ? 2
      table({x}, {1, 2.5, -3}) ? 1, 2.5, -3
      x^2 = 4, table({x}, {[1, 3], 7}) ? 2
      piecewise(x, {[-9, 0]: x^2 == 4, [0, 9]: sqrt(x) == 1}) ? -2, 1
      x^2 = 4, piecewise(x, {[0, 1]: x >= 0, [1, 3]: x >= 0}) ? 2
      """)
  void constraints(String constraints, String roots) {
    expectRoots(X + "Constraints " + constraints + ";", roots);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '?',
      textBlock =
          """
      Variables int n in [0, 9]; Constraints n^2 <= 20, n*(n - 1) = 6; ? 3
      Variables integer n in [0.5, 9]; Constraints n^2 = n; ? 1
      Variables n integer in [0, 9]; Constraints 2*n == 3; ?
      Variables a binary, b binary; Constraints a + b == 1; ? 0 1, 1 0
      Variables real x in [0..9], y real in [0, 9]; Constraints 2*x = 1, y = x; ? 0.5 0.5
      Variables n integer in {8, 1, -2, 4}; Constraints n^2 == 4; ? -2
      Variables x in {0.1, PI, [5, 6]}; Constraints (x - 0.1)*(x - 4)*(x - 5.5) == 0; ? 0.1, 5.5
      Variables x in {0.5, 1/4}; ? 0.5, 0.25
      Variables x in [0, 9], y in [0, 9]; Constraints table({x, y}, {1, 2, 3, 0.4}); ? 1 2, 3 0.4
      Variables x[0..1] in [0, 9], y[2, 2] in [0, 9]; Constraints x[0] = 1, x[1] = 2, y[2] = 3; ? 1 2 3
      Constants n = 2; Variables x[1..n] in [0, n[; Constraints x[n] = 1, x[n - 1] = 0.5; ? 0.5 1
      Variables $z in [0, 9], int $n in [0, 9]; Constraints z = 1, n = 2; ? 1 2
      Constants a = 2, b = a^2; Variables x in [-b, b]; Constraints x^a = b; ? -2, 2
      Constants c = [1..3]; Variables x in [-9, 9]; Constraints x^2 = 4, x in c; ? 2
      Constants far = +oo; Variables x in [-far, far]; Constraints x = 1; ? 1
      Variables x in [0, 9]; Aliases s = x + 1, t = 2*s; Constraints t*s == 8; ? 1
      Constants a = 9; Functions f(a, d) = a^d, g(u) = f(u, 3) + a; Variables x in [-9, 9]; Constraints g(x - 1) == 1; ? -1
      Functions f(u) = log(u); Variables x in [-9, 9]; Aliases l = f(x); Constraints x^2 == 4, x >= 1 -> l >= 0; ? -2, 2
      DOMAINS x in [0, 9]; constant a = 1; Constraint x >= a; CONSTRAINTS x^2 = 4; variable y in [3, 3]; ? 2 3
      Variables x in [0, 9], X in [0, 9], e in [0, 9], Unknowns in [0, 9]; Constraints x = 1, X = 2, e = 3, Unknowns = 4; ? 1 2 3 4
      Variables table in [0, 9], real in [0, 9], time in [0, 9], tol in [0, 9]; Constraints table = 1, real = 2, time = 3, tol = 4; ? 1 2 3 4
      Variables α in [0, 9], été in [0, 9]; Constraints α = 1, été = 2 × α; ? 1 2
      Variables /* a ** b */ x in [1, 1]; Output ,, digits = 0,; Branch; % the end ? 1
      """)
  void declarations(String model, String roots) {
    expectRoots(model, roots);
  }

  @Test
  void anIntervalStandsForSomeNumberInItAtEachOccurrence() {
    assertEquals(new Bounds(3, 7), contracted(X + "Constraints x == [1, 2]*4 - [1, 1];").get(0));
    assertEquals(
        new Bounds(-1, 1),
        contracted("Constants c = [1, 2];" + X + "Constraints x = c - c;").get(0));
  }

  @Test
  void predAndSuccMoveTheRoundedBoundByOneFloat() {
    // The double 0.1 is just above one tenth, and the double 0.3 just below three tenths.
    assertEquals(
        List.of(
            new Bounds(Math.nextDown(1.0), Math.nextUp(2.0)),
            new Bounds(Math.nextUp(1.0), Math.nextDown(2.0)),
            new Bounds(0.1, 0.3),
            new Bounds(Double.MIN_VALUE, 1)),
        contracted(
            "Variables a in [pred 1, succ 2], b in [succ 1, pred 2], c in [succ 0.1, pred 0.3], d in [succ 0, 1];"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tol(0, 0.1)", "tol(0.01, 0)", "tol 1.0e-1A", "tol 0.01R"})
  void aToleranceEndsSplitting(String tolerance) {
    String model = "Variables x in [10, 11] %1$s, y in [10, 11] %1$s; Constraints x == y;";
    List<ReportedBox> boxes = Cli.solve(model.formatted(tolerance), "--json").expect(0).boxes();
    assertTrue(boxes.stream().allMatch(box -> box.width() <= 0.11), boxes::toString);
    assertTrue(boxes.size() >= 10 && boxes.size() <= 40, boxes::toString);
  }

  @Test
  void objectivesGoEitherWay() {
    String model = "Variables x in [-1, 3]; Objectives ";
    assertTrue(Cli.solve(model + "MIN (x - 1)^2 + 2;", "--json").expect(0).optimum().holds("2"));
    assertTrue(Cli.solve(model + "max -x^2 + x;", "--json").expect(0).optimum().holds("0.25"));
    assertTrue(Cli.solve(model + "MIN x, MAX x;").expect(2).err().contains("one objective"));
  }

  @Test
  void aSumOfAHundredThousandTerms() {
    expectRoots(X + "Constraints x" + " + x*2 - x".repeat(50_000) + " = 100002;", "2");
  }

  @Test
  void tenThousandVariables() {
    StringBuilder model =
        new StringBuilder("Variables x[1..10000] in [0, 1e5]; Constraints x[1] = 1");
    for (int i = 2; i <= 10_000; i++) {
      model.append(", x[").append(i).append("] = x[").append(i - 1).append("] + 1");
    }
    List<ReportedBox> boxes = Cli.solve(model + ";", "--json").expect(0).boxes();
    assertEquals(1, boxes.size());
    assertTrue(boxes.get(0).sides().get(9_999).holds("10000") && boxes.get(0).width() < 1e-6);
  }

  @Test
  void aliasesShareTheirTerms() {
    StringBuilder model = new StringBuilder(X + "Aliases a0 = x");
    for (int i = 1; i <= 60; i++) {
      model.append(", a%d = max(a%d, a%<d - 1)".formatted(i, i - 1));
    }
    expectRoots(model + "; Constraints a60 = 2;", "2");
  }

  @Test
  void nestingJustUnderTheLimit() {
    expectRoots(
        X + "Constraints " + "abs(".repeat(4_990) + "x" + ")".repeat(4_990) + " = 2;", "-2, 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"circles", "reimer", "paving", "pressure_vessel"})
  void theTranslationGivesTheSameBoxes(String name, @TempDir Path folder) throws IOException {
    String model = Cli.example(name + ".rp");
    Path program =
        Files.writeString(folder.resolve("edited.pl"), Cli.run("translate", model).expect(0).out());
    Result translated =
        Cli.run(program.toString(), "-g", "main", "--json", "--threads", "1").expect(0);
    assertEquals(Cli.run(model, "--json", "--threads", "1").boxes(), translated.boxes());
    assertEquals("", translated.err());
  }

  @Test
  void aConsultedModelIsAPredicate() {
    String goal =
        "consult('" + Cli.example("circles.rp") + "'), circles([X, _Y]), solve([X, _Y]), ";
    Cli.run("-g", goal + "{X < 2, _Y = 2.2}").expect(0);
    Cli.run("-g", goal + "{X < 1.6}").expect(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"main", "solve", "write", "post", "is", "dynamic", "3 body-problem"})
  void anyFileNameWillDo(String name, @TempDir Path folder) throws IOException {
    String model = "Functions def(u) = 2*u;" + X + "Constraints def(x) = 1;";
    Path file = Files.writeString(folder.resolve(name + ".rp"), model);
    Cli.run(file.toString(), "--json").expectProvedRoots("0.5");
  }
}
