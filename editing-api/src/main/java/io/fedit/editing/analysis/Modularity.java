package io.fedit.editing.analysis;

import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import io.fedit.graph.Partition;

/**
 * The modularity of Newman and Girvan (2004): the share of the edges that lie within communities,
 * less the share expected there if edges were placed by chance, keeping the degrees. It is below 1,
 * and 0 for a single community or a graph without edges.
 */
public final class Modularity {
  private Modularity() {}

  /** Counts every edge once, in linear time. */
  public static double of(Graph graph, Partition communities) {
    return weighted(Instance.of(graph), communities);
  }

  /** Weighs each edge by what it costs to delete. An edge that cannot be deleted is left out. */
  public static double weighted(Instance instance, Partition communities) {
    return new Flow(instance, communities).modularity();
  }
}
