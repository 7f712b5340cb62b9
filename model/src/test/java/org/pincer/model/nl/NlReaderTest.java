package org.pincer.model.nl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pincer.model.nl.NlFiles.minimising;
import static org.pincer.model.nl.NlFiles.program;
import static org.pincer.model.nl.NlFiles.text;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pincer.model.Translator;
import org.pincer.model.tree.Limits;
import org.pincer.model.tree.Model;
import org.pincer.text.InputException;
import org.pincer.text.SourceText;

class NlReaderTest {
  private static final Path EXAMPLE = Path.of("../examples/trays.nl");

  @TempDir Path folder;

  private static void assertHas(String part, String whole) {
    assertTrue(whole.contains(part), () -> part + " is not in " + whole);
  }

  private static String fault(Executable reading) {
    return String.valueOf(assertThrows(InputException.class, reading).getMessage());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          n0.1                    | 0.1
          n-.5E+3                 | -0.5e+3
          n1e-05                  | 1.0e-05
          n+2.                    | 2
          s-3                     | -3
          o1;o0;o1;v0;v1;n1;n2    | V0 - V1 + 1 - 2
          o2;o2;o0;v0;v1;n3;v1    | (V0 + V1)*3*V1
          o5;n-2;n2               | (-2)^2
          o11;3;v0;v1;n1          | min(V0, min(V1, 1))
          o48;v0;v1               | atan2(V0, V1)
          o42;v0                  | log10(V0)
          o4;v0;v1                | sgn(V0)*mod(abs(V0), abs(V1))
          """)
  void readsExpressions(String lines, String term) {
    assertHas("[minimize(" + term + ")]", program(minimising(lines)));
  }

  @Test
  void readsEachKindOfBound() {
    String rows = "C0;v0;C1;v0;C2;v0;C3;v0;C4;v0;r;0 1 2;1 3;2 4;3;4 5;b;0 -Infinity 7";
    String program = program(text("1 5 0", 0, rows));
    assertHas("real(v0, V0, [-inf, 7])", program);
    assertHas("% C0 V0 = [1, 2], % C1 V0 =< 3, % C2 V0 >= 4, % C4 V0 = 5 ]", program);
  }

  @ParameterizedTest
  @CsvSource({"4 6 2, 1 1 1 1 1, ririririi", "4 2 2, 0 2 0 2 0, rriirrrii"})
  void knowsIntegersByTheirPlace(String nonlinear, String discrete, String kinds) {
    String file =
        text("9 0 0", 0, "b" + ";3".repeat(9))
            .replace("\n0 0 0\n0 0 0 1\n0 0 0 0 0", "\n" + nonlinear + "\n0 0\n" + discrete);
    StringBuilder found = new StringBuilder();
    for (Model.Unknown unknown : NlReader.read(SourceText.of("m.nl", file)).unknowns) {
      found.append(unknown.integer() ? 'i' : 'r');
    }
    assertEquals(kinds, found.toString());
  }

  @Test
  void aBinaryVariableLiesWithinZeroAndOne() {
    String file = text("2 0 0", 0, "b;3;3").replace("1\n0 0 0 0 0", "1\n1 1 0 0 0");
    assertHas("integer(v0, _V0, [0, 1]), integer(v1, _V1, [-inf, inf])", program(file));
  }

  @Test
  void theFirstObjectiveCounts() {
    assertHas("[minimize(V0)]", program(text("1 0 2", 0, "O1 1;n3;O0 0;v0;b;3")));
  }

  @Test
  void readsBinaryFilesExactlyInEitherByteOrder() throws IOException {
    for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
      String program = program(Files.write(folder.resolve("m.nl"), NlFiles.binary(order)));
      assertHas("real(v0, V0, [-inf, 9.5367431640625e-7])", program);
      assertHas("integer(v1, V1, [-10000000000000000000000, inf])", program);
      assertHas("floor(V0) - 2.5*V1 =< ", program);
      assertHas("0.1000000000000000055511151231257827021181583404541015625", program);
      assertHas("maximize(-300*168626701)", program);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          o64;2;n1;n0;n2;v0   | 12:1: error: a piecewise-linear term is not supported
          o57;v0;n2           | 12:1: error: the function round is not supported
          o58;v0;n2           | 12:1: error: trunc to a number of decimal places is not supported
          h3:abc              | 12:1: error: a string is not supported
          n0;F0 0 1 gsl_erf   | 13:8: error: the imported function gsl_erf is not supported
          n0;S0 1 sosno;0 1   | 13:6: error: a special ordered set (the suffix sosno) is not
          o99                 | 12:2: error: unknown operator 99
          v2                  | 12:2: error: there is no variable 2
          n1x                 | 12:2: error: expected a number
          nNaN                | 12:2: error: expected a number
          ninf                | 12:2: error: infinity can only be a bound
          n1e100001           | 12:2: error: an exponent beyond the limit
          n1 2                | 12:4: error: expected the end of the line
          o54;2000000000      | 13:1: error: the file is too short for this count
          n0;O0 0;n1          | 13:2: error: objective 0 has had this segment already
          """)
  void faultsHaveAPlace(String lines, String message) {
    assertHas("m.nl:" + message, fault(() -> program(minimising(lines))));
  }

