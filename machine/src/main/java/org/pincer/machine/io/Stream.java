package org.pincer.machine.io;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.syntax.TermReader;
import org.pincer.machine.term.PrologError;

/** A Prolog stream. A binary stream carries each byte as one character. */
public final class Stream {
  /** How a file was opened. A stream that is no file takes both characters and bytes. */
  public record Opening(String mode, boolean binary, String eofAction) {}

  public final String name;
  private @Nullable Opening opening;

  /** All the text of an input file, which can therefore be read again from any position. */
  private @Nullable String contents;

  /** The characters written, or else those read and no longer ahead. */
  private long passed;

  private boolean pastEnd;
  private @Nullable Reader reader;
  private final @Nullable Writer writer;
  private final StringBuilder ahead = new StringBuilder();
  private int column;

  /** How much of the text ahead has been consumed. */
  private int taken;

  public Stream(String name, @Nullable Reader reader, @Nullable Writer writer) {
    this.name = name;
    this.reader = reader;
    this.writer = writer;
  }

  public static Stream reading(String name, Opening opening, String contents) {
    Stream stream = new Stream(name, new StringReader(contents), null);
    stream.opening = opening;
    stream.contents = contents;
    return stream;
  }

  public static Stream writing(String name, Opening opening, Writer writer) {
    Stream stream = new Stream(name, null, writer);
    stream.opening = opening;
    return stream;
  }

  public Opening opening() {
    return opening != null ? opening : new Opening(isInput() ? "read" : "write", false, "eof_code");
  }

  public boolean carries(boolean bytes) {
    return opening == null || opening.binary == bytes;
  }

  public long position() {
    return passed + taken;
  }

  public boolean isRepositionable() {
    return contents != null;
  }

  public void moveTo(long position) {
    String text = Objects.requireNonNull(contents);
    passed = Math.max(0, Math.min(position, text.length()));
    reader = new StringReader(text.substring((int) passed));
    ahead.setLength(0);
    taken = 0;
    pastEnd = false;
  }

  public boolean isPastEnd() {
    return pastEnd;
  }

  /** One of not, at and past. It never waits for input, so only a file is ever at its end. */
  public String endState() {
    return pastEnd ? "past" : contents != null && position() == contents.length() ? "at" : "not";
  }

  /** Changes where the text of an input stream comes from. */
  public void readFrom(Reader source) {
    reader = source;
  }

  public boolean isInput() {
    return reader != null;
  }

  /** The number of characters written since the last newline. */
  public int column() {
    return column;
  }

  private static PrologError failed(IOException cause) {
    return PrologError.simple("io_error", String.valueOf(cause.getMessage()));
  }

  public void write(String text) {
    passed += text.length();
    int newline = text.lastIndexOf('\n');
    column = newline < 0 ? column + text.length() : text.length() - newline - 1;
    try {
      if (writer != null) {
        writer.write(text);
      }
    } catch (IOException e) {
      throw failed(e);
    }
    if (newline >= 0 && name.startsWith("user_")) {
      flush();
    }
  }

  /** Ends the current line, unless it is empty. */
  public void endLine() {
    write(column > 0 ? "\n" : "");
    flush();
  }

  public void flush() {
    try {
      if (writer != null) {
        writer.flush();
      }
    } catch (IOException e) {
      throw failed(e);
    }
  }

  public void close() {
    try {
      if (writer != null) {
        writer.close();
      } else if (reader != null) {
        reader.close();
      }
    } catch (IOException e) {
      throw failed(e);
    }
  }

  private boolean readLine() {
    int before = ahead.length();
    try {
      for (int c = 0; reader != null && c != '\n' && (c = reader.read()) >= 0; ) {
        ahead.append((char) c);
      }
    } catch (IOException e) {
      throw failed(e);
    }
    return ahead.length() > before;
  }

  /** The next code point, or -1 at the end. */
  public int next(boolean consume) {
    if (taken == ahead.length()) {
      discardTaken();
      if (!readLine()) {
        pastEnd |= consume;
        return -1;
      }
    }
    int code = ahead.codePointAt(taken);
    taken += consume ? Character.charCount(code) : 0;
    return code;
  }

  private void discardTaken() {
    ahead.delete(0, taken);
    passed += taken;
    taken = 0;
  }

  /** Takes the text up to the next full stop and the blank after it, or else all that is left. */
  public String nextClause() {
    discardTaken();
    int end = TermReader.clauseEnd(ahead.toString());
    for (int seen = ahead.length(); end < 0 && readLine(); seen = ahead.length()) {
      end = ahead.indexOf(".", seen) < 0 ? -1 : TermReader.clauseEnd(ahead.toString());
    }
    taken = end < 0 ? ahead.length() : end;
    pastEnd |= end < 0;
    if (taken < ahead.length() && Character.isWhitespace(ahead.charAt(taken))) {
      taken++;
    }
    return ahead.substring(0, taken);
  }

  /** Takes the rest of the current line if it is blank, and then the next line if it is this. */
  public boolean skipLine(String expected) {
    discardTaken();
    if (ahead.toString().isBlank()) {
      ahead.setLength(0);
      readLine();
    }
    String rest = ahead.toString().stripLeading();
    if (rest.startsWith(expected)) {
      taken = ahead.length() - rest.length() + expected.length();
    }
    return rest.startsWith(expected);
  }
}
