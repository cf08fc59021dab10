package io.fedit.graph.io.internal.format;

import io.fedit.graph.io.GraphFileException;
import io.fedit.graph.io.internal.pairs.ParsedGraph;
import io.fedit.graph.io.internal.text.Lines;
import io.fedit.graph.io.internal.text.WholeText;
import it.unimi.dsi.fastutil.longs.LongIterator;
import org.jgrapht.alg.util.Triple;
import org.jgrapht.nio.EventDrivenImporter;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.gexf.SimpleGEXFEventDrivenImporter;
import org.jgrapht.nio.graphml.GraphMLEventDrivenImporter;

/** Reads GraphML and GEXF with JGraphT's importers, behind an {@link XmlScreen}. */
public final class XmlReader {
  private XmlReader() {}

  public static ParsedGraph graphMl(Lines lines) {
    GraphMLEventDrivenImporter importer = new GraphMLEventDrivenImporter();
    importer.setSchemaValidation(false);
    return read(lines, "graphml", importer);
  }

  public static ParsedGraph gexf(Lines lines) {
    SimpleGEXFEventDrivenImporter importer = new SimpleGEXFEventDrivenImporter();
    importer.setSchemaValidation(false);
    return read(lines, "gexf", importer);
  }

  private static ParsedGraph read(
      Lines lines,
      String root,
      EventDrivenImporter<String, Triple<String, String, Double>> importer) {
    XmlScreen screen = XmlScreen.of(WholeText.read(lines), root, lines.source);
    ImportedGraph graph = new ImportedGraph(lines.source);
    LongIterator edgeLines = screen.edgeLines.iterator();
    importer.addVertexConsumer(id -> graph.vertex(id, 0));
    importer.addVertexAttributeConsumer(
        (of, value) ->
            graph.vertexAttribute(
                graph.vertex(of.getFirst(), 0), of.getSecond(), value.getValue()));
    importer.addEdgeConsumer(
        edge -> {
          long line = edgeLines.nextLong();
          graph.edge(
              graph.vertex(edge.getFirst(), line), graph.vertex(edge.getSecond(), line), line);
        });
    importer.addEdgeAttributeConsumer(
        (of, value) -> graph.edgeAttribute(of.getSecond(), value.getValue()));
    try {
      importer.importInput(screen.copy());
    } catch (ImportException e) {
      throw e.getCause() instanceof GraphFileException ours
          ? ours
          : lines.source.error(0, "this is not valid " + root);
    }
    return graph.finish();
  }
}
