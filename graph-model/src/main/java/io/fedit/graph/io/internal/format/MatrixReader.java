package io.fedit.graph.io.internal.format;

import io.fedit.graph.Labels;
import io.fedit.graph.io.internal.labels.DeclaredLabels;
import io.fedit.graph.io.internal.pairs.ParsedGraph;
import io.fedit.graph.io.internal.pairs.SquareMatrix;
import io.fedit.graph.io.internal.table.MatrixHeader;
import io.fedit.graph.io.internal.table.MatrixLayout;
import io.fedit.graph.io.internal.text.Cells;
import io.fedit.graph.io.internal.text.Fields;
import io.fedit.graph.io.internal.text.Lines;
import io.fedit.graph.io.internal.text.Source;
import java.util.ArrayList;
import java.util.List;

/** Reads a square table of scores, whole or one triangle. The diagonal is ignored. */
public final class MatrixReader {
  private MatrixReader() {}

  public static ParsedGraph read(Lines lines) {
    byte separator = PhylipReader.separatorIfMatching(lines);
    return separator != 0
        ? PhylipReader.read(lines, separator)
        : read(lines, MatrixLayout.of(lines));
  }

  private static ParsedGraph read(Lines lines, MatrixLayout layout) {
    lines.skipThrough(layout.lastSkipped());
    int n = layout.size();
    List<String> names = new ArrayList<>(layout.names());
    labels(names, layout, lines.source);
    MatrixHeader columns = new MatrixHeader(names);
    if (layout.names().isEmpty() && n == 3 && lines.source.options.format == null) {
      lines.source.note("read three rows of three as a matrix; for edges, use --format edgelist");
    }
    SquareMatrix matrix = new SquareMatrix(n);
    Fields fields = new Fields(lines, layout.separator());
    int first = layout.rowStart() == MatrixLayout.RowStart.NOTHING ? 0 : 1;
    boolean named = layout.rowStart() == MatrixLayout.RowStart.NAME;
    boolean lower = false;
    for (int row = 0; row < n; row++) {
      if (!fields.nextRow()) {
        throw lines.error(
            "the matrix has " + n + " columns, but " + row + " rows; is the file truncated?");
      }
      int u = named ? columns.of(fields.text(0)) : row;
      if (u < 0 || matrix.hasRow(u)) {
        throw fields.expected("the name of a column that has no row yet", 0);
      }
      if (named) {
        // Where the spellings differ, it is the column's that some program has rewritten.
        names.set(u, fields.text(0));
      }
      int count = fields.count() - first;
      lower |= row == 0 && count <= 1;
      boolean shortened = fields.isPadded() || (lower && (count == row || count == row + 1));
      if (count > n || (count < n && !shortened)) {
        throw lines.error("this row has " + count + " values, but the matrix " + n + " columns");
      }
      double[] values = matrix.addRow(u, lines.number);
      for (int v = 0; v < count; v++) {
        values[v] = v == u ? fields.number(first + v) : fields.cell(first + v);
      }
    }
    if (fields.nextRow()) {
      throw lines.error("the matrix has " + n + " columns, but more rows; it must be square");
    }
    return matrix.toGraph(labels(names, layout, lines.source), lines.source);
  }

  /** Refuses names that are empty or repeat. */
  private static Labels labels(List<String> names, MatrixLayout layout, Source source) {
    DeclaredLabels labels = new DeclaredLabels(source);
    names.forEach(name -> labels.add(Cells.unguard(name), layout.lastSkipped()));
    return names.isEmpty() ? Labels.numbered(layout.size(), 1) : labels.labels();
  }
}
