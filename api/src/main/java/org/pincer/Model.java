package org.pincer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Variables, constraints and perhaps an objective, stated in code. One thread at a time may use it.
 *
 * <p>Its methods throw {@link IllegalArgumentException} for a name that is taken, for bounds that
 * are out of order or not constant, for a variable of another model, and for a bound name or a
 * {@link State} that is used where it has no meaning.
 */
public final class Model {
  record Declaration(Variable variable, String type, Expression low, Expression high) {}

  final Map<String, Declaration> declarations = new LinkedHashMap<>();
  final List<Expression> constraints = new ArrayList<>();
  final List<String> constraintNames = new ArrayList<>();
  @Nullable Expression objective;

  /** Creates a model without variables. */
  public Model() {}

  /** Declares a real variable between two bounds, which are included and may be infinite. */
  public Variable real(String name, double low, double high) {
    checkRange(
        name,
        low <= high && low < Double.POSITIVE_INFINITY && high > Double.NEGATIVE_INFINITY,
        low,
        high);
    return declare(name, "real", bound(low), bound(high));
  }

  /** Declares a real variable between two exact constants, such as a decimal or pi. */
  public Variable real(String name, Expression low, Expression high) {
    if (low.model != null || high.model != null) {
      throw new IllegalArgumentException("the domain of " + name + " depends on a variable");
    }
    checkClosed(low);
    checkClosed(high);
    return declare(name, "real", low, high);
  }

  /** Declares an integer variable between two bounds, which are included. */
  public Variable integer(String name, long low, long high) {
    checkRange(name, low <= high, low, high);
    return declare(
        name,
        "integer",
        Expression.decimal(Long.toString(low)),
        Expression.decimal(Long.toString(high)));
  }

  /** Declares real variables with one domain, named {@code name[0]} up to their count. */
  public Variable[] reals(String name, int count, double low, double high) {
    return array(name, count, element -> real(element, low, high));
  }

  /** Declares a matrix of real variables, named from {@code name[0][0]} on. */
  public Variable[][] reals(String name, int rows, int columns, double low, double high) {
    return matrix(name, rows, columns, element -> real(element, low, high));
  }

  /** Declares integer variables with one domain, named {@code name[0]} up to their count. */
  public Variable[] integers(String name, int count, long low, long high) {
    return array(name, count, element -> integer(element, low, high));
  }

  /** Declares a matrix of integer variables, named from {@code name[0][0]} on. */
  public Variable[][] integers(String name, int rows, int columns, long low, long high) {
    return matrix(name, rows, columns, element -> integer(element, low, high));
  }

  private Variable[] array(String name, int count, Function<String, Variable> declare) {
    checkFree(name, count);
    Variable[] array = new Variable[count];
    Arrays.setAll(array, i -> declare.apply(name + "[" + i + "]"));
    return array;
  }

  private Variable[][] matrix(
      String name, int rows, int columns, Function<String, Variable> declare) {
    checkFree(name, rows);
    for (int i = 0; i < rows; i++) {
      checkFree(name + "[" + i + "]", columns);
    }
    Variable[][] matrix = new Variable[rows][];
    Arrays.setAll(matrix, i -> array(name + "[" + i + "]", columns, declare));
    return matrix;
  }

  /** An array that is refused must leave no part of itself behind. */
  private void checkFree(String name, int count) {
    if (name.isEmpty() || count < 0) {
      throw new IllegalArgumentException("an array needs a name, and a length from 0 up");
    }
    for (int i = 0; i < count; i++) {
      if (declarations.containsKey(name + "[" + i + "]")) {
        throw new IllegalArgumentException(name + "[" + i + "] is declared twice");
      }
    }
  }

  /** Adds a constraint that every solution must satisfy. */
  public void require(Constraint constraint) {
    require("", constraint);
  }

  /** Adds a constraint with a name, by which a {@link Conflict} refers to it. */
  public void require(String name, Constraint constraint) {
    checkOwns(constraint.truth);
    checkClosed(constraint.truth);
    constraintNames.add(Objects.requireNonNull(name));
    constraints.add(constraint.truth);
  }

  /**
   * Asks for the global minimum of an objective.
   *
   * @throws IllegalStateException if the model has an objective; see {@link #clearObjective}
   */
  public void minimize(Expression objective) {
    aimAt(objective.apply("minimize"));
  }

  /**
   * Asks for the global maximum of an objective.
   *
   * @throws IllegalStateException if the model has an objective; see {@link #clearObjective}
   */
  public void maximize(Expression objective) {
    aimAt(objective.apply("maximize"));
  }

  /** Takes away the objective, if there is one, so that another may be set. */
  public void clearObjective() {
    objective = null;
  }

  /** Returns a line for each variable and each constraint, and one for the objective. */
  @Override
  public String toString() {
    StringJoiner lines = new StringJoiner("\n").setEmptyValue("an empty model");
    for (Declaration declared : declarations.values()) {
      lines.add(
          declared.type
              + " "
              + declared.variable
              + " in ["
              + declared.low
              + ", "
              + declared.high
              + "]");
    }
    for (int i = 0; i < constraints.size(); i++) {
      String name = constraintNames.get(i);
      lines.add((name.isEmpty() ? "" : name + ": ") + constraints.get(i));
    }
    if (objective != null) {
      lines.add(objective.symbol + " " + objective.arguments.get(0));
    }
    return lines.toString();
  }

  private void aimAt(Expression goal) {
    checkOwns(goal);
    checkClosed(goal);
    if (objective != null) {
      throw new IllegalStateException("a model can be optimised for one objective only");
    }
    objective = goal;
  }

  void checkOwns(Expression expression) {
    if (expression.model != null && !equals(expression.model)) {
      throw new IllegalArgumentException("a variable belongs to another model");
    }
  }

  private static void checkClosed(Expression expression) {
    if (!expression.free().isEmpty()) {
      Expression name = expression.free().iterator().next();
      throw new IllegalArgumentException(
          name instanceof State
              ? "the state " + name + " needs a time, as in " + name + ".at(1)"
              : name + " is used outside the quantifier, integral or slopes that it belongs to");
    }
  }

  private static void checkRange(String name, boolean holdsNumber, Number low, Number high) {
    if (!holdsNumber) {
      throw new IllegalArgumentException(
          "the domain of " + name + " is empty: [" + low + ", " + high + "]");
    }
  }

  private static Expression bound(double value) {
    return Double.isFinite(value)
        ? Expression.of(value)
        : new Expression(value > 0 ? "inf" : "-inf", null);
  }

  private Variable declare(String name, String type, Expression low, Expression high) {
    if (name.isEmpty() || declarations.containsKey(name)) {
      throw new IllegalArgumentException(
          name.isEmpty() ? "a variable needs a name" : name + " is declared twice");
    }
    Variable variable = new Variable(this, declarations.size(), name);
    declarations.put(name, new Declaration(variable, type, low, high));
    return variable;
  }
}
