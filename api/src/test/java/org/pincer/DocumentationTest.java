package org.pincer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pincer.Exact.assertEncloses;

import examples.java.Can;
import examples.java.Certified;
import examples.java.FirstRoot;
import examples.java.Parabola;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples run, and docs/java.md agrees with them and with the API. */
class DocumentationTest {
  private static final Path PAGE = Path.of("../docs/java.md");

  /** The intervals of each line printed on either stream, where the API itself must add none. */
  private static List<List<Interval>> printedBy(Runnable example) {
    PrintStream out = System.out;
    PrintStream err = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try {
      System.setOut(new PrintStream(printed, true, UTF_8));
      System.setErr(System.out);
      example.run();
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
    return printed.toString(UTF_8).lines().map(DocumentationTest::intervals).toList();
  }

  private static List<Interval> intervals(String line) {
    return Pattern.compile("\\[(\\S+), (\\S+)]")
        .matcher(line)
        .results()
        .map(m -> new Interval(Double.parseDouble(m.group(1)), Double.parseDouble(m.group(2))))
        .toList();
  }

  @Test
  void parabola() {
    List<List<Interval>> lines = printedBy(() -> Parabola.main(new String[0]));
    assertEquals(2, lines.size());
    assertEncloses("-3", 1e-12, lines.get(0).get(0));
    assertEncloses("3", 1e-12, lines.get(1).get(0));
    lines.forEach(line -> assertEncloses("4", 1e-12, line.get(1)));
  }

  /** The radius is the cube root of V/(2 pi), and the surface 6 pi r^2. */
  @Test
  void can() {
    List<List<Interval>> lines = printedBy(() -> Can.main(new String[0]));
    assertEquals(2, lines.size());
    assertEncloses("2.643568109148405222059200839", 3e-6, lines.get(0).get(0));
    assertEquals(Math.cbrt(0.33 / (2 * Math.PI)), lines.get(1).get(0).midpoint(), 1e-3);
  }

  @Test
  void firstRoot() {
    List<List<Interval>> lines =
        printedBy(() -> FirstRoot.main(new String[] {"../examples/circles.rp"}));
    assertEquals(1, lines.size());
    Interval x = lines.get(0).get(0);
    assertEncloses(x.lo() > 2 ? "2.75" : "1.65", 1e-8, x);
  }

  @Test
  void certified(@TempDir Path folder) {
    String[] args = {folder.resolve("proof").toString()};
    List<List<Interval>> lines = printedBy(() -> Certified.main(args));
    assertEncloses("1.414213562373095048801688724", 1e-14, lines.get(0).get(0));
    assertEncloses("1.414213562373095048801688724", 1e-14, lines.get(2).get(0));
  }

  @Test
  void thePageQuotesTheExamples() throws IOException {
    StringBuilder sources = new StringBuilder();
    for (String name : List.of("Parabola", "Can", "FirstRoot", "Certified")) {
      sources.append(Files.readString(Path.of("../examples/java", name + ".java")));
    }
    sources.append(Files.readString(Path.of("src/test/java/org/pincer/CalculusTest.java")));
    List<String> blocks =
        Pattern.compile("(?s)```java\\R(.*?)```")
            .matcher(Files.readString(PAGE))
            .results()
            .map(block -> block.group(1).replaceAll("\\s", ""))
            .toList();
    assertFalse(blocks.isEmpty());
    blocks.forEach(b -> assertTrue(sources.toString().replaceAll("\\s", "").contains(b), b));
  }

  @Test
  void thePageNamesTheWholeApiWhichShowsNoInternalType() throws Exception {
    String page = Files.readString(PAGE);
    List<String> names = new ArrayList<>();
    for (Class<?> type : publicTypes()) {
      names.add(type.getSimpleName());
      Stream.of(type.getFields()).forEach(field -> names.add(field.getName()));
      List<String> signatures = new ArrayList<>();
      Stream.of(type.getGenericInterfaces()).forEach(face -> signatures.add(face.getTypeName()));
      Stream.of(type.getConstructors()).forEach(made -> signatures.add(made.toGenericString()));
      for (Method method : type.getDeclaredMethods()) {
        if (Modifier.isPublic(method.getModifiers()) && !type.isEnum()) {
          signatures.add(method.toGenericString());
          names.add(method.getName());
        }
      }
      signatures.forEach(s -> assertFalse(s.matches(".*org\\.pincer\\.[a-z].*"), s));
    }
    assertTrue(names.contains("FEASIBLE") && names.contains("solve"));
    names.removeAll(List.of("equals", "hashCode"));
    names.removeIf(name -> Pattern.compile("[`.]" + name + "[`(]").matcher(page).find());
    assertEquals(List.of(), names);
  }

  private static List<Class<?>> publicTypes() throws IOException, ClassNotFoundException {
    List<Class<?>> types = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("target/classes/org/pincer"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        types.add(
            Class.forName("org.pincer." + file.getFileName().toString().replace(".class", "")));
      }
    }
    types.removeIf(type -> !Modifier.isPublic(type.getModifiers()));
    return types;
  }
}
