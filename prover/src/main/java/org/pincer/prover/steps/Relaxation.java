package org.pincer.prover.steps;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.linear.Vectors;
import org.pincer.engine.relaxation.LinearProgramme;
import org.pincer.prover.steps.Linearisation.Row;

/** The rows of a linearisation as a linear programme, whose multipliers become combinations. */
final class Relaxation implements LinearProgramme {
  /** The simplex tableau is dense, so beyond this many entries it never pays. */
  static final int MOST_ENTRIES = 400_000;

  /** A multiplier with less than this share of the largest effect comes of rounding. */
  private static final double NEGLIGIBLE = 1e-13;

  final List<Row> rows = new ArrayList<>();
  private final Linearisation linear;
  private final double[] norms;
  private int columns;

  Relaxation(Linearisation linear, int mostRows) {
    this.linear = linear;
    norms = new double[mostRows];
    columns = linear.columns();
  }

  /** Adds a row if there is room, and if it cuts the cube or is wanted anyway. */
  boolean add(@Nullable Row row, boolean wanted) {
    if (row == null || rows.size() == norms.length) {
      return false;
    }
    double norm = 0;
    for (double entry : row.entries) {
      norm += Math.abs(entry);
    }
    if (row.lo > norm || row.hi < -norm) {
      linear.combine(List.of(row), new double[] {1});
      return false;
    }
    row.lo = Math.max(row.lo, -norm);
    row.hi = Math.min(row.hi, norm);
    if (!(norm > Double.MIN_NORMAL && norm < Double.MAX_VALUE)
        || (!wanted && row.lo == -norm && row.hi == norm)) {
      return false;
    }
    norms[rows.size()] = norm;
    return rows.add(row);
  }

  /** A column that is no variable and is in one row only just widens that row. */
  void foldLoneColumns() {
    int kept = linear.variableColumns;
    for (int j = kept; j < columns; j++) {
      int uses = 0;
      for (Row row : rows) {
        uses += row.entries[j] != 0 ? 1 : 0;
      }
      for (Row row : rows) {
        row.entries[kept] = row.entries[j];
        row.lo -= uses > 1 ? 0 : Math.abs(row.entries[j]);
        row.hi += uses > 1 ? 0 : Math.abs(row.entries[j]);
      }
      kept += uses > 1 ? 1 : 0;
    }
    columns = kept;
  }

  @Override
  public int mostRows() {
    return norms.length;
  }

  @Override
  public int mostColumns() {
    return columns;
  }

  @Override
  public int rows() {
    return rows.size();
  }

  @Override
  public int columns() {
    return columns;
  }

  @Override
  public int variableColumns() {
    return linear.variableColumns;
  }

  @Override
  public double norm(int row) {
    return norms[row];
  }

  @Override
  public double rowLo(int row) {
    return rows.get(row).lo;
  }

  @Override
  public double rowHi(int row) {
    return rows.get(row).hi;
  }

  @Override
  public void copyRow(int row, double factor, double[] out) {
    Vectors.setMultiple(out, factor, rows.get(row).entries, columns);
  }

  @Override
  public boolean isEmpty() {
    return linear.box.isClosed();
  }

  @Override
  public void raiseLo(int column, double[] multipliers) {
    tryRefuting(multipliers);
  }

  @Override
  public void lowerHi(int column, double[] multipliers) {
    tryRefuting(multipliers);
  }

  /** A multiplier that is only rounding may have the sign that an infinite bound spoils. */
  @Override
  public void tryRefuting(double[] multipliers) {
    double largest = 0;
    for (int i = 0; i < rows.size(); i++) {
      largest = Math.max(largest, Math.abs(multipliers[i]) * norms[i]);
    }
    double[] kept = new double[rows.size()];
    for (int i = 0; i < kept.length; i++) {
      kept[i] = Math.abs(multipliers[i]) * norms[i] < NEGLIGIBLE * largest ? 0 : multipliers[i];
    }
    linear.combine(rows, kept);
  }
}
