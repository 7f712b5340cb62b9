package org.pincer.model.nl;

import java.io.File;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pincer.text.SourceText;

/** The names in the .col and .row files beside a model, or else those that the model uses. */
final class Names {
  private Names() {}

  static List<String> ofVariables(SourceText model, Header header) {
    List<String> names = read(model, ".col", header.variables, true);
    if (names.isEmpty()) {
      number("v", header.variables, names);
    }
    return names;
  }

  /** Those of the algebraic constraints, the logical constraints and the objectives, in turn. */
  static List<String> ofRows(SourceText model, Header header) {
    int count = header.constraints + header.logicalConstraints + header.objectives;
    List<String> names = read(model, ".row", count, false);
    if (names.isEmpty()) {
      number("C", header.constraints, names);
      number("L", header.logicalConstraints, names);
      number("O", header.objectives, names);
    }
    return names;
  }

  /** The text on one line that a terminal shows as it is. So it cannot end a Prolog comment. */
  static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      shown.append(Character.isISOControl(c) || Character.isWhitespace(c) ? ' ' : c);
    }
    return shown.toString().strip();
  }

  private static void number(String prefix, int count, List<String> names) {
    for (int i = 0; i < count; i++) {
      names.add(prefix + i);
    }
  }

  /** The first lines of a file, or none if there is no such file. */
  private static List<String> read(
      SourceText model, String extension, int count, boolean distinct) {
    List<String> names = new ArrayList<>();
    File file = new File(model.name().substring(0, model.name().lastIndexOf('.')) + extension);
    if (!file.isFile()) {
      return names;
    }
    SourceText source = SourceText.read(file.toPath());
    String text = source.text();
    Set<String> seen = new HashSet<>();
    for (int start = 0; names.size() < count; ) {
      if (start >= text.length()) {
        throw source.error(
            start, model.name() + " needs " + count + " names, but there are " + names.size());
      }
      int end = text.indexOf('\n', start);
      end = end < 0 ? text.length() : end;
      String name = printable(text.substring(start, end));
      if (name.isEmpty()) {
        throw source.error(start, "expected a name");
      }
      if (distinct && !seen.add(name)) {
        throw source.error(start, "an earlier variable has this name too");
      }
      names.add(name);
      start = end + 1;
    }
    return names;
  }
}
