package io.fedit.fpt.internal.greedy.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.editing.Problem;
import io.fedit.editing.testing.BruteForce;
import io.fedit.editing.testing.RandomProblems;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.graph.Instance;
import io.fedit.graph.testing.TestGraphs;
import io.fedit.listing.Families;
import io.fedit.listing.Subgraphs;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CorePeripheryTest {
  @Test
  void theSplitBoundNeverExceedsTheOptimum() {
    Random random = new Random(1);
    int positive = 0;
    for (int round = 0; round < 1500; round++) {
      Instance instance = RandomProblems.instance(random, TestGraphs.random(random, 6, 0.4));
      if (round % 3 == 0) {
        Problem fixed =
            RandomProblems.withFixedPairs(random, Problem.of(instance, Families.split()));
        instance = instance.afterFixing(fixed.fixed().orElseThrow());
      }
      long bound = SplitBound.of(instance);
      assertThat(bound)
          .isLessThanOrEqualTo(BruteForce.optimum(Problem.of(instance, Families.split())));
      positive += bound > 0 && !instance.costs().isUniform() ? 1 : 0;
    }
    assertThat(positive).isPositive();
  }

  @Test
  void aThresholdMoveKeepsTheGraphFreeAndBeatsEveryPrefix() {
    Random random = new Random(2);
    int n = 6;
    for (int round = 0; round < 40; round++) {
      Instance instance = RandomProblems.instance(random, TestGraphs.random(random, n, 0.5));
      Gains gains = new Gains(Problem.of(instance, Families.threshold()));
      Arrangement arrangement = new ThresholdArrangement(gains, new int[0], v -> 0);
      for (int move = 0; move < 10; move++) {
        int v = random.nextInt(n);
        Graph before = graphOf(arrangement, n);
        long cheapest = cheapestPrefix(instance, before, arrangement.core(), v);
        arrangement.move(v, () -> random.nextDouble() / 10);
        Graph after = graphOf(arrangement, n);
        assertThat(Subgraphs.find(after, Families.threshold())).isEmpty();
        assertThat(cost(instance, after))
            .isLessThanOrEqualTo(Math.min(cheapest, cost(instance, before)));
      }
    }
  }

  private static long cheapestPrefix(Instance instance, Graph before, int[] core, int v) {
    Edits.Builder edges = Edits.builder(before);
    Arrays.stream(before.neighbors(v)).forEach(u -> edges.add(u, v));
    Graph without = edges.build().apply();
    Edits.Builder prefix = Edits.builder(without);
    long cheapest = cost(instance, without);
    for (int u : core) {
      if (u != v) {
        cheapest = Math.min(cheapest, cost(instance, prefix.add(u, v).build().apply()));
      }
    }
    return cheapest;
  }

  private static long cost(Instance instance, Graph edited) {
    return instance.cost(Edits.between(instance.graph(), edited));
  }

  private static Graph graphOf(Arrangement arrangement, int vertexCount) {
    GraphBuilder graph = Graph.builder(vertexCount);
    for (int v = 0; v < vertexCount; v++) {
      for (int u = 0; u < v; u++) {
        if (arrangement.keeps(u, v)) {
          graph.addEdge(u, v);
        }
      }
    }
    return graph.build();
  }
}
