package org.pincer.model;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pincer.text.InputException;

/** A bad model is refused with a message that helps, at the line and column of its fault. */
class FaultsTest {
  private static final String X = "Variables x in [0, 1], v[1..3] in [0, 1];\n";

  private static String fault(String model) {
    return assertThrows(InputException.class, () -> Models.translation(model)).getMessage();
  }

  private static void expectRefused(String message, String model) {
    String fault = fault(model);
    assertTrue(fault.contains(message), fault);
  }

  /** The caret belongs under the character after the backquote. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '"',
      textBlock =
          """
      Constraints x + `= 1; ~ syntax error: expected an expression but found '='
      Constraints x = 1 `x = 2; ~ but found 'x'
      Constraints x = 1` ~ but found the end of the file
      Constraints (x + 1 = 1`; ~ expected ')' or an operator but found ';'
      Constraints x = 2`x; ~ an operator but found 'x'
      Constraints x = 1 `& 2; ~ but found '&'
      Constraints x`² = 1; ~ but found the character U+00B2
      Constraints x = 1; `/* more ~ this comment is never closed
      `Constraits x = 1; ~ did you mean Constraints?
      Constants speed = 1; Constraints x = `sped; ~ unknown name sped; did you mean speed?
      Constraints x = `@pi2; ~ unknown name @pi2; did you mean
      Constraints `sqtr(x) = 1; ~ unknown function sqtr; did you mean sq
      Constraints `hypot(x) = 1; ~ hypot takes 2 arguments
      Constraints `besselj(0.5, x) = 1; ~ the order of besselj must be a constant whole number from -100000 to 100000
      Constraints `v[4] = 1; ~ v[4] is out of range: the array is v[1..3]
      Constraints `v[-1] = 1; ~ v[-1] is out of range
      Constraints `v = 1; ~ v needs an index
      Constraints v[`1.5] = 1; ~ an index must be a whole number
      Constraints x `+ oo = 1; ~ infinity can only be a bound
      Constraints x in `[2, 1]; ~ this interval is empty
      Constraints `table({x, v[1]}, {1, 2, 3}); ~ the table has 3 values
      Variables `x in [0, 1]; ~ x is declared twice; first on line 1
      Constants `x = 1; ~ x is declared twice
      Variables `v[3..4] in [0, 1]; ~ v[3] is declared twice
      Variables `y in [2, 1]; ~ the domain of y is empty
      Variables `y in [1e-20, 0]; ~ the domain of y is empty
      Variables `y in [+oo, +oo]; ~ the domain of y is empty
      Variables int `n in [0.2, 0.8]; ~ the domain of n is empty
      Variables `y in [0, x]; ~ the domain of y depends on a variable
      Variables `y; ~ y needs a domain
      Variables `b binary in [0, 5]; ~ b is binary, so it takes no domain
      Variables `w[3..1] in [0, 1]; ~ the array w has no elements
      Variables y in [0, 1] `tol(-1, 0); ~ tol takes a relative and an absolute width
      Constants `c = x; ~ the constant c depends on a variable
      Constants `c = 1 + sqrt(-1); ~ c has no real value
      Constants z = 0, `c = 1/z; ~ c has no real value
      Constants c = 8,`31; ~ but found '31'
      Functions f(a) = a + `x; ~ x must be a parameter of the function
      Functions f(a) = `f(a); ~ unknown function f
      Functions f(a, `a) = a; ~ a is declared twice
      Functions `sin(a) = a; ~ sin is a built-in function
      Functions f(a) = a; Constraints `f = 1; ~ the function f needs arguments
      Objectives `LEAST x; ~ an objective starts with MIN or MAX
      Split `presision = 1; ~ did you mean precision?
      Split parts = `4; ~ parts must be one of 2, 3
      Split number = `0; ~ number must be a whole number from 1 up
      Split precision = `-1; ~ precision must be a number from 0 up
      Consistency local = `hc5; ~ local must be one of hc3, hc4,
      Consistency improve = `101; ~ from 0 to 100
      Output mode = `paving; ~ mode must be one of union, hull
      Variables `w[1..2000000000] in [0, 1]; ~ more variables than the limit of 1000000
      Constraints x = `1e999999999999; ~ an exponent beyond the limit
      """)
  void aFaultIsNamedAndPointedAt(String marked, String message) {
    String line = marked.replace("`", "");
    int column = marked.indexOf('`');
    String fault = fault(X + line);
    assertTrue(fault.contains(message), fault);
    assertTrue(fault.startsWith("m.rp:2:" + (column + 1) + ": error: "), fault);
    assertTrue(
        fault.stripTrailing().endsWith("\n  " + line + "\n  " + " ".repeat(column) + "^"), fault);
  }

  @Test
  void aModelNeedsVariables() {
    expectRefused("declares no variables", "");
  }

  @Test
  void nestingIsLimited() {
    expectRefused("limit of 5000", X + "Constraints " + "(".repeat(1_000_000));
    expectRefused("limit of 5000", X + "Constraints " + "x = 1 -> ".repeat(6_000));
  }

  @Test
  void numbersAreLimited() {
    expectRefused("limit of 10000", X + "Constraints x = " + "7".repeat(20_000) + ";");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
      Functions f0(a) = a + a ~ , f%d(a) = f%d(f%<d(a)) ~ ;
      Functions f0(a) = 1 ~ , f%d(a) = f%d(1) + f%<d(2) ~ ;
      Aliases a0 = x*[1, 2] ~ , a%d = a%d + a%<d ~ ;
      """)
  void expansionIsLimited(String start, String step, String end) {
    StringBuilder model = new StringBuilder(X + start);
    for (int i = 1; i <= 60; i++) {
      model.append(step.formatted(i, i - 1));
    }
    expectRefused("limit of 10000000 terms", model + end);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void linesAreCountedThroughCommentsWithAnyLineEnding(String end) {
    String model = String.join(end, "# one", "/* two", "three */ Variables", "", "  x in [0, y];");
    expectRefused("m.rp:5:12: error: unknown name y", model);
  }

  @Test
  void readingStopsAtTheFirstFault() {
    assertFalse(fault(X + "Constraints x = first,\n x = second;").contains("second"));
  }
}
