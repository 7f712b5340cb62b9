package org.pincer.test;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What arrays, loops, data and reported aliases mean. */
class IndexedModelsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
      sum(i in 1..100, i) ~ 5050
      product(i in 1..5, i) + sum(i in 1..0, i) + product(i in 3..2, i) ~ 121
      sum(i in 1..3, j in i..3, a[1][i]*a[0, j]) ~ 67
      min(i in 1..3, a[1][i]) - max(i in 1..3, a[0][i]) ~ 1
      size(a)*10 + size(a, 2) ~ 23
      sum(i in 1..3, i*a[1][p[i]]) ~ 29
      sum(i in 1..3, i*a[1][mod(i, 3) + 1]) ~ 29
      sum(i in 1..3, i*p[-mod(i, -3) + 1]) ~ 13
      sum(n in 0..2, besselj(n, 0)) ~ 1
      sum(i in 2..7, p[floor(i/2)]) ~ 12
      sum(i in -1..1, part[i]*total) ~ 144
      sum(i in 1..total, 1) ~ 6
      sum(i in 1..2, f(i)) ~ 24
      sum(total in 1..2, total) ~ 3
      """)
  void values(String expression, String value) {
    String model =
        """
        Constants a[0..1][1..3] = {{1, 2, 3}, {4, 5, 6}}, p = {2, 3, 1},
          part[-1] = 7, part[1] = 9, part[0] = 8, total = sum(i in 1..3, i);
        Functions f(u) = sum(i in 1..3, p[i]*u^i) + p[3] - 4;
        Variables x in [-1e4, 1e4];
        """;
    Cli.solve(model + "Constraints x = " + expression + ";", "--json").expectProvedRoots(value);
  }

  @Test
  void anArrayMayBeDeclaredInParts() {
    Result result =
        Cli.solve(
            """
            Variables x[1..2] in [0, 9];
            Constraints for i in 1..2: x[i] = i;
            Variables int x[3..3] in {2, 3, 5};
            Constraints sum(i in 1..3, x[i]) = 8;
            """,
            "--json");
    assertEquals(List.of("x[1]", "x[2]", "x[3]"), result.expectProvedRoots("1 2 5").variables());
  }

  @Test
  void anEditToTheSizeChangesTheWholeTranslation() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("m.rp"),
            """
            Constants n = 2; Variables x[1..n] in [0, 99];
            Constraints x[n] = 8, for i in 2..size(x): x[i] = 2*x[i-1];
            """);
    String program = Cli.run("translate", model.toString()).expect(0).out();
    Path edited = Files.writeString(folder.resolve("m.pl"), program.replace("N = 2", "N = 4"));
    Result result = Cli.run(edited.toString(), "-g", "main", "--json");
    assertEquals("", result.expectProvedRoots("1 2 4 8").err());
  }

  @Test
  void aConflictNamesTheTurnsOfALoop() {
    String out =
        Cli.solve(
                "Variables x[1..3] in [0, 2]; Constraints x[1] >= 0, for i in 1..3: x[i] >= i;",
                "--explain")
            .out();
    assertTrue(out.contains("x[i] >= i (i = 3)") && !out.contains("(i = 2)"), out);
  }

  @Test
  void dataAreExactAndLieBesideTheModel() throws IOException {
    Files.writeString(
        folder.resolve("run #1.csv"),
        "\uFEFFDay;L\u00e4nge (m)\r\nMon;0,1\r\nTue;0,2\r\n",
        StandardCharsets.UTF_16LE);
    Path model =
        Files.writeString(
            folder.resolve("m.rp"),
            """
            Data "run #1.csv"; Variables x in [0, 1];
            Constraints x = 0, x = sum(i in 1..2, L\u00e4nge[i]) - 0.3;
            """);
    Cli.run(model.toString(), "--json").expectProvedRoots("0");
  }

  @Test
  void anUnknownNameListsTheColumns() throws IOException {
    Files.writeString(folder.resolve("d.csv"), "t,y,z,w\ns,m/s,v (a),v (b)\n1,2,3,4\n");
    Path model = Files.writeString(folder.resolve("m.rp"), "Data \"d.csv\"; Constants c = y[1];");
    String err = Cli.run(model.toString()).expect(2).err();
    assertTrue(err.contains("names the columns s, m_s, v_a, v_b. If it is a row of units"), err);
  }

  @Test
  void aCheckpointIsOfTheDataToo() throws IOException {
    Path data = Files.writeString(folder.resolve("#.csv"), "y,note\n2,a\n");
    String text = "Data \"#.csv\"; Variables x in [0, 9]; Constraints x = y[1];";
    Path model = Files.writeString(folder.resolve("m.rp"), text);
    String saved = folder.resolve("saved").toString();
    Cli.run(model.toString(), "--checkpoint", saved).expect(0);
    Files.writeString(data, "y;note\n2;b\n");
    Cli.run(model.toString(), "--resume", saved, "--json").expectProvedRoots("2");
    Files.writeString(model, text.replace("y[1]", "2*y[1]"));
    Cli.run(model.toString(), "--resume", saved).expect(2);
    Files.writeString(model, text);
    Files.writeString(data, "y,note\n3,a\n");
    Cli.run(model.toString(), "--resume", saved).expect(2);
  }

  @Test
  void aliasesAreReportedInEachForm() {
    String model =
        """
        Variables x in [-9, 0]; Aliases root = sqrt(x), p = {x^3, x + 1};
        Constraints x^2 = 4;
        """;
    String text = Cli.solve(model, "--aliases").expect(0).out();
    assertTrue(text.contains("  alias root has no value\n  alias p[1] = -8\n"), text);
    JsonObject box =
        Cli.solve(model, "--aliases", "--json")
            .json()
            .getAsJsonArray("boxes")
            .get(0)
            .getAsJsonObject();
    assertEquals(
        "{\"root\":null,\"p[1]\":[-8.0,-8.0],\"p[2]\":[-1.0,-1.0]}", box.get("aliases").toString());
    assertEquals(
        """
        kind,x_lo,x_hi,root_lo,root_hi,p[1]_lo,p[1]_hi,p[2]_lo,p[2]_hi
        unique,-2.0,-2.0,,,-8.0,-8.0,-1.0,-1.0
        """,
        Cli.solve(model, "--aliases", "--csv").out());
  }
}
