package io.fedit.graph.io.internal.pairs;

import io.fedit.graph.Labels;
import io.fedit.graph.io.ScoreKind;
import io.fedit.graph.io.internal.text.Decimals;
import io.fedit.graph.io.internal.text.Messages;
import io.fedit.graph.io.internal.text.Source;
import java.util.Arrays;
import java.util.function.DoublePredicate;

/** A dense matrix of scores, in which a cell may have none. */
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
    boolean adjacency =
        !source.options.asksForScores() && offDiagonalAre(value -> value == 0 || value == 1);
    if (!adjacency && source.options.merge == null && source.options.scores != ScoreKind.EVALUE) {
      dropZeroTriangle(source);
      evenOutRounding(source);
    }
    if (!adjacency && source.options.scores == null && mayHoldDistances()) {
      source.note("took the matrix for similarities; if it holds distances, use --scores distance");
    }
    boolean symmetric = true;
    for (int u = 0; u < rows.length; u++) {
      for (int v = 0; v < rows.length; v++) {
        symmetric &= u == v || Double.isNaN(rows[u][v]) || rows[u][v] == rows[v][u];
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

  private boolean offDiagonalAre(DoublePredicate test) {
    for (int u = 0; u < rows.length; u++) {
      for (int v = 0; v < rows.length; v++) {
        if (u != v && !Double.isNaN(rows[u][v]) && !test.test(rows[u][v])) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Nothing is less like itself than like the others, so a diagonal of zeros hints at distances.
   */
  private boolean mayHoldDistances() {
    for (int u = 0; u < rows.length; u++) {
      if (Math.abs(rows[u][u]) > 0) {
        return false;
      }
    }
    return offDiagonalAre(value -> value >= 0);
  }

  /** NumPy's triu and tril fill the other triangle with zeros. */
  private void dropZeroTriangle(Source source) {
    boolean lowerIsZero = true;
    boolean upperIsZero = true;
    int full = 0;
    for (int u = 0; u < rows.length; u++) {
      for (int v = 0; v < u; v++) {
        lowerIsZero &= rows[u][v] == 0;
        upperIsZero &= rows[v][u] == 0;
        full += Double.isNaN(rows[u][v] + rows[v][u]) ? 0 : 1;
      }
    }
    if (lowerIsZero != upperIsZero && full > 1) {
      for (int u = 0; u < rows.length; u++) {
        Arrays.fill(
            rows[u], lowerIsZero ? 0 : u + 1, lowerIsZero ? u : rows.length, PairList.NO_WEIGHT);
      }
      source.note("one triangle of the matrix is all zeros, so only the other counts; see --merge");
    }
  }

  /** The two halves of a symmetric matrix are often computed, and so rounded, separately. */
  private void evenOutRounding(Source source) {
    int uneven = 0;
    for (int u = 0; u < rows.length; u++) {
      for (int v = 0; v < u; v++) {
        if (rows[u][v] != rows[v][u] && Decimals.agree(rows[u][v], rows[v][u])) {
          rows[u][v] = rows[u][v] / 2 + rows[v][u] / 2;
          rows[v][u] = rows[u][v];
          uneven++;
        }
      }
    }
    if (uneven > 0) {
      source.note(
          "took the mean for "
              + Messages.count(uneven, "pair")
              + " whose two cells differ in the last digits");
    }
  }
}
