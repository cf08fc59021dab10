package io.fedit.graph.io.internal.table;

import io.fedit.graph.io.internal.text.Decimals;
import io.fedit.graph.io.internal.text.Lines;
import io.fedit.graph.io.internal.text.ReadSettings;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The shape of a square matrix in a table.
 *
 * @param names the names of the columns, or none
 * @param lastSkipped the last line of title and names, or 0
 * @param rowStart what stands before the values of a row
 */
public record MatrixLayout(
    byte separator, int size, List<String> names, long lastSkipped, RowStart rowStart) {

  /** What stands before the values of a row. */
  public enum RowStart {
    NOTHING,
    NAME,
    /** The row's position, as pandas and R write it for a matrix that names only its columns. */
    NUMBER
  }

  /** Returns the layout if the table can hardly be anything but a matrix. */
  public static @Nullable MatrixLayout detect(Lines lines) {
    ReadSettings options = lines.source.options;
    if (!options.columns.isEmpty()) {
      return null;
    }
    TableSample sample = TableSample.of(lines, row -> false);
    List<Row> rows = sample.rows();
    for (int top = 0; top < Math.min(TableSample.TITLE_ROWS, rows.size() - 2); top++) {
      MatrixLayout layout = confirmed(sample, top);
      if (layout != null) {
        return layout;
      }
      // Only a title may be passed over.
      Row row = rows.get(top);
      boolean tabular = row.size() > 1 && row.size() == rows.get(top + 1).size();
      if (tabular || row.startsWithTwoNumbers() || ColumnNames.isHeader(row)) {
        break;
      }
    }
    return belowCommentedNames(lines, sample);
  }

  /** Mash starts the line of names with #. */
  private static @Nullable MatrixLayout belowCommentedNames(Lines lines, TableSample plain) {
    List<Row> rows = plain.rows();
    if (rows.size() < 2 || rows.get(0).line() == 1 || rows.size() > rows.get(0).size()) {
      return null;
    }
    TableSample sample = TableSample.of(lines, row -> true);
    MatrixLayout layout = sample.commented() ? confirmed(sample, 0) : null;
    return layout != null && layout.rowStart == RowStart.NAME ? layout : null;
  }

  /** Returns the matrix that starts at this row, if the rows below bear it out. */
  private static @Nullable MatrixLayout confirmed(TableSample sample, int top) {
    MatrixLayout layout = at(sample, top);
    Row first = sample.rows().get(top);
    List<Row> below = sample.below(top);
    if (layout.rowStart == RowStart.NAME) {
      if (layout.namesMatch(first, below)) {
        return layout;
      }
      boolean numbered = DataFrames.countsRows(below, 0) || DataFrames.countsRows(below, 1);
      return numbered && layout.isSymmetric(below, 1, sample)
          ? new MatrixLayout(
              layout.separator, layout.size, layout.names, first.line(), RowStart.NUMBER)
          : null;
    }
    if (!layout.names.isEmpty()) {
      return layout.isSymmetric(below, 0, sample) ? layout : null;
    }
    List<Row> body = sample.below(top - 1);
    if (layout.isSymmetric(body, 0, sample)) {
      return layout;
    }
    if (DataFrames.countsColumns(first.cells()) && layout.isSymmetric(below, 0, sample)) {
      return new MatrixLayout(
          layout.separator, layout.size, first.cells(), first.line(), RowStart.NOTHING);
    }
    return layout.isNoEdgeList(body, sample) ? layout : null;
  }

  /** Returns the layout of a table that is known to be a matrix. */
  public static MatrixLayout of(Lines lines) {
    MatrixLayout detected = detect(lines);
    if (detected != null) {
      return detected;
    }
    TableSample sample = TableSample.of(lines, row -> false);
    if (sample.rows().isEmpty()) {
      throw lines.error("expected a matrix, but the file is empty");
    }
    return at(sample, 0);
  }

  private static MatrixLayout at(TableSample sample, int top) {
    Row first = sample.rows().get(top);
    List<Row> below = sample.below(top);
    int widest = below.stream().mapToInt(Row::size).max().orElse(0);
    String start = below.isEmpty() ? "0" : below.get(0).cell(0);
    boolean numbers =
        first.cells().stream().allMatch(MatrixLayout::isValue)
            && first.cells().stream().anyMatch(Decimals::isNumber);
    // R leaves out the corner above the row names.
    boolean noCorner = widest == first.size() + 1 && !first.cell(0).isEmpty();
    boolean corner =
        !noCorner
            && (first.cell(0).isEmpty()
                || !isValue(start)
                || (!Decimals.isNumber(first.cell(0))
                    && !Decimals.isEmptyCell(first.cell(0))
                    && start.equals(first.cell(1))));
    if (numbers && !noCorner && !corner) {
      long above = top == 0 ? 0 : sample.rows().get(top - 1).line();
      return new MatrixLayout(sample.separator(), first.size(), List.of(), above, RowStart.NOTHING);
    }
    List<String> names = first.cells().subList(corner ? 1 : 0, first.size());
    return new MatrixLayout(
        sample.separator(),
        names.size(),
        names,
        first.line(),
        corner || noCorner ? RowStart.NAME : RowStart.NOTHING);
  }

  private static boolean isValue(String cell) {
    return Decimals.isNumber(cell) || Decimals.isEmptyCell(cell);
  }

  private boolean namesMatch(Row header, List<Row> body) {
    if (body.size() > size + 1) {
      return false;
    }
    MatrixHeader columns = new MatrixHeader(names);
    int matches =
        (int)
            body.stream()
                .mapToInt(row -> columns.of(row.cell(0)))
                .filter(column -> column >= 0)
                .distinct()
                .count();
    long texts =
        body.stream().filter(row -> !isValue(row.cell(1)) && !isValue(row.cell(2))).count();
    // A few names may be wrong: the reader then says which.
    boolean named = size > 2 ? 2 * matches > body.size() : matches == 2 && body.size() == 2;
    if (size < 2 || !named || 2 * texts > body.size()) {
      return false;
    }
    // Three columns could also be "a b c", "b 1 2", "c 3 4": edges with weights.
    return size > 2
        || header.cell(0).isEmpty()
        || (Decimals.isNumber(body.get(0).cell(2))
            && body.get(0).cell(2).equals(body.get(1).cell(1)));
  }

  private boolean isSquare(List<Row> body, int first, TableSample sample) {
    return size >= 3
        && (sample.complete() ? body.size() == size : body.size() <= size)
        && body.stream()
            .allMatch(
                row -> row.size() == first + size || (row.size() < first + size && row.padded()));
  }

  /** Looks at the values from this column on. */
  private boolean isSymmetric(List<Row> body, int first, TableSample sample) {
    if (!isSquare(body, first, sample)) {
      return false;
    }
    // Three rows of three are symmetric by chance too often; an even diagonal settles it.
    if (size == 3 && !hasEvenDiagonal(body, first)) {
      return false;
    }
    int pairs = 0;
    for (int i = 0; i < body.size(); i++) {
      for (int j = 0; j < i; j++) {
        String cell = body.get(i).cell(first + j);
        if (!isValue(cell) || !agree(cell, body.get(j).cell(first + i))) {
          return false;
        }
        pairs += Decimals.isNumber(cell) ? 1 : 0;
      }
    }
    return pairs > 0;
  }

  private static boolean hasEvenDiagonal(List<Row> body, int first) {
    return IntStream.range(0, body.size())
        .allMatch(i -> agree(body.get(i).cell(first + i), body.get(0).cell(first)));
  }

  private static boolean agree(String one, String other) {
    return one.equals(other) || Decimals.agree(Decimals.value(one), Decimals.value(other));
  }

  /**
   * An uneven square is no edge list if it is all 0 and 1, or fractions around an even diagonal.
   */
  private boolean isNoEdgeList(List<Row> body, TableSample sample) {
    if (size < 4 || !isSquare(body, 0, sample)) {
      return false;
    }
    boolean fractions = false;
    boolean bits = true;
    for (Row row : body) {
      for (int column = 0; column < row.size(); column++) {
        double value = Decimals.value(row.cell(column));
        if (!isValue(row.cell(column))) {
          return false;
        }
        fractions |= column < 2 && Math.abs(value % 1) > 0;
        bits &= value == 0 || value == 1;
      }
    }
    return bits || (fractions && hasEvenDiagonal(body, 0));
  }
}
