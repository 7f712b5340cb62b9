package org.pincer.test;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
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

/** Models with quantifiers, differential equations and integrals, whose answers are known. */
class CalculusModelsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '"',
      textBlock =
          """
      Dynamics y'(t) = y(t), y(0) = 1; Constraints x = y(1); ~ 2.718281828459045235360287471
      Dynamics y'(t) = -x*y, y(0) = 1; Constraints y(2) = 0.5; ~ 0.3465735902799726547086160607
      Dynamics y(2) = 4, y'(s) = 2*s; Constraints x = y(-1.5); ~ 2.25
      Dynamics y'(x) = x, y(x) = 0; Constraints y(5) = 8; ~ 3
      Functions f(u) = u^2; Aliases a = 2*x; Dynamics y'(t) = a*f(t), y(0) = 0; Aliases end = y(3); Constraints end = 36; ~ 2
      Dynamics z'(t) = 1, z(0) = 0; Dynamics y'(t) = z(t), y(0) = z(1); Constraints x = y(2); ~ 3
      Dynamics u[0]'(t) = 0, u[0](0) = 1, for i in 1..3: u[i]'(t) = i*u[i - 1](t), for i in 1..3: u[i](0) = 0; Constraints sum(i in 0..3, u[i](x)) = 15; ~ 2
      Dynamics for i in 1..2: u[i]'(t) = sum(j in 1..2, u[j]), for i in 1..2: u[i](0) = 0.5; Constraints x = u[1](0.5) + u[2](0.5); ~ 2.718281828459045235360287471
      Dynamics z'(t) = 1, z(0) = 0; Dynamics y'(t) = z, y(1) = 0; Constraints x = y(3); ~ 4
      Dynamics y'(t) = integral(s in [0, t], 6*s), y(0) = 0; Constraints y(x) = 8; ~ 2
      Constraints integral(t in [0, x], t^2) = 9; ~ 3
      Constraints integral(t in [4, x], 1) = -3; ~ 1
      Constraints x = integral(s in [0, 3], integral(t in [0, s], t)); ~ 4.5
      Functions area(a) = integral(t in [0, a], t); Constraints area(area(x)) = 2; ~ 2
      Dynamics y'(t) = 1, y(0) = 0; Constraints x = integral(t in [0, 3], y(t)^2)/9; ~ 1
      Dynamics y'(t) = integral(s in [0, x], 2*s), y(0) = 0; Constraints y(1) = 4; ~ 2
      Constraints x = sum(i in 1..2, integral(t in [0, i], i*t)); ~ 4.5
      """)
  void findsTheOnlyRoot(String model, String root) {
    Cli.solve("Variables x in [0, 5]; " + model, "--json").expectRoots(root);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '"',
      textBlock =
          """
      Constraints forall t in [0, 2]: t + x >= t^2; ~ 2
      Constraints exists z in [1, 2]: x >= z^2 + 1; ~ 2
      Constraints for i in 1..3: forall t in [0, i]: x >= t; ~ 3
      Constraints forall t in [0, 1]: for i in 1..3: x >= i*t; ~ 3
      Constraints forall t in [3, x]: t >= 3, x >= 1; ~ 1
      Constraints not exists p in [0, 1]: x < 3*p; ~ 3
      Constraints forall p in [0, 1]: log(x - p) >= 0; ~ 2
      Constraints x >= 4 or forall p in [-1, 1]: sqrt(p) + x >= 0; ~ 4
      Constraints x >= 1, not forall p in [-1, 1]: sqrt(p) + x >= 0; ~ 1
      Dynamics y'(t) = 2 - 2*t, y(0) = 0; Constraints forall t in [0, 2]: y(t) <= x; ~ 1
      """)
  void findsTheLeastValue(String model, String least) {
    Bounds optimum =
        Cli.solve("Variables x in [0, 5]; " + model + " Objectives MIN x;", "--json")
            .expect(0)
            .optimum();
    assertTrue(optimum.holds(least) && optimum.width() < 1e-4, optimum::toString);
  }

  @Test
  void leavesBoundNamesOutOfTheBoxesOfAnOptimum() {
    Result result =
        Cli.solve(
            "Variables x in [0, 5]; Constraints exists p in [0, 1]: x == 3*p*(1 - p); Objectives MAX x;",
            "--json");
    assertTrue(result.expect(0).optimum().holds("0.75"), result::toString);
    assertEquals(List.of("x"), result.variables());
    assertEquals(1, result.boxes().get(0).sides().size());
    assertEquals(1, result.json().getAsJsonObject("summary").getAsJsonArray("hull").size());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "integral(t in [[0, 1], 2], t) >= x",
        "forall t in [[0, 1], x]: t >= 0",
        "integral(t in [1, 2], integral(s in [0, t], [0, 1]*s)) >= x"
      })
  void refusesAnIntervalThatWouldBeCopied(String constraint) {
    String error =
        Cli.solve("Variables x in [0, 5]; Constraints " + constraint + ";").expect(2).err();
    assertTrue(error.matches("(?s).*:1:\\d+: error: .* cannot hold an interval.*"), error);
  }

  /** The readings are those of y = 3*t^2, and the columns have the names of the time and state. */
  @Test
  void fitsAStateToData() throws IOException {
    Files.writeString(folder.resolve("readings.csv"), "t,y\n1,3\n2,12\n3,27\n");
    Path model =
        Files.writeString(
            folder.resolve("fit.rp"),
            """
            Data "readings.csv";
            Variables k in [0, 10];
            Dynamics y'(t) = k*t, y(t[1]) = y[1];
            Objectives MIN sum(i in 1..size(t), (y(t[i]) - y[i])^2);
            """);
    Result result = Cli.run(model.toString(), "--json").expect(0);
    assertTrue(result.optimum().holds("0"), result::toString);
    assertTrue(result.boxes().stream().anyMatch(box -> box.holds("6")), result::toString);
  }

  @Test
  void reportsAnAliasThatReadsAState() {
    Result result =
        Cli.solve(
            "Variables x in [0, 5]; Dynamics y'(t) = x, y(0) = 0.123; Aliases late = y(10);"
                + " Constraints y(1) = 2.123;",
            "--aliases",
            "--digits",
            "4");
    assertTrue(result.expect(0).out().contains("late in [20.12 , 20.13]"), result::toString);
  }

  @Test
  void namesAQuantifierInAConflict() {
    Result result =
        Cli.solve(
            "Variables x in [0, 5], z in [0, 1];"
                + " Constraints z >= 0.5, forall p in [0, 2]: x >= p, x <= 1;",
            "--explain");
    assertTrue(result.expect(0).out().contains("forall p in [0, 2]: x >= p"), result::toString);
    assertFalse(result.out().contains("z >= 0.5"), result::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '"',
      textBlock =
          """
      Constraints x = 2, forall p in [0, 1]: x >= p; ~ the quantifier forall
      Constraints x = 2, x > 1 or exists p in [0, 1]: x >= p; ~ the quantifier exists
      Functions f(a) = integral(t in [0, a], t); Constraints f(x) = 2; ~ integrals
      Dynamics y'(t) = 1, y(0) = 0; Aliases a = y(2); Constraints x = a; ~ trajectories
      Dynamics u[1]'(t) = 1, u[1](0) = 0; Constraints x = 2; Objectives MIN sum(i in 1..1, u[i](x)); ~ trajectories
      """)
  void noCertificateIsWrittenOrAccepted(String rest, String feature) throws IOException {
    String x = "Variables x in [0, 5]; ";
    Path proof = folder.resolve("proof");
    Result writing = Cli.solve(x + rest, "--certificate", proof.toString()).expect(3);
    assertTrue(writing.err().contains("do not cover " + feature), writing::toString);
    assertFalse(Files.exists(proof));
    Cli.solve(x + "Constraints x = 2;", "--certificate", proof.toString()).expect(0);
    Path model = Files.writeString(folder.resolve("m.rp"), x + rest);
    Result checking = Cli.run("check", model.toString(), proof.toString()).expect(2);
    assertTrue(checking.err().contains("do not cover " + feature), checking::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
      X^2 = 2, forall([P = [0, 1]], X >= P) ~ quantifiers
      X^2 = 2, exists([P = [0, 1]], X >= P) ~ quantifiers
      X^2 = integral(T = [0, 1], exp(T)) ~ integrals
      X^2 = trajectory(dynamics(t = 0, [ode(y, y, 1)]), y, 1) ~ trajectories
      trajectory(dynamics(t = 0, [ode(y, y, 1)]), y, X) = 2 ~ trajectories
      """)
  void prologWritesNoCertificateEither(String constraints, String feature) {
    Path proof = folder.resolve("proof");
    Result result =
        Cli.run(
            "-g",
            "{X = [0, 5], " + constraints + "}, solve([X], [certificate('" + proof + "')], _)");
    assertTrue(
        result.expect(2).err().matches("(?s).*do not cover .*" + feature + ".*"), result::toString);
    assertFalse(Files.exists(proof));
  }
}
