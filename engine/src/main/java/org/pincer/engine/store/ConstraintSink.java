package org.pincer.engine.store;

import org.pincer.engine.arithmetic.External;
import org.pincer.engine.arithmetic.Op;

/** Receives constraints as expression nodes, operands first. Nodes are numbered by the sink. */
public interface ConstraintSink {
  /** The second operand of a function or relation that has only one. */
  int NONE = -1;

  /** The node that stands for a variable of the store. */
  int variable(int storeVariable);

  /** One real number in [lo, hi]. Equal identities promise the same number; a point needs none. */
  int constant(double lo, double hi, Object identity);

  /** The constant that a float stands for. */
  default int number(double value) {
    return constant(value, value, value);
  }

  /** A new anonymous number somewhere between two nodes: the notation [L,H]. */
  int between(int low, int high);

  /** The node for op(a, b). */
  int apply(Op op, int a, int b);

  /** The node for an external function of at least one argument. */
  default int call(External function, int[] arguments) {
    int name = constant(0, 1, function);
    int chain = name;
    for (int argument : arguments) {
      chain = apply(Op.ARGUMENT, chain, argument);
    }
    return apply(Op.CALL, chain, name);
  }

  /** Asserts a relation. */
  void relate(Relation relation, int a, int b);
}
