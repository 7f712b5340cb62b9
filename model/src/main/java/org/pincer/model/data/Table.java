package org.pincer.model.data;

import java.util.ArrayList;
import java.util.List;
import org.pincer.model.tree.Limits;
import org.pincer.text.InputException;
import org.pincer.text.SourceText;

/** A CSV file as people save it: perhaps a title, then a header, then rows of numbers and notes. */
public final class Table {
  /** The last is also the reading of a file with one column, whose commas are decimal marks. */
  private static final String SEPARATORS = ";,\t";

  /** Excel takes a first line such as sep=; to name the separator. */
  private static final String DECLARATION = "sep=";

  private final SourceText source;
  private final Rows rows;
  private final Numerals numerals;

  private Table(SourceText source, Rows rows) {
    this.source = source;
    this.rows = rows;
    numerals = new Numerals(rows.body(), rows.separator);
  }

  /** The table of a file, or an InputException with the row and column of its fault. */
  public static Table read(SourceText source) {
    Table table = new Table(source, bestReading(source));
    table.checkLayout();
    return table;
  }

  /** Of the separators that give a header of several columns, the one that gives most numbers. */
  private static Rows bestReading(SourceText source) {
    String text = source.text();
    int after = DECLARATION.length();
    if (text.startsWith(DECLARATION)
        && text.startsWith("\n", after + 1)
        && (SEPARATORS + "|").indexOf(text.charAt(after)) >= 0) {
      return new Rows(text.substring(after + 1), text.charAt(after));
    }
    Rows best = null;
    Rows rival = null;
    Rows single = null;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      Rows rows = new Rows(text, SEPARATORS.charAt(i));
      if (!rows.hasSeveralColumns()) {
        single = single == null || rank(rows, text) >= rank(single, text) ? rows : single;
      } else if (best == null || rows.shareOfNumbers() >= best.shareOfNumbers()) {
        rival = best;
        best = rows;
      }
    }
    if (best == null) {
      return single != null ? single : new Rows(text, '\t');
    }
    if (rival != null && rival.shareOfNumbers() == best.shareOfNumbers()) {
      throw new Table(source, best)
          .fault(
              best.all.get(best.header),
              0,
              "it is ambiguous what separates the cells; say so in a first line such as sep=;");
    }
    return best;
  }

  /** How well a reading with no header of several columns explains a file. */
  private static int rank(Rows rows, String text) {
    boolean splits = text.indexOf(rows.separator) >= 0;
    boolean isWhole = rows.header >= 0 && rows.misquoted.number() == 0;
    return isWhole ? (splits ? 2 : 3) : splits ? 1 : 0;
  }

  private void checkLayout() {
    if (rows.misquoted.number() > 0) {
      throw fault(rows.misquoted, 0, "a quote in this row is never closed, or text follows it");
    }
    if (rows.all.isEmpty()) {
      throw source.error(0, "the file has no data");
    }
    if (rows.header < 0) {
      throw fault(rows.all.get(0), 0, "expected a row of column names with numbers under it");
    }
    int columns = headers().size();
    for (Rows.Row row : rows.body()) {
      if (row.width() > columns) {
        throw fault(
            row,
            columns,
            "the header in row "
                + headerRow()
                + " has no name for this cell"
                + (rows.separator == ',' ? "; a number with a decimal comma needs quotes" : ""));
      }
    }
    if (rows.body().size() > Limits.ELEMENTS) {
      throw fault(
          rows.body().get(Limits.ELEMENTS), 0, "more rows than the limit of " + Limits.ELEMENTS);
    }
  }

  public String file() {
    return source.name();
  }

  public List<String> headers() {
    return rows.all.get(rows.header).cells();
  }

  public int headerRow() {
    return rows.all.get(rows.header).number();
  }

  /** Whether the row above the header is as wide, so that the header may be a row of units. */
  public boolean hasTwoHeaders() {
    return rows.header > 0 && rows.all.get(rows.header - 1).width() >= headers().size();
  }

  /** The numbers of a column, counted from 0, each with a decimal point and perhaps a minus. */
  public List<String> numbers(int column) {
    List<String> numbers = new ArrayList<>();
    for (Rows.Row row : rows.body()) {
      String fault = numerals.fault(row.cell(column));
      if (!fault.isEmpty()) {
        throw fault(row, column, fault);
      }
      numbers.add(Numerals.plain(row.cell(column)));
    }
    return numbers;
  }

  private InputException fault(Rows.Row row, int column, String message) {
    String text = source.text();
    int at = 0;
    for (int line = 1; line < row.line(); line++) {
      at = text.indexOf('\n', at) + 1;
    }
    boolean quoted = false;
    for (int passed = 0; passed < column && at < text.length(); at++) {
      if (text.charAt(at) == '\n' && !quoted) {
        break;
      }
      quoted ^= text.charAt(at) == '"';
      passed += text.charAt(at) == rows.separator && !quoted ? 1 : 0;
    }
    return source.error(at, "row " + row.number() + ", column " + (column + 1) + ": " + message);
  }
}
