package io.fedit.graph.io.internal.format;

import io.fedit.graph.io.internal.pairs.ParsedGraph;
import io.fedit.graph.io.internal.text.Lines;
import io.fedit.graph.io.internal.text.Source;
import java.util.Locale;
import java.util.Objects;
import org.xml.sax.Attributes;

/** Reads GEXF. Nested nodes are vertices like any other. */
public final class GexfReader extends XmlReader {
  private final StringBuilder defaultText = new StringBuilder();
  private boolean inDefault;

  // The name of the last declared attribute, and whom it is for.
  private String title = "";
  private Keys owner = nodeKeys;

  private GexfReader(Source source) {
    super("gexf", source);
  }

  public static ParsedGraph read(Lines lines) {
    return new GexfReader(lines.source).parse(lines);
  }

  @Override
  void start(String name, String parent, Attributes attributes) {
    switch (name) {
      case "graph" -> {
        startGraph();
        if ("dynamic".equals(attributes.getValue("mode"))) {
          source.note("the graph is dynamic; read the edges of all times as one graph");
        }
      }
      case "attributes" ->
          owner = "edge".equals(attributes.getValue("class")) ? edgeKeys : nodeKeys;
      case "attribute" -> {
        String id = Objects.requireNonNullElse(attributes.getValue("id"), "");
        title = Objects.requireNonNullElse(attributes.getValue("title"), id);
        owner.names.put(id, title);
      }
      case "default" -> {
        inDefault = parent.equals("attribute");
        defaultText.setLength(0);
      }
      case "node" -> {
        String label = attributes.getValue("label");
        startNode(attributes).values.put("label", Objects.requireNonNullElse(label, ""));
      }
      case "edge" -> {
        Item edge = startEdge(attributes);
        String weight = attributes.getValue("weight");
        if (weight != null) {
          source.weight(weight, line());
          edge.values.put("weight", weight);
        }
      }
      case "attvalue" -> readValue(attributes);
      default -> {}
    }
  }

  private void readValue(Attributes attributes) {
    Item item = items.peek();
    String value = attributes.getValue("value");
    // GEXF 1.0 calls the key "id".
    String key = attributes.getValue(attributes.getIndex("for") < 0 ? "id" : "for");
    if (item == null || key == null || value == null) {
      return;
    }
    // Gephi gives weights by the key "weight" without declaring it. The element's own weight or
    // label comes first, and so does the first of a dynamic attribute's values.
    String name = item.keys.names.getOrDefault(key, key);
    boolean own = name.equalsIgnoreCase(item.keys == edgeKeys ? "weight" : "label");
    item.values.merge(
        own ? name.toLowerCase(Locale.ROOT) : name,
        value,
        (first, next) -> first.isEmpty() ? next : first);
  }

  @Override
  public void characters(char[] chars, int start, int length) {
    if (inDefault) {
      defaultText.append(chars, start, length);
    }
  }

  @Override
  void end(String name) {
    if (name.equals("node") || name.equals("edge")) {
      endItem();
    } else if (name.equals("default") && inDefault) {
      owner.defaults.put(
          title.equalsIgnoreCase("weight") ? "weight" : title, defaultText.toString());
      inDefault = false;
    }
  }
}
