package io.fedit.listing;

import io.fedit.graph.Graph;
import io.fedit.graph.internal.CsrGraph;
import io.fedit.graph.internal.Renumbering;

/**
 * Counts the quadrangles on each edge, which are the cycles of four vertices with or without
 * chords, in O(a m) time for arboricity a (Ortmann, <i>Combinatorial Algorithms for Graph
 * Sparsification</i>, chapter 5). Thread-safe.
 */
public final class Quadrangles {
  private Quadrangles() {}

  /** Returns the number of quadrangles on each arc's edge. */
  public static long[] perArc(Graph graph) {
    int[] order = Renumbering.byDescendingDegree(graph);
    CsrGraph sorted = Renumbering.apply(graph, order);
    long[] shares = inDegreeOrder(sorted);
    // Visiting the old vertices in ascending order meets each old row's arcs in their order.
    int[] next = CsrGraph.of(graph).offsets().clone();
    long[] counts = new long[shares.length];
    int[] back = sorted.offsets().clone();
    for (int v = 0; v < order.length; v++) {
      for (int arc = back[v]; arc < sorted.endArc(v); arc++) {
        int reverse = back[sorted.target(arc)]++;
        shares[arc] += shares[reverse];
        shares[reverse] = shares[arc];
      }
    }
    for (int v : Renumbering.inverse(order)) {
      for (int arc = sorted.firstArc(v); arc < sorted.endArc(v); arc++) {
        counts[next[order[sorted.target(arc)]]++] = shares[arc];
      }
    }
    return counts;
  }

  /**
   * Finds each quadrangle from its smallest vertex, as two paths to the opposite corner. An edge's
   * count is split between its two arcs.
   */
  private static long[] inDegreeOrder(CsrGraph graph) {
    int[] offsets = graph.offsets();
    int[] targets = graph.targets();
    long[] shares = new long[targets.length];
    // The first arc of each vertex that leads beyond the current top.
    int[] cursor = offsets.clone();
    int[] paths = new int[graph.vertexCount()];
    int[] corners = new int[paths.length + 1];
    for (int top = 0; top < paths.length; top++) {
      int cornerCount = 0;
      for (int arc = cursor[top]; arc < offsets[top + 1]; arc++) {
        int side = targets[arc];
        for (int a = ++cursor[side], end = offsets[side + 1]; a < end; a++) {
          corners[cornerCount] = targets[a];
          cornerCount += paths[targets[a]]++ == 0 ? 1 : 0;
        }
      }
      for (int arc = cursor[top]; arc < offsets[top + 1]; arc++) {
        int side = targets[arc];
        long sum = 0;
        for (int a = cursor[side], end = offsets[side + 1]; a < end; a++) {
          int otherPaths = paths[targets[a]] - 1;
          shares[a] += otherPaths;
          sum += otherPaths;
        }
        shares[arc] += sum;
      }
      for (int i = 0; i < cornerCount; i++) {
        paths[corners[i]] = 0;
      }
    }
    return shares;
  }
}
