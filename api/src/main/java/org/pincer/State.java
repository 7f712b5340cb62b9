package org.pincer;

import java.util.List;
import java.util.Set;

/**
 * A function of time that a {@link Dynamics} defines. In the slopes of that system it stands for
 * its present value. Anywhere else it needs a time, which {@link #at} gives it.
 */
public final class State extends Expression {
  private final Dynamics system;
  private final String name;

  State(Dynamics system, String name) {
    super("$state", null);
    this.system = system;
    this.name = name;
  }

  /** Returns the name it was declared with. */
  public String name() {
    return name;
  }

  /**
   * Returns the value at a time, which may hold variables and may lie before the start. It is
   * undefined where the trajectory does not reach. The system cannot be changed afterwards.
   *
   * @throws IllegalStateException if a state of the system has no slope yet
   */
  public Expression at(Expression time) {
    // A state in the time is still without a time of its own.
    List<Expression> bound = time.free().contains(this) ? List.of() : List.of(this);
    return call("trajectory", List.of(system.term(), this, time), bound);
  }

  /** Returns the value at a constant time; see {@link #at(Expression)}. */
  public Expression at(double time) {
    return at(of(time));
  }

  @Override
  Set<Expression> free() {
    return Set.of(this);
  }

  @Override
  public String toString() {
    return name;
  }
}
