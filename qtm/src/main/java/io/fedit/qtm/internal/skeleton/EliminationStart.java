package io.fedit.qtm.internal.skeleton;

import io.fedit.graph.Forest;
import io.fedit.graph.Graph;
import io.fedit.graph.internal.Renumbering;
import io.fedit.graph.internal.UnionFind;
import io.fedit.qtm.internal.annealing.Skeleton;
import java.util.Arrays;

/**
 * A skeleton that deletes no edge, in near-linear time: by ascending degree, each vertex goes on
 * top of the trees that hold its neighbours. This is the elimination forest of sparse matrices.
 */
final class EliminationStart {
  private EliminationStart() {}

  static Skeleton of(Graph graph) {
    int[] order = Renumbering.byDescendingDegree(graph);
    int[] parents = new int[order.length];
    Arrays.fill(parents, Forest.NO_PARENT);
    boolean[] placed = new boolean[order.length];
    UnionFind trees = new UnionFind(order.length);
    for (int i = order.length - 1; i >= 0; i--) {
      int top = order[i];
      for (int arc = graph.firstArc(top); arc < graph.endArc(top); arc++) {
        int root = trees.find(graph.target(arc));
        if (placed[root] && trees.union(top, root)) {
          parents[root] = top;
        }
      }
      placed[top] = true;
    }
    return new Skeleton(parents);
  }
}
