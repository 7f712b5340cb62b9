package org.pincer.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The text of a program or a model, however it was saved. Lines end in a newline alone. */
public final class SourceText {
  /** The largest file that is read. */
  public static final int MOST_BYTES = 256 << 20;

  private final String name;
  private final String text;

  private SourceText(String name, String text) {
    this.name = name;
    this.text = text;
  }

  public static SourceText of(String name, String text) {
    return new SourceText(
        name, text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n'));
  }

  /**
   * Reads UTF-8, UTF-16, UTF-32 or, failing those, a Windows or Latin-1 file. A binary .nl file is
   * kept as it is, with a character for each byte.
   */
  public static SourceText read(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": is a folder, not a file");
    }
    try {
      if (Files.size(file) > MOST_BYTES) {
        throw tooLarge(file);
      }
      try (InputStream in = Files.newInputStream(file)) {
        byte[] bytes = in.readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
          throw tooLarge(file);
        }
        String name = file.toString();
        return isNl(name) && bytes.length > 0 && bytes[0] == 'b'
            ? new SourceText(name, new String(bytes, StandardCharsets.ISO_8859_1))
            : of(name, decode(bytes).replace("\uFEFF", ""));
      }
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }

  /** Whether a file's name marks it as being in AMPL's format. */
  public static boolean isNl(String name) {
    return name.regionMatches(true, name.length() - ".nl".length(), ".nl", 0, ".nl".length());
  }

  private static InputException tooLarge(Path file) {
    return new InputException(file + ": is larger than the limit of " + (MOST_BYTES >> 20) + " MB");
  }

  private static String decode(byte[] bytes) {
    int first = bytes.length < 2 ? 1 : bytes[0] & 0xFF;
    int second = bytes.length < 2 ? 1 : bytes[1] & 0xFF;
    if (bytes.length >= 4 && (first + second == 0 || (bytes[2] == 0 && bytes[3] == 0))) {
      return new String(bytes, Charset.forName(first == 0 ? "UTF-32BE" : "UTF-32LE"));
    }
    if (first == 0 || (first == 0xFE && second == 0xFF)) {
      return new String(bytes, StandardCharsets.UTF_16BE);
    }
    if (second == 0 || (first == 0xFF && second == 0xFE)) {
      return new String(bytes, StandardCharsets.UTF_16LE);
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /** A message that points at a character, in the form file:line:column, with the line below. */
  public String message(String severity, int offset, String message) {
    int at = Math.max(0, Math.min(offset, text.length()));
    int start = text.lastIndexOf('\n', at - 1) + 1;
    int end = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
    int line = 1;
    for (int i = text.indexOf('\n'); i >= 0 && i < start; i = text.indexOf('\n', i + 1)) {
      line++;
    }
    int from = Math.max(start, at - 80);
    StringBuilder shown = new StringBuilder();
    for (char c : text.substring(from, Math.min(end, at + 40)).toCharArray()) {
      shown.append(Character.isISOControl(c) ? ' ' : c);
    }
    String place = name + ":" + line + ":" + (at - start + 1);
    return place
        + ": "
        + severity
        + ": "
        + message
        + "\n  "
        + shown
        + "\n  "
        + " ".repeat(at - from)
        + "^";
  }

  public InputException error(int offset, String message) {
    return new InputException(message("error", offset, message));
  }
}
