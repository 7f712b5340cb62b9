package org.pincer.model.rp;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pincer.model.data.Table;
import org.pincer.model.rp.generated.Token;
import org.pincer.model.tree.Expression;
import org.pincer.text.InputException;
import org.pincer.text.SourceText;

/** The columns of a model's data files that it has not used yet, by their names in the model. */
public final class DataScope {
  /** More would bury the error that lists them. */
  private static final int MOST_LISTED = 20;

  private record Column(Table table, int number) {}

  private final Faults faults;
  private final String modelFile;
  private final StringBuilder taken;
  private final Map<String, List<Column>> columns = new LinkedHashMap<>();
  private final StringBuilder hint = new StringBuilder();

  DataScope(Faults faults, String modelFile, StringBuilder taken) {
    this.faults = faults;
    this.modelFile = modelFile;
    this.taken = taken;
  }

  /** Reads the file that a quoted name gives, beside the model. */
  public void read(Token quoted, ArrayScope arrays) {
    SourceText text;
    try {
      String file = quoted.image.substring(1, quoted.image.length() - 1);
      if (file.isBlank()) {
        throw new InputException("Data needs a file name");
      }
      text = SourceText.read(Path.of(modelFile).resolveSibling(file));
    } catch (InputException | InvalidPathException e) {
      throw faults.at(quoted, String.valueOf(e.getMessage()));
    }
    Table table = Table.read(text);
    List<String> all = names(table.headers());
    List<String> names = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      String name = all.get(i);
      if (!has(name) && arrays.rank(name) > 0) {
        throw faults.at(quoted, name + " is declared twice; it is also a column of this file");
      }
      if (!name.isEmpty()) {
        columns.computeIfAbsent(name, key -> new ArrayList<>()).add(new Column(table, i));
        names.add(name);
      }
    }
    hint.append("\nRow ").append(table.headerRow()).append(" of ").append(text.name());
    hint.append(names.isEmpty() ? " names no column" : " names the columns ");
    hint.append(String.join(", ", names.subList(0, Math.min(MOST_LISTED, names.size()))));
    hint.append(names.size() > MOST_LISTED ? " and more." : ".");
    hint.append(
        table.hasTwoHeaders() ? " If it is a row of units or a bad reading, remove it." : "");
  }

  /** A unit in brackets is left out of a name, unless it tells two columns apart. */
  private static List<String> names(List<String> headers) {
    List<String> names = new ArrayList<>();
    Map<String, Integer> counts = new HashMap<>();
    for (String header : headers) {
      names.add(name(header.split("[(\\[]", 2)[0]));
      counts.merge(names.get(names.size() - 1), 1, Integer::sum);
    }
    for (int i = 0; i < names.size(); i++) {
      if (names.get(i).isEmpty() || counts.getOrDefault(names.get(i), 0) > 1) {
        names.set(i, name(headers.get(i)));
      }
    }
    return names;
  }

  /** A header with an underscore for each run of characters that a name cannot hold. */
  private static String name(String header) {
    String other = "[^A-Za-z0-9_\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u052f]+";
    String name = header.replaceAll("^" + other + "|" + other + "$", "").replaceAll(other, "_");
    return name.matches("[0-9].*|in") ? "_" + name : name;
  }

  boolean has(String name) {
    return columns.containsKey(name);
  }

  List<String> names() {
    return new ArrayList<>(columns.keySet());
  }

  /** Lines that list the columns, for whoever has guessed a name wrongly. */
  String hint() {
    return hint.toString();
  }

  /** The numbers of a column, which then is no longer among these. */
  List<Expression> take(Token name) {
    List<Column> found = Objects.requireNonNull(columns.remove(name.image));
    if (found.size() > 1) {
      throw faults.at(
          name,
          name.image + " is both " + describe(found.get(0)) + " and " + describe(found.get(1)));
    }
    List<Expression> values = new ArrayList<>();
    taken.append(name.image);
    for (String number : found.get(0).table.numbers(found.get(0).number)) {
      taken.append(' ').append(number);
      boolean negative = number.startsWith("-");
      Expression magnitude =
          Expression.leaf(Operations.numeral(number.substring(negative ? 1 : 0)));
      values.add(negative ? Expression.applied("-", magnitude) : magnitude);
    }
    taken.append('\n');
    return values;
  }

  private static String describe(Column column) {
    return "column " + (column.number + 1) + " of " + column.table.file();
  }
}
