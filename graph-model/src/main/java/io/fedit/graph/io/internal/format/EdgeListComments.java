package io.fedit.graph.io.internal.format;

import io.fedit.graph.io.GraphFileException;
import io.fedit.graph.io.internal.pairs.Counts;
import io.fedit.graph.io.internal.pairs.PairList;
import io.fedit.graph.io.internal.table.Row;
import io.fedit.graph.io.internal.text.Limits;
import io.fedit.graph.io.internal.text.Lines;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;

/** What the leading comments of KONECT and SNAP files say about the edges below. */
final class EdgeListComments {
  /** Whether each column numbers its own kind of vertex, from 1. */
  final boolean bipartite;

  private final boolean konect;
  private long edges = -1;
  private long vertices;
  private long line;

  EdgeListComments(Lines sample) {
    String kind = sample.next() ? sample.text() : "";
    bipartite = kind.startsWith("% bip ");
    konect = bipartite || kind.startsWith("% sym ") || kind.startsWith("% asym ");
    for (boolean more = sample.number > 0; more && sample.isComment(); more = sample.next()) {
      String text = sample.text();
      List<String> words = List.of(text.replace('\t', ' ').split(" "));
      if (konect && sample.number == 2 && words.size() == 4) {
        edges = number(words.get(1));
        vertices = bipartite ? 0 : number(words.get(2));
        line = sample.number;
      } else if (text.startsWith("# Nodes: ") && words.size() == 5) {
        edges = number(words.get(4));
        line = sample.number;
      }
    }
  }

  private static long number(String word) {
    return Row.isDigits(word) && word.length() < 18 ? Long.parseLong(word) : -1;
  }

  /** Compares the counts, and adds the vertices that KONECT declares to a list of label codes. */
  void check(Lines lines, PairList pairs, IntArrayList declared) {
    if (bipartite) {
      lines.source.note("the graph is bipartite, so the labels of its sides start with L and R");
    }
    if (pairs.size < edges) {
      GraphFileException mismatch = Counts.mismatch(lines, line, "edges", edges, pairs.size);
      if (konect) {
        throw mismatch;
      }
      // SNAP's counts are those of the original data, which some of its files abridge.
      lines.source.note(mismatch.reason());
    }
    if (vertices > Limits.VERTICES) {
      throw lines.source.error(line, "more vertices than the limit of " + Limits.VERTICES);
    }
    boolean numbered = true;
    for (int i = 0; vertices > 0 && i < 2 * pairs.size; i++) {
      numbered &= pairs.ends[i] >= 1 && pairs.ends[i] <= vertices;
    }
    for (int vertex = 1; numbered && vertex <= vertices; vertex++) {
      declared.add(vertex);
    }
  }
}
