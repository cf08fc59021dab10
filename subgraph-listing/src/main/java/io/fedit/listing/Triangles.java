package io.fedit.listing;

import io.fedit.graph.Graph;
import io.fedit.graph.internal.CsrGraph;
import io.fedit.graph.internal.Renumbering;
import io.fedit.listing.internal.census.DenseCore;
import java.util.Arrays;

/**
 * Counts the triangles on each edge in O(a m) time for arboricity a (Ortmann, <i>Combinatorial
 * Algorithms for Graph Sparsification</i>, algorithm 2). Those among the vertices of highest degree
 * are counted in a bit matrix where that is faster.
 */
public final class Triangles {
  /** The rows of this many lows are fetched in one tight loop, where their cache misses overlap. */
  private static final int BATCH = 64;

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
    int[] firstMiddle = new int[BATCH];
    int last = targets.length - 1;
    DenseCore core = DenseCore.of(graph);
    for (int top = 0; top < n; top++) {
      int first = cursor[top];
      int end = offsets[top + 1];
      for (int arc = first; arc < end; arc++) {
        adjacent[targets[arc]] = 1;
        asMiddle[targets[arc]] = 0;
      }
      // Descending, so that a vertex has been counted as a middle before its turn as a low.
      for (int batchEnd = end; batchEnd > first; batchEnd -= BATCH) {
        int batchStart = Math.max(first, batchEnd - BATCH);
        for (int arc = batchStart; arc < batchEnd; arc++) {
          int back = cursor[targets[arc]];
          counts[arc] = counts[back];
          firstMiddle[arc - batchStart] = targets[Math.min(back + 1, last)];
        }
        for (int arc = batchEnd - 1; arc >= batchStart; arc--) {
          int low = targets[arc];
          int back = cursor[low]++;
          int found = asMiddle[low];
          int middle = firstMiddle[arc - batchStart];
          if (low < core.size()) {
            found += core.commonNeighbors(top, low);
            middle = low;
          }
          // No branch on the outcome: it would be mispredicted for a large share of the wedges.
          for (int a = back + 1, rowEnd = offsets[low + 1];
              a < rowEnd && middle < low;
              middle = targets[Math.min(++a, last)]) {
            int closed = adjacent[middle];
            counts[a] += closed;
            asMiddle[middle] += closed;
            found += closed;
          }
          counts[arc] += found;
          counts[back] = counts[arc];
        }
      }
      for (int arc = first; arc < end; arc++) {
        adjacent[targets[arc]] = 0;
      }
    }
    return counts;
  }
}
