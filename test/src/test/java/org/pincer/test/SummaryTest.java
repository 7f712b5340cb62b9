package org.pincer.test;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The summary that closes a report, and the warnings that open it. */
class SummaryTest {
  private static final String CIRCLE =
      "Variables x in [-2, 2], y in [-2, 2]; Constraints x^2 + y^2 = 1;";

  private static JsonObject summary(Result result) {
    return result.json().getAsJsonObject("summary");
  }

  private static List<String> each(Result result, String array, String key) {
    return summary(result).getAsJsonArray(array).asList().stream()
        .map(item -> item.getAsJsonObject().get(key).getAsString())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      singular        | 1e-8 | x in [0, 1]                    | x^2 - 0.2*x + 0.01 = 0
      singular        | 1e-8 | x in [0, 1]                    | x^3 - 0.3*x^2 + 0.03*x = 0.001
      singular        | 1e-8 | x in [1, 200]                  | sin(x)^2 = 0
      singular        | 1e-8 | x in [0, 2], y in [0, 2]       | x^2 + y^2 = 1, x + y = sqrt(2)
      singular        | 1e-8 | x in [0, 2], y in [0, 2e8]     | x^2 + (y/1e8)^2 = 1, x + y/1e8 = sqrt(2)
      singular        | 1e-8 | x in [-5, 5], y in [-5, 5]     | x^2 - 2*x*y + 2*y^2 - 0.2*y + 0.01 = 0
      on_bound        | 1e-8 | x in [1, pi]                   | sin(x) = 0
      inequality_edge | 1e-8 | x in [0, 9]                    | x^2 = 2, x^3 <= 2*x
      inequality_edge | 0.1  | x in [-2, 2], y in [-2, 2]     | x^2 + y^2 <= 1
      pole            | 1e-8 | x in [0, 9]                    | sqrt(x^2 - 2) = 0
      condition       | 1e-8 | x in [0, 9]                    | x^2 = 2 or x^4 = 4
      continuum       | 0.1  | x in [-2, 2], y in [-2, 2]     | x^2 + y^2 = 1
      continuum       | 0.01 | x in [1, 2], y in [1, 2]       | x*y = 2, x^2*y^2 = 4
      overdetermined  | 1e-8 | x in [0, 9], y in [0, 9]       | x*y = 2, x = y, x^2 + y^2 = 4
      precision       | 1    | x in [0, 9]                    | sin(20*x) + x/90 = 0.3
      """)
  void anUnknownBoxGetsItsReason(
      String reason, String precision, String variables, String constraints) {
    String model = "Variables " + variables + "; Constraints " + constraints + ";";
    Result result = Cli.solve(model, "--json", "--precision", precision);
    assertEquals(List.of(reason), each(result, "diagnoses", "reason"), result::toString);
    int example = Integer.parseInt(each(result, "diagnoses", "example_box").get(0));
    assertEquals("unknown", result.boxes().get(example).kind());
  }

  @Test
  void provedRootsNeedNoRemark() {
    Result result = Cli.solve("Variables x in [-9, 9]; Constraints x^2 = 2;", "--digits", "3");
    String summary =
        """

        SUMMARY
          Boxes:        2 unique, 0 inner, 0 unknown, 0 pending
          Hull:         x in [-1.42 , +1.42]
        """;
    assertTrue(result.out().endsWith(summary), result::toString);
    assertEquals("", result.err());
  }

  @Test
  void theCountsAndTheHullAreThoseOfTheBoxes() {
    Result result = Cli.solve(CIRCLE.replace("=", "<="), "--json", "-number", "200").expect(3);
    List<ReportedBox> boxes = result.boxes();
    for (String kind : List.of("unique", "inner", "unknown", "pending")) {
      assertEquals(
          boxes.stream().filter(box -> box.kind().equals(kind)).count(),
          summary(result).getAsJsonObject("counts").get(kind).getAsLong());
    }
    List<Bounds> sides = boxes.stream().map(box -> box.sides().get(1)).toList();
    assertEquals(
        new Bounds(
            sides.stream().mapToDouble(Bounds::lo).min().orElseThrow(),
            sides.stream().mapToDouble(Bounds::hi).max().orElseThrow()),
        Bounds.of(summary(result).getAsJsonArray("hull").get(1)));
    assertEquals(List.of("sound_cover"), each(result, "notes", "topic"));
  }

  @Test
  void onlyASampleIsExamined() {
    Result result = Cli.solve(CIRCLE, "--json", "--precision", "0.01").expect(0);
    assertTrue(result.boxes().size() > 400);
    int sampled = Integer.parseInt(each(result, "diagnoses", "sampled").get(0));
    assertTrue(sampled >= 16 && sampled <= 32, result::toString);
  }

  @Test
  void aCurveIsUnderDeterminedAndItsPavingACover() {
    assertEquals(
        List.of("under_determined", "sound_cover"),
        each(Cli.solve(CIRCLE, "--json").expect(3), "notes", "topic"));
    assertTrue(Cli.solve(CIRCLE).out().contains("(1 equation for 2 real variables)"));
  }

  @Test
  void theGapIsNeverUnderstated() {
    String model = "Variables x in [0, 9]; Objectives MAX 100*sin(x) - x;";
    Result result = Cli.solve(model, "--json", "--gap", "0.01");
    BigDecimal lo = new BigDecimal(result.optimum().lo());
    BigDecimal width = new BigDecimal(result.optimum().hi()).subtract(lo);
    JsonObject gap = summary(result).getAsJsonObject("gap");
    double absolute = gap.get("absolute").getAsDouble();
    double relative = gap.get("relative").getAsDouble();
    assertTrue(new BigDecimal(absolute).compareTo(width) >= 0);
    assertTrue(new BigDecimal(relative).multiply(lo).compareTo(width) >= 0);
    assertEquals(width.doubleValue() / lo.doubleValue(), relative, 1e-12 * relative);
    assertEquals(List.of(), each(result, "diagnoses", "reason"));
  }

  @Test
  void eachReportOfAnOptimumHasTheGap() {
    String model = "Variables int n in [0, 5]; Objectives MIN n;";
    assertTrue(Cli.solve(model).out().contains("  Gap:          0 absolute, 0 relative\n"));
    assertTrue(Cli.solve(model, "--csv").err().contains("gap 0 absolute, 0 relative"));
    assertFalse(Cli.solve(model + "Constraints n >= 6;").out().contains("Gap:"));
  }

  @Test
  void aVariableThatNothingUsesGetsAWarning() {
    String model =
        """
        Variables x in [0, 9], viaAlias in [1, 1], inGoal in [0, 1],
          y in [0, 1], a[1..4] in [0, 1], s in {1, 2};
        Aliases used = viaAlias + 1, idle = y + 1;
        Constraints x = used, a[1] = 0;
        Objectives MIN inGoal;
        """;
    Result result = Cli.solve(model, "--json").expect(0);
    assertEquals(
        List.of(
            "model.rp:2:3: warning: y is",
            "model.rp:2:16: warning: a[2] and 2 more are",
            "model.rp:2:35: warning: s is"),
        result
            .err()
            .lines()
            .filter(line -> line.contains("warning"))
            .map(line -> line.substring(0, line.indexOf(" in no constraint")))
            .toList());
    assertEquals(List.of("3", "16", "35"), each(result, "warnings", "column"));
  }
}
