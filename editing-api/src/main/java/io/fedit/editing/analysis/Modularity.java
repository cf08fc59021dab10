package io.fedit.editing.analysis;

import io.fedit.graph.Costs;
import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import io.fedit.graph.Partition;
import java.util.Arrays;

/**
 * The modularity of Newman and Girvan (2004): the share of the edges that lie within communities,
 * less the share expected there if edges were placed by chance, keeping the degrees. It is below 1,
 * and 0 for a single community or a graph without edges.
 */
public final class Modularity {
  private interface Weights {
    double of(int u, int v);
  }

  private Modularity() {}

  /** Counts every edge once, in linear time. */
  public static double of(Graph graph, Partition communities) {
    return of(graph, (u, v) -> 1, communities);
  }

  /** Weighs each edge by what it costs to delete. An edge that cannot be deleted is left out. */
  public static double weighted(Instance instance, Partition communities) {
    Weights deletionCost =
        (u, v) -> {
          long cost = instance.cost(u, v);
          return cost == Costs.FORBIDDEN ? 0 : (double) cost;
        };
    return of(instance.graph(), deletionCost, communities);
  }

  private static double of(Graph graph, Weights weights, Partition communities) {
    if (communities.vertexCount() != graph.vertexCount()) {
      throw new IllegalArgumentException(
          "the communities have "
              + communities.vertexCount()
              + " vertices, but this is a "
              + graph);
    }
    double[] volumes = new double[communities.count()];
    double inside = 0;
    double total = 0;
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
        int v = graph.target(arc);
        double weight = weights.of(u, v);
        volumes[communities.partOf(u)] += weight;
        inside += communities.partOf(u) == communities.partOf(v) ? weight : 0;
        total += weight;
      }
    }
    double expected = Arrays.stream(volumes).map(volume -> volume * volume).sum();
    return total == 0 ? 0 : inside / total - expected / (total * total);
  }
}
