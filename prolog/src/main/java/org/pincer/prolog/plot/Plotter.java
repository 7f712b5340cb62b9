package org.pincer.prolog.plot;

import java.nio.file.Path;
import java.util.List;
import org.pincer.engine.search.Box;
import org.pincer.engine.search.Finding;

/** What a host provides to give plot/3 its pictures. A failure is an InputException. */
public interface Plotter {
  /** Refuses a file that could not be drawn, before a search is spent on it. */
  void check(Path file);

  /** Draws boxes over two of their variables. */
  void draw(Path file, List<String> names, List<Finding> boxes, int xVariable, int yVariable);

  /** Draws the boxes that enclose a trajectory, one for each slice of time, over two sides. */
  void drawSlices(Path file, List<String> names, List<Box> slices, int xVariable, int yVariable);
}
