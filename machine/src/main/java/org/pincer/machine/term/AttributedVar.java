package org.pincer.machine.term;

/** A variable that may carry attributes, whose modules hear of it when it is bound. */
public class AttributedVar extends Var {
  /** A list of Module-Value. Only the machine changes it. */
  public Term attributes = Atom.NIL;

  public AttributedVar(long serial) {
    super(serial);
  }

  public final boolean hasAttributes() {
    return attributes instanceof Struct;
  }
}
