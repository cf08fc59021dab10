package io.fedit.graph.io.internal.table;

import io.fedit.graph.io.internal.text.Decimals;
import io.fedit.graph.io.internal.text.Lines;
import io.fedit.graph.io.internal.text.ReadSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The shape of a square matrix in a table.
 *
 * @param names the names of the columns, or none
 * @param lastSkipped the last line of title and names, or 0
 * @param rowNames whether each row starts with its name
 */
public record MatrixLayout(
    byte separator, int size, List<String> names, long lastSkipped, boolean rowNames) {

  /** Returns the layout if the table can hardly be anything but a matrix. */
  public static @Nullable MatrixLayout detect(Lines lines) {
    ReadSettings options = lines.source.options;
    if (!options.columns.isEmpty()) {
      return null;
    }
    TableSample sample = TableSample.of(lines, row -> false);
    List<Row> rows = sample.rows();
    for (int top = 0; top < Math.min(TableSample.TITLE_ROWS, rows.size() - 2); top++) {
      MatrixLayout layout = at(sample, top);
      List<Row> body = sample.below(layout.names.isEmpty() ? top - 1 : top);
      if (layout.rowNames
          ? layout.namesMatch(rows.get(top), body)
          : layout.isSymmetric(body, sample)) {
        return layout;
      }
      // Only a title may be passed over.
      Row row = rows.get(top);
      boolean tabular = row.size() > 1 && row.size() == rows.get(top + 1).size();
      if (tabular || row.startsWithTwoNumbers() || ColumnNames.isHeader(row)) {
        break;
      }
    }
    return null;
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
    boolean numbers = first.cells().stream().allMatch(Decimals::isNumber);
    // R leaves out the corner above the row names.
    boolean noCorner = widest == first.size() + 1 && !first.cell(0).isEmpty();
    boolean corner =
        !noCorner
            && (first.cell(0).isEmpty()
                || !Decimals.isNumber(start)
                || (!Decimals.isNumber(first.cell(0)) && start.equals(first.cell(1))));
    if (numbers && !noCorner && !corner) {
      long above = top == 0 ? 0 : sample.rows().get(top - 1).line();
      return new MatrixLayout(sample.separator(), first.size(), List.of(), above, false);
    }
    List<String> names = first.cells().subList(corner ? 1 : 0, first.size());
    return new MatrixLayout(
        sample.separator(), names.size(), names, first.line(), corner || noCorner);
  }

  private boolean namesMatch(Row header, List<Row> body) {
    List<String> unseen = new ArrayList<>();
    names.forEach(name -> unseen.add(name.toLowerCase(Locale.ROOT)));
    int matches = 0;
    for (Row row : body) {
      matches += unseen.remove(row.cell(0).toLowerCase(Locale.ROOT)) ? 1 : 0;
    }
    // A few names may be wrong: the reader then says which.
    boolean named =
        size > 2
            ? body.size() <= size + 1 && 2 * matches > body.size()
            : matches == 2 && body.size() == 2;
    if (size < 2 || !named) {
      return false;
    }
    // Three columns could also be "a b c", "b 1 2", "c 3 4": edges with weights.
    return size > 2
        || header.cell(0).isEmpty()
        || (Decimals.isNumber(body.get(0).cell(2))
            && body.get(0).cell(2).equals(body.get(1).cell(1)));
  }

  private boolean isSymmetric(List<Row> body, TableSample sample) {
    if (size < 3 || body.size() > size || (sample.complete() && body.size() < size)) {
      return false;
    }
    for (int i = 0; i < body.size(); i++) {
      Row row = body.get(i);
      // Three rows of three are symmetric by chance too often; an even diagonal settles it.
      if (row.size() != size || (size == 3 && !row.cell(i).equals(body.get(0).cell(0)))) {
        return false;
      }
      for (int j = 0; j < i; j++) {
        if (!Decimals.isNumber(row.cell(j)) || !row.cell(j).equals(body.get(j).cell(i))) {
          return false;
        }
      }
    }
    return true;
  }
}
