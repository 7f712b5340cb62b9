package org.pincer.machine.term;

/** A string: an atomic text that is not an atom. */
public final class Str extends Term {
  public final String text;

  public Str(String text) {
    this.text = text;
  }

  /** The same text in double quotes, even where that reads as a list. */
  @Override
  @SuppressWarnings("ReferenceEquality") // Only its identity tells "" from [].
  public boolean standsFor(Term other) {
    return other instanceof QuotedList list
        ? list.text.equals(text)
        : other == QuotedList.EMPTY && text.isEmpty();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Str string && string.text.equals(text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }
}
