package io.fedit.graph.io;

import io.fedit.graph.io.internal.text.FileNames;
import java.math.BigDecimal;

/**
 * Writes a table with a header: CSV if the output's name ends in .csv, else TSV. Text is quoted
 * where needed, and text that a spreadsheet would run as a formula gets a leading apostrophe, which
 * fedit's readers remove; see {@link Output#withoutFormulaGuard}. Numbers look the same in every
 * locale. Not thread-safe.
 *
 * <pre>{@code
 * TableWriter table = TableWriter.start(out, "vertex", "degree");
 * table.cell(graph.label(v)).cell(graph.degree(v)).endRow();
 * }</pre>
 */
public final class TableWriter {
  private final Output out;
  private final String separator;
  private final int width;
  private int filled;

  private TableWriter(Output out, String separator, int width) {
    this.out = out;
    this.separator = separator;
    this.width = width;
  }

  /** Writes the header. The caller commits the output after the last row. */
  public static TableWriter start(Output out, String... columns) {
    String separator = FileNames.ending(out.name()).equals("csv") ? "," : "\t";
    TableWriter table = new TableWriter(out, separator, columns.length);
    for (String column : columns) {
      table.cell(column);
    }
    table.endRow();
    return table;
  }

  public TableWriter cell(String text) {
    return raw(out.field(text, separator.charAt(0)));
  }

  public TableWriter cell(long number) {
    if (number < 0) {
      return raw(Long.toString(number));
    }
    separate().appendNumber(number);
    return this;
  }

  public TableWriter cell(double number) {
    return raw(Double.toString(number));
  }

  public TableWriter cell(BigDecimal number) {
    return raw(number.toPlainString());
  }

  private TableWriter raw(String field) {
    separate().append(field);
    return this;
  }

  private Output separate() {
    return filled++ > 0 ? out.appendAscii(separator.charAt(0)) : out;
  }

  /** Ends a row, which must have a cell for each column. */
  public void endRow() {
    if (filled != width) {
      throw new IllegalStateException(filled + " cells in a table of " + width + " columns");
    }
    out.append("\n");
    filled = 0;
  }
}
