package io.fedit.graph.io.internal.format;

import io.fedit.graph.io.internal.pairs.ParsedGraph;
import io.fedit.graph.io.internal.text.Lines;
import io.fedit.graph.io.internal.text.Messages;
import io.fedit.graph.io.internal.text.Source;
import io.fedit.graph.io.internal.text.Tokens;
import io.fedit.graph.io.internal.text.WholeText;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.text.StringEscapeUtils;

/** Reads GML. Ids may be any text, and nested lists such as {@code graphics} are passed over. */
public final class GmlReader {
  /** Keys that say which node or edge this is, in any letter case and only once. */
  private static final Set<String> NODE_KEYS = Set.of("id", "label", "name");

  private static final Set<String> EDGE_KEYS = Set.of("source", "target", "weight", "value");

  private final Tokens tokens;
  private final Source source;
  private final ImportedGraph graph;

  private GmlReader(Lines lines) {
    source = lines.source;
    tokens = new Tokens(WholeText.read(lines), false, source);
    graph = new ImportedGraph(source);
  }

  public static ParsedGraph read(Lines lines) {
    return new GmlReader(lines).readFile();
  }

  private ParsedGraph readFile() {
    int graphs = 0;
    while (tokens.next()) {
      if (key().equalsIgnoreCase("graph") && tokens.is("[")) {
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
    return graph.finish();
  }

  private void readGraph() {
    while (tokens.next() && !tokens.is("]")) {
      String key = key();
      if (key.equalsIgnoreCase("node")) {
        readNode(tokens.line);
      } else if (key.equalsIgnoreCase("edge")) {
        readEdge(tokens.line);
      } else {
        skipValue();
      }
    }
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
    return key;
  }

  private void skipValue() {
    int outside = tokens.is("[") ? tokens.depth - 1 : tokens.depth;
    while (tokens.depth > outside) {
      tokens.next();
    }
  }

  private void readNode(long line) {
    Map<String, String> values = values("node", NODE_KEYS);
    String id = values.remove("id");
    if (id == null) {
      throw source.error(line, "a node needs an id");
    }
    int vertex = graph.declare(id, line);
    values.forEach((key, value) -> graph.vertexAttribute(vertex, key, value));
  }

  private void readEdge(long line) {
    Map<String, String> values = values("edge", EDGE_KEYS);
    String from = values.remove("source");
    String to = values.remove("target");
    if (from == null || to == null) {
      throw source.error(line, "an edge needs a source and a target");
    }
    graph.edge(from, to, values, line);
  }

  private Map<String, String> values(String kind, Set<String> ownKeys) {
    if (!tokens.is("[")) {
      throw tokens.error("expected '[' after " + kind);
    }
    Map<String, String> values = new LinkedHashMap<>();
    while (tokens.next() && !tokens.is("]")) {
      String key = key();
      String lower = key.toLowerCase(Locale.ROOT);
      boolean own = ownKeys.contains(lower);
      if (tokens.isValue()) {
        String text = tokens.text.replace("\\\"", "\"");
        text = text.indexOf('&') < 0 ? text : unescape(text);
        if (values.putIfAbsent(own ? lower : key, text) != null && own) {
          throw tokens.error("this " + kind + " has a second " + lower);
        }
      }
      skipValue();
    }
    return values;
  }

  private static String unescape(String text) {
    try {
      return StringEscapeUtils.unescapeHtml4(text);
    } catch (IllegalArgumentException noCharacter) {
      return text;
    }
  }
}
