package org.pincer.cli.plot;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pincer.engine.search.Box;
import org.pincer.engine.search.BoxKind;

/** Collects boxes and draws their projection on two variables as SVG, PNG or interactive HTML. */
public final class Plot {
  private final List<String> names;
  private final boolean optimises;
  private final Map<BoxKind, List<Box>> boxes = new EnumMap<>(BoxKind.class);

  /** An empty plot over the variables with these names. */
  public Plot(List<String> names) {
    this(names, false);
  }

  Plot(List<String> names, boolean optimises) {
    this.names = List.copyOf(names);
    this.optimises = optimises;
  }

  /** Adds a box whose first sides belong to the named variables; further sides are ignored. */
  public void add(BoxKind kind, Box box) {
    if (box.size() < names.size()) {
      throw new IllegalArgumentException("the box " + box + " has no side for some of " + names);
    }
    boxes.computeIfAbsent(kind, unused -> new ArrayList<>()).add(box);
  }

  /** Whether the file's name ends in .svg, .png or .html, in either case. */
  public static boolean supports(Path file) {
    return Format.of(file).isPresent();
  }

  /**
   * Writes the picture to {@code out}, which is flushed and left open.
   *
   * @param file picks the format by its extension, and is not touched
   * @throws IllegalArgumentException if the extension is not supported
   * @throws IndexOutOfBoundsException if a variable is not one of the named ones
   */
  public void write(OutputStream out, Path file, int xVariable, int yVariable) throws IOException {
    List<Layer> layers =
        Layer.stack(boxes).stream().map(one -> optimises ? one.ofOptimisation() : one).toList();
    write(out, file, new Scene(names, layers, xVariable, yVariable));
  }

  static void write(OutputStream out, Path file, Scene scene) throws IOException {
    Format format =
        Format.of(file)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "a plot must be a .svg, .png or .html file: " + file));
    Objects.checkIndex(scene.xVariable(), scene.names().size());
    Objects.checkIndex(scene.yVariable(), scene.names().size());
    switch (format) {
      case SVG -> new Figure(scene).write(new SvgSurface(), out);
      case PNG -> new Figure(scene).write(PngSurface.headless(), out);
      case HTML -> new HtmlPage(scene).write(out);
    }
    out.flush();
  }
}
