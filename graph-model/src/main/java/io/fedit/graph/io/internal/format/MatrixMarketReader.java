package io.fedit.graph.io.internal.format;

import io.fedit.graph.Labels;
import io.fedit.graph.io.internal.pairs.Counts;
import io.fedit.graph.io.internal.pairs.PairList;
import io.fedit.graph.io.internal.pairs.PairScanner;
import io.fedit.graph.io.internal.pairs.ParsedGraph;
import io.fedit.graph.io.internal.pairs.SquareMatrix;
import io.fedit.graph.io.internal.table.Row;
import io.fedit.graph.io.internal.text.Fields;
import io.fedit.graph.io.internal.text.Limits;
import io.fedit.graph.io.internal.text.Lines;
import java.util.List;
import java.util.Locale;

/** Reads Matrix Market: coordinates as weighted edges, an array as similarities. */
public final class MatrixMarketReader {
  /** The words of the first row, and of the last comment above it. */
  private record SizeLine(List<String> row, List<String> comment, long commentLine) {
    static SizeLine find(Lines sample) {
      List<String> comment = List.of();
      long commentLine = 0;
      while (sample.next()) {
        String text = sample.text();
        if (text.startsWith("%")) {
          comment = List.of(text.substring(1).trim().split("\\s+"));
          commentLine = sample.number;
        } else if (!text.isEmpty()) {
          return new SizeLine(List.of(text.split("\\s+")), comment, commentLine);
        }
      }
      return new SizeLine(List.of(), comment, commentLine);
    }

    /** Some collections write the size as a comment. */
    boolean isCommentedOut(int width) {
      return isSize(comment, width) && !isSize(row, width);
    }

    private static boolean isSize(List<String> words, int width) {
      return words.size() >= width
          && words.subList(0, width).stream().allMatch(Row::isDigits)
          && words.get(0).equals(words.get(1));
    }
  }

  private MatrixMarketReader() {}

  public static ParsedGraph read(Lines lines) {
    SizeLine size = SizeLine.find(lines.sample());
    String first = "";
    while (first.isEmpty() && lines.next()) {
      first = lines.text().toLowerCase(Locale.ROOT);
    }
    List<String> banner = List.of(first.split("\\s+"));
    if (!first.startsWith("%") || !first.contains("matrixmarket")) {
      throw lines.error("expected '%%MatrixMarket matrix ...'; --format names another format");
    }
    if (banner.contains("complex") || banner.contains("skew-symmetric")) {
      throw lines.error("a complex or skew-symmetric matrix gives a pair no single weight");
    }
    Fields fields = new Fields(lines, Fields.BLANKS);
    int sizeFields = banner.contains("array") ? 2 : 3;
    if (size.isCommentedOut(sizeFields)) {
      lines.skipThrough(size.commentLine);
      lines.start = lines.firstVisible() + 1;
      fields.split();
      lines.source.note("took the comment on line " + lines.number + " for the size of the matrix");
    } else if (!fields.nextRow()) {
      throw lines.error("expected the size of the matrix; is the file truncated?");
    } else if (fields.count() < sizeFields || fields.natural(sizeFields - 1) < 0) {
      throw lines.error(
          "the size line is missing; put 'rows columns"
              + (sizeFields == 3 ? " entries" : "")
              + "' above this line");
    }
    int n = fields.size(0, "rows", Limits.VERTICES);
    if (fields.size(1, "columns", Limits.VERTICES) != n) {
      throw lines.error("the matrix must be square, with a row and a column for each vertex");
    }
    boolean general = banner.contains("general");
    return banner.contains("array")
        ? array(fields, n, general)
        : coordinates(fields, n, banner.contains("pattern"));
  }

  private static ParsedGraph coordinates(Fields fields, int n, boolean pattern) {
    Lines lines = fields.lines;
    long headerLine = lines.number;
    int entries = fields.size(2, "entries", Limits.EDGES);
    int width = pattern ? 2 : 3;
    PairList pairs = new PairList(lines.source);
    PairScanner scanner = new PairScanner(lines, Fields.BLANKS, 1, n, pairs);
    while (fields.nextRow()) {
      if (fields.count() > width) {
        throw fields.expected("the end of the line", width);
      }
      int u = fields.vertex(0, n);
      int v = fields.vertex(1, n);
      pairs.add(u, v, pattern ? PairList.NO_WEIGHT : fields.weight(2), lines.number);
      if (pattern) {
        scanner.scan();
      }
    }
    if (pairs.size != entries) {
      throw Counts.mismatch(lines, headerLine, "entries", entries, pairs.size);
    }
    return ParsedGraph.of(Labels.numbered(n, 1), pairs);
  }

  /** Values come column by column; in a symmetric matrix, from the diagonal down. */
  private static ParsedGraph array(Fields fields, int n, boolean general) {
    Lines lines = fields.lines;
    long headerLine = lines.number;
    long entries = general ? (long) n * n : (long) n * (n + 1) / 2;
    if (entries > Limits.EDGES) {
      throw lines.error(entries + " entries are more than the limit of " + Limits.EDGES);
    }
    SquareMatrix matrix = new SquareMatrix(n);
    long found = 0;
    for (int u = 0; u < n; u++) {
      double[] values = matrix.addRow(u, lines.number + 1);
      for (int v = general ? 0 : u; v < n; v++, found++) {
        if (!fields.nextRow()) {
          throw Counts.mismatch(lines, headerLine, "entries", entries, found);
        }
        if (fields.count() > 1) {
          throw fields.expected("one value on each line", 1);
        }
        values[v] = fields.weight(0);
      }
    }
    if (fields.nextRow()) {
      throw fields.expected("the end of the file after " + entries + " entries", 0);
    }
    return matrix.toGraph(Labels.numbered(n, 1), lines.source);
  }
}
