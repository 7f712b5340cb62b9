package org.pincer.test;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The problems of Granvilliers and Benhamou's paper on RealPaver (ACM TOMS, 2006). */
class RealPaverPaperTest {
  private static final String ARM =
      """
      Constants a = 4, b = 2;
      Variables x in [-(a+b), a+b], y in [-(a+b), a+b], alpha in [-@pi, @pi], beta in [-@pi, @pi];
      Constraints a*sin(alpha) = b*sin(beta-alpha) + y, a*cos(alpha) = x - b*cos(beta-alpha);
      """;
  private static final String HAND = "Constraints x = 2.5, y = 4;";

  private static String example(String name) throws IOException {
    return Files.readString(Path.of(Cli.example(name)));
  }

  private static boolean covers(List<ReportedBox> boxes, String point) {
    return boxes.stream().anyMatch(box -> box.holds(point));
  }

  /** The paper has z1 for z2 in the sixth equation, and prints the first root of that system. */
  @Test
  void goughStewartAsPrinted() throws IOException {
    Cli.solve(
            example("gough_stewart.rp").replace("dot(x2, y2, z2, x3", "dot(x2, y2, z1, x3"),
            "--json")
        .expectProvedRoots(
            """
            1.0066311204124799784213921 -0.17906671912176502628968769 5.473082211836405636837452
            -2.9933846236944898149698562 -0.17293094315738481399337513 5.4781149480024691196910272
            -2.9743352046620142488706021 0.11369378332294295086332878 4.487806124816655837147963
            """,
            """
            1.3159398763250549420717162 -4.7200257340628703935484926 2.6437963824171218872027203
            -4.3460289776188655047495989 -4.4306315332261597526797278 0.69392819691890852369250196
            -5.3814158040588483684975702 -0.15382939482998127908027424 0.12923026391639162932945259
            """);
  }

  @Test
  void intervalEvaluation() {
    String model =
        "Variables a in [1,2], b in [-1,1], f in ]-oo,+oo[; Constraints f = a^2 - b + 6;";
    assertEquals(
        new Bounds(6, 11), Cli.solve(model, "-nosplit", "--json").boxes().get(0).sides().get(2));
  }

  /** Sharing the square between the constraints may narrow further than the paper's box. */
  @Test
  void propagationReachesThePapersBox() {
    String model = "Variables x[1..2] in [-10,10]; Constraints x[2] = x[1]^2, x[1]^2 + x[2]^2 = 2;";
    ReportedBox box = Cli.solve(model, "-nosplit", "-hc4", "--json").boxes().get(0);
    Bounds x = box.sides().get(0);
    Bounds y = box.sides().get(1);
    assertTrue(
        -1.19 <= x.lo() && x.hi() <= 1.19 && 0.76 <= y.lo() && y.hi() <= 1.42, box::toString);
    assertTrue(box.holds("1 1") && box.holds("-1 1"), box::toString);
    Cli.solve(model, "--json").expectProvedRoots("1 1", "-1 1");
  }

  @Test
  void inverseKinematics() {
    Cli.solve(ARM + HAND, "--json")
        .expectProvedRoots("2.5 4 " + Roots.ELBOW_UP, "2.5 4 " + Roots.ELBOW_DOWN);
  }

  @Test
  void anInequalityBreaksTheSymmetry() {
    Cli.solve(ARM + HAND + "Constraints a*cos(alpha) <= x;", "--json")
        .expectProvedRoots("2.5 4 " + Roots.ELBOW_UP);
  }

  @Test
  void theHandCannotReachTheDisc() {
    Cli.solve(ARM + "Constraints (x - 6)^2 + (y - 8)^2 <= 1;", "--json").expectRoots();
  }

  @Test
  void discreteTime() {
    Cli.solve(
            "Variables real y in [0,10], int t in [0,10]; Constraints y = 2*exp(-0.5*t), y <= 0.025;",
            "--json")
        .expectProvedRoots(
            "0.02221799307648461299228626857 9", "0.01347589399817093419327209685 10");
  }

  @Test
  void domainsWithHoles() {
    List<ReportedBox> one =
        Cli.solve("Variables x in [-10, +oo[; Constraints min(x + 2, 3 - x) <= 0;", "--json")
            .boxes();
    List<ReportedBox> two =
        Cli.solve(
                "Variables x in [-10, +oo[; Constraints min(x + 2, min(max(-x, x - 1), 3 - x)) <= 0;",
                "--json")
            .boxes();
    for (String x :
        List.of("-10", "-2", "-1.99", "-0.01", "0", "1", "1.01", "2.99", "3", "1e300")) {
      double value = Double.parseDouble(x);
      assertEquals(value <= -2 || value >= 3, covers(one, x), x);
      assertEquals(value <= -2 || value >= 3 || (value >= 0 && value <= 1), covers(two, x), x);
    }
  }

  @Test
  void regionAboveAParabola() {
    Result paving =
        Cli.solve(
                "Variables x in [-2,2], y in [-1.5,1]; Constraints y >= x^2 - 1;"
                    + "Split precision = 1.0e-2, parts = 2;",
                "--json")
            .expect(0);
    double area = 8 * Math.sqrt(2) / 3;
    double inner = paving.volume("inner");
    double outer = paving.volume();
    assertTrue(inner < area && area < outer && outer - inner < 0.1, inner + " " + outer);
  }

  @Test
  void oneBoxAtAGivenPrecision() {
    String options =
        "Split precision = 1.0e-4, mode = points, parts = 2, number = 1, choice = largest_first;";
    List<ReportedBox> boxes = Cli.solve(ARM + HAND + options, "--json").expect(3).boxes();
    assertEquals(1, boxes.stream().filter(box -> !box.kind().equals("pending")).count());
    assertTrue(
        covers(boxes, "2.5 4 " + Roots.ELBOW_UP) && covers(boxes, "2.5 4 " + Roots.ELBOW_DOWN));
  }

  @Test
  void transistorWithThePapersTuning() throws IOException {
    String tuning =
        """
        Output digits = 16, style = midpoint;
        Split precision = 1.0e-12, choice = largest_first, parts = 3;
        Consistency strong = 3B, width = 1.0e-4, phi = 0;
        """;
    // Over all of [0, 10]^9, this tuning is a benchmark.
    String near =
        "Constraints x[1] in [0.8, 1], x[2] in [0.4, 0.5], x[5] >= 7, x[6] >= 7, x[7] in [4, 6];";
    Cli.solve(example("transistor.rp") + near + tuning, "--json")
        .expectProvedRoots(Roots.TRANSISTOR);
  }
}
