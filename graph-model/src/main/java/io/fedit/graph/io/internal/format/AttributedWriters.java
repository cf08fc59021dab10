package io.fedit.graph.io.internal.format;

import io.fedit.graph.Edits;
import io.fedit.graph.Forest;
import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.graph.Instance;
import io.fedit.graph.Partition;
import io.fedit.graph.VertexAttributes;
import io.fedit.graph.io.GraphFileException;
import io.fedit.graph.io.Output;
import io.fedit.graph.io.internal.pairs.SignedPairs;
import io.fedit.graph.io.internal.text.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Streams GraphML and DOT, whose vertices carry community, parent and depth. */
public final class AttributedWriters {
  /** An attribute of vertices; an empty value is left out. */
  private record Attribute(String name, String type, IntFunction<String> value) {}

  /** What is known of the vertices and edges. */
  public record Annotations(
      @Nullable Partition communities,
      @Nullable Forest skeleton,
      @Nullable VertexAttributes attributes,
      @Nullable Edits edits) {}

  private AttributedWriters() {}

  private static List<Attribute> attributes(Graph graph, Annotations annotations) {
    List<Attribute> attributes = new ArrayList<>();
    Partition parts = annotations.communities();
    if (parts != null) {
      attributes.add(new Attribute("community", "int", v -> Integer.toString(parts.partOf(v))));
    }
    Forest forest = annotations.skeleton();
    if (forest != null) {
      IntFunction<String> parent = v -> forest.depth(v) == 0 ? "" : graph.label(forest.parent(v));
      attributes.add(new Attribute("parent", "string", parent));
      attributes.add(new Attribute("depth", "int", v -> Integer.toString(forest.depth(v))));
    }
    return attributes;
  }

  /** Ids are the labels, for NetworkX; Gephi shows the attribute label, and Cytoscape name. */
  public static void graphMl(Instance instance, Annotations annotations, Output out) {
    SignedPairs pairs = new SignedPairs(instance);
    Graph graph = pairs.graph;
    List<Attribute> attributes = attributes(graph, annotations);
    attributes.add(0, new Attribute("label", "string", graph::label));
    attributes.add(1, new Attribute("name", "string", graph::label));
    List<String> keys = new ArrayList<>(attributes.stream().map(Attribute::name).toList());
    if (annotations.attributes() != null) {
      addGiven(annotations.attributes(), attributes, keys);
    }
    out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.append("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    for (int i = 0; i < keys.size(); i++) {
      key(keys.get(i), attributes.get(i).name, "node", attributes.get(i).type, out);
    }
    if (pairs.weighted) {
      key("weight", "weight", "edge", "double", out);
    }
    if (annotations.edits() != null) {
      key(ImportedGraph.EDIT, ImportedGraph.EDIT, "edge", "string", out);
    }
    out.append("  <graph edgedefault=\"undirected\">\n");
    String[] ids = new String[graph.vertexCount()];
    for (int v = 0; v < ids.length; v++) {
      ids[v] = xml(graph.label(v), out.name());
      out.append("    <node id=\"").append(ids[v]).append("\">");
      for (int i = 0; i < keys.size(); i++) {
        data(keys.get(i), xml(attributes.get(i).value.apply(v), out.name()), out);
      }
      out.append("</node>\n");
    }
    edges(instance.graph(), pairs, annotations.edits(), ids, out);
    out.append("  </graph>\n</graphml>\n");
  }

  /** A name may be any text, so the keys of these attributes are numbered. */
  private static void addGiven(
      VertexAttributes given, List<Attribute> attributes, List<String> keys) {
    List<String> own = List.copyOf(keys);
    List<String> taken = new ArrayList<>(given.names());
    for (String name : given.names()) {
      String free = name;
      if (own.contains(name.toLowerCase(Locale.ROOT))) {
        while (taken.contains(free)) {
          free = "input_" + free;
        }
        taken.add(free);
      }
      attributes.add(new Attribute(free, "string", v -> given.value(name, v).orElse("")));
      keys.add("a" + (keys.size() - own.size()));
    }
  }

  private static void edges(
      Graph edited, SignedPairs pairs, @Nullable Edits edits, String[] ids, Output out) {
    Graph written = pairs.graph;
    if (edits != null) {
      GraphBuilder union = Graph.builder(written.vertexCount());
      written.forEachEdge(union::addEdge);
      edits.forEach(union::addEdge);
      written = union.build();
    }
    boolean described = pairs.weighted || edits != null;
    written.forEachEdge(
        (u, v) -> {
          out.append("    <edge source=\"").append(ids[u]).append("\" target=\"").append(ids[v]);
          out.append(described ? "\">" : "\"/>\n");
          if (pairs.weighted) {
            data("weight", pairs.weight(u, v), out);
          }
          if (edits != null && edits.contains(u, v)) {
            data(
                ImportedGraph.EDIT,
                edits.graph().hasEdge(u, v) ? ImportedGraph.DELETED : "inserted",
                out);
          } else if (edits != null && edited.hasEdge(u, v)) {
            data(ImportedGraph.EDIT, "kept", out);
          }
          out.append(described ? "</edge>\n" : "");
        });
  }

  private static void key(String id, String name, String domain, String type, Output out) {
    out.append(
        "  <key id=\""
            + id
            + "\" for=\""
            + domain
            + "\" attr.name=\""
            + xml(name, out.name())
            + "\"");
    out.append(" attr.type=\"" + type + "\"/>\n");
  }

  private static void data(String key, String value, Output out) {
    if (!value.isEmpty()) {
      out.append("<data key=\"").append(key).append("\">").append(value).append("</data>");
    }
  }

  /** Escapes text for an attribute or element of the named file. */
  private static String xml(String text, String file) {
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

  public static void dot(SignedPairs pairs, Annotations annotations, Output out) {
    Graph graph = pairs.graph;
    List<Attribute> attributes = attributes(graph, annotations);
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
