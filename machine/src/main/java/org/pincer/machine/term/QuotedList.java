package org.pincer.machine.term;

/**
 * A list of codes or characters that was typed in double quotes. It is a list in every way, but
 * what wants a text may take it as one.
 */
public final class QuotedList extends Struct {
  /** What "" reads as. It equals any other []. */
  static final Atom EMPTY = new Atom("[]");

  public final String text;

  private QuotedList(String text, Struct list) {
    super(CONS, list.args);
    this.text = text;
  }

  public static Term of(String text, boolean asAtoms) {
    Term list = Terms.characters(text, asAtoms);
    return list instanceof Struct cell ? new QuotedList(text, cell) : EMPTY;
  }
}
