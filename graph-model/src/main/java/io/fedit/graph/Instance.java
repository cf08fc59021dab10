package io.fedit.graph;

import io.fedit.graph.internal.Pairs;

/** A graph with the costs of editing it. Immutable. */
public final class Instance {
  /** No set of edits costs more units than this, so editors can add costs without checks. */
  public static final long MAX_TOTAL_COST = 1L << 60;

  private final Graph graph;
  private final Costs costs;

  private Instance(Graph graph, Costs costs) {
    this.graph = graph;
    this.costs = costs;
  }

  /** Returns the instance in which every edit costs 1. */
  public static Instance of(Graph graph) {
    return new Instance(graph, Costs.unit());
  }

  /**
   * Returns the instance with these costs.
   *
   * @throws ArithmeticException if the costs can add up to more than {@link #MAX_TOTAL_COST}
   */
  public static Instance of(Graph graph, Costs costs) {
    Graph listed = costs.listedPairs();
    if (!costs.isUniform() && listed.vertexCount() != graph.vertexCount()) {
      throw new IllegalArgumentException(
          "the costs are for " + listed.vertexCount() + " vertices, but this is a " + graph);
    }
    // No edit list can hold more pairs than an array.
    long unlisted =
        Math.min(Integer.MAX_VALUE, Pairs.count(graph.vertexCount()) - listed.edgeCount());
    double total = (double) unlisted * (double) Math.max(costs.insertion(), costs.deletion());
    for (int arc = 0; arc < 2 * listed.edgeCount(); arc++) {
      total += costs.listedCost(arc) == Costs.FORBIDDEN ? 0 : (double) costs.listedCost(arc) / 2;
    }
    if (total > 0.999 * (double) MAX_TOTAL_COST) {
      throw new ArithmeticException("the costs are too large or too precise to add up exactly");
    }
    return new Instance(graph, costs);
  }

  public Graph graph() {
    return graph;
  }

  public Costs costs() {
    return costs;
  }

  /** Returns the units it costs to delete the edge uv or, if there is none, to insert it. */
  public long cost(int u, int v) {
    return costs.of(u, v, costs.insertion() == costs.deletion() || graph.hasEdge(u, v));
  }

  /** Returns the units that the edits cost together, or {@link Costs#FORBIDDEN} if one is. */
  public long cost(Edits edits) {
    if (costs.isUniform() && costs.insertion() == costs.deletion()) {
      return Math.multiplyExact(costs.deletion(), edits.size());
    }
    long sum = 0;
    for (int i = 0; i < edits.size(); i++) {
      long cost = cost(edits.source(i), edits.target(i));
      if (cost == Costs.FORBIDDEN) {
        return cost;
      }
      sum = Math.addExact(sum, cost);
    }
    return sum;
  }

  /**
   * Returns the instance in which each fixed pair has its state already and is {@link
   * Costs#FORBIDDEN}. The other costs and their unit stay.
   */
  public Instance afterFixing(FixedPairs fixed) {
    return new Instance(fixed.editsOf(graph).apply(), costs.forbidding(fixed.pairs()));
  }

  /** Returns the part induced by distinct vertices, with costs in the same unit. */
  public Instance induced(int[] vertices) {
    return new Instance(graph.induced(vertices), costs.induced(vertices));
  }
}