  @Test
  void aDefinedVariableCannotUseItself() {
    String file = text("1 0 0", 1, "V1 0 0;v1;b;3");
    assertHas("12:2: error: variable 1 is used before", fault(() -> program(file)));
  }

  @Test
  void aFileThatIsCutAnywhereIsRefused() throws IOException {
    String whole = Files.readString(EXAMPLE);
    for (int length = 0; length < whole.length(); length++) {
      String part = whole.substring(0, length);
      assertHas("m.nl:", fault(() -> program(part)));
    }
    byte[] bytes = NlFiles.binary(ByteOrder.LITTLE_ENDIAN);
    for (int length = 1; length < bytes.length; length++) {
      Path file = Files.write(folder.resolve("m.nl"), Arrays.copyOf(bytes, length));
      assertHas("m.nl: byte ", fault(() -> program(file)));
    }
  }

  @Test
  void nestingIsLimitedButLongSumsAreNot() {
    assertHas("sin(V0", program(minimising("o41;".repeat(Limits.NESTING) + "v0")));
    String deep = minimising("o41;".repeat(Limits.NESTING + 1) + "v0");
    assertHas("nested deeper than the limit", fault(() -> program(deep)));
    int terms = 50_000;
    String sum = program(minimising("o0;".repeat(terms) + "v0" + ";v1".repeat(terms)));
    assertHas("V0" + " + V1".repeat(terms) + ")", sum);
  }

  @Test
  void sharedTermsAreWrittenOnce() {
    StringBuilder doubling = new StringBuilder();
    for (int i = 1; i <= 200; i++) {
      doubling.append("V%d 0 0;o3;v%d;v%d;".formatted(i, i - 1, i - 1));
    }
    String guarded = "O0 0;o35;o29;v0;n0;v200;n0;b;3";
    assertTrue(program(text("1 0 1", 200, doubling + guarded)).length() < 20_000);
  }

  @Test
  void expansionIsLimited() {
    String file = minimising("o74;3000" + ";v0".repeat(3000));
    assertHas("expands to more than the limit", fault(() -> program(file)));
  }

  @ParameterizedTest
  @CsvSource({
    "a;, m.col:2:1: error: ",
    "a;a;, m.col:2:1: error: an earlier variable has this name too",
    ";a;, m.col:1:1: error: expected a name"
  })
  void namesMustFit(String names, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("m.nl"), minimising("v0"));
    Files.writeString(folder.resolve("m.col"), names.replace(';', '\n'));
    assertHas(message, fault(() -> program(file)));
  }

  @Test
  void aDamagedFileIsReadOrRefusedWithAPlace() throws IOException {
    List<byte[]> originals =
        List.of(
            Files.readAllBytes(EXAMPLE),
            NlFiles.binary(ByteOrder.BIG_ENDIAN),
            minimising("o35;o70;3;o22;v0;n1;o74;2;v0;v1;o72;n1;n0;n1;o43;v0;o12;2;v1;o3;n1;v0")
                .getBytes(UTF_8));
    String likely = "0123456789-.e \n\0\1onvVbr";
    Random random = new Random(1);
    int read = 0;
    for (int round = 0; round < 3000; round++) {
      byte[] bytes = originals.get(round % originals.size()).clone();
      for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
        int value =
            random.nextInt(4) == 0
                ? random.nextInt(256)
                : likely.charAt(random.nextInt(likely.length()));
        bytes[random.nextInt(bytes.length)] = (byte) value;
      }
      try {
        SourceText source = SourceText.read(Files.write(folder.resolve("m.nl"), bytes));
        assertHas("main :-", Translator.translate(source, name -> false).program().text());
        read++;
      } catch (InputException e) {
        String message = String.valueOf(e.getMessage());
        assertTrue(message.matches("(?s).*m\\.nl:(\\d+:\\d+| byte \\d+): error: .*"), message);
      }
    }
    assertTrue(read > 100, "few files were read to their end");
  }
}
