package io.fedit.graph.io.internal.table;

import io.fedit.graph.io.internal.text.Decimals;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Recognises what pandas and R add to a table: an index column, and names that they make up. */
final class DataFrames {
  private static final Set<String> INDEX_NAMES = Set.of("", "unnamed0");

  private DataFrames() {}

  /** Returns whether a row with unknown names is a header all the same. */
  static boolean isHeader(Row row, List<Row> below) {
    boolean emptyCorner =
        row.size() > 2
            && row.cell(0).isEmpty()
            && below.stream().noneMatch(other -> other.cell(0).isEmpty());
    return !below.isEmpty() && (emptyCorner || isIndexed(row, below) || lacksCorner(row, below));
  }

  /** Returns whether the first column only numbers the rows. */
  static boolean isIndexed(Row header, List<Row> below) {
    String name = Row.name(header.cell(0));
    // A column of vertices may be called "index" too, so that name needs more proof.
    boolean counted =
        name.equals("index") && below.size() > 2 && countsRows(below, 0) && !isPath(below);
    return header.size() > 2
        && (counted || (INDEX_NAMES.contains(name) && startsWithDistinctNumbers(below)));
  }

  /** Returns whether the header is one field short, as R writes it above the names of the rows. */
  static boolean lacksCorner(Row header, List<Row> below) {
    if (header.size() < 2
        || header.cell(0).isEmpty()
        || Decimals.isNumber(header.cell(0))
        || !startsWithDistinctNumbers(below)
        || !below.stream().allMatch(row -> row.size() == header.size() + 1)) {
      return false;
    }
    Row first = below.get(0);
    if (header.quoted() && first.quoted()) {
      return true;
    }
    // Without quotes, the header could also be a title, or lack the name of the weights.
    boolean textEnds = !Decimals.isNumber(first.cell(1)) && !Decimals.isNumber(first.cell(2));

    boolean named = ColumnNames.isHeader(header) || hasNamesOfR(header.cells());
    return named
        ? textEnds || (countsRows(below, 1) && !isPath(below))
        : textEnds && countsRows(below, 1);
  }

  /** Returns whether the row is "0 1" above labels that are text, or "V1 V2" above other labels. */
  static boolean hasMadeUpNames(Row row, List<Row> below) {
    boolean counted = countsColumns(row.cells());
    if (below.isEmpty() || row.size() < 2 || !(counted || hasNamesOfR(row.cells()))) {
      return false;
    }
    for (Row other : below) {
      for (String label : List.of(other.cell(0), other.cell(1))) {
        boolean alike = counted ? Decimals.isNumber(label) : label.matches("[VX]\\d+");
        if (alike) {
          return false;
        }
      }
    }
    return true;
  }

  /** The sources of a path count up as an index does. */
  private static boolean isPath(List<Row> rows) {
    return IntStream.range(1, rows.size())
        .allMatch(i -> rows.get(i).cell(0).equals(rows.get(i - 1).cell(1)));
  }

  private static boolean hasNamesOfR(List<String> cells) {
    return IntStream.range(0, cells.size())
        .allMatch(i -> cells.get(i).equals("V" + (i + 1)) || cells.get(i).equals("X" + (i + 1)));
  }

  /** Returns whether the cells are 0, 1, 2 and so on. */
  static boolean countsColumns(List<String> cells) {
    for (int i = 0; i < cells.size(); i++) {
      if (!cells.get(i).equals(Integer.toString(i))) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether the first cells of the rows count up from this number. */
  static boolean countsRows(List<Row> rows, int from) {
    for (int i = 0; i < rows.size(); i++) {
      if (!rows.get(i).cell(0).equals(Integer.toString(from + i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean startsWithDistinctNumbers(List<Row> rows) {
    Set<String> seen = new HashSet<>();
    for (Row row : rows) {
      if (!Row.isDigits(row.cell(0)) || !seen.add(row.cell(0))) {
        return false;
      }
    }
    return !rows.isEmpty();
  }
}
