package org.pincer;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.pincer.engine.search.Ending;
import org.pincer.engine.search.Outcome;
import org.pincer.model.Translation;
import org.pincer.run.Heap;
import org.pincer.run.Job;
import org.pincer.text.DeepStack;
import org.pincer.text.InputException;

/**
 * A search that runs in the background. Any thread may call any method.
 *
 * <p>If a thread is interrupted while it waits here, the search is cancelled. The wait then ends as
 * after any cancellation, and the thread stays interrupted. A wait throws {@link ModelException} if
 * the model cannot be solved.
 */
public final class Search implements Iterable<Box>, AutoCloseable {
  private final Findings findings = new Findings();
  private final CompletableFuture<Outcome> outcome = new CompletableFuture<>();
  private final Translation model;
  private final Certificates certificates;
  private final Job job;
  private final Thread runner;

  Search(Translation model, Certificates certificates, List<String> options) {
    this.certificates = certificates;
    this.model = model;
    job = new Job(model.program(), options, null, findings);
    runner = DeepStack.start("pincer-search", this::run);
  }

  private void run() {
    try (job) {
      Heap.requireRoomFor(model);
      outcome.complete(job.run());
    } catch (CancellationException e) {
      outcome.complete(Unsearched.report(model, findings));
    } catch (RuntimeException | Error e) {
      outcome.completeExceptionally(e);
    } finally {
      findings.end();
    }
  }

  /** Returns all boxes from the first, and waits for each until it is found. */
  @Override
  public Iterator<Box> iterator() {
    return new Iterator<>() {
      private int position;

      @Override
      public boolean hasNext() {
        if (awaitBox(position)) {
          return true;
        }
        awaitOutcome();
        return false;
      }

      @Override
      public Box next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return findings.get(position++);
      }
    };
  }

  @Override
  public Spliterator<Box> spliterator() {
    return Spliterators.spliteratorUnknownSize(
        iterator(), Spliterator.ORDERED | Spliterator.NONNULL);
  }

  /** Returns the boxes of {@link #iterator} as a lazy stream. */
  public Stream<Box> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  /** Waits for the end, and returns the result. It is still there after {@link #close}. */
  public Result result() {
    awaitBox(Integer.MAX_VALUE);
    return new Result(model, certificates, job.problem(), findings, awaitOutcome());
  }

  /** Returns the share of the search tree that is done, from 0 to 1. */
  public double progress() {
    return job.progress().share();
  }

  /** Asks the search to stop, and does not wait. Pending boxes will cover what is left. */
  public void cancel() {
    job.stop(Ending.STOPPED);
  }

  /**
   * Cancels the search, also while its model is loading, and waits until its threads have ended. A
   * thread that is in one huge step after a second is left to end by itself.
   */
  @Override
  public void close() {
    cancel();
    DeepStack.join(runner);
  }

  private boolean awaitBox(int position) {
    try {
      return findings.await(position);
    } catch (InterruptedException e) {
      close();
      Thread.currentThread().interrupt();
      return position < findings.size();
    }
  }

  /** The outcome, or the failure as the API reports it. */
  private Outcome awaitOutcome() {
    try {
      return outcome.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof InputException fault) {
        throw new ModelException(fault);
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
  }
}
