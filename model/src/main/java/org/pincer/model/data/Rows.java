package org.pincer.model.data;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One reading of a CSV text: its rows that are not empty, if a given character parts the cells. */
final class Rows {
  /** An open quote swallows the rest of a text, which shows if this last row is missing. */
  private static final String LAST_ROW = "end";

  /** The cells are stripped of blanks. A row is numbered as in a spreadsheet, from 1. */
  record Row(int number, int line, List<String> cells) {
    /** The number of cells up to the last that is not empty. */
    int width() {
      int width = cells.size();
      while (width > 0 && cells.get(width - 1).isEmpty()) {
        width--;
      }
      return width;
    }

    int numbers() {
      int count = 0;
      for (String cell : cells) {
        count += Numerals.isNumber(cell) ? 1 : 0;
      }
      return count;
    }

    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  final char separator;
  final List<Row> all = new ArrayList<>();

  /** The place of the header in all, or -1. */
  final int header;

  /** The first row whose quotes are wrong, with no cells; its number is 0 if there is none. */
  Row misquoted = new Row(0, 0, List.of());

  Rows(String text, char separator) {
    this.separator = separator;
    try {
      split(text);
    } catch (IOException e) {
      throw new UncheckedIOException("a string is always readable", e);
    }
    header = findHeader();
  }

  private void split(String text) throws IOException {
    Row last = misquoted;
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(separator != '\t')
            .ofCsvRecord(text + "\n" + LAST_ROW)) {
      for (CsvRecord record : reader) {
        List<String> cells = new ArrayList<>();
        for (String field : record.getFields()) {
          cells.add(field.replace('\u00a0', ' ').replace('\u001a', ' ').strip());
        }
        last = new Row(last.number + 1, (int) record.getStartingLineNumber(), cells);
        if (last.width() > 0) {
          all.add(last);
        }
      }
    } catch (CsvParseException e) {
      int lines = String.join("", last.cells).split("\n", -1).length;
      misquoted = new Row(last.number + 1, last.line + lines, List.of());
      return;
    }
    if (last.cells.equals(List.of(LAST_ROW))) {
      all.remove(all.size() - 1);
    } else {
      misquoted = new Row(last.number, last.line, List.of());
    }
  }

  /** The first row of words with numbers under it, but rather one as wide as most rows are. */
  private int findHeader() {
    int usual = usualWidth();
    int found = -1;
    for (int i = 0; i + 1 < all.size(); i++) {
      if (all.get(i).numbers() == 0 && all.get(i + 1).numbers() > 0) {
        if (all.get(i).width() >= usual) {
          return found >= 0 && holdsNumbersOnly(found + 1, i) ? found : i;
        }
        found = found < 0 ? i : found;
      }
    }
    return found;
  }

  /** Such a row is data, and no part of a title, so it must not be passed over. */
  private boolean holdsNumbersOnly(int from, int to) {
    for (Row row : all.subList(from, to)) {
      if (row.width() > 1 && row.numbers() == row.width()) {
        return true;
      }
    }
    return false;
  }

  private int usualWidth() {
    Map<Integer, Integer> counts = new HashMap<>();
    int usual = 0;
    for (Row row : all) {
      if (counts.merge(row.width(), 1, Integer::sum) >= counts.getOrDefault(usual, 0)) {
        usual = row.width();
      }
    }
    return usual;
  }

  List<Row> body() {
    return all.subList(header + 1, all.size());
  }

  boolean hasSeveralColumns() {
    return header >= 0 && all.get(header).width() > 1;
  }

  /** The share of the cells under the header that are numbers. */
  double shareOfNumbers() {
    double numbers = 0;
    double cells = 0;
    for (Row row : body()) {
      numbers += row.numbers();
      cells += row.width();
    }
    return numbers / cells;
  }
}
