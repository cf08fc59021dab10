package io.fedit.qtm;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.editing.Budget;
import io.fedit.editing.Editors;
import io.fedit.editing.Listener;
import io.fedit.editing.Problem;
import io.fedit.editing.Result;
import io.fedit.editing.Status;
import io.fedit.editing.testing.BruteForce;
import io.fedit.editing.testing.RandomProblems;
import io.fedit.graph.FixedPairs;
import io.fedit.graph.Graph;
import io.fedit.graph.Labels;
import io.fedit.graph.testing.TestGraphs;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FixedPairsTest {
  private static final Editors EDITORS = Editors.of(new QtmPlugin());

  static Stream<Arguments> movers() {
    return Stream.of(
        Arguments.of("qtm", "quasi-threshold"),
        Arguments.of("cluster-mover", "cluster"),
        Arguments.of("cograph-mover", "cograph"));
  }

  @ParameterizedTest
  @MethodSource("movers")
  void wheneverItIsStoppedASolutionIsFoundIfThereIsOne(String editor, String family) {
    int infeasible = 0;
    for (int seed = 0; seed < 600; seed++) {
      Random random = new Random(seed);
      Problem free = RandomProblems.of(random, EDITORS.family(family), 6);
      Problem problem = free.withFixed(asTheyAre(free.graph(), random, random.nextDouble()));
      int[] polls = {random.nextInt(1 << random.nextInt(7))};
      Result result =
          EDITORS
              .named(editor)
              .edit(problem, Budget.unlimited().cancelledWhen(() -> polls[0]-- <= 0));
      long optimum = BruteForce.optimum(problem);
      if (optimum == Problem.INFINITE) {
        assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.INFEASIBLE);
        infeasible++;
      } else {
        assertThat(problem.cost(result.edits())).isLessThan(Problem.INFINITE);
        assertThat(result.lowerBound())
            .isLessThanOrEqualTo(problem.instance().costs().toDecimal(optimum));
      }
    }
    assertThat(infeasible).isBetween(10, 500);
  }

  @ParameterizedTest
  @MethodSource("movers")
  void pairsTakenFromASolutionCanAlwaysBeKept(String editor, String family) {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      Problem other = Problem.of(TestGraphs.random(random, 50, 0.5), EDITORS.family(family));
      Graph hidden =
          EDITORS
              .named(editor)
              .withOption(editor + ".anneal-rounds", "0")
              .edit(other)
              .editedGraph();
      Problem problem =
          Problem.of(TestGraphs.random(random, 50, 0.2), other.family())
              .withFixed(asTheyAre(hidden, random, random.nextDouble()));
      Budget budget = seed % 8 == 0 ? Budget.unlimited() : Budget.of(Duration.ZERO);
      assertThat(problem.cost(EDITORS.named(editor).edit(problem, budget).edits()))
          .isLessThan(Problem.INFINITE);
    }
  }

  @ParameterizedTest
  @MethodSource("movers")
  void theNoteNamesOnlyThePairsThatContradictEachOther(String editor, String family) {
    Labels labels = Labels.of(List.of("a", "b", "c", "d", "e", "f", "g"));
    FixedPairs.Builder fixed = FixedPairs.builder(7);
    IntStream.range(0, 6).forEach(v -> fixed.edge(v, v + 1));
    fixed.nonEdge(1, 3);
    boolean cluster = family.equals("cluster");
    if (!cluster) {
      fixed.nonEdge(1, 4).nonEdge(2, 4);
    }
    List<String> notes = new ArrayList<>();
    Listener listener =
        new Listener() {
          @Override
          public void onNote(String note) {
            notes.add(note);
          }
        };
    Problem problem =
        Problem.of(Graph.builder(labels).build(), EDITORS.family(family)).withFixed(fixed.build());

    assertThat(EDITORS.named(editor).withListener(listener).edit(problem).status())
        .isEqualTo(Status.INFEASIBLE);
    assertThat(notes)
        .containsExactly(
            "The fixed pairs cannot all hold: no solution has the edges (b, c), (c, d)"
                + (cluster
                    ? " and no edge at (b, d)."
                    : ", (d, e) and no edge at (b, d), (b, e), (c, e)."));
  }

  @ParameterizedTest
  @MethodSource("movers")
  void aFewFixedPairsCostLittle(String editor, String family) {
    Random random = new Random(1);
    Graph graph = TestGraphs.random(random, 300, 0.03);
    Problem free = Problem.of(graph, EDITORS.family(family));
    Problem problem = free.withFixed(asTheyAre(graph, random, 0.01));
    assertThat(EDITORS.named(editor).edit(problem).edits().size())
        .isLessThan(EDITORS.named(editor).edit(free).edits().size() * 103 / 100);
  }

  private static FixedPairs asTheyAre(Graph graph, Random random, double share) {
    FixedPairs.Builder fixed = FixedPairs.builder(graph.vertexCount());
    TestGraphs.random(random, graph.vertexCount(), share)
        .forEachEdge(
            (u, v) -> {
              if (graph.hasEdge(u, v)) {
                fixed.edge(u, v);
              } else {
                fixed.nonEdge(u, v);
              }
            });
    return fixed.build();
  }
}
