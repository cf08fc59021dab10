package io.fedit.graph.io.internal.format;

import io.fedit.graph.Labels;
import io.fedit.graph.VertexAttributes;
import io.fedit.graph.io.internal.labels.DeclaredLabels;
import io.fedit.graph.io.internal.labels.TextPool;
import io.fedit.graph.io.internal.pairs.PairList;
import io.fedit.graph.io.internal.pairs.ParsedGraph;
import io.fedit.graph.io.internal.table.ColumnNames;
import io.fedit.graph.io.internal.table.Row;
import io.fedit.graph.io.internal.text.Decimals;
import io.fedit.graph.io.internal.text.Messages;
import io.fedit.graph.io.internal.text.Source;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Collects the nodes and edges of GraphML, GEXF, GML or DOT, each with its attributes. */
final class ImportedGraph {
  /** The attribute that marks an edge as kept, inserted or deleted. */
  static final String EDIT = "edit";

  static final String DELETED = "deleted";

  private static final List<String> WEIGHT_KEYS = List.of("weight", "value", "similarity", "score");

  /** An edge that came before one of its nodes. */
  private record EarlyEdge(String from, String to, double weight, long line) {}

  private final Source source;
  private final TextPool ids = new TextPool();
  private final Int2ObjectMap<String> names = new Int2ObjectOpenHashMap<>();
  private final Map<String, Int2ObjectMap<String>> columns = new LinkedHashMap<>();
  private final List<EarlyEdge> earlyEdges = new ArrayList<>();
  private final PairList pairs;
  private int deleted;

  ImportedGraph(Source source) {
    this.source = source;
    this.pairs = new PairList(source);
  }

  int vertexCount() {
    return ids.size();
  }

  /** Returns the vertex with this id, which is added if it is new. */
  int vertex(String id, long line) {
    if (id.isEmpty()) {
      throw source.error(line, "a vertex has an empty id");
    }
    byte[] bytes = id.getBytes(StandardCharsets.UTF_8);
    ids.checkRoom(bytes.length, source, line);
    return ids.add(bytes, 0, bytes.length);
  }

  /** Adds a vertex whose id must be new. */
  int declare(String id, long line) {
    int next = ids.size();
    if (vertex(id, line) != next) {
      throw source.error(line, "a second node has the id " + Messages.quote(id));
    }
    return next;
  }

  /** Takes "label" as the name of a vertex or, for want of that, "name". */
  void vertexAttribute(int vertex, String key, String value) {
    if (value.isBlank()) {
      return;
    }
    if (key.equalsIgnoreCase("label")
        || (key.equalsIgnoreCase("name") && !names.containsKey(vertex))) {
      names.put(vertex, value);
    }
    if (source.options.keepsAll) {
      columns.computeIfAbsent(key, name -> new Int2ObjectOpenHashMap<>()).put(vertex, value);
    }
  }

  /** Adds an edge between declared nodes, which may follow it, unless it is marked as deleted. */
  void edge(String from, String to, Map<String, String> attributes, long line) {
    if (attributes.getOrDefault(EDIT, "").strip().equals(DELETED)) {
      deleted++;
      return;
    }
    int u = ids.indexOf(from);
    int v = ids.indexOf(to);
    if (u < 0 || v < 0) {
      earlyEdges.add(new EarlyEdge(from, to, weight(attributes, line), line));
    } else {
      edge(u, v, weight(attributes, line), line);
    }
  }

  void edge(int u, int v, double weight, long line) {
    pairs.add(u, v, weight, line);
  }

  /**
   * Returns the attribute that is named like the scores of {@code --scores}, or else "weight", or
   * else the first number that is named like a weight.
   */
  double weight(Map<String, String> attributes, long line) {
    double weight = PairList.NO_WEIGHT;
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      String key = attribute.getKey().toLowerCase(Locale.ROOT);
      String value = attribute.getValue();
      if (value.isBlank()) {
        continue;
      }
      if (source.options.scores != null
          && ColumnNames.kind(Row.name(key)) == source.options.scores) {
        return source.weight(value, line);
      }
      if (key.equals("weight")
          || (Double.isNaN(weight)
              && WEIGHT_KEYS.contains(key)
              && Decimals.isNumber(value.trim()))) {
        weight = source.weight(value, line);
      }
    }
    return weight;
  }

  ParsedGraph finish() {
    for (EarlyEdge edge : earlyEdges) {
      edge(declared(edge.from, edge.line), declared(edge.to, edge.line), edge.weight, edge.line);
    }
    if (deleted > 0) {
      source.note(
          "left out " + Messages.count(deleted, "edge") + " whose attribute 'edit' says deleted");
    }
    Labels labels = DeclaredLabels.preferring(names, ids.labels(), source);
    return ParsedGraph.of(labels, pairs).withAttributes(attributes(labels));
  }

  private int declared(String id, long line) {
    int vertex = ids.indexOf(id);
    if (vertex < 0) {
      throw source.error(
          line, "an edge ends at " + Messages.quote(id) + ", but no node has that id");
    }
    return vertex;
  }

  /** Leaves out the columns that only gave the labels. */
  private VertexAttributes attributes(Labels labels) {
    VertexAttributes.Builder attributes = VertexAttributes.builder(labels.size());
    columns.forEach(
        (name, values) -> {
          boolean naming = name.equalsIgnoreCase("label") || name.equalsIgnoreCase("name");
          if (!naming
              || !values.keySet().intStream().allMatch(v -> labels.get(v).equals(values.get(v)))) {
            values
                .int2ObjectEntrySet()
                .forEach(entry -> attributes.set(name, entry.getIntKey(), entry.getValue()));
          }
        });
    return attributes.build();
  }
}
