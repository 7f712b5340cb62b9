package org.pincer.model.nl;

import java.math.BigDecimal;
import java.util.Locale;
import org.pincer.model.tree.Expression;
import org.pincer.text.SourceText;

/** Items as bytes: a key takes one, an integer four, and a real is an IEEE double. */
final class BinaryInput extends Input {
  private final boolean bigEndian;

  BinaryInput(SourceText source, int position, boolean bigEndian) {
    super(source, position);
    this.bigEndian = bigEndian;
  }

  private long bits(int bytes) {
    if (bytes > text.length() - position) {
      throw cutShort();
    }
    mark = position;
    position += bytes;
    long bits = 0;
    for (int i = 0; i < bytes; i++) {
      bits = (bits << Byte.SIZE) | text.charAt(bigEndian ? mark + i : position - 1 - i);
    }
    return bits;
  }

  @Override
  boolean isAtEnd() {
    return position == text.length();
  }

  @Override
  char key() {
    return (char) bits(1);
  }

  @Override
  int integer() {
    return (int) bits(Integer.BYTES);
  }

  @Override
  int shortInteger() {
    return (short) bits(Short.BYTES);
  }

  @Override
  Expression real() {
    double value = Double.longBitsToDouble(bits(Double.BYTES));
    if (Double.isNaN(value)) {
      throw error("expected a number, but found NaN");
    }
    if (Double.isInfinite(value)) {
      return value < 0 ? Terms.MINUS_INFINITY : Terms.INFINITY;
    }
    return Terms.decimal(
        value < 0, new BigDecimal(Math.abs(value)).toString().toLowerCase(Locale.ROOT));
  }

  @Override
  void skipReal() {
    bits(Double.BYTES);
  }

  @Override
  String name() {
    int length = count();
    position += length;
    return text.substring(position - length, position);
  }

  @Override
  void endLine() {}
}
