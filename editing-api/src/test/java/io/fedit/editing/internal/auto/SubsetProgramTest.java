package io.fedit.editing.internal.auto;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.editing.EditMode;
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
import io.fedit.graph.Costs;
import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.graph.Instance;
import io.fedit.listing.Families;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SubsetProgramTest {
  private static final Solver SOLVER =
      Editors.of(
              new Plugin() {
                @Override
                protected void configure() {
                  bindEditor("subsets").toInstance(new Subsets());
                }
              })
          .named("subsets");

  @ParameterizedTest
  @ValueSource(strings = {"quasi-threshold", "cluster", "cograph"})
  void provesWhatBruteForceProves(String family) {
    Random random = new Random(1);
    for (int round = 0; round < 600; round++) {
      Problem free = RandomProblems.of(random, Families.parse(family), BruteForce.MAX_VERTICES);
      Problem problem = round % 3 == 0 ? RandomProblems.withFixedPairs(random, free) : free;
      long optimum = BruteForce.optimum(problem);

      Result result = SOLVER.edit(problem);

      if (optimum == Problem.INFINITE) {
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
      } else {
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(problem.cost(result.edits())).isEqualTo(optimum);
      }
    }
  }

  @Test
  void leavesCostsAloneThatCouldOverflow() {
    Graph path = Graph.builder(3).addEdge(0, 1).addEdge(1, 2).build();
    Costs costs = Costs.builder(3, 1).insertion(1).deletion(1L << 50).build();

    assertThat(SOLVER.edit(Problem.of(Instance.of(path, costs), Families.cluster())).status())
        .isEqualTo(Status.UNKNOWN);
  }

  @Test
  void takesTheMostVerticesWithNearlyAllPairsForbidden() {
    int n = SubsetProgram.MAX_VERTICES;
    GraphBuilder path = Graph.builder(n);
    for (int v = 1; v < n; v++) {
      path.addEdge(v - 1, v);
    }
    Problem problem = Problem.of(path.build(), Families.cograph()).withMode(EditMode.DELETE_ONLY);

    // Every third edge has to go.
    assertThat(SOLVER.edit(problem).lowerBound().intValueExact()).isEqualTo((n - 1) / 3);
  }

  private record Subsets() implements Editor {
    @Override
    public String description() {
      return "Runs the program on the whole problem.";
    }

    @Override
    public void edit(Run run) {
      SubsetProgram.solve(run, SubsetProgram.Shape.of(run.problem().family()).orElseThrow());
    }
  }
}
