package org.pincer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A system of first-order differential equations, with a start value for each state. Its
 * expressions may hold the variables of a model. One thread at a time may use it.
 *
 * <pre>{@code
 * Dynamics pendulum = new Dynamics("t", 0);
 * State angle = pendulum.state("angle", 2);
 * State speed = pendulum.state("speed", 0);
 * pendulum.slope(angle, speed);
 * pendulum.slope(speed, angle.sin().negate());
 * model.require(angle.at(when).eq(0));
 * }</pre>
 *
 * <p>The first call of {@link State#at} ends the building. A change after that throws {@link
 * IllegalStateException}.
 */
public final class Dynamics {
  private final BoundName time;
  private final Expression startTime;
  private final Map<State, Expression> starts = new LinkedHashMap<>();
  private final Map<State, Expression> slopes = new HashMap<>();

  /** One term for all readings, so that they share one integration. */
  private @Nullable Expression term;

  /** Creates a system without states, from the name of its time and the time of its start. */
  public Dynamics(String time, double startTime) {
    this(time, Expression.of(startTime));
  }

  /** Creates a system whose start time is exact, and may hold variables. */
  public Dynamics(String time, Expression startTime) {
    this.time = new BoundName(time);
    this.startTime = Objects.requireNonNull(startTime);
  }

  /** Returns the time, for use in the slopes. */
  public Expression time() {
    return time;
  }

  /** Declares a state with a constant value at the start time. */
  public State state(String name, double start) {
    return state(name, Expression.of(start));
  }

  /**
   * Declares a state with its value at the start time.
   *
   * @throws IllegalArgumentException if the name is taken, or the value holds the time or a state
   */
  public State state(String name, Expression start) {
    checkOpen();
    if (name.isEmpty() || starts.keySet().stream().anyMatch(state -> state.name().equals(name))) {
      throw new IllegalArgumentException(
          name.isEmpty() ? "a state needs a name" : name + " is declared twice");
    }
    for (Expression free : start.free()) {
      if (free.equals(time) || free instanceof State) {
        throw new IllegalArgumentException("the start of " + name + " depends on " + free);
      }
    }
    State state = new State(this, name);
    starts.put(state, start);
    return state;
  }

  /**
   * Sets the derivative of a state, in terms of the time, the states and any variables. A state
   * {@code z} of a finished system may occur as {@code z.at(time())}.
   *
   * @throws IllegalArgumentException if a state belongs to another system, or has a slope already
   */
  public void slope(State state, Expression slope) {
    checkOpen();
    checkOwns(state);
    for (Expression free : slope.free()) {
      if (free instanceof State other) {
        checkOwns(other);
      }
    }
    if (slopes.putIfAbsent(state, slope) != null) {
      throw new IllegalArgumentException(state + " has a slope already");
    }
  }

  /** Sets a constant derivative of a state. */
  public void slope(State state, double slope) {
    slope(state, Expression.of(slope));
  }

  /** Ends the building, and gives dynamics(Time = Start, Equations). */
  Expression term() {
    if (term == null) {
      List<Expression> equations = new ArrayList<>();
      for (Map.Entry<State, Expression> start : starts.entrySet()) {
        Expression slope = slopes.get(start.getKey());
        if (slope == null) {
          throw new IllegalStateException(start.getKey() + " has no slope yet");
        }
        equations.add(
            Expression.call("ode", List.of(start.getKey(), slope, start.getValue()), List.of()));
      }
      List<Expression> bound = new ArrayList<>(starts.keySet());
      bound.add(time);
      term =
          Expression.call(
              "dynamics", List.of(time.apply("=", startTime), Expression.list(equations)), bound);
    }
    return term;
  }

  private void checkOpen() {
    if (term != null) {
      throw new IllegalStateException("a system cannot be changed once a state has been read");
    }
  }

  private void checkOwns(State state) {
    if (!starts.containsKey(state)) {
      throw new IllegalArgumentException("the state " + state + " belongs to another system");
    }
  }

  /** Returns a line for each state, with its equation and its start value. */
  @Override
  public String toString() {
    StringJoiner lines = new StringJoiner("\n").setEmptyValue("a system without states");
    for (Map.Entry<State, Expression> start : starts.entrySet()) {
      State state = start.getKey();
      String equation =
          slopes.containsKey(state) ? state + "'(" + time + ") = " + slopes.get(state) + ", " : "";
      lines.add(equation + state + "(" + startTime + ") = " + start.getValue());
    }
    return lines.toString();
  }
}
