package org.pincer.machine.term;

/** A string: an atomic text that is not an atom. */
public final class Str extends Term {
  public final String text;

  public Str(String text) {
    this.text = text;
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
