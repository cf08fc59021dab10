package io.fedit.graph.io;

import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import io.fedit.graph.Labels;
import java.io.InputStream;
import java.nio.file.Path;

/**
 * Reads and writes graphs in any {@link GraphFormat}, plain or gzipped, in time nearly linear in
 * their size. Every failure is a {@link GraphFileException}. Streams are left open. Thread-safe.
 */
public final class GraphFiles {
  private GraphFiles() {}

  /** Reads a graph with its labels and costs; the ending and the content tell the format. */
  public static Instance read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  public static Instance read(Path file, ReadOptions options) {
    return Lines.read(file, options, GraphFiles::instance);
  }

  /** Reads a stream. Its name appears in messages, and its ending helps to tell the format. */
  public static Instance read(InputStream in, String name, ReadOptions options) {
    return Lines.read(in, name, options, GraphFiles::instance);
  }

  /** Reads an edge list as a directed graph, from source to target. Weights are ignored. */
  public static Arcs readArcs(Path file, ReadOptions options) {
    return Lines.read(file, options, GraphFiles::arcs);
  }

  public static Arcs readArcs(InputStream in, String name, ReadOptions options) {
    return Lines.read(in, name, options, GraphFiles::arcs);
  }

  /** Reads a table that gives each vertex once, and beside it a number. */
  public static double[] readVertexWeights(Path file, Labels labels) {
    return Lines.read(
        file, ReadOptions.defaults(), lines -> VertexTableReader.weights(lines, labels));
  }

  /** Writes a graph, whole or not at all, in the format that the ending stands for. */
  public static void write(Graph graph, Path file) {
    write(Instance.of(graph), file);
  }

  /** Writes a graph with its costs, as {@link #write(Instance, Output, WriteOptions)} does. */
  public static void write(Instance instance, Path file) {
    Output.write(file, out -> write(instance, out, WriteOptions.defaults()));
  }

  /**
   * Writes a graph; the caller commits the output. If pairs have costs of their own, these become
   * similarities, negative for a pair that is not an edge. PACE has no place for them, and no
   * format has one for the costs of all other pairs.
   */
  public static void write(Instance instance, Output out, WriteOptions options) {
    GraphFormat format = options.formatOf(out.name());
    switch (format) {
      case EDGE_LIST -> PlainWriters.edgeList(new SignedPairs(instance), " ", out);
      case TSV -> PlainWriters.edgeList(new SignedPairs(instance), "\t", out);
      case CSV -> PlainWriters.edgeList(new SignedPairs(instance), ",", out);
      case METIS -> PlainWriters.metis(new SignedPairs(instance), out);
      case PACE -> PlainWriters.pace(instance.graph(), out);
      case GRAPHML -> AttributedWriters.graphMl(new SignedPairs(instance), options, out);
      case DOT -> AttributedWriters.dot(new SignedPairs(instance), options, out);
      default -> throw new AssertionError("no writer for " + format);
    }
  }

  private static Instance instance(Lines lines) {
    return CostRules.apply(parse(lines, format(lines)), lines.source);
  }

  private static Arcs arcs(Lines lines) {
    GraphFormat format = format(lines);
    if (!format.isEdgeList() && format != GraphFormat.SIF) {
      throw lines.source.error(
          0, "directions are read from edge lists and SIF only, but this is " + format.id());
    }
    return new Arcs(parse(lines, format), lines.source);
  }

  private static GraphFormat format(Lines lines) {
    if (lines.isEmpty()) {
      throw lines.error("the file is empty");
    }
    GraphFormat given = lines.source.options.format();
    return given != null ? given : FormatDetector.detect(lines);
  }

  private static ParsedGraph parse(Lines lines, GraphFormat format) {
    return switch (format) {
      case METIS -> MetisReader.read(lines);
      case PACE, DIMACS -> DimacsReader.read(lines);
      case CM -> CmReader.read(lines);
      case EDGE_LIST, TSV, CSV -> EdgeListReader.read(lines);
      case MATRIX -> MatrixReader.read(lines);
      case MATRIX_MARKET -> MatrixMarketReader.read(lines);
      case SIF -> SifReader.read(lines);
      case PAJEK -> PajekReader.read(lines);
      case GRAPHML -> XmlReader.graphMl(lines);
      case GEXF -> XmlReader.gexf(lines);
      case GML -> GmlReader.read(lines);
      case DOT -> DotReader.read(lines);
    };
  }
}
