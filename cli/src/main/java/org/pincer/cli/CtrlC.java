package org.pincer.cli;

import org.jspecify.annotations.Nullable;
import org.pincer.text.DeepStack;

/**
 * Turns Ctrl-C or SIGTERM into a request to stop, and holds the JVM open until the command's thread
 * has reported what is known and exits. A second Ctrl-C kills the process.
 */
final class CtrlC implements AutoCloseable {
  /** timeout(1) and some shells pass one signal on twice. No finger is this quick. */
  private static final double ECHO_SECONDS = 0.05;

  private final Thread command = Thread.currentThread();
  private final Thread hook = new Thread(this::pressed);
  private volatile boolean pressed;
  private volatile @Nullable Runnable stop;

  CtrlC() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Sets how to stop the work at hand. It runs at once if the signal has come, perhaps twice. */
  void stops(Runnable action) {
    stop = action;
    if (pressed) {
      action.run();
    }
  }

  boolean wasPressed() {
    return pressed;
  }

  private void pressed() {
    pressed = true;
    Runnable action = stop;
    if (action != null) {
      // It may have to wait for a report that is stuck on its reader.
      new Thread(action).start();
    }
    DeepStack.join(command, ECHO_SECONDS);
    restoreDefaultAction();
    DeepStack.join(command);
  }

  /** The system's own action works even in a pause of the JVM. javac warns of a direct call. */
  private static void restoreDefaultAction() {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      signal
          .getMethod("handle", signal, handler)
          .invoke(
              null,
              signal.getConstructor(String.class).newInstance("INT"),
              handler.getField("SIG_DFL").get(null));
    } catch (ReflectiveOperationException e) {
      // On a JVM without these classes, the first Ctrl-C runs its course.
    }
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The signal has come, and the hook is waiting.
    }
  }
}
