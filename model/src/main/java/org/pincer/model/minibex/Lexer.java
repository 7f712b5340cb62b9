package org.pincer.model.minibex;

import java.util.Locale;
import java.util.Set;
import org.pincer.text.SourceText;

/** Cuts a text into tokens, and skips its comments. */
final class Lexer {
  /** Each element of an array repeats its name, so a long one would multiply the model's size. */
  private static final int NAME_LENGTH = 256;

  private static final String MARKS = "+-*/^'()[],;:<>=";
  private static final Set<String> KEYWORDS =
      Set.of(
          "constants",
          "variables",
          "parameters",
          "function",
          "minimize",
          "constraints",
          "return",
          "for",
          "end");

  private final SourceText source;
  private final String text;
  private int at;
  private int line = 1;
  private int lineStart;

  Lexer(SourceText source) {
    this.source = source;
    text = source.text();
  }

  Token next() {
    int afterLast = at;
    skipLayout();
    int start = at;
    if (at == text.length()) {
      return token(Token.Kind.END, "", afterLast);
    }
    char first = peek(0);
    if (isDigit(first) || (first == '.' && isDigit(peek(1)))) {
      skipDecimal();
      return token(Token.Kind.NUMBER, text.substring(start, at).replace('\u2212', '-'), start);
    }
    if (isInName(first) || (first == '#' && isInName(peek(1)))) {
      do {
        at++;
      } while (isInName(peek(0)));
      String word = text.substring(start, at);
      return first == '#' ? token(Token.Kind.NUMBER, word, start) : word(word, start);
    }
    return token(Token.Kind.FIXED, mark(), start);
  }

  private Token token(Token.Kind kind, String spelling, int start) {
    return new Token(kind, spelling, start, line, start - lineStart + 1, at - lineStart);
  }

  /** A keyword is in lower case, in capitals, or capitalised. In any other case it is a name. */
  private Token word(String word, int start) {
    if (word.length() > NAME_LENGTH) {
      throw source.error(start, "a name longer than the limit of " + NAME_LENGTH + " characters");
    }
    String lower = word.toLowerCase(Locale.ROOT);
    boolean keyword =
        word.equals("in")
            || (KEYWORDS.contains(lower)
                && (word.endsWith(lower.substring(1))
                    || word.equals(word.toUpperCase(Locale.ROOT))));
    return keyword ? token(Token.Kind.FIXED, lower, start) : token(Token.Kind.NAME, word, start);
  }

  private String mark() {
    char c = text.charAt(at++);
    if ((c == '<' || c == '>') && peek(0) == '=') {
      at++;
      return c + "=";
    }
    if (MARKS.indexOf(c) >= 0) {
      return String.valueOf(c);
    }
    return switch (c) {
      case '\u2212', '\u2013' -> "-";
      case '\u00d7' -> "*";
      case '\u2264' -> "<=";
      case '\u2265' -> ">=";
      case '\u2019' -> "'";
      default -> throw source.error(at - 1, "syntax error: " + stray(c));
    };
  }

  private static String stray(char c) {
    String shown =
        c > ' ' && c < 127
            ? "'" + c + "'"
            : String.format(Locale.ROOT, "the character U+%04X", (int) c);
    return shown
        + " has no meaning in Minibex"
        + (c == '#' || c == '%' ? "; a comment starts with //" : "");
  }

  private void skipDecimal() {
    skipDigits();
    if (peek(0) == '.') {
      at++;
      skipDigits();
    }
    int sign = "+-\u2212".indexOf(peek(1)) < 0 ? 0 : 1;
    if ((peek(0) == 'e' || peek(0) == 'E') && isDigit(peek(1 + sign))) {
      at += 1 + sign;
      skipDigits();
    }
  }

  private void skipDigits() {
    while (isDigit(peek(0))) {
      at++;
    }
  }

  private void skipLayout() {
    while (at < text.length()) {
      char c = peek(0);
      if (c == '/' && peek(1) == '/') {
        int end = text.indexOf('\n', at);
        at = end < 0 ? text.length() : end;
      } else if (c == '/' && peek(1) == '*') {
        int end = text.indexOf("*/", at + 2);
        if (end < 0) {
          throw source.error(at, "this comment is never closed");
        }
        skipTo(end + 2);
      } else if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
        skipTo(at + 1);
      } else {
        return;
      }
    }
  }

  private void skipTo(int end) {
    while (at < end) {
      if (text.charAt(at++) == '\n') {
        line++;
        lineStart = at;
      }
    }
  }

  private char peek(int ahead) {
    return at + ahead < text.length() ? text.charAt(at + ahead) : '\0';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isInName(char c) {
    return isDigit(c) || c == '_' || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }
}
