package org.pincer.model.minibex;

import java.util.List;

/** An expression or a comparison as it was written, before its names have a meaning. */
record Node(Kind kind, Token token, List<Node> parts) {
  enum Kind {
    NUMBER,
    NAME,
    /** A name and arguments in round brackets: a call, or an indexed array. */
    CALL,
    /** An operand and the steps that apply to it in turn, so that a long sum is not deep. */
    CHAIN,
    /** An operator or an opening bracket, with its right operand or its indices. */
    STEP,
    NEGATION,
    INTERVAL,
    /** A centre and a radius. */
    BALL,
    ROW,
    COLUMN,
    /** The token is the index; the parts are its first and last values, and the term. */
    SUM,
    /** A range of indices. With no parts it is all of them. */
    SLICE,
    COMPARISON
  }

  static Node of(Kind kind, Token token, Node... parts) {
    return new Node(kind, token, List.of(parts));
  }

  Node part(int index) {
    return parts.get(index);
  }
}
