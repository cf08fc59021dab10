package io.fedit.graph.io.internal.format;

import io.fedit.graph.Forest;
import io.fedit.graph.Graph;
import io.fedit.graph.Partition;
import io.fedit.graph.io.GraphFileException;
import io.fedit.graph.io.Output;
import io.fedit.graph.io.internal.pairs.SignedPairs;
import io.fedit.graph.io.internal.text.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Streams GraphML and DOT, whose vertices carry community, parent and depth. */
public final class AttributedWriters {
  /** An attribute of vertices; an empty value is left out. */
  private record Attribute(String name, String type, IntFunction<String> value) {}

  /** What is known of the vertices. */
  public record Hierarchy(@Nullable Partition communities, @Nullable Forest skeleton) {}

  private AttributedWriters() {}

  private static List<Attribute> attributes(Graph graph, Hierarchy hierarchy) {
    List<Attribute> attributes = new ArrayList<>();
    Partition parts = hierarchy.communities();
    if (parts != null) {
      attributes.add(new Attribute("community", "int", v -> Integer.toString(parts.partOf(v))));
    }
    Forest forest = hierarchy.skeleton();
    if (forest != null) {
      IntFunction<String> parent = v -> forest.depth(v) == 0 ? "" : graph.label(forest.parent(v));
      attributes.add(new Attribute("parent", "string", parent));
      attributes.add(new Attribute("depth", "int", v -> Integer.toString(forest.depth(v))));
    }
    return attributes;
  }

  /** Ids are the labels, for NetworkX; Gephi shows the attribute label, and Cytoscape name. */
  public static void graphMl(SignedPairs pairs, Hierarchy hierarchy, Output out) {
    Graph graph = pairs.graph;
    List<Attribute> attributes = attributes(graph, hierarchy);
    attributes.add(0, new Attribute("label", "string", graph::label));
    attributes.add(1, new Attribute("name", "string", graph::label));
    out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.append("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    for (Attribute attribute : attributes) {
      key(attribute.name, "node", attribute.type, out);
    }
    if (pairs.weighted) {
      key("weight", "edge", "double", out);
    }
    out.append("  <graph edgedefault=\"undirected\">\n");
    String[] ids = new String[graph.vertexCount()];
    for (int v = 0; v < ids.length; v++) {
      ids[v] = xml(graph.label(v), out.name());
      out.append("    <node id=\"").append(ids[v]).append("\">");
      for (Attribute attribute : attributes) {
        data(attribute.name, xml(attribute.value.apply(v), out.name()), out);
      }
      out.append("</node>\n");
    }
    graph.forEachEdge(
        (u, v) -> {
          out.append("    <edge source=\"").append(ids[u]).append("\" target=\"").append(ids[v]);
          if (pairs.weighted) {
            data("weight", pairs.weight(u, v), out.append("\">"));
          }
          out.append(pairs.weighted ? "</edge>\n" : "\"/>\n");
        });
    out.append("  </graph>\n</graphml>\n");
  }

  private static void key(String name, String domain, String type, Output out) {
    out.append("  <key id=\"" + name + "\" for=\"" + domain + "\" attr.name=\"" + name + "\"");
    out.append(" attr.type=\"" + type + "\"/>\n");
  }

  private static void data(String key, String value, Output out) {
    if (!value.isEmpty()) {
      out.append("<data key=\"").append(key).append("\">").append(value).append("</data>");
    }
  }

  /** Escapes text for an attribute or element of the named file. */
  static String xml(String text, String file) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        case '\t', '\n', '\r' -> escaped.append("&#").append((int) c).append(';');
        default -> {
          if (c < ' ' || c >= 0xfffe) {
            String reason = "XML cannot hold the control character in " + Messages.quote(text);
            throw new GraphFileException(file, 0, reason + "; use .tsv or .csv", null);
          }
          escaped.append(c);
        }
      }
    }
    return escaped.toString();
  }

  public static void dot(SignedPairs pairs, Hierarchy hierarchy, Output out) {
    Graph graph = pairs.graph;
    List<Attribute> attributes = attributes(graph, hierarchy);
    out.append("graph {\n");
    String[] ids = new String[graph.vertexCount()];
    for (int v = 0; v < ids.length; v++) {
      ids[v] = dotString(graph.label(v));
      out.append("  ").append(ids[v]);
      String before = " [";
      for (Attribute attribute : attributes) {
        String value = attribute.value.apply(v);
        if (!value.isEmpty()) {
          out.append(before).append(attribute.name).append("=").append(dotString(value));
          before = ", ";
        }
      }
      out.append(before.equals(", ") ? "];\n" : ";\n");
    }
    graph.forEachEdge(
        (u, v) -> {
          out.append("  ").append(ids[u]).append(" -- ").append(ids[v]);
          out.append(pairs.weighted ? " [weight=\"" + pairs.weight(u, v) + "\"];\n" : ";\n");
        });
    out.append("}\n");
  }

  private static String dotString(String text) {
    String escaped = text.replace("\\", "\\\\").replace("\"", "\\\"");
    return '"' + escaped.replace("\n", "\\n").replace("\r", "\\r") + '"';
  }
}
