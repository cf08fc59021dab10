package io.fedit.graph.io.internal.format;

import io.fedit.graph.io.GraphFileException;
import io.fedit.graph.io.internal.pairs.ParsedGraph;
import io.fedit.graph.io.internal.text.Limits;
import io.fedit.graph.io.internal.text.Lines;
import io.fedit.graph.io.internal.text.Messages;
import io.fedit.graph.io.internal.text.Tokens;
import io.fedit.graph.io.internal.text.WholeText;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads DOT by recursive descent over Graphviz's grammar. */
public final class DotReader {
  private static final Set<String> KEYWORDS =
      Set.of("strict", "graph", "digraph", "subgraph", "node", "edge");
  private static final Pattern PLAIN_NAME =
      Pattern.compile("[\\w.[^\\x00-\\x7f]]+|[-+]?[\\d.]+([eE][-+]?\\d+)?");
  private static final Pattern ESCAPE = Pattern.compile("\\\\([\"\\\\nr\n])");

  /** The attributes that new nodes and edges get; a subgraph changes them only for itself. */
  private record Defaults(Map<String, String> node, Map<String, String> edge) {
    Defaults copy() {
      return new Defaults(new LinkedHashMap<>(node), new LinkedHashMap<>(edge));
    }
  }

  /** The edges from each tail to each head. They take memory only once all have been counted. */
  private record Biclique(IntList tails, IntList heads, double weight, long line) {}

  private final Tokens tokens;
  private final ImportedGraph graph;
  private final List<Biclique> bicliques = new ArrayList<>();
  private long edgeCount;

  private DotReader(Lines lines) {
    this.tokens = new Tokens(WholeText.read(lines), true, lines.source);
    this.graph = new ImportedGraph(lines.source);
  }

  public static ParsedGraph read(Lines lines) {
    return new DotReader(lines).readFile();
  }

  private ParsedGraph readFile() {
    tokens.next();
    skip("strict");
    if (!skip("graph") && !skip("digraph")) {
      throw tokens.error("expected 'graph { ... }'; --format names another format");
    }
    if (isName()) {
      name();
    }
    block(new Defaults(Map.of(), Map.of()));
    while (tokens.is(";")) {
      tokens.next();
    }
    if (!tokens.is("")) {
      throw tokens.error("text after the end of the graph; put each graph in a file of its own");
    }
    for (Biclique edges : bicliques) {
      for (int i = 0; i < edges.tails.size(); i++) {
        for (int j = 0; j < edges.heads.size(); j++) {
          graph.edge(edges.tails.getInt(i), edges.heads.getInt(j), edges.weight, edges.line);
        }
      }
    }
    return graph.finish();
  }

  /** Reads statements in braces, and returns the vertices that they mention. */
  private IntSet block(Defaults outer) {
    expect("{");
    Defaults defaults = outer.copy();
    IntSet members = new IntLinkedOpenHashSet();
    while (!skip("}")) {
      if (skip("node")) {
        attributes(defaults.node);
      } else if (skip("edge")) {
        attributes(defaults.edge);
      } else if (skip("graph")) {
        attributes(new HashMap<>());
      } else if (isName() && tokens.precedes('=')) {
        name();
        expect("=");
        name();
      } else if (!skip(";") && !skip(",")) {
        statement(defaults, members);
      }
    }
    return members;
  }

  /** Reads groups of nodes, joined by edges if there are several, and their attributes. */
  private void statement(Defaults defaults, IntSet members) {
    long line = tokens.line;
    boolean subgraph = !isName();
    List<IntList> groups = new ArrayList<>();
    do {
      groups.add(group(defaults));
    } while (skip("--") || skip("->"));
    groups.forEach(members::addAll);
    Map<String, String> values = new LinkedHashMap<>(groups.size() > 1 ? defaults.edge : Map.of());
    attributes(values);
    if (groups.size() == 1 && !subgraph) {
      groups.get(0).forEach((int vertex) -> label(vertex, values));
    }
    for (int i = 1; i < groups.size(); i++) {
      connect(groups.get(i - 1), groups.get(i), graph.weight(values, line), line);
    }
  }

  private void connect(IntList tails, IntList heads, double weight, long line) {
    edgeCount += (long) tails.size() * heads.size();
    if (edgeCount > Limits.EDGES) {
      throw tokens.source.error(
          line, "this statement makes more edges than the limit of " + Limits.EDGES);
    }
    if (tails.size() == 1 && heads.size() == 1) {
      graph.edge(tails.getInt(0), heads.getInt(0), weight, line);
    } else {
      bicliques.add(new Biclique(tails, heads, weight, line));
    }
  }

  /** Reads a subgraph, or nodes with commas between them. */
  private IntList group(Defaults defaults) {
    if (skip("subgraph") && isName()) {
      name();
    }
    if (tokens.is("{")) {
      return new IntArrayList(block(defaults));
    }
    IntList nodes = new IntArrayList(1);
    do {
      long line = tokens.line;
      int next = graph.vertexCount();
      int vertex = graph.vertex(name(), line);
      if (vertex == next) {
        label(vertex, defaults.node);
      }
      nodes.add(vertex);
      // A port says where an edge is drawn.
      while (skip(":")) {
        name();
      }
    } while (skip(",") && isName());
    return nodes;
  }

  private void label(int vertex, Map<String, String> values) {
    String label = values.get("label");
    // \N stands for the name of the node.
    if (label != null && !label.equals("\\N")) {
      graph.vertexAttribute(vertex, "label", label);
    }
  }

  private void attributes(Map<String, String> values) {
    while (skip("[")) {
      while (!skip("]")) {
        if (!skip(",") && !skip(";")) {
          String key = name().toLowerCase(Locale.ROOT);
          values.put(key, skip("=") ? name() : "");
        }
      }
    }
  }

  private boolean isName() {
    return tokens.quoted
        || (tokens.isValue() && !KEYWORDS.contains(tokens.text.toLowerCase(Locale.ROOT)));
  }

  private String name() {
    if (!isName()) {
      throw invalid();
    }
    String text = tokens.text;
    if (!tokens.quoted && !PLAIN_NAME.matcher(text).matches()) {
      throw tokens.error("the name " + Messages.quote(text) + " needs quotes");
    }
    tokens.next();
    return text.indexOf('\\') < 0 ? text : unescape(text);
  }

  private static String unescape(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            match ->
                switch (match.group(1)) {
                  case "n" -> "\n";
                  case "r" -> "\r";
                  case "\n" -> "";
                  // As a replacement, an escaped character stands for itself.
                  default -> match.group();
                });
  }

  /** Moves past the current token if it is this one. */
  private boolean skip(String token) {
    boolean found = tokens.is(token);
    if (found) {
      tokens.next();
    }
    return found;
  }

  private void expect(String token) {
    if (!skip(token)) {
      throw invalid();
    }
  }

  private GraphFileException invalid() {
    return tokens.error("this is not valid DOT; expected statements such as 'a -- b [weight=2];'");
  }
}
