package org.pincer.model;

import java.util.Locale;
import org.pincer.model.minibex.MinibexReader;
import org.pincer.model.nl.NlReader;
import org.pincer.model.rp.ModelBuilder;
import org.pincer.model.tree.Model;
import org.pincer.text.SourceText;

/** Chooses the reader of a file. */
final class Format {
  private Format() {}

  /** By its extension, or without a known one by its first word. */
  static boolean isModel(SourceText source) {
    return switch (extension(source)) {
      case "rp", "nl", "bch", "mbx" -> true;
      case "pl" -> false;
      default -> ModelBuilder.startsWithSection(source);
    };
  }

  /** The model of a file, or an InputException at its first fault. */
  static Model read(SourceText source) {
    return switch (extension(source)) {
      case "bch", "mbx" -> MinibexReader.read(source);
      case "nl" -> NlReader.read(source);
      default -> ModelBuilder.read(source);
    };
  }

  /** A regular expression for a comment in the language of a file. */
  static String comment(SourceText source) {
    return switch (extension(source)) {
      case "bch", "mbx" -> MinibexReader.COMMENT;
      default -> "(?s)/\\*.*?\\*/|[#%][^\n]*";
    };
  }

  private static String extension(SourceText source) {
    String file = source.name().toLowerCase(Locale.ROOT);
    return file.lastIndexOf('.') < 0 ? "" : file.substring(file.lastIndexOf('.') + 1);
  }
}
