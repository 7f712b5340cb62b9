package org.pincer.cli.plot;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.pincer.engine.search.Box;
import org.pincer.engine.search.Finding;
import org.pincer.prolog.plot.Plotter;
import org.pincer.text.AtomicFiles;
import org.pincer.text.InputException;

/** Writes plots to files. */
public final class PlotFiles implements Plotter {
  @Override
  public void check(Path file) {
    if (!Plot.supports(file)) {
      throw new InputException(file + ": a plot must be a .svg, .png or .html file");
    }
    Path folder = file.toAbsolutePath().resolveSibling(".");
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": is a folder, not a file");
    }
    if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
      String reason = Files.isDirectory(folder) ? "permission denied" : "no such folder";
      throw new InputException(file + ": cannot write: " + reason);
    }
  }

  @Override
  public void draw(
      Path file, List<String> names, List<Finding> boxes, int xVariable, int yVariable) {
    draw(file, new Plot(names), boxes, xVariable, yVariable);
  }

  void draw(Path file, Plot plot, List<Finding> boxes, int xVariable, int yVariable) {
    for (Finding found : boxes) {
      plot.add(found.kind(), found.box());
    }
    write(file, out -> plot.write(out, file, xVariable, yVariable));
  }

  @Override
  public void drawSlices(
      Path file, List<String> names, List<Box> slices, int xVariable, int yVariable) {
    List<Layer> layers = Layer.ofSlices(slices, xVariable, yVariable);
    draw(file, new Scene(names, layers, xVariable, yVariable));
  }

  void draw(Path file, Scene scene) {
    write(file, out -> Plot.write(out, file, scene));
  }

  private void write(Path file, AtomicFiles.Content picture) {
    check(file);
    try {
      AtomicFiles.write(file, picture);
    } catch (LinkageError | InternalError e) {
      // A minimal Java install lacks AWT's libraries or any font.
      throw new InputException(file + ": this Java cannot draw PNG; .svg and .html need no fonts");
    }
  }
}
