package org.pincer.cli.plot;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pincer.engine.search.Box;
import org.pincer.engine.search.BoxKind;
import org.pincer.engine.search.Finding;
import org.pincer.engine.search.Outcome;
import org.pincer.engine.search.Plan;
import org.pincer.engine.search.SearchListener;
import org.pincer.text.InputException;
import org.pincer.text.Spelling;

/** Passes a search on to its report, and draws its boxes at the end. */
public final class PlotListener implements SearchListener {
  private final PlotFiles files = new PlotFiles();
  private final List<Finding> boxes = new ArrayList<>();
  private final SearchListener report;
  private final Path file;
  private final List<String> wanted;
  private List<String> names = List.of();
  private List<Integer> axes = List.of();

  private PlotListener(SearchListener report, Path file, List<String> wanted) {
    files.check(file);
    this.report = report;
    this.file = file;
    this.wanted = wanted;
  }

  /**
   * Adds a plot to a report.
   *
   * @param axes two names with a comma between them, or "" for the first two visible variables
   */
  public static SearchListener around(SearchListener report, String file, String axes) {
    return new PlotListener(report, Path.of(file), axisNames(axes));
  }

  /** The two names in the value of --axes, or none. */
  static List<String> axisNames(String axes) {
    // A comma in brackets, as in flow[1,2], is part of a name.
    List<String> wanted = axes.isEmpty() ? List.of() : List.of(axes.split(",(?![^\\[]*\\])", -1));
    if (!axes.isEmpty() && (wanted.size() != 2 || wanted.stream().anyMatch(String::isBlank))) {
      throw new InputException("error: --axes needs two names such as x,y, not '" + axes + "'");
    }
    return wanted;
  }

  @Override
  public void started(Plan plan) {
    names = plan.unknowns().stream().map(Plan.Unknown::name).toList();
    if (wanted.isEmpty()) {
      axes =
          IntStream.range(0, names.size())
              .boxed()
              .sorted(Comparator.comparing(i -> plan.unknowns().get(i).hidden()))
              .limit(2)
              .toList();
    } else {
      axes = wanted.stream().map(name -> position(name.strip())).toList();
    }
    report.started(plan);
  }

  private int position(String name) {
    if (!names.contains(name)) {
      throw new InputException(
          "error: --axes: unknown variable " + name + Spelling.suggestion(name, names));
    }
    return names.indexOf(name);
  }

  @Override
  public void found(BoxKind kind, Box box) {
    boxes.add(new Finding(kind, box));
    report.found(kind, box);
  }

  @Override
  public void finished(Outcome outcome) {
    report.finished(outcome);
    Plot plot = new Plot(names, outcome.plan().goal().optimises());
    files.draw(file, plot, boxes, axes.get(0), axes.get(axes.size() - 1));
  }
}
