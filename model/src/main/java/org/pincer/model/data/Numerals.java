package org.pincer.model.data;

import java.util.List;
import java.util.regex.Pattern;
import org.pincer.model.tree.Limits;

/** Reads the numbers of one file, whose decimal mark may be a point or a comma. */
final class Numerals {
  private static final Pattern NUMBER =
      Pattern.compile(
          "[-+\u2212\u2013]?(\\d++([.,]\\d*+)?|[.,]\\d++)([eE][-+\u2212\u2013]?\\d++)?");

  /** Either a decimal or a number of thousands. */
  private static final Pattern DOUBTFUL =
      Pattern.compile("[-+\u2212\u2013]?[1-9]\\d{0,2}[.,]\\d{3}");

  private final boolean semicolons;
  private boolean anyPoint;
  private boolean surePoint;
  private boolean anyComma;
  private boolean sureComma;

  Numerals(List<Rows.Row> rows, char separator) {
    semicolons = separator == ';';
    for (Rows.Row row : rows) {
      for (String cell : row.cells()) {
        if (isNumber(cell)) {
          boolean sure = !DOUBTFUL.matcher(cell).matches();
          anyPoint |= cell.contains(".");
          surePoint |= cell.contains(".") && sure;
          anyComma |= cell.contains(",");
          sureComma |= cell.contains(",") && sure;
        }
      }
    }
  }

  static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  /** What keeps a cell from being read as a number, or "". */
  String fault(String cell) {
    if (cell.isEmpty()) {
      return "the cell is empty";
    }
    if (!isNumber(cell)) {
      boolean grouped = isNumber(cell.replaceAll("[., '\u202f]", ""));
      return "this is not a number" + (grouped ? "; save it without thousands separators" : "");
    }
    if (DOUBTFUL.matcher(cell).matches() && !isDecimalMark(cell.contains(",") ? ',' : '.')) {
      return cell + " is ambiguous: the mark may stand before decimals or between thousands";
    }
    if (cell.length() > Limits.NUMBER_LENGTH) {
      return "a number longer than the limit of " + Limits.NUMBER_LENGTH + " characters";
    }
    String plain = plain(cell);
    int e = plain.indexOf('e');
    return e > 0 && Math.abs(Double.parseDouble(plain.substring(e + 1))) > Limits.EXPONENT
        ? "an exponent beyond the limit of " + Limits.EXPONENT
        : "";
  }

  /** Spreadsheets part cells by semicolons where the comma is the decimal mark. */
  private boolean isDecimalMark(char mark) {
    return mark == ','
        ? !surePoint && (sureComma || (semicolons && !anyPoint))
        : !sureComma && (surePoint || !anyComma);
  }

  /** A number with a decimal point, and no sign or a plain minus. */
  static String plain(String cell) {
    String text =
        cell.replace(',', '.').replace('E', 'e').replace('\u2212', '-').replace('\u2013', '-');
    return text.startsWith("+") ? text.substring(1) : text;
  }
}
