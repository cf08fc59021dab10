package io.fedit.graph.io.internal.format;

import io.fedit.graph.Graph;
import io.fedit.graph.io.Output;
import io.fedit.graph.io.internal.labels.LabelComments;
import io.fedit.graph.io.internal.pairs.SignedPairs;
import io.fedit.graph.io.internal.table.Row;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import java.nio.charset.StandardCharsets;
import java.util.function.UnaryOperator;

/** Writes the formats that go line by line: edge lists, METIS and PACE. */
public final class PlainWriters {
  private PlainWriters() {}

  /** Isolated vertices come last, each in a row with no target. */
  public static void edgeList(
      SignedPairs pairs, String separator, UnaryOperator<String> escape, Output out) {
    Graph graph = pairs.graph;
    ByteArrayList text = new ByteArrayList();
    int[] starts = new int[graph.vertexCount() + 1];
    boolean numbers = graph.edgeCount() > 0;
    for (int v = 0; v < graph.vertexCount(); v++) {
      String label = graph.label(v);
      numbers &= Row.isDigits(label) && graph.degree(v) > 0;
      // Quotes keep an edge from looking like a second header.
      String field = label.equals("source") ? "\"source\"" : escape.apply(label);
      byte[] cell = field.getBytes(StandardCharsets.UTF_8);
      text.addElements(text.size(), cell);
      starts[v + 1] = text.size();
    }
    boolean spaced = separator.equals(" ");
    // Bare pairs of numbers suit the most programs; anything else might be taken for a header.
    if (!spaced || !numbers || pairs.weighted) {
      out.append(spaced ? "# source" : "source").append(separator).append("target");
      out.append(pairs.weighted ? separator + "weight\n" : "\n");
    }
    byte[] cells = text.elements();
    graph.forEachEdge(
        (u, v) -> {
          out.append(cells, starts[u], starts[u + 1]).append(separator);
          out.append(cells, starts[v], starts[v + 1]);
          if (pairs.weighted) {
            out.append(separator).append(pairs.weight(u, v));
          }
          out.append("\n");
        });
    String padding = spaced ? "" : separator.repeat(pairs.weighted ? 2 : 1);
    for (int v = 0; v < graph.vertexCount(); v++) {
      if (graph.degree(v) == 0) {
        out.append(cells, starts[v], starts[v + 1]).append(padding).append("\n");
      }
    }
  }

  public static void metis(SignedPairs pairs, Output out) {
    Graph graph = pairs.graph;
    out.appendNumber(graph.vertexCount()).append(" ").appendNumber(graph.edgeCount());
    out.append(pairs.weighted ? " 1\n" : "\n");
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
        out.append(arc > graph.firstArc(u) ? " " : "").appendNumber(graph.target(arc) + 1);
        if (pairs.weighted) {
          out.append(" ").append(pairs.weight(u, graph.target(arc)));
        }
      }
      out.append("\n");
    }
    LabelComments.write(graph.labels(), "%", out);
  }

  public static void pace(Graph graph, Output out) {
    out.append("p cep ").appendNumber(graph.vertexCount());
    out.append(" ").appendNumber(graph.edgeCount()).append("\n");
    graph.forEachEdge(
        (u, v) -> out.appendNumber(u + 1).append(" ").appendNumber(v + 1).append("\n"));
    LabelComments.write(graph.labels(), "c", out);
  }
}
