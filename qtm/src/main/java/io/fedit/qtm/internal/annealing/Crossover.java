package io.fedit.qtm.internal.annealing;

import static io.fedit.graph.Forest.NO_PARENT;

import io.fedit.graph.internal.UnionFind;

/**
 * Takes the best of two solutions of one kind. The vertices fall into blocks that no tree of either
 * crosses, such as the graph's components. The scores of blocks add up, so each block can come from
 * the solution that does better on it.
 */
public final class Crossover {
  private Crossover() {}

  /** Prefers the challenger on a tie, so that a search moves on among equally good solutions. */
  public static Solution of(SignedGraph graph, Solution holder, Solution challenger) {
    int n = graph.vertexCount();
    // The two share the vertices. The challenger's other nodes are numbered after the holder's.
    int shift = holder.nodeCount() - n;
    int[] parents = new int[challenger.nodeCount() + shift];
    UnionFind blocks = new UnionFind(parents.length);
    join(blocks, holder, 0);
    join(blocks, challenger, shift);
    double[] held = holder.scores(graph);
    double[] challenged = challenger.scores(graph);
    double[] lead = new double[parents.length];
    for (int v = 0; v < n; v++) {
      lead[blocks.find(v)] += challenged[v] - held[v];
    }
    for (int node = 0; node < parents.length; node++) {
      boolean isHolders = node < holder.nodeCount();
      if (lead[blocks.find(node)] < 0) {
        parents[node] = isHolders ? holder.parents[node] : Solution.DROPPED;
      } else if (node >= n && isHolders) {
        parents[node] = Solution.DROPPED;
      } else {
        parents[node] = shifted(challenger.parents[shifted(node, n, -shift)], n, shift);
      }
    }
    return holder.rebuilt(parents);
  }

  private static void join(UnionFind blocks, Solution solution, int shift) {
    int n = solution.vertexCount();
    for (int node = 0; node < solution.nodeCount(); node++) {
      if (solution.parents[node] != NO_PARENT) {
        blocks.union(shifted(solution.parents[node], n, shift), shifted(node, n, shift));
      }
    }
  }

  private static int shifted(int node, int vertexCount, int shift) {
    return node < vertexCount ? node : node + shift;
  }
}
