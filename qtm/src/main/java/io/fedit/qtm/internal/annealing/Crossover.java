package io.fedit.qtm.internal.annealing;

import io.fedit.graph.Forest;
import io.fedit.graph.internal.UnionFind;

/**
 * Takes the best of two skeletons. The vertices fall into blocks that no tree of either crosses,
 * such as the graph's components. Blocks do not interact, so each can keep its better half.
 */
final class Crossover {
  private Crossover() {}

  /** Prefers the challenger on a tie, which lets a search drift. */
  static Skeleton of(SignedGraph graph, Skeleton holder, Skeleton challenger) {
    int n = graph.vertexCount();
    UnionFind blocks = new UnionFind(n);
    for (int v = 0; v < n; v++) {
      join(blocks, v, holder.parents[v]);
      join(blocks, v, challenger.parents[v]);
    }
    double[] held = holder.scores(graph);
    double[] challenged = challenger.scores(graph);
    double[] lead = new double[n];
    for (int v = 0; v < n; v++) {
      lead[blocks.find(v)] += challenged[v] - held[v];
    }
    int[] parents = new int[n];
    for (int v = 0; v < n; v++) {
      parents[v] = (lead[blocks.find(v)] >= 0 ? challenger : holder).parents[v];
    }
    return new Skeleton(parents);
  }

  private static void join(UnionFind blocks, int v, int parent) {
    if (parent != Forest.NO_PARENT) {
      blocks.union(parent, v);
    }
  }
}
