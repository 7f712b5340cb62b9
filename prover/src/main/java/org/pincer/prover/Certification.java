package org.pincer.prover;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.pincer.checker.Checker;
import org.pincer.checker.Interval;
import org.pincer.checker.Statement;
import org.pincer.engine.search.Finding;
import org.pincer.engine.search.Outcome;
import org.pincer.engine.search.Progress;
import org.pincer.prover.claims.Answer;
import org.pincer.prover.claims.Cover;
import org.pincer.prover.statement.Nodes;
import org.pincer.prover.statement.Unfinished;
import org.pincer.prover.steps.Lines;
import org.pincer.prover.steps.Proof;
import org.pincer.text.AtomicFiles;
import org.pincer.text.InputException;

/**
 * The making of one certificate. The claims come first in the file but are known last, so the steps
 * of each attempt wait in a file of their own. Any method may throw {@link Unfinished}.
 */
public final class Certification implements AutoCloseable {
  /** One try at the tree, for one bound on the optimum. */
  public final class Attempt {
    public final Proof proof;

    /** What the strategy remembers. */
    public final Map<String, Double> memory = new HashMap<>();

    private final double bound;
    private final Path steps;
    private final OutputStream out;
    private long bytes;
    private double closedShare;

    private Attempt(double bound) throws IOException {
      this.bound = bound;
      proof = new Proof(Nodes.pruned(statement), bound, Certification.this::poll);
      steps = Files.createTempFile(folderOf(file), "pincer-", ".steps");
      out = new BufferedOutputStream(Files.newOutputStream(steps));
    }

    /** Notes that this share of the tree is done, and puts its steps beyond recall. */
    public void advance(double share) {
      poll();
      closedShare += share;
      done = closedShare;
      try {
        bytes += proof.flush(out);
      } catch (IOException e) {
        throw cannotWrite(e);
      }
      if (bytes > Checker.MOST_BYTES) {
        throw new Unfinished("it would be larger than the limit of 4 GiB");
      }
    }
  }

  private final Statement statement;
  private final List<Finding> found;
  private final Outcome outcome;
  private final Path file;
  private final long startNanos = System.nanoTime();
  private final List<Attempt> attempts = new ArrayList<>();
  private @Nullable Answer answer;
  private @Nullable Interval optimum;
  private final BooleanSupplier stopped;
  private volatile boolean checking;
  private volatile double done;

  /** It has the time that the search has left of its limit. */
  public Certification(
      Statement statement,
      List<Finding> found,
      Outcome outcome,
      Path file,
      BooleanSupplier stopped) {
    this.stopped = stopped;
    this.statement = statement;
    this.found = List.copyOf(found);
    this.outcome = outcome;
    this.file = file;
  }

  /** Refuses a place where no file can be made, and a file that is no certificate. */
  public static void requireWritable(Path file) {
    Path folder = folderOf(file);
    if (Files.isDirectory(file) || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
      String why =
          Files.isDirectory(file) ? "it is a folder" : "its folder is missing or read-only";
      throw new InputException(file + ": cannot write: " + why);
    }
    byte[] heading = Checker.HEADING.getBytes(StandardCharsets.US_ASCII);
    if (Files.exists(file)) {
      try (InputStream in = Files.isRegularFile(file) ? Files.newInputStream(file) : null) {
        byte[] start = in == null ? null : in.readNBytes(heading.length);
        if (start == null || (start.length > 0 && !Arrays.equals(start, heading))) {
          throw new InputException(file + ": cannot write: it exists, and is not a certificate");
        }
      } catch (IOException e) {
        throw InputException.cannot("write", file, e);
      }
    }
  }

  private static Path folderOf(Path file) {
    return Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
  }

  /** A line for people. Any thread may call this. */
  public String progress() {
    return (checking ? "checking, " : "proving, ") + (int) (100 * done) + "% done";
  }

  public void poll() {
    if (stopped.getAsBoolean()) {
      throw new Unfinished("it was stopped");
    }
    double seconds = outcome.progress().seconds() + (double) (System.nanoTime() - startNanos) / 1e9;
    if (seconds > outcome.plan().seconds()) {
      throw new Unfinished("it reached the time limit");
    }
  }

