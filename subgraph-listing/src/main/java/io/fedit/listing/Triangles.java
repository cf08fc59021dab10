package io.fedit.listing;

import io.fedit.graph.Graph;
import io.fedit.graph.internal.CsrGraph;
import io.fedit.graph.internal.Renumbering;
import java.util.Arrays;

/**
 * Counts the triangles on each edge in O(a m) time for arboricity a (Ortmann, <i>Combinatorial
 * Algorithms for Graph Sparsification</i>, algorithm 2).
 */
public final class Triangles {
  private Triangles() {}

  /** Returns the number of triangles on each arc's edge. */
  public static int[] perArc(Graph graph) {
    int[] order = Renumbering.byDescendingDegree(graph);
    if (Arrays.equals(order, Renumbering.identity(order.length))) {
      return inDegreeOrder(CsrGraph.of(graph));
    }
    CsrGraph sorted = Renumbering.apply(graph, order);
    int[] sortedCounts = inDegreeOrder(sorted);
    // Visiting the old vertices in ascending order meets each old row's arcs in their order.
    int[] next = CsrGraph.of(graph).offsets().clone();
    int[] counts = new int[sortedCounts.length];
    for (int v : Renumbering.inverse(order)) {
      for (int arc = sorted.firstArc(v); arc < sorted.endArc(v); arc++) {
        counts[next[order[sorted.target(arc)]]++] = sortedCounts[arc];
      }
    }
    return counts;
  }

  /** Finds each triangle {@code top < middle < low} from its top, in the short row of its low. */
  private static int[] inDegreeOrder(CsrGraph graph) {
    int n = graph.vertexCount();
    int[] offsets = graph.offsets();
    int[] targets = graph.targets();
    int[] counts = new int[targets.length];
    // The arc from each vertex to the current top; for the top itself, its first arc downwards.
    int[] cursor = offsets.clone();
    byte[] adjacent = new byte[n];
    int[] asMiddle = new int[n];
    for (int top = 0; top < n; top++) {
      int first = cursor[top];
      int end = offsets[top + 1];
      for (int arc = first; arc < end; arc++) {
        adjacent[targets[arc]] = 1;
        asMiddle[targets[arc]] = 0;
      }
      // Descending, so that a vertex has been counted as a middle before its turn as a low.
      for (int arc = end - 1; arc >= first; arc--) {
        int low = targets[arc];
        int back = cursor[low]++;
        int found = asMiddle[low];
        // No branch on the outcome: it would be mispredicted for a large share of the wedges.
        for (int a = back + 1, rowEnd = offsets[low + 1]; a < rowEnd && targets[a] < low; a++) {
          int middle = targets[a];
          int closed = adjacent[middle];
          counts[a] += closed;
          asMiddle[middle] += closed;
          found += closed;
        }
        counts[back] += found;
        counts[arc] = counts[back];
      }
      for (int arc = first; arc < end; arc++) {
        adjacent[targets[arc]] = 0;
      }
    }
    return counts;
  }
}
