package io.fedit.editing.internal.reduction;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Provider;
import io.fedit.editing.Budget;
import io.fedit.editing.Editor;
import io.fedit.editing.Editors;
import io.fedit.editing.Heuristics;
import io.fedit.editing.Plugin;
import io.fedit.editing.Problem;
import io.fedit.editing.Result;
import io.fedit.editing.Run;
import io.fedit.editing.Solver;
import io.fedit.editing.Status;
import io.fedit.editing.testing.BruteForce;
import io.fedit.editing.testing.RandomProblems;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.listing.Families;
import java.math.BigDecimal;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class KernelDriverTest {
  @Test
  void provesWhatBruteForceProves() {
    Random random = new Random(3);
    Solver solver = driving(KernelDriverTest::bruteForce);
    for (int round = 0; round < 400; round++) {
      Problem problem = RandomProblems.of(random, Families.builtIn().get(round % 5), 6);
      if (round % 3 == 0) {
        problem = problem.withMaxCost(BigDecimal.valueOf(random.nextInt(4)));
      }
      long optimum = BruteForce.optimum(problem);
      Result result = solver.edit(problem);
      if (optimum > problem.maxCost()) {
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
      } else {
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(problem.cost(result.edits())).isEqualTo(optimum);
      }
    }
  }

  @Test
  void sumsUpManyKernelsOnSeveralThreads() {
    Result result = driving(KernelDriverTest::bruteForce).withThreads(3).edit(cycles(300));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.cost()).isEqualByComparingTo("600");
  }

  @Test
  void keepsTheStartAndAFirstBoundIfEveryKernelIsGivenUp() {
    Problem problem = cycles(10);
    Edits all = Edits.between(problem.graph(), Graph.builder(50).build());
    Result result = driving(run -> {}).improve(problem, all, Budget.unlimited());
    assertThat(result.edits()).isEqualTo(all);
    assertThat(result.lowerBound()).isEqualByComparingTo("10");
  }

  private static Problem cycles(int count) {
    GraphBuilder graph = Graph.builder(5 * count);
    for (int v = 0; v < 5 * count; v++) {
      graph.addEdge(v, v % 5 == 4 ? v - 4 : v + 1);
    }
    return Problem.of(graph.build(), Families.quasiThreshold());
  }

  private static void bruteForce(Run run) {
    BruteForce.solutions(run.problem()).forEach(run::offer);
    run.proveBound(BruteForce.optimum(run.problem()));
  }

  private static Solver driving(Consumer<Run> exact) {
    Plugin plugin =
        new Plugin() {
          @Override
          protected void configure() {
            bindEditor("driver").toInstance(new Driving(getProvider(Heuristics.class), exact));
          }
        };
    return Editors.of(plugin).named("driver");
  }

  private record Driving(Provider<Heuristics> heuristics, Consumer<Run> exact) implements Editor {
    @Override
    public String description() {
      return "Drives a callback.";
    }

    @Override
    public void edit(Run run) {
      KernelDriver.solve(run, heuristics.get(), exact);
    }
  }
}
