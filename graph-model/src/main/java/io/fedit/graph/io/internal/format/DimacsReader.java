package io.fedit.graph.io.internal.format;

import io.fedit.graph.io.internal.labels.LabelComments;
import io.fedit.graph.io.internal.pairs.Counts;
import io.fedit.graph.io.internal.pairs.PairList;
import io.fedit.graph.io.internal.pairs.PairScanner;
import io.fedit.graph.io.internal.pairs.ParsedGraph;
import io.fedit.graph.io.internal.text.Fields;
import io.fedit.graph.io.internal.text.Limits;
import io.fedit.graph.io.internal.text.Lines;
import io.fedit.graph.io.internal.text.Source;

/**
 * Reads DIMACS and PACE: {@code p NAME n m}, or n alone, and then {@code [e] u v [weight]} with
 * vertices from 1. Lines that start with {@code c} are comments.
 */
public final class DimacsReader {
  private static final int UNDECLARED = -1;

  private DimacsReader() {}

  public static ParsedGraph read(Lines lines) {
    Fields fields = new Fields(lines, Fields.BLANKS);
    LabelComments labels = new LabelComments(lines.source);
    if (!nextRow(fields, labels)
        || !(fields.is(0, 'p') || (fields.count() == 1 && fields.isNumber(0)))) {
      throw lines.error("expected a header such as 'p cep 34 78'; --format names another format");
    }
    long headerLine = lines.number;
    boolean counted = fields.is(0, 'p');
    int n = fields.size(counted ? 2 : 0, "vertices", Limits.VERTICES);
    int m = counted ? fields.size(3, "edges", Limits.EDGES) : UNDECLARED;
    PairList pairs = new PairList(lines.source);
    PairScanner scanner = new PairScanner(lines, Fields.BLANKS, 1, n, pairs);
    while (nextRow(fields, labels)) {
      // Lines with n give weights to vertices, which editing has no use for.
      if (!fields.is(0, 'n')) {
        addEdge(fields, n, pairs);
      }
      scanner.scan();
    }
    ParsedGraph parsed = ParsedGraph.of(labels.labels(n, lines.number), pairs);
    if (counted && pairs.size != m && !listsBothDirections(parsed, m, lines.source)) {
      throw Counts.mismatch(lines, headerLine, "edges", m, pairs.size);
    }
    if (!counted) {
      Counts.checkAllPairs(lines, n, pairs);
    }
    return parsed;
  }

  private static boolean listsBothDirections(ParsedGraph parsed, int m, Source source) {
    return parsed.pairs().size > m && parsed.pairGraph(source.silent()).edgeCount() == m;
  }

  /** Moves to the next line that is not a comment. */
  private static boolean nextRow(Fields fields, LabelComments labels) {
    Lines lines = fields.lines;
    while (lines.nextContent()) {
      if (lines.bytes[lines.firstVisible()] == 'c') {
        labels.accept(lines);
      } else if (fields.split() > 0) {
        return true;
      }
    }
    return false;
  }

  private static void addEdge(Fields fields, int n, PairList pairs) {
    int first = fields.is(0, 'e') || fields.is(0, 'a') ? 1 : 0;
    int u = fields.vertex(first, n);
    int v = fields.vertex(first + 1, n);
    fields.dropComment(first + 2);
    if (fields.count() > first + 3) {
      throw fields.expected("the end of the line", first + 3);
    }
    boolean weighted = fields.count() > first + 2 || pairs.hasWeights();
    double weight = weighted ? fields.weight(first + 2) : PairList.NO_WEIGHT;
    pairs.add(u, v, weight, fields.lines.number);
  }
}
