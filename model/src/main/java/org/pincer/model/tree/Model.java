package org.pincer.model.tree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A model that has been read and checked, whatever its format. */
public final class Model {
  /** The domain is a term [](Low, High), and the tolerance is empty or two numbers. */
  public record Unknown(
      Symbol symbol,
      boolean integer,
      boolean hidden,
      Expression domain,
      List<Expression> tolerance) {}

  /**
   * Where a statement stands, from its first character to its last, each counted from 1.
   *
   * @param label its name, or ""
   * @param line 0 if the file has no text that is worth quoting
   */
  public record Place(String label, int line, int column, int endLine, int endColumn) {}

  /**
   * A constraint, or a loop over constraints.
   *
   * @param instances for each constraint that it stands for, its indices as in "i = 2", or ""
   */
  public record Constraint(Place place, Expression expression, List<String> instances) {
    public Constraint(Place place, Expression expression) {
      this(place, expression, List.of(""));
    }
  }

  /** A state of a Dynamics section, whose system is dynamics(Time = Start, Equations). */
  public record State(Symbol symbol, Symbol system, Symbol time) {}

  public final Map<String, Symbol> symbols = new LinkedHashMap<>();
  public final List<Unknown> unknowns = new ArrayList<>();
  public final List<Constraint> constraints = new ArrayList<>();

  /** Each is minimize(E) or maximize(E). */
  public final List<Expression> objectives = new ArrayList<>();

  public final List<Place> objectivePlaces = new ArrayList<>();

  /** Prolog options by name. */
  public final Map<String, String> options = new LinkedHashMap<>();

  /** The names under Aliases, in their order. */
  public final List<Symbol> aliases = new ArrayList<>();

  /** In the order of their equations. */
  public final List<State> states = new ArrayList<>();

  /** The names and numbers that were taken from data files, as a text that changes with them. */
  public final StringBuilder data = new StringBuilder();

  public void constrain(Place place, Expression constraint) {
    constrain(new Constraint(place, constraint));
  }

  public void constrain(Constraint constraint) {
    constraints.add(constraint);
    markUsed(constraint.expression());
  }

  public void optimise(Place place, boolean maximise, Expression value) {
    objectives.add(Expression.applied(maximise ? "maximize" : "minimize", value));
    objectivePlaces.add(place);
    markUsed(value);
  }

  /** A long sum is deep on its left, so that side takes no stack. */
  private static void markUsed(Expression term) {
    Expression rest = term;
    for (; !rest.args.isEmpty(); rest = rest.args.get(0)) {
      for (int i = 1; i < rest.args.size(); i++) {
        markUsed(rest.args.get(i));
      }
    }
    if (rest.symbol != null && !rest.symbol.used) {
      rest.symbol.used = true;
      if (rest.symbol.definition != null) {
        markUsed(rest.symbol.definition);
      }
    }
  }
}
