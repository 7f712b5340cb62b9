package org.pincer.test;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Certificates through the command line. The checker's own tests forge one for each condition. */
class CertificateTest {
  private static final String SQUARE = "Variables x in [-3, 3]; Constraints x^2 == 2;";
  private static final String ROOT_OF_TWO = "1.414213562373095048801688724";

  @TempDir Path folder;

  private String model() {
    return folder.resolve("model.rp").toString();
  }

  private Path file() {
    return folder.resolve("proof.cert");
  }

  private Result certify(String model, String... flags) throws IOException {
    Files.writeString(Path.of(model()), model);
    List<String> args = new ArrayList<>(List.of("solve", model(), "--json"));
    args.addAll(List.of("--certificate", file().toString()));
    args.addAll(List.of(flags));
    return Cli.run(args.toArray(new String[0]));
  }

  private Result check() {
    return Cli.run("check", model(), file().toString());
  }

  private void expectProved(String conclusion, Result check) {
    assertTrue(check.expect(0).out().contains("\nProved: " + conclusion), check::toString);
  }

  private List<String> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x in [-oo, oo]                | exp(x) == x + 2                          | are exactly 2
          x in [-oo, oo], y in [-oo, oo]| 0.1*x + 0.3*y == 1, x - 0.7*y == 2.2     | is exactly 1
          x in [-9, 9], y in [-9, 9]    | x^3 - 3*x*y^2 == 1, 3*x^2*y == y^3       | are exactly 3
          x in [-10, 10]                | sin(x)/x == 0.1                          | are exactly 6
          x in [-1, 1]                  | x/x == 2                                 | is no
          x in [-5, 5]                  | tan(x) == 1                              | are exactly 3
          x in [2, 5]                   | x^2 + x == 6                             | is exactly 1
          x in [-9, 9], y in [-9, 9]    | x + y == 3, x*y == 2, x^2 - y == 3       | is exactly 1
          int a in [0, 9], int b in [0, 9] | a^2 + b^2 == 25, a < b                | are exactly 2
          int n in [0, 9]               | n > 3, n <= 4.99999999999999999999       | is exactly 1
          x in [-4, 4]                  | log(x) == 1 or x^3 == -8                 | are exactly 2
          x in [-4, 4]                  | x >= 0 -> sqrt(x) == 1, x < 0 -> x == -3 | are exactly 2
          x in [0, 2] | piecewise(x, {[0, 2]: (x > 5 and log(x - 3) > 0), [0, 2]: x == 1}) | is exactly 1
          x in [0, 2] | piecewise(x, {[0, 2]: (x > 5 or log(x - 3) > 0), [0, 2]: x == 1})  | is no
          x in [-4, 4]                  | floor(x) == 0.5                          | is no
          x in [-4, 4]                  | x^2 == 2, x*[1, 2] >= 2                  | is exactly 1
          x in [-5, 5], y in [-5, 5]    | hypot(x, y) == 2, atan2(y, x) == -3      | is exactly 1
          x in [-9, 9]                  | cosh(x) == 2*acos(0)                     | are exactly 2
          x in [-9, 9]                  | cbrt(x) + asinh(x) + tanh(x) == 1        | is exactly 1
          """)
  void countsTheSolutions(String variables, String constraints, String count) throws IOException {
    certify("Variables " + variables + "; Constraints " + constraints + ";").expect(0);
    expectProved("there " + count + " solution", check());
    assertEquals(List.of("model.rp", "proof.cert"), files());
  }

  /** The last is the least surface of a can of volume 2 pi, which is 6 pi. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x in [-oo, oo], y in [-oo, oo] | x <= oo              | MIN x^2 + y^2 - x*y + 1.5*x | -0.75
          x in [0, 1]                    | x <= 1               | MAX -x*log(x)*@e            | 1
          r in [0, 5]                    | r <= 5               | MIN 4*(1/r^12 - 1/r^6)      | -1
          int n in [0, 20], x in [0, 10] | n*x >= 7.5           | MIN 2*n + 3*x               | 13.5
          x in [0, 9], y in [0, 9]       | 3*x + y <= 1, x + 3*y <= 2, x + y <= 0.75 | MAX x + 2*y | 1.375
          r in [0, oo], h in [0, oo]     | r^2*h == 2           | MIN 2*r^2 + 2*r*h           | 6
          """)
  void boundsAnOptimum(String variables, String constraints, String objective, String value)
      throws IOException {
    String model = "Variables %s; Constraints %s; Objectives %s;";
    Bounds optimum =
        certify(model.formatted(variables, constraints, objective)).expect(0).optimum();
    assertTrue(optimum.holds(value), optimum::toString);
    assertTrue(optimum.width() <= 1e-6 * Math.max(1, Math.abs(optimum.hi())), optimum::toString);
    expectProved(objective.startsWith("MIN") ? "the infimum" : "the supremum", check());
  }

  @Test
  void aPavingIsCertifiedThoughItsSearchIsCutShort() throws IOException {
    Result paving = certify("Variables x in [-2, 2], y in [-2, 2]; Constraints x^2 + y^2 <= 1;");
    assertTrue(paving.expect(3).volume("inner") > 3 && paving.volume() < 3.3, paving::toString);
    long inner = paving.boxes().stream().filter(box -> box.kind().equals("inner")).count();
    expectProved(
        "no solution lies outside these boxes, of which there are 0 unique, " + inner, check());
  }

  @Test
  void theReportShowsTheCertifiedBoxes() throws IOException {
    Result result = certify("Variables x in [-5, 6]; Constraints x^4 - 6*x^2 + 9 == 0;").expect(0);
    List<String> claims =
        Files.readAllLines(file()).stream().filter(s -> s.startsWith("unknown")).toList();
    assertEquals(2, claims.size());
    for (int i = 0; i < claims.size(); i++) {
      String[] words = claims.get(i).split("[ p]", -1);
      var side =
          result
              .json()
              .getAsJsonArray("boxes")
              .get(i)
              .getAsJsonObject()
              .getAsJsonArray("bounds")
              .get(0);
      assertEquals(
          Math.scalb(Double.parseDouble(words[1]), Integer.parseInt(words[2])),
          Bounds.of(side).lo());
      assertEquals(
          Math.scalb(Double.parseDouble(words[3]), Integer.parseInt(words[4])),
          Bounds.of(side).hi());
    }
  }

  /** Each edit of a real certificate makes a claim false, or leaves a part of the proof out. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (?s)\\nunique.*?(?=\\nunique)      | ''            | 2
          (?s)(\\nunique.*?)(?=\\nunique)    | $1$1          | 1
          (?s)\\nelse(?!.*\\nelse).*(?=\\nqed) | ''          | 1
          number 2\\n                        | 'number 3\\n' | 1
          (?m)^row .*                        | row NaN       | 2
          (?m)^row .*                        | row inf       | 2
          (?m)^row .*                        | row 0         | 1
          \\nqed\\n                          | ''            | 2
          certificate 1                      | certificate 2 | 2
          """)
  void aForgeryIsRefusedWithItsPlace(String pattern, String replacement, int status)
      throws IOException {
    certify(SQUARE).expectProvedRoots(ROOT_OF_TWO, "-" + ROOT_OF_TWO);
    String honest = Files.readString(file());
    String forged = honest.replaceFirst(pattern, replacement.replace("\\n", "\n"));
    assertNotEquals(honest, forged);
    Files.writeString(file(), forged);
    Result refusal = check();
    // With a root dropped, a leaf names a claim that is not its own, or that is not there.
    assertTrue(
        refusal.status() == status || (replacement.isEmpty() && refusal.status() == 1),
        refusal::toString);
    assertEquals("", refusal.out());
    assertTrue(refusal.err().matches(".*proof\\.cert:\\d+:\\d+: .*\n"), refusal::toString);
  }

  @Test
  void aRaisedBoundIsRefused() throws IOException {
    certify("Variables x in [0, 3]; Objectives MIN x^2 - 2*x;").expect(0);
    Files.writeString(
        file(), Files.readString(file()).replaceFirst("optimum .*", "optimum -1p-1 0"));
    assertTrue(check().expect(1).err().contains("the proof does not hold"));
  }

  @Test
  void onlyTheProblemOfTheModelCounts() throws IOException {
    certify(SQUARE).expect(0);
    Files.writeString(
        Path.of(model()), "Constants c = 4/2; # the same\n" + SQUARE.replace("== 2", "= c"));
    expectProved("there are exactly 2", check());
    Files.writeString(Path.of(model()), SQUARE.replace("[-3", "[-4"));
    assertTrue(check().expect(1).err().contains("another model"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Constraints gamma(x) == 2           | 10 | certificates do not cover the function gamma
          Constraints x^log(exp(2)) == 2      | 10 | certificates do not cover an exponent that may
          Constraints for i in 1..exp(0): x == i | 10 | certificates do not cover a loop whose end
          Objectives MAX x                    | 10 | certificates do not cover an objective that is unbounded
          Constraints x^2 == 2                | 0  | it reached the time limit
          """)
  void aFailureGivesItsReasonAndKeepsAnEarlierFile(String section, String seconds, String reason)
      throws IOException {
    certify(SQUARE).expect(0);
    String earlier = Files.readString(file());
    Result result =
        certify("Variables x in [1, oo]; " + section + ";", "--time-limit", seconds).expect(3);
    assertTrue(result.err().contains("No certificate was written: " + reason), result::toString);
    assertFalse(result.boxes().isEmpty());
    assertEquals(earlier, Files.readString(file()));
    assertEquals(List.of("model.rp", "proof.cert"), files());
  }

  @Test
  void aFileThatIsNoCertificateIsNotReplaced() throws IOException {
    Files.writeString(Path.of(model()), SQUARE);
    Result result = Cli.run("solve", model(), "--certificate", model()).expect(2);
    assertTrue(result.err().contains("it exists, and is not a certificate"), result::toString);
    assertEquals(SQUARE, Files.readString(Path.of(model())));
    assertEquals(
        "", Cli.run("solve", model(), "--certificate", folder + "/no/proof").expect(2).out());
  }

  @Test
  void ctrlCEndsTheProofAndLeavesNoFile() throws Exception {
    String model = Cli.example("transistor.rp");
    ProcessBuilder command =
        Cli.jvm(
            List.of("-Dpincer.progress=true"),
            "solve",
            model,
            "--json",
            "--certificate",
            file().toString());
    try (Child child = new Child(Child.hearingCtrlC(command))) {
      child.await((out, err) -> err.contains("proving, "));
      child.signal("INT");
      Result result = child.finish().expect(3);
      assertTrue(
          result.err().contains("No certificate was written: it was stopped"), result::toString);
      assertEquals(1, result.boxes().size());
    }
    assertEquals(List.of(), files());
  }

  @Test
  void prologCertifiesPostedConstraintsAndModels() throws IOException {
    String option = "[certificate('" + file() + "')]";
    Cli.run("-g", "{X^2 + Y^2 = 1}, global_maximum(X + Y, _, " + option + ")").expect(0);
    Result optimum = Cli.run("check", file().toString());
    assertTrue(
        optimum.out().contains("  _1^2 + _2^2 = 1\n  maximise _1 + _2\n"), optimum::toString);
    expectProved("the supremum of the objective is in [1.41421", optimum);
    Result none =
        Cli.run("-g", "solve_model(model([real(x, X, [0,1])], [X > 2], []), " + option + ")");
    assertTrue(none.expect(0).out().contains("END OF SOLVING"), none::toString);
    expectProved("there is no solution", Cli.run("check", file().toString()));
    String caught = "catch(({erf(X) = 0.5}, solve(X, %s)), error(no_certificate(Why), _), true)";
    assertTrue(Cli.run("-g", caught.formatted(option)).expect(0).out().contains("function erf"));
  }

  /**
   * These files were written by version 1, and must be accepted for ever. Never write them anew.
   */
  @ParameterizedTest
  @CsvSource({
    "roots, there are exactly 4 solutions",
    "optimum, the infimum",
    "region, no solution lies outside"
  })
  void storedCertificatesStillHold(String name, String conclusion) {
    String stem = "src/test/resources/certificates/" + name;
    expectProved(conclusion, Cli.run("check", stem + ".rp", stem + ".v1"));
  }
}
