package org.pincer;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.pincer.model.Outline;
import org.pincer.model.Translation;
import org.pincer.run.Job;
import org.pincer.run.Programs;
import org.pincer.run.certify.ModelStatement;
import org.pincer.text.Errand;
import org.pincer.text.InputException;
import org.pincer.text.SourceText;

/**
 * A model with its limits, ready to be searched any number of times, from any thread. It is
 * immutable: each setting returns a new solver, and takes the place of the model file's own.
 *
 * <p>A setting out of its range throws {@link IllegalArgumentException}. A thread that is
 * interrupted while a large model is read gets a {@link CancellationException}, and stays
 * interrupted.
 */
public final class Solver {
  private final Translation program;

  /** Options of solve_model/2, the latest first. */
  private final List<String> options;

  private final Certificates certificates;

  private Solver(Translation program, Certificates certificates, List<String> options) {
    this.certificates = certificates;
    this.program = program;
    this.options = options;
  }

  /**
   * Returns a solver of the model as it is now.
   *
   * @throws IllegalArgumentException if the model has no variables
   */
  public static Solver of(Model model) {
    if (model.declarations.isEmpty()) {
      throw new IllegalArgumentException("the model declares no variables");
    }
    List<String> names = List.copyOf(model.declarations.keySet());
    return read(
        () -> {
          Translation program =
              new Translation(
                  ProgramWriter.program(model),
                  names,
                  model.objective != null,
                  new ModelOutline(model));
          return new Solver(program, new Certificates(new StatedModel(model)), List.of());
        });
  }

  private static Solver of(SourceText source) {
    Certificates certificates = new Certificates(() -> ModelStatement.of(source));
    return new Solver(Programs.translation(source), certificates, List.of());
  }

  /**
   * Returns a solver of a {@code .rp} file, an AMPL {@code .nl} file, or a Minibex file.
   *
   * @throws ModelException if the file cannot be read or has a fault
   */
  public static Solver load(Path file) {
    return read(() -> of(SourceText.read(file)));
  }

  /**
   * Returns a solver of a model in the {@code .rp} language.
   *
   * @throws ModelException if the text has a fault
   */
  public static Solver parse(String text) {
    return read(() -> of(SourceText.of("model", text)));
  }

  private static Solver read(Supplier<Solver> reading) {
    Errand<Solver> reader = new Errand<>("pincer-reader", reading);
    boolean done = reader.await(Double.POSITIVE_INFINITY);
    if (!reader.join(done ? Double.POSITIVE_INFINITY : Job.LOADING_GRACE_SECONDS)) {
      throw new CancellationException("interrupted while the model was read");
    }
    try {
      return reader.result();
    } catch (InputException fault) {
      throw new ModelException(fault);
    }
  }

  /**
   * Returns the model's likely mistakes, such as a variable in no constraint, with their places.
   */
  public List<String> warnings() {
    return program.warnings().stream().map(Outline.Warning::shown).toList();
  }

  /** Splits no side that is narrower than this. The default is 1e-8. */
  public Solver precision(double width) {
    return withAmount("precision", width);
  }

  /** Finds an optimum to this width, relative or absolute. The default is 1e-6. */
  public Solver gap(double width) {
    return withAmount("gap", width);
  }

  /** Finds an optimum to this share of its size. Alone, it takes the place of the default gap. */
  public Solver relativeGap(double share) {
    return withAmount("relative_gap", share);
  }

  /** Stops a search after this long. By default there is no limit. */
  public Solver timeLimit(Duration limit) {
    return withAmount("time_limit", (double) limit.getSeconds() + limit.getNano() / 1e9);
  }

  /** Stops a search at this many boxes. Pending boxes may come on top, to cover the rest. */
  public Solver maxBoxes(int count) {
    return withCount("max_boxes", count);
  }

  /** Searches on at most this many threads. By default a long search uses all cores. */
  public Solver threads(int count) {
    return withCount("threads", count);
  }

  /** Searches breadth first for an even cover if true, and depth first for points if false. */
  public Solver paving(boolean wanted) {
    return with(wanted ? "mode(paving)" : "mode(points)");
  }

  /**
   * Searches, and waits for the end. Interrupting the thread cancels the search.
   *
   * @throws ModelException if the model cannot be solved, as when it has two objectives
   */
  public Result solve() {
    try (Search search = start()) {
      return search.result();
    }
  }

  /** Starts a search in the background. The caller must close it. */
  public Search start() {
    return new Search(program, certificates, options);
  }

  /**
   * Checks a certificate of this model, and returns in plain words what it establishes.
   *
   * @throws CertificateException if it is of another model, is damaged, or does not hold
   * @see Result#certify
   */
  public String check(Path certificate) {
    return certificates.check(certificate);
  }

  private Solver withAmount(String name, double amount) {
    if (!(amount >= 0 && Double.isFinite(amount))) {
      throw new IllegalArgumentException("expected a number from 0 up, not " + amount);
    }
    return with(name + "(" + Math.abs(amount) + ")");
  }

  private Solver withCount(String name, int count) {
    if (count < 1) {
      throw new IllegalArgumentException("expected a count from 1 up, not " + count);
    }
    return with(name + "(" + count + ")");
  }

  private Solver with(String option) {
    List<String> more = new ArrayList<>(options);
    more.add(0, option);
    return new Solver(program, certificates, more);
  }
}
