package io.fedit.graph.io.internal.format;

import io.fedit.graph.io.GraphFileException;
import io.fedit.graph.io.GraphFormat;
import io.fedit.graph.io.internal.table.HitLayout;
import io.fedit.graph.io.internal.table.MatrixLayout;
import io.fedit.graph.io.internal.table.Row;
import io.fedit.graph.io.internal.text.Fields;
import io.fedit.graph.io.internal.text.FileNames;
import io.fedit.graph.io.internal.text.Limits;
import io.fedit.graph.io.internal.text.Lines;
import io.fedit.graph.io.internal.text.Source;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a format. A signature in the content counts most, then the ending, then the shape of
 * the rows. What is left is an edge list.
 */
public final class FormatDetector {
  private static final int HEAD_CHARS = 1 << 13;
  private static final int TITLE_LINES = 12;

  /**
   * Compiled only for a file that has the word "graph" near its start. An edge of NetworkX from a
   * vertex of that name, with its attributes in braces, is not DOT.
   */
  private static final class Signatures {
    static final Pattern GML = Pattern.compile("(?m)^\\s*+graph\\s*+\\[");
    static final Pattern DOT =
        Pattern.compile(
            "(?im)^\\s*+(strict\\s++)?(di)?graph\\s*+(\"[^\"]*+\"|[^\\s{\"]++)?\\s*+\\{(?!'|}\\n\\S)");
  }

  private FormatDetector() {}

  public static GraphFormat detect(Lines lines) {
    GraphFormat byEnding = GraphFormat.ofFileName(lines.source.name).orElse(null);
    GraphFormat signed = bySignature(lines, byEnding);
    if (signed != null) {
      return signed;
    }
    if (byEnding != null
        && !isEdgeList(byEnding)
        && !isShared(FileNames.ending(lines.source.name))) {
      return byEnding;
    }
    boolean promised = byEnding != null && isEdgeList(byEnding);
    if (!promised && NeighborListReader.looksLikeLgl(lines.sample())) {
      return GraphFormat.LGL;
    }
    Byte separator = lines.source.options.separator;
    GraphFormat counted =
        separator == null || separator == Fields.BLANKS ? byCounts(lines, promised) : null;
    if (counted == null && hasTwoColumns(lines.sample())) {
      return GraphFormat.EDGE_LIST;
    }
    if ((counted == null || counted == GraphFormat.CM)
        && PhylipReader.separatorIfMatching(lines) != 0) {
      return GraphFormat.MATRIX;
    }
    // An ending that promises an edge list yields only to a shape that none can have.
    if (counted != null
        && (counted != GraphFormat.DIMACS || (!promised && byEnding != GraphFormat.PAJEK))) {
      return counted;
    }
    if (MatrixLayout.detect(lines) != null) {
      return GraphFormat.MATRIX;
    }
    if (HitLayout.detect(lines) != null) {
      return GraphFormat.BLAST;
    }
    return byEnding == GraphFormat.MATRIX && startsWithCount(lines)
        ? byEnding
        : GraphFormat.EDGE_LIST;
  }

  /** Other kinds of file have these endings too, so the content has to agree. */
  private static boolean isShared(String ending) {
    return List.of("net", "paj", "pajek", "m8", "blast", "phy", "phylip").contains(ending);
  }

  /** Settles the most common case before the dearer searches for a matrix or hits. */
  private static boolean hasTwoColumns(Lines sample) {
    for (int row = 0; row <= TITLE_LINES && sample.nextContent(); row++) {
      int separators = 0;
      for (int i = sample.start; i < sample.end; i++) {
        byte b = sample.bytes[i];
        separators += Lines.isBlank(b) || b == ',' || b == ';' || b == '|' ? 1 : 0;
      }
      if (separators != 1) {
        return false;
      }
    }
    return true;
  }

  private static boolean startsWithCount(Lines lines) {
    Lines sample = lines.sample();
    return sample.nextContent() && Row.isDigits(sample.text());
  }

  private static @Nullable GraphFormat bySignature(Lines lines, @Nullable GraphFormat byEnding) {
    Lines sample = lines.sample();
    String first = "";
    while (first.isEmpty() && sample.next()) {
      first = sample.text().toLowerCase(Locale.ROOT);
    }
    if (first.startsWith("%%matrixmarket") || first.startsWith("%matrixmarket")) {
      return GraphFormat.MATRIX_MARKET;
    }
    if (first.startsWith("# source target")
        || first.startsWith("source\ttarget")
        || first.startsWith("source,target")) {
      return GraphFormat.EDGE_LIST;
    }
    if (hasProblemLine(lines.sample())) {
      return byEnding == GraphFormat.DIMACS ? byEnding : GraphFormat.PACE;
    }
    String head = head(lines.sample());
    String lower = head.toLowerCase(Locale.ROOT);
    if (lower.startsWith("*vertices")
        || lower.startsWith("*network")
        || hasVerticesBelowTitle(lower)) {
      return GraphFormat.PAJEK;
    }
    for (String start : List.of("<?xml", "<!", "<graphml", "<gexf", "<html")) {
      if (withoutPrefix(lower).startsWith(start)) {
        return xml(lower, byEnding, lines.source);
      }
    }
    if (lower.startsWith("{\n")
        || lower.startsWith("{\"")
        || lower.startsWith("[{")
        || lower.startsWith("[\n")
        || lower.startsWith("[[")) {
      throw lines.source.error(1, "this looks like JSON, which is not read; export an edge list");
    }
    if (!lower.contains("graph")) {
      return null;
    }
    // DOT first: its body may hold "graph [rankdir=LR]".
    if (Signatures.DOT.matcher(head).find()) {
      return GraphFormat.DOT;
    }
    return byEnding != GraphFormat.DOT && Signatures.GML.matcher(head).find()
        ? GraphFormat.GML
        : null;
  }

