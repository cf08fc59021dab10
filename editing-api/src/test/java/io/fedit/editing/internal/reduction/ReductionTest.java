package io.fedit.editing.internal.reduction;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.editing.Problem;
import io.fedit.editing.testing.BruteForce;
import io.fedit.editing.testing.RandomProblems;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.graph.testing.TestGraphs;
import io.fedit.listing.Families;
import io.fedit.listing.Subgraphs;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReductionTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"cluster", "C4,P4", "P4", "threshold", "C5,P5", "K3", "claw", "K2+K1", "K3,3K1"})
  void keepsTheOptimumAndProjectsAtNoGreaterCost(String family) {
    Random random = new Random(1);
    for (int round = 0; round < 250; round++) {
      Problem problem = reducible(random, family);
      Reduction reduction = Reduction.of(problem);
      long sum = 0;
      for (Kernel kernel : reduction.kernels()) {
        long optimum = BruteForce.optimum(kernel.problem());
        assertThat(kernel.lowerBound()).isLessThanOrEqualTo(optimum);
        sum =
            Math.max(sum, optimum) == Problem.INFINITE
                ? Problem.INFINITE
                : sum + kernel.lift(optimum);
      }
      assertThat(sum).isEqualTo(BruteForce.optimum(problem));
      BruteForce.solutions(problem.listingWithin(BigDecimal.ONE)).stream()
          .limit(4)
          .forEach(
              solution -> {
                Edits lifted = reduction.lift(reduction.project(solution));
                assertThat(Subgraphs.find(lifted.apply(), problem.family())).isEmpty();
                assertThat(problem.cost(lifted)).isLessThanOrEqualTo(problem.cost(solution));
              });
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"cluster", "C4,P4", "P4", "threshold", "K2+K1"})
  void losesNoSolutionOfAListing(String family) {
    Random random = new Random(2);
    for (int round = 0; round < 150; round++) {
      Problem problem = reducible(random, family).listingWithin(BigDecimal.ONE);
      Reduction reduction = Reduction.of(problem);
      for (Edits solution : BruteForce.solutions(problem)) {
        assertThat(reduction.lift(reduction.project(solution))).isEqualTo(solution);
      }
    }
  }

  @Test
  void peelsNestedUniversalVerticesAndMergesTwins() {
    // 0 is above everything, 1 above the path 2-3-4-5, and 6 is a twin of 5.
    GraphBuilder graph = Graph.builder(8).addEdge(2, 3).addEdge(3, 4).addEdge(4, 5);
    graph.addEdge(4, 6).addEdge(5, 6).addEdge(0, 7).addEdge(0, 1);
    for (int v = 2; v <= 6; v++) {
      graph.addEdge(0, v).addEdge(1, v);
    }
    List<Kernel> kernels =
        Reduction.of(Problem.of(graph.build(), Families.quasiThreshold())).kernels();
    assertThat(kernels).hasSize(1);
    assertThat(kernels.get(0).problem().graph().vertexCount()).isEqualTo(4);
    assertThat(kernels.get(0).problem().cost(2, 3)).isEqualTo(2);
  }

  /** Grows a small graph by twins, universal vertices and isolated ones. */
  private static Problem reducible(Random random, String family) {
    Problem problem = RandomProblems.of(random, Families.parse(family), 6);
    Graph graph = TestGraphs.random(random, 3 + random.nextInt(4), 0.5);
    while (graph.vertexCount() < 6) {
      int n = graph.vertexCount();
      GraphBuilder larger = Graph.builder(n + 1);
      graph.forEachEdge(larger::addEdge);
      int kind = random.nextInt(5);
      int model = random.nextInt(n);
      for (int v = 0; v < n; v++) {
        if (kind == 0 || (kind > 1 && graph.hasEdge(model, v)) || (kind > 2 && v == model)) {
          larger.addEdge(n, v);
        }
      }
      graph = larger.build();
    }
    return problem.on(RandomProblems.instance(random, graph));
  }
}
