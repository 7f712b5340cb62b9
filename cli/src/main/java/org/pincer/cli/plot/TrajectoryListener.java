package org.pincer.cli.plot;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.search.Box;
import org.pincer.engine.search.BoxKind;
import org.pincer.engine.search.Coarsening;
import org.pincer.engine.search.Outcome;
import org.pincer.engine.search.Plan;
import org.pincer.engine.search.SearchListener;
import org.pincer.run.explain.Trajectories;
import org.pincer.text.InputException;
import org.pincer.text.SourceText;
import org.pincer.text.Spelling;

/** Passes a search on to its report, and at the end draws the trajectories of its answers. */
public final class TrajectoryListener implements SearchListener {
  /** Each costs an integration, and more curves than this cannot be told apart. */
  private static final int MOST_CURVES = 16;

  private final PlotFiles files = new PlotFiles();
  private final List<Box> answers = new ArrayList<>();
  private final SearchListener report;
  private final Path file;
  private final Trajectories trajectories;
  private final List<Integer> axes;
  private final double[] times;
  private boolean optimises;

  /** It is drawn alone, since the cover of all optimal points may be the whole domain. */
  private @Nullable Box best;

  /**
   * Adds the plot to a report. Whatever is wrong with it is refused now, before the search.
   *
   * @param axes two names with a comma between them, or "" for the time and the first state
   * @param times two numbers with a comma between them
   */
  public TrajectoryListener(
      SearchListener report, SourceText model, String file, String axes, String times) {
    this.report = report;
    this.file = Path.of(file);
    files.check(this.file);
    this.times = span(times);
    trajectories = new Trajectories(model);
    List<String> names = trajectories.names();
    if (names.isEmpty()) {
      throw new InputException("error: --trajectory needs a model with a Dynamics section");
    }
    this.axes =
        axes.isEmpty()
            ? List.of(0, 1)
            : PlotListener.axisNames(axes).stream()
                .map(name -> position(name.strip(), names))
                .toList();
  }

  private static double[] span(String text) {
    try {
      double[] ends =
          Arrays.stream(text.split(",", -1))
              .mapToDouble(end -> new BigDecimal(end.strip()).doubleValue())
              .toArray();
      if (ends.length == 2 && ends[0] < ends[1] && Double.isFinite(ends[1] - ends[0])) {
        return ends;
      }
    } catch (NumberFormatException e) {
      // Refused below.
    }
    throw new InputException(
        "error: --trajectory needs two increasing times such as 0,10, not '" + text + "'");
  }

  private static int position(String name, List<String> names) {
    if (!names.contains(name)) {
      throw new InputException(
          "error: --axes: "
              + name
              + " is neither the time "
              + names.get(0)
              + " nor a state"
              + Spelling.suggestion(name, names));
    }
    return names.indexOf(name);
  }

  @Override
  public void started(Plan plan) {
    optimises = plan.goal().optimises();
    report.started(plan);
  }

  @Override
  public void found(BoxKind kind, Box box) {
    answers.add(box);
    if (optimises && kind == BoxKind.UNIQUE) {
      best = box;
    }
    report.found(kind, box);
  }

  @Override
  public void finished(Outcome outcome) {
    report.finished(outcome);
    List<String> names = trajectories.names();
    // Only the page lets its reader choose other axes.
    List<Integer> sides =
        Format.of(file).orElseThrow() == Format.HTML
            ? IntStream.range(0, names.size()).boxed().toList()
            : axes;
    List<Box> slices = new ArrayList<>();
    for (Box hull : best != null ? List.of(best) : Coarsening.cover(answers, MOST_CURVES)) {
      slices.addAll(trajectories.over(hull, sides, times[0], times[1]));
    }
    int x = sides.indexOf(axes.get(0));
    int y = sides.indexOf(axes.get(1));
    List<Layer> layers = Layer.ofSlices(slices, x, y);
    if (best != null) {
      layers = layers.stream().map(Layer::ofBestPoint).toList();
    }
    files.draw(file, new Scene(sides.stream().map(names::get).toList(), layers, x, y));
  }
}
