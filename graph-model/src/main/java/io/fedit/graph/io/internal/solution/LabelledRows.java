package io.fedit.graph.io.internal.solution;

import io.fedit.graph.Labels;
import io.fedit.graph.io.internal.table.TableSample;
import io.fedit.graph.io.internal.text.Cells;
import io.fedit.graph.io.internal.text.Fields;
import io.fedit.graph.io.internal.text.Lines;
import java.util.List;

/** The rows of a table whose cells name the vertices of a known graph. */
final class LabelledRows {
  final Fields fields;
  private final Labels labels;
  private final List<String> header;

  /** Skips to below the header, if a row has these names and is not just a pair of vertices. */
  LabelledRows(Lines lines, Labels labels, List<String> names) {
    this.labels = labels;
    TableSample sample = TableSample.of(lines, row -> row.names().containsAll(names));
    this.fields = new Fields(lines, sample.separator());
    int at = sample.header();
    boolean vertices =
        at >= 0
            && sample.rows().get(at).cells().stream().allMatch(cell -> labels.indexOf(cell) >= 0);
    if (at >= 0 && !(vertices && sample.separator() == Fields.BLANKS)) {
      header = sample.rows().get(at).names();
      lines.skipThrough(sample.rows().get(at).line());
    } else {
      header = List.of();
    }
  }

  /** Returns the column with this name; without a header, the usual one. */
  int column(String name, int usual) {
    return header.isEmpty() ? usual : header.indexOf(name);
  }

  /** Returns the text of a cell, which is empty if the row or the table has no such column. */
  String text(int column) {
    return column < 0 ? "" : Cells.unguard(fields.text(column));
  }

  int vertex(int column) {
    int vertex = labels.indexOf(text(column));
    if (vertex < 0) {
      vertex = labels.indexOf(fields.text(column));
    }
    if (vertex < 0) {
      throw fields.expected("a vertex of the graph", column);
    }
    return vertex;
  }
}
