package io.fedit.fpt;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.editing.Budget;
import io.fedit.editing.Listener;
import io.fedit.editing.Problem;
import io.fedit.editing.Result;
import io.fedit.editing.Solver;
import io.fedit.editing.Status;
import io.fedit.editing.testing.BruteForce;
import io.fedit.editing.testing.EditorContract;
import io.fedit.editing.testing.RandomProblems;
import io.fedit.graph.FixedPairs;
import io.fedit.graph.Graph;
import io.fedit.graph.internal.Renumbering;
import io.fedit.graph.testing.TestGraphs;
import io.fedit.listing.Families;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GreedyFixedPairsTest extends EditorContract {
  @Override
  protected String editorName() {
    return "greedy";
  }

  @Test
  void keepsFixedPairs() {
    assertKeepsFixedPairs();
  }

  @Test
  void solvesWhateverHasASolutionEvenWithoutTime() {
    Random random = new Random(1);
    for (int round = 0; round < 400; round++) {
      Problem problem = RandomProblems.withFixedPairs(random, Cases.problem(random));
      Result result = solver().edit(problem, Budget.of(Duration.ZERO));
      assertThat(result.status() == Status.INFEASIBLE)
          .isEqualTo(!result.hasSolution())
          .isEqualTo(BruteForce.optimum(problem) == Problem.INFINITE);
    }
  }

  @Test
  void namesACopyWhosePairsAreAllFixed() {
    List<String> notes = new ArrayList<>();
    Solver solver =
        solver()
            .withListener(
                new Listener() {
                  @Override
                  public void onNote(String note) {
                    notes.add(note);
                  }
                });
    FixedPairs path = FixedPairs.builder(6).edge(3, 4).edge(4, 5).nonEdge(3, 5).build();
    Problem problem = Problem.of(TestGraphs.of(6, 0, 1, 1, 2, 2, 3), Families.cluster());
    assertThat(solver.edit(problem.withFixed(path)).status()).isEqualTo(Status.INFEASIBLE);
    assertThat(notes).singleElement().asString().containsPattern("(3 4 5|5 4 3) induce a P3");
  }

  /** No cluster, threshold or split graph has the fixed cycle, so the start has to be mended. */
  @ParameterizedTest
  @ValueSource(strings = {"claw", "C5,P5", "2K2", "K3"})
  void paysLittleForAFixedCycle(String family) {
    FixedPairs.Builder cycle = FixedPairs.builder(80).nonEdge(0, 20).nonEdge(10, 30);
    cycle.edge(0, 10).edge(10, 20).edge(20, 30).edge(30, 0);
    assertPaysLittle(family, cycle.build());
  }

  @ParameterizedTest
  @ValueSource(strings = {"split", "threshold", "split-cluster", "cograph"})
  void paysLittleForScatteredPairs(String family) {
    assertPaysLittle(family, FixedPairs.builder(80).edge(0, 70).edge(35, 55).nonEdge(1, 2).build());
  }

  /** The ends of a fixed path have to leave the core, though they are hubs. */
  @Test
  void findsASplitGraphWithAFixedPathAmongItsHubs() {
    Graph graph = GreedyEditorTest.sparseGraph(new Random(3), 9000);
    int[] hubs = Renumbering.byDescendingDegree(graph);
    FixedPairs.Builder path = FixedPairs.builder(9000).nonEdge(hubs[0], hubs[1]);
    path.edge(hubs[0], 10).edge(10, 20).edge(20, hubs[1]).nonEdge(hubs[0], 20).nonEdge(10, hubs[1]);
    Problem problem = Problem.of(graph, Families.split());
    assertThat(solver().edit(problem.withFixed(path.build())).edits().size())
        .isLessThan(solver().edit(problem).edits().size() + 40);
  }

  private void assertPaysLittle(String family, FixedPairs fixed) {
    Graph graph = GreedyEditorTest.sparseGraph(new Random(2), 80);
    Problem problem = Problem.of(graph, Families.parse(family));
    int free = solver().edit(problem).edits().size();
    assertThat(solver().edit(problem.withFixed(fixed)).edits().size()).isLessThan(free + 20);
  }
}
