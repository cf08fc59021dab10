package io.fedit.sparsification;

import io.fedit.graph.internal.Renumbering;
import java.util.BitSet;

/** The union of all maximum spanning forests (algorithm 12 of the thesis). */
final class SpanningUnion {
  private SpanningUnion() {}

  /** An edge belongs if the strictly heavier ones do not connect its ends. */
  static BitSet of(int vertexCount, Edges edges, EdgeLevels levels) {
    BitSet union = new BitSet(edges.count());
    int[] parents = Renumbering.identity(vertexCount);
    for (int level = 0; level < levels.count(); level++) {
      for (int i = levels.start(level); i < levels.start(level + 1); i++) {
        int edge = levels.edge(i);
        if (find(parents, edges.smaller(edge)) != find(parents, edges.larger(edge))) {
          union.set(edge);
        }
      }
      for (int i = levels.start(level); i < levels.start(level + 1); i++) {
        int edge = levels.edge(i);
        int root = find(parents, edges.smaller(edge));
        parents[find(parents, edges.larger(edge))] = root;
      }
    }
    return union;
  }

  private static int find(int[] parents, int vertex) {
    int v = vertex;
    while (parents[v] != v) {
      parents[v] = parents[parents[v]];
      v = parents[v];
    }
    return v;
  }
}
