package io.fedit.editing.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.editing.Budget;
import io.fedit.editing.Editor;
import io.fedit.editing.Editors;
import io.fedit.editing.Plugin;
import io.fedit.editing.Problem;
import io.fedit.editing.Result;
import io.fedit.editing.Run;
import io.fedit.editing.Solver;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.testing.TestGraphs;
import io.fedit.listing.Families;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StabilityTest {
  private static final Graph EMPTY = TestGraphs.of(5);

  /** By seed: a star around 0 twice, then a triangle with a vertex cut off. Vertex 4 is alone. */
  private static final List<Graph> ANSWERS =
      List.of(
          TestGraphs.of(5, 0, 1, 0, 2, 0, 3),
          TestGraphs.of(5, 0, 1, 0, 2, 0, 3),
          TestGraphs.of(5, 0, 1, 0, 2, 1, 2));

  private static final class Scripted extends Plugin implements Editor {
    @Override
    protected void configure() {
      bindEditor("scripted").toInstance(this);
    }

    @Override
    public String description() {
      return "Answers by its seed.";
    }

    @Override
    public void edit(Run run) {
      run.offer(Edits.between(EMPTY, ANSWERS.get((int) run.seed() - 1)));
    }
  }

  private final Solver solver = Editors.of(new Scripted()).named("scripted");

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void isTheMeanJaccardIndexOverTheRepeats(int threads) {
    Result result = solver.edit(Problem.of(EMPTY, Families.quasiThreshold()));
    Stability stability = Stability.measure(result, solver.withThreads(threads), 2).orElseThrow();
    assertThat(stability.runs()).isEqualTo(2);
    double mostly = (1 + 2.0 / 3) / 2;
    assertThat(IntStream.range(0, 5).mapToDouble(stability::ofCommunity).toArray())
        .containsExactly(mostly, mostly, mostly, 0.5, 1);
    assertThat(IntStream.range(0, 5).mapToDouble(stability::ofAncestors).toArray())
        .containsExactly(0.5, 0.75, 0.75, 0.5, 1);
  }

  @Test
  void hasNoAncestorsWithoutAHierarchyAndNothingIfCancelled() {
    Result result = solver.edit(Problem.of(EMPTY, Families.cograph()));
    assertThat(Stability.measure(result, solver, 1).orElseThrow().hasAncestors()).isFalse();
    assertThat(Stability.measure(result, solver, 2, Budget.unlimited(), () -> true)).isEmpty();
  }
}
