package io.fedit.graph.io.internal.format;

import io.fedit.graph.io.GraphFileException;
import io.fedit.graph.io.internal.pairs.ParsedGraph;
import io.fedit.graph.io.internal.text.Limits;
import io.fedit.graph.io.internal.text.Lines;
import io.fedit.graph.io.internal.text.Messages;
import io.fedit.graph.io.internal.text.Source;
import io.fedit.graph.io.internal.text.WholeText;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * What GraphML and GEXF share: a parser that loads no other file and expands no entity, and
 * attributes that are declared once and then given by their keys.
 */
abstract class XmlReader extends DefaultHandler {
  private static final Pattern PLAIN_DOCTYPE = Pattern.compile("<!DOCTYPE[^\\[>]*+>");

  /**
   * The JDK counts each escaped character against its limits on entities, which newer releases set
   * low. They guard nothing here: without a DOCTYPE no entity can be declared, and the depth has a
   * limit of our own.
   */
  private static final List<String> LIFTED_LIMITS =
      List.of("maxGeneralEntitySizeLimit", "totalEntitySizeLimit", "maxElementDepth");

  /** The attributes that nodes, or edges, may have. */
  static final class Keys {
    final Map<String, String> names = new HashMap<>();

    /** By name. */
    final Map<String, String> defaults = new LinkedHashMap<>();
  }

  /** A node or edge whose element is still open. */
  static final class Item {
    final Keys keys;
    final Map<String, String> values = new LinkedHashMap<>();
    private final long line;
    private int vertex = -1;
    private String from = "";
    private String to = "";

    private Item(Keys keys, long line) {
      this.keys = keys;
      this.line = line;
    }

    /** Sets the attribute with this key, if it was declared. */
    void set(@Nullable String key, String value) {
      String name = keys.names.get(key);
      if (name != null) {
        values.put(name, value);
      }
    }
  }

  final Source source;
  final Keys nodeKeys = new Keys();
  final Keys edgeKeys = new Keys();

  /** The innermost comes first. */
  final Deque<Item> items = new ArrayDeque<>();

  private final String root;
  private final ImportedGraph graph;
  private final Deque<String> open = new ArrayDeque<>();
  private @Nullable Locator locator;
  private int graphs;

  XmlReader(String root, Source source) {
    this.root = root;
    this.source = source;
    this.graph = new ImportedGraph(source);
  }

  /** Starts an element below the root. Names come without their namespace prefixes. */
  abstract void start(String name, String parent, Attributes attributes);

  abstract void end(String name);

  final ParsedGraph parse(Lines lines) {
    // A DOCTYPE that only names a DTD is harmless once gone; any other is refused.
    String safe =
        PLAIN_DOCTYPE
            .matcher(WholeText.read(lines))
            .replaceFirst(match -> match.group().replaceAll("[^\n]", ""));
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      SAXParser parser = factory.newSAXParser();
      for (String limit : LIFTED_LIMITS) {
        parser.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
      }
      parser.parse(new InputSource(new StringReader(safe.stripLeading())), this);
    } catch (SAXParseException e) {
      String reason = String.valueOf(e.getMessage());
      throw source.error(
          Math.max(1, e.getLineNumber()),
          reason.contains("disallow-doctype-decl")
              ? "a DOCTYPE with entities is not read, as they could load other files; remove it"
              : "the XML is broken or truncated: " + reason);
    } catch (SAXException | IOException e) {
      throw error("the XML is broken: " + e.getMessage());
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
    if (graphs == 0) {
      throw source.error(1, "there is no <graph>");
    }
    return graph.finish();
  }

  @Override
  public final void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  final long line() {
    return locator == null ? 0 : locator.getLineNumber();
  }

  final GraphFileException error(String reason) {
    return source.error(line(), reason);
  }

  /** Returns the number of elements around the one that starts or ends. */
  final int depth() {
    return open.size();
  }

  @Override
  public final void startElement(
      String uri, String local, String qualified, Attributes attributes) {
    String name = qualified.substring(qualified.indexOf(':') + 1);
    if (open.size() == Limits.NESTING) {
      throw error("elements nest deeper than the limit of " + Limits.NESTING);
    }
    if (!open.isEmpty()) {
      start(name, open.getFirst(), attributes);
    } else if (!name.equals(root)) {
      throw error("expected <" + root + ">, but found " + Messages.quote(qualified));
    }
    open.push(name);
  }

  @Override
  public final void endElement(String uri, String local, String qualified) {
    end(open.pop());
  }

  final void startGraph() {
    if (++graphs > 1) {
      throw error("a second graph; put each in a file of its own");
    }
  }

  final Item startNode(Attributes attributes) {
    Item node = new Item(nodeKeys, line());
    node.vertex = graph.declare(required("id", attributes), line());
    items.push(node);
    return node;
  }

  final Item startEdge(Attributes attributes) {
    Item edge = new Item(edgeKeys, line());
    edge.from = required("source", attributes);
    edge.to = required("target", attributes);
    items.push(edge);
    return edge;
  }

  final void endItem() {
    Item item = items.pop();
    item.keys.defaults.forEach(item.values::putIfAbsent);
    if (item.vertex >= 0) {
      item.values.forEach((name, value) -> graph.vertexAttribute(item.vertex, name, value));
    } else {
      graph.edge(item.from, item.to, item.values, item.line);
    }
  }

  private String required(String name, Attributes attributes) {
    String value = attributes.getValue(name);
    if (value == null || value.isEmpty()) {
      throw error("the attribute " + name + " is missing or empty");
    }
    return value;
  }
}
