package org.pincer.test;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The flag --trajectory and the predicate plot_trajectory/4. */
class TrajectoryPlotTest {
  /** Its two answers give y = 2 sin(t) and y = -2 sin(t). */
  private static final String SWING =
      """
      Variables $v in [-9, 9];
      Dynamics y'(t) = z(t), z'(t) = -y(t), y(0) = 0, z(0) = v;
      Constraints v^2 == 4;
      """;

  @TempDir Path folder;
  private Path page;

  @BeforeEach
  void nameTheFile() {
    page = folder.resolve("p.html");
  }

  /** The boxes of one layer of the page, each as the bounds of its sides in turn. */
  private List<double[]> layer(String name, int sides) throws IOException {
    Matcher data =
        Pattern.compile("data-name=\"" + name + "\"[^>]*>([^<]*)<").matcher(Files.readString(page));
    List<double[]> boxes = new ArrayList<>();
    if (data.find()) {
      DoubleBuffer bounds =
          ByteBuffer.wrap(Base64.getDecoder().decode(data.group(1)))
              .order(ByteOrder.LITTLE_ENDIAN)
              .asDoubleBuffer();
      while (bounds.hasRemaining()) {
        boxes.add(new double[2 * sides]);
        bounds.get(boxes.get(boxes.size() - 1));
      }
    }
    return boxes;
  }

  private static void assertCovers(
      List<double[]> boxes, int side, double from, double to, DoubleUnaryOperator curve) {
    for (int i = 0; i <= 997; i++) {
      double t = Math.min(to, from + (to - from) * i / 997);
      double y = curve.applyAsDouble(t);
      assertTrue(
          boxes.stream()
              .anyMatch(
                  b ->
                      b[0] <= t
                          && t <= b[1]
                          && b[2 * side] <= y + 1e-12
                          && y - 1e-12 <= b[2 * side + 1]),
          "at " + t);
    }
  }

  @Test
  void enclosesEachAnswerClosely() throws IOException {
    Cli.solve(SWING, "--json", "--plot", page.toString(), "--trajectory", "-1,6")
        .expectRoots("2", "-2");
    List<double[]> boxes = layer("enclosure", 3);
    assertCovers(boxes, 1, -1, 6, t -> 2 * Math.sin(t));
    assertCovers(boxes, 1, -1, 6, t -> -2 * Math.sin(t));
    assertCovers(boxes, 2, -1, 6, t -> 2 * Math.cos(t));
    assertTrue(boxes.stream().allMatch(box -> box[3] - box[2] < 0.1));
    assertEquals(0, layer("not enclosed", 3).size());
  }

  @Test
  void aRegionOfAnswersGivesABand() throws IOException {
    Cli.solve(
            "Variables a in [0, 3], b in [0, 3]; Dynamics y'(t) = b, y(0) = a; Constraints a^2 + b^2 <= 1;",
            "--precision",
            "0.05",
            "--plot",
            page.toString(),
            "--trajectory",
            "0,2")
        .expect(0);
    List<double[]> boxes = layer("enclosure", 2);
    assertCovers(boxes, 1, 0, 2, t -> 0);
    assertCovers(boxes, 1, 0, 2, t -> 0.6 + 0.8 * t);
    assertCovers(boxes, 1, 0, 2, t -> t);
  }

  @Test
  void theBestPointHasItsOwnCurve() throws IOException {
    Cli.solve(
            "Variables k in [0, 9]; Dynamics y'(t) = k, y(0) = 0; Objectives MAX y(1);",
            "--plot",
            page.toString(),
            "--trajectory",
            "0,1")
        .expect(0);
    List<double[]> boxes = layer("best point", 2);
    assertFalse(boxes.isEmpty());
    assertTrue(boxes.stream().allMatch(box -> Math.abs(box[3] - 9 * box[1]) < 0.05));
  }

  /** The trajectory 1/(1 - t) ends at time 1. */
  @Test
  void showsWhereThereIsNoEnclosure() throws IOException {
    Cli.run(
            "-g",
            "plot_trajectory('" + page + "', dynamics(t = 0, [ode(y, y^2, 1)]), [t, y], [0, 2])")
        .expect(0);
    List<double[]> enclosed = layer("enclosure", 2);
    assertCovers(enclosed, 1, 0, 0.9, t -> 1 / (1 - t));
    assertTrue(enclosed.stream().allMatch(box -> box[1] < 1));
    assertCovers(layer("not enclosed", 2), 1, 1, 2, t -> 1e300);
  }

  @Test
  void thePredicateUsesThePresentBoundsAndKeepsLabelsAsText() throws IOException {
    Cli.run(
            "-g",
            "{K = [1, 2]}, plot_trajectory('"
                + page
                + "', dynamics(T = 0, [ode(Y, K, 0)]), [time = T, '<b>' = Y], [0, 1]),"
                + " get_bounds(K, [L, H]), L =:= 1, H =:= 2")
        .expect(0);
    assertCovers(layer("enclosure", 2), 1, 0, 1, t -> t);
    assertCovers(layer("enclosure", 2), 1, 0, 1, t -> 2 * t);
    assertTrue(Files.readString(page).contains(">&#60;b&#62;<"));
  }

  @Test
  void twoStatesMakeAPhasePortrait() throws IOException {
    Path svg = folder.resolve("p.svg");
    Cli.solve(SWING, "--plot", svg.toString(), "--trajectory", "0,7", "--axes", "z,y").expect(0);
    String picture = Files.readString(svg);
    assertTrue(picture.matches("(?s).*>z<.*rotate[^>]*>y<.*>enclosure<.*"), picture);
    assertFalse(picture.contains(">t<"));
  }

  private void assertRefused(String reason, Result result) {
    assertEquals("", result.expect(2).out());
    assertTrue(result.err().contains(reason), result::toString);
    assertFalse(Files.exists(page));
  }

  @Test
  void refusesBeforeTheSearch() {
    String file = page.toString();
    assertRefused("goes with --plot", Cli.solve(SWING, "--trajectory", "0,1"));
    for (String times : List.of("1", "1,0", "0,inf", "0,1e999", "0,1,2", "a,b")) {
      assertRefused(
          "two increasing times", Cli.solve(SWING, "--plot", file, "--trajectory", times));
    }
    assertRefused(
        "v is neither the time t nor a state",
        Cli.solve(SWING, "--plot", file, "--trajectory", "0,1", "--axes", "t,v"));
    assertRefused(
        "a Dynamics section",
        Cli.solve("Variables x in [0, 1];", "--plot", file, "--trajectory", "0,1"));
    assertRefused("goes with a model", Cli.run("-g", "true", "--trajectory", "0,1"));
    String goal = "plot_trajectory('" + file + "', dynamics(t = 0, [ode(y, y, 1)]), ";
    assertRefused("two axes", Cli.run("-g", goal + "[y], [0, 1])"));
    assertRefused("increasing", Cli.run("-g", goal + "[t, y], [1, 1])"));
  }
}
