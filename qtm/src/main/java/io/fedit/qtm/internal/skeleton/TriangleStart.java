package io.fedit.qtm.internal.skeleton;

import static io.fedit.graph.Forest.NO_PARENT;

import io.fedit.graph.Graph;
import io.fedit.qtm.internal.annealing.Skeleton;
import io.fedit.qtm.internal.bounds.DegreeOrder;
import java.util.Arrays;

/**
 * The recognition algorithm, made to carry on where it would fail (Brandes et al., algorithm 1).
 * Vertices are placed by descending degree; triangle counts decide which neighbours follow them.
 */
final class TriangleStart {
  private final DegreeOrder order;
  private final Graph graph;
  private final int[] triangles;
  private final int[] parents;
  private final int[] depth;

  /** The number of P4s and C4s around the edge from each vertex to its parent; 0 for a root. */
  private final long[] parentConflicts;

  /** Votes for each parent, shifted by one to make room for NO_PARENT. */
  private final int[] votes;

  private TriangleStart(DegreeOrder order) {
    this.order = order;
    this.graph = order.graph;
    this.triangles = order.triangles;
    int n = graph.vertexCount();
    parents = new int[n];
    depth = new int[n];
    parentConflicts = new long[n];
    votes = new int[n + 1];
    Arrays.fill(parents, NO_PARENT);
  }

  /** Returns the skeleton, numbered as in the problem. */
  static Skeleton of(DegreeOrder order) {
    TriangleStart start = new TriangleStart(order);
    for (int u = 0; u < order.graph.vertexCount(); u++) {
      start.place(u);
    }
    return order.restore(start.parents);
  }

  private void place(int u) {
    int end = graph.endArc(u);
    int first = order.graph.firstArcToLarger(u);
    int elected = parents[u];
    for (int arc = first; arc < end; arc++) {
      int v = graph.target(arc);
      if (parents[v] == parents[u]
          || (depth[v] <= triangles[arc] + 1 && order.conflicts(u, arc) <= parentConflicts[v])) {
        if (++votes[parents[v] + 1] > votes[elected + 1]) {
          elected = parents[v];
        }
      }
    }
    if (votes[elected + 1] > votes[parents[u] + 1]) {
      parents[u] = elected;
      depth[u] = 0;
      parentConflicts[u] = Long.MAX_VALUE;
    }
    for (int arc = first; arc < end; arc++) {
      int v = graph.target(arc);
      votes[parents[v] + 1] = 0;
      if (parents[v] == parents[u]
          || (depth[v] < triangles[arc] + 1 && order.conflicts(u, arc) < parentConflicts[v])) {
        parents[v] = u;
        depth[v]++;
        parentConflicts[v] = order.conflicts(u, arc);
      }
    }
  }
}
