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
import org.pincer.Solver;

/** Minibex models, from the file to the report. */
class MinibexTest {
  private static final String CIRCLE =
      "variables p[2] in [-9,9]; constraints p'*p = 25; p(1)*p(2) = 12; p(1) >= 0; end";

  private static String file(Path folder, String model) throws IOException {
    return Files.writeString(folder.resolve("circle.bch"), model).toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '?',
      textBlock =
          """
      x = 2^3^2/8 ? 8
      x = 8/-2*4 ? -1
      x = 0.1; 10*x = 1 ? 0.1
      x^2 = 4; x > -2 ? 2
      x^2 = 1; 0*sqrt(-x) = 0 ? -1
      x^2 = 1; 0*ln(x) = 0 ? 1
      x^2 = 1; unused = ln(x) ? -1, 1
      integer(x); x in [0.5, 2.5] ? 1, 2
      x^2 = 2; floor(x) = -2 ? -1.414213562373095048801688724
      x = chi(0, 1, 2) + chi(0.1, 10, 20) + sign(0) ? 21
      chi(x, -x, 2*x) = 4 ? -4, 2
      x^2 = 9; x in exp([1, 2]) ? 3
      x = mid([1, 2]) ? 1.5
      """)
  void meanings(String constraints, String roots, @TempDir Path folder) throws IOException {
    String model = "variables x in [-100,100]; constraints " + constraints + "; end";
    Cli.run("solve", file(folder, model), "--json").expectRoots(roots.split(", ", -1));
  }

  @Test
  void theArmHasTwoPostures() {
    // The links are the legs of a 3-4-5 triangle: (pi/2, 0), and its mirror image in the target.
    Result result = Cli.run("solve", Cli.example("arm.mbx"), "--json");
    result.expectProvedRoots(
        "1.570796326794896619231321692 0",
        "0.2837941092083278456257032342 1.854590436003224464857024926");
    assertEquals(List.of("angle[1]", "angle[2]"), result.variables());
  }

  @Test
  void minimises(@TempDir Path folder) throws IOException {
    String model = "variables x[3]; minimize x'*x; constraints sum(i=1:3, i*x(i)) = 14; end";
    assertTrue(Cli.run("solve", file(folder, model), "--json").expect(0).optimum().holds("14"));
  }

  @Test
  void anExpressionMayBeWhole(@TempDir Path folder) throws IOException {
    String model = "variables x in [0.1,1.2]; minimize 6*x; constraints integer(3*x); end";
    Bounds least = Cli.run("solve", file(folder, model), "--json").expect(0).optimum();
    assertTrue(least.holds("2") && least.width() < 1e-5);
  }

  @Test
  void explainsWithoutComments(@TempDir Path folder) throws IOException {
    String model = "variables x; constraints for i=1:3; x // low\n >= i; end x <= 2.5; end";
    String out = Cli.run("solve", file(folder, model), "--explain").out();
    assertTrue(out.contains("i=3, line 1: x >= i\n"), out);
  }

  @Test
  void consults(@TempDir Path folder) throws IOException {
    String goal = "consult('" + file(folder, CIRCLE) + "'), circle([X,Y]), {X = 3}";
    assertTrue(Cli.run("-g", goal).expect(0).out().contains("Y = 4"));
  }

  @Test
  void theTranslationSolvesAlone(@TempDir Path folder) throws IOException {
    String program = Cli.run("translate", file(folder, CIRCLE)).expect(0).out();
    Path saved = Files.writeString(folder.resolve("saved.pl"), program);
    String goal = "circle([X,Y]), {X = 4}";
    assertTrue(Cli.run(saved.toString(), "-g", goal).expect(0).out().contains("Y = 3"));
  }

  @Test
  void loadsInJava(@TempDir Path folder) throws IOException {
    assertEquals(2, Solver.load(Path.of(file(folder, CIRCLE))).solve().boxes().size());
  }

  @Test
  void aFaultIsBadInput(@TempDir Path folder) throws IOException {
    String err = Cli.run("solve", file(folder, "variables x;\nminimize sinc(x)")).expect(2).err();
    assertTrue(err.contains("circle.bch:2:10: error: "), err);
  }
}
