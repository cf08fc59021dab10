package io.fedit.graph.io.internal.format;

import io.fedit.graph.Labels;
import io.fedit.graph.internal.CsrGraph;
import io.fedit.graph.internal.Pairs;
import io.fedit.graph.io.internal.labels.LabelComments;
import io.fedit.graph.io.internal.pairs.Counts;
import io.fedit.graph.io.internal.pairs.PairList;
import io.fedit.graph.io.internal.pairs.ParsedGraph;
import io.fedit.graph.io.internal.pairs.PlainNumbers;
import io.fedit.graph.io.internal.text.Fields;
import io.fedit.graph.io.internal.text.Limits;
import io.fedit.graph.io.internal.text.Lines;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Reads METIS: {@code n m [fmt [ncon]]}, then a line of neighbours for each vertex. */
public final class MetisReader {
  /** The header's counts, and how many numbers precede the neighbours on each line. */
  record Header(int vertices, int edges, boolean weighted, int leading, long line) {
    static Header parse(Fields fields) {
      fields.dropComment(2);
      int n = fields.size(0, "vertices", Limits.VERTICES);
      int m = fields.size(1, "edges", Limits.EDGES);
      long fmt = fields.count() > 2 ? fields.natural(2) : 0;
      if (fmt < 0 || fmt > 111 || fmt % 10 > 1 || fmt / 10 % 10 > 1) {
        throw fields.expected("a METIS fmt of up to three digits 0 or 1", 2);
      }
      int ncon = fields.count() > 3 ? fields.size(3, "vertex weights", Limits.VERTICES) : 0;
      if (fields.count() > 4) {
        throw fields.expected("the end of the METIS header", 4);
      }
      int vertexWeights = fmt / 10 % 10 == 1 ? Math.max(1, ncon) : 0;
      return new Header(n, m, fmt % 10 == 1, (int) fmt / 100 + vertexWeights, fields.lines.number);
    }
  }

  private final Lines lines;
  private final Fields fields;
  private final Header header;
  private final LabelComments labelComments;
  private final IntArrayList offsets = IntArrayList.of(0);
  private final IntArrayList rowLines = new IntArrayList();
  private final DoubleArrayList weights = new DoubleArrayList();
  private int[] row = {};
  private int[] targets = {};
  private int arcs;

  private MetisReader(Fields fields) {
    this.lines = fields.lines;
    this.fields = fields;
    this.header = Header.parse(fields);
    this.labelComments = new LabelComments(lines.source);
  }

  public static ParsedGraph read(Lines lines) {
    Fields fields = new Fields(lines, Fields.BLANKS);
    if (!fields.nextRow()) {
      throw lines.error("expected the METIS header 'n m', but the file is empty");
    }
    MetisReader reader = new MetisReader(fields);
    reader.readRows();
    return reader.finish();
  }

  private void readRows() {
    int n = header.vertices;
    boolean plain = !header.weighted && header.leading == 0;
    while (rowLines.size() < n) {
      fitRow();
      int count = plain ? PlainNumbers.scanRow(lines, n, row) : -1;
      if (count >= 0) {
        addRow(count);
      } else if (!lines.next()) {
        break;
      } else if (lines.isComment()) {
        labelComments.accept(lines);
      } else {
        addRow(parseRow());
      }
    }
    // A last vertex without neighbours has an empty line, which may lack its line break.
    if (rowLines.size() == n - 1 && arcs == 2 * header.edges) {
      addRow(0);
    }
    if (rowLines.size() < n) {
      throw Counts.mismatch(lines, header.line, "vertices", n, rowLines.size());
    }
    while (lines.next()) {
      if (lines.isComment()) {
        labelComments.accept(lines);
      } else if (lines.firstVisible() < lines.end) {
        throw lines.error(
            ("the header on line "
                    + header.line
                    + " declares "
                    + n
                    + " vertices, but there are more")
                + " lines; in METIS a blank line is a vertex, and --format names another format");
      }
    }
  }

  private void fitRow() {
    if (row.length < lines.bytes.length / 2) {
      row = new int[lines.bytes.length / 2];
    }
  }

  private int parseRow() {
    fitRow();
    fields.split();
    fields.dropComment(0);
    for (int i = 0; i < header.leading && fields.count() > 0; i++) {
      fields.weight(i);
    }
    int count = 0;
    for (int i = header.leading; i < fields.count(); i++) {
      row[count++] = fields.vertex(i, header.vertices);
      if (header.weighted) {
        weights.add(fields.weight(++i));
      }
    }
    return count;
  }

