package org.pincer.model.nl;

import org.pincer.model.tree.Expression;
import org.pincer.text.InputException;
import org.pincer.text.SourceText;

/** The items of a file, one after another. Both forms of the format have the same items. */
abstract class Input {
  final SourceText source;
  final String text;

  /** Where the next item starts. */
  int position;

  /** Where the last item started. */
  int mark;

  Input(SourceText source, int position) {
    this.source = source;
    this.text = source.text();
    this.position = position;
    this.mark = position;
  }

  abstract boolean isAtEnd();

  /** The character that tells what a line holds. */
  abstract char key();

  abstract int integer();

  /** A constant after the key s. */
  abstract int shortInteger();

  /** An exact number, or an infinity. */
  abstract Expression real();

  /** Passes a real that does not bear on the solutions, whatever its value. */
  abstract void skipReal();

  abstract String name();

  abstract void endLine();

  /** A fault of the last item. */
  final InputException error(String message) {
    return error(mark, message);
  }

  /** A fault at a line and a column or, in a binary file, at a byte offset. */
  final InputException error(int offset, String message) {
    return text.startsWith("b")
        ? new InputException(source.name() + ": byte " + offset + ": error: " + message)
        : source.error(offset, message);
  }

  final InputException cutShort() {
    return error(text.length(), "the file ends too soon");
  }

  final Expression finite() {
    Expression number = real();
    if (number.isInfinity()) {
      throw error("infinity can only be a bound");
    }
    return number;
  }

  /** A number of things that follow, each of which takes at least a byte. */
  final int count() {
    int count = integer();
    if (count < 0 || count > text.length() - position) {
      throw error(
          count < 0 ? "a count cannot be negative" : "the file is too short for this count");
    }
    return count;
  }

  /** The index of one of so many things. */
  final int index(String thing, int size) {
    int index = integer();
    if (index < 0 || index >= size) {
      throw error("there is no " + thing + " " + index + "; the header declares " + size);
    }
    return index;
  }
}
