package io.fedit.graph.io.internal.table;

import io.fedit.graph.io.internal.table.ColumnNames.Ends;
import io.fedit.graph.io.internal.text.Decimals;
import io.fedit.graph.io.internal.text.Messages;
import io.fedit.graph.io.internal.text.Source;
import java.util.List;
import java.util.Set;

/**
 * Tells the title and header of an edge list from its edges. A row is skipped without a note only
 * if its names are the usual ones.
 *
 * @param header the index of the header in the sample, or -1
 * @param firstEdge the index of the first row of data
 */
record Heading(int header, int firstEdge) {
  private static final Set<String> BAD_NUMBERS = Set.of("nan", "na", "inf", "infinity", "null", "");

  static Heading find(TableSample sample, boolean columnsNamed, Source source) {
    List<Row> rows = sample.rows();
    Boolean given = source.options.header;
    if (Boolean.FALSE.equals(given)) {
      return new Heading(-1, sample.commented() ? 1 : 0);
    }
    int named = sample.header();
    boolean chosen = given != null || columnsNamed;
    if (named >= 0 && (chosen || sample.commented() || isCredible(sample, named))) {
      noteTitle(rows, named, source);
      return new Heading(named, named + 1);
    }
    if (!rows.isEmpty() && DataFrames.isHeader(rows.get(0), sample.below(0))) {
      return new Heading(0, 1);
    }
    int first = titleRows(sample);
    noteTitle(rows, first, source);
    if (first > 0
        && first < rows.size()
        && DataFrames.isHeader(rows.get(first), sample.below(first))) {
      return new Heading(first, first + 1);
    }
    if (given != null && first < rows.size()) {
      return new Heading(first, first + 1);
    }
    if (first < rows.size()
        && (standsOut(rows.get(first), sample.below(first))
            || DataFrames.hasMadeUpNames(rows.get(first), sample.below(first)))) {
      Row row = rows.get(first);
      source.note(
          "took line "
              + row.line()
              + ", "
              + row.forMessage()
              + ", for a header; if it is an edge,"
              + " use --no-header");
      return new Heading(first, first + 1);
    }
    return new Heading(-1, first);
  }

  private static void noteTitle(List<Row> rows, int count, Source source) {
    if (count > 0) {
      source.note(
          ("skipped " + Messages.count(count, "title row") + ", from " + rows.get(0).forMessage())
              + (" on line " + rows.get(0).line() + "; if that is data, use --no-header"));
    }
  }

  /** Usual names can also be labels: "node1 node2" is an edge if "node3" follows. */
  private static boolean isCredible(TableSample sample, int index) {
    Row row = sample.rows().get(index);
    List<Row> below = sample.below(index);
    for (Row above : sample.rows().subList(0, index)) {
      if (above.startsWithTwoNumbers() || (above.size() == row.size() && recurs(above, below))) {
        return false;
      }
    }
    List<String> names = row.names();
    Ends ends = ColumnNames.ends(names);
    String source = names.get(ends.source());
    if (source.equals("source") || ColumnNames.weight(names) >= 0) {
      return true;
    }
    String stem = ColumnNames.stem(source);
    boolean twins = stem.equals(ColumnNames.stem(names.get(ends.target())));
    for (Row other : below) {
      String label = Row.name(other.cell(ends.source()));
      if (twins && label.startsWith(stem) && label.length() <= stem.length() + 4) {
        return false;
      }
    }
    return !below.isEmpty() && !recurs(row, below) && !Decimals.isNumber(row.cell(2));
  }

  private static boolean recurs(Row row, List<Row> below) {
    for (Row other : below) {
      for (int i = 0; i < Math.min(2, row.size()); i++) {
        boolean repeat = other.cells().equals(row.cells());
        if (!repeat && (row.cell(i).equals(other.cell(0)) || row.cell(i).equals(other.cell(1)))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Counts the leading rows of prose: one cell with spaces, or text above a table of numbers. */
  private static int titleRows(TableSample sample) {
    List<Row> rows = sample.rows();
    int width = rows.isEmpty() ? 0 : rows.get(rows.size() / 2 + (rows.size() == 3 ? 1 : 0)).size();
    int prose = 0;
    for (int i = 0; i < Math.min(TableSample.TITLE_ROWS, rows.size() - 1); i++) {
      Row row = rows.get(i);
      if (row.size() == width || row.startsWithTwoNumbers()) {
        boolean table = standsOut(row, sample.below(i)) || startWithNumbers(sample.below(i - 1));
        return table ? i : prose;
      }
      if (Row.isDigits(row.cell(0)) && row.size() == 1) {
        break;
      }
      boolean sentence = row.cell(0).contains(" ") || row.cell(0).startsWith("sep=");
      if (prose == i && row.size() == 1 && sentence && !recurs(row, sample.below(i))) {
        prose++;
      }
    }
    return prose;
  }

  /** Returns whether a row has text where all rows below it have numbers. */
  private static boolean standsOut(Row row, List<Row> below) {
    if (below.isEmpty() || row.size() < 2 || recurs(row, below)) {
      return false;
    }
    for (String cell : row.cells()) {
      if (Decimals.isNumber(cell)) {
        return false;
      }
    }
    if (below.size() > 1 && startWithNumbers(below)) {
      return true;
    }
    for (int column = 2; column < row.size(); column++) {
      String name = Row.name(row.cell(column));
      boolean numbers = !BAD_NUMBERS.contains(name) && !Character.isDigit(name.charAt(0));
      for (int i = 0; numbers && i < Math.min(3, below.size()); i++) {
        numbers = Decimals.isNumber(below.get(i).cell(column));
      }
      if (numbers) {
        return true;
      }
    }
    return false;
  }

  private static boolean startWithNumbers(List<Row> rows) {
    for (Row row : rows) {
      if (!Row.isDigits(row.cell(0)) || !(row.size() == 1 || Row.isDigits(row.cell(1)))) {
        return false;
      }
    }
    return true;
  }
}
