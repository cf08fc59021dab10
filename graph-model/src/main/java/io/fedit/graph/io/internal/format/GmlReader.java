package io.fedit.graph.io.internal.format;

import io.fedit.graph.io.internal.pairs.ParsedGraph;
import io.fedit.graph.io.internal.text.Lines;
import io.fedit.graph.io.internal.text.Messages;
import io.fedit.graph.io.internal.text.Source;
import io.fedit.graph.io.internal.text.Tokens;
import io.fedit.graph.io.internal.text.WholeText;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.text.StringEscapeUtils;
import org.jgrapht.nio.gml.GmlEventDrivenImporter;

/**
 * Reads GML with JGraphT's importer. That passes over edges whose ids are not small integers,
 * misreads exponents and holds a tree of its whole input. So it is given batches of checked nodes
 * and edges, in which each value is replaced by its index in a table.
 */
public final class GmlReader {
  private static final int BATCH = 1 << 12;

  private record Value(String text, long line) {}

  private final Tokens tokens;
  private final Source source;
  private final ImportedGraph graph;
  private final GmlEventDrivenImporter importer = new GmlEventDrivenImporter();
  private final StringBuilder batch = new StringBuilder();
  private final List<Value> values = new ArrayList<>();
  private final BitSet declared = new BitSet();
  private final Map<Integer, Value> undeclared = new LinkedHashMap<>();

  private GmlReader(Lines lines) {
    source = lines.source;
    tokens = new Tokens(WholeText.read(lines), false, source);
    graph = new ImportedGraph(source);
    importer.addVertexConsumer(this::declare);
    importer.addVertexAttributeConsumer(
        (of, value) ->
            graph.vertexAttribute(vertex(of.getFirst()), of.getSecond(), text(value.getValue())));
    importer.addEdgeConsumer(
        edge ->
            graph.edge(
                end(edge.getFirst()), end(edge.getSecond()), values.get(edge.getFirst()).line));
    importer.addEdgeAttributeConsumer(
        (of, value) -> graph.edgeAttribute(of.getSecond(), text(value.getValue())));
  }

  public static ParsedGraph read(Lines lines) {
    return new GmlReader(lines).readFile();
  }

  private ParsedGraph readFile() {
    int graphs = 0;
    while (tokens.next()) {
      if (key().equals("graph") && tokens.is("[")) {
        if (++graphs > 1) {
          throw tokens.error("a second graph; put each in a file of its own");
        }
        readGraph();
      } else {
        skipValue();
      }
    }
    if (graphs == 0) {
      throw tokens.error("expected 'graph ['; --format names another format");
    }
    for (Value id : undeclared.values()) {
      throw source.error(id.line, Messages.noNode(id.text));
    }
    return graph.finish();
  }

  private void readGraph() {
    while (tokens.next() && !tokens.is("]")) {
      String key = key();
      if (key.equals("node") || key.equals("edge")) {
        copyItem(key, key.equals("node") ? Set.of("id") : Set.of("source", "target"));
      } else {
        skipValue();
      }
      if (values.size() >= BATCH) {
        importBatch();
      }
    }
    importBatch();
  }

  /** Returns the current token as a key, and moves to its value. */
  private String key() {
    String key = tokens.text;
    if (tokens.quoted || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
      throw tokens.error("expected a key, but found " + Messages.quote(key));
    }
    if (!tokens.next() || !(tokens.isValue() || tokens.is("["))) {
      throw tokens.error("expected a value for " + Messages.quote(key));
    }
    return key.toLowerCase(Locale.ROOT);
  }

  private void skipValue() {
    int outside = tokens.is("[") ? tokens.depth - 1 : tokens.depth;
    while (tokens.depth > outside) {
      tokens.next();
    }
  }

  private void copyItem(String kind, Set<String> required) {
    long line = tokens.line;
    if (!tokens.is("[")) {
      throw tokens.error("expected '[' after " + kind);
    }
    Set<String> seen = new HashSet<>();
    batch.append(kind).append(" [");
    while (tokens.next() && !tokens.is("]")) {
      String key = key();
      boolean needed = required.contains(key);
      boolean wanted =
          kind.equals("node")
              ? key.equals("label") || key.equals("name")
              : ImportedGraph.isWeightKey(key);
      if (tokens.isValue() && (needed || wanted)) {
        if (!seen.add(key)) {
          throw tokens.error("this " + kind + " has a second " + key);
        }
        batch.append(' ').append(key).append(' ').append(values.size());
        String text = StringEscapeUtils.unescapeHtml4(tokens.text.replace("\\\"", "\""));
        values.add(new Value(text, line));
      }
      skipValue();
    }
    if (!seen.containsAll(required)) {
      throw source.error(
          line, kind.equals("node") ? "a node needs an id" : "an edge needs a source and a target");
    }
    batch.append(" ]\n");
  }

  private void importBatch() {
    importer.importInput(new StringReader("graph [\n" + batch + "]"));
    batch.setLength(0);
    values.clear();
  }

  /** The importer reports the index of a weight as a decimal. */
  private String text(String index) {
    return values.get((int) Double.parseDouble(index)).text;
  }

  private int vertex(int index) {
    return graph.vertex(values.get(index).text, values.get(index).line);
  }

  private void declare(int index) {
    int vertex = vertex(index);
    if (declared.get(vertex)) {
      Value id = values.get(index);
      throw source.error(id.line, "a second node has the id " + Messages.quote(id.text));
    }
    declared.set(vertex);
    undeclared.remove(vertex);
  }

  private int end(int index) {
    int vertex = vertex(index);
    if (!declared.get(vertex)) {
      undeclared.putIfAbsent(vertex, values.get(index));
    }
    return vertex;
  }
}
