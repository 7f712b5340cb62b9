package org.pincer.model;

import java.util.List;

/** What explanations need to know of a model, in its author's terms. */
public interface Outline {
  /**
   * A constraint, or an objective.
   *
   * @param name its label, or ""
   * @param line where it starts, from 1; 0 for a model that has no text
   */
  record Statement(String name, int line, String text) {}

  /**
   * A likely mistake.
   *
   * @param line with the column, its place from 1; 0 for a model that has no text
   * @param shown the message with its place and the line below it, as errors have
   */
  record Warning(String message, int line, int column, String shown) {}

  /** The name of the program's predicate whose one argument is the model as a term. */
  String predicate();

  /** The number of statements: the constraints in the order of that term, then the objectives. */
  int size();

  Statement statement(int position);

  List<Warning> warnings();

  /** The names and numbers that the model took from data files, or "". */
  default String data() {
    return "";
  }

  /** The message for a variable that nothing uses, and so many others of its declaration. */
  static String unused(String variable, int others) {
    return (others == 0 ? variable + " is" : variable + " and " + others + " more are")
        + " in no constraint or objective, so any value in the domain will do";
  }
}
