package org.pincer.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.pincer.model.tree.Model;
import org.pincer.model.tree.Symbol;
import org.pincer.text.SourceText;

/** The outline of a model that was read from a text. It keeps no expression alive. */
final class SourceOutline implements Outline {
  /** Each warning takes a pass over the text, and more would hide the report. */
  private static final int MOST_WARNINGS = 10;

  /** About a line of a terminal. */
  private static final int LONGEST_QUOTE = 100;

  private final SourceText source;
  private final String predicate;
  private final List<Model.Place> places = new ArrayList<>();
  private final List<String> instances = new ArrayList<>();
  private final String data;
  private final List<Warning> warnings = new ArrayList<>();
  private int[] lineStarts = new int[0];

  SourceOutline(SourceText source, Model model, String predicate) {
    this.source = source;
    this.predicate = predicate;
    for (Model.Constraint constraint : model.constraints) {
      places.addAll(Collections.nCopies(constraint.instances().size(), constraint.place()));
      instances.addAll(constraint.instances());
    }
    places.addAll(model.objectivePlaces);
    instances.addAll(Collections.nCopies(model.objectivePlaces.size(), ""));
    data = model.data.toString();
    warnOfUnused(model.unknowns);
  }

  /** The elements of an array share a warning. */
  private void warnOfUnused(List<Model.Unknown> unknowns) {
    int i = 0;
    while (i < unknowns.size() && warnings.size() < MOST_WARNINGS) {
      Symbol first = unknowns.get(i++).symbol();
      if (first.used) {
        continue;
      }
      int others = 0;
      for (; i < unknowns.size() && unknowns.get(i).symbol().isDeclaredWith(first); i++) {
        others += unknowns.get(i).symbol().used ? 0 : 1;
      }
      String message = Outline.unused(first.name, others);
      String shown =
          first.line == 0
              ? source.name() + ": warning: " + message
              : source.message("warning", offset(first.line, first.column), message);
      warnings.add(new Warning(message, first.line, first.column, shown));
    }
  }

  private synchronized int offset(int line, int column) {
    if (lineStarts.length == 0) {
      String text = source.text();
      int lines = 1;
      for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
        lines++;
      }
      lineStarts = new int[lines];
      for (int i = 1; i < lines; i++) {
        lineStarts[i] = text.indexOf('\n', lineStarts[i - 1]) + 1;
      }
    }
    return lineStarts[line - 1] + column - 1;
  }

  @Override
  public String predicate() {
    return predicate;
  }

  @Override
  public int size() {
    return places.size();
  }

  @Override
  public Statement statement(int position) {
    Model.Place place = places.get(position);
    if (place.line() == 0) {
      return new Statement(place.label(), 0, "");
    }
    String text =
        source
            .text()
            .substring(
                offset(place.line(), place.column()),
                offset(place.endLine(), place.endColumn()) + 1)
            .replaceAll(Format.comment(source), " ")
            .replaceAll("[\\s\\p{Cntrl}]+", " ");
    String quote = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    String instance = instances.get(position);
    return new Statement(
        place.label(), place.line(), instance.isEmpty() ? quote : quote + " (" + instance + ")");
  }

  @Override
  public String data() {
    return data;
  }

  @Override
  public List<Warning> warnings() {
    return warnings;
  }
}
