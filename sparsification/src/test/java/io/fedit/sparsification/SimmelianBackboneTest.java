package io.fedit.sparsification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.graph.Partition;
import io.fedit.graph.testing.TestGraphs;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class SimmelianBackboneTest {
  @Property(tries = 100, seed = "1")
  void triadicFollowsTheDefinition(@ForAll long seed) {
    Graph graph = TestGraphs.random(new Random(seed), 11);
    Sets sets = new Sets(graph);
    check(
        graph,
        SimmelianBackbone.triadic(graph),
        (u, v) -> new BigFraction(Sets.common(sets.open(u), sets.open(v)).size()));
  }

  @Property(tries = 100, seed = "2")
  void quadrilateralFollowsTheDefinition(@ForAll long seed) {
    Graph graph = TestGraphs.random(new Random(seed), 11);
    Sets sets = new Sets(graph);
    long[][] onEdge = new long[graph.vertexCount()][graph.vertexCount()];
    long[] atVertex = new long[graph.vertexCount()];
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int v : graph.neighbors(u)) {
        for (int w : graph.neighbors(v)) {
          onEdge[u][v] += w == u ? 0 : Sets.common(sets.open(u), sets.open(w)).size() - 1;
        }
        atVertex[u] += onEdge[u][v];
      }
    }
    check(
        graph,
        SimmelianBackbone.quadrilateral(graph),
        (u, v) ->
            new BigFraction(onEdge[u][v] * onEdge[u][v], Math.max(1, atVertex[u] * atVertex[v])));
  }

  @Test
  void refusesABadRatioAndANonEdge() {
    SimmelianBackbone backbone = SimmelianBackbone.triadic(TestGraphs.of(3, 0, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> backbone.graph(1.5));
    assertThatIllegalArgumentException().isThrownBy(() -> backbone.graph(Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> backbone.embeddedness(0, 2));
  }

  private static void check(
      Graph graph, SimmelianBackbone actual, BiFunction<Integer, Integer, BigFraction> strength) {
    int[][] ranks = ranks(graph, strength);
    double[][] weight = new double[graph.vertexCount()][graph.vertexCount()];
    List<Double> descending = new ArrayList<>();
    graph.forEachEdge(
        (u, v) -> {
          weight[u][v] = prefixJaccard(graph, ranks, u, v);
          assertThat(actual.embeddedness(v, u)).isEqualTo(weight[u][v]);
          descending.add(weight[u][v]);
        });
    descending.sort(Comparator.reverseOrder());
    Graph spanning =
        filter(
            graph,
            (u, v) -> {
              Partition heavier =
                  Partition.components(filter(graph, (a, b) -> weight[a][b] > weight[u][v]));
              return heavier.partOf(u) != heavier.partOf(v);
            });
    double bestClustering = -1;
    Graph best = graph;
    for (int kept = graph.edgeCount(); kept >= 0; kept--) {
      double ratio = 1 - (double) kept / Math.max(1, graph.edgeCount());
      double least = kept == 0 ? 2 : descending.get(kept - 1);
      Graph expected = filter(graph, (u, v) -> weight[u][v] >= least || spanning.hasEdge(u, v));
      double clustering = clustering(filter(graph, (u, v) -> weight[u][v] >= least));
      assertThat(actual.graph(ratio)).isEqualTo(expected);
      assertThat(actual.clustering(ratio)).isCloseTo(clustering, within(1e-9));
      if (clustering > bestClustering + 1e-9) {
        bestClustering = clustering;
        best = expected;
      }
    }
    assertThat(actual.graph()).isEqualTo(best);
  }

  private static int[][] ranks(Graph graph, BiFunction<Integer, Integer, BigFraction> strength) {
    int[][] ranks = new int[graph.vertexCount()][graph.vertexCount()];
    for (int u = 0; u < ranks.length; u++) {
      Set<BigFraction> distinct = new HashSet<>();
      for (int v : graph.neighbors(u)) {
        distinct.add(strength.apply(u, v));
      }
      for (int v : graph.neighbors(u)) {
        BigFraction own = strength.apply(u, v);
        ranks[u][v] = (int) distinct.stream().filter(other -> other.compareTo(own) > 0).count();
      }
    }
    return ranks;
  }

  private static double prefixJaccard(Graph graph, int[][] ranks, int u, int v) {
    double best = 0;
    for (int rank = 0; rank < graph.vertexCount(); rank++) {
      double both = 0;
      double either = 0;
      for (int w = 0; w < graph.vertexCount(); w++) {
        boolean atU = graph.hasEdge(u, w) && ranks[u][w] <= rank;
        boolean atV = graph.hasEdge(v, w) && ranks[v][w] <= rank;
        both += atU && atV ? 1 : 0;
        either += atU || atV ? 1 : 0;
      }
      best = Math.max(best, both / either);
    }
    return best;
  }

  private static double clustering(Graph graph) {
    double sum = 0;
    for (int v = 0; v < graph.vertexCount(); v++) {
      double pairs = graph.degree(v) * (graph.degree(v) - 1) / 2.0;
      sum += pairs == 0 ? 0 : graph.induced(graph.neighbors(v)).edgeCount() / pairs;
    }
    return sum / Math.max(1, graph.vertexCount());
  }

  private static Graph filter(Graph graph, BiPredicate<Integer, Integer> keep) {
    GraphBuilder kept = Graph.builder(graph.labels());
    graph.forEachEdge(
        (u, v) -> {
          if (keep.test(u, v)) {
            kept.addEdge(u, v);
          }
        });
    return kept.build();
  }
}
