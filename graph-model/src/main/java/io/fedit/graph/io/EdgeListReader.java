package io.fedit.graph.io;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Reads a table with an edge in each row. */
final class EdgeListReader {
  private EdgeListReader() {}

  static ParsedGraph read(Lines lines, GraphFormat format) {
    Fields fields = new Fields(lines, Fields.BLANKS);
    PairList pairs = new PairList(lines.source);
    LabelTable table = new LabelTable(lines.source);
    IntArrayList lone = new IntArrayList();
    while (fields.nextRow()) {
      if (fields.count() == 1) {
        lone.add(table.code(fields, 0));
      } else {
        double weight = fields.count() > 2 ? fields.weight(2) : PairList.NO_WEIGHT;
        pairs.add(table.code(fields, 0), table.code(fields, 1), weight, lines.number);
      }
      PlainPairs.scan(lines, fields.separator, 0, PlainPairs.MAX_NUMBER, pairs);
    }
    return ParsedGraph.of(table.resolve(pairs, lone), pairs);
  }
}
