package org.pincer.model.tree;

/** Sizes beyond which a model is refused. */
public final class Limits {
  public static final int NESTING = 5_000;
  public static final int VARIABLES = 1_000_000;

  /** The elements of one array. */
  public static final int ELEMENTS = 1_000_000;

  /** Terms, once loops, functions and aliases are written out. */
  public static final long EXPANSION = 10_000_000;

  public static final int NUMBER_LENGTH = 10_000;
  public static final int EXPONENT = 100_000;

  private Limits() {}
}
