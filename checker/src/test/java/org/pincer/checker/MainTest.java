package org.pincer.checker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pincer.checker.Certificates.HEADING;
import static org.pincer.checker.Certificates.INNER;
import static org.pincer.checker.Certificates.ROOT;
import static org.pincer.checker.Certificates.check;
import static org.pincer.checker.Certificates.forge;
import static org.pincer.checker.Certificates.run;
import static org.pincer.checker.Certificates.withFile;
import static org.pincer.checker.Texts.statement;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.pincer.checker.Certificates.Outcome;

/** The program on whole files. */
class MainTest {
  @Test
  void aProofIsReportedWithItsProblem() {
    String report =
        """
        The problem:
          real x
          x^2 = 2
          x >= 0
        Exactly one solution lies in:
          x in [1.375, 1.4375]
        Proved: there is exactly 1 solution.
        """;
    assertEquals(new Outcome(0, report, ""), check(HEADING + ROOT));
    assertEquals(
        new Outcome(0, report, ""), check((HEADING + ROOT + "; ").replace("; ", "\r\n\r\n")));
  }

  private static void assertError(String message, String text) {
    assertEquals(new Outcome(2, "", message), check(text));
  }

  @Test
  void otherFilesAreRefused() {
    assertError("F:1:1: error: this is not a certificate", "");
    assertError("F:1:1: error: this is not a certificate", "hello");
    assertError(
        "F:1:20: error: this checker reads version 1 only", "pincer-certificate 2; " + ROOT);
    assertError(
        "F:2:13: error: a certificate is in printable ASCII",
        HEADING + forge(ROOT, "real x", "real π"));
    assertError(
        "F:2:15: error: the line should end here", HEADING + forge(ROOT, "real x", "real x y"));
    assertError(
        "F:1:20: error: the file is cut short: its last line is not qed",
        HEADING + forge(ROOT, "qed", "qe"));
    for (int blanks = 55; blanks < 70; blanks++) {
      assertEquals(
          0,
          Certificates.check(HEADING + forge(ROOT, "qed", " qed") + "\n".repeat(blanks)).status());
    }
  }

  @Test
  void aHugeFileIsRefusedUnread(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("huge");
    try (SeekableByteChannel channel =
        Files.newByteChannel(
            file,
            StandardOpenOption.CREATE_NEW,
            StandardOpenOption.WRITE,
            StandardOpenOption.SPARSE)) {
      channel.write(UTF_8.encode("pincer-certificate 1\n"));
      channel.position(1L << 32).write(UTF_8.encode("\nqed"));
    }
    assertEquals(
        new Outcome(2, "", file + ":1:20: error: the file is larger than the limit of 4 GiB"),
        run(false, file.toString()));
  }

  @Test
  void badArgumentsAreExplained(@TempDir Path folder) {
    assertEquals(new Outcome(2, "", "Usage: java -jar pincer-checker.jar CERTIFICATE"), run(false));
    assertEquals(
        new Outcome(2, "", folder + ": error: the certificate cannot be read"),
        run(false, folder.toString()));
    Path missing = folder.resolve("missing");
    assertEquals(
        new Outcome(2, "", missing + ": error: the certificate does not exist"),
        run(false, missing.toString()));
  }

  @Test
  void progressIsShownAndErased() {
    String err = withFile(HEADING + ROOT, file -> run(true, file.toString())).err();
    assertTrue(err.startsWith("\rchecking, 0%") && err.endsWith("%\r\033[K"), err);
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aPipeIsReadOnce(@TempDir Path folder) throws Exception {
    Path pipe = folder.resolve("pipe");
    assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
    FutureTask<Path> writer =
        new FutureTask<>(() -> Files.writeString(pipe, (HEADING + ROOT).replace("; ", "\n")));
    Thread thread = new Thread(writer);
    thread.setDaemon(true);
    thread.start();
    assertEquals(0, run(false, pipe.toString()).status());
  }

  private static String compared(Statement model) {
    return withFile(
        HEADING + INNER,
        file -> {
          try {
            return Checker.check(file, Optional.of(model), share -> {}).statement().get(2).strip();
          } catch (Refusal refusal) {
            assertFalse(refusal.damaged);
            return refusal.getMessage().replace(file.toString(), "F");
          }
        });
  }

  @Test
  void theStatementMustBeThatOfTheModel() {
    String other =
        "F:5:1: the proof does not hold: the statement above is of another model: it has ";
    assertEquals("x >= 0", compared(statement("real x; >=0 0", 1)));
    assertEquals(
        other + "'node 1 >=0 0' where the model has 'node 1 >0 0'",
        compared(statement("real x; >0 0", 1)));
    assertEquals(
        other + "'require 1' where the model has 'nothing more'",
        compared(statement("real x; >=0 0")));
    assertEquals(
        other + "'nothing more' where the model has 'require 0'",
        compared(statement("real x; >=0 0", 1, 0)));
  }
}
