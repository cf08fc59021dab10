package io.fedit.graph.io;

import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import io.fedit.graph.Labels;
import io.fedit.graph.VertexAttributes;
import io.fedit.graph.io.internal.format.AttributedWriters;
import io.fedit.graph.io.internal.format.CmReader;
import io.fedit.graph.io.internal.format.DimacsReader;
import io.fedit.graph.io.internal.format.DotReader;
import io.fedit.graph.io.internal.format.EdgeListReader;
import io.fedit.graph.io.internal.format.FormatDetector;
import io.fedit.graph.io.internal.format.GexfReader;
import io.fedit.graph.io.internal.format.GmlReader;
import io.fedit.graph.io.internal.format.GraphMlReader;
import io.fedit.graph.io.internal.format.HitTableReader;
import io.fedit.graph.io.internal.format.MatrixMarketReader;
import io.fedit.graph.io.internal.format.MatrixReader;
import io.fedit.graph.io.internal.format.MetisReader;
import io.fedit.graph.io.internal.format.NeighborListReader;
import io.fedit.graph.io.internal.format.PajekReader;
import io.fedit.graph.io.internal.format.PlainWriters;
import io.fedit.graph.io.internal.format.SifReader;
import io.fedit.graph.io.internal.pairs.CostRules;
import io.fedit.graph.io.internal.pairs.ParsedGraph;
import io.fedit.graph.io.internal.pairs.SignedPairs;
import io.fedit.graph.io.internal.solution.AttributeTableReader;
import io.fedit.graph.io.internal.solution.VertexTableReader;
import io.fedit.graph.io.internal.text.Lines;
import io.fedit.graph.io.internal.text.ReadSettings;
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
    return Lines.read(file, options.settings(), GraphFiles::instance);
  }

  /** Reads a stream. Its name appears in messages, and its ending helps to tell the format. */
  public static Instance read(InputStream in, String name, ReadOptions options) {
    return Lines.read(in, name, options.settings(), GraphFiles::instance);
  }

  /** Reads a file for more than one instance, or for the attributes of its vertices. */
  public static GraphFile load(Path file, ReadOptions options) {
    return Lines.read(file, keepingAll(options), lines -> load(lines, options));
  }

  /** Loads a stream, whose name acts as in {@link #read(InputStream, String, ReadOptions)}. */
  public static GraphFile load(InputStream in, String name, ReadOptions options) {
    return Lines.read(in, name, keepingAll(options), lines -> load(lines, options));
  }

  private static GraphFile load(Lines lines, ReadOptions options) {
    GraphFormat format = format(lines);
    return new GraphFile(format, parse(lines, format), lines.source, options);
  }

  private static ReadSettings keepingAll(ReadOptions options) {
    ReadSettings settings = options.settings().copy();
    settings.keepsAll = true;
    return settings;
  }

  /**
   * Reads a table whose first column names a vertex and whose others describe it. Without a header
   * they are called {@code column2}, {@code column3} and so on. Rows for unknown vertices and
   * vertices without a row get a note; if no row fits, that is an error. Of the options only the
   * encoding and the notes apply, so those of the graph's file will do.
   */
  public static VertexAttributes readAttributes(Path file, Labels labels, ReadOptions options) {
    return Lines.read(
        file, textSettings(options), lines -> AttributeTableReader.read(lines, labels));
  }

  public static VertexAttributes readAttributes(
      InputStream in, String name, Labels labels, ReadOptions options) {
    return Lines.read(
        in, name, textSettings(options), lines -> AttributeTableReader.read(lines, labels));
  }

  private static ReadSettings textSettings(ReadOptions options) {
    ReadSettings settings = new ReadSettings();
    settings.encoding = options.settings().encoding;
    settings.notes = options.settings().notes;
    return settings;
  }

  /** Reads an edge list as a directed graph, from source to target. Weights are ignored. */
  public static Arcs readArcs(Path file, ReadOptions options) {
    return Lines.read(file, options.settings(), GraphFiles::arcs);
  }

  public static Arcs readArcs(InputStream in, String name, ReadOptions options) {
    return Lines.read(in, name, options.settings(), GraphFiles::arcs);
  }

  /** Reads a table that gives each vertex once, and beside it a number. */
  public static double[] readVertexWeights(Path file, Labels labels) {
    return Lines.read(file, new ReadSettings(), lines -> VertexTableReader.weights(lines, labels));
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
      case EDGE_LIST -> writeEdgeList(instance, ' ', out);
      case TSV -> writeEdgeList(instance, '\t', out);
      case CSV -> writeEdgeList(instance, ',', out);
      case METIS -> PlainWriters.metis(new SignedPairs(instance), out);
      case PACE -> PlainWriters.pace(instance.graph(), out);
      case GRAPHML ->
          AttributedWriters.graphMl(instance, options.annotations(instance.graph().labels()), out);
      case DOT ->
          AttributedWriters.dot(
              new SignedPairs(instance), options.annotations(instance.graph().labels()), out);
      default -> throw new AssertionError("no writer for " + format);
    }
  }

  private static void writeEdgeList(Instance instance, char separator, Output out) {
    PlainWriters.edgeList(
        new SignedPairs(instance),
        String.valueOf(separator),
        label -> out.field(label, separator),
        out);
  }

  private static Instance instance(Lines lines) {
    return CostRules.apply(parse(lines, format(lines)), lines.source);
  }

  private static Arcs arcs(Lines lines) {
    GraphFormat format = format(lines);
    // The reader of hits merges the two directions, so they are read as the edge list that they
    // are.
    format = format == GraphFormat.BLAST ? GraphFormat.EDGE_LIST : format;
    if (!FormatDetector.isEdgeList(format)
        && format != GraphFormat.SIF
        && format != GraphFormat.ADJACENCY_LIST) {
      throw lines.source.error(
          0,
          "directions are read from edge lists, adjacency lists and SIF only, but this is "
              + format.id());
    }
    return new Arcs(parse(lines, format), lines.source);
  }

  private static GraphFormat format(Lines lines) {
    if (lines.isEmpty()) {
      throw lines.error("the file is empty");
    }
    GraphFormat given = lines.source.options.format;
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
      case GRAPHML -> GraphMlReader.read(lines);
      case GEXF -> GexfReader.read(lines);
      case GML -> GmlReader.read(lines);
      case DOT -> DotReader.read(lines);
      case BLAST -> HitTableReader.read(lines);
      case ADJACENCY_LIST -> NeighborListReader.adjacencyList(lines);
      case LGL -> NeighborListReader.lgl(lines);
    };
  }
}
