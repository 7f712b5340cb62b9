package org.pincer.machine;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Queries and their answers, one file a topic. Each file says where its answers come from. */
class ConformanceTest {
  private static final String THROWS = "throws ";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "control",
        "terms",
        "arithmetic",
        "database",
        "solutions",
        "atoms",
        "lists",
        "syntax",
        "format",
        "grammars",
        "streams",
        "coroutines",
        "state",
        "library",
        "differences"
      })
  void answersAsRecorded(String topic) throws IOException {
    List<String> cases;
    try (InputStream in = getClass().getResourceAsStream(topic + ".txt")) {
      cases = List.of(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n\\?- ", -1));
    }
    assertTrue(cases.size() > 1);
    assertAll(cases.stream().skip(1).map(text -> () -> check(text)));
  }

  private static void check(String text) {
    List<String> lines =
        text.lines().filter(line -> !line.isBlank() && !line.startsWith("%")).toList();
    String query = lines.get(0);
    String expected = String.join("\n", lines.subList(1, lines.size()));
    TestMachine prolog = new TestMachine();
    if (expected.startsWith(THROWS)) {
      assertEquals(expected, THROWS + prolog.error(query), query);
    } else {
      List<String> answers = prolog.answers(query);
      assertEquals(expected, answers.isEmpty() ? "false" : String.join("\n", answers), query);
    }
  }
}
