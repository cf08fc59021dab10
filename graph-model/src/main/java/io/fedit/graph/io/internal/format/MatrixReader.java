package io.fedit.graph.io.internal.format;

import io.fedit.graph.Labels;
import io.fedit.graph.io.internal.labels.DeclaredLabels;
import io.fedit.graph.io.internal.pairs.ParsedGraph;
import io.fedit.graph.io.internal.pairs.SquareMatrix;
import io.fedit.graph.io.internal.table.MatrixLayout;
import io.fedit.graph.io.internal.text.Cells;
import io.fedit.graph.io.internal.text.Fields;
import io.fedit.graph.io.internal.text.Lines;

/** Reads a square table of similarities, whole or one triangle. The diagonal is ignored. */
public final class MatrixReader {
  private MatrixReader() {}

  public static ParsedGraph read(Lines lines) {
    MatrixLayout layout = MatrixLayout.of(lines);
    lines.skipThrough(layout.lastSkipped());
    int n = layout.size();
    DeclaredLabels names = new DeclaredLabels(lines.source);
    layout.names().forEach(name -> names.add(Cells.unguard(name), layout.lastSkipped()));
    Labels labels = layout.names().isEmpty() ? Labels.numbered(n, 1) : names.labels();
    if (layout.names().isEmpty() && n == 3 && lines.source.options.format == null) {
      lines.source.note("read three rows of three as a matrix; for edges, use --format edgelist");
    }
    SquareMatrix matrix = new SquareMatrix(n);
    Fields fields = new Fields(lines, layout.separator());
    int first = layout.rowNames() ? 1 : 0;
    boolean lower = false;
    for (int row = 0; row < n; row++) {
      if (!fields.nextRow()) {
        throw lines.error(
            "the matrix has " + n + " columns, but " + row + " rows; is the file truncated?");
      }
      int u = layout.rowNames() ? labels.indexOf(Cells.unguard(fields.text(0))) : row;
      if (u < 0 || matrix.hasRow(u)) {
        throw fields.expected("the name of a column that has no row yet", 0);
      }
      int count = fields.count() - first;
      lower |= row == 0 && count <= 1;
      boolean shortened = fields.isPadded() || (lower && (count == row || count == row + 1));
      if (count > n || (count < n && !shortened)) {
        throw lines.error("this row has " + count + " values, but the matrix " + n + " columns");
      }
      double[] values = matrix.addRow(u, lines.number);
      for (int v = 0; v < count; v++) {
        if (v != u && !fields.isEmpty(first + v)) {
          values[v] = fields.weight(first + v);
        }
      }
    }
    if (fields.nextRow()) {
      throw lines.error("the matrix has " + n + " columns, but more rows; it must be square");
    }
    return matrix.toGraph(labels, lines.source);
  }
}
