package org.pincer.model.minibex;

/**
 * A word, a number or a mark, which lies on one line.
 *
 * @param text a keyword in lower case, a mark in ASCII, and anything else as it was typed
 */
record Token(Kind kind, String text, int offset, int line, int column, int endColumn) {
  enum Kind {
    NAME,
    NUMBER,
    /** A keyword or a mark. */
    FIXED,
    END
  }

  boolean is(String fixed) {
    return kind == Kind.FIXED && text.equals(fixed);
  }
}
