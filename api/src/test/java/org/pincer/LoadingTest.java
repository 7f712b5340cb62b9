package org.pincer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.pincer.checker.Statement;
import org.pincer.machine.core.Interruption;
import org.pincer.machine.core.Machine;
import org.pincer.machine.io.Streams;
import org.pincer.machine.load.Loader;
import org.pincer.model.Translation;
import org.pincer.run.Programs;
import org.pincer.text.SourceText;

/** Giving up on a model that is still loading. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LoadingTest {
  @Test
  void closingEndsAnEndlessLoadAndLeavesTheWholeSpacePending() {
    SourceText program = SourceText.of("model", ":- repeat, fail.");
    Search search =
        new Search(
            new Translation(program, List.of("x", "y"), true),
            new Certificates(Statement::new),
            List.of());
    search.close();
    Result result = search.result();
    assertEquals(Result.Status.CANCELLED, result.status());
    assertFalse(result.isInfeasible());
    assertEquals(List.of(Box.Kind.PENDING), result.boxes().stream().map(Box::kind).toList());
    for (Interval range : List.of(result.boxes().get(0).get("y"), result.optimum().orElseThrow())) {
      assertEquals(Double.NEGATIVE_INFINITY, range.lo());
      assertEquals(Double.POSITIVE_INFINITY, range.hi());
    }
  }

  @Test
  void anInterruptEndsTheReadingOfPlainFacts() {
    Machine machine = Programs.newMachine(Streams.silent());
    machine.interrupt(true);
    SourceText facts = SourceText.of("facts", "a(1). a(2).");
    assertThrows(Interruption.class, () -> machine.service(Loader.class).consult(facts, "facts"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anInterruptEndsTheWaitForAFile(@TempDir Path folder) throws Exception {
    Path pipe = folder.resolve("model.rp");
    assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
    Thread.currentThread().interrupt();
    assertThrows(CancellationException.class, () -> Solver.load(pipe));
    assertTrue(Thread.interrupted());
    // Lets the reader end.
    Files.writeString(pipe, "");
  }
}
