package io.fedit.relaxation.internal;

import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import io.fedit.graph.PairConsumer;
import io.fedit.graph.internal.Renumbering;
import it.unimi.dsi.fastutil.ints.IntArrays;

/** Orders the vertices from the best connected down, which is roughly their order in a skeleton. */
public final class VertexOrder {
  private VertexOrder() {}

  /** Sorts by the sum of a vertex's costs, counting those of edges up and of non-edges down. */
  public static int[] byStrength(Instance instance) {
    Graph graph = instance.graph();
    if (instance.costs().isUniform()) {
      return Renumbering.byDescendingDegree(graph);
    }
    double[] strength = new double[graph.vertexCount()];
    double unlisted = (double) instance.costs().insertion();
    PairConsumer add =
        (u, v) -> {
          long weight = graph.hasEdge(u, v) ? instance.cost(u, v) : -instance.cost(u, v);
          strength[u] += (double) weight + unlisted;
          strength[v] += (double) weight + unlisted;
        };
    graph.forEachEdge(add);
    instance
        .costs()
        .listedPairs()
        .forEachEdge(
            (u, v) -> {
              if (!graph.hasEdge(u, v)) {
                add.accept(u, v);
              }
            });
    int[] order = Renumbering.identity(strength.length);
    IntArrays.mergeSort(order, (u, v) -> Double.compare(strength[v], strength[u]));
    return order;
  }
}
