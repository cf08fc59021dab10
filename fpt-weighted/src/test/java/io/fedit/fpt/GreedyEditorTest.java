package io.fedit.fpt;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.editing.Budget;
import io.fedit.editing.EditMode;
import io.fedit.editing.Problem;
import io.fedit.editing.Result;
import io.fedit.editing.Solver;
import io.fedit.editing.testing.BruteForce;
import io.fedit.editing.testing.RandomProblems;
import io.fedit.fpt.internal.greedy.Fallback;
import io.fedit.graph.Costs;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.graph.Instance;
import io.fedit.graph.testing.TestGraphs;
import io.fedit.listing.Families;
import io.fedit.listing.Family;
import io.fedit.listing.Subgraphs;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The solver verifies each solution, so one that is returned is valid. */
class GreedyEditorTest {
  private static final Solver GREEDY = Cases.EDITORS.named("greedy");

  @Test
  void solvesWhateverHasASolutionEvenWithoutTime() {
    Random random = new Random(1);
    for (int round = 0; round < 400; round++) {
      Problem problem = Cases.problem(random);
      assertThat(GREEDY.edit(problem, Budget.of(Duration.ZERO)).hasSolution())
          .isEqualTo(BruteForce.optimum(problem) != Problem.INFINITE);
    }
  }

  @Test
  void findsTheOptimumOfTinyProblems() {
    Random random = new Random(2);
    for (int round = 0; round < 300; round++) {
      Problem problem = Cases.problem(random);
      Result result = GREEDY.edit(problem);
      assertThat(result.hasSolution() ? problem.cost(result.edits()) : Problem.INFINITE)
          .isEqualTo(BruteForce.optimum(problem));
    }
  }

  @Test
  void comesCloseToTheOptimumInEveryMode() {
    Random random = new Random(3);
    for (int round = 0; round < 18; round++) {
      Graph graph = TestGraphs.random(random, 12, 0.4);
      Problem problem =
          Problem.of(RandomProblems.instance(random, graph), Families.builtIn().get(round % 6))
              .withMode(List.of(EditMode.values()).get(round / 6));
      long optimum = problem.cost(Cases.EDITORS.named("fpt").edit(problem).edits());
      assertThat(problem.cost(GREEDY.withThreads(1 + round % 2).edit(problem).edits()))
          .isBetween(optimum, optimum + optimum / 4 + 1);
    }
  }

  @Test
  void provesSplitGraphsOptimalUnderUnitCosts() {
    Random random = new Random(4);
    for (int round = 0; round < 100; round++) {
      Problem problem = Problem.of(TestGraphs.random(random, 7), Families.split());
      Result result = GREEDY.edit(problem, Budget.of(Duration.ZERO));
      assertThat(result.lowerBound().longValueExact()).isEqualTo(BruteForce.optimum(problem));
      assertThat(result.cost()).isEqualTo(result.lowerBound());
    }
  }

  @Test
  void editsALargeSparseGraph() {
    int triangles = 1000;
    GraphBuilder chain = Graph.builder(3 * triangles);
    for (int v = 0; v < 3 * triangles; v += 3) {
      chain
          .addEdge(v, v + 1)
          .addEdge(v, v + 2)
          .addEdge(v + 1, v + 2)
          .addEdge(v, Math.max(0, v - 1));
    }
    Result result = GREEDY.edit(Problem.of(chain.build(), Families.cluster()));
    assertThat(result.edits().size()).isBetween(triangles - 1, triangles + triangles / 10);
  }

  /** The matcher on lists has to see every copy, or else the solver refuses the result. */
  @ParameterizedTest
  @ValueSource(strings = {"C5,P5", "claw", "K3", "cograph", "diamond,C4", "split-cluster", "2K2"})
  void improvesAGivenStartOnASparseGraph(String family) {
    Problem problem = Problem.of(sparseGraph(new Random(5), 450), Families.parse(family));
    Edits start = Fallback.of(problem).orElseThrow();
    assertThat(GREEDY.improve(problem, start, afterPolls(60)).edits().size())
        .isLessThan(start.size());
  }

  @Test
  void boundsThresholdGraphsBySplitGraphs() {
    Graph graph = sparseGraph(new Random(6), 300);
    Result split = GREEDY.edit(Problem.of(graph, Families.split()));
    for (String family : List.of("threshold", "2K2,C4,C5,claw")) {
      assertThat(
              GREEDY.edit(Problem.of(graph, Families.parse(family)), afterPolls(40)).lowerBound())
          .isGreaterThanOrEqualTo(split.cost());
    }
  }

  @Test
  void makesAnEditThatCostsNothingOnlyWhereItIsNeeded() {
    Random random = new Random(7);
    for (int round = 0; round < 150; round++) {
      Graph graph = TestGraphs.random(random, 8);
      Costs.Builder costs = Costs.builder(graph.vertexCount(), 1);
      costs.insertion(round % 2).deletion(random.nextInt(2 - round % 2));
      Family family = Cases.problem(random).family();
      Result result = GREEDY.edit(Problem.of(Instance.of(graph, costs.build()), family));
      if (!result.hasSolution()) {
        continue;
      }
      Edits edits = result.edits();
      assertThat(edits.size() == 0).isEqualTo(Subgraphs.find(graph, family).isEmpty());
      for (int i = 0; i < edits.size(); i++) {
        Edits back = Edits.builder(edits.apply()).add(edits.source(i), edits.target(i)).build();
        assertThat(Subgraphs.find(back.apply(), family)).as("%s: %s", family, edits).isPresent();
      }
    }
  }

  static Budget afterPolls(int polls) {
    AtomicInteger left = new AtomicInteger(polls);
    return Budget.unlimited().cancelledWhen(() -> left.decrementAndGet() < 0);
  }

  /** Each vertex is joined to three of the dozen before it. */
  static Graph sparseGraph(Random random, int vertexCount) {
    GraphBuilder graph = Graph.builder(vertexCount);
    for (int arc = 3; arc < 3 * vertexCount; arc++) {
      graph.addEdge(arc / 3, arc / 3 - 1 - random.nextInt(Math.min(12, arc / 3)));
    }
    return graph.build();
  }
}
