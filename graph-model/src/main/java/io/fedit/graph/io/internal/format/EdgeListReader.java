package io.fedit.graph.io.internal.format;

import io.fedit.graph.Labels;
import io.fedit.graph.io.internal.labels.LabelTable;
import io.fedit.graph.io.internal.pairs.PairList;
import io.fedit.graph.io.internal.pairs.PairScanner;
import io.fedit.graph.io.internal.pairs.ParsedGraph;
import io.fedit.graph.io.internal.pairs.PlainNumbers;
import io.fedit.graph.io.internal.table.EdgeListLayout;
import io.fedit.graph.io.internal.table.Row;
import io.fedit.graph.io.internal.text.Decimals;
import io.fedit.graph.io.internal.text.Fields;
import io.fedit.graph.io.internal.text.Lines;
import io.fedit.graph.io.internal.text.Messages;
import io.fedit.graph.io.internal.text.Source;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;

/** Reads a table with an edge in each row; a row with one label is an isolated vertex. */
public final class EdgeListReader {
  private final Lines lines;
  private final Source source;
  private final EdgeListLayout layout;
  private final EdgeListComments comments;
  private final PairList pairs;
  private final LabelTable table;
  private final IntArrayList lone = new IntArrayList();
  private final LongArrayList loneLines = new LongArrayList();
  private byte[] header = {};
  private int declaredFirst;
  private int commentedEdges;
  private long firstEdgeLine;

  private EdgeListReader(Lines lines) {
    this.lines = lines;
    this.source = lines.source;
    this.layout = new EdgeListLayout(lines);
    this.comments = new EdgeListComments(lines.sample());
    this.pairs = new PairList(source);
    this.table = new LabelTable(source, pairs);
  }

  public static ParsedGraph read(Lines lines) {
    EdgeListReader reader = new EdgeListReader(lines);
    reader.readRows();
    return reader.finish();
  }

  private void readRows() {
    lines.skipThrough(layout.lastSkipped);
    if (layout.hasHeader) {
      lines.start = lines.isComment() ? lines.firstVisible() + 1 : lines.start;
      header = Arrays.copyOfRange(lines.bytes, lines.firstVisible(), lines.end);
    }
    Fields separated = new Fields(lines, layout.separator);
    Fields spaced = new Fields(lines, Fields.BLANKS);
    boolean plain = layout.isPlain() && !comments.bipartite;
    PairScanner scanner = new PairScanner(lines, layout.separator, 0, PlainNumbers.MAX, pairs);
    while (lines.next()) {
      if (!isComment() && !repeatsHeader()) {
        Fields fields = layout.spacesToo && !lines.contains((byte) '\t') ? spaced : separated;
        if (fields.split() > 0) {
          readRow(fields);
        }
      }
      if (plain && pairs.size > 0) {
        scanner.scan();
      }
    }
  }

  private boolean isComment() {
    if (!lines.isComment()) {
      return false;
    }
    int mark = lines.firstVisible();
    int fields = 1;
    boolean blanks = layout.separator == Fields.BLANKS;
    for (int i = mark + 1; i < lines.end - 1; i++) {
      byte b = lines.bytes[i];
      fields += b == layout.separator || (blanks && b == '\t') ? 1 : 0;
    }
    boolean edgeLike = fields == layout.width && !Lines.isBlank(lines.bytes[mark + 1]);
    if (edgeLike && layout.hashtags && lines.bytes[mark] == '#') {
      return false;
    }
    commentedEdges += edgeLike ? 1 : 0;
    return true;
  }

  /** Files that were joined repeat their header. */
  private boolean repeatsHeader() {
    return header.length > 0
        && Arrays.equals(lines.bytes, lines.start, lines.end, header, 0, header.length);
  }

  private void readRow(Fields fields) {
    if (fields.separator == Fields.BLANKS && !layout.dictionaries) {
      fields.dropComment(Math.max(2, layout.hasHeader ? layout.width : 0));
    }
    if (fields.isEmpty(layout.source)) {
      throw fields.expected("a vertex in column " + (layout.source + 1), layout.source);
    }
    if (fields.isEmpty(layout.target)) {
      readLone(fields);
      return;
    }
    double weight = layout.dictionaries ? dictionaryWeight(fields) : weight(fields);
    firstEdgeLine = pairs.size == 0 ? lines.number : firstEdgeLine;
    if (layout.source == layout.target) {
      readInteraction(fields, weight);
    } else if (comments.bipartite) {
      add("L" + fields.text(layout.source), "R" + fields.text(layout.target), weight);
    } else {
      table.addPair(fields, layout.source, layout.target, weight);
    }
  }

  private void add(String u, String v, double weight) {
    pairs.add(table.code(u, lines.number), table.code(v, lines.number), weight, lines.number);
  }

  private void readLone(Fields fields) {
    boolean explicit = fields.isPadded() || fields.count() > layout.target;
    String label = fields.text(layout.source);
    boolean unsplit = label.chars().anyMatch(c -> "\t,;\u00a0".indexOf(c) >= 0);
    if ((layout.weight != EdgeListLayout.NONE && !fields.isEmpty(layout.weight))
        || (!explicit && pairs.size > 0 && lines.isUnterminated())
        || (!explicit && unsplit && !fields.wasQuoted())) {
      throw fields.expected("a second vertex after " + Messages.quote(label), layout.target);
    }
    lone.add(table.code(fields, layout.source));
    loneLines.add(lines.number);
    declaredFirst += pairs.size == 0 ? 1 : 0;
  }

