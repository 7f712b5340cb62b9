package org.pincer.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pincer.checker.Certificates.HEADING;
import static org.pincer.checker.Certificates.INNER;
import static org.pincer.checker.Certificates.forge;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The program in a Java process of its own, with a heap of 16 MB. */
class ProcessTest {
  @TempDir Path folder;

  /** Makes the checker fail in a way that it does not expect. */
  static final class Crash {
    private Crash() {}

    public static void main(String[] args) {
      Main.main(new String[] {"no\0path"});
    }
  }

  private String launch(int status, Class<?> program, Path file) throws Exception {
    Path log = folder.resolve("log");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-Xmx16m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                program.getName(),
                file.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    assertEquals(status, process.waitFor());
    return Files.readString(log);
  }

  private Path write(String start, int count, IntFunction<String> middle, String end)
      throws IOException {
    Path file = folder.resolve("certificate");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write((HEADING + start).replace("; ", "\n"));
      for (int i = 0; i < count; i++) {
        out.write(middle.apply(i));
      }
      out.write(end);
    }
    return file;
  }

  @Test
  void aLongProofIsStreamed() throws Exception {
    Path file =
        write(
            forge(INNER, "inside 0; qed", ""),
            2_500_000,
            i -> "split 0 < " + i + "\ninside 0\nelse\n",
            "inside 0\nqed");
    assertTrue(Files.size(file) > 64 << 20);
    assertTrue(launch(0, Main.class, file).contains("Proved: no solution lies outside"));
  }

  @Test
  void aFullHeapIsNoProof() throws Exception {
    Path file = write("node 0 real x; proof; ", 500_000, i -> "split 0 < 0\n", "qed");
    assertTrue(launch(2, Main.class, file).contains("this needs more memory than Java was given"));
  }

  @Test
  void aCrashIsNoProof() throws Exception {
    assertTrue(launch(2, Crash.class, folder).contains("InvalidPathException"));
  }
}