  private static boolean hasVerticesBelowTitle(String head) {
    int at = head.indexOf("\n*vertices");
    return at >= 0
        && head.substring(0, at).lines().count() <= TITLE_LINES
        && head.substring(at).matches("(?s)\n\\*vertices[ \t]+\\d.*");
  }

  private static String head(Lines sample) {
    StringBuilder head = new StringBuilder();
    while (head.length() < HEAD_CHARS && sample.nextContent()) {
      sample.end = Math.min(sample.end, sample.start + HEAD_CHARS);
      head.append(sample.text()).append('\n');
    }
    return head.toString();
  }

  /** Drops the namespace prefix of a leading element, as in {@code <g:graphml}. */
  private static String withoutPrefix(String head) {
    return head.startsWith("<")
        ? head.replaceFirst("^<[\\w.-]+:(?=(graphml|gexf)[\\s>])", "<")
        : head;
  }

  private static GraphFormat xml(String head, @Nullable GraphFormat byEnding, Source source) {
    if (head.contains("<gexf") || head.contains(":gexf ")) {
      return GraphFormat.GEXF;
    }
    if (head.contains("<graphml") || head.contains(":graphml")) {
      return GraphFormat.GRAPHML;
    }
    if (byEnding == GraphFormat.GEXF || byEnding == GraphFormat.GRAPHML) {
      return byEnding;
    }
    throw source.error(1, "this is XML or HTML, but neither GraphML nor GEXF");
  }

  /** Looks for "p NAME n m" below any comments; c and p alone are ordinary labels. */
  private static boolean hasProblemLine(Lines sample) {
    while (sample.nextContent()) {
      byte first = sample.bytes[sample.firstVisible()];
      if (first != 'c') {
        String[] words = first == 'p' ? sample.text().split("\\s+", 6) : new String[0];
        return words.length > 2
            && words[0].equals("p")
            && List.of("cep", "edge", "edges", "col", "tw", "td", "sp", "tww", "ds", "vc")
                .contains(words[1])
            && (words.length > 3 || words[1].equals("cep"));
      }
    }
    return false;
  }

  /** Recognises the formats whose first row is counts. */
  private static @Nullable GraphFormat byCounts(Lines lines, boolean edgeListPromised) {
    Fields fields = new Fields(lines.sample(), Fields.BLANKS);
    try {
      if (!fields.nextRow() || fields.natural(0) < 0) {
        return null;
      }
      if (fields.count() == 1) {
        return belowVertexCount(fields, fields.natural(0));
      }
      return isMetis(fields, lines, edgeListPromised) ? GraphFormat.METIS : null;
    } catch (GraphFileException e) {
      return null;
    }
  }

  private static @Nullable GraphFormat belowVertexCount(Fields fields, long n) {
    long rows = 0;
    boolean pairs = true;
    boolean names = true;
    while (fields.nextRow()) {
      long u = fields.natural(0);
      long v = fields.natural(1);
      pairs &= fields.count() <= 3 && Math.min(u, v) >= 1 && Math.max(u, v) <= n;
      if (rows == 0 && n > 2 && fields.count() == n && !fields.isNumber(fields.count() - 1)) {
        // All names stand in one line.
        rows = n;
      } else if (++rows <= n) {
        names &= !fields.isNumber(1) || !fields.isNumber(0);
      } else if (names && rows == n + 1 && fields.count() == n - 1 && fields.isNumber(0)) {
        return GraphFormat.CM;
      }
    }
    if (pairs && rows > 0) {
      return GraphFormat.DIMACS;
    }
    return names && rows > 0 && rows <= n && fields.lines.isPartial() ? GraphFormat.CM : null;
  }

  /** METIS has rows of many lengths, one for each vertex. */
  private static boolean isMetis(Fields fields, Lines lines, boolean edgeListPromised) {
    int headerWidth = fields.count();
    MetisReader.Header header = MetisReader.Header.parse(fields);
    int rows = 0;
    int alike = 0;
    while (fields.nextRow()) {
      fields.vertex(
          fields.count() - (header.weighted() && fields.count() > 1 ? 2 : 1), Limits.VERTICES);
      rows++;
      alike += fields.count() == headerWidth ? 1 : 0;
    }
    if (rows > header.vertices() || (alike == rows && rows > 0)) {
      return false;
    }
    // "0 0" or "1 0" alone is one edge rather than the counts of a graph without any.
    if (rows == 0 && headerWidth == 2 && (edgeListPromised || header.vertices() <= 1)) {
      return false;
    }
    if (!fields.lines.isPartial() && (rows > 0 || header.edges() == 0)) {
      try {
        MetisReader.read(lines.sample());
        return true;
      } catch (GraphFileException e) {
        // If the rows are ragged enough, this error is the one to report.
      }
    }
    return rows > 2 && 3 * alike < 2 * rows;
  }

  public static boolean isEdgeList(GraphFormat format) {
    return format == GraphFormat.EDGE_LIST
        || format == GraphFormat.TSV
        || format == GraphFormat.CSV;
  }
}
