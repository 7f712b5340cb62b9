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

/** Pincer as a solver for AMPL. */
class AmplCommandTest {
  /** The circle of radius 5. */
  private static final String CIRCLE = "C0;o0;o5;v0;n2;o5;v1;n2;r;4 25;b;3;3";

  @TempDir Path folder;

  /** The lines of the .sol file after its message. */
  private List<String> solution() throws IOException {
    String text = Files.readString(folder.resolve("m.sol"));
    return text.substring(text.indexOf("\n\n") + 2).lines().toList();
  }

  private double value(int variable) throws IOException {
    return Double.parseDouble(solution().get(9 + variable));
  }

  private String code() throws IOException {
    return solution().get(solution().size() - 1).replace("objno 0 ", "");
  }

  @Test
  void writesTheOptimumWithItsBounds() throws IOException {
    NlText.write(folder, "2 1 1", 1, "C0;o0;v0;v1;r;1 3.5;O0 1;o0;v0;o2;n2;v1;b;0 0 1;0 0 9");
    String message = Cli.run(folder.resolve("m").toString(), "-AMPL").expect(0).out();
    assertTrue(message.contains(": optimal; maximum in [6.5, 6.5"), message);
    assertTrue(Files.readString(folder.resolve("m.sol")).startsWith(message + "\nOptions\n"));
    assertEquals("Options 3 1 1 0 1 0 2 2 0.5 3.0 objno 0 0", String.join(" ", solution()));
  }

  @Test
  void repeatsTheOptionsAndTheToleranceOfTheHeader() throws IOException {
    Path file = Path.of(NlText.write(folder, "1 0 0", 0, "b;4 2"));
    Files.writeString(file, Files.readString(file).replace("g3 1 1 0", "g3 0 3 0 0.25"));
    Cli.run(file.toString(), "-AMPL").expect(0);
    assertEquals("Options 5 0 3 0 0 0 1 1 0.25 2.0 objno 0 0", String.join(" ", solution()));
  }

  @Test
  void withNoObjectiveItFindsAPointOfACurve() throws IOException {
    Cli.run(NlText.write(folder, "2 1 0", 0, CIRCLE), "-AMPL").expect(0);
    assertEquals("0", code());
    assertEquals(5, Math.hypot(value(0), value(1)), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({
    "1 1 0, C0;o5;v0;n2;r;1 -1;b;3, 200",
    "1 1 1, C0;v0;r;0 2 1;O0 0;v0;b;3, 200",
    "1 0 1, O0 0;v0;b;0 2 1, 200",
    "1 0 1, O0 1;v0;b;2 0, 300",
    // The sine touches 1 at a number that is no double, so no point can be proved.
    "1 1 0, C0;o41;v0;r;2 1;b;0 1 2, 500"
  })
  void withoutAProvedPointThereAreNoValues(String sizes, String body, String code)
      throws IOException {
    Cli.run(NlText.write(folder, sizes, 0, body), "-AMPL").expect(0);
    assertEquals(List.of("0", "objno 0 " + code), solution().subList(8, solution().size()));
  }

  @Test
  void theCommandLineOverridesTheEnvironment() throws IOException {
    String file = NlText.write(folder, "2 1 1", 0, CIRCLE + ";O0 0;o0;o41;o2;v0;v1;v0");
    for (String last : List.of("threads=1", "time_limit=200")) {
      ProcessBuilder command = Cli.jvm(List.of(), file, "-AMPL", last);
      command.environment().put("pincer_options", "gap 1e-3  time_limit=\"0\"");
      Cli.exec(command, "").expect(0);
      assertEquals(last.startsWith("time") ? 0 : 4, Integer.parseInt(code()) / 100);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "timelimit=1, did you mean time_limit?",
    "gap=-1, gap needs a number from 0 up",
    "threads, threads needs a whole number"
  })
  void aBadOptionLeavesNoAnswer(String option, String message) throws IOException {
    String file = NlText.write(folder, "2 1 0", 0, CIRCLE);
    Path stale = Files.writeString(folder.resolve("m.sol"), "old");
    Result result = Cli.run(file, "-AMPL", option).expect(2);
    assertTrue(result.err().contains(message), result::toString);
    assertFalse(Files.exists(stale));
  }

  @Test
  void itTellsItsVersionAsPyomoAsks() {
    assertEquals(Cli.run("--version").out(), Cli.run("-v").expect(0).out());
  }
}
