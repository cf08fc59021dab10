package io.fedit.graph.io.internal.format;

import io.fedit.graph.internal.Pairs;
import io.fedit.graph.io.internal.labels.DeclaredLabels;
import io.fedit.graph.io.internal.pairs.Counts;
import io.fedit.graph.io.internal.pairs.PairList;
import io.fedit.graph.io.internal.pairs.ParsedGraph;
import io.fedit.graph.io.internal.text.Fields;
import io.fedit.graph.io.internal.text.Limits;
import io.fedit.graph.io.internal.text.Lines;

/**
 * Reads the cost matrices of cluster editing: n, n names, and the upper triangle, row by row. The
 * names take a line each, or one line with tabs.
 */
public final class CmReader {
  private CmReader() {}

  public static ParsedGraph read(Lines lines) {
    Fields fields = new Fields(lines, Fields.BLANKS);
    if (!fields.nextRow() || fields.count() != 1) {
      throw lines.error("expected the number of vertices alone; --format names another format");
    }
    long headerLine = lines.number;
    int n = fields.size(0, "vertices", Limits.VERTICES);
    DeclaredLabels names = new DeclaredLabels(lines.source);
    while (names.size() < n) {
      if (!lines.next()) {
        throw Counts.mismatch(lines, headerLine, "names", n, names.size());
      }
      if (lines.firstVisible() < lines.end) {
        String[] cells = lines.text().split("\t", -1);
        for (String name :
            names.size() == 0 && cells.length == n ? cells : new String[] {lines.text()}) {
          names.add(name, lines.number);
        }
      }
    }
    PairList pairs = new PairList(lines.source);
    for (int u = 0; u < n - 1; u++) {
      if (!fields.nextRow()) {
        throw Counts.mismatch(lines, headerLine, "similarities", Pairs.count(n), pairs.size);
      }
      if (fields.count() != n - 1 - u) {
        throw lines.error(
            ("row " + (u + 1) + " of the upper triangle needs " + (n - 1 - u) + " similarities")
                + (", but has " + fields.count() + "; is the file truncated, or n wrong?"));
      }
      for (int v = u + 1; v < n; v++) {
        pairs.add(u, v, fields.weight(v - u - 1), lines.number);
      }
    }
    if (fields.nextRow()) {
      throw fields.expected("the end of the file after the upper triangle", 0);
    }
    return ParsedGraph.of(names.labels(), pairs).asSimilarities();
  }
}
