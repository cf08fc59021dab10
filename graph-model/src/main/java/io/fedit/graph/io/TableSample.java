package io.fedit.graph.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/**
 * The first rows of a table, split at the separator that suits them best.
 *
 * @param header the index of the row that looks like a header, or -1
 * @param complete whether these are all the rows
 */
record TableSample(byte separator, List<Row> rows, int header, boolean complete) {
  /** A header is looked for this far down. */
  static final int TITLE_ROWS = 8;

  private static final int ROWS = 200;
  private static final int CELLS = 200_000;

  /** In the order of preference: a semicolon goes with decimal commas, a comma with spaces. */
  private static final byte[] SEPARATORS = {'\t', ';', ',', Fields.BLANKS, '|'};

  /**
   * A row that is not a comment.
   *
   * @param line its last line
   * @param padded whether it ends in empty cells, which are left out
   */
  record Row(long line, List<String> cells, boolean padded) {
    int size() {
      return cells.size();
    }

    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    /** Returns the cells as column names, which ignore case, spaces and punctuation. */
    List<String> names() {
      List<String> names = new ArrayList<>();
      for (String cell : cells) {
        names.add(name(cell));
      }
      return names;
    }

    static String name(String cell) {
      StringBuilder name = new StringBuilder();
      for (char c : cell.toLowerCase(Locale.ROOT).toCharArray()) {
        if (Character.isLetterOrDigit(c)) {
          name.append(c);
        }
      }
      return name.toString();
    }

    boolean startsWithTwoNumbers() {
      return isDigits(cell(0)) && isDigits(cell(1));
    }

    static boolean isDigits(String cell) {
      for (int i = 0; i < cell.length(); i++) {
        if (cell.charAt(i) < '0' || cell.charAt(i) > '9') {
          return false;
        }
      }
      return !cell.isEmpty();
    }
  }

  /** Prefers a separator that shows a header, and else one that splits most rows. */
  static TableSample of(Lines lines, Predicate<Row> isHeader) {
    List<TableSample> candidates = new ArrayList<>();
    int most = 0;
    for (byte separator : SEPARATORS) {
      TableSample sample = split(lines, separator, isHeader);
      candidates.add(sample);
      most = Math.max(most, sample.splitRows());
    }
    for (TableSample sample : candidates) {
      if (sample.header >= 0 && sample.rows.get(sample.header).size() > 1 && sample.fitsHeader()) {
        return sample;
      }
    }
    TableSample blanks = candidates.get(3);
    for (TableSample sample : candidates) {
      if (most > 0 && 2 * sample.splitRows() >= most && !sample.yieldsTo(blanks, lines)) {
        return sample;
      }
    }
    return blanks;
  }

  static TableSample split(Lines lines, byte separator, Predicate<Row> isHeader) {
    Fields fields = new Fields(lines.sample(), separator);
    List<Row> rows = new ArrayList<>();
    int header = -1;
    boolean complete = false;
    try {
      for (int cells = 0; rows.size() < ROWS && (cells < CELLS || rows.size() < 3); ) {
        if (!fields.nextRow()) {
          complete = !fields.lines.isPartial();
          break;
        }
        if (separator == Fields.BLANKS) {
          fields.dropComment(2);
        }
        Row row = new Row(fields.lines.number, fields.texts(), fields.isPadded());
        if (header < 0 && rows.size() < TITLE_ROWS && isHeader.test(row)) {
          header = rows.size();
        }
        rows.add(row);
        cells += row.size();
      }
    } catch (GraphFileException e) {
      // This may be the wrong separator. If it is the right one, the reader meets the fault again.
    }
    return new TableSample(separator, rows, header, complete);
  }

  /** Returns the rows that are surely data: the first may be a title, which splits anywhere. */
  private List<Row> body() {
    return rows.subList(rows.size() > 1 ? 1 : 0, rows.size());
  }

  private int splitRows() {
    int count = 0;
    for (Row row : body()) {
      count += row.size() > 1 || row.padded ? 1 : 0;
    }
    return count;
  }

  /** Returns whether the rows below the header split as well, unlike those below a title. */
  private boolean fitsHeader() {
    int split = 0;
    for (Row row : rows.subList(header + 1, rows.size())) {
      split += row.size() > 1 || row.padded ? 1 : 0;
    }
    return split > 0 || header + 1 == rows.size();
  }

  /** Returns whether blanks are the true separator, as in "1 2\t0.5", "a b 0,5" or "a | b". */
  private boolean yieldsTo(TableSample blanks, Lines lines) {
    if (separator == Fields.BLANKS) {
      return !rows.isEmpty() && body().get(0).cell(1).equals("|");
    }
    if (blanks.rows.size() != rows.size() || GraphFormat.ending(lines.source.name).equals("csv")) {
      return false;
    }
    boolean differs = false;
    for (int i = rows.size() - body().size(); i < rows.size(); i++) {
      Row mine = rows.get(i);
      Row other = blanks.rows.get(i);
      if (mine.size() > 1 && !mine.cells.equals(other.cells)) {
        boolean comma =
            separator == ',' && other.cell(2).contains(",") && Decimals.isNumber(other.cell(2));
        if (!other.startsWithTwoNumbers() && !comma && !other.cell(2).startsWith("{")) {
          return false;
        }
        differs = true;
      }
    }
    return differs;
  }
}
