package org.pincer.prolog.plot;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.search.Box;
import org.pincer.engine.search.BoxKind;
import org.pincer.engine.search.Finding;
import org.pincer.machine.builtin.TextBuiltins;
import org.pincer.machine.core.Builtin;
import org.pincer.machine.core.Machine;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.text.InputException;

/** The builtins under plot/3 and plot_trajectory/4. They are described in plot.pl. */
public final class PlotBuiltins {
  private PlotBuiltins() {}

  public static @Nullable Builtin find(String indicator) {
    return switch (indicator) {
      case "$check_plot_file/1" -> (m, a) -> withFile(m, a[0], Plotter::check);
      case "$draw_boxes/3" -> PlotBuiltins::draw;
      case "$draw_slices/3" -> PlotBuiltins::drawSlices;
      default -> null;
    };
  }

  private static boolean draw(Machine machine, Term[] a) {
    List<String> names = Terms.items(a[1]).stream().map(Terms::atom).toList();
    if (names.isEmpty()) {
      throw PrologError.domain("non_empty_list", a[1]);
    }
    List<Finding> boxes = new ArrayList<>();
    for (Term pair : Terms.items(a[2])) {
      boxes.add(finding(pair, names.size()));
    }
    int yVariable = Math.min(1, names.size() - 1);
    return withFile(
        machine, a[0], (plotter, file) -> plotter.draw(file, names, boxes, 0, yVariable));
  }

  private static boolean drawSlices(Machine machine, Term[] a) {
    List<String> names = Terms.items(a[1]).stream().map(Terms::atom).toList();
    if (names.size() < 2) {
      throw PrologError.domain("two_axes_or_more", a[1]);
    }
    List<Box> slices = boxes(a[2], names.size());
    return withFile(
        machine, a[0], (plotter, file) -> plotter.drawSlices(file, names, slices, 0, 1));
  }

  /** The boxes of a list, each of which is a list of so many pairs [Low, High]. */
  public static List<Box> boxes(Term list, int sides) {
    List<Box> boxes = new ArrayList<>();
    for (Term box : Terms.items(list)) {
      double[] bounds = bounds(box);
      if (bounds.length != 2 * sides) {
        throw PrologError.domain("box", box);
      }
      boxes.add(new Box(bounds));
    }
    return boxes;
  }

  private static double[] bounds(Term sides) {
    return Terms.items(sides).stream()
        .flatMap(side -> Terms.items(side).stream())
        .mapToDouble(Terms::number)
        .toArray();
  }

  private static Finding finding(Term pair, int variables) {
    if (!pair.is("-", 2)) {
      throw PrologError.type("pair", pair);
    }
    Term[] parts = Terms.args(pair);
    double[] bounds = bounds(parts[1]);
    for (BoxKind kind : BoxKind.values()) {
      if (kind.name().toLowerCase(Locale.ROOT).equals(Terms.atom(parts[0]))
          && bounds.length == 2 * variables) {
        return new Finding(kind, new Box(bounds));
      }
    }
    throw PrologError.domain("box", pair);
  }

  private static boolean withFile(Machine machine, Term file, BiConsumer<Plotter, Path> action) {
    Plotter plotter = machine.find(Plotter.class);
    if (plotter == null) {
      throw PrologError.simple("input_error", "only the pincer command can draw plots");
    }
    try {
      action.accept(plotter, Path.of(TextBuiltins.text(machine, file)));
      return true;
    } catch (InputException | InvalidPathException e) {
      throw PrologError.simple("input_error", String.valueOf(e.getMessage()));
    }
  }
}
