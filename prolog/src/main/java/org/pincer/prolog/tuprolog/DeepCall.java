package org.pincer.prolog.tuprolog;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.pincer.machine.core.Machine;
import org.pincer.text.DeepStack;

/** Runs work on a stack deep enough for the core, while the caller's thread watches the clock. */
final class DeepCall {
  private static final long REMINDER_MILLIS = 10;

  private DeepCall() {}

  static <T> T get(Machine machine, Supplier<T> work) {
    return get(machine, Long.MAX_VALUE, work);
  }

  /** Interrupts the machine when the time is up, or when the caller's thread is interrupted. */
  static <T> T get(Machine machine, long millis, Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    DeepStack.start("pincer-tuprolog", task);
    boolean callerInterrupted = false;
    boolean stopping = false;
    try {
      while (true) {
        try {
          return task.get(stopping ? REMINDER_MILLIS : millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
          callerInterrupted = true;
          stopping = true;
        } catch (TimeoutException e) {
          stopping = true;
        }
        // Again and again, because a nested call that was stopped too clears the request.
        machine.interrupt(true);
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException unchecked) {
        throw unchecked;
      }
      if (e.getCause() instanceof Error error && !(error instanceof VirtualMachineError)) {
        throw error;
      }
      throw new IllegalStateException(e.getCause());
    } finally {
      if (stopping) {
        machine.interrupt(false);
      }
      if (callerInterrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
