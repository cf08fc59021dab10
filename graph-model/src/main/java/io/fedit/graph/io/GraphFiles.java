package io.fedit.graph.io;

import io.fedit.graph.Instance;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Reads and writes graphs in any {@link GraphFormat}, plain or gzipped. Every failure is a {@link
 * GraphFileException}. Streams are left open. Thread-safe.
 */
public final class GraphFiles {
  private GraphFiles() {}

  /** Reads a graph with its labels and costs; the ending and the content tell the format. */
  public static Instance read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  public static Instance read(Path file, ReadOptions options) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString(), options);
    } catch (IOException e) {
      throw GraphFileException.cannot("read", file.toString(), e);
    }
  }

  /** Reads a stream. Its name appears in messages, and its ending helps to tell the format. */
  public static Instance read(InputStream in, String name, ReadOptions options) {
    Source source = new Source(name, options);
    try {
      return CostRules.apply(parse(new Lines(Decoding.open(in, source), source)), source);
    } catch (IOException e) {
      throw Lines.failure(e, source);
    }
  }

  private static ParsedGraph parse(Lines lines) {
    GraphFormat given = lines.source.options.format();
    GraphFormat format = given != null ? given : FormatDetector.detect(lines);
    return switch (format) {
      case METIS -> MetisReader.read(lines);
      case PACE, DIMACS -> DimacsReader.read(lines);
      case CM -> CmReader.read(lines);
      default -> EdgeListReader.read(lines, format);
    };
  }
}
