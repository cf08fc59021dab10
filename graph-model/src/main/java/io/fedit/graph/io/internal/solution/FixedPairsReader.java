package io.fedit.graph.io.internal.solution;

import io.fedit.graph.FixedPairs;
import io.fedit.graph.Labels;
import io.fedit.graph.io.internal.table.Row;
import io.fedit.graph.io.internal.text.Lines;
import java.util.List;

/** Reads a table of pairs that must end as edges or as non-edges. */
public final class FixedPairsReader {
  private FixedPairsReader() {}

  public static FixedPairs read(Lines lines, Labels labels) {
    LabelledRows rows = new LabelledRows(lines, labels, List.of("source", "target"));
    int source = rows.column("source", 0);
    int target = rows.column("target", 1);
    int state = rows.column("state", 2) < 0 ? 2 : rows.column("state", 2);
    FixedPairs.Builder fixed = FixedPairs.builder(labels.size());
    for (boolean first = true; rows.fields.nextRow(); first = false) {
      String word = Row.name(rows.text(state));
      // A header may call the ends by other names.
      if (first && word.equals("state")) {
        continue;
      }
      int u = rows.vertex(source);
      int v = rows.vertex(target);
      if (u == v) {
        throw rows.fields.expected("two different vertices", target);
      }
      switch (word) {
        case "edge" -> fixed.edge(u, v);
        case "noedge", "nonedge" -> fixed.nonEdge(u, v);
        default -> throw rows.fields.expected("the state edge or no-edge", state);
      }
    }
    return fixed.build();
  }
}
