package org.pincer.checker;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/** Checks a certificate from its first line to its last. */
public final class Checker {
  public static final String HEADING = "pincer-certificate";
  public static final String VERSION = "1";

  /** Some minutes of checking. */
  public static final long MOST_BYTES = 1L << 32;

  /** Enough of the end of a file to see its last line. */
  private static final int TAIL_BYTES = 64;

  /** What a certificate has established, with its statement in the usual notation. */
  public record Verdict(List<String> statement, Claims claims) {}

  private Checker() {}

  /**
   * Checks a file. Deep formulas need a thread with a deep stack.
   *
   * @param expected the statement that it must have, if any
   * @param progress is told the share of the file that is done
   * @throws Refusal with the file, the line and the column of the first fault
   */
  public static Verdict check(Path file, Optional<Statement> expected, DoubleConsumer progress) {
    try (InputStream stream = Files.newInputStream(file)) {
      long size = Files.size(file);
      Tokens in = new Tokens(stream, done -> progress.accept((double) done / size));
      try {
        readHeading(in);
        Refusal.damagedUnless(size <= MOST_BYTES, "the file is larger than the limit of 4 GiB");
        Refusal.damagedUnless(isWhole(file), "the file is cut short: its last line is not qed");
        return check(in, expected);
      } catch (Refusal e) {
        throw at(file, in, e);
      } catch (OutOfMemoryError | StackOverflowError e) {
        throw at(file, in, new Refusal("this needs more memory than Java was given", true));
      }
    } catch (IOException | UncheckedIOException e) {
      String why = Files.exists(file) ? "cannot be read" : "does not exist";
      throw new Refusal(file + ": error: the certificate " + why, true);
    }
  }

  private static Refusal at(Path file, Tokens in, Refusal fault) {
    String kind = fault.damaged ? ": error: " : ": the proof does not hold: ";
    return new Refusal(
        file + ":" + in.line + ":" + in.column + kind + fault.getMessage(), fault.damaged);
  }

  private static void readHeading(Tokens in) {
    Refusal.damagedUnless(in.hasLine() && in.starts(HEADING), "this is not a certificate");
    Refusal.damagedUnless(in.word().equals(VERSION), "this checker reads version 1 only");
  }

  /** Spares the time of checking a file that was cut short. A pipe cannot be looked at ahead. */
  private static boolean isWhole(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return true;
    }
    try (SeekableByteChannel channel = Files.newByteChannel(file)) {
      ByteBuffer tail = ByteBuffer.allocate(TAIL_BYTES);
      channel.position(Math.max(0, channel.size() - TAIL_BYTES)).read(tail);
      return StandardCharsets.US_ASCII
          .decode(tail.flip())
          .toString()
          .matches("(?s)(.*\\sqed|q?e?d?)\\s*");
    }
  }

  private static Verdict check(Tokens in, Optional<Statement> expected) {
    Statement statement = Statement.read(in);
    Refusal.damagedUnless(statement.variables() > 0, "the statement has no variable");
    if (expected.isPresent()) {
      compare(statement.lines(), expected.get().lines());
    }
    List<String> stated = Wording.statement(statement);
    Claims claims = new Claims(statement, in, Claims.MOST_SIDES);
    in.expect("proof");
    new Tree(claims, in, Tree.MOST_ENTRIES).follow();
    return new Verdict(stated, claims);
  }

  private static void compare(List<String> stated, List<String> expected) {
    for (int i = 0; i < Math.max(stated.size(), expected.size()); i++) {
      String own = i < stated.size() ? stated.get(i) : "nothing more";
      String other = i < expected.size() ? expected.get(i) : "nothing more";
      if (!own.equals(other)) {
        String difference = "it has '" + own + "' where the model has '" + other + "'";
        throw new Refusal("the statement above is of another model: " + difference, false);
      }
    }
  }
}
