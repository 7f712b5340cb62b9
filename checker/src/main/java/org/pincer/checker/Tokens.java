package org.pincer.checker;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.function.LongConsumer;

/** Reads the words of a certificate one at a time, so that a line may be of any length. */
final class Tokens {
  static final int LONGEST_WORD = 10_000;
  private static final int END = -1;

  private final InputStream in;
  private final LongConsumer progress;
  private final byte[] buffer = new byte[1 << 16];
  private final StringBuilder text = new StringBuilder();
  private int filled;
  private int position;
  private long consumed;
  private int next;
  private long lineStart;

  /** The first word of the present line, until {@link #starts} has taken it. */
  private String keyword = "";

  /** Where the last word starts. */
  long line;

  long column = 1;

  Tokens(InputStream in, LongConsumer progress) {
    this.in = in;
    this.progress = progress;
    next = '\n';
  }

  private void advance() {
    if (position == filled) {
      try {
        filled = in.readNBytes(buffer, 0, buffer.length);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      position = 0;
      progress.accept(consumed);
    }
    consumed++;
    next = position < filled ? buffer[position++] & 0xFF : END;
  }

  /** Whether the present line has another word. */
  boolean hasMore() {
    while (next == ' ' || next == '\r') {
      advance();
    }
    return next != '\n' && next != END;
  }

  private void scan() {
    boolean more = hasMore();
    column = consumed - lineStart;
    Refusal.damagedUnless(more, "the line ends too soon");
    text.setLength(0);
    while (next != ' ' && next != '\r' && next != '\n' && next != END) {
      Refusal.damagedUnless(next > ' ' && next < 127, "a certificate is in printable ASCII");
      Refusal.damagedUnless(text.length() < LONGEST_WORD, "this word is longer than the limit");
      text.append((char) next);
      advance();
    }
  }

  String word() {
    scan();
    return text.toString();
  }

  /** Ends the present line, and tells whether another follows. */
  boolean hasLine() {
    if (keyword.isEmpty()) {
      boolean more = hasMore();
      column = Math.max(1, consumed - lineStart);
      Refusal.damagedUnless(!more, "the line should end here");
      while (!hasMore() && next != END) {
        line++;
        lineStart = consumed;
        advance();
      }
      keyword = next == END ? "" : word();
    }
    return !keyword.isEmpty();
  }

  /** Goes on to the next line if it starts with this word. */
  boolean starts(String word) {
    Refusal.damagedUnless(hasLine(), "the file ends too soon");
    boolean matches = keyword.equals(word);
    keyword = matches ? "" : keyword;
    return matches;
  }

  void expect(String word) {
    Refusal.damagedUnless(starts(word), "expected the word " + word);
  }

  /** The first word of the next line. */
  String keyword() {
    Refusal.damagedUnless(hasLine(), "the file ends too soon");
    String word = keyword;
    keyword = "";
    return word;
  }

  private long whole(int from, int to) {
    try {
      return Long.parseLong(text, from, to, 10);
    } catch (NumberFormatException e) {
      throw new Refusal("expected a finite number", true);
    }
  }

  /** A number from 0 up to, but not including, a limit. */
  int index(int limit) {
    scan();
    long index = whole(0, text.length());
    Refusal.damagedUnless(index >= 0 && index < limit, "this number is out of range");
    return (int) index;
  }

  Rational rational() {
    return Rational.parse(word());
  }

  /** A finite float, written exactly as M or as MpE, which is M times 2^E. */
  double number() {
    scan();
    return scanned();
  }

  private double scanned() {
    int p = text.indexOf("p");
    long digits = whole(0, p < 0 ? text.length() : p);
    long exponent = p < 0 ? 0 : whole(p + 1, text.length());
    double value = Math.scalb((double) digits, (int) exponent);
    Refusal.damagedUnless(
        digits > -1L << 53 && digits < 1L << 53 && exponent >= -1074 && exponent <= 1023,
        "this number is not a float");
    Refusal.damagedUnless(Double.isFinite(value), "this number is too large for a float");
    return value;
  }

  /** Two floats in order, of which the first may be -inf and the second inf. */
  Interval interval() {
    double lo = word().equals("-inf") ? -Interval.INFINITY : scanned();
    double hi = word().equals("inf") ? Interval.INFINITY : scanned();
    Refusal.unless(lo <= hi, "the bounds are out of order");
    return new Interval(lo, hi);
  }
}
