package org.pincer.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.pincer.checker.Texts.interval;
import static org.pincer.checker.Texts.rows;
import static org.pincer.checker.Texts.statement;
import static org.pincer.checker.Texts.tokens;

import java.util.List;
import org.junit.jupiter.api.Test;

class WordingTest {
  @Test
  void formulasReadAsTheyAreMeant() {
    for (String[] row :
        rows(
            """
        + 0 1; * 2 0 | (x + y)*x = 1
        - 0 1; - 2 2 | x - y - (x - y) = 1
        * 0 1; / 2 2 | x*y/(x*y) = 1
        number 2; neg 0; ^ 3 2 | (-x)^2 = 1
        number -2; * 0 2 | x*(-2) = 1
        number 1/3; / 0 2 | x/(1/3) = 1
        pi; sin 2 | sin(@pi) = 1
        - 0 1; <=0 2 | x <= y
        + 0 1; !=0 2 | x + y != 0
        >0 0; <0 1; min 2 3 | (x > 0) and (y < 0)
        >0 0; <0 1; max 2 3 | (x > 0) or (y < 0)
        >0 0; <0 1; + 2 3 | (x > 0) + (y < 0) = 1
        >0 0; min 2 1 | min(x > 0, y) = 1
        >0 0; max 1 2 | max(y, x > 0) = 1""")) {
      Statement statement = statement("real x; real y; " + row[0]);
      statement.required.add(statement.size() - 1);
      assertEquals(
          List.of("The problem:", "  real x", "  real y", "  " + row[1]),
          Wording.statement(statement));
    }
  }

  @Test
  void oddNamesAreQuotedAndLongFormulasNamed() {
    String name = "a".repeat(150);
    Statement statement =
        statement("integer n[-1]; real x+\"; real " + name + "; parameter; + 2 2; * 4 3");
    statement.objective = 5;
    assertEquals(
        List.of(
            "The problem:",
            "  integer n[-1]",
            "  real \"x+\\\"\"",
            "  real " + name,
            "  some real #3",
            "  let #4 = " + name + " + " + name,
            "  minimise #4*#3"),
        Wording.statement(statement));
    statement.maximises = true;
    assertEquals("  maximise #4*#3", Wording.statement(statement).get(6));
  }

  @Test
  void boundsAreRoundedSoThatTheClaimStaysTrue() {
    // The float 0.1 is 0.1000000000000000055..., and 0.2 is twice that.
    String outward = "  x in [0.10000000000000000, 0.20000000000000002]";
    String inward = "  x in [0.10000000000000001, 0.20000000000000001]";
    String box = " 3602879701896397p-55 3602879701896397p-54; ";
    Claims claims =
        new Claims(statement("real x"), tokens("inner" + box + "unknown" + box + "proof"), 100);
    assertEquals(
        List.of("Every point is a solution in:", inward, "Solutions may lie in:", outward),
        Wording.claims(claims).subList(0, 4));
    assertEquals(" = 0.5", Wording.bounds(interval("0.5"), false));
  }

  @Test
  void aRangeOfIntegersIsSaidToBeOne() {
    String body =
        "node 0 integer n; node 1 integer k; inner 1p-1 7p-1 2 2; unknown -inf inf -inf inf; ";
    String out = Certificates.check(Certificates.HEADING + body + "proof; inside 1; qed").out();
    assertEquals(
        List.of("  n in [0.5, 3.5], whole", "  k = 2"), out.lines().skip(4).limit(2).toList());
  }
}
