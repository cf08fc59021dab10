package io.fedit.qtm;

import io.fedit.graph.Forest;
import io.fedit.graph.internal.Renumbering;

/**
 * Takes the best of two skeletons. The vertices fall into blocks that no tree of either crosses,
 * such as the graph's components. Blocks do not interact, so each can keep its better half.
 */
final class Crossover {
  private Crossover() {}

  /** Prefers the challenger on a tie, which lets a search drift. */
  static Skeleton of(SignedGraph graph, Skeleton holder, Skeleton challenger) {
    int n = graph.vertexCount();
    int[] block = Renumbering.identity(n);
    for (int v = 0; v < n; v++) {
      join(block, v, holder.parents[v]);
      join(block, v, challenger.parents[v]);
    }
    double[] held = holder.scores(graph);
    double[] challenged = challenger.scores(graph);
    double[] lead = new double[n];
    for (int v = 0; v < n; v++) {
      lead[find(block, v)] += challenged[v] - held[v];
    }
    int[] parents = new int[n];
    for (int v = 0; v < n; v++) {
      parents[v] = (lead[find(block, v)] >= 0 ? challenger : holder).parents[v];
    }
    return new Skeleton(parents);
  }

  private static void join(int[] block, int v, int parent) {
    if (parent != Forest.NO_PARENT) {
      block[find(block, v)] = find(block, parent);
    }
  }

  private static int find(int[] block, int v) {
    while (block[v] != v) {
      block[v] = block[block[v]];
      v = block[v];
    }
    return v;
  }
}
