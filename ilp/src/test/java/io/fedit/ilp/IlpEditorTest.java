package io.fedit.ilp;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.editing.Budget;
import io.fedit.editing.Editors;
import io.fedit.editing.Plugin;
import io.fedit.editing.Problem;
import io.fedit.editing.Result;
import io.fedit.editing.Solver;
import io.fedit.editing.Status;
import io.fedit.editing.testing.BruteForce;
import io.fedit.editing.testing.RandomProblems;
import io.fedit.graph.Costs;
import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.graph.Instance;
import io.fedit.graph.io.GraphFiles;
import io.fedit.graph.testing.SharedData;
import io.fedit.graph.testing.TestGraphs;
import io.fedit.listing.Families;
import io.fedit.listing.Family;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No heuristic is installed here, so the editor has to find its solutions itself. */
class IlpEditorTest {
  private static final Solver ILP = Editors.of(new IlpPlugin()).named("ilp");
  private static final List<Family> FAMILIES =
      Stream.concat(
              Families.builtIn().stream(),
              Stream.of("C5,P5", "claw", "K3,3K1", "P3,K4", "co-P3").map(Families::parse))
          .toList();

  @ParameterizedTest
  @ValueSource(strings = {"strong", "load", "fractional"})
  void branchAndCutAgreesWithBruteForce(String rule) {
    assertAgreesWithBruteForce(ILP.withOption("ilp.branching", rule), 50);
  }

  @Test
  void threadsAgreeWithBruteForce() {
    assertAgreesWithBruteForce(ILP.withThreads(3), 10);
  }

  @ParameterizedTest
  @CsvSource({
    "scip,all",
    "scip,sparse",
    "scip,single",
    "cp-sat,all",
    "cp-sat,sparse",
    "cp-sat,single"
  })
  void mipSolversAgreeWithBruteForce(String backend, String rows) {
    assertAgreesWithBruteForce(
        ILP.withOption("ilp.backend", backend).withOption("ilp.rows", rows), 3);
  }

