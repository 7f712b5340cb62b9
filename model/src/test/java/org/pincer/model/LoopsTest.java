package org.pincer.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pincer.text.InputException;

/** How arrays, loops and logic are read, checked and written. */
class LoopsTest {
  private static final String HEAD =
      "Constants n = 3, t = {4, 5, 6}; Variables x in [0, 1], v[1..n] in [0, 1];\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
      for i in 2..n: v[i] >= v[i-1] ~ for(I, 2, N, at(V, I) >= at(V, I - 1))
      sum(i in 1..size(v), v[i]) = v[n] ~ sum(I, 1, N, at(V, I)) = at(V, N)
      max(i in 1..2, j in i..2, i*j) = x ~ greatest(I, 1, 2, greatest(J, I, 2, I*J)) = X
      v[floor(0.29*100) - 28] = t[2] ~ V_1 = T_2
      x = v[exp(0)] ~ X = V_1
      0 <= x < 1 ~ (0 =< X) and (X < 1)
      x != 1 ~ X \\== 1
      not x > 0 and x < 1 or x = 1 -> x = 0 ~ guard(((X =< 0) and (X < 1)) or (X = 1), X = 0)
      not (x > 0 or (x + 1)*2 = 1) ~ (X =< 0) and ((X + 1)*2 \\== 1)
      log(x) = 0 or x in [0, 1] ~ if_defined(log(X) = 0) or (X = [0, 1])
      not for i in 1..n: v[i] > 0 ~ some(I, 1, N, at(V, I) =< 0)
      """)
  void translations(String typed, String prolog) {
    assertEquals(prolog, Models.constraints(HEAD + "Constraints " + typed + ";"));
  }

  /** The fault is at the character after the backquote. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '\'',
      textBlock =
          """
      Constraints for i in 1..n: `v[i+1] = 0; ~ v[4] is out of range when i = 3
      Constraints for i in 2..n: `v[i/2] = 0; ~ a whole number, but is not when i = 3
      Constraints for i in 1..n, `i in 1..n: x = 0; ~ the index of a loop around
      Constraints for `i in 1..x: x = 0; ~ the range of i must be constant
      Constraints sum(i in 1..n, v[i]) = `i; ~ unknown name i
      Constraints min(`i in 1..0, x) = 0; ~ at least one term
      Constraints `for i in 1..1e12: x = 0; ~ more than the limit
      Constraints `for i in 1..1e12, j in 1..0: x = 0; ~ more than the limit
      Constraints `v[1, 1] = 0; ~ v needs an index
      Constraints `sum(i = 1..n, x) = 0; ~ a loop is written as in
      Constraints `prod(i in 1..n, x) = 0; ~ a loop is written as in
      Constraints x = t[`(1e17*PI + 2) - 1e17*PI + 1]; ~ an index must be a whole number
      Constraints x = t[`1 + 1e-20*PI]; ~ an index must be a whole number
      Constraints size(`x) = 0; ~ size needs an array
      Constraints size(`v, 2) = 0; ~ has no dimension 2
      Constraints for i in 1..n: `x[i] = 0; ~ x is no array
      Constraints (x > 0)`*2 = 1; ~ a condition is no number
      Objectives MIN `(x > 0); ~ a condition is no number
      Constraints 0 <= x + [0, 1] `<= 1; ~ the middle of a chain holds an interval
      Constraints 0 `!= x != 1; ~ cannot be part of a chain
      Constants `a[1..2] = {1, 2, 3}; ~ needs 2 items in a list that has 3
      Constants `a = {{1, 2}, {3}}; ~ needs 2 items in a list that has 1
      Constants `a[1..2][1..2] = {1, 2}; ~ needs braces 2 deep
      Constants `a = {1, x}; ~ the constant a[2] depends on a variable
      Constants a[1] = 1, a[3] = 1, s = sum(i in 1..3, `a[i]); ~ a[2] is out of range
      Variables `y[1..1e6][1..1e6] in [0, 1]; ~ more variables than the limit
      Functions f(u) = sum(i in 1..n, `v[i]*u); ~ v must be a parameter
      Data `"no such file.csv"; ~ no such file.csv
      """)
  void faults(String marked, String message) {
    String model = HEAD + marked.replace("`", "");
    String fault = assertThrows(InputException.class, () -> Models.translation(model)).getMessage();
    assertTrue(fault.startsWith("m.rp:2:" + (marked.indexOf('`') + 1) + ": error: "), fault);
    assertTrue(fault.contains(message), fault);
  }

  @Test
  void noNewWordIsReserved() {
    assertEquals(
        "For = Not, Not = Sum + Size*And, Or = m_size(Data)",
        Models.constraints(
            """
            Variables for in [0, 1], not in [0, 1], sum in [0, 1], and in [0, 1], or in [0, 1],
              Size in [0, 1], Data in [0, 1];
            Functions size(u) = u;
            Constraints for = not, not = sum + Size*and, or = size(Data);
            """));
  }

  @Test
  void theProgramDoesNotGrowWithTheRanges() {
    String model =
        "Constants n = %d; Variables v[1..n] in [0, 1]; Constraints for i in 1..n: v[i] = 0;";
    assertEquals(
        Models.program(model.formatted(7)).replace("7", "70000"),
        Models.program(model.formatted(70_000)));
  }

  @Test
  void eachTurnOfALoopIsAStatementAndAUse() {
    Translation model =
        Models.translation(HEAD + "Constraints for i in 1..2, j in i..2: v[j] = i, x = 0;");
    Outline outline = Objects.requireNonNull(model.outline());
    assertEquals(4, outline.size());
    assertTrue(outline.statement(1).text().endsWith("v[j] = i (i = 1, j = 2)"));
    assertEquals("x = 0", outline.statement(3).text());
    assertEquals(1, model.warnings().size());
    assertTrue(model.warnings().get(0).message().startsWith("v[3] is in no constraint"));
  }

  @Test
  void aDamagedModelIsTranslatedOrRefusedWithAPosition() {
    List<String> words =
        List.of(
            ("Constants n = 2 , a [ 1 .. n ] [ 0 .. 1 ] = { { 1 , 2 } , { [ 3 , 4 ] , 5 } } , p = { 2 , 1 } ;"
                    + " Variables x [ 1 .. n ] in [ 0 , n [ , y in [ 0 , 1 ] ;"
                    + " Functions f ( u ) = product ( k in 1 .. size ( p ) , u - p [ k ] ) ;"
                    + " Constraints for i in 1 .. n , j in 0 .. 1 : not ( 0 < x [ p [ i ] ] <= a [ i ] [ j ]"
                    + " or log ( y ) != f ( y ) ) -> max ( k in i .. n , x [ k ] ) = 1 and y > 0 ;")
                .split(" ", -1));
    Random random = new Random(16);
    int translated = 0;
    for (int round = 0; round < 3000; round++) {
      String[] damaged = words.toArray(new String[0]);
      for (int k = random.nextInt(3); k >= 0 && round > 0; k--) {
        String other = random.nextInt(4) == 0 ? "" : words.get(random.nextInt(words.size()));
        damaged[random.nextInt(damaged.length)] = other;
      }
      try {
        assertTrue(Models.program(String.join(" ", damaged)).contains("solve_model"));
        translated++;
      } catch (InputException e) {
        assertTrue(e.getMessage().matches("(?s)m\\.rp:1:\\d+: error: .*"), e.getMessage());
      }
    }
    assertTrue(translated > 10, "only " + translated + " were models");
  }
}
