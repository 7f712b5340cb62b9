package org.pincer.bench;

import java.nio.file.Path;
import java.util.List;

/** Starts a class of the benchmarks in a new JVM with the launcher's options. */
final class Jvm {
  private Jvm() {}

  static ProcessBuilder running(Class<?> main, String option, String... args) {
    String root = System.getProperty("pincer.root", ".");
    ProcessBuilder command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "@" + Path.of(root, "cli/src/main/launcher/jvm.options"),
            option,
            "-Dpincer.root=" + root,
            "-cp",
            System.getProperty("java.class.path"),
            main.getName());
    command.command().addAll(List.of(args));
    return command;
  }
}
