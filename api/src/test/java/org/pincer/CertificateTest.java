package org.pincer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pincer.Exact.assertEncloses;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CertificateTest {
  @TempDir Path folder;

  private static Model circleAndLine(int radius) {
    Model model = new Model();
    Variable x = model.real("x", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    Variable y = model.real("the y", -9, 9);
    model.require(x.pow(2).plus(y.pow(2)).eq(radius * radius));
    model.require(x.minus(y).eq(1));
    return model;
  }

  @Test
  void aModelInCodeIsCertifiedAsItWasWhenItsSolverWasMade() {
    Path file = folder.resolve("proof");
    Model model = circleAndLine(5);
    Solver solver = Solver.of(model);
    model.require(model.real("late", 0, 1).eq(0));
    assertEquals(2, solver.solve().certify(file).count(Box.Kind.UNIQUE));
    String established = Solver.of(circleAndLine(5)).check(file);
    assertTrue(established.contains("  x = 4\n  \"the%20y\" = 3\n"), established);
    assertTrue(established.endsWith("Proved: there are exactly 2 solutions."), established);
    Solver other = Solver.of(circleAndLine(6));
    String refusal = assertThrows(CertificateException.class, () -> other.check(file)).getMessage();
    assertTrue(refusal.contains("another model"), refusal);
  }

  /** The greatest x y on the unit circle is 1/2. */
  @Test
  void anOptimumKeepsItsGap() {
    Model model = new Model();
    Variable x = model.real("x", -2, 2);
    Variable y = model.real("y", -2, 2);
    model.require(x.hypot(y).eq(1));
    model.maximize(x.times(y));
    Result certified = Solver.of(model).gap(1e-8).solve().certify(folder.resolve("proof"));
    assertEncloses("0.5", 1e-8, certified.optimum().orElseThrow());
    assertTrue(certified.best().isPresent());
  }

  @Test
  void aFailureGivesItsReasonAndLeavesNoFile() throws IOException {
    Result special = Solver.parse("Variables x in [0, 2]; Constraints erf(x) == 0.5;").solve();
    assertEquals(
        "no certificate was written: certificates do not cover the function erf",
        assertThrows(CertificateException.class, () -> special.certify(folder.resolve("proof")))
            .getMessage());
    Result plain = Solver.of(circleAndLine(5)).solve();
    assertThrows(CertificateException.class, () -> plain.certify(folder.resolve("no/proof")));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(0, files.count());
    }
  }

  @Test
  void anInterruptStopsTheProofAndIsKept() {
    Result result = Solver.load(Path.of("../examples/gough_stewart.rp")).solve();
    Thread.currentThread().interrupt();
    assertThrows(CertificateException.class, () -> result.certify(folder.resolve("proof")));
    assertTrue(Thread.interrupted());
    assertFalse(Files.exists(folder.resolve("proof")));
  }
}
