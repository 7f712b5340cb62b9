package org.pincer.engine.relaxation;

/**
 * The points x with rowLo &lt;= A x &lt;= rowHi and -1 &lt;= x &lt;= 1, as a linear solver sees
 * them. The solver proposes multipliers of the rows, and the programme decides what they prove.
 */
public interface LinearProgramme {
  int mostRows();

  int mostColumns();

  int rows();

  int columns();

  /** The number of columns that are variables; they come first. */
  int variableColumns();

  /** At least the sum of the magnitudes of a row's entries. */
  double norm(int row);

  double rowLo(int row);

  double rowHi(int row);

  /** Writes a multiple of a row of A. */
  void copyRow(int row, double factor, double[] out);

  /** Whether some multipliers have proved that it holds no point. */
  boolean isEmpty();

  /** Raises the lower bound of a column as far as any multipliers of the rows prove. */
  void raiseLo(int column, double[] multipliers);

  /** Likewise lowers its upper bound. */
  void lowerHi(int column, double[] multipliers);

  /** Notes that it is empty, if no point satisfies this combination of its rows. */
  void tryRefuting(double[] multipliers);
}
