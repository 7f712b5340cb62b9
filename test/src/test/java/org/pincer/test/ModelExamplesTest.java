package org.pincer.test;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The models in examples/, against values computed with mpmath at 40 digits. */
class ModelExamplesTest {
  private static Result solve(String name) {
    return Cli.run("solve", Cli.example(name), "--json");
  }

  private static ReportedBox expectOptimum(String name, String value) {
    Result result = solve(name).expect(0);
    Bounds optimum = result.optimum();
    assertTrue(optimum.holds(value), result::toString);
    assertTrue(optimum.width() <= 1.01e-6 * Math.max(1, Math.abs(optimum.hi())), result::toString);
    return result.boxes().get(0);
  }

  @Test
  void circles() {
    solve("circles.rp").expectProvedRoots("2.75 0", "1.65 2.2");
  }

  @Test
  void transistor() {
    solve("transistor.rp").expectProvedRoots(Roots.TRANSISTOR);
  }

  @Test
  void brown() {
    solve("brown.rp").expectProvedRoots(Roots.BROWN);
  }

  @Test
  void reimer() {
    solve("reimer.rp").expectProvedRoots(Roots.REIMER);
  }

  @Test
  void goughStewart() {
    solve("gough_stewart.rp")
        .expectProvedRoots(
            """
            2.9378443952112764117477037 0.45676777940941630079760316 4.707486962830495225936345
            -1.8128739066002959779620358 -0.48063226209419418701357231 5.9567172861738200140433137
            -1.667252800938112696645086 -0.20729884167098408257442888 5.1163752098537384567579375
            """,
            """
            0.21660151738909354035780321 -0.40436770138835082983336444 5.5488350619511699217110631
            -4.0870229016192747070508637 0.24948246054173610830512963 4.7152945086729848358047289
            -4.396032430726768044986414 1.1755638877737147432593979 2.8797479774731767867690176
            """,
            """
            0.97836420891002831328371386 -0.14406901584685860578133388 5.4792378661084583433120243
            -3.0218744840541810340991214 -0.11722899542608309382181686 5.4639300842208503285173589
            -3.0062673132644283350682823 0.15915264762161339948983452 4.4650898396284151434714548
            """,
            """
            1.0954955252433148710242287 -4.7321035891608725530779923 2.7215960713564130175542823
            -4.3787760520982043372229648 -4.3755497089803825910692445 0.8251575787768981709540218
            -5.3771757250380736487978061 -0.23665778080407865122997907 0.17313092400306664194075375
            """);
  }

  @Test
  void robotArm() {
    solve("robot_arm.rp").expectProvedRoots(Roots.ELBOW_UP, Roots.ELBOW_DOWN);
  }

  @Test
  void pavingBracketsTheArea() {
    // 3 pi, less the lens that the bite shares with the outer disc.
    double area = 8.50514745;
    Result paving = solve("paving.rp").expect(0);
    double inner = paving.volume("inner");
    double outer = paving.volume();
    assertTrue(
        0.85 * area < inner && inner < area && area < outer && outer < 1.15 * area,
        inner + " " + outer);
  }

  @Test
  void pressureVessel() {
    ReportedBox best = expectOptimum("pressure_vessel.rp", "6059.714335048435445003538369");
    assertEquals(List.of(new Bounds(13, 13), new Bounds(7, 7)), best.sides().subList(0, 2));
  }

  @Test
  void decayFit() {
    // The best curve misses three readings by the same amount, with alternating signs.
    ReportedBox best = expectOptimum("decay_fit.rp", "0.1456467899119856781276070899");
    assertEquals(9.954353210088014, best.sides().get(0).lo(), 1e-3);
    assertEquals(0.498671489850201, best.sides().get(1).lo(), 1e-3);
  }

  @Test
  void tolerance() {
    // The ratio of the extreme frequencies is (1 + e) 1.02 / ((1 - e) 0.98) = 1050 / 950.
    expectOptimum("tolerance.rp", "0.030030030030030030030030030");
  }

  @Test
  void workspaceBracketsTheArea() {
    // The integral of the Jacobian, 2 sin(elbow), over the angles.
    double area = Math.PI * (Math.cos(0.3) - Math.cos(2.5));
    Result paving = solve("workspace.rp");
    double inner = paving.volume("inner");
    assertTrue(
        0.9 * area < inner && inner < area && area < paving.volume(),
        inner + " " + paving.volume());
  }

  @Test
  void buckling() {
    // With n bows, the complete elliptic integral K of sin(tilt / 2) is sqrt(load) / (2 n).
    solve("buckling.rp")
        .expectProvedRoots("1.340267982664691860670811422", "2.905840662267153934519532959");
  }

  @Test
  void enzyme() {
    // The equation has a closed form in Lambert's W.
    ReportedBox best = expectOptimum("enzyme.rp", "0.006500043406400901924063289975");
    assertEquals(1.989152925006446, best.sides().get(0).lo(), 1e-3);
    assertEquals(2.901754836123167, best.sides().get(1).lo(), 1e-2);
  }

  @Test
  void shubert() {
    // The least value of the factor times its greatest.
    expectOptimum("shubert.rp", "-186.7309088310238258589182057");
  }
}
