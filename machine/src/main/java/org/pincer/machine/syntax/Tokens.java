package org.pincer.machine.syntax;

import static org.pincer.machine.syntax.generated.PrologLexerConstants.EOF;
import static org.pincer.machine.syntax.generated.PrologLexerConstants.KNOWN_DIGITS;
import static org.pincer.machine.syntax.generated.PrologLexerConstants.LAYOUT;
import static org.pincer.machine.syntax.generated.PrologLexerConstants.PUNCTUATION;
import static org.pincer.machine.syntax.generated.PrologLexerConstants.STRAY;
import static org.pincer.machine.syntax.generated.PrologLexerConstants.SYMBOL;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pincer.machine.syntax.generated.PrologLexerTokenManager;
import org.pincer.machine.syntax.generated.SimpleCharStream;
import org.pincer.machine.syntax.generated.Token;

/** The current token of a text, with its offset. */
final class Tokens {
  /** The full stop that ends a clause. */
  static final int END = -1;

  int kind;
  String image = "";
  int offset;
  private int after;
  private final String text;
  private PrologLexerTokenManager lexer;

  Tokens(String text) {
    this.text = text;
    lexer = lexerFrom(0);
    advance();
  }

  void advance() {
    do {
      Token token = lexer.getNextToken();
      kind = token.kind;
      image = token.image;
      offset = after;
      after = kind == EOF ? after : after + image.length();
      int close = kind == SYMBOL && image.startsWith("/*") ? image.indexOf("*/", 2) : -1;
      if (close >= 0) {
        // A comment of symbols has run into the symbols after it.
        kind = LAYOUT;
        after = offset + close + "*/".length();
        lexer = lexerFrom(after);
      }
    } while (kind == LAYOUT);
    if (kind == SYMBOL) {
      char next = following();
      if (image.equals(".") && (next <= ' ' || next == '%' || Character.isSpaceChar(next))) {
        kind = END;
      } else if (image.startsWith("/*")) {
        kind = STRAY;
      }
      image = image.replace('\u2212', '-').replace('\u2013', '-');
    }
  }

  /** The character right after the token, or a newline at the end. */
  char following() {
    return after < text.length() ? text.charAt(after) : '\n';
  }

  /** Whether spaces and then three dots come next, as in 2.718 ... */
  boolean isFollowedByDots() {
    int at = after;
    while (at < text.length() && text.charAt(at) == ' ') {
      at++;
    }
    return at > after && text.startsWith("...", at);
  }

  /** Reads the dots after a float, and any exponent, as part of that token. */
  void joinDots() {
    int dots = text.indexOf("...", after);
    int end = dots + "...".length();
    Matcher exponent = Pattern.compile("[eE][-+]?[0-9]+").matcher(text).region(end, text.length());
    after = exponent.lookingAt() ? exponent.end() : end;
    kind = KNOWN_DIGITS;
    image += text.substring(dots, after);
    lexer = lexerFrom(after);
  }

  private PrologLexerTokenManager lexerFrom(int start) {
    int size = Math.min(4096, text.length() + 16);
    StringReader rest = new StringReader(text);
    try {
      rest.skip(start);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new PrologLexerTokenManager(new SimpleCharStream(rest, 1, 1, size));
  }

  boolean is(char punctuation) {
    return kind == PUNCTUATION && image.charAt(0) == punctuation;
  }

  /** The text between the quotes of the current token, or after its 0'. */
  String unquoted(int from, int to) {
    StringBuilder out = new StringBuilder();
    char quote = image.charAt(from - 1);
    for (int i = from; i < to; i++) {
      char c = image.charAt(i);
      if (c != '\\') {
        out.append(c);
        i += c == quote ? 1 : 0;
        continue;
      }
      char escape = image.charAt(++i);
      int simple = "abfnrtves\\'\"`".indexOf(escape);
      int close = image.indexOf('\\', i);
      if (simple >= 0) {
        out.append("\007\b\f\n\r\t\013\033 \\'\"`".charAt(simple));
      } else if (escape != '\n') {
        try {
          if (escape == 'u') {
            out.appendCodePoint(
                Integer.parseInt(i + 5 <= to ? image.substring(i + 1, i + 5) : "", 16));
            i += 4;
          } else {
            String digits = image.substring(escape == 'x' ? i + 1 : i, Math.max(close, i + 1));
            out.appendCodePoint(Integer.parseInt(digits, escape == 'x' ? 16 : 8));
            i = Math.max(close, i);
          }
        } catch (IllegalArgumentException e) {
          throw new SyntaxError(offset + i - 1, "unknown escape sequence");
        }
      }
    }
    return out.toString();
  }
}
