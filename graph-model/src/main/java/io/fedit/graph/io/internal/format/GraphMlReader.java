package io.fedit.graph.io.internal.format;

import io.fedit.graph.io.internal.pairs.ParsedGraph;
import io.fedit.graph.io.internal.text.Lines;
import io.fedit.graph.io.internal.text.Source;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/** Reads GraphML. The nodes of nested graphs are vertices like any other. */
public final class GraphMlReader extends XmlReader {
  private static final int NONE = Integer.MAX_VALUE;

  private final StringBuilder text = new StringBuilder();

  /** The depth of the open element whose children are not GraphML's, such as a drawing. */
  private int opaqueDepth = NONE;

  /** The depth of the open element whose text is wanted. */
  private int textDepth = NONE;

  /** The key of the last {@code data}. */
  private @Nullable String dataKey;

  // The name of the last declared key, and whom it is for.
  private String keyName = "";
  private List<Keys> keyOwners = List.of();

  private GraphMlReader(Source source) {
    super("graphml", source);
  }

  public static ParsedGraph read(Lines lines) {
    return new GraphMlReader(lines.source).parse(lines);
  }

  @Override
  void start(String name, String parent, Attributes attributes) {
    if (depth() > opaqueDepth) {
      // yEd keeps the label inside its drawing of a node.
      if (name.equals("NodeLabel") && textDepth != NONE && !items.isEmpty()) {
        collectText();
      }
      return;
    }
    boolean inItem = parent.equals("node") || parent.equals("edge");
    if (name.equals("hyperedge")) {
      throw error("a hyperedge is not an edge; replace it by the pairs it joins");
    } else if (name.equals("graph") && (depth() == 1 || parent.equals("node"))) {
      if (depth() == 1) {
        startGraph();
      }
    } else if (name.equals("node") && parent.equals("graph")) {
      startNode(attributes);
    } else if (name.equals("edge") && parent.equals("graph")) {
      startEdge(attributes);
    } else if (name.equals("key") && depth() == 1) {
      declareKey(attributes);
    } else if (name.equals("graph") || name.equals("node") || name.equals("edge")) {
      throw error("<" + name + "> does not belong in <" + parent + ">");
    } else {
      opaqueDepth = depth();
      if ((name.equals("data") && inItem) || (name.equals("default") && parent.equals("key"))) {
        dataKey = attributes.getValue("key");
        collectText();
      }
    }
  }

  private void collectText() {
    text.setLength(0);
    textDepth = depth();
  }

  private void declareKey(Attributes attributes) {
    String id = Objects.requireNonNullElse(attributes.getValue("id"), "");
    keyName = Objects.requireNonNullElse(attributes.getValue("attr.name"), id);
    keyOwners =
        switch (Objects.requireNonNullElse(attributes.getValue("for"), "all")) {
          case "node" -> List.of(nodeKeys);
          case "edge" -> List.of(edgeKeys);
          case "all" -> List.of(nodeKeys, edgeKeys);
          default -> List.of();
        };
    keyOwners.forEach(keys -> keys.names.put(id, keyName));
  }

  @Override
  public void characters(char[] chars, int start, int length) {
    if (depth() - 1 == textDepth) {
      text.append(chars, start, length);
    }
  }

  @Override
  void end(String name) {
    if (depth() == textDepth) {
      endText(name);
    }
    if (depth() == opaqueDepth) {
      opaqueDepth = NONE;
    } else if (depth() < opaqueDepth && (name.equals("node") || name.equals("edge"))) {
      endItem();
    }
  }

  private void endText(String element) {
    String value = text.toString();
    text.setLength(0);
    textDepth = element.equals("NodeLabel") ? opaqueDepth : NONE;
    if (element.equals("data")) {
      items.getFirst().set(dataKey, value);
    } else if (element.equals("default")) {
      keyOwners.forEach(keys -> keys.defaults.put(keyName, value));
    } else if (!value.isBlank()) {
      items.getFirst().values.put("label", value);
    }
  }
}
