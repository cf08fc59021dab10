package io.fedit.graph.io.internal.format;

import io.fedit.graph.io.internal.labels.LabelTable;
import io.fedit.graph.io.internal.pairs.PairList;
import io.fedit.graph.io.internal.pairs.ParsedGraph;
import io.fedit.graph.io.internal.text.Decimals;
import io.fedit.graph.io.internal.text.Fields;
import io.fedit.graph.io.internal.text.Lines;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

/** Reads the formats that name a vertex and then its neighbours: adjacency lists and LGL. */
public final class NeighborListReader {
  private final Lines lines;
  private final PairList pairs;
  private final LabelTable table;
  private final IntArrayList listed = new IntArrayList();

  private NeighborListReader(Lines lines) {
    this.lines = lines;
    this.pairs = new PairList(lines.source);
    this.table = new LabelTable(lines.source, pairs);
  }

  /** Reads rows {@code vertex neighbour...}; the vertex may end in a colon. */
  public static ParsedGraph adjacencyList(Lines lines) {
    NeighborListReader reader = new NeighborListReader(lines);
    Fields fields = new Fields(lines, separator(lines));
    while (fields.nextRow()) {
      if (fields.separator == Fields.BLANKS) {
        fields.dropComment(1);
      }
      reader.readNeighbors(fields);
    }
    return reader.finish();
  }

  /** Rows differ in length, so the separator is the first of the usual ones that occurs. */
  private static byte separator(Lines lines) {
    Byte given = lines.source.options.separator;
    if (given != null) {
      return given;
    }
    for (byte separator : new byte[] {'\t', ';', Fields.BLANKS, ','}) {
      Lines sample = lines.sample();
      while (sample.nextContent()) {
        if (sample.text().indexOf(separator) >= 0) {
          return separator;
        }
      }
    }
    return Fields.BLANKS;
  }

  private void readNeighbors(Fields fields) {
    if (fields.isEmpty(0) || fields.is(0, ':')) {
      throw fields.expected("a vertex", 0);
    }
    if (fields.startsWith(1, '{')) {
      throw lines.error("this is NetworkX's multiline list, which is not read; use write_edgelist");
    }
    int vertex = code(fields, 0);
    listed.add(vertex);
    for (int i = 1; i < fields.count(); i++) {
      if (!fields.isEmpty(i) && !fields.is(i, ':') && !fields.is(i, ',')) {
        pairs.add(vertex, code(fields, i), PairList.NO_WEIGHT, lines.number);
      }
    }
  }

  /** Drops the punctuation of "a: b, c". */
  private int code(Fields fields, int field) {
    byte last = lines.bytes[fields.to(field) - 1];
    String text =
        fields.wasQuoted() || !(last == ',' || (last == ':' && field == 0))
            ? ""
            : fields.text(field);
    return text.length() < 2
        ? table.code(fields, field)
        : table.code(text.substring(0, text.length() - 1), lines.number);
  }

  /** Reads lines {@code # vertex}, each followed by lines {@code neighbour [weight]}. */
  public static ParsedGraph lgl(Lines lines) {
    NeighborListReader reader = new NeighborListReader(lines);
    Fields fields = new Fields(lines, Fields.BLANKS);
    while (lines.next()) {
      reader.readLglLine(fields);
    }
    return reader.finish();
  }

  private void readLglLine(Fields fields) {
    int first = lines.firstVisible();
    if (first < lines.end && lines.bytes[first] == '#') {
      lines.start = first + 1;
      if (fields.split() != 1) {
        throw lines.error("expected one vertex after '#', as LGL has no comments");
      }
      listed.add(table.code(fields, 0));
    } else if (fields.split() > 0) {
      if (listed.isEmpty() || fields.isEmpty(0) || fields.count() > 2) {
        throw lines.error(
            "expected '# vertex', or below that 'neighbour [weight]'; --format names another format");
      }
      double weight = fields.count() == 2 ? fields.weight(1) : PairList.NO_WEIGHT;
      pairs.add(listed.topInt(), table.code(fields, 0), weight, lines.number);
    }
  }

  /** Returns whether comments of one word head the rows, and those words are vertices elsewhere. */
  static boolean looksLikeLgl(Lines sample) {
    Set<String> heads = new HashSet<>();
    Set<String> neighbors = new HashSet<>();
    String head = "";
    while (sample.next()) {
      String text = sample.text();
      if (head.isEmpty() && !text.startsWith("#")) {
        return false;
      }
      String[] words = text.split("[ \t]+", 3);
      if (words.length == 2 && words[0].equals("#")) {
        head = words[1];
        heads.add(head);
      } else if (!text.isEmpty()) {
        boolean row = words.length == 1 || (words.length == 2 && Decimals.isNumber(words[1]));
        // In an edge list that is grouped by source, the rows repeat their heading.
        if (!row || sample.isComment() || words[0].equals(head)) {
          return false;
        }
        neighbors.add(words[0]);
      }
    }
    return heads.size() > 1 && !Collections.disjoint(heads, neighbors);
  }

  private ParsedGraph finish() {
    if (listed.isEmpty()) {
      throw lines.error("the file is empty, or holds only comments");
    }
    return ParsedGraph.of(table.resolve(listed), pairs);
  }
}
