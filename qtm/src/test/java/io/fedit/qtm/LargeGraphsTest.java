package io.fedit.qtm;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.editing.Budget;
import io.fedit.editing.Editors;
import io.fedit.editing.Problem;
import io.fedit.editing.Result;
import io.fedit.editing.Solver;
import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.graph.generator.PlantedGraph;
import io.fedit.listing.Families;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Graphs that are large enough to be cut into groups of trees, and runs that have no time. */
class LargeGraphsTest {
  private static final Editors EDITORS = Editors.of(new QtmPlugin());
  private static final Solver QTM = EDITORS.named("qtm");

  @Test
  void aPlantedGraphGetsAtMostThePlantedEdits() {
    Graph graph = PlantedGraph.builder(200_000).edits(32_000).shuffled(true).build().graph();
    Result result = QTM.withThreads(3).edit(Problem.of(graph, Families.quasiThreshold()));

    assertThat(result.edits().size()).isLessThanOrEqualTo(32_000);
    assertThat(result.lowerBound().intValue()).isBetween(16_000, result.edits().size());
  }

  @Test
  void aLongPathEndsNearItsOptimum() {
    int n = 450_000;
    GraphBuilder path = Graph.builder(n);
    for (long i = 1; i < n; i++) {
      path.addEdge((int) ((i - 1) * 7919 % n), (int) (i * 7919 % n));
    }
    Result result = QTM.withThreads(2).edit(Problem.of(path.build(), Families.quasiThreshold()));

    // Every third edge has to go.
    assertThat(result.edits().size()).isBetween((n - 1) / 3, n / 3 * 101 / 100);
  }

  @ParameterizedTest
  @CsvSource({"qtm, quasi-threshold", "cluster-mover, cluster", "cograph-mover, cograph"})
  void withNoTimeCliquesAreStillFound(String editor, String family) {
    GraphBuilder cliques = Graph.builder(2000);
    for (int v = 0; v < 2000; v++) {
      cliques.addEdge(v, (v + 1) % 2000);
      for (int u = v - v % 10; u < v; u++) {
        cliques.addEdge(u, v);
      }
    }
    Problem problem = Problem.of(cliques.build(), EDITORS.family(family));

    assertThat(EDITORS.named(editor).edit(problem, Budget.of(Duration.ZERO)).edits().size())
        .isLessThan(problem.graph().edgeCount() / 3);
  }
}
