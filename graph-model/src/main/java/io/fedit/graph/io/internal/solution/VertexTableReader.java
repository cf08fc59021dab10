package io.fedit.graph.io.internal.solution;

import io.fedit.graph.Forest;
import io.fedit.graph.Labels;
import io.fedit.graph.Partition;
import io.fedit.graph.io.internal.text.Lines;
import io.fedit.graph.io.internal.text.Messages;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;

/** Reads tables with one row for each vertex: communities, skeletons and weights. */
public final class VertexTableReader {
  private static final String VERTEX = "vertex";

  private final LabelledRows rows;
  private final Labels labels;
  private final long[] lineOf;

  private VertexTableReader(Lines lines, Labels labels) {
    this.rows = new LabelledRows(lines, labels, List.of(VERTEX));
    this.labels = labels;
    this.lineOf = new long[labels.size()];
  }

  public static Partition communities(Lines lines, Labels labels) {
    VertexTableReader reader = new VertexTableReader(lines, labels);
    int column = reader.valueColumn("community");
    Map<String, Integer> ids = new HashMap<>();
    return Partition.of(
        reader.values(
            () -> {
              if (reader.rows.fields.isEmpty(column)) {
                throw reader.rows.fields.expected("a community", column);
              }
              return ids.computeIfAbsent(reader.rows.text(column), name -> ids.size());
            }));
  }

  public static Forest skeleton(Lines lines, Labels labels) {
    VertexTableReader reader = new VertexTableReader(lines, labels);
    LabelledRows rows = reader.rows;
    int column = reader.valueColumn("parent");
    int[] parents =
        reader.values(() -> rows.fields.isEmpty(column) ? Forest.NO_PARENT : rows.vertex(column));
    reader.refuseCycles(parents);
    return Forest.of(parents);
  }

  public static double[] weights(Lines lines, Labels labels) {
    VertexTableReader reader = new VertexTableReader(lines, labels);
    int column = reader.valueColumn("weight");
    DoubleArrayList byRow = new DoubleArrayList();
    int[] rowOf =
        reader.values(
            () -> {
              byRow.add(reader.rows.fields.weight(column));
              return byRow.size() - 1;
            });
    return Arrays.stream(rowOf).mapToDouble(byRow::getDouble).toArray();
  }

  /** Returns the column with this name or, if there is none, the first that is not the vertex. */
  private int valueColumn(String name) {
    int column = rows.column(name, 1);
    return column >= 0 ? column : rows.column(VERTEX, 0) == 0 ? 1 : 0;
  }

  private int[] values(IntSupplier value) {
    Lines lines = rows.fields.lines;
    int column = rows.column(VERTEX, 0);
    int[] values = new int[lineOf.length];
    while (rows.fields.nextRow()) {
      int vertex = rows.vertex(column);
      if (lineOf[vertex] != 0) {
        throw lines.error(name(vertex) + " is on line " + lineOf[vertex] + " already");
      }
      lineOf[vertex] = lines.number;
      values[vertex] = value.getAsInt();
    }
    for (int vertex = 0; vertex < lineOf.length; vertex++) {
      if (lineOf[vertex] == 0) {
        throw lines.error(
            name(vertex) + " has no row; is the file truncated, or of another graph?");
      }
    }
    return values;
  }

  private void refuseCycles(int[] parents) {
    int[] walk = new int[parents.length];
    for (int start = 0; start < parents.length; start++) {
      int v = start;
      for (; v != Forest.NO_PARENT && walk[v] == 0; v = parents[v]) {
        walk[v] = start + 1;
      }
      if (v != Forest.NO_PARENT && walk[v] == start + 1) {
        throw rows.fields.lines.source.error(
            lineOf[v], name(v) + " is its own ancestor; a root has an empty parent");
      }
    }
  }

  private String name(int vertex) {
    return "the vertex " + Messages.quote(labels.get(vertex));
  }
}
