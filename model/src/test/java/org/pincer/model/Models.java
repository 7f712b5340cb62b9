package org.pincer.model;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.pincer.text.DeepStack;
import org.pincer.text.InputException;
import org.pincer.text.SourceText;

/** Translates the text of a model, and picks parts out of the program. */
public final class Models {

  private Models() {}

  static Translation translation(String model) {
    return translation("m.rp", model);
  }

  /** Runs on a deep stack, as the command and the API do. */
  public static Translation translation(String file, String model) {
    FutureTask<Translation> task =
        new FutureTask<>(() -> Translator.translate(SourceText.of(file, model), name -> false));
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

  static String program(String model) {
    return translation(model).program().text();
  }

  static String unknowns(String model) {
    return oneLine(between(program(model), "Unknowns =\n      [ ", "\n      ],"));
  }

  static String constraints(String model) {
    return oneLine(constraintLines(model));
  }

  /** The constraints as they are laid out, from the start of their first line. */
  static String constraintLines(String model) {
    return " ".repeat(8) + between(program(model), "Constraints =\n      [ ", "\n      ],");
  }

  /** The goals that define constants and aliases. */
  static String definitions(String model) {
    return oneLine(between(program(model), "Objectives)) :-\n", "    Unknowns ="));
  }

  static String options(String model) {
    return between(program(model), "solve_model(Model, [", "]).");
  }

  private static String between(String text, String before, String after) {
    assertTrue(text.contains(before), text);
    int start = text.indexOf(before) + before.length();
    return text.substring(start, text.indexOf(after, start));
  }

  private static String oneLine(String text) {
    return text.strip().replaceAll("\n *", " ");
  }
}
