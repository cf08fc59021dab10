package io.fedit.editing.internal.reduction;

import io.fedit.graph.Graph;
import io.fedit.graph.Partition;
import io.fedit.graph.internal.Renumbering;
import io.fedit.graph.internal.UnionFind;
import java.util.Arrays;

/**
 * Splits a graph into parts that can be edited one by one, in near-linear time. A vertex that no
 * inclusion-minimal solution touches ends up in a part of its own.
 */
final class Peeling {
  private Peeling() {}

  static Partition of(Graph graph, Closure closure) {
    if (!closure.disjointUnion()) {
      return peelWhole(graph, closure);
    }
    return closure.universalVertex() ? peelComponents(graph) : Partition.components(graph);
  }

  /** Removes universal and isolated vertices, which are at the two ends of the degree order. */
  private static Partition peelWhole(Graph graph, Closure closure) {
    int[] order = Renumbering.byDescendingDegree(graph);
    int first = 0;
    int last = order.length - 1;
    while (first < last) {
      // Every vertex that is left has lost one neighbour for each universal vertex.
      if (closure.universalVertex() && graph.degree(order[first]) == last) {
        first++;
      } else if (closure.isolatedVertex() && graph.degree(order[last]) == first) {
        last--;
      } else {
        break;
      }
    }
    int[] ids = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      ids[order[i]] = first <= i && i <= last ? first : i;
    }
    return Partition.of(ids);
  }

  /**
   * Takes components and removes their universal vertices, again and again. Adding the vertices by
   * ascending degree builds all these nested components at once, each under its last vertex, which
   * is universal in it if any vertex is.
   */
  private static Partition peelComponents(Graph graph) {
    int n = graph.vertexCount();
    int[] order = Renumbering.byDescendingDegree(graph);
    int[] parent = new int[n];
    UnionFind components = new UnionFind(n);
    int[] size = new int[n];
    boolean[] universal = new boolean[n];
    Arrays.fill(parent, -1);
    for (int i = n - 1; i >= 0; i--) {
      int v = order[i];
      size[v] = 1;
      int neighbors = 0;
      for (int arc = graph.firstArc(v), end = graph.endArc(v); arc < end; arc++) {
        if (size[graph.target(arc)] > 0) {
          neighbors++;
          int child = components.find(graph.target(arc));
          if (child != v) {
            components.union(v, child);
            parent[child] = v;
            size[v] += size[child];
          }
        }
      }
      universal[v] = neighbors == size[v] - 1;
    }
    int[] ids = new int[n];
    for (int v : order) {
      boolean startsPart = parent[v] < 0 || universal[ids[parent[v]]];
      ids[v] = startsPart ? v : ids[parent[v]];
    }
    return Partition.of(ids);
  }
}
