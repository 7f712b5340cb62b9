package org.pincer.checker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.function.Executable;

/** Builds the subjects of tests from short texts, in which a semicolon ends a line. */
final class Texts {
  private Texts() {}

  /** "1 2", "1" for a point, "all" or "none". */
  static Interval interval(String text) {
    String spelt = text.strip().replace("none", "inf -inf").replace("all", "-inf inf");
    String[] ends = spelt.replace("inf", "Infinity").split(" ", -1);
    return new Interval(Double.parseDouble(ends[0]), Double.parseDouble(ends[ends.length - 1]));
  }

  static String show(Interval x) {
    return x.lo + " " + x.hi;
  }

  static void assertInterval(String expected, Interval found) {
    assertEquals(show(interval(expected)), show(found));
  }

  /** It holds the expected interval, and exceeds it only by rounding. */
  static void assertTight(String expected, Interval found, String what) {
    Interval x = interval(expected);
    String message = what + " gave " + show(found);
    assertTrue(found.lo <= x.lo && x.hi <= found.hi, message);
    assertEquals(x.lo, found.lo, 1e-12, message);
    assertEquals(x.hi, found.hi, 1e-12, message);
  }

  /** Numbers the nodes, and ends with a semicolon. */
  static String nodes(String nodes) {
    StringBuilder text = new StringBuilder();
    int k = 0;
    for (String node : nodes.split("; ", -1)) {
      text.append("node ").append(k++).append(' ').append(node).append("; ");
    }
    return text.toString();
  }

  static Tokens tokens(String text) {
    return new Tokens(new ByteArrayInputStream(text.replace("; ", "\n").getBytes(UTF_8)), n -> {});
  }

  static Statement statement(String nodes, int... required) {
    Statement statement = Statement.read(tokens(nodes(nodes) + "proof"));
    Arrays.stream(required).forEach(statement.required::add);
    return statement;
  }

  /** A box after forward steps, with these ranges for its first nodes. */
  static Box box(String nodes, String... sides) {
    Box box = new Box(statement(nodes));
    for (int j = 0; j < sides.length; j++) {
      box.narrow(j, interval(sides[j]));
    }
    for (int k = 0; k < box.statement.size(); k++) {
      box.forward(k);
    }
    return box;
  }

  static Operation operation(String symbol) {
    return Stream.<Operation[]>of(
            Arithmetic.values(), Increasing.values(), Periodic.values(), Comparison.values())
        .flatMap(Arrays::stream)
        .filter(f -> f.symbol().equals(symbol))
        .findFirst()
        .orElseThrow();
  }

  /** The cells of a table with bars between its columns. */
  static List<String[]> rows(String table) {
    return table.lines().map(line -> line.strip().split(" *\\| *", -1)).toList();
  }

  static void assertRefusal(String reason, boolean damaged, Executable action) {
    Refusal refusal = assertThrows(Refusal.class, action);
    assertEquals(reason, refusal.getMessage());
    assertEquals(damaged, refusal.damaged, reason);
  }
}
