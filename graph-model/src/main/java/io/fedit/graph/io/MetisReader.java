package io.fedit.graph.io;

import io.fedit.graph.Labels;
import io.fedit.graph.internal.CsrGraph;
import io.fedit.graph.internal.Pairs;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Reads METIS: {@code n m [fmt [ncon]]}, then a line of neighbours for each vertex. */
final class MetisReader {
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
  private int[] targets = new int[64];
  private int arcs;

  private MetisReader(Fields fields) {
    this.lines = fields.lines;
    this.fields = fields;
    this.header = Header.parse(fields);
    this.labelComments = new LabelComments(lines.source);
  }

  static ParsedGraph read(Lines lines) {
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
    while (rowLines.size() < n && lines.next()) {
      if (!lines.isComment()) {
        reserve((lines.end - lines.start + 1) / 2);
        if (header.weighted || header.leading > 0 || !scanPlainRow()) {
          parseRow();
        }
        offsets.add(arcs);
        rowLines.add((int) lines.number);
      } else {
        labelComments.accept(lines);
      }
    }
    // A last vertex without neighbours has an empty line, which may lack its line break.
    if (rowLines.size() == n - 1 && arcs == 2 * header.edges) {
      offsets.add(arcs);
      rowLines.add((int) lines.number + 1);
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

  private void reserve(int more) {
    if (arcs + more > targets.length) {
      if (arcs > 2 * Limits.EDGES) {
        throw lines.error("there are more edges than the limit of " + Limits.EDGES);
      }
      // The header is trusted only as far as the file has borne it out.
      long wanted = arcs <= 2 * header.edges ? Math.min(8L * arcs, 2L * header.edges) : 2L * arcs;
      targets = Arrays.copyOf(targets, (int) Math.max(wanted, (long) arcs + more + (1 << 12)));
    }
  }

  /** The fast path: returns false, having added nothing, unless the line is vertices and spaces. */
  private boolean scanPlainRow() {
    byte[] bytes = lines.bytes;
    int size = arcs;
    for (int i = lines.start; i < lines.end; i++) {
      int from = i;
      int value = 0;
      int b;
      for (; (b = bytes[i]) >= '0' && b <= '9'; i++) {
        value = 10 * value + (b - '0');
      }
      if (b != ' ' && i < lines.end) {
        return false;
      }
      if (i > from) {
        if (!PlainPairs.isPlain(bytes, from, i) || value < 1 || value > header.vertices) {
          return false;
        }
        targets[size++] = value - 1;
      }
    }
    arcs = size;
    return true;
  }

  private void parseRow() {
    fields.split();
    fields.dropComment(0);
    for (int i = 0; i < header.leading && fields.count() > 0; i++) {
      fields.weight(i);
    }
    for (int i = header.leading; i < fields.count(); i++) {
      targets[arcs++] = fields.vertex(i, header.vertices);
      if (header.weighted) {
        weights.add(fields.weight(++i));
      }
    }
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
      return ParsedGraph.of(
          new CsrGraph(labels, starts, Arrays.copyOf(targets, arcs)), lines.source);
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
