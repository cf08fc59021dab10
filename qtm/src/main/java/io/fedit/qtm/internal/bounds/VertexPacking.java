package io.fedit.qtm.internal.bounds;

import io.fedit.editing.Problem;
import io.fedit.graph.Graph;
import java.util.function.BooleanSupplier;

/**
 * The fast lower bound of Brandes et al., appendix A. A P4 or C4 a-u-v-b needs an edit at u or v;
 * so count it, remove the two, and go on, from the lowest degrees up.
 *
 * <p>The paper keeps the triangle counts current. Here they only rule out edges that were never in
 * the middle of a path, and the others are checked directly, which mostly succeeds at once.
 */
public final class VertexPacking {
  private static final int NONE = -1;

  private final DegreeOrder order;
  private final Graph graph;
  private final boolean[] removed;

  /** For each vertex, the end of its row without the removed neighbours that trail it. */
  private final int[] liveEnd;

  private VertexPacking(DegreeOrder order) {
    this.order = order;
    this.graph = order.graph;
    removed = new boolean[graph.vertexCount()];
    liveEnd = new int[graph.vertexCount()];
    for (int v = 0; v < liveEnd.length; v++) {
      liveEnd[v] = graph.endArc(v);
    }
  }

  public static long lowerBound(DegreeOrder order, BooleanSupplier stop) {
    VertexPacking packing = new VertexPacking(order);
    long bound = 0;
    for (int u = order.graph.vertexCount() - 1; u >= 0; u--) {
      if (u % 64 == 63 && stop.getAsBoolean()) {
        break;
      }
      bound += packing.removed[u] ? 0 : packing.packAt(u);
    }
    return bound;
  }

  private long packAt(int u) {
    for (int arc = order.graph.firstArcToLarger(u) - 1; arc >= graph.firstArc(u); arc--) {
      int v = graph.target(arc);
      // The cheap half of the test first: most vertices have no neighbour of their own.
      if (order.exclusiveNeighbors(u, arc) == 0 || removed[v]) {
        continue;
      }
      int a = exclusiveNeighbor(u, v);
      int b = a == NONE ? NONE : exclusiveNeighbor(v, u);
      if (b != NONE) {
        removed[u] = true;
        removed[v] = true;
        long edges = Math.min(order.cost(u, v), Math.min(order.cost(a, u), order.cost(v, b)));
        long cheapest = Math.min(edges, Math.min(order.cost(a, v), order.cost(u, b)));
        // If all five are fixed, the editor will find that there is no solution, and say why.
        return cheapest == Problem.INFINITE ? 0 : cheapest;
      }
    }
    return 0;
  }

  private int exclusiveNeighbor(int of, int other) {
    while (removed[graph.target(liveEnd[of] - 1)]) {
      liveEnd[of]--;
    }
    for (int arc = liveEnd[of] - 1; arc >= graph.firstArc(of); arc--) {
      int neighbor = graph.target(arc);
      if (!removed[neighbor] && neighbor != other && !graph.hasEdge(neighbor, other)) {
        return neighbor;
      }
    }
    return NONE;
  }
}
