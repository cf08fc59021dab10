package io.fedit.qtm.internal.bounds;

import io.fedit.editing.Problem;
import io.fedit.graph.Edits;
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

  private final Graph graph;
  private final PairCosts costs;
  private final boolean[] removed;

  /** For each vertex, the end of its row without the removed neighbours that trail it. */
  private final int[] liveEnd;

  private interface PairCosts {
    long of(int u, int v);
  }

  private VertexPacking(Graph graph, PairCosts costs) {
    this.graph = graph;
    this.costs = costs;
    removed = new boolean[graph.vertexCount()];
    liveEnd = new int[graph.vertexCount()];
    for (int v = 0; v < liveEnd.length; v++) {
      liveEnd[v] = graph.endArc(v);
    }
  }

  public static long lowerBound(DegreeOrder order, BooleanSupplier stop) {
    VertexPacking packing = new VertexPacking(order.graph, order::cost);
    long bound = 0;
    for (int u = order.graph.vertexCount() - 1; u >= 0; u--) {
      if (u % 64 == 63 && stop.getAsBoolean()) {
        break;
      }
      bound += packing.removed[u] ? 0 : packing.packAt(u, order);
    }
    return bound;
  }

  /**
   * Tries only the edges that a solution deletes as the middle ones, which needs neither triangles
   * nor a copy of the graph.
   */
  public static long lowerBound(Problem problem, Edits solution, BooleanSupplier stop) {
    Graph graph = problem.graph();
    VertexPacking packing = new VertexPacking(graph, problem::cost);
    long bound = 0;
    for (int i = 0; i < solution.size() && (i % 256 != 255 || !stop.getAsBoolean()); i++) {
      int u = solution.source(i);
      int v = solution.target(i);
      if (!packing.removed[u] && !packing.removed[v] && !solution.isInsertion(i)) {
        boolean uFirst = graph.degree(u) < graph.degree(v);
        bound += Math.max(0, packing.pack(uFirst ? u : v, uFirst ? v : u));
      }
    }
    return bound;
  }

  private long packAt(int u, DegreeOrder order) {
    for (int arc = order.graph.firstArcToLarger(u) - 1; arc >= graph.firstArc(u); arc--) {
      // The cheap half of the test first: most vertices have no neighbour of their own.
      if (order.exclusiveNeighbors(u, arc) > 0 && !removed[graph.target(arc)]) {
        long cost = pack(u, graph.target(arc));
        if (cost != NONE) {
          return cost;
        }
      }
    }
    return 0;
  }

  /** Packs a path with this edge in the middle, and returns what it costs, or NONE. */
  private long pack(int u, int v) {
    int a = exclusiveNeighbor(u, v);
    int b = a == NONE ? NONE : exclusiveNeighbor(v, u);
    if (b == NONE) {
      return NONE;
    }
    removed[u] = true;
    removed[v] = true;
    long edges = Math.min(costs.of(u, v), Math.min(costs.of(a, u), costs.of(v, b)));
    long cheapest = Math.min(edges, Math.min(costs.of(a, v), costs.of(u, b)));
    // If all five are fixed, the editor will find that there is no solution, and say why.
    return cheapest == Problem.INFINITE ? 0 : cheapest;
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