  @ParameterizedTest
  @CsvSource({"branch-and-cut,30", "branch-and-cut,54", "scip,30", "scip,54", "cp-sat,54"})
  void tellsApartHugeCostsThatDifferByOneUnit(String backend, int bits) {
    Random random = new Random(bits);
    for (int i = 0; i < 20; i++) {
      Costs.Builder costs = Costs.builder(7, 1);
      for (int v = 0; v < 7; v++) {
        for (int u = 0; u < v; u++) {
          costs.set(u, v, (1L << bits) + random.nextInt(4));
        }
      }
      Instance instance = Instance.of(TestGraphs.random(random, 7, 0.5), costs.build());
      Problem problem = Problem.of(instance, FAMILIES.get(i % 2));
      assertOptimum(
          ILP.withOption("ilp.backend", backend).edit(problem), BruteForce.optimum(problem));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "small/karate.graph, quasi-threshold, 21",
    "small/lesmis.graph, quasi-threshold, 60",
    "small/grass_web.graph, quasi-threshold, 34",
    "weighted/w061.dimacs, quasi-threshold, 578",
    "weighted/w061.dimacs, cluster, 1463",
    "pace/exact017.gr, cluster, 236"
  })
  void provesPublishedOptima(String file, String family, long optimum) {
    Result result =
        ILP.edit(Problem.of(GraphFiles.read(SharedData.path(file)), Families.parse(family)));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.cost().longValueExact()).isEqualTo(optimum);
  }

  @Test
  void aStopThatIsTakenBackProvesNothingFalse() {
    Problem problem =
        Problem.of(TestGraphs.random(new Random(3), 16, 0.5), Families.quasiThreshold());
    Result full = ILP.edit(problem);
    assertThat(full.statistics().get("ilp.nodes")).isGreaterThan(1);
    for (int at = 1; at < 1500; at += 97) {
      AtomicInteger left = new AtomicInteger(at);
      Budget flickering =
          Budget.unlimited().cancelledWhen(() -> Math.abs(left.decrementAndGet()) < 2);
      assertThat(ILP.edit(problem, flickering).lowerBound()).isLessThanOrEqualTo(full.cost());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"scip", "cp-sat"})
  void nativeSolversCanBeCancelled(String backend) {
    Problem problem =
        Problem.of(TestGraphs.random(new Random(1), 40, 0.5), Families.quasiThreshold());
    Thread caller = Thread.currentThread();
    // Only the watchdog's polls count, so that the stop comes while the solver is at work.
    AtomicInteger polls = new AtomicInteger();
    Budget budget =
        Budget.unlimited()
            .cancelledWhen(
                () -> polls.addAndGet(caller.equals(Thread.currentThread()) ? 0 : 1) > 40);
    Result result = ILP.withOption("ilp.backend", backend).edit(problem, budget);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(polls).hasValueGreaterThan(40);
  }

  @Test
  void boundsAComponentThatIsTooLargeForAMatrix() {
    GraphBuilder path = Graph.builder(6000);
    for (int v = 1; v < 6000; v++) {
      path.addEdge(v - 1, v);
    }

    Result result = ILP.edit(Problem.of(path.build(), Families.cograph()));

    // Each third edge has to go.
    assertThat(result.lowerBound().intValueExact()).isBetween(1950, 1999);
    assertThat(result.hasSolution()).isTrue();
  }

  @Test
  void usesTheSeparatorOfAPlugin() {
    AtomicInteger rows = new AtomicInteger();
    // Mantel's theorem: five vertices without a triangle have at most six edges.
    Separator mantel =
        new Separator() {
          @Override
          public boolean holdsFor(Family family) {
            return family.forbidsSameAs(Families.parse("K3"));
          }

          @Override
          public void separate(Separation point) {
            for (int v = 0; v < 5; v++) {
              for (int u = 0; u < v; u++) {
                point.term(1, u, v);
              }
            }
            point.atMost(6);
            rows.incrementAndGet();
          }
        };
    Plugin plugin =
        new Plugin() {
          @Override
          protected void configure() {
            bindStrategy(Separator.class, "mantel").toInstance(mantel);
          }
        };
    Solver solver = Editors.of(new IlpPlugin(), plugin).named("ilp");
    Graph clique = TestGraphs.random(new Random(1), 5, 1.0);
    solver.edit(Problem.of(clique, Families.parse("K4")));
    assertThat(rows).hasValue(0);
    assertOptimum(solver.edit(Problem.of(clique, Families.parse("K3"))), 4);
    assertThat(rows).hasPositiveValue();
  }

  @Test
  void aSeparatorCanUseSkeletonVariables() {
    AtomicInteger rows = new AtomicInteger();
    // Two ancestors of a vertex are adjacent.
    Separator ancestors =
        new Separator() {
          @Override
          public boolean holdsFor(Family family) {
            return family.implies(Families.quasiThreshold());
          }

          @Override
          public void separate(Separation point) {
            for (int v : point.starts()) {
              int[] near = point.neighbors(v);
              for (int i = 1; i < near.length; i++) {
                int a = near[i];
                int b = near[point.random().nextInt(i)];
                if (point.above(a, v) + point.above(b, v) - point.value(a, b) > 1.01) {
                  point.termAbove(1, a, v).termAbove(1, b, v).term(-1, a, b).atMost(1);
                  rows.incrementAndGet();
                }
              }
            }
          }
        };
    Plugin plugin =
        new Plugin() {
          @Override
          protected void configure() {
            bindStrategy(Separator.class, "ancestors").toInstance(ancestors);
          }
        };

    assertAgreesWithBruteForce(Editors.of(new IlpPlugin(), plugin).named("ilp"), 20);

    assertThat(rows).hasPositiveValue();
  }

  private static void assertAgreesWithBruteForce(Solver solver, int problemsPerFamily) {
    Random random = new Random(problemsPerFamily);
    for (Family family : FAMILIES) {
      int largest = FAMILIES.indexOf(family) < 4 ? 7 : 6;
      for (int i = 0; i < problemsPerFamily; i++) {
        Problem problem = RandomProblems.of(random, family, largest);
        assertOptimum(solver.withSeed(i).edit(problem), BruteForce.optimum(problem));
      }
    }
  }

  private static void assertOptimum(Result result, long optimum) {
    assertThat(result.status())
        .isEqualTo(optimum == Problem.INFINITE ? Status.INFEASIBLE : Status.OPTIMAL);
    if (result.hasSolution()) {
      assertThat(result.problem().cost(result.edits())).isEqualTo(optimum);
    }
  }
}
