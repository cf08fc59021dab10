package io.fedit.graph.io.internal.pairs;

import io.fedit.graph.Costs;
import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.graph.Instance;

/** The pairs that a file lists for an instance: its edges, and all others that have a cost. */
public final class SignedPairs {
  /** Zero is an edge, so a free pair that is none gets a weight that rounds to no cost. */
  private static final String FREE_GAP = "-0.000000001";

  public final Graph graph;
  public final boolean weighted;
  private final Instance instance;

  public SignedPairs(Instance instance) {
    Costs costs = instance.costs();
    this.instance = instance;
    this.weighted = !costs.isUniform();
    if (weighted) {
      GraphBuilder union = Graph.builder(instance.graph().labels());
      instance.graph().forEachEdge(union::addEdge);
      costs.listedPairs().forEachEdge(union::addEdge);
      this.graph = union.build();
    } else {
      this.graph = instance.graph();
    }
  }

  /** Returns the similarity: the cost, negated if the pair is not an edge. */
  public String weight(int u, int v) {
    long units = instance.cost(u, v);
    String cost = instance.costs().toDecimal(units).toPlainString();
    if (instance.graph().hasEdge(u, v)) {
      return cost;
    }
    return units == 0 ? FREE_GAP : "-" + cost;
  }
}
