package io.fedit.fpt.internal.greedy.core;

import io.fedit.graph.Costs;
import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import io.fedit.graph.internal.Pairs;
import java.util.Arrays;

/**
 * A lower bound on making a graph split, under any costs. It carries over the formula of Hammer and
 * Simeone (1981), and is the optimum if all edits cost the same.
 *
 * <p>With a clique K, the cost is that of all edges, less the weighted degrees of K, plus the cost
 * of every pair within K, edge or not. If each pair counts as one <em>level</em>, and what it costs
 * less is added in halves to the degrees of its ends, the best K has the highest degrees.
 */
public final class SplitBound {
  /** Sums of halves below this are exact in a double. */
  private static final double EXACT = 0x1p51;

  /** More than the relative error of adding up as many doubles as an array holds. */
  private static final double ROUNDING = 1e-6;

  private SplitBound() {}

  public static long of(Instance instance) {
    Costs costs = instance.costs();
    Graph graph = instance.graph();
    if (costs.isUniform() && costs.insertion() == costs.deletion()) {
      return atLevel(instance, costs.insertion(), costs.insertion());
    }
    double[] sum = {0};
    graph.forEachEdge(
        (u, v) -> {
          long cost = instance.cost(u, v);
          sum[0] += cost == Costs.FORBIDDEN ? 0 : (double) cost;
        });
    long mean = Math.round(sum[0] / Math.max(1, graph.edgeCount()));
    boolean allListed = costs.listedPairs().edgeCount() == Pairs.count(graph.vertexCount());
    // No unlisted insertion may cost less than the level.
    long highest = allListed ? mean : costs.insertion();
    long low = Math.min(highest, mean);
    return Math.max(
        atLevel(instance, low, low), atLevel(instance, highest, 4 * Math.max(highest, mean)));
  }

  /** Counts no edit at more than the cap, which must not be below the level. */
  private static long atLevel(Instance instance, long level, long cap) {
    Graph graph = instance.graph();
    double[] degrees = new double[graph.vertexCount()];
    double[] allEdges = {0};
    graph.forEachEdge(
        (u, v) -> {
          double cost = (double) Math.min(cap, instance.cost(u, v));
          double degree = cost + Math.max(0, (double) level - cost) / 2;
          allEdges[0] += cost;
          degrees[u] += degree;
          degrees[v] += degree;
        });
    instance
        .costs()
        .listedPairs()
        .forEachEdge(
            (u, v) -> {
              long shortfall = graph.hasEdge(u, v) ? 0 : Math.max(0, level - instance.cost(u, v));
              degrees[u] += (double) shortfall / 2;
              degrees[v] += (double) shortfall / 2;
            });
    Arrays.sort(degrees);
    double bound = allEdges[0];
    for (int size = 0; size < degrees.length; size++) {
      bound -= Math.max(0, degrees[degrees.length - 1 - size] - (double) level * size);
    }
    double magnitude = Arrays.stream(degrees).sum();
    return (long) Math.ceil(Math.max(0, magnitude < EXACT ? bound : bound - ROUNDING * magnitude));
  }
}
