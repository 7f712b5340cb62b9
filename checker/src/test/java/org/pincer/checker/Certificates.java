package org.pincer.checker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pincer.checker.Texts.nodes;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;

/** Valid certificates, and ways to check them and their forgeries as a user would. */
final class Certificates {
  static final String HEADING = "pincer-certificate 1; ";

  /** x^2 = 2 is node 4, and x >= 0 is node 5. */
  static final String SQUARE = nodes("real x; number 2; ^ 0 1; - 2 1; =0 3; >=0 0");

  static final String PLUS = "unique 11p-3 23p-4; point 1.4; solve 0 21p-4 3p-1 3; row 23p-6; ";
  static final String MINUS =
      "unique -23p-4 -11p-3; point -1.4; solve 0 -3p-1 -21p-4 3; row -23p-6; ";
  static final String ROOT =
      SQUARE + "require 4; require 5; " + PLUS + "proof; block 2; propagate 0 0; inside 0; qed";
  static final String ROOTS =
      SQUARE
          + "require 4; "
          + PLUS
          + MINUS
          + "proof; block 2; split 0 < 0; propagate 0 0; inside 1; else; propagate 0 0; inside 0; qed";
  static final String INNER =
      nodes("real x; >=0 0") + "require 1; inner 0 inf; proof; inside 0; qed";
  static final String NONE =
      nodes("real x; number 2; ^ 0 1; + 2 1; <=0 3") + "require 4; proof; qed";

  /** x^2 + 2 is least at 0. */
  static final String LEAST =
      nodes("real x; number 2; ^ 0 1; + 2 1")
          + "minimise 3; optimum 2 3; feasible 0 1; point 1/2; proof; qed";

  /** 2 - x^2 is greatest at 0. */
  static final String GREATEST =
      nodes("real x; number 2; ^ 0 1; - 1 2")
          + "maximise 3; optimum 1 2; feasible 0 1; point 1/2; proof; qed";

  record Outcome(int status, String out, String err) {}

  private Certificates() {}

  static Outcome run(boolean progress, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            args, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), progress);
    return new Outcome(
        status, out.toString(UTF_8).replace("\r\n", "\n"), err.toString(UTF_8).stripTrailing());
  }

  static <T> T withFile(String text, Function<Path, T> action) {
    try {
      Path file = Files.createTempFile("pincer", ".cert");
      try {
        return action.apply(Files.writeString(file, text.replace("; ", "\n")));
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Checks a whole text. The file is called F in the messages. */
  static Outcome check(String text) {
    return withFile(
        text,
        file -> {
          Outcome outcome = run(false, file.toString());
          return new Outcome(
              outcome.status, outcome.out, outcome.err.replace(file.toString(), "F"));
        });
  }

  static void assertProves(String conclusion, String body) {
    Outcome outcome = check(HEADING + body);
    assertEquals("", outcome.err, body);
    assertEquals(0, outcome.status);
    assertEquals(
        "Proved: " + conclusion + ".\n", outcome.out.substring(outcome.out.indexOf("Proved")));
  }

  /** Makes each change in turn, given as the old text and the new. */
  static String forge(String body, String... changes) {
    for (int i = 0; i < changes.length; i += 2) {
      assertTrue(body.contains(changes[i]), changes[i]);
      body = body.replace(changes[i], changes[i + 1]);
    }
    return body;
  }

  /** A tilde marks the line that must be blamed. */
  static void assertFalseProof(String reason, String body, String... changes) {
    assertFault(1, "the proof does not hold: " + reason, forge(body, changes));
  }

  static void assertDamaged(String reason, String body, String... changes) {
    assertFault(2, "error: " + reason, forge(body, changes));
  }

  private static void assertFault(int status, String message, String body) {
    int line = 1 + body.substring(0, body.indexOf('~')).split("; ", -1).length;
    Outcome outcome = check(HEADING + body.replace("~", ""));
    assertEquals("F:" + line + ": " + message, outcome.err.replaceFirst(":\\d+: ", ": "), body);
    assertEquals(status, outcome.status);
    assertEquals("", outcome.out);
  }
}
