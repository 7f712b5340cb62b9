package org.pincer.run;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Locale;
import java.util.Set;
import org.pincer.text.SourceText;

/**
 * Identifies a model, whatever its file name, comments, layout and search settings. Stored
 * checkpoints hold this digest, so its rules are part of their format and must not change. That is
 * why it uses neither the parser nor the translation.
 */
final class Fingerprint {
  static final int BYTES = 32;

  private static final Set<String> SETTINGS =
      Set.of("time", "output", "split", "branch", "bisection", "consistency");

  private Fingerprint() {}

  /** The data are the names and numbers that the model took from other files, or "". */
  static byte[] of(SourceText model, String data) {
    // The other formats have other comments and no settings, so all of their text counts.
    boolean isOther = model.name().toLowerCase(Locale.ROOT).matches("(?s).*\\.(nl|bch|mbx)");
    String text = isOther ? model.text() : essence(model.text()) + data;
    try {
      return MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }

  static String essence(String text) {
    StringBuilder essence = new StringBuilder();
    for (String section : withoutLayout(text).split("(?<=;)", -1)) {
      int end = 0;
      while (end < section.length() && isInWord(section.charAt(end))) {
        end++;
      }
      if (!SETTINGS.contains(section.substring(0, end).toLowerCase(Locale.ROOT))) {
        essence.append(section);
      }
    }
    return essence.toString();
  }

  private static String withoutLayout(String text) {
    StringBuilder kept = new StringBuilder();
    boolean afterWord = false;
    int at = 0;
    while (at < text.length()) {
      int next = afterLayout(text, at);
      int closing = closingQuote(text, next);
      if (closing > next) {
        // The data stand for their file, whose name may hold what looks like a comment.
        next = closing;
      }
      if (next < text.length()) {
        char c = text.charAt(next);
        kept.append(next > at && afterWord && isInWord(c) ? " " : "").append(c);
        afterWord = isInWord(c);
      }
      at = next + 1;
    }
    return kept.toString();
  }

  /** The first place from this one on that is neither blank nor in a comment. */
  private static int afterLayout(String text, int from) {
    int at = from;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c == '#' || c == '%') {
        at = after("\n", text, at);
      } else if (text.startsWith("/*", at)) {
        at = after("*/", text, at + 2);
      } else if (c <= ' ') {
        at++;
      } else {
        break;
      }
    }
    return at;
  }

  /** The end of a file name that starts here; otherwise this place. */
  private static int closingQuote(String text, int start) {
    if (start < text.length() && "\"\u201c".indexOf(text.charAt(start)) >= 0) {
      for (int at = start + 1; at < text.length() && text.charAt(at) != '\n'; at++) {
        if ("\"\u201d".indexOf(text.charAt(at)) >= 0) {
          return at;
        }
      }
    }
    return start;
  }

  private static int after(String mark, String text, int from) {
    int at = text.indexOf(mark, from);
    return at < 0 ? text.length() : at + mark.length();
  }

  private static boolean isInWord(char c) {
    return c > 127 || c == '_' || Character.isLetterOrDigit(c);
  }
}