  /** Whether an optimum is claimed, which it is not where there is no solution. */
  public boolean optimises() {
    return outcome.plan().goal().optimises() && !found.isEmpty();
  }

  private Answer answer() {
    if (answer == null) {
      if (outcome.unbounded()) {
        throw Unfinished.uncovered("an objective that is unbounded");
      }
      poll();
      answer = new Answer(statement, found, optimises(), this::poll);
    }
    return answer;
  }

  public Cover cover() {
    return answer().cover();
  }

  /** The search's bound that no solution beats. */
  public double searchBound() {
    return statement.maximises ? outcome.progress().optimumHi() : outcome.progress().optimumLo();
  }

  /** The bound that the best point reaches, as the checker sees it. */
  private double reached() {
    Interval value = answer().bestValue();
    return statement.maximises
        ? Math.min(outcome.progress().optimumLo(), value.lo)
        : Math.max(outcome.progress().optimumHi(), value.hi);
  }

  /** The weakest bound that closes the gap, or the search's if that is weaker. */
  public double loosestBound(double defaultGap) {
    double size = Math.abs(reached());
    double gap = outcome.plan().gap();
    double relative = outcome.plan().closing().relativeGap();
    // The optimum may be nearer to 0 than the best value, and the bound is rounded.
    double width =
        0.99 * Math.max(gap / (1 + gap) * Math.max(1, size), relative / (1 + relative) * size);
    if (Double.isInfinite(size) || statement.node(statement.objective).whole()) {
      return searchBound();
    }
    width = width > 0 ? width : 0.99 * defaultGap * Math.max(1, size);
    return statement.maximises
        ? Math.max(searchBound(), reached() + width)
        : Math.min(searchBound(), reached() - width);
  }

  /** Starts a tree. The bound is NaN unless it optimises. */
  public Attempt attempt(double bound) {
    try {
      attempts.add(new Attempt(bound));
      done = 0;
      return attempts.get(attempts.size() - 1);
    } catch (IOException e) {
      throw cannotWrite(e);
    }
  }

  private InputException cannotWrite(IOException cause) {
    return InputException.cannot("write", file, cause);
  }

  /** Writes the certificate with this tree, and gives it its name once the checker accepts it. */
  public void finish(Attempt attempt) {
    attempt.advance(0);
    if (optimises()) {
      optimum =
          statement.maximises
              ? new Interval(reached(), attempt.bound)
              : new Interval(attempt.bound, reached());
    }
    AtomicFiles.write(file, out -> write(attempt, out), this::check);
  }

  private void write(Attempt attempt, OutputStream out) throws IOException {
    out.write((Checker.HEADING + " " + Checker.VERSION).getBytes(StandardCharsets.US_ASCII));
    Lines lines = new Lines();
    for (String line : statement.lines()) {
      lines.line(line);
    }
    if (optimum != null) {
      lines.line("optimum").interval(optimum);
    }
    lines.writeTo(out);
    answer().writeTo(out);
    attempt.out.flush();
    if (Double.isInfinite(attempt.bound)) {
      new Lines().line("proof").writeTo(out);
    } else {
      Files.copy(attempt.steps, out);
    }
    new Lines().line("qed").line("").writeTo(out);
  }

  private void check(Path draft) {
    checking = true;
    Checker.check(
        draft,
        Optional.of(statement),
        share -> {
          done = share;
          poll();
        });
  }

  /** After {@link #finish}: the boxes as they are certified. */
  public List<Finding> findings() {
    return Objects.requireNonNull(answer).findings();
  }

  /** After {@link #finish}: the outcome, with the optimum as it is certified. */
  public Outcome outcome() {
    if (optimum == null) {
      return outcome;
    }
    Progress end = outcome.progress();
    Progress certified =
        new Progress(
            end.seconds(),
            end.nodes(),
            end.splits(),
            end.boxes(),
            end.share(),
            optimum.lo,
            optimum.hi);
    return new Outcome(outcome.plan(), outcome.ending(), certified, outcome.profile());
  }

  /** Removes the files of steps. */
  @Override
  public void close() {
    for (Attempt attempt : attempts) {
      try {
        attempt.out.close();
      } catch (IOException e) {
        // The disk is full, and these steps are not wanted.
      }
      attempt.steps.toFile().delete();
    }
  }
}
