package io.fedit.graph.io.internal.pairs;

import io.fedit.graph.Labels;
import io.fedit.graph.io.internal.text.Source;
import java.util.Arrays;

/** A dense matrix of similarities, in which a cell may have none. */
public final class SquareMatrix {
  private final double[][] rows;
  private final long[] lines;

  public SquareMatrix(int size) {
    rows = new double[size][];
    lines = new long[size];
  }

  public boolean hasRow(int u) {
    return lines[u] > 0;
  }

  /** Returns the new row, to be filled. */
  public double[] addRow(int u, long line) {
    rows[u] = new double[rows.length];
    Arrays.fill(rows[u], PairList.NO_WEIGHT);
    lines[u] = line;
    return rows[u];
  }

  /** Zeros and ones alone are an adjacency matrix: as similarities they would all be edges. */
  public ParsedGraph toGraph(Labels labels, Source source) {
    boolean symmetric = true;
    boolean adjacency = !source.options.asksForScores();
    for (int u = 0; u < rows.length; u++) {
      for (int v = 0; v < rows.length; v++) {
        if (u != v && !Double.isNaN(rows[u][v])) {
          symmetric &= rows[u][v] == rows[v][u];
          adjacency &= rows[u][v] == 0 || rows[u][v] == 1;
        }
      }
    }
    PairList pairs = new PairList(source);
    for (int u = 0; u < rows.length; u++) {
      for (int v = symmetric ? u + 1 : 0; v < rows.length; v++) {
        double value = rows[u][v];
        if (u != v && (adjacency ? value == 1 : !Double.isNaN(value))) {
          pairs.add(u, v, adjacency ? PairList.NO_WEIGHT : value, lines[u]);
        }
      }
    }
    if (adjacency) {
      source.note("the matrix has only 0 and 1, so 1 is an edge and 0 is none");
    }
    return ParsedGraph.of(labels, pairs).asSimilarities();
  }
}
