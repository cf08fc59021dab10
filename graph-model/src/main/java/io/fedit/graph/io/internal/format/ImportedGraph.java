package io.fedit.graph.io.internal.format;

import io.fedit.graph.Labels;
import io.fedit.graph.io.internal.labels.DeclaredLabels;
import io.fedit.graph.io.internal.labels.TextPool;
import io.fedit.graph.io.internal.pairs.PairList;
import io.fedit.graph.io.internal.pairs.ParsedGraph;
import io.fedit.graph.io.internal.text.Decimals;
import io.fedit.graph.io.internal.text.Source;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Collects what JGraphT's importers report: vertices with ids and names, edges with weights. */
final class ImportedGraph {
  private final Source source;
  private final TextPool ids = new TextPool();
  private final Int2ObjectMap<String> names = new Int2ObjectOpenHashMap<>();
  private final PairList pairs;
  private long edgeLine;
  private boolean hasWeight;

  ImportedGraph(Source source) {
    this.source = source;
    this.pairs = new PairList(source);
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

  /** Takes "label" as the name of a vertex or, for want of that, "name". */
  void vertexAttribute(int vertex, String key, String value) {
    if (!value.isBlank()
        && (key.equalsIgnoreCase("label")
            || (key.equalsIgnoreCase("name") && !names.containsKey(vertex)))) {
      names.put(vertex, value);
    }
  }

  void edge(int u, int v, long line) {
    pairs.add(u, v, PairList.NO_WEIGHT, line);
    edgeLine = line;
    hasWeight = false;
  }

  /** Takes "weight" as the last edge's weight or, for want of that, a number named like one. */
  void edgeAttribute(String key, String value) {
    boolean weight = key.equalsIgnoreCase("weight");
    boolean fallback = isWeightKey(key) && !hasWeight && Decimals.isNumber(value.trim());
    if ((weight || fallback) && !value.isBlank()) {
      pairs.setLastWeight(source.weight(value, edgeLine), edgeLine);
      hasWeight = true;
    }
  }

  static boolean isWeightKey(String key) {
    return switch (key.toLowerCase(Locale.ROOT)) {
      case "weight", "value", "similarity", "score" -> true;
      default -> false;
    };
  }

  ParsedGraph finish() {
    Labels labels = DeclaredLabels.preferring(names, ids.labels(), source);
    return ParsedGraph.of(labels, pairs);
  }
}
