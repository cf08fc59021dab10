package io.fedit.editing.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.fedit.graph.Costs;
import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import io.fedit.graph.Partition;
import io.fedit.graph.testing.TestGraphs;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ModularityTest {
  @Test
  void matchesTheDefinitionSummedOverAllPairs() {
    Random random = new Random(1);
    for (int round = 0; round < 50; round++) {
      Graph graph = TestGraphs.random(random, 12, 0.4);
      Costs.Builder costs = Costs.builder(12, 1);
      graph.forEachEdge((u, v) -> costs.set(u, v, 1 + random.nextInt(9)));
      Instance weighted = Instance.of(graph, costs.build());
      Partition parts = Partition.of(random.ints(12, 0, 3).toArray());
      assertThat(Modularity.of(graph, parts))
          .isCloseTo(byDefinition(Instance.of(graph), parts), within(1e-12));
      assertThat(Modularity.weighted(weighted, parts))
          .isCloseTo(byDefinition(weighted, parts), within(1e-12));
    }
  }

  @Test
  void isZeroWithoutEdges() {
    assertThat(Modularity.of(TestGraphs.of(2), Partition.of(new int[] {0, 1}))).isZero();
  }

  private static double byDefinition(Instance instance, Partition parts) {
    int n = parts.vertexCount();
    double[][] weights = new double[n][n];
    instance
        .graph()
        .forEachEdge((u, v) -> weights[u][v] = weights[v][u] = (double) instance.cost(u, v));
    double[] strengths =
        Arrays.stream(weights).mapToDouble(row -> Arrays.stream(row).sum()).toArray();
    double total = Arrays.stream(strengths).sum();
    double sum = 0;
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        if (parts.partOf(u) == parts.partOf(v)) {
          sum += weights[u][v] - strengths[u] * strengths[v] / total;
        }
      }
    }
    return sum / total;
  }
}
