package org.pincer.test;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes small .nl files. */
final class NlText {
  private NlText() {}

  /**
   * Writes m.nl and returns its full name.
   *
   * @param sizes variables, constraints, objectives, ranges, equations and logical constraints
   * @param integers how many of the variables, at the end, are integers
   * @param body the segments, whose lines end at each semicolon
   */
  static String write(Path folder, String sizes, int integers, String body) throws IOException {
    long defined = body.chars().filter(c -> c == 'V').count();
    String text =
        "g3 1 1 0;%s;0 0;0 0;0 0 0;0 0 0 1;0 %d 0 0 0;0 0;0 0;%d 0 0 0 0;%s;"
            .formatted(sizes, integers, defined, body);
    return Files.writeString(folder.resolve("m.nl"), text.replace(';', '\n')).toString();
  }
}
