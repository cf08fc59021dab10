package io.fedit.qtm;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.editing.Budget;
import io.fedit.editing.Editors;
import io.fedit.editing.Problem;
import io.fedit.editing.Result;
import io.fedit.editing.Solver;
import io.fedit.editing.Status;
import io.fedit.editing.testing.BruteForce;
import io.fedit.editing.testing.RandomProblems;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.graph.io.GraphFiles;
import io.fedit.graph.testing.SharedData;
import io.fedit.graph.testing.TestGraphs;
import io.fedit.listing.Families;
import io.fedit.qtm.internal.bounds.DegreeOrder;
import io.fedit.qtm.internal.bounds.PairPacking;
import io.fedit.qtm.internal.bounds.VertexPacking;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MoverEditorsTest {
  private static final Editors EDITORS = Editors.of(new QtmPlugin());
  private static final Solver QTM = EDITORS.named("qtm");

  @ParameterizedTest
  @CsvSource({"qtm, quasi-threshold", "cluster-mover, cluster", "cograph-mover, cograph"})
  void smallProblemsGetTheOptimumAndABoundBelowIt(String editor, String family) {
    for (int seed = 0; seed < 200; seed++) {
      Problem problem = RandomProblems.of(new Random(seed), EDITORS.family(family), 7);
      Result result = EDITORS.named(editor).withThreads(1 + seed % 40 / 39).edit(problem);
      assertThat(problem.cost(result.edits()))
          .as("seed %d", seed)
          .isEqualTo(BruteForce.optimum(problem));
      assertThat(result.lowerBound()).isLessThanOrEqualTo(result.cost());
    }
  }

  @Test
  void eachPackingStaysBelowTheOptimumAndFindsSomething() {
    long[] totals = new long[5];
    for (int seed = 0; seed < 1000; seed++) {
      Problem problem = RandomProblems.of(new Random(seed), Families.quasiThreshold(), 7);
      Problem cluster = Problem.of(problem.instance(), Families.cluster()).withMode(problem.mode());
      Problem cograph = Problem.of(problem.instance(), Families.cograph()).withMode(problem.mode());
      Problem[] problems = {problem, problem, cluster, cograph, problem};
      DegreeOrder order = new DegreeOrder(problem);
      long[] bounds = {
        VertexPacking.lowerBound(order, () -> false),
        PairPacking.lowerBound(order, PairPacking.Shape.P4_OR_C4, () -> false),
        PairPacking.lowerBound(order, PairPacking.Shape.P3, () -> false),
        PairPacking.lowerBound(order, PairPacking.Shape.P4, () -> false),
        VertexPacking.lowerBound(
            problem,
            Edits.between(problem.graph(), Graph.builder(problem.graph().vertexCount()).build()),
            () -> false)
      };
      for (int i = 0; i < bounds.length; i++) {
        assertThat(bounds[i]).isLessThanOrEqualTo(BruteForce.optimum(problems[i]));
        totals[i] += Long.signum(bounds[i]);
      }
    }
    assertThat(Arrays.stream(totals)).allMatch(positive -> positive > 400);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"triangles", "trivial", "insert-random", "insert-ascending", "insert-descending"})
  void everyStartIsASolutionThatRoundsOnlyImprove(String start) {
    for (int seed = 0; seed < 60; seed++) {
      Problem problem = RandomProblems.of(new Random(seed), Families.quasiThreshold(), 30);
      Solver solver =
          QTM.withOption("qtm.start", start)
              .withOption("qtm.sort-paths", Boolean.toString(seed % 3 > 0))
              .withOption("qtm.random-ties", Boolean.toString(seed % 2 > 0));
      assertThat(solver.withOption("qtm.plateau", "2").edit(problem).cost())
          .isLessThanOrEqualTo(solver.withOption("qtm.rounds", "0").edit(problem).cost());
    }
  }

  @ParameterizedTest
  @CsvSource({"qtm, quasi-threshold", "cluster-mover, cluster", "cograph-mover, cograph"})
  void withNoTimeAtAllThereIsStillASolution(String editor, String family) {
    for (int seed = 0; seed < 30; seed++) {
      Problem problem = RandomProblems.of(new Random(seed), EDITORS.family(family), 300);
      assertThat(EDITORS.named(editor).edit(problem, Budget.of(Duration.ZERO)).hasSolution())
          .isTrue();
    }
  }

  @Test
  void theTriangleStartRecognisesQuasiThresholdGraphs() {
    for (int seed = 0; seed < 100; seed++) {
      Graph graph = TestGraphs.forest(new Random(seed), 40).closure(TestGraphs.of(40).labels());
      Problem problem = Problem.of(graph, Families.quasiThreshold());
      assertThat(QTM.withOption("qtm.rounds", "0").edit(problem).edits().size()).isZero();
    }
  }

  @Test
  void aGivenSolutionIsWhereTheSearchStarts() {
    Problem problem =
        Problem.of(TestGraphs.random(new Random(1), 150, 0.1), Families.quasiThreshold());
    Result annealed = QTM.edit(problem);
    Solver oneRound = QTM.withOption("qtm.rounds", "1");
    assertThat(oneRound.edit(problem).cost()).isGreaterThan(annealed.cost());
    assertThat(oneRound.improve(problem, annealed.edits(), Budget.unlimited()).cost())
        .isLessThanOrEqualTo(annealed.cost());
  }

  @Test
  void deepSkeletonsStarsAndPathsNeedNoStack() {
    int n = 1500;
    GraphBuilder nested = Graph.builder(n);
    GraphBuilder star = Graph.builder(50_000);
    GraphBuilder path = Graph.builder(50_000);
    IntStream.range(0, n)
        .filter(v -> v % 2 == 1)
        .forEach(v -> IntStream.range(0, v).forEach(u -> nested.addEdge(u, v)));
    IntStream.range(1, 50_000).forEach(v -> star.addEdge(0, v));
    IntStream.range(1, 50_000).forEach(v -> path.addEdge(v - 1, v));
    Solver solver = QTM.withOption("qtm.rounds", "2");
    for (GraphBuilder free : new GraphBuilder[] {nested, star}) {
      Result result = solver.edit(Problem.of(free.build(), Families.quasiThreshold()));
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.cost()).isZero();
    }
    // Every third edge has to go, and every second is enough.
    assertThat(solver.edit(Problem.of(path.build(), Families.quasiThreshold())).edits().size())
        .isBetween(49_999 / 3, 25_000);
  }

  @ParameterizedTest
  @CsvSource({
    "small/karate.graph, 21",
    "small/dolphins.graph, 70",
    "cog/c1.cm, 1.236572",
    "weighted/w101.dimacs, 1282"
  })
  void knownOptimaAreReached(String file, String optimum) {
    Problem problem = Problem.of(GraphFiles.read(SharedData.path(file)), Families.quasiThreshold());
    assertThat(QTM.withOption("qtm.anneal-rounds", "5000").edit(problem).cost())
        .isEqualByComparingTo(optimum);
  }
}