  private double weight(Fields fields) {
    int count = fields.count();
    boolean missing = layout.weight != EdgeListLayout.NONE && count <= layout.weight;
    boolean tolerant = (layout.hasHeader || layout.chosen) && !lines.isUnterminated();
    if ((count > layout.width && !layout.chosen) || (missing && !fields.isPadded() && !tolerant)) {
      String remedy =
          missing
              ? "is the file truncated? If not, use --columns 1,2"
              : "quote a label that holds the separator, or use --separator, --columns or, for rows of neighbours, --format adjlist";
      String usual = layout.hasHeader ? "the header has " : "others have ";
      throw lines.error(
          "this row has " + count + " fields, but " + usual + layout.width + "; " + remedy);
    }
    if (layout.weight == EdgeListLayout.NONE || fields.isEmpty(layout.weight)) {
      return PairList.NO_WEIGHT;
    }
    double weight = fields.number(layout.weight);
    if (Double.isNaN(weight)) {
      String text = fields.text(layout.weight);
      if (Decimals.isPlaceholder(text)) {
        return PairList.NO_WEIGHT;
      }
      weight = Decimals.value(Decimals.unwrap(text));
    }
    if (!Double.isFinite(weight)) {
      throw lines.error(
          Messages.badWeight(fields.text(layout.weight))
              + "; mend it, or leave the weights out with --columns SOURCE,TARGET");
    }
    return weight;
  }

  /** Finds the weight in {@code {'color': 'red', 'weight': 3}}. */
  private double dictionaryWeight(Fields fields) {
    String text = String.join(" ", fields.texts().subList(2, fields.count()));
    if (!text.startsWith("{") || !text.endsWith("}")) {
      throw fields.expected("attributes in braces", 2);
    }
    String key = "'weight':";
    int at = text.indexOf(key);
    if (at < 0) {
      return PairList.NO_WEIGHT;
    }
    String value = text.substring(at + key.length()).trim().split("[,} ]", 2)[0];
    return value.equals("None") ? PairList.NO_WEIGHT : source.weight(value, lines.number);
  }

  private void readInteraction(Fields fields, double weight) {
    String text = fields.text(layout.source);
    int open = text.indexOf(" (");
    int close = text.indexOf(") ", open);
    if (open <= 0 || close < 0 || text.indexOf(") ", close + 1) >= 0) {
      throw fields.expected("'source (interaction) target'", layout.source);
    }
    add(text.substring(0, open), text.substring(close + 2), weight);
  }

  private ParsedGraph finish() {
    if (pairs.size == 0 && !layout.hasHeader) {
      throw lone.isEmpty()
          ? lines.error("the file is empty, or holds only comments")
          : source.error(
              loneLines.getLong(0),
              "expected two vertices, separated by a tab, comma, semicolon or space; --separator names another");
    }
    if (pairs.size == 0 && lone.isEmpty()) {
      source.note("there is a header, but no row below it");
    }
    if (commentedEdges > 0) {
      source.note(
          ("skipped " + Messages.count(commentedEdges, "comment") + " in the shape of an edge;")
              + " a label that starts with # or % needs quotes");
    }
    int rowsAlone = lone.size();
    table.flush();
    comments.check(lines, pairs, lone);
    Labels labels = table.resolve(lone);
    if (rowsAlone > 0) {
      checkLone(labels, rowsAlone);
    }
    if (!layout.hasHeader && source.options.header == null) {
      doubtFirstEdge(labels);
    }
    return ParsedGraph.of(labels, pairs).withColumn(layout.scoreColumn);
  }

  /** Vertices may be listed above the edges. Further down, one with edges has lost its partner. */
  private void checkLone(Labels labels, int count) {
    BitSet joined = new BitSet(labels.size());
    for (int i = 0; i < 2 * pairs.size; i++) {
      joined.set(pairs.ends[i]);
    }
    for (int i = declaredFirst; i < count; i++) {
      if (joined.get(lone.getInt(i))) {
        throw source.error(
            loneLines.getLong(i),
            ("expected two vertices, but found only " + Messages.quote(labels.get(lone.getInt(i))))
                + ", which is not isolated; complete or remove the row");
      }
    }
    source.note(
        ("read " + Messages.count(count, "row") + " with one label as a vertex, first ")
            + (Messages.quote(labels.get(lone.getInt(0))) + " on line " + loneLines.getLong(0)));
  }

  /** Notes a first row that may be counts, or names that we do not know for a header. */
  private void doubtFirstEdge(Labels labels) {
    String u = labels.get(pairs.ends[0]);
    String v = labels.get(pairs.ends[1]);
    boolean counts =
        pairs.size > 2
            && v.equals(Integer.toString(pairs.size - 1))
            && Row.isDigits(u)
            && u.length() < 10
            && Integer.parseInt(u) >= labels.size() - 2;
    boolean names = pairs.size > 2 && !Row.isDigits(u) && !Row.isDigits(v) && !pairs.hasWeights();
    for (int i = 2; names && i < 2 * pairs.size; i++) {
      names = pairs.ends[i] != pairs.ends[0] && pairs.ends[i] != pairs.ends[1];
    }
    // pandas calls its columns 0, 1 and 2.
    names |=
        pairs.size > 2
            && layout.separator == ','
            && layout.width == 3
            && layout.startsWithColumnNumbers();
    if (counts || names) {
      source.note(
          ("read line "
                  + firstEdgeLine
                  + ", "
                  + Messages.quote(u + " " + v)
                  + ", as an edge; if it")
              + (counts ? " counts the vertices and edges" : " names the columns")
              + ", use --header");
    }
  }
}
