package io.fedit.editing.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.fedit.editing.Editor;
import io.fedit.editing.Editors;
import io.fedit.editing.Plugin;
import io.fedit.editing.Problem;
import io.fedit.editing.Result;
import io.fedit.editing.Run;
import io.fedit.editing.Solver;
import io.fedit.editing.testing.BruteForce;
import io.fedit.graph.Graph;
import io.fedit.graph.testing.TestGraphs;
import io.fedit.listing.Families;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SweepTest {
  /** Two triangles and the edge between them. */
  private static final Graph GRAPH = TestGraphs.of(6, 0, 1, 1, 2, 0, 2, 2, 3, 3, 4, 4, 5, 3, 5);

  private static class Exhaustive extends Plugin implements Editor {
    private final List<Boolean> started = new ArrayList<>();

    @Override
    protected void configure() {
      bindEditor("exhaustive").toInstance(this);
    }

    @Override
    public String description() {
      return "Tries everything.";
    }

    @Override
    public void edit(Run run) {
      started.add(run.best().isPresent());
      BruteForce.solutions(run.problem()).forEach(run::offer);
      run.proveBound(BruteForce.optimum(run.problem()));
    }
  }

  private final Exhaustive editor = new Exhaustive();
  private final Solver solver = Editors.of(editor).named("exhaustive");
  private final Sweep sweep =
      Sweep.overInsertionCosts(GRAPH, instance -> Problem.of(instance, Families.cluster()));

  @Test
  void visitsGivenValuesFromFineToCoarseEachFromItsNeighbour() {
    List<BigDecimal> values = Stream.of("0.1", "1", "0.5", "1.0").map(BigDecimal::new).toList();
    SweepResult swept = sweep.withValues(values).run(solver);
    assertThat(swept.steps())
        .extracting(step -> step.value() + " costs " + step.result().cost())
        .containsExactly("1 costs 1", "0.5 costs 1", "0.1 costs 0.8");
    assertThat(editor.started).containsExactly(false, true, true);
    assertThat(swept.chosen().value()).isEqualTo("1");
    assertThat(swept.steps().get(2).modularity()).hasValue(0);
  }

  @Test
  void itsOwnRangeEndsWhereTheCommunitiesHaveRunTogether() {
    SweepResult swept = sweep.run(solver);
    List<Integer> counts =
        swept.steps().stream().map(step -> step.result().communities().count()).toList();
    assertThat(counts).startsWith(2).endsWith(1).containsOnlyOnce(1);
    assertThat(swept.chosen().result().communities().count()).isEqualTo(2);
  }

  @Test
  void choosesAmongTheValuesNearTheHighestModularity() {
    Result any = solver.edit(Problem.of(GRAPH, Families.cluster()));
    double[][] modularityAndBits = {{0.46, 8}, {0.494, 7}, {0.496, 7.5}, {0.5, 9}, {0.44, 6}};
    List<SweepStep> steps =
        Arrays.stream(modularityAndBits)
            .map(
                row ->
                    new SweepStep(
                        BigDecimal.ONE, any, OptionalDouble.of(row[0]), OptionalDouble.of(row[1])))
            .toList();
    assertThat(new SweepResult(steps, Rule.SHORTEST_CODE).chosen()).isSameAs(steps.get(1));
    assertThat(new SweepResult(steps, Rule.FINEST_AT_THE_TOP).chosen()).isSameAs(steps.get(2));
  }

  @Test
  void theCodeLengthIsThatOfTheCodeBooks() {
    List<SweepStep> steps =
        sweep.withValues(List.of(BigDecimal.ONE, BigDecimal.ZERO)).run(solver).steps();
    // Of 14 steps, 2 cross the bridge; a triangle's book has its vertices and its exit.
    double twoBooks = (2 * entropy(1, 1) + 16 * entropy(2, 2, 3, 1)) / 14;
    assertThat(steps.get(0).codeLength()).hasValueCloseTo(twoBooks, within(1e-12));
    assertThat(steps.get(1).codeLength()).hasValueCloseTo(entropy(2, 2, 3, 3, 2, 2), within(1e-12));
  }

  private static double entropy(double... counts) {
    double total = Arrays.stream(counts).sum();
    return Arrays.stream(counts).map(count -> count * Math.log(total / count)).sum()
        / total
        / Math.log(2);
  }

  @Test
  void aValueWhoseTimeWentIntoSettingUpIsTriedAgain() {
    List<Problem> seen = new ArrayList<>();
    Exhaustive slow =
        new Exhaustive() {
          @Override
          public void edit(Run run) {
            seen.add(run.problem());
            while (seen.size() == 2 && !run.shouldStop()) {
              Thread.onSpinWait();
            }
            if (seen.size() != 2) {
              super.edit(run);
            }
          }
        };
    sweep.run(Editors.of(slow).named("exhaustive"), Duration.ofSeconds(15), () -> false);
    assertThat(seen)
        .extracting(
            problem ->
                problem
                    .instance()
                    .costs()
                    .toDecimal(problem.instance().costs().insertion())
                    .intValue())
        .startsWith(4, 2, 2, 1);
  }

  @Test
  void aCancelledSweepStillHasAStep() {
    assertThat(sweep.run(solver, Sweep.DEFAULT_TIME, () -> true).steps()).hasSize(1);
  }
}
