package org.pincer.checker;

/**
 * One line of a statement: a function of the variables and parameters, which may lack a value.
 *
 * @param a the number of its first operand, an earlier node; 0 for a leaf
 * @param b that of its second operand, or the same as a
 * @param name for a variable; otherwise ""
 * @param value for a number; otherwise 0
 * @param constant whether it depends on no variable or parameter
 * @param whole whether its values are plainly whole numbers
 * @param bounds for a leaf, its enclosure; otherwise all numbers
 */
public record Node(
    Operation operation,
    int a,
    int b,
    String name,
    Rational value,
    boolean constant,
    boolean whole,
    Interval bounds) {

  public boolean isLeaf() {
    return operation instanceof Leaf;
  }

  public boolean is(Operation other) {
    return operation.equals(other);
  }

  /** Its text in a certificate, after its number. */
  @Override
  public String toString() {
    String detail = is(Leaf.NUMBER) ? value.toString() : name;
    String operands = operation.arity() == 2 ? a + " " + b : isLeaf() ? detail : "" + a;
    return (operation.symbol() + " " + operands).strip();
  }
}
