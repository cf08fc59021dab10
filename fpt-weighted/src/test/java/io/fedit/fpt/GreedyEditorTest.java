package io.fedit.fpt;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.editing.Budget;
import io.fedit.editing.EditMode;
import io.fedit.editing.Problem;
import io.fedit.editing.Result;
import io.fedit.editing.Solver;
import io.fedit.editing.testing.BruteForce;
import io.fedit.editing.testing.RandomProblems;
import io.fedit.fpt.internal.greedy.Draft;
import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.graph.testing.TestGraphs;
import io.fedit.listing.Families;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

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
  void editsAGraphTooLargeForAMatrixInBlocks() {
    int triangles = Draft.MAX_VERTICES / 3 + 1;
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
}
