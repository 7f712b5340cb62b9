package org.pincer.cli.ampl;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.pincer.engine.search.Box;
import org.pincer.model.nl.Header;
import org.pincer.text.AtomicFiles;

/**
 * Writes a .sol file in the text form of the AMPL Solver Library's write_sol, which its readers
 * take whatever the form of the model: a message, options, four counts, values and a result code.
 */
public final class SolFile {
  /** What AMPL passes by default. Readers need at least as many options. */
  private static final List<Integer> USUAL_OPTIONS = List.of(1, 1, 0);

  /** Readers know by this excess in the count of options that a tolerance follows. */
  private static final int OPTIONS_PER_TOLERANCE = 2;

  private SolFile() {}

  public static void write(Path file, Header header, String message, Answer answer) {
    StringBuilder text = new StringBuilder();
    for (String line : message.split("\n", -1)) {
      // An empty line would end the message.
      text.append(line.isBlank() ? "" : line + "\n");
    }
    boolean usual = header.options.size() < USUAL_OPTIONS.size();
    boolean hasTolerance = !usual && !header.tolerance.isEmpty();
    List<Integer> options = usual ? USUAL_OPTIONS : header.options;
    text.append("\nOptions\n");
    text.append(options.size() + (hasTolerance ? OPTIONS_PER_TOLERANCE : 0)).append('\n');
    for (int option : options) {
      text.append(option).append('\n');
    }
    Box point = answer.point();
    // The constraints and their dual values, then the variables and their values.
    text.append(header.constraints).append("\n0\n");
    text.append(header.variables).append('\n');
    text.append(point == null ? 0 : header.variables).append('\n');
    text.append(hasTolerance ? header.tolerance + "\n" : "");
    for (int i = 0; point != null && i < header.variables; i++) {
      text.append(middle(point.lo(i), point.hi(i))).append('\n');
    }
    text.append("objno 0 ").append(answer.code()).append('\n');
    AtomicFiles.write(file, out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)));
  }

  /** Halving first cannot overflow, but may underflow out of the interval. */
  private static double middle(double lo, double hi) {
    return Math.max(lo, Math.min(hi, lo / 2 + hi / 2)) + 0.0;
  }
}
