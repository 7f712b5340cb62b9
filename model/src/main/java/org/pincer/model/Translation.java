package org.pincer.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.text.SourceText;

/**
 * A model as Prolog, with what is known of it before the program is loaded.
 *
 * @param unknowns the names of its variables, in the order of a box's sides
 * @param outline null for a program that was not translated from a model
 */
public record Translation(
    SourceText program, List<String> unknowns, boolean optimises, @Nullable Outline outline) {
  public Translation(SourceText program, List<String> unknowns, boolean optimises) {
    this(program, unknowns, optimises, null);
  }

  /** The names and numbers that the model took from data files, or "". */
  public String data() {
    return outline == null ? "" : outline.data();
  }

  public List<Outline.Warning> warnings() {
    return outline == null ? List.of() : outline.warnings();
  }
}
