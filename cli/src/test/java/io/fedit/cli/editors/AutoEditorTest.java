package io.fedit.cli.editors;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.editing.Budget;
import io.fedit.editing.Editors;
import io.fedit.editing.Problem;
import io.fedit.editing.Result;
import io.fedit.editing.Status;
import io.fedit.editing.testing.BruteForce;
import io.fedit.editing.testing.RandomProblems;
import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.graph.testing.TestGraphs;
import io.fedit.listing.Families;
import io.fedit.listing.Family;
import java.time.Duration;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * {@code auto} on kernels that are beyond brute force, where it takes other roads by their size.
 */
class AutoEditorTest {
  private static final Editors EDITORS = Editors.discover();

  /** Only there to end a search that never does. */
  private static final Budget AMPLE = Budget.of(Duration.ofMinutes(2));

  @ParameterizedTest
  @CsvSource({
    "quasi-threshold, 50, 1",
    "quasi-threshold, 105, 2",
    "cluster, 50, 2",
    "cluster, 120, 1",
    "cluster, 500, 2",
    "cograph, 45, 1"
  })
  void provesWhatTheSearchTreeProves(String family, int vertices, int threads) {
    Random random = new Random(vertices);
    GraphBuilder graph = Graph.builder(vertices);
    for (int v = 1; v < vertices; v++) {
      graph.addEdge(v, v - 1 - random.nextInt(Math.min(v, 3)));
      graph.addEdge(v, v % 3 == 0 ? v - 1 - random.nextInt(Math.min(v, 5)) : v);
    }
    Problem problem = Problem.of(graph.build(), Families.parse(family));

    Result auto = EDITORS.named("auto").withThreads(threads).edit(problem, AMPLE);

    assertThat(auto.status()).isEqualTo(Status.OPTIMAL);
    assertThat(auto.cost()).isEqualTo(EDITORS.named("fpt").edit(problem, AMPLE).lowerBound());
  }

  /** These are as large as the program over subsets takes them. */
  @ParameterizedTest
  @ValueSource(strings = {"quasi-threshold", "cluster", "cograph"})
  void agreesWithBranchAndCutOnTinyKernels(String family) {
    Random random = new Random(2);
    for (int round = 0; round < 20; round++) {
      Graph graph = TestGraphs.random(random, 11 + round % 5, 0.3);
      Problem problem = RandomProblems.of(random, Families.parse(family), graph);

      Result auto = EDITORS.named("auto").edit(problem, AMPLE);

      assertThat(auto.status()).isEqualTo(Status.OPTIMAL);
      assertThat(auto.cost()).isEqualTo(EDITORS.named("ilp").edit(problem, AMPLE).cost());
    }
  }

  /** Six vertices make few different kernels, so most are answered from an equal one. */
  @ParameterizedTest
  @CsvSource({"quasi-threshold, 1", "cluster, 2", "cograph, 2"})
  void addsUpTheOptimaOfManySmallComponents(String name, int threads) {
    Family family = Families.parse(name);
    Random random = new Random(1);
    GraphBuilder graph = Graph.builder(6 * 400);
    long optimum = 0;
    for (int i = 0; i < 400; i++) {
      Graph component = TestGraphs.random(random, 6, 0.5);
      int first = 6 * i;
      component.forEachEdge((u, v) -> graph.addEdge(first + u, first + v));
      optimum += BruteForce.optimum(Problem.of(component, family));
    }

    Result result =
        EDITORS.named("auto").withThreads(threads).edit(Problem.of(graph.build(), family), AMPLE);

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.cost().longValueExact()).isEqualTo(optimum);
  }
}
