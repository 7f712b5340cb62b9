package org.pincer.prover.steps;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.pincer.checker.Interval;

/** Lines of a certificate that are not yet written out, so that the last can be taken back. */
public final class Lines {
  private final StringBuilder text = new StringBuilder();

  public Lines() {}

  /** Starts a line. */
  public Lines line(String keyword) {
    text.append('\n').append(keyword);
    return this;
  }

  public Lines word(Object word) {
    text.append(' ').append(word);
    return this;
  }

  public Lines index(int index) {
    text.append(' ').append(index);
    return this;
  }

  /** Writes a float exactly, as M or MpE for M times 2^E. */
  public Lines number(double x) {
    if (Double.isInfinite(x)) {
      return word(x < 0 ? "-inf" : "inf");
    }
    if (x == (int) x) {
      return index((int) x);
    }
    int exponent = Math.getExponent(x) - 52;
    long digits = (long) Math.scalb(x, -exponent);
    int zeros = Long.numberOfTrailingZeros(digits);
    text.append(' ').append(digits >> zeros).append('p').append(exponent + zeros);
    return this;
  }

  public Lines interval(Interval x) {
    return number(x.lo).number(x.hi);
  }

  public Lines append(Lines more) {
    text.append(more.text);
    return this;
  }

  public int length() {
    return text.length();
  }

  void cutTo(int length) {
    text.setLength(length);
  }

  public void writeTo(OutputStream out) throws IOException {
    out.write(text.toString().getBytes(StandardCharsets.US_ASCII));
  }
}
