package io.fedit.sparsification;

import io.fedit.graph.Graph;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The embeddedness of each edge: the largest Jaccard coefficient of its ends' neighbourhoods, both
 * cut off at the same rank (equation 6.1 of the thesis). Equally strong neighbours share a rank.
 */
final class PrefixJaccard {
  private final Graph graph;
  private final int[] ranks;
  // At firstArc(v) + r, the number of v's neighbours with a rank of at most r.
  private final int[] prefixSizes;

  private PrefixJaccard(Graph graph, double[] strengths) {
    this.graph = graph;
    ranks = new int[strengths.length];
    prefixSizes = new int[strengths.length];
    for (int v = 0; v < graph.vertexCount(); v++) {
      int first = graph.firstArc(v);
      int[] arcs = IntStream.range(first, graph.endArc(v)).toArray();
      IntArrays.quickSort(arcs, (a, b) -> Double.compare(strengths[b], strengths[a]));
      Arrays.fill(prefixSizes, first, graph.endArc(v), arcs.length);
      for (int i = 0, rank = 0; i < arcs.length; i++) {
        if (i > 0 && strengths[arcs[i]] < strengths[arcs[i - 1]]) {
          prefixSizes[first + rank++] = i;
        }
        ranks[arcs[i]] = rank;
      }
    }
  }

  /** Returns a value for each edge. Strengths are by arc, and compared only within a row. */
  static double[] of(Graph graph, Edges edges, double[] strengths) {
    return new PrefixJaccard(graph, strengths).perEdge(edges);
  }

  private double[] perEdge(Edges edges) {
    double[] values = new double[edges.count()];
    int[] rankAtU = new int[graph.vertexCount()];
    Arrays.fill(rankAtU, -1);
    int[] commonRanks = new int[graph.vertexCount()];
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
        rankAtU[graph.target(arc)] = ranks[arc];
      }
      for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
        int v = graph.target(arc);
        // Scanning only the shorter of the two rows bounds the work by the arboricity.
        if (graph.degree(v) < graph.degree(u) || (graph.degree(v) == graph.degree(u) && v < u)) {
          values[edges.ofArc(arc)] = maximum(u, v, rankAtU, commonRanks);
        }
      }
      for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
        rankAtU[graph.target(arc)] = -1;
      }
    }
    return values;
  }

  /** The coefficient can rise only at a rank where a common neighbour enters both prefixes. */
  private double maximum(int u, int v, int[] rankAtU, int[] commonRanks) {
    int count = 0;
    for (int arc = graph.firstArc(v), end = graph.endArc(v); arc < end; arc++) {
      int rank = rankAtU[graph.target(arc)];
      if (rank >= 0) {
        commonRanks[count++] = Math.max(rank, ranks[arc]);
      }
    }
    Arrays.sort(commonRanks, 0, count);
    double best = 0;
    for (int common = 1; common <= count; common++) {
      int rank = commonRanks[common - 1];
      best = Math.max(best, (double) common / (prefixSize(u, rank) + prefixSize(v, rank) - common));
    }
    return best;
  }

  private int prefixSize(int vertex, int rank) {
    return prefixSizes[Math.min(graph.firstArc(vertex) + rank, graph.endArc(vertex) - 1)];
  }
}