  private void addRow(int count) {
    int needed = arcs + count;
    if (needed > targets.length) {
      if (needed > 2 * Limits.EDGES) {
        throw lines.error("there are more edges than the limit of " + Limits.EDGES);
      }
      // The header is trusted only once the file has nearly borne it out.
      long estimate = Math.min(lines.source.capacity(needed), 2L * Limits.EDGES);
      boolean credible = needed <= 2 * header.edges && header.edges <= estimate;
      targets = Arrays.copyOf(targets, credible ? 2 * header.edges : (int) estimate);
    }
    System.arraycopy(row, 0, targets, arcs, count);
    arcs = needed;
    offsets.add(arcs);
    rowLines.add((int) lines.number);
  }

  private ParsedGraph finish() {
    Labels labels = labelComments.labels(header.vertices, lines.number);
    int[] starts = offsets.toIntArray();
    PairList pairs = new PairList(lines.source);
    if (header.weighted) {
      copyArcs(starts, pairs);
    }
    boolean simple = sortRows(starts);
    if (!simple || !isBalanced(starts)) {
      checkSymmetry(starts);
    }
    if (simple && arcs != 2 * header.edges) {
      throw Counts.mismatch(lines, header.line, "edges", header.edges, arcs / 2);
    }
    if (simple && !header.weighted) {
      int[] exact = arcs == targets.length ? targets : Arrays.copyOf(targets, arcs);
      return ParsedGraph.of(new CsrGraph(labels, starts, exact), lines.source);
    }
    if (!header.weighted) {
      copyArcs(starts, pairs);
    }
    ParsedGraph parsed = ParsedGraph.of(labels, pairs).asMirrored();
    if (!simple) {
      // Writers differ in whether loops and repeats count.
      int distinct = parsed.pairGraph(lines.source.silent()).edgeCount();
      if (header.edges < distinct || header.edges > arcs - distinct) {
        throw Counts.mismatch(lines, header.line, "edges", header.edges, distinct);
      }
    }
    return parsed;
  }

  private void copyArcs(int[] starts, PairList pairs) {
    pairs.reserve(arcs, header.line);
    for (int u = 0; u < header.vertices; u++) {
      for (int arc = starts[u]; arc < starts[u + 1]; arc++) {
        double weight = header.weighted ? weights.getDouble(arc) : PairList.NO_WEIGHT;
        pairs.add(u, targets[arc], weight, rowLines.getInt(u));
      }
    }
  }

  /** Sorts each row, and returns whether all are free of loops and repeats. */
  private boolean sortRows(int[] starts) {
    boolean simple = true;
    for (int u = 0; u < header.vertices; u++) {
      if (!isSimpleRow(u, starts[u], starts[u + 1])) {
        Arrays.sort(targets, starts[u], starts[u + 1]);
        simple &= isSimpleRow(u, starts[u], starts[u + 1]);
      }
    }
    return simple;
  }

  private boolean isSimpleRow(int u, int from, int to) {
    for (int arc = from; arc < to; arc++) {
      if (targets[arc] == u || (arc > from && targets[arc] <= targets[arc - 1])) {
        return false;
      }
    }
    return true;
  }

  /** The hashes of opposite arcs cancel, which tests symmetry with no random access to memory. */
  private boolean isBalanced(int[] starts) {
    long sum = 0;
    for (int u = 0; u < header.vertices; u++) {
      for (int arc = starts[u]; arc < starts[u + 1]; arc++) {
        sum ^= HashCommon.murmurHash3(Pairs.of(u, targets[arc]));
      }
    }
    return sum == 0;
  }

  private void checkSymmetry(int[] starts) {
    for (int u = 0; u < header.vertices; u++) {
      for (int arc = starts[u]; arc < starts[u + 1]; arc++) {
        int v = targets[arc];
        if (Arrays.binarySearch(targets, starts[v], starts[v + 1], u) < 0) {
          throw lines.source.error(
              rowLines.getInt(u),
              ("asymmetric: vertex " + (u + 1) + " lists " + (v + 1) + ", but vertex " + (v + 1))
                  + (" on line " + rowLines.getInt(v) + " does not list " + (u + 1))
                  + "; METIS needs each edge in both lines");
        }
      }
    }
  }
}
