package io.fedit.graph.io.internal.format;

import io.fedit.graph.io.internal.labels.LabelTable;
import io.fedit.graph.io.internal.pairs.PairList;
import io.fedit.graph.io.internal.pairs.ParsedGraph;
import io.fedit.graph.io.internal.table.Row;
import io.fedit.graph.io.internal.text.Fields;
import io.fedit.graph.io.internal.text.Lines;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;

/** Reads SIF: {@code source type target...}, or a vertex alone. With tabs, labels hold spaces. */
public final class SifReader {
  /** SIF has no header, but tables in its shape do. */
  private static final List<String> HEADER = List.of("source", "interaction", "target");

  private SifReader() {}

  public static ParsedGraph read(Lines lines) {
    Lines sample = lines.sample();
    boolean tabs = false;
    while (!tabs && sample.nextContent()) {
      tabs = sample.text().contains("\t");
    }
    Fields fields = new Fields(lines, tabs ? (byte) '\t' : Fields.BLANKS);
    PairList pairs = new PairList(lines.source);
    LabelTable table = new LabelTable(lines.source, pairs);
    IntArrayList lone = new IntArrayList();
    while (fields.nextRow()) {
      if (fields.isEmpty(0) || fields.count() == 2) {
        throw fields.expected("'source type target', or a vertex alone", fields.isEmpty(0) ? 0 : 2);
      }
      if (pairs.size == 0 && Row.of(fields).names().equals(HEADER)) {
        continue;
      }
      if (fields.count() == 1) {
        lone.add(table.code(fields, 0));
      }
      for (int i = 2; i < fields.count(); i++) {
        if (!fields.isEmpty(i)) {
          table.addPair(fields, 0, i, PairList.NO_WEIGHT);
        }
      }
    }
    if (pairs.size == 0 && lone.isEmpty()) {
      throw lines.error("the file is empty, or holds only comments");
    }
    return ParsedGraph.of(table.resolve(lone), pairs);
  }
}
