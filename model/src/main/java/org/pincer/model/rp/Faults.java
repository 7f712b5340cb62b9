package org.pincer.model.rp;

import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.pincer.model.rp.generated.ModelParserConstants;
import org.pincer.model.rp.generated.ParseException;
import org.pincer.model.rp.generated.Token;
import org.pincer.text.InputException;
import org.pincer.text.SourceText;

/** Words the errors of a model, and points at their tokens. */
final class Faults {
  private final SourceText source;

  Faults(SourceText source) {
    this.source = source;
  }

  InputException at(Token token, String message) {
    int offset = 0;
    for (int line = 1; line < token.beginLine; line++) {
      offset = source.text().indexOf('\n', offset) + 1;
    }
    boolean atEnd = token.kind == ModelParserConstants.EOF;
    return source.error(
        atEnd ? source.text().stripTrailing().length() : offset + token.beginColumn - 1, message);
  }

  /** An error with some lines after it. */
  InputException at(Token token, String message, String more) {
    return new InputException(at(token, message).getMessage() + more);
  }

  InputException syntax(ParseException error) {
    Token found = error.currentToken.next;
    if (found.kind == ModelParserConstants.OPEN_COMMENT) {
      return at(found, "this comment is never closed");
    }
    if (found.kind == ModelParserConstants.STRAY && found.image.equals("\"")) {
      return at(found, "this quote is not closed on its line");
    }
    Set<String> wanted = new TreeSet<>();
    for (int[] sequence : error.expectedTokenSequences) {
      String image = error.tokenImage[sequence[0]];
      wanted.add(
          switch (image) {
            case "<MINUS>", "\"+\"", "<TIMES>", "\"/\"", "<POWER>" -> "an operator";
            case "<RELATION>" -> "a comparison";
            case "<NAME>" -> "a name";
            case "<NUMBER>" -> "a number";
            case "<STRING>" -> "a file name in double quotes";
            case "<PRIME>" -> "a prime";
            case "<EOF>" -> "the end";
            default -> image.replace('"', '\'');
          });
    }
    String choices =
        wanted.contains("'('") && wanted.contains("a number")
            ? "an expression"
            : String.join(" or ", wanted);
    return at(found, "syntax error: expected " + choices + " but found " + describe(found));
  }

  private static String describe(Token token) {
    if (token.kind == ModelParserConstants.EOF) {
      return "the end of the file";
    }
    char first = token.image.charAt(0);
    boolean legible = token.kind != ModelParserConstants.STRAY || (first > ' ' && first < 127);
    return legible
        ? "'" + token.image + "'"
        : String.format(Locale.ROOT, "the character U+%04X", (int) first);
  }
}
