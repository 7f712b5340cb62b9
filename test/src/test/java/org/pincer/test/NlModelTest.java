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

/** A .nl file means what AMPL means by it, and works wherever a model does. */
class NlModelTest {
  @TempDir Path folder;

  /** Each value is from the definition of the operator. The variable v0 is 0.5. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          o3;n1;v0             | 2
          o5;v0;n-3            | 8
          o6;v0;n2             | 0
          o6;n2;v0             | 1.5
          o11;3;n3;v0;n1       | 0.5
          o12;3;n3;v0;n1       | 3
          o13;o16;v0           | -1
          o14;v0               | 1
          o15;o16;v0           | 0.5
          o37;v0               | 0.46211715726001
          o38;v0               | 0.54630248984379
          o39;v0               | 0.70710678118655
          o40;v0               | 0.52109530549375
          o41;v0               | 0.47942553860420
          o43;v0               | -0.69314718055995
          o44;v0               | 1.64872127070013
          o45;v0               | 1.12762596520638
          o46;v0               | 0.87758256189037
          o47;v0               | 0.54930614433405
          o4;o16;v0;n0.375     | -0.125
          o42;v0               | -0.30102999566398
          o48;v0;n-0.5         | 2.35619449019234
          o49;v0               | 0.46364760900081
          o50;v0               | 0.48121182505960
          o51;v0               | 0.52359877559830
          o52;o0;v0;n1         | 0.96242365011921
          o53;v0               | 1.04719755119660
          o55;n-1.75;v0        | -3
          o58;o1;v0;n3;n0      | -2
          o60;4;v0;n0.5;n1;v0  | 2
          o79;v0               | 0.62245933120185
          o80;o16;v0;n2        | -0.25
          """)
  void operatorsHaveTheirValues(String expression, double value) throws IOException {
    String file = NlText.write(folder, "1 0 1", 0, "O0 0;" + expression + ";b;4 0.5");
    Bounds optimum = Cli.run(file, "--json").expect(0).optimum();
    assertEquals(value, optimum.lo(), 1e-12);
    assertEquals(value, optimum.hi(), 1e-12);
  }

  /** The solutions among the integers from -2 to 3. The defined variable v1 is 1/v0. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          n1                                                  | -2 -1 0 1 2 3
          o20;n0;o22;v0;n-1                                   | -2
          o21;o30;v0;n1;o28;v0;n0                             | 0 2 3
          o34;o23;v0;n1                                       | 2 3
          o73;o29;v0;n0;o29;v0;n2                             | -2 -1 0 3
          o72;o29;v0;n0;o24;v0;n2;n1                          | -2 -1 0 2
          o72;o29;v0;n0;o24;v0;n2;o24;v0;n-1                  | -1 2
          o34;o72;o29;v0;n0;o24;v0;n2;o24;v0;n-1              | -2 0 1 3
          o70;3;o29;v0;n-2;o22;v0;n2;o30;v0;n0                | -1 1
          o71;3;o24;v0;n-2;o24;v0;n0;o24;v0;n3                | -2 0 3
          o74;3;v0;n1;o16;v0                                  | -2 2 3
          o75;3;v0;n1;o16;v0                                  | -1 0 1
          o62;n1;o59;2;o29;v0;n0;o29;v0;n1                    | 1 2 3
          o63;n1;o59;2;o29;v0;n0;o29;v0;n1                    | -2 -1 0 1
          o66;n1;o59;2;o29;v0;n0;o29;v0;n1                    | 1
          o67;n1;o59;2;o29;v0;n0;o29;v0;n1                    | -2 -1 0
          o68;n1;o59;2;o29;v0;n0;o29;v0;n1                    | 2 3
          o69;n1;o59;2;o29;v0;n0;o29;v0;n1                    | -2 -1 0 2 3
          o29;o35;o29;v0;n0;o43;v0;o16;v0;n0.9                | -2 -1 3
          o29;o35;o22;v0;n0;n0;o35;o24;v0;n0;n5;o3;n1;v0;n0.6 | 0 1
          o29;o35;o24;v0;n0;n5;v1;n0.6                        | 0 1
          o20;o23;v0;n0;o29;o43;v0;n1                         | -2 -1 0 3
          o34;o21;o29;v0;n0;o22;o5;v0;n0.5;n1.5               | -2 -1 0 3
          o22;o5;n-2;v0;n0                                    | -1 1 3
          o29;o5;n-1;o3;v0;n2;n-5                             | -2 0 2
          o29;o5;v0;v0;n0.2                                   | -2 0 1 2 3
          o29;o35;o22;v0;n0;o5;v0;o39;n4;n0;n2                | -2
          o20;o29;v1;n0.6;o24;v0;n0                           | 1
          """)
  void conditionsSelectTheirPoints(String condition, String points) throws IOException {
    String body = "V1 0 0;o3;n1;v0;L0;" + condition + ";b;0 -2 3";
    Result result = Cli.run(NlText.write(folder, "1 0 0 0 0 1", 1, body), "--json").expect(0);
    for (int point = -2; point <= 3; point++) {
      String text = Integer.toString(point);
      assertEquals(
          List.of(points.split(" ", -1)).contains(text),
          result.boxes().stream().anyMatch(box -> box.holds(text)),
          () -> text + " in " + result);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "o1;v0;n1, 1, 2 0, 1",
    "o0;v0;n1, 1, 2 0, 0",
    "o1;v0;n3, 2, 1 2, 2",
    "o1;n1;v0, 3, 0 0 2, 0 1 2"
  })
  void aConstraintComplementsAVariable(String body, int kind, String bounds, String roots)
      throws IOException {
    String file =
        NlText.write(folder, "1 1 0", 0, "C0;" + body + ";r;5 " + kind + " 1;b;" + bounds);
    Cli.run(file, "--json").expectRoots(roots.split(" ", -1));
  }

  @Test
  void aDecimalIsExact() throws IOException {
    String file = NlText.write(folder, "1 1 0", 0, "C0;o2;n10;v0;r;4 1;b;4 0.1");
    Cli.run(file, "--json").expectRoots("0.1");
  }

  @Test
  void anyNameSurvivesEveryReport() throws IOException {
    List<String> names =
        List.of("x['a b',\"c\"]", "<i>\\&'). halt.", "温度😀", "湿度😀", "º", "]", "is", "Constraints");
    String file = NlText.write(folder, "8 1 0", 0, "C0;v0;r;4 1;b;0 0 2" + ";4 1".repeat(7));
    Files.write(folder.resolve("m.col"), names);
    Files.writeString(folder.resolve("m.row"), "*/ ]). halt. \u0085\u2028\f'\n");
    assertEquals(names, Cli.run(file, "--json").expectRoots("1 1 1 1 1 1 1 1").variables());
    assertTrue(Cli.run(file, "--csv").out().startsWith("kind,\"x['a b',\"\"c\"\"]_lo\","));
    for (String picture : List.of("p.svg", "p.html")) {
      Path plot = folder.resolve(picture);
      String axes = names.get(0) + "," + names.get(1);
      Cli.run(file, "--plot", plot.toString(), "--axes", axes).expect(0);
      assertTrue(Files.readString(plot).contains("&#60;i&#62;\\&#38;&#39;). halt."));
    }
  }

  @Test
  void prologAndJavaLoadIt() throws IOException {
    String file = NlText.write(folder, "1 1 0", 0, "C0;o5;v0;n2;r;4 9;b;2 0");
    String goal = "consult('" + file + "'), m([X])";
    assertEquals("X = 3", Cli.run("-g", goal).expect(0).out().strip());
    assertEquals(3, Solver.load(Path.of(file)).solve().boxes().get(0).get("v0").lo(), 1e-9);
  }

  @Test
  void aCheckpointFitsOnlyItsOwnFile() throws IOException {
    String saved = folder.resolve("saved").toString();
    String file = NlText.write(folder, "1 1 0", 0, "C0;o5;v0;n2;r;4 9;b;0 -5 5");
    Cli.run(file, "-number", "1", "--checkpoint", saved).expect(3);
    Cli.run(file, "--resume", saved, "--json").expectRoots("-3", "3");
    // The rules for .rp files would take this for the same model.
    NlText.write(folder, "1 1 0", 0, "C0;o5;v0;n2;r;4 9;b;0 -5 5 # edited");
    Cli.run(file, "--resume", saved).expect(2);
  }
}
