package org.pincer.model.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A name that a model declares. */
public final class Symbol {
  public enum Kind {
    /** A constant, an alias, or the system of a Dynamics section. */
    DEFINITION,
    VARIABLE,
    FUNCTION,
    PARAMETER,
    /** An array as a whole. Its definition, unless it holds variables, is {}(Elements...). */
    ARRAY,
    /** The index of a loop. */
    INDEX,
    /** A real that a quantifier or an integral ranges over, or the time of a Dynamics section. */
    BOUND,
    /** A function of time that a differential equation defines. */
    STATE
  }

  public final String name;
  public final Kind kind;
  public final int line;
  public final int column;

  /** Its place in the order of declaration. */
  public final int rank;

  public @Nullable Expression definition;
  public List<Symbol> parameters = List.of();

  /** For a parameter, how often it occurs in its function's expanded body. */
  public double uses;

  /** Whether a constraint or an objective holds it, perhaps through an alias. */
  public boolean used;

  /** For an array, the first and the last index of each dimension in turn. */
  public List<Expression> bounds = List.of();

  /** For an array, whether a loop picks its elements. Otherwise each stands alone. */
  public boolean looped;

  /** For an element, the array that it was declared with. */
  public @Nullable Symbol array;

  public Symbol(String name, Kind kind, int line, int column, int rank) {
    this.name = name;
    this.kind = kind;
    this.line = line;
    this.column = column;
    this.rank = rank;
  }

  /** Whether one declaration made both, as it does the elements of an array. */
  public boolean isDeclaredWith(Symbol other) {
    return line == other.line && column == other.column;
  }
}
