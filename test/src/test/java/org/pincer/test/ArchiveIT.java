package org.pincer.test;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What mvn package leaves, unpacked outside the checkout. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
  private static final String NAME = "pincer-" + System.getProperty("pincer.version");
  private static final Path TARGET = Cli.ROOT.resolve("cli/target");

  @TempDir static Path home;

  private static Path installed(String file) {
    return home.resolve("my tools").resolve(NAME).resolve(file);
  }

  @BeforeAll
  static void unpack() throws IOException {
    Path tools = Files.createDirectory(home.resolve("my tools"));
    ProcessBuilder tar = new ProcessBuilder("tar", "xzf", TARGET + "/" + NAME + ".tar.gz");
    Cli.exec(tar.directory(tools.toFile()), "").expect(0);
  }

  private static ProcessBuilder solveCircles(String... program) {
    List<String> line = new ArrayList<>(List.of(program));
    line.addAll(List.of("solve", installed("examples/circles.rp").toString(), "--json"));
    ProcessBuilder command = new ProcessBuilder(line).directory(home.toFile());
    command.environment().put("XDG_CACHE_HOME", home.resolve("my cache").toString());
    command.environment().remove("JAVA_TOOL_OPTIONS");
    return command;
  }

  private static void assertSolvesQuietly(ProcessBuilder command) {
    assertEquals("", Cli.exec(command, "").expectProvedRoots("2.75 0", "1.65 2.2").err());
  }

  private static List<Path> filesUnder(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).map(folder::relativize).sorted().toList();
    }
  }

  @Test
  void solvesThroughALinkAndWritesOnlyToTheCache() throws IOException {
    List<Path> before = filesUnder(installed(""));
    Path link = home.resolve("link");
    Files.createSymbolicLink(link, home.relativize(installed("bin/pincer")));
    assertSolvesQuietly(solveCircles(link.toString()));
    assertEquals(before, filesUnder(installed("")));
    assertFalse(filesUnder(home.resolve("my cache")).isEmpty());
  }

  @Test
  void theCheckerRunsAlone() throws IOException {
    String proof = home.resolve("circles.cert").toString();
    ProcessBuilder solve = solveCircles(installed("bin/pincer").toString());
    solve.command().addAll(List.of("--certificate", proof));
    Cli.exec(solve, "").expect(0);
    Path jar = Files.copy(installed("lib/pincer-checker.jar"), home.resolve("alone.jar"));
    String java = Cli.jvm(List.of()).command().get(0);
    String out =
        Cli.exec(new ProcessBuilder(java, "-jar", jar.toString(), proof), "").expect(0).out();
    assertTrue(out.contains("  x^2 + y^2 = 7.5625\n") && out.contains("exactly 2 solutions"), out);
  }

  @Test
  void solvesWithoutAUsableCache() {
    ProcessBuilder command = solveCircles(installed("bin/pincer").toString());
    command.environment().put("XDG_CACHE_HOME", installed("LICENSE").toString());
    assertSolvesQuietly(command);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void bothLaunchersSolveInFourGigabytesOfAddressSpace() {
    for (Path launcher : List.of(installed("bin/pincer"), Cli.ROOT.resolve("pincer"))) {
      String limited = "ulimit -v 4000000; exec \"$@\"";
      ProcessBuilder command = solveCircles("sh", "-c", limited, "sh", launcher.toString());
      Cli.exec(command, "").expectProvedRoots("2.75 0", "1.65 2.2");
    }
  }

  @Test
  void theJarRunsAloneAndKnowsItsVersion() {
    String java = System.getProperty("java.home") + "/bin/java";
    String jar = installed("lib/pincer.jar").toString();
    assertSolvesQuietly(solveCircles(java, "-jar", jar));
    Result version = Cli.exec(new ProcessBuilder(java, "-jar", jar, "--version"), "").expect(0);
    assertEquals(NAME.replaceFirst("-", " "), version.out().strip());
  }

  @Test
  void theZipHasTheSameFilesAndAWindowsLauncher() throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(TARGET.resolve(NAME + ".zip"))) {
      assertEquals(filesUnder(installed("")).toString(), filesUnder(zip.getPath(NAME)).toString());
      String script = Files.readString(zip.getPath(NAME, "bin/pincer.cmd"));
      assertTrue(script.startsWith("@echo off\r\n") && script.contains("..\\lib\\pincer.jar"));
    }
  }

  @Test
  void solvesAndDrawsOnEachOtherJavaBesideThisOne() throws IOException {
    List<Path> others = new ArrayList<>();
    try (Stream<Path> siblings = Files.list(Path.of(System.getProperty("java.home"), ".."))) {
      for (Path jdk : siblings.toList()) {
        int version = featureVersion(jdk);
        if (version >= 17 && version != Runtime.version().feature()) {
          others.add(jdk.toRealPath());
        }
      }
    }
    assumeFalse(others.isEmpty(), "no other Java is installed beside this one");
    for (Path jdk : others.stream().distinct().toList()) {
      ProcessBuilder command = solveCircles(installed("bin/pincer").toString());
      command.command().addAll(List.of("--plot", "circles.png"));
      command.environment().put("JAVA_HOME", jdk.toString());
      assertSolvesQuietly(command);
      assertTrue(Files.deleteIfExists(home.resolve("circles.png")));
    }
  }

  /** The version of the Java in a folder, or 0 if there is none. */
  private static int featureVersion(Path jdk) throws IOException {
    if (!Files.isRegularFile(jdk.resolve("release")) || !Files.exists(jdk.resolve("bin/java"))) {
      return 0;
    }
    Matcher version =
        Pattern.compile("JAVA_VERSION=\"(\\d+)").matcher(Files.readString(jdk.resolve("release")));
    return version.find() ? Integer.parseInt(version.group(1)) : 0;
  }
}
