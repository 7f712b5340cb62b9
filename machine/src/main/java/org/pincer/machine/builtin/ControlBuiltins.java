package org.pincer.machine.builtin;

import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.core.Builtin;
import org.pincer.machine.load.Messages;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Int;
import org.pincer.machine.term.Terms;

/** The choice points and the switches that cleanup, the tracer and random numbers need. */
public final class ControlBuiltins {
  private ControlBuiltins() {}

  public static @Nullable Builtin find(String indicator) {
    return switch (indicator) {
      case "$choices/1" -> (m, a) -> m.unify(a[0], new Int(m.choiceCount()));
      case "$cut/1" ->
          (m, a) -> {
            m.cutTo(Terms.index(a[0]));
            return true;
          };
      case "$on_cut/1" ->
          (m, a) -> {
            m.cleanups().add(a[0]);
            return true;
          };
      case "trace/0", "notrace/0" ->
          (m, a) -> {
            m.setTracing(indicator.equals("trace/0"));
            return true;
          };
      case "tracing/0" -> (m, a) -> m.isTracing();
      case "$seed/1" ->
          (m, a) -> {
            m.provide(Random.class, new Random(Terms.integer(a[0])));
            return true;
          };
      case "$message_text/2" -> (m, a) -> m.unify(a[1], new Atom(Messages.describe(m, a[0])));
      default -> null;
    };
  }
}
