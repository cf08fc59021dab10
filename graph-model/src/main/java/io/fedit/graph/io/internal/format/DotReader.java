package io.fedit.graph.io.internal.format;

import io.fedit.graph.io.GraphFileException;
import io.fedit.graph.io.internal.pairs.ParsedGraph;
import io.fedit.graph.io.internal.text.Lines;
import io.fedit.graph.io.internal.text.Messages;
import io.fedit.graph.io.internal.text.Source;
import io.fedit.graph.io.internal.text.Tokens;
import io.fedit.graph.io.internal.text.WholeText;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.dot.DOTEventDrivenImporter;

/**
 * Reads DOT with JGraphT's importer. That loses the edges of {@code a -- {b c}} if it has met b or
 * c before, drops backslashes, and knows no lines. So it is given a copy in which each occurrence
 * of a name is replaced by its own index in a table.
 */
public final class DotReader {
  private static final Set<String> KEYWORDS =
      Set.of("strict", "graph", "digraph", "subgraph", "node", "edge");
  private static final Pattern PLAIN_NAME =
      Pattern.compile("[\\w.[^\\x00-\\x7f]]+|[-+]?[\\d.]+([eE][-+]?\\d+)?");
  private static final Pattern ESCAPE = Pattern.compile("\\\\([\"\\\\nr\n])");
  private static final Pattern FAULT = Pattern.compile("line (\\d+):");

  private final Source source;
  private final List<String> names = new ArrayList<>();
  private final IntArrayList lines = new IntArrayList();
  private final ImportedGraph graph;

  private DotReader(Source source) {
    this.source = source;
    this.graph = new ImportedGraph(source);
  }

  public static ParsedGraph read(Lines lines) {
    DotReader reader = new DotReader(lines.source);
    return reader.parse(reader.copy(new Tokens(WholeText.read(lines), true, lines.source)));
  }

  private String copy(Tokens tokens) {
    StringBuilder copy = new StringBuilder();
    long line = 1;
    boolean ended = false;
    while (tokens.next()) {
      if (ended && !tokens.is(";")) {
        throw tokens.error("text after the end of the graph; put each graph in a file of its own");
      }
      for (; line < tokens.line; line++) {
        copy.append('\n');
      }
      copy.append(ended ? "" : replacement(tokens)).append(' ');
      ended |= tokens.is("}") && tokens.depth == 0;
    }
    if (!ended) {
      throw tokens.error("expected 'graph { ... }'; --format names another format");
    }
    return copy.toString();
  }

  private String replacement(Tokens tokens) {
    String lower = tokens.text.toLowerCase(Locale.ROOT);
    if (!tokens.isValue() || (!tokens.quoted && KEYWORDS.contains(lower))) {
      // Graphviz takes commas between nodes, as in {a, b}; among attributes they are optional.
      return lower.equals(",") && tokens.depth > 1 ? "" : lower;
    }
    if (tokens.precedes('=') && (lower.equals("label") || ImportedGraph.isWeightKey(lower))) {
      return lower;
    }
    if (!tokens.quoted && !PLAIN_NAME.matcher(tokens.text).matches()) {
      throw tokens.error("the name " + Messages.quote(tokens.text) + " needs quotes");
    }
    names.add(tokens.text.indexOf('\\') < 0 ? tokens.text : unescape(tokens.text));
    lines.add((int) tokens.line);
    return Integer.toString(names.size() - 1);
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

  private ParsedGraph parse(String copy) {
    DOTEventDrivenImporter importer = new DOTEventDrivenImporter();
    importer.addVertexConsumer(this::vertex);
    importer.addVertexAttributeConsumer(
        (of, value) -> {
          // \N stands for the name of the node.
          if (value != null
              && of.getSecond().equals("label")
              && !name(value.getValue()).equals("\\N")) {
            graph.vertexAttribute(vertex(of.getFirst()), "label", name(value.getValue()));
          }
        });
    importer.addEdgeConsumer(
        edge ->
            graph.edge(vertex(edge.getFirst()), vertex(edge.getSecond()), line(edge.getSecond())));
    importer.addEdgeAttributeConsumer(
        (of, value) -> {
          if (value != null) {
            graph.edgeAttribute(of.getSecond(), name(value.getValue()));
          }
        });
    try {
      importer.importInput(new StringReader(copy));
    } catch (GraphFileException e) {
      throw e;
    } catch (RuntimeException e) {
      // While it unwinds from a syntax error, the importer may stumble over its own state.
      Matcher fault = FAULT.matcher(e instanceof ImportException ? "" + e.getMessage() : "");
      throw source.error(
          fault.find() ? Long.parseLong(fault.group(1)) : 0,
          "this is not valid DOT; expected statements such as 'a -- b [weight=2];'");
    }
    return graph.finish();
  }

  private String name(String index) {
    return names.get(Integer.parseInt(index));
  }

  private int line(String index) {
    return lines.getInt(Integer.parseInt(index));
  }

  private int vertex(String index) {
    return graph.vertex(name(index), line(index));
  }
}
