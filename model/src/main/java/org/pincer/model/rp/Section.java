package org.pincer.model.rp;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the items of a section of a model are. */
public enum Section {
  CONSTANTS,
  DATA,
  VARIABLES,
  ALIASES,
  FUNCTIONS,
  DYNAMICS,
  CONSTRAINTS,
  OBJECTIVES,
  OPTIONS,
  TIME;

  static final List<String> USUAL_NAMES =
      List.of(
          "Constants",
          "Data",
          "Variables",
          "Aliases",
          "Functions",
          "Dynamics",
          "Constraints",
          "Objectives",
          "Split",
          "Consistency",
          "Output",
          "Time");

  static @Nullable Section named(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "constants", "constant" -> CONSTANTS;
      case "variables", "variable", "domains" -> VARIABLES;
      case "data" -> DATA;
      case "aliases" -> ALIASES;
      case "functions" -> FUNCTIONS;
      case "dynamics" -> DYNAMICS;
      case "constraints", "constraint" -> CONSTRAINTS;
      case "objectives" -> OBJECTIVES;
      case "split", "branch", "bisection", "consistency", "output" -> OPTIONS;
      case "time" -> TIME;
      default -> null;
    };
  }
}
