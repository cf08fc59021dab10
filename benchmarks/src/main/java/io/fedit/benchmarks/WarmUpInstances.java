package io.fedit.benchmarks;

import io.fedit.graph.Costs;
import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.graph.Instance;
import java.util.Random;

/** Noisy clusterings of several sizes, with and without costs, that get an editor compiled. */
final class WarmUpInstances {
  private static final int[] SIZES = {20, 32, 70, 28, 1000};
  private static final int CLUSTER_SIZE = 12;

  private WarmUpInstances() {}

  static Instance get(int round) {
    Random random = new Random(round);
    int n = SIZES[round % SIZES.length];
    boolean weighted = round % 2 == 1 && n < 100;
    GraphBuilder graph = Graph.builder(n);
    Costs.Builder costs = Costs.builder(n, 1);
    for (int v = 0; v < n; v++) {
      for (int u = 0; u < v; u++) {
        if (random.nextDouble() < (u / CLUSTER_SIZE == v / CLUSTER_SIZE ? 0.8 : 2.0 / n)) {
          graph.addEdge(u, v);
        }
        if (weighted) {
          costs.set(u, v, 1 + random.nextInt(20));
        }
      }
    }
    return Instance.of(graph.build(), costs.build());
  }
}
