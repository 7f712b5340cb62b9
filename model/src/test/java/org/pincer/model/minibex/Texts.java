package org.pincer.model.minibex;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.pincer.model.Translation;
import org.pincer.model.Translator;
import org.pincer.text.DeepStack;
import org.pincer.text.InputException;
import org.pincer.text.SourceText;

/** Translates Minibex texts, and picks parts out of the result. */
final class Texts {
  private Texts() {}

  /** Runs on a deep stack, as the command and the API do. */
  static Translation translation(String model) {
    FutureTask<Translation> task =
        new FutureTask<>(() -> Translator.translate(SourceText.of("m.mbx", model), name -> false));
    DeepStack.start("translator", task);
    try {
      return task.get();
    } catch (InterruptedException | ExecutionException e) {
      if (e.getCause() instanceof InputException fault) {
        throw fault;
      }
      throw new AssertionError(model, e);
    }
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
