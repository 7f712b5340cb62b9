package org.pincer.model.nl;

import java.util.ArrayList;
import java.util.List;
import org.pincer.model.tree.Limits;
import org.pincer.text.SourceText;

/** The ten lines of text that open a file of either form. */
public final class Header {
  /** The most that AMPL passes to a solver. */
  private static final int MOST_OPTIONS = 9;

  /** As the second option, this says that a tolerance follows the options. */
  private static final int TOLERANCE_FOLLOWS = 3;

  /** The arithmetic is 0 if it is not stated, 1 for little-endian IEEE, or this. */
  private static final int BIG_ENDIAN_IEEE = 2;

  /** The numbers of the first line, which a .sol file repeats. */
  public final List<Integer> options = new ArrayList<>();

  /** The tolerance on bounds that a .sol file repeats too, or "". */
  public final String tolerance;

  public final int variables;

  /** The algebraic ones. */
  public final int constraints;

  public final int objectives;
  final int logicalConstraints;
  final int definedVariables;
  final int jacobianEntries;
  final int gradientEntries;

  /** The rest of the file. */
  final Input body;

  private final TextInput in;
  private final boolean[] integer;
  private final int firstBinary;
  private final int afterBinaries;

  /** Reads the header of a file, or throws an InputException at its first fault. */
  public Header(SourceText source) {
    in = new TextInput(source, 1);
    boolean binary = source.text().startsWith("b");
    if (!binary && !source.text().startsWith("g")) {
      throw in.error(0, "a .nl file starts with g if it is text, or with b if it is binary");
    }
    tolerance = readOptions();

    int sizesAt = in.position;
    int[] sizes = line(3, 6);
    variables = sizes[0];
    constraints = sizes[1];
    objectives = sizes[2];
    logicalConstraints = sizes[5];
    if (variables == 0 || variables > Limits.VARIABLES) {
      throw in.error(
          sizesAt,
          variables == 0
              ? "the model declares no variables"
              : "more variables than the limit of " + Limits.VARIABLES);
    }
    requireRoom(sizesAt, (long) variables + constraints + objectives + logicalConstraints);
    line(2, 2); // Nonlinear constraints and objectives.
    line(2, 2); // Network constraints.
    int[] nonlinear = line(3, 3);

    int arithmeticAt = in.position;
    int arithmetic = line(2, 3)[2];
    if (binary && arithmetic > BIG_ENDIAN_IEEE) {
      throw in.error(arithmeticAt, "numbers in a form other than IEEE are not supported");
    }

    // Variables come in groups, each with its integers last: nonlinear in both constraints and
    // objectives, in constraints alone, in objectives alone, and linear (binaries, then others).
    int discreteAt = in.position;
    int[] discrete = line(5, 5);
    int[] ends = {nonlinear[2], nonlinear[0], Math.max(nonlinear[0], nonlinear[1]), variables};
    long[] integers = {discrete[2], discrete[3], discrete[4], (long) discrete[0] + discrete[1]};
    integer = new boolean[variables];
    for (int group = 0; group < ends.length; group++) {
      long first = ends[group] - integers[group];
      if (ends[group] > variables || first < (group == 0 ? 0 : ends[group - 1])) {
        throw in.error(discreteAt, "the counts of nonlinear and discrete variables do not fit");
      }
      for (int i = (int) first; i < ends[group]; i++) {
        integer[i] = true;
      }
    }
    afterBinaries = variables - discrete[1];
    firstBinary = afterBinaries - discrete[0];

    int[] entries = line(2, 2);
    jacobianEntries = entries[0];
    gradientEntries = entries[1];
    line(2, 2); // The longest names.

    int definedAt = in.position;
    long defined = 0;
    for (int count : line(5, 5)) {
      defined += count;
    }
    requireRoom(definedAt, defined);
    definedVariables = (int) defined;
    body = binary ? new BinaryInput(source, in.position, arithmetic == BIG_ENDIAN_IEEE) : in;
  }

  private String readOptions() {
    int count = in.hasItem() ? in.integer() : 0;
    if (count < 0 || count > MOST_OPTIONS) {
      throw in.error("expected from 0 to " + MOST_OPTIONS + " options");
    }
    for (int i = 0; i < count; i++) {
      options.add(in.integer());
    }
    String last =
        count > 1 && options.get(1) == TOLERANCE_FOLLOWS ? Double.toString(in.finite().value) : "";
    in.skipLine();
    return last;
  }

  /** The counts on a line. Those that older writers leave out are 0, and newer ones are skipped. */
  private int[] line(int required, int wanted) {
    int[] counts = new int[wanted];
    for (int i = 0; i < wanted && (i < required || in.hasItem()); i++) {
      counts[i] = in.integer();
      if (counts[i] < 0) {
        throw in.error("a count cannot be negative");
      }
    }
    in.skipLine();
    return counts;
  }

  /** So that a short file cannot claim much memory. */
  private void requireRoom(int at, long items) {
    if (items > in.text.length()) {
      throw in.error(at, "the file is too short for these counts");
    }
  }

  boolean isInteger(int variable) {
    return integer[variable];
  }

  boolean isBinary(int variable) {
    return variable >= firstBinary && variable < afterBinaries;
  }
}
