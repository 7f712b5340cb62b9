package org.pincer.engine.symbolic;

/**
 * The constraint lo &lt;= expr &lt;= hi.
 *
 * @param source the index of the stated constraint that it follows from, or DOMAIN
 */
public record Row(Expr expr, double lo, double hi, int source) {
  /** The source of a row that only demands that a function have a value. */
  public static final int DOMAIN = -1;

  /** The row that only demands that an expression have a value. */
  public static Row valueOf(Expr expr) {
    return new Row(expr, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, DOMAIN);
  }

  /** Whether it only demands the truth value of a relation or a connective. */
  public boolean isLogical() {
    return (expr.isScaledTerm() ? expr.args[0] : expr).op.isLogical();
  }

  Row over(Expr rewritten) {
    return new Row(rewritten, lo, hi, source);
  }
}
