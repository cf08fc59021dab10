package io.fedit.graph.io.internal.format;

import io.fedit.graph.io.internal.text.Limits;
import io.fedit.graph.io.internal.text.Messages;
import io.fedit.graph.io.internal.text.Source;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Checks GraphML or GEXF and copies the part that JGraphT's importers need. Left to themselves they
 * would load external entities, report no lines, and pass over bad weights and nested vertices.
 */
final class XmlScreen extends DefaultHandler {
  private static final Pattern PLAIN_DOCTYPE = Pattern.compile("<!DOCTYPE[^\\[>]*+>");
  private static final String YED_LABEL = "fedit-yed-label";

  /** The line of each edge, in the order of the copy. */
  final LongArrayList edgeLines = new LongArrayList();

  private final StringBuilder copy = new StringBuilder();
  private final Source source;
  private final String root;
  private final Set<String> ids = new HashSet<>();
  private final Map<String, Long> undeclared = new LinkedHashMap<>();
  private final String[] open = new String[Limits.NESTING + 1];
  private @Nullable Locator locator;
  private int depth;
  private int graphs;

  private XmlScreen(String root, Source source) {
    this.root = root;
    this.source = source;
    open[0] = "";
  }

  /** Screens a document whose root element must have this name. */
  static XmlScreen of(String text, String root, Source source) {
    XmlScreen screen = new XmlScreen(root, source);
    // A DOCTYPE that only names a DTD is harmless once gone; any other is refused.
    String safe =
        PLAIN_DOCTYPE.matcher(text).replaceFirst(match -> match.group().replaceAll("[^\n]", ""));
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.newSAXParser().parse(new InputSource(new StringReader(safe.stripLeading())), screen);
    } catch (SAXParseException e) {
      String reason = String.valueOf(e.getMessage());
      throw source.error(
          Math.max(1, e.getLineNumber()),
          reason.contains("disallow-doctype-decl")
              ? "a DOCTYPE with entities is not read, as they could load other files; remove it"
              : "the XML is broken or truncated: " + reason);
    } catch (SAXException | IOException e) {
      throw source.error(screen.line(), "the XML is broken: " + e.getMessage());
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
    return screen;
  }

  StringReader copy() {
    return new StringReader(copy.toString());
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  private long line() {
    return locator == null ? 0 : locator.getLineNumber();
  }

  @Override
  public void startElement(String uri, String local, String name, Attributes attributes) {
    if (depth == Limits.NESTING) {
      throw source.error(line(), "elements nest deeper than the limit of " + Limits.NESTING);
    }
    if (depth == 0 && !name.equals(root)) {
      throw source.error(line(), "expected <" + root + ">, but found " + Messages.quote(name));
    }
    String parent = open[depth];
    boolean skipped = parent.equals("data") || parent.equals("default") || parent.equals("-");
    open[++depth] = skipped ? "-" : name;
    if (skipped) {
      if (name.endsWith(":NodeLabel") && root.equals("graphml") && isInData()) {
        open[depth] = "data";
        copy.append("</data><data key='" + YED_LABEL + "'>");
      }
    } else if (root.equals("gexf")) {
      startGexf(name, attributes);
    } else {
      startGraphMl(name, parent, attributes);
    }
  }

  private boolean isInData() {
    return Arrays.asList(open).subList(0, depth).contains("data");
  }

  private void startGexf(String name, Attributes attributes) {
    switch (name) {
      case "gexf" -> copy.append("<gexf>");
      case "graph" -> {
        countGraph();
        if ("dynamic".equals(attributes.getValue("mode"))) {
          source.note("the graph is dynamic; read the edges of all times as one graph");
        }
      }
      case "node" -> {
        node(attributes);
        attribute("label", attributes.getValue("label"));
        copy.append("/>");
      }
      case "edge" -> {
        edge(attributes);
        String weight = attributes.getValue("weight");
        attribute("weight", weight == null ? null : Double.toString(source.weight(weight, line())));
        copy.append("/>");
      }
      default -> {}
    }
  }

  private void startGraphMl(String name, String parent, Attributes attributes) {
    boolean item = parent.equals("node") || parent.equals("edge");
    if (name.equals("hyperedge")) {
      throw source.error(line(), "a hyperedge is not an edge; replace it by the pairs it joins");
    } else if (depth == 1) {
      copy.append("<graphml><key id='" + YED_LABEL + "' for='node' attr.name='label'/>");
    } else if (name.equals("graph") && (depth == 2 || parent.equals("node"))) {
      if (depth == 2) {
        countGraph();
      }
      copy.append("<graph>");
    } else if (name.equals("node") && parent.equals("graph")) {
      node(attributes);
      copy.append('>');
    } else if (name.equals("edge") && parent.equals("graph")) {
      edge(attributes);
      copy.append('>');
    } else if (name.equals("key") && depth == 2) {
      String domain = attributes.getValue("for");
      String title = attributes.getValue("attr.name");
      copy.append("<key");
      attribute("id", attributes.getValue("id"));
      attribute("for", domain == null ? "all" : domain);
      attribute("attr.name", title == null ? attributes.getValue("id") : title);
      copy.append('>');
    } else if ((name.equals("data") && item) || (name.equals("default") && parent.equals("key"))) {
      copy.append('<').append(name);
      attribute("key", attributes.getValue("key"));
      copy.append('>');
    } else if (Set.of("graph", "node", "edge").contains(name)) {
      throw source.error(line(), "<" + name + "> does not belong in <" + parent + ">");
    } else {
      open[depth] = "-";
    }
  }

  private void countGraph() {
    if (++graphs > 1) {
      throw source.error(line(), "a second graph; put each in a file of its own");
    }
  }

  private void node(Attributes attributes) {
    String id = required("id", attributes);
    if (!ids.add(id)) {
      throw source.error(line(), "a second node has the id " + Messages.quote(id));
    }
    undeclared.remove(id);
    copy.append("<node");
    attribute("id", id);
  }

  private void edge(Attributes attributes) {
    copy.append("<edge");
    for (String end : new String[] {"source", "target"}) {
      String id = required(end, attributes);
      if (!ids.contains(id)) {
        undeclared.putIfAbsent(id, line());
      }
      attribute(end, id);
    }
    edgeLines.add(line());
  }

  private String required(String name, Attributes attributes) {
    String value = attributes.getValue(name);
    if (value == null || value.isEmpty()) {
      throw source.error(line(), "the attribute " + name + " is missing or empty");
    }
    return value;
  }

  private void attribute(String name, @Nullable String value) {
    if (value != null) {
      copy.append(' ').append(name).append("=\"").append(escape(value)).append('"');
    }
  }

  private String escape(String text) {
    return AttributedWriters.xml(text, source.name);
  }

  @Override
  public void characters(char[] chars, int start, int length) {
    if (root.equals("graphml") && (open[depth].equals("data") || open[depth].equals("default"))) {
      copy.append(escape(new String(chars, start, length)));
    }
  }

  @Override
  public void endElement(String uri, String local, String name) {
    String kept = open[depth--];
    if (root.equals("gexf")) {
      copy.append(depth == 0 ? "</gexf>" : "");
    } else if (kept.equals(name) && !kept.equals("-")) {
      copy.append("</").append(name).append('>');
    } else if (kept.equals("data")) {
      // What follows a yEd label belongs to no key.
      copy.append("</data><data>");
    }
  }

  @Override
  public void endDocument() {
    if (graphs == 0) {
      throw source.error(1, "there is no <graph>");
    }
    undeclared.forEach(
        (id, line) -> {
          throw source.error(line, Messages.noNode(id));
        });
  }
}
