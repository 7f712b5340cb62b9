package org.pincer.model.rp;

import java.util.ArrayList;
import java.util.List;
import org.pincer.model.rp.generated.Token;
import org.pincer.model.tree.Expression;

/** Builds table and piecewise constraints from boolean connectives. */
public final class Cases {
  private final Faults faults;
  private final Operations operations;
  private final Logic logic;

  Cases(Faults faults, Operations operations, Logic logic) {
    this.logic = logic;
    this.faults = faults;
    this.operations = operations;
  }

  public Expression table(Token at, List<Expression> columns, List<Expression> cells) {
    if (cells.size() % columns.size() != 0) {
      throw faults.at(
          at,
          "the table has "
              + cells.size()
              + " values, which is no multiple of its "
              + columns.size()
              + " variables");
    }
    List<Expression> rows = new ArrayList<>();
    for (int start = 0; start < cells.size(); start += columns.size()) {
      List<Expression> row = new ArrayList<>();
      for (int j = 0; j < columns.size(); j++) {
        row.add(operations.apply(at, "=", columns.get(j), cells.get(start + j)));
      }
      rows.add(operations.fold(at, "and", row));
    }
    return operations.fold(at, "or", rows);
  }

  /** The selector lies in some piece's range, and that piece's constraint holds. */
  public Expression piecewise(Token at, Expression selector, List<Expression> rangesAndPieces) {
    List<Expression> pieces = new ArrayList<>();
    for (int i = 0; i < rangesAndPieces.size(); i += 2) {
      Expression guard = operations.apply(at, "=", selector, rangesAndPieces.get(i));
      pieces.add(operations.apply(at, "piece", guard, rangesAndPieces.get(i + 1)));
    }
    return logic.pieces(at, pieces);
  }
}
