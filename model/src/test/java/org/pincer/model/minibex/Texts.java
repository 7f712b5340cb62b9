package org.pincer.model.minibex;

import static org.junit.jupiter.api.Assertions.assertThrows;

import org.pincer.model.Models;
import org.pincer.model.Translation;
import org.pincer.text.InputException;

/** Translates Minibex texts, and picks parts out of the result. */
final class Texts {
  private Texts() {}

  static Translation translation(String model) {
    return Models.translation("m.mbx", model);
  }

  /** The items of the list Unknowns or Constraints, on one line and without comments. */
  static String list(String name, String model) {
    String program = translation(model).program().text();
    int start = program.indexOf("[ ", program.indexOf(name + " =\n")) + 2;
    String items = program.substring(start, program.indexOf("\n      ],", start));
    return items.replaceAll("%.*\n *", "").replaceAll("\n *", " ");
  }

  /** The first line of the error, after the file's name. */
  static String fault(String model) {
    String message =
        String.valueOf(assertThrows(InputException.class, () -> translation(model)).getMessage());
    return message.substring("m.mbx:".length(), message.indexOf('\n'));
  }
}
