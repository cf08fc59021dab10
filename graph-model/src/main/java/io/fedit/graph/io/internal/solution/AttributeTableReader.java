package io.fedit.graph.io.internal.solution;

import io.fedit.graph.Labels;
import io.fedit.graph.VertexAttributes;
import io.fedit.graph.io.internal.table.Row;
import io.fedit.graph.io.internal.table.TableSample;
import io.fedit.graph.io.internal.text.Cells;
import io.fedit.graph.io.internal.text.Decimals;
import io.fedit.graph.io.internal.text.Fields;
import io.fedit.graph.io.internal.text.Lines;
import io.fedit.graph.io.internal.text.Messages;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads a table whose first column names a vertex, and whose others describe it. */
public final class AttributeTableReader {
  private static final Set<String> VERTEX_NAMES =
      Set.of("", "vertex", "node", "id", "name", "label");

  private final Lines lines;
  private final Labels labels;
  private final VertexAttributes.Builder attributes;
  private final List<String> names = new ArrayList<>();

  /** The values of each vertex that has a row, to tell a harmless repeat from a contradiction. */
  private final Int2ObjectMap<Row> rows = new Int2ObjectOpenHashMap<>();

  private boolean hasHeader;
  private long strangers;
  private String firstStranger = "";

  private AttributeTableReader(Lines lines, Labels labels) {
    this.lines = lines;
    this.labels = labels;
    this.attributes = VertexAttributes.builder(labels.size());
  }

  public static VertexAttributes read(Lines lines, Labels labels) {
    return new AttributeTableReader(lines, labels).readRows();
  }

  private VertexAttributes readRows() {
    TableSample sample = TableSample.fitting(lines, row -> row.size() > 1 && vertex(row) >= 0);
    readHeader(sample.rows());
    Fields fields = new Fields(lines, sample.separator());
    while (fields.nextRow()) {
      add(Row.of(fields));
    }
    if (rows.isEmpty()) {
      throw lines.source.error(
          0,
          "no row starts with a vertex of the graph"
              + (strangers > 0 ? "; the first has " + firstStranger : "")
              + (labels.size() > 0
                  ? ", and vertices are named like " + Messages.quote(labels.get(0))
                  : ""));
    }
    if (names.isEmpty()) {
      throw lines.source.error(0, "expected a value beside each vertex, but there is one column");
    }
    noteMismatches();
    return attributes.build();
  }

  private int vertex(Row row) {
    int vertex = labels.indexOf(Cells.unguard(row.cell(0)));
    return vertex >= 0 ? vertex : labels.indexOf(row.cell(0));
  }

  /** Looks above the first row of a vertex; what stands above the header is a title. */
  private void readHeader(List<Row> sample) {
    int width = sample.isEmpty() ? 0 : sample.get(sample.size() / 2).size();
    int top = 0;
    while (top + 1 < sample.size()
        && width > 1
        && sample.get(top).size() == 1
        && vertex(sample.get(top)) < 0
        && sample.get(top).cell(0).contains(" ")) {
      top++;
    }
    if (top == sample.size()
        || !isHeader(sample.get(top), sample.subList(top + 1, sample.size()))) {
      return;
    }
    Row header = sample.get(top);
    hasHeader = true;
    lines.skipThrough(header.line());
    // R leaves out the name of the first column.
    boolean noCorner =
        header.size() == width - 1 && !VERTEX_NAMES.contains(Row.name(header.cell(0)));
    for (String name : header.cells().subList(noCorner ? 0 : 1, header.size())) {
      if (names.contains(name)) {
        throw lines.error("two columns are called " + Messages.quote(name));
      }
      names.add(name.isEmpty() ? "column" + (names.size() + 2) : name);
    }
  }

  /** A row that names no vertex is a header, unless other rows share its value. */
  private boolean isHeader(Row row, List<Row> below) {
    boolean usual = VERTEX_NAMES.contains(Row.name(row.cell(0)));
    if (vertex(row) >= 0) {
      return usual && below.stream().anyMatch(other -> vertex(other) == vertex(row));
    }
    return usual
        || (!Decimals.isNumber(row.cell(1))
            && below.stream().noneMatch(other -> other.cell(1).equals(row.cell(1))));
  }

  private void add(Row row) {
    int vertex = vertex(row);
    if (vertex < 0) {
      if (strangers++ == 0) {
        firstStranger = Messages.quote(row.cell(0)) + " on line " + row.line();
      }
      return;
    }
    Row earlier = rows.putIfAbsent(vertex, row);
    if (earlier != null && !earlier.cells().equals(row.cells())) {
      throw lines.error(
          "the vertex "
              + Messages.quote(labels.get(vertex))
              + " has other values on line "
              + earlier.line());
    }
    while (names.size() < row.size() - 1) {
      if (hasHeader) {
        throw lines.error(
            ("this row has " + row.size() + " fields, but the header has " + (names.size() + 1))
                + "; quote a value that holds the separator");
      }
      names.add("column" + (names.size() + 2));
    }
    for (int i = 0; i < names.size(); i++) {
      attributes.set(names.get(i), vertex, Cells.unguard(row.cell(i + 1)));
    }
  }

  private void noteMismatches() {
    if (strangers > 0) {
      lines.source.note(
          "skipped "
              + Messages.count(strangers, "row")
              + " for vertices that the graph lacks, first "
              + firstStranger);
    }
    if (rows.size() < labels.size()) {
      int first = 0;
      while (rows.containsKey(first)) {
        first++;
      }
      lines.source.note(
          ("there is no row for " + (labels.size() - rows.size()) + " of the " + labels.size())
              + (" vertices, first " + Messages.quote(labels.get(first))));
    }
  }
}
