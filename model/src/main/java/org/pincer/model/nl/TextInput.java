package org.pincer.model.nl;

import java.util.Locale;
import org.pincer.model.tree.Expression;
import org.pincer.model.tree.Limits;
import org.pincer.text.SourceText;

/** Items as words on lines. A line may end in a comment, which starts with #. */
final class TextInput extends Input {
  TextInput(SourceText source, int position) {
    super(source, position);
  }

  private void skipBlanks() {
    while (position < text.length() && " \t\r".indexOf(text.charAt(position)) >= 0) {
      position++;
    }
    mark = position;
  }

  /** Whether the line has another item. */
  boolean hasItem() {
    skipBlanks();
    return position < text.length() && "\n#".indexOf(text.charAt(position)) < 0;
  }

  @Override
  boolean isAtEnd() {
    while (!hasItem() && position < text.length()) {
      int end = text.indexOf('\n', position);
      position = end < 0 ? text.length() : end + 1;
    }
    return position == text.length();
  }

  @Override
  char key() {
    if (isAtEnd()) {
      throw cutShort();
    }
    return text.charAt(position++);
  }

  private String word(String expected) {
    if (!hasItem()) {
      throw position == text.length() ? cutShort() : error("expected " + expected);
    }
    while (position < text.length() && " \t\r\n#".indexOf(text.charAt(position)) < 0) {
      position++;
    }
    return text.substring(mark, position);
  }

  @Override
  int integer() {
    try {
      return Integer.parseInt(word("a whole number"));
    } catch (NumberFormatException e) {
      throw error("expected a whole number of at most 32 bits");
    }
  }

  @Override
  int shortInteger() {
    return integer();
  }

  @Override
  Expression real() {
    String word = word("a number");
    if (word.length() > Limits.NUMBER_LENGTH) {
      throw error("a number longer than the limit of " + Limits.NUMBER_LENGTH + " characters");
    }
    String magnitude = word.substring(afterSign(word, 0)).toLowerCase(Locale.ROOT);
    boolean negative = word.startsWith("-");
    if (magnitude.equals("inf") || magnitude.equals("infinity")) {
      return negative ? Terms.MINUS_INFINITY : Terms.INFINITY;
    }
    checkDecimal(magnitude);
    return Terms.decimal(negative, magnitude);
  }

  private void checkDecimal(String word) {
    int whole = afterDigits(word, 0);
    int end = word.startsWith(".", whole) ? afterDigits(word, whole + 1) : whole;
    boolean valid = whole > 0 || end > 1;
    if (valid && word.startsWith("e", end)) {
      int exponent = afterSign(word, end + 1);
      end = afterDigits(word, exponent);
      valid = end > exponent;
      if (valid && Double.parseDouble(word.substring(exponent, end)) > Limits.EXPONENT) {
        throw error("an exponent beyond the limit of " + Limits.EXPONENT);
      }
    }
    if (!valid || end < word.length()) {
      throw error("expected a number");
    }
  }

  private static int afterSign(String word, int at) {
    return word.startsWith("-", at) || word.startsWith("+", at) ? at + 1 : at;
  }

  private static int afterDigits(String word, int from) {
    int at = from;
    while (at < word.length() && word.charAt(at) >= '0' && word.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  @Override
  void skipReal() {
    word("a number");
  }

  @Override
  String name() {
    return word("a name");
  }

  /** A last line without its newline may have lost digits, so it is refused. */
  @Override
  void endLine() {
    if (hasItem()) {
      throw error("expected the end of the line");
    }
    skipLine();
  }

  void skipLine() {
    int end = text.indexOf('\n', position);
    if (end < 0) {
      throw error(text.length(), "the file ends in the middle of a line");
    }
    position = end + 1;
  }
}
