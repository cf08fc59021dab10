package io.fedit.fpt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fedit.editing.Budget;
import io.fedit.editing.ConfigurationException;
import io.fedit.editing.Editor;
import io.fedit.editing.Editors;
import io.fedit.editing.Plugin;
import io.fedit.editing.Problem;
import io.fedit.editing.Result;
import io.fedit.editing.Run;
import io.fedit.editing.Solver;
import io.fedit.editing.Status;
import io.fedit.editing.testing.BruteForce;
import io.fedit.editing.testing.RandomProblems;
import io.fedit.fpt.internal.greedy.Fallback;
import io.fedit.fpt.internal.problem.PairTable;
import io.fedit.graph.Costs;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.graph.Instance;
import io.fedit.graph.io.GraphFiles;
import io.fedit.graph.io.ReadOptions;
import io.fedit.graph.testing.SharedData;
import io.fedit.graph.testing.TestGraphs;
import io.fedit.listing.Families;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FptEditorTest {
  private static final Solver FPT = Cases.EDITORS.named("fpt");

  /** Beyond the reach of brute force, trees are deep enough to restore packings and steal work. */
  @Test
  void listsTheSameWithAndWithoutTheRelaxation() {
    Random random = new Random(1);
    for (int round = 0; round < Integer.getInteger("fedit.rounds", 60); round++) {
      Graph graph =
          TestGraphs.random(random, 9 + random.nextInt(3), 0.25 + random.nextDouble() / 2);
      Problem problem =
          Problem.of(RandomProblems.instance(random, graph), Families.builtIn().get(round % 6));
      if (hasFreeEdits(problem)) {
        problem = Problem.of(graph, problem.family());
      }
      problem = problem.listingWithin(new BigDecimal("0.1"));
      List<Edits> fractional = list(FPT.withThreads(1 + round % 3), problem);
      List<Edits> packed = list(FPT.withOption("fpt.bound", "local-search"), problem);
      assertThat(fractional).hasSameSizeAs(packed);
      assertThat(new HashSet<>(fractional)).isEqualTo(new HashSet<>(packed));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "c1.cm, 1.24, 1",
    "c2.cm, 0, 0",
    "bio-nr-3-size-16.graph, 4.26, 5",
    "bio-nr-4-size-39.graph, 107.80, 26"
  })
  void provesThePublishedOptima(String file, BigDecimal weighted, BigDecimal unweighted) {
    var instance =
        GraphFiles.read(SharedData.path("cog/" + file), ReadOptions.defaults().withCostScale(100));
    Result withCosts = FPT.edit(Problem.of(instance, Families.quasiThreshold()));
    Result without = FPT.edit(Problem.of(instance.graph(), Families.quasiThreshold()));
    assertThat(withCosts.lowerBound()).isEqualByComparingTo(weighted);
    assertThat(withCosts.cost()).isEqualByComparingTo(weighted);
    assertThat(without.lowerBound()).isEqualByComparingTo(unweighted);
    assertThat(without.cost()).isEqualByComparingTo(unweighted);
  }

  @ParameterizedTest
  @CsvSource({"karate, 896", "lesmis, 384", "grass_web, 3006"})
  void listsThePublishedNumberOfOptima(String name, int count) {
    Graph graph = GraphFiles.read(SharedData.path("small/" + name + ".graph")).graph();
    Problem problem = Problem.of(graph, Families.quasiThreshold()).listingAll();
    List<Edits> listed = list(FPT.withThreads(2), problem);
    assertThat(listed).hasSize(count);
    assertThat(new HashSet<>(listed)).hasSize(count);
  }

  @Test
  void combinesTheSolutionsOfComponentsWithinTheShare() {
    // A path of three edges has one cheapest clustering, and minimal ones of two and three edits.
    Problem one = Problem.of(paths(1), Families.cluster()).listingWithin(BigDecimal.TEN);
    int[] bySize = new int[4];
    BruteForce.solutions(one).forEach(solution -> bySize[solution.size()]++);
    Problem four = Problem.of(paths(4), Families.cluster()).listingWithin(new BigDecimal("0.5"));
    assertThat(list(FPT, four))
        .doesNotHaveDuplicates()
        .hasSize(1 + 4 * bySize[2] + 6 * bySize[2] * bySize[2] + 4 * bySize[3]);
  }

  @Test
  void streamsAListThatIsTooLongToFinish() {
    List<Edits> listed = new ArrayList<>();
    Result result =
        FPT.withListener(FptBruteForceTest.into(listed))
            .edit(
                Problem.of(paths(60), Families.quasiThreshold()).listingAll(),
                Budget.unlimited().cancelledWhen(() -> listed.size() >= 200));
    assertThat(listed).hasSize(200).doesNotHaveDuplicates();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.isComplete()).isFalse();
  }

  @Test
  void aStopThatIsTakenBackListsNothingFalse() {
    Graph graph = TestGraphs.random(new Random(1), 6, 0.5);
    Costs free = Costs.builder(6, 1).insertion(0).deletion(0).build();
    Problem problem = Problem.of(Instance.of(graph, free), Families.cluster()).listingAll();
    Set<Edits> minimal = BruteForce.solutions(problem);
    AtomicInteger left = new AtomicInteger();
    Budget once = Budget.unlimited().cancelledWhen(() -> left.decrementAndGet() == 0);
    for (int at = 1; left.get() <= 0; at += 3) {
      left.set(at);
      List<Edits> listed = new ArrayList<>();
      Result result = FPT.withListener(FptBruteForceTest.into(listed)).edit(problem, once);
      assertThat(minimal).containsAll(listed);
      if (result.isComplete()) {
        assertThat(listed).containsExactlyInAnyOrderElementsOf(minimal);
      }
    }
  }

  @Test
  void boundsAPartThatIsTooLargeToSearch() {
    GraphBuilder path = Graph.builder(20_001);
    for (int v = 0; v < 20_000; v++) {
      path.addEdge(v, v + 1);
    }
    Problem problem = Problem.of(path.build(), Families.cluster());
    Edits start = Fallback.of(problem).orElseThrow();
    Result result = FPT.improve(problem, start, Budget.unlimited());
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.lowerBound()).isEqualByComparingTo("10000");
  }

  @Test
  void refusesAFixedLimitWithoutAMaximumCost() {
    assertThatThrownBy(
            () ->
                FPT.withOption("fpt.search", "fixed")
                    .edit(Problem.of(paths(1), Families.cluster())))
        .isInstanceOf(ConfigurationException.class)
        .hasMessage("fpt.search=fixed needs a maximum cost");
  }

  @Test
  void usesTheStrategiesOfAPlugin() {
    AtomicInteger bounds = new AtomicInteger();
    List<Long> limits = new ArrayList<>();
    Plugin plugin =
        new Plugin() {
          @Override
          protected void configure() {
            bindEditor("idle").toInstance(new IdleHeuristic());
            bindStrategy(LowerBound.class, "counting")
                .toInstance(node -> limit -> Math.min(node.cost(), bounds.incrementAndGet()));
            bindStrategy(SearchStrategy.class, "by-two")
                .toInstance(
                    history -> {
                      limits.add(history.lowerBound());
                      return history.lowerBound() + 1;
                    });
          }
        };
    Problem problem = Problem.of(TestGraphs.random(new Random(2), 8, 0.5), Families.cluster());
    Result result =
        Editors.of(new FptPlugin(), plugin)
            .named("fpt")
            .withOption("fpt.bound", "counting")
            .withOption("fpt.search", "by-two")
            .improve(problem, Fallback.of(problem).orElseThrow(), Budget.unlimited());
    assertThat(result.cost()).isEqualTo(FPT.edit(problem).cost());
    assertThat(bounds).hasPositiveValue();
    assertThat(limits).startsWith(1L, 3L);
  }

  /** Takes the place of greedy, which would prove a small problem before a second pass. */
  private static final class IdleHeuristic implements Editor {
    @Override
    public String description() {
      return "Does nothing.";
    }

    @Override
    public int priority(Problem problem) {
      return 100;
    }

    @Override
    public void edit(Run run) {}
  }

  private static boolean hasFreeEdits(Problem problem) {
    PairTable pairs = new PairTable(problem);
    return IntStream.range(0, pairs.count()).anyMatch(p -> pairs.cost(p) == 0);
  }

  private static List<Edits> list(Solver solver, Problem problem) {
    List<Edits> listed = new ArrayList<>();
    assertThat(solver.withListener(FptBruteForceTest.into(listed)).edit(problem).isComplete())
        .isTrue();
    return listed;
  }

  private static Graph paths(int count) {
    GraphBuilder graph = Graph.builder(4 * count);
    for (int v = 0; v < 4 * count; v += 4) {
      graph.addEdge(v, v + 1).addEdge(v + 1, v + 2).addEdge(v + 2, v + 3);
    }
    return graph.build();
  }
}
