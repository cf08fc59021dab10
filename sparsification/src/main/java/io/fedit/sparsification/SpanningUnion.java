package io.fedit.sparsification;

import io.fedit.graph.internal.UnionFind;
import java.util.BitSet;

/** The union of all maximum spanning forests (algorithm 12 of the thesis). */
final class SpanningUnion {
  private SpanningUnion() {}

  /** An edge belongs if the strictly heavier ones do not connect its ends. */
  static BitSet of(int vertexCount, Edges edges, EdgeLevels levels) {
    BitSet union = new BitSet(edges.count());
    UnionFind components = new UnionFind(vertexCount);
    for (int level = 0; level < levels.count(); level++) {
      for (int i = levels.start(level); i < levels.start(level + 1); i++) {
        int edge = levels.edge(i);
        if (components.find(edges.smaller(edge)) != components.find(edges.larger(edge))) {
          union.set(edge);
        }
      }
      for (int i = levels.start(level); i < levels.start(level + 1); i++) {
        int edge = levels.edge(i);
        components.union(edges.smaller(edge), edges.larger(edge));
      }
    }
    return union;
  }
}
