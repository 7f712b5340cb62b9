package org.pincer.model.minibex;

import org.pincer.model.tree.Limits;
import org.pincer.text.InputException;
import org.pincer.text.SourceText;

/** Points errors at their tokens, and holds the reader to its limits. */
final class Guard {
  private final SourceText source;
  private int depth;
  private int deepest;
  private long steps;

  Guard(SourceText source) {
    this.source = source;
  }

  InputException fault(Token at, String message) {
    return source.error(at.offset(), message);
  }

  void enter(Token at) {
    enter(at, 1);
  }

  void enter(Token at, int levels) {
    depth += levels;
    deepest = Math.max(deepest, depth);
    requireDepth(at, depth);
  }

  void leave() {
    leave(1);
  }

  void leave(int levels) {
    depth -= levels;
  }

  /** The deepest nesting since this was last asked. */
  int takeDeepest() {
    int levels = deepest;
    deepest = 0;
    return levels;
  }

  void requireDepth(Token at, int levels) {
    if (levels > Limits.NESTING) {
      throw fault(at, "nested deeper than the limit of " + Limits.NESTING);
    }
  }

  /** Counts work before it is done, which bounds both time and memory. */
  void spend(Token at, long work) {
    steps += work;
    if (steps > Limits.EXPANSION) {
      throw fault(
          at,
          "writing out the loops, functions and arrays takes more than the limit of "
              + Limits.EXPANSION
              + " steps");
    }
  }

  void requireSize(Token at, double terms) {
    if (terms > Limits.EXPANSION) {
      throw fault(at, "the model expands to more than the limit of " + Limits.EXPANSION + " terms");
    }
  }
}
